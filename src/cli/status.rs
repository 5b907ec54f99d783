//! `pncan status`

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use super::settings::SettingsFile;
use super::{Outcome, StateDir};
use crate::host::terminal::{self, fit};
use crate::host::{Error, control};
use crate::monitor::status::Status;

const WATCH_INTERVAL: Duration = Duration::from_millis(500);

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    state: StateDir,
    #[command(flatten)]
    settings: SettingsFile,
    /// Print JSON, for programs. With --watch, each status is one line
    #[arg(long)]
    json: bool,
    /// Show it twice a second, until Ctrl-C. It outlasts a restart of the gateway
    #[arg(long)]
    watch: bool,
}

impl Arguments {
    fn status(&self) -> Result<Status, Error> {
        control::status(&self.state.running(&self.settings)?)
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let (mut out, mut status) = (io::stdout(), Ok(arguments.status()?));
    loop {
        let text = match (status, arguments.json) {
            (Ok(status), true) if arguments.watch => serde_json::to_string(&status)? + "\n",
            (Ok(status), true) => serde_json::to_string_pretty(&status)? + "\n",
            (Ok(status), false) => status.to_string(),
            (Err::<_, Error>(error), true) => format!("{}\n", serde_json::json!({ "error": error.to_string() })),
            (Err(error), false) => format!("{error}\n"),
        };
        match (arguments.watch, arguments.json, out.is_terminal()) {
            (false, ..) => return Ok(out.write_all(text.as_bytes())?),
            (_, true, _) => write!(out, "{text}")?,
            (.., false) => writeln!(out, "{text}")?,
            (.., true) => {
                let (rows, columns) = terminal::size();
                write!(out, "\x1b[H{}\x1b[J", fit(&text.lines().collect::<Vec<_>>(), rows - 1, columns))?;
            }
        }
        out.flush()?;
        std::thread::sleep(WATCH_INTERVAL);
        status = arguments.status();
    }
}
