//! The control block of PrmEnd, ApplicationReady and Release.

use super::block::{Block, put_block};
use super::codec::{Parsed, Put, Reader};
use super::rpc::Uuid;

/// IODControlReq, IOXControlReq, IODReleaseReq, or the response to one of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ControlBlock {
    pub step: Step,
    pub connection: Uuid,
    pub session_key: u16,
}

/// The block type, and the ControlCommand that goes with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub block: u16,
    pub command: u16,
}

impl Step {
    pub const PARAMETERS_END: Self = Self { block: 0x0110, command: 1 };
    pub const APPLICATION_READY: Self = Self { block: 0x0112, command: 2 };
    pub const RELEASE: Self = Self { block: 0x0114, command: 4 };
}

impl ControlBlock {
    pub fn parse(reader: &mut Reader) -> Parsed<Self> {
        let Block { kind, mut body, .. } = Block::parse(reader)?;
        let (_, connection, session_key) = (body.u16()?, Uuid::parse(&mut body)?, body.u16()?);
        let (_, command) = (body.u16()?, body.u16()?);
        Ok(Self { step: Step { block: kind, command }, connection, session_key })
    }

    pub fn emit(&self, out: &mut Vec<u8>) {
        put_block(out, self.step.block, |out| {
            out.put_u16(0);
            out.put(&self.connection.0);
            for word in [self.session_key, 0, self.step.command, 0] {
                out.put_u16(word);
            }
        });
    }

    /// The response that confirms this request.
    pub fn done(&self) -> Self {
        Self { step: Step { block: self.step.block | 0x8000, command: 8 }, ..*self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn a_request_and_its_confirmation() {
        let request = hex("0110 001c 0100 0000 00000000000000000000000000000007 0002 0000 0001 0000");
        let response = hex("8110 001c 0100 0000 00000000000000000000000000000007 0002 0000 0008 0000");
        let block = ControlBlock { step: Step::PARAMETERS_END, connection: Uuid::new(7), session_key: 2 };
        assert_eq!(ControlBlock::parse(&mut Reader::new(&request)), Ok(block));
        assert_eq!(emitted(|out| block.emit(out)), request);
        assert_eq!(emitted(|out| block.done().emit(out)), response);
    }
}
