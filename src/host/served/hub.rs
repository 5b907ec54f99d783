//! Joins guests to the bus: each sees every frame but its own, and may send.

use std::collections::HashMap;
use std::io;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tokio::sync::{mpsc, watch};
use tracing::warn;

use crate::can::{BitRates, BusStatus, Frame, LinkFault};
use crate::converters::loss::Loss;
use crate::gateway::{Gateway, Guest, Sender, Traced};
use crate::host::can_side::HostPort;
use crate::host::mailbox::Mailbox;
use crate::time::Instant;

/// About half a second of a full bus at 1 Mbit/s.
const TRACE_LIMIT: usize = 4096;
/// Only the newest counts, and one that finds no room is posted in a later turn.
const NOTICE_LIMIT: usize = 256;
const ROOM_POLL: Duration = Duration::from_millis(1);
/// Longer than the gateway waits for an interface.
const RATE_PATIENCE: Duration = Duration::from_secs(5);
const RATE_IMPOSSIBLE: &str = "the CAN interface cannot run at it";

/// What a guest wants of the bus.
pub(crate) enum Order {
    Send(Guest, Frame),
    /// With a number by which the answer is known.
    SetRates(u32, Option<BitRates>),
}

/// What the real-time thread tells the guests, beside frames.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Notice {
    pub status: BusStatus,
    /// The number of the last [`Order::SetRates`], and why it was refused.
    rate_answer: (u32, Option<&'static str>),
}

/// The real-time thread's end.
pub(crate) struct GuestLink {
    pub frames: Mailbox<Order>,
    trace: Mailbox<Traced>,
    notices: Mailbox<Notice>,
    told: Notice,
    rate_answer: (u32, Option<&'static str>),
    has_audience: Arc<AtomicBool>,
}

impl GuestLink {
    pub const FRAME_LIMIT: usize = 256;

    pub fn obey(&mut self, now: Instant, order: Order, gateway: &mut Gateway, port: &dyn HostPort) {
        match order {
            Order::Send(guest, frame) => gateway.send_for_guest(guest, frame),
            Order::SetRates(number, Some(rates)) if port.refuses(rates) => {
                self.rate_answer = (number, Some(RATE_IMPOSSIBLE))
            }
            Order::SetRates(number, rates) => {
                self.rate_answer = (number, (!gateway.set_rates_for_guest(now, rates)).then_some("a PLC owns the bus"));
            }
        }
    }

    pub fn show_status(&mut self, status: BusStatus) {
        let notice = Notice { status, rate_answer: self.rate_answer };
        if notice != self.told && self.notices.try_post(notice).is_ok() {
            self.told = notice;
        }
    }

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
    hears_itself: bool,
}

pub(crate) struct Hub {
    frames: Mailbox<Order>,
    trace: Mailbox<Traced>,
    has_audience: Arc<AtomicBool>,
    listeners: Mutex<HashMap<u32, Listener>>,
    guests: AtomicU32,
    notice: watch::Sender<Notice>,
    /// Counts the orders for a bit rate, of which one is under way at a time.
    rate_orders: tokio::sync::Mutex<u32>,
    losses: [AtomicU64; Loss::ALL.len()],
}

impl Hub {
    /// Must be called on tokio, where a task then hands out the frames.
    pub fn start() -> io::Result<(Arc<Self>, GuestLink)> {
        let link = GuestLink {
            frames: Mailbox::new(GuestLink::FRAME_LIMIT)?,
            trace: Mailbox::new(TRACE_LIMIT)?,
            notices: Mailbox::new(NOTICE_LIMIT)?,
            told: Notice::default(),
            rate_answer: Default::default(),
            has_audience: Arc::default(),
        };
        let hub = Arc::new(Self {
            frames: link.frames.clone(),
            trace: link.trace.clone(),
            has_audience: link.has_audience.clone(),
            listeners: Mutex::default(),
            guests: AtomicU32::new(0),
            notice: watch::Sender::default(),
            rate_orders: Default::default(),
            losses: Default::default(),
        });
        let (trace, distributor) = (link.trace.clone().into_async()?, hub.clone());
        tokio::spawn(async move {
            while let Ok(traced) = trace.take().await {
                distributor.distribute(traced);
            }
        });
        let (notices, newest) = (link.notices.clone().into_async()?, hub.notice.clone());
        tokio::spawn(async move {
            while let Ok(notice) = notices.take().await {
                newest.send_replace(notice);
            }
        });
        Ok((hub, link))
    }

    /// What has been dropped since the start, by cause.
    pub fn counts(&self) -> Vec<(&'static str, u64)> {
        let count = |(loss, name): (Loss, _)| (name, self.losses[loss as usize].load(Ordering::Relaxed));
        std::iter::once(("frames-missed-by-all", self.trace.dropped())).chain(Loss::ALL.map(count)).collect()
    }

    pub(super) fn count(&self, loss: Loss, count: u64) {
        self.losses[loss as usize].fetch_add(count, Ordering::Relaxed);
    }

    async fn order(&self, mut order: Order) {
        while let Err(back) = self.frames.try_post(order) {
            order = back;
            tokio::time::sleep(ROOM_POLL).await;
        }
    }

    /// Returns how the bus is afterwards.
    async fn order_rates(&self, orders: &mut u32, rates: Option<BitRates>) -> Result<BusStatus, &'static str> {
        *orders = orders.wrapping_add(1);
        self.order(Order::SetRates(*orders, rates)).await;
        let mut notices = self.notice.subscribe();
        let answer = notices.wait_for(|notice| notice.rate_answer.0 == *orders && notice.status.is_settled);
        match tokio::time::timeout(RATE_PATIENCE, answer).await {
            Ok(Ok(notice)) => notice.rate_answer.1.map_or(Ok(notice.status), Err),
            _ => Err("the CAN interface does not answer"),
        }
    }

    fn listeners(&self) -> MutexGuard<'_, HashMap<u32, Listener>> {
        self.listeners.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A guest that is too slow loses its own frames, and delays no one.
    fn distribute(&self, traced: Traced) {
        for (&guest, listener) in self.listeners().iter_mut() {
            let is_for_it = listener.hears_itself || traced.sender != Sender::Guest(Guest(guest));
            if is_for_it && listener.frames.try_send(traced).is_err() {
                self.count(Loss::FramesMissed, 1);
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
        self.listen_with(false)
    }

    pub(super) fn listen_with(&self, hears_itself: bool) -> mpsc::Receiver<Traced> {
        self.stop_listening();
        let (frames, receiver) = mpsc::channel(TRACE_LIMIT);
        self.hub
            .listeners()
            .insert(self.guest.0, Listener { frames, name: self.name.clone(), missed: 0, hears_itself });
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
        self.hub.order(Order::Send(self.guest, frame)).await;
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn has_sent(&self, traced: &Traced) -> bool {
        traced.sender == Sender::Guest(self.guest)
    }

    pub(super) fn count(&self, loss: Loss, count: u64) {
        self.hub.count(loss, count);
    }

    pub(super) fn notices(&self) -> watch::Receiver<Notice> {
        self.hub.notice.subscribe()
    }

    pub(super) fn status(&self) -> BusStatus {
        self.hub.notice.borrow().status
    }

    /// Changes the nominal bit rate, or says why not.
    pub(super) async fn set_bit_rate(&self, nominal: u32) -> Result<(), &'static str> {
        let mut orders = self.hub.rate_orders.lock().await;
        let before = self.status().rates;
        let wanted = BitRates { nominal, data: before.and_then(|rates| rates.data) };
        if self.hub.order_rates(&mut orders, Some(wanted)).await?.link_fault != Some(LinkFault::Settings) {
            return Ok(());
        }
        // One client's wish must not leave the bus dead for all.
        self.hub.order_rates(&mut orders, before).await.and(Err(RATE_IMPOSSIBLE))
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        self.stop_listening();
    }
}
