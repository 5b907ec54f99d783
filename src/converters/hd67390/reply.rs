//! What the analyzer says.

use super::{Switch, frame_text, hex, parse_frame};
use crate::can::{BusError, BusState, Frame, Id, Kind};
use crate::converters::scanner::Scan;

/// The first byte of a binary message.
pub(super) const BINARY: u8 = 0x01;
const INFO: u8 = 0x20;
const EXTENDED: u8 = 0x40;
const REMOTE: u8 = 0x10;
/// The longest line, an info frame, has 49 characters.
const LINE_LIMIT: usize = 64;
const VERSION: &str = "CAN-ANALYZER VER P.901.02";
const STANDARD_MAP_SET: &str = "MAPPA11 IMPOSTATA";
const EXTENDED_MAP_SET: &str = "MAPPA29 IMPOSTATA";
/// The USB model's answer.
pub(super) const BINARY_SET: &str = "ENABLED BIN MODE SET";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Info {
    pub received: u32,
    pub filtered: u32,
    pub errors: u32,
    pub status: u32,
    /// In half per cent.
    pub load: u8,
}

impl Info {
    /// The bits of the status, the worst state first.
    pub(super) const STATES: [(BusState, u32); 4] =
        [(BusState::Off, 0x8), (BusState::Passive, 0x4), (BusState::Warning, 0x2), (BusState::Active, 0x1)];
    pub(super) const ERRORS: [(BusError, u32); 5] = [
        (BusError::Crc, 1 << 8),
        (BusError::Stuff, 1 << 9),
        (BusError::Acknowledgement, 1 << 10),
        (BusError::Form, 1 << 11),
        (BusError::Bit, 1 << 12),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    Version,
    Set(Switch, bool),
    BitRate(u32),
    StandardMapSet,
    ExtendedMapSet,
    /// Received, or the echo of one that was sent. Its time is in tenths of a millisecond.
    Frame(Frame, u32),
    Info(Info),
}

fn checksum(bytes: &[u8]) -> [u8; 2] {
    bytes.iter().map(|&byte| u16::from(byte)).sum::<u16>().to_be_bytes()
}

fn number(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte))
}

pub(super) fn scan_binary(bytes: &[u8]) -> Scan<Reply> {
    let Some(&shape) = bytes.get(1) else { return Scan::Incomplete };
    let (dlc, is_extended) = (shape & !(EXTENDED | REMOTE), shape & EXTENDED != 0);
    let id_length = if is_extended { 4 } else { 2 };
    let body_length = match dlc {
        _ if shape == INFO => 17,
        0..=8 => id_length + usize::from(dlc) + 4,
        _ => return Scan::Noise(1),
    };
    Scan::of_length(bytes, 2 + body_length + 2, |message| {
        let body = message.split_last_chunk().filter(|(summed, sum)| checksum(summed) == **sum)?.0.get(2..)?;
        if shape == INFO {
            let [received, filtered, errors, status] = [0, 4, 8, 12].map(|at| number(&body[at..][..4]));
            return Some(Reply::Info(Info { received, filtered, errors, status, load: body[16] }));
        }
        let (id, rest) = body.split_at(id_length);
        let (data, time) = rest.split_at(dlc.into());
        let kind = if shape & REMOTE == 0 { Kind::Classic } else { Kind::Remote };
        let data: Vec<u8> = data.iter().rev().copied().collect();
        Some(Reply::Frame(Frame::with_dlc(Id::new(number(id), is_extended)?, kind, dlc, &data), number(time)))
    })
}

fn parse_line(line: &str) -> Option<Reply> {
    let line = line.trim_end();
    let Some((name, values)) = line.split_once('=') else {
        let set = Switch::TEXTS.iter().find(|texts| texts.3.trim_end() == line);
        return match line {
            STANDARD_MAP_SET => Some(Reply::StandardMapSet),
            EXTENDED_MAP_SET => Some(Reply::ExtendedMapSet),
            BINARY_SET => Some(Reply::Set(Switch::Binary, true)),
            _ if line.starts_with("CAN-ANALYZER VER ") => Some(Reply::Version),
            _ => set.map(|&(switch, is_on, ..)| Reply::Set(switch, is_on)),
        };
    };
    match (name, &values.split(' ').map(str::as_bytes).collect::<Vec<_>>()[..]) {
        ("BAUDRATE", _) => values.parse().ok().map(Reply::BitRate),
        ("PR", [id, data, shape, time]) if [id.len(), data.len(), time.len()] == [8, 16, 8] => {
            Some(Reply::Frame(parse_frame(id, data, shape)?, hex(time)?))
        }
        ("PI", [received, filtered, errors, status, load]) => Some(Reply::Info(Info {
            received: hex(received)?,
            filtered: hex(filtered)?,
            errors: hex(errors)?,
            status: hex(status)?,
            load: hex(load)?,
        })),
        _ => None,
    }
}

impl Reply {
    pub fn scan(bytes: &[u8], _: bool) -> Scan<Self> {
        if bytes[0] == BINARY {
            return scan_binary(bytes);
        }
        let length = bytes.iter().take(LINE_LIMIT).take_while(|byte| (b' '..=b'~').contains(byte)).count();
        match bytes[length..] {
            [] | [b'\r'] => Scan::Incomplete,
            [b'\r', b'\n', ..] => Scan::of_length(bytes, length + 2, |line| parse_line(str::from_utf8(line).ok()?)),
            _ => Scan::Noise(1),
        }
    }

    /// Only frames and info frames have a binary form.
    pub fn bytes(&self, is_binary: bool) -> Vec<u8> {
        let binary = |parts: &[&[u8]]| {
            let message = parts.concat();
            [&message[..], &checksum(&message)].concat()
        };
        let line = match *self {
            Self::Frame(frame, time) if is_binary => {
                let (id, dlc) = (frame.id().value().to_be_bytes(), frame.dlc().min(8));
                let (id, width) = if frame.id().is_extended() { (&id[..], EXTENDED) } else { (&id[2..], 0) };
                let mut data: Vec<u8> = frame.data().iter().rev().copied().collect();
                data.resize(dlc.into(), 0);
                let shape = width | dlc | if frame.is_remote() { REMOTE } else { 0 };
                return binary(&[&[BINARY, shape], id, &data, &time.to_be_bytes()]);
            }
            Self::Info(Info { received, filtered, errors, status, load }) if is_binary => {
                let numbers = [received, filtered, errors, status].map(u32::to_be_bytes);
                return binary(&[&[BINARY, INFO], numbers.as_flattened(), &[load]]);
            }
            Self::Frame(frame, time) => format!("PR={} {time:08X}", frame_text(&frame, " ")),
            Self::Info(Info { received, filtered, errors, status, load }) => {
                format!("PI={received:08X} {filtered:08X} {errors:08X} {status:08X} {load:08X}")
            }
            Self::Version => VERSION.into(),
            Self::Set(switch, is_on) => switch.texts(is_on).1.into(),
            Self::BitRate(rate) => format!("BAUDRATE={rate}"),
            Self::StandardMapSet => STANDARD_MAP_SET.into(),
            Self::ExtendedMapSet => EXTENDED_MAP_SET.into(),
        };
        (line + "\r\n").into_bytes()
    }
}
