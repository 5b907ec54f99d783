//! The frame notation and the log format of can-utils.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use super::{Frame, Id, Kind};
use crate::text::parse_hex;

/// Why text is not a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FrameError {
    #[error("it is not of the form `(seconds) interface ID#DATA`")]
    Form,
    #[error("the time is not a number of seconds")]
    Time,
    #[error("the identifier is not hexadecimal, or has more than 29 bits")]
    Id,
    #[error("the data is not pairs of hexadecimal digits")]
    Data,
    #[error("there is too much data: a classic frame holds 8 bytes, and an FD frame (ID##1DATA) 64")]
    Length,
}

/// As `123#1122`, `123#R2` or `123##1112233`.
impl fmt::Display for Frame {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}#", self.id())?;
        match self.kind() {
            Kind::Classic => {}
            Kind::Remote if self.dlc() == 0 => formatter.write_str("R")?,
            Kind::Remote => write!(formatter, "R{}", self.dlc().min(8))?,
            Kind::Fd { bit_rate_switch } => write!(formatter, "#{}", u8::from(bit_rate_switch))?,
        }
        self.data().iter().try_for_each(|byte| write!(formatter, "{byte:02X}"))?;
        if !self.is_fd() && self.dlc() > 8 {
            write!(formatter, "_{:X}", self.dlc())?;
        }
        Ok(())
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl FromStr for Frame {
    type Err = FrameError;

    fn from_str(text: &str) -> Result<Self, FrameError> {
        let (id, rest) = text.split_once('#').ok_or(FrameError::Form)?;
        let id = Id::from_hex(id).ok_or(FrameError::Id)?;
        if let Some(rest) = rest.strip_prefix('#') {
            let (flags, data) = rest.split_at_checked(1).ok_or(FrameError::Data)?;
            let bit_rate_switch = parse_hex::<u8>(flags).ok_or(FrameError::Data)? & 1 != 0;
            return Frame::new(id, Kind::Fd { bit_rate_switch }, &parse_data(data)?).ok_or(FrameError::Length);
        }
        let (rest, long_dlc) = match rest.split_once('_') {
            Some((rest, dlc)) => {
                (rest, Some(parse_hex(dlc).filter(|dlc| (9..16).contains(dlc)).ok_or(FrameError::Data)?))
            }
            None => (rest, None),
        };
        let frame = match rest.strip_prefix(['R', 'r']) {
            Some("") => Frame::remote(id, 0),
            Some(dlc) => Frame::remote(id, parse_hex(dlc).filter(|&dlc| dlc <= 8).ok_or(FrameError::Length)?),
            None => Frame::new(id, Kind::Classic, &parse_data(rest)?).ok_or(FrameError::Length)?,
        };
        match long_dlc {
            Some(dlc) if frame.dlc() == 8 => Ok(Frame::with_dlc(id, frame.kind(), dlc, frame.data())),
            Some(_) => Err(FrameError::Data),
            None => Ok(frame),
        }
    }
}

fn parse_data(text: &str) -> Result<Vec<u8>, FrameError> {
    let byte = |digits: &[u8]| parse_hex(str::from_utf8(digits).ok().filter(|digits| digits.len() == 2)?);
    let pairs = text.split('.').flat_map(|group| group.as_bytes().chunks(2));
    pairs.map(byte).collect::<Option<_>>().ok_or(FrameError::Data)
}

/// A line of a log that cannot be read.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub(crate) struct LogError {
    pub line: usize,
    pub cause: FrameError,
}

/// What `candump -l` wrote.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Log {
    /// With their time since the first one. It never runs backwards.
    pub frames: Vec<(Duration, Frame)>,
    /// They report a state of the recording interface, and cannot be played.
    pub error_frames: usize,
}

impl FromStr for Log {
    type Err = LogError;

    fn from_str(text: &str) -> Result<Self, LogError> {
        let mut log = Self::default();
        let (mut previous, mut elapsed) = (None, Duration::ZERO);
        for (index, line) in text.lines().enumerate() {
            // Logs that were joined with `cat` have byte-order marks inside, and DOS ends a file with ^Z.
            let line =
                line.trim_matches(|character: char| character.is_whitespace() || "\u{FEFF}\u{1A}".contains(character));
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let (time, frame) = parse_line(line).map_err(|cause| LogError { line: index + 1, cause })?;
            let Some(frame) = frame else {
                log.error_frames += 1;
                continue;
            };
            elapsed = elapsed.saturating_add(time.saturating_sub(previous.replace(time).unwrap_or(time)));
            log.frames.push((elapsed, frame));
        }
        Ok(log)
    }
}

/// Gives no frame for an error frame.
fn parse_line(line: &str) -> Result<(Duration, Option<Frame>), FrameError> {
    const ERROR_FLAG: u32 = 1 << 29;
    let (time, rest) = line.strip_prefix('(').and_then(|rest| rest.split_once(')')).ok_or(FrameError::Form)?;
    let time = parse_time(time.trim()).ok_or(FrameError::Time)?;
    let mut words = rest.split_whitespace();
    // A last R or T tells whether the frame was received or transmitted.
    let (Some(_interface), Some(frame), None | Some("R" | "T"), None) =
        (words.next(), words.next(), words.next(), words.next())
    else {
        return Err(FrameError::Form);
    };
    let id = frame.split_once('#').and_then(|(id, _)| parse_hex::<u32>(id));
    if id.is_some_and(|id| id & !Id::max_value(true) == ERROR_FLAG) {
        return Ok((time, None));
    }
    Ok((time, Some(frame.parse()?)))
}

fn parse_time(text: &str) -> Option<Duration> {
    let (seconds, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let digits = fraction.bytes().all(|digit| digit.is_ascii_digit()).then(|| format!("{fraction:0<9.9}"))?;
    Some(Duration::new(seconds.parse().ok()?, digits.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_frame_survives_its_notation() {
        for text in ["123#", "00000123#AA", "7FF#R", "001#R8_C", "123#1122334455667788_F", "1FFFFFFF##1AABB", "123##0"]
        {
            assert_eq!(text.parse::<Frame>().unwrap().to_string(), text);
        }
        assert_eq!("123#aa.bb".parse::<Frame>().unwrap().data(), [0xAA, 0xBB]);
    }

    #[test]
    fn a_log_may_have_comments_error_frames_and_a_clock_step() {
        let log: Log = "# a note\n\n (10.5) can0 123#01 R\n(10.6)\tcan0  20000004#0004000000000000\n(10.750000) can0 123#02\n(3.0) can0 123#03\n(3.25) can0 123#04"
            .parse()
            .unwrap();
        let times: Vec<_> = log.frames.iter().map(|(time, _)| time.as_millis()).collect();
        assert_eq!((times, log.error_frames), (vec![0, 250, 250, 500], 1));
    }

    #[test]
    fn a_bad_line_is_named_with_its_cause() {
        for (line, cause) in [
            ("can0 123 [1] 01", FrameError::Form),
            ("(1.0) can0 123#01 02", FrameError::Form),
            ("(x) can0 123#01", FrameError::Time),
            ("(1.0) can0 FFFFFFFF#01", FrameError::Id),
            ("(1.0) can0 123#012", FrameError::Data),
            ("(1.0) can0 123##ä", FrameError::Data),
            ("(1.0) can0 123#112233445566778899", FrameError::Length),
        ] {
            assert_eq!(format!("\n{line}").parse::<Log>(), Err(LogError { line: 2, cause }), "{line}");
        }
    }
}
