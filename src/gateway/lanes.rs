//! The frames that wait for the bus. Four lanes take turns, so that a full FIFO delays no output.

use std::collections::VecDeque;

use super::catalogue::LAST_SLOT;
use crate::can::Frame;
use crate::device::Slot;

/// Jobs of one module that may wait or be on their way. A program that keeps the handshake has one.
pub(super) const JOB_LIMIT: u8 = 4;
const SLOTS: usize = LAST_SLOT.0 as usize + 1;
/// Static frames that may wait: those of a RUN, a STOP and a disconnect in each slot.
const STATIC_LIMIT: usize = 3 * SLOTS;
const FIFO_LIMIT: usize = 4096;
pub(super) const RECORD_LIMIT: usize = 255;
const GUEST_LIMIT: usize = 64;

/// A served client or a simulated node, whose frames the gateway puts on the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Guest(pub u32);

/// Why a frame is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Source {
    /// A module's present value, which a newer one replaces.
    Value(Slot),
    /// A frame whose confirmation the PLC waits for.
    Job {
        slot: Slot,
        counter: u8,
    },
    /// A static frame on RUN.
    Start,
    /// A static frame on STOP or on disconnect: all that is sent outside RUN.
    Farewell,
    Fifo,
    Record,
    Guest(Guest),
}

impl Source {
    pub fn lane(self) -> Lane {
        match self {
            Self::Value(_) | Self::Job { .. } | Self::Start | Self::Farewell => Lane::Modules,
            Self::Fifo => Lane::Fifo,
            Self::Record => Lane::Records,
            Self::Guest(_) => Lane::Guests,
        }
    }

    pub fn slot(self) -> Option<Slot> {
        match self {
            Self::Value(slot) | Self::Job { slot, .. } => Some(slot),
            _ => None,
        }
    }

    pub fn needs_run(self) -> bool {
        !matches!(self, Self::Farewell | Self::Guest(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lane {
    Modules,
    Fifo,
    Records,
    Guests,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub frame: Frame,
    pub source: Source,
}

pub(super) struct Lanes {
    lanes: [VecDeque<Entry>; 4],
    /// By slot: the newest value, if the slot has a [`Source::Value`] entry. It overrides the entry's frame.
    values: Vec<Option<Frame>>,
    turn: usize,
}

impl Default for Lanes {
    fn default() -> Self {
        let modules = STATIC_LIMIT + SLOTS * (1 + usize::from(JOB_LIMIT));
        Self {
            lanes: [modules, FIFO_LIMIT, RECORD_LIMIT, GUEST_LIMIT].map(VecDeque::with_capacity),
            values: vec![None; SLOTS],
            turn: 0,
        }
    }
}

impl Lanes {
    pub fn len(&self, lane: Lane) -> usize {
        self.lanes[lane as usize].len()
    }

    pub fn is_empty(&self) -> bool {
        self.lanes.iter().all(VecDeque::is_empty)
    }

    pub fn has_value(&self, slot: Slot) -> bool {
        self.values[slot.index()].is_some()
    }

    /// Values and jobs always have room, since each module has only so many.
    pub fn has_room(&self, source: Source) -> bool {
        let limit = match source {
            Source::Value(_) | Source::Job { .. } => return true,
            Source::Start | Source::Farewell => STATIC_LIMIT,
            Source::Fifo => FIFO_LIMIT,
            Source::Record => RECORD_LIMIT,
            Source::Guest(_) => GUEST_LIMIT,
        };
        self.len(source.lane()) < limit
    }

    /// Returns the value that this one replaces, which keeps its place in the queue for it.
    pub fn push(&mut self, entry: Entry) -> Option<Frame> {
        let replaced = match entry.source {
            Source::Value(slot) => self.values[slot.index()].replace(entry.frame),
            _ => None,
        };
        if replaced.is_none() {
            self.lanes[entry.source.lane() as usize].push_back(entry);
        }
        replaced
    }

    /// Puts back a frame that did not leave. Returns false if a newer value waits in its place.
    pub fn push_front(&mut self, entry: Entry) -> bool {
        if let Source::Value(slot) = entry.source {
            if self.has_value(slot) {
                return false;
            }
            self.values[slot.index()] = Some(entry.frame);
        }
        self.lanes[entry.source.lane() as usize].push_front(entry);
        true
    }

    fn next_lane(&self) -> Option<usize> {
        // What the PLC sends after a change of mode must not overtake the frames that mark it.
        let first = self.lanes[Lane::Modules as usize].front();
        if first.is_some_and(|entry| matches!(entry.source, Source::Start | Source::Farewell)) {
            return Some(Lane::Modules as usize);
        }
        (self.turn..)
            .take(self.lanes.len())
            .map(|lane| lane % self.lanes.len())
            .find(|&lane| !self.lanes[lane].is_empty())
    }

    /// The frame whose turn it is.
    pub fn peek(&self) -> Option<Entry> {
        let mut entry = *self.lanes[self.next_lane()?].front()?;
        if let Source::Value(slot) = entry.source {
            entry.frame = self.values[slot.index()]?;
        }
        Some(entry)
    }

    /// Takes away what [`Self::peek`] gave.
    pub fn advance(&mut self) {
        let Some(lane) = self.next_lane() else { return };
        if let Some(Entry { source: Source::Value(slot), .. }) = self.lanes[lane].pop_front() {
            self.values[slot.index()] = None;
        }
        self.turn = lane + 1;
    }

    /// Takes away the entries of one lane for which `goes` holds, and counts them.
    pub fn remove(&mut self, lane: Lane, mut goes: impl FnMut(Source) -> bool) -> u64 {
        let before = self.len(lane);
        self.lanes[lane as usize].retain(|entry| {
            let goes = goes(entry.source);
            if let (true, Source::Value(slot)) = (goes, entry.source) {
                self.values[slot.index()] = None;
            }
            !goes
        });
        (before - self.len(lane)) as u64
    }
}
