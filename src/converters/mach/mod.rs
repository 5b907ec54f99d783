//! The CAN gateway function of MACH Systems' 100BASE-T1 Media Gateway.

pub(crate) mod driver;
pub(crate) mod session;

use super::scanner::{Format, Scan, Scanner, Shape};
use crate::can::{BusError, Frame, Id, Kind};

pub(crate) const DEFAULT_PORT: u16 = 8001;
pub(crate) const DEFAULT_BAUD: u32 = 115_200;
const CLASSIC: u8 = 0x20;
const FD: u8 = 0x21;
const ERROR: u8 = 0x30;
const CHANNEL: u8 = 0;
const EXTENDED: u8 = 1 << 0;
const REMOTE: u8 = 1 << 1;
const BIT_RATE_SWITCH: u8 = 1 << 2;
const TIME_LENGTH: usize = 8;
/// In the order of their codes. The next code is a full transmit buffer.
const ERRORS: [BusError; 5] =
    [BusError::Stuff, BusError::Form, BusError::Acknowledgement, BusError::Bit, BusError::Crc];

/// What the converter tells, beside a time in microseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Report {
    /// Received, or the echo of one that was sent.
    Frame(Frame),
    Error(BusError),
    BufferFull,
}

/// Clients that follow the manual's examples add a byte to each message.
fn scanner<T>(format: Format<T>) -> Scanner<T> {
    Scanner::with_shape(format, Shape { trailer: 1, ..Shape::UNCHECKED })
}

/// Reserved flags are ignored. `time_length` bytes stand between the flags and the identifier.
fn scan_frame(bytes: &[u8], time_length: usize) -> Scan<Frame> {
    // A higher channel is the next message's first byte, after a trailer that looks like one.
    let (kind, flags) = match *bytes {
        [CLASSIC, ..CLASSIC, flags, ..] => (if flags & REMOTE == 0 { Kind::Classic } else { Kind::Remote }, flags),
        [FD, ..CLASSIC, flags, ..] => (Kind::Fd { bit_rate_switch: flags & BIT_RATE_SWITCH != 0 }, flags),
        [CLASSIC | FD] | [CLASSIC | FD, ..CLASSIC] => return Scan::Incomplete,
        _ => return Scan::Noise(1),
    };
    let (id_start, is_extended) = (3 + time_length, flags & EXTENDED != 0);
    let data_start = id_start + if is_extended { 5 } else { 3 };
    let Some([id @ .., length]) = bytes.get(id_start..data_start) else { return Scan::Incomplete };
    let id = Id::new(id.iter().rev().fold(0, |value, &byte| value << 8 | u32::from(byte)), is_extended);
    if usize::from(*length) > Frame::MAX_LENGTH {
        return Scan::Noise(1);
    }
    let end = data_start + if kind == Kind::Remote { 0 } else { usize::from(*length) };
    let id = id.filter(|_| bytes[1] == CHANNEL && (*length <= 8 || bytes[0] == FD));
    // The data of a bad header is not waited for, as it may never come.
    let Some(data) = bytes.get(data_start..end) else { return id.map_or(Scan::Noise(1), |_| Scan::Incomplete) };
    let frame = id.and_then(|id| match kind {
        Kind::Remote => Some(Frame::remote(id, *length)),
        _ => Frame::new(id, kind, data),
    });
    frame.map_or(Scan::Noise(end), |frame| Scan::Message(frame, end))
}

fn frame_bytes(frame: &Frame, time: &[u8]) -> Vec<u8> {
    let (message, flags, length) = match frame.kind() {
        Kind::Classic => (CLASSIC, 0, frame.dlc().min(8)),
        Kind::Remote => (CLASSIC, REMOTE, frame.dlc().min(8)),
        Kind::Fd { bit_rate_switch } => {
            (FD, if bit_rate_switch { BIT_RATE_SWITCH } else { 0 }, frame.data().len() as u8)
        }
    };
    let id = frame.id().value().to_le_bytes();
    let (id, flags) = if frame.id().is_extended() { (&id[..], flags | EXTENDED) } else { (&id[..2], flags) };
    [&[message, CHANNEL, flags], time, id, &[length], frame.data()].concat()
}

pub(crate) fn scan_transmit(bytes: &[u8], _: bool) -> Scan<Frame> {
    scan_frame(bytes, 0)
}

pub(crate) fn transmit_bytes(frame: &Frame) -> Vec<u8> {
    frame_bytes(frame, &[])
}

impl Report {
    pub fn scan(bytes: &[u8], _: bool) -> Scan<(Self, u64)> {
        let scan = match *bytes {
            [ERROR] | [ERROR, CHANNEL] => Scan::Incomplete,
            [ERROR, CHANNEL, code, ..] if usize::from(code) <= ERRORS.len() => {
                let report = ERRORS.get(usize::from(code)).map_or(Self::BufferFull, |&error| Self::Error(error));
                Scan::of_length(bytes, 3 + TIME_LENGTH, |_| Some(report))
            }
            _ => scan_frame(bytes, TIME_LENGTH).map(Self::Frame),
        };
        scan.map(|report| (report, bytes[3..].first_chunk().map_or(0, |time| u64::from_le_bytes(*time))))
    }

    pub fn bytes(&self, microseconds: u64) -> Vec<u8> {
        let time = microseconds.to_le_bytes();
        if let Self::Frame(frame) = self {
            return frame_bytes(frame, &time);
        }
        let code = ERRORS.iter().position(|&error| *self == Self::Error(error)).unwrap_or(ERRORS.len());
        [&[ERROR, CHANNEL, code as u8][..], &time].concat()
    }
}
