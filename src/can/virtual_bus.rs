//! A bus inside the process, on which frames take as long as they would on a wire.

use std::collections::VecDeque;

use super::{BitRates, BusEvent, BusState, Frame, Port, Request, Transmit};
use crate::time::Instant;

/// As many as a SocketCAN interface queues by default.
const QUEUE_LIMIT: usize = 10;

pub(crate) struct VirtualBus {
    rates: BitRates,
    /// Each with the time of its last bit.
    on_wire: VecDeque<(Instant, Frame)>,
    answers: VecDeque<BusEvent>,
}

impl Default for VirtualBus {
    fn default() -> Self {
        let rates = BitRates::DEFAULT;
        Self {
            rates,
            on_wire: VecDeque::with_capacity(QUEUE_LIMIT),
            answers: VecDeque::from([BusEvent::Link(Ok(Some(rates)))]),
        }
    }
}

impl Port for VirtualBus {
    fn transmit(&mut self, now: Instant, frame: &Frame) -> Transmit {
        if self.on_wire.len() == QUEUE_LIMIT {
            return Transmit::Busy;
        }
        let start = self.on_wire.back().map_or(now, |&(end, _)| end.max(now));
        self.on_wire.push_back((start + self.rates.duration_of(frame), *frame));
        Transmit::Accepted
    }

    fn request(&mut self, now: Instant, request: Request) {
        match request {
            Request::Configure { rates, .. } => {
                self.rates = rates.unwrap_or(self.rates);
                self.answers.extend([BusEvent::Link(Ok(Some(self.rates))), BusEvent::Configured]);
            }
            Request::Flush => {
                self.on_wire.retain(|&(end, _)| end <= now);
                self.answers.push_back(BusEvent::Flushed { certain: true });
            }
            Request::Recover => self.answers.push_back(BusEvent::State(BusState::Active)),
        }
    }

    fn poll_event(&mut self, now: Instant) -> Option<BusEvent> {
        match self.on_wire.front() {
            Some(&(end, frame)) if end <= now => {
                self.on_wire.pop_front();
                Some(BusEvent::Confirmed(frame))
            }
            _ => self.answers.pop_front(),
        }
    }

    fn next_deadline(&self) -> Option<Instant> {
        if self.answers.is_empty() { self.on_wire.front().map(|&(end, _)| end) } else { Some(Instant::default()) }
    }
}
