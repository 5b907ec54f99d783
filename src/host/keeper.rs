//! The thread that does the station's slow work: the disk, the address and the link.

use std::io;
use std::net::UdpSocket;
use std::time::Duration;

use tracing::{info, warn};

use super::device_thread::Command;
use super::mailbox::Mailbox;
use super::netlink::{self, Interface};
use super::storage::Storage;
use super::{Error, address, link, sockets};
use crate::device::ports::Link;
use crate::device::station::{Change, Station, Stored};
use crate::wire::dcp::IpSuite;

const CHECK_INTERVAL: Duration = Duration::from_millis(500);

pub(super) enum Job {
    Change(Change),
    Finish,
}

/// The interface that the station lives on.
struct Attachment {
    interface: Interface,
    host_owns_address: bool,
    /// The station's.
    address: IpSuite,
    link: Option<Link>,
    /// For questions to the driver.
    socket: UdpSocket,
    /// It keeps a fault that repeats out of the log.
    is_fighting: bool,
}

/// Without an interface or a state folder, that part of a change takes no work.
#[derive(Default)]
pub(crate) struct Keeper {
    attachment: Option<Attachment>,
    storage: Option<Storage>,
}

impl Keeper {
    /// Brings the interface up with the stored address, and returns the station as it then is.
    pub fn new(
        interface: Interface,
        host_owns_address: bool,
        storage: Option<Storage>,
    ) -> Result<(Self, Station), Error> {
        let mut station = Station::from(storage.as_ref().map_or_else(|| Ok(Stored::default()), Storage::load)?);
        let name = &interface.name;
        let refused = |error: io::Error| match error.kind() {
            io::ErrorKind::PermissionDenied => Error::missing_capability(
                format_args!("setting the address of {name} (which --keep-address leaves to the host)"),
                "CAP_NET_ADMIN",
            ),
            _ => Error::new(format_args!("cannot set up {name}: {error}"), "check it with `ip address`"),
        };
        if host_owns_address {
            station.address = address::of_host(&interface).map_err(refused)?;
        } else {
            netlink::set_up(interface.index, true).map_err(refused)?;
            address::apply(&interface, station.address).map_err(refused)?;
        }
        let socket = sockets::udp_socket(&interface, 0).map_err(Error::resources)?;
        let attachment = Attachment {
            interface,
            host_owns_address,
            address: station.address,
            link: None,
            socket,
            is_fighting: false,
        };
        Ok((Self { attachment: Some(attachment), storage }, station))
    }

    /// The links as they are now, for those that have changed.
    pub(super) fn changed_links(&mut self) -> Vec<(usize, Link)> {
        self.attachment.as_mut().and_then(Attachment::changed_link).map(|link| (0, link)).into_iter().collect()
    }

    pub(super) fn run(mut self, jobs: &Mailbox<Job>, commands: &Mailbox<Command>) {
        loop {
            match jobs.take_within(CHECK_INTERVAL) {
                Some(Job::Finish) => return,
                Some(Job::Change(change)) => commands.post_waiting(Command::ChangeDone(self.apply(&change))),
                None => {
                    self.changed_links()
                        .into_iter()
                        .for_each(|(port, link)| commands.post_waiting(Command::Link(port, link)));
                    if let Some(address) = self.attachment.as_mut().and_then(Attachment::check_address) {
                        commands.post_waiting(Command::HostAddress(address));
                    }
                }
            }
        }
    }

    /// Does all of a change or none of it.
    fn apply(&mut self, change: &Change) -> bool {
        let before = self.attachment.as_ref().map(|attachment| attachment.address);
        let is_applied = self.set_address(change.address) && self.save(change.store.as_ref());
        if !is_applied && change.address.is_some() {
            self.set_address(before);
        }
        is_applied
    }

    fn set_address(&mut self, suite: Option<IpSuite>) -> bool {
        let (Some(attachment), Some(suite)) = (&mut self.attachment, suite) else { return true };
        attachment.address = suite;
        address::apply(&attachment.interface, suite)
            .inspect_err(|error| warn!("cannot give {} the address {suite}: {error}", attachment.interface.name))
            .is_ok()
    }

    fn save(&self, stored: Option<&Stored>) -> bool {
        let (Some(storage), Some(stored)) = (&self.storage, stored) else { return true };
        let warn = |error: &io::Error| {
            warn!("cannot save to {:?}: {error}; check that the disk is writable and has room", storage.path())
        };
        storage.save(stored).inspect_err(warn).is_ok()
    }
}

impl Attachment {
    fn changed_link(&mut self) -> Option<Link> {
        let port = netlink::interface(&self.interface.name).ok()?;
        let link = port.map(|port| link::read(&self.socket, &port)).unwrap_or_default();
        let before = self.link.replace(link);
        match (before.is_none_or(|before| before.is_up), link.is_up) {
            (true, false) => warn!("{} has no link; check the cable", self.interface.name),
            (false, true) => info!("{} has a link", self.interface.name),
            _ => {}
        }
        (before != Some(link)).then_some(link)
    }

    /// Restores our address if it was removed. Returns the host's address if that counts and has changed.
    fn check_address(&mut self) -> Option<IpSuite> {
        let name = &self.interface.name;
        if self.host_owns_address {
            let address = address::of_host(&self.interface).ok().filter(|&address| address != self.address)?;
            info!("the host has set the address of {name} to {address}");
            self.address = address;
            return Some(address);
        }
        let was_removed = address::apply(&self.interface, self.address).unwrap_or(false);
        if !std::mem::replace(&mut self.is_fighting, was_removed) && was_removed {
            warn!(
                "something removed the address {} from {name}, and it is back now; keep NetworkManager and dhcpcd off this interface",
                self.address
            );
        }
        None
    }
}

/// The host is left as it was found.
impl Drop for Attachment {
    fn drop(&mut self) {
        if !self.host_owns_address {
            // It fails if the interface is gone, and then so is the address.
            let _ = address::apply(&self.interface, IpSuite::UNSET);
        }
    }
}
