//! The interface that the station lives on, and its ports.

use std::io;
use std::net::UdpSocket;
use std::os::fd::AsRawFd;

use nix::sys::socket::{SockaddrStorage, getsockname};
use pnet_base::MacAddr;
use socket2::Socket;
use tracing::{info, warn};

use super::lldp_watch::LldpWatch;
use super::netlink::{self, Interface};
use super::sockets::Sockets;
use super::{Error, address, bridge, link, sockets};
use crate::device::ports::{Link, Links, MAX_PORTS};
use crate::wire::dcp::IpSuite;
use crate::wire::port::Boundaries;

/// The PROFINET interface and its ports, as they were found.
pub(super) struct Site {
    pub interface: Interface,
    pub ports: Vec<Interface>,
}

impl Site {
    pub fn find(name: &str) -> Result<Self, Error> {
        let interface = sockets::find_interface(name)?;
        Ok(Self { ports: bridge::ports_of(&interface)?, interface })
    }

    pub fn open_sockets(&self) -> Result<Sockets, Error> {
        Sockets::open(&self.interface, &self.ports)
    }

    pub fn port_macs(&self) -> Vec<MacAddr> {
        self.ports.iter().map(|port| port.mac).collect()
    }

    fn all(&self) -> impl Iterator<Item = &Interface> {
        self.ports.iter().chain([&self.interface])
    }

    fn is_same(&self, other: &Self) -> bool {
        let identity = |interface: &Interface| (interface.index, interface.mac);
        self.all().map(identity).eq(other.all().map(identity))
    }
}

pub(super) struct Attachment {
    pub site: Site,
    pub host_owns_address: bool,
    /// They receive nothing. The kernel unbinds them if an interface goes, even if it returns with the same index.
    witnesses: Vec<Socket>,
    /// The station's.
    pub address: IpSuite,
    /// As the log last told.
    has_link: [bool; MAX_PORTS],
    lldp_watches: Vec<LldpWatch>,
    /// For questions to the drivers.
    socket: UdpSocket,
    /// It keeps a fault that repeats out of the log.
    is_fighting: bool,
}

impl Attachment {
    /// Brings the interface up with `address`, unless the host owns that.
    pub fn new(site: Site, host_owns_address: bool, address: IpSuite) -> Result<Self, Error> {
        let Site { interface, ports } = &site;
        let name = &interface.name;
        let refused = |error: io::Error| match error.kind() {
            io::ErrorKind::PermissionDenied => Error::missing_capability(
                format_args!("setting the address of {name} (which --keep-address leaves to the host)"),
                "CAP_NET_ADMIN",
            ),
            _ => Error::new(format_args!("cannot set up {name}: {error}"), "check it with `ip address`"),
        };
        let lldp_watches = ports.iter().map(LldpWatch::open).collect::<io::Result<_>>().map_err(refused)?;
        let witness = |interface| sockets::packet_socket(interface, 0, None, None);
        let witnesses = site.all().map(witness).collect::<io::Result<_>>().map_err(refused)?;
        let socket = sockets::udp_socket(interface, 0).map_err(Error::resources)?;
        let address = if host_owns_address {
            address::of_host(interface).map_err(refused)?
        } else {
            site.all().try_for_each(|interface| netlink::set_up(interface.index, true)).map_err(refused)?;
            address::apply(interface, address).map_err(refused)?;
            address
        };
        let attachment = Self {
            site,
            witnesses,
            host_owns_address,
            address,
            has_link: [true; _],
            lldp_watches,
            socket,
            is_fighting: false,
        };
        // A process that was killed may have left some.
        let _ = attachment.apply_boundaries(&Default::default());
        Ok(attachment)
    }

    /// Whether the sockets that were opened on it still serve. A bridge that gets a third port is left as it is.
    pub fn is_intact(&self) -> bool {
        let is_bound = |socket: &Socket| {
            getsockname::<SockaddrStorage>(socket.as_raw_fd())
                .is_ok_and(|address| address.as_link_addr().is_some_and(|link| link.ifindex() as libc::c_int > 0))
        };
        self.witnesses.iter().all(is_bound)
            && Site::find(&self.site.interface.name).ok().is_none_or(|site| site.is_same(&self.site))
    }

    pub fn set_address(&mut self, suite: IpSuite) -> bool {
        self.address = suite;
        address::apply(&self.site.interface, suite)
            .inspect_err(|error| warn!("cannot give {} the address {suite}: {error}", self.site.interface.name))
            .is_ok()
    }

    /// With one port, nothing is forwarded that a boundary could stop.
    pub fn apply_boundaries(&self, boundaries: &[Boundaries; MAX_PORTS]) -> io::Result<()> {
        if self.site.ports.len() > 1 {
            bridge::apply_boundaries(&self.site.interface, &self.site.ports, boundaries)
        } else {
            Ok(())
        }
    }

    fn link_of(&self, interface: &Interface) -> io::Result<Link> {
        Ok(netlink::interface(&interface.name)?
            .map(|interface| link::read(&self.socket, &interface))
            .unwrap_or_default())
    }

    /// Reads the links, and logs what has changed about them.
    pub fn links(&mut self) -> io::Result<Links> {
        let mut links = Links { interface: self.link_of(&self.site.interface)?, ..Links::default() };
        for (index, port) in self.site.ports.iter().enumerate() {
            let link = if port.index == self.site.interface.index { links.interface } else { self.link_of(port)? };
            match (std::mem::replace(&mut self.has_link[index], link.is_up), link.is_up) {
                (true, false) => warn!("{} has no link; check the cable", port.name),
                (false, true) => info!("{} has a link", port.name),
                _ => {}
            }
            links.ports[index] = link;
        }
        Ok(links)
    }

    pub fn watch_lldp(&mut self, is_connected: bool) {
        self.lldp_watches.iter_mut().for_each(|watch| watch.check(self.site.interface.mac, is_connected));
    }

    /// Restores our address if it was removed. Returns the host's address if that counts and has changed.
    pub fn check_address(&mut self) -> Option<IpSuite> {
        let name = &self.site.interface.name;
        if self.host_owns_address {
            let address = address::of_host(&self.site.interface).ok().filter(|&address| address != self.address)?;
            info!("the host has set the address of {name} to {address}");
            self.address = address;
            return Some(address);
        }
        let was_removed = address::apply(&self.site.interface, self.address).unwrap_or(false);
        if !std::mem::replace(&mut self.is_fighting, was_removed) && was_removed {
            warn!(
                "something removed the address {} from {name}, and it is back now; keep NetworkManager and dhcpcd off this interface",
                self.address
            );
        }
        None
    }
}

/// The host is left as it was found. Each step fails if the interface is gone, and then there is nothing to undo.
impl Drop for Attachment {
    fn drop(&mut self) {
        let _ = self.apply_boundaries(&Default::default());
        if !self.host_owns_address {
            let _ = address::apply(&self.site.interface, IpSuite::UNSET);
        }
    }
}
