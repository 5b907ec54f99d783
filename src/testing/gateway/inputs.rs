//! The `in-*` modules.

use super::rig::{FD, NOTHING, padded, rig, rig_with};
use crate::can::{BusEvent, Frame, Id, Kind};
use crate::device::Mode;
use crate::testing::plant::ms;
use crate::wire::codec::hex;

pub(super) const LENGTHS: [u8; 15] = [1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];

/// A frame with the highest identifier of its width, and the data 1, 2, 3 and so on.
pub(super) fn counting_frame(bits: u8, length: u8) -> Frame {
    let kind = if length > 8 { Kind::Fd { bit_rate_switch: true } } else { Kind::Classic };
    Frame::new(Id::truncated(u32::MAX, bits == 29), kind, &(1..=length).collect::<Vec<_>>()).unwrap()
}

#[test]
fn every_input_module_holds_its_frame_behind_its_prefix() {
    for bits in [11, 29] {
        for length in LENGTHS {
            let frame = counting_frame(bits, length);
            let values = [("can-id", frame.id().value().into())];
            let ids = ["", "-counter", "-timestamp"].map(|suffix| format!("in-{bits}-{length}{suffix}"));
            let mut rig = rig_with(FD, &ids.each_ref().map(|id| (id.as_str(), &values[..])));
            assert_eq!(rig.good_inputs(1), vec![0; length.into()]);
            rig.hear_all([frame, frame]);
            let time = rig.bus().wire[1].time.since_origin().as_millis() as u32;
            assert_eq!(rig.good_inputs(1), frame.data());
            assert_eq!(rig.good_inputs(2), [&[0, 2], frame.data()].concat());
            assert_eq!(rig.good_inputs(3), [&time.to_be_bytes(), frame.data()].concat());
        }
    }
}

#[test]
fn timestamps_and_their_record_tick_at_the_chosen_resolution() {
    for tick in [1000, 100, 10, 1] {
        let mut rig = rig_with(&[("timestamp-resolution", tick)], &[("in-11-1-timestamp", &[])]);
        rig.hear(&["000#07"]);
        let ticks = (rig.bus().wire[0].time.since_origin().as_micros() as u64 / tick) as u32;
        assert_eq!(rig.good_inputs(1)[..4], ticks.to_be_bytes());
        let before = rig.now.since_origin().as_micros() as u64 / tick;
        let read = u32::from_be_bytes(rig.read(0, 0x305, 4).unwrap().try_into().unwrap());
        assert!((before..=rig.now.since_origin().as_micros() as u64 / tick).contains(&read.into()));
    }
}

#[test]
fn the_counter_wraps() {
    let mut rig = rig(&[("in-11-1-counter", &[])]);
    let event = BusEvent::Received("000#01".parse().unwrap());
    for _ in 0..65_539 {
        rig.bus().report(event);
        rig.device.application_mut().receive(rig.now, &mut rig.surroundings);
    }
    rig.settle();
    assert_eq!(rig.good_inputs(1), [0, 3, 1]);
}

#[test]
fn a_short_frame_overwrites_the_first_bytes_before_the_swap_and_a_long_one_is_cut() {
    let mut rig = rig(&[("in-11-4", &[]), ("in-11-4-counter", &[("format", 0xE0)])]);
    rig.hear(&["000#0102030405060708"]);
    assert_eq!((rig.good_inputs(1), rig.good_inputs(2)), (hex("01020304"), hex("0001 04030201")));
    rig.hear(&["000#AA", "000#"]);
    assert_eq!((rig.good_inputs(1), rig.good_inputs(2)), (hex("AA020304"), hex("0003 040302AA")));
}

#[test]
fn the_format_of_a_long_module_starts_at_bit_63() {
    let mut rig = rig_with(FD, &[("in-11-12", &[("format", 0x80F0 << 48)])]);
    rig.hear(&["000##10102030405060708090A0B0C"]);
    assert_eq!(rig.good_inputs(1), hex("0201 030405060708 0C0B0A09"));
}

#[test]
fn width_and_kind_must_match_and_remote_frames_change_nothing() {
    let id = ("can-id", 0x123);
    let mut rig =
        rig_with(FD, &[("in-11-1-counter", &[id]), ("in-29-1-counter", &[id]), ("in-11-1-counter", &[id, ("fd", 1)])]);
    rig.hear(&["123#01", "00000123#02", "123##003", "123#R1", "00000123#R1", "124#04", "00000123##105"]);
    assert_eq!([1, 2, 3].map(|slot| rig.good_inputs(slot)), [[0, 1, 1], [0, 1, 2], [0, 1, 3]]);
}

#[test]
fn the_mask_counts_only_with_the_filter_on() {
    let (id, mask) = (("can-id", 0x0CF0_0400), ("filter-mask", 0x03FF_FF00));
    let mut rig = rig(&[("in-29-1-counter", &[id, mask, ("filter", 1)]), ("in-29-1-counter", &[id, mask])]);
    rig.hear(&["0CF00400#01", "18F00417#02", "0CF00500#03"]);
    assert_eq!([1, 2].map(|slot| rig.good_inputs(slot)), [[0, 2, 2], [0, 1, 1]]);
}

#[test]
fn every_receiver_gets_a_frame_of_another_node_and_none_gets_the_gateways_own() {
    let mut rig = rig(&[
        ("in-11-1", &[]),
        ("in-11-1", &[("filter", 1), ("filter-mask", 0)]),
        ("rx-fifo-5", &[("all-11", 1)]),
        ("out-11-1", &[]),
        ("window-in", &[]),
        ("window-out", &[]),
    ]);
    rig.write(0, 0x107, &[1]).unwrap();
    rig.put(6, "00000000 0000000000000000 00 01 00 04");
    rig.hear(&["000#11"]);
    rig.put(4, "22");
    assert_eq!(rig.sent(), ["000#22"]);
    rig.put(3, "01");
    rig.put(6, "00000000 0000000000000000 00 02 00 00");
    assert_eq!([1, 2].map(|slot| rig.good_inputs(slot)), [[0x11], [0x11]]);
    assert_eq!(rig.good_inputs(3), padded("01 01 00 00 00000000 01 01 11", 74));
    assert_eq!(rig.good_inputs(5), hex("00000000 1100000000000000 01 02 00 04"));
    assert_eq!(rig.read(0, 0x302, 564), Ok(padded("00 01 00 00 00000000 01 01 11", 18)));
}

#[test]
fn remote_frames_go_at_each_run_and_cyclically_but_never_in_stop_or_for_fd() {
    let mut rig = rig_with(
        FD,
        &[
            ("in-11-3", &[("can-id", 1), ("rtr-at-start", 1)]),
            ("in-29-8", &[("can-id", 2), ("rtr-cycle", 20)]),
            ("in-11-8", &[("fd", 1), ("rtr-at-start", 1), ("rtr-cycle", 1)]),
        ],
    );
    rig.run(ms(40));
    assert_eq!(rig.sent(), ["001#R3", "00000002#R8", "00000002#R8"]);
    rig.switch_to(Mode::Stop);
    rig.run(ms(50));
    assert_eq!(rig.sent(), NOTHING);
    rig.switch_to(Mode::Run);
    rig.run(ms(20));
    assert_eq!(rig.sent(), ["001#R3", "00000002#R8"]);
}

#[test]
fn inputs_go_on_in_stop() {
    let mut rig = rig(&[("in-11-1", &[])]);
    rig.switch_to(Mode::Stop);
    rig.hear(&["000#09"]);
    assert_eq!(rig.good_inputs(1), [9]);
}

#[test]
fn a_timeout_turns_one_input_bad_until_its_next_frame() {
    let mut rig = rig(&[("in-11-1", &[("timeout", 50)]), ("in-11-1", &[])]);
    for _ in 0..3 {
        rig.run(ms(35));
        assert_eq!(rig.standing_diagnoses(), []);
        rig.hear(&["000#01"]);
    }
    rig.hear(&["000#R1"]);
    rig.run(ms(43));
    assert_eq!((rig.inputs(1), rig.inputs(2)), (None, Some(vec![1])));
    assert_eq!(rig.standing_diagnoses(), [(1, 0x120)]);
    rig.hear(&["000#02"]);
    assert_eq!((rig.good_inputs(1), rig.standing_diagnoses()), (vec![2], vec![]));
}

#[test]
fn a_node_that_never_speaks_times_out() {
    let mut rig = rig(&[("in-11-1", &[("timeout", 20)])]);
    rig.run(ms(20));
    assert_eq!((rig.inputs(1), rig.standing_diagnoses()), (None, vec![(1, 0x120)]));
}
