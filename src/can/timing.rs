//! How long a frame occupies the bus, from its real bits.

use std::fmt;
use std::time::Duration;

use crc::{Algorithm, Crc};

use super::{Frame, Kind};

/// The CRC of classic CAN. Zero bits in front do not change it, so they can fill the first byte.
const CRC_15: Crc<u16> = Crc::<u16>::new(CRC_15_ALGORITHM);
const CRC_15_ALGORITHM: &Algorithm<u16> = &crc::CRC_15_CAN;
/// CRC delimiter, acknowledgement slot and delimiter, end of frame, and intermission.
const TRAILER_BITS: u32 = 1 + 2 + 7 + 3;

/// The bit rates of a bus, in bit/s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BitRates {
    pub nominal: u32,
    /// Of the data phase, if CAN FD is on.
    pub data: Option<u32>,
}

impl BitRates {
    /// What counts where an interface has no rate, and no PLC has named one.
    pub const DEFAULT: Self = Self { nominal: 500_000, data: None };

    pub fn duration_of(self, frame: &Frame) -> Duration {
        let bits = BitCount::of(frame);
        let nanos = |bits: u32, rate: u32| u64::from(bits) * 1_000_000_000 / u64::from(rate.max(1));
        Duration::from_nanos(nanos(bits.nominal, self.nominal) + nanos(bits.fast, self.data.unwrap_or(self.nominal)))
    }
}

impl fmt::Display for BitRates {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} bit/s", self.nominal)?;
        self.data.map_or(Ok(()), |data| write!(formatter, " with FD at {data} bit/s"))
    }
}

/// A frame's bits, with stuff bits and intermission.
#[derive(Debug, PartialEq, Eq)]
struct BitCount {
    nominal: u32,
    /// Those that travel at the data bit rate.
    fast: u32,
}

impl BitCount {
    fn of(frame: &Frame) -> Self {
        let (header, header_bits) = header_up_to_dlc(frame);
        let mut stuffer = Stuffer::default();
        let Kind::Fd { bit_rate_switch } = frame.kind() else {
            let mut crc = CRC_15.digest();
            crc.update(&header.to_be_bytes());
            crc.update(frame.data());
            stuffer.push(header, header_bits);
            stuffer.push_bytes(frame.data());
            stuffer.push(crc.finalize().into(), 15);
            return Self { nominal: stuffer.bits + u32::from(stuffer.is_due()) + TRAILER_BITS, fast: 0 };
        };
        // The data phase starts with the error state indicator and the DLC.
        stuffer.push(header >> 5, header_bits - 5);
        let arbitration = stuffer.bits;
        stuffer.push(header, 5);
        stuffer.push_bytes(frame.data());
        // The stuff count and the CRC, with a fixed stuff bit before every fourth bit.
        let check_bits: u32 = 4 + if frame.data().len() > 16 { 21 } else { 17 };
        let data_phase = stuffer.bits - arbitration + check_bits + check_bits.div_ceil(4);
        let fast = if bit_rate_switch { data_phase } else { 0 };
        Self { nominal: arbitration + data_phase - fast + TRAILER_BITS, fast }
    }
}

/// The bits from the start of the frame to the end of the DLC, and their number.
fn header_up_to_dlc(frame: &Frame) -> (u64, u32) {
    let (id, extended) = (frame.id().value(), frame.id().is_extended());
    let (mut header, mut bits) = (0, 1);
    let mut append = |value: u32, width: u32| {
        header = header << width | u64::from(value);
        bits += width;
    };
    if extended {
        append(id >> 18, 11);
        append(0b11, 2);
        append(id & 0x3FFFF, 18);
    } else {
        append(id, 11);
    }
    match frame.kind() {
        // RRS, (IDE,) FDF, reserved, BRS and ESI.
        Kind::Fd { bit_rate_switch } => append(0b1000 | u32::from(bit_rate_switch) << 1, if extended { 5 } else { 6 }),
        // RTR, and two dominant bits.
        _ => append(u32::from(frame.is_remote()) << 2, 3),
    }
    append(frame.dlc().into(), 4);
    (header, bits)
}

/// Counts bits, and the opposite bit that follows every five equal ones.
#[derive(Default)]
struct Stuffer {
    bits: u32,
    level: bool,
    run: u32,
}

impl Stuffer {
    fn is_due(&self) -> bool {
        self.run == 5
    }

    fn push(&mut self, value: u64, width: u32) {
        for position in (0..width).rev() {
            if self.is_due() {
                *self = Self { bits: self.bits + 1, level: !self.level, run: 1 };
            }
            let level = value >> position & 1 != 0;
            *self = Self { bits: self.bits + 1, level, run: if level == self.level { self.run + 1 } else { 1 } };
        }
    }

    fn push_bytes(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push(byte.into(), 8));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::can::Id;

    /// Writes the frame out field by field, as ISO 11898-1 draws it, and counts the digits.
    fn drawn(frame: &Frame) -> BitCount {
        let (id, remote) = (frame.id().value(), u8::from(frame.is_remote()));
        let mut plain = if frame.id().is_extended() {
            format!("0{:011b}11{:018b}{remote}", id >> 18, id & 0x3FFFF)
        } else {
            format!("0{id:011b}{remote}0")
        };
        plain += match frame.kind() {
            Kind::Fd { bit_rate_switch: true } => "101|0",
            Kind::Fd { bit_rate_switch: false } => "1000",
            _ if frame.id().is_extended() => "00",
            _ => "0",
        };
        plain += &format!("{:04b}", frame.dlc());
        plain.extend(frame.data().iter().map(|byte| format!("{byte:08b}")));
        if !frame.is_fd() {
            let shift = |crc: u32, bit| (crc << 1 ^ if (crc >> 14 == 1) != (bit == '1') { 0x4599 } else { 0 }) & 0x7FFF;
            plain += &format!("{:015b}", plain.chars().fold(0, shift));
        }
        let (mut wire, mut switch) = (String::new(), None);
        let stuff = |wire: &mut String| match &wire[wire.len().saturating_sub(5)..] {
            "00000" => wire.push('1'),
            "11111" => wire.push('0'),
            _ => {}
        };
        for digit in plain.chars() {
            if digit == '|' {
                switch = Some(wire.len());
            } else {
                stuff(&mut wire);
                wire.push(digit);
            }
        }
        match frame.data().len() {
            _ if !frame.is_fd() => stuff(&mut wire),
            // Fixed stuff bits, the stuff count and the CRC.
            0..=16 => wire += "SnnnnSccccSccccSccccSccccSc",
            _ => wire += "SnnnnSccccSccccSccccSccccSccccSc",
        }
        let fast = switch.map_or(0, |switch| wire.len() - switch);
        wire += concat!("1", "01", "1111111", "111");
        BitCount { nominal: (wire.len() - fast) as u32, fast: fast as u32 }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(1000))]

        #[test]
        fn the_count_agrees_with_a_frame_drawn_bit_by_bit(
            id in prop_oneof![any::<u32>(), 0..64_u32, Just(u32::MAX)],
            extended: bool,
            kind in 0..4_usize,
            dlc in 0..16_u8,
            data in prop::collection::vec(prop_oneof![any::<u8>(), Just(0), Just(0xFF)], 64),
        ) {
            let fd = |bit_rate_switch| Kind::Fd { bit_rate_switch };
            let kind = [Kind::Classic, Kind::Remote, fd(false), fd(true)][kind];
            let frame = Frame::with_dlc(Id::truncated(id, extended), kind, dlc, &data);
            prop_assert_eq!(BitCount::of(&frame), drawn(&frame));
        }
    }

    fn bits(frame: &str) -> (u32, u32) {
        let count = BitCount::of(&frame.parse().unwrap());
        (count.nominal, count.fast)
    }

    #[test]
    fn a_frame_of_zeros_is_stuffed_after_every_fifth_bit() {
        // 19 header bits and a CRC of 0 make 34 zeros.
        assert_eq!(bits("000#"), (34 + 6 + 13, 0));
    }

    #[test]
    fn only_a_bit_rate_switch_makes_the_data_phase_fast() {
        // Alternating bits need no stuffing: 17 bits to BRS, then ESI, DLC, data and 32 check bits.
        let data = "55".repeat(64);
        assert_eq!(bits(&format!("555##1{data}")), (17 + 13, 5 + 512 + 32));
        assert_eq!(bits(&format!("555##0{data}")), (17 + 13 + 5 + 512 + 32, 0));
        let rates = BitRates { nominal: 500_000, data: Some(2_000_000) };
        assert_eq!(
            rates.duration_of(&format!("555##1{data}").parse().unwrap()),
            Duration::from_nanos(30 * 2000 + 549 * 500)
        );
    }
}
