//! The records that a program reads and writes.

use std::time::Duration;

use super::rig::{FD, NOTHING, Rig, number_in, numbered, padded, rig, rig_with, structures};
use super::simulated_bus::Condition;
use crate::device::RecordError::{self, *};
use crate::device::{Application, Mode, Record, Slot};
use crate::testing::cable::{Side, losing, perfect};
use crate::testing::plant::ms;
use crate::wire::codec::hex;
use crate::wire::location::Location;
use crate::wire::status::{Service, Status};

pub(super) fn refused_write(error: RecordError) -> Result<(), Status> {
    Err(Status::record(Service::Write, error))
}

fn refused_read(error: RecordError) -> Result<Vec<u8>, Status> {
    Err(Status::record(Service::Read, error))
}

fn with_waiting_frames(count: u32) -> Rig {
    let mut rig = rig_with(FD, &[("bus-status", &[])]);
    rig.write(0, 0x107, &[1]).unwrap();
    rig.hear_all((0..count).map(|number| numbered(7, number)));
    rig
}

fn batch(numbers: std::ops::Range<u32>, size: usize) -> Vec<u8> {
    [vec![numbers.len() as u8], structures(7, numbers, size)].concat()
}

#[test]
fn reads_give_as_many_whole_frames_as_wait_and_fit_up_to_40() {
    for (one, many, size) in [(0x301, 0x302, 14), (0x303, 0x304, 70)] {
        let mut rig = with_waiting_frames(45);
        let answer = |numbers: std::ops::Range<u32>| {
            Ok([vec![0, numbers.len() as u8, 45 - numbers.end as u8, 0], structures(7, numbers, size)].concat())
        };
        assert_eq!(rig.read(0, 0x300, 1), Ok(vec![45]));
        assert_eq!(rig.read(0, one, 4000), answer(0..1));
        assert_eq!(rig.read(0, many, 3 + 3 * size as u32), answer(1..3));
        assert_eq!(rig.read(0, many, 4000), answer(3..43));
        assert_eq!(rig.read(0, many, 4000), answer(43..45));
        assert_eq!(rig.read(0, many, 4000), Ok(vec![0; 4]));
        assert_eq!(rig.read(0, one, 4000), Ok(vec![0; 4 + size]));
    }
}

#[test]
fn a_buffer_that_is_too_small_is_refused_and_takes_nothing_away() {
    let mut rig = with_waiting_frames(1);
    for (index, needed) in [(0x301, 18), (0x302, 18), (0x303, 74), (0x304, 74), (0x31, 32)] {
        for capacity in 1..needed {
            assert_eq!(rig.read(0, index, capacity), refused_read(InvalidRange), "{index:x} into {capacity}");
        }
    }
    assert_eq!((rig.read(0, 0x300, 1), rig.read(0, 0x30, 4)), (Ok(vec![1]), Ok(vec![0, 0, 0, 1])));
}

#[test]
fn classic_reads_pass_over_fd_frames_as_missed() {
    let mut rig = with_waiting_frames(0);
    rig.hear(&["001##1AA", "002#BB"]);
    assert_eq!(rig.read(0, 0x301, 18), Ok(padded("00 01 00 01 00000002 01 01 BB", 18)));
    assert_eq!(rig.losses().fifo_missed, 1);
}

#[test]
fn the_handle_holds_255_frames_and_0x109_clears_it() {
    let mut rig = with_waiting_frames(260);
    assert_eq!(rig.read(0, 0x301, 18).unwrap()[..4], [0, 1, 254, 5]);
    rig.write(0, 0x109, &[]).unwrap();
    assert_eq!((rig.read(0, 0x300, 1), rig.losses().fifo_cleared), (Ok(vec![0]), 254));
}

#[test]
fn any_submodule_serves_the_records_and_other_indexes_are_refused() {
    let mut rig = with_waiting_frames(2);
    for location in [Location::module(Slot(1)), Location::INTERFACE, Location::port(0)] {
        assert_eq!(rig.read_at(location, 0x300, 1), Ok(vec![2]));
        assert_eq!(rig.write_at(location, 0x107, &[2]), Ok(()));
    }
    for index in [0x10, 0x20, 0x101, 0x306] {
        assert_eq!(rig.read(0, index, 100), refused_read(InvalidIndex));
    }
    for index in [0x30, 0x105, 0x300, 0x380] {
        assert_eq!(rig.write(0, index, &[0; 14]), refused_write(InvalidIndex));
    }
}

#[test]
fn a_stranger_can_read_only_what_takes_nothing_away() {
    let mut rig = with_waiting_frames(1);
    for index in [0x30, 0x31, 0x300, 0x301, 0x302, 0x303, 0x304, 0x305, 0x380] {
        let record = Record { slot: Slot(0), index, in_connection: false };
        let outcome = rig.device.application_mut().read_record(rig.now, record, 100, &mut Vec::new());
        assert_eq!(outcome, if [0x30, 0x300, 0x305, 0x380].contains(&index) { Ok(()) } else { Err(AccessDenied) });
    }
    assert_eq!(rig.read(0, 0x300, 1), Ok(vec![1]));
}

#[test]
fn statistics_outlive_a_connection_and_the_handle_does_not() {
    let mut rig = with_waiting_frames(2);
    rig.cable.fate = losing(|_| true);
    rig.run(ms(20));
    rig.cable.fate = perfect();
    rig.connect();
    rig.hear(&["007#"]);
    assert_eq!((rig.read(0, 0x300, 1), rig.read(0, 0x30, 32)), (Ok(vec![0]), Ok(padded("00000003", 32))));
    assert_eq!(rig.read(0, 0x380, 40), Ok(padded("00000000 00000000 00000000 00000002", 40)));
}

/// Which of a few identifiers reach the RX-FIFO and the record handle.
fn enabled_ids(rig: &mut Rig) -> [Vec<u32>; 2] {
    rig.hear(&["100#", "101#", "102#", "7FF#", "00000100#", "00000101#", "1FFFFFFF#"]);
    let counter = rig.good_inputs(1)[0] + 1;
    rig.put(1, &format!("{counter:02x}"));
    [rig.good_inputs(1), rig.read(0, 0x302, 564).unwrap()]
        .map(|answer| answer[4..].chunks(14).take(answer[1].into()).map(number_in).collect())
}

#[test]
fn identifiers_are_added_and_deleted_in_every_mode_for_one_receiver_alone() {
    for (receiver, add) in [(0, 0x20), (1, 0x107)] {
        let mut rig = rig(&[("rx-fifo-10", &[])]);
        let delete = add + 1;
        for (index, data, expected) in [
            (add, "00 00000101", &[0x101][..]),
            (add, "00 20000100 FFFFFFFF", &[0x101, 0x2000_0100]),
            (add, "01", &[0x100, 0x101, 0x102, 0x7FF, 0x2000_0100]),
            (delete, "03 00000100 000007FD", &[0x101, 0x7FF, 0x2000_0100]),
            (delete, "04 00000102 FFFFFFFF", &[0x101, 0x2000_0100]),
            (delete, "01", &[0x2000_0100]),
            (add, "02", &[0x2000_0100, 0x2000_0101, 0x3FFF_FFFF]),
            (delete, "00 20000101", &[0x2000_0100, 0x3FFF_FFFF]),
            (delete, "02", &[]),
            (add, "04 00000100 00000000", &[]),
            (add, "04 00000100 00000002", &[0x100, 0x101]),
            (add, "03 20000001 00000001", &[0x100, 0x101, 0x2000_0101, 0x3FFF_FFFF]),
        ] {
            rig.write(0, index, &hex(data)).unwrap();
            let ids = enabled_ids(&mut rig);
            assert_eq!((&ids[receiver][..], ids[1 - receiver].len()), (expected, 0), "{index:x}: {data}");
        }
    }
}

#[test]
fn a_wrong_change_of_identifiers_is_refused_and_changes_nothing() {
    let mut rig = rig(&[("rx-fifo-10", &[("enable-1", 1), ("can-id-1", 0x101)])]);
    rig.write(0, 0x107, &hex("00 00000101")).unwrap();
    for index in [0x20, 0x21, 0x107, 0x108] {
        for whole in ["00 00000101", "03 00000100 00000000", "04 00000100 00000009"].map(hex) {
            for length in 0..whole.len() {
                assert_eq!(rig.write(0, index, &whole[..length]), refused_write(WrongLength));
            }
        }
        for data in ["05 00000100 00000001", "00 00000800", "03 40000100 00000000", "04 00000900 00000001"] {
            assert_eq!(rig.write(0, index, &hex(data)), refused_write(InvalidParameter), "{data}");
        }
    }
    assert_eq!(enabled_ids(&mut rig), [[0x101], [0x101]]);
}

#[test]
fn the_fifos_identifiers_need_a_fifo() {
    assert_eq!(rig(&[]).write(0, 0x20, &[1]), refused_write(StateConflict));
}

#[test]
fn sends_go_in_order_and_spare_bytes_are_ignored() {
    for (one, many, size) in [(0x101, 0x102, 14), (0x103, 0x104, 70)] {
        let mut rig = rig_with(FD, &[]);
        rig.write(0, one, &structures(7, 0..2, size)).unwrap();
        rig.write(0, many, &batch(1..41, size)).unwrap();
        rig.write(0, many, &[batch(41..42, size), structures(7, 99..100, size)].concat()).unwrap();
        rig.run(ms(20));
        assert_eq!(rig.sent_numbers(), (0..42).collect::<Vec<_>>());
    }
}

#[test]
fn a_wrong_send_is_refused_whole() {
    let mut rig = rig(&[]);
    for (one, many, size) in [(0x101, 0x102, 14), (0x103, 0x104, 70)] {
        for (index, whole) in [(one, structures(7, 0..1, size)), (many, batch(0..2, size))] {
            for length in 0..whole.len() {
                assert_eq!(rig.write(0, index, &whole[..length]), refused_write(WrongLength));
            }
        }
        assert_eq!(rig.write(0, many, &batch(0..41, size)), refused_write(InvalidParameter));
        let second_is_wrong = [vec![2], structures(7, 0..1, size), structures(0x800, 0..1, size)].concat();
        assert_eq!(rig.write(0, many, &second_is_wrong), refused_write(InvalidParameter));
    }
    assert_eq!(rig.write(0, 0x101, &padded("00000001 81", 14)), refused_write(InvalidParameter));
    assert_eq!(rig.write(0, 0x103, &padded("00000001 81", 70)), refused_write(StateConflict), "FD is off");
    rig.switch_to(Mode::Stop);
    assert_eq!(rig.write(0, 0x101, &[0; 14]), refused_write(StateConflict));
    rig.switch_to(Mode::Run);
    assert_eq!(rig.sent(), NOTHING);
}

#[test]
fn a_send_that_does_not_fit_or_has_no_bus_is_busy() {
    let mut rig = rig(&[]);
    rig.set_condition(Condition::Unplugged);
    assert_eq!(rig.write(0, 0x101, &[0; 14]), refused_write(Busy));
    rig.set_condition(Condition::Cut);
    for first in (0..240).step_by(40) {
        rig.write(0, 0x102, &batch(first..first + 40, 14)).unwrap();
    }
    assert_eq!(rig.write(0, 0x102, &batch(240..256, 14)), refused_write(Busy));
    rig.write(0, 0x102, &batch(240..255, 14)).unwrap();
    rig.set_condition(Condition::Sound);
    rig.run(ms(100));
    assert_eq!(rig.sent_numbers(), (0..255).collect::<Vec<_>>());
}

#[test]
fn a_repeated_call_neither_reads_nor_sends_twice() {
    let mut rig = with_waiting_frames(3);
    // Each call arrives twice, and every other answer is lost, so the PLC repeats it too.
    let mut answers = 0;
    rig.cable.fate = Box::new(move |packet| match packet.sender {
        Side::Plc if packet.is_datagram() => vec![Duration::ZERO, ms(3)],
        Side::Device if packet.is_datagram() => {
            answers += 1;
            if answers % 4 == 3 { vec![Duration::ZERO] } else { vec![] }
        }
        _ => vec![Duration::ZERO],
    });
    assert_eq!(rig.read(0, 0x31, 32), Ok(padded("00000003", 32)));
    for number in 0..2 {
        assert_eq!(rig.read(0, 0x301, 18).unwrap()[4..], structures(7, number..number + 1, 14));
    }
    rig.write(0, 0x101, &structures(7, 9..10, 14)).unwrap();
    assert_eq!((rig.read(0, 0x300, 1), rig.sent_numbers()), (Ok(vec![1]), vec![9]));
}
