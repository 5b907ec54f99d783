//! The command line, a file per subcommand.

mod demo;
mod gsdml;
mod reset;
mod run;
mod status;
mod vendor;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// A PROFINET IO device that bridges to CAN and CAN FD
#[derive(Parser)]
#[command(name = "pncan", version, arg_required_else_help = true)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Show the gateway at work, with a simulated PLC and simulated CAN nodes
    Demo(demo::Arguments),
    /// Run the gateway
    Run(run::Arguments),
    /// Write the GSDML file for TIA Portal, and print its path
    Gsdml(gsdml::Arguments),
    /// Show the state of a running gateway
    Status(status::Arguments),
    /// Restore the factory state: no name, no address and no I&M data
    Reset(reset::Arguments),
}

#[derive(clap::Args)]
struct StateDir {
    /// The gateway's state folder, which keeps its name, its address and its I&M data
    #[arg(long, value_name = "DIR", default_value = "/var/lib/pncan")]
    state_dir: PathBuf,
}

/// Runs the `pncan` program with the process's arguments.
pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Demo(arguments) => demo::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Gsdml(arguments) => gsdml::run(&arguments),
        Command::Status(arguments) => status::run(&arguments),
        Command::Reset(arguments) => reset::run(&arguments),
    };
    outcome.map_or_else(
        |error| {
            let _ = writeln!(std::io::stderr(), "pncan: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
