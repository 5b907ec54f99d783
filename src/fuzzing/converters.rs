//! The first byte chooses a converter's protocol and role, and the second how the stream is split.
//! The rest arrives from the other side. What is read must survive being written.

use std::time::Duration;

use super::samples;
use crate::can::{BusEvent, Frame, Id, Kind, Request};
use crate::converters::backend::{Backend, Dialogue, Output};
use crate::converters::endpoint::Endpoint;
use crate::converters::hd67390::command::Command;
use crate::converters::hd67390::reply::Reply;
use crate::converters::hd67644::Packing;
use crate::converters::interface::Interface;
use crate::converters::mach::{Report, scan_transmit, transmit_bytes};
use crate::converters::scanner::{Format, Scan};
use crate::converters::session::{Effects, Wish};
use crate::converters::ut2505::modbus::sealed;
use crate::time::{Instant, is_due};

const SERVED: [&str; 8] = [
    "hd67644+tcp://a",
    "hd67644+tcp://a?multi-frame",
    "hd67390+udp://a:1",
    "mach+tcp://a?filter=181,000",
    "hd67644-server+tcp://a?map=181:6,18FEF100,000",
    "ut2505+serial:///a?frame-info&frame-id",
    "ut2505+serial:///a?mode=identifier&id-offset=7&id-length=2&extended",
    "ut2505+serial:///a?mode=modbus",
];
const INTERFACES: [&str; 5] = [SERVED[0], SERVED[1], SERVED[2], "mach+udp://a", "socketcand://a?fd"];
/// Beyond the served ports and the interfaces, one choice is a URL.
const CHOICES: usize = SERVED.len() + INTERFACES.len() + 1;

pub(super) fn check(input: &[u8]) {
    let [choice, split, ref bytes @ ..] = *input else { return };
    let parts = bytes.chunks(usize::from(split & 0x3F) + 1).zip(0..).map(|(part, number)| {
        let time = Duration::from_millis(if split & 0x40 == 0 { 1 } else { 400 }) * number;
        (Instant::from_origin(time), part, split & 0x80 != 0)
    });
    let choice = usize::from(choice) % CHOICES;
    match (SERVED.get(choice), INTERFACES.get(choice.wrapping_sub(SERVED.len()))) {
        (Some(url), _) => serve(url, parts),
        (_, Some(url)) => drive(url, parts),
        _ => drop(str::from_utf8(bytes).map(|url| (url.parse::<Endpoint>(), url.parse::<Interface>()))),
    }
    for packing in [Packing::Single, Packing::Multi] {
        assert_survives(bytes, packing.format(), |frames| packing.messages(frames).flatten().collect());
    }
    assert_survives(bytes, scan_transmit, transmit_bytes);
    assert_survives(bytes, Report::scan, |(report, time)| report.bytes(*time));
    assert_survives(bytes, Command::scan, Command::bytes);
    assert_survives(bytes, Reply::scan, |reply| reply.bytes(split & 1 != 0));
}

fn assert_survives<T: PartialEq + std::fmt::Debug>(bytes: &[u8], format: Format<T>, write: impl Fn(&T) -> Vec<u8>) {
    match (!bytes.is_empty()).then(|| format(bytes, true)) {
        Some(Scan::Message(message, length)) => {
            assert!((1..=bytes.len()).contains(&length));
            let written = write(&message);
            assert_eq!(format(&written, true), Scan::Message(message, written.len()));
        }
        Some(Scan::Incomplete) => assert!(bytes.len() < 1024),
        _ => {}
    }
}

/// The client hears its own frames, and each part of the stream as a frame.
fn serve<'a>(url: &str, parts: impl Iterator<Item = (Instant, &'a [u8], bool)>) {
    let endpoint: Endpoint = url.parse().unwrap();
    let (map, mut effects) = (endpoint.map(), Effects::default());
    let mut session = endpoint.session(Instant::default(), Instant::default(), &map).unwrap();
    for (now, part, is_end) in parts {
        session.handle_bytes(now, part, is_end, &mut effects);
        while let Some(wish) = effects.wishes.pop_front() {
            match wish {
                Wish::Send(frame) => {
                    map.update(&frame);
                    session.handle_sent(now, &frame, &mut effects);
                    session.handle_frame(now, now, &frame, &mut effects);
                }
                Wish::BitRate(rate) => session.handle_bit_rate(now, rate, &mut effects),
                Wish::Boot => {}
            }
        }
        let frame = Frame::with_dlc(Id::truncated(8, part.len() > 8), Kind::Classic, part.len() as u8, part);
        session.handle_frame(now, now, &frame, &mut effects);
        if is_due(session.next_deadline(), now) {
            session.handle_timeout(now, &mut effects);
        }
        assert!(effects.packets.drain(..).all(|packet| !packet.is_empty()));
    }
}

/// Whatever the converter says, no more frames are confirmed than were offered.
fn drive<'a>(url: &str, parts: impl Iterator<Item = (Instant, &'a [u8], bool)>) {
    let interface: Interface = url.parse().unwrap();
    let (mut backend, mut flushes, mut unconfirmed) = (Backend::new(interface.abilities), 0, 0_usize);
    backend.handle_opened(Instant::default(), interface.driver());
    for ((now, part, is_end), frame) in parts.zip(samples::can_frames().into_iter().cycle()) {
        backend.handle_bytes(now, part, is_end);
        if interface.abilities.carry(&frame) {
            backend.handle_frame(now, flushes, frame);
            unconfirmed += 1;
        }
        if part[0] == 0xFF {
            backend.handle_request(now, flushes, Request::Flush);
        }
        backend.advance(now, 0);
        if backend.failure().is_some() {
            backend.handle_closed(now, "");
            backend.handle_opened(now, interface.driver());
        }
        while backend.poll_packet().is_some() {}
        while let Some(output) = backend.poll_output() {
            match output {
                Output::Event(BusEvent::Flushed { .. }) => flushes += 1,
                Output::Event(BusEvent::Confirmed(_)) => unconfirmed = unconfirmed.checked_sub(1).unwrap(),
                _ => {}
            }
        }
    }
}

pub(super) fn seeds() -> Vec<Vec<u8>> {
    let classic: Vec<_> = samples::can_frames().into_iter().filter(|frame| !frame.is_fd()).collect();
    let sent = |url: &str| {
        let mut dialogue = Dialogue::default();
        url.parse::<Interface>().unwrap().driver().send(&classic, &mut dialogue);
        dialogue.packets.concat()
    };
    let analyzer =
        b"MAPPA29=020000001CFECA0318FECA01MAPPA11=FF01BAUDRATE_CAN=0001E848ENABLE INFO MESSAGEENABLE CAN RXTX";
    let set_up = b"DISABLED DEVICE\r\nDISABLED BIN MODE\r\nMAPPA11 IMPOSTATA\r\nMAPPA29 IMPOSTATA\r\n\
        DISABLED PASSIVE MODE\r\nENABLED INFO MESSAGE \r\nENABLED DEVICE\r\nPI=1 2 3 4 5\r\nPI=1 2 9 108 5\r\n";
    let replies = |is_binary| classic.iter().flat_map(move |&frame| Reply::Frame(frame, 1).bytes(is_binary));
    let reports = samples::can_frames().map(Report::Frame).into_iter().chain([Report::BufferFull]);
    let streams: [Vec<u8>; CHOICES] = [
        sent(SERVED[0]),
        sent(SERVED[1]),
        [analyzer.into(), sent(SERVED[2]), replies(true).collect()].concat(),
        samples::can_frames().iter().flat_map(transmit_bytes).collect(),
        b"\x02\x01\0\0\x01\x81\x02\x11\x22\0\0\0\0\0\0\x01\0\0\0\x0E".into(),
        b"some bytes of a serial device".into(),
        b"a message with an identifier".into(),
        [&b"\x81segment\xA2segment\xC3segment"[..], &sealed(b"\x08\x03\x06abcdef"), &sealed(&[0x41; 40])].concat(),
        sent(SERVED[0]),
        sent(SERVED[1]),
        set_up.iter().copied().chain(replies(false)).chain(replies(true)).collect(),
        reports.flat_map(|report| report.bytes(7)).collect(),
        b"< hi >< ok >< ok >< frame 123 1.0 11 >< fdframe 123 01 1.0 1122 >< echo >< error 004 1.0 >< refused >".into(),
        b"mach+udp://[::1]:1?bitrate=250000&data-bitrate=2000000&local=a:2&timeout=100".into(),
    ];
    let urls = SERVED.map(|url| (CHOICES as u8 - 1, url.as_bytes().to_vec()));
    let with_splits =
        |(choice, stream): (u8, Vec<u8>)| [0x07, 0xBF].map(|split| [&[choice, split], &stream[..]].concat());
    (0..).zip(streams).chain(urls).flat_map(with_splits).collect()
}
