//! The gateway's CAN side: what it does with a [`Port`].

use std::fmt;

use super::Gateway;
use super::fault::Fault;
use super::lanes::{Guest, Lane, Source};
use crate::can::{BitRates, BusEvent, BusState, BusStatus, Frame, LinkFault, Port};
use crate::device::Slot;
use crate::time::{Instant, earliest};

/// Events that one turn takes from the port, so that a busy bus delays no cycle.
const EVENTS_PER_TURN: usize = 64;

/// A frame that has been on the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Traced {
    pub time: Instant,
    pub frame: Frame,
    pub sender: Sender,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sender {
    Gateway,
    Guest(Guest),
    /// Another node on the wire.
    Node,
}

/// What the gateway has to tell, as values. They become words off the real-time thread.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Event(pub(super) Happening);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Happening {
    Link(Option<BitRates>),
    State(BusState),
    Stalled(bool),
    Fault(Slot, Fault),
}

impl Event {
    pub fn is_warning(&self) -> bool {
        !matches!(self.0, Happening::Link(_) | Happening::State(BusState::Active) | Happening::Stalled(false))
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Happening::Link(Some(rates)) => write!(f, "CAN: the interface is up at {rates}"),
            Happening::Link(None) => f.write_str("CAN: the interface is up"),
            Happening::State(state) => write!(f, "CAN: the bus state is {state}"),
            Happening::Stalled(true) => {
                f.write_str("CAN: the bus takes no frames; check the cable, the termination and the bit rate")
            }
            Happening::Stalled(false) => f.write_str("CAN: the bus takes frames again"),
            Happening::Fault(slot, fault) => {
                let (cause, remedy) = fault.texts();
                write!(f, "slot {slot}: {cause}. {remedy}")
            }
        }
    }
}

impl Gateway {
    /// Takes what the port has to report. Returns whether it may have more.
    pub fn receive(&mut self, now: Instant, port: &mut dyn Port) -> bool {
        for _ in 0..EVENTS_PER_TURN {
            let Some(event) = port.poll_event(now) else { return false };
            self.handle_bus_event(now, event);
        }
        true
    }

    fn handle_bus_event(&mut self, now: Instant, event: BusEvent) {
        let was_usable = self.health.is_usable();
        match event {
            BusEvent::Received(frame) => {
                self.transmitter.handle_sign_of_life();
                self.observe(now, frame, Sender::Node);
            }
            BusEvent::Confirmed(frame) => match self.transmitter.handle_confirmed(&frame) {
                Some(Source::Guest(guest)) => self.observe(now, frame, Sender::Guest(guest)),
                _ => self.observe(now, frame, Sender::Gateway),
            },
            BusEvent::Flushed { certain } => self.transmitter.handle_flushed(certain),
            BusEvent::Link(link) => self.set_link(now, link),
            BusEvent::Configured => self.health.handle_configured(),
            BusEvent::State(state) => self.set_state(now, state),
            BusEvent::ErrorFrame(cause) => {
                self.traffic.error_frames += 1;
                self.errors.add(cause);
            }
            BusEvent::ControllerOverrun => {
                self.traffic.controller_overruns += 1;
                self.transmitter.losses.controller_overruns += 1;
            }
            BusEvent::SocketOverrun(frames) => self.transmitter.losses.socket_overflow += u64::from(frames),
        }
        if !was_usable && self.health.is_usable() {
            self.transmitter.handle_sign_of_life();
            // A restarted controller has forgotten the frames that it held.
            self.transmitter.drain(now);
        }
    }

    fn set_link(&mut self, now: Instant, link: Result<Option<BitRates>, LinkFault>) {
        if std::mem::replace(&mut self.health.link, link) != link {
            self.set_state(now, BusState::Active);
            if let Ok(rates) = link {
                self.note(Happening::Link(rates));
            }
        }
        self.transmitter.rates = link.ok().flatten().or(self.settings.rates).unwrap_or(BitRates::DEFAULT);
    }

    fn set_state(&mut self, now: Instant, state: BusState) {
        if state != self.health.state() {
            self.note(Happening::State(state));
        }
        self.health.set_state(now, state);
    }

    /// Takes a frame that has been on the bus. The gateway's own frames reach none of its modules.
    fn observe(&mut self, now: Instant, frame: Frame, sender: Sender) {
        self.trace.push(Traced { time: now, frame, sender });
        if let Some(load) = self.rack.as_mut().and_then(|rack| rack.bus_load.as_mut()) {
            load.add(now, self.transmitter.rates.duration_of(&frame));
        }
        if sender == Sender::Gateway {
            return self.traffic.sent.add(&frame);
        }
        self.traffic.received.add(&frame);
        let timestamp = self.timestamp(now);
        self.with_rack(now, |rack, context| rack.receive(&frame, timestamp, context));
    }

    /// Runs the timers that are due, and gives the port what it can take.
    pub fn transmit(&mut self, now: Instant, port: &mut dyn Port) {
        self.with_rack(now, |rack, context| {
            rack.follow_transmitter(context);
            while let Some((slot, timer, due)) = context.timers.pop_due(now) {
                rack.frames.handle_timer(slot, timer, due, context);
            }
        });
        while let Some(request) = self.health.poll_request(now) {
            port.request(now, request);
        }
        self.transmitter.run(now, self.health.is_usable(), port);
        let is_stalled = self.transmitter.is_stalled();
        if std::mem::replace(&mut self.was_stalled, is_stalled) != is_stalled {
            self.note(Happening::Stalled(is_stalled));
            if is_stalled && self.is_running() {
                self.withdraw_stop_frames(now);
            }
        }
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest([self.timers.next_deadline(), self.transmitter.next_deadline(), self.health.next_deadline()])
    }

    /// The state that the PLC sees. A controller that gets no acknowledgement goes passive, but
    /// not every driver tells.
    pub fn bus_state(&self) -> BusState {
        match self.health.link_fault() {
            Some(_) => BusState::Off,
            None if self.transmitter.is_stalled() => self.health.state().max(BusState::Passive),
            None => self.health.state(),
        }
    }

    pub fn bit_rates(&self) -> BitRates {
        self.transmitter.rates
    }

    /// Guests wait for a slow bus. On a stalled one their frames are dropped, and counted, rather than go stale.
    pub fn takes_guest_frames(&self) -> bool {
        self.transmitter.has_room(Source::Guest(Guest(0))) || self.transmitter.is_stalled()
    }

    /// Puts another node's frame on the bus, whatever the PLC's mode. From there it reaches the modules.
    pub fn send_for_guest(&mut self, guest: Guest, frame: Frame) {
        self.transmitter.send(Source::Guest(guest), frame);
    }

    /// Returns false while the bus is a PLC's: as long as it is connected, and until its last frames have left.
    pub fn set_rates_for_guest(&mut self, now: Instant, rates: Option<BitRates>) -> bool {
        let is_free = self.rack.is_none() && self.transmitter.backlog(Lane::Modules) == 0;
        if is_free {
            (self.settings.rates, self.settings.fd) = (rates, rates.is_some_and(|rates| rates.data.is_some()));
            self.health.configure(now, self.settings.rates, self.settings.fd);
        }
        is_free
    }

    pub fn bus_status(&self) -> BusStatus {
        BusStatus {
            state: self.bus_state(),
            rates: self.health.link.ok().flatten().or(self.settings.rates),
            link_fault: self.health.link_fault(),
            is_settled: self.health.is_settled(),
            errors: self.errors,
        }
    }

    /// Whether every frame has left or has been given up.
    pub fn is_drained(&self) -> bool {
        self.transmitter.is_idle()
    }

    /// Gives up all frames, so that none leaves the interface after the process has ended.
    pub fn abandon_frames(&mut self, now: Instant) {
        for lane in [Lane::Modules, Lane::Guests] {
            self.transmitter.withdraw(now, lane, |_| true);
        }
    }

    pub fn poll_trace(&mut self) -> Option<Traced> {
        self.trace.pop()
    }
}
