//! Capture files, and tshark's opinion of what the device sends.

use std::fs::File;
use std::net::SocketAddrV4;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use pcap_file::pcap::{PcapPacket, PcapReader, PcapWriter};
use pcap_file::pcapng::{Block, PcapNgReader};
use pnet_base::MacAddr;

use super::*;
use crate::controller::Dialect;
use crate::device::outbox::Route;
use crate::testing::plant::{DEVICE_ADDRESS, DEVICE_MAC, PLC_ADDRESS, PLC_MAC, ms};
use crate::wire::codec::{Put, Reader, emitted};
use crate::wire::dcp::Key;
use crate::wire::location::Location;
use crate::wire::rpc;

const ETHERTYPE_IPV4: u16 = 0x0800;
const UDP: u8 = 17;

pub(super) type Capture = Vec<(Duration, Vec<u8>)>;

pub(super) fn read_capture(path: &Path) -> Capture {
    let (file, mut frames) = (File::open(path).unwrap(), Vec::new());
    if path.extension().unwrap() == "pcap"
        && let Ok(mut reader) = PcapReader::new(&file)
    {
        while let Some(packet) = reader.next_packet() {
            frames.extend(packet.map(|packet| (packet.timestamp(), packet.data().to_vec())));
        }
    } else {
        let mut reader = PcapNgReader::new(File::open(path).unwrap()).unwrap();
        while let Some(block) = reader.next_block() {
            if let Block::EnhancedPacket(packet) = block.unwrap().0 {
                frames.push((packet.timestamp, packet.data.to_vec()));
            }
        }
    }
    frames
}

/// The source, the destination and the payload of a UDP frame.
pub(super) fn parse_udp(frame: &[u8]) -> Option<(SocketAddrV4, SocketAddrV4, &[u8])> {
    let (_, packet) = ethernet::Header::parse(frame)
        .ok()
        .filter(|(header, packet)| header.ethertype == ETHERTYPE_IPV4 && packet[9] == UDP)?;
    let mut reader = Reader::new(&packet[12..]);
    let (source, destination) = (reader.array::<4>().ok()?.into(), reader.array::<4>().ok()?.into());
    let (source, destination) =
        (SocketAddrV4::new(source, reader.u16().ok()?), SocketAddrV4::new(destination, reader.u16().ok()?));
    let (length, _checksum) = (reader.u16().ok()?, reader.u16().ok()?);
    Some((source, destination, reader.take(usize::from(length).checked_sub(8)?).ok()?))
}

/// Without checksums, which tshark does not test by default.
pub(super) fn udp_frame(
    macs: [MacAddr; 2],
    source: SocketAddrV4,
    destination: SocketAddrV4,
    payload: &[u8],
) -> Vec<u8> {
    let header = ethernet::Header { source: macs[0], destination: macs[1], tag: None, ethertype: ETHERTYPE_IPV4 };
    emitted(|out| {
        header.emit(out, |out| {
            out.put(&[0x45, 0]);
            out.put_count(28 + payload.len());
            out.put(&[0, 0, 0x40, 0, 64, UDP, 0, 0]);
            out.put(&[source.ip().octets(), destination.ip().octets()].concat());
            [source.port(), destination.port(), 8 + payload.len() as u16, 0]
                .into_iter()
                .for_each(|word| out.put_u16(word));
            out.put(payload);
        });
    })
}

/// The summary lines of the frames that pass a display filter.
pub(super) fn tshark(capture: &Capture, filter: &str) -> Vec<String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut writer = PcapWriter::new(file.as_file()).unwrap();
    for (time, frame) in capture {
        writer.write_packet(&PcapPacket::new(*time, frame.len() as u32, frame.as_slice()).unwrap()).unwrap();
    }
    let output =
        Command::new("tshark").args(["-n", "-Y", filter, "-r"]).arg(file.path()).output().expect("install tshark");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).lines().map(String::from).collect()
}

/// Fails on a frame of this sender that is malformed, draws a warning, or is not known as PROFINET or LLDP.
#[track_caller]
pub(super) fn assert_clean(capture: &Capture, sender: MacAddr) {
    let is_bad = "_ws.malformed || _ws.expert.severity >= warning || !(pn_rt || lldp || dcerpc)";
    assert_eq!(tshark(capture, &format!("eth.src == {sender} && ({is_bad})")), Vec::<String>::new());
}

fn capture_of(log: &[Packet]) -> Capture {
    let frame = |packet: &Packet| {
        let (macs, address) = match packet.sender {
            Side::Device => ([DEVICE_MAC, PLC_MAC], DEVICE_ADDRESS),
            Side::Plc => ([PLC_MAC, DEVICE_MAC], PLC_ADDRESS),
        };
        match packet.route {
            Route::Answer(peer) => udp_frame(macs, SocketAddrV4::new(address, rpc::PORT), peer, &packet.bytes),
            Route::Call(peer) => udp_frame(macs, SocketAddrV4::new(address, 0xC000), peer, &packet.bytes),
            Route::Interface | Route::Port(_) => packet.bytes.clone(),
        }
    };
    log.iter().map(|packet| (packet.time.since_origin(), frame(packet))).collect()
}

#[test]
#[ignore = "needs tshark"]
fn tshark_decodes_every_record_alarm_and_look_up() {
    let mut modules = RACK;
    modules[0].0 = "gateway-2-port";
    let mut bench = topology::two_ports(Project { reduction_ratio: 8, ..project(&CATALOGUE, &modules) });
    bench.set_link(54);
    bench.hear(0, b"c", "port-003", 20);
    bench.connect();
    bench.write_at(Location::port(0), 0x802B, &topology::port_record("0200", topology::CHECK_PEER)).unwrap();
    bench.write_at(Location::INTERFACE, 0x8071, &crate::wire::codec::hex("0250 0008 0100 0000 00000000")).unwrap();
    bench.probe().diagnoses.extend([(4, 6, true), (4, 0x100, true), (4, 6, false)]);
    bench.run(ms(50));
    bench.plc.release(bench.now);
    bench.run(ms(50));
    bench.restart_plc(Project { reduction_ratio: 8, ..project(&CATALOGUE, &modules) });
    bench.connect();
    bench.write_at(Location::port(0), 0x802B, &topology::port_record("0200", topology::CHECK_PEER)).unwrap();
    bench.probe().diagnoses.push((4, 6, true));
    bench.run(ms(50));
    for (location, index) in records::class_b_reads() {
        bench.read_at(location, index, 4096).unwrap();
    }
    for handle in [[0; 20], [1; 20]] {
        let (header, body) = super::rpc::lookup(&handle, true);
        bench.cable.send(Packet {
            time: bench.now,
            sender: Side::Plc,
            route: Route::Call(SocketAddrV4::new(DEVICE_ADDRESS, rpc::PORT)),
            bytes: emitted(|out| header.emit(out, &body)),
        });
        bench.run(ms(1));
    }
    let mut capture = capture_of(&bench.cable.log);
    bench.identify(&[(Key::ALL, b"")]);
    capture.extend(capture_of(&bench.cable.log));
    assert_clean(&capture, DEVICE_MAC);
    // The values that tshark finds are the ones that were meant.
    for filter in [
        r#"pn_io.cminitiator_station_name == "pncan-controller" && pn_io.index == 0xf820 && pn_io.frame_id == 0x8000"#,
        "pn_io.index == 0xf830 && pn_io.error_code2 == 15",
        r#"pn_io.index == 0xf841 && pn_io.mau_type == 54 && pn_io.peer_port_id == "port-003""#,
        "pn_io.alarm_type == 0x000e && pn_io.channel_error_type == 0x8001",
        "epm.num_ents == 1 && epm.proto.udp_port == 34964 && epm.proto.ip == 192.0.2.2",
        "epm.num_ents == 0",
        r#"lldp.port.id == "port-001.line-1""#,
    ] {
        assert!(!tshark(&capture, filter).is_empty(), "{filter}");
    }
}

#[test]
#[ignore = "needs tshark"]
fn tshark_joins_the_fragments_of_the_fullest_rack() {
    for order in [rpc::ByteOrder::Little, rpc::ByteOrder::Big] {
        let mut bench =
            bench_with(Project { dialect: Dialect { order, ..Dialect::default() }, ..size::fullest_rack() });
        bench.connect();
        let capture = capture_of(&bench.cable.log);
        assert_clean(&capture, DEVICE_MAC);
        assert_eq!(tshark(&capture, "dcerpc.pkt_type == 2 && pn_io.index == 0xe040 && pn_io.slot_nr == 512").len(), 1);
    }
}
