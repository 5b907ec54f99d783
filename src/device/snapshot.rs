//! The device's state at one moment, for readers on other threads. Taking it allocates nothing.

use std::fmt;
use std::net::Ipv4Addr;
use std::sync::Arc;
use std::time::Duration;

use super::connection::Phase;
use super::event::Ending;
use super::ports::{Link, MAX_PORTS, Neighbour};
use super::rack::Submodule;
use super::station::Station;
use super::{Application, Counters, Device, Mode, diagnoses};
use crate::time::Instant;
use crate::wire::cyclic::MAX_DATA_LENGTH;
use crate::wire::diagnosis::Diagnosis;
use crate::wire::port::NamingForm;

/// What a Connect has set up.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct ConnectionSummary {
    pub controller_name: Vec<u8>,
    pub controller_address: Ipv4Addr,
    pub modules: usize,
    pub cycle: Duration,
    pub watchdog: Duration,
    pub is_advanced: bool,
}

/// The last start-up step that was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Unnamed,
    Named,
    /// A controller has asked for the station by name, and has not connected.
    Found,
    Connected,
    ParametersReceived,
    ApplicationReady,
    DataExchange(Mode),
}

/// Why there is no connection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setback {
    Ended(Ending),
    Refused(Ipv4Addr, &'static str),
}

impl fmt::Display for Setback {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ended(ending) => ending.fmt(formatter),
            Self::Refused(address, cause) => write!(formatter, "a Connect from {address} was refused: {cause}"),
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Setbacks {
    /// The newest first.
    pub latest: [Option<(Instant, Setback)>; 8],
    pub last_ending: Option<Ending>,
    pub endings: u64,
}

impl Setbacks {
    pub(super) fn add(&mut self, now: Instant, setback: Setback) {
        if let Setback::Ended(ending) = setback {
            (self.last_ending, self.endings) = (Some(ending), self.endings + 1);
        }
        // A controller that is refused asks again and again, and must not push out what came before.
        if matches!(setback, Setback::Ended(_)) || self.latest[0].is_none_or(|(_, newest)| newest != setback) {
            self.latest.rotate_right(1);
        }
        self.latest[0] = Some((now, setback));
    }
}

/// The slots, their data and the diagnoses. Its reader makes the room, so that the device need not.
#[derive(Clone, Debug, Default)]
pub(crate) struct RackSnapshot {
    pub submodules: Option<Arc<Vec<Submodule>>>,
    pub inputs: Vec<u8>,
    /// Empty outside data exchange.
    pub outputs: Vec<u8>,
    pub diagnoses: Vec<Diagnosis>,
}

impl RackSnapshot {
    pub fn with_room() -> Self {
        let frame = || Vec::with_capacity(MAX_DATA_LENGTH.into());
        Self { submodules: None, inputs: frame(), outputs: frame(), diagnoses: Vec::with_capacity(diagnoses::LIMIT) }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PortSnapshot {
    pub link: Link,
    pub neighbour: Option<Arc<Neighbour>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Snapshot {
    pub station: Arc<Station>,
    pub step: Step,
    pub connection: Option<Arc<ConnectionSummary>>,
    pub setbacks: Setbacks,
    /// Some slot is out of service, because of what the project says about it.
    pub has_configuration_error: bool,
    /// A tool has asked the device to show itself.
    pub is_signalling: bool,
    pub naming_form: NamingForm,
    pub interface: Link,
    pub ports: [Option<PortSnapshot>; MAX_PORTS],
    pub counters: Counters,
}

impl<A: Application> Device<A> {
    pub fn copy_rack(&self, rack: &mut RackSnapshot) {
        let Some(connection) = &self.connection else {
            return rack
                .diagnoses
                .extend(self.ports.diagnoses().filter_map(|(diagnosis, stands)| stands.then_some(diagnosis)));
        };
        rack.submodules = Some(connection.rack.submodules().clone());
        rack.inputs.extend(&connection.image.frame);
        rack.diagnoses.extend(connection.image.diagnoses.standing());
        if let Phase::DataExchange(outputs) = &connection.phase {
            rack.outputs.extend(outputs.frame());
        }
    }

    pub fn snapshot(&self, now: Instant) -> Snapshot {
        let connection = self.connection.as_ref();
        let step = match connection.map(|connection| &connection.phase) {
            Some(Phase::Parameters) => Step::Connected,
            Some(Phase::Preparing) => Step::ParametersReceived,
            Some(Phase::Announced) => Step::ApplicationReady,
            Some(Phase::DataExchange(outputs)) => Step::DataExchange(outputs.mode()),
            None if self.dcp.seeker.is_some() => Step::Found,
            None if self.station.name.is_empty() => Step::Unnamed,
            None => Step::Named,
        };
        let port = |index| {
            self.ports
                .all()
                .get(index)
                .map(|port: &super::ports::Port| PortSnapshot { link: port.link, neighbour: port.neighbour().cloned() })
        };
        Snapshot {
            station: self.station.clone(),
            step,
            connection: connection.map(|connection| connection.summary.clone()),
            setbacks: self.setbacks,
            has_configuration_error: connection.is_some_and(|connection| connection.has_configuration_error()),
            is_signalling: now < self.dcp.signals_until,
            naming_form: self.advertiser.form(),
            interface: self.ports.interface,
            ports: std::array::from_fn(port),
            counters: self.counters(),
        }
    }
}
