//! Server mode: a client writes frames, and reads the last data of some identifiers.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{RECORD_LENGTH, frame_of};
use crate::can::{Frame, Id, Kind};
use crate::converters::loss::Loss;
use crate::converters::scanner::{Scan, Scanner, Shape};
use crate::converters::session::{Effects, Session};
use crate::time::Instant;

pub(crate) const MAP_LIMIT: usize = 4096;
const FRAMES_PER_WRITE: usize = 19;
const READ: u8 = 0x01;
const WRITE: u8 = 0x02;
const DONE: u8 = 0x00;
const PARAMETER_ERROR: u8 = 0x01;
const NO_SUCH_ADDRESS: u8 = 0x01;
const TOO_MANY_BYTES: u8 = 0x02;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Write(Vec<Frame>),
    /// A write with a bad count, identifier or length. None of its frames is sent.
    BadWrite,
    Read {
        entry: u16,
        length: u16,
    },
}

impl Request {
    pub fn scan(bytes: &[u8], is_end: bool) -> Scan<Self> {
        match *bytes {
            [READ, a, b, c, d, ..] => {
                Scan::Message(Self::Read { entry: u16::from_be_bytes([a, b]), length: u16::from_be_bytes([c, d]) }, 5)
            }
            [WRITE, count, ref records @ ..] if records.len() >= usize::from(count) * RECORD_LENGTH => {
                let (count, records) = (usize::from(count), records.as_chunks().0);
                let frames: Option<_> = records[..count].iter().map(parse_written).collect();
                let frames = frames.filter(|_| (1..=FRAMES_PER_WRITE).contains(&count));
                Scan::Message(frames.map_or(Self::BadWrite, Self::Write), 2 + count * RECORD_LENGTH)
            }
            [WRITE, ..] if is_end => Scan::Message(Self::BadWrite, bytes.len()),
            [READ | WRITE, ..] => Scan::Incomplete,
            _ => Scan::Noise(1),
        }
    }
}

/// Here the length stands before the data, and there are no remote or empty frames.
fn parse_written(&[a, b, c, d, length, ref data @ ..]: &[u8; RECORD_LENGTH]) -> Option<Frame> {
    frame_of([a, b, c, d], length, data).filter(|_| (1..=8).contains(&length))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub id: Id,
    /// Without one, the entry is as long as its last frame.
    pub length: Option<u8>,
}

/// The last frame of each configured identifier. All clients of a port share it.
#[derive(Clone)]
pub(crate) struct Map(Arc<Mutex<Vec<(Entry, Frame)>>>);

impl Map {
    pub fn new(entries: &[Entry]) -> Self {
        let empty = |entry: &Entry| (*entry, Frame::with_dlc(entry.id, Kind::Classic, entry.length.unwrap_or(8), &[]));
        Self(Arc::new(Mutex::new(entries.iter().map(empty).collect())))
    }

    fn entries(&self) -> MutexGuard<'_, Vec<(Entry, Frame)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns false for an FD frame that an entry is for.
    pub fn update(&self, frame: &Frame) -> bool {
        for (entry, last) in self.entries().iter_mut().filter(|(entry, _)| entry.id == frame.id()) {
            match frame.kind() {
                Kind::Classic => {
                    *last = Frame::with_dlc(entry.id, Kind::Classic, entry.length.unwrap_or(frame.dlc()), frame.data());
                }
                Kind::Remote => {}
                Kind::Fd { .. } => return false,
            }
        }
        true
    }

    fn read(&self, entry: usize, length: usize) -> Result<Vec<u8>, u8> {
        let entries = self.entries();
        let rest = entries.get(entry..).filter(|rest| !rest.is_empty()).ok_or(NO_SUCH_ADDRESS)?;
        let data = rest.iter().flat_map(|(_, frame)| frame.data()).take(length);
        let answer: Vec<u8> = [DONE].iter().chain(data).copied().collect();
        if answer.len() > length { Ok(answer) } else { Err(TOO_MANY_BYTES) }
    }
}

pub(crate) struct Server {
    scanner: Scanner<Request>,
    map: Map,
    is_read_only: bool,
}

impl Server {
    pub fn new(map: Map, is_read_only: bool) -> Self {
        Self { scanner: Scanner::with_shape(Request::scan, Shape::UNCHECKED), map, is_read_only }
    }
}

impl Session for Server {
    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects) {
        self.scanner.push(now, bytes, is_end);
        while let Some(request) = self.scanner.next_message() {
            let answer = match request {
                Request::Read { entry, length } => self.map.read(entry.into(), length.into()),
                Request::BadWrite => Err(PARAMETER_ERROR),
                Request::Write(frames) if self.is_read_only => {
                    effects.count(Loss::FramesRefused, frames.len() as u64);
                    Err(PARAMETER_ERROR)
                }
                Request::Write(frames) => {
                    effects.send(frames);
                    Ok(vec![DONE])
                }
            };
            effects.count(Loss::CommandsRefused, answer.is_err().into());
            effects.write(answer.unwrap_or_else(|error| vec![error]));
        }
        effects.count(Loss::NoiseBytes, self.scanner.take_noise());
    }
}
