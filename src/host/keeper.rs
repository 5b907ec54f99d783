//! The thread that does the station's slow work: the disk, the address and the links.

use std::io;
use std::time::Duration;

use tracing::warn;

use super::attachment::Attachment;
use super::device_thread::Command;
use super::mailbox::Mailbox;
use super::storage::Storage;
use crate::device::ports::{Links, MAX_PORTS};
use crate::device::station::{Change, Stored};
use crate::wire::dcp::IpSuite;
use crate::wire::port::Boundaries;

const CHECK_INTERVAL: Duration = Duration::from_millis(250);

pub(super) enum Job {
    Change(Box<Change>),
    Boundaries([Boundaries; MAX_PORTS]),
    Finish,
}

/// Without an interface or a state folder, that part of a change takes no work.
#[derive(Default)]
pub(super) struct Keeper {
    pub attachment: Option<Attachment>,
    pub storage: Option<Storage>,
}

impl Keeper {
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
                            "the bridge does not take the ports' boundaries: {error}; they need Linux 5.17, CAP_NET_ADMIN and multicast snooping"
                        );
                    }
                }
                None => {
                    // If these find no room, the next ones will.
                    let _ = self.links().map(|links| commands.try_post(Command::Links(links)));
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
