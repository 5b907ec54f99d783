//! A PROFINET IO device that serves an [`Application`].
//!
//! Declare the modules in a [`Catalogue`], write its GSDML with [`crate::gsdml`], and run both
//! with [`crate::host::run_device`].

mod access;
mod admission;
pub(crate) mod advertiser;
pub(crate) mod alarm_transport;
mod application;
mod calls;
pub(crate) mod catalogue;
pub(crate) mod changes;
mod config;
mod connection;
mod counters;
pub(crate) mod cyclic;
mod dcp;
mod diagnoses;
pub(crate) mod event;
mod image;
mod lateness;
pub(crate) mod layout;
mod logbook;
pub(crate) mod outbox;
mod outputs;
mod port_records;
pub(crate) mod ports;
mod rack;
mod records;
mod reporter;
pub(crate) mod rpc;
pub(crate) mod snapshot;
pub(crate) mod station;
mod terms;
pub(crate) mod values;
mod wording;

use std::net::SocketAddrV4;
use std::sync::Arc;

use pnet_base::MacAddr;

use self::access::Access;
use self::admission::Contender;
use self::advertiser::Advertiser;
pub use self::application::{Application, Mode, Plugged, Record};
pub use self::catalogue::{Catalogue, DataType, Identity, Module, Parameter};
use self::changes::Waiting;
pub(crate) use self::config::Config;
use self::connection::Connection;
pub(crate) use self::counters::Counters;
use self::cyclic::Ignored;
use self::dcp::DcpState;
use self::event::{Ending, Event, SetRefusal};
pub use self::image::Image;
use self::logbook::Logbook;
use self::outbox::{Outbox, Route};
use self::ports::{Links, MAX_PORTS, Ports};
use self::snapshot::{Setback, Setbacks};
use self::station::{Change, Station};
use crate::queue::Bounded;
pub use crate::time::Instant;
use crate::time::earliest;
use crate::wire;
use crate::wire::alarm::Priority;
use crate::wire::codec::Parsed;
pub use crate::wire::diagnosis::ErrorType;
use crate::wire::ethernet::{self, ETHERTYPE_LLDP, ETHERTYPE_PROFINET, FrameId};
pub use crate::wire::location::Slot;
use crate::wire::port::Boundaries;
pub use crate::wire::status::RecordError;

/// The instance in the device's object UUID.
pub(crate) const INSTANCE: u16 = 1;
/// Enough for one about each of 512 slots, and the start-up around them.
const EVENT_LIMIT: usize = 640;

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

/// The device's core. `handle_*` puts in, `poll_*` takes out, and nothing touches the outside.
pub(crate) struct Device<A> {
    config: Arc<Config>,
    application: A,
    station: Arc<Station>,
    /// The station as it will be once the host has done its part, and who waits for that.
    waiting: Option<(Station, Waiting)>,
    change: Option<Change>,
    local_outcome: Option<Result<(), SetRefusal>>,
    dcp: DcpState,
    ports: Ports,
    advertiser: Advertiser,
    server: rpc::Server,
    connection: Option<Connection>,
    contender: Option<Contender>,
    access: Option<Access>,
    setbacks: Setbacks,
    logbook: Logbook,
    /// How many connections there have been.
    connections: u32,
    effects: Effects,
}

impl<A: Application> Device<A> {
    pub fn new(now: Instant, config: Config, station: Station, application: A) -> Self {
        Self {
            application,
            station: station.into(),
            waiting: None,
            change: None,
            local_outcome: None,
            dcp: DcpState::default(),
            ports: Ports::new(now, config.ports.len()),
            advertiser: Advertiser::new(now),
            server: rpc::Server::new(config.boot_time),
            connection: None,
            contender: None,
            access: None,
            setbacks: Setbacks::default(),
            logbook: Logbook::new(now),
            connections: 0,
            effects: Effects {
                outbox: Outbox::default(),
                events: Bounded::new(EVENT_LIMIT),
                counters: Counters::default(),
            },
            config: config.into(),
        }
    }

    pub fn application(&self) -> &A {
        &self.application
    }

    pub fn application_mut(&mut self) -> &mut A {
        &mut self.application
    }

    pub fn config(&self) -> &Arc<Config> {
        &self.config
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
        self.connection.is_none() && self.access.is_none() && self.server.remembered() == 0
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
            ETHERTYPE_LLDP => self.ports.handle_lldp(now, port, header.source, payload),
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
        } else if let Some((call, body)) = self.server.handle(now, peer, header, body, &mut self.effects.outbox) {
            self.run_call(now, call, &body);
        }
    }

    pub fn handle_links(&mut self, now: Instant, links: &Links) {
        if self.ports.set_links(now, links) {
            self.advertiser.refresh(now);
        }
    }

    pub fn handle_interface_lost(&mut self, now: Instant) {
        self.end_connection(now, Ending::InterfaceLost);
        self.handle_links(now, &Links::default());
    }

    /// The interface has returned, perhaps as another adapter.
    pub fn handle_new_interface(&mut self, now: Instant, mac: MacAddr, ports: Vec<MacAddr>) {
        self.ports = Ports::new(now, ports.len());
        self.config = Arc::new(Config { mac, ports, ..Config::clone(&self.config) });
        self.advertiser.refresh(now);
    }

    pub fn controller_mac(&self) -> Option<MacAddr> {
        self.connection.as_ref().map(|connection| connection.block.mac)
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest([
            self.connection.as_ref().and_then(Connection::next_deadline),
            self.contender.as_ref().map(|contender| contender.decides_at),
            self.access.as_ref().map(Access::expiry),
            self.dcp.next_deadline(),
            self.ports.next_deadline(),
            Some(self.advertiser.due()),
            self.server.next_deadline(),
        ])
    }

    /// Does what is due. It may be called at any time.
    pub fn handle_timeout(&mut self, now: Instant) {
        self.ports.handle_timeout(now);
        if let Some(connection) = &mut self.connection {
            if connection.is_parameterised() && self.ports.take_change() {
                let owned =
                    self.ports.diagnoses().filter(|(diagnosis, _)| connection.rack.get(diagnosis.location).is_some());
                owned.for_each(|(diagnosis, stands)| connection.image.diagnoses.set(diagnosis, stands));
            }
            let outcome = connection.handle_timeout(now, &mut self.application, &mut self.effects);
            self.end_connection_on(now, outcome);
        }
        self.judge_contender(now);
        self.access.take_if(|access| access.expiry() <= now);
        self.answer_delayed_identifies(now);
        self.server.handle_timeout(now, &mut self.effects.outbox);
        self.advertiser.handle_timeout(now, &self.config, &self.station, &self.ports, &mut self.effects.outbox);
    }

    /// Ends the connection in order. The host sends what this leaves, and feeds the device no more.
    pub fn shut_down(&mut self, now: Instant) {
        self.end_connection(now, Ending::Shutdown);
        self.advertiser.say_goodbye(&self.config, &self.station, &self.ports, &mut self.effects.outbox);
    }

    fn end_connection_on(&mut self, now: Instant, outcome: Result<(), Ending>) {
        if let Err(ending) = outcome {
            self.end_connection(now, ending);
        }
    }

    fn end_connection(&mut self, now: Instant, ending: Ending) {
        if let Some(connection) = self.connection.take() {
            self.logbook.add(now, connection.block.uuid, ending.status());
            self.setbacks.add(now, Setback::Ended(ending));
            connection.end(now, ending, &mut self.application, &mut self.effects);
            self.server.set_controller(None);
            self.dcp.seeker = None;
        }
    }

    pub fn poll_transmit(&mut self) -> Option<(Route, &[u8])> {
        self.effects.outbox.pop()
    }

    /// The ports' boundaries, if the host has to apply new ones.
    pub fn poll_boundaries(&mut self) -> Option<[Boundaries; MAX_PORTS]> {
        self.ports.poll_boundaries()
    }

    pub fn poll_event(&mut self) -> Option<Event> {
        self.effects.events.pop()
    }
}
