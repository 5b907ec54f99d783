//! The three blocks of pcapng that a capture needs, little-endian and with times in microseconds.

use std::time::Duration;

/// A file starts with it.
pub(crate) const SECTION: u32 = 0x0A0D_0D0A;
const INTERFACE: u32 = 1;
const PACKET: u32 = 6;
const BYTE_ORDER: u32 = 0x1A2B_3C4D;
const INTERFACE_NAME: u16 = 2;
const PACKET_FLAGS: u16 = 2;

#[derive(Clone, Copy)]
pub(crate) enum LinkType {
    Ethernet = 1,
    SocketCan = 227,
}

pub(crate) struct Packet {
    /// Since 1970.
    pub time: Duration,
    /// Its place in the header.
    pub interface: usize,
    pub is_outgoing: bool,
    pub bytes: Vec<u8>,
}

fn padded(bytes: &[u8]) -> Vec<u8> {
    [bytes, &[0; 3][..bytes.len().wrapping_neg() % 4]].concat()
}

/// One option, and the end of the options.
fn only_option(code: u16, value: &[u8]) -> Vec<u8> {
    [&code.to_le_bytes()[..], &(value.len() as u16).to_le_bytes(), &padded(value), &[0; 4]].concat()
}

fn block(kind: u32, words: &[u32], rest: &[u8]) -> Vec<u8> {
    let length = (12 + 4 * words.len() + rest.len()) as u32;
    let head = [kind, length].into_iter().chain(words.iter().copied()).flat_map(u32::to_le_bytes);
    head.chain(rest.iter().copied()).chain(length.to_le_bytes()).collect()
}

pub(crate) fn header(interfaces: &[(LinkType, &str)]) -> Vec<u8> {
    let (version, unknown_length) = (1, u32::MAX);
    let mut bytes = block(SECTION, &[BYTE_ORDER, version, unknown_length, unknown_length], &[]);
    for &(link, name) in interfaces {
        bytes.extend(block(INTERFACE, &[link as u32, 0], &only_option(INTERFACE_NAME, name.as_bytes())));
    }
    bytes
}

impl Packet {
    pub fn encode(&self) -> Vec<u8> {
        let (time, length) = (self.time.as_micros() as u64, self.bytes.len() as u32);
        let direction = only_option(PACKET_FLAGS, &(1 + u32::from(self.is_outgoing)).to_le_bytes());
        let words = [self.interface as u32, (time >> 32) as u32, time as u32, length, length];
        block(PACKET, &words, &[padded(&self.bytes), direction].concat())
    }
}
