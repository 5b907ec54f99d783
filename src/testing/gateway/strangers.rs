//! Frames and calls that are not the controller's own and new never reach CAN.

use std::net::{Ipv4Addr, SocketAddrV4};

use pnet_base::MacAddr;

use super::rig::{NOTHING, Rig, padded, rig};
use crate::device::outbox::Route;
use crate::device::{Mode, Slot};
use crate::testing::cable::{Side, losing, perfect};
use crate::testing::plant::{DEVICE_MAC, PLC_ADDRESS, PLC_MAC, ms};
use crate::wire::alarm::{Kind, Pdu, Priority};
use crate::wire::codec::emitted;
use crate::wire::cyclic::CyclicFrame;
use crate::wire::ethernet::{self, FrameId};
use crate::wire::location::Location;
use crate::wire::rpc;

const STRANGER_MAC: MacAddr = MacAddr(2, 0, 0, 0, 0, 0x77);
const STRANGER_ADDRESS: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 77);
const SEND_RECORD: u16 = 0x101;
const ON_STOP: &str = "002#";
const ON_DISCONNECT: &str = "003#";

/// New outputs, a STOP and the end of the connection each show on the bus.
fn telltale() -> Rig {
    let mut rig = rig(&[
        ("out-11-1", &[("can-id", 1)]),
        ("static-11", &[("can-id", 2), ("on-stop", 1)]),
        ("static-11", &[("can-id", 3), ("on-disconnect", 1)]),
    ]);
    rig.sent();
    rig
}

/// The payload of the PLC's next cyclic frame, which the device does not get.
fn intercept_frame(rig: &mut Rig) -> Vec<u8> {
    rig.cable.fate = losing(|packet| packet.sender == Side::Plc);
    rig.cable.log.clear();
    rig.run_until(|rig| rig.cable.log.iter().any(|packet| packet.sender == Side::Plc));
    rig.cable.fate = perfect();
    let packet = rig.cable.log.iter().find(|packet| packet.sender == Side::Plc).unwrap();
    ethernet::Header::parse(&packet.bytes).unwrap().1.to_vec()
}

/// The same for its next call.
fn intercept_call(rig: &mut Rig) -> Vec<u8> {
    rig.cable.log.clear();
    rig.cable.fate = losing(|packet| packet.is_datagram());
    rig.turn();
    rig.cable.log.iter().find(|packet| packet.is_datagram()).unwrap().bytes.clone()
}

fn deliver(rig: &mut Rig, source: MacAddr, payload: &[u8]) {
    let frame =
        emitted(|out| ethernet::Header::profinet(DEVICE_MAC, source, None).emit(out, |out| out.extend(payload)));
    rig.device.handle_frame(rig.now, 0, &frame);
}

/// Returns what the gateway then sends on the bus.
fn inject(rig: &mut Rig, source: MacAddr, payload: &[u8]) -> Vec<String> {
    deliver(rig, source, payload);
    rig.settle();
    rig.sent()
}

/// A frame of the PLC after `change`, with the counter moved by so many cycles. The PLC itself goes on as before.
fn forged(rig: &mut Rig, change: fn(&mut Rig), cycles: i16, resize: fn(&mut Vec<u8>)) -> Vec<u8> {
    change(rig);
    let payload = intercept_frame(rig);
    rig.set_outputs(1, &[0]);
    rig.plc.set_mode(Mode::Run);
    let (frame_id, bytes) = FrameId::parse(&payload).unwrap();
    let frame = CyclicFrame::parse(bytes).unwrap();
    let mut data = frame.data.to_vec();
    resize(&mut data);
    let counter = frame.counter.wrapping_add_signed(32 * cycles);
    emitted(|out| CyclicFrame { data: &data, counter, ..frame }.emit(out, frame_id))
}

#[test]
fn a_cyclic_frame_of_another_sender_another_length_or_an_old_counter_does_nothing() {
    let new_outputs: fn(&mut Rig) = |rig| rig.set_outputs(1, &[0xEE]);
    let stop: fn(&mut Rig) = |rig| rig.plc.set_mode(Mode::Stop);
    let whole: fn(&mut Vec<u8>) = |_| {};
    for (change, effect) in [(new_outputs, "001#EE"), (stop, ON_STOP)] {
        let mut rig = telltale();
        for (source, cycles, resize) in [
            (STRANGER_MAC, 0, whole),
            (PLC_MAC, 0, |data| data.push(0)),
            (PLC_MAC, 0, |data| data.resize(1440, 0)),
            (PLC_MAC, 0, |data| data.truncate(39)),
            (PLC_MAC, -1, whole),
            (PLC_MAC, -2, whole),
            (PLC_MAC, -128, whole),
        ] {
            let payload = forged(&mut rig, change, cycles, resize);
            assert_eq!(inject(&mut rig, source, &payload), NOTHING, "{source}, {cycles}, {}", payload.len());
        }
        let counters = rig.device.counters();
        assert_eq!((counters.foreign_frames, counters.invalid_frames, counters.old_frames), (1, 3, 3));
        let payload = forged(&mut rig, change, 0, whole);
        assert_eq!(inject(&mut rig, PLC_MAC, &payload)[0], effect, "the true frame counts");
    }
}

#[test]
fn a_strangers_frames_do_not_feed_the_watchdog() {
    let mut rig = telltale();
    for _ in 0..3 {
        let payload = intercept_frame(&mut rig);
        deliver(&mut rig, STRANGER_MAC, &payload);
    }
    rig.settle();
    assert_eq!(rig.sent(), [ON_DISCONNECT]);
}

#[test]
fn an_abort_of_another_sender_another_connection_or_a_wrong_length_does_nothing() {
    let abort = |destination, source| {
        let (send_sequence, ack_sequence, data) = (0xFFFE, 0xFFFE, &[0xCF, 0x81, 0xFD, 0x05]);
        let pdu = Pdu { destination, source, kind: Kind::ERROR, send_sequence, ack_sequence, data };
        emitted(|out| pdu.emit(out, Priority::Low))
    };
    let (mut rig, real) = (telltale(), abort(0, 1));
    let mut overlong = real.clone();
    overlong[real.len() - 6] = 1;
    for (source, payload) in
        [(STRANGER_MAC, &real), (PLC_MAC, &abort(9, 1)), (PLC_MAC, &abort(0, 9)), (PLC_MAC, &overlong)]
    {
        assert_eq!(inject(&mut rig, source, payload), NOTHING);
    }
    let counters = rig.device.counters();
    assert_eq!((counters.foreign_frames, counters.malformed), (3, 1));
    assert_eq!(inject(&mut rig, PLC_MAC, &real), [ON_DISCONNECT]);
}

#[test]
fn the_controllers_own_calls_do_nothing_from_another_address() {
    let send_a_frame: fn(&mut Rig) = |rig| {
        rig.plc.write(rig.now, Location::module(Slot(0)), SEND_RECORD, &padded("00000123 0100 AA", 14)).unwrap();
    };
    let release: fn(&mut Rig) = |rig| rig.plc.release(rig.now);
    for (call, effect) in [(send_a_frame, "123#AA"), (release, ON_DISCONNECT)] {
        let mut rig = telltale();
        call(&mut rig);
        let datagram = intercept_call(&mut rig);
        let mut replay_from = |address| {
            let peer = SocketAddrV4::new(address, rpc::PORT);
            rig.device.handle_datagram(rig.now, peer, &datagram);
            rig.run(ms(1));
            assert!(rig.cable.log.iter().any(|packet| packet.route == Route::Answer(peer)));
            rig.sent()
        };
        assert_eq!(replay_from(STRANGER_ADDRESS), NOTHING);
        assert_eq!(replay_from(PLC_ADDRESS), [effect]);
    }
}
