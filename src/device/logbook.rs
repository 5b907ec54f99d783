//! The last aborts and refusals, for a tool that reads the logbook record.

use std::collections::VecDeque;

use crate::time::Instant;
use crate::wire::inspection::{LogEntry, emit_logbook};
use crate::wire::rpc::Uuid;
use crate::wire::status::Status;

/// It is a ring: the oldest entry makes room.
const LENGTH: usize = 16;

pub(super) struct Logbook {
    started: Instant,
    /// The newest first.
    entries: VecDeque<LogEntry>,
}

impl Logbook {
    pub fn new(now: Instant) -> Self {
        Self { started: now, entries: VecDeque::with_capacity(LENGTH) }
    }

    pub fn add(&mut self, now: Instant, connection: Uuid, status: Status) {
        self.entries.truncate(LENGTH - 1);
        self.entries.push_front(LogEntry { time: now - self.started, connection, status });
    }

    pub fn emit(&self, now: Instant, out: &mut Vec<u8>) {
        emit_logbook(out, now - self.started, self.entries.iter());
    }
}
