//! The time through the gateway, on SocketCAN.

use std::collections::HashMap;
use std::os::fd::AsRawFd;
use std::process::Command;
use std::time::Duration;

use nix::sys::socket::{MsgFlags, send};
use socketcan::{CanSocket, Socket};

use super::lab::{Lab, become_punctual, on_plc};
use super::pump::{Pump, Tap};
use super::{median, microseconds, racks};
use crate::host::sockets::packet_socket;
use crate::wire::ethernet::ETHERTYPE_PROFINET;

const BUS: &str = "vcan9";
/// An emulated machine holds it.
const CYCLE: Duration = Duration::from_millis(16);
const ROUNDS: usize = 5;
const FRAMES: u32 = 150;
const INPUT_ID: u32 = 0x202;
/// Values start with these bytes, by which they are found in any frame.
const OUTPUT_MARK: u32 = 0xA55A << 16;
const INPUT_MARK: u32 = 0xC33C << 16;

fn find_value(frame: &[u8], mark: u32) -> Option<u32> {
    let mut values = frame[8..].windows(4).map(|bytes| u32::from_be_bytes(bytes.try_into().unwrap()));
    values.find(|value| value >> 16 == mark >> 16)
}

/// When each value was first seen.
fn arrivals(tap: &Tap<impl std::os::fd::AsFd>, marks: &[u32]) -> HashMap<u32, Duration> {
    let mut times = HashMap::new();
    tap.drain(|time, frame| {
        for value in marks.iter().filter_map(|&mark| find_value(frame, mark)) {
            times.entry(value).or_insert(time);
        }
    });
    times
}

struct Run {
    /// From an output frame's arrival to its CAN frame, in microseconds.
    median_delay: f64,
    /// CAN frames that the next cyclic frame carried.
    prompt_inputs: usize,
}

fn run(lab: &Lab, is_bare: bool) -> Run {
    let (ethernet, can, node) = lab.on_device(|| {
        assert!(Command::new("ip").args(["link", "add", BUS, "up", "type", "vcan"]).status().unwrap().success());
        let ethernet = packet_socket(&lab.device, ETHERTYPE_PROFINET, None, None).unwrap();
        (Tap::new(ethernet), Tap::new(CanSocket::open(BUS).unwrap()), CanSocket::open(BUS).unwrap())
    });
    let _process = if is_bare { lab.start_bare_loop(CYCLE, Some(BUS)) } else { lab.start_pncan(&["--can", BUS]) };
    become_punctual();
    let mut pump = match is_bare {
        true => Pump::unconnected(lab, CYCLE),
        false => Pump::connected(lab, racks::outputs_and_inputs(CYCLE, 16), CYCLE),
    };
    (0..FRAMES).for_each(|count| pump.step(Some(OUTPUT_MARK | count), |_, _| {}));
    let mut inputs = Vec::new();
    for count in 0..FRAMES {
        pump.step(None, |time, frame| inputs.push((time, find_value(frame, INPUT_MARK))));
        let frame = [INPUT_ID.to_ne_bytes(), [4, 0, 0, 0], (INPUT_MARK | count).to_be_bytes(), [0; 4]].concat();
        send(node.as_raw_fd(), &frame, MsgFlags::empty()).unwrap();
    }
    pump.step(None, |time, frame| inputs.push((time, find_value(frame, INPUT_MARK))));
    let (on_ethernet, on_can) = (arrivals(&ethernet, &[OUTPUT_MARK]), arrivals(&can, &[OUTPUT_MARK, INPUT_MARK]));
    let delays = on_ethernet.iter().filter_map(|(value, &time)| on_can.get(value)?.checked_sub(time));
    // A later value may have taken its place, if the host has held the gateway back.
    let is_prompt = |value: &u32| {
        let next = inputs.iter().find(|(time, _)| *time > on_can[value]);
        next.is_some_and(|(_, carried)| *carried >= Some(*value))
    };
    Run {
        median_delay: median(delays.map(microseconds)),
        prompt_inputs: (INPUT_MARK..INPUT_MARK + FRAMES).filter(is_prompt).count(),
    }
}

#[test]
#[ignore = "a benchmark: run it with benches/run"]
fn benchmark_latency() {
    let rounds: Vec<_> = (0..ROUNDS).map(|_| [true, false].map(|is_bare| on_plc(|lab| run(&lab, is_bare)))).collect();
    println!(
        "Output frame in, to CAN frame out: bare relay {:.0} µs, pncan {:.0} µs, ratio {:.2}",
        median(rounds.iter().map(|[bare, _]| bare.median_delay)),
        median(rounds.iter().map(|[_, pncan]| pncan.median_delay)),
        median(rounds.iter().map(|[bare, pncan]| pncan.median_delay / bare.median_delay)),
    );
    let prompt: usize = rounds.iter().map(|[_, pncan]| pncan.prompt_inputs).sum();
    println!("CAN frames in the next cyclic frame: {prompt} of {}", ROUNDS as u32 * FRAMES);
}
