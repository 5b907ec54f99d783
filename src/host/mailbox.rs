//! A bounded queue between threads. Posting never blocks, locks or allocates.

use std::io;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use crossbeam_queue::ArrayQueue;
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::eventfd::{EfdFlags, EventFd};
use tokio::io::unix::AsyncFd;

use super::sys;

struct Inner<T> {
    queue: ArrayQueue<T>,
    bell: EventFd,
    /// The bell has been rung and not heard, so it need not be rung again.
    is_ringing: AtomicBool,
    dropped: AtomicU64,
}

/// Any number of clones post, and one takes.
pub(crate) struct Mailbox<T>(Arc<Inner<T>>);

impl<T> Clone for Mailbox<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Mailbox<T> {
    pub fn new(limit: usize) -> io::Result<Self> {
        let bell = EventFd::from_flags(EfdFlags::EFD_NONBLOCK | EfdFlags::EFD_CLOEXEC)?;
        Ok(Self(Arc::new(Inner {
            queue: ArrayQueue::new(limit),
            bell,
            is_ringing: AtomicBool::new(false),
            dropped: AtomicU64::new(0),
        })))
    }

    /// Hands the item back if the queue is full.
    pub fn try_post(&self, item: T) -> Result<(), T> {
        self.0.queue.push(item)?;
        if !self.0.is_ringing.swap(true, Ordering::SeqCst) {
            // It fails only if the counter is full, and then the bell rings already.
            let _ = self.0.bell.write(1);
        }
        Ok(())
    }

    /// Drops the item, and counts it, if the queue is full.
    pub fn post(&self, item: T) {
        if self.try_post(item).is_err() {
            self.0.dropped.fetch_add(1, Ordering::Relaxed);
        }
    }

    /// Waits for room. It is for threads that may block, and items that must arrive.
    pub fn post_waiting(&self, mut item: T) {
        while let Err(back) = self.try_post(item) {
            if Arc::strong_count(&self.0) == 1 {
                return;
            }
            item = back;
            std::thread::sleep(Duration::from_millis(1));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.queue.is_empty()
    }

    pub fn dropped(&self) -> u64 {
        self.0.dropped.load(Ordering::Relaxed)
    }

    pub fn take(&self) -> Option<T> {
        self.0.queue.pop()
    }

    /// Silences the bell. The taker does so when it wakes, before it takes.
    pub fn acknowledge(&self) {
        let _ = self.0.bell.read();
        self.0.is_ringing.store(false, Ordering::SeqCst);
    }

    /// Blocks until there is an item, for at most `patience`.
    pub fn take_within(&self, patience: Duration) -> Option<T> {
        self.acknowledge();
        self.take().or_else(|| {
            let _ = poll(
                &mut [PollFd::new(self.as_fd(), PollFlags::POLLIN)],
                PollTimeout::try_from(patience).unwrap_or(PollTimeout::MAX),
            );
            self.take()
        })
    }

    /// For a taker that runs on tokio.
    pub fn into_async(self) -> io::Result<AsyncMailbox<T>> {
        Ok(AsyncMailbox { bell: sys::watch_readable(self.as_fd().try_clone_to_owned()?)?, mailbox: self })
    }
}

/// It is readable while the bell rings.
impl<T> AsFd for Mailbox<T> {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.0.bell.as_fd()
    }
}

pub(crate) struct AsyncMailbox<T> {
    mailbox: Mailbox<T>,
    bell: AsyncFd<OwnedFd>,
}

impl<T> AsyncMailbox<T> {
    /// Waits for an item. Dropping the future loses none.
    pub async fn take(&self) -> io::Result<T> {
        loop {
            // Other tasks get their turn even while items keep coming.
            tokio::task::consume_budget().await;
            if let Some(item) = self.mailbox.take() {
                return Ok(item);
            }
            self.bell.readable().await?.clear_ready();
            self.mailbox.acknowledge();
        }
    }
}
