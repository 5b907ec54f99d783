//! The alarm transport, and diagnoses.

use super::*;
use crate::controller;
use crate::testing::cable::{losing, unreliable};
use crate::testing::plant::{DEVICE_MAC, PLC_MAC, ms};
use crate::wire::alarm::{Alarm, AlarmId, AlarmType, Kind, Pdu, Priority};
use crate::wire::codec::{emitted, hex};
use crate::wire::diagnosis::Change;
use crate::wire::location::Location;

/// The kind and both sequence numbers of each frame that one side has sent on a priority.
fn transport(bench: &Bench, sender: Side, priority: Priority) -> Vec<(Kind, u16, u16)> {
    let pdus = bench
        .frames(sender)
        .filter(|(_, _, id, _)| *id == priority.frame_id())
        .map(|(.., rest)| Pdu::parse(rest).unwrap());
    pdus.map(|pdu| (pdu.kind, pdu.send_sequence, pdu.ack_sequence)).collect()
}

fn heard(bench: &Bench) -> Vec<(u16, u16, Change)> {
    let diagnosis = |event: &controller::Event| match event {
        controller::Event::Diagnosis(diagnosis, change) => {
            Some((diagnosis.location.slot.0, diagnosis.error.0, *change))
        }
        _ => None,
    };
    bench.plc_events.iter().filter_map(diagnosis).collect()
}

/// A frame from the PLC's address that our controller would not send.
fn inject(bench: &mut Bench, priority: Priority, kind: Kind, send_sequence: u16, data: &[u8]) {
    let pdu = Pdu { destination: 0, source: 1, kind, send_sequence, ack_sequence: 0xFFFE, data };
    let frame =
        emitted(|out| ethernet::Header::profinet(DEVICE_MAC, PLC_MAC, None).emit(out, |out| pdu.emit(out, priority)));
    bench.device.handle_frame(bench.now, 0, &frame);
    bench.turn();
}

fn notification(priority: Priority) -> Vec<u8> {
    let id = AlarmId { kind: AlarmType(2), api: 0, location: Location::INTERFACE, specifier: 0 };
    emitted(|out| Alarm::Notification { id, module_ident: 1, submodule_ident: 1, item: &[] }.emit(out, priority))
}

#[test]
fn one_alarm_is_four_frames_and_the_next_waits_for_its_acknowledgement() {
    let mut bench = connected();
    bench.probe().diagnoses.extend([(2, 6, true), (2, 9, true), (2, 6, false), (2, 9, false)]);
    bench.run(ms(10));
    let (data, ack) = (Kind::DATA, Kind::ACK);
    assert_eq!(
        transport(&bench, Side::Device, Priority::Low)[..5],
        [(data, 0xFFFF, 0xFFFE), (ack, 0xFFFF, 0xFFFF), (data, 0, 0xFFFF), (ack, 0, 0), (data, 1, 0)]
    );
    let alarms: Vec<_> = bench
        .frames(Side::Device)
        .filter_map(|(_, _, id, rest)| Pdu::parse(rest).ok().filter(|pdu| id == FrameId::ALARM_LOW && pdu.kind == data))
        .collect();
    let expected = [
        ("0001", "a800", "6800 0006"),
        ("0001", "a801", "6800 0009"),
        ("0001", "a802", "7800 0006"),
        ("000c", "0003", "7000 0009"),
    ];
    let expected = expected.map(|(kind, specifier, item)| {
        hex(&format!("0002 001e 0100 {kind} 00000000 0002 0001 00010002 00000001 {specifier} 8000 8000 {item}"))
    });
    assert_eq!(alarms.iter().map(|pdu| pdu.data).collect::<Vec<_>>(), expected);
}

#[test]
fn a_diagnosis_shows_in_the_data_status_and_in_the_records_of_its_scope() {
    let mut bench = connected();
    let status = |bench: &Bench| {
        bench.frames(Side::Device).rfind(|(_, _, id, _)| id.is_cyclic()).map(|(.., rest)| rest[rest.len() - 2])
    };
    bench.probe().diagnoses.extend([(2, 6, true), (3, 9, true)]);
    bench.run(ms(5));
    let [second, third] = [("0002", "0006"), ("0003", "0009")]
        .map(|(slot, error)| hex(&format!("0010 0016 0101 00000000 {slot} 0001 8000 0800 8000 8000 6800 {error}")));
    for index in [0x800A, 0x800B, 0x800C, 0xC00A, 0xC00B, 0xC00C] {
        assert_eq!(
            [1, 2, 3].map(|slot| bench.read(slot, index, 4096).unwrap()),
            [vec![], second.clone(), third.clone()]
        );
    }
    for index in [0xE00A, 0xE00B, 0xE00C, 0xF00A, 0xF00B, 0xF00C, 0xF80C] {
        assert_eq!(bench.read(0, index, 4096), Ok([&second[..], &third].concat()));
    }
    assert_eq!(status(&bench), Some(0x15));
    bench.probe().diagnoses.extend([(2, 6, false), (3, 9, false)]);
    bench.run(ms(5));
    assert_eq!((status(&bench), bench.read(0, 0xF80C, 4096)), (Some(0x35), Ok(vec![])));
}

#[test]
fn an_alarm_is_repeated_as_negotiated_and_then_ends_the_connection() {
    let mut bench = connected();
    bench.cable.fate = losing(|packet| packet.sender == Side::Plc && packet.bytes[18] == 0xFE);
    bench.probe().diagnoses.push((2, 6, true));
    bench.run_until(|bench| !bench.endings().is_empty());
    let times: Vec<_> = bench
        .frames(Side::Device)
        .filter(|(_, _, id, _)| *id == FrameId::ALARM_LOW)
        .map(|(packet, ..)| packet.time)
        .collect();
    assert_eq!(times.windows(2).map(|pair| pair[1] - pair[0]).collect::<Vec<_>>(), [ms(100); 4]);
    assert_eq!((bench.aborts(), heard(&bench).len()), (vec!["CF 81 47 02".into()], 1));
}

#[test]
fn alarms_arrive_once_and_in_order_over_a_bad_network_and_across_the_wrap_of_the_specifier() {
    let mut bench = bench_with(Project { reduction_ratio: 32, watchdog_factor: 50, ..usual_project() });
    bench.connect();
    bench.cable.fate = unreliable(1, 2, ms(20));
    let mut expected = Vec::new();
    for round in 0..350 {
        for (present, change) in [(true, Change::Appears), (false, Change::Disappears)] {
            bench.probe().diagnoses.extend([1, 2, 3].map(|slot| (slot, 0x100 + round, present)));
            expected.extend([1, 2, 3].map(|slot| (slot, 0x100 + round, change)));
        }
        bench.run_until(|bench| bench.plc_events.len() > expected.len());
    }
    assert_eq!((heard(&bench), bench.endings()), (expected, vec![]));
}

#[test]
fn each_priority_counts_by_itself_and_delivers_a_repeated_frame_once() {
    let mut bench = connected();
    bench.cable.fate = losing(|packet| packet.sender == Side::Device && matches!(packet.bytes[18], 0xFC | 0xFE));
    for priority in Priority::BOTH {
        for sequence in [0xFFFF, 0xFFFF, 5] {
            inject(&mut bench, priority, Kind::DATA, sequence, &notification(priority));
        }
        // Stray ones are ignored.
        inject(&mut bench, priority, Kind::NACK, 0xFFFF, &[]);
        inject(&mut bench, priority, Kind::ACK, 0xFFFF, &[]);
        let answers = [
            (Kind::ACK, 0xFFFE, 0xFFFF),
            (Kind::DATA, 0xFFFF, 0xFFFF),
            (Kind::ACK, 0xFFFF, 0xFFFF),
            (Kind::NACK, 0xFFFF, 0xFFFF),
        ];
        assert_eq!(transport(&bench, Side::Device, priority), answers);
    }
    assert_eq!(
        bench.frames(Side::Device).find(|(_, _, id, _)| *id == FrameId::ALARM_HIGH).unwrap().1.tag,
        Some(0xC000)
    );
}

#[test]
fn six_alarms_back_to_back_are_all_acknowledged() {
    let mut bench = connected();
    for sequence in [0xFFFF, 0, 1, 2, 3, 4] {
        inject(&mut bench, Priority::High, Kind::DATA, sequence, &notification(Priority::High));
    }
    bench.run(ms(1000));
    let answers = transport(&bench, Side::Device, Priority::High);
    let numbers = |kind| {
        answers
            .iter()
            .filter(|answer| answer.0 == kind)
            .map(|&(_, sent, acked)| if kind == Kind::DATA { sent } else { acked })
            .collect::<Vec<_>>()
    };
    assert_eq!([numbers(Kind::ACK), numbers(Kind::DATA)], [[0xFFFF, 0, 1, 2, 3, 4]; 2]);
    assert_eq!(bench.endings(), []);
}

#[test]
fn the_controllers_abort_ends_the_connection_with_its_reason_in_words() {
    let mut bench = connected();
    inject(&mut bench, Priority::Low, Kind::ERROR, 0xFFFE, &hex("cf81fd11"));
    assert_eq!(
        bench.endings()[0].to_string(),
        "the controller aborted it: the connection was removed, as by a configuration download (CF 81 FD 11)"
    );
    assert_eq!((bench.aborts().len(), bench.probe().mode), (0, None));
}

#[test]
fn a_frame_that_holds_no_alarm_ends_the_connection() {
    let mut bench = connected();
    inject(&mut bench, Priority::High, Kind::DATA, 0xFFFF, &hex("0009 0004 0100 0000"));
    assert_eq!(bench.aborts(), ["CF 81 42 01"]);
}
