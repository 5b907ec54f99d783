//! A PLC program that works like the one in chapter 9.3.4 of the CAN-PN/2's manual.

use std::collections::VecDeque;

use super::rig::{Rig, number_in, numbered};
use super::window::window_rig;
use crate::can::{Frame, Id, Kind};
use crate::device::Mode;
use crate::testing::plant::ms;

const SEND: u8 = 1;
const ENABLE: u8 = 4;

#[derive(Default)]
struct Program {
    outputs: [u8; 16],
    commands: VecDeque<(u8, Frame)>,
    received: Vec<Frame>,
    steps: u32,
}

impl Program {
    /// In its first scan it takes over whatever In-Counter it finds.
    fn start(&mut self, rig: &mut Rig) {
        self.outputs = [0; 16];
        self.outputs[13] = rig.good_inputs(2)[13];
    }

    /// Like the original, it looks at the inputs only when it has no command to give.
    fn scan(&mut self, rig: &mut Rig) {
        let inputs = rig.good_inputs(2);
        if inputs[13] == self.outputs[13] {
            if let Some((command, frame)) = self.commands.pop_front() {
                self.outputs[..4].copy_from_slice(&frame.id().marked().rotate_left(16).to_be_bytes());
                self.outputs[4..][..frame.data().len()].copy_from_slice(frame.data());
                (self.outputs[12], self.outputs[15]) = (frame.dlc(), command);
            } else {
                self.outputs[15] = 0;
                if inputs[15] == 4 {
                    let id = Id::from_marked(number_in(&inputs).rotate_left(16)).unwrap();
                    self.received.push(Frame::with_dlc(id, Kind::Classic, inputs[12], &inputs[4..12]));
                }
            }
            self.outputs[13] = self.outputs[13].wrapping_add(1);
            self.steps += 1;
        }
        rig.set_outputs(1, &self.outputs);
        rig.run(ms(1));
    }

    fn run_steps(&mut self, rig: &mut Rig, steps: u32) {
        let (goal, limit) = (self.steps + steps, rig.now + ms(10) * steps);
        while self.steps < goal {
            assert!(rig.now < limit, "the window hangs at counter {}", self.outputs[13]);
            self.scan(rig);
        }
    }
}

fn frames<const N: usize>(texts: [&str; N]) -> [Frame; N] {
    texts.map(|text| text.parse().unwrap())
}

#[test]
fn it_runs_for_thousands_of_counter_steps() {
    let (mut rig, mut program) = (window_rig(), Program::default());
    program.start(&mut rig);
    let enabled = frames(["000#", "080#", "101#", "102#", "701#", "702#", "00000000#"]);
    let greetings = frames(["702#01FF", "11223344#123456789ABCDE"]);
    program.commands.extend(enabled.map(|frame| (ENABLE, frame)));
    program.commands.extend(greetings.map(|frame| (SEND, frame)));
    program.run_steps(&mut rig, 10);
    assert_eq!(rig.sent_frames(), greetings);
    let mut expected = Vec::new();
    for round in 0..300 {
        let wanted = [numbered(enabled[round as usize % 6].id().value(), round), frames(["18FEF100#01"])[0]];
        for frame in [wanted[0], numbered(0x100, round), wanted[1]] {
            rig.bus().send(frame);
        }
        expected.extend(wanted);
        program.run_steps(&mut rig, 7);
        program.commands.extend([(SEND, numbered(0x200, round)); 2]);
        program.run_steps(&mut rig, 3);
        assert_eq!(rig.sent_numbers(), [round, round]);
    }
    assert_eq!((program.steps, program.received), (3010, expected));
    assert_eq!(rig.losses(), Default::default());
}

#[test]
fn after_a_restart_it_does_not_receive_the_last_frame_again() {
    let (mut rig, mut program) = (window_rig(), Program::default());
    program.commands.push_back((ENABLE, numbered(1, 0)));
    program.run_steps(&mut rig, 2);
    rig.settle();
    rig.hear_all([numbered(1, 7)]);
    program.run_steps(&mut rig, 1);
    rig.settle();
    // The step that goes with this read never leaves the PLC.
    rig.plc.set_mode(Mode::Stop);
    program.scan(&mut rig);
    rig.settle();
    rig.plc.set_mode(Mode::Run);
    program.start(&mut rig);
    program.run_steps(&mut rig, 5);
    assert_eq!(program.received, [numbered(1, 7)]);
}
