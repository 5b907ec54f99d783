//! The input is a script of what the network, the controller, the CAN bus and the clock do to the gateway.
//!
//! Throughout, no deadline stays in the past, all that the device sends is well-formed, and CAN gets only
//! stop frames outside RUN. Afterwards a controller can connect and exchange data.

mod racks;
mod script;
mod seeds;
mod steps;
mod watched;

use std::collections::VecDeque;
use std::time::Duration;

use pnet_base::MacAddr;

use self::script::Setup;
pub(super) use self::seeds::seeds;
use self::watched::Watched;
use super::samples::{self, CATALOGUE};
use super::text::assert_survives_restart;
use crate::can::Frame;
use crate::controller::{self, Project};
use crate::device::Config;
use crate::device::station::Station;
use crate::monitor::status::Status;
use crate::testing::cable::{Packet, Side, losing, perfect};
use crate::testing::plant::{DEVICE_MAC, NAME, Plant, commissioned, config, ms};
use crate::testing::simulated_bus::{Condition, SimulatedBus};
use crate::time::Instant;
use crate::wire::{ethernet, rpc};

type Rig = Plant<Watched, SimulatedBus>;

const MAX_DATAGRAM_LENGTH: usize = 1472;
const FRAME_LENGTHS: std::ops::RangeInclusive<usize> = 60..=1518;
/// Keeps every input fast: how often time may advance in one step, and in all.
const ADVANCES_PER_STEP: usize = 250;
const ADVANCES_PER_INPUT: usize = 1500;
/// Packets that can be replayed, of frames and of datagrams each.
const HISTORY_LENGTH: usize = 32;

struct Trial {
    rig: Rig,
    setup: Setup,
    project: Project,
    /// The controller's frames and its datagrams, the latest first.
    history: [VecDeque<Vec<u8>>; 2],
    /// The sequence number of the last call that a step has made up.
    calls: u32,
    advances_left: usize,
}

pub(super) fn check(input: &[u8]) {
    let (setup, steps) = script::parse(input);
    let mut trial = Trial::new(setup);
    if setup.contains(Setup::CONNECTED) {
        trial.rig.connect();
    }
    for step in steps {
        trial.take(step);
        trial.run(ms(1) / 4);
    }
    trial.check_status();
    trial.mend();
    trial.check_startup();
}

/// The packets of two start-ups, each followed by an alarm.
pub(super) fn startup_traffic() -> Vec<Vec<u8>> {
    let traffic = |setup| {
        let mut rig = Trial::new(setup).rig;
        rig.connect();
        rig.surroundings.set_condition(Condition::Unplugged);
        rig.run(ms(5));
        rig.cable.log.into_iter().map(|packet| packet.bytes)
    };
    [Setup::FD_RACK, Setup::OLD_CONTROLLER | Setup::FACTORY_NEW].into_iter().flat_map(traffic).collect()
}

fn check_sent(packet: &Packet) {
    let (length, bytes) = (packet.bytes.len(), &packet.bytes);
    let is_sound = if packet.is_datagram() {
        length <= MAX_DATAGRAM_LENGTH && rpc::Header::parse(bytes).is_ok()
    } else {
        FRAME_LENGTHS.contains(&length) && ethernet::Header::parse(bytes).is_ok()
    };
    assert!(is_sound, "the device sent {packet:02x?}");
}

impl Trial {
    fn new(setup: Setup) -> Self {
        let host_owns_address = setup.contains(Setup::HOST_OWNS_ADDRESS);
        let mut config = Config { host_owns_address, ..config(CATALOGUE.clone()) };
        if setup.contains(Setup::TWO_PORTS) {
            config.ports.push(MacAddr(2, 0, 0, 0, 1, DEVICE_MAC.5 + 1));
        }
        let is_new = setup.contains(Setup::FACTORY_NEW) && !host_owns_address;
        let station = if is_new { Station::default() } else { commissioned() };
        let (now, project) = (Instant::default(), racks::usual(setup));
        let mut rig = Plant::new(config, station, Watched::new(now), SimulatedBus::default(), project.clone());
        rig.device.handle_links(now, &samples::links(16));
        Self { rig, setup, project, history: Default::default(), calls: 0, advances_left: ADVANCES_PER_INPUT }
    }

    fn run(&mut self, time: Duration) {
        self.run_until(time, |_| false);
    }

    /// The plant itself fails on a deadline that stays in the past.
    fn run_until(&mut self, patience: Duration, mut is_done: impl FnMut(&mut Rig) -> bool) {
        let (limit, mut advances, mut last) = (self.advances_left.min(ADVANCES_PER_STEP), 0, self.rig.now);
        self.rig.run_to(last + patience, |rig| {
            advances += usize::from(std::mem::replace(&mut last, rig.now) != rig.now);
            is_done(rig) || advances > limit
        });
        self.advances_left = self.advances_left.saturating_sub(advances);
        self.check_effects();
    }

    fn check_effects(&mut self) {
        for packet in self.rig.cable.log.drain(..) {
            if packet.sender == Side::Device {
                check_sent(&packet);
            } else {
                let history = &mut self.history[usize::from(packet.is_datagram())];
                history.push_front(packet.bytes);
                history.truncate(HISTORY_LENGTH);
            }
        }
        for event in self.rig.device_events.drain(..) {
            assert!(!event.to_string().contains(char::is_control), "{event:?} would forge a line of the log");
        }
        self.rig
            .changes
            .drain(..)
            .filter_map(|change| change.store)
            .for_each(|stored| assert_survives_restart(&stored));
        self.rig.device.poll_boundaries();
        self.rig.device.poll_local_outcome();
    }

    fn check_status(&self) {
        let status = Status::from(&samples::snapshot(&self.rig.device, self.rig.now)).to_string();
        assert!(!status.contains(|character: char| character.is_control() && character != '\n'), "{status:?}");
    }

    /// Repairs the surroundings, and keeps the network silent until any connection has timed out.
    fn mend(&mut self) {
        // A Connect may ask for a watchdog of 65 minutes, and each retry of a call takes a turn.
        const SILENCE: Duration = Duration::from_secs(2 * 3600);
        const PATIENCE: usize = 100;
        let rig = &mut self.rig;
        rig.host_answer = Some(true);
        rig.device.handle_change_done(rig.now, true);
        steps::set_interface_faults(&mut rig.surroundings, rig.now, 0);
        (rig.surroundings.socket_drops, rig.surroundings.controller_drops) = (0, 0);
        rig.surroundings.set_condition(Condition::Sound);
        rig.cable.fate = losing(|_| true);
        rig.cable.under_way().for_each(|packet| packet.bytes.clear());
        let is_free = (0..PATIENCE).any(|round| {
            rig.now += SILENCE;
            rig.run(Duration::from_micros(1));
            round > 0 && rig.device.snapshot(rig.now).connection.is_none()
        });
        assert!(is_free, "a connection outlives its controller");
        rig.cable.fate = perfect();
        self.check_effects();
    }

    fn check_startup(&mut self) {
        let rig = &mut self.rig;
        // A tool may have renamed the station.
        let name = Some(rig.device.station().name.clone()).filter(|name| !name.is_empty());
        let name = name.unwrap_or_else(|| NAME.parse().unwrap());
        rig.restart_plc(Project { name, adopts_unnamed: true, ..racks::plain() });
        rig.plc_events.clear();
        rig.run_until(|rig| rig.plc.is_connected());
        let [output, input] = ["201#A55A", "181#5AA5"].map(|frame| frame.parse::<Frame>().unwrap());
        rig.surroundings.wire.clear();
        rig.set_outputs(racks::OUTPUT_SLOT.into(), output.data());
        rig.surroundings.send(input);
        rig.run_until(|rig| rig.inputs(racks::INPUT_SLOT.into()).as_deref() == Some(input.data()));
        rig.run_until(|rig| rig.surroundings.wire.iter().any(|sent| sent.is_own && sent.frame == output));
        let has_ended = rig.plc_events.iter().any(|event| matches!(event, controller::Event::Ended(_)));
        assert!(!has_ended, "the first attempt failed: {:?}", rig.plc_events);
        self.check_effects();
    }
}
