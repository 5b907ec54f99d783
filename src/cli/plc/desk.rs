//! The user's side of `pncan plc`. On a terminal, the slots stand above the lines that scroll.

use std::io::{self, IsTerminal, Write};

use crate::host::terminal::{self, fit};
use crate::text::printable;

const PROMPT: &str = "> ";

pub(super) struct Desk {
    /// How many rows the table has at the top, and the terminal's size when it got them.
    table: Option<(usize, (usize, usize))>,
    is_prompting: bool,
}

impl Desk {
    pub fn is_terminal() -> bool {
        io::stdin().is_terminal() && io::stdout().is_terminal()
    }

    pub fn new() -> Self {
        Self { table: None, is_prompting: false }
    }

    fn put(text: &str) -> io::Result<()> {
        io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush())
    }

    pub fn answer(&self, line: &str) -> io::Result<()> {
        writeln!(io::stdout(), "{}", printable(line))
    }

    /// It goes to standard error, so that a script's answers stay by themselves.
    pub fn notice(&self, line: &str) -> io::Result<()> {
        let (before, after) = if self.is_prompting { ("\r\x1b[K", PROMPT) } else { ("", "") };
        write!(io::stderr(), "{before}{}\n{after}", printable(line))
    }

    pub fn set_prompting(&mut self, is_prompting: bool) -> io::Result<()> {
        self.is_prompting = is_prompting && self.table.is_some();
        Self::put(if self.is_prompting { PROMPT } else { "" })
    }

    /// The number of lines must stay the same.
    pub fn show_table(&mut self, lines: &[String]) -> io::Result<()> {
        let size @ (rows, columns) = terminal::size();
        let height = lines.len().min(rows * 2 / 3);
        if self.table.replace((height, size)) != Some((height, size)) {
            Self::put(&format!("\x1b[2J\x1b[{};{rows}r\x1b[{};1H", height + 2, height + 2))?;
            self.set_prompting(self.is_prompting)?;
        }
        Self::put(&format!("\x1b7\x1b[H{}{}\x1b8", fit(lines, height, columns), "-".repeat(columns - 1)))
    }
}

impl Drop for Desk {
    fn drop(&mut self) {
        if self.table.is_some() {
            let _ = Self::put("\x1b7\x1b[r\x1b8\n");
        }
    }
}
