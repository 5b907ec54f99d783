//! Plays what real controllers sent into our device, and holds its answers against the real devices'.

use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddrV4;
use std::time::Duration;

use pnet_base::MacAddr;

use super::deviations::{DEVIATIONS, Deviation};
use super::wireshark::{Capture, assert_clean, parse_udp, read_capture, udp_frame};
use super::*;
use crate::device::outbox::Route;
use crate::device::station::Station;
use crate::device::{Config, Device, Identity, Module, Parameter};
use crate::testing::field_data;
use crate::wire::alarm::{self, Alarm, AlarmType, Priority};
use crate::wire::block::Block;
use crate::wire::codec::{Reader, emitted};
use crate::wire::connect::{ConnectRequest, ConnectResponse, ExpectedModule, Iocr};
use crate::wire::dcp::{self, IpSuite, Key};
use crate::wire::lldp::{self, Advertisement, Id};
use crate::wire::record::{self, RecordHeader};
use crate::wire::rpc::{self, Arguments, Operation, Results, Uuid};
use crate::wire::status::Status;

/// Longer than any time-out. One capture's clock jumps by decades.
const LONGEST_PAUSE: Duration = Duration::from_secs(120);

/// A frame, as far as the replay understands it.
enum Message<'a> {
    Dcp(dcp::Pdu<'a>),
    Alarm(Priority, alarm::Pdu<'a>),
    Cyclic(FrameId),
    Rpc { source: SocketAddrV4, destination: SocketAddrV4, header: rpc::Header, body: &'a [u8] },
}

fn parse(frame: &[u8]) -> Option<(ethernet::Header, Message<'_>)> {
    let (ethernet, payload) = ethernet::Header::parse(frame).ok()?;
    if let Some((source, destination, datagram)) = parse_udp(frame) {
        let (header, body) =
            rpc::Header::parse(datagram).ok().filter(|(header, _)| header.interface.0.starts_with(&[0xDE, 0xA0]))?;
        return Some((ethernet, Message::Rpc { source, destination, header, body }));
    }
    let (id, rest) = FrameId::parse(payload).ok().filter(|_| ethernet.ethertype == ethernet::ETHERTYPE_PROFINET)?;
    Some((
        ethernet,
        match Priority::of(id) {
            Some(priority) => Message::Alarm(priority, alarm::Pdu::parse(rest).ok()?),
            None if id.is_dcp() => Message::Dcp(dcp::Pdu::parse(rest).ok()?),
            None => id.is_cyclic().then_some(Message::Cyclic(id))?,
        },
    ))
}

/// The types of blocks, with those inside a MultipleBlockHeader and the status of each record written.
fn structure(blocks: &[u8]) -> String {
    let (mut reader, mut words) = (Reader::new(blocks), Vec::new());
    while let Ok(Block { kind, body, .. }) = Block::parse(&mut reader) {
        words.push(match kind {
            0x0400 => format!("0400({})", structure(&body.rest()[10..])),
            0x8008 if body.rest()[38..42] != [0; 4] => {
                format!("8008({})", Status(body.rest()[38..42].try_into().unwrap()))
            }
            _ => format!("{kind:04X}"),
        });
    }
    let runs = words.chunk_by(|left, right| left == right);
    runs.map(|run| if run.len() > 2 { format!("{}x{}", run[0], run.len()) } else { run.join(" ") })
        .collect::<Vec<_>>()
        .join(" ")
}

fn call_name(header: &rpc::Header) -> String {
    format!("RPC {} {}", header.activity, header.sequence)
}

/// What a frame from a device answers, and its status and structure in words.
fn describe(message: &Message) -> Option<(String, String)> {
    match message {
        Message::Dcp(pdu) if pdu.kind != dcp::Kind::REQUEST => {
            let word = |(key, value): (Key, &[u8])| match key {
                Key::RESPONSE => format!("{}/{}={}", value[0], value[1], value[2]),
                _ => format!("{}/{}", key.0, key.1),
            };
            let words: BTreeSet<_> = pdu.blocks().ok()?.map(word).collect();
            Some((format!("DCP {} {}", pdu.service.0, pdu.xid), Vec::from_iter(words).join(" ")))
        }
        Message::Rpc { header, body, .. } if header.kind == rpc::Kind::RESPONSE => {
            let Results { status, blocks } = Results::parse(header.order, body).ok()?;
            let status = if status == Status::OK { "OK".into() } else { status.to_string() };
            Some((call_name(header), format!("{status} {}", structure(&blocks)).trim().into()))
        }
        _ => None,
    }
}

/// It takes every record of the vendor's range, as the captured device took its own.
struct Sponge;

impl Application for Sponge {
    fn connect(&mut self, _now: Instant, _modules: &[Plugged], _image: &mut Image) {}

    fn outputs(&mut self, _now: Instant, _slot: Slot, _data: Option<&[u8]>) {}

    fn update(&mut self, _now: Instant, _image: &mut Image) {}

    fn write_record(&mut self, _now: Instant, _record: Record, _data: &[u8]) -> Result<(), RecordError> {
        Ok(())
    }
}

/// Our device with the MAC address, name, address and modules that the capture shows for the real one.
fn stand_in(capture: &Capture, mac: MacAddr) -> Device<Sponge> {
    let (mut station, mut rack, mut record_lengths) =
        (Station::default(), Vec::<ExpectedModule>::new(), BTreeMap::new());
    for (ethernet, message) in capture.iter().rev().filter_map(|(_, frame)| parse(frame)) {
        match message {
            Message::Dcp(pdu) if ethernet.source == mac && pdu.kind == dcp::Kind::RESPONSE => {
                pdu.blocks().unwrap().for_each(|(key, value)| match key {
                    Key::NAME => station.name = str::from_utf8(&value[2..]).unwrap().to_lowercase().parse().unwrap(),
                    Key::ADDRESS => station.address = IpSuite::parse(&value[2..]).unwrap(),
                    _ => {}
                })
            }
            Message::Rpc { header, body, .. } if ethernet.destination == mac && header.kind == rpc::Kind::REQUEST => {
                let blocks = Arguments::parse(header.order, body).unwrap().blocks;
                if header.operation == Operation::CONNECT {
                    rack = ConnectRequest::parse(blocks).unwrap().modules;
                } else if let Ok((_, records)) =
                    RecordHeader::parse_with_data(&mut Reader::new(blocks), record::Kind::WriteRequest)
                {
                    let parameters = record::parse_multiple_write(records)
                        .unwrap_or_default()
                        .into_iter()
                        .filter(|(header, _)| header.index == 1);
                    record_lengths.extend(parameters.map(|(header, data)| (header.location.slot, data.len())));
                }
            }
            _ => {}
        }
    }
    let module = |slot, ident| {
        let bytes = (0..record_lengths.get(&slot).copied().unwrap_or(0))
            .map(|index| Parameter::number(index.to_string(), "", 0xFF));
        bytes.fold(Module::new(format!("{slot}"), ident, ""), Module::with_parameter)
    };
    let head = module(Slot(0), rack.iter().find(|module| module.slot == Slot(0)).map_or(1, |head| head.ident));
    let catalogue = Catalogue::new(Identity::new(1, 1, "", "stand-in"), head, Slot(512));
    let mut catalogue =
        rack.iter().map(|foreign| module(foreign.slot, foreign.ident)).fold(catalogue, Catalogue::with_module);
    let ports = rack
        .iter()
        .flat_map(|module| &module.submodules)
        .filter(|submodule| submodule.subslot > 0x8000)
        .count()
        .clamp(1, 2);
    catalogue.foreign_rack = rack;
    let config = Config { mac, ports: vec![mac; ports], ..config(catalogue.into()) };
    Device::new(Instant::default(), config, station, Sponge)
}

/// What a device has chosen for a connection.
#[derive(Clone, Copy, Default)]
struct Choice {
    connection: (Uuid, u16),
    output_id: u16,
    alarm_reference: u16,
}

impl Choice {
    fn in_response(message: &Message) -> Option<Self> {
        let Message::Rpc { header, body, .. } = message else { return None };
        let results = Results::parse(header.order, body).ok().filter(|_| header.operation == Operation::CONNECT)?;
        let response = ConnectResponse::parse(&results.blocks).ok()?;
        let output_id = response.iocrs.iter().find(|iocr| iocr.kind == Iocr::OUTPUT)?.frame_id.0;
        Some(Self { connection: (response.uuid, response.session_key), output_id, alarm_reference: response.alarms?.0 })
    }
}

struct Replay {
    device: Device<Sponge>,
    now: Instant,
    /// What went in and what came out.
    capture: Capture,
    controller_mac: MacAddr,
    address: std::net::Ipv4Addr,
    calls: Vec<rpc::Header>,
    answers: BTreeMap<String, String>,
    /// Each device chooses its own, so the controller's frames are given ours in place of the real one's.
    our_choice: Choice,
    real_choices: Vec<Choice>,
    ready_call: Option<(rpc::Header, Vec<u8>)>,
    alarms: usize,
    aborts: Vec<Status>,
    /// The name that the switch at port 1 goes by. The tester changes it to cause alarms.
    neighbour: &'static str,
}

impl Replay {
    fn mac(&self) -> MacAddr {
        self.device.config().mac
    }

    fn collect(&mut self) {
        self.device.poll_change().into_iter().for_each(|_| self.device.handle_change_done(self.now, true));
        self.device.handle_timeout(self.now);
        let macs = [self.mac(), self.controller_mac];
        while let Some((route, bytes)) = self.device.poll_transmit() {
            let frame = match route {
                Route::Answer(peer) => udp_frame(macs, SocketAddrV4::new(self.address, rpc::PORT), peer, bytes),
                Route::Call(peer) => udp_frame(macs, SocketAddrV4::new(self.address, 0xC000), peer, bytes),
                Route::Interface | Route::Port(_) => bytes.to_vec(),
            };
            if let Some((_, message)) = parse(&frame) {
                self.note(&message);
            }
            self.capture.push((self.now.since_origin(), frame));
        }
    }

    fn note(&mut self, message: &Message) {
        self.answers.extend(describe(message));
        if let Some(choice) = Choice::in_response(message) {
            (self.our_choice, self.neighbour) = (choice, "b");
        }
        match *message {
            Message::Rpc { header, body, .. } if header.kind == rpc::Kind::REQUEST => {
                self.ready_call = Some((header, body.to_vec()))
            }
            Message::Alarm(_, pdu) if pdu.kind == alarm::Kind::ERROR => {
                self.aborts.push(Status(pdu.data.try_into().unwrap()))
            }
            Message::Alarm(_, pdu) if pdu.kind == alarm::Kind::DATA => self.alarms += 1,
            _ => {}
        }
    }

    /// Lets time pass, up to `end` or until `is_done` holds.
    fn run(&mut self, end: Instant, is_done: impl Fn(&Self) -> bool) {
        let advertisement = Advertisement {
            chassis: Id::local(self.neighbour),
            port: Id::local("port-003"),
            time_to_live: u16::MAX,
            ..Advertisement::default()
        };
        let header = ethernet::Header {
            destination: lldp::MULTICAST,
            source: MacAddr(2, 0, 0, 0, 0, 0x33),
            tag: None,
            ethertype: ethernet::ETHERTYPE_LLDP,
        };
        self.device.handle_frame(self.now, 0, &emitted(|out| header.emit(out, |out| advertisement.emit(out))));
        self.collect();
        while self.now < end && !is_done(self) {
            self.now = self.device.next_deadline().unwrap().clamp(self.now, end);
            self.collect();
        }
    }

    /// Ours come up to a cycle later than the real device's. The capture's clock stands still meanwhile.
    fn wait_for(&mut self, is_done: impl Fn(&Self) -> bool) {
        self.run(self.now + Duration::from_millis(33), is_done);
    }

    fn owes_earlier_answer(&self, message: &Message) -> bool {
        let Message::Rpc { header, .. } = message else { return false };
        self.calls.iter().any(|call| {
            call.activity == header.activity
                && call.sequence < header.sequence
                && !self.answers.contains_key(&call_name(call))
        })
    }

    fn feed(&mut self, ethernet: ethernet::Header, message: Message, frame: &[u8]) {
        self.controller_mac = ethernet.source;
        let real = self
            .real_choices
            .iter()
            .rfind(|real| real.connection == self.our_choice.connection)
            .copied()
            .unwrap_or_default();
        let frame = match message {
            Message::Cyclic(id) if id.0 == real.output_id => {
                let start = frame.len() - ethernet::Header::parse(frame).unwrap().1.len();
                [&frame[..start], &self.our_choice.output_id.to_be_bytes(), &frame[start + 2..]].concat()
            }
            Message::Alarm(priority, pdu) if pdu.destination == real.alarm_reference => emitted(|out| {
                ethernet.emit(out, |out| {
                    alarm::Pdu { destination: self.our_choice.alarm_reference, ..pdu }.emit(out, priority)
                })
            }),
            Message::Dcp(_) | Message::Cyclic(_) | Message::Alarm(..) => frame.to_vec(),
            Message::Rpc { source, destination, mut header, body } => {
                self.address = *destination.ip();
                if let Some((call, _)) = self.ready_call.take_if(|_| header.kind == rpc::Kind::RESPONSE) {
                    (header.activity, header.sequence) = (call.activity, call.sequence);
                }
                self.calls.extend((header.kind == rpc::Kind::REQUEST).then_some(header));
                let datagram = emitted(|out| header.emit(out, body));
                self.device.handle_datagram(self.now, source, &datagram);
                udp_frame([ethernet.source, self.mac()], source, SocketAddrV4::new(self.address, rpc::PORT), &datagram)
            }
        };
        self.device.handle_frame(self.now, 0, &frame);
        self.capture.push((self.now.since_origin(), frame));
        self.collect();
    }

    /// Returns what the real device sent and what ours did, in words, for a frame that a device sends by itself.
    fn compare(&mut self, message: &Message) -> Option<(String, String)> {
        let nothing = || "nothing".to_string();
        match *message {
            Message::Rpc { header, body, .. } if header.kind == rpc::Kind::REQUEST => {
                self.wait_for(|replay| replay.ready_call.is_some());
                let words =
                    |header: rpc::Header, body: &[u8]| structure(Arguments::parse(header.order, body).unwrap().blocks);
                Some((
                    words(header, body),
                    self.ready_call.as_ref().map_or_else(nothing, |(header, body)| words(*header, body)),
                ))
            }
            Message::Alarm(_, pdu) if pdu.kind == alarm::Kind::ERROR => {
                self.wait_for(|replay| !replay.aborts.is_empty());
                Some((
                    Status(pdu.data.try_into().unwrap()).to_string(),
                    self.aborts.pop().map_or_else(nothing, |status| status.to_string()),
                ))
            }
            Message::Alarm(_, pdu) => {
                if let Ok(Alarm::Notification { id, .. }) = Alarm::parse(pdu.data)
                    && id.kind == AlarmType::PORT_DATA_CHANGED
                {
                    let (before, wanted) = (self.alarms, if id.specifier & 0x8000 == 0 { "b" } else { "c" });
                    if std::mem::replace(&mut self.neighbour, wanted) != wanted {
                        self.wait_for(|replay| replay.alarms > before);
                    }
                }
                None
            }
            _ => None,
        }
    }
}

/// How many answers were compared, and those that differ: the frame, the real one and ours.
fn replay(capture: &Capture, mac: MacAddr) -> (usize, Vec<(usize, String, String)>) {
    let mut replay = Replay {
        device: stand_in(capture, mac),
        now: Instant::default(),
        capture: Vec::new(),
        controller_mac: MacAddr::zero(),
        address: [0; 4].into(),
        calls: Vec::new(),
        answers: BTreeMap::new(),
        our_choice: Choice::default(),
        real_choices: Vec::new(),
        ready_call: None,
        alarms: 0,
        aborts: Vec::new(),
        neighbour: "b",
    };
    let (mut compared, mut differences, mut answered, mut before) = (0, Vec::new(), BTreeMap::new(), capture[0].0);
    let mut due = Vec::new();
    for (number, (time, frame)) in (1..).zip(capture) {
        let pause = time.saturating_sub(std::mem::replace(&mut before, *time)).min(LONGEST_PAUSE);
        replay.run(replay.now + pause, |_| false);
        let Some((ethernet, message)) = parse(frame) else { continue };
        let is_answer = describe(&message).is_some()
            && !matches!(message, Message::Rpc { header, .. } if header.interface == Uuid::CONTROLLER_INTERFACE);
        let is_request = matches!(message, Message::Rpc { header, .. } if (header.kind, header.interface) == (rpc::Kind::REQUEST, Uuid::DEVICE_INTERFACE));
        // A controller and a device on one PC have the same MAC address.
        if ethernet.source == mac && !is_request {
            answered.extend(describe(&message).map(|(call, real)| (call, (number, real))));
            replay.real_choices.extend(Choice::in_response(&message));
            if let Some((real, ours)) = replay.compare(&message) {
                compared += 1;
                differences.extend((real != ours).then_some((number, real, ours)));
            }
        } else if !is_answer && (ethernet.destination == mac || ethernet.destination.is_multicast()) {
            due.push(frame);
        }
        // A caller makes its next call when the last one is answered, which ours may do later than the real one.
        due.retain(|frame| {
            let (ethernet, message) = parse(frame).unwrap();
            let must_wait = replay.owes_earlier_answer(&message);
            if !must_wait {
                replay.feed(ethernet, message, frame);
            }
            must_wait
        });
    }
    differences.extend(replay.aborts.iter().map(|status| (0, "nothing".into(), status.to_string())));
    // Long enough for any delayed answer to Identify.
    replay.run(replay.now + Duration::from_secs(3), |_| false);
    for (call, (number, real)) in &answered {
        compared += 1;
        let ours = replay.answers.get(call).map_or("nothing", String::as_str);
        differences.extend((real != ours).then(|| (*number, real.clone(), ours.into())));
    }
    // Where the capture has no answer, ours must be a success.
    for (_, ours) in replay.answers.iter().filter(|(call, _)| !answered.contains_key(*call)) {
        compared += 1;
        let is_success = ours.starts_with("OK")
            || ours.contains('/') && ours.split(' ').all(|word| !word.contains('=') || word.ends_with("=0"));
        differences.extend((!is_success).then(|| (0, "success".into(), ours.clone())));
    }
    assert_clean(&replay.capture, mac);
    (compared, differences)
}

/// The stations that a capture's requests go to, or that answer in it.
fn devices(capture: &Capture) -> BTreeSet<MacAddr> {
    let device = |(ethernet, message): (ethernet::Header, Message)| match message {
        Message::Dcp(pdu) if pdu.kind == dcp::Kind::RESPONSE => Some(ethernet.source),
        Message::Dcp(_) => Some(ethernet.destination).filter(|mac| !mac.is_multicast()),
        Message::Rpc { header, .. }
            if (header.kind, header.interface) == (rpc::Kind::REQUEST, Uuid::DEVICE_INTERFACE) =>
        {
            Some(ethernet.destination)
        }
        _ => None,
    };
    capture.iter().filter_map(|(_, frame)| device(parse(frame)?)).collect()
}

/// That capture lacks its Connect, so its reads follow the start-up of the same two stations, in that connection.
fn with_start_up(reads: Capture) -> Capture {
    let mut capture = read_capture(&field_data("captures/s7-1500-pnet-startup.pcap"));
    capture.truncate(12);
    let connect = parse_udp(&capture[4].1).map(|(.., datagram)| datagram[108..124].to_vec()).unwrap();
    let time = capture[11].0;
    for (_, mut frame) in reads.into_iter().filter(|(_, frame)| parse_udp(frame).is_some()) {
        frame[150..166].copy_from_slice(&connect);
        capture.push((time, frame));
    }
    capture
}

#[test]
#[ignore = "needs PNCAN_FIELD_DATA and tshark"]
fn real_controllers_get_the_answers_that_real_devices_gave() {
    let mut files: Vec<_> = std::fs::read_dir(field_data("captures"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file())
        .collect();
    files.sort();
    let (mut total, mut unexplained, mut used) = (0, Vec::new(), BTreeSet::new());
    for path in files {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let capture = read_capture(&path);
        let runs = match name {
            "s7-1500-pnet-alarms-im" => vec![with_start_up(capture)],
            // Its Connects went to four devices, whose addresses were made the same.
            "s7-1500-connects" => capture.into_iter().map(|frame| vec![frame]).collect(),
            _ => vec![capture],
        };
        for (capture, mac) in
            runs.iter().flat_map(|capture| devices(capture).into_iter().map(move |mac| (capture, mac)))
        {
            let (compared, differences) = replay(capture, mac);
            println!("{name}, {mac}: {compared} answers compared, {} differ", differences.len());
            assert!(compared > 0, "{name}, {mac}");
            total += compared;
            for (frame, real, ours) in differences {
                let explains = |known: &Deviation| known.cases.contains(&(name, frame, &real, &ours));
                match DEVIATIONS.iter().find(|known| explains(known)) {
                    Some(known) => drop(used.insert((known.reason, name.to_string(), frame, real, ours))),
                    None => unexplained.push(format!("({name:?}, {frame}, {real:?}, {ours:?}),")),
                }
            }
        }
    }
    println!("{total} answers compared, {} differ on purpose", used.len());
    assert!(unexplained.is_empty(), "{}", unexplained.join("\n"));
    assert_eq!(
        used.len(),
        DEVIATIONS.iter().map(|known| known.cases.len()).sum::<usize>(),
        "a listed difference is gone"
    );
}
