//! `pncan plc`: our controller on a real interface, worked by hand or by a script.

mod desk;
mod program;
pub(crate) mod rack;

use std::io::{self, BufRead, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use tokio::sync::{mpsc, watch};

use self::desk::Desk;
use self::program::{OUTPUT_LIMIT, Program, View};
use super::Outcome;
use super::assign::parse_address;
use super::dbc::DbcArguments;
use super::toml_file::TomlFile;
use super::vendor::VendorArguments;
use crate::controller::console::{Console, Output};
use crate::controller::script::{Command, Line};
use crate::controller::{Controller, Project};
use crate::device::Mode;
use crate::device::station::StationName;
use crate::host::controller_thread::{Outlet, run_controller};
use crate::host::files::read_limited;
use crate::host::runtime::{block_on, spawn, termination};
use crate::host::{Error, clock};
use crate::text::{self, parse_number};
use crate::wire::dcp::IpSuite;

const SCRIPT_LIMIT: u64 = 16 << 20;
/// A record of 32 KiB takes 96 KiB.
const LINE_LIMIT: u64 = 128 << 10;
const CONNECT_PATIENCE: Duration = Duration::from_secs(15);

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The modules and their parameters. It may hold this command's flags too, which override it
    #[arg(value_name = "RACK.toml")]
    config: PathBuf,
    /// The Ethernet interface towards the gateway. It needs an address in the gateway's subnet
    #[arg(long, value_name = "NAME")]
    interface: String,
    /// The gateway's station name
    #[arg(long)]
    name: StationName,
    /// The address that the gateway is given until it restarts, as in 192.168.0.10/24
    #[arg(long, value_parser = parse_address)]
    address: IpSuite,
    /// The update time in milliseconds: 1, 2, 4 and so on, up to 512
    #[arg(long, value_name = "MS", default_value = "16", value_parser = parse_cycle)]
    cycle: u16,
    /// After how many milliseconds without a frame the connection ends
    #[arg(long, value_name = "MS", default_value = "1000", value_parser = parse_watchdog)]
    watchdog: u16,
    /// Run the commands of this file, and end. Without it they come from standard input
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    #[command(flatten)]
    dbc: DbcArguments,
    #[command(flatten)]
    vendor: VendorArguments,
}

fn parse_cycle(text: &str) -> Result<u16, &'static str> {
    parse_number(text)
        .filter(|cycle: &u16| cycle.is_power_of_two() && *cycle <= 512)
        .ok_or("use 1, 2, 4 and so on, up to 512")
}

fn parse_watchdog(text: &str) -> Result<u16, &'static str> {
    parse_number(text).filter(|time| (1..=7680).contains(time)).ok_or("use a number of milliseconds from 1 to 7680")
}

/// Each with its line, or with what is wrong with that.
type Commands = mpsc::Receiver<(usize, Result<Command, String>)>;

fn commands_in(text: &str) -> impl Iterator<Item = (usize, Result<Command, String>)> {
    (1..)
        .zip(text.lines())
        .filter_map(|(number, line)| Some((number, line.parse().map(|Line(command)| command).transpose()?)))
}

/// All of it is checked before any of it moves a machine.
fn read_script(path: &Path, console: &Console) -> Result<Commands, Box<dyn std::error::Error>> {
    let text = text::decode_with_cp1252(&read_limited(path, SCRIPT_LIMIT)?)
        .map_err(|error| format!("{}: {error}", path.display()))?;
    let (sender, commands) = mpsc::channel(text.lines().count() + 1);
    for (number, command) in commands_in(&text) {
        let command = command.and_then(|command| console.check(&command).map(|()| command));
        sender
            .try_send((number, Ok(command.map_err(|fault| format!("{}, line {number}: {fault}", path.display()))?)))?;
    }
    Ok(commands)
}

fn read_input() -> Result<Commands, Error> {
    let (sender, commands) = mpsc::channel(1);
    drop(spawn("input", move || {
        for number in 1.. {
            let mut line = Vec::new();
            let command = match io::stdin().lock().take(LINE_LIMIT).read_until(b'\n', &mut line).ok()? as u64 {
                0 => break,
                LINE_LIMIT => Err("the line is too long; split it".into()),
                _ => String::from_utf8_lossy(&line)
                    .parse()
                    .map(|Line(command)| command.unwrap_or(Command::Wait(Duration::ZERO))),
            };
            sender.blocking_send((number, command)).ok()?;
        }
        Some(())
    })?);
    Ok(commands)
}

/// The main thread's ends of the [`Program`].
struct Operator {
    commands: mpsc::Sender<Command>,
    outputs: mpsc::Receiver<Output>,
    view: watch::Receiver<View>,
    is_by_hand: bool,
}

impl Operator {
    /// By hand a fault is told and the work goes on. In a script it is the end.
    async fn work(mut self, mut lines: Commands, name: &StationName) -> Outcome {
        let (mut desk, mut number, mut is_busy, mut has_connected) = (Desk::new(), 0, false, false);
        let mut patience = std::pin::pin!(tokio::time::sleep(CONNECT_PATIENCE));
        loop {
            let outcome = tokio::select! {
                biased;
                Some(output) = self.outputs.recv() => match output {
                    Output::Answer(line) => { desk.answer(&line)?; continue }
                    Output::Notice(line) => { desk.notice(&line)?; continue }
                    // A start-up that fails is tried again.
                    Output::Done(_) if !has_connected && !is_busy => continue,
                    Output::Done(outcome) => { is_busy = false; outcome }
                },
                changed = self.view.changed() => {
                    changed.map_err(|_| Error::new("the controller has failed", "start it again"))?;
                    let view = self.view.borrow().clone();
                    if self.is_by_hand {
                        desk.show_table(&view.lines)?;
                    }
                    if view.is_connected && !std::mem::replace(&mut has_connected, true) && self.is_by_hand {
                        desk.notice("The PLC is in STOP. Type `run` to start it, and `help` for all commands.")?;
                        desk.set_prompting(true)?;
                    }
                    continue;
                }
                () = &mut patience, if !has_connected => {
                    let remedy = "`pncan scan` shows the names, `pncan assign` gives one, and `pncan status` on the gateway says how far it came";
                    return Err(Error::new(format_args!("no station \"{name}\" has connected"), remedy).into());
                }
                line = lines.recv(), if (has_connected || self.is_by_hand) && !is_busy => {
                    desk.set_prompting(false)?;
                    let Some((its_number, command)) = line else { return Ok(()) };
                    number = its_number;
                    match command {
                        Ok(Command::Quit) => return Ok(()),
                        Err(fault) => Err(fault),
                        Ok(command) => {
                            is_busy = true;
                            self.commands.send(command).await?;
                            continue;
                        }
                    }
                }
            };
            match outcome {
                Err(fault) if self.is_by_hand => desk.notice(&fault)?,
                Err(fault) => return Err(text::printable(&format!("line {number}: {fault}")).into()),
                Ok(()) => {}
            }
            desk.set_prompting(true)?;
        }
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let modules = arguments.dbc.load(&arguments.vendor.vendor())?;
    modules.print_warnings();
    let (catalogue, name) = (modules.catalogue, &arguments.name);
    let mut project = Project {
        reduction_ratio: arguments.cycle,
        watchdog_factor: arguments.watchdog.div_ceil(arguments.cycle).max(3),
        ..Project::new(&catalogue, name.clone(), arguments.address)
    };
    rack::plug(&TomlFile::read(&arguments.config)?, &catalogue, &mut project)?;
    let console = Console::new(catalogue, &project);
    let lines = match &arguments.script {
        Some(path) => read_script(path, &console)?,
        None => read_input()?,
    };
    let Outlet { network, mac, address } = Outlet::beside(&arguments.interface, arguments.address)?;
    // It must differ from the last run's, which may have been in the same second.
    let boot_mark = clock::now().since_origin().as_micros() as u32;
    let mut controller = Controller::new(clock::now(), mac, boot_mark, project);
    controller.set_mode(Mode::Stop);
    let ((commands, its_commands), (its_outputs, outputs)) = (mpsc::channel(1), mpsc::channel(OUTPUT_LIMIT));
    let (its_view, view) = watch::channel(View::default());
    let mut program = Program {
        console,
        heading: format!("{name} at {}", arguments.address),
        commands: its_commands,
        outputs: its_outputs,
        view: its_view,
        next_view: clock::now(),
        dropped: 0,
    };
    let is_by_hand = arguments.script.is_none() && Desk::is_terminal();
    let operator = Operator { commands, outputs, view, is_by_hand };
    block_on(async {
        let interrupted = termination()?;
        let ended = spawn("plc", move || {
            run_controller(controller, network, address, |now, controller| program.step(now, controller))
        })?;
        let outcome = tokio::select! {
            outcome = operator.work(lines, name) => outcome,
            () = interrupted => if is_by_hand { Ok(()) } else { Err("the script was interrupted".into()) },
        };
        let _ = ended.await;
        Ok(outcome)
    })?
}
