//! `rx-fifo-*`: received frames of many identifiers, fetched a few at a time.

use super::catalogue::{FIFO_FILTERS, FifoShape};
use super::fault::Fault;
use super::handshake::{Handshake, RESET};
use super::id_set::Selection;
use super::parameters::{BusSettings, Parameters};
use super::receive_queue::ReceiveQueue;
use super::statistics::Losses;
use crate::can::{Frame, Id};
use crate::device::{ErrorType, Image, Slot};

pub(super) struct RxFifo {
    pub slot: Slot,
    fd: bool,
    alarm: bool,
    pub queue: ReceiveQueue,
    handshake: Handshake,
    /// The inputs hold results from before a STOP, which a restarted program would take for new.
    has_old_results: bool,
    /// The last read reported missed frames.
    reported_missed: bool,
}

impl RxFifo {
    pub fn new(parameters: Parameters, shape: FifoShape, bus: &BusSettings) -> Result<Self, Fault> {
        bus.allow_fd(shape.fd)?;
        let mut queue = ReceiveQueue::new(shape.capacity());
        queue.ids.set_all(false, parameters.flag("all-11"));
        queue.ids.set_all(true, parameters.flag("all-29"));
        for n in (1..=FIFO_FILTERS).filter(|n| parameters.flag(&format!("enable-{n}"))) {
            let id = Id::from_marked(parameters.number(&format!("can-id-{n}")) as u32).ok_or(Fault::InvalidFrame)?;
            queue
                .ids
                .set_many(Selection::Masked(parameters.filter(id, &format!("-{n}"))), true)
                .map_err(|_| Fault::InvalidFrame)?;
        }
        Ok(Self {
            slot: parameters.0.slot(),
            fd: shape.fd,
            alarm: parameters.flag("alarm"),
            queue,
            handshake: Handshake::default(),
            has_old_results: false,
            reported_missed: false,
        })
    }

    pub fn stop(&mut self, losses: &mut Losses) {
        self.handshake.restart();
        self.queue.give_up_answer(losses);
        self.has_old_results = true;
    }

    pub fn set_outputs(&mut self, outputs: Option<&[u8]>) {
        self.handshake.set_out_counter(outputs.map(|outputs| outputs[0]));
        if self.handshake.pending().is_some() {
            self.queue.in_answer = 0;
        }
    }

    pub fn receive(&mut self, frame: &Frame, losses: &mut Losses) {
        if self.fd || !frame.is_fd() {
            self.queue.offer(frame, losses);
        }
    }

    /// A job runs just before the inputs leave, so that it takes the newest frames and no other
    /// job can overwrite its results unseen.
    pub fn publish(&mut self, image: &mut Image, losses: &mut Losses) {
        let inputs = image.inputs(self.slot);
        if std::mem::take(&mut self.has_old_results) {
            inputs.fill(0);
        }
        if let Some(counter) = self.handshake.pending() {
            if counter == RESET {
                self.queue.clear(losses);
            }
            self.reported_missed = self.queue.has_missed();
            self.queue.in_answer = self.queue.read(self.fd, inputs, losses);
            self.handshake.complete(counter);
            inputs[0] = counter;
        }
        image.set_diagnosis(
            self.slot,
            ErrorType::ERROR,
            self.alarm && (self.reported_missed || self.queue.has_missed()),
        );
    }
}
