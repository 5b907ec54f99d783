//! A CAN interface on a bus with other nodes, and all that can go wrong with either.

use std::collections::VecDeque;

use crate::can::{BitRates, BusEvent, BusState, Frame, LinkFault, Port, Request, Transmit};
use crate::testing::plant::ms;
use crate::time::{Instant, earliest};

#[derive(Clone, Copy, Debug)]
pub(crate) struct OnWire {
    /// Of its last bit.
    pub time: Instant,
    pub frame: Frame,
    pub is_own: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Condition {
    #[default]
    Sound,
    /// Nobody acknowledges, and the driver does not tell.
    Cut,
    /// Each attempt to send ends in bus-off.
    Shorted,
    Unplugged,
}

#[derive(Default)]
pub(crate) struct SimulatedBus {
    /// Every frame that has been on the bus.
    pub wire: Vec<OnWire>,
    /// When the interface took which frame.
    pub accepted: Vec<(Instant, Frame)>,
    pub requests: Vec<(Instant, Request)>,
    pub busy_answers: usize,
    pub longest_queue: usize,
    /// From this many waiting frames on, the interface is busy.
    pub queue_limit: Option<usize>,
    pub refused_rate: Option<u32>,
    pub rejects_fd: bool,
    pub ignores_requests: bool,
    pub flushes_uncertainly: bool,
    /// So many of the next frames from other nodes are lost in the socket.
    pub socket_drops: u32,
    /// The same, in the controller.
    pub controller_drops: u32,
    condition: Condition,
    state: BusState,
    rates: Option<BitRates>,
    queue: VecDeque<Frame>,
    from_nodes: VecDeque<Frame>,
    /// A copy of the first frame of one of the two queues.
    under_way: Option<OnWire>,
    flushed_at: Option<Instant>,
    events: VecDeque<BusEvent>,
}

impl SimulatedBus {
    /// Another node sends this as soon as it wins the bus.
    pub fn send(&mut self, frame: Frame) {
        self.from_nodes.push_back(frame);
    }

    pub fn are_nodes_done(&self) -> bool {
        self.from_nodes.is_empty()
    }

    pub fn report(&mut self, event: BusEvent) {
        if let BusEvent::State(state) = event {
            self.state = state;
        }
        self.events.push_back(event);
    }

    pub fn set_condition(&mut self, condition: Condition) {
        let was_unplugged = std::mem::replace(&mut self.condition, condition) == Condition::Unplugged;
        self.under_way = None;
        if was_unplugged == (condition == Condition::Unplugged) {
            return;
        }
        self.state = BusState::Active;
        self.report(BusEvent::Link(self.link()));
        if !self.queue.is_empty() {
            self.queue.clear();
            self.report(BusEvent::Flushed { certain: false });
        }
    }

    fn link(&self) -> Result<Option<BitRates>, LinkFault> {
        if self.condition == Condition::Unplugged {
            Err(LinkFault::Lost)
        } else if self.refused_rate == Some(self.rates().nominal) {
            Err(LinkFault::Settings)
        } else {
            Ok(Some(self.rates()))
        }
    }

    fn rates(&self) -> BitRates {
        self.rates.unwrap_or(BitRates::DEFAULT)
    }

    fn forget_queue(&mut self) {
        self.queue.clear();
        self.under_way.take_if(|sent| sent.is_own);
    }

    fn advance(&mut self, now: Instant) {
        if let Some(sent) = self.under_way.take_if(|sent| sent.time <= now) {
            self.finish(sent);
        }
        if self.flushed_at.take_if(|time| *time <= now).is_some() {
            self.report(BusEvent::Flushed { certain: !self.flushes_uncertainly });
        }
        if self.state == BusState::Off || self.under_way.is_some() {
            return;
        }
        if self.condition == Condition::Shorted && !self.queue.is_empty() {
            self.report(BusEvent::State(BusState::Off));
        } else if self.condition == Condition::Sound {
            let contenders = [(self.queue.front(), true), (self.from_nodes.front(), false)];
            let contenders = contenders.into_iter().filter_map(|(frame, is_own)| Some((*frame?, is_own)));
            self.under_way = contenders.min_by_key(|(frame, _)| frame.id()).map(|(frame, is_own)| OnWire {
                time: now + self.rates().duration_of(&frame),
                frame,
                is_own,
            });
        }
    }

    fn finish(&mut self, sent: OnWire) {
        self.wire.push(sent);
        if sent.is_own {
            self.queue.pop_front();
            return self.report(BusEvent::Confirmed(sent.frame));
        }
        self.from_nodes.pop_front();
        if self.socket_drops > 0 {
            self.socket_drops -= 1;
            self.report(BusEvent::SocketOverrun(1));
        } else if self.controller_drops > 0 {
            self.controller_drops -= 1;
            self.report(BusEvent::ControllerOverrun);
        } else {
            self.report(BusEvent::Received(sent.frame));
        }
    }
}

impl Port for SimulatedBus {
    fn transmit(&mut self, now: Instant, frame: &Frame) -> Transmit {
        assert!(self.link().is_ok(), "{frame} was offered to an interface that does not work");
        if self.rejects_fd && frame.is_fd() {
            return Transmit::Rejected;
        }
        if self.flushed_at.is_some() || self.queue_limit.is_some_and(|limit| self.queue.len() >= limit) {
            self.busy_answers += 1;
            return Transmit::Busy;
        }
        self.queue.push_back(*frame);
        self.accepted.push((now, *frame));
        self.longest_queue = self.longest_queue.max(self.queue.len());
        self.advance(now);
        Transmit::Accepted
    }

    fn request(&mut self, now: Instant, request: Request) {
        self.requests.push((now, request));
        match request {
            _ if self.ignores_requests => {}
            Request::Configure { rates, .. } => {
                self.rates = rates.or(self.rates);
                self.report(BusEvent::Link(self.link()));
                if self.state != BusState::Active {
                    self.report(BusEvent::State(self.state));
                }
                self.report(BusEvent::Configured);
            }
            Request::Flush => {
                self.forget_queue();
                self.flushed_at = Some(now + ms(2));
            }
            Request::Recover if self.state == BusState::Off => {
                self.forget_queue();
                self.report(BusEvent::State(BusState::Active));
            }
            Request::Recover => self.report(BusEvent::State(self.state)),
        }
    }

    fn poll_event(&mut self, now: Instant) -> Option<BusEvent> {
        self.advance(now);
        self.events.pop_front()
    }

    fn next_deadline(&self) -> Option<Instant> {
        let at_once = (!self.events.is_empty()).then(Instant::default);
        earliest([at_once, self.under_way.map(|sent| sent.time), self.flushed_at])
    }
}
