//! Notices a bus that takes no frames, which not every driver reports.

use std::time::Duration;

use crate::time::{Instant, is_due};

/// A bus that takes no frame for this long is stalled.
const STALL_TIME: Duration = Duration::from_secs(1);
/// After this long, frames that nobody waits for any more are stale.
pub(super) const EXPIRY_TIME: Duration = Duration::from_secs(5);

#[derive(Default)]
pub(super) struct Stall {
    /// Since when frames have waited without one leaving or expiring.
    waiting_since: Option<Instant>,
    is_stalled: bool,
}

impl Stall {
    pub fn is_stalled(&self) -> bool {
        self.is_stalled
    }

    pub fn clear(&mut self) {
        *self = Self::default();
    }

    pub fn set_waiting(&mut self, now: Instant, are_frames_waiting: bool) {
        self.waiting_since = are_frames_waiting.then(|| self.waiting_since.unwrap_or(now));
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        self.waiting_since.map(|since| since + if self.is_stalled { EXPIRY_TIME } else { STALL_TIME })
    }

    /// Returns whether the frames that wait have just gone stale.
    pub fn handle_timeout(&mut self, now: Instant) -> bool {
        if !is_due(self.next_deadline(), now) {
            return false;
        }
        let was_stalled = std::mem::replace(&mut self.is_stalled, true);
        if was_stalled {
            self.waiting_since = None;
        }
        was_stalled
    }
}
