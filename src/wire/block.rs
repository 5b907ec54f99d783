//! The BlockHeader that frames everything inside RPC calls and alarms.

use super::codec::{Malformed, Parsed, Put, Reader};

pub(crate) struct Block<'a> {
    pub kind: u16,
    pub minor_version: u8,
    pub body: Reader<'a>,
}

impl<'a> Block<'a> {
    pub fn parse(reader: &mut Reader<'a>) -> Parsed<Self> {
        let kind = reader.u16()?;
        let mut body = Reader::new(reader.counted_bytes()?);
        let [1, minor_version] = body.array()? else {
            return Err(Malformed);
        };
        Ok(Self { kind, minor_version, body })
    }

    /// The body of the next block, which must be of this kind.
    pub fn expect(reader: &mut Reader<'a>, kind: u16) -> Parsed<Reader<'a>> {
        let block = Self::parse(reader)?;
        if block.kind == kind { Ok(block.body) } else { Err(Malformed) }
    }
}

/// Writes a block of version 1.0.
pub(crate) fn put_block(out: &mut Vec<u8>, kind: u16, body: impl FnOnce(&mut Vec<u8>)) {
    put_versioned_block(out, kind, 0, body);
}

pub(crate) fn put_versioned_block(out: &mut Vec<u8>, kind: u16, minor_version: u8, body: impl FnOnce(&mut Vec<u8>)) {
    out.put_u16(kind);
    out.put_counted(|out| {
        out.put(&[1, minor_version]);
        body(out);
    });
}
