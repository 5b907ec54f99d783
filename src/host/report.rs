//! What the real-time thread tells, and how it gets into the log.

use std::collections::HashMap;
use std::mem::{Discriminant, discriminant};
use std::time::Duration;

use tracing::{info, warn};

use super::clock;
use crate::device::{Counters, event};
use crate::gateway::{self, Losses, Traffic};
use crate::time::Instant;

/// Of each kind, so many lines are logged in each period. A flood of one kind hides no other.
const LINES_PER_PERIOD: u32 = 30;
const PERIOD: Duration = Duration::from_secs(10);

pub(crate) enum Report {
    Device(event::Event),
    Gateway(gateway::Event),
    Counters(Counters),
    CanCounters(Traffic, Losses),
}

impl Report {
    fn log(&self) {
        match self {
            Self::Device(event) if event.is_warning() => warn!("{event}"),
            Self::Device(event) => info!("{event}"),
            Self::Gateway(event) if event.is_warning() => warn!("{event}"),
            Self::Gateway(event) => info!("{event}"),
            Self::Counters(counters) => info!("PROFINET so far: {counters}"),
            Self::CanCounters(traffic, losses) => info!(
                "CAN so far: {} frames received, {} sent; losses: {losses}",
                traffic.received.all, traffic.sent.all
            ),
        }
    }
}

type Kind = (Discriminant<Report>, Option<Discriminant<event::Event>>);

#[derive(Default)]
pub(super) struct Logbook {
    period_end: Instant,
    counts: HashMap<Kind, u32>,
    left_out: u64,
}

impl Logbook {
    pub fn write(&mut self, report: &Report) {
        let now = clock::now();
        if self.period_end <= now {
            self.close_period();
            self.period_end = now + PERIOD;
        }
        let event = if let Report::Device(event) = report { Some(discriminant(event)) } else { None };
        let count = self.counts.entry((discriminant(report), event)).or_default();
        if *count < LINES_PER_PERIOD {
            *count += 1;
            report.log();
        } else {
            self.left_out += 1;
        }
    }

    pub fn close_period(&mut self) {
        self.counts.clear();
        if self.left_out > 0 {
            warn!("{} more lines of the kinds above were left out", std::mem::take(&mut self.left_out));
        }
    }
}
