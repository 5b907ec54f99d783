//! A private network for a device and a controller, which no frame leaves.

use std::fs::{self, File};
use std::io;
use std::net::Ipv4Addr;
use std::os::fd::AsFd;
use std::sync::Arc;

use nix::sched::{CloneFlags, setns, unshare};
use nix::unistd::{getegid, geteuid};
use pnet_base::MacAddr;

use super::netlink::{self, Address};
use super::network::{MemoryLink, Network};
use super::service::Service;
use super::sockets::{Sockets, find_interface};
use super::{Options, clock};
use crate::device::{Catalogue, Config};

const DEVICE_INTERFACE: &str = "pn-device";
const CONTROLLER_INTERFACE: &str = "pn-plc";

pub(crate) struct TestBench {
    pub device: Service,
    pub controller_mac: MacAddr,
    pub controller_network: Box<dyn Network>,
}

/// Moves the calling thread into a new network namespace, by way of a user namespace if it lacks the right.
fn enter_network_namespace() -> io::Result<()> {
    if unshare(CloneFlags::CLONE_NEWNET).is_ok() {
        return Ok(());
    }
    let (user, group) = (geteuid(), getegid());
    unshare(CloneFlags::CLONE_NEWUSER | CloneFlags::CLONE_NEWNET)?;
    fs::write("/proc/self/setgroups", "deny")?;
    fs::write("/proc/self/uid_map", format!("{user} {user} 1"))?;
    fs::write("/proc/self/gid_map", format!("{group} {group} 1"))
}

impl TestBench {
    pub const CONTROLLER_ADDRESS: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
    pub const DEVICE_ADDRESS: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 2);
    pub const PREFIX_LENGTH: u8 = 24;

    /// Raw sockets on a veth pair between two new namespaces. The process must still have one
    /// thread, and that stays in the device's namespace.
    pub fn in_namespaces(catalogue: Arc<Catalogue>) -> io::Result<Self> {
        enter_network_namespace()?;
        let device_namespace = File::open("/proc/thread-self/ns/net")?;
        unshare(CloneFlags::CLONE_NEWNET)?;
        netlink::add_veth(CONTROLLER_INTERFACE, DEVICE_INTERFACE, device_namespace.as_fd())?;
        let interface = find_interface(CONTROLLER_INTERFACE).map_err(io::Error::other)?;
        let address = Address {
            address: Self::CONTROLLER_ADDRESS,
            prefix_length: Self::PREFIX_LENGTH,
            label: interface.name.clone(),
        };
        netlink::add_address(interface.index, &address)?;
        netlink::set_up(interface.index, true)?;
        // The sockets keep their namespace alive.
        let controller_network =
            Box::new(Sockets::open(&interface, std::slice::from_ref(&interface)).map_err(io::Error::other)?);
        setns(device_namespace, CloneFlags::CLONE_NEWNET)?;
        let options = Options { real_time: None, ..Options::new(DEVICE_INTERFACE).without_snmp() };
        let device = Service::open(&options, catalogue).map_err(io::Error::other)?;
        Ok(Self { device, controller_mac: interface.mac, controller_network })
    }

    pub fn in_memory(catalogue: Arc<Catalogue>) -> io::Result<Self> {
        let [device_end, controller_end] = MemoryLink::pair()?;
        let (mac, controller_mac) = (MacAddr(2, 0, 0, 0, 0, 2), MacAddr(2, 0, 0, 0, 0, 1));
        let config =
            Config { catalogue, mac, ports: vec![mac], boot_time: clock::boot_time(), host_owns_address: false };
        let device = Service::detached(config, Box::new(device_end));
        Ok(Self { device, controller_mac, controller_network: Box::new(controller_end) })
    }
}
