//! The headers of Read and Write calls, and the records inside a MultipleWrite.

use super::block::{Block, put_block};
use super::codec::{Parsed, Put, Reader};
use super::location::{Location, Slot};
use super::rpc::Uuid;
use super::status::Status;

pub(crate) const HEADER_LENGTH: usize = 64;
pub(crate) const MULTIPLE_WRITE: u16 = 0xE040;

/// The block type of a header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    WriteRequest = 0x0008,
    ReadRequest = 0x0009,
    WriteResponse = 0x8008,
    ReadResponse = 0x8009,
}

/// IODReadReqHeader, IODWriteReqHeader, or the header of a response to one of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct RecordHeader {
    pub sequence: u16,
    pub connection: Uuid,
    pub api: u32,
    pub location: Location,
    pub index: u16,
    /// In a read request, the size of the reader's buffer.
    pub length: u32,
    /// Only in a write response.
    pub status: Status,
    /// TargetARUUID: the connection that an implicit read asks about.
    pub target: Uuid,
}

impl RecordHeader {
    /// The header around the records of a MultipleWrite.
    pub fn multiple_write(connection: Uuid, length: usize) -> Self {
        Self {
            connection,
            api: u32::MAX,
            location: Location { slot: Slot(u16::MAX), subslot: u16::MAX },
            index: MULTIPLE_WRITE,
            length: length as u32,
            ..Self::default()
        }
    }

    pub fn parse(reader: &mut Reader, kind: Kind) -> Parsed<Self> {
        let body = &mut Block::expect(reader, kind as u16)?;
        let mut header = Self {
            sequence: body.u16()?,
            connection: Uuid::parse(body)?,
            api: body.u32()?,
            location: Location::parse(body)?,
            index: body.u16().and_then(|_padding| body.u16())?,
            length: body.u32()?,
            ..Self::default()
        };
        match kind {
            Kind::ReadRequest => header.target = Uuid::parse(body)?,
            Kind::WriteResponse => (_, header.status) = (body.u32()?, Status(body.array()?)),
            Kind::WriteRequest | Kind::ReadResponse => {}
        }
        Ok(header)
    }

    /// Reads a header and the data that it announces.
    pub fn parse_with_data<'a>(reader: &mut Reader<'a>, kind: Kind) -> Parsed<(Self, &'a [u8])> {
        let header = Self::parse(reader, kind)?;
        Ok((header, reader.take(header.length as usize)?))
    }

    pub fn emit(&self, out: &mut Vec<u8>, kind: Kind) {
        let start = out.len();
        put_block(out, kind as u16, |out| {
            out.put_u16(self.sequence);
            out.put(&self.connection.0);
            out.put_u32(self.api);
            self.location.emit(out);
            out.put_u16(0);
            out.put_u16(self.index);
            out.put_u32(self.length);
            match kind {
                Kind::ReadRequest => out.put(&self.target.0),
                Kind::WriteResponse => {
                    out.put_u32(0);
                    out.put(&self.status.0);
                }
                Kind::WriteRequest | Kind::ReadResponse => {}
            }
            out.pad_from(start, HEADER_LENGTH);
        });
    }

    /// Writes the header, with the length of `data`, and then the data.
    pub fn emit_with_data(&self, out: &mut Vec<u8>, kind: Kind, data: &[u8]) {
        Self { length: data.len() as u32, ..*self }.emit(out, kind);
        out.put(data);
    }
}

/// The records of a MultipleWrite. Each but the last is padded to four bytes.
pub(crate) fn parse_multiple_write(data: &[u8]) -> Parsed<Vec<(RecordHeader, &[u8])>> {
    let mut reader = Reader::new(data);
    let mut records = Vec::new();
    while !reader.is_empty() {
        let (header, data) = RecordHeader::parse_with_data(&mut reader, Kind::WriteRequest)?;
        reader.skip_padding(data.len().next_multiple_of(4) - data.len());
        records.push((header, data));
    }
    Ok(records)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::emitted;

    #[test]
    fn inner_records_are_padded_to_four_bytes_except_the_last() {
        let header = RecordHeader { index: 1, length: 3, ..RecordHeader::default() };
        let one = emitted(|out| header.emit_with_data(out, Kind::WriteRequest, b"abc"));
        assert_eq!(one.len(), HEADER_LENGTH + 3);
        let two = [&one[..], &[0], &one[..]].concat();
        assert_eq!(parse_multiple_write(&two).unwrap(), [(header, &b"abc"[..]); 2]);
        assert!(parse_multiple_write(&two[..two.len() - 1]).is_err());
    }
}
