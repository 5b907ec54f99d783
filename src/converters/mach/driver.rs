//! A MACH gateway as the CAN interface.

use super::{Report, scanner, transmit_bytes};
use crate::can::Frame;
use crate::converters::backend::{Dialogue, Driver, News, Proof};
use crate::converters::scanner::Scanner;
use crate::time::Instant;

pub(crate) struct MachDriver(Scanner<(Report, u64)>);

impl Default for MachDriver {
    fn default() -> Self {
        Self(scanner(Report::scan))
    }
}

impl Driver for MachDriver {
    fn proof(&self) -> Proof {
        Proof::Echo
    }

    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, dialogue: &mut Dialogue) {
        self.0.push(now, bytes, is_end);
        while let Some((report, _)) = self.0.next_message() {
            dialogue.news.push(match report {
                Report::Frame(frame) => News::Frame(frame),
                Report::Error(error) => News::Error(error),
                Report::BufferFull => News::Refused,
            });
        }
        dialogue.note_noise(self.0.take_noise());
    }

    fn send(&mut self, frames: &[Frame], dialogue: &mut Dialogue) {
        dialogue.packets.extend(frames.iter().map(transmit_bytes));
    }
}
