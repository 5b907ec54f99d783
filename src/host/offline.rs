//! A device without an Ethernet interface, for a gateway that only serves its bus.

use std::net::Ipv4Addr;
use std::os::fd::BorrowedFd;
use std::sync::Arc;

use pnet_base::MacAddr;

use super::clock;
use super::network::{Network, Packet};
use super::service::Service;
use crate::device::outbox::Route;
use crate::device::{Catalogue, Config};

/// It carries nothing.
struct NoNetwork;

impl Network for NoNetwork {
    fn source(&self, _: usize) -> Option<BorrowedFd<'_>> {
        None
    }

    fn receive(&mut self, _: usize, _: &mut dyn FnMut(Packet)) {}

    fn send(&mut self, _: Route, _: Ipv4Addr, _: &[u8]) {}

    fn dropped(&self) -> u64 {
        0
    }
}

impl Service {
    /// It needs no capability and no state folder.
    pub fn offline(catalogue: Arc<Catalogue>) -> Self {
        let (mac, boot_time) = (MacAddr::zero(), clock::boot_time());
        let config = Config { catalogue, mac, ports: Vec::new(), boot_time, host_owns_address: true };
        Self::detached(config, Box::new(NoNetwork))
    }
}
