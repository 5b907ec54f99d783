//! Connectionless DCE/RPC, and the NDR words around PROFINET's blocks.

use std::fmt;

use super::codec::{Malformed, Parsed, Put, Reader};
use super::status::Status;

pub(crate) const PORT: u16 = 34964;
/// The largest body that we put in one datagram, and the one that an S7-1200 uses.
pub(crate) const FRAGMENT_SIZE: usize = 1384;
const HEADER_LENGTH: usize = 80;

/// A UUID, in the order in which it is printed.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Uuid(pub [u8; 16]);

impl Uuid {
    pub const NIL: Self = Self([0; 16]);
    pub const DEVICE_INTERFACE: Self = Self::new(0xDEA00001_6C97_11D1_8271_00A02442DF7D);
    pub const CONTROLLER_INTERFACE: Self = Self::new(0xDEA00002_6C97_11D1_8271_00A02442DF7D);

    pub const fn new(value: u128) -> Self {
        Self(value.to_be_bytes())
    }

    /// The object UUID of a PROFINET station.
    pub fn object(instance: u16, device_id: u16, vendor_id: u16) -> Self {
        let node = u128::from(instance) << 32 | u128::from(device_id) << 16 | u128::from(vendor_id);
        Self::new(0xDEA0_0000_6C97_11D1_8271 << 48 | node)
    }

    /// One that no other station, no other start and no other count gives.
    pub fn unique(boot_time: u32, count: u32, mac: [u8; 6]) -> Self {
        let mut bytes = [0, 0, 0, 0, 0, 0, 0x10, 0, 0x80, 0, 0, 0, 0, 0, 0, 0];
        let [first, second, third, fourth] = count.to_be_bytes();
        bytes[..4].copy_from_slice(&boot_time.to_be_bytes());
        [bytes[4], bytes[5], bytes[7], bytes[9]] = [first, second, third, fourth];
        bytes[10..].copy_from_slice(&mac);
        Self(bytes)
    }

    pub fn parse(reader: &mut Reader) -> Parsed<Self> {
        reader.array().map(Self)
    }
}

impl fmt::Display for Uuid {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(index, byte)| {
            let dash = if matches!(index, 4 | 6 | 8 | 10) { "-" } else { "" };
            write!(formatter, "{dash}{byte:02x}")
        })
    }
}

impl fmt::Debug for Uuid {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// The data representation. It covers the header and the NDR words, never PROFINET's blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    Big,
    Little,
}

impl ByteOrder {
    /// Turns a big-endian field into this order, or back.
    fn turn<const N: usize>(self, mut bytes: [u8; N]) -> [u8; N] {
        if self == Self::Little {
            bytes.reverse();
        }
        bytes
    }

    fn turn_uuid(self, Uuid(mut bytes): Uuid) -> Uuid {
        if self == Self::Little {
            for field in [0..4, 4..6, 6..8] {
                bytes[field].reverse();
            }
        }
        Uuid(bytes)
    }

    pub fn u16(self, reader: &mut Reader) -> Parsed<u16> {
        Ok(u16::from_be_bytes(self.turn(reader.array()?)))
    }

    pub fn u32(self, reader: &mut Reader) -> Parsed<u32> {
        Ok(u32::from_be_bytes(self.turn(reader.array()?)))
    }

    pub fn uuid(self, reader: &mut Reader) -> Parsed<Uuid> {
        Ok(self.turn_uuid(Uuid::parse(reader)?))
    }

    pub fn put_u16(self, out: &mut Vec<u8>, value: u16) {
        out.put(&self.turn(value.to_be_bytes()));
    }

    pub fn put_u32(self, out: &mut Vec<u8>, value: u32) {
        out.put(&self.turn(value.to_be_bytes()));
    }

    pub fn put_uuid(self, out: &mut Vec<u8>, uuid: Uuid) {
        out.put(&self.turn_uuid(uuid).0);
    }
}

/// The packet type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind(pub u8);

impl Kind {
    pub const REQUEST: Self = Self(0);
    pub const PING: Self = Self(1);
    pub const RESPONSE: Self = Self(2);
    pub const FAULT: Self = Self(3);
    pub const WORKING: Self = Self(4);
    pub const NO_CALL: Self = Self(5);
    pub const REJECT: Self = Self(6);
    pub const ACK: Self = Self(7);
    pub const CANCEL: Self = Self(8);
    pub const FRAGMENT_ACK: Self = Self(9);
    pub const CANCEL_ACK: Self = Self(10);
}

/// The operation number within PROFINET's interfaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Operation(pub u16);

impl Operation {
    pub const CONNECT: Self = Self(0);
    pub const RELEASE: Self = Self(1);
    pub const READ: Self = Self(2);
    pub const WRITE: Self = Self(3);
    pub const CONTROL: Self = Self(4);
    pub const READ_IMPLICIT: Self = Self(5);
}

/// The body of a reject packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rejection {
    OutOfMemory = 0x1C00_001B,
    UnknownOperation = 0x1C01_0002,
    UnknownInterface = 0x1C01_0003,
    ProtocolError = 0x1C01_000B,
}

bitflags::bitflags! {
    /// Flags1.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Flags: u8 {
        const LAST_FRAGMENT = 0x02;
        const FRAGMENT = 0x04;
        const NO_FRAGMENT_ACK = 0x08;
        const IDEMPOTENT = 0x20;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub kind: Kind,
    pub flags: Flags,
    pub order: ByteOrder,
    pub object: Uuid,
    pub interface: Uuid,
    pub activity: Uuid,
    pub boot_time: u32,
    pub interface_version: u32,
    pub sequence: u32,
    pub operation: Operation,
    pub fragment: u16,
    pub serial: u16,
}

impl Header {
    /// Returns the header and the body.
    pub fn parse(datagram: &[u8]) -> Parsed<(Self, &[u8])> {
        let reader = &mut Reader::new(datagram);
        let [4, kind, flags, _, representation, _, _, serial_high] = reader.array()? else {
            return Err(Malformed);
        };
        let order = if representation & 0x10 == 0 { ByteOrder::Big } else { ByteOrder::Little };
        let (object, interface, activity) = (order.uuid(reader)?, order.uuid(reader)?, order.uuid(reader)?);
        let (boot_time, interface_version, sequence) = (order.u32(reader)?, order.u32(reader)?, order.u32(reader)?);
        let operation = Operation(order.u16(reader)?);
        let _hints = reader.u32()?;
        let (length, fragment) = (order.u16(reader)?, order.u16(reader)?);
        let [_authentication, serial_low] = reader.array()?;
        let header = Self {
            kind: Kind(kind & 0x1F),
            flags: Flags::from_bits_retain(flags),
            order,
            object,
            interface,
            activity,
            boot_time,
            interface_version,
            sequence,
            operation,
            fragment,
            serial: u16::from_be_bytes([serial_high, serial_low]),
        };
        Ok((header, reader.take(length.into())?))
    }

    pub fn emit(&self, out: &mut Vec<u8>, body: &[u8]) {
        let order = self.order;
        let representation = if order == ByteOrder::Little { 0x10 } else { 0 };
        let [serial_high, serial_low] = self.serial.to_be_bytes();
        out.put(&[4, self.kind.0, self.flags.bits(), 0, representation, 0, 0, serial_high]);
        for uuid in [self.object, self.interface, self.activity] {
            order.put_uuid(out, uuid);
        }
        for word in [self.boot_time, self.interface_version, self.sequence] {
            order.put_u32(out, word);
        }
        for word in [self.operation.0, 0xFFFF, 0xFFFF, body.len() as u16, self.fragment] {
            order.put_u16(out, word);
        }
        out.put(&[0, serial_low]);
        out.put(body);
    }

    /// The header of another packet of the same call.
    pub fn of_kind(&self, kind: Kind) -> Self {
        Self { kind, flags: Flags::empty(), fragment: 0, serial: 0, ..*self }
    }

    /// The body of the acknowledgement that this packet asks for.
    pub fn fragment_ack_body(&self, max_message_size: usize) -> Vec<u8> {
        const WINDOW_IN_KILOBYTES: u16 = 2;
        let mut out = vec![0, 0];
        self.order.put_u16(&mut out, WINDOW_IN_KILOBYTES);
        self.order.put_u32(&mut out, max_message_size as u32);
        self.order.put_u32(&mut out, (HEADER_LENGTH + FRAGMENT_SIZE) as u32);
        self.order.put_u16(&mut out, self.serial);
        self.order.put_u16(&mut out, 0);
        out
    }
}

/// The NDR body of a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arguments<'a> {
    /// ArgsMaximum: how long the response's blocks may be.
    pub max_response: u32,
    pub blocks: &'a [u8],
}

impl<'a> Arguments<'a> {
    pub fn parse(order: ByteOrder, body: &'a [u8]) -> Parsed<Self> {
        parse_ndr(order, body).map(|(max_response, blocks)| Self { max_response, blocks })
    }

    pub fn emit(&self, order: ByteOrder, out: &mut Vec<u8>) {
        emit_ndr(order, out, self.max_response, self.max_response, self.blocks);
    }
}

/// The NDR body of a response.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Results {
    pub status: Status,
    pub blocks: Vec<u8>,
}

impl Results {
    pub fn ok(blocks: Vec<u8>) -> Self {
        Self { status: Status::OK, blocks }
    }

    pub fn parse(order: ByteOrder, body: &[u8]) -> Parsed<Self> {
        let (status, blocks) = parse_ndr(order, body)?;
        Ok(Self { status: Status(status.to_be_bytes()), blocks: blocks.to_vec() })
    }

    pub fn emit(&self, order: ByteOrder, max_response: u32, out: &mut Vec<u8>) {
        emit_ndr(order, out, u32::from_be_bytes(self.status.0), max_response, &self.blocks);
    }
}

impl From<Status> for Results {
    fn from(status: Status) -> Self {
        Self { status, blocks: Vec::new() }
    }
}

fn parse_ndr(order: ByteOrder, body: &[u8]) -> Parsed<(u32, &[u8])> {
    let reader = &mut Reader::new(body);
    let (first, length) = (order.u32(reader)?, order.u32(reader)?);
    let _array_bounds = reader.take(12)?;
    Ok((first, reader.take(length as usize)?))
}

fn emit_ndr(order: ByteOrder, out: &mut Vec<u8>, first: u32, max_count: u32, blocks: &[u8]) {
    let length = blocks.len() as u32;
    for word in [first, length, max_count.max(length), 0, length] {
        order.put_u32(out, word);
    }
    out.put(blocks);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn both_byte_orders_hold_the_same_call() {
        let big = "04002000 00000000 dea000006c9711d18271000100020003 dea000016c9711d1827100a02442df7d
            00112233445566778899aabbccddeeff 00000009 00000001 00000002 0004 ffff ffff 0015 0000 0000
            00000020 00000001 00000020 00000000 00000001 ab";
        let little = "04002000 10000000 0000a0de976cd1118271000100020003 0100a0de976cd111827100a02442df7d
            33221100554477668899aabbccddeeff 09000000 01000000 02000000 0400 ffff ffff 1500 0000 0000
            20000000 01000000 20000000 00000000 01000000 ab";
        for (order, bytes) in [(ByteOrder::Big, hex(big)), (ByteOrder::Little, hex(little))] {
            let expected = Header {
                kind: Kind::REQUEST,
                flags: Flags::IDEMPOTENT,
                order,
                object: Uuid::object(1, 2, 3),
                interface: Uuid::DEVICE_INTERFACE,
                activity: Uuid::new(0x00112233_4455_6677_8899_AABBCCDDEEFF),
                boot_time: 9,
                interface_version: 1,
                sequence: 2,
                operation: Operation::CONTROL,
                fragment: 0,
                serial: 0,
            };
            let arguments = Arguments { max_response: 32, blocks: &[0xAB] };
            let (header, body) = Header::parse(&bytes).unwrap();
            assert_eq!((header, Arguments::parse(order, body)), (expected, Ok(arguments)));
            let body = emitted(|out| arguments.emit(order, out));
            assert_eq!(emitted(|out| expected.emit(out, &body)), bytes);
        }
    }
}
