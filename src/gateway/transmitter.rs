//! Hands frames to the interface a few at a time, and follows each until it has been on the bus.
//!
//! A frame that the interface took is offered again only if the interface has made sure that it
//! did not leave. Every frame that does not leave is counted.

use std::collections::VecDeque;
use std::time::Duration;

use super::catalogue::LAST_SLOT;
use super::lanes::{Entry, JOB_LIMIT, Lane, Lanes, Source};
use super::stall::{EXPIRY_TIME, Stall};
use super::statistics::Losses;
use crate::can::{BitRates, Frame, Port, Request, Transmit};
use crate::device::Slot;
use crate::time::{Instant, earliest, is_due};

/// Frames that may wait in the interface. Enough to keep a bus full, and few to take back.
const WINDOW: usize = 4;
/// A full queue in the kernel gives no signal when it has room again.
const BUSY_RETRY: Duration = Duration::from_millis(1);
/// What frames in the interface get, beyond their own length, to win the bus before they are flushed.
const GRACE_TIME: Duration = Duration::from_millis(50);

/// What becomes of a frame if the interface gives it back.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    Wanted,
    Withdrawn,
    Expired,
}

struct InFlight {
    entry: Entry,
    since: Instant,
    standing: Standing,
    /// The module that sent it has started afresh, and must not hear of it.
    is_orphan: bool,
}

/// What a module has last put on the bus.
#[derive(Clone, Copy, Default)]
struct History {
    handed_over: Option<Frame>,
    confirmed: Option<Frame>,
}

/// Whether the interface is being emptied. No frame is handed over meanwhile.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Draining {
    No,
    Until(Instant),
    Flushing,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct JobEnd {
    pub slot: Slot,
    pub counter: u8,
    /// If not, its frame has certainly not been on the bus.
    pub done: bool,
}

pub(super) struct Transmitter {
    lanes: Lanes,
    in_flight: VecDeque<InFlight>,
    /// By slot.
    histories: Vec<History>,
    ended_jobs: VecDeque<JobEnd>,
    /// Slots whose value was handed over and then did not leave.
    returned_values: Vec<Slot>,
    draining: Draining,
    retry_at: Option<Instant>,
    stall: Stall,
    /// The PLC has not been told that the FIFO's frames are taken, so they do not expire.
    pub fifo_is_awaited: bool,
    pub rates: BitRates,
    pub losses: Losses,
    /// Frames that the PLC holds for sent, and that are not known to be.
    pub failures: u64,
}

impl Default for Transmitter {
    fn default() -> Self {
        let slots = LAST_SLOT.index() + 1;
        Self {
            lanes: Lanes::default(),
            in_flight: VecDeque::with_capacity(WINDOW),
            histories: vec![History::default(); slots],
            ended_jobs: VecDeque::with_capacity(slots * usize::from(JOB_LIMIT)),
            returned_values: Vec::with_capacity(WINDOW),
            draining: Draining::No,
            retry_at: None,
            stall: Stall::default(),
            fifo_is_awaited: false,
            rates: BitRates::DEFAULT,
            losses: Losses::default(),
            failures: 0,
        }
    }
}

impl Transmitter {
    pub fn is_idle(&self) -> bool {
        self.lanes.is_empty() && self.in_flight.is_empty()
    }

    pub fn is_stalled(&self) -> bool {
        self.stall.is_stalled()
    }

    /// How many frames of a lane have not been on the bus yet.
    pub fn backlog(&self, lane: Lane) -> usize {
        let counts = |frame: &&InFlight| frame.standing == Standing::Wanted && frame.entry.source.lane() == lane;
        self.lanes.len(lane) + self.in_flight.iter().filter(counts).count()
    }

    pub fn has_room(&self, source: Source) -> bool {
        self.lanes.has_room(source)
    }

    pub fn send(&mut self, source: Source, frame: Frame) {
        if !self.lanes.has_room(source) {
            self.expire(source.lane(), 1);
        } else if self.lanes.push(Entry { frame, source }).is_some_and(|replaced| replaced != frame) {
            self.losses.replaced += 1;
        }
    }

    pub fn has_value(&self, slot: Slot) -> bool {
        self.lanes.has_value(slot)
    }

    /// The last value that a module has sent in this connection.
    pub fn last_value(&self, slot: Slot) -> Option<&Frame> {
        self.histories[slot.index()].handed_over.as_ref()
    }

    /// A module's value has returned to the one on the bus, so the one that waits need not go.
    pub fn cancel_value(&mut self, slot: Slot) {
        if self.has_value(slot) {
            self.losses.replaced += self.lanes.remove(Lane::Modules, |source| source == Source::Value(slot));
        }
    }

    pub fn poll_ended_job(&mut self) -> Option<JobEnd> {
        self.ended_jobs.pop_front()
    }

    /// A module whose [`Self::last_value`] has gone back to an earlier one.
    pub fn poll_returned_value(&mut self) -> Option<Slot> {
        self.returned_values.pop()
    }

    /// Takes back the frames of one lane for which `goes` holds, from the interface too.
    pub fn withdraw(&mut self, now: Instant, lane: Lane, goes: impl Fn(Source) -> bool) {
        self.losses.withdrawn += self.lanes.remove(lane, |source| {
            if let (true, Source::Job { slot, counter }) = (goes(source), source) {
                self.ended_jobs.push_back(JobEnd { slot, counter, done: false });
            }
            goes(source)
        });
        self.give_up_in_flight(now, Standing::Withdrawn, |source| source.lane() == lane && goes(source));
    }

    fn give_up_in_flight(&mut self, now: Instant, standing: Standing, goes: impl Fn(Source) -> bool) {
        let mut found = false;
        for frame in &mut self.in_flight {
            if frame.standing == Standing::Wanted && goes(frame.entry.source) {
                (frame.standing, found) = (standing, true);
            }
        }
        if found {
            self.drain(now);
        }
    }

    /// The PLC has left RUN.
    pub fn stop(&mut self, now: Instant) {
        for lane in [Lane::Modules, Lane::Fifo, Lane::Records] {
            self.withdraw(now, lane, Source::needs_run);
        }
        self.ended_jobs.clear();
        for frame in &mut self.in_flight {
            frame.is_orphan |= matches!(frame.entry.source, Source::Job { .. });
        }
    }

    /// The next connection has sent nothing yet.
    pub fn forget_modules(&mut self) {
        self.histories.fill(History::default());
        self.returned_values.clear();
        for frame in &mut self.in_flight {
            frame.is_orphan = true;
        }
    }

    /// Hands over nothing more until the interface is empty, and flushes it if that takes long.
    pub fn drain(&mut self, now: Instant) {
        if self.draining == Draining::No && !self.in_flight.is_empty() {
            let length: Duration = self.in_flight.iter().map(|frame| self.rates.duration_of(&frame.entry.frame)).sum();
            self.draining = Draining::Until(now + length + GRACE_TIME);
        }
    }

    /// A frame has come in, or the controller has restarted. While frames wait, only one that leaves
    /// ends a stall: a shorted bus restarts again and again, and they would never expire.
    pub fn handle_sign_of_life(&mut self) {
        if self.is_idle() {
            self.stall.clear();
        }
    }

    /// Returns who sent the frame.
    pub fn handle_confirmed(&mut self, frame: &Frame) -> Option<Source> {
        self.stall.clear();
        self.retry_at = None;
        // A controller with several mailboxes may send the lowest identifier first.
        let index = self.in_flight.iter().position(|other| other.entry.frame == *frame)?;
        let confirmed = self.in_flight.remove(index)?;
        self.finish(&confirmed, true);
        if self.in_flight.is_empty() && self.draining != Draining::Flushing {
            self.draining = Draining::No;
        }
        Some(confirmed.entry.source)
    }

    pub fn handle_flushed(&mut self, certain: bool) {
        self.draining = Draining::No;
        while !certain && let Some(frame) = self.in_flight.pop_front() {
            self.losses.unconfirmed += 1;
            self.fail(frame.entry.source.lane(), 1);
            self.finish(&frame, true);
        }
        // The newest first, so that those put back keep their order.
        while let Some(frame) = self.in_flight.pop_back() {
            let source = frame.entry.source;
            if let (false, Source::Value(slot)) = (frame.is_orphan, source) {
                let history = &mut self.histories[slot.index()];
                history.handed_over = history.confirmed;
            }
            match frame.standing {
                Standing::Wanted if self.lanes.push_front(frame.entry) => continue,
                Standing::Wanted => self.losses.replaced += 1,
                Standing::Withdrawn => self.losses.withdrawn += 1,
                Standing::Expired => self.expire(source.lane(), 1),
            }
            self.finish(&frame, false);
        }
    }

    /// Tells the sender that its frame is settled.
    fn finish(&mut self, frame: &InFlight, done: bool) {
        match frame.entry.source {
            _ if frame.is_orphan => {}
            Source::Value(slot) if done => self.histories[slot.index()].confirmed = Some(frame.entry.frame),
            Source::Value(slot) => self.returned_values.push(slot),
            Source::Job { slot, counter } => self.ended_jobs.push_back(JobEnd { slot, counter, done }),
            _ => {}
        }
    }

    fn fail(&mut self, lane: Lane, count: u64) {
        if lane != Lane::Guests {
            self.failures += count;
        }
    }

    fn expire(&mut self, lane: Lane, count: u64) {
        self.losses.expired += count;
        self.fail(lane, count);
    }

    /// Whether a frame goes stale. Values, open jobs and static frames still say what the PLC wants now.
    fn expires(&self, lane: Lane) -> bool {
        match lane {
            Lane::Modules => false,
            Lane::Fifo => !self.fifo_is_awaited,
            Lane::Records | Lane::Guests => true,
        }
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        let flush_at = if let Draining::Until(time) = self.draining { Some(time) } else { None };
        earliest([self.retry_at, flush_at, self.stall.next_deadline()])
    }

    fn watch_for_stall(&mut self, now: Instant) {
        // One frame may be stuck while others pass it.
        if self.in_flight.front().is_some_and(|oldest| oldest.since + EXPIRY_TIME <= now) {
            self.drain(now);
        }
        if !self.stall.handle_timeout(now) {
            return;
        }
        for lane in [Lane::Fifo, Lane::Records, Lane::Guests] {
            if self.expires(lane) {
                let count = self.lanes.remove(lane, |_| true);
                self.expire(lane, count);
                self.give_up_in_flight(now, Standing::Expired, |source| source.lane() == lane);
            }
        }
        self.drain(now);
    }

    /// Hands over what the interface takes. Nothing leaves unless the bus `is_usable`.
    pub fn run(&mut self, now: Instant, is_usable: bool, port: &mut dyn Port) {
        self.watch_for_stall(now);
        if matches!(self.draining, Draining::Until(time) if time <= now) {
            self.draining = Draining::Flushing;
            port.request(now, Request::Flush);
        }
        if is_due(self.retry_at, now) {
            self.retry_at = None;
        }
        // On a stalled bus, one frame is enough to notice that it works again.
        let window = if self.is_stalled() { 1 } else { WINDOW };
        while is_usable && self.draining == Draining::No && self.retry_at.is_none() && self.in_flight.len() < window {
            let Some(entry) = self.lanes.peek() else { break };
            let frame = InFlight { entry, since: now, standing: Standing::Wanted, is_orphan: false };
            let outcome = port.transmit(now, &entry.frame);
            if outcome == Transmit::Busy {
                self.retry_at = Some(now + BUSY_RETRY);
                break;
            }
            self.lanes.advance();
            if let Source::Value(slot) = entry.source {
                self.histories[slot.index()].handed_over = Some(entry.frame);
            }
            if outcome == Transmit::Accepted {
                self.in_flight.push_back(frame);
            } else {
                self.losses.invalid += 1;
                self.fail(entry.source.lane(), 1);
                self.finish(&frame, true);
            }
        }
        self.stall.set_waiting(now, !self.is_idle());
    }
}
