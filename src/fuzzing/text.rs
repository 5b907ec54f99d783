//! The first byte chooses a text format, and the rest is the text. What is read must survive being written.

use std::time::Duration;

use clap::Parser;

use super::{dbc, samples};
use crate::can::Frame;
use crate::can::candump::Log;
use crate::cli::Cli;
use crate::converters::socketcand::{Command, Splitter, send_command, write_frame};
use crate::device::station::{StationName, Stored};
use crate::host::leds::LedSetting;
use crate::host::served::Endpoint;
use crate::host::state_file;
use crate::testing::plant::{NAME, commissioned};
use crate::text::{decode, decode_with_cp1252, parse_hex, parse_number};

struct Format {
    check: fn(&[u8]),
    seeds: fn() -> Vec<String>,
}

const FORMATS: [Format; 7] = [
    Format { check: encodings, seeds: || strings(&["\u{FEFF}a\r\nä\r", "a\0b\0", "\0a\0b"]) },
    Format { check: values, seeds: value_seeds },
    Format { check: candump_log, seeds: candump_seeds },
    Format { check: socketcand_stream, seeds: socketcand_seeds },
    Format { check: station_file, seeds: || vec![state_file::encode(&commissioned().stored).unwrap()] },
    Format { check: command_line, seeds: command_line_seeds },
    Format { check: dbc::check, seeds: dbc::seeds },
];

pub(super) fn check(input: &[u8]) {
    if let Some((&choice, text)) = input.split_first() {
        (FORMATS[usize::from(choice) % FORMATS.len()].check)(text);
    }
}

pub(super) fn seeds() -> Vec<Vec<u8>> {
    let of_format = |(choice, format): (u8, &Format)| {
        (format.seeds)().into_iter().map(move |text| [&[choice], text.as_bytes()].concat())
    };
    (0..).zip(&FORMATS).flat_map(of_format).collect()
}

fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(ToString::to_string).collect()
}

fn encodings(bytes: &[u8]) {
    let (strict, lenient) = (decode(bytes), decode_with_cp1252(bytes));
    assert!(strict.is_err() || strict == lenient);
    assert!(!lenient.is_ok_and(|text| text.contains('\r') || text.starts_with('\u{FEFF}')));
}

/// What stands in one flag or one field.
fn values(bytes: &[u8]) {
    let Ok(text) = str::from_utf8(bytes) else { return };
    for number in [parse_number::<u64>(text), parse_hex(text)].into_iter().flatten() {
        assert_eq!(parse_number(&format!("{number:#x}")), Some(number));
    }
    if let Ok(frame) = text.parse::<Frame>() {
        assert_eq!(frame.to_string().parse(), Ok(frame));
    }
    if let Ok(name) = text.parse::<StationName>() {
        assert_eq!(name.as_str(), text);
    }
    if let Ok(endpoint) = text.parse::<Endpoint>() {
        // It is shown without its options.
        let shown = endpoint.to_string();
        assert_eq!(shown.parse::<Endpoint>().map(|endpoint| endpoint.to_string()), Ok(shown));
    }
    let _ = text.parse::<LedSetting>();
}

fn value_seeds() -> Vec<String> {
    let urls = ["socketcand://127.0.0.1:29536?read-only&fdframe", "socketcand://[::1]/"];
    let others = ["0x0CA1", "65535", NAME, "port-001-00002.a", "CON=ACT"];
    [strings(&urls), strings(&others), samples::can_frames().map(|frame| frame.to_string()).into()].concat()
}

fn log_text(frames: &[(Duration, Frame)]) -> String {
    let line =
        |(time, frame): &(Duration, Frame)| format!("({}.{:09}) can0 {frame}\n", time.as_secs(), time.subsec_nanos());
    frames.iter().map(line).collect()
}

fn candump_log(bytes: &[u8]) {
    let Ok(Ok(Log { frames, .. })) = decode_with_cp1252(bytes).map(|text| text.parse()) else { return };
    assert!(frames.is_sorted_by_key(|(time, _)| time));
    assert_eq!(log_text(&frames).parse(), Ok(Log { frames, error_frames: 0 }));
}

fn candump_seeds() -> Vec<String> {
    let frames: Vec<_> = (0..).map(Duration::from_millis).zip(samples::can_frames()).collect();
    vec![log_text(&frames), "# a comment\n(1,5) can0 20000004#0004000000000000 R\n".into()]
}

fn socketcand_stream(bytes: &[u8]) {
    let mut splitter = Splitter::default();
    for message in bytes.iter().filter_map(|&byte| splitter.push(byte)) {
        let mut answer = String::new();
        match message.and_then(|message| Command::parse(&message)) {
            Ok(Command::Send(frame)) => {
                assert_eq!(Command::parse(&send_command(&frame)), Ok(Command::Send(frame)));
                write_frame(&mut answer, Duration::ZERO, &frame, bytes.len().is_multiple_of(2));
            }
            Ok(_) => continue,
            Err(refusal) => answer = refusal.message(true),
        }
        let mut client = Splitter::default();
        assert!(matches!(answer.bytes().filter_map(|byte| client.push(byte)).collect::<Vec<_>>()[..], [Ok(_)]));
    }
}

fn socketcand_seeds() -> Vec<String> {
    let sends = samples::can_frames().map(|frame| format!("< {} >", send_command(&frame)));
    [strings(&["< open can0 >< rawmode >\n< echo >< bcmmode >"]), sends.into()].concat()
}

pub(super) fn assert_survives_restart(stored: &Stored) {
    assert_eq!(state_file::decode(state_file::encode(stored).unwrap().as_bytes()).ok().as_ref(), Some(stored));
}

fn station_file(bytes: &[u8]) {
    if let Ok(stored) = state_file::decode(bytes) {
        assert_survives_restart(&stored);
    }
    // A tool can write any bytes into these.
    let mut stored = Stored::default();
    stored.labels.descriptor.iter_mut().zip(bytes).for_each(|(place, &byte)| *place = byte);
    stored.system.location = bytes.iter().copied().take(40).collect();
    assert_survives_restart(&stored);
}

/// One argument a line. They are parsed, and nothing is run.
fn command_line(bytes: &[u8]) {
    let arguments = String::from_utf8_lossy(bytes);
    let _ = Cli::try_parse_from(std::iter::once("pncan").chain(arguments.lines()));
}

fn command_line_seeds() -> Vec<String> {
    let lines = [
        "run --interface eth0 --can virtual --serve socketcand://127.0.0.1:1 --led CON=ACT --snmp-community a",
        "gsdml --vendor-id 0x1234 --device-id 7 --vendor-name Maker",
        "demo --seconds 2.5 --replay truck.log",
        "status --json --state-dir state",
        "plc r.toml --interface e --name a --address 192.0.2.2/24 --cycle 16 --watchdog 1000",
        "assign --interface e 02:00:00:00:00:01 --name a --address 192.0.2.2/24",
    ];
    lines.map(|line| line.replace(' ', "\n")).into()
}
