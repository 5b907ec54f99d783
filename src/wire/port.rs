//! Records of the interface submodule and the port submodules.

use super::block::{Block, put_block};
use super::codec::{Parsed, Put, Reader};

const INTERFACE_ADJUST: u16 = 0x0250;
const PORT_ADJUST: u16 = 0x0202;
const DOMAIN_BOUNDARY: u16 = 0x0209;
const PEER_TO_PEER_BOUNDARY: u16 = 0x0224;
const DCP_BOUNDARY: u16 = 0x0225;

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
        put_block(out, INTERFACE_ADJUST, |out| {
            out.put_u16(0);
            out.put_u32(self as u32);
        });
    }
}

/// PDPortDataAdjust.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PortAdjust {
    /// "End of topology discovery".
    pub blocks_lldp: bool,
    /// It asks for something other than a boundary, such as a fixed speed.
    pub has_other_blocks: bool,
}

impl PortAdjust {
    pub fn parse(record: &[u8]) -> Parsed<Self> {
        let mut body = Block::expect(&mut Reader::new(record), PORT_ADJUST)?;
        let _padding_and_location = body.take(6)?;
        let mut adjust = Self::default();
        while !body.is_empty() {
            let mut block = Block::parse(&mut body)?;
            match block.kind {
                PEER_TO_PEER_BOUNDARY => {
                    let (_padding, boundary) = (block.body.u16()?, block.body.u32()?);
                    adjust.blocks_lldp = boundary & 1 != 0;
                }
                // With one port, nothing is forwarded that these could stop.
                DOMAIN_BOUNDARY | DCP_BOUNDARY => {}
                _ => adjust.has_other_blocks = true,
            }
        }
        Ok(adjust)
    }
}
