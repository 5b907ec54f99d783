//! Where a message's signals are in the PLC's data, and the way between that and a frame.
//! The order and the fingerprint are a promise to PLC projects.

use std::cmp::Reverse;
use std::fmt::Write;

use super::signal::{Bits, Signal, Tag, float_from};
use crate::can::Frame;
use crate::device::DataType;
use crate::device::catalogue::DataItem;

#[derive(Debug)]
pub(super) struct Field {
    /// Its position among the signals.
    pub signal: usize,
    pub tag: Tag,
    /// In the PLC's data.
    place: Bits,
}

#[derive(Debug)]
pub(crate) struct Layout {
    /// They have passed [`super::check::prepare`].
    pub(super) signals: Vec<Signal>,
    /// In the order of the PLC's data.
    pub(super) fields: Vec<Field>,
    /// By signal, its position among the fields.
    positions: Vec<usize>,
    /// Of the PLC's data.
    pub size: usize,
}

impl Layout {
    /// The widest tags come first and the bits last, which aligns each. An S7's structure has an even size.
    pub(super) fn new(signals: Vec<Signal>) -> Self {
        let mut order: Vec<_> = (0..signals.len()).collect();
        order.sort_by_cached_key(|&index| {
            let signal = &signals[index];
            let first_page = signal.page.as_ref().map(|page| *page.values[0].start());
            (Reverse(signal.tag().size()), first_page, signal.bits.bytes.start, signal.bits.shift, &signal.name)
        });
        let (mut fields, mut positions, mut bit) = (Vec::new(), vec![0; signals.len()], 0);
        for signal in order {
            let tag = signals[signal].tag();
            let length = (8 * tag.size()).max(1);
            let place = Bits { bytes: bit / 8..(bit + length).div_ceil(8), shift: bit % 8, length, is_intel: false };
            positions[signal] = fields.len();
            fields.push(Field { signal, tag, place });
            bit += length;
        }
        Self { signals, fields, positions, size: 2 * bit.div_ceil(16) }
    }

    /// Differs between layouts that would give a PLC other values. Texts and ranges have no part in it.
    pub(super) fn fingerprint(&self, frame_length: usize) -> u32 {
        let mut text = frame_length.to_string();
        for Field { signal, tag, .. } in &self.fields {
            let signal @ Signal { name, bits, number, factor, offset, .. } = &self.signals[*signal];
            let (start, order, number) = (bits.bytes.start, u8::from(bits.is_intel), *number as u8);
            // Adding zero takes the sign off -0.
            let [factor, offset] = [factor, offset].map(|number| (number + 0.0).to_bits());
            let _ = write!(text, "\n{name} {} {start} {} {}", tag.types().1, bits.shift, bits.length);
            let _ = write!(text, " {order} {number} {factor} {offset}");
            if let Some((selector, values)) = signal.condition() {
                let _ = write!(text, " {}", self.signals[selector].name);
                text.extend(values.iter().map(|range| format!(" {}-{}", range.start(), range.end())));
            }
        }
        crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(text.as_bytes()).max(1)
    }

    /// Whether a frame carries the signal, given the raw values of its selectors.
    fn carries(&self, signal: usize, raw: &impl Fn(usize) -> Option<u64>) -> bool {
        self.signals[signal].condition().is_none_or(|(selector, values)| {
            raw(selector).is_some_and(|value| values.iter().any(|range| range.contains(&value)))
                && self.carries(selector, raw)
        })
    }

    /// Updates the signals that a frame carries, and leaves the others.
    pub fn decode(&self, frame: &[u8], inputs: &mut [u8]) {
        let raw = |signal: usize| self.signals[signal].bits.read(frame);
        for field in self.fields.iter().filter(|field| self.carries(field.signal, &raw)) {
            if let Some(raw) = raw(field.signal) {
                field.write(inputs, self.signals[field.signal].decode(raw, field.tag));
            }
        }
    }

    /// Copies the PLC's outputs, except for each NaN. Returns whether there was one.
    pub fn accept(&self, outputs: &[u8], kept: &mut [u8]) -> bool {
        let mut has_nan = false;
        for field in &self.fields {
            match (field.tag, field.read(outputs)) {
                (Tag::Float(size), held) if float_from(held, size).is_nan() => has_nan = true,
                (_, held) => field.write(kept, held),
            }
        }
        has_nan
    }

    /// The raw value that a frame would have for a signal.
    fn raw_of(&self, signal: usize, kept: &[u8]) -> u64 {
        let field = &self.fields[self.positions[signal]];
        self.signals[signal].encode(field.read(kept), field.tag)
    }

    /// Clamping such a selector would send a page that the PLC has not named.
    pub fn has_wrong_selector(&self, kept: &[u8]) -> bool {
        self.fields.iter().any(|field| {
            let signal = &self.signals[field.signal];
            signal.is_selector
                && signal.needs_clamping(field.read(kept), field.tag)
                && self.carries(field.signal, &|signal| Some(self.raw_of(signal, kept)))
        })
    }

    /// The frame's data for what [`Self::accept`] has kept. Signals that overlap are ORed.
    pub fn encode(&self, kept: &[u8], fills_with_ones: bool) -> [u8; Frame::MAX_LENGTH] {
        let raw = |signal: usize| Some(self.raw_of(signal, kept));
        let [mut frame, mut used] = [[0; Frame::MAX_LENGTH]; 2];
        for field in self.fields.iter().filter(|field| self.carries(field.signal, &raw)) {
            let bits = &self.signals[field.signal].bits;
            bits.set(&mut frame, self.raw_of(field.signal, kept));
            bits.set(&mut used, u64::MAX);
        }
        std::array::from_fn(|index| if fills_with_ones { frame[index] | !used[index] } else { frame[index] })
    }

    pub fn items(&self) -> Vec<DataItem> {
        let label = |field: &Field| self.signals[field.signal].label().into();
        let (numbers, bits) = self.fields.split_at(self.fields.partition_point(|field| field.tag != Tag::Bit));
        let mut items: Vec<_> = numbers
            .iter()
            .map(|field| DataItem { name: label(field), kind: field.tag.types().0, bits: Vec::new() })
            .collect();
        let byte = |name: String, bits| DataItem { name: name.into(), kind: DataType::Unsigned8, bits };
        for fields in bits.chunks(8) {
            items.push(byte(
                format!("(bits of byte {})", fields[0].place.bytes.start),
                fields.iter().map(label).collect(),
            ));
        }
        if self.fields.last().is_some_and(|last| last.place.bytes.end < self.size) {
            items.push(byte("(padding)".into(), Vec::new()));
        }
        items
    }

    /// The comment, the range, the page and the value table of a signal, as far as it has them.
    pub(super) fn help(&self, field: &Field) -> String {
        let signal @ Signal { comment, range, value_names, .. } = &self.signals[field.signal];
        let number = |value: f64| if value.abs() < 1e15 { value.to_string() } else { format!("{value:e}") };
        let range =
            range.filter(|_| field.tag != Tag::Bit).map(|(min, max)| format!("{} to {}", number(min), number(max)));
        let page = signal.condition().map(|(selector, values)| {
            let values = values.iter().map(|range| match range.clone().into_inner() {
                (first, last) if first == last => first.to_string(),
                (first, last) => format!("{first} to {last}"),
            });
            format!("when {} is {}", self.signals[selector].name, values.collect::<Vec<_>>().join(", "))
        });
        let raw = if matches!(field.tag, Tag::Float(_)) { "raw " } else { "" };
        let names: Vec<_> = value_names.iter().map(|(value, name)| format!("{raw}{value} = {name}")).collect();
        let parts = [Some(comment.trim_end_matches('.').into()), range, page, Some(names.join(", "))];
        parts.into_iter().flatten().filter(|part: &String| !part.is_empty()).collect::<Vec<_>>().join("; ")
    }
}

impl Field {
    fn read(&self, data: &[u8]) -> u64 {
        self.place.read(data).unwrap_or(0)
    }

    fn write(&self, data: &mut [u8], held: u64) {
        let (bytes, shift) = (&mut data[self.place.bytes.clone()], self.place.shift);
        match self.tag {
            Tag::Bit => bytes[0] = bytes[0] & !(1 << shift) | (held as u8) << shift,
            tag => bytes.copy_from_slice(&held.to_be_bytes()[8 - tag.size()..]),
        }
    }
}
