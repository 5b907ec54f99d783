//! `tx-fifo-*`: frames of any identifier, sent in order.

use super::Context;
use super::catalogue::FifoShape;
use super::fault::Fault;
use super::handshake::{Handshake, RESET};
use super::lanes::{Lane, Source};
use super::parameters::{BusSettings, Parameters};
use super::structure;
use crate::device::{ErrorType, Image, Slot};

/// The Out-Counter and the number of frames.
const HEADER_LENGTH: usize = 2;

pub(super) struct TxFifo {
    pub slot: Slot,
    shape: FifoShape,
    alarm: bool,
    handshake: Handshake,
    outputs: Vec<u8>,
    /// A job that was queued on a stalled bus. It is answered when the bus moves again.
    probe: Option<u8>,
}

impl TxFifo {
    pub fn new(parameters: Parameters, shape: FifoShape, bus: &BusSettings) -> Result<Self, Fault> {
        bus.allow_fd(shape.fd)?;
        Ok(Self {
            slot: parameters.0.slot(),
            shape,
            alarm: parameters.flag("alarm"),
            handshake: Handshake::default(),
            outputs: vec![0; HEADER_LENGTH + usize::from(shape.frames) * structure::length(shape.fd)],
            probe: None,
        })
    }

    pub fn stop(&mut self) {
        self.handshake.restart();
    }

    pub fn set_outputs(&mut self, outputs: Option<&[u8]>, context: &mut Context) {
        context.transmitter.losses.overtaken +=
            u64::from(self.handshake.set_out_counter(outputs.map(|outputs| outputs[0])));
        match outputs {
            Some(outputs) => {
                self.outputs.copy_from_slice(outputs);
                self.work(context);
            }
            None => self.clear(context),
        }
    }

    fn clear(&mut self, context: &mut Context) {
        context.transmitter.withdraw(context.now, Lane::Fifo, |_| true);
        self.answer_probe(context);
    }

    fn answer_probe(&mut self, context: &mut Context) {
        if let Some(counter) = self.probe.take() {
            self.handshake.end(counter, true);
            context.transmitter.fifo_is_awaited = false;
        }
    }

    /// Queues the pending job if all its frames fit. Otherwise the In-Counter waits.
    pub fn work(&mut self, context: &mut Context) {
        let is_stalled = context.transmitter.is_stalled();
        if !is_stalled {
            self.answer_probe(context);
        }
        let Some(counter) = self.handshake.pending() else { return };
        if counter == RESET {
            self.clear(context);
            return self.handshake.complete(counter);
        }
        let (asked, structures) = (self.outputs[1], &self.outputs[HEADER_LENGTH..]);
        let count = usize::from(asked.min(self.shape.frames));
        let transmitter = &mut context.transmitter;
        let backlog = transmitter.backlog(Lane::Fifo);
        // Frames that were acknowledged would expire on a bus that takes none.
        let is_blocked = !context.is_bus_usable || is_stalled && backlog > 0 || backlog + count > self.shape.capacity();
        if self.probe.is_some() || count > 0 && is_blocked {
            return;
        }
        transmitter.losses.invalid += u64::from(asked.saturating_sub(self.shape.frames));
        for structure in structures.chunks_exact(structure::length(self.shape.fd)).take(count) {
            match structure::decode(structure) {
                Some(frame) => transmitter.send(Source::Fifo, frame),
                None => transmitter.losses.invalid += 1,
            }
        }
        if is_stalled && transmitter.backlog(Lane::Fifo) > backlog {
            self.handshake.begin(counter);
            (self.probe, transmitter.fifo_is_awaited) = (Some(counter), true);
        } else {
            self.handshake.complete(counter);
        }
    }

    pub fn publish(&self, image: &mut Image) {
        image.inputs(self.slot).fill(self.handshake.in_counter());
        image.set_diagnosis(
            self.slot,
            ErrorType::ERROR,
            self.alarm && (self.handshake.pending().is_some() || self.probe.is_some()),
        );
    }
}
