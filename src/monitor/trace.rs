//! The latest frames on the bus, for the web page.

use std::collections::VecDeque;
use std::time::Duration;

use serde::Serialize;

use crate::can::Frame;
use crate::gateway::Sender;

/// Two seconds of a full bus at 1 Mbit/s, and minutes of a usual one. The oldest frame makes room.
const LENGTH: usize = 16_384;
const FRAMES_PER_ANSWER: usize = 4096;

#[derive(Default)]
pub(crate) struct Trace {
    /// Each with its time since 1970.
    frames: VecDeque<(Duration, Frame, Sender)>,
    count: u64,
}

#[derive(Debug, Serialize)]
pub(crate) struct Row {
    time: f64,
    sender: &'static str,
    frame: String,
}

#[derive(Debug, Serialize)]
pub(crate) struct Excerpt {
    /// What to ask for next.
    next: u64,
    /// Frames before these that the reader has missed.
    skipped: u64,
    frames: Vec<Row>,
}

impl Trace {
    pub fn add(&mut self, time: Duration, frame: Frame, sender: Sender) {
        if self.frames.len() == LENGTH {
            self.frames.pop_front();
        }
        self.frames.push_back((time, frame, sender));
        self.count += 1;
    }

    /// What the query of a URL asks for, if it is `from=NUMBER` or absent.
    pub fn answer(&self, query: Option<&str>) -> Option<Excerpt> {
        query.map_or(Some(0), |query| query.strip_prefix("from=")?.parse().ok()).map(|first| self.since(first))
    }

    /// The frames from number `first` on. One that is yet to come stems from before a restart, and counts as 0.
    fn since(&self, first: u64) -> Excerpt {
        let wanted = self.count.checked_sub(first).unwrap_or(self.count);
        let length = wanted.min(self.frames.len().min(FRAMES_PER_ANSWER) as u64);
        let rows = self.frames.range(self.frames.len() - length as usize..).map(|(time, frame, sender)| Row {
            time: time.as_micros() as f64 / 1e6,
            sender: match sender {
                Sender::Gateway => "plc",
                Sender::Guest(_) => "client",
                Sender::Node => "bus",
            },
            frame: frame.to_string(),
        });
        Excerpt { next: self.count, skipped: wanted - length, frames: rows.collect() }
    }

    /// As `candump -l` writes it.
    pub fn log(&self) -> String {
        let line = |(time, frame, _): &(Duration, Frame, _)| {
            format!("({}.{:06}) can0 {frame}\n", time.as_secs(), time.subsec_micros())
        };
        self.frames.iter().map(line).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::can::{Id, Kind};

    #[test]
    fn a_reader_gets_each_frame_once_or_is_told_how_many_it_has_missed() {
        let mut trace = Trace::default();
        for number in 0..20_000_u16 {
            let frame = Frame::new(Id::truncated(1, false), Kind::Classic, &number.to_be_bytes()).unwrap();
            trace.add(Duration::from_millis(number.into()), frame, Sender::Node);
        }
        for (first, skipped, length) in [(20_000, 0, 0), (19_998, 0, 2), (5, 15_899, 4096), (30_000, 15_904, 4096)] {
            let excerpt = trace.since(first);
            assert_eq!((excerpt.next, excerpt.skipped, excerpt.frames.len()), (20_000, skipped, length));
        }
        assert_eq!(trace.since(19_999).frames[0].frame, "001#4E1F");
        let log = trace.log();
        assert_eq!((log.lines().count(), log.lines().next()), (LENGTH, Some("(3.616000) can0 001#0E20")));
    }
}
