//! Records of the interface submodule and the port submodules (the physical device, PDev).

use pnet_base::MacAddr;

use super::block::{Block, put_block};
use super::codec::{Parsed, Put, Reader};
use super::dcp::IpSuite;
use super::location::Location;

const PORT_CHECK: u16 = 0x0200;
const PORT_ADJUST: u16 = 0x0202;
const ADJUST_DOMAIN_BOUNDARY: u16 = 0x0209;
const CHECK_PEERS: u16 = 0x020A;
const CHECK_MAU_TYPE: u16 = 0x020C;
const PORT_REAL: u16 = 0x020F;
const CHECK_LINK_STATE: u16 = 0x021C;
const CHECK_MAU_DIFFERENCE: u16 = 0x021F;
const ADJUST_PEER_TO_PEER_BOUNDARY: u16 = 0x0224;
const ADJUST_DCP_BOUNDARY: u16 = 0x0225;
const INTERFACE_REAL: u16 = 0x0240;
const INTERFACE_ADJUST: u16 = 0x0250;
const PORT_STATISTIC: u16 = 0x0251;
const MULTIPLE_BLOCK_HEADER: u16 = 0x0400;
const LINK_UP: u8 = 1;
const LINK_DOWN: u8 = 2;

/// Writes a block whose body starts with two bytes of padding, as most here do.
fn put_padded_block(out: &mut Vec<u8>, kind: u16, body: impl FnOnce(&mut Vec<u8>)) {
    put_block(out, kind, |out| {
        out.put_u16(0);
        body(out);
    });
}

fn put_name(out: &mut Vec<u8>, name: &[u8]) {
    let name = &name[..name.len().min(u8::MAX.into())];
    out.push(name.len() as u8);
    out.put(name);
}

fn parse_name(reader: &mut Reader) -> Parsed<Vec<u8>> {
    let length = reader.u8()?;
    Ok(reader.take(length.into())?.to_vec())
}

/// The blocks inside PDPortDataCheck or PDPortDataAdjust.
fn inner_blocks(record: &[u8], kind: u16) -> Parsed<Vec<Block<'_>>> {
    let mut body = Block::expect(&mut Reader::new(record), kind)?;
    let _padding_and_location = body.take(6)?;
    let mut blocks = Vec::new();
    // Zeros may follow a block of odd length.
    while let Some(start) = body.rest().iter().position(|&byte| byte != 0) {
        body.skip_padding(start);
        blocks.push(Block::parse(&mut body)?);
    }
    Ok(blocks)
}

/// Puts the blocks of one submodule into PDRealData or PDExpectedData.
pub(crate) fn emit_for_submodule(out: &mut Vec<u8>, location: Location, blocks: &[u8]) {
    put_padded_block(out, MULTIPLE_BLOCK_HEADER, |out| {
        out.put_u32(0);
        location.emit(out);
        out.put(blocks);
    });
}

/// Where LLDP carries the station's name (MultipleInterfaceMode.NameOfDevice).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum NamingForm {
    /// The chassis ID is the name, and the port ID is `port-001`.
    Legacy = 0,
    /// The chassis ID describes the device, and the port ID is `port-001.name`.
    #[default]
    Standard = 1,
}

impl NamingForm {
    /// Reads PDInterfaceAdjust.
    pub fn parse(record: &[u8]) -> Parsed<Self> {
        let mut body = Block::expect(&mut Reader::new(record), INTERFACE_ADJUST)?;
        let (_padding, mode) = (body.u16()?, body.u32()?);
        Ok(if mode & 1 == 0 { Self::Legacy } else { Self::Standard })
    }

    pub fn emit(self, out: &mut Vec<u8>) {
        put_padded_block(out, INTERFACE_ADJUST, |out| out.put_u32(self as u32));
    }
}

/// Multicast frames that do not pass a port.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Boundaries {
    /// "End of topology discovery".
    pub lldp: bool,
    /// "End of detection of accessible devices". Bit 0 stops Identify, and bit 1 Hello.
    pub dcp: u32,
    /// "End of the sync domain", for frames that come in. Bit n stops those of sync ID n.
    pub sync_in: u32,
    pub sync_out: u32,
}

/// PDPortDataAdjust.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PortAdjust {
    pub boundaries: Boundaries,
    /// It asks for something other than a boundary, such as a fixed speed.
    pub has_other_blocks: bool,
}

impl PortAdjust {
    pub fn parse(record: &[u8]) -> Parsed<Self> {
        let mut adjust = Self::default();
        for Block { kind, minor_version, mut body } in inner_blocks(record, PORT_ADJUST)? {
            let (boundaries, _padding) = (&mut adjust.boundaries, body.u16()?);
            match kind {
                ADJUST_PEER_TO_PEER_BOUNDARY => boundaries.lldp = body.u32()? & 1 != 0,
                ADJUST_DCP_BOUNDARY => boundaries.dcp = body.u32()?,
                ADJUST_DOMAIN_BOUNDARY => {
                    boundaries.sync_in = body.u32()?;
                    boundaries.sync_out = if minor_version == 0 { boundaries.sync_in } else { body.u32()? };
                }
                _ => adjust.has_other_blocks = true,
            }
        }
        Ok(adjust)
    }
}

/// A port of a neighbour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PeerName {
    pub port: Vec<u8>,
    pub station: Vec<u8>,
}

/// PDPortDataCheck: what the project expects at a port. Checks that only IRT needs are passed over.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct PortCheck {
    /// Any one of these.
    pub peers: Vec<PeerName>,
    pub link_is_up: Option<bool>,
    pub mau_type: Option<u16>,
    /// The neighbour must have the same MAU type.
    pub compares_mau_types: bool,
}

impl PortCheck {
    pub fn parse(record: &[u8]) -> Parsed<Self> {
        let mut check = Self::default();
        for Block { kind, mut body, .. } in inner_blocks(record, PORT_CHECK)? {
            let body = &mut body;
            match kind {
                CHECK_PEERS => {
                    let count = body.u8()?;
                    let peer = |_| Ok(PeerName { port: parse_name(body)?, station: parse_name(body)? });
                    check.peers = (0..count).map(peer).collect::<Parsed<_>>()?;
                }
                CHECK_LINK_STATE => check.link_is_up = Some(body.u16()? as u8 == LINK_UP),
                CHECK_MAU_TYPE => check.mau_type = Some(body.u16()?),
                CHECK_MAU_DIFFERENCE => check.compares_mau_types = body.u16()? & 1 != 0,
                _ => {}
            }
        }
        Ok(check)
    }
}

/// PDPortStatistic, and the same counters of SNMP's ifTable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PortStatistic {
    pub in_octets: u32,
    pub out_octets: u32,
    pub in_discards: u32,
    pub out_discards: u32,
    pub in_errors: u32,
    pub out_errors: u32,
}

impl PortStatistic {
    pub fn emit(&self, out: &mut Vec<u8>) {
        let counters =
            [self.in_octets, self.out_octets, self.in_discards, self.out_discards, self.in_errors, self.out_errors];
        put_padded_block(out, PORT_STATISTIC, |out| counters.into_iter().for_each(|counter| out.put_u32(counter)));
    }
}

/// PDPortDataReal.
pub(crate) struct PortReal<'a> {
    pub location: Location,
    pub name: &'a str,
    pub peer: Option<(PeerName, MacAddr)>,
    pub mau_type: u16,
    pub domain_boundary: u32,
    pub link_is_up: bool,
}

impl PortReal<'_> {
    pub fn emit(&self, out: &mut Vec<u8>) {
        let (unknown_line_delay, no_multicast_boundary, unknown_port_state, copper) = (0, 0, 0, 1);
        let start = out.len();
        put_padded_block(out, PORT_REAL, |out| {
            self.location.emit(out);
            put_name(out, self.name.as_bytes());
            out.push(self.peer.is_some().into());
            out.pad_from(start, 4);
            if let Some((name, mac)) = &self.peer {
                put_name(out, &name.port);
                put_name(out, &name.station);
                out.pad_from(start, 4);
                out.put_u32(unknown_line_delay);
                out.put_mac(*mac);
                out.pad_from(start, 4);
            }
            out.put_u16(self.mau_type);
            out.pad_from(start, 4);
            out.put_u32(self.domain_boundary);
            out.put_u32(no_multicast_boundary);
            out.put(&[unknown_port_state, if self.link_is_up { LINK_UP } else { LINK_DOWN }]);
            out.pad_from(start, 4);
            out.put_u32(copper);
        });
    }
}

/// Writes PDInterfaceDataReal.
pub(crate) fn emit_interface_real(out: &mut Vec<u8>, station_name: &str, mac: MacAddr, address: IpSuite) {
    let start = out.len();
    put_block(out, INTERFACE_REAL, |out| {
        put_name(out, station_name.as_bytes());
        out.pad_from(start, 4);
        out.put_mac(mac);
        out.pad_from(start, 4);
        address.emit(out);
    });
}
