//! Delivers alarms once and in order, on each priority by itself (APMS and APMR).

use std::collections::VecDeque;

use pnet_base::MacAddr;

use super::outbox::Outbox;
use crate::time::{Instant, earliest, is_due};
use crate::wire::alarm::{Alarm, Kind, Pdu, Priority};
use crate::wire::codec::emitted;
use crate::wire::connect::AlarmBlock;
use crate::wire::ethernet;
use crate::wire::status::Status;

/// Alarms and acknowledgements that may wait on one priority. A peer that keeps the rules causes two.
const QUEUE_LIMIT: usize = 16;

/// Sequence numbers run FFFF, 0, 1 ... 7FFF, 0. FFFE stands for "none yet".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Sequence(u16);

impl Sequence {
    const NONE: Self = Self(0xFFFE);

    fn next(self) -> Self {
        Self(if self == Self::NONE { 0xFFFF } else { self.0.wrapping_add(1) & 0x7FFF })
    }
}

struct Channel {
    /// The first is on its way, and the others wait for its acknowledgement.
    queue: VecDeque<Vec<u8>>,
    last_sent: Sequence,
    last_received: Sequence,
    resend_at: Option<Instant>,
    resends: u16,
}

impl Default for Channel {
    fn default() -> Self {
        Self {
            queue: VecDeque::new(),
            last_sent: Sequence::NONE,
            last_received: Sequence::NONE,
            resend_at: None,
            resends: 0,
        }
    }
}

/// One end: its MAC address and its alarm reference.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Endpoint {
    pub mac: MacAddr,
    pub reference: u16,
}

/// What a frame means for the user of the transport.
pub(crate) enum Received<'a> {
    Alarm(Alarm<'a>),
    Abort(Status),
    /// It arrived in order, and is no alarm.
    Malformed,
}

/// The peer did not acknowledge an alarm, after all retries.
pub(crate) struct Unacknowledged;

pub(crate) struct AlarmTransport {
    local: Endpoint,
    peer: Endpoint,
    settings: AlarmBlock,
    channels: [Channel; 2],
}

impl AlarmTransport {
    pub fn new(local: Endpoint, peer: Endpoint, settings: AlarmBlock) -> Self {
        Self { local, peer, settings, channels: Default::default() }
    }

    fn channel(&mut self, priority: Priority) -> &mut Channel {
        &mut self.channels[priority as usize]
    }

    fn transmit(&self, priority: Priority, kind: Kind, data: &[u8], outbox: &mut Outbox) {
        let channel = &self.channels[priority as usize];
        let pdu = Pdu {
            destination: self.peer.reference,
            source: self.local.reference,
            kind,
            send_sequence: channel.last_sent.0,
            ack_sequence: channel.last_received.0,
            data,
        };
        let tag = if priority == Priority::High { self.settings.high_tag } else { self.settings.low_tag };
        outbox.push_frame(ethernet::Header::profinet(self.peer.mac, self.local.mac, Some(tag)), |out| {
            pdu.emit(out, priority)
        });
    }

    fn transmit_first(&mut self, now: Instant, priority: Priority, outbox: &mut Outbox) {
        self.channel(priority).resend_at = Some(now + self.settings.timeout());
        if let Some(data) = self.channels[priority as usize].queue.front() {
            self.transmit(priority, Kind::DATA, data, outbox);
        }
    }

    fn start_next(&mut self, now: Instant, priority: Priority, outbox: &mut Outbox) {
        let channel = self.channel(priority);
        if channel.resend_at.is_none() && !channel.queue.is_empty() {
            (channel.last_sent, channel.resends) = (channel.last_sent.next(), 0);
            self.transmit_first(now, priority, outbox);
        }
    }

    /// There is always room for one notification, and for the answer to each alarm delivered.
    pub fn send(&mut self, now: Instant, priority: Priority, alarm: &Alarm, outbox: &mut Outbox) {
        self.channel(priority).queue.push_back(emitted(|out| alarm.emit(out, priority)));
        self.start_next(now, priority, outbox);
    }

    pub fn abort(&self, status: Status, outbox: &mut Outbox) {
        self.transmit(Priority::Low, Kind::ERROR, &status.0, outbox);
    }

    /// Whether a frame comes from the peer and is meant for this end.
    pub fn is_addressed(&self, source: MacAddr, pdu: &Pdu) -> bool {
        (source, pdu.source, pdu.destination) == (self.peer.mac, self.peer.reference, self.local.reference)
    }

    /// Takes a frame for which [`Self::is_addressed`] holds.
    pub fn handle<'a>(
        &mut self,
        now: Instant,
        priority: Priority,
        pdu: &Pdu<'a>,
        outbox: &mut Outbox,
    ) -> Option<Received<'a>> {
        let channel = self.channel(priority);
        let sequence = Sequence(pdu.send_sequence);
        let is_new = pdu.kind == Kind::DATA && sequence == channel.last_received.next();
        if (is_new || pdu.kind == Kind::ACK)
            && channel.resend_at.is_some()
            && Sequence(pdu.ack_sequence) == channel.last_sent
        {
            channel.queue.pop_front();
            channel.resend_at = None;
        }
        let mut received = None;
        match pdu.kind {
            Kind::ERROR => return Some(Received::Abort(Status(pdu.data.try_into().unwrap_or_default()))),
            // Without an acknowledgement the peer repeats it, so it is not lost.
            Kind::DATA if is_new && channel.queue.len() >= QUEUE_LIMIT => {}
            Kind::DATA if is_new => {
                channel.last_received = sequence;
                self.transmit(priority, Kind::ACK, &[], outbox);
                received = Some(Alarm::parse(pdu.data).map_or(Received::Malformed, Received::Alarm));
            }
            Kind::DATA => {
                let is_repeated = sequence == channel.last_received && sequence != Sequence::NONE;
                self.transmit(priority, if is_repeated { Kind::ACK } else { Kind::NACK }, &[], outbox);
            }
            _ => {}
        }
        self.start_next(now, priority, outbox);
        received
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest(self.channels.iter().map(|channel| channel.resend_at))
    }

    pub fn handle_timeout(&mut self, now: Instant, outbox: &mut Outbox) -> Result<(), Unacknowledged> {
        let retries = self.settings.retries;
        for priority in Priority::BOTH {
            let channel = self.channel(priority);
            if is_due(channel.resend_at, now) {
                if channel.resends == retries {
                    return Err(Unacknowledged);
                }
                channel.resends += 1;
                self.transmit_first(now, priority, outbox);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sequence_numbers_start_at_ffff_and_wrap_at_7fff() {
        for (from, to) in [(0xFFFE, 0xFFFF), (0xFFFF, 0), (0, 1), (0x7FFE, 0x7FFF), (0x7FFF, 0)] {
            assert_eq!(Sequence(from).next(), Sequence(to));
        }
    }
}
