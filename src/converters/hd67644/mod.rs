//! ADFweb's HD67644: records of 13 bytes, with neither a start mark nor a checksum.

pub(crate) mod server;
pub(crate) mod transparent;

use super::scanner::{Format, Scan, Scanner, Shape};
use crate::can::{Frame, Id, Kind};

pub(crate) const DEFAULT_PORT: u16 = 10001;
pub(crate) const FRAMES_PER_MESSAGE: usize = 20;
const RECORD_LENGTH: usize = 13;
const EXTENDED: u32 = 1 << 31;
const REMOTE: u8 = 1 << 4;

/// Unused bytes must be zero. That is most of what tells a record from noise.
fn frame_of(id: [u8; 4], length: u8, data: &[u8]) -> Option<Frame> {
    let id = u32::from_be_bytes(id);
    let id = Id::new(id & !EXTENDED, id & EXTENDED != 0)?;
    let (kind, dlc) = (if length & REMOTE == 0 { Kind::Classic } else { Kind::Remote }, length & !REMOTE);
    let is_padded = data[kind.data_length(dlc)..].iter().all(|&byte| byte == 0);
    (dlc <= 8 && is_padded).then(|| Frame::with_dlc(id, kind, dlc, data))
}

fn parse_record(record: &[u8]) -> Option<Frame> {
    let [a, b, c, d, ref data @ .., length] = *record.first_chunk::<RECORD_LENGTH>()?;
    frame_of([a, b, c, d], length, data)
}

/// The frame must not be an FD frame.
fn record(frame: &Frame) -> [u8; RECORD_LENGTH] {
    let mut record = [0; RECORD_LENGTH];
    let id = frame.id().value() | if frame.id().is_extended() { EXTENDED } else { 0 };
    record[..4].copy_from_slice(&id.to_be_bytes());
    record[4..][..frame.data().len()].copy_from_slice(frame.data());
    record[12] = frame.dlc().min(8) | if frame.is_remote() { REMOTE } else { 0 };
    record
}

/// How transparent mode packs frames. It is the same in both directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Packing {
    Single,
    /// A count, and that many records.
    Multi,
}

impl Packing {
    pub fn format(self) -> Format<Vec<Frame>> {
        match self {
            Self::Single => scan_single,
            Self::Multi => scan_multi,
        }
    }

    fn scanner(self) -> Scanner<Vec<Frame>> {
        Scanner::with_shape(self.format(), Shape::UNCHECKED)
    }

    pub fn messages(self, frames: &[Frame]) -> impl Iterator<Item = Vec<u8>> {
        frames.chunks(if self == Self::Multi { FRAMES_PER_MESSAGE } else { 1 }).map(move |frames| {
            let count = (self == Self::Multi).then_some(frames.len() as u8);
            count.into_iter().chain(frames.iter().flat_map(record)).collect()
        })
    }
}

fn scan_single(bytes: &[u8], _: bool) -> Scan<Vec<Frame>> {
    Scan::of_length(bytes, RECORD_LENGTH, parse_record).map(|frame| vec![frame])
}

fn scan_multi(bytes: &[u8], _: bool) -> Scan<Vec<Frame>> {
    let count = usize::from(bytes[0]);
    if !(1..=FRAMES_PER_MESSAGE).contains(&count) {
        return Scan::Noise(1);
    }
    match bytes[1..].chunks_exact(RECORD_LENGTH).take(count).map(parse_record).collect::<Option<Vec<_>>>() {
        None => Scan::Noise(1),
        Some(frames) if frames.len() < count => Scan::Incomplete,
        Some(frames) => Scan::Message(frames, 1 + count * RECORD_LENGTH),
    }
}
