//! `bus-load`: the share of time in which the bus carries frames.

use std::time::Duration;

use super::parameters::Parameters;
use crate::device::{ErrorType, Image, Slot};
use crate::time::Instant;

pub(super) struct BusLoad {
    pub slot: Slot,
    interval: Duration,
    /// 0 is off.
    threshold: u8,
    interval_end: Instant,
    busy: Duration,
    percent: u8,
    is_over: bool,
}

impl BusLoad {
    pub fn new(now: Instant, parameters: Parameters) -> Self {
        let interval = Duration::from_millis(parameters.number("interval").max(1));
        Self {
            slot: parameters.0.slot(),
            interval,
            threshold: parameters.number("threshold") as u8,
            interval_end: now + interval,
            busy: Duration::ZERO,
            percent: 0,
            is_over: false,
        }
    }

    /// Counts a frame that has just ended.
    pub fn add(&mut self, now: Instant, length: Duration) {
        self.close_intervals(now);
        self.busy += length;
    }

    fn close_intervals(&mut self, now: Instant) {
        if now < self.interval_end {
            return;
        }
        let busy = std::mem::take(&mut self.busy);
        // If a further interval has passed since, it was empty.
        let share = if now < self.interval_end + self.interval { busy.div_duration_f64(self.interval) } else { 0.0 };
        self.percent = (share * 100.0).round().min(100.0) as u8;
        self.is_over =
            self.threshold > 0 && (self.percent > self.threshold || self.is_over && self.percent == self.threshold);
        self.interval_end = self.interval_end.next_on_grid(self.interval, now);
    }

    pub fn publish(&mut self, now: Instant, image: &mut Image) {
        self.close_intervals(now);
        image.inputs(self.slot).fill(self.percent);
        image.set_diagnosis(self.slot, ErrorType::ERROR, self.is_over);
    }
}
