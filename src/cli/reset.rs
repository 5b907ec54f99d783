//! `pncan reset`

use std::io::Write;

use super::settings::SettingsFile;
use super::{Outcome, StateDir};
use crate::host::storage::Storage;
use crate::host::{Error, control};

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    state: StateDir,
    #[command(flatten)]
    settings: SettingsFile,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let folder = &arguments.state.running_or_stopped(&arguments.settings)?;
    // A mistyped folder must not look like a reset.
    if !folder.is_dir() {
        return Err(Error::new(
            format_args!("there is no state folder {}", folder.display()),
            "name the gateway's with --state-dir",
        )
        .into());
    }
    if !control::reset(folder)? {
        Storage::open(folder)?.erase()?;
    }
    Ok(writeln!(
        std::io::stdout(),
        "The gateway is in its factory state: no name, no address, no I&M data and no SNMP texts."
    )?)
}
