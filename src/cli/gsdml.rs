//! `pncan gsdml`

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use super::settings::SettingsFile;
use super::vendor::VendorArguments;
use crate::gateway::{CATALOGUE_DATE, catalogue};
use crate::gsdml::Gsdml;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The folder to write the file into
    #[arg(long, value_name = "DIR", default_value = ".")]
    out: PathBuf,
    #[command(flatten)]
    settings: SettingsFile,
    #[command(flatten)]
    vendor: VendorArguments,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let path = Gsdml::new(&catalogue(&arguments.vendor.vendor()), CATALOGUE_DATE)?.write_into(&arguments.out)?;
    Ok(writeln!(std::io::stdout(), "{}", path.display())?)
}
