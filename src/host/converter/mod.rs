//! A converter as the CAN interface. Its line and its protocol have a thread of their own, and the
//! real-time thread only posts and takes.

mod worker;

use std::io;

use self::worker::Worker;
use super::Error;
use super::can_side::HostPort;
use super::mailbox::Mailbox;
use super::poller::{Poller, Ready, Token};
use super::runtime::{block_on, spawn};
use crate::can::{BitRates, BusEvent, Frame, Port, Request, Transmit};
use crate::converters::backend::Abilities;
use crate::converters::interface::Interface;
use crate::time::Instant;

/// The gateway has four frames and one request of each kind under way.
const ORDER_LIMIT: usize = 256;
/// When it is full, the converter is not read.
const EVENT_LIMIT: usize = 4096;

/// Frames and requests come with the number of flushes that the gateway had seen.
enum Order {
    Send(u32, Frame),
    Request(u32, Request),
    Finish,
}

pub(crate) struct Converter {
    abilities: Abilities,
    orders: Mailbox<Order>,
    events: Mailbox<BusEvent>,
    flushes: u32,
    is_up: bool,
    /// A worker that is stuck must not collect these, which would crowd out the other requests.
    is_recovering: bool,
}

/// Fails only where waiting cannot help. A converter that is not there may still come.
pub(crate) fn check(url: &str, is_in_use: bool) -> Result<Interface, Error> {
    let interface: Interface = url.parse().map_err(|error: String| {
        let (cause, remedy) = error.split_once("; ").unwrap_or((&error, "correct the URL"));
        Error::new(format_args!("cannot use the URL in --can: {cause}"), remedy)
    })?;
    if !is_in_use {
        worker::check(&interface)?;
    }
    Ok(interface)
}

impl Converter {
    pub fn open(url: &str) -> Result<Self, Error> {
        let interface = check(url, false)?;
        let orders = Mailbox::new(ORDER_LIMIT).map_err(Error::resources)?;
        let events = Mailbox::new(EVENT_LIMIT).map_err(Error::resources)?;
        let (abilities, its_orders, its_events) = (interface.abilities, orders.clone(), events.clone());
        drop(spawn("can-converter", move || {
            let run = async { Worker::new(interface, its_orders, its_events).map_err(Error::resources)?.run().await };
            block_on(run).inspect_err(|error| tracing::error!("CAN: the converter's thread has ended: {error}"))
        })?);
        Ok(Self { abilities, orders, events, flushes: 0, is_up: false, is_recovering: false })
    }
}

impl Port for Converter {
    fn transmit(&mut self, _: Instant, frame: &Frame) -> Transmit {
        if !self.abilities.carry(frame) {
            Transmit::Rejected
        } else if self.is_up && self.orders.try_post(Order::Send(self.flushes, *frame)).is_ok() {
            Transmit::Accepted
        } else {
            Transmit::Busy
        }
    }

    fn request(&mut self, _: Instant, request: Request) {
        if request != Request::Recover || !std::mem::replace(&mut self.is_recovering, true) {
            self.orders.post(Order::Request(self.flushes, request));
        }
    }

    fn poll_event(&mut self, _: Instant) -> Option<BusEvent> {
        let event = self.events.take()?;
        match event {
            BusEvent::Flushed { .. } => self.flushes = self.flushes.wrapping_add(1),
            BusEvent::Link(link) => self.is_up = link.is_ok(),
            BusEvent::State(_) => self.is_recovering = false,
            _ => {}
        }
        Some(event)
    }

    fn next_deadline(&self) -> Option<Instant> {
        None
    }
}

impl HostPort for Converter {
    fn register(&mut self, poller: &Poller) -> io::Result<()> {
        poller.add(&self.events, Token::CAN_MESSAGES)
    }

    fn wake(&mut self, ready: Ready, _: &Poller) {
        if ready.has(Token::CAN_MESSAGES) {
            self.events.acknowledge();
        }
    }

    fn refuses(&self, rates: BitRates) -> bool {
        !self.abilities.run_at(rates)
    }
}

impl Drop for Converter {
    fn drop(&mut self) {
        self.orders.post(Order::Finish);
    }
}
