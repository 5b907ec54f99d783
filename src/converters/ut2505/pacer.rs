//! Gives messages to the serial line at its pace, so that none waits unseen in the kernel and goes stale.

use std::collections::VecDeque;
use std::time::Duration;

use super::{Mode, Settings};
use crate::converters::loss::Loss;
use crate::converters::session::Effects;
use crate::time::Instant;

const QUEUE_LIMIT: usize = 4096;
/// How far a line that needs no silences is written ahead, which keeps it busy between two turns.
const LEAD: Duration = Duration::from_millis(20);

pub(super) struct Pacer {
    character_time: Duration,
    gap: Duration,
    lead: Duration,
    max_wait: Duration,
    /// With the time at which each was on the bus.
    waiting: VecDeque<(Instant, Vec<u8>)>,
    free_at: Instant,
}

impl Pacer {
    pub fn new(&Settings { mode, character_time, gap, max_wait, .. }: &Settings) -> Self {
        // Outside transparent mode, the device tells messages apart by the silence between them.
        let is_stream = matches!(mode, Mode::Transparent { .. });
        let (gap, lead) = if is_stream { (Duration::ZERO, LEAD) } else { (gap, Duration::ZERO) };
        Self { character_time, gap, lead, max_wait, waiting: VecDeque::new(), free_at: Instant::default() }
    }

    pub fn push(&mut self, time: Instant, message: Vec<u8>, effects: &mut Effects) {
        match self.waiting.len() {
            ..QUEUE_LIMIT => self.waiting.push_back((time, message)),
            _ => effects.count(Loss::FramesMissed, 1),
        }
    }

    pub fn write_due(&mut self, now: Instant, effects: &mut Effects) {
        while self.free_at <= now + self.lead
            && let Some((time, message)) = self.waiting.pop_front()
        {
            if now - time > self.max_wait {
                effects.count(Loss::FramesMissed, 1);
            } else {
                self.free_at = self.free_at.max(now) + self.character_time * message.len() as u32 + self.gap;
                effects.write(message);
            }
        }
    }

    pub fn backlog(&self) -> usize {
        self.waiting.len()
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        self.waiting.front().map(|&(time, _)| time + (self.free_at - time).saturating_sub(self.lead))
    }
}
