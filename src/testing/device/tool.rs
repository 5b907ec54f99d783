//! Another station on the network, which speaks DCP and RPC packet by packet.

use std::net::{Ipv4Addr, SocketAddrV4};

use pnet_base::MacAddr;

use super::Bench;
use crate::device::outbox::Route;
use crate::testing::cable::Side;
use crate::testing::plant::DEVICE_MAC;
use crate::wire::codec::{Put, emitted};
use crate::wire::dcp::{self, IDENTIFY_MULTICAST, Key, Pdu, Service, put_block};
use crate::wire::ethernet;
use crate::wire::location::Location;
use crate::wire::record::{self, HEADER_LENGTH, RecordHeader};
use crate::wire::rpc::{Arguments, ByteOrder, Flags, Header, Kind, Operation, Results, Uuid};
use crate::wire::status::Status;

pub(super) const TOOL_MAC: MacAddr = MacAddr(2, 0, 0, 0, 0, 9);
pub(super) const TOOL: SocketAddrV4 = SocketAddrV4::new(Ipv4Addr::new(192, 0, 2, 9), 50_000);

pub(super) type Blocks = Vec<(Key, Vec<u8>)>;

pub(super) fn dcp_blocks(blocks: &[(Key, &[u8])]) -> Vec<u8> {
    emitted(|out| blocks.iter().for_each(|(key, value)| put_block(out, *key, |out| out.put(value))))
}

pub(super) fn request(activity: u128, sequence: u32, operation: Operation) -> Header {
    Header {
        kind: Kind::REQUEST,
        flags: Flags::IDEMPOTENT,
        order: ByteOrder::Big,
        object: Uuid::NIL,
        interface: Uuid::DEVICE_INTERFACE,
        activity: Uuid::new(activity),
        boot_time: 0,
        interface_version: 1,
        sequence,
        operation,
        fragment: 0,
        serial: 0,
    }
}

pub(super) fn arguments(blocks: &[u8]) -> Vec<u8> {
    emitted(|out| Arguments { max_response: 66_412, blocks }.emit(ByteOrder::Big, out))
}

pub(super) fn read_request(connection: Uuid, location: Location, index: u16) -> Vec<u8> {
    emitted(|out| {
        RecordHeader { connection, location, index, length: 4096, ..RecordHeader::default() }
            .emit(out, record::Kind::ReadRequest)
    })
}

pub(super) fn write_request(connection: Uuid, location: Location, index: u16, data: &[u8]) -> Vec<u8> {
    emitted(|out| {
        RecordHeader { connection, location, index, ..RecordHeader::default() }.emit_with_data(
            out,
            record::Kind::WriteRequest,
            data,
        )
    })
}

impl Bench {
    /// Sends a DCP request, and returns the blocks of an answer that comes at once.
    pub(super) fn dcp_from(
        &mut self,
        mac: MacAddr,
        service: Service,
        delay_factor: u16,
        data: &[u8],
    ) -> Option<Blocks> {
        let destination = if service == Service::IDENTIFY { IDENTIFY_MULTICAST } else { DEVICE_MAC };
        let pdu = Pdu { service, kind: dcp::Kind::REQUEST, xid: 7, delay_factor, data };
        self.cable.log.clear();
        self.device.handle_frame(
            self.now,
            0,
            &emitted(|out| ethernet::Header::profinet(destination, mac, None).emit(out, |out| pdu.emit(out))),
        );
        self.turn();
        self.dcp_answer(mac)
    }

    pub(super) fn dcp_answer(&self, mac: MacAddr) -> Option<Blocks> {
        let (.., bytes) =
            self.frames(Side::Device).find(|(_, header, id, _)| id.is_dcp() && header.destination == mac)?;
        Some(Pdu::parse(bytes).unwrap().blocks().unwrap().map(|(key, value)| (key, value.to_vec())).collect())
    }

    pub(super) fn identify(&mut self, filters: &[(Key, &[u8])]) -> Option<Blocks> {
        self.dcp_from(TOOL_MAC, Service::IDENTIFY, 1, &dcp_blocks(filters))
    }

    /// Sets one option, and returns its BlockError if the answer comes at once.
    pub(super) fn set(&mut self, key: Key, qualifier: u16, value: &[u8]) -> Option<u8> {
        let answer = self.dcp_from(
            TOOL_MAC,
            Service::SET,
            0,
            &dcp_blocks(&[(key, &[&qualifier.to_be_bytes(), value].concat())]),
        )?;
        Some(answer[0].1[2])
    }

    /// Sends an RPC packet, and returns what comes back at once.
    pub(super) fn send_rpc(&mut self, peer: SocketAddrV4, header: Header, body: &[u8]) -> Vec<(Header, Vec<u8>)> {
        self.cable.log.clear();
        self.device.handle_datagram(self.now, peer, &emitted(|out| header.emit(out, body)));
        self.turn();
        self.rpc_answers(peer)
    }

    pub(super) fn rpc_answers(&self, peer: SocketAddrV4) -> Vec<(Header, Vec<u8>)> {
        let answers =
            self.cable.log.iter().filter(|packet| packet.sender == Side::Device && packet.route == Route::Answer(peer));
        answers
            .map(|packet| Header::parse(&packet.bytes).map(|(header, body)| (header, body.to_vec())).unwrap())
            .collect()
    }

    /// Makes a call of its own activity, and waits for the response.
    #[track_caller]
    pub(super) fn call_from(&mut self, peer: SocketAddrV4, operation: Operation, blocks: &[u8]) -> Results {
        self.run(std::time::Duration::from_nanos(1));
        self.send_rpc(peer, request(self.now.since_origin().as_nanos(), 0, operation), &arguments(blocks));
        self.run_until(|bench| !bench.rpc_answers(peer).is_empty());
        let (header, body) = &self.rpc_answers(peer)[0];
        Results::parse(header.order, body).unwrap()
    }

    #[track_caller]
    pub(super) fn read_implicit(&mut self, location: Location, index: u16) -> Result<Vec<u8>, Status> {
        match self.call_from(TOOL, Operation::READ_IMPLICIT, &read_request(Uuid::NIL, location, index)) {
            Results { status: Status::OK, blocks } => Ok(blocks[HEADER_LENGTH..].to_vec()),
            Results { status, .. } => Err(status),
        }
    }

    /// The Connect request with which the PLC has connected.
    pub(super) fn plc_connect(&self) -> crate::wire::connect::ConnectRequest {
        let packet = self.cable.log.iter().find(|packet| packet.sender == Side::Plc && packet.is_datagram()).unwrap();
        let (header, body) = Header::parse(&packet.bytes).unwrap();
        crate::wire::connect::ConnectRequest::parse(Arguments::parse(header.order, body).unwrap().blocks).unwrap()
    }
}
