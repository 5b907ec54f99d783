//! Runs the calls that a controller makes.

use std::net::Ipv4Addr;

use super::connection::{Connection, Origin};
use super::event::{Ending, Event};
use super::rack::Rack;
use super::rpc::Call;
use super::terms::{Refusal, Terms};
use super::{Application, Device};
use crate::time::Instant;
use crate::wire::codec::{Reader, emitted};
use crate::wire::connect::{ConnectRequest, ConnectionBlock};
use crate::wire::control::{ControlBlock, Step};
use crate::wire::record::{self, HEADER_LENGTH, MULTIPLE_WRITE, RecordHeader, parse_multiple_write};
use crate::wire::rpc::{Arguments, Operation, Rejection, Results, Uuid};
use crate::wire::status::{CallError, FaultyBlock, Service, Status};

/// ErrorCode2 for a block that is too short or of the wrong type.
const BLOCK_LENGTH_FIELD: u8 = 1;

impl<A: Application> Device<A> {
    pub(super) fn run_call(&mut self, now: Instant, call: Call) {
        let service = match (call.header.interface, call.header.operation) {
            (Uuid::DEVICE_INTERFACE, Operation::CONNECT) => Service::Connect,
            (Uuid::DEVICE_INTERFACE, Operation::RELEASE) => Service::Release,
            (Uuid::DEVICE_INTERFACE, Operation::READ | Operation::READ_IMPLICIT) => Service::Read,
            (Uuid::DEVICE_INTERFACE, Operation::WRITE) => Service::Write,
            (Uuid::DEVICE_INTERFACE, Operation::CONTROL) => Service::Control,
            (Uuid::DEVICE_INTERFACE, _) => {
                return self.server.reject(now, &call, Rejection::UnknownOperation, &mut self.effects.outbox);
            }
            _ => return self.server.reject(now, &call, Rejection::UnknownInterface, &mut self.effects.outbox),
        };
        let Ok(arguments) = Arguments::parse(call.header.order, &call.body) else {
            return self.respond(now, &call, Status::call(service, CallError::ArgsLength).into());
        };
        let outcome = match service {
            Service::Connect => self.connect(now, &call, arguments.blocks),
            Service::Read => self.read(now, &call, arguments),
            Service::Write => self.write(now, &call, arguments.blocks),
            _ => self.control(now, &call, service, arguments.blocks),
        };
        self.respond(now, &call, outcome.unwrap_or_else(Results::from));
    }

    fn respond(&mut self, now: Instant, call: &Call, results: Results) {
        let order = call.header.order;
        let max_response = order.u32(&mut Reader::new(&call.body)).unwrap_or(0);
        let body = emitted(|out| results.emit(order, max_response, out));
        self.server.respond(now, call, body, &mut self.effects.outbox);
    }

    /// The connection that a call names, if the call comes from its controller.
    fn connection_of(
        &mut self,
        now: Instant,
        call: &Call,
        service: Service,
        uuid: Uuid,
    ) -> Result<&mut Connection, Status> {
        let is_own =
            |connection: &&mut Connection| connection.block.uuid == uuid && connection.controller == *call.peer.ip();
        let connection =
            self.connection.as_mut().filter(is_own).ok_or(Status::call(service, CallError::UnknownConnection))?;
        connection.note_call(now);
        self.server.pin(call);
        Ok(connection)
    }

    fn connect(&mut self, now: Instant, call: &Call, blocks: &[u8]) -> Result<Results, Status> {
        let address = *call.peer.ip();
        let connection = self.negotiate(now, address, blocks).map_err(|(status, cause)| {
            self.effects.note(Event::ConnectRefused { address, status, cause });
            status
        })?;
        self.end_connection(now, Ending::Replaced);
        self.connections = self.connections.wrapping_add(1);
        self.ports.forget_adjustments();
        self.server.set_controller(Some(address));
        self.server.pin(call);
        self.effects.note(Event::Connected {
            name: connection.block.station_name.clone(),
            address,
            modules: connection.rack.expected.len(),
            cycle: connection.terms.input.cycle(),
            watchdog: connection.terms.output.data_hold_time(),
            advanced: connection.block.has(ConnectionBlock::ADVANCED_STARTUP),
        });
        // The instance, which comes first, is the controller's own business.
        if call.header.object.0[12..] != self.config.object().0[12..] {
            self.effects.note(Event::OtherIdentity);
        }
        let response = connection.response(self.station.name.as_str());
        for difference in &response.differences {
            self.effects.note(Event::ModuleDiffers(difference.slot));
        }
        self.connection = Some(connection);
        Ok(Results::ok(emitted(|out| response.emit(out))))
    }

    /// Builds the connection that a Connect asks for, and disturbs nothing.
    fn negotiate(&self, now: Instant, address: Ipv4Addr, blocks: &[u8]) -> Result<Connection, Refusal> {
        let request = ConnectRequest::parse(blocks)
            .map_err(|status| (status, "a block is malformed, or asks for something that is not served"))?;
        let terms = Terms::check(&request, self.connections)?;
        let ConnectRequest { connection: block, modules, .. } = request;
        // A controller that connects again has lost its old connection.
        let is_other =
            |old: &Connection| (old.controller, old.block.mac, old.block.object) != (address, block.mac, block.object);
        if self.connection.as_ref().is_some_and(is_other) {
            return Err((
                Status::call(Service::Connect, CallError::OutOfConnections),
                "another controller is connected",
            ));
        }
        if self.waiting.is_some() && self.connection.is_none() {
            return Err((
                Status::call(Service::Connect, CallError::StateConflict),
                "the name or the address is being changed",
            ));
        }
        let rack = Rack::new(&self.config.catalogue, self.config.ports.len(), modules, &terms.input, &terms.output)
            .map_err(|status| (status, "its modules do not fit the layout of its cyclic data"))?;
        let origin = Origin { mac: self.config.mac, boot_time: self.config.boot_time, serial: self.connections };
        Ok(Connection::new(now, origin, address, block, terms, rack))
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
        let connection = self.connection_of(now, call, service, block.connection)?;
        if block.session_key != connection.block.session_key {
            return Err(faulty(session_key_field));
        } else if block.step != step {
            return Err(faulty(command_field));
        } else if step == Step::RELEASE {
            self.end_connection(now, Ending::Released);
        } else if connection.is_parameterised() {
            return Err(Status::call(service, CallError::StateConflict));
        } else if let Some(connection) = &mut self.connection {
            self.effects.note(Event::ParametersEnded);
            connection.end_parameters(now, &self.config.catalogue, &mut self.application);
        }
        Ok(Results::ok(emitted(|out| block.done().emit(out))))
    }

    fn read(&mut self, now: Instant, call: &Call, arguments: Arguments) -> Result<Results, Status> {
        let header = RecordHeader::parse(&mut Reader::new(arguments.blocks), record::Kind::ReadRequest)
            .map_err(|_| Status::faulty(Service::Read, FaultyBlock::Record, BLOCK_LENGTH_FIELD))?;
        let in_connection = call.header.operation == Operation::READ;
        if in_connection {
            self.connection_of(now, call, Service::Read, header.connection)?;
        }
        let room = (arguments.max_response as usize)
            .checked_sub(HEADER_LENGTH)
            .ok_or(Status::call(Service::Read, CallError::ArgsLength))?;
        let capacity = room.min(header.length as usize);
        let (status, mut data) = match self.read_record(now, &header, in_connection, capacity) {
            Ok(data) => (Status::OK, data),
            Err(error) => (Status::record(Service::Read, error), Vec::new()),
        };
        data.truncate(capacity);
        Ok(Results { status, blocks: emitted(|out| header.emit_with_data(out, record::Kind::ReadResponse, &data)) })
    }

    fn write(&mut self, now: Instant, call: &Call, blocks: &[u8]) -> Result<Results, Status> {
        let record_length_field = 11;
        let malformed = |_| Status::faulty(Service::Write, FaultyBlock::Record, record_length_field);
        let (header, data) =
            RecordHeader::parse_with_data(&mut Reader::new(blocks), record::Kind::WriteRequest).map_err(malformed)?;
        self.connection_of(now, call, Service::Write, header.connection)?;
        let mut write = |header: RecordHeader, data| {
            let result = self.write_record(now, &header, data);
            RecordHeader {
                status: result.err().map_or(Status::OK, |error| Status::record(Service::Write, error)),
                ..header
            }
        };
        let answers = if header.index == MULTIPLE_WRITE {
            // A refused record faults its own slot, so the whole is still a success.
            let records = parse_multiple_write(data).map_err(malformed)?;
            let whole = RecordHeader { length: (records.len() * HEADER_LENGTH) as u32, ..header };
            std::iter::once(whole).chain(records.into_iter().map(|(header, data)| write(header, data))).collect()
        } else {
            vec![write(header, data)]
        };
        let blocks = emitted(|out| answers.iter().for_each(|answer| answer.emit(out, record::Kind::WriteResponse)));
        Ok(Results { status: answers[0].status, blocks })
    }
}
