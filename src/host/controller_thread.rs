//! Runs a controller and a PLC program on a network.

use std::io;
use std::net::Ipv4Addr;
use std::ops::ControlFlow;

use pnet_base::MacAddr;

use super::intake::Intake;
use super::network::{Network, Packet};
use super::poller::Poller;
use super::sockets::{Sockets, find_working_interface};
use super::{Error, clock, netlink};
use crate::controller::Controller;
use crate::time::Instant;
use crate::wire::dcp::IpSuite;

/// A controller's place on a real interface.
pub(crate) struct Outlet {
    pub network: Box<dyn Network>,
    pub mac: MacAddr,
    pub address: Ipv4Addr,
}

impl Outlet {
    /// The host must have an address of its own in the device's subnet.
    pub fn beside(name: &str, device: IpSuite) -> Result<Self, Error> {
        let interface = find_working_interface(name)?;
        let subnet = |address: Ipv4Addr| address & device.netmask;
        let mut addresses =
            netlink::addresses(interface.index).map_err(Error::resources)?.into_iter().map(|own| own.address);
        let address =
            addresses.find(|&own| own != device.address && subnet(own) == subnet(device.address)).ok_or_else(|| {
                let first = subnet(device.address).to_bits() + 1;
                let free = Ipv4Addr::from_bits(first + u32::from(first == device.address.to_bits()));
                Error::new(
                    format_args!("{name} has no address of its own in the subnet of {device}"),
                    format_args!(
                        "give it a free one, as with `sudo ip address add {free}/{} dev {name}`",
                        device.prefix_length()
                    ),
                )
            })?;
        Ok(Self { network: Box::new(Sockets::open(&interface, &[])?), mac: interface.mac, address })
    }
}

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
