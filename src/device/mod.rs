//! A PROFINET IO device that serves an [`Application`].
//!
//! Declare the modules in a [`Catalogue`], write its GSDML with [`crate::gsdml`], and run both
//! with [`crate::host::run_device`].

pub(crate) mod alarm_transport;
mod application;
mod calls;
pub(crate) mod catalogue;
mod connection;
mod counters;
pub(crate) mod cyclic;
mod dcp;
mod diagnoses;
pub(crate) mod event;
mod image;
pub(crate) mod layout;
pub(crate) mod outbox;
mod outputs;
pub(crate) mod ports;
pub(crate) mod rack;
mod records;
mod reporter;
pub(crate) mod rpc;
pub(crate) mod station;
mod terms;

use std::net::SocketAddrV4;
use std::sync::Arc;

use pnet_base::MacAddr;

pub use self::application::{Application, Mode, Plugged, Record};
pub use self::catalogue::{Catalogue, DataType, Identity, Module, Parameter};
use self::connection::Connection;
pub(crate) use self::counters::Counters;
use self::cyclic::Ignored;
use self::dcp::{DcpState, PendingSet};
use self::event::{Ending, Event};
pub use self::image::Image;
use self::outbox::{Outbox, Route};
use self::ports::{Link, Ports};
use self::station::{Change, Station};
use crate::queue::Bounded;
pub use crate::time::Instant;
use crate::time::earliest;
use crate::wire;
use crate::wire::alarm::Priority;
use crate::wire::codec::Parsed;
use crate::wire::dcp::IpSuite;
pub use crate::wire::diagnosis::ErrorType;
use crate::wire::ethernet::{self, ETHERTYPE_LLDP, ETHERTYPE_PROFINET, FrameId};
pub use crate::wire::location::Slot;
use crate::wire::rpc::Uuid;
pub use crate::wire::status::RecordError;

/// The instance in the device's object UUID.
pub(crate) const INSTANCE: u16 = 1;
/// Enough for one about each of 512 slots, and the start-up around them.
const EVENT_LIMIT: usize = 640;

/// What does not change while a device runs.
#[derive(Clone)]
pub(crate) struct Config {
    pub catalogue: Arc<Catalogue>,
    pub mac: MacAddr,
    /// The MAC address of each Ethernet port.
    pub ports: Vec<MacAddr>,
    /// In seconds of the wall clock. It tells this start from earlier ones.
    pub boot_time: u32,
    /// The device reports the host's address, and never changes it.
    pub host_owns_address: bool,
}

impl Config {
    fn object(&self) -> Uuid {
        let identity = &self.catalogue.identity;
        Uuid::object(INSTANCE, identity.device_id, identity.vendor_id)
    }

    fn serial_number(&self) -> String {
        self.mac.to_string().replace(':', "").to_uppercase()
    }

    /// SystemIdentification: type, order number, serial number and versions, in fixed columns.
    fn system_identification(&self) -> String {
        let Identity { product_name, order_number, hardware_revision, software_version: [major, minor, patch], .. } =
            &self.catalogue.identity;
        let serial_number = self.serial_number();
        format!(
            "{product_name:<25.25} {order_number:<20.20} {serial_number:<16} {hardware_revision:>5} V{major:>3}{minor:>3}{patch:>3}"
        )
    }
}

/// What the parts of the device hand back.
struct Effects {
    outbox: Outbox,
    events: Bounded<Event>,
    counters: Counters,
}

impl Effects {
    fn note(&mut self, event: Event) {
        self.events.push(event);
    }
}

/// An answer that must wait until the host has applied and stored a change.
enum Waiting {
    Set(PendingSet),
}

/// The device's core. `handle_*` puts in, `poll_*` takes out, and nothing touches the outside.
pub(crate) struct Device<A> {
    config: Config,
    application: A,
    station: Station,
    /// The station as it will be once the host has done its part, and who waits for that.
    waiting: Option<(Station, Waiting)>,
    change: Option<Change>,
    dcp: DcpState,
    ports: Ports,
    server: rpc::Server,
    connection: Option<Connection>,
    /// How many there have been.
    connections: u32,
    effects: Effects,
}

impl<A: Application> Device<A> {
    pub fn new(now: Instant, config: Config, station: Station, application: A) -> Self {
        Self {
            application,
            station,
            waiting: None,
            change: None,
            dcp: DcpState::default(),
            ports: Ports::new(now, &config.ports),
            server: rpc::Server::new(config.boot_time),
            connection: None,
            connections: 0,
            effects: Effects {
                outbox: Outbox::default(),
                events: Bounded::new(EVENT_LIMIT),
                counters: Counters::default(),
            },
            config,
        }
    }

    pub fn application(&self) -> &A {
        &self.application
    }

    pub fn application_mut(&mut self) -> &mut A {
        &mut self.application
    }

    pub fn station(&self) -> &Station {
        &self.station
    }

    pub fn counters(&self) -> Counters {
        Counters {
            calls_evicted: self.server.evicted,
            packets_dropped: self.effects.outbox.dropped,
            events_dropped: self.effects.events.dropped,
            ..self.effects.counters
        }
    }

    #[cfg(test)]
    pub fn is_idle(&self) -> bool {
        self.connection.is_none() && self.server.remembered() == 0
    }

    /// Takes an Ethernet frame. `port` is where it came in, which only matters for LLDP.
    pub fn handle_frame(&mut self, now: Instant, port: usize, frame: &[u8]) {
        if self.dispatch_frame(now, port, frame).is_err() {
            self.effects.counters.malformed += 1;
        }
    }

    fn dispatch_frame(&mut self, now: Instant, port: usize, frame: &[u8]) -> Parsed<()> {
        let (header, payload) = ethernet::Header::parse(frame)?;
        if header.source == self.config.mac || header.source.is_multicast() {
            return Ok(());
        }
        match header.ethertype {
            ETHERTYPE_LLDP => self.ports.handle_lldp(now, port, payload),
            ETHERTYPE_PROFINET => match FrameId::parse(payload)? {
                (frame_id, bytes) if frame_id.is_dcp() => self.handle_dcp(now, &header, bytes),
                (frame_id, bytes) if header.destination == self.config.mac => {
                    self.handle_real_time(now, header.source, frame_id, bytes)
                }
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    fn handle_real_time(&mut self, now: Instant, source: MacAddr, frame_id: FrameId, bytes: &[u8]) -> Parsed<()> {
        let outcome = match (&mut self.connection, Priority::of(frame_id)) {
            (None, _) => Err(Ignored::Foreign),
            (Some(connection), None) => {
                connection.handle_cyclic(now, source, frame_id, bytes, &mut self.application, &mut self.effects)
            }
            (Some(connection), Some(priority)) => match wire::alarm::Pdu::parse(bytes)? {
                pdu if connection.owns_alarm(source, &pdu) => {
                    let outcome = connection.handle_alarm(now, priority, &pdu, &mut self.effects);
                    self.end_connection_on(now, outcome);
                    Ok(())
                }
                _ => Err(Ignored::Foreign),
            },
        };
        let counters = &mut self.effects.counters;
        match outcome {
            Ok(()) => {}
            Err(Ignored::Foreign) => counters.foreign_frames += 1,
            Err(Ignored::Invalid) => counters.invalid_frames += 1,
            Err(Ignored::Old) => counters.old_frames += 1,
        }
        Ok(())
    }

    /// Takes a datagram from either UDP port.
    pub fn handle_datagram(&mut self, now: Instant, peer: SocketAddrV4, datagram: &[u8]) {
        let Ok((header, body)) = wire::rpc::Header::parse(datagram) else {
            return self.effects.counters.malformed += 1;
        };
        if let Some(connection) = self.connection.as_mut().filter(|connection| connection.awaits(peer, &header)) {
            let outcome = connection.handle_answer(now, peer, &header, body, &mut self.application, &mut self.effects);
            self.end_connection_on(now, outcome);
        } else if let Some(call) = self.server.handle(now, peer, header, body, &mut self.effects.outbox) {
            self.run_call(now, call);
        }
    }

    pub fn handle_link(&mut self, now: Instant, port: usize, link: Link) {
        self.ports.set_link(now, port, link);
    }

    /// Takes the address that the host has, where it is left to the host.
    pub fn handle_host_address(&mut self, now: Instant, address: IpSuite) {
        let pending = self.waiting.as_mut().map(|(station, _)| station);
        pending.into_iter().chain([&mut self.station]).for_each(|station| station.address = address);
        self.ports.advertise_soon(now);
    }

    /// Becomes `station` and answers, as soon as the host has done what that takes.
    fn change_station(&mut self, now: Instant, station: Station, waiting: Waiting) {
        self.change = station.change_from(&self.station);
        self.waiting = Some((station, waiting));
        if self.change.is_none() {
            self.handle_change_done(now, true);
        }
    }

    /// Takes the host's answer to [`Self::poll_change`].
    pub fn handle_change_done(&mut self, now: Instant, is_applied: bool) {
        let Some((station, waiting)) = self.waiting.take() else { return };
        if is_applied && station != self.station {
            self.station = station;
            self.ports.advertise_soon(now);
        }
        match waiting {
            Waiting::Set(set) => self.finish_set(set, is_applied),
        }
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        let connection = self.connection.as_ref().and_then(Connection::next_deadline);
        earliest([connection, self.dcp.next_deadline(), self.ports.next_deadline(), self.server.next_deadline()])
    }

    pub fn handle_timeout(&mut self, now: Instant) {
        if let Some(connection) = &mut self.connection {
            let outcome = connection.handle_timeout(now, &mut self.application, &mut self.effects);
            self.end_connection_on(now, outcome);
        }
        self.answer_delayed_identifies(now);
        self.server.handle_timeout(now, &mut self.effects.outbox);
        self.ports.handle_timeout(now, &self.config, &self.station, &mut self.effects.outbox);
    }

    /// Ends the connection in order. The host sends what this leaves, and feeds the device no more.
    pub fn shut_down(&mut self, now: Instant) {
        self.end_connection(now, Ending::Shutdown);
        self.ports.say_goodbye(&self.config, &self.station, &mut self.effects.outbox);
    }

    fn end_connection_on(&mut self, now: Instant, outcome: Result<(), Ending>) {
        if let Err(ending) = outcome {
            self.end_connection(now, ending);
        }
    }

    fn end_connection(&mut self, now: Instant, ending: Ending) {
        if let Some(connection) = self.connection.take() {
            connection.end(now, ending, &mut self.application, &mut self.effects);
            self.server.set_controller(None);
            self.dcp.seeker = None;
        }
    }

    pub fn poll_transmit(&mut self) -> Option<(Route, &[u8])> {
        self.effects.outbox.pop()
    }

    /// Work for the host, which answers with [`Self::handle_change_done`].
    pub fn poll_change(&mut self) -> Option<Change> {
        self.change.take()
    }

    pub fn poll_event(&mut self) -> Option<Event> {
        self.effects.events.pop()
    }
}
