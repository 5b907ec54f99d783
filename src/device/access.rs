//! A tool's connection (device access). It reads records and writes I&M, beside a controller or alone.

use std::net::Ipv4Addr;

use super::rpc::Call;
use super::terms::{Refusal, check_connection};
use super::{Application, Device};
use crate::time::Instant;
use crate::wire::connect::{ConnectRequest, ConnectResponse, ConnectionBlock};
use crate::wire::status::{CallError, Service, Status};

pub(super) struct Access {
    pub block: ConnectionBlock,
    pub tool: Ipv4Addr,
    pub last_call: Instant,
}

impl Access {
    /// A tool that falls silent loses its place.
    pub fn expiry(&self) -> Instant {
        self.last_call + self.block.activity_timeout()
    }
}

impl<A: Application> Device<A> {
    pub(super) fn grant_access(
        &mut self,
        now: Instant,
        call: &Call,
        request: ConnectRequest,
    ) -> Result<ConnectResponse, Refusal> {
        let ConnectRequest { connection: block, iocrs, modules, .. } = request;
        let (tool, refusal) = (*call.peer.ip(), |error, cause| Err((Status::call(Service::Connect, error), cause)));
        check_connection(&block, ConnectionBlock::SUPERVISOR)?;
        if !iocrs.is_empty() || !modules.is_empty() {
            return refusal(CallError::UnknownBlocks, "device access has no cyclic data");
        }
        if self.connection.as_ref().is_some_and(|connection| connection.block.uuid == block.uuid) {
            return refusal(CallError::StateConflict, "the controller's connection has the same UUID");
        }
        if self.access.as_ref().is_some_and(|other| other.tool != tool) {
            return refusal(CallError::OutOfConnections, "another tool has device access");
        }
        let response = ConnectResponse::accepting(&block, self.config.mac, self.station.name.as_str());
        self.access = Some(Access { block, tool, last_call: now });
        Ok(response)
    }
}
