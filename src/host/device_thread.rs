//! The real-time thread. It owns the device's core, so there is no lock.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::oneshot;

use super::clock;
use super::keeper::Job;
use super::mailbox::Mailbox;
use super::network::{Network, Packet};
use super::poller::{Poller, Ready, Token};
use super::report::Report;
use crate::can::BusState;
use crate::device::changes::LocalChange;
use crate::device::event::{Event, SetRefusal};
use crate::device::ports::Links;
use crate::device::{Application, Counters, Device};
use crate::monitor::{RealTime, Snapshot};
use crate::time::{Instant, earliest};
use crate::wire::dcp::IpSuite;

/// How long frames that are still due get to leave at shutdown, and then how long taking the rest back may take.
const SHUTDOWN_STEP: Duration = Duration::from_secs(1);

/// What other threads tell this one.
pub(super) enum Command {
    ChangeDone(bool),
    Links(Links),
    HostAddress(IpSuite),
    Snapshot(oneshot::Sender<Snapshot>),
    Change(LocalChange, oneshot::Sender<Result<(), SetRefusal>>),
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

    fn bus_state(&self, application: &A) -> Option<BusState> {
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
    pub started: Instant,
    pub real_time: Arc<RealTime>,
    /// Who waits for the outcome of a [`Command::Change`].
    pub changer: Option<oneshot::Sender<Result<(), SetRefusal>>>,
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
                Command::Links(links) => self.device.handle_links(now, &links),
                // An asker that has given up needs no answer.
                Command::Snapshot(answer) => drop(answer.send(self.snapshot(now))),
                Command::Change(change, answer) => match self.device.request_change(now, change) {
                    Ok(()) => self.changer = Some(answer),
                    refused => drop(answer.send(refused)),
                },
                Command::HostAddress(address) => self.device.handle_host_address(now, address),
                Command::ShutDown => return false,
            }
        }
        true
    }

    fn snapshot(&self, time: Instant) -> Snapshot {
        Snapshot {
            started: self.started,
            time,
            config: self.device.config().clone(),
            real_time: self.real_time.clone(),
            device: self.device.snapshot(time),
            bus_state: self.companion.bus_state(self.device.application()),
        }
    }

    /// Passes on all that the device has handed back. Returns whether a connection has ended.
    fn flush_device(&mut self) -> bool {
        let source = self.device.station().address.address;
        while let Some((route, bytes)) = self.device.poll_transmit() {
            self.network.send(route, source, bytes);
        }
        if let Some(change) = self.device.poll_change() {
            self.jobs.post(Job::Change(change.into()));
        }
        // They wait while the keeper is busy, so that they never crowd out a change.
        if let Some(boundaries) = self.jobs.is_empty().then(|| self.device.poll_boundaries()).flatten() {
            self.jobs.post(Job::Boundaries(boundaries));
        }
        if let Some(outcome) = self.device.poll_local_outcome() {
            let _ = self.changer.take().map(|changer| changer.send(outcome));
        }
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
