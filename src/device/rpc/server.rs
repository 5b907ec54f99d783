//! The end that is called. It runs each call once, however often the network repeats it.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use super::MAX_MESSAGE_SIZE;
use super::fragments::{Incoming, Outgoing, TooLong};
use crate::device::outbox::{Outbox, Route};
use crate::time::{Instant, earliest, is_due};
use crate::wire::codec::{Reader, emitted};
use crate::wire::rpc::{FRAGMENT_SIZE, Header, Kind, Rejection};

/// Callers that are remembered. A PLC uses a handful.
const ACTIVITY_LIMIT: usize = 32;
/// The longest body from anyone but the connected controller. A Connect of 512 modules takes 25 KiB.
const STRANGER_MESSAGE_SIZE: usize = 64 * 1024;
/// How long a silent caller is remembered, unless it belongs to the connection.
const LINGER: Duration = Duration::from_secs(10);
const RESEND_INTERVAL: Duration = Duration::from_millis(500);
const RESEND_LIMIT: u8 = 6;

/// A whole request that has not run before.
pub(crate) struct Call {
    pub peer: SocketAddrV4,
    pub header: Header,
    /// The body's first word, which in PROFINET's calls is ArgsMaximum.
    pub max_response: u32,
}

enum State {
    Receiving(Incoming),
    Running,
    Answered {
        response: Outgoing,
        resend_at: Option<Instant>,
        resends: u8,
    },
    /// The caller has confirmed the response, or has given up.
    Closed,
}

/// One caller's thread of calls, and its latest call.
struct Activity {
    peer: SocketAddrV4,
    header: Header,
    state: State,
    last_heard: Instant,
    /// It has made a call of the connection, so it must outlast any flood of strangers.
    pinned: bool,
}

impl Activity {
    fn expiry(&self) -> Option<Instant> {
        (!self.pinned).then(|| self.last_heard + LINGER)
    }

    fn resend_at(&self) -> Option<Instant> {
        match self.state {
            State::Answered { resend_at, .. } => resend_at,
            _ => None,
        }
    }

    fn send_response(&mut self, now: Instant, outbox: &mut Outbox) {
        if let State::Answered { response, resend_at, resends } = &mut self.state {
            response.send(Route::Answer(self.peer), outbox);
            *resend_at = (response.awaits_acknowledgement() && *resends < RESEND_LIMIT).then(|| now + RESEND_INTERVAL);
        }
    }
}

pub(crate) struct Server {
    boot_time: u32,
    activities: Vec<Activity>,
    /// The address of the connected controller.
    controller: Option<Ipv4Addr>,
    /// Unfinished calls that had to make room.
    pub evicted: u64,
}

impl Server {
    pub fn new(boot_time: u32) -> Self {
        Self { boot_time, activities: Vec::with_capacity(ACTIVITY_LIMIT), controller: None, evicted: 0 }
    }

    #[cfg(test)]
    pub fn remembered(&self) -> usize {
        self.activities.len()
    }

    /// Tells who is connected. The callers of an earlier connection become strangers.
    pub fn set_controller(&mut self, controller: Option<Ipv4Addr>) {
        self.controller = controller;
        self.activities.iter_mut().for_each(|activity| activity.pinned = false);
    }

    fn position(&self, peer: SocketAddrV4, header: &Header) -> Option<usize> {
        self.activities
            .iter()
            .position(|activity| activity.header.activity == header.activity && activity.peer.ip() == peer.ip())
    }

    /// Takes a packet from a caller, and returns a call that is now due to run, with its body.
    pub fn handle(
        &mut self,
        now: Instant,
        peer: SocketAddrV4,
        header: Header,
        body: &[u8],
        outbox: &mut Outbox,
    ) -> Option<(Call, Vec<u8>)> {
        let header = Header { boot_time: self.boot_time, ..header };
        let route = Route::Answer(peer);
        let reply = |outbox: &mut Outbox, kind| outbox.push(route, |out| header.of_kind(kind).emit(out, &[]));
        let limit = if self.controller == Some(*peer.ip()) { MAX_MESSAGE_SIZE } else { STRANGER_MESSAGE_SIZE };
        let Some(activity) = self.activity_for(now, peer, &header) else {
            match header.kind {
                Kind::PING => reply(outbox, Kind::NO_CALL),
                Kind::CANCEL => reply(outbox, Kind::CANCEL_ACK),
                _ => {}
            }
            return None;
        };
        match (header.kind, &mut activity.state) {
            (Kind::REQUEST, State::Receiving(incoming)) => match incoming.receive(&header, body, limit) {
                Ok(Some(body)) => {
                    activity.state = State::Running;
                    let max_response = header.order.u32(&mut Reader::new(&body)).unwrap_or(0);
                    return Some((Call { peer, header, max_response }, body));
                }
                Ok(None) => incoming.acknowledge(&header, limit, route, outbox),
                Err(TooLong) => {
                    self.reject(now, &Call { peer, header, max_response: 0 }, Rejection::OutOfMemory, outbox)
                }
            },
            (Kind::PING, State::Receiving(incoming)) => incoming.report(&header, Kind::NO_CALL, limit, route, outbox),
            (Kind::PING, State::Running) => reply(outbox, Kind::WORKING),
            (Kind::PING, State::Closed) => reply(outbox, Kind::NO_CALL),
            (Kind::REQUEST | Kind::PING, State::Answered { .. }) => activity.send_response(now, outbox),
            (Kind::FRAGMENT_ACK, State::Answered { response, resends, .. }) => {
                let has_advanced = response.acknowledge(&header);
                if has_advanced {
                    *resends = 0;
                    activity.send_response(now, outbox);
                }
            }
            (Kind::ACK, State::Answered { .. }) => activity.state = State::Closed,
            (Kind::CANCEL, state) => {
                if matches!(state, State::Receiving(_)) {
                    *state = State::Closed;
                }
                reply(outbox, Kind::CANCEL_ACK);
            }
            _ => {}
        }
        None
    }

    /// The activity whose latest call this packet belongs to. A new request begins such a call.
    fn activity_for(&mut self, now: Instant, peer: SocketAddrV4, header: &Header) -> Option<&mut Activity> {
        let fresh = |pinned| Activity {
            peer,
            header: *header,
            state: State::Receiving(Incoming::default()),
            last_heard: now,
            pinned,
        };
        let is_request = header.kind == Kind::REQUEST;
        let Some(index) = self.position(peer, header) else {
            if !is_request {
                return None;
            }
            self.make_room();
            self.activities.push(fresh(false));
            return self.activities.last_mut();
        };
        let activity = &mut self.activities[index];
        match header.sequence.wrapping_sub(activity.header.sequence) as i32 {
            0 => (activity.peer, activity.last_heard) = (peer, now),
            1.. if is_request => *activity = fresh(activity.pinned),
            _ => return None,
        }
        Some(activity)
    }

    fn make_room(&mut self) {
        if self.activities.len() < ACTIVITY_LIMIT {
            return;
        }
        let unfinished = |activity: &Activity| matches!(activity.state, State::Receiving(_) | State::Running);
        let worth = |activity: &Activity| {
            let is_needed = unfinished(activity) && Some(*activity.peer.ip()) == self.controller;
            (activity.pinned || is_needed, unfinished(activity), activity.last_heard)
        };
        if let Some(index) = (0..self.activities.len()).min_by_key(|&index| worth(&self.activities[index])) {
            self.evicted += u64::from(unfinished(&self.activities.swap_remove(index)));
        }
    }

    /// Marks a call as one of the connection's.
    pub fn pin(&mut self, call: &Call) {
        if let Some(index) = self.position(call.peer, &call.header) {
            self.activities[index].pinned = true;
        }
    }

    /// Sends the response, in the request's byte order, and keeps it for a repeated request.
    pub fn respond(&mut self, now: Instant, call: &Call, body: Vec<u8>, outbox: &mut Outbox) {
        self.answer(now, call, Kind::RESPONSE, body, outbox);
    }

    pub fn reject(&mut self, now: Instant, call: &Call, rejection: Rejection, outbox: &mut Outbox) {
        let body = emitted(|out| call.header.order.put_u32(out, rejection as u32));
        self.answer(now, call, Kind::REJECT, body, outbox);
    }

    fn answer(&mut self, now: Instant, call: &Call, kind: Kind, body: Vec<u8>, outbox: &mut Outbox) {
        let Some(index) = self.position(call.peer, &call.header) else { return };
        let activity = &mut self.activities[index];
        if activity.header.sequence == call.header.sequence {
            let header = call.header.of_kind(kind);
            let response = Outgoing::new(header, body, FRAGMENT_SIZE);
            activity.state = State::Answered { response, resend_at: None, resends: 0 };
            activity.send_response(now, outbox);
        }
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest(self.activities.iter().flat_map(|activity| [activity.expiry(), activity.resend_at()]))
    }

    pub fn handle_timeout(&mut self, now: Instant, outbox: &mut Outbox) {
        self.activities.retain(|activity| !is_due(activity.expiry(), now));
        for activity in self.activities.iter_mut().filter(|activity| is_due(activity.resend_at(), now)) {
            if let State::Answered { resends, .. } = &mut activity.state {
                *resends += 1;
            }
            activity.send_response(now, outbox);
        }
    }
}
