//! The communication window and its commands.

use super::rig::{FD, NOTHING, Rig, numbered, rig_with};
use super::simulated_bus::Condition;
use crate::device::Mode;
use crate::testing::plant::ms;
use crate::wire::codec::hex;

pub(super) fn window_rig() -> Rig {
    rig_with(FD, &[("window-out", &[]), ("window-in", &[])])
}

/// Steps the counter with a command, and returns the answer without its counter.
#[track_caller]
fn step(rig: &mut Rig, id: &str, length: u8, command: u8) -> Vec<u8> {
    let counter = rig.good_inputs(2)[13].wrapping_add(1);
    rig.put(1, &format!("{id} 0102030405060708 {length:02x} {counter:02x} 00 {command:02x}"));
    let mut answer = rig.good_inputs(2);
    assert_eq!(answer.remove(13), counter);
    answer
}

fn no_frame() -> Vec<u8> {
    hex("EEEE0000 0000000000000000 00 00 00")
}

#[test]
fn commands_1_6_and_7_send_and_7_also_enables() {
    let mut rig = window_rig();
    assert_eq!(rig.good_inputs(2), hex("EEEE0000 0000000000000000 00 00 00 00"));
    for (id, length, command) in [("33443122", 3, 1), ("07FF0000", 0, 1), ("00050000", 2, 6), ("00060000", 1, 7)] {
        assert_eq!(step(&mut rig, id, length, command), no_frame());
    }
    assert_eq!(rig.sent(), ["11223344#010203", "7FF#", "005#R2", "006#R1"]);
    rig.hear(&["005#AA", "006#BB"]);
    assert_eq!(step(&mut rig, "00000000", 0, 0), hex("00060000 BB00000000000000 01 00 04"));
    assert_eq!(step(&mut rig, "00000000", 0, 0), no_frame());
}

#[test]
fn one_29_bit_identifier_stands_for_all() {
    let mut rig = window_rig();
    step(&mut rig, "00002000", 0, 4);
    rig.hear(&["000#01", "11223344#02"]);
    assert_eq!(step(&mut rig, "00012000", 0, 5), hex("33443122 0200000000000000 01 00 04"));
    rig.hear(&["11223344#03"]);
    assert_eq!(step(&mut rig, "00000000", 0, 0), no_frame());
}

#[test]
fn remote_and_fd_frames_stay_out() {
    let mut rig = window_rig();
    step(&mut rig, "00010000", 0, 4);
    rig.hear(&["001#R1", "001##101"]);
    assert_eq!(step(&mut rig, "00000000", 0, 0), no_frame());
}

#[test]
fn it_holds_255_frames_gives_one_with_any_command_and_command_11_clears_it() {
    let mut rig = window_rig();
    step(&mut rig, "00010000", 0, 4);
    rig.hear_all((0..257).map(|number| numbered(1, number)));
    for (number, command) in (0..).zip([0, 1, 4, 5, 6, 7]) {
        let expected = format!("00010000 000000{number:02x}00000000 04 {:02x} 04", 254 - number);
        assert_eq!(step(&mut rig, "00020000", 0, command), hex(&expected));
    }
    assert_eq!(step(&mut rig, "00000000", 0, 11), no_frame());
    assert_eq!((rig.losses().fifo_missed, rig.losses().fifo_cleared), (2, 249));
}

#[test]
fn a_wrong_command_identifier_or_length_is_answered_counted_and_does_nothing() {
    let mut rig = window_rig();
    let jobs = [("00010000", 1, 2), ("08000000", 1, 1), ("00014000", 1, 4), ("00010000", 9, 1), ("00010000", 9, 7)];
    for (id, length, command) in jobs {
        step(&mut rig, id, length, command);
    }
    assert_eq!((rig.sent(), rig.losses().invalid), (vec![], 5));
    rig.hear(&["001#"]);
    assert_eq!(step(&mut rig, "00000000", 0, 0), no_frame());
}

#[test]
fn a_send_is_answered_when_its_frame_has_been_on_the_bus() {
    let mut rig = window_rig();
    rig.set_condition(Condition::Cut);
    rig.put(1, "00010000 0000000000000000 00 01 00 01");
    assert_eq!(rig.good_inputs(2)[13], 0);
    rig.set_condition(Condition::Sound);
    assert_eq!((rig.sent(), rig.good_inputs(2)[13]), (vec!["001#".into()], 1));
}

#[test]
fn identifiers_and_frames_outlast_a_stop_and_a_job_does_not() {
    let mut rig = window_rig();
    step(&mut rig, "00010000", 0, 4);
    rig.set_condition(Condition::Cut);
    rig.put(1, "00020000 0000000000000000 00 02 00 01");
    rig.switch_to(Mode::Stop);
    rig.set_outputs(1, &[0; 16]);
    rig.run(ms(60));
    rig.set_condition(Condition::Sound);
    rig.hear(&["001#AA"]);
    rig.switch_to(Mode::Run);
    assert_eq!(step(&mut rig, "00000000", 0, 0), hex("00010000 AA00000000000000 01 00 04"));
    assert_eq!(rig.sent(), NOTHING);
}
