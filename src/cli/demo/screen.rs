//! The table of live values.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use crate::can::Id;
use crate::device::Slot;

/// More would scroll on a small terminal. The last table shows all.
const LIVE_ROWS: usize = 16;

/// One slot as the PLC sees it.
#[derive(Clone)]
pub(super) struct Row(String);

impl Row {
    const HEADING: [&str; 5] = ["slot", "module", "CAN ID", "direction", "value in the PLC"];

    fn new([slot, module, id, direction, value]: [&str; 5]) -> Self {
        Self(format!("{slot:>4}  {module:<16}  {id:>8}  {direction:<10}  {value}"))
    }

    pub fn output(slot: Slot, module: &str, id: Id, value: String) -> Self {
        Self::new([&slot.to_string(), module, &id.to_string(), "PLC -> CAN", &value])
    }

    /// An input has no value while its status is bad.
    pub fn input(slot: Slot, module: &str, id: Option<Id>, value: Option<String>) -> Self {
        let id = id.map(|id| id.to_string()).unwrap_or_default();
        Self::new([&slot.to_string(), module, &id, "CAN -> PLC", value.as_deref().unwrap_or("not valid")])
    }
}

/// On a terminal each table replaces the one before. Elsewhere they follow each other, and less often.
pub(super) struct Screen {
    is_terminal: bool,
    /// Of the table that the next one replaces.
    lines: usize,
}

impl Screen {
    pub fn new() -> Self {
        Self { is_terminal: io::stdout().is_terminal(), lines: 0 }
    }

    pub fn interval(&self) -> Duration {
        Duration::from_millis(if self.is_terminal { 100 } else { 1000 })
    }

    pub fn say(&mut self, text: &str) -> io::Result<()> {
        self.lines = 0;
        writeln!(io::stdout(), "{text}")
    }

    pub fn show(&mut self, rows: &[Row], is_last: bool) -> io::Result<()> {
        let shown = if is_last { rows.len() } else { rows.len().min(LIVE_ROWS) };
        let mut lines = vec![String::new(), Row::new(Row::HEADING).0];
        lines.extend(rows[..shown].iter().map(|row| row.0.clone()));
        lines.extend((shown < rows.len()).then(|| format!("      and {} more slots", rows.len() - shown)));
        let mut text = lines.join("\n");
        if self.is_terminal && !is_last {
            // Long lines are cut, since a wrapped one would throw the count of lines off.
            text = format!("\x1b[?7l{text}\x1b[?7h");
        }
        if self.is_terminal && self.lines > 0 {
            text = format!("\x1b[{}F\x1b[J{text}", self.lines);
        }
        self.lines = lines.len();
        writeln!(io::stdout(), "{text}")
    }
}
