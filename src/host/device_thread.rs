//! The real-time thread. It owns the device's core, so there is no lock.

use std::io;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::Duration;

use pnet_base::MacAddr;
use tokio::sync::oneshot;

use super::intake::Intake;
use super::keeper::Job;
use super::mailbox::Mailbox;
use super::network::{CYCLIC_SOURCE, Network, Packet};
use super::poller::{Poller, Ready, Token};
use super::report::Report;
use super::{clock, real_time};
use crate::device::changes::LocalChange;
use crate::device::event::{Event, SetRefusal};
use crate::device::ports::{Links, MAX_PORTS};
use crate::device::snapshot::RackSnapshot;
use crate::device::{Application, Counters, Device};
use crate::monitor::can::CanSnapshot;
use crate::monitor::{RealTime, Snapshot};
use crate::time::{Instant, earliest};
use crate::wire::dcp::IpSuite;
use crate::wire::port::Boundaries;

/// How long frames that are still due get to leave at shutdown, and then how long taking the rest back may take.
const SHUTDOWN_STEP: Duration = Duration::from_secs(1);

/// What other threads tell this one.
pub(super) enum Command {
    ChangeDone(bool),
    Links(Links),
    HostAddress(IpSuite),
    /// With room for the rack, if that is wanted too.
    Snapshot(Option<RackSnapshot>, oneshot::Sender<Snapshot>),
    Change(LocalChange, oneshot::Sender<Result<(), SetRefusal>>),
    /// The interface is gone.
    Detach,
    Attach {
        network: Box<dyn Network>,
        mac: MacAddr,
        ports: Vec<MacAddr>,
    },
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

    fn snapshot(&self, now: Instant, application: &A) -> Option<CanSnapshot> {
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

/// How the real-time thread and the others reach each other.
#[derive(Clone)]
pub(super) struct Mailboxes {
    pub commands: Mailbox<Command>,
    pub jobs: Mailbox<Job>,
    pub reports: Mailbox<Report>,
}

impl Mailboxes {
    const COMMAND_LIMIT: usize = 64;
    /// The device has one change, one piece of news and one network to close under way at most.
    const JOB_LIMIT: usize = 4;
    const REPORT_LIMIT: usize = 2048;

    pub fn new() -> io::Result<Self> {
        Ok(Self {
            commands: Mailbox::new(Self::COMMAND_LIMIT)?,
            jobs: Mailbox::new(Self::JOB_LIMIT)?,
            reports: Mailbox::new(Self::REPORT_LIMIT)?,
        })
    }
}

pub(super) struct DeviceThread<A, C> {
    device: Device<A>,
    companion: C,
    poller: Poller,
    /// There is none while the interface is gone.
    intake: Option<Intake>,
    /// By the networks before this one.
    dropped_earlier: u64,
    mailboxes: Mailboxes,
    keeper_knows_connected: bool,
    /// Those that the keeper has yet to get.
    boundaries: Option<[Boundaries; MAX_PORTS]>,
    started: Instant,
    real_time: Arc<RealTime>,
    /// Who waits for the outcome of a [`Command::Change`].
    changer: Option<oneshot::Sender<Result<(), SetRefusal>>>,
}

fn feed<A: Application>(device: &mut Device<A>, now: Instant, packet: Packet) {
    match packet {
        Packet::Frame { port, bytes } => device.handle_frame(now, port, bytes),
        Packet::Datagram { peer, bytes } => device.handle_datagram(now, peer, bytes),
    }
}

impl<A: Application, C: Companion<A>> DeviceThread<A, C> {
    /// It must be made on the thread that runs it.
    pub fn new(
        started: Instant,
        device: Device<A>,
        mut companion: C,
        network: Box<dyn Network>,
        mailboxes: Mailboxes,
    ) -> io::Result<Self> {
        let poller = Poller::new()?;
        poller.add(&mailboxes.commands, Token::COMMANDS)?;
        companion.register(&poller)?;
        Ok(Self {
            intake: Some(Intake::open(network, &poller)?),
            dropped_earlier: 0,
            real_time: real_time::read_back().into(),
            changer: None,
            keeper_knows_connected: false,
            boundaries: None,
            device,
            companion,
            poller,
            mailboxes,
            started,
        })
    }

    pub fn run(mut self) -> io::Result<()> {
        loop {
            let ready = self.poller.wait(self.next_deadline())?;
            if self.turn(ready, clock::now)?.is_break() {
                break;
            }
        }
        self.device.shut_down(clock::now());
        self.flush_device();
        let _network = self.detach();
        self.drain_companion()?;
        self.companion.abandon(clock::now(), self.device.application_mut());
        self.drain_companion()?;
        self.summarise();
        Ok(())
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest([
            self.device.next_deadline(),
            self.companion.next_deadline(self.device.application()),
            self.intake.as_ref().and_then(Intake::next_deadline),
        ])
    }

    /// Serves the cycle, and then one piece of each kind of other work.
    pub fn turn(&mut self, ready: Ready, clock: impl Fn() -> Instant) -> io::Result<ControlFlow<()>> {
        let now = clock();
        if let Some(intake) = &mut self.intake {
            // Frames come before timers, or our own lateness would look like the controller's silence.
            intake.receive_cyclic(ready, &mut |packet| feed(&mut self.device, now, packet));
            intake.handle_timeout(now, &self.poller)?;
        }
        self.companion.receive(now, ready, &self.poller, self.device.application_mut());
        self.do_what_is_due(now);
        if Intake::has_others(ready) {
            // A turn that they alone have caused is theirs as a whole.
            let is_theirs = !ready.has_any_below(Token::network(CYCLIC_SOURCE + 1));
            self.serve_other_packets(ready, if is_theirs { now } else { clock() }, &clock);
        }
        if ready.has(Token::COMMANDS) {
            return self.obey(clock());
        }
        Ok(ControlFlow::Continue(()))
    }

    /// No watchdog is judged here, since the controller's frames were read at an earlier time.
    fn serve_other_packets(&mut self, ready: Ready, start: Instant, clock: impl Fn() -> Instant) {
        if let Some(intake) = &mut self.intake {
            intake.receive_others(ready, &mut |packet| feed(&mut self.device, start, packet));
        }
        self.pass_on(start);
        if let Some(intake) = &mut self.intake {
            intake.charge(start, clock(), &self.poller);
        }
    }

    fn do_what_is_due(&mut self, now: Instant) {
        self.device.handle_timeout(now);
        self.pass_on(now);
    }

    fn pass_on(&mut self, now: Instant) {
        if self.flush_device() {
            self.summarise();
        }
        self.companion.transmit(now, self.device.application_mut(), &self.mailboxes.reports);
    }

    fn obey(&mut self, now: Instant) -> io::Result<ControlFlow<()>> {
        self.mailboxes.commands.acknowledge();
        while let Some(command) = self.mailboxes.commands.take() {
            match command {
                Command::ChangeDone(is_applied) => self.device.handle_change_done(now, is_applied),
                Command::Links(links) => self.device.handle_links(now, &links),
                // An asker that has given up needs no answer.
                Command::Snapshot(rack, answer) => drop(answer.send(self.snapshot(now, rack))),
                Command::Change(change, answer) => match self.device.request_change(now, change) {
                    Ok(()) => self.changer = Some(answer),
                    refused => drop(answer.send(refused)),
                },
                Command::HostAddress(address) => self.device.handle_host_address(now, address),
                Command::Detach => {
                    self.device.handle_interface_lost(now);
                    self.pass_on(now);
                    // Closing a packet socket takes milliseconds.
                    self.detach().into_iter().for_each(|network| self.mailboxes.jobs.post(Job::Close(network)));
                }
                Command::Attach { network, mac, ports } => {
                    self.intake = Some(Intake::open(network, &self.poller)?);
                    self.device.handle_new_interface(now, mac, ports);
                }
                Command::ShutDown => return Ok(ControlFlow::Break(())),
            }
        }
        self.pass_on(now);
        Ok(ControlFlow::Continue(()))
    }

    fn detach(&mut self) -> Option<Box<dyn Network>> {
        self.intake.take().map(|intake| intake.close(&self.poller)).inspect(|old| self.dropped_earlier += old.dropped())
    }

    fn snapshot(&self, time: Instant, mut rack: Option<RackSnapshot>) -> Snapshot {
        let mut device = self.device.snapshot(time);
        if let Some(rack) = &mut rack {
            self.device.copy_rack(rack);
            device.counters = self.counters();
        }
        Snapshot {
            started: self.started,
            time,
            config: self.device.config().clone(),
            real_time: self.real_time.clone(),
            can: self.companion.snapshot(time, self.device.application()),
            device,
            rack,
        }
    }

    /// Passes on all that the device has handed back. Returns whether a connection has ended.
    fn flush_device(&mut self) -> bool {
        let source = self.device.station().address.address;
        let mut network = self.intake.as_mut().map(|intake| &mut intake.network);
        // This comes before the answer to Connect, upon which the controller starts to send.
        network.iter_mut().for_each(|network| network.set_peer(self.device.controller_mac()));
        while let Some((route, bytes)) = self.device.poll_transmit() {
            network.iter_mut().for_each(|network| network.send(route, source, bytes));
        }
        let Mailboxes { jobs, reports, .. } = &self.mailboxes;
        if let Some(change) = self.device.poll_change() {
            jobs.post(Job::Change(change.into()));
        }
        // They wait while the keeper is busy, so that they never crowd out a change.
        if self.device.controller_mac().is_some() != self.keeper_knows_connected && jobs.is_empty() {
            self.keeper_knows_connected ^= true;
            jobs.post(Job::Connected(self.keeper_knows_connected));
        }
        self.boundaries = self.device.poll_boundaries().or(self.boundaries);
        if let Some(boundaries) = self.boundaries.take_if(|_| jobs.is_empty()) {
            jobs.post(Job::Boundaries(boundaries));
        }
        if let Some(outcome) = self.device.poll_local_outcome() {
            let _ = self.changer.take().map(|changer| changer.send(outcome));
        }
        let mut has_ended = false;
        while let Some(event) = self.device.poll_event() {
            has_ended |= matches!(event, Event::Ended(_));
            reports.post(Report::Device(event));
        }
        has_ended
    }

    fn drain_companion(&mut self) -> io::Result<()> {
        let limit = clock::now() + SHUTDOWN_STEP;
        loop {
            let now = clock::now();
            self.companion.transmit(now, self.device.application_mut(), &self.mailboxes.reports);
            if self.companion.is_drained(self.device.application()) || now >= limit {
                return Ok(());
            }
            let ready =
                self.poller.wait(earliest([Some(limit), self.companion.next_deadline(self.device.application())]))?;
            self.mailboxes.commands.acknowledge();
            self.companion.receive(clock::now(), ready, &self.poller, self.device.application_mut());
        }
    }

    /// The device's, with what the host has dropped.
    fn counters(&self) -> Counters {
        let mut counters = self.device.counters();
        counters.packets_dropped +=
            self.dropped_earlier + self.intake.as_ref().map_or(0, |intake| intake.network.dropped());
        counters.events_dropped += self.mailboxes.reports.dropped();
        counters
    }

    fn summarise(&self) {
        let (mut counters, reports) = (self.counters(), &self.mailboxes.reports);
        self.companion.summarise(self.device.application(), &mut counters, reports);
        // Without an interface there is no PROFINET to sum up, but dropped events are counted here too.
        if !self.device.config().ports.is_empty() || counters != Counters::default() {
            reports.post(Report::Counters(counters));
        }
    }
}
