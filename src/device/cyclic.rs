//! The two ends of cyclic data: the provider (PPM) and the consumer (CPM).

use std::time::Duration;

use pnet_base::MacAddr;

use super::outbox::Outbox;
use crate::time::Instant;
use crate::wire::connect::Iocr;
use crate::wire::cyclic::{CyclicFrame, DataStatus};
use crate::wire::ethernet::{self, FrameId};

/// A counter that has moved further than this has moved backwards.
const MAX_COUNTER_STEP: u16 = 0xF000;

pub(crate) struct Provider {
    header: ethernet::Header,
    frame_id: FrameId,
    cycle: Duration,
    counter_step: u16,
    counter: u16,
    due: Instant,
}

impl Provider {
    /// The first frame is due at once.
    pub fn new(now: Instant, iocr: &Iocr, source: MacAddr, destination: MacAddr) -> Self {
        Self {
            header: ethernet::Header::profinet(destination, source, Some(iocr.tag)),
            frame_id: iocr.frame_id,
            cycle: iocr.cycle(),
            counter_step: iocr.counter_step() as u16,
            counter: 0,
            due: now,
        }
    }

    pub fn due(&self) -> Instant {
        self.due
    }

    pub fn send(&mut self, now: Instant, data: &[u8], status: DataStatus, outbox: &mut Outbox) {
        let frame = CyclicFrame { data, counter: self.counter, status };
        outbox.push_frame(self.header, |out| frame.emit(out, self.frame_id));
        self.counter = self.counter.wrapping_add(self.counter_step);
        self.due = self.due.next_on_grid(self.cycle, now);
    }
}

/// Why a consumer does not take a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ignored {
    /// It has another sender or frame ID.
    Foreign,
    /// It has the wrong length, or is marked as damaged or invalid.
    Invalid,
    /// Its counter is not newer than the last one's.
    Old,
}

pub(crate) struct Consumer {
    source: MacAddr,
    frame_id: FrameId,
    data_length: usize,
    hold_time: Duration,
    /// The arrival and the counter of the last frame taken.
    last: Option<(Instant, u16)>,
}

impl Consumer {
    pub fn new(iocr: &Iocr, source: MacAddr) -> Self {
        Self {
            source,
            frame_id: iocr.frame_id,
            data_length: iocr.data_length.into(),
            hold_time: iocr.data_hold_time(),
            last: None,
        }
    }

    pub fn accept<'a>(
        &mut self,
        now: Instant,
        source: MacAddr,
        frame_id: FrameId,
        bytes: &'a [u8],
    ) -> Result<CyclicFrame<'a>, Ignored> {
        if (source, frame_id) != (self.source, self.frame_id) {
            return Err(Ignored::Foreign);
        }
        let frame = CyclicFrame::parse(bytes).map_err(|_| Ignored::Invalid)?;
        if frame.data.len() != self.data_length || !frame.status.contains(DataStatus::VALID) {
            return Err(Ignored::Invalid);
        }
        if self.last.is_some_and(|(_, counter)| !(1..=MAX_COUNTER_STEP).contains(&frame.counter.wrapping_sub(counter)))
        {
            return Err(Ignored::Old);
        }
        self.last = Some((now, frame.counter));
        Ok(frame)
    }

    pub fn last_arrival(&self) -> Option<Instant> {
        self.last.map(|(arrival, _)| arrival)
    }

    pub fn hold_time(&self) -> Duration {
        self.hold_time
    }

    /// When the watchdog expires. It starts with the first frame.
    pub fn watchdog(&self) -> Option<Instant> {
        self.last_arrival().map(|arrival| arrival + self.hold_time)
    }
}
