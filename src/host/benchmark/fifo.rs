//! A saturated bus at 1 Mbit/s, through the largest FIFOs at 1 ms. The other node is a socketcand client.

use std::io::{BufRead, BufReader, BufWriter, Write};
use std::net::TcpStream;
use std::ops::ControlFlow;
use std::thread;
use std::time::Duration;

use super::lab::{Lab, become_punctual, on_plc};
use super::{median, racks};
use crate::controller::{Controller, ProcessImage};
use crate::device::Slot;
use crate::host::clock;
use crate::host::controller_thread::run_controller;
use crate::testing::plant::{PLC_ADDRESS, Plug};

/// A little more than a minute of them.
const FRAMES: u64 = 510_000;
const FRAMES_PER_JOB: u64 = 100;
const STRUCTURE_LENGTH: usize = 14;
const FIFO: Slot = Slot(1);
const BUS_LOAD: Slot = Slot(2);
const PATIENCE: Duration = Duration::from_secs(120);
const SERVED: &str = "127.0.0.1:29536";

/// Checks the numbers that the frames carry.
#[derive(Default)]
struct Tally {
    next: u64,
    in_order: u64,
}

impl Tally {
    fn add(&mut self, number: u64) {
        self.in_order += u64::from(number == self.next);
        self.next = number + 1;
    }
}

fn join_bus(lab: &Lab) -> TcpStream {
    let attempts = (0..500).map(|_| {
        thread::sleep(Duration::from_millis(20));
        lab.on_device(|| TcpStream::connect(SERVED))
    });
    let mut stream = attempts.flatten().next().unwrap();
    stream.write_all(b"< open can0 >").unwrap();
    stream
}

/// Runs `job` whenever the last one is answered, until it breaks off. Returns the time taken and the usual bus load.
fn run_plc(lab: &Lab, fifo: Plug, mut job: impl FnMut(&mut ProcessImage) -> ControlFlow<()>) -> (Duration, f64) {
    let project = racks::gateway(Duration::from_millis(1), &[fifo, ("bus-load", &[])]);
    let (start, mut counter, mut loads) = (clock::now(), 0, Vec::new());
    let (mut connected_at, mut is_done) = (None, false);
    become_punctual();
    let plc = Controller::new(start, lab.plc.mac, clock::boot_time(), project);
    run_controller(plc, lab.plc_sockets(), PLC_ADDRESS, |now, plc| {
        let (is_connected, image) = (plc.is_connected(), plc.image());
        if is_connected && !is_done && image.inputs(FIFO).is_some_and(|inputs| inputs[0] == counter) {
            connected_at.get_or_insert(now);
            loads.extend(image.inputs(BUS_LOAD).map(|load| f64::from(load[0])));
            is_done = job(image).is_break();
            counter = counter % 254 + 1;
            image.outputs(FIFO)[0] = counter;
        }
        if is_done || now - start > PATIENCE { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })
    .unwrap();
    (clock::now() - connected_at.unwrap(), median(loads))
}

fn report(name: &str, tally: &Tally, (time, load): (Duration, f64)) {
    println!("{name}: {} of {FRAMES} frames once and in order, in {time:.1?}, at {load} % bus load", tally.in_order);
}

fn receive(lab: Lab) {
    let _process = lab.start_pncan(&["--can", "virtual", "--serve", &format!("socketcand://{SERVED}")]);
    let (stream, (go, may_go)) = (join_bus(&lab), std::sync::mpsc::channel());
    // It hands the stream back, since closing it would drop the frames that the gateway has not read yet.
    let node = thread::spawn(move || {
        may_go.recv().unwrap();
        let mut writer = BufWriter::new(stream);
        for number in 0..FRAMES {
            let bytes = number.to_be_bytes().map(|byte| format!("{byte:x}")).join(" ");
            write!(writer, "< send 123 8 {bytes} >").unwrap();
        }
        writer.into_inner().unwrap()
    });
    let (mut tally, mut go) = (Tally::default(), Some(go));
    let outcome = run_plc(&lab, ("rx-fifo-100", &[("all-11", 1)]), |image| {
        go.take().into_iter().for_each(|go| go.send(()).unwrap());
        let inputs = image.inputs(FIFO).unwrap();
        for structure in inputs[4..].chunks(STRUCTURE_LENGTH).take(inputs[1].into()) {
            tally.add(u64::from_be_bytes(structure[6..].try_into().unwrap()));
        }
        if tally.next == FRAMES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    report("rx-fifo-100", &tally, outcome);
    node.join().unwrap();
}

fn send(lab: Lab) {
    let _process = lab.start_pncan(&["--can", "virtual", "--serve", &format!("socketcand://{SERVED}")]);
    let mut stream = join_bus(&lab);
    stream.write_all(b"< rawmode >").unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(10))).unwrap();
    let node = thread::spawn(move || {
        let mut tally = Tally::default();
        for message in BufReader::new(stream).split(b'>').map_while(Result::ok) {
            if let ["<", "frame", _id, _time, data] =
                str::from_utf8(&message).unwrap().split_whitespace().collect::<Vec<_>>()[..]
            {
                tally.add(u64::from_str_radix(data, 16).unwrap());
            }
            if tally.next == FRAMES {
                break;
            }
        }
        tally
    });
    let mut next = 0;
    let outcome = run_plc(&lab, ("tx-fifo-100", &[]), |image| {
        let (outputs, count) = (image.outputs(FIFO), FRAMES_PER_JOB.min(FRAMES - next));
        outputs[1] = count as u8;
        for (structure, number) in outputs[2..].chunks_mut(STRUCTURE_LENGTH).zip(next..next + count) {
            structure.copy_from_slice(&[&[0, 0, 0x01, 0x23, 8, 8][..], &number.to_be_bytes()].concat());
        }
        next += count;
        if node.is_finished() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    report("tx-fifo-100", &node.join().unwrap(), outcome);
}

#[test]
#[ignore = "a benchmark: run it with benches/run"]
fn benchmark_fifo() {
    on_plc(receive);
    on_plc(send);
}
