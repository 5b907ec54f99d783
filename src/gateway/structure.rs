//! The CAN frame structure of FIFOs and records, and its "DLC and flags" byte.

use crate::can::{Frame, Id, Kind};

const FD: u8 = 0x80;
/// A remote frame, or an FD frame without bit rate switch.
const REMOTE_OR_SLOW: u8 = 0x10;
const HEADER_LENGTH: usize = 6;

/// How long a structure is.
pub(crate) fn length(fd: bool) -> usize {
    HEADER_LENGTH + if fd { 64 } else { 8 }
}

/// The frame that a "DLC and flags" byte describes, unless `data` is too short for it.
pub(super) fn frame_from_flags(id: Id, flags: u8, data: &[u8]) -> Option<Frame> {
    let kind = match (flags & FD != 0, flags & REMOTE_OR_SLOW != 0) {
        (true, slow) => Kind::Fd { bit_rate_switch: !slow },
        (false, true) => Kind::Remote,
        (false, false) => Kind::Classic,
    };
    let frame = Frame::with_dlc(id, kind, flags, data);
    (frame.data().len() <= data.len()).then_some(frame)
}

/// Fails for an identifier out of range, and for an FD frame in a classic structure.
pub(crate) fn decode(structure: &[u8]) -> Option<Frame> {
    let (&[a, b, c, d, flags, _length], data) = structure.split_first_chunk()?;
    let frame = frame_from_flags(Id::from_marked(u32::from_be_bytes([a, b, c, d]))?, flags, data)?;
    (!frame.is_fd() || structure.len() == length(true)).then_some(frame)
}

/// `structure` holds zeros, and is long enough for the frame.
pub(crate) fn encode(frame: &Frame, structure: &mut [u8]) {
    let flags = match frame.kind() {
        Kind::Classic => 0,
        Kind::Remote => REMOTE_OR_SLOW,
        Kind::Fd { bit_rate_switch: true } => FD,
        Kind::Fd { bit_rate_switch: false } => FD | REMOTE_OR_SLOW,
    };
    let data = frame.data();
    structure[..4].copy_from_slice(&frame.id().marked().to_be_bytes());
    (structure[4], structure[5]) = (flags | frame.dlc(), data.len() as u8);
    structure[HEADER_LENGTH..][..data.len()].copy_from_slice(data);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::hex;

    #[test]
    fn the_flags_tell_the_kind_and_the_dlc_tells_the_length() {
        for (frame, start) in [
            ("123#R3", "00000123 13 00"),
            ("00000123#0102030405060708_F", "20000123 0f 08 0102030405060708"),
            ("123##1010203040506070809000000", "00000123 89 0c 010203040506070809"),
            ("123##001", "00000123 91 01 01"),
        ] {
            let (frame, mut bytes): (Frame, _) = (frame.parse().unwrap(), hex(start));
            bytes.resize(length(frame.is_fd()), 0);
            assert_eq!(decode(&bytes), Some(frame));
            let mut encoded = vec![0; bytes.len()];
            encode(&frame, &mut encoded);
            assert_eq!(encoded, bytes);
        }
    }

    #[test]
    fn what_cannot_be_sent_is_not_decoded() {
        for start in ["00000800 01 01", "40000123 01 01", "00000123 81 01"] {
            assert_eq!(decode(&[hex(start), vec![0; 8]].concat()), None, "{start}");
        }
    }
}
