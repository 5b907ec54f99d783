//! What a core has to send. Buffers are used again, so a steady cycle allocates nothing.

use std::collections::VecDeque;
use std::net::SocketAddrV4;

use crate::wire::ethernet;

/// Packets that may wait for the host. It takes all of them after each input.
const LIMIT: usize = 256;
const BUFFER_SIZE: usize = 1536;

/// Where a packet goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Route {
    /// An Ethernet frame on the PROFINET interface.
    Interface,
    /// An Ethernet frame on one port of it, counted from 0.
    Port(usize),
    /// A datagram from the RPC port.
    Answer(SocketAddrV4),
    /// A datagram from the port for our own calls.
    Call(SocketAddrV4),
}

#[derive(Default)]
pub(crate) struct Outbox {
    waiting: VecDeque<(Route, Vec<u8>)>,
    spare: Vec<Vec<u8>>,
    pub dropped: u64,
}

impl Outbox {
    pub fn push(&mut self, route: Route, emit: impl FnOnce(&mut Vec<u8>)) {
        if self.waiting.len() == LIMIT {
            self.dropped += 1;
            return;
        }
        let mut buffer = self.spare.pop().unwrap_or_else(|| Vec::with_capacity(BUFFER_SIZE));
        buffer.clear();
        emit(&mut buffer);
        self.waiting.push_back((route, buffer));
    }

    pub fn push_frame(&mut self, header: ethernet::Header, payload: impl FnOnce(&mut Vec<u8>)) {
        self.push(Route::Interface, |out| header.emit(out, payload));
    }

    pub fn pop(&mut self) -> Option<(Route, &[u8])> {
        let (route, buffer) = self.waiting.pop_front()?;
        self.spare.push(buffer);
        Some((route, self.spare.last()?))
    }
}
