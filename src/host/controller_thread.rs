//! Runs a controller and a PLC program on a network.

use std::io;
use std::net::Ipv4Addr;
use std::ops::ControlFlow;

use super::clock;
use super::intake::Intake;
use super::network::{Network, Packet};
use super::poller::Poller;
use crate::controller::Controller;
use crate::time::Instant;

/// `program` runs after every input and at least once per cycle. When it breaks off, the connection is released.
pub(crate) fn run_controller(
    mut controller: Controller,
    network: Box<dyn Network>,
    address: Ipv4Addr,
    mut program: impl FnMut(Instant, &mut Controller) -> ControlFlow<()>,
) -> io::Result<()> {
    let mut poller = Poller::new()?;
    let mut intake = Intake::open(network, &poller)?;
    while !controller.is_finished() {
        let ready = poller.wait(controller.next_deadline())?;
        let now = clock::now();
        let mut handle = |packet: Packet| match packet {
            Packet::Frame { bytes, .. } => controller.handle_frame(now, bytes),
            Packet::Datagram { peer, bytes } => controller.handle_datagram(now, peer, bytes),
        };
        intake.receive_cyclic(ready, &mut handle);
        intake.receive_others(ready, &mut handle);
        if program(now, &mut controller).is_break() {
            controller.release(now);
        }
        controller.handle_timeout(now);
        intake.network.set_peer(controller.device_mac());
        while let Some((route, bytes)) = controller.poll_transmit() {
            intake.network.send(route, address, bytes);
        }
    }
    Ok(())
}
