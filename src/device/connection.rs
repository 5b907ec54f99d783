//! One controller's connection (AR), from Connect to its end.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::sync::Arc;

use pnet_base::MacAddr;

use super::alarm_transport::{AlarmTransport, Endpoint, Received};
use super::cyclic::{Consumer, Ignored, Provider};
use super::event::{Ending, Event};
use super::outputs::Outputs;
use super::rack::Rack;
use super::reporter::Reporter;
use super::rpc::{Client, Target};
use super::snapshot::ConnectionSummary;
use super::terms::Terms;
use super::{Application, Catalogue, Effects, Image, Mode, Slot};
use crate::time::{Instant, earliest, is_due};
use crate::wire::alarm::{self, Alarm, Priority};
use crate::wire::codec::emitted;
use crate::wire::connect::{AlarmBlock, ConnectResponse, ConnectionBlock, IocrResponse};
use crate::wire::control::{ControlBlock, Step};
use crate::wire::cyclic::DataStatus;
use crate::wire::ethernet::FrameId;
use crate::wire::identification::{ModuleDiff, emit_module_diff};
use crate::wire::inspection::ConnectionData;
use crate::wire::rpc::{self, Arguments, ByteOrder, Operation, Uuid};
use crate::wire::status::Status;

/// How far start-up has come (CMDEV).
pub(super) enum Phase {
    /// The controller writes parameters.
    Parameters,
    /// The application gets ready.
    Preparing,
    /// ApplicationReady waits for its answer.
    Announced,
    /// The answer may still be under way, if the controller's outputs have turned good before it.
    DataExchange(Outputs),
}

pub(super) struct Connection {
    pub block: ConnectionBlock,
    pub controller: Ipv4Addr,
    pub summary: Arc<ConnectionSummary>,
    pub terms: Terms,
    pub rack: Rack,
    pub image: Image,
    pub phase: Phase,
    mac: MacAddr,
    alarm_reference: u16,
    provider: Provider,
    consumer: Consumer,
    alarms: AlarmTransport,
    reporter: Reporter,
    client: Client,
    last_call: Instant,
    /// Of the last output frame.
    output_status: DataStatus,
}

/// What tells one connection of this device from all others.
pub(super) struct Origin {
    pub mac: MacAddr,
    pub boot_time: u32,
    pub serial: u32,
}

impl Connection {
    pub fn new(
        now: Instant,
        origin: Origin,
        controller: Ipv4Addr,
        block: ConnectionBlock,
        terms: Terms,
        rack: Rack,
    ) -> Self {
        let Origin { mac, boot_time, serial } = origin;
        let local = Endpoint { mac, reference: serial as u16 };
        let target = Target {
            address: SocketAddrV4::new(controller, block.rpc_port.unwrap_or(rpc::PORT)),
            object: block.object,
            interface: Uuid::CONTROLLER_INTERFACE,
            order: ByteOrder::Big,
            fragment_size: rpc::FRAGMENT_SIZE,
        };
        let summary = ConnectionSummary {
            controller_name: block.station_name.clone(),
            controller_address: controller,
            modules: rack.expected.iter().filter(|module| module.slot != Slot::ACCESS_POINT).count(),
            cycle: terms.input.cycle(),
            watchdog: terms.output.data_hold_time(),
            is_advanced: block.has(ConnectionBlock::ADVANCED_STARTUP),
        };
        Self {
            summary: summary.into(),
            image: Image::new(terms.input.data_length.into()),
            phase: Phase::Parameters,
            alarm_reference: local.reference,
            provider: Provider::new(now, &terms.input, mac, block.mac),
            consumer: Consumer::new(&terms.output, block.mac),
            alarms: AlarmTransport::new(
                local,
                Endpoint { mac: block.mac, reference: terms.alarm.reference },
                terms.alarm,
            ),
            reporter: Reporter::default(),
            client: Client::new(target, Uuid::unique(boot_time, serial, mac.octets())),
            last_call: now,
            output_status: DataStatus::empty(),
            mac,
            block,
            controller,
            terms,
            rack,
        }
    }

    pub fn response(&self, station_name: &str) -> ConnectResponse {
        let iocrs = [&self.terms.input, &self.terms.output];
        ConnectResponse {
            iocrs: iocrs
                .map(|iocr| IocrResponse { kind: iocr.kind, reference: iocr.reference, frame_id: iocr.frame_id })
                .into(),
            alarms: Some((self.alarm_reference, AlarmBlock::USUAL.max_length)),
            differences: self.differences(),
            ..ConnectResponse::accepting(&self.block, self.mac, station_name)
        }
    }

    pub fn differences(&self) -> Vec<ModuleDiff> {
        self.rack.differences(&self.image.diagnoses)
    }

    /// Whether the application has been told of this connection.
    pub fn is_parameterised(&self) -> bool {
        !matches!(self.phase, Phase::Parameters)
    }

    pub fn has_configuration_error(&self) -> bool {
        self.image.has_faults() || self.rack.submodules().iter().any(|submodule| !submodule.is_proper)
    }

    /// When the last output frame came.
    pub fn last_frame(&self) -> Option<Instant> {
        self.consumer.last_arrival()
    }

    fn input_status(&self) -> DataStatus {
        let mut status = DataStatus::all();
        status.set(DataStatus::NO_PROBLEM, self.image.diagnoses.standing().is_empty());
        status
    }

    /// The connection as ARData shows it.
    pub fn data(&self) -> ConnectionData<'_> {
        ConnectionData {
            block: &self.block,
            alarm_references: Some([self.alarm_reference, self.terms.alarm.reference]),
            iocrs: vec![(&self.terms.input, self.input_status()), (&self.terms.output, self.output_status)],
        }
    }

    pub fn note_call(&mut self, now: Instant) {
        self.last_call = now;
    }

    pub fn end_parameters(&mut self, now: Instant, catalogue: &Catalogue, application: &mut impl Application) {
        self.phase = Phase::Preparing;
        self.image.plug(&self.rack);
        let modules: Vec<_> = self.rack.plugged(catalogue).collect();
        application.connect(now, &modules, &mut self.image);
    }

    pub fn handle_cyclic(
        &mut self,
        now: Instant,
        source: MacAddr,
        frame_id: FrameId,
        bytes: &[u8],
        application: &mut impl Application,
        effects: &mut Effects,
    ) -> Result<(), Ignored> {
        let frame = self.consumer.accept(now, source, frame_id, bytes)?;
        self.output_status = frame.status;
        let mode = if frame.status.contains(DataStatus::RUN | DataStatus::PRIMARY) { Mode::Run } else { Mode::Stop };
        // If the answer is lost, the PLC's program runs already, and what it writes must not be.
        if matches!(self.phase, Phase::Announced) && mode == Mode::Run && Outputs::any_good(&self.rack, frame.data) {
            self.begin_data_exchange(now, application, effects);
        }
        if let Phase::DataExchange(outputs) = &mut self.phase {
            if mode != outputs.mode() {
                effects.note(Event::Mode(mode));
            }
            outputs.deliver(now, frame.data, mode, &self.image, application);
        }
        Ok(())
    }

    pub fn owns_alarm(&self, source: MacAddr, pdu: &alarm::Pdu) -> bool {
        self.alarms.is_addressed(source, pdu)
    }

    pub fn handle_alarm(
        &mut self,
        now: Instant,
        priority: Priority,
        pdu: &alarm::Pdu,
        effects: &mut Effects,
    ) -> Result<(), Ending> {
        match self.alarms.handle(now, priority, pdu, &mut effects.outbox) {
            Some(Received::Abort(status)) => return Err(Ending::AbortedByController(status)),
            Some(Received::Alarm(Alarm::Notification { id, .. })) => {
                self.alarms.send(
                    now,
                    priority,
                    &Alarm::Acknowledgement { id, status: Status::OK },
                    &mut effects.outbox,
                );
            }
            Some(Received::Alarm(Alarm::Acknowledgement { id, .. })) => {
                self.reporter.handle_acknowledgement(priority, id);
                self.report_diagnoses(now, effects);
            }
            Some(Received::Malformed) => {
                return Err(Ending::WrongAlarm { was_ack_due: self.reporter.awaits_acknowledgement(priority) });
            }
            None => {}
        }
        Ok(())
    }

    fn report_diagnoses(&mut self, now: Instant, effects: &mut Effects) {
        // A controller takes alarms once it has answered ApplicationReady and its own cyclic data runs.
        if matches!(self.phase, Phase::DataExchange(_))
            && self.client.is_idle()
            && self.consumer.watchdog().is_some()
            && let Some((diagnosis, present)) =
                self.reporter.report(now, &mut self.image.diagnoses, &self.rack, &mut self.alarms, &mut effects.outbox)
        {
            effects.note(Event::Diagnosis { diagnosis, present });
        }
    }

    pub fn awaits(&self, peer: SocketAddrV4, header: &rpc::Header) -> bool {
        self.client.expects(peer, header)
    }

    /// Takes a packet of the answer to ApplicationReady.
    pub fn handle_answer(
        &mut self,
        now: Instant,
        peer: SocketAddrV4,
        header: &rpc::Header,
        body: &[u8],
        application: &mut impl Application,
        effects: &mut Effects,
    ) -> Result<(), Ending> {
        let Some(outcome) = self.client.handle(now, peer, header, body, &mut effects.outbox) else {
            return Ok(());
        };
        match outcome.map_err(Ending::ReadyFailed)?.status {
            Status::OK if matches!(self.phase, Phase::Announced) => self.begin_data_exchange(now, application, effects),
            Status::OK => {}
            status => return Err(Ending::ReadyRefused(status)),
        }
        Ok(())
    }

    fn begin_data_exchange(&mut self, now: Instant, application: &mut impl Application, effects: &mut Effects) {
        self.phase = Phase::DataExchange(Outputs::new(&self.rack, self.terms.output.data_length.into()));
        self.last_call = now;
        effects.note(Event::DataExchange);
        application.set_mode(now, Mode::Stop);
    }

    /// It watches the controller wherever neither the watchdog nor our own call does (CMSM).
    fn activity_deadline(&self) -> Option<Instant> {
        let is_watching = match self.phase {
            Phase::Parameters | Phase::Preparing => true,
            Phase::Announced => false,
            Phase::DataExchange(_) => self.consumer.watchdog().is_none(),
        };
        is_watching.then(|| self.last_call + self.block.activity_timeout())
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest([
            Some(self.provider.due()),
            self.consumer.watchdog(),
            self.activity_deadline(),
            self.alarms.next_deadline(),
            self.client.next_deadline(),
        ])
    }

    pub fn handle_timeout(
        &mut self,
        now: Instant,
        application: &mut impl Application,
        effects: &mut Effects,
    ) -> Result<(), Ending> {
        if is_due(self.consumer.watchdog(), now) {
            return Err(Ending::Watchdog(self.consumer.hold_time()));
        }
        if is_due(self.activity_deadline(), now) {
            return Err(Ending::Inactive(self.block.activity_timeout()));
        }
        if self.provider.due() <= now {
            self.run_cycle(now, application, effects);
        }
        self.alarms.handle_timeout(now, &mut effects.outbox).map_err(|_| Ending::AlarmUnacknowledged)?;
        self.client.handle_timeout(now, &mut effects.outbox).map_err(Ending::ReadyFailed)
    }

    fn run_cycle(&mut self, now: Instant, application: &mut impl Application, effects: &mut Effects) {
        if self.is_parameterised() {
            application.update(now, &mut self.image);
        }
        if let (true, Phase::DataExchange(outputs)) = (std::mem::take(&mut self.image.has_new_fault), &mut self.phase) {
            outputs.withdraw(now, application, |slot| !self.image.works(slot));
        }
        // The good statuses go out in this frame, just before ApplicationReady.
        let becomes_ready = matches!(self.phase, Phase::Preparing) && application.is_ready();
        if becomes_ready {
            self.image.open(&self.rack);
        }
        effects.counters.lateness.add(now - self.provider.due());
        self.provider.send(now, &self.image.frame, self.input_status(), &mut effects.outbox);
        if becomes_ready {
            self.announce_ready(now, effects);
        }
        self.report_diagnoses(now, effects);
    }

    fn announce_ready(&mut self, now: Instant, effects: &mut Effects) {
        let blocks = emitted(|out| {
            ControlBlock {
                step: Step::APPLICATION_READY,
                connection: self.block.uuid,
                session_key: self.block.session_key,
            }
            .emit(out);
            emit_module_diff(out, &self.differences());
        });
        let arguments = Arguments { max_response: blocks.len() as u32, blocks: &blocks };
        self.client.call(now, Operation::CONTROL, arguments, &mut effects.outbox);
        self.phase = Phase::Announced;
        effects.note(Event::ApplicationReady);
    }

    /// Tells the controller, the application and the log.
    pub fn end(self, now: Instant, ending: Ending, application: &mut impl Application, effects: &mut Effects) {
        if !matches!(ending, Ending::AbortedByController(_)) {
            self.alarms.abort(ending.status(), &mut effects.outbox);
        }
        let was_parameterised = self.is_parameterised();
        if let Phase::DataExchange(mut outputs) = self.phase {
            outputs.withdraw(now, application, |_| true);
        }
        if was_parameterised {
            application.disconnect(now);
        }
        effects.counters.diagnoses_dropped += self.image.diagnoses.dropped;
        effects.note(Event::Ended(ending));
    }
}
