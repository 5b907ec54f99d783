//! How other threads ask the real-time thread.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::oneshot;

use super::device_thread::Command;
use super::mailbox::Mailbox;
use crate::device::changes::LocalChange;
use crate::device::event::SetRefusal;
use crate::device::snapshot::RackSnapshot;
use crate::monitor::Snapshot;
use crate::monitor::status::Status;

/// Enough for a slow disk.
const PATIENCE: Duration = Duration::from_secs(5);

/// Gives the losses of a part that runs beside the device.
pub(crate) type Counter = Box<dyn Fn() -> Vec<(&'static str, u64)> + Send + Sync>;

#[derive(Clone)]
pub(crate) struct Handle {
    pub(super) commands: Mailbox<Command>,
    pub(super) counters: Arc<[Counter]>,
}

impl Handle {
    /// There is no answer from a device that is shutting down.
    async fn ask<T>(&self, command: impl FnOnce(oneshot::Sender<T>) -> Command) -> Option<T> {
        let (sender, answer) = oneshot::channel();
        self.commands.try_post(command(sender)).ok()?;
        tokio::time::timeout(PATIENCE, answer).await.ok()?.ok()
    }

    pub async fn snapshot(&self) -> Option<Snapshot> {
        self.ask(|answer| Command::Snapshot(None, answer)).await
    }

    pub async fn status(&self) -> Option<Status> {
        let mut status =
            Status::from(&self.ask(|answer| Command::Snapshot(Some(RackSnapshot::with_room()), answer)).await?);
        let counts = self.counters.iter().flat_map(|counter| counter());
        status.losses.served.extend(counts.map(|(cause, count)| (cause.into(), count)));
        Some(status)
    }

    /// Returns when the change is applied and stored.
    pub async fn change(&self, change: LocalChange) -> Result<(), SetRefusal> {
        self.ask(|answer| Command::Change(change, answer)).await.unwrap_or(Err(SetRefusal::Busy))
    }
}
