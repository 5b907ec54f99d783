//! The modules' timers. Finding the next one does not depend on how many slots there are.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::device::Slot;
use crate::time::Instant;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Timer {
    /// The next cyclic frame or remote frame of a module.
    Cycle,
    /// An input has waited too long for a frame.
    Timeout,
}

#[derive(Clone, Copy, Default)]
struct State {
    due: Option<Instant>,
    /// The time of this timer's one entry in the heap, which is never later than `due`.
    queued: Option<Instant>,
}

pub(super) struct Timers {
    /// By slot and timer.
    states: Vec<[State; 2]>,
    heap: BinaryHeap<Reverse<(Instant, Slot, Timer)>>,
}

impl Timers {
    pub fn new(slots: usize) -> Self {
        Self { states: vec![Default::default(); slots], heap: BinaryHeap::with_capacity(2 * slots) }
    }

    /// Starts, moves or stops a timer. Moving it later, as each received frame does, costs one store.
    pub fn set(&mut self, slot: Slot, timer: Timer, due: Option<Instant>) {
        let state = &mut self.states[slot.index()][timer as usize];
        state.due = due;
        let Some(due) = due.filter(|&due| state.queued.is_none_or(|queued| due < queued)) else { return };
        if state.queued.replace(due).is_some() {
            self.heap.retain(|&Reverse((_, other_slot, other))| (other_slot, other) != (slot, timer));
        }
        self.heap.push(Reverse((due, slot, timer)));
    }

    /// No timer is due before this.
    pub fn next_deadline(&self) -> Option<Instant> {
        self.heap.peek().map(|&Reverse((time, ..))| time)
    }

    /// Stops and returns a timer that is due, with the time for which it was set.
    pub fn pop_due(&mut self, now: Instant) -> Option<(Slot, Timer, Instant)> {
        while self.next_deadline()? <= now {
            let Reverse((_, slot, timer)) = self.heap.pop()?;
            match std::mem::take(&mut self.states[slot.index()][timer as usize]).due {
                Some(due) if due <= now => return Some((slot, timer, due)),
                later => self.set(slot, timer, later),
            }
        }
        None
    }
}
