//! Received frames that wait for the PLC: in the RX-FIFO, the window or the record handle.

use super::id_set::IdSet;
use super::statistics::Losses;
use super::structure;
use crate::can::Frame;
use crate::queue::Bounded;

/// A reserved byte or the In-Counter, and the numbers of received, remaining and missed frames.
pub(super) const HEADER_LENGTH: usize = 4;

pub(super) struct ReceiveQueue {
    pub ids: IdSet,
    frames: Bounded<Frame>,
    /// Since the last read.
    missed: u8,
    /// Frames that stand in a module's inputs. Only the next counter step shows that they were read.
    pub in_answer: usize,
}

impl ReceiveQueue {
    pub fn new(capacity: usize) -> Self {
        Self { ids: IdSet::default(), frames: Bounded::new(capacity), missed: 0, in_answer: 0 }
    }

    /// Queues a frame whose identifier is enabled. A full queue drops the new frame.
    pub fn offer(&mut self, frame: &Frame, losses: &mut Losses) {
        if self.ids.contains(frame.id()) && !self.frames.push(*frame) {
            self.miss(losses);
        }
    }

    fn miss(&mut self, losses: &mut Losses) {
        self.missed = self.missed.saturating_add(1);
        losses.fifo_missed += 1;
    }

    pub fn has_missed(&self) -> bool {
        self.missed > 0
    }

    pub fn remaining(&self) -> u8 {
        self.frames.len().try_into().unwrap_or(u8::MAX)
    }

    pub fn pop(&mut self) -> Option<Frame> {
        self.frames.pop()
    }

    pub fn clear(&mut self, losses: &mut Losses) {
        losses.fifo_cleared += self.frames.clear() as u64;
        self.missed = 0;
    }

    /// Counts the frames of the last answer, since the program may have stopped before it saw them.
    pub fn give_up_answer(&mut self, losses: &mut Losses) {
        losses.fifo_cleared += std::mem::take(&mut self.in_answer) as u64;
    }

    /// Fills `out`, but for its first byte, with the header and as many frame structures as fit.
    /// Classic structures pass over FD frames, as missed. Returns how many were filled.
    pub fn read(&mut self, fd: bool, out: &mut [u8], losses: &mut Losses) -> usize {
        let (header, structures) = out.split_at_mut(HEADER_LENGTH);
        structures.fill(0);
        let mut count = 0;
        for structure in structures.chunks_exact_mut(structure::length(fd)) {
            let Some(frame) = self.next_frame(fd, losses) else { break };
            structure::encode(&frame, structure);
            count += 1;
        }
        header[1..].copy_from_slice(&[count, self.remaining(), std::mem::take(&mut self.missed)]);
        count.into()
    }

    fn next_frame(&mut self, fd: bool, losses: &mut Losses) -> Option<Frame> {
        loop {
            match self.pop()? {
                frame if frame.is_fd() && !fd => self.miss(losses),
                frame => return Some(frame),
            }
        }
    }
}
