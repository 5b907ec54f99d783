//! What the analyzer is told. Commands have no end mark, and line ends between them are skipped.

use super::filter::{ExtendedMap, LIST_LIMIT, STANDARD_MAP_LENGTH};
use super::reply::{self, Reply};
use super::{Switch, frame_text, hex, parse_frame};
use crate::can::Frame;
use crate::converters::scanner::Scan;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    ReadStatus,
    Boot,
    Set(Switch, bool),
    BitRate(u32),
    StandardMap(Vec<u8>),
    ExtendedMap(ExtendedMap),
    Send(Frame),
    LineEnd,
}

/// Reads what follows a command's name.
type Arguments = fn(&[u8], bool) -> Scan<Command>;

const NAMES: [(&str, Arguments); 7] = [
    ("SEND_PACKET=", |bytes, _| {
        scan_digits(bytes, 26, |digits| parse_frame(&digits[..8], &digits[8..24], &digits[24..]).map(Command::Send))
    }),
    ("READSTATUS", |_, _| Scan::Message(Command::ReadStatus, 0)),
    ("GO TO BOOT", |_, _| Scan::Message(Command::Boot, 0)),
    ("BAUDRATE_CAN=", scan_bit_rate),
    ("BAUDRATE CAN=", scan_bit_rate),
    ("MAPPA11=", |bytes, is_end| scan_list(bytes, is_end, STANDARD_MAP_LENGTH, |map| Some(Command::StandardMap(map)))),
    ("MAPPA29=", |bytes, is_end| {
        scan_list(bytes, is_end, 1 + LIST_LIMIT, |words| ExtendedMap::from_words(&words).map(Command::ExtendedMap))
    }),
];

/// Whether a command's name stands here. None if more bytes must tell.
fn starts_with_name(bytes: &[u8]) -> Option<bool> {
    let names = || NAMES.iter().map(|named| named.0).chain(Switch::TEXTS.map(|texts| texts.2)).map(str::as_bytes);
    let is_named = names().any(|name| bytes.starts_with(name));
    (is_named || !names().any(|name| name.starts_with(bytes))).then_some(is_named)
}

/// How many digits there are, up to `limit`. The next command's name may start with what looks like digits.
fn count_digits(bytes: &[u8], is_end: bool, limit: usize) -> Option<usize> {
    for count in 0..limit {
        let is_over = bytes.get(count).is_some_and(|byte| !byte.is_ascii_hexdigit()) || is_end && count == bytes.len();
        if is_over || starts_with_name(&bytes[count..]).or(is_end.then_some(false))? {
            return Some(count);
        }
    }
    Some(limit)
}

fn scan_digits(bytes: &[u8], count: usize, parse: impl FnOnce(&[u8]) -> Option<Command>) -> Scan<Command> {
    let are_digits = bytes.iter().take(count).all(u8::is_ascii_hexdigit);
    if are_digits { Scan::of_length(bytes, count, parse) } else { Scan::Noise(1) }
}

fn scan_bit_rate(bytes: &[u8], _: bool) -> Scan<Command> {
    scan_digits(bytes, 8, |digits| hex(digits).map(Command::BitRate))
}

fn scan_list<T: TryFrom<u64>>(
    bytes: &[u8],
    is_end: bool,
    limit: usize,
    parse: impl FnOnce(Vec<T>) -> Option<Command>,
) -> Scan<Command> {
    let width = 2 * size_of::<T>();
    let Some(count) = count_digits(bytes, is_end, limit * width) else { return Scan::Incomplete };
    Scan::of_length(bytes, count, |digits| {
        parse(digits.chunks(width).map(hex).collect::<Option<_>>().filter(|_| count.is_multiple_of(width))?)
    })
}

impl Command {
    pub fn scan(bytes: &[u8], is_end: bool) -> Scan<Self> {
        for (name, arguments) in NAMES {
            if let Some(rest) = bytes.strip_prefix(name.as_bytes()) {
                return match arguments(rest, is_end) {
                    Scan::Message(command, length) => Scan::Message(command, name.len() + length),
                    other => other,
                };
            }
        }
        if let Some((switch, is_on, name, _)) = Switch::TEXTS.iter().find(|texts| bytes.starts_with(texts.2.as_bytes()))
        {
            return Scan::Message(Self::Set(*switch, *is_on), name.len());
        }
        match bytes[0] {
            b'\r' | b'\n' | 0 => Scan::Message(Self::LineEnd, 1),
            reply::BINARY => match reply::scan_binary(bytes) {
                Scan::Message(Reply::Frame(frame, _), length) => Scan::Message(Self::Send(frame), length),
                Scan::Incomplete if !is_end => Scan::Incomplete,
                _ => Scan::Noise(1),
            },
            _ if starts_with_name(bytes).is_none() => Scan::Incomplete,
            _ => Scan::Noise(1),
        }
    }

    pub fn bytes(&self) -> Vec<u8> {
        let text = match self {
            Self::ReadStatus => "READSTATUS".into(),
            Self::Boot => "GO TO BOOT".into(),
            Self::Set(switch, is_on) => switch.texts(*is_on).0.into(),
            Self::BitRate(rate) => format!("BAUDRATE_CAN={rate:08X}"),
            Self::StandardMap(map) => {
                map.iter().fold("MAPPA11=".to_owned(), |text, byte| text + &format!("{byte:02X}"))
            }
            Self::ExtendedMap(map) => {
                map.words().iter().fold("MAPPA29=".to_owned(), |text, word| text + &format!("{word:08X}"))
            }
            Self::Send(frame) => format!("SEND_PACKET={}", frame_text(frame, "")),
            Self::LineEnd => "\n".into(),
        };
        text.into_bytes()
    }
}
