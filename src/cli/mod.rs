//! The command line, a file per subcommand.

mod assign;
mod dbc;
mod demo;
mod gsdml;
mod help_files;
pub(crate) mod plc;
mod reset;
mod run;
mod scan;
pub(crate) mod settings;
mod state_dir;
mod status;
pub(crate) mod toml_file;
mod validate;
mod vendor;

use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::mpsc;
use std::time::Duration;

use clap::{Parser, Subcommand};

use self::state_dir::StateDir;

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// How long the last words wait for a standard error that nobody reads.
const ERROR_PATIENCE: Duration = Duration::from_secs(5);

const EXAMPLES: &str = "\
Examples:
  pncan demo
  sudo pncan run --interface eth1 --can can0 --serve http://127.0.0.1:8080
  sudo pncan validate --config /etc/pncan/gateway.toml
  pncan status --watch

Files of the package:
  /etc/pncan/NAME.toml     the settings of the service pncan@NAME
  /var/lib/pncan/NAME/     its station name, address and I&M data
  /usr/share/pncan/        the GSDML for TIA Portal
  /usr/share/doc/pncan/    the manual and the examples";

/// A PROFINET IO device that bridges to CAN and CAN FD
#[derive(Parser)]
#[command(name = "pncan", version, arg_required_else_help = true, after_long_help = EXAMPLES)]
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
    /// Check the settings and this host for `run`, and say what to do
    Validate(run::Arguments),
    /// Write the GSDML file for TIA Portal, and print its path
    Gsdml(gsdml::Arguments),
    /// Show the state of a running gateway
    Status(status::Arguments),
    /// Restore the factory state: no name, no address and no I&M data
    Reset(reset::Arguments),
    /// List the PROFINET stations on a network
    Scan(scan::Arguments),
    /// Give a station its name and its address, or make it blink
    Assign(assign::Arguments),
    /// Stand in for a PLC: connect with the modules of a file, and work them by hand or from a script
    Plc(plc::Arguments),
    /// Write the man pages and the shell completions
    HelpFiles(help_files::Arguments),
}

fn run() -> Outcome {
    match Cli::parse_from(settings::complete(std::env::args_os().collect())?).command {
        Command::Demo(arguments) => demo::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Validate(arguments) => validate::run(&arguments),
        Command::Gsdml(arguments) => gsdml::run(&arguments),
        Command::Status(arguments) => status::run(&arguments),
        Command::Reset(arguments) => reset::run(&arguments),
        Command::Scan(arguments) => scan::run(&arguments),
        Command::Assign(arguments) => assign::run(&arguments),
        Command::Plc(arguments) => plc::run(&arguments),
        Command::HelpFiles(arguments) => help_files::run(&arguments),
    }
}

/// Runs the `pncan` program with the process's arguments.
pub fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    // The reader has seen enough, as `head` has.
    if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::FAILURE;
    }
    let (line, (done, is_done)) = (format!("pncan: {error}\n"), mpsc::channel());
    match std::thread::Builder::new().spawn(move || done.send(io::stderr().write_all(line.as_bytes()))) {
        Ok(_) => drop(is_done.recv_timeout(ERROR_PATIENCE)),
        Err(_) => drop(writeln!(io::stderr(), "pncan: {error}")),
    }
    ExitCode::FAILURE
}
