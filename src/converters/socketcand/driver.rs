//! A socketcand server as the CAN interface.

use std::collections::VecDeque;

use super::{ECHO, Splitter, send_command};
use crate::can::{BusError, Frame, Id, Kind};
use crate::converters::backend::{Dialogue, Driver, News, Proof};
use crate::text::parse_hex;
use crate::time::Instant;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Greeting,
    Opening,
    EnteringRawMode,
    RawMode,
}

pub(crate) struct Client {
    bus: String,
    splitter: Splitter,
    stage: Stage,
    /// For each echo that is due, the frames that were sent before it. A server answers in order.
    echoes: VecDeque<usize>,
}

/// Servers write the data as one word, or a word for each byte.
fn parse_frame(id: &str, kind: Option<Kind>, data: &[&str]) -> Option<Frame> {
    let digits = data.concat();
    let (pairs, []) = digits.as_bytes().as_chunks::<2>() else { return None };
    let data: Vec<u8> = pairs.iter().map(|pair| parse_hex(str::from_utf8(pair).ok()?)).collect::<Option<_>>()?;
    let kind = kind.unwrap_or(if data.len() > 8 { Kind::Fd { bit_rate_switch: true } } else { Kind::Classic });
    Frame::new(Id::from_hex(id)?, kind, &data)
}

impl Client {
    pub fn new(bus: &str) -> Self {
        Self { bus: bus.into(), splitter: Splitter::default(), stage: Stage::Greeting, echoes: VecDeque::new() }
    }

    fn handle_message(&mut self, message: &str, dialogue: &mut Dialogue) {
        let news = match (self.stage, &message.split_whitespace().collect::<Vec<_>>()[..]) {
            (Stage::Greeting, ["hi"]) => {
                self.stage = Stage::Opening;
                return dialogue.packets.push(format!("< open {} >", self.bus).into());
            }
            (Stage::Opening, ["ok"]) => {
                self.stage = Stage::EnteringRawMode;
                return dialogue.packets.push("< rawmode >".into());
            }
            (Stage::EnteringRawMode, ["ok"]) => {
                self.stage = Stage::RawMode;
                Some(News::Ready)
            }
            (Stage::RawMode, ["frame", id, _, data @ ..]) => parse_frame(id, None, data).map(News::Frame),
            (Stage::RawMode, ["fdframe", id, flags, _, data @ ..]) => {
                let kind = parse_hex(flags).map(|flags: u8| Kind::Fd { bit_rate_switch: flags & 1 != 0 });
                kind.and_then(|kind| parse_frame(id, Some(kind), data)).map(News::Frame)
            }
            (Stage::RawMode, ["echo"]) => self.echoes.pop_front().map(News::Taken),
            (Stage::RawMode, ["error", class, _]) if parse_hex::<u32>(class).is_some() => {
                Some(News::Error(BusError::Other))
            }
            (Stage::RawMode, ["error" | "refused", ..]) => Some(News::Refused),
            (_, ["error", ..]) => Some(News::Failed(format!("it answers {:?}", message.trim()))),
            _ => None,
        };
        dialogue.news.push(news.unwrap_or(News::Noise));
    }
}

impl Driver for Client {
    fn proof(&self) -> Proof {
        Proof::Answer
    }

    fn start(&mut self, _: Option<u32>, _: &mut Dialogue) {}

    fn handle_bytes(&mut self, _: Instant, bytes: &[u8], _: bool, dialogue: &mut Dialogue) {
        for &byte in bytes {
            match self.splitter.push(byte) {
                Some(Ok(message)) => self.handle_message(&message, dialogue),
                Some(Err(_)) => dialogue.news.push(News::Noise),
                None => {}
            }
        }
    }

    fn send(&mut self, frames: &[Frame], dialogue: &mut Dialogue) {
        self.echoes.push_back(frames.len());
        let commands: String = frames.iter().map(|frame| format!("< {} >", send_command(frame))).collect();
        dialogue.packets.push((commands + ECHO).into());
    }

    fn forget_frames(&mut self) {
        self.echoes.iter_mut().for_each(|count| *count = 0);
    }

    fn has_heartbeat(&self) -> bool {
        true
    }

    fn probe(&mut self, dialogue: &mut Dialogue) {
        if self.echoes.is_empty() {
            self.send(&[], dialogue);
        }
    }
}
