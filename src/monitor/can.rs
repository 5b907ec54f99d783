//! The CAN side at one moment.

use std::time::Duration;

use crate::can::{BitRates, BusState};
use crate::gateway::{Losses, Traffic};
use crate::time::Instant;

const WINDOW: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, Debug)]
pub(crate) struct CanSnapshot {
    pub state: BusState,
    pub rates: BitRates,
    pub load_percent: f64,
    /// For how long the bus has carried frames since the start.
    pub busy: Duration,
    pub traffic: Traffic,
    pub losses: Losses,
    pub reports_dropped: u64,
}

/// The bus load, whether a `bus-load` module is plugged or not.
#[derive(Default)]
pub(crate) struct LoadMeter {
    pub busy: Duration,
    /// The whole second of the clock in which the last frame ended, and the busy time in it and in the one before.
    second: u64,
    recent: [Duration; 2],
}

impl LoadMeter {
    fn recent_at(&self, now: Instant) -> [Duration; 2] {
        match now.since_origin().as_secs().saturating_sub(self.second) {
            0 => self.recent,
            1 => [Duration::ZERO, self.recent[0]],
            _ => [Duration::ZERO; 2],
        }
    }

    pub fn add(&mut self, now: Instant, length: Duration) {
        (self.recent, self.second) = (self.recent_at(now), now.since_origin().as_secs());
        self.recent[0] += length;
        self.busy += length;
    }

    /// Of the last whole second, to a tenth.
    pub fn percent(&self, now: Instant) -> f64 {
        (self.recent_at(now)[1].div_duration_f64(WINDOW).min(1.0) * 1000.0).round() / 10.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_load_is_that_of_the_last_whole_second() {
        let (mut meter, at) = (LoadMeter::default(), |ms| Instant::from_origin(Duration::from_millis(ms)));
        (5000..6500).for_each(|ms| meter.add(at(ms), Duration::from_micros(250)));
        assert_eq!([6500, 7000, 8000].map(|ms| meter.percent(at(ms))), [25.0, 12.5, 0.0]);
        assert_eq!(meter.busy, Duration::from_millis(375));
    }
}
