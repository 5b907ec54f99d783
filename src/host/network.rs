//! What a device or a controller sends on and receives from: sockets, or a link in memory.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::os::fd::{AsFd, BorrowedFd};

use pnet_base::MacAddr;

use super::mailbox::Mailbox;

use crate::device::outbox::Route;
use crate::wire::rpc;

/// The source that carries the peer's cyclic data and alarms.
pub(super) const CYCLIC_SOURCE: usize = 0;

pub(crate) enum Packet<'a> {
    Frame { port: usize, bytes: &'a [u8] },
    Datagram { peer: SocketAddrV4, bytes: &'a [u8] },
}

pub(crate) trait Network: Send {
    /// What to wait for, counted from 0.
    fn source(&self, index: usize) -> Option<BorrowedFd<'_>>;

    /// Passes on what waits in [`CYCLIC_SOURCE`], or one packet of another source.
    fn receive(&mut self, source: usize, handle: &mut dyn FnMut(Packet));

    /// Tells whose frames belong into [`CYCLIC_SOURCE`].
    fn set_peer(&mut self, _peer: Option<MacAddr>) {}

    /// Datagrams leave from `source`, if it is set. What cannot be sent is counted.
    fn send(&mut self, route: Route, source: Ipv4Addr, bytes: &[u8]);

    /// Packets that could not be sent, or were lost before they could be received.
    fn dropped(&self) -> u64;
}

/// One end of a cable that stays inside the process.
pub(crate) struct MemoryLink {
    /// A datagram comes with its sender.
    incoming: Mailbox<(Option<SocketAddrV4>, Vec<u8>)>,
    outgoing: Mailbox<(Option<SocketAddrV4>, Vec<u8>)>,
}

impl MemoryLink {
    const QUEUE_LIMIT: usize = 256;

    pub fn pair() -> io::Result<[Self; 2]> {
        let (there, back) = (Mailbox::new(Self::QUEUE_LIMIT)?, Mailbox::new(Self::QUEUE_LIMIT)?);
        Ok([Self { incoming: there.clone(), outgoing: back.clone() }, Self { incoming: back, outgoing: there }])
    }
}

impl Network for MemoryLink {
    fn source(&self, index: usize) -> Option<BorrowedFd<'_>> {
        (index == CYCLIC_SOURCE).then(|| self.incoming.as_fd())
    }

    fn receive(&mut self, _source: usize, handle: &mut dyn FnMut(Packet)) {
        self.incoming.acknowledge();
        while let Some((peer, bytes)) = self.incoming.take() {
            handle(
                peer.map_or(Packet::Frame { port: 0, bytes: &bytes }, |peer| Packet::Datagram { peer, bytes: &bytes }),
            );
        }
    }

    fn send(&mut self, route: Route, source: Ipv4Addr, bytes: &[u8]) {
        let sender = matches!(route, Route::Answer(_) | Route::Call(_)).then_some(SocketAddrV4::new(source, rpc::PORT));
        self.outgoing.post((sender, bytes.to_vec()));
    }

    fn dropped(&self) -> u64 {
        self.outgoing.dropped()
    }
}
