//! Text that is drawn over the same place of a terminal again and again.

use std::io;

use super::sys;
use crate::text::printable;

/// Rows and columns.
pub(crate) fn size() -> (usize, usize) {
    sys::terminal_size(&io::stdout()).ok().filter(|&(rows, columns)| rows.min(columns) > 3).unwrap_or((24, 80))
}

/// As many lines as fit, each cut to the width and erasing what stood behind it.
pub(crate) fn fit(lines: &[impl AsRef<str>], rows: usize, columns: usize) -> String {
    let shown = if lines.len() > rows { rows.saturating_sub(1) } else { lines.len() };
    let more = (shown < lines.len()).then(|| format!("and {} more lines", lines.len() - shown));
    let lines = lines[..shown].iter().map(|line| printable(line.as_ref())).chain(more);
    lines.map(|line| format!("{line:.width$}\x1b[K\n", width = columns - 1)).collect()
}
