//! Cyclic real-time frames.

use super::codec::{Malformed, Parsed, Put};
use super::ethernet::FrameId;

pub(crate) const MIN_DATA_LENGTH: u16 = 40;
pub(crate) const MAX_DATA_LENGTH: u16 = 1440;

/// The provider or consumer status (IOPS, IOCS) that stands for `good`.
pub(crate) fn io_status(good: bool) -> u8 {
    if good { 0x80 } else { 0x00 }
}

pub(crate) fn is_good(io_status: u8) -> bool {
    io_status & 0x80 != 0
}

bitflags::bitflags! {
    /// DataStatus.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct DataStatus: u8 {
        const PRIMARY = 0x01;
        const VALID = 0x04;
        const RUN = 0x10;
        const NO_PROBLEM = 0x20;
    }
}

/// An RTC-PDU, after its frame ID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CyclicFrame<'a> {
    pub data: &'a [u8],
    pub counter: u16,
    pub status: DataStatus,
}

impl<'a> CyclicFrame<'a> {
    /// A frame with a TransferStatus other than 0 was damaged on its way, and is malformed.
    pub fn parse(bytes: &'a [u8]) -> Parsed<Self> {
        let Some((data, &[high, low, status, 0])) = bytes.split_last_chunk() else {
            return Err(Malformed);
        };
        Ok(Self { data, counter: u16::from_be_bytes([high, low]), status: DataStatus::from_bits_retain(status) })
    }

    pub fn emit(&self, out: &mut Vec<u8>, frame_id: FrameId) {
        out.put_u16(frame_id.0);
        out.put(self.data);
        out.put_u16(self.counter);
        out.put(&[self.status.bits(), 0]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn a_frame_in_run() {
        let bytes = hex("8001 aabb80 0400 35 00");
        let frame = CyclicFrame { data: &[0xAA, 0xBB, 0x80], counter: 1024, status: DataStatus::all() };
        assert_eq!(CyclicFrame::parse(&bytes[2..]), Ok(frame));
        assert_eq!(emitted(|out| frame.emit(out, FrameId(0x8001))), bytes);
        assert_eq!(CyclicFrame::parse(&hex("aabb80 0400 35 01")), Err(Malformed));
    }
}
