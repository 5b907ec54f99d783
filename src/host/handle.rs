//! How other threads ask the real-time thread.

use std::time::Duration;

use tokio::sync::oneshot;

use super::device_thread::Command;
use super::mailbox::Mailbox;
use crate::device::changes::LocalChange;
use crate::device::event::SetRefusal;
use crate::monitor::Snapshot;

/// Enough for a slow disk.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone)]
pub(super) struct Handle(pub Mailbox<Command>);

impl Handle {
    /// There is no answer from a device that is shutting down.
    async fn ask<T>(&self, command: impl FnOnce(oneshot::Sender<T>) -> Command) -> Option<T> {
        let (sender, answer) = oneshot::channel();
        self.0.try_post(command(sender)).ok()?;
        tokio::time::timeout(PATIENCE, answer).await.ok()?.ok()
    }

    pub async fn snapshot(&self) -> Option<Snapshot> {
        self.ask(Command::Snapshot).await
    }

    /// Returns when the change is applied and stored.
    pub async fn change(&self, change: LocalChange) -> Result<(), SetRefusal> {
        self.ask(|answer| Command::Change(change, answer)).await.unwrap_or(Err(SetRefusal::Busy))
    }
}
