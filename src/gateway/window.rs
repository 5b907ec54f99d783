//! `window-in` and `window-out`: one command and one received frame per step of the counter.

use super::Context;
use super::handshake::Handshake;
use super::lanes::{Lane, Source};
use super::receive_queue::ReceiveQueue;
use super::statistics::Losses;
use super::transmitter::JobEnd;
use crate::can::{Frame, Id, Kind};
use crate::device::{Image, Slot};

const CAPACITY: usize = 255;
const SIZE: usize = 16;
const DATA: std::ops::Range<usize> = 4..12;
const LENGTH: usize = 12;
const COUNTER: usize = 13;
const REMAINING: usize = 14;
/// In the inputs, it tells whether there is a frame.
const COMMAND: usize = 15;
const NO_FRAME: [u8; SIZE] = [0xEE, 0xEE, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

const NOTHING: u8 = 0;
const SEND: u8 = 1;
const ENABLE: u8 = 4;
const DISABLE: u8 = 5;
const REQUEST: u8 = 6;
const ENABLE_AND_REQUEST: u8 = 7;
const CLEAR: u8 = 11;

/// The command, the identifier or the length is out of range.
struct Invalid;

pub(super) struct Window {
    input_slot: Slot,
    pub output_slot: Slot,
    pub queue: ReceiveQueue,
    handshake: Handshake,
    outputs: [u8; SIZE],
    inputs: [u8; SIZE],
    /// A job whose command is done, and whose answer goes with the next inputs.
    finished: Option<u8>,
}

impl Window {
    pub fn new(input_slot: Slot, output_slot: Slot) -> Self {
        Self {
            input_slot,
            output_slot,
            queue: ReceiveQueue::new(CAPACITY),
            handshake: Handshake::default(),
            outputs: [0; SIZE],
            inputs: NO_FRAME,
            finished: None,
        }
    }

    pub fn stop(&mut self, losses: &mut Losses) {
        self.handshake.restart();
        self.queue.give_up_answer(losses);
        (self.inputs, self.finished) = (NO_FRAME, None);
    }

    /// The window has no flag that could mark a remote frame or an FD frame.
    pub fn receive(&mut self, frame: &Frame, losses: &mut Losses) {
        if frame.kind() == Kind::Classic {
            self.queue.offer(frame, losses);
        }
    }

    pub fn set_outputs(&mut self, outputs: Option<&[u8]>, context: &mut Context) {
        let overtakes = self.handshake.set_out_counter(outputs.map(|outputs| outputs[COUNTER]));
        context.transmitter.losses.overtaken += u64::from(overtakes && self.outputs[COMMAND] != NOTHING);
        match outputs {
            Some(outputs) => {
                self.outputs.copy_from_slice(outputs);
                self.begin_job(context);
            }
            None => context
                .transmitter
                .withdraw(context.now, Lane::Modules, |source| source.slot() == Some(self.output_slot)),
        }
    }

    fn begin_job(&mut self, context: &mut Context) {
        let Some(counter) = self.handshake.pending().filter(|_| self.handshake.running() == 0) else { return };
        self.handshake.begin(counter);
        self.queue.in_answer = 0;
        match self.execute(&mut context.transmitter.losses) {
            Ok(Some(frame)) => context.transmitter.send(Source::Job { slot: self.output_slot, counter }, frame),
            Ok(None) => self.finished = Some(counter),
            Err(Invalid) => {
                context.transmitter.losses.invalid += 1;
                self.finished = Some(counter);
            }
        }
    }

    /// Returns the frame that the command sends. A command that fails has changed nothing.
    fn execute(&mut self, losses: &mut Losses) -> Result<Option<Frame>, Invalid> {
        match self.outputs[COMMAND] {
            NOTHING => {}
            SEND => return self.frame(Kind::Classic).map(Some),
            ENABLE => self.enable(true)?,
            DISABLE => self.enable(false)?,
            REQUEST => return self.frame(Kind::Remote).map(Some),
            ENABLE_AND_REQUEST => {
                let request = self.frame(Kind::Remote)?;
                self.enable(true)?;
                return Ok(Some(request));
            }
            CLEAR => self.queue.clear(losses),
            _ => return Err(Invalid),
        }
        Ok(None)
    }

    fn id(&self) -> Result<Id, Invalid> {
        let [middle, low, top, high, ..] = self.outputs;
        Id::from_marked(u32::from_be_bytes([top, high, middle, low])).ok_or(Invalid)
    }

    fn frame(&self, kind: Kind) -> Result<Frame, Invalid> {
        match self.outputs[LENGTH] {
            length @ ..=8 => Ok(Frame::with_dlc(self.id()?, kind, length, &self.outputs[DATA])),
            _ => Err(Invalid),
        }
    }

    /// One 29-bit identifier stands for all of them.
    fn enable(&mut self, enabled: bool) -> Result<(), Invalid> {
        let id = self.id()?;
        if id.is_extended() {
            self.queue.ids.set_all(true, enabled);
            return Ok(());
        }
        self.queue.ids.set_one(id, enabled).map_err(|_| Invalid)
    }

    pub fn end_job(&mut self, end: JobEnd, context: &mut Context) {
        if end.done {
            self.finished = Some(end.counter);
        } else {
            self.handshake.end(end.counter, false);
            self.begin_job(context);
        }
    }

    pub fn publish(&mut self, image: &mut Image, context: &mut Context) {
        if let Some(counter) = self.finished.take() {
            self.inputs = NO_FRAME;
            if let Some(frame) = self.queue.pop() {
                let ([top, high, middle, low], data) = (frame.id().marked().to_be_bytes(), frame.data());
                self.inputs[..DATA.start].copy_from_slice(&[middle, low, top, high]);
                self.inputs[DATA][..data.len()].copy_from_slice(data);
                (self.inputs[LENGTH], self.inputs[COMMAND]) = (data.len() as u8, ENABLE);
                self.queue.in_answer = 1;
            }
            (self.inputs[COUNTER], self.inputs[REMAINING]) = (counter, self.queue.remaining());
            self.handshake.end(counter, true);
            self.begin_job(context);
        }
        image.inputs(self.input_slot).copy_from_slice(&self.inputs);
    }
}
