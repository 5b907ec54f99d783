//! Identification and maintenance (I&M): the nameplate, and the labels that a plant writes on a device.

use super::block::{Block, put_block};
use super::codec::{Malformed, Parsed, Put, Reader};
use super::connect::ExpectedModule;
use super::identification::put_modules;

/// The index of I&M0. I&M1 to I&M4 follow it.
pub(crate) const FIRST_INDEX: u16 = 0xAFF0;
const FIRST_BLOCK: u16 = 0x0020;

/// I&M0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Nameplate<'a> {
    pub vendor_id: u16,
    pub order_number: &'a str,
    pub serial_number: &'a str,
    pub hardware_revision: u16,
    pub software_version: [u8; 3],
}

impl Nameplate<'_> {
    pub fn emit(&self, out: &mut Vec<u8>) {
        let (revision_counter, no_profile, communication_module, version_1_1, has_1_to_4) = (0, 0, 4, 0x0101, 0b1_1110);
        let put_text = |out: &mut Vec<u8>, text: &str, width| {
            let visible = |character| if matches!(character, ' '..='~') { character as u8 } else { b'?' };
            out.extend(text.chars().map(visible).chain(std::iter::repeat(b' ')).take(width));
        };
        put_block(out, FIRST_BLOCK, |out| {
            out.put_u16(self.vendor_id);
            put_text(out, self.order_number, 20);
            put_text(out, self.serial_number, 16);
            out.put_u16(self.hardware_revision);
            out.push(b'V');
            out.put(&self.software_version);
            for word in [revision_counter, no_profile, communication_module, version_1_1, has_1_to_4] {
                out.put_u16(word);
            }
        });
    }
}

/// I&M1 to I&M4, byte for byte as they were written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Labels {
    /// The function in 32 bytes, and the location in 22.
    pub tag: [u8; 54],
    pub date: [u8; 16],
    pub descriptor: [u8; 54],
    pub signature: [u8; 54],
}

impl Default for Labels {
    fn default() -> Self {
        Self { tag: [b' '; _], date: [b' '; _], descriptor: [b' '; _], signature: [0; _] }
    }
}

impl Labels {
    /// Writes I&M`number`, which is 1 to 4.
    pub fn emit(&self, out: &mut Vec<u8>, number: u16) {
        let fields: [&[u8]; 4] = [&self.tag, &self.date, &self.descriptor, &self.signature];
        put_block(out, FIRST_BLOCK + number, |out| out.put(fields[usize::from(number - 1)]));
    }

    /// The length of that record.
    pub fn record_length(number: u16) -> usize {
        6 + if number == 2 { 16 } else { 54 }
    }

    /// Takes that record, or changes nothing.
    pub fn parse(&mut self, record: &[u8], number: u16) -> Parsed<()> {
        let body = Block::expect(&mut Reader::new(record), FIRST_BLOCK + number)?.rest();
        let fields: [&mut [u8]; 4] = [&mut self.tag, &mut self.date, &mut self.descriptor, &mut self.signature];
        let field = fields.into_iter().nth(usize::from(number - 1)).filter(|field| field.len() == body.len());
        field.ok_or(Malformed)?.copy_from_slice(body);
        Ok(())
    }
}

/// Writes I&M0FilterData for a device in which one submodule has I&M data, and stands for the whole.
pub(crate) fn emit_filter(out: &mut Vec<u8>, carrier: &[ExpectedModule]) {
    let (of_submodules, of_the_device) = (0x0030, 0x0032);
    for kind in [of_submodules, of_the_device] {
        put_block(out, kind, |out| put_modules(out, carrier));
    }
}
