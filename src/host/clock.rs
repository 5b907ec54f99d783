//! The host's clocks.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use nix::time::ClockId;

use crate::time::Instant;

/// The monotonic clock, which a step of the wall clock does not move.
pub(crate) fn now() -> Instant {
    Instant::from_origin(ClockId::CLOCK_MONOTONIC.now().map(Duration::from).unwrap_or_default())
}

/// The time since 1970 at which something happened.
pub(crate) fn wall_time(time: Instant) -> Duration {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().saturating_sub(now() - time)
}

pub(crate) fn boot_time() -> u32 {
    wall_time(now()).as_secs() as u32
}

/// For ever, without a deadline.
pub(super) async fn sleep_until(deadline: Option<Instant>) {
    match deadline {
        Some(deadline) => tokio::time::sleep(deadline - now()).await,
        None => std::future::pending().await,
    }
}
