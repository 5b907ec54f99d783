//! A signal: where its bits are in a frame, and what they stand for.

use std::ops::{Range, RangeInclusive};

use crate::device::DataType;

/// A run of up to 64 bits in a frame.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Bits {
    pub bytes: Range<usize>,
    /// Of the lowest bit, in the number that those bytes form.
    pub shift: usize,
    pub length: usize,
    pub is_intel: bool,
}

impl Bits {
    /// `start` is the lowest bit in Intel order and the highest in Motorola order, as in a DBC file.
    pub fn new(start: u16, length: u8, is_intel: bool) -> Self {
        let (first, length) = (usize::from(if is_intel { start } else { start ^ 7 }), usize::from(length));
        let bytes = first / 8..(first + length).div_ceil(8);
        let shift = if is_intel { first % 8 } else { 8 * bytes.end - first - length };
        Self { bytes, shift, length, is_intel }
    }

    pub fn ones(&self) -> u64 {
        u64::MAX >> (64 - self.length)
    }

    /// None if the frame is too short.
    pub fn read(&self, frame: &[u8]) -> Option<u64> {
        let (bytes, append) =
            (frame.get(self.bytes.clone())?.iter(), |number: u128, &byte| number << 8 | u128::from(byte));
        let number = if self.is_intel { bytes.rfold(0, append) } else { bytes.fold(0, append) };
        Some((number >> self.shift) as u64 & self.ones())
    }

    /// Sets the bits that are 1 in `raw`, and leaves all others.
    pub fn set(&self, frame: &mut [u8], raw: u64) {
        let (bytes, count) = ((u128::from(raw & self.ones()) << self.shift).to_le_bytes(), self.bytes.len());
        for (index, byte) in frame[self.bytes.clone()].iter_mut().enumerate() {
            *byte |= bytes[if self.is_intel { index } else { count - 1 - index }];
        }
    }
}

/// How the bits are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Number {
    Unsigned = 0,
    Signed = 1,
    Float = 2,
}

/// The frames that carry a multiplexed signal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Page {
    /// Its position among the message's signals. A file may leave it out where there is only one.
    pub selector: Option<usize>,
    /// Raw values of the selector.
    pub values: Vec<RangeInclusive<u64>>,
}

/// How the PLC holds a signal. Numbers have their size in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tag {
    Bit,
    Unsigned(usize),
    Signed(usize),
    Float(usize),
}

impl Tag {
    /// A bit takes no whole byte.
    pub fn size(self) -> usize {
        match self {
            Self::Bit => 0,
            Self::Unsigned(size) | Self::Signed(size) | Self::Float(size) => size,
        }
    }

    /// Its type in the GSDML and in SCL.
    pub fn types(self) -> (DataType, &'static str) {
        match self {
            Self::Bit => (DataType::Unsigned8, "Bool"),
            Self::Unsigned(1) => (DataType::Unsigned8, "USInt"),
            Self::Unsigned(2) => (DataType::Unsigned16, "UInt"),
            Self::Unsigned(4) => (DataType::Unsigned32, "UDInt"),
            Self::Unsigned(_) => (DataType::Unsigned64, "ULInt"),
            Self::Signed(1) => (DataType::Integer8, "SInt"),
            Self::Signed(2) => (DataType::Integer16, "Int"),
            Self::Signed(4) => (DataType::Integer32, "DInt"),
            Self::Signed(_) => (DataType::Integer64, "LInt"),
            Self::Float(4) => (DataType::Float32, "Real"),
            Self::Float(_) => (DataType::Float64, "LReal"),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Signal {
    pub line: usize,
    pub name: String,
    pub unit: String,
    pub comment: String,
    /// By raw value.
    pub value_names: Vec<(i128, String)>,
    pub bits: Bits,
    pub number: Number,
    pub factor: f64,
    pub offset: f64,
    /// Of the scaled value.
    pub range: Option<(f64, f64)>,
    pub is_selector: bool,
    pub page: Option<Page>,
}

fn sign_extended(raw: u64, length: usize) -> i64 {
    (raw << (64 - length)) as i64 >> (64 - length)
}

pub(super) fn float_from(raw: u64, size: usize) -> f64 {
    if size == 4 { f32::from_bits(raw as u32).into() } else { f64::from_bits(raw) }
}

fn float_bits(value: f64, size: usize) -> u64 {
    if size == 4 { (value as f32).to_bits().into() } else { value.to_bits() }
}

impl Signal {
    fn is_scaled(&self) -> bool {
        (self.factor, self.offset) != (1.0, 0.0)
    }

    /// The lowest and the highest raw value of an integer.
    fn raw_limits(&self) -> (i128, i128) {
        let ones = i128::from(self.bits.ones());
        if self.number == Number::Signed { (!(ones >> 1), ones >> 1) } else { (0, ones) }
    }

    /// Whether each raw value comes back from a Float32, which is off by less than 2^-24 of its value.
    fn fits_float32(&self) -> bool {
        let (low, high) = self.raw_limits();
        let largest = self.scaled(low as f64).abs().max(self.scaled(high as f64).abs());
        let step = self.factor.abs();
        largest <= (step * f64::from(1 << 23)).min(f32::MAX.into()) && step >= f32::MIN_POSITIVE.into()
    }

    pub fn tag(&self) -> Tag {
        let size = self.bits.length.div_ceil(8).next_power_of_two();
        match (self.number, self.is_scaled()) {
            (Number::Float, false) => Tag::Float(size),
            (Number::Float, true) => Tag::Float(8),
            (_, true) => Tag::Float(if self.fits_float32() { 4 } else { 8 }),
            _ if self.bits.length == 1 => Tag::Bit,
            (Number::Signed, _) => Tag::Signed(size),
            (Number::Unsigned, _) => Tag::Unsigned(size),
        }
    }

    fn scaled(&self, number: f64) -> f64 {
        if self.is_scaled() { number * self.factor + self.offset } else { number }
    }

    /// From the bits in a frame to those of the PLC's tag.
    pub fn decode(&self, raw: u64, tag: Tag) -> u64 {
        let signed = sign_extended(raw, self.bits.length);
        match (tag, self.number) {
            (Tag::Bit | Tag::Unsigned(_), _) => raw,
            (Tag::Signed(_), _) => signed as u64,
            (Tag::Float(size), Number::Unsigned) => float_bits(self.scaled(raw as f64), size),
            (Tag::Float(size), Number::Signed) => float_bits(self.scaled(signed as f64), size),
            (Tag::Float(size), Number::Float) => float_bits(self.scaled(float_from(raw, self.bits.length / 8)), size),
        }
    }

    fn unscaled(&self, value: f64) -> f64 {
        (value - self.offset) / self.factor
    }

    /// The lowest and the highest raw value of an integer that are inside the range.
    fn allowed(&self) -> (i128, i128) {
        /// Files round their limits, which may then miss the last step by so much of one.
        const SLACK: f64 = 0.05;
        let (low, high) = self.raw_limits();
        let Some((min, max)) = self.range else { return (low, high) };
        let (one, other) = (self.unscaled(min), self.unscaled(max));
        let (first, last) = ((one.min(other) - SLACK).ceil() as i128, (one.max(other) + SLACK).floor() as i128);
        (first.min(last).clamp(low, high), last.clamp(low, high))
    }

    /// The nearest raw value of an integer. Integers stay integers, since a float has too few digits for 64 bits.
    fn nearest(&self, held: u64, tag: Tag) -> i128 {
        match tag {
            Tag::Bit | Tag::Unsigned(_) => held.into(),
            Tag::Signed(size) => sign_extended(held, 8 * size).into(),
            Tag::Float(size) => self.unscaled(float_from(held, size)).round_ties_even() as i128,
        }
    }

    pub fn needs_clamping(&self, held: u64, tag: Tag) -> bool {
        let (low, high) = self.allowed();
        self.number != Number::Float && tag != Tag::Bit && !(low..=high).contains(&self.nearest(held, tag))
    }

    /// From the bits of the PLC's tag, which is not NaN, to those in a frame.
    pub fn encode(&self, held: u64, tag: Tag) -> u64 {
        match (self.number, tag) {
            (Number::Float, _) => {
                let (min, max) = self.range.unwrap_or((f64::MIN, f64::MAX));
                let largest = if self.bits.length == 32 { f32::MAX.into() } else { f64::MAX };
                let unscaled = self.unscaled(float_from(held, tag.size()).clamp(min, max));
                float_bits(unscaled.clamp(-largest, largest), self.bits.length / 8)
            }
            // Files give such a bit the range 0 to 1, though it is 0 or -1.
            (Number::Signed, Tag::Bit) => held,
            _ => {
                let (low, high) = self.allowed();
                self.nearest(held, tag).clamp(low, high) as u64 & self.bits.ones()
            }
        }
    }

    /// The selector of a multiplexed signal, and the raw values at which a frame carries the signal.
    pub fn condition(&self) -> Option<(usize, &[RangeInclusive<u64>])> {
        self.page.as_ref().and_then(|page| Some((page.selector?, &page.values[..])))
    }

    /// As `EngineSpeed [rpm]`.
    pub fn label(&self) -> String {
        if self.unit.is_empty() { self.name.clone() } else { format!("{} [{}]", self.name, self.unit) }
    }
}
