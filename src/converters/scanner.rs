//! Finds messages in a stream, however it is split or joined, and finds its way back after noise.

use std::time::Duration;

use crate::time::Instant;

/// After this silence, bytes may be a fresh start rather than the rest of a message.
pub(crate) const PAUSE: Duration = Duration::from_millis(300);

/// Bytes that are kept while it is unclear where their messages start.
const DOUBT_LIMIT: usize = 2048;
/// So many arrivals of whole messages in a row settle that. Fewer may be a stream that was cut so by chance.
const CONVINCING_ARRIVALS: usize = 3;

/// What stands at the start of some bytes, and how many of them it takes.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Scan<T> {
    Message(T, usize),
    /// A format says this only of less than its longest message, which bounds the buffer.
    Incomplete,
    /// One byte that starts no message, or all of a bad message whose length is known.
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

/// How some bytes read from one place to their end.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Bad,
    /// As messages, of which the last is unfinished.
    Open,
    Whole,
}

/// What a format's messages look like, beyond what its [`Format`] tells.
#[derive(Clone, Copy, Default)]
pub(crate) struct Shape {
    /// Data can pass for a message, so after noise the first that is found is not trusted.
    pub lacks_checksum: bool,
    /// So many bytes may follow a message without being noise.
    pub trailer: usize,
}

impl Shape {
    pub const UNCHECKED: Self = Self { lacks_checksum: true, trailer: 0 };
}

pub(crate) struct Scanner<T> {
    format: Format<T>,
    shape: Shape,
    buffer: Vec<u8>,
    position: usize,
    /// Where the bytes that came last start in the buffer.
    arrival: usize,
    is_end: bool,
    last_arrival: Instant,
    /// Bytes that were skipped since the last message.
    skipped: usize,
    /// Since noise came, nothing has shown where messages start.
    is_lost: bool,
    /// Of those since then, the last in a row that were whole messages.
    whole_arrivals: usize,
    noise: u64,
}

impl<T> Scanner<T> {
    pub fn new(format: Format<T>) -> Self {
        Self::with_shape(format, Shape::default())
    }

    pub fn with_shape(format: Format<T>, shape: Shape) -> Self {
        Self {
            format,
            shape,
            buffer: Vec::new(),
            position: 0,
            arrival: 0,
            is_end: false,
            last_arrival: Instant::default(),
            skipped: 0,
            is_lost: false,
            whole_arrivals: 0,
            noise: 0,
        }
    }

    /// `is_end` marks the end of a datagram, or a pause on a serial line.
    pub fn push(&mut self, now: Instant, bytes: &[u8], is_end: bool) {
        self.buffer.drain(..std::mem::take(&mut self.position));
        self.arrival = self.buffer.len();
        self.buffer.extend_from_slice(bytes);
        if self.arrival > 0 && now - self.last_arrival >= PAUSE && (self.is_lost || self.is_fresh_start()) {
            self.skip(self.arrival);
        }
        (self.is_end, self.last_arrival) = (is_end, now);
    }

    /// What is left of a cut message would take the next one for its rest.
    fn is_fresh_start(&self) -> bool {
        let fits = self.fits();
        self.arrival < self.buffer.len() && fits[self.arrival] == Fit::Whole && fits[0] != Fit::Whole
    }

    /// For each place in the buffer, and for its end.
    fn fits(&self) -> Vec<Fit> {
        let mut fits = vec![Fit::Bad; self.buffer.len()];
        fits.push(Fit::Whole);
        for start in (self.position..self.buffer.len()).rev() {
            fits[start] = match (self.format)(&self.buffer[start..], false) {
                Scan::Message(_, length) => {
                    fits[start + length..].iter().take(1 + self.shape.trailer).copied().fold(Fit::Bad, Fit::max)
                }
                Scan::Incomplete => Fit::Open,
                Scan::Noise(_) => Fit::Bad,
            };
        }
        fits
    }

    /// Senders write whole messages, so a start is trusted if its messages end where the bytes do. Against an
    /// earlier start that may still prove right, that must hold again and again.
    fn find_start(&mut self) {
        let (fits, end) = (self.fits(), self.buffer.len());
        let first = |least| (self.position..end).find(|&start| fits[start] >= least);
        let possible = first(Fit::Open).unwrap_or(end);
        let arrivals = if self.arrival < end && fits[self.arrival] == Fit::Whole { self.whole_arrivals + 1 } else { 0 };
        let trusted = first(Fit::Whole).filter(|&start| start == possible || arrivals >= CONVINCING_ARRIVALS);
        (self.is_lost, self.whole_arrivals) = trusted.map_or((true, arrivals), |_| (false, 0));
        self.skip(trusted.unwrap_or(possible.max(end.saturating_sub(DOUBT_LIMIT))) - self.position);
    }

    fn skip(&mut self, length: usize) {
        let tolerated = self.shape.trailer.saturating_sub(self.skipped);
        self.noise += length.saturating_sub(tolerated) as u64;
        self.position += length;
        self.skipped = self.skipped.saturating_add(length);
    }

    pub fn next_message(&mut self) -> Option<T> {
        while self.position < self.buffer.len() && !self.is_lost {
            match (self.format)(&self.buffer[self.position..], self.is_end) {
                Scan::Message(message, length) => {
                    (self.position, self.skipped) = (self.position + length, 0);
                    return Some(message);
                }
                Scan::Noise(1) => {
                    self.skip(1);
                    self.is_lost = self.shape.lacks_checksum && self.skipped > self.shape.trailer;
                }
                Scan::Noise(length) => {
                    (self.position, self.skipped, self.noise) = (self.position + length, 0, self.noise + length as u64);
                }
                Scan::Incomplete => break,
            }
        }
        if self.is_end {
            // What is inside a message that is bad or cut short is data, and must not pass for a message.
            self.skip(self.buffer.len() - self.position);
            self.is_lost = false;
        } else if self.is_lost {
            self.find_start();
            return if self.is_lost { None } else { self.next_message() };
        }
        None
    }

    /// The bytes that were no message, since the last call.
    pub fn take_noise(&mut self) -> u64 {
        std::mem::take(&mut self.noise)
    }
}
