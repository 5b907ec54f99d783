//! `pncan demo`: the real gateway between a simulated PLC and simulated CAN nodes.

mod genset;
mod machine;
mod replay;
mod screen;

use std::io;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tokio::sync::{mpsc, watch};

use self::machine::Machine;
use self::replay::Replay;
use self::screen::{Row, Screen};
use super::Outcome;
use super::dbc::Modules;
use crate::can::VirtualBus;
use crate::controller::{Controller, Event, ProcessImage, Project, ProjectError};
use crate::device::Catalogue;
use crate::gateway::{Gateway, Vendor};
use crate::host::can_side::CanSide;
use crate::host::controller_thread::run_controller;
use crate::host::runtime::{block_on, spawn, termination};
use crate::host::served::{Hub, Seat};
use crate::host::test_bench::TestBench;
use crate::host::{Error, clock};
use crate::signals;
use crate::time::Instant;
use crate::wire::dcp::IpSuite;

const STATION_NAME: &str = "pncan-demo";
/// Two seconds at 8 ms, since a desktop may hold a thread back for long.
const WATCHDOG_CYCLES: u16 = 250;
const CONNECT_PATIENCE: Duration = Duration::from_secs(15);
const SNAPSHOT_INTERVAL: Duration = Duration::from_millis(50);
const EVENT_LIMIT: usize = 64;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Stop after this many seconds of data exchange [default: at Ctrl-C, or at the end of the log]
    #[arg(long, value_name = "N", value_parser = parse_seconds)]
    seconds: Option<Duration>,
    /// Play a log of `candump -l` in place of the simulated nodes
    #[arg(long, value_name = "CANDUMP.log")]
    replay: Option<PathBuf>,
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    text.trim()
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("use a number of seconds, such as 10 or 2.5")
}

/// The PLC's side of what the demo shows.
trait Scenario: Send + Sync {
    fn plug(&self, catalogue: &Catalogue, project: &mut Project) -> Result<(), ProjectError>;

    /// The PLC program.
    fn control(&self, _elapsed: Duration, _image: &mut ProcessImage) {}

    fn rows(&self, image: &mut ProcessImage) -> Vec<Row>;

    fn is_over(&self, _image: &ProcessImage) -> bool {
        false
    }
}

/// The CAN side of it, which starts when the PLC is connected.
type Nodes = Box<dyn FnOnce(Seat) -> Pin<Box<dyn Future<Output = ()> + Send>>>;

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let modules = Modules::new(&Vendor::default(), signals::read("genset.dbc", signals::EXAMPLE)?);
    let catalogue = modules.catalogue.clone();
    let (scenario, nodes, description): (Arc<dyn Scenario>, Nodes, _) = match &arguments.replay {
        Some(path) => {
            let replay = Arc::new(Replay::open(path)?);
            let description = replay.description();
            (replay.clone(), Box::new(|seat| Box::pin(replay.play(seat))), description)
        }
        None => {
            let machine = Arc::new(Machine::new(catalogue.clone()));
            (
                machine.clone(),
                Box::new(|seat| Box::pin(machine.run_nodes(seat))),
                "A drive, a temperature sensor and a generating set with a DBC file are simulated on the virtual CAN bus.".into(),
            )
        }
    };
    let address = IpSuite::with_prefix(TestBench::DEVICE_ADDRESS, TestBench::PREFIX_LENGTH);
    let mut project = Project {
        adopts_unnamed: true,
        watchdog_factor: WATCHDOG_CYCLES,
        ..Project::new(&catalogue, STATION_NAME.parse()?, address)
    };
    scenario.plug(&catalogue, &mut project)?;
    let (bench, link) = match TestBench::in_namespaces(catalogue.clone()) {
        Ok(bench) => {
            (bench, "PROFINET runs on raw sockets, over a veth pair between two private network namespaces.".into())
        }
        Err(error) => (
            TestBench::in_memory(catalogue)?,
            format!("PROFINET runs over an in-memory link, since this host forbids network namespaces: {error}."),
        ),
    };
    let introduction = format!("{link}\n{description}");
    Ok(block_on(show(
        bench,
        modules.gateway(clock::now()),
        project,
        scenario,
        nodes,
        &introduction,
        arguments.seconds,
    ))?)
}

/// What the PLC's thread shares with the display.
struct Plc {
    scenario: Arc<dyn Scenario>,
    seconds: Option<Duration>,
    is_stopping: Arc<AtomicBool>,
    events: mpsc::Sender<Event>,
    rows: watch::Sender<Vec<Row>>,
    connected_at: Option<Instant>,
    next_snapshot: Instant,
    is_done: bool,
}

impl Plc {
    fn step(&mut self, now: Instant, controller: &mut Controller) -> ControlFlow<()> {
        while let Some(event) = controller.poll_event() {
            // It is full only while the terminal is held, and then the table tells the rest.
            let _ = self.events.try_send(event);
        }
        let mut is_done = self.is_stopping.load(Ordering::Relaxed);
        if controller.is_connected() && !self.is_done {
            let (elapsed, image) = (now - *self.connected_at.get_or_insert(now), controller.image());
            is_done |= self.scenario.is_over(image) || self.seconds.is_some_and(|seconds| elapsed >= seconds);
            if is_done || self.next_snapshot <= now {
                self.next_snapshot = now + SNAPSHOT_INTERVAL;
                self.rows.send_replace(self.scenario.rows(image));
            }
            self.scenario.control(elapsed, image);
        }
        self.is_done |= is_done;
        if self.is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

async fn show(
    bench: TestBench,
    gateway: Gateway,
    project: Project,
    scenario: Arc<dyn Scenario>,
    nodes: Nodes,
    introduction: &str,
    seconds: Option<Duration>,
) -> Result<(), Error> {
    let interrupted = termination()?;
    let (hub, guests) = Hub::start().map_err(Error::resources)?;
    let is_stopping = Arc::new(AtomicBool::new(false));
    let ((event_sender, events), (row_sender, rows)) = (mpsc::channel(EVENT_LIMIT), watch::channel(Vec::new()));
    let mut plc = Plc {
        scenario,
        seconds,
        is_stopping: is_stopping.clone(),
        events: event_sender,
        rows: row_sender,
        connected_at: None,
        next_snapshot: clock::now(),
        is_done: false,
    };
    let controller = Controller::new(clock::now(), bench.controller_mac, clock::boot_time(), project);
    let network = bench.controller_network;
    let plc_ended = spawn("plc", move || {
        run_controller(controller, network, TestBench::CONTROLLER_ADDRESS, |now, controller| plc.step(now, controller))
    })?;

    let mut has_connected = false;
    let watch = async {
        let start_nodes = || {
            has_connected = true;
            drop(tokio::spawn(nodes(hub.join("the simulated nodes".into()))));
        };
        // Output fails when its reader has gone, as `head` does, and that ends the demo too.
        let _ = display(introduction, events, rows, start_nodes, interrupted, &is_stopping).await;
        is_stopping.store(true, Ordering::Relaxed);
        let _ = plc_ended.await;
    };
    bench.device.run(gateway, CanSide::new(Box::new(VirtualBus::default()), guests), watch).await?;
    has_connected.then_some(()).ok_or_else(|| {
        Error::new("the demo ended before its PLC had connected", "run it again, and report it if this repeats")
    })
}

/// Runs until the PLC's thread ends.
async fn display(
    introduction: &str,
    mut events: mpsc::Receiver<Event>,
    rows: watch::Receiver<Vec<Row>>,
    start_nodes: impl FnOnce(),
    interrupted: impl Future<Output = ()>,
    is_stopping: &AtomicBool,
) -> io::Result<()> {
    let mut screen = Screen::new();
    screen.say(introduction)?;
    // A copy, so that a terminal that blocks does not hold the PLC's thread.
    let latest = || rows.borrow().clone();
    let (mut start_nodes, mut interrupted) = (Some(start_nodes), std::pin::pin!(interrupted));
    let mut patience = std::pin::pin!(tokio::time::sleep(CONNECT_PATIENCE));
    let mut ticks = tokio::time::interval_at(tokio::time::Instant::now() + screen.interval(), screen.interval());
    ticks.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Skip);
    loop {
        let is_running = !is_stopping.load(Ordering::Relaxed);
        tokio::select! {
            event = events.recv() => match event {
                Some(Event::Connected(_)) => {
                    screen.say(&format!("The PLC has named the gateway \"{STATION_NAME}\", given it {} and connected. Ctrl-C stops.", TestBench::DEVICE_ADDRESS))?;
                    start_nodes.take().into_iter().for_each(|start| start());
                }
                Some(Event::Ended(failure)) => {
                    screen.show(&latest(), true)?;
                    screen.say(&format!("\nThe connection has ended: {failure}."))?;
                }
                Some(_) => {}
                None => return Ok(()),
            },
            _ = ticks.tick(), if start_nodes.is_none() => screen.show(&latest(), false)?,
            () = &mut interrupted, if is_running => is_stopping.store(true, Ordering::Relaxed),
            () = &mut patience, if is_running && start_nodes.is_some() => is_stopping.store(true, Ordering::Relaxed),
        }
    }
}
