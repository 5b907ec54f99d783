//! Joins guests to the bus: each sees every frame but its own, and may send.

use std::collections::HashMap;
use std::io;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tokio::sync::mpsc;
use tracing::warn;

use crate::can::Frame;
use crate::gateway::{Guest, Sender, Traced};
use crate::host::mailbox::Mailbox;

/// About half a second of a full bus at 1 Mbit/s.
const TRACE_LIMIT: usize = 4096;
const ROOM_POLL: Duration = Duration::from_millis(1);

/// The real-time thread's end.
pub(crate) struct GuestLink {
    pub frames: Mailbox<(Guest, Frame)>,
    trace: Mailbox<Traced>,
    has_audience: Arc<AtomicBool>,
}

impl GuestLink {
    pub const FRAME_LIMIT: usize = 256;

    /// Costs nothing while nobody listens.
    pub fn show(&self, traced: Traced) {
        if self.has_audience.load(Ordering::Relaxed) {
            self.trace.post(traced);
        }
    }
}

struct Listener {
    frames: mpsc::Sender<Traced>,
    name: String,
    missed: u64,
}

pub(crate) struct Hub {
    frames: Mailbox<(Guest, Frame)>,
    trace: Mailbox<Traced>,
    has_audience: Arc<AtomicBool>,
    listeners: Mutex<HashMap<u32, Listener>>,
    guests: AtomicU32,
}

impl Hub {
    /// Must be called on tokio, where a task then hands out the frames.
    pub fn start() -> io::Result<(Arc<Self>, GuestLink)> {
        let link = GuestLink {
            frames: Mailbox::new(GuestLink::FRAME_LIMIT)?,
            trace: Mailbox::new(TRACE_LIMIT)?,
            has_audience: Arc::default(),
        };
        let hub = Arc::new(Self {
            frames: link.frames.clone(),
            trace: link.trace.clone(),
            has_audience: link.has_audience.clone(),
            listeners: Mutex::default(),
            guests: AtomicU32::new(0),
        });
        let (trace, distributor) = (link.trace.clone().into_async()?, hub.clone());
        tokio::spawn(async move {
            while let Ok(traced) = trace.take().await {
                distributor.distribute(traced);
            }
        });
        Ok((hub, link))
    }

    fn listeners(&self) -> MutexGuard<'_, HashMap<u32, Listener>> {
        self.listeners.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A guest that is too slow loses its own frames, and delays no one.
    fn distribute(&self, traced: Traced) {
        for (_, listener) in
            self.listeners().iter_mut().filter(|(guest, _)| traced.sender != Sender::Guest(Guest(**guest)))
        {
            if listener.frames.try_send(traced).is_err() {
                listener.missed += 1;
                if listener.missed == 1 {
                    warn!("{} does not keep up, and misses frames", listener.name);
                }
            }
        }
    }

    /// `name` stands for the guest in the log.
    pub fn join(self: &Arc<Self>, name: String) -> Seat {
        Seat { hub: self.clone(), guest: Guest(self.guests.fetch_add(1, Ordering::Relaxed)), name }
    }

    /// Lets the last frames, such as the static ones of a disconnect, reach the guests.
    pub async fn finish(&self) {
        const LAST_CHANCE: Duration = Duration::from_millis(250);
        if !self.listeners().is_empty() {
            tokio::time::sleep(LAST_CHANCE).await;
        }
        if let count @ 1.. = self.trace.dropped() {
            warn!("all served clients missed {count} frames, because the host was too slow");
        }
    }
}

/// One guest's place on the bus.
pub(crate) struct Seat {
    hub: Arc<Hub>,
    guest: Guest,
    name: String,
}

impl Seat {
    /// The frames of all other nodes, from now on.
    pub fn listen(&self) -> mpsc::Receiver<Traced> {
        self.stop_listening();
        let (frames, receiver) = mpsc::channel(TRACE_LIMIT);
        self.hub.listeners().insert(self.guest.0, Listener { frames, name: self.name.clone(), missed: 0 });
        self.hub.has_audience.store(true, Ordering::Relaxed);
        receiver
    }

    pub fn stop_listening(&self) {
        let mut listeners = self.hub.listeners();
        if let Some(Listener { name, missed: missed @ 1.., .. }) = listeners.remove(&self.guest.0) {
            warn!("{name} has missed {missed} frames");
        }
        self.hub.has_audience.store(!listeners.is_empty(), Ordering::Relaxed);
    }

    /// Waits while the bus is behind, as a node on a wire would.
    pub async fn send(&self, frame: Frame) {
        while self.hub.frames.try_post((self.guest, frame)).is_err() {
            tokio::time::sleep(ROOM_POLL).await;
        }
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        self.stop_listening();
    }
}
