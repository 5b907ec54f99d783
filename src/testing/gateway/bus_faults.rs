//! A CAN bus or an interface that fails, while PROFINET stays up.

use super::records::refused_write;
use super::rig::{FD, NOTHING, Rig, numbered, padded, project_with, rig, rig_with, structures, unconnected};
use super::simulated_bus::Condition;
use crate::can::{BusEvent, BusState, Request};
use crate::device::{Mode, RecordError};
use crate::testing::plant::{Plug, ms};

const LINE_BREAK: (u16, u16) = (0, 6);
const NOT_SENT: (u16, u16) = (0, 0x111);
const MODULES: [Plug; 5] = [
    ("bus-status", &[]),
    ("tx-fifo-10", &[]),
    ("out-11-1", &[("can-id", 3)]),
    ("out-11-1-controlled", &[("can-id", 4)]),
    ("in-11-1", &[]),
];

fn status_and_diagnoses(rig: &mut Rig) -> (u8, Vec<(u16, u16)>) {
    (rig.good_inputs(1)[0], rig.standing_diagnoses())
}

#[test]
fn each_state_shows_and_raises_a_line_break_from_the_alarm_level_on() {
    for level in [0, 0x40, 0x80, 0xC0] {
        let mut rig = rig_with(&[("alarm-level", level)], &MODULES);
        for (state, value) in
            [(BusState::Warning, 0x40), (BusState::Passive, 0x80), (BusState::Off, 0xC0), (BusState::Active, 0)]
        {
            rig.bus().report(BusEvent::State(state));
            rig.settle();
            let diagnoses = if level != 0 && u64::from(value) >= level { vec![LINE_BREAK] } else { vec![] };
            assert_eq!(status_and_diagnoses(&mut rig), (value, diagnoses));
            assert!(rig.inputs(5).is_some());
        }
    }
}

#[test]
fn back_pressure_lets_a_burst_through_whole_without_a_busy_loop() {
    let mut rig = rig(&[("tx-fifo-100", &[])]);
    rig.bus().queue_limit = Some(0);
    for (counter, numbers) in (1..).zip([0..100, 100..200, 200..255]) {
        rig.offer_job(1, counter, numbers);
    }
    assert!((1..=15).contains(&rig.bus().busy_answers), "one try per millisecond");
    rig.bus().queue_limit = Some(1);
    rig.run(ms(100));
    assert_eq!((rig.sent_numbers(), rig.losses()), ((0..255).collect(), Default::default()));
}

#[test]
fn a_fault_of_less_than_5_s_loses_and_repeats_nothing() {
    for condition in [Condition::Cut, Condition::Shorted] {
        let mut rig = rig(&MODULES);
        rig.set_condition(condition);
        rig.offer_job(2, 1, 0..10);
        rig.run(ms(2000));
        assert_eq!(rig.standing_diagnoses(), [LINE_BREAK]);
        rig.set_condition(Condition::Sound);
        rig.run(ms(2000));
        assert_eq!((rig.sent_numbers(), rig.losses()), ((0..10).collect(), Default::default()), "{condition:?}");
        assert_eq!(status_and_diagnoses(&mut rig), (0, vec![]));
    }
}

#[test]
fn a_flush_on_a_stalled_bus_leaves_no_gap_in_the_fifo() {
    let mut rig = rig(&MODULES);
    rig.set_condition(Condition::Cut);
    rig.put(3, "01");
    rig.offer_job(2, 1, 0..10);
    rig.run(ms(1100));
    rig.set_iops(3, false);
    rig.run(ms(100));
    rig.set_condition(Condition::Sound);
    assert_eq!(rig.sent_numbers(), (0..10).collect::<Vec<_>>());
}

#[test]
fn a_silent_bus_is_stalled_after_1_s() {
    let mut rig = rig(&MODULES);
    rig.set_condition(Condition::Cut);
    rig.put(3, "01");
    rig.run(ms(990));
    assert_eq!(status_and_diagnoses(&mut rig), (0, vec![]));
    rig.run(ms(10));
    assert_eq!(status_and_diagnoses(&mut rig), (0x80, vec![LINE_BREAK]));
}

#[test]
fn after_5_s_acknowledged_frames_expire_while_values_and_open_jobs_stay() {
    for condition in [Condition::Cut, Condition::Shorted] {
        let mut rig = rig(&MODULES);
        rig.set_condition(Condition::Cut);
        rig.offer_job(2, 1, 0..10);
        rig.write(0, 0x101, &[0; 14]).unwrap();
        rig.put(4, "01 44");
        rig.set_condition(condition);
        for value in ["01", "02"] {
            rig.put(3, value);
        }
        rig.run(ms(4900));
        assert_eq!(rig.losses().expired, 0);
        assert_eq!(rig.write(0, 0x101, &[0; 14]), refused_write(RecordError::Busy));
        rig.offer_job(2, 2, 10..12);
        rig.run(ms(1300));
        assert_eq!((rig.losses().expired, rig.standing_diagnoses()), (11, vec![LINE_BREAK, NOT_SENT]), "{condition:?}");
        assert_eq!([2, 4].map(|slot| rig.good_inputs(slot)), [[1], [0]]);
        rig.set_condition(Condition::Sound);
        rig.run_until(|rig| rig.good_inputs(2) == [2] && rig.device.application().is_drained());
        rig.settle();
        let mut sent = rig.sent();
        sent.sort();
        assert_eq!(sent, ["003#02", "004#44", "100#0000000A", "100#0000000B"]);
        assert_eq!((status_and_diagnoses(&mut rig), rig.good_inputs(4)), ((0, vec![]), vec![1]));
    }
}

#[test]
fn a_frame_from_another_node_ends_a_stall_when_nothing_waits() {
    let mut rig = rig(&MODULES);
    rig.set_condition(Condition::Cut);
    rig.put(3, "01");
    rig.run(ms(1000));
    rig.switch_to(Mode::Stop);
    rig.run(ms(100));
    rig.set_condition(Condition::Sound);
    assert_eq!(status_and_diagnoses(&mut rig), (0x80, vec![LINE_BREAK]));
    rig.hear(&["000#"]);
    assert_eq!((status_and_diagnoses(&mut rig), rig.sent()), ((0, vec![]), vec![]));
}

#[test]
fn bus_off_is_left_with_a_growing_pause() {
    let mut rig = rig(&MODULES);
    rig.set_condition(Condition::Shorted);
    rig.put(3, "01");
    assert_eq!(status_and_diagnoses(&mut rig), (0xC0, vec![LINE_BREAK]));
    rig.run(ms(12_000));
    let mut times = vec![rig.bus().accepted[0].0];
    times.extend(rig.bus().requests.iter().filter(|(_, request)| *request == Request::Recover).map(|&(time, _)| time));
    let tenths: Vec<_> = times.windows(2).map(|pair| (pair[1] - pair[0]).as_millis() / 100).collect();
    assert_eq!(tenths, [5, 10, 20, 40, 40]);
}

#[test]
fn a_lost_interface_is_a_line_break_at_any_alarm_level_and_turns_inputs_bad() {
    let mut rig = unconnected(project_with(&[("alarm-level", 0)], &MODULES));
    rig.bus().set_condition(Condition::Unplugged);
    rig.connect();
    for counter in 1..=2 {
        assert_eq!((status_and_diagnoses(&mut rig), rig.inputs(5)), ((0xC0, vec![LINE_BREAK]), None));
        rig.offer_job(2, counter, 7..8);
        assert_eq!(rig.good_inputs(2), [counter - 1]);
        rig.set_condition(Condition::Sound);
        assert_eq!((status_and_diagnoses(&mut rig), rig.inputs(5)), ((0, vec![]), Some(vec![0])));
        assert_eq!((rig.sent_numbers(), rig.good_inputs(2)), (vec![7], vec![counter]));
        rig.set_condition(Condition::Unplugged);
    }
}

#[test]
fn frames_that_may_have_left_are_counted_and_never_offered_again() {
    let mut rig = rig(&MODULES);
    rig.set_condition(Condition::Cut);
    rig.put(4, "01 44");
    rig.offer_job(2, 1, 0..10);
    rig.set_condition(Condition::Unplugged);
    rig.set_condition(Condition::Sound);
    assert_eq!((rig.sent_numbers(), rig.losses().unconfirmed), ((3..10).collect(), 4));
    assert_eq!((rig.good_inputs(4), rig.standing_diagnoses()), (vec![1], vec![NOT_SENT]));
    rig.run(ms(1000));
    assert_eq!(rig.standing_diagnoses(), []);
}

#[test]
fn a_refused_bit_rate_is_a_diagnosis_and_nothing_is_sent() {
    let mut rig = unconnected(project_with(&[], &MODULES));
    rig.bus().refused_rate = Some(500_000);
    rig.connect();
    rig.put(3, "01");
    assert_eq!((status_and_diagnoses(&mut rig), rig.inputs(5)), ((0xC0, vec![(0, 0x110)]), None));
    assert_eq!(rig.sent(), NOTHING);
}

#[test]
fn an_interface_that_never_answers_delays_the_start_by_3_s() {
    let mut rig = unconnected(project_with(&[], &MODULES));
    rig.bus().ignores_requests = true;
    rig.connect();
    assert_eq!((rig.now - rig.bus().requests[0].0).as_millis() / 100, 30);
    assert_eq!(status_and_diagnoses(&mut rig), (0xC0, vec![LINE_BREAK]));
}

#[test]
fn a_frame_that_the_interface_rejects_is_counted_and_blocks_nothing() {
    let mut rig = rig_with(FD, &[]);
    rig.bus().rejects_fd = true;
    rig.write(0, 0x104, &[vec![2], padded("00000001 80", 70), structures(2, 5..6, 70)].concat()).unwrap();
    rig.settle();
    assert_eq!((rig.sent_numbers(), rig.losses().invalid, rig.standing_diagnoses()), (vec![5], 1, vec![NOT_SENT]));
}

#[test]
fn received_frames_are_delivered_or_counted_by_where_they_were_lost() {
    let mut rig = rig(&[]);
    rig.write(0, 0x107, &[1]).unwrap();
    (rig.bus().controller_drops, rig.bus().socket_drops) = (2, 3);
    rig.hear_all((0..267).map(|number| numbered(1, number)));
    assert_eq!(rig.read(0, 0x300, 1), Ok(vec![255]));
    assert_eq!(rig.read(0, 0x380, 40), Ok(padded("00000002 00000003 00000007", 40)));
    assert_eq!(rig.standing_diagnoses(), [(0, 0x112)]);
    rig.run(ms(1000));
    assert_eq!(rig.standing_diagnoses(), []);
}
