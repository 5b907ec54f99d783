//! Fragments, pings and repeated calls.

use proptest::prelude::*;

use super::tool::{TOOL, arguments, read_request, request};
use super::*;
use crate::controller::Dialect;
use crate::testing::plant::{DEVICE_ADDRESS, ms};
use crate::wire::codec::hex;
use crate::wire::endpoint_mapper;
use crate::wire::location::Location;
use crate::wire::rpc::{ByteOrder, FRAGMENT_SIZE, Flags, Header, Kind, Operation, Uuid};

fn nameplate_read() -> Vec<u8> {
    arguments(&read_request(Uuid::NIL, Location::module(Slot(0)), 0xAFF0))
}

fn kinds(answers: Vec<(Header, Vec<u8>)>) -> Vec<(Kind, u16)> {
    answers.into_iter().map(|(header, _)| (header.kind, header.fragment)).collect()
}

/// The body of a look-up of all entries, or of those of the device's interface.
pub(super) fn lookup(handle: &[u8], by_interface: bool) -> (Header, Vec<u8>) {
    let header = Header {
        interface: endpoint_mapper::INTERFACE,
        interface_version: 3,
        ..request(handle.iter().map(|&byte| u128::from(byte)).sum(), by_interface.into(), endpoint_mapper::LOOKUP)
    };
    let filter = if by_interface {
        "00000001 00000000 00000002 dea000016c9711d1827100a02442df7d 0001 0000"
    } else {
        "00000000 00000000 00000000"
    };
    (header, [&hex(filter)[..], &hex("00000001"), handle, &hex("00000001")].concat())
}

#[test]
fn records_pass_whole_on_either_side_of_each_fragment_boundary() {
    for order in [ByteOrder::Big, ByteOrder::Little] {
        let mut bench = bench_with(Project { dialect: Dialect { order, ..Dialect::default() }, ..usual_project() });
        bench.connect();
        // The NDR words and the record's header come before the data.
        let lengths =
            (1..=3).flat_map(|fragments| (0..3).map(move |offset| fragments * FRAGMENT_SIZE - 20 - 64 - 1 + offset));
        for length in lengths.chain([0, 32_768]) {
            let data: Vec<_> = (0..length).map(|index| (index % 251) as u8).collect();
            assert_eq!((bench.write(1, MEMO, &data), bench.read(1, MEMO, 32_768)), (Ok(()), Ok(data)), "{length}");
        }
        for packet in bench.cable.log.iter().filter(|packet| packet.sender == Side::Device && packet.is_datagram()) {
            let (header, _) = Header::parse(&packet.bytes).unwrap();
            assert!(packet.bytes.len() <= 1464 && (header.order == order || header.kind == Kind::REQUEST));
        }
    }
}

#[test]
fn a_repeated_call_runs_once_and_gets_the_same_answer() {
    let mut bench = connected();
    bench.cable.fate =
        Box::new(|packet| if packet.is_datagram() { vec![ms(0), ms(0), ms(3), ms(700)] } else { vec![ms(0)] });
    for count in 1..=5 {
        assert_eq!((bench.write(1, MEMO, &vec![7; 700 * count]), bench.probe().writes), (Ok(()), count));
    }
    bench.run(ms(2000));
    assert_eq!((bench.probe().writes, bench.probe().memo.len()), (5, 3500));
}

#[test]
fn a_flood_of_strangers_cannot_make_a_call_of_the_connection_run_twice() {
    let mut bench = connected();
    bench.write(1, MEMO, b"once").unwrap();
    let call =
        bench.cable.log.iter().rfind(|packet| packet.sender == Side::Plc && packet.is_datagram()).unwrap().clone();
    for activity in 0..1000 {
        bench.send_rpc(TOOL, Header { flags: Flags::FRAGMENT, ..request(activity, 0, Operation::CONNECT) }, &[0; 1000]);
    }
    bench.cable.send(call);
    bench.run(ms(5));
    assert_eq!((bench.probe().writes, bench.device.counters().calls_evicted), (1, 1000 - 31));
}

#[test]
fn fragments_are_joined_in_any_order_and_acknowledged_when_they_ask() {
    let (mut bench, body) = (alone(), nameplate_read());
    let mut send = |number: u16, flags| {
        let last = if number == 2 { Flags::LAST_FRAGMENT } else { Flags::empty() };
        let header = Header {
            flags: Flags::FRAGMENT | last | flags,
            fragment: number,
            ..request(1, 0, Operation::READ_IMPLICIT)
        };
        kinds(bench.send_rpc(TOOL, header, body.chunks(30).nth(number.into()).unwrap()))
    };
    assert_eq!(send(2, Flags::NO_FRAGMENT_ACK), [(Kind::FRAGMENT_ACK, 0xFFFF)]);
    assert_eq!(send(0, Flags::NO_FRAGMENT_ACK), []);
    assert_eq!(send(0, Flags::empty()), [(Kind::FRAGMENT_ACK, 0)]);
    assert_eq!(send(1, Flags::empty()), [(Kind::RESPONSE, 0)]);
}

#[test]
fn a_ping_is_answered_for_a_running_a_finished_and_an_unknown_call() {
    let mut bench = connected();
    let (plc, uuid) =
        (std::net::SocketAddrV4::new(crate::testing::plant::PLC_ADDRESS, 60_000), bench.plc_connect().connection.uuid);
    let date = super::tool::write_request(
        uuid,
        Location::module(Slot(0)),
        0xAFF2,
        &[hex("0022 0012 0100"), vec![b'1'; 16]].concat(),
    );
    let write = request(1, 5, Operation::WRITE);
    bench.host_answer = None;
    assert_eq!(bench.send_rpc(plc, write, &arguments(&date)), []);
    assert_eq!(kinds(bench.send_rpc(plc, write.of_kind(Kind::PING), &[])), [(Kind::WORKING, 0)]);
    bench.device.handle_change_done(bench.now, true);
    bench.turn();
    assert_eq!(kinds(bench.send_rpc(plc, write.of_kind(Kind::PING), &[])), [(Kind::RESPONSE, 0)]);

    let mut bench = alone();
    assert_eq!(kinds(bench.send_rpc(TOOL, write.of_kind(Kind::PING), &[])), [(Kind::NO_CALL, 0)]);
    assert!(bench.device.is_idle());
}

#[test]
fn what_is_not_served_is_rejected() {
    let mut bench = alone();
    for (header, code) in [
        (request(1, 0, Operation(9)), "1c010002"),
        (Header { interface: Uuid::new(1), ..request(2, 0, Operation::READ) }, "1c010003"),
    ] {
        let (answer, body) = bench.send_rpc(TOOL, header, &nameplate_read()).remove(0);
        assert_eq!((answer.kind, body), (Kind::REJECT, hex(code)));
    }
    let fragment = |fragment| Header { flags: Flags::FRAGMENT, fragment, ..request(3, 0, Operation::CONNECT) };
    let answers: Vec<_> = (0..65).map(|number| bench.send_rpc(TOOL, fragment(number), &[0; 1024])[0].0.kind).collect();
    assert_eq!(answers[63..], [Kind::FRAGMENT_ACK, Kind::REJECT]);
}

#[test]
fn the_endpoint_mapper_names_the_device_once() {
    let mut bench = alone();
    for by_interface in [false, true] {
        let (header, body) = lookup(&[0; 20], by_interface);
        let (_, answer) = bench.send_rpc(TOOL, header, &body).remove(0);
        assert_eq!(answer[20..52], hex("00000001 00000001 00000000 00000001 dea000006c9711d1827100010ca1ffff"));
        assert_eq!(answer[64..128], *b"pncan                     pncan                    1 V  0  1  0\0");
        assert!(answer.ends_with(
            &[&hex("0100 08 0200 8894 0100 09 0400")[..], &DEVICE_ADDRESS.octets(), &hex("00 00000000")].concat()
        ));
        let (header, body) = lookup(&answer[..20], by_interface);
        assert_eq!(
            bench.send_rpc(TOOL, header, &body)[0].1,
            [vec![0; 20], hex("00000000 00000001 00000000 00000000 16c9a0d6")].concat()
        );
    }
}

#[test]
fn ten_thousand_look_ups_and_implicit_reads_leave_nothing_behind() {
    let (mut bench, read, (lookup, body)) = (alone(), nameplate_read(), lookup(&[0; 20], false));
    for activity in 0..10_000 {
        assert_eq!(bench.send_rpc(TOOL, Header { activity: Uuid::new(activity), ..lookup }, &body).len(), 1);
        assert_eq!(bench.send_rpc(TOOL, request(activity << 64, 1, Operation::READ_IMPLICIT), &read)[0].1[..4], [0; 4]);
    }
    bench.run(ms(10_000));
    assert!(bench.device.is_idle());
}

proptest! {
    #![proptest_config(crate::testing::seeded(200))]

    /// Each packet of a real start-up is cut short or has bytes changed.
    #[test]
    fn no_damaged_packet_panics_or_wedges_the_device(damage in prop::collection::vec((any::<u16>(), any::<u16>(), any::<u8>(), any::<bool>()), 1..6)) {
        let mut packets: Vec<_> = connected().cable.log.into_iter().filter(|packet| packet.sender == Side::Plc).collect();
        let count = packets.len();
        for (packet, position, value, cuts) in damage {
            let bytes = &mut packets[usize::from(packet) % count].bytes;
            let position = usize::from(position) % bytes.len();
            bytes[position] = value;
            bytes.truncate(if cuts { position + 1 } else { usize::MAX });
        }
        let mut bench = alone();
        for packet in packets {
            bench.cable.send(Packet { time: bench.now, ..packet });
            bench.run(ms(1));
        }
        bench.restart_plc(usual_project());
        bench.cable.log.clear();
        bench.connect();
        prop_assert_eq!(bench.inputs(2), Some(vec![0, 0]));
    }
}
