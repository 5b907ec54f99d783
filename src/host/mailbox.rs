//! A bounded queue between threads, which allocates nothing.
//!
//! Each end has a lock of its own, and the real-time thread is alone at its end. So it never waits
//! for another thread. A queue for many posters would make it spin until one that it has preempted goes on.

use std::io;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::eventfd::{EfdFlags, EventFd};
use rtrb::{Consumer, Producer, PushError, RingBuffer};
use tokio::io::unix::AsyncFd;

use super::sys;

struct Inner<T> {
    producer: Mutex<Producer<T>>,
    consumer: Mutex<Consumer<T>>,
    bell: EventFd,
    /// The bell has been rung and not heard, so it need not be rung again.
    is_ringing: AtomicBool,
    dropped: AtomicU64,
}

fn lock<T>(end: &Mutex<T>) -> MutexGuard<'_, T> {
    end.lock().unwrap_or_else(PoisonError::into_inner)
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
        let (producer, consumer) = RingBuffer::new(limit);
        Ok(Self(Arc::new(Inner {
            producer: producer.into(),
            consumer: consumer.into(),
            bell,
            is_ringing: AtomicBool::new(false),
            dropped: AtomicU64::new(0),
        })))
    }

    /// Hands the item back if the queue is full.
    pub fn try_post(&self, item: T) -> Result<(), T> {
        lock(&self.0.producer).push(item).map_err(|PushError::Full(item)| item)?;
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

    /// For a poster.
    pub fn is_empty(&self) -> bool {
        let producer = lock(&self.0.producer);
        producer.slots() == producer.buffer().capacity()
    }

    pub fn dropped(&self) -> u64 {
        self.0.dropped.load(Ordering::Relaxed)
    }

    pub fn take(&self) -> Option<T> {
        lock(&self.0.consumer).pop().ok()
    }

    /// Silences the bell. The taker does so when it wakes, before it takes.
    pub fn acknowledge(&self) {
        let _ = self.0.bell.read();
        // Reading it too makes the items of a poster that did not ring visible.
        self.0.is_ringing.swap(false, Ordering::SeqCst);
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
