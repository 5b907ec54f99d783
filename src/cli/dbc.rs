//! The flags for DBC files, which must be the same wherever one catalogue is meant.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use crate::device::Catalogue;
use crate::gateway::{Gateway, Vendor, catalogue_with};
use crate::host::Error;
use crate::host::files::read_limited;
use crate::signals::{Database, Message, Selection};
use crate::text::printable;
use crate::time::Instant;

const SIZE_LIMIT: u64 = 32 << 20;

#[derive(clap::Args)]
#[command(next_help_heading = "Signals (the same for `run`, `gsdml` and `plc`)")]
pub(super) struct DbcArguments {
    /// Add an input and an output module for each message of a DBC file. Repeatable
    #[arg(long, value_name = "FILE")]
    pub dbc: Vec<PathBuf>,
    /// Take only the messages that this node sends or receives. Repeatable
    #[arg(long, value_name = "NAME")]
    dbc_node: Vec<String>,
    /// Take only this message, beside those of --dbc-node. Repeatable
    #[arg(long, value_name = "NAME")]
    dbc_message: Vec<String>,
}

/// The standard modules, and those of the DBC files.
pub(super) struct Modules {
    pub catalogue: Arc<Catalogue>,
    pub messages: Vec<Arc<Message>>,
    /// Each is one line.
    pub warnings: Vec<String>,
}

impl Modules {
    pub fn new(vendor: &Vendor, (messages, warnings): (Vec<Arc<Message>>, Vec<String>)) -> Self {
        Self { catalogue: catalogue_with(vendor, &messages).into(), messages, warnings }
    }

    /// The gateway that serves the catalogue.
    pub fn gateway(&self, now: Instant) -> Gateway {
        Gateway::new(now).with_messages(&self.messages)
    }

    /// For a command that has no log.
    pub fn print_warnings(&self) {
        for warning in &self.warnings {
            let _ = writeln!(std::io::stderr(), "pncan: warning: {warning}");
        }
    }
}

impl DbcArguments {
    pub fn load(&self, vendor: &Vendor) -> Result<Modules, Error> {
        let mut database = Database::new(Selection { nodes: &self.dbc_node, messages: &self.dbc_message });
        for path in &self.dbc {
            let name = printable(&path.display().to_string());
            database.add(&name, &read_limited(path, SIZE_LIMIT)?).map_err(|problem| {
                Error::new(format_args!("{name}, {problem}"), "correct it, or save it anew as a DBC file")
            })?;
        }
        let (cause, flag) = match database.unmatched() {
            None => return Ok(Modules::new(vendor, database.finish())),
            Some((true, name)) => (format!("no message is sent or received by a node \"{name}\""), "--dbc-node"),
            Some((false, name)) => (format!("there is no message \"{name}\""), "--dbc-message"),
        };
        Err(Error::new(cause, format_args!("give {flag} a name as it is spelled in a file of --dbc")))
    }
}
