//! The end that calls, one call at a time.

use std::net::SocketAddrV4;
use std::time::Duration;

use super::MAX_MESSAGE_SIZE;
use super::fragments::{Incoming, Outgoing};
use crate::device::outbox::{Outbox, Route};
use crate::time::{Instant, is_due};
use crate::wire::codec::emitted;
use crate::wire::rpc::{Arguments, ByteOrder, Flags, Header, Kind, Operation, Results, Uuid};

const RESEND_INTERVAL: Duration = Duration::from_millis(500);
/// So a call fails after ten seconds without progress.
const RESEND_LIMIT: u8 = 19;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CallFailed {
    #[error("no answer came")]
    Unanswered,
    #[error("the call was rejected")]
    Rejected,
    #[error("the answer was malformed")]
    Malformed,
}

/// Whom a client calls, and how.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    pub address: SocketAddrV4,
    pub object: Uuid,
    pub interface: Uuid,
    pub order: ByteOrder,
    pub fragment_size: usize,
}

struct Pending {
    request: Outgoing,
    response: Incoming,
    resend_at: Instant,
    resends: u8,
}

pub(crate) struct Client {
    target: Target,
    activity: Uuid,
    sequence: u32,
    pending: Option<Pending>,
}

impl Client {
    pub fn new(target: Target, activity: Uuid) -> Self {
        Self { target, activity, sequence: 0, pending: None }
    }

    pub fn is_idle(&self) -> bool {
        self.pending.is_none()
    }

    pub fn abandon(&mut self) {
        self.pending = None;
    }

    /// Begins a call, and abandons one that is under way.
    pub fn call(&mut self, now: Instant, operation: Operation, arguments: Arguments, outbox: &mut Outbox) {
        let Target { address, object, interface, order, fragment_size } = self.target;
        let header = Header {
            kind: Kind::REQUEST,
            flags: Flags::IDEMPOTENT,
            order,
            object,
            interface,
            activity: self.activity,
            boot_time: 0,
            interface_version: 1,
            sequence: self.sequence,
            operation,
            fragment: 0,
            serial: 0,
        };
        self.sequence = self.sequence.wrapping_add(1);
        let mut request = Outgoing::new(header, emitted(|out| arguments.emit(order, out)), fragment_size);
        request.send(Route::Call(address), outbox);
        self.pending =
            Some(Pending { request, response: Incoming::default(), resend_at: now + RESEND_INTERVAL, resends: 0 });
    }

    /// Whether a packet belongs to the call under way. It may come from any port of the target.
    pub fn expects(&self, peer: SocketAddrV4, header: &Header) -> bool {
        let sequence = self.pending.as_ref().map(|pending| pending.request.header().sequence);
        peer.ip() == self.target.address.ip() && header.activity == self.activity && sequence == Some(header.sequence)
    }

    /// Takes a packet, and returns the outcome once the call has one.
    pub fn handle(
        &mut self,
        now: Instant,
        peer: SocketAddrV4,
        header: &Header,
        body: &[u8],
        outbox: &mut Outbox,
    ) -> Option<Result<Results, CallFailed>> {
        if !self.expects(peer, header) {
            return None;
        }
        // Later packets go to whichever port has answered.
        self.target.address = peer;
        let route = Route::Call(peer);
        let pending = self.pending.as_mut()?;
        let outcome = match header.kind {
            Kind::FRAGMENT_ACK if pending.request.acknowledge(header) => {
                pending.request.send(route, outbox);
                None
            }
            Kind::WORKING => None,
            Kind::RESPONSE => match pending.response.receive(header, body, MAX_MESSAGE_SIZE) {
                Ok(None) => {
                    pending.response.acknowledge(header, MAX_MESSAGE_SIZE, route, outbox);
                    None
                }
                Ok(Some(body)) => {
                    if header.flags.contains(Flags::FRAGMENT) {
                        outbox.push(route, |out| header.of_kind(Kind::ACK).emit(out, &[]));
                    }
                    Some(Results::parse(header.order, &body).map_err(|_| CallFailed::Malformed))
                }
                Err(_) => Some(Err(CallFailed::Malformed)),
            },
            Kind::REJECT | Kind::FAULT => Some(Err(CallFailed::Rejected)),
            _ => return None,
        };
        (pending.resend_at, pending.resends) = (now + RESEND_INTERVAL, 0);
        if outcome.is_some() {
            self.pending = None;
        }
        outcome
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        self.pending.as_ref().map(|pending| pending.resend_at)
    }

    pub fn handle_timeout(&mut self, now: Instant, outbox: &mut Outbox) -> Result<(), CallFailed> {
        let Some(pending) = self.pending.as_mut().filter(|pending| is_due(Some(pending.resend_at), now)) else {
            return Ok(());
        };
        if pending.resends == RESEND_LIMIT {
            self.pending = None;
            return Err(CallFailed::Unanswered);
        }
        (pending.resend_at, pending.resends) = (now + RESEND_INTERVAL, pending.resends + 1);
        pending.request.send(Route::Call(self.target.address), outbox);
        Ok(())
    }
}
