//! The Ethernet header, with or without a VLAN tag.

use pnet_base::MacAddr;

use super::codec::{Parsed, Put, Reader};

pub(crate) const ETHERTYPE_PROFINET: u16 = 0x8892;
pub(crate) const ETHERTYPE_LLDP: u16 = 0x88CC;
const ETHERTYPE_VLAN: u16 = 0x8100;
/// Without the checksum, which the network adapter adds.
const MIN_FRAME_LENGTH: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub destination: MacAddr,
    pub source: MacAddr,
    /// Priority and VLAN ID. Linux takes the tag off most frames before a socket sees them.
    pub tag: Option<u16>,
    pub ethertype: u16,
}

impl Header {
    pub fn profinet(destination: MacAddr, source: MacAddr, tag: Option<u16>) -> Self {
        Self { destination, source, tag, ethertype: ETHERTYPE_PROFINET }
    }

    /// Returns the header and the payload.
    pub fn parse(frame: &[u8]) -> Parsed<(Self, &[u8])> {
        let mut reader = Reader::new(frame);
        let (destination, source) = (reader.mac()?, reader.mac()?);
        let (tag, ethertype) = match reader.u16()? {
            ETHERTYPE_VLAN => (Some(reader.u16()?), reader.u16()?),
            ethertype => (None, ethertype),
        };
        Ok((Self { destination, source, tag, ethertype }, reader.rest()))
    }

    /// Writes a whole frame, padded so that it stays legal if a switch takes the tag off.
    pub fn emit(&self, out: &mut Vec<u8>, payload: impl FnOnce(&mut Vec<u8>)) {
        let mut min_end = out.len() + MIN_FRAME_LENGTH;
        out.put_mac(self.destination);
        out.put_mac(self.source);
        if let Some(tag) = self.tag {
            out.put_u16(ETHERTYPE_VLAN);
            out.put_u16(tag);
            min_end += 4;
        }
        out.put_u16(self.ethertype);
        payload(out);
        out.resize(out.len().max(min_end), 0);
    }
}

/// The first field of every PROFINET frame. Its range tells the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct FrameId(pub u16);

impl FrameId {
    pub const ALARM_HIGH: Self = Self(0xFC01);
    pub const ALARM_LOW: Self = Self(0xFE01);
    pub const DCP_GET_SET: Self = Self(0xFEFD);
    pub const DCP_IDENTIFY_REQUEST: Self = Self(0xFEFE);
    pub const DCP_IDENTIFY_RESPONSE: Self = Self(0xFEFF);
    /// In a Connect: the device shall choose.
    pub const ANY: Self = Self(0xFFFF);
    pub const FIRST_CLASS_1: Self = Self(0xC000);
    pub const FIRST_CLASS_2: Self = Self(0x8000);

    pub fn is_dcp(self) -> bool {
        (Self::DCP_GET_SET..=Self::DCP_IDENTIFY_RESPONSE).contains(&self)
    }

    /// Whether it is in the unicast range of RT_CLASS_1 or RT_CLASS_2.
    pub fn is_cyclic(self) -> bool {
        matches!(self.0, 0x8000..=0xBBFF | 0xC000..=0xF7FF)
    }

    /// Splits a PROFINET frame's payload into its ID and the rest.
    pub fn parse(payload: &[u8]) -> Parsed<(Self, &[u8])> {
        let mut reader = Reader::new(payload);
        Ok((Self(reader.u16()?), reader.rest()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn tagged_and_untagged_frames_carry_the_same_payload() {
        for (tag, start, length) in [
            (None, "020000000001 020000000002 8892 fefd", 60),
            (Some(0xC000), "020000000001 020000000002 8100 c000 8892 fefd", 64),
        ] {
            let header = Header::profinet(MacAddr(2, 0, 0, 0, 0, 1), MacAddr(2, 0, 0, 0, 0, 2), tag);
            let bytes = hex(start);
            assert_eq!(Header::parse(&bytes), Ok((header, &[0xFE, 0xFD][..])));
            let frame = emitted(|out| header.emit(out, |out| out.put_u16(0xFEFD)));
            assert!(frame.starts_with(&bytes));
            assert_eq!(frame.len(), length);
        }
    }
}
