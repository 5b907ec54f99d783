//! pncan as the analyzer. Each client has its own modes, filters and counts.

use std::time::Duration;

use super::command::Command;
use super::filter::Filters;
use super::reply::{BINARY_SET, Info, Reply};
use super::{BIT_RATES, Switch};
use crate::can::{BusState, BusStatus, ErrorCounts, Frame};
use crate::converters::loss::Loss;
use crate::converters::scanner::Scanner;
use crate::converters::session::{Effects, Session, Wish};
use crate::time::Instant;

const INFO_PERIOD: Duration = Duration::from_millis(500);
const FULL_LOAD: u8 = 200;

/// A time, and for how long the bus had been busy by then.
type Mark = (Instant, Duration);

pub(crate) struct Analyzer {
    scanner: Scanner<Command>,
    /// The origin of timestamps.
    started: Instant,
    /// The USB model answers one command differently.
    is_serial: bool,
    switches: [bool; Switch::TEXTS.len() / 2],
    filters: Filters,
    /// Later commands wait, so that answers keep their order.
    awaits_bit_rate: bool,
    status: BusStatus,
    /// When the client came, and at the last info frame.
    errors: Option<[ErrorCounts; 2]>,
    marks: [Mark; 2],
    busy: Duration,
    received: u32,
    filtered: u32,
    info_at: Option<Instant>,
}

impl Analyzer {
    pub fn new(now: Instant, started: Instant, is_serial: bool) -> Self {
        Self {
            scanner: Scanner::new(Command::scan),
            started,
            is_serial,
            switches: Default::default(),
            filters: Filters::default(),
            awaits_bit_rate: false,
            status: BusStatus::default(),
            errors: None,
            marks: [(now, Duration::ZERO); 2],
            busy: Duration::ZERO,
            received: 0,
            filtered: 0,
            info_at: None,
        }
    }

    fn is_on(&self, switch: Switch) -> bool {
        self.switches[switch as usize]
    }

    fn reply(&self, reply: Reply, effects: &mut Effects) {
        match reply {
            Reply::Set(Switch::Binary, true) if self.is_serial => effects.write(format!("{BINARY_SET}\r\n")),
            _ => effects.write(reply.bytes(self.is_on(Switch::Binary))),
        }
    }

    fn show(&self, time: Instant, frame: &Frame, effects: &mut Effects) {
        self.reply(Reply::Frame(*frame, ((time - self.started).as_micros() / 100) as u32), effects);
    }

    fn obey(&mut self, now: Instant, command: Command, effects: &mut Effects) {
        match command {
            Command::LineEnd => {}
            Command::ReadStatus => self.reply(Reply::Version, effects),
            Command::Boot => effects.wishes.push_back(Wish::Boot),
            Command::Set(switch, is_on) => {
                self.switches[switch as usize] = is_on;
                if switch == Switch::Info {
                    (self.info_at, self.marks[1]) = (is_on.then_some(now + INFO_PERIOD), (now, self.busy));
                }
                self.reply(Reply::Set(switch, is_on), effects);
            }
            Command::BitRate(rate) if BIT_RATES.contains(&rate) => {
                self.awaits_bit_rate = true;
                effects.wishes.push_back(Wish::BitRate(rate));
            }
            Command::BitRate(_) => {
                effects.count(Loss::CommandsRefused, 1);
                self.reply(Reply::BitRate(self.status.rates().nominal), effects);
            }
            Command::StandardMap(map) => {
                self.filters.standard = map;
                self.reply(Reply::StandardMapSet, effects);
            }
            Command::ExtendedMap(map) => {
                self.filters.extended = map;
                self.reply(Reply::ExtendedMapSet, effects);
            }
            Command::Send(frame) if self.is_on(Switch::Traffic) && !self.is_on(Switch::Passive) => {
                effects.send([frame])
            }
            Command::Send(_) => effects.count(Loss::FramesRefused, 1),
        }
    }

    fn obey_all(&mut self, now: Instant, effects: &mut Effects) {
        while !self.awaits_bit_rate
            && let Some(command) = self.scanner.next_message()
        {
            self.obey(now, command, effects);
        }
        effects.count(Loss::NoiseBytes, self.scanner.take_noise());
    }

    fn info(&self, now: Instant) -> Info {
        let (errors, [at_start, at_last_info]) = (self.status.errors, self.errors.unwrap_or_default());
        // A controller at the warning limit is still error active, and one that is passive is beyond that limit.
        let has = |flag| match self.status.state {
            BusState::Warning => flag <= BusState::Warning,
            BusState::Passive => flag == BusState::Warning || flag == BusState::Passive,
            state => flag == state,
        };
        let states = Info::STATES.into_iter().filter(|&(state, _)| has(state)).map(|(_, bit)| bit);
        let causes = Info::ERRORS.into_iter().filter(|&(error, _)| errors.since(&at_last_info, error) > 0);
        let (since, busy_then) = self.marks[usize::from(!self.is_on(Switch::Mean))];
        let load = (self.busy - busy_then).as_nanos() * u128::from(FULL_LOAD) / (now - since).as_nanos().max(1);
        Info {
            received: self.received,
            filtered: self.filtered,
            errors: errors.total().wrapping_sub(at_start.total()),
            status: states.chain(causes.map(|(_, bit)| bit)).sum(),
            load: load.min(FULL_LOAD.into()) as u8,
        }
    }
}

impl Session for Analyzer {
    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects) {
        self.scanner.push(now, bytes, is_end);
        self.obey_all(now, effects);
    }

    fn handle_frame(&mut self, _: Instant, time: Instant, frame: &Frame, effects: &mut Effects) {
        self.busy += self.status.rates().duration_of(frame);
        if !self.is_on(Switch::Traffic) {
            return;
        }
        self.received = self.received.wrapping_add(1);
        if !self.filters.pass(frame.id()) {
            self.filtered = self.filtered.wrapping_add(1);
        } else if frame.is_fd() {
            effects.count(Loss::FramesNotCarried, 1);
        } else {
            self.show(time, frame, effects);
        }
    }

    fn handle_sent(&mut self, time: Instant, frame: &Frame, effects: &mut Effects) {
        self.busy += self.status.rates().duration_of(frame);
        self.show(time, frame, effects);
    }

    fn handle_status(&mut self, _: Instant, status: &BusStatus, _: &mut Effects) {
        self.status = *status;
        self.errors.get_or_insert([status.errors; 2]);
    }

    fn handle_bit_rate(&mut self, now: Instant, rate: u32, effects: &mut Effects) {
        self.awaits_bit_rate = false;
        self.reply(Reply::BitRate(rate), effects);
        self.obey_all(now, effects);
    }

    fn next_deadline(&self) -> Option<Instant> {
        self.info_at
    }

    fn handle_timeout(&mut self, now: Instant, effects: &mut Effects) {
        self.reply(Reply::Info(self.info(now)), effects);
        self.info_at = self.info_at.map(|due| due.next_on_grid(INFO_PERIOD, now));
        self.marks[1] = (now, self.busy);
        self.errors = self.errors.map(|[at_start, _]| [at_start, self.status.errors]);
    }
}
