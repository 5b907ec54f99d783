//! The device's state at one moment, for readers on other threads. Taking it allocates nothing.

use std::net::Ipv4Addr;
use std::sync::Arc;
use std::time::Duration;

use super::connection::Phase;
use super::event::Ending;
use super::ports::{Link, MAX_PORTS, Neighbour};
use super::station::Station;
use super::{Application, Counters, Device, Mode};
use crate::time::Instant;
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
    pub last_ending: Option<Ending>,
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
            last_ending: self.last_ending,
            has_configuration_error: connection.is_some_and(|connection| connection.has_configuration_error()),
            is_signalling: now < self.dcp.signals_until,
            naming_form: self.advertiser.form(),
            interface: self.ports.interface,
            ports: std::array::from_fn(port),
            counters: self.counters(),
        }
    }
}
