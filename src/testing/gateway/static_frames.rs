//! The `static-*` modules.

use super::rig::{FD, NOTHING, Rig, SLOW, project_with, rig, rig_with, unconnected};
use super::simulated_bus::Condition;
use crate::device::Mode;
use crate::testing::cable::losing;
use crate::testing::plant::{Plug, ms};

const MARKERS: [Plug; 3] = [
    ("static-11", &[("can-id", 1), ("on-run", 1)]),
    ("static-11", &[("can-id", 2), ("on-stop", 1)]),
    ("static-11", &[("can-id", 3), ("on-disconnect", 1)]),
];

#[test]
fn the_parameters_make_the_frame() {
    let run = ("on-run", 1);
    let mut rig = rig_with(
        FD,
        &[
            ("static-11", &[run, ("can-id", 0x7FF), ("dlc-flags", 2), ("byte-0", 1), ("byte-1", 2), ("byte-2", 3)]),
            ("static-29", &[run, ("can-id", 0x1FFF_FFFF), ("dlc-flags", 0x14)]),
            ("static-11", &[run, ("dlc-flags", 0x91), ("byte-0", 4)]),
            ("static-11-fd", &[run, ("dlc-flags", 0x8F), ("byte-63", 5)]),
            ("static-29-fd", &[run, ("dlc-flags", 0x08), ("byte-7", 6)]),
        ],
    );
    let long = format!("000##1{}05", "00".repeat(63));
    assert_eq!(rig.sent(), ["7FF#0102", "1FFFFFFF#R4", "000##004", &long, "00000000#0000000000000006"]);
}

#[test]
fn run_and_stop_are_marked_each_time_but_a_connect_in_stop_is_not() {
    let mut rig = unconnected(project_with(&[], &MARKERS));
    rig.plc.set_mode(Mode::Stop);
    rig.connect();
    assert_eq!(rig.sent(), NOTHING);
    for mode in [Mode::Run, Mode::Stop, Mode::Run, Mode::Stop] {
        rig.switch_to(mode);
    }
    assert_eq!(rig.sent(), ["001#", "002#", "001#", "002#"]);
}

#[test]
fn every_end_of_a_connection_sends_the_disconnect_frame_alone() {
    let endings: [fn(&mut Rig); 3] =
        [|rig| rig.plc.release(rig.now), |rig| rig.cable.fate = losing(|_| true), |rig| rig.device.shut_down(rig.now)];
    for end in endings {
        for mode in [Mode::Run, Mode::Stop] {
            let mut rig = rig(&[&MARKERS[..], &[("static-11", &[("cycle", 30)])]].concat());
            rig.switch_to(mode);
            rig.sent();
            end(&mut rig);
            rig.run(ms(5));
            rig.cable.fate = losing(|_| true);
            rig.run(ms(100));
            assert_eq!(rig.sent().iter().filter(|frame| *frame != "001#").collect::<Vec<_>>(), ["003#"]);
            assert!(rig.device.application().is_drained());
        }
    }
}

#[test]
fn a_cyclic_static_frame_rests_in_stop() {
    let mut rig = rig(&[("static-11", &[("cycle", 10)])]);
    rig.run(ms(30));
    assert_eq!(rig.sent().len(), 3);
    rig.switch_to(Mode::Stop);
    rig.run(ms(50));
    assert_eq!(rig.sent(), NOTHING);
}

#[test]
fn the_stop_frame_is_the_last_and_what_was_queued_is_counted() {
    let mut rig = rig_with(SLOW, &[MARKERS[1], ("tx-fifo-50", &[])]);
    rig.offer_job(2, 1, 0..50);
    rig.switch_to(Mode::Stop);
    rig.run(ms(500));
    let sent = rig.sent();
    assert_eq!(sent, ["100#00000000", "100#00000001", "100#00000002", "100#00000003", "002#"]);
    assert_eq!(rig.losses().withdrawn, 46);
}

#[test]
fn no_frame_of_a_new_run_overtakes_the_stop_and_run_frames() {
    let stop = MARKERS[1];
    let mut rig = rig_with(SLOW, &[("tx-fifo-1", &[]), stop, stop, stop, stop, stop, stop, stop, stop, MARKERS[0]]);
    rig.run(ms(10));
    rig.sent();
    rig.switch_to(Mode::Stop);
    rig.switch_to(Mode::Run);
    rig.offer_job(1, 1, 0..1);
    rig.run(ms(100));
    assert_eq!(rig.sent(), [vec!["002#"; 8], vec!["001#", "100#00000000"]].concat());
}

#[test]
fn the_run_frame_comes_before_all_else_whatever_its_slot() {
    let modules = [("in-11-1", &[("rtr-at-start", 1)][..]), ("tx-fifo-1", &[]), ("out-11-1", &[]), MARKERS[0]];
    let mut rig = unconnected(project_with(&[], &modules));
    rig.set_outputs(2, &[1, 1]);
    rig.set_outputs(3, &[1]);
    rig.connect();
    let sent = rig.sent();
    assert_eq!((sent[0].as_str(), sent.len()), ("001#", 4));
}

#[test]
fn a_stop_frame_outlasts_a_dead_bus_while_the_plc_stays_stopped() {
    let mut rig = rig(&MARKERS[1..]);
    rig.set_condition(Condition::Cut);
    rig.switch_to(Mode::Stop);
    rig.run(ms(5200));
    rig.set_condition(Condition::Sound);
    assert_eq!(rig.sent(), ["002#"]);
}

#[test]
fn a_stop_frame_that_a_dead_bus_held_back_never_reaches_a_running_machine() {
    for (stop_time, run_time) in [(1100, 100), (100, 1100)] {
        let mut rig = rig(&MARKERS);
        rig.sent();
        rig.set_condition(Condition::Cut);
        rig.switch_to(Mode::Stop);
        rig.run(ms(stop_time));
        rig.switch_to(Mode::Run);
        rig.run(ms(run_time));
        rig.set_condition(Condition::Sound);
        assert_eq!((rig.sent(), rig.losses().withdrawn), (vec!["001#".into()], 1), "{stop_time} ms of STOP");
    }
}

#[test]
fn what_is_abandoned_at_shutdown_never_leaves() {
    let mut rig = rig(&MARKERS[2..]);
    rig.set_condition(Condition::Cut);
    rig.device.shut_down(rig.now);
    rig.cable.fate = losing(|_| true);
    rig.settle();
    rig.device.application_mut().abandon_frames(rig.now);
    rig.run_until(|rig| rig.device.application().is_drained());
    rig.set_condition(Condition::Sound);
    assert_eq!((rig.sent(), rig.losses().withdrawn), (vec![], 1));
}
