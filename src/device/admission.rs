//! Decides who gets the device's one connection.

use std::net::Ipv4Addr;
use std::time::Duration;

use super::connection::{Connection, Origin};
use super::event::{Ending, Event};
use super::rack::Rack;
use super::rpc::Call;
use super::snapshot::Setback;
use super::terms::{Refusal, Terms};
use super::{Application, Device};
use crate::time::Instant;
use crate::wire::codec::emitted;
use crate::wire::connect::{ConnectRequest, ConnectResponse, ConnectionBlock};
use crate::wire::rpc::{Results, Uuid};
use crate::wire::status::{CallError, Service, Status};

/// How long a connection may be silent, beyond three cycles, before a Connect takes it for stale.
const SILENCE_MARGIN: Duration = Duration::from_millis(300);

/// A Connect from the station that is connected, under another UUID. Either that station has
/// restarted, or it wants a second connection. Whether the first one's frames go on tells which.
pub(super) struct Contender {
    call: Call,
    request: ConnectRequest,
    /// Frames until then were already on their way.
    listens_from: Instant,
    pub decides_at: Instant,
}

fn taken(cause: &'static str) -> Refusal {
    (Status::call(Service::Connect, CallError::OutOfConnections), cause)
}

impl<A: Application> Device<A> {
    /// Answers now, or once it is known whether the present connection lives.
    pub(super) fn handle_connect(&mut self, now: Instant, call: Call, blocks: &[u8]) {
        let request = match ConnectRequest::parse(blocks) {
            Ok(request) => request,
            Err(status) => {
                return self.answer_connect(
                    now,
                    &call,
                    Uuid::NIL,
                    Err((status, "a block is malformed, or asks for something that is not served")),
                );
            }
        };
        let block = &request.connection;
        let uuid = block.uuid;
        let outcome = match &self.connection {
            _ if block.has(ConnectionBlock::DEVICE_ACCESS) => self.grant_access(now, &call, request),
            Some(old) if (old.controller, old.block.mac) != (*call.peer.ip(), block.mac) => {
                Err(taken("another controller is connected"))
            }
            Some(old) if old.block.uuid != uuid && old.last_frame().is_some() => {
                if self.contender.is_some() {
                    Err(taken("another Connect is being decided"))
                } else {
                    let cycle = old.terms.output.cycle();
                    let listens_from = now + cycle;
                    self.contender = Some(Contender {
                        call,
                        request,
                        listens_from,
                        decides_at: listens_from + cycle * 3 + SILENCE_MARGIN,
                    });
                    return;
                }
            }
            _ => self.admit(now, &call, request),
        };
        self.answer_connect(now, &call, uuid, outcome);
    }

    pub(super) fn judge_contender(&mut self, now: Instant) {
        let last_frame = self.connection.as_ref().map(Connection::last_frame);
        let is_alive = |contender: &Contender| {
            last_frame.is_some_and(|last| last.is_none_or(|last| last > contender.listens_from))
        };
        let is_clear =
            |contender: &mut Contender| last_frame.is_none() || is_alive(contender) || contender.decides_at <= now;
        let Some(contender) = self.contender.take_if(is_clear) else { return };
        let (is_alive, Contender { call, request, .. }) = (is_alive(&contender), contender);
        let uuid = request.connection.uuid;
        let outcome = if is_alive {
            Err(taken("its station has a connection that is alive"))
        } else {
            self.admit(now, &call, request)
        };
        self.answer_connect(now, &call, uuid, outcome);
    }

    fn answer_connect(&mut self, now: Instant, call: &Call, uuid: Uuid, outcome: Result<ConnectResponse, Refusal>) {
        let results = match outcome {
            Ok(response) => Results::ok(emitted(|out| response.emit(out))),
            Err((status, cause)) => {
                self.effects.note(Event::ConnectRefused { address: *call.peer.ip(), status, cause });
                self.logbook.add(now, uuid, status);
                self.setbacks.add(now, Setback::Refused(*call.peer.ip(), cause));
                status.into()
            }
        };
        self.respond(now, call, results);
    }

    /// A Connect that is refused leaves the old connection alone.
    fn admit(&mut self, now: Instant, call: &Call, request: ConnectRequest) -> Result<ConnectResponse, Refusal> {
        let address = *call.peer.ip();
        let connection = self.negotiate(now, address, request)?;
        self.end_connection(now, Ending::Replaced);
        self.connections = self.connections.wrapping_add(1);
        self.forget_port_records(now);
        self.server.set_controller(Some(address));
        self.server.pin(call);
        self.effects.note(Event::Connected(connection.summary.clone()));
        // The instance, which comes first, is the controller's own business.
        if call.header.object.0[12..] != self.config.object().0[12..] {
            self.effects.note(Event::OtherIdentity);
        }
        let response = connection.response(self.station.name.as_str());
        for difference in &response.differences {
            self.effects.note(Event::ModuleDiffers(difference.slot));
        }
        self.connection = Some(connection);
        Ok(response)
    }

    fn negotiate(&self, now: Instant, address: Ipv4Addr, request: ConnectRequest) -> Result<Connection, Refusal> {
        let terms = Terms::check(&request, self.connections)?;
        if matches!(&self.waiting, Some((station, _)) if (&station.name, station.address) != (&self.station.name, self.station.address))
        {
            return Err((
                Status::call(Service::Connect, CallError::StateConflict),
                "the name or the address is being changed",
            ));
        }
        let rack =
            Rack::new(&self.config.catalogue, self.config.ports.len(), request.modules, &terms.input, &terms.output)
                .map_err(|status| (status, "its modules do not fit the layout of its cyclic data"))?;
        let origin = Origin { mac: self.config.mac, boot_time: self.config.boot_time, serial: self.connections };
        Ok(Connection::new(now, origin, address, request.connection, terms, rack))
    }
}
