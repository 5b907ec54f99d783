//! What holds whatever the Ethernet, the CAN bus and the operator do.

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Duration;

use proptest::prelude::*;

use super::fifos::{SIZES, Size, next_counter};
use super::rig::{Rig, number_in, numbered, project_with, structures, unconnected};
use super::simulated_bus::Condition;
use crate::controller::{self, Project};
use crate::device::event::Event;
use crate::device::{Mode, Slot};
use crate::testing::cable::{losing, unreliable};
use crate::testing::plant::{Plug, ms};
use crate::testing::seeded;
use crate::time::Instant;
use crate::wire::location::Location;

const CYCLE: Duration = Duration::from_millis(16);
const STOP_ID: u32 = 0x001;
const NODE_ID: u32 = 0x080;
const FIFO_ID: u32 = 0x100;
/// Four frames at 125 kbit/s, and their grace time.
const RUN_OUT: Duration = Duration::from_millis(55);

/// What happens next, and for how many cycles the plant runs on after it.
type Step = (Incident, u32);

#[derive(Clone, Copy, Debug)]
enum Incident {
    Burst(u32),
    Drops(u32),
    Bus(Condition),
    QueueLimit(Option<usize>),
    UncertainFlushes(bool),
    Restart,
}

fn steps(with_restarts: bool) -> impl Strategy<Value = Vec<Step>> {
    let faults = vec![Condition::Cut, Condition::Shorted, Condition::Unplugged];
    let incident = prop_oneof![
        4 => (1..400_u32).prop_map(Incident::Burst),
        1 => (1..5_u32).prop_map(Incident::Drops),
        3 => Just(Incident::Bus(Condition::Sound)),
        2 => prop::sample::select(faults).prop_map(Incident::Bus),
        1 => prop::option::of(1..3_usize).prop_map(Incident::QueueLimit),
        1 => any::<bool>().prop_map(Incident::UncertainFlushes),
        2 => Just(if with_restarts { Incident::Restart } else { Incident::Burst(1) }),
    ];
    prop::collection::vec((incident, prop_oneof![12 => 0..25_u32, 1 => Just(340)]), 16)
}

/// A PLC program that keeps both handshakes, and the plant around it.
struct Trial {
    rig: Rig,
    size: Size,
    rx_counter: u8,
    tx_counter: u8,
    delivered: Vec<u32>,
    told_missed: u64,
    from_nodes: u32,
    /// The numbers in the job that waits for its answer.
    open_job: Range<u32>,
    acknowledged: Vec<u32>,
    /// The gateway's view of the PLC's mode, from when on.
    modes: Vec<(Instant, Mode)>,
}

impl Trial {
    fn run(size: Size, others: &[Plug], seed: u64, steps: &[Step]) -> Self {
        let (rx, tx) = (format!("rx-fifo-{}", size.suffix), format!("tx-fifo-{}", size.suffix));
        let stop_frame = [("can-id", STOP_ID.into()), ("on-stop", 1)];
        let modules = [&[(&rx[..], &[("all-11", 1)][..]), (&tx, &[]), ("static-11", &stop_frame)], others].concat();
        let project = project_with(&[("bitrate", 125_000), ("fd", 1)], &modules);
        let mut rig = unconnected(Project { reduction_ratio: 16, watchdog_factor: 12, ..project });
        rig.connect();
        rig.cable.fate = unreliable(seed, 5, 3 * CYCLE);
        let mut trial = Self {
            rig,
            size,
            rx_counter: 0,
            tx_counter: 0,
            delivered: Vec::new(),
            told_missed: 0,
            from_nodes: 0,
            open_job: 0..0,
            acknowledged: Vec::new(),
            modes: vec![(Instant::default(), Mode::Run)],
        };
        for &(incident, cycles) in steps {
            trial.cause(incident);
            for _ in 0..cycles {
                trial.scan(true);
            }
        }
        trial.wind_down();
        trial
    }

    fn cause(&mut self, incident: Incident) {
        let bus = self.rig.bus();
        match incident {
            Incident::Burst(count) => {
                for number in self.from_nodes..self.from_nodes + count {
                    bus.send(numbered(NODE_ID, number));
                }
                self.from_nodes += count;
            }
            Incident::Drops(count) => (bus.socket_drops, bus.controller_drops) = (count, count),
            Incident::Bus(condition) => bus.set_condition(condition),
            Incident::QueueLimit(limit) => bus.queue_limit = limit,
            Incident::UncertainFlushes(is_uncertain) => bus.flushes_uncertainly = is_uncertain,
            Incident::Restart => {
                self.rig.plc.set_mode(Mode::Stop);
                self.pass(12 * CYCLE);
                (self.rx_counter, self.tx_counter, self.open_job.start) = (0, 0, self.open_job.end);
                self.rig.set_outputs(1, &[0]);
                self.rig.set_outputs(2, &[0, 0]);
                self.rig.plc.set_mode(Mode::Run);
            }
        }
    }

    fn pass(&mut self, time: Duration) {
        let end = self.rig.now + time;
        self.rig.run_until(|rig| {
            for event in rig.device_events.drain(..) {
                if let Event::Mode(mode) = event {
                    self.modes.push((rig.now, mode));
                }
            }
            rig.now >= end
        });
        self.rig.cable.log.clear();
    }

    /// Returns whether the RX-FIFO has answered that it is empty.
    fn scan(&mut self, is_sending: bool) -> bool {
        let inputs = self.rig.inputs(1).unwrap_or_else(|| vec![0xFF]);
        if inputs[0] == self.rx_counter {
            let structures = inputs[4..].chunks(self.size.structure).take(inputs[1].into());
            self.delivered.extend(structures.map(|structure| number_in(&structure[6..])));
            self.told_missed += u64::from(inputs[3]);
            self.rx_counter = next_counter(self.rx_counter);
            self.rig.set_outputs(1, &[self.rx_counter]);
        }
        if self.rig.inputs(2) == Some(vec![self.tx_counter]) {
            self.acknowledged.extend(self.open_job.clone());
            let count = if is_sending { 1 + u32::from(self.tx_counter) * 7 % self.size.frames } else { 0 };
            self.open_job = self.open_job.end..self.open_job.end + count;
            self.tx_counter = next_counter(self.tx_counter);
            let frames = structures(FIFO_ID, self.open_job.clone(), self.size.structure);
            self.rig.set_outputs(2, &[vec![self.tx_counter, count as u8], frames].concat());
        }
        self.pass(CYCLE);
        inputs[0] != self.rx_counter && inputs.get(1..3) == Some(&[0, 0])
    }

    /// Mends the bus, and lets everything that waits arrive.
    fn wind_down(&mut self) {
        self.rig.bus().set_condition(Condition::Sound);
        let (limit, mut quiet_scans) = (self.rig.now + ms(100_000), 0);
        while quiet_scans < 20 {
            let is_quiet = self.scan(false) && self.rig.bus().are_nodes_done() && self.open_job.is_empty();
            let is_drained = self.rig.device.application().is_drained();
            quiet_scans = if is_quiet { quiet_scans + u32::from(is_drained) } else { 0 };
            assert!(self.rig.now < limit, "a handshake hangs");
        }
        assert!(!self.rig.plc_events.iter().any(|event| matches!(event, controller::Event::Ended(_))));
    }

    fn own_frames(&self, id: u32) -> impl Iterator<Item = &[u8]> {
        let wire = self.rig.surroundings.wire.iter();
        wire.filter(move |sent| sent.is_own && sent.frame.id().value() == id).map(|sent| sent.frame.data())
    }

    fn stops(&self) -> u64 {
        self.modes.iter().filter(|(_, mode)| *mode == Mode::Stop).count() as u64
    }

    fn check_received(&self) {
        assert!(self.delivered.is_sorted_by(|a, b| a < b), "received twice or out of order");
        let losses = self.rig.losses();
        let certain = losses.controller_overruns + losses.socket_overflow + losses.fifo_missed;
        let missing = u64::from(self.from_nodes) - self.delivered.len() as u64;
        // An answer that stood at a STOP is counted, since the program may not have seen it.
        assert!((certain..=certain + losses.fifo_cleared).contains(&missing), "{missing} are missing: {losses:?}");
        assert!(losses.fifo_cleared <= self.stops() * u64::from(self.size.frames));
        if self.stops() == 0 && losses.fifo_missed <= 255 {
            assert_eq!(self.told_missed, losses.fifo_missed);
        }
    }

    fn check_sent(&self) {
        let sent: Vec<_> = self.own_frames(FIFO_ID).map(number_in).collect();
        assert!(sent.is_sorted_by(|a, b| a < b), "sent twice or out of order");
        let sent = BTreeSet::from_iter(sent);
        let losses = self.rig.losses();
        let missing_stop_frames = self.stops() - self.own_frames(STOP_ID).count() as u64;
        let counted = losses.withdrawn + losses.expired + losses.unconfirmed - missing_stop_frames;
        // A job that was open at a STOP may or may not have reached the gateway.
        let at_least = self.acknowledged.iter().filter(|number| !sent.contains(number)).count() as u64;
        let at_most = u64::from(self.open_job.end) - sent.len() as u64;
        assert!((at_least..=at_most).contains(&counted), "{at_least} to {at_most} are missing: {losses:?}");
    }

    /// For how long the gateway had known of a STOP at this time.
    fn stopped_for(&self, time: Instant) -> Option<Duration> {
        let &(since, mode) = self.modes.iter().rfind(|(since, _)| *since <= time)?;
        (mode == Mode::Stop).then(|| time - since)
    }

    fn check_stop(&self) {
        let bus = &self.rig.surroundings;
        for (time, frame) in bus.accepted.iter().filter(|(_, frame)| frame.id().value() != STOP_ID) {
            assert_eq!(self.stopped_for(*time), None, "{frame} was handed over in STOP");
        }
        for sent in bus.wire.iter().filter(|sent| sent.is_own && sent.frame.id().value() != STOP_ID) {
            assert!(self.stopped_for(sent.time) < Some(RUN_OUT), "{sent:?} left the interface in STOP");
        }
        assert!(bus.longest_queue <= 4);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 32, ..seeded(3) })]

    #[test]
    fn in_run_each_frame_arrives_once_and_in_order_or_is_counted(seed: u64, steps in steps(false)) {
        for size in SIZES {
            let trial = Trial::run(size, &[], seed, &steps);
            trial.check_received();
            trial.check_sent();
        }
    }

    #[test]
    fn the_same_holds_across_stop_and_run(seed: u64, steps in steps(true)) {
        for size in SIZES {
            let trial = Trial::run(size, &[], seed, &steps);
            trial.check_received();
            trial.check_sent();
            trial.check_stop();
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 32, ..seeded(8) })]

    #[test]
    fn nothing_but_stop_frames_is_sent_outside_run(seed: u64, steps in steps(true)) {
        let senders: [Plug; 4] = [
            ("out-11-1", &[("can-id", 0x201), ("cycle", 9)]),
            ("out-11-1-controlled", &[("can-id", 0x202), ("cycle", 31)]),
            ("in-11-1", &[("can-id", 0x203), ("rtr-at-start", 1), ("rtr-cycle", 23)]),
            ("static-11", &[("can-id", 0x204), ("on-run", 1), ("cycle", 17)]),
        ];
        Trial::run(SIZES[2], &senders, seed, &steps).check_stop();
    }
}

/// What the operator, the program or the cable does, and for how many milliseconds the plant runs on after it.
fn actions() -> impl Strategy<Value = Vec<(u8, u8, u64)>> {
    prop::collection::vec((0..8_u8, any::<u8>(), 0..12_u64), 150)
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 32, ..seeded(12) })]

    #[test]
    fn no_module_and_no_record_sends_without_run_a_connection_and_a_good_status(actions in actions()) {
        const OUTPUT_ID: u32 = 0x201;
        let modules: [Plug; 6] = [
            ("out-11-1", &[("can-id", OUTPUT_ID as u64), ("cycle", 2)]),
            ("out-11-1-controlled", &[("can-id", 0x202)]),
            ("tx-fifo-1", &[]),
            ("window-out", &[]),
            ("window-in", &[]),
            ("static-11", &[("can-id", STOP_ID as u64), ("on-stop", 1), ("on-disconnect", 1)]),
        ];
        let mut rig = unconnected(project_with(&[], &modules));
        rig.connect();
        let (mut is_running, mut bad_since, mut handed_over) = (true, None, 0);
        for (action, value, pause) in actions {
            match action {
                0 => rig.plc.set_mode(if value % 3 == 0 { Mode::Stop } else { Mode::Run }),
                1 if value % 3 == 0 => {
                    rig.plc.image().set_outputs_valid(Slot(1), false);
                    bad_since = bad_since.or(Some(rig.now));
                }
                1 => {
                    rig.plc.image().set_outputs_valid(Slot(1), true);
                    bad_since = None;
                }
                2 => rig.cable.fate = losing(move |_| value % 8 == 0),
                3 => rig.set_outputs(2, &[value, value]),
                4 => rig.set_outputs(3, &[vec![value, 1], structures(FIFO_ID, 0..1, 14)].concat()),
                5 => rig.set_outputs(4, &[0, 9, 0, 0, value, 0, 0, 0, 0, 0, 0, 0, 1, value, 0, 1]),
                6 => drop(rig.plc.write(rig.now, Location::module(Slot(1)), 0x101, &structures(FIFO_ID, 0..1, 14))),
                _ => rig.set_outputs(1, &[value]),
            }
            rig.run_to(rig.now + ms(pause), |rig| {
                for event in rig.device_events.drain(..) {
                    match event {
                        Event::Mode(mode) => is_running = mode == Mode::Run,
                        Event::Ended(_) => is_running = false,
                        _ => {}
                    }
                }
                for (time, frame) in rig.surroundings.accepted.drain(..) {
                    let (id, is_bad) = (frame.id().value(), bad_since.is_some_and(|since| time - since > ms(4)));
                    assert!(id == STOP_ID || is_running && !(id == OUTPUT_ID && is_bad), "{frame} at {time:?}");
                    handed_over += 1;
                }
                false
            });
        }
        prop_assert!(handed_over > 0);
    }
}
