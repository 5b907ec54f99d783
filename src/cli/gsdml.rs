//! `pncan gsdml`

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use super::dbc::DbcArguments;
use super::settings::SettingsFile;
use super::vendor::VendorArguments;
use crate::gateway::CATALOGUE_DATE;
use crate::gsdml::{Error, Gsdml};
use crate::signals::scl;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The folder to write the file into
    #[arg(long, value_name = "DIR", default_value = ".")]
    out: PathBuf,
    /// Also write a PLC data type for each module of --dbc, and print that file's path too
    #[arg(long, requires = "dbc")]
    scl: bool,
    #[command(flatten)]
    dbc: DbcArguments,
    #[command(flatten)]
    settings: SettingsFile,
    #[command(flatten)]
    vendor: VendorArguments,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let modules = arguments.dbc.load(&arguments.vendor.vendor())?;
    modules.print_warnings();
    let path = Gsdml::new(&modules.catalogue, CATALOGUE_DATE)?.write_into(&arguments.out)?;
    writeln!(std::io::stdout(), "{}", path.display())?;
    if arguments.scl {
        let path = path.with_extension("scl");
        std::fs::write(&path, scl::data_types(&modules.messages)).map_err(|error| Error::Write(path.clone(), error))?;
        writeln!(std::io::stdout(), "{}", path.display())?;
    }
    Ok(())
}
