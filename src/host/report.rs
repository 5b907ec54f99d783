//! What the real-time thread tells, and how it gets into the log.

use std::collections::HashMap;
use std::mem::{Discriminant, discriminant};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use tracing::{info, warn};

use super::clock;
use super::log::{LINES_PER_PERIOD, PERIOD};
use crate::device::{Catalogue, Counters, event};
use crate::gateway::{self, Losses, Traffic};
use crate::time::Instant;

/// These lines share a few places in the code, so they are limited here, by kind, and not again by the log.
pub(super) const LOG_TARGET: &str = module_path!();

pub(crate) enum Report {
    Device(event::Event),
    Gateway(gateway::Event),
    Counters(Counters),
    CanCounters(Traffic, Losses),
}

impl Report {
    fn log(&self, catalogue: &Catalogue) {
        match self {
            Self::Device(event @ event::Event::Diagnosis { diagnosis, present: true }) => {
                warn!("{event}: {}", catalogue.describe(diagnosis))
            }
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
    left_out: Arc<AtomicU64>,
}

impl Logbook {
    /// Must be called on tokio.
    pub fn write(&mut self, report: &Report, catalogue: &Catalogue) {
        let now = clock::now();
        if self.period_end <= now {
            self.close_period();
            self.period_end = now + PERIOD;
        }
        let event = if let Report::Device(event) = report { Some(discriminant(event)) } else { None };
        let count = self.counts.entry((discriminant(report), event)).or_default();
        if *count < LINES_PER_PERIOD {
            *count += 1;
            report.log(catalogue);
        } else if self.left_out.fetch_add(1, Ordering::Relaxed) == 0 {
            // The flood may be the last thing that happens for days.
            let (left_out, rest) = (self.left_out.clone(), self.period_end - now);
            tokio::spawn(async move {
                tokio::time::sleep(rest).await;
                tell_left_out(&left_out);
            });
        }
    }

    pub fn close_period(&mut self) {
        self.counts.clear();
        tell_left_out(&self.left_out);
    }
}

fn tell_left_out(left_out: &AtomicU64) {
    if let count @ 1.. = left_out.swap(0, Ordering::Relaxed) {
        warn!("{count} more lines of the kinds above were left out");
    }
}
