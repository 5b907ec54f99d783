//! The real-time thread. It owns the device's core, so there is no lock.

use std::io;
use std::time::Duration;

use super::clock;
use super::keeper::Job;
use super::mailbox::Mailbox;
use super::network::{Network, Packet};
use super::poller::{Poller, Ready, Token};
use super::report::Report;
use crate::device::event::Event;
use crate::device::ports::Link;
use crate::device::{Application, Counters, Device};
use crate::time::{Instant, earliest};
use crate::wire::dcp::IpSuite;

/// How long frames that are still due get to leave at shutdown, and then how long taking the rest back may take.
const SHUTDOWN_STEP: Duration = Duration::from_secs(1);

/// What other threads tell this one.
pub(super) enum Command {
    ChangeDone(bool),
    Link(usize, Link),
    HostAddress(IpSuite),
    ShutDown,
}

/// The IO that an application needs on the real-time thread, beside PROFINET.
#[allow(unused_variables, reason = "the defaults do nothing")]
pub(crate) trait Companion<A>: Send {
    fn register(&mut self, poller: &Poller) -> io::Result<()> {
        Ok(())
    }

    /// Runs before the device's timers, so that what has arrived goes into the next cyclic frame.
    fn receive(&mut self, now: Instant, ready: Ready, poller: &Poller, application: &mut A) {}

    /// Runs after them, so that a watchdog that has expired stops what is due.
    fn transmit(&mut self, now: Instant, application: &mut A, reports: &Mailbox<Report>) {}

    fn next_deadline(&self, application: &A) -> Option<Instant> {
        None
    }

    /// At shutdown: whether nothing is left to send.
    fn is_drained(&self, application: &A) -> bool {
        true
    }

    /// At shutdown: what has not left by now must never leave.
    fn abandon(&mut self, now: Instant, application: &mut A) {}

    /// Reports its counters, at the end of a connection and at shutdown, and adds to the device's.
    fn summarise(&self, application: &A, counters: &mut Counters, reports: &Mailbox<Report>) {}
}

/// For an application without IO of its own.
impl<A> Companion<A> for () {}

pub(super) struct DeviceThread<A, C> {
    pub device: Device<A>,
    pub companion: C,
    pub network: Box<dyn Network>,
    pub commands: Mailbox<Command>,
    pub jobs: Mailbox<Job>,
    pub reports: Mailbox<Report>,
}

impl<A: Application, C: Companion<A>> DeviceThread<A, C> {
    pub fn run(mut self) -> io::Result<()> {
        let mut poller = Poller::new()?;
        poller.add(&self.commands, Token::COMMANDS)?;
        self.network.register(&poller)?;
        self.companion.register(&poller)?;
        while self.turn(&mut poller)? {}
        self.device.shut_down(clock::now());
        self.flush_device();
        self.drain_companion(&mut poller)?;
        self.companion.abandon(clock::now(), self.device.application_mut());
        self.drain_companion(&mut poller)?;
        self.summarise();
        Ok(())
    }

    /// Returns whether to go on.
    fn turn(&mut self, poller: &mut Poller) -> io::Result<bool> {
        let ready = poller
            .wait(earliest([self.device.next_deadline(), self.companion.next_deadline(self.device.application())]))?;
        let now = clock::now();
        // Frames come before timers, or our own lateness would look like the controller's silence.
        self.network.receive(ready, &mut |packet| match packet {
            Packet::Frame { port, bytes } => self.device.handle_frame(now, port, bytes),
            Packet::Datagram { peer, bytes } => self.device.handle_datagram(now, peer, bytes),
        });
        self.companion.receive(now, ready, poller, self.device.application_mut());
        if ready.has(Token::COMMANDS) && !self.obey(now) {
            return Ok(false);
        }
        self.device.handle_timeout(now);
        if self.flush_device() {
            self.summarise();
        }
        self.companion.transmit(now, self.device.application_mut(), &self.reports);
        Ok(true)
    }

    /// Returns whether to go on.
    fn obey(&mut self, now: Instant) -> bool {
        self.commands.acknowledge();
        while let Some(command) = self.commands.take() {
            match command {
                Command::ChangeDone(is_applied) => self.device.handle_change_done(now, is_applied),
                Command::Link(port, link) => self.device.handle_link(now, port, link),
                Command::HostAddress(address) => self.device.handle_host_address(now, address),
                Command::ShutDown => return false,
            }
        }
        true
    }

    /// Passes on all that the device has handed back. Returns whether a connection has ended.
    fn flush_device(&mut self) -> bool {
        let source = self.device.station().address.address;
        while let Some((route, bytes)) = self.device.poll_transmit() {
            self.network.send(route, source, bytes);
        }
        self.device.poll_change().into_iter().for_each(|change| self.jobs.post(Job::Change(change)));
        let mut has_ended = false;
        while let Some(event) = self.device.poll_event() {
            has_ended |= matches!(event, Event::Ended(_));
            self.reports.post(Report::Device(event));
        }
        has_ended
    }

    fn drain_companion(&mut self, poller: &mut Poller) -> io::Result<()> {
        let limit = clock::now() + SHUTDOWN_STEP;
        loop {
            let now = clock::now();
            self.companion.transmit(now, self.device.application_mut(), &self.reports);
            if self.companion.is_drained(self.device.application()) || now >= limit {
                return Ok(());
            }
            let ready =
                poller.wait(earliest([Some(limit), self.companion.next_deadline(self.device.application())]))?;
            // Sockets that are not read would wake the thread without end.
            self.network.receive(ready, &mut |_| {});
            self.commands.acknowledge();
            self.companion.receive(clock::now(), ready, poller, self.device.application_mut());
        }
    }

    fn summarise(&self) {
        let mut counters = self.device.counters();
        counters.packets_dropped += self.network.dropped();
        counters.events_dropped += self.reports.dropped();
        self.companion.summarise(self.device.application(), &mut counters, &self.reports);
        self.reports.post(Report::Counters(counters));
    }
}
