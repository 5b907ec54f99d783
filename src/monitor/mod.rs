//! Readers of snapshots: the status, the LEDs and SNMP.

pub(crate) mod leds;
pub(crate) mod snmp;
pub(crate) mod status;

use std::sync::Arc;

use crate::can::BusState;
use crate::device::{self, Config};
use crate::time::Instant;

/// What the real-time thread has got from the host, as read back.
#[derive(Clone, Debug, Default)]
pub(crate) struct RealTime {
    /// Under SCHED_FIFO.
    pub priority: Option<u8>,
    pub cpus: String,
    pub is_memory_locked: bool,
}

/// All that the real-time thread knows at one moment. Taking it allocates nothing.
#[derive(Clone)]
pub(crate) struct Snapshot {
    pub started: Instant,
    pub time: Instant,
    pub config: Arc<Config>,
    pub real_time: Arc<RealTime>,
    pub device: device::snapshot::Snapshot,
    /// Only a gateway has a bus.
    pub bus_state: Option<BusState>,
}
