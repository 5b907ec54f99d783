//! The `format` parameter, which swaps bytes between CAN's order and the PLC's.

/// Bit 63 stands for byte 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Format(u64);

impl Format {
    /// Modules of up to eight bytes have an eight-bit parameter.
    pub fn new(parameter: u64, length: u8) -> Self {
        Self(if length <= 8 { parameter << 56 } else { parameter })
    }

    /// Reverses each run of ones together with the byte after it. Doing so twice restores the bytes.
    pub fn swap(self, mut bytes: &mut [u8]) {
        let mut bits = self.0;
        while bits != 0 && !bytes.is_empty() {
            let length = bits.leading_ones() + 1;
            let (run, rest) = bytes.split_at_mut(bytes.len().min(length as usize));
            run.reverse();
            (bytes, bits) = (rest, bits.checked_shl(length).unwrap_or(0));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn swapped(parameter: u64, length: u8) -> Vec<u8> {
        let mut bytes: Vec<_> = (1..=length).collect();
        Format::new(parameter, length).swap(&mut bytes);
        bytes
    }

    #[test]
    fn the_manuals_examples() {
        assert_eq!(swapped(0x8E, 8), [2, 1, 3, 4, 8, 7, 6, 5]);
        assert_eq!(swapped(0xFE, 8), [8, 7, 6, 5, 4, 3, 2, 1]);
        assert_eq!(swapped(0, 8), [1, 2, 3, 4, 5, 6, 7, 8]);
    }

    #[test]
    fn a_run_ends_with_the_module() {
        assert_eq!(swapped(0xFF, 3), [3, 2, 1]);
        assert_eq!(swapped(0x01, 8), [1, 2, 3, 4, 5, 6, 7, 8]);
        assert_eq!(swapped(u64::MAX, 64), (1..=64).rev().collect::<Vec<_>>());
    }

    #[test]
    fn long_modules_count_from_bit_63() {
        assert_eq!(swapped(0x80E0 << 48, 12), [2, 1, 3, 4, 5, 6, 7, 8, 12, 11, 10, 9]);
    }
}
