//! Turns a counter of losses into a diagnosis.

use std::time::Duration;

use crate::time::{Instant, is_due};

/// How long the diagnosis stands after the last loss.
const DIAGNOSIS_TIME: Duration = Duration::from_secs(1);

#[derive(Default)]
pub(super) struct LossWatch {
    seen: u64,
    stands_until: Option<Instant>,
}

impl LossWatch {
    pub fn starting_at(count: u64) -> Self {
        Self { seen: count, stands_until: None }
    }

    /// Whether the diagnosis stands. It does not end while the cause `persists`.
    pub fn update(&mut self, now: Instant, count: u64, persists: bool) -> bool {
        if count != self.seen {
            (self.seen, self.stands_until) = (count, Some(now + DIAGNOSIS_TIME));
        } else if is_due(self.stands_until, now) && !persists {
            self.stands_until = None;
        }
        self.stands_until.is_some()
    }
}
