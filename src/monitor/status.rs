//! What `pncan status` shows. The JSON form is a promise: keys are added, and never changed.

use std::fmt;
use std::net::Ipv4Addr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Snapshot;
use super::leds::Leds;
use crate::can::BusState;
use crate::device::Mode;
use crate::device::ports::port_name;
use crate::device::snapshot::{self, PortSnapshot};

/// The last start-up step that was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Step {
    Unnamed,
    Named,
    Found,
    Connected,
    ParametersReceived,
    ApplicationReady,
    DataExchange,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Controller {
    name: String,
    address: Ipv4Addr,
    run: bool,
    modules: usize,
    cycle_us: u64,
    watchdog_us: u64,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Neighbour {
    station: String,
    port: String,
    mac: String,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Port {
    name: String,
    link: bool,
    speed_mbit: Option<u32>,
    neighbour: Option<Neighbour>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Can {
    state: String,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct RealTime {
    fifo_priority: Option<u8>,
    cpus: String,
    memory_locked: bool,
    worst_lateness_us: u64,
    safe_update_time_us: Option<u64>,
    lateness: Vec<LatenessClass>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct LatenessClass {
    below_us: Option<u64>,
    frames: u64,
}

impl fmt::Display for LatenessClass {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.below_us.map(Duration::from_micros) {
            Some(bound) => write!(formatter, "{} below {bound:?}", self.frames),
            None => write!(formatter, "{} later", self.frames),
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Status {
    name: String,
    address: Option<String>,
    mac: String,
    pub step: Step,
    controller: Option<Controller>,
    last_ending: Option<String>,
    pub signal: bool,
    pub leds: Leds,
    ports: Vec<Port>,
    can: Option<Can>,
    real_time: RealTime,
}

/// Names come from the network, and must not steer a terminal.
fn printable(name: &[u8]) -> String {
    name.escape_ascii().to_string()
}

fn microseconds(time: Duration) -> u64 {
    time.as_micros().try_into().unwrap_or(u64::MAX)
}

fn port((index, port): (usize, &PortSnapshot)) -> Port {
    let neighbour = port.neighbour.as_ref().map(|neighbour| {
        let name = neighbour.name();
        Neighbour { station: printable(&name.station), port: printable(&name.port), mac: neighbour.mac.to_string() }
    });
    Port {
        name: port_name(index),
        link: port.link.is_up,
        speed_mbit: Some(port.link.speed).filter(|&speed| speed > 0),
        neighbour,
    }
}

impl From<&Snapshot> for Status {
    fn from(snapshot: &Snapshot) -> Self {
        let (device, real_time) = (&snapshot.device, &snapshot.real_time);
        let lateness = &device.counters.lateness;
        let state = |state| match state {
            BusState::Active => "ok",
            BusState::Warning => "warning",
            BusState::Passive => "passive",
            BusState::Off => "off",
        };
        Self {
            name: device.station.name.to_string(),
            address: device.station.address.is_set().then(|| device.station.address.to_string()),
            mac: snapshot.config.mac.to_string(),
            step: match device.step {
                snapshot::Step::Unnamed => Step::Unnamed,
                snapshot::Step::Named => Step::Named,
                snapshot::Step::Found => Step::Found,
                snapshot::Step::Connected => Step::Connected,
                snapshot::Step::ParametersReceived => Step::ParametersReceived,
                snapshot::Step::ApplicationReady => Step::ApplicationReady,
                snapshot::Step::DataExchange(_) => Step::DataExchange,
            },
            controller: device.connection.as_ref().map(|connection| Controller {
                name: printable(&connection.controller_name),
                address: connection.controller_address,
                run: device.step == snapshot::Step::DataExchange(Mode::Run),
                modules: connection.modules,
                cycle_us: microseconds(connection.cycle),
                watchdog_us: microseconds(connection.watchdog),
            }),
            last_ending: device.last_ending.map(|ending| ending.to_string()),
            signal: device.is_signalling,
            leds: Leds::of(snapshot),
            ports: device.ports.iter().flatten().enumerate().map(port).collect(),
            can: snapshot.bus_state.map(|bus_state| Can { state: state(bus_state).into() }),
            real_time: RealTime {
                fifo_priority: real_time.priority,
                cpus: real_time.cpus.clone(),
                memory_locked: real_time.is_memory_locked,
                worst_lateness_us: microseconds(lateness.worst),
                safe_update_time_us: lateness.safe_update_time().map(microseconds),
                lateness: lateness
                    .histogram()
                    .map(|(bound, frames)| LatenessClass { below_us: bound.map(microseconds), frames })
                    .collect(),
            },
        }
    }
}

impl Step {
    fn words(self) -> &'static str {
        match self {
            Self::Unnamed => "waiting for a station name; assign one in the engineering tool",
            Self::Named => "waiting for a controller to ask for this name",
            Self::Found => {
                "found by a controller; if no Connect follows, check the address and that no firewall blocks UDP port 34964"
            }
            Self::Connected => "connected, waiting for parameters",
            Self::ParametersReceived => "parameters received, getting ready",
            Self::ApplicationReady => "ApplicationReady sent, waiting for the answer",
            Self::DataExchange => "data exchange",
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = |label: &str, text: &str| writeln!(formatter, "{label:<12} {text}");
        let time = Duration::from_micros;
        line("name", if self.name.is_empty() { "none" } else { &self.name })?;
        line("address", &format!("{}, MAC {}", self.address.as_deref().unwrap_or("none"), self.mac))?;
        line("start-up", self.step.words())?;
        if let Some(Controller { name, address, run, modules, cycle_us, watchdog_us }) = &self.controller {
            let (mode, cycle, watchdog) = (if *run { "RUN" } else { "STOP" }, time(*cycle_us), time(*watchdog_us));
            line(
                "controller",
                &format!("{name} at {address}, in {mode}; {modules} modules, cycle {cycle:?}, watchdog {watchdog:?}"),
            )?;
        }
        if let Some(ending) = &self.last_ending {
            line("last ending", ending)?;
        }
        for Port { name, link, speed_mbit, neighbour } in &self.ports {
            let speed = speed_mbit.map(|speed| format!(" at {speed} Mbit/s")).unwrap_or_default();
            let neighbour = neighbour.as_ref().map_or("no neighbour".into(), |Neighbour { station, port, mac }| {
                format!("neighbour {station}, {port} ({mac})")
            });
            line(name, &if *link { format!("link{speed}; {neighbour}") } else { "no link".into() })?;
        }
        if let Some(can) = &self.can {
            line("CAN bus", &can.state)?;
        }
        let leds: Vec<_> =
            Leds::NAMES.iter().zip(self.leds.patterns()).map(|(name, pattern)| format!("{name} {pattern}")).collect();
        line("LEDs", &format!("{}{}", leds.join(", "), if self.signal { " (signal)" } else { "" }))?;
        let RealTime { fifo_priority, cpus, memory_locked, worst_lateness_us, safe_update_time_us, lateness } =
            &self.real_time;
        let priority = fifo_priority.map_or("normal priority".into(), |priority| format!("SCHED_FIFO {priority}"));
        line(
            "real time",
            &format!("{priority}, CPUs {cpus}, memory {}", if *memory_locked { "locked" } else { "not locked" }),
        )?;
        let classes: Vec<_> = lateness.iter().filter(|class| class.frames > 0).map(ToString::to_string).collect();
        if classes.is_empty() {
            return Ok(());
        }
        let verdict =
            safe_update_time_us.map_or("no update time".into(), |safe| format!("an update time of {:?}", time(safe)));
        line("lateness", &format!("{:?} at worst, so {verdict} is safe so far", time(*worst_lateness_us)))?;
        line("", &format!("frames: {}", classes.join(", ")))
    }
}
