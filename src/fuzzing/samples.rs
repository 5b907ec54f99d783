//! Valid messages that our controller never sends, as seeds for several targets.

use std::sync::{Arc, LazyLock};

use pnet_base::MacAddr;

use crate::can::Frame;
use crate::device::ports::{Link, Links};
use crate::device::snapshot::RackSnapshot;
use crate::device::{Application, Catalogue, Device, Slot};
use crate::gateway::{Vendor, catalogue, structure};
use crate::monitor::Snapshot;
use crate::testing::plant::{DEVICE_ADDRESS, DEVICE_MAC, NAME};
use crate::time::Instant;
use crate::wire::block::put_block;
use crate::wire::codec::{Put, emitted, hex};
use crate::wire::connect::{ConnectRequest, ConnectionBlock};
use crate::wire::dcp::{self, IpSuite, Key, Service};
use crate::wire::ethernet::{self, ETHERTYPE_LLDP};
use crate::wire::lldp::{self, Advertisement, Phy};
use crate::wire::location::Location;
use crate::wire::maintenance::{self, Labels};
use crate::wire::port::NamingForm;
use crate::wire::rpc::{ByteOrder, Uuid};

pub(super) static CATALOGUE: LazyLock<Arc<Catalogue>> = LazyLock::new(|| catalogue(&Vendor::default()).into());

pub(super) const TOOL_MAC: MacAddr = MacAddr(2, 0, 0, 0, 0, 9);
pub(super) const TOOL_CONNECTION: Uuid = Uuid::new(9);

pub(super) fn snapshot(device: &Device<impl Application>, now: Instant) -> Snapshot {
    let mut rack = RackSnapshot::with_room();
    device.copy_rack(&mut rack);
    Snapshot {
        started: Instant::default(),
        time: now,
        config: device.config().clone(),
        real_time: Arc::default(),
        device: device.snapshot(now),
        can: None,
        rack: Some(rack),
    }
}

/// With a MAU type of 0 they are down.
pub(super) fn links(mau_type: u16) -> Links {
    let phy = Phy { autonegotiation: 3, advertised: 0x6C00, mau_type };
    let link = Link { is_enabled: true, is_up: mau_type != 0, speed: 100, mtu: 1500, phy, ..Link::default() };
    Links { interface: link, ports: [link; _] }
}

pub(super) fn can_frames() -> [Frame; 6] {
    ["181#1122", "18FEF100#1122334455667788", "182#R2", "183#1122334455667788_C", "184##1112233445566778899", "000#"]
        .map(|frame| frame.parse().unwrap())
}

pub(super) fn frame_structure(frame: &Frame, fd: bool) -> Vec<u8> {
    let mut bytes = vec![0; structure::length(fd)];
    structure::encode(frame, &mut bytes);
    bytes
}

pub(crate) fn lldp_frame() -> Vec<u8> {
    let advertisement = Advertisement {
        chassis: lldp::Id::local("switch"),
        port: lldp::Id::local("port-003"),
        time_to_live: 20,
        port_description: "port 3".into(),
        system_name: "switch".into(),
        system_description: "a switch".into(),
        capabilities: Some([4, 4]),
        address: Some([192, 0, 2, 51].into()),
        management_interface: Some((2, 7)),
        chassis_mac: Some(TOOL_MAC),
        phy: Some(links(16).interface.phy),
    };
    let header =
        ethernet::Header { destination: lldp::MULTICAST, source: TOOL_MAC, tag: None, ethertype: ETHERTYPE_LLDP };
    emitted(|out| header.emit(out, |out| advertisement.emit(out)))
}

pub(super) fn dcp_frames() -> Vec<Vec<u8>> {
    let block = |key, value: &[u8]| emitted(|out| dcp::put_block(out, key, |out| out.put(value)));
    let set =
        |key, qualifier: u16, value: &[u8]| (Service::SET, block(key, &[&qualifier.to_be_bytes(), value].concat()));
    let requests = [
        (Service::IDENTIFY, block(Key::ALL, &[])),
        (Service::IDENTIFY, block(Key::NAME, NAME.as_bytes())),
        (Service::IDENTIFY, block(Key::ALIAS, b"port-003.switch")),
        (Service::GET, vec![1, 1, 2, 2, 0xFF, 0xFF]),
        set(Key::NAME, dcp::PERMANENT, b"line-2"),
        set(Key::ADDRESS, dcp::PERMANENT, &emitted(|out| IpSuite::with_prefix(DEVICE_ADDRESS, 16).emit(out))),
        set(Key::SIGNAL, 0, &[1, 0]),
        set(Key::RESET_TO_FACTORY, 4, &[]),
    ];
    let frame = |(service, data): (Service, Vec<u8>)| {
        let pdu = dcp::Pdu { service, kind: dcp::Kind::REQUEST, xid: 7, delay_factor: 64, data: &data };
        emitted(|out| ethernet::Header::profinet(DEVICE_MAC, TOOL_MAC, Some(0)).emit(out, |out| pdu.emit(out)))
    };
    requests.map(frame).into()
}

/// The standard's records that can be written, with their places and indices.
pub(super) fn standard_records() -> Vec<(Location, u16, Vec<u8>)> {
    let port_record = |kind, blocks: &[(u16, &str)]| {
        emitted(|out| {
            put_block(out, kind, |out| {
                out.put_u16(0);
                Location::port(0).emit(out);
                blocks.iter().for_each(|&(kind, body)| put_block(out, kind, |out| out.put(&hex(body))));
            })
        })
    };
    let checks = [(0x020A, "01 08 706f72742d303033 01 62"), (0x021C, "0001"), (0x020C, "0010"), (0x021F, "0001")];
    let boundaries = [(0x0224, "0000 00000001"), (0x0225, "0000 00000003"), (0x0209, "0000 00000001")];
    let mut records = vec![
        (Location::port(0), 0x802B, port_record(0x0200, &checks)),
        (Location::port(0), 0x802F, port_record(0x0202, &boundaries)),
        (Location::INTERFACE, 0x8071, emitted(|out| NamingForm::Legacy.emit(out))),
    ];
    let labels = Labels { tag: [b't'; _], date: [b'1'; _], descriptor: [0xE4; _], signature: [7; _] };
    records.extend((1..=4).map(|number| {
        let record = emitted(|out| labels.emit(out, number));
        (Location::module(Slot::ACCESS_POINT), maintenance::FIRST_INDEX + number, record)
    }));
    records
}

/// The blocks with which a tool asks for device access.
pub(super) fn tool_connect() -> Vec<u8> {
    let connection = ConnectionBlock {
        rpc_port: None,
        kind: ConnectionBlock::SUPERVISOR,
        uuid: TOOL_CONNECTION,
        session_key: 1,
        mac: TOOL_MAC,
        object: Uuid::NIL,
        properties: ConnectionBlock::PLAIN | ConnectionBlock::DEVICE_ACCESS,
        activity_factor: 10,
        station_name: "tool".into(),
    };
    emitted(|out| ConnectRequest { connection, iocrs: vec![], alarms: vec![], modules: vec![] }.emit(out))
}

/// Asks the endpoint mapper for the device interface.
pub(super) fn endpoint_lookup(order: ByteOrder) -> Vec<u8> {
    let (by_interface, no_object, interface_pointer, max_entries) = (1, 0, 2, 1);
    emitted(|out| {
        [by_interface, no_object, interface_pointer].into_iter().for_each(|word| order.put_u32(out, word));
        order.put_uuid(out, Uuid::DEVICE_INTERFACE);
        out.put(&[0; 12]);
        order.put_uuid(out, Uuid::NIL);
        order.put_u32(out, max_entries);
    })
}
