//! Transparent mode: frames go both ways, and nothing is answered.

use std::time::Duration;

use super::{FRAMES_PER_MESSAGE, Packing};
use crate::can::Frame;
use crate::converters::backend::{Dialogue, Driver, News, Proof};
use crate::converters::loss::Loss;
use crate::converters::scanner::Scanner;
use crate::converters::session::{Effects, Session};
use crate::time::{Instant, is_due};

/// How long the first frame of a message waits for others.
const COLLECT_TIME: Duration = Duration::from_millis(5);

pub(crate) struct Transparent {
    packing: Packing,
    scanner: Scanner<Vec<Frame>>,
    collected: Vec<Frame>,
    due: Option<Instant>,
}

impl Transparent {
    pub fn new(packing: Packing) -> Self {
        Self { packing, scanner: packing.scanner(), collected: Vec::new(), due: None }
    }

    fn write_collected(&mut self, effects: &mut Effects) {
        effects.packets.extend(self.packing.messages(&self.collected));
        self.collected.clear();
        self.due = None;
    }
}

impl Session for Transparent {
    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects) {
        self.scanner.push(now, bytes, is_end);
        effects.send(std::iter::from_fn(|| self.scanner.next_message()).flatten());
        effects.count(Loss::NoiseBytes, self.scanner.take_noise());
    }

    fn handle_frame(&mut self, _: Instant, time: Instant, frame: &Frame, effects: &mut Effects) {
        if frame.is_fd() {
            return effects.count(Loss::FramesNotCarried, 1);
        }
        if is_due(self.due, time) {
            self.write_collected(effects);
        }
        self.collected.push(*frame);
        self.due.get_or_insert(time + COLLECT_TIME);
        if self.packing == Packing::Single || self.collected.len() == FRAMES_PER_MESSAGE {
            self.write_collected(effects);
        }
    }

    fn next_deadline(&self) -> Option<Instant> {
        self.due
    }

    fn handle_timeout(&mut self, _: Instant, effects: &mut Effects) {
        self.write_collected(effects);
    }
}

impl Driver for Transparent {
    fn proof(&self) -> Proof {
        Proof::Departure
    }

    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, dialogue: &mut Dialogue) {
        self.scanner.push(now, bytes, is_end);
        dialogue.news.extend(std::iter::from_fn(|| self.scanner.next_message()).flatten().map(News::Frame));
        dialogue.note_noise(self.scanner.take_noise());
    }

    fn send(&mut self, frames: &[Frame], dialogue: &mut Dialogue) {
        dialogue.packets.extend(self.packing.messages(frames));
    }
}
