//! Finds messages in a stream, however it is split or joined, and finds its way back after noise.

use std::time::Duration;

use crate::time::Instant;

/// After this silence, bytes may be a fresh start rather than the rest of a message.
pub(crate) const PAUSE: Duration = Duration::from_millis(300);

/// What stands at the start of some bytes, and how many of them it takes.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Scan<T> {
    Message(T, usize),
    /// A format says this only of less than its longest message, which bounds the buffer.
    Incomplete,
    Noise(usize),
}

impl<T> Scan<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Scan<U> {
        match self {
            Self::Message(message, length) => Scan::Message(change(message), length),
            Self::Incomplete => Scan::Incomplete,
            Self::Noise(length) => Scan::Noise(length),
        }
    }

    /// For a message whose length is known, and whose bytes may not all be there.
    pub fn of_length(bytes: &[u8], length: usize, parse: impl FnOnce(&[u8]) -> Option<T>) -> Self {
        match bytes.get(..length).map(parse) {
            None => Self::Incomplete,
            Some(None) => Self::Noise(1),
            Some(Some(message)) => Self::Message(message, length),
        }
    }
}

/// Reads the start of some bytes, of which there is at least one. The flag says that no more belong to them.
pub(crate) type Format<T> = fn(&[u8], bool) -> Scan<T>;

pub(crate) struct Scanner<T> {
    format: Format<T>,
    buffer: Vec<u8>,
    position: usize,
    is_end: bool,
    last_arrival: Instant,
    /// Bytes that were skipped since the last message.
    skipped: usize,
    /// So many bytes may follow a message without being noise.
    trailer: usize,
    /// Of all messages, in a format that has no start mark.
    record_length: Option<usize>,
    noise: u64,
}

impl<T> Scanner<T> {
    pub fn new(format: Format<T>) -> Self {
        Self::with_trailer(format, 0)
    }

    pub fn with_trailer(format: Format<T>, trailer: usize) -> Self {
        let last_arrival = Instant::default();
        Self {
            format,
            buffer: Vec::new(),
            position: 0,
            is_end: false,
            last_arrival,
            skipped: 0,
            trailer,
            record_length: None,
            noise: 0,
        }
    }

    pub fn of_records(format: Format<T>, length: usize) -> Self {
        Self { record_length: Some(length), ..Self::new(format) }
    }

    /// `is_end` marks the end of a datagram, or a pause on a serial line.
    pub fn push(&mut self, now: Instant, bytes: &[u8], is_end: bool) {
        self.buffer.drain(..std::mem::take(&mut self.position));
        let left_over = self.buffer.len();
        self.buffer.extend_from_slice(bytes);
        if left_over > 0 && !bytes.is_empty() && self.is_fresh_start(now, left_over, bytes) {
            self.skip(left_over);
        }
        (self.is_end, self.last_arrival) = (is_end, now);
    }

    /// Without a checksum, what is left of a cut or bad message would take the next one for its rest.
    fn is_fresh_start(&self, now: Instant, left_over: usize, bytes: &[u8]) -> bool {
        let follows_bad_record = self.skipped > 0 && self.record_length == Some(self.skipped.saturating_add(left_over));
        (now - self.last_arrival >= PAUSE || follows_bad_record) && self.is_whole(bytes) && !self.is_whole(&self.buffer)
    }

    /// Whether these are messages, and nothing else.
    fn is_whole(&self, mut bytes: &[u8]) -> bool {
        while !bytes.is_empty() {
            let Scan::Message(_, length) = (self.format)(bytes, false) else { return false };
            bytes = &bytes[length..];
            if bytes.len() <= self.trailer {
                return true;
            }
        }
        false
    }

    fn skip(&mut self, length: usize) {
        let tolerated = self.trailer.saturating_sub(self.skipped);
        self.noise += length.saturating_sub(tolerated) as u64;
        self.position += length;
        self.skipped = self.skipped.saturating_add(length);
    }

    pub fn next_message(&mut self) -> Option<T> {
        while self.position < self.buffer.len() {
            match (self.format)(&self.buffer[self.position..], self.is_end) {
                Scan::Message(message, length) => {
                    (self.position, self.skipped) = (self.position + length, 0);
                    return Some(message);
                }
                Scan::Noise(length) => self.skip(length),
                // What is inside a message that was cut short is data, and must not pass for a message.
                Scan::Incomplete if self.is_end => self.skip(self.buffer.len() - self.position),
                Scan::Incomplete => break,
            }
        }
        None
    }

    /// The bytes that were no message, since the last call.
    pub fn take_noise(&mut self) -> u64 {
        std::mem::take(&mut self.noise)
    }
}
