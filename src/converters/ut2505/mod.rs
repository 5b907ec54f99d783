//! UTEK's UT-2505, which carries a serial device's bytes in CAN frames.

pub(crate) mod modbus;
mod pacer;

use std::time::Duration;

use self::modbus::{Reassembler, Splitter};
use self::pacer::Pacer;
use super::loss::Loss;
use super::session::{Effects, Session};
use crate::can::{Filter, Frame, Id, Kind};
use crate::time::{Instant, earliest};

pub(crate) const DEFAULT_BAUD: u32 = 9600;
/// Of a serial message with an identifier.
const MESSAGE_LIMIT: usize = 255;
const EXTENDED: u8 = 1 << 7;
const REMOTE: u8 = 1 << 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Bytes leave with `id`. A frame's data may arrive after its info byte and its identifier.
    Transparent {
        id: Id,
        shows_info: bool,
        shows_id: bool,
    },
    /// Some bytes of each serial message are the highest bytes of the identifier.
    Identifier {
        offset: usize,
        length: usize,
    },
    Modbus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Settings {
    pub mode: Mode,
    pub is_extended: bool,
    pub filter: Option<Filter>,
    pub character_time: Duration,
    /// The silence between two serial messages.
    pub gap: Duration,
    /// What has waited longer for the serial line is dropped.
    pub max_wait: Duration,
}

pub(crate) struct Converter {
    settings: Settings,
    /// Serial bytes that are not on the bus yet.
    message: Vec<u8>,
    /// The message has outgrown its limit, and is dropped up to its end.
    is_too_long: bool,
    splitter: Splitter,
    reassembler: Reassembler,
    pacer: Pacer,
}

/// Two bytes or four, the highest first.
fn id_bytes(id: Id) -> Vec<u8> {
    id.value().to_be_bytes()[if id.is_extended() { 0 } else { 2 }..].into()
}

fn frames_of(id: Id, data: &[u8]) -> impl Iterator<Item = Frame> {
    data.chunks(8).filter_map(move |data| Frame::new(id, Kind::Classic, data))
}

impl Converter {
    pub fn new(settings: Settings) -> Self {
        let (splitter, reassembler) = Default::default();
        Self { settings, message: Vec::new(), is_too_long: false, splitter, reassembler, pacer: Pacer::new(&settings) }
    }

    fn send_with_identifier(&mut self, offset: usize, length: usize, effects: &mut Effects) {
        let mut data = std::mem::take(&mut self.message);
        if std::mem::take(&mut self.is_too_long) || data.len() < offset + length {
            return effects.count(Loss::NoiseBytes, data.len() as u64);
        }
        let value = data.drain(offset..offset + length).fold(0, |value, byte| value << 8 | u32::from(byte));
        let width = if self.settings.is_extended { 4 } else { 2 };
        let id = Id::truncated(value << (8 * (width - length)), self.settings.is_extended);
        effects.send(frames_of(id, &data).chain(Frame::new(id, Kind::Classic, &[]).filter(|_| data.is_empty())));
    }

    fn serial_message(&mut self, time: Instant, frame: &Frame, effects: &mut Effects) -> Option<Vec<u8>> {
        let (id, mut message) = (frame.id(), frame.data().to_vec());
        match self.settings.mode {
            Mode::Transparent { shows_info, shows_id, .. } => {
                let flag = |is_set, flag| if is_set { flag } else { 0 };
                let info = flag(id.is_extended(), EXTENDED) | flag(frame.is_remote(), REMOTE) | frame.dlc().min(8);
                let id = shows_id.then(|| id_bytes(id)).into_iter().flatten();
                message.splice(..0, shows_info.then_some(info).into_iter().chain(id));
                effects.count(Loss::FramesNotCarried, message.is_empty().into());
                Some(message).filter(|message| !message.is_empty())
            }
            _ if id.is_extended() != self.settings.is_extended => None,
            Mode::Identifier { .. } if frame.is_remote() => {
                effects.count(Loss::FramesNotCarried, 1);
                None
            }
            Mode::Identifier { offset, length } => {
                // The identifier keeps its place in a frame that ends before it.
                message.resize(message.len().max(offset), 0);
                message.splice(offset..offset, id_bytes(id).into_iter().take(length));
                Some(message)
            }
            Mode::Modbus => self.reassembler.push(time, frame, effects),
        }
    }
}

impl Session for Converter {
    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects) {
        match self.settings.mode {
            Mode::Transparent { id, .. } => {
                self.message.extend_from_slice(bytes);
                let ready = self.message.len() - if is_end { 0 } else { self.message.len() % 8 };
                effects.send(frames_of(id, self.message.drain(..ready).as_slice()));
            }
            Mode::Identifier { offset, length } => {
                self.message.extend_from_slice(bytes);
                if self.message.len() > MESSAGE_LIMIT {
                    self.is_too_long = true;
                    effects.count(Loss::NoiseBytes, self.message.drain(..).len() as u64);
                }
                if is_end {
                    self.send_with_identifier(offset, length, effects);
                }
            }
            Mode::Modbus => {
                for message in self.splitter.push(now, bytes, is_end, effects) {
                    effects.send(modbus::segments(&message, self.settings.is_extended));
                }
            }
        }
    }

    fn pause(&self) -> Duration {
        self.settings.gap
    }

    fn backlog(&self) -> usize {
        self.pacer.backlog()
    }

    fn handle_frame(&mut self, now: Instant, time: Instant, frame: &Frame, effects: &mut Effects) {
        if self.settings.filter.is_some_and(|filter| !filter.matches(frame.id())) {
            return;
        }
        if frame.is_fd() {
            return effects.count(Loss::FramesNotCarried, 1);
        }
        if let Some(message) = self.serial_message(time, frame, effects) {
            self.pacer.push(time, message, effects);
            self.pacer.write_due(now, effects);
        }
    }

    fn next_deadline(&self) -> Option<Instant> {
        earliest([self.pacer.next_deadline(), self.splitter.next_deadline()])
    }

    fn handle_timeout(&mut self, now: Instant, effects: &mut Effects) {
        self.splitter.handle_timeout(now, effects);
        self.pacer.write_due(now, effects);
    }
}
