//! A controller and a device on a cable, in virtual time. It takes its turns as the host does.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::sync::Arc;
use std::time::Duration;

use pnet_base::MacAddr;

use super::cable::{Cable, Packet, Side};
use crate::controller::{self, Controller, Project};
use crate::device::event::Event;
use crate::device::outbox::Route;
use crate::device::station::{Change, Station, Stored};
use crate::device::{Application, Catalogue, Config, Device, Slot};
use crate::time::{Instant, earliest};
use crate::wire::dcp::IpSuite;
use crate::wire::location::Location;
use crate::wire::rpc;
use crate::wire::status::Status;

pub(crate) const DEVICE_MAC: MacAddr = MacAddr(2, 0, 0, 0, 0x01, 0x2C);
pub(crate) const PLC_MAC: MacAddr = MacAddr(2, 0, 0, 0, 0, 1);
pub(crate) const DEVICE_ADDRESS: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 2);
pub(crate) const PLC_ADDRESS: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
pub(crate) const NAME: &str = "line-1";
/// How long [`Plant::run_until`] waits.
const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

pub(crate) fn config(catalogue: Arc<Catalogue>) -> Config {
    Config { catalogue, mac: DEVICE_MAC, ports: vec![DEVICE_MAC], boot_time: 1, host_owns_address: false }
}

/// A station that has its name and its address.
pub(crate) fn commissioned() -> Station {
    let mut station = Station::from(Stored::default());
    station.set_name(NAME.parse().unwrap(), true);
    station.set_address(IpSuite::with_prefix(DEVICE_ADDRESS, 24), true);
    station
}

/// A module's ID, and the parameters that differ from their defaults.
pub(crate) type Plug<'a> = (&'a str, &'a [(&'a str, u64)]);

/// A project with these modules in slots 0, 1, 2 and so on, updated every millisecond.
pub(crate) fn project(catalogue: &Catalogue, modules: &[Plug]) -> Project {
    let station = commissioned();
    let mut project = Project { reduction_ratio: 1, ..Project::new(catalogue, station.name, station.address) };
    for (slot, (id, values)) in (0..).zip(modules) {
        project.plug(catalogue, Slot(slot), id, values).unwrap();
    }
    project
}

/// What an application works with beside PROFINET.
#[allow(unused_variables, reason = "the defaults do nothing")]
pub(crate) trait Surroundings<A> {
    /// Runs before the device's timers.
    fn receive(&mut self, now: Instant, application: &mut A) {}

    /// Runs after them.
    fn transmit(&mut self, now: Instant, application: &mut A) {}

    fn next_deadline(&self, application: &A) -> Option<Instant> {
        None
    }
}

impl<A> Surroundings<A> for () {}

pub(crate) struct Plant<A, S = ()> {
    pub now: Instant,
    pub device: Device<A>,
    pub surroundings: S,
    pub plc: Controller,
    pub cable: Cable,
    pub device_events: Vec<Event>,
    pub plc_events: Vec<controller::Event>,
    /// What the device has asked of its host.
    pub changes: Vec<Change>,
    /// How the host answers those. With `None` it does not.
    pub host_answer: Option<bool>,
    /// The last `boot_time` that a controller was given.
    plc_boots: u32,
}

impl<A: Application, S: Surroundings<A>> Plant<A, S> {
    pub fn new(config: Config, station: Station, application: A, surroundings: S, project: Project) -> Self {
        let now = Instant::default();
        Self {
            now,
            device: Device::new(now, config, station, application),
            surroundings,
            plc: Controller::new(now, PLC_MAC, 1, project),
            cable: Cable::default(),
            device_events: Vec::new(),
            plc_events: Vec::new(),
            changes: Vec::new(),
            host_answer: Some(true),
            plc_boots: 1,
        }
    }

    /// The PLC loses power and comes back with this project. It tells the device nothing.
    pub fn restart_plc(&mut self, project: Project) {
        self.plc_boots += 1;
        self.plc = Controller::new(self.now, PLC_MAC, self.plc_boots, project);
    }

    /// Does all that is due now.
    pub fn turn(&mut self) {
        let now = self.now;
        while let Some(packet) = self.cable.arrived(now) {
            let port = if matches!(packet.route, Route::Call(_)) { 0xC000 } else { rpc::PORT };
            match (packet.sender, packet.route) {
                (Side::Plc, _) if packet.is_datagram() => {
                    self.device.handle_datagram(now, SocketAddrV4::new(PLC_ADDRESS, port), &packet.bytes)
                }
                (Side::Plc, _) => self.device.handle_frame(now, 0, &packet.bytes),
                (Side::Device, Route::Answer(peer) | Route::Call(peer)) if *peer.ip() == PLC_ADDRESS => {
                    self.plc.handle_datagram(now, SocketAddrV4::new(DEVICE_ADDRESS, port), &packet.bytes);
                }
                (Side::Device, Route::Interface) => self.plc.handle_frame(now, &packet.bytes),
                (Side::Device, _) => {}
            }
        }
        self.surroundings.receive(now, self.device.application_mut());
        if let Some(change) = self.device.poll_change() {
            self.changes.push(change);
            self.host_answer.into_iter().for_each(|is_applied| self.device.handle_change_done(now, is_applied));
        }
        self.device.handle_timeout(now);
        self.surroundings.transmit(now, self.device.application_mut());
        self.plc.handle_timeout(now);
        while let Some((route, bytes)) = self.device.poll_transmit() {
            self.cable.send(Packet { time: now, sender: Side::Device, route, bytes: bytes.to_vec() });
        }
        while let Some((route, bytes)) = self.plc.poll_transmit() {
            self.cable.send(Packet { time: now, sender: Side::Plc, route, bytes: bytes.to_vec() });
        }
        self.device_events.extend(std::iter::from_fn(|| self.device.poll_event()));
        self.plc_events.extend(std::iter::from_fn(|| self.plc.poll_event()));
    }

    /// Runs until `is_done` holds or `end` has come, and returns which. It fails on a busy loop.
    pub fn run_to(&mut self, end: Instant, mut is_done: impl FnMut(&mut Self) -> bool) -> bool {
        let mut turns_without_time = 0;
        loop {
            self.turn();
            if is_done(self) {
                return true;
            } else if self.now >= end {
                return false;
            }
            let surroundings = self.surroundings.next_deadline(self.device.application());
            let deadlines =
                [self.cable.next_arrival(), self.device.next_deadline(), self.plc.next_deadline(), surroundings];
            let next = earliest(deadlines).map_or(end, |next| next.clamp(self.now, end));
            turns_without_time = if next == self.now { turns_without_time + 1 } else { 0 };
            assert!(turns_without_time < 1000, "a deadline that has passed is never cleared: {deadlines:?}");
            self.now = next;
        }
    }

    pub fn run(&mut self, time: Duration) {
        self.run_to(self.now + time, |_| false);
    }

    #[track_caller]
    pub fn run_until(&mut self, is_done: impl FnMut(&mut Self) -> bool) {
        assert!(
            self.run_to(self.now + PATIENCE, is_done),
            "it never happened; the device told {:#?}",
            self.device_events
        );
    }

    /// Runs until data exchange has begun, and both sides have seen a few cycles of it.
    #[track_caller]
    pub fn connect(&mut self) {
        self.device_events.clear();
        self.run_until(|plant| plant.plc.is_connected() && plant.device_events.contains(&Event::DataExchange));
        self.run(ms(5));
    }

    /// Good inputs as the PLC has them.
    pub fn inputs(&mut self, slot: u16) -> Option<Vec<u8>> {
        self.plc.image().inputs(Slot(slot)).map(<[u8]>::to_vec)
    }

    /// Writes the start of a module's outputs in the PLC.
    pub fn set_outputs(&mut self, slot: u16, data: &[u8]) {
        self.plc.image().outputs(Slot(slot))[..data.len()].copy_from_slice(data);
    }

    #[track_caller]
    pub fn read_at(&mut self, location: Location, index: u16, capacity: u32) -> Result<Vec<u8>, Status> {
        self.plc.read(self.now, location, index, capacity).unwrap();
        self.record_outcome()
    }

    #[track_caller]
    pub fn write_at(&mut self, location: Location, index: u16, data: &[u8]) -> Result<(), Status> {
        self.plc.write(self.now, location, index, data).unwrap();
        self.record_outcome().map(drop)
    }

    #[track_caller]
    pub fn read(&mut self, slot: u16, index: u16, capacity: u32) -> Result<Vec<u8>, Status> {
        self.read_at(Location::module(Slot(slot)), index, capacity)
    }

    #[track_caller]
    pub fn write(&mut self, slot: u16, index: u16, data: &[u8]) -> Result<(), Status> {
        self.write_at(Location::module(Slot(slot)), index, data)
    }

    #[track_caller]
    fn record_outcome(&mut self) -> Result<Vec<u8>, Status> {
        let is_outcome = |event: &mut controller::Event| matches!(event, controller::Event::Record(_));
        self.run_until(|plant| plant.plc_events.iter_mut().any(is_outcome));
        match self.plc_events.extract_if(.., is_outcome).next() {
            Some(controller::Event::Record(outcome)) => outcome,
            _ => unreachable!(),
        }
    }
}
