//! The commands of `pncan plc`, one to a line.

use std::str::FromStr;
use std::time::Duration;

use crate::device::{Mode, Slot};
use crate::text::{is_blank, parse_bytes, parse_number, suggest};

/// Each command, and what it does.
pub(crate) const HELP: [(&str, &str); 11] = [
    ("run", "Switch to RUN. The PLC starts in STOP, in which outputs do not count"),
    ("stop", "Switch to STOP"),
    ("set SLOT 01 A0 | NAME=VALUE...", "Set outputs: the first bytes, or values by name"),
    ("expect SLOT 01 A0 | NAME=VALUE...", "Wait until inputs are so, and fail after 10 s"),
    ("show [SLOT]", "Print the data of one slot, or of all"),
    ("watch MS", "Print inputs as they change, for so many milliseconds"),
    ("read SLOT INDEX [LENGTH]", "Read a record, and print it"),
    ("write SLOT INDEX 01 A0", "Write a record"),
    ("wait MS", "Let so many milliseconds pass"),
    ("help", "List the commands"),
    ("quit", "Release the device, and end"),
];
const USUAL_RECORD_LENGTH: u16 = 4096;

/// Some of a module's data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Data {
    Bytes(Vec<u8>),
    Values(Vec<(String, String)>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    Mode(Mode),
    Set(Slot, Data),
    Expect(Slot, Data),
    Show(Option<Slot>),
    Watch(Duration),
    Read { slot: Slot, index: u16, length: u16 },
    Write { slot: Slot, index: u16, data: Vec<u8> },
    Wait(Duration),
    Help,
    Quit,
}

fn data(words: &[&str]) -> Option<Data> {
    let pair = |word: &&str| word.split_once('=').map(|(name, value)| (name.into(), value.into()));
    let values = || words.iter().map(pair).collect::<Option<_>>().map(Data::Values);
    parse_bytes(&words.join(" ")).map(Data::Bytes).or_else(values).filter(|_| !words.is_empty())
}

fn command(name: &str, words: &[&str]) -> Option<Command> {
    let slot = |word| parse_number(word).map(Slot);
    let time = |word| parse_number::<u32>(word).map(|time| Duration::from_millis(time.into()));
    Some(match (name, words) {
        ("run", []) => Command::Mode(Mode::Run),
        ("stop", []) => Command::Mode(Mode::Stop),
        ("set", [place, rest @ ..]) => Command::Set(slot(place)?, data(rest)?),
        ("expect", [place, rest @ ..]) => Command::Expect(slot(place)?, data(rest)?),
        ("show", []) => Command::Show(None),
        ("show", [place]) => Command::Show(Some(slot(place)?)),
        ("watch", [length]) => Command::Watch(time(length)?),
        ("read", [place, index, length @ ..]) if length.len() < 2 => Command::Read {
            slot: slot(place)?,
            index: parse_number(index)?,
            length: length.first().map_or(Some(USUAL_RECORD_LENGTH), |length| parse_number(length))?,
        },
        ("write", [place, index, bytes @ ..]) => {
            Command::Write { slot: slot(place)?, index: parse_number(index)?, data: parse_bytes(&bytes.join(" "))? }
        }
        ("wait", [length]) => Command::Wait(time(length)?),
        ("help", []) => Command::Help,
        ("quit", []) => Command::Quit,
        _ => return None,
    })
}

/// A line may hold nothing but a comment after `#`.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Line(pub Option<Command>);

impl FromStr for Line {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        let code = line.split('#').next().unwrap_or_default().split('=').map(|part| part.trim_matches(is_blank));
        let code = code.collect::<Vec<_>>().join("=");
        let words: Vec<_> = code.split(is_blank).filter(|word| !word.is_empty()).collect();
        let Some((name, words)) = words.split_first() else { return Ok(Self(None)) };
        let name = name.to_lowercase();
        let name_of = |usage: &'static str| usage.split(' ').next().unwrap_or(usage);
        command(&name, words).map(|command| Self(Some(command))).ok_or_else(|| {
            match HELP.iter().find(|(usage, _)| name_of(usage) == name) {
                Some((usage, _)) => format!("this is not the form of {name}; write it as `{usage}`"),
                None => {
                    format!("there is no command {name:?}; {}", suggest(&name, HELP.map(|(usage, _)| name_of(usage))))
                }
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_may_have_comments_capitals_and_odd_spaces() {
        let values = Data::Values(vec![("a".into(), "1".into()), ("b".into(), "-2.5".into())]);
        for (line, command) in [
            ("  # nothing", None),
            ("RUN\u{A0}# go", Some(Command::Mode(Mode::Run))),
            ("set 2\t0102 ff", Some(Command::Set(Slot(2), Data::Bytes(vec![1, 2, 0xFF])))),
            ("expect 0x10 a = 1 b=-2.5", Some(Command::Expect(Slot(16), values))),
            ("read 0 0x30", Some(Command::Read { slot: Slot(0), index: 0x30, length: 4096 })),
        ] {
            assert_eq!(line.parse(), Ok(Line(command)));
        }
        for (line, words) in [
            ("sett 1 01", "did you mean \"set\"?"),
            ("set 1", "set SLOT"),
            ("set 1 1", "set SLOT"),
            ("wait 1s", "wait MS"),
        ] {
            assert!(line.parse::<Line>().unwrap_err().contains(words), "{line}");
        }
    }
}
