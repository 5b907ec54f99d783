//! What the device counts.

use std::fmt;

use super::lateness::Lateness;
use crate::text::list_counts;

/// What the device has dropped or ignored, and how late it has been.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counters {
    pub malformed: u64,
    /// Cyclic and alarm frames that belong to no connection.
    pub foreign_frames: u64,
    /// Cyclic frames of the wrong length, or marked as invalid.
    pub invalid_frames: u64,
    /// Cyclic frames that were repeated or overtaken.
    pub old_frames: u64,
    pub dcp_dropped: u64,
    pub calls_evicted: u64,
    pub packets_dropped: u64,
    pub diagnoses_dropped: u64,
    pub events_dropped: u64,
    pub lateness: Lateness,
}

impl fmt::Display for Counters {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "worst lateness of a cyclic frame {:?}; dropped: {}",
            self.lateness.worst,
            list_counts(&self.named())
        )
    }
}

impl Counters {
    pub fn named(&self) -> [(&'static str, u64); 9] {
        [
            ("malformed packets", self.malformed),
            ("foreign frames", self.foreign_frames),
            ("invalid cyclic frames", self.invalid_frames),
            ("old cyclic frames", self.old_frames),
            ("DCP requests", self.dcp_dropped),
            ("unfinished calls", self.calls_evicted),
            ("packets in queues", self.packets_dropped),
            ("diagnoses", self.diagnoses_dropped),
            ("log events", self.events_dropped),
        ]
    }
}
