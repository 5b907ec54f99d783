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

/// The shortest of TIA Portal's update times at which no frame so far would have been a whole cycle late.
fn safe_update_time(worst_lateness: Duration) -> Duration {
    Duration::from_millis((worst_lateness.as_millis() as u64 + 1).next_power_of_two())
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
        let lateness = device.counters.worst_lateness;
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
                worst_lateness_us: microseconds(lateness),
                safe_update_time_us: (!lateness.is_zero()).then(|| microseconds(safe_update_time(lateness))),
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
        let RealTime { fifo_priority, cpus, memory_locked, worst_lateness_us, safe_update_time_us } = &self.real_time;
        let priority = fifo_priority.map_or("normal priority".into(), |priority| format!("SCHED_FIFO {priority}"));
        line(
            "real time",
            &format!("{priority}, CPUs {cpus}, memory {}", if *memory_locked { "locked" } else { "not locked" }),
        )?;
        match safe_update_time_us {
            Some(safe) => line(
                "lateness",
                &format!(
                    "{:?} at worst, so an update time of {:?} is safe so far",
                    time(*worst_lateness_us),
                    time(*safe)
                ),
            ),
            None => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_safe_update_time_is_longer_than_the_worst_lateness() {
        for (lateness, update_time) in [(40, 1), (999, 1), (1000, 2), (7000, 8), (8000, 16)] {
            assert_eq!(safe_update_time(Duration::from_micros(lateness)), Duration::from_millis(update_time));
        }
    }
}
