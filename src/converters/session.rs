//! pncan as a converter: what one client's protocol does with bytes, frames and time.

use std::collections::VecDeque;
use std::time::Duration;

use super::loss::Loss;
use super::scanner::PAUSE;
use crate::can::{BusStatus, Frame};
use crate::time::Instant;

/// What a client wants of the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wish {
    Send(Frame),
    /// The answer is [`Session::handle_bit_rate`].
    BitRate(u32),
    /// It is never granted.
    Boot,
}

/// What a session hands back.
#[derive(Debug, Default)]
pub(crate) struct Effects {
    /// For the client. Over UDP, each is a datagram.
    pub packets: VecDeque<Vec<u8>>,
    pub wishes: VecDeque<Wish>,
    pub losses: Vec<(Loss, u64)>,
}

impl Effects {
    pub fn write(&mut self, packet: impl Into<Vec<u8>>) {
        self.packets.push_back(packet.into());
    }

    pub fn send(&mut self, frames: impl IntoIterator<Item = Frame>) {
        self.wishes.extend(frames.into_iter().map(Wish::Send));
    }

    pub fn count(&mut self, loss: Loss, count: u64) {
        if count > 0 {
            self.losses.push((loss, count));
        }
    }
}

#[allow(unused_variables, reason = "the defaults do nothing")]
pub(crate) trait Session: Send {
    /// `is_end` marks the end of a datagram. With no bytes, it marks a [`Self::pause`] on a serial line.
    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, effects: &mut Effects);

    /// The silence that ends a message on a serial line.
    fn pause(&self) -> Duration {
        PAUSE
    }

    /// The messages that it has not yet given to the client.
    fn backlog(&self) -> usize {
        0
    }

    /// Another node's frame, which was on the bus at `time`.
    fn handle_frame(&mut self, now: Instant, time: Instant, frame: &Frame, effects: &mut Effects) {}

    /// One of this client's frames has been on the bus.
    fn handle_sent(&mut self, time: Instant, frame: &Frame, effects: &mut Effects) {}

    fn handle_status(&mut self, now: Instant, status: &BusStatus, effects: &mut Effects) {}

    /// The rate at which the bus runs after a [`Wish::BitRate`], granted or not.
    fn handle_bit_rate(&mut self, now: Instant, rate: u32, effects: &mut Effects) {}

    fn next_deadline(&self) -> Option<Instant> {
        None
    }

    /// The deadline has come.
    fn handle_timeout(&mut self, now: Instant, effects: &mut Effects) {}
}
