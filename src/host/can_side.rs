//! The gateway's CAN interface and its guests, on the real-time thread.

use std::io;

use super::device_thread::Companion;
use super::mailbox::Mailbox;
use super::poller::{Poller, Ready, Token};
use super::report::Report;
use super::served::GuestLink;
use crate::can::{BitRates, Port, VirtualBus};
use crate::device::Counters;
use crate::gateway::Gateway;
use crate::monitor::can::{CanSnapshot, LoadMeter};
use crate::time::{Instant, earliest};

/// A [`Port`] that may have descriptors to wait for.
#[allow(unused_variables, reason = "the defaults do nothing")]
pub(crate) trait HostPort: Port + Send {
    fn register(&mut self, poller: &Poller) -> io::Result<()> {
        Ok(())
    }

    /// Tells what is readable, before events are polled.
    fn wake(&mut self, ready: Ready, poller: &Poller) {}

    /// Whether it is known without trying that the interface cannot run at these rates.
    fn refuses(&self, rates: BitRates) -> bool {
        false
    }
}

impl HostPort for VirtualBus {}

pub(crate) struct CanSide {
    port: Box<dyn HostPort>,
    guests: GuestLink,
    /// The port had more events than one turn takes.
    has_more: bool,
    /// Their queue has rung, and has not been found empty since.
    have_guests_sent: bool,
    is_abandoned: bool,
    load: LoadMeter,
}

impl CanSide {
    pub fn new(port: Box<dyn HostPort>, guests: GuestLink) -> Self {
        Self { port, guests, has_more: false, have_guests_sent: false, is_abandoned: false, load: LoadMeter::default() }
    }
}

impl Companion<Gateway> for CanSide {
    fn register(&mut self, poller: &Poller) -> io::Result<()> {
        poller.add(&self.guests.frames, Token::GUESTS)?;
        self.port.register(poller)
    }

    fn receive(&mut self, now: Instant, ready: Ready, poller: &Poller, gateway: &mut Gateway) {
        if ready.has(Token::GUESTS) {
            self.guests.frames.acknowledge();
            self.have_guests_sent = true;
        }
        self.port.wake(ready, poller);
        self.has_more = gateway.receive(now, self.port.as_mut());
    }

    fn transmit(&mut self, now: Instant, gateway: &mut Gateway, reports: &Mailbox<Report>) {
        // Frames that stay behind are fetched in the turn that makes room.
        for _ in 0..GuestLink::FRAME_LIMIT {
            if !self.have_guests_sent || self.is_abandoned || !gateway.takes_guest_frames() {
                break;
            }
            match self.guests.frames.take() {
                Some(order) => self.guests.obey(now, order, gateway, self.port.as_ref()),
                None => self.have_guests_sent = false,
            }
        }
        gateway.transmit(now, self.port.as_mut());
        while let Some(traced) = gateway.poll_trace() {
            self.load.add(now, gateway.bit_rates().duration_of(&traced.frame));
            self.guests.show(traced);
        }
        self.guests.show_status(gateway.bus_status());
        while let Some(event) = gateway.poll_event() {
            reports.post(Report::Gateway(event));
        }
    }

    fn next_deadline(&self, gateway: &Gateway) -> Option<Instant> {
        earliest([self.has_more.then(Instant::default), self.port.next_deadline(), gateway.next_deadline()])
    }

    fn snapshot(&self, now: Instant, gateway: &Gateway) -> Option<CanSnapshot> {
        Some(CanSnapshot {
            state: gateway.bus_state(),
            rates: gateway.bit_rates(),
            load_percent: self.load.percent(now),
            busy: self.load.busy,
            traffic: gateway.traffic(),
            losses: gateway.losses(),
            reports_dropped: gateway.reports_dropped(),
        })
    }

    fn is_drained(&self, gateway: &Gateway) -> bool {
        gateway.is_drained()
    }

    fn abandon(&mut self, now: Instant, gateway: &mut Gateway) {
        self.is_abandoned = true;
        gateway.abandon_frames(now);
    }

    fn summarise(&self, gateway: &Gateway, counters: &mut Counters, reports: &Mailbox<Report>) {
        counters.events_dropped += gateway.reports_dropped();
        reports.post(Report::CanCounters(gateway.traffic(), gateway.losses()));
    }
}
