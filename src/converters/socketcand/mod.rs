//! The raw mode of socketcand's protocol, as python-can and SavvyCAN speak it.

pub(crate) mod driver;

use std::fmt::Write;
use std::time::Duration;

use crate::can::{Frame, Id, Kind};
use crate::text::parse_hex;

pub(crate) const DEFAULT_PORT: u16 = 29536;
pub(crate) const GREETING: &str = "< hi >";
pub(crate) const OK: &str = "< ok >";
pub(crate) const ECHO: &str = "< echo >";
/// The longest real message, an FD frame of 64 bytes, has 220 characters.
const MESSAGE_LIMIT: usize = 512;

/// What a client asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    /// There is one bus, which goes by any name.
    Open,
    RawMode,
    /// Leaves raw mode.
    BcmMode,
    Echo,
    Send(Frame),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("unknown command; only open, rawmode, bcmmode, echo, send and fdsend are served")]
    UnknownCommand,
    #[error("the message is too long")]
    TooLong,
    #[error("the identifier is not hexadecimal, or has more than 29 bits")]
    Id,
    #[error("the length does not match the data, or the data is not hexadecimal bytes")]
    Data,
    #[error("open a bus first")]
    NotOpen,
    #[error("this port is read-only")]
    ReadOnly,
}

impl Refusal {
    /// In raw mode `error` stands for an error frame, and python-can never gets past one that holds words.
    pub fn message(self, is_raw_mode: bool) -> String {
        format!("< {} {self} >", if is_raw_mode { "refused" } else { "error" })
    }
}

/// Finds messages in a stream, however it is split, and skips whatever stands between them.
#[derive(Default)]
pub(crate) struct Splitter {
    message: Option<Vec<u8>>,
}

impl Splitter {
    /// Takes the next byte, and returns the words of the message that it ends.
    pub fn push(&mut self, byte: u8) -> Option<Result<String, Refusal>> {
        match (byte, &mut self.message) {
            (b'<', _) => self.message = Some(Vec::new()),
            (b'>', _) => return self.message.take().map(|message| Ok(String::from_utf8_lossy(&message).into())),
            (_, Some(message)) if message.len() < MESSAGE_LIMIT => message.push(byte),
            (_, Some(_)) => return self.message.take().map(|_| Err(Refusal::TooLong)),
            (_, None) => {}
        }
        None
    }
}

impl Command {
    pub fn parse(message: &str) -> Result<Self, Refusal> {
        Ok(match message.split_whitespace().collect::<Vec<_>>()[..] {
            ["open", _] => Self::Open,
            ["rawmode"] => Self::RawMode,
            ["bcmmode"] => Self::BcmMode,
            ["echo"] => Self::Echo,
            // python-can has no word for either: a length without data is its remote frame, and more than 8 bytes its FD frame.
            ["send", id, length] if parse_hex(length) != Some(0_u8) => {
                let dlc = parse_hex(length).filter(|&dlc| dlc <= 8).ok_or(Refusal::Data)?;
                Self::Send(Frame::remote(Id::from_hex(id).ok_or(Refusal::Id)?, dlc))
            }
            ["send", id, length, ref bytes @ ..] => {
                let kind = if bytes.len() > 8 { Kind::Fd { bit_rate_switch: true } } else { Kind::Classic };
                Self::Send(parse_frame(id, kind, length, bytes)?)
            }
            ["fdsend", id, flags, length, ref bytes @ ..] => {
                let bit_rate_switch = parse_hex::<u8>(flags).ok_or(Refusal::Data)? & 1 != 0;
                Self::Send(parse_frame(id, Kind::Fd { bit_rate_switch }, length, bytes)?)
            }
            _ => return Err(Refusal::UnknownCommand),
        })
    }
}

fn parse_frame(id: &str, kind: Kind, length: &str, bytes: &[&str]) -> Result<Frame, Refusal> {
    let id = Id::from_hex(id).ok_or(Refusal::Id)?;
    // python-can writes the length in hexadecimal, and others in decimal.
    let is_length = [parse_hex(length), length.parse().ok()].contains(&Some(bytes.len()));
    let data: Option<Vec<u8>> = bytes.iter().map(|byte| parse_hex(byte)).collect();
    data.filter(|_| is_length).and_then(|data| Frame::new(id, kind, &data)).ok_or(Refusal::Data)
}

/// The words by which a client sends a frame.
pub(crate) fn send_command(frame: &Frame) -> String {
    let (id, data) = (frame.id(), frame.data().iter().map(|byte| format!(" {byte:02X}")).collect::<String>());
    match frame.kind() {
        Kind::Fd { bit_rate_switch } => {
            format!("fdsend {id} {:02X} {}{data}", u8::from(bit_rate_switch), frame.data().len())
        }
        _ => format!("send {id} {}{data}", frame.dlc().min(8)),
    }
}

/// Appends the message for a frame, whose `time` counts from 1970. Most clients know only `frame`,
/// which shows an FD frame's data but not its flags, and a remote frame as an empty one.
pub(crate) fn write_frame(out: &mut String, time: Duration, frame: &Frame, knows_fdframe: bool) {
    let id = frame.id();
    // Writing to a string cannot fail.
    let _ = match frame.kind() {
        Kind::Fd { bit_rate_switch } if knows_fdframe => {
            write!(out, "< fdframe {id} {:02X}", u8::from(bit_rate_switch))
        }
        _ => write!(out, "< frame {id}"),
    };
    let _ = write!(out, " {}.{:06} ", time.as_secs(), time.subsec_micros());
    let _ = frame.data().iter().try_for_each(|byte| write!(out, "{byte:02X}"));
    out.push_str(" >");
}

#[cfg(test)]
mod tests {
    use super::*;

    fn commands(stream: &str) -> Vec<Result<Command, Refusal>> {
        let mut splitter = Splitter::default();
        stream.bytes().filter_map(|byte| splitter.push(byte)).map(|message| Command::parse(&message?)).collect()
    }

    #[test]
    fn frames_are_read_as_clients_write_them() {
        for (message, frame) in [
            ("< send 123 2 1 ab >", "123#01AB"),
            ("< send 00000123 0  >", "00000123#"),
            ("< send 123 00 >", "123#"),
            ("< send 1abcd 1 0 >", "0001ABCD#00"),
            ("< send 123 4  >", "123#R4"),
            ("< send 123 C 1 2 3 4 5 6 7 8 9 a b c >", "123##10102030405060708090A0B0C"),
            ("< send 123 10 1 2 3 4 5 6 7 8 9 a >", "123##10102030405060708090A0000"),
            ("< fdsend 123 00 1 7 >", "123##007"),
        ] {
            assert_eq!(commands(message), [Ok(Command::Send(frame.parse().unwrap()))], "{message}");
        }
    }

    #[test]
    fn a_bad_message_is_refused_and_the_next_one_is_read() {
        let stream =
            format!("noise >< send 123 2 1 >< send 3FFFFFFF 0 >< add 0 1 >< {} >< sen< echo >", "1".repeat(600));
        let refusals = [Refusal::Data, Refusal::Id, Refusal::UnknownCommand, Refusal::TooLong].map(Err);
        assert_eq!(commands(&stream), [&refusals[..], &[Ok(Command::Echo)]].concat());
    }

    #[test]
    fn frames_are_written_with_the_width_of_their_identifier() {
        let mut out = String::new();
        for (frame, knows_fdframe) in [("023#01AB", true), ("00000023#", true), ("023##107", false), ("023##107", true)]
        {
            write_frame(&mut out, Duration::from_micros(5_000_042), &frame.parse().unwrap(), knows_fdframe);
        }
        assert_eq!(
            out,
            "< frame 023 5.000042 01AB >< frame 00000023 5.000042  >< frame 023 5.000042 07 >< fdframe 023 01 5.000042 07 >"
        );
    }
}
