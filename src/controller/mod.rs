//! A small IO controller for one device: for the demo, `pncan plc` and the tests.

pub(crate) mod console;
mod discovery;
mod process_image;
mod project;
pub(crate) mod script;
mod session;
pub(crate) mod stations;

use std::net::SocketAddrV4;

use pnet_base::MacAddr;

use self::discovery::Discovery;
pub(crate) use self::process_image::ProcessImage;
#[cfg(any(test, fuzzing))]
pub(crate) use self::project::Dialect;
#[cfg(test)]
pub(crate) use self::project::StartupRecord;
pub(crate) use self::project::{Project, ProjectError};
use self::session::Session;
use crate::device::Mode;
use crate::device::outbox::{Outbox, Route};
use crate::device::rpc::{CallFailed, Server};
use crate::queue::Bounded;
use crate::time::{Instant, earliest, is_due};
use crate::wire::codec::emitted;
use crate::wire::diagnosis::{Change, Diagnosis};
use crate::wire::ethernet::{self, ETHERTYPE_PROFINET, FrameId};
use crate::wire::identification::ModuleDiff;
use crate::wire::location::Location;
use crate::wire::rpc::{self, Arguments, Results};
use crate::wire::status::{AbortCode, CallError, Service, Status};

const EVENT_LIMIT: usize = 1024;

/// Why a connection ended, or did not come about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Failure {
    #[error("the controller released it")]
    Released,
    #[error("a call to the device failed: {0}")]
    Call(CallFailed),
    #[error("the device refused the start-up ({0})")]
    Refused(Status),
    #[error("the device's answer to Connect was malformed")]
    Malformed,
    #[error("the device never became ready")]
    NeverReady,
    #[error("the watchdog expired")]
    Watchdog,
    #[error("the device did not acknowledge an alarm frame")]
    AlarmUnacknowledged,
    #[error("the device aborted the connection: {meaning} ({0})", meaning = .0.abort_code().map_or("no reason given", AbortCode::meaning))]
    Aborted(Status),
}

impl Failure {
    fn abort_code(self) -> Option<AbortCode> {
        match self {
            Self::Released | Self::Aborted(_) => None,
            Self::Watchdog => Some(AbortCode::WATCHDOG),
            Self::AlarmUnacknowledged => Some(AbortCode::ALARM_UNACKNOWLEDGED),
            Self::Call(_) | Self::Refused(_) | Self::Malformed | Self::NeverReady => Some(AbortCode::CLOSED),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// Data exchange runs. The device has listed the slots that are not as expected.
    Connected(Vec<ModuleDiff>),
    Diagnosis(Diagnosis, Change),
    /// The outcome of a read or a write.
    Record(Result<Vec<u8>, Status>),
    Ended(Failure),
}

/// Data exchange does not run, or a record access is under way.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct NotFree;

/// What outlives a connection.
struct Shared {
    mac: MacAddr,
    boot_time: u32,
    project: Project,
    mode: Mode,
    image: ProcessImage,
    outbox: Outbox,
    events: Bounded<Event>,
}

/// Like a PLC, it seeks its device and connects again and again, until it is told to release it.
pub(crate) struct Controller {
    shared: Shared,
    discovery: Discovery,
    server: Server,
    session: Option<Session>,
    sessions: u32,
    is_released: bool,
}

impl Controller {
    /// It starts in RUN.
    pub fn new(now: Instant, mac: MacAddr, boot_time: u32, project: Project) -> Self {
        let image = ProcessImage::new(&project.iocrs(), &project.modules);
        Self {
            shared: Shared {
                mac,
                boot_time,
                project,
                mode: Mode::Run,
                image,
                outbox: Outbox::default(),
                events: Bounded::new(EVENT_LIMIT),
            },
            discovery: Discovery::new(now, mac),
            server: Server::new(boot_time),
            session: None,
            sessions: 0,
            is_released: false,
        }
    }

    pub fn is_connected(&self) -> bool {
        self.session.as_ref().is_some_and(Session::is_running)
    }

    /// Whether it has nothing left to do after [`Self::release`].
    pub fn is_finished(&self) -> bool {
        self.is_released && self.session.is_none()
    }

    /// Of the device that it is connecting or connected to.
    pub fn device_mac(&self) -> Option<MacAddr> {
        self.session.as_ref().map(|session| session.device)
    }

    pub fn image(&mut self) -> &mut ProcessImage {
        &mut self.shared.image
    }

    pub fn release(&mut self, now: Instant) {
        if let (false, Some(session)) = (std::mem::replace(&mut self.is_released, true), &mut self.session) {
            session.release(now, &mut self.shared);
        }
    }

    fn with_session(&mut self, work: impl FnOnce(&mut Session, &mut Shared) -> Result<(), Failure>) {
        if let Some(Err(failure)) = self.session.as_mut().map(|session| work(session, &mut self.shared)) {
            self.session.take().into_iter().for_each(|session| session.end(failure, &mut self.shared));
            self.shared.image.invalidate_inputs();
            self.shared.events.push(Event::Ended(failure));
        }
    }

    fn is_seeking(&self) -> bool {
        self.session.is_none() && !self.is_released
    }

    pub fn handle_frame(&mut self, now: Instant, frame: &[u8]) {
        let Ok((header, payload)) = ethernet::Header::parse(frame) else { return };
        let Ok((frame_id, bytes)) = FrameId::parse(payload) else { return };
        if (header.ethertype, header.destination) != (ETHERTYPE_PROFINET, self.shared.mac) {
            return;
        }
        if !frame_id.is_dcp() {
            self.with_session(|session, shared| session.handle_frame(now, header.source, frame_id, bytes, shared));
        } else if self.is_seeking()
            && self.discovery.handle(header.source, bytes, &self.shared.project, &mut self.shared.outbox) == Ok(true)
        {
            self.sessions += 1;
            self.session = Some(Session::connect(now, header.source, self.sessions, &mut self.shared));
        }
    }

    pub fn handle_datagram(&mut self, now: Instant, peer: SocketAddrV4, datagram: &[u8]) {
        let Ok((header, body)) = rpc::Header::parse(datagram) else { return };
        if self.session.as_ref().is_some_and(|session| session.awaits(peer, &header)) {
            return self.with_session(|session, shared| session.handle_answer(now, peer, &header, body, shared));
        }
        let Some((call, body)) = self.server.handle(now, peer, header, body, &mut self.shared.outbox) else { return };
        let Ok(arguments) = Arguments::parse(header.order, &body) else { return };
        let confirmation =
            self.session.as_mut().and_then(|session| session.handle_ready(arguments.blocks, &mut self.shared));
        let results = confirmation
            .map_or_else(|| Status::call(Service::Control, CallError::UnknownConnection).into(), Results::ok);
        let body = emitted(|out| results.emit(header.order, arguments.max_response, out));
        self.server.respond(now, &call, body, &mut self.shared.outbox);
    }

    fn discovery_deadline(&self) -> Option<Instant> {
        self.is_seeking().then_some(self.discovery.due)
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest([
            self.session.as_ref().and_then(Session::next_deadline),
            self.discovery_deadline(),
            self.server.next_deadline(),
        ])
    }

    pub fn handle_timeout(&mut self, now: Instant) {
        self.with_session(|session, shared| session.handle_timeout(now, shared));
        self.server.handle_timeout(now, &mut self.shared.outbox);
        if is_due(self.discovery_deadline(), now) {
            self.discovery.ask(now, &self.shared.project, &mut self.shared.outbox);
        }
    }

    pub fn poll_transmit(&mut self) -> Option<(Route, &[u8])> {
        self.shared.outbox.pop()
    }

    pub fn poll_event(&mut self) -> Option<Event> {
        self.shared.events.pop()
    }

    pub fn mode(&self) -> Mode {
        self.shared.mode
    }

    pub fn set_mode(&mut self, mode: Mode) {
        self.shared.mode = mode;
    }

    fn free_session(&mut self) -> Result<(&mut Session, &mut Shared), NotFree> {
        Ok((self.session.as_mut().filter(|session| session.is_free()).ok_or(NotFree)?, &mut self.shared))
    }

    pub fn read(&mut self, now: Instant, location: Location, index: u16, capacity: u32) -> Result<(), NotFree> {
        self.free_session().map(|(session, shared)| session.read(now, location, index, capacity, shared))
    }

    pub fn write(&mut self, now: Instant, location: Location, index: u16, data: &[u8]) -> Result<(), NotFree> {
        self.free_session().map(|(session, shared)| session.write(now, location, index, data, shared))
    }
}
