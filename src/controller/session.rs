//! The controller's side of one connection.

use std::net::SocketAddrV4;
use std::time::Duration;

use pnet_base::MacAddr;

use super::project::StartupRecord;
use super::{Event, Failure, Shared};
use crate::device::Mode;
use crate::device::alarm_transport::{AlarmTransport, Endpoint, Received};
use crate::device::cyclic::{Consumer, Provider};
use crate::device::rpc::{Client, Target};
use crate::time::{Instant, earliest, is_due};
use crate::wire::alarm::{self, Alarm, Priority};
use crate::wire::block::Block;
use crate::wire::codec::{Reader, emitted};
use crate::wire::connect::{AlarmBlock, ConnectRequest, ConnectResponse, ConnectionBlock, Iocr};
use crate::wire::control::{ControlBlock, Step};
use crate::wire::cyclic::DataStatus;
use crate::wire::diagnosis::Diagnosis;
use crate::wire::ethernet::FrameId;
use crate::wire::identification::{MODULE_DIFF_BLOCK, parse_module_diff};
use crate::wire::location::Location;
use crate::wire::record::{self, HEADER_LENGTH, RecordHeader};
use crate::wire::rpc::{self, Arguments, Operation, Results, Uuid};
use crate::wire::status::Status;

const READY_TIMEOUT: Duration = Duration::from_secs(20);

/// What the call under way, or the wait, is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Connecting,
    /// This many start-up records have been sent.
    Writing(usize),
    EndingParameters,
    AwaitingReady(Instant),
    Running,
    Releasing,
}

/// What a Connect response makes possible.
struct Exchange {
    provider: Provider,
    consumer: Consumer,
    alarms: AlarmTransport,
}

pub(super) struct Session {
    pub device: MacAddr,
    request: ConnectRequest,
    client: Client,
    stage: Stage,
    exchange: Option<Exchange>,
}

impl Session {
    /// Like a PLC, it keeps its UUID from one connection to the next and raises the session key.
    pub fn connect(now: Instant, device: MacAddr, serial: u32, shared: &mut Shared) -> Self {
        let (project, mac) = (&shared.project, shared.mac);
        let advanced = if project.dialect.advanced_startup { ConnectionBlock::ADVANCED_STARTUP } else { 0 };
        let request = ConnectRequest {
            connection: ConnectionBlock {
                kind: ConnectionBlock::IO_CONTROLLER,
                uuid: Uuid::unique(shared.boot_time, 0, mac.octets()),
                session_key: serial as u16,
                mac,
                object: Uuid::object(1, 1, 0xFFFF),
                properties: ConnectionBlock::PLAIN | advanced,
                activity_factor: 200,
                station_name: b"pncan-controller".into(),
                rpc_port: None,
            },
            iocrs: project.iocrs().into(),
            alarms: vec![AlarmBlock { reference: serial as u16, ..AlarmBlock::USUAL }],
            modules: project.modules.clone(),
        };
        let target = Target {
            address: SocketAddrV4::new(project.address.address, rpc::PORT),
            object: project.object,
            interface: Uuid::DEVICE_INTERFACE,
            order: project.dialect.order,
            fragment_size: project.dialect.fragment_size,
        };
        let client = Client::new(target, Uuid::unique(shared.boot_time, serial, mac.octets()));
        let blocks = emitted(|out| request.emit(out));
        let mut session = Self { device, request, client, stage: Stage::Connecting, exchange: None };
        session.call(now, Operation::CONNECT, &blocks, shared);
        session
    }

    pub fn is_running(&self) -> bool {
        self.stage == Stage::Running
    }

    pub fn is_free(&self) -> bool {
        self.is_running() && self.client.is_idle()
    }

    fn call(&mut self, now: Instant, operation: Operation, blocks: &[u8], shared: &mut Shared) {
        self.client.call(now, operation, Arguments { max_response: blocks.len() as u32, blocks }, &mut shared.outbox);
    }

    fn control_block(&self, step: Step) -> ControlBlock {
        ControlBlock {
            step,
            connection: self.request.connection.uuid,
            session_key: self.request.connection.session_key,
        }
    }

    fn record_header(&self, location: Location, index: u16) -> RecordHeader {
        RecordHeader { connection: self.request.connection.uuid, location, index, ..RecordHeader::default() }
    }

    pub fn read(&mut self, now: Instant, location: Location, index: u16, capacity: u32, shared: &mut Shared) {
        let header = RecordHeader { length: capacity, ..self.record_header(location, index) };
        let blocks = emitted(|out| header.emit(out, record::Kind::ReadRequest));
        let max_response = capacity.saturating_add(HEADER_LENGTH as u32);
        self.client.call(now, Operation::READ, Arguments { max_response, blocks: &blocks }, &mut shared.outbox);
    }

    pub fn write(&mut self, now: Instant, location: Location, index: u16, data: &[u8], shared: &mut Shared) {
        let blocks =
            emitted(|out| self.record_header(location, index).emit_with_data(out, record::Kind::WriteRequest, data));
        self.call(now, Operation::WRITE, &blocks, shared);
    }

    pub fn release(&mut self, now: Instant, shared: &mut Shared) {
        self.stage = Stage::Releasing;
        self.call(now, Operation::RELEASE, &emitted(|out| self.control_block(Step::RELEASE).emit(out)), shared);
    }

    fn multiple_write(&self, records: &[StartupRecord]) -> Vec<u8> {
        let mut inner = Vec::new();
        for (sequence, StartupRecord { location, index, data }) in (1..).zip(records) {
            inner.resize(inner.len().next_multiple_of(4), 0);
            RecordHeader { sequence, ..self.record_header(*location, *index) }.emit_with_data(
                &mut inner,
                record::Kind::WriteRequest,
                data,
            );
        }
        emitted(|out| {
            RecordHeader::multiple_write(self.request.connection.uuid, inner.len()).emit_with_data(
                out,
                record::Kind::WriteRequest,
                &inner,
            )
        })
    }

    fn write_parameters(&mut self, now: Instant, written: usize, shared: &mut Shared) {
        match &shared.project.records[written..] {
            [] => {
                self.stage = Stage::EndingParameters;
                self.call(
                    now,
                    Operation::CONTROL,
                    &emitted(|out| self.control_block(Step::PARAMETERS_END).emit(out)),
                    shared,
                );
            }
            records if shared.project.dialect.multiple_write => {
                self.stage = Stage::Writing(written + records.len());
                self.call(now, Operation::WRITE, &self.multiple_write(records), shared);
            }
            [record, ..] => {
                self.stage = Stage::Writing(written + 1);
                let StartupRecord { location, index, data } = record.clone();
                self.write(now, location, index, &data, shared);
            }
        }
    }

    pub fn awaits(&self, peer: SocketAddrV4, header: &rpc::Header) -> bool {
        self.client.expects(peer, header)
    }

    pub fn handle_answer(
        &mut self,
        now: Instant,
        peer: SocketAddrV4,
        header: &rpc::Header,
        body: &[u8],
        shared: &mut Shared,
    ) -> Result<(), Failure> {
        let Some(outcome) = self.client.handle(now, peer, header, body, &mut shared.outbox) else {
            return Ok(());
        };
        let Results { status, blocks } = outcome.map_err(Failure::Call)?;
        match self.stage {
            Stage::Connecting | Stage::EndingParameters if status != Status::OK => {
                return Err(Failure::Refused(status));
            }
            Stage::Connecting => {
                self.open_exchange(now, &blocks, shared.mac).ok_or(Failure::Malformed)?;
                self.write_parameters(now, 0, shared);
            }
            // The device faults a module whose record it refuses, and says so when it is ready.
            Stage::Writing(written) => self.write_parameters(now, written, shared),
            Stage::EndingParameters => self.stage = Stage::AwaitingReady(now + READY_TIMEOUT),
            Stage::Running => {
                let data = blocks.get(HEADER_LENGTH..).unwrap_or_default().to_vec();
                shared.events.push(Event::Record(if status == Status::OK { Ok(data) } else { Err(status) }));
            }
            Stage::AwaitingReady(_) => {}
            Stage::Releasing => return Err(Failure::Released),
        }
        Ok(())
    }

    fn open_exchange(&mut self, now: Instant, blocks: &[u8], mac: MacAddr) -> Option<()> {
        let response = ConnectResponse::parse(blocks).ok()?;
        let agreed = |kind| {
            let frame_id = response.iocrs.iter().find(|iocr| iocr.kind == kind)?.frame_id;
            Some(Iocr { frame_id, ..self.request.iocrs.iter().find(|iocr| iocr.kind == kind)?.clone() })
        };
        let settings = *self.request.alarms.first()?;
        self.exchange = Some(Exchange {
            provider: Provider::new(now, &agreed(Iocr::OUTPUT)?, mac, self.device),
            consumer: Consumer::new(&agreed(Iocr::INPUT)?, self.device),
            alarms: AlarmTransport::new(
                Endpoint { mac, reference: settings.reference },
                Endpoint { mac: self.device, reference: response.alarms?.0 },
                settings,
            ),
        });
        Some(())
    }

    /// Takes the device's ApplicationReady, and returns the blocks that confirm it.
    pub fn handle_ready(&mut self, blocks: &[u8], shared: &mut Shared) -> Option<Vec<u8>> {
        let mut reader = Reader::new(blocks);
        let block = ControlBlock::parse(&mut reader)
            .ok()
            .filter(|block| *block == self.control_block(Step::APPLICATION_READY))?;
        // It can overtake a PrmEnd response that was lost.
        if matches!(self.stage, Stage::EndingParameters | Stage::AwaitingReady(_)) {
            let differences =
                Block::expect(&mut reader, MODULE_DIFF_BLOCK).and_then(|mut body| parse_module_diff(&mut body));
            shared.events.push(Event::Connected(differences.unwrap_or_default()));
            self.stage = Stage::Running;
            self.client.abandon();
        }
        Some(emitted(|out| block.done().emit(out)))
    }

    pub fn handle_frame(
        &mut self,
        now: Instant,
        source: MacAddr,
        frame_id: FrameId,
        bytes: &[u8],
        shared: &mut Shared,
    ) -> Result<(), Failure> {
        let Some(exchange) = &mut self.exchange else { return Ok(()) };
        let Some(priority) = Priority::of(frame_id) else {
            if let Ok(frame) = exchange.consumer.accept(now, source, frame_id, bytes) {
                shared.image.receive(frame.data);
            }
            return Ok(());
        };
        let Some(pdu) = alarm::Pdu::parse(bytes).ok().filter(|pdu| exchange.alarms.is_addressed(source, pdu)) else {
            return Ok(());
        };
        match exchange.alarms.handle(now, priority, &pdu, &mut shared.outbox) {
            Some(Received::Abort(_)) if self.stage == Stage::Releasing => return Err(Failure::Released),
            Some(Received::Abort(status)) => return Err(Failure::Aborted(status)),
            Some(Received::Alarm(Alarm::Notification { id, item, .. })) => {
                exchange.alarms.send(
                    now,
                    priority,
                    &Alarm::Acknowledgement { id, status: Status::OK },
                    &mut shared.outbox,
                );
                if let Ok((diagnosis, change)) = Diagnosis::parse(&mut Reader::new(item), id.location) {
                    shared.events.push(Event::Diagnosis(diagnosis, change));
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn ready_deadline(&self) -> Option<Instant> {
        if let Stage::AwaitingReady(deadline) = self.stage { Some(deadline) } else { None }
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        let exchange = self.exchange.iter().flat_map(|exchange| {
            [Some(exchange.provider.due()), exchange.consumer.watchdog(), exchange.alarms.next_deadline()]
        });
        earliest(exchange.chain([self.client.next_deadline(), self.ready_deadline()]))
    }

    pub fn handle_timeout(&mut self, now: Instant, shared: &mut Shared) -> Result<(), Failure> {
        self.client.handle_timeout(now, &mut shared.outbox).map_err(Failure::Call)?;
        let is_running = self.is_running();
        if is_due(self.ready_deadline(), now) {
            return Err(Failure::NeverReady);
        }
        let Some(exchange) = &mut self.exchange else { return Ok(()) };
        if is_due(exchange.consumer.watchdog(), now) {
            return Err(Failure::Watchdog);
        }
        if exchange.provider.due() <= now {
            let mut status = DataStatus::all();
            status.set(DataStatus::RUN, shared.mode == Mode::Run);
            exchange.provider.send(
                now,
                shared.image.to_send(is_running && shared.mode == Mode::Run),
                status,
                &mut shared.outbox,
            );
        }
        exchange.alarms.handle_timeout(now, &mut shared.outbox).map_err(|_| Failure::AlarmUnacknowledged)
    }

    pub fn end(self, failure: Failure, shared: &mut Shared) {
        if let (Some(exchange), Some(code)) = (self.exchange, failure.abort_code()) {
            exchange.alarms.abort(Status::abort(code), &mut shared.outbox);
        }
    }
}
