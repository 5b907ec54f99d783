//! The thread that does the station's slow work: the disk, the address and the links.

use std::io;
use std::time::Duration;

use tokio::sync::watch;
use tracing::{info, warn};

use super::attachment::{Attachment, Site};
use super::device_thread::Command;
use super::mailbox::Mailbox;
use super::netlink::Interface;
use super::network::Network;
use super::storage::Storage;
use crate::device::ports::{Links, MAX_PORTS};
use crate::device::station::{Change, Stored};
use crate::wire::dcp::IpSuite;
use crate::wire::port::Boundaries;

const CHECK_INTERVAL: Duration = Duration::from_millis(250);

pub(super) enum Job {
    Change(Box<Change>),
    Boundaries([Boundaries; MAX_PORTS]),
    /// Whether a controller is connected from now on.
    Connected(bool),
    /// The sockets of an interface that is gone.
    Close(Box<dyn Network>),
    Finish,
}

/// An interface that is waited for.
struct Absence {
    name: String,
    host_owns_address: bool,
    address: IpSuite,
    /// Until then they hold the ports.
    are_sockets_closed: bool,
    /// Why the last attempt failed. It is logged when it changes.
    obstacle: Option<String>,
}

/// Without an interface or a state folder, that part of a change takes no work.
#[derive(Default)]
pub(super) struct Keeper {
    attachment: Option<Attachment>,
    absence: Option<Absence>,
    is_connected: bool,
    pub storage: Option<Storage>,
    /// For the tasks that have sockets on it.
    pub interface: watch::Sender<Option<Interface>>,
}

impl Keeper {
    pub fn new(attachment: Attachment, storage: Option<Storage>) -> Self {
        let interface = watch::Sender::new(Some(attachment.site.interface.clone()));
        Self { attachment: Some(attachment), absence: None, is_connected: false, storage, interface }
    }

    pub fn links(&mut self) -> Option<Links> {
        self.attachment.as_mut()?.links().ok()
    }

    pub fn run(mut self, jobs: &Mailbox<Job>, commands: &Mailbox<Command>) {
        loop {
            match jobs.take_within(CHECK_INTERVAL) {
                Some(Job::Finish) => return,
                Some(Job::Change(change)) => commands.post_waiting(Command::ChangeDone(self.apply(&change))),
                Some(Job::Boundaries(boundaries)) => {
                    if let Some(Err(error)) =
                        self.attachment.as_ref().map(|attachment| attachment.apply_boundaries(&boundaries))
                    {
                        warn!(
                            "the bridge does not take the ports' boundaries: {error}; they need CAP_NET_ADMIN, multicast snooping and a kernel with layer 2 multicast groups"
                        );
                    }
                }
                Some(Job::Connected(is_connected)) => {
                    self.is_connected = is_connected;
                    self.check(commands);
                }
                Some(Job::Close(network)) => {
                    drop(network);
                    self.absence.iter_mut().for_each(|absence| absence.are_sockets_closed = true);
                }
                None => self.check(commands),
            }
        }
    }

    fn check(&mut self, commands: &Mailbox<Command>) {
        if let Some(lost) = self.attachment.take_if(|attachment| !attachment.is_intact()) {
            let name = lost.site.interface.name.clone();
            warn!("{name} is gone, or has changed its MAC address or its ports; it is opened again when it is there");
            let (host_owns_address, address) = (lost.host_owns_address, lost.address);
            self.absence =
                Some(Absence { name, host_owns_address, address, are_sockets_closed: false, obstacle: None });
            self.interface.send_replace(None);
            commands.post_waiting(Command::Detach);
        }
        self.reattach(commands);
        self.attachment.iter_mut().for_each(|attachment| attachment.watch_lldp(self.is_connected));
        // If these find no room, the next ones will.
        let _ = self.links().map(|links| commands.try_post(Command::Links(links)));
        if let Some(address) = self.attachment.as_mut().and_then(Attachment::check_address) {
            commands.post_waiting(Command::HostAddress(address));
        }
    }

    fn reattach(&mut self, commands: &Mailbox<Command>) {
        let Some(absence) = self.absence.as_mut().filter(|absence| absence.are_sockets_closed) else { return };
        let Ok(site) = Site::find(&absence.name) else { return };
        let opened = site.open_sockets().and_then(|sockets| {
            Ok((Box::new(sockets), Attachment::new(site, absence.host_owns_address, absence.address)?))
        });
        match opened {
            Ok((network, attachment)) => {
                let site = &attachment.site;
                commands.post_waiting(Command::Attach { network, mac: site.interface.mac, ports: site.port_macs() });
                if attachment.host_owns_address {
                    commands.post_waiting(Command::HostAddress(attachment.address));
                }
                info!("{} is back, as {}", absence.name, site.interface.mac);
                self.interface.send_replace(Some(site.interface.clone()));
                (self.attachment, self.absence) = (Some(attachment), None);
            }
            Err(error) => {
                if absence.obstacle.replace(error.to_string()) != absence.obstacle {
                    warn!("{error}");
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
        if let (true, Some(absence), Some(address)) = (is_applied, &mut self.absence, change.address) {
            absence.address = address;
        }
        is_applied
    }

    fn set_address(&mut self, suite: Option<IpSuite>) -> bool {
        self.attachment.as_mut().zip(suite).is_none_or(|(attachment, suite)| attachment.set_address(suite))
    }

    fn save(&self, stored: Option<&Stored>) -> bool {
        let (Some(storage), Some(stored)) = (&self.storage, stored) else { return true };
        let warn = |error: &io::Error| {
            warn!("cannot save to {:?}: {error}; check that the disk is writable and has room", storage.path())
        };
        storage.save(stored).inspect_err(warn).is_ok()
    }
}
