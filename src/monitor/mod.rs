//! Readers of snapshots: the status, the metrics, the LEDs and SNMP.

pub(crate) mod can;
pub(crate) mod leds;
pub(crate) mod metrics;
pub(crate) mod pcapng;
pub(crate) mod snmp;
pub(crate) mod status;
pub(crate) mod trace;

use std::sync::Arc;

use self::can::CanSnapshot;
use crate::device::snapshot::RackSnapshot;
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
    pub can: Option<CanSnapshot>,
    /// Only for a reader that has asked for it.
    pub rack: Option<RackSnapshot>,
}
