//! Modbus RTU messages, and the segments in which they cross the bus.

use std::collections::HashMap;
use std::time::Duration;

use crc::{CRC_16_MODBUS, Crc};

use crate::can::{Frame, Id, Kind};
use crate::converters::loss::Loss;
use crate::converters::scanner::PAUSE;
use crate::converters::session::Effects;
use crate::time::{Instant, is_due};

const CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_MODBUS);
/// With the address and the CRC.
const MESSAGE_LIMIT: usize = 256;
/// Serial bytes that are searched for messages even if the line does not pause.
const BUFFER_LIMIT: usize = 4 * MESSAGE_LIMIT;
/// A message whose next segment takes longer than this has lost it.
const SEGMENT_PATIENCE: Duration = Duration::from_secs(1);
const HIGHEST_ADDRESS: u8 = 247;
const SINGLE: u8 = 0x00;
const FIRST: u8 = 0x80;
const MIDDLE: u8 = 0xA0;
const LAST: u8 = 0xC0;
const COUNTER: u8 = 0x1F;

/// Adds the CRC to an address and what follows it.
pub(crate) fn sealed(message: &[u8]) -> Vec<u8> {
    [message, &CRC.checksum(message).to_le_bytes()].concat()
}

/// The frames for a message that is given without its CRC.
pub(crate) fn segments(message: &[u8], is_extended: bool) -> impl Iterator<Item = Frame> {
    let (id, parts) = (Id::truncated(message[0].into(), is_extended), message[1..].chunks(7));
    let count = parts.len();
    (1..).zip(parts).filter_map(move |(number, part)| {
        let tag = match number {
            _ if count == 1 => SINGLE,
            1 => FIRST | 1,
            _ => (if number == count { LAST } else { MIDDLE }) | number as u8 & COUNTER,
        };
        Frame::new(id, Kind::Classic, &[&[tag], part].concat())
    })
}

/// The lengths that the standard gives a request and a response with this function code.
fn standard_lengths(bytes: &[u8]) -> [Option<usize>; 2] {
    let counted = |at: usize| bytes.get(at).map(|&count| at + 1 + usize::from(count) + 2);
    match bytes.get(1) {
        Some(1..=4) => [Some(8), counted(2)],
        Some(5 | 6 | 8) => [Some(8), None],
        Some(7) => [Some(4), Some(5)],
        Some(11) => [Some(4), Some(8)],
        Some(12 | 17) => [Some(4), counted(2)],
        Some(15 | 16) => [counted(6), Some(8)],
        Some(20 | 21) => [counted(2), None],
        Some(22) => [Some(10), None],
        Some(23) => [counted(10), counted(2)],
        Some(0x81..) => [None, Some(5)],
        _ => [None, None],
    }
}

/// Finds messages by their CRC, since a USB adapter or a busy host both makes pauses and swallows them.
///
/// A message starts after a pause or another message. Nowhere else is searched, as data can have a good CRC.
#[derive(Default)]
pub(crate) struct Splitter {
    bytes: Vec<u8>,
    /// For each of the bytes.
    may_start: Vec<bool>,
    is_in_message: bool,
    last_arrival: Instant,
}

impl Splitter {
    /// Returns whole messages, without their CRC.
    pub fn push(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects) -> Vec<Vec<u8>> {
        if !bytes.is_empty() {
            self.handle_timeout(now, effects);
            self.last_arrival = now;
            self.bytes.extend_from_slice(bytes);
            self.may_start.push(!self.is_in_message);
            self.may_start.resize(self.bytes.len(), false);
        }
        self.is_in_message = !is_end;
        let mut messages = Vec::new();
        if is_end || self.bytes.len() > BUFFER_LIMIT {
            while let Some((start, length)) = self.find_message() {
                self.skip(start, effects);
                messages.push(self.bytes.drain(..length).take(length - 2).collect());
                self.may_start.drain(..length);
                self.may_start.iter_mut().take(1).for_each(|next| *next = true);
            }
            self.skip(self.bytes.len().saturating_sub(MESSAGE_LIMIT), effects);
        }
        messages
    }

    /// When the bytes that have made no message are given up.
    pub fn next_deadline(&self) -> Option<Instant> {
        (!self.bytes.is_empty() && !self.is_in_message).then(|| self.last_arrival + PAUSE)
    }

    pub fn handle_timeout(&mut self, now: Instant, effects: &mut Effects) {
        if is_due(self.next_deadline(), now) {
            self.skip(self.bytes.len(), effects);
        }
    }

    fn skip(&mut self, length: usize, effects: &mut Effects) {
        self.bytes.drain(..length);
        self.may_start.drain(..length);
        effects.count(Loss::NoiseBytes, length as u64);
    }

    /// Returns its start and its length.
    fn find_message(&self) -> Option<(usize, usize)> {
        // The last bytes may be the start of a message that is still coming.
        let spared = if self.is_in_message { MESSAGE_LIMIT } else { 0 };
        let mut follows_glitch = false;
        (0..self.bytes.len().saturating_sub(spared)).find_map(|start| {
            let (byte, may_start) = (self.bytes[start], self.may_start[start] || follows_glitch);
            // An RS-485 line that turns round makes such bytes.
            follows_glitch = may_start && matches!(byte, 0x00 | 0xFF);
            // The data FF FF 00 00 00 has a good CRC.
            let is_likely = may_start && (start == 0 || byte <= HIGHEST_ADDRESS);
            Some((start, is_likely.then(|| self.length_at(start))??))
        })
    }

    /// Only likely lengths are tried, or a CRC would match by chance.
    fn length_at(&self, start: usize) -> Option<usize> {
        let bytes = &self.bytes[start..];
        let is_message = |&length: &usize| {
            (4..=MESSAGE_LIMIT).contains(&length) && bytes.get(..length).is_some_and(|bytes| CRC.checksum(bytes) == 0)
        };
        let up_to_pause = (!self.is_in_message && self.may_start[start]).then_some(bytes.len());
        // A message without its last byte has a good CRC too if that byte is zero, so the longest counts.
        standard_lengths(bytes).into_iter().flatten().filter(is_message).max().or(up_to_pause.filter(is_message))
    }
}

struct Partial {
    message: Vec<u8>,
    counter: u8,
    segments: u64,
    time: Instant,
}

/// Has one message under way for each of the 256 addresses.
#[derive(Default)]
pub(crate) struct Reassembler(HashMap<u8, Partial>);

impl Reassembler {
    /// Returns the message that this frame ends, with its CRC. Identifiers above 255 are other traffic.
    pub fn push(&mut self, time: Instant, frame: &Frame, effects: &mut Effects) -> Option<Vec<u8>> {
        let address = u8::try_from(frame.id().value()).ok()?;
        let earlier = self.0.remove(&address);
        let dropped = earlier.as_ref().map_or(0, |partial| partial.segments);
        let (&tag, part) = frame.data().split_first().unwrap_or((&SINGLE, &[]));
        let (kind, counter) = (if tag < FIRST { SINGLE } else { tag & !COUNTER }, tag & COUNTER);
        let is_start = kind == SINGLE || kind == FIRST && counter <= 1;
        let partial = if is_start {
            Some(Partial { message: vec![address], counter, segments: 0, time })
        } else {
            earlier.filter(|earlier| {
                matches!(kind, MIDDLE | LAST)
                    && counter == (earlier.counter + 1) & COUNTER
                    && time - earlier.time < SEGMENT_PATIENCE
            })
        };
        let fits = |partial: &Partial| !part.is_empty() && partial.message.len() + part.len() + 2 <= MESSAGE_LIMIT;
        let Some(Partial { mut message, segments, .. }) = partial.filter(fits) else {
            effects.count(Loss::SegmentsDropped, dropped + 1);
            return None;
        };
        effects.count(Loss::SegmentsDropped, if is_start { dropped } else { 0 });
        message.extend_from_slice(part);
        if matches!(kind, SINGLE | LAST) {
            return Some(sealed(&message));
        }
        self.0.insert(address, Partial { message, counter, segments: segments + 1, time });
        None
    }
}
