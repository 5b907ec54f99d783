//! The core's notion of time. It is handed in, so tests can run in virtual time.

use std::ops::{Add, AddAssign, Sub};
use std::time::Duration;

/// A point on a monotonic clock whose origin is arbitrary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(u64);

impl Instant {
    /// The point that lies `elapsed` after the clock's origin.
    pub fn from_origin(elapsed: Duration) -> Self {
        Self(0) + elapsed
    }

    /// The time since the clock's origin.
    pub fn since_origin(self) -> Duration {
        Duration::from_nanos(self.0)
    }

    /// The first point after `now` on the grid that starts here. Missed points are skipped, so
    /// that a stall is never followed by a burst.
    pub(crate) fn next_on_grid(self, period: Duration, now: Instant) -> Instant {
        let period = nanos(period).max(1);
        let missed = now.0.saturating_sub(self.0) / period;
        Self(self.0.saturating_add((missed + 1).saturating_mul(period)))
    }
}

fn nanos(duration: Duration) -> u64 {
    u64::try_from(duration.as_nanos()).unwrap_or(u64::MAX)
}

impl Add<Duration> for Instant {
    type Output = Self;

    fn add(self, duration: Duration) -> Self {
        Self(self.0.saturating_add(nanos(duration)))
    }
}

impl AddAssign<Duration> for Instant {
    fn add_assign(&mut self, duration: Duration) {
        *self = *self + duration;
    }
}

/// Zero if the right side is the later one.
impl Sub for Instant {
    type Output = Duration;

    fn sub(self, earlier: Self) -> Duration {
        Duration::from_nanos(self.0.saturating_sub(earlier.0))
    }
}

/// The earliest of some deadlines that may be unset.
pub(crate) fn earliest(deadlines: impl IntoIterator<Item = Option<Instant>>) -> Option<Instant> {
    deadlines.into_iter().flatten().min()
}

/// Whether a deadline is set and has come.
pub(crate) fn is_due(deadline: Option<Instant>, now: Instant) -> bool {
    deadline.is_some_and(|deadline| deadline <= now)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_grid_skips_missed_points() {
        let at = |ms| Instant::from_origin(Duration::from_millis(ms));
        let period = Duration::from_millis(10);
        assert_eq!(at(100).next_on_grid(period, at(100)), at(110));
        assert_eq!(at(100).next_on_grid(period, at(109)), at(110));
        assert_eq!(at(100).next_on_grid(period, at(135)), at(140));
    }
}
