//! Runs the calls that a controller or a tool makes.

use std::net::SocketAddrV4;

use super::event::{Ending, Event};
use super::rpc::Call;
use super::station::Station;
use super::{Application, Device, RecordError, Waiting};
use crate::time::Instant;
use crate::wire::codec::{Reader, emitted};
use crate::wire::control::{ControlBlock, Step};
use crate::wire::endpoint_mapper::{self, Entry, Lookup};
use crate::wire::record::{self, HEADER_LENGTH, MULTIPLE_WRITE, RecordHeader, parse_multiple_write};
use crate::wire::rpc::{self, Arguments, Operation, Rejection, Results, Uuid};
use crate::wire::status::{CallError, FaultyBlock, Service, Status};

/// ErrorCode2 for a block that is too short or of the wrong type.
const BLOCK_LENGTH_FIELD: u8 = 1;

/// Who makes a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Caller {
    Controller,
    /// It has device access.
    Tool,
    /// It reads without a connection.
    Anyone,
}

/// A Write whose answer is ready, but for the saving of what it has changed.
pub(super) struct PendingWrite {
    call: Call,
    /// Each with whether it depends on the saving.
    answers: Vec<(RecordHeader, bool)>,
}

impl<A: Application> Device<A> {
    pub(super) fn run_call(&mut self, now: Instant, call: Call, body: &[u8]) {
        let service = match (call.header.interface, call.header.operation) {
            (Uuid::DEVICE_INTERFACE, Operation::CONNECT) => Service::Connect,
            (Uuid::DEVICE_INTERFACE, Operation::RELEASE) => Service::Release,
            (Uuid::DEVICE_INTERFACE, Operation::READ | Operation::READ_IMPLICIT) => Service::Read,
            (Uuid::DEVICE_INTERFACE, Operation::WRITE) => Service::Write,
            (Uuid::DEVICE_INTERFACE, Operation::CONTROL) => Service::Control,
            (endpoint_mapper::INTERFACE, endpoint_mapper::LOOKUP | endpoint_mapper::FREE_HANDLE) => {
                return self.map_endpoints(now, &call, body);
            }
            (Uuid::DEVICE_INTERFACE | endpoint_mapper::INTERFACE, _) => {
                return self.reject(now, &call, Rejection::UnknownOperation);
            }
            _ => return self.reject(now, &call, Rejection::UnknownInterface),
        };
        let Ok(arguments) = Arguments::parse(call.header.order, body) else {
            return self.respond(now, &call, Status::call(service, CallError::ArgsLength).into());
        };
        let outcome = match service {
            Service::Connect => return self.handle_connect(now, call, arguments.blocks),
            Service::Write => return self.handle_write(now, call, arguments.blocks),
            Service::Read => self.read(now, &call, arguments),
            Service::Release | Service::Control => self.control(now, &call, service, arguments.blocks),
        };
        self.respond(now, &call, outcome.unwrap_or_else(Results::from));
    }

    pub(super) fn respond(&mut self, now: Instant, call: &Call, results: Results) {
        let body = emitted(|out| results.emit(call.header.order, call.max_response, out));
        self.server.respond(now, call, body, &mut self.effects.outbox);
    }

    fn reject(&mut self, now: Instant, call: &Call, rejection: Rejection) {
        self.server.reject(now, call, rejection, &mut self.effects.outbox);
    }

    /// There is one entry, so a handle needs no state: whoever shows one has had the entry.
    fn map_endpoints(&mut self, now: Instant, call: &Call, request: &[u8]) {
        let (order, mut body) = (call.header.order, Vec::new());
        if call.header.operation == endpoint_mapper::FREE_HANDLE {
            endpoint_mapper::emit_handle_freed(order, &mut body);
        } else {
            let Ok(lookup) = Lookup::parse(order, request) else {
                return self.reject(now, call, Rejection::ProtocolError);
            };
            let entry = Entry {
                object: self.config.object(),
                interface: Uuid::DEVICE_INTERFACE,
                address: SocketAddrV4::new(self.station.address.address, rpc::PORT),
                annotation: &self.config.annotation(),
            };
            let is_wanted = lookup.handle == Uuid::NIL
                && lookup.object.is_none_or(|object| object == entry.object)
                && lookup.interface.is_none_or(|interface| interface == entry.interface);
            let handle = Uuid::unique(self.config.boot_time, u32::MAX, self.config.mac.octets());
            lookup.emit_response(order, &mut body, is_wanted.then_some((&entry, handle)));
        }
        self.server.respond(now, call, body, &mut self.effects.outbox);
    }

    /// Who has the connection that a call names, with its session key. It must call from its own address.
    fn identify_caller(
        &mut self,
        now: Instant,
        call: &Call,
        service: Service,
        uuid: Uuid,
    ) -> Result<(Caller, u16), Status> {
        let caller = (uuid, *call.peer.ip());
        if let Some(connection) =
            self.connection.as_mut().filter(|connection| (connection.block.uuid, connection.controller) == caller)
        {
            connection.note_call(now);
            self.server.pin(call);
            Ok((Caller::Controller, connection.block.session_key))
        } else if let Some(access) = self.access.as_mut().filter(|access| (access.block.uuid, access.tool) == caller) {
            access.last_call = now;
            Ok((Caller::Tool, access.block.session_key))
        } else {
            Err(Status::call(service, CallError::UnknownConnection))
        }
    }

    /// PrmEnd and Release.
    fn control(&mut self, now: Instant, call: &Call, service: Service, blocks: &[u8]) -> Result<Results, Status> {
        let (session_key_field, command_field) = (6, 8);
        let (step, block_code) = match service {
            Service::Release => (Step::RELEASE, FaultyBlock::Release),
            _ => (Step::PARAMETERS_END, FaultyBlock::Control),
        };
        let faulty = |field| Status::faulty(service, block_code, field);
        let block = ControlBlock::parse(&mut Reader::new(blocks)).map_err(|_| faulty(BLOCK_LENGTH_FIELD))?;
        let (caller, session_key) = self.identify_caller(now, call, service, block.connection)?;
        match (caller, &mut self.connection) {
            _ if block.session_key != session_key => return Err(faulty(session_key_field)),
            _ if block.step != step => return Err(faulty(command_field)),
            (Caller::Tool, _) if step == Step::RELEASE => self.access = None,
            (Caller::Controller, _) if step == Step::RELEASE => self.end_connection(now, Ending::Released),
            (Caller::Controller, Some(connection)) if !connection.is_parameterised() => {
                self.effects.note(Event::ParametersEnded);
                connection.end_parameters(now, &self.config.catalogue, &mut self.application);
                // The form stays between connections, so that it does not flap, but an earlier project's must go.
                self.advertiser.set_form(now, self.advertiser.written_form.unwrap_or_default());
            }
            _ => return Err(Status::call(service, CallError::StateConflict)),
        }
        Ok(Results::ok(emitted(|out| block.done().emit(out))))
    }

    fn read(&mut self, now: Instant, call: &Call, arguments: Arguments) -> Result<Results, Status> {
        let header = RecordHeader::parse(&mut Reader::new(arguments.blocks), record::Kind::ReadRequest)
            .map_err(|_| Status::faulty(Service::Read, FaultyBlock::Record, BLOCK_LENGTH_FIELD))?;
        let caller = match call.header.operation {
            Operation::READ => self.identify_caller(now, call, Service::Read, header.connection)?.0,
            _ => Caller::Anyone,
        };
        let room = (arguments.max_response as usize)
            .checked_sub(HEADER_LENGTH)
            .ok_or(Status::call(Service::Read, CallError::ArgsLength))?;
        let capacity = room.min(header.length as usize);
        let (status, mut data) = match self.read_record(now, caller, &header, capacity) {
            Ok(data) => (Status::OK, data),
            Err(error) => (Status::record(Service::Read, error), Vec::new()),
        };
        data.truncate(capacity);
        Ok(Results { status, blocks: emitted(|out| header.emit_with_data(out, record::Kind::ReadResponse, &data)) })
    }

    /// What is stored is on disk before the answer goes out.
    fn handle_write(&mut self, now: Instant, call: Call, blocks: &[u8]) {
        let mut station = Station::clone(&self.station);
        match self.write(now, &call, blocks, &mut station) {
            Err(status) => self.respond(now, &call, status.into()),
            Ok(answers) if station == *self.station => self.finish_write(now, PendingWrite { call, answers }, true),
            Ok(answers) => self.change_station(now, station, Waiting::Write(PendingWrite { call, answers })),
        }
    }

    fn write(
        &mut self,
        now: Instant,
        call: &Call,
        blocks: &[u8],
        station: &mut Station,
    ) -> Result<Vec<(RecordHeader, bool)>, Status> {
        let record_length_field = 11;
        let malformed = |_| Status::faulty(Service::Write, FaultyBlock::Record, record_length_field);
        let (header, data) =
            RecordHeader::parse_with_data(&mut Reader::new(blocks), record::Kind::WriteRequest).map_err(malformed)?;
        let (caller, _) = self.identify_caller(now, call, Service::Write, header.connection)?;
        let mut write = |header: RecordHeader, data| match self.write_record(now, caller, &header, data, station) {
            Ok(is_stored) => (header, is_stored),
            Err(error) => (RecordHeader { status: Status::record(Service::Write, error), ..header }, false),
        };
        if header.index != MULTIPLE_WRITE {
            return Ok(vec![write(header, data)]);
        }
        // A refused record faults its own slot, so the whole is still a success.
        let records = parse_multiple_write(data).map_err(malformed)?;
        let whole = RecordHeader { length: (records.len() * HEADER_LENGTH) as u32, ..header };
        Ok(std::iter::once((whole, false))
            .chain(records.into_iter().map(|(header, data)| write(header, data)))
            .collect())
    }

    pub(super) fn finish_write(
        &mut self,
        now: Instant,
        PendingWrite { call, mut answers }: PendingWrite,
        is_saved: bool,
    ) {
        for (answer, _) in answers.iter_mut().filter(|(_, is_stored)| *is_stored && !is_saved) {
            answer.status = Status::record(Service::Write, RecordError::WriteFailed);
        }
        let blocks =
            emitted(|out| answers.iter().for_each(|(answer, _)| answer.emit(out, record::Kind::WriteResponse)));
        self.respond(now, &call, Results { status: answers[0].0.status, blocks });
    }
}
