//! An analyzer as the CAN interface.

use std::collections::VecDeque;

use super::Switch;
use super::command::Command;
use super::filter::Filters;
use super::reply::{Info, Reply};
use crate::can::{BusError, BusState, Frame};
use crate::converters::backend::{Dialogue, Driver, News, Proof};
use crate::converters::scanner::Scanner;
use crate::time::Instant;

/// Error frames that one info frame is taken for at most. The count may be garbled, or start anew.
const ERROR_BURST: u32 = 4096;

pub(crate) struct AnalyzerDriver {
    scanner: Scanner<Reply>,
    is_binary: bool,
    /// The commands that set it up, each with its answer. The first has been sent.
    steps: VecDeque<(Command, Reply)>,
    errors: Option<u32>,
}

impl AnalyzerDriver {
    pub fn new(is_binary: bool) -> Self {
        Self { scanner: Scanner::new(Reply::scan), is_binary, steps: VecDeque::new(), errors: None }
    }

    fn take_step(&self, dialogue: &mut Dialogue) {
        match self.steps.front() {
            Some((command, _)) => dialogue.packets.push(command.bytes()),
            None => dialogue.news.push(News::Ready),
        }
    }

    fn handle_info(&mut self, info: Info, dialogue: &mut Dialogue) {
        let state = Info::STATES.into_iter().find(|(_, bit)| info.status & bit != 0);
        let cause = Info::ERRORS.into_iter().find(|(_, bit)| info.status & bit != 0);
        let count = self.errors.replace(info.errors).map_or(0, |earlier| info.errors.saturating_sub(earlier));
        let error = News::Error(cause.map_or(BusError::Other, |(cause, _)| cause));
        dialogue.news.extend(std::iter::repeat_n(error, count.min(ERROR_BURST) as usize));
        dialogue.news.push(News::State(state.map_or(BusState::Active, |(state, _)| state)));
    }
}

impl Driver for AnalyzerDriver {
    fn proof(&self) -> Proof {
        Proof::Echo
    }

    fn start(&mut self, bit_rate: Option<u32>, dialogue: &mut Dialogue) {
        let set = |switch, is_on| (Command::Set(switch, is_on), Reply::Set(switch, is_on));
        let Filters { standard, extended } = Filters::default();
        self.steps = [set(Switch::Traffic, false), set(Switch::Binary, self.is_binary)].into();
        self.steps.extend(bit_rate.map(|rate| (Command::BitRate(rate), Reply::BitRate(rate))));
        self.steps.extend([
            (Command::StandardMap(standard), Reply::StandardMapSet),
            (Command::ExtendedMap(extended), Reply::ExtendedMapSet),
            set(Switch::Passive, false),
            set(Switch::Info, true),
            set(Switch::Traffic, true),
        ]);
        self.take_step(dialogue);
    }

    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, dialogue: &mut Dialogue) {
        self.scanner.push(now, bytes, is_end);
        while let Some(reply) = self.scanner.next_message() {
            dialogue.note_noise(self.scanner.take_noise());
            match (reply, self.steps.front().map(|&(_, answer)| answer)) {
                (Reply::Frame(frame, _), _) => dialogue.news.push(News::Frame(frame)),
                (Reply::Info(info), _) => self.handle_info(info, dialogue),
                (_, Some(answer)) if reply == answer => {
                    self.steps.pop_front();
                    self.take_step(dialogue);
                }
                (Reply::BitRate(rate), Some(Reply::BitRate(_))) => dialogue.news.push(News::OtherBitRate(rate)),
                _ => {}
            }
        }
        dialogue.note_noise(self.scanner.take_noise());
    }

    fn send(&mut self, frames: &[Frame], dialogue: &mut Dialogue) {
        dialogue.packets.extend(frames.iter().map(|frame| Command::Send(*frame).bytes()));
    }

    /// It sends an info frame twice a second.
    fn has_heartbeat(&self) -> bool {
        true
    }
}
