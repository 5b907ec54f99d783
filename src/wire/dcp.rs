//! DCP: finding a device, and giving it a name and an address.

use std::fmt;
use std::net::Ipv4Addr;

use pnet_base::MacAddr;

use super::codec::{Malformed, Parsed, Put, Reader};
use super::ethernet::FrameId;

pub(crate) const IDENTIFY_MULTICAST: MacAddr = MacAddr(0x01, 0x0E, 0xCF, 0, 0, 0);
/// The BlockQualifier of a value that shall survive a restart.
pub(crate) const PERMANENT: u16 = 1;

/// ServiceID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Service(pub u8);

impl Service {
    pub const GET: Self = Self(3);
    pub const SET: Self = Self(4);
    pub const IDENTIFY: Self = Self(5);
}

/// ServiceType.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind(pub u8);

impl Kind {
    pub const REQUEST: Self = Self(0);
    pub const RESPONSE: Self = Self(1);
    pub const NOT_SUPPORTED: Self = Self(5);
}

/// Option and Suboption.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key(pub u8, pub u8);

impl Key {
    pub const MAC: Self = Self(1, 1);
    pub const ADDRESS: Self = Self(1, 2);
    pub const TYPE_OF_STATION: Self = Self(2, 1);
    pub const NAME: Self = Self(2, 2);
    pub const DEVICE_ID: Self = Self(2, 3);
    pub const ROLE: Self = Self(2, 4);
    pub const OPTIONS: Self = Self(2, 5);
    pub const ALIAS: Self = Self(2, 6);
    pub const INSTANCE: Self = Self(2, 7);
    pub const START_TRANSACTION: Self = Self(5, 1);
    pub const END_TRANSACTION: Self = Self(5, 2);
    pub const SIGNAL: Self = Self(5, 3);
    pub const RESPONSE: Self = Self(5, 4);
    pub const FACTORY_SETTINGS: Self = Self(5, 5);
    pub const RESET_TO_FACTORY: Self = Self(5, 6);
    pub const ALL: Self = Self(0xFF, 0xFF);
}

/// BlockError.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BlockError {
    OptionUnsupported = 1,
    SuboptionUnsupported = 2,
    NotSet = 3,
    Resource = 4,
    LocalReasons = 5,
    InOperation = 6,
}

/// A DCP-PDU, after its frame ID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pdu<'a> {
    pub service: Service,
    pub kind: Kind,
    pub xid: u32,
    pub delay_factor: u16,
    pub data: &'a [u8],
}

impl<'a> Pdu<'a> {
    pub fn parse(bytes: &'a [u8]) -> Parsed<Self> {
        let mut reader = Reader::new(bytes);
        Ok(Self {
            service: Service(reader.u8()?),
            kind: Kind(reader.u8()?),
            xid: reader.u32()?,
            delay_factor: reader.u16()?,
            data: reader.counted_bytes()?,
        })
    }

    pub fn frame_id(&self) -> FrameId {
        match (self.service, self.kind) {
            (Service::IDENTIFY, Kind::REQUEST) => FrameId::DCP_IDENTIFY_REQUEST,
            (Service::IDENTIFY, _) => FrameId::DCP_IDENTIFY_RESPONSE,
            _ => FrameId::DCP_GET_SET,
        }
    }

    /// Writes the frame ID too.
    pub fn emit(&self, out: &mut Vec<u8>) {
        out.put_u16(self.frame_id().0);
        out.put(&[self.service.0, self.kind.0]);
        out.put_u32(self.xid);
        out.put_u16(self.delay_factor);
        out.put_counted(|out| out.put(self.data));
    }

    /// The blocks, once all of them are known to be whole. A Get request has [`Self::keys`].
    pub fn blocks(&self) -> Parsed<impl Iterator<Item = (Key, &'a [u8])> + Clone + use<'a>> {
        fn next<'a>(reader: &mut Reader<'a>) -> Parsed<(Key, &'a [u8])> {
            let key = Key(reader.u8()?, reader.u8()?);
            let value = reader.counted_bytes()?;
            reader.skip_padding(value.len() % 2);
            Ok((key, value))
        }
        let mut reader = Reader::new(self.data);
        let mut check = reader;
        while !check.is_empty() {
            next(&mut check)?;
        }
        Ok(std::iter::from_fn(move || next(&mut reader).ok()))
    }

    /// What a Get request asks for.
    pub fn keys(&self) -> Parsed<impl Iterator<Item = Key> + use<'a>> {
        let (pairs, []) = self.data.as_chunks() else {
            return Err(Malformed);
        };
        Ok(pairs.iter().map(|&[option, suboption]| Key(option, suboption)))
    }
}

/// Writes one block and its padding.
pub(crate) fn put_block(out: &mut Vec<u8>, key: Key, value: impl FnOnce(&mut Vec<u8>)) {
    let start = out.len();
    out.put(&[key.0, key.1]);
    out.put_counted(value);
    out.pad_from(start, 2);
}

/// Writes the block that tells how a Set or Get of `key` went.
pub(crate) fn put_result(out: &mut Vec<u8>, key: Key, result: Result<(), BlockError>) {
    let code = result.err().map_or(0, |error| error as u8);
    put_block(out, Key::RESPONSE, |out| out.put(&[key.0, key.1, code]));
}

/// IPParameterValue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct IpSuite {
    pub address: Ipv4Addr,
    pub netmask: Ipv4Addr,
    /// 0.0.0.0, or the device's own address, means that there is none.
    pub router: Ipv4Addr,
}

impl IpSuite {
    pub const UNSET: Self =
        Self { address: Ipv4Addr::UNSPECIFIED, netmask: Ipv4Addr::UNSPECIFIED, router: Ipv4Addr::UNSPECIFIED };

    /// An address without a router.
    pub fn with_prefix(address: Ipv4Addr, prefix_length: u8) -> Self {
        let host_bits = u32::MAX.checked_shr(prefix_length.into()).unwrap_or(0);
        Self { address, netmask: Ipv4Addr::from_bits(!host_bits), ..Self::UNSET }
    }

    pub fn parse(bytes: &[u8]) -> Parsed<Self> {
        let (&[address, netmask, router], []) = bytes.as_chunks::<4>() else {
            return Err(Malformed);
        };
        Ok(Self { address: address.into(), netmask: netmask.into(), router: router.into() })
    }

    pub fn emit(&self, out: &mut Vec<u8>) {
        for part in [self.address, self.netmask, self.router] {
            out.put(&part.octets());
        }
    }

    pub fn is_set(&self) -> bool {
        !self.address.is_unspecified()
    }

    pub fn prefix_length(&self) -> u8 {
        self.netmask.to_bits().leading_ones() as u8
    }
}

impl Default for IpSuite {
    fn default() -> Self {
        Self::UNSET
    }
}

impl fmt::Display for IpSuite {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_set() {
            write!(formatter, "{}/{}", self.address, self.prefix_length())
        } else {
            formatter.write_str("none")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn an_odd_name_gets_a_pad_byte_that_only_the_outer_length_counts() {
        let bytes = hex("fefd 0400 00000007 0000 000a 0202 0005 0001 616263 00");
        let data = emitted(|out| put_block(out, Key::NAME, |out| out.put(b"\0\x01abc")));
        let pdu = Pdu { service: Service::SET, kind: Kind::REQUEST, xid: 7, delay_factor: 0, data: &data };
        assert_eq!(emitted(|out| pdu.emit(out)), bytes);
        assert_eq!(Pdu::parse(&bytes[2..]), Ok(pdu));
        assert_eq!(pdu.blocks().unwrap().collect::<Vec<_>>(), [(Key::NAME, &b"\0\x01abc"[..])]);
    }

    #[test]
    fn the_last_pad_byte_may_be_missing_but_no_data() {
        let blocks = |digits| Pdu::parse(&hex(digits)).unwrap().blocks().map(Iterator::count);
        assert_eq!(blocks("0500 00000001 0001 0005 0202 0001 61 0000"), Ok(1));
        assert_eq!(blocks("0500 00000001 0001 0005 0202 0002 61 0000"), Err(Malformed));
    }
}
