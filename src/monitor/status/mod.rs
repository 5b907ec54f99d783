//! What `pncan status` shows. The JSON form is a promise: keys are added, and never changed.

mod rack;
mod text;

use std::collections::BTreeMap;
use std::net::Ipv4Addr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

pub(crate) use self::rack::{Diagnosis, SlotStatus};
use super::Snapshot;
use super::can::CanSnapshot;
use super::leds::Leds;
use crate::can::BusState;
use crate::device::ports::port_name;
use crate::device::snapshot::{self, PortSnapshot};
use crate::device::{Counters, Mode};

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
    pub run: bool,
    modules: usize,
    pub cycle_us: u64,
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
    pub name: String,
    pub link: bool,
    speed_mbit: Option<u32>,
    neighbour: Option<Neighbour>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Can {
    pub state: String,
    bitrate: u32,
    data_bitrate: Option<u32>,
    pub load_percent: f64,
    pub busy_us: u64,
    pub received: u64,
    pub sent: u64,
    pub error_frames: u64,
}

/// Counts by their causes.
pub(crate) type Counts = BTreeMap<String, u64>;

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Losses {
    pub can: Counts,
    pub profinet: Counts,
    /// Of served clients and the capture.
    pub served: Counts,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Setback {
    seconds_ago: u64,
    text: String,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct RealTime {
    fifo_priority: Option<u8>,
    cpus: String,
    memory_locked: bool,
    pub worst_lateness_us: u64,
    pub total_lateness_us: u64,
    safe_update_time_us: Option<u64>,
    pub lateness: Vec<LatenessClass>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct LatenessClass {
    pub below_us: Option<u64>,
    pub frames: u64,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Status {
    pub version: String,
    pub uptime_s: u64,
    pub name: String,
    address: Option<String>,
    pub mac: String,
    pub step: Step,
    pub step_text: String,
    pub controller: Option<Controller>,
    last_ending: Option<String>,
    pub connections_ended: u64,
    setbacks: Vec<Setback>,
    pub signal: bool,
    pub leds: Leds,
    pub ports: Vec<Port>,
    pub can: Option<Can>,
    pub losses: Losses,
    pub real_time: RealTime,
    pub diagnoses: Vec<Diagnosis>,
    pub slots: Vec<SlotStatus>,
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

impl From<CanSnapshot> for Can {
    fn from(can: CanSnapshot) -> Self {
        let state = match can.state {
            BusState::Active => "ok",
            BusState::Warning => "warning",
            BusState::Passive => "passive",
            BusState::Off => "off",
        };
        Self {
            state: state.into(),
            bitrate: can.rates.nominal,
            data_bitrate: can.rates.data,
            load_percent: can.load_percent,
            busy_us: microseconds(can.busy),
            received: can.traffic.received.all,
            sent: can.traffic.sent.all,
            error_frames: can.traffic.error_frames,
        }
    }
}

impl Losses {
    /// In the order of [`crate::gateway::Losses::named`].
    const CAN_KEYS: [&str; 10] = [
        "controller-overruns",
        "socket-overflow",
        "fifo-missed",
        "fifo-cleared",
        "replaced",
        "withdrawn",
        "expired",
        "unconfirmed",
        "invalid",
        "overtaken",
    ];
    /// In the order of [`Counters::named`].
    const PROFINET_KEYS: [&str; 9] = [
        "malformed",
        "foreign-frames",
        "invalid-frames",
        "old-frames",
        "dcp-requests",
        "unfinished-calls",
        "queued-packets",
        "diagnoses",
        "log-events",
    ];

    fn new(counters: Counters, can: Option<CanSnapshot>) -> Self {
        fn keyed<const N: usize>(keys: [&str; N], named: [(&str, u64); N]) -> Counts {
            keys.into_iter().zip(named).map(|(key, (_, count))| (key.into(), count)).collect()
        }
        let events_dropped = counters.events_dropped + can.map_or(0, |can| can.reports_dropped);
        Self {
            can: can.map(|can| keyed(Self::CAN_KEYS, can.losses.named())).unwrap_or_default(),
            profinet: keyed(Self::PROFINET_KEYS, Counters { events_dropped, ..counters }.named()),
            served: Counts::new(),
        }
    }

    pub fn groups(&self) -> [(&'static str, &Counts); 3] {
        [("can", &self.can), ("profinet", &self.profinet), ("served", &self.served)]
    }
}

impl From<snapshot::Step> for Step {
    fn from(step: snapshot::Step) -> Self {
        match step {
            snapshot::Step::Unnamed => Self::Unnamed,
            snapshot::Step::Named => Self::Named,
            snapshot::Step::Found => Self::Found,
            snapshot::Step::Connected => Self::Connected,
            snapshot::Step::ParametersReceived => Self::ParametersReceived,
            snapshot::Step::ApplicationReady => Self::ApplicationReady,
            snapshot::Step::DataExchange(_) => Self::DataExchange,
        }
    }
}

impl From<&Snapshot> for Status {
    fn from(snapshot: &Snapshot) -> Self {
        let (device, real_time) = (&snapshot.device, &snapshot.real_time);
        let lateness = &device.counters.lateness;
        let (catalogue, step) = (&snapshot.config.catalogue, Step::from(device.step));
        let is_running = device.step == snapshot::Step::DataExchange(Mode::Run);
        let setback = |&(time, setback): &(_, snapshot::Setback)| Setback {
            seconds_ago: (snapshot.time - time).as_secs(),
            text: setback.to_string(),
        };
        Self {
            name: device.station.name.to_string(),
            address: device.station.address.is_set().then(|| device.station.address.to_string()),
            mac: snapshot.config.mac.to_string(),
            version: env!("CARGO_PKG_VERSION").into(),
            uptime_s: (snapshot.time - snapshot.started).as_secs(),
            step,
            step_text: if snapshot.config.ports.is_empty() {
                "PROFINET is off, since no interface was given"
            } else {
                step.words()
            }
            .into(),
            controller: device.connection.as_ref().map(|connection| Controller {
                name: printable(&connection.controller_name),
                address: connection.controller_address,
                run: is_running,
                modules: connection.modules,
                cycle_us: microseconds(connection.cycle),
                watchdog_us: microseconds(connection.watchdog),
            }),
            last_ending: device.setbacks.last_ending.map(|ending| ending.to_string()),
            connections_ended: device.setbacks.endings,
            setbacks: device.setbacks.latest.iter().flatten().map(setback).collect(),
            signal: device.is_signalling,
            leds: Leds::of(snapshot),
            ports: device.ports.iter().flatten().enumerate().map(port).collect(),
            can: snapshot.can.map(Can::from),
            losses: Losses::new(device.counters, snapshot.can),
            diagnoses: snapshot.rack.iter().flat_map(|rack| rack::diagnoses(catalogue, rack)).collect(),
            slots: snapshot.rack.iter().flat_map(|rack| rack::slots(catalogue, rack, is_running)).collect(),
            real_time: RealTime {
                fifo_priority: real_time.priority,
                cpus: real_time.cpus.clone(),
                memory_locked: real_time.is_memory_locked,
                worst_lateness_us: microseconds(lateness.worst),
                total_lateness_us: microseconds(lateness.sum),
                safe_update_time_us: lateness.safe_update_time().map(microseconds),
                lateness: lateness
                    .histogram()
                    .map(|(bound, frames)| LatenessClass { below_us: bound.map(microseconds), frames })
                    .collect(),
            },
        }
    }
}
