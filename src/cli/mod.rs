//! The command line, a file per subcommand.

mod demo;
mod gsdml;
mod run;
mod vendor;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// A PROFINET IO device that bridges to CAN and CAN FD
#[derive(Parser)]
#[command(name = "pncan", version, arg_required_else_help = true)]
struct Cli {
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
}

/// Runs the `pncan` program with the process's arguments.
pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Demo(arguments) => demo::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Gsdml(arguments) => gsdml::run(&arguments),
    };
    outcome.map_or_else(
        |error| {
            let _ = writeln!(std::io::stderr(), "pncan: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
