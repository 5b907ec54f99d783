//! Takes the real-time thread's turns in virtual time, and counts what they allocate.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::os::fd::BorrowedFd;
use std::sync::{Arc, Mutex};

use tokio::sync::oneshot;

use super::can_side::CanSide;
use super::device_thread::{Command, DeviceThread, Mailboxes};
use super::network::{Network, Packet};
use super::poller::Ready;
use super::served::{Hub, Order};
use crate::can::{Frame, Id, Kind, VirtualBus};
use crate::controller::Controller;
use crate::device::outbox::Route;
use crate::device::ports::{Link, Links};
use crate::device::snapshot::RackSnapshot;
use crate::device::{Device, Slot};
use crate::fuzzing::samples::lldp_frame;
use crate::gateway::{Gateway, Guest, Vendor, catalogue_with};
use crate::signals;
use crate::testing::plant::{DEVICE_ADDRESS, PLC_ADDRESS, PLC_MAC, Plug, commissioned, config, ms, project};
use crate::time::{Instant, earliest};
use crate::wire::rpc;

/// It outlasts two LLDP frames, and the first wrap of the cycle counter.
const MEASURED_MILLISECONDS: u64 = 11_000;
const RACK: [Plug; 12] = [
    ("gateway", &[("bitrate", 1_000_000)]),
    ("in-11-1-counter", &[("can-id", 0x181), ("timeout", 1000)]),
    ("out-11-1", &[("can-id", 0x201)]),
    ("rx-fifo-10", &[("all-11", 1)]),
    ("tx-fifo-10", &[]),
    ("out-11-2", &[("can-id", 0x202), ("cycle", 10)]),
    ("in-11-8-timestamp", &[("can-id", 0x181), ("rtr-cycle", 20)]),
    ("bus-load", &[]),
    ("bus-status", &[]),
    ("tx-counter", &[]),
    ("dbc-in-Readings", &[("can-id", 0x181), ("timeout", 1000)]),
    ("dbc-out-Command", &[]),
];

#[derive(Default)]
struct Wire {
    to_device: Vec<(Route, Vec<u8>)>,
    to_plc: Vec<(Route, Vec<u8>)>,
}

fn is_datagram(route: Route) -> bool {
    matches!(route, Route::Answer(_) | Route::Call(_))
}

impl Network for Arc<Mutex<Wire>> {
    fn source(&self, _index: usize) -> Option<BorrowedFd<'_>> {
        None
    }

    fn receive(&mut self, _source: usize, handle: &mut dyn FnMut(Packet)) {
        for (route, bytes) in self.lock().unwrap().to_device.drain(..) {
            let (peer, bytes) = (SocketAddrV4::new(PLC_ADDRESS, rpc::PORT), &bytes[..]);
            handle(if is_datagram(route) {
                Packet::Datagram { peer, bytes }
            } else {
                Packet::Frame { port: 0, bytes }
            });
        }
    }

    fn send(&mut self, route: Route, _source: Ipv4Addr, bytes: &[u8]) {
        allocation_counter::opt_out(|| self.lock().unwrap().to_plc.push((route, bytes.to_vec())));
    }

    fn dropped(&self) -> u64 {
        0
    }
}

fn serve_plc(now: Instant, plc: &mut Controller, wire: &mut Wire) {
    for (route, bytes) in wire.to_plc.drain(..) {
        match is_datagram(route) {
            true => plc.handle_datagram(now, SocketAddrV4::new(DEVICE_ADDRESS, rpc::PORT), &bytes),
            false => plc.handle_frame(now, &bytes),
        }
    }
    plc.handle_timeout(now);
    while let Some((route, bytes)) = plc.poll_transmit() {
        wire.to_device.push((route, bytes.to_vec()));
    }
}

#[tokio::test]
async fn data_exchange_with_a_busy_bus_and_readers_allocates_nothing() {
    let messages = signals::read("genset.dbc", signals::EXAMPLE).unwrap().0;
    let (catalogue, mut now) = (Arc::new(catalogue_with(&Vendor::default(), &messages)), Instant::default());
    let mut plc = Controller::new(now, PLC_MAC, 1, project(&catalogue, &RACK));
    let ((hub, guests), mailboxes) = (Hub::start().unwrap(), Mailboxes::new().unwrap());
    let (seat, other_nodes, wire) = (hub.join("a client".into()), guests.frames.clone(), Arc::<Mutex<Wire>>::default());
    let _audience = seat.listen();
    let device = Device::new(now, config(catalogue), commissioned(), Gateway::new(now).with_messages(&messages));
    let can = CanSide::new(Box::new(VirtualBus::default()), guests);
    let mut thread = DeviceThread::new(now, device, can, Box::new(wire.clone()), mailboxes.clone()).unwrap();
    let link = Link { is_enabled: true, is_up: true, ..Link::default() };

    let (warm_up, mut allocations) = (100, 0);
    for millisecond in 0..warm_up + MEASURED_MILLISECONDS {
        if plc.is_connected() && millisecond % 2 == 0 {
            let (image, counter) = (plc.image(), (millisecond % 250) as u8 + 1);
            [2, 3].into_iter().for_each(|slot| image.outputs(Slot(slot))[0] = counter);
            image.outputs(Slot(4))[..9].copy_from_slice(&[counter, 1, 0, 0, 0x03, 0x01, 1, 1, counter]);
            image.outputs(Slot(11))[..4].copy_from_slice(&f32::from(counter).to_be_bytes());
            other_nodes.post(Order::Send(
                Guest(0),
                Frame::new(Id::truncated(0x181, false), Kind::Classic, &[counter]).unwrap(),
            ));
        }
        if millisecond % 5000 == 0 {
            wire.lock().unwrap().to_device.push((Route::Port(0), lldp_frame()));
        }
        let (asker, mut snapshot) = oneshot::channel();
        mailboxes.commands.post(Command::Snapshot(Some(RackSnapshot::with_room()), asker));
        mailboxes.commands.post(Command::Links(Links { interface: link, ports: [link; _] }));
        while now.since_origin() <= ms(millisecond) {
            serve_plc(now, &mut plc, &mut wire.lock().unwrap());
            let turn = allocation_counter::measure(|| assert!(thread.turn(Ready::ALL, || now).unwrap().is_continue()));
            allocations += if millisecond < warm_up { 0 } else { turn.count_total };
            if wire.lock().unwrap().to_plc.is_empty() {
                now = now.max(earliest([thread.next_deadline(), plc.next_deadline()]).unwrap());
                now = now.min(Instant::from_origin(ms(millisecond + 1)));
            }
        }
        assert!(snapshot.try_recv().unwrap().device.ports[0].as_ref().unwrap().neighbour.is_some());
    }
    let number = |bytes: &[u8]| bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte));
    assert!(number(&plc.image().inputs(Slot(1)).unwrap()[..2]) >= MEASURED_MILLISECONDS / 2, "frames came in");
    assert!(number(plc.image().inputs(Slot(9)).unwrap()) >= MEASURED_MILLISECONDS, "frames went out");
    assert_ne!(plc.image().inputs(Slot(10)).unwrap()[8], 0, "signals were decoded");
    assert_eq!(allocations, 0);
}
