//! Splitting a message into fragments, and joining them again.

use std::collections::BTreeMap;

use crate::device::outbox::{Outbox, Route};
use crate::wire::rpc::{Flags, Header, Kind};

/// Fragments that may wait for an earlier one. The sender repeats any beyond these.
const EARLY_LIMIT: usize = 256;

/// A message on its way out. Each fragment waits for the acknowledgement of the one before.
pub(super) struct Outgoing {
    header: Header,
    body: Vec<u8>,
    fragment_size: usize,
    current: usize,
}

impl Outgoing {
    pub fn new(header: Header, body: Vec<u8>, fragment_size: usize) -> Self {
        Self { header, body, fragment_size, current: 0 }
    }

    pub fn header(&self) -> &Header {
        &self.header
    }

    fn last(&self) -> usize {
        self.body.len().saturating_sub(1) / self.fragment_size
    }

    /// Whether fragments are left after the current one.
    pub fn awaits_acknowledgement(&self) -> bool {
        self.current < self.last()
    }

    /// Sends the current fragment, for the first time or again.
    pub fn send(&mut self, route: Route, outbox: &mut Outbox) {
        let mut header = Header { fragment: self.current as u16, ..self.header };
        header.flags.set(Flags::FRAGMENT, self.last() > 0);
        if !self.awaits_acknowledgement() {
            header.flags |= Flags::LAST_FRAGMENT | Flags::NO_FRAGMENT_ACK;
        }
        let fragment = self.body.chunks(self.fragment_size).nth(self.current).unwrap_or_default();
        outbox.push(route, |out| header.emit(out, fragment));
        self.header.serial = self.header.serial.wrapping_add(1);
    }

    /// Takes a fragment acknowledgement, and returns whether there is a new fragment to send.
    pub fn acknowledge(&mut self, acknowledgement: &Header) -> bool {
        let advances = self.awaits_acknowledgement() && usize::from(acknowledgement.fragment) == self.current;
        self.current += usize::from(advances);
        advances
    }
}

/// The message is longer than its limit.
pub(super) struct TooLong;

/// A message on its way in.
#[derive(Default)]
pub(super) struct Incoming {
    body: Vec<u8>,
    /// The first fragment that `body` lacks.
    next: u32,
    early: BTreeMap<u32, Vec<u8>>,
    size: usize,
    last: Option<u32>,
}

impl Incoming {
    /// Takes a packet, and returns the message once it is whole.
    pub fn receive(&mut self, header: &Header, fragment: &[u8], limit: usize) -> Result<Option<Vec<u8>>, TooLong> {
        if !header.flags.contains(Flags::FRAGMENT) {
            return Ok(Some(fragment.to_vec()));
        }
        let number = u32::from(header.fragment);
        if header.flags.contains(Flags::LAST_FRAGMENT) {
            self.last = Some(number);
        }
        let fits = number == self.next || number > self.next && self.early.len() < EARLY_LIMIT;
        if fits && !self.early.contains_key(&number) {
            self.size += fragment.len();
            if self.size > limit {
                return Err(TooLong);
            }
            self.early.insert(number, fragment.to_vec());
        }
        while let Some(fragment) = self.early.remove(&self.next) {
            self.body.extend(fragment);
            if self.last == Some(self.next) {
                return Ok(Some(std::mem::take(self).body));
            }
            self.next += 1;
        }
        Ok(None)
    }

    /// Answers a packet that left the message unfinished: if it asks for it, or shows a gap.
    pub fn acknowledge(&self, packet: &Header, limit: usize, route: Route, outbox: &mut Outbox) {
        if !packet.flags.contains(Flags::NO_FRAGMENT_ACK) || packet.flags.contains(Flags::LAST_FRAGMENT) {
            self.report(packet, Kind::FRAGMENT_ACK, limit, route, outbox);
        }
    }

    /// Tells up to which fragment all have arrived. 0xFFFF stands for none.
    pub fn report(&self, packet: &Header, kind: Kind, limit: usize, route: Route, outbox: &mut Outbox) {
        let header = Header { fragment: (self.next as u16).wrapping_sub(1), ..packet.of_kind(kind) };
        outbox.push(route, |out| header.emit(out, &packet.fragment_ack_body(limit)));
    }
}
