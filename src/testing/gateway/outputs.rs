//! The `out-*` modules.

use super::inputs::{LENGTHS, counting_frame};
use super::rig::{FD, NOTHING, SLOW, rig, rig_with};
use super::simulated_bus::Condition;
use crate::device::Mode;
use crate::testing::cable::{losing, perfect};
use crate::testing::plant::ms;

#[test]
fn every_output_module_sends_its_frame_once() {
    for bits in [11, 29] {
        for length in LENGTHS {
            let frame = counting_frame(bits, length);
            let values = [("can-id", frame.id().value().into())];
            let ids = ["", "-controlled"].map(|suffix| format!("out-{bits}-{length}{suffix}"));
            let mut rig = rig_with(FD, &ids.each_ref().map(|id| (id.as_str(), &values[..])));
            assert_eq!(rig.sent(), NOTHING);
            rig.set_outputs(1, frame.data());
            rig.set_outputs(2, &[&[1], frame.data()].concat());
            rig.run(ms(10));
            assert_eq!((rig.sent_frames(), rig.good_inputs(2)), (vec![frame, frame], vec![1]));
        }
    }
}

#[test]
fn format_fd_and_no_brs_shape_the_frame() {
    let mut rig = rig_with(
        FD,
        &[
            ("out-11-3", &[("format", 0x80)]),
            ("out-11-1", &[("fd", 1)]),
            ("out-11-1", &[("fd", 1), ("no-brs", 1)]),
            ("out-11-1", &[("no-brs", 1)]),
            ("out-11-2-controlled", &[("format", 0x80)]),
        ],
    );
    for (slot, data) in (1..).zip(["010203", "04", "05", "06", "010708"]) {
        rig.put(slot, data);
    }
    assert_eq!(rig.sent(), ["000#020103", "000##104", "000##005", "000#06", "000#0807"]);
}

#[test]
fn only_a_change_is_sent() {
    let mut rig = rig(&[("out-11-1", &[])]);
    for data in ["00", "01", "01", "00"] {
        rig.put(1, data);
    }
    assert_eq!(rig.sent(), ["000#01", "000#00"]);
}

#[test]
fn on_a_slow_bus_the_newest_value_replaces_the_waiting_one() {
    let mut rig = rig_with(SLOW, &[("out-11-1", &[])]);
    for value in 1..=100 {
        rig.set_outputs(1, &[value]);
        rig.run(ms(1));
    }
    rig.run(ms(50));
    let values: Vec<_> = rig.sent_frames().iter().map(|frame| frame.data()[0]).collect();
    assert!(values.is_sorted_by(|a, b| a < b) && values.len() < 30, "{values:?}");
    assert_eq!(values.last(), Some(&100));
    assert_eq!(values.len() as u64 + rig.losses().replaced, 100);
}

#[test]
fn a_cycle_keeps_its_grid_and_cyclic_only_ignores_changes() {
    let mut rig = rig(&[
        ("out-11-1", &[("can-id", 1), ("cycle", 20)]),
        ("out-11-1", &[("can-id", 2), ("cycle", 20), ("cyclic-only", 1)]),
        ("out-11-1", &[("can-id", 3), ("cyclic-only", 1)]),
    ]);
    for slot in 1..=3 {
        rig.set_outputs(slot, &[7]);
    }
    rig.run(ms(60));
    let times: Vec<_> = rig.bus().accepted.iter().map(|&(time, _)| time).collect();
    assert_eq!(rig.sent(), ["001#07", "001#07", "002#07", "001#07", "002#07", "001#07", "002#07"]);
    assert_eq!([times[3] - times[1], times[5] - times[3]], [ms(20); 2]);
}

#[test]
fn modules_may_share_an_identifier_and_a_cycle_of_one_millisecond() {
    let mut rig = rig(&[("out-11-1", &[("cycle", 1)]), ("out-11-2", &[("cycle", 1)])]);
    rig.sent();
    rig.run(ms(10));
    let sent = rig.sent();
    assert_eq!(["000#00", "000#0000"].map(|frame| sent.iter().filter(|sent| *sent == frame).count()), [10, 10]);
}

#[test]
fn a_controlled_output_sends_once_per_step_and_counts_through_255() {
    let mut rig = rig(&[("out-11-1-controlled", &[])]);
    rig.put(1, "00 55");
    assert_eq!(rig.sent(), NOTHING);
    for counter in [1, 254, 255, 0] {
        rig.put(1, &format!("{counter:02x} 55"));
        assert_eq!((rig.sent(), rig.good_inputs(1)), (vec!["000#55".into()], vec![counter]));
    }
}

#[test]
fn a_controlled_output_is_answered_when_its_frame_has_been_on_the_bus() {
    let mut rig = rig(&[("out-11-1-controlled", &[])]);
    rig.set_condition(Condition::Cut);
    rig.put(1, "01 55");
    assert_eq!(rig.good_inputs(1), [0]);
    rig.set_condition(Condition::Sound);
    assert_eq!((rig.sent(), rig.good_inputs(1)), (vec!["000#55".into()], vec![1]));
}

#[test]
fn steps_that_do_not_wait_are_sent_unmerged_or_counted() {
    let mut rig = rig(&[("out-11-1-controlled", &[])]);
    rig.set_condition(Condition::Cut);
    for step in 1..=7 {
        rig.put(1, &format!("{step:02x} {step:02x}"));
    }
    rig.set_condition(Condition::Sound);
    assert_eq!(rig.sent(), ["000#01", "000#02", "000#03", "000#04", "000#07"]);
    assert_eq!((rig.losses().overtaken, rig.good_inputs(1)), (2, vec![7]));
}

#[test]
fn a_cyclic_only_controlled_output_answers_at_once() {
    let mut rig = rig(&[("out-11-1-controlled", &[("cycle", 30), ("cyclic-only", 1)])]);
    rig.put(1, "01 55");
    assert_eq!((rig.sent(), rig.good_inputs(1)), (vec![], vec![1]));
    rig.run(ms(30));
    assert_eq!(rig.sent(), ["000#55"]);
}

#[test]
fn a_module_with_a_bad_iops_sends_nothing_and_repeats_nothing_afterwards() {
    let mut rig = rig(&[("out-11-1", &[]), ("out-11-1-controlled", &[("can-id", 2)]), ("out-11-2", &[("cycle", 50)])]);
    rig.put(1, "01");
    rig.put(2, "01 02");
    assert_eq!(rig.sent(), ["000#01", "002#02"]);
    for slot in 1..=3 {
        rig.set_iops(slot, false);
    }
    rig.put(1, "09");
    rig.put(2, "02 09");
    rig.run(ms(100));
    rig.put(1, "01");
    rig.put(2, "01 02");
    for slot in 1..=3 {
        rig.set_iops(slot, true);
    }
    assert_eq!((rig.sent(), rig.good_inputs(2)), (vec![], vec![1]));
    rig.run(ms(50));
    assert_eq!(rig.sent(), ["000#0000"]);
}

#[test]
fn a_job_that_a_bad_iops_took_back_is_sent_once_when_it_is_good_again() {
    let mut rig = rig(&[("out-11-1-controlled", &[])]);
    rig.set_condition(Condition::Cut);
    rig.put(1, "01 55");
    rig.set_iops(1, false);
    rig.run(ms(60));
    rig.set_condition(Condition::Sound);
    assert_eq!((rig.sent(), rig.good_inputs(1)), (vec![], vec![0]));
    rig.set_iops(1, true);
    assert_eq!((rig.sent(), rig.good_inputs(1)), (vec!["000#55".into()], vec![1]));
}

#[test]
fn stop_and_run_trigger_nothing_but_a_real_change() {
    let mut rig = rig(&[("out-11-1", &[]), ("out-11-1", &[("can-id", 2)]), ("out-11-1-controlled", &[("can-id", 3)])]);
    for (slot, data) in (1..).zip(["01", "02", "0503"]) {
        rig.put(slot, data);
    }
    rig.sent();
    rig.switch_to(Mode::Stop);
    rig.put(2, "00");
    rig.put(3, "0000");
    assert_eq!(rig.sent(), NOTHING);
    rig.switch_to(Mode::Run);
    assert_eq!((rig.sent(), rig.good_inputs(3)), (vec!["002#00".into()], vec![0]));
}

#[test]
fn a_restarted_program_finds_every_in_counter_at_zero_in_its_first_scan() {
    let mut rig = rig(&[
        ("out-11-1-controlled", &[]),
        ("tx-fifo-1", &[]),
        ("rx-fifo-1", &[("all-11", 1)]),
        ("window-out", &[]),
        ("window-in", &[]),
    ]);
    let fresh = [1, 2, 3, 5].map(|slot| rig.good_inputs(slot));
    rig.put(4, "00010000 0000000000000000 00 01 00 04");
    rig.hear(&["001#11"]);
    rig.put(4, "00000000 0000000000000000 00 02 00 00");
    for slot in 1..=3 {
        rig.put(slot, "01");
    }
    rig.switch_to(Mode::Stop);
    assert_eq!([1, 2, 3, 5].map(|slot| rig.good_inputs(slot)), fresh);
    assert_eq!(rig.losses().fifo_cleared, 2, "the program may not have seen these two answers");
}

#[test]
fn a_value_that_stop_took_back_is_sent_if_the_plc_still_wants_it() {
    for stop_time in [0, 100] {
        for (after_stop, expected) in [("02", vec!["000#02"]), ("01", vec![])] {
            let mut rig = rig(&[("out-11-1", &[])]);
            rig.put(1, "01");
            rig.sent();
            rig.set_condition(Condition::Cut);
            rig.put(1, "02");
            rig.switch_to(Mode::Stop);
            rig.put(1, after_stop);
            rig.run(ms(stop_time));
            rig.switch_to(Mode::Run);
            rig.run(ms(100));
            rig.set_condition(Condition::Sound);
            assert_eq!(rig.sent(), expected, "{after_stop} after {stop_time} ms");
        }
    }
}

#[test]
fn a_new_connection_starts_from_zeros_and_from_counter_zero() {
    let mut rig = rig(&[("out-11-1", &[]), ("out-11-1-controlled", &[("can-id", 2)])]);
    rig.put(1, "01");
    rig.put(2, "05 02");
    rig.sent();
    rig.cable.fate = losing(|_| true);
    rig.run(ms(20));
    rig.cable.fate = perfect();
    rig.connect();
    assert_eq!((rig.sent(), rig.good_inputs(2)), (vec!["000#01".into(), "002#02".into()], vec![5]));
}
