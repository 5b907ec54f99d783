//! `pncan status`

use std::io::Write;

use super::{Outcome, StateDir};
use crate::host::control;

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    state: StateDir,
    /// Print JSON, for programs
    #[arg(long)]
    json: bool,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let status = control::status(&arguments.state.state_dir)?;
    let text = if arguments.json { serde_json::to_string_pretty(&status)? + "\n" } else { status.to_string() };
    Ok(std::io::stdout().write_all(text.as_bytes())?)
}
