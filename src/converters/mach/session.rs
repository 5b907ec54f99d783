//! pncan as the MACH gateway.

use std::collections::BTreeSet;

use super::{ERRORS, Report, scan_transmit, scanner};
use crate::can::{BusStatus, ErrorCounts, Frame, Id};
use crate::converters::loss::Loss;
use crate::converters::scanner::Scanner;
use crate::converters::session::{Effects, Session};
use crate::time::Instant;

/// Error frames of one cause that are passed on at a time. A shorted bus makes thousands a second.
const ERROR_BURST: u32 = 64;

pub(crate) struct MediaGateway {
    scanner: Scanner<Frame>,
    started: Instant,
    /// The identifiers that are forwarded. If there are none, all are.
    permitted: BTreeSet<Id>,
    errors: Option<ErrorCounts>,
}

impl MediaGateway {
    pub fn new(started: Instant, permitted: BTreeSet<Id>) -> Self {
        Self { scanner: scanner(scan_transmit), started, permitted, errors: None }
    }

    fn report(&self, time: Instant, report: Report, effects: &mut Effects) {
        effects.write(report.bytes((time - self.started).as_micros() as u64));
    }
}

impl Session for MediaGateway {
    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects) {
        self.scanner.push(now, bytes, is_end);
        effects.send(std::iter::from_fn(|| self.scanner.next_message()));
        effects.count(Loss::NoiseBytes, self.scanner.take_noise());
    }

    fn handle_frame(&mut self, _: Instant, time: Instant, frame: &Frame, effects: &mut Effects) {
        if self.permitted.is_empty() || self.permitted.contains(&frame.id()) {
            self.report(time, Report::Frame(*frame), effects);
        }
    }

    fn handle_sent(&mut self, time: Instant, frame: &Frame, effects: &mut Effects) {
        self.report(time, Report::Frame(*frame), effects);
    }

    fn handle_status(&mut self, now: Instant, status: &BusStatus, effects: &mut Effects) {
        let Some(earlier) = self.errors.replace(status.errors) else { return };
        for error in ERRORS {
            let count = status.errors.since(&earlier, error);
            (0..count.min(ERROR_BURST)).for_each(|_| self.report(now, Report::Error(error), effects));
            effects.count(Loss::FramesMissed, count.saturating_sub(ERROR_BURST).into());
        }
    }
}
