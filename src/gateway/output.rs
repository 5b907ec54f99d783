//! `out-*`: a frame that leaves when its data changes, when its counter steps, or cyclically.

use std::time::Duration;

use super::Context;
use super::catalogue::Shape;
use super::fault::Fault;
use super::format::Format;
use super::handshake::Handshake;
use super::lanes::{JOB_LIMIT, Lane, Source};
use super::parameters::{BusSettings, Parameters};
use super::timers::Timer;
use super::transmitter::JobEnd;
use crate::can::{Frame, Id, Kind};
use crate::device::{Image, Slot};

pub(super) struct OutputSettings {
    id: Id,
    kind: Kind,
    format: Format,
    cycle: Option<Duration>,
    cyclic_only: bool,
}

impl OutputSettings {
    pub fn new(parameters: Parameters, shape: Shape, bus: &BusSettings) -> Result<Self, Fault> {
        let fd = parameters.flag("fd");
        bus.allow_fd(fd)?;
        Ok(Self {
            id: parameters.id(shape),
            kind: if fd { Kind::Fd { bit_rate_switch: !parameters.flag("no-brs") } } else { Kind::Classic },
            format: Format::new(parameters.number("format"), shape.length),
            cycle: parameters.period("cycle"),
            cyclic_only: parameters.flag("cyclic-only"),
        })
    }
}

pub(super) struct Output {
    slot: Slot,
    pub settings: OutputSettings,
    /// As the PLC has it.
    data: Vec<u8>,
    is_valid: bool,
    /// The waiting frame is due by the cycle, so it goes even if its data is nothing new.
    is_cyclic_waiting: bool,
    /// Only a controlled output has one.
    handshake: Option<Handshake>,
}

impl Output {
    pub fn new(slot: Slot, settings: OutputSettings, shape: Shape, controlled: bool) -> Self {
        Self {
            slot,
            settings,
            data: vec![0; shape.length.into()],
            is_valid: false,
            is_cyclic_waiting: false,
            handshake: controlled.then(Handshake::default),
        }
    }

    fn frame(&self) -> Option<Frame> {
        let mut buffer = [0; Frame::MAX_LENGTH];
        let data = &mut buffer[..self.data.len()];
        data.copy_from_slice(&self.data);
        self.settings.format.swap(data);
        Frame::new(self.settings.id, self.settings.kind, data)
    }

    /// The cycle, while the outputs are valid.
    pub fn cycle(&self) -> Option<Duration> {
        self.settings.cycle.filter(|_| self.is_valid)
    }

    pub fn stop(&mut self) {
        if let Some(handshake) = &mut self.handshake {
            handshake.restart();
        }
    }

    pub fn set_outputs(&mut self, outputs: Option<&[u8]>, context: &mut Context) {
        if self.is_valid != outputs.is_some() {
            self.is_valid = outputs.is_some();
            context.start_timer(self.slot, Timer::Cycle, self.cycle());
        }
        if let Some(handshake) = &mut self.handshake {
            context.transmitter.losses.overtaken +=
                u64::from(handshake.set_out_counter(outputs.map(|outputs| outputs[0])));
        }
        let Some(outputs) = outputs else {
            return context.transmitter.withdraw(context.now, Lane::Modules, |source| source.slot() == Some(self.slot));
        };
        let start = outputs.len() - self.data.len();
        self.data.copy_from_slice(&outputs[start..]);
        self.send_change(context);
        self.begin_job(context);
    }

    /// Makes sure that the value waits for the bus if it is news there, and only then.
    pub fn send_change(&mut self, context: &mut Context) {
        if !self.is_valid {
            return;
        }
        let Some(frame) = self.frame() else { return };
        let transmitter = &mut context.transmitter;
        self.is_cyclic_waiting &= transmitter.has_value(self.slot);
        let is_new = match transmitter.last_value(self.slot) {
            Some(last) => last.data() != frame.data(),
            None => frame.data().iter().any(|&byte| byte != 0),
        };
        if self.is_cyclic_waiting || is_new && self.handshake.is_none() && !self.settings.cyclic_only {
            transmitter.send(Source::Value(self.slot), frame);
        } else {
            transmitter.cancel_value(self.slot);
        }
    }

    pub fn send_cyclic(&mut self, context: &mut Context) {
        if let Some(frame) = self.frame() {
            self.is_cyclic_waiting = true;
            context.transmitter.send(Source::Value(self.slot), frame);
        }
    }

    fn begin_job(&mut self, context: &mut Context) {
        let Some(counter) = self.handshake.as_ref().and_then(Handshake::pending) else { return };
        let (Some(frame), Some(handshake)) = (self.frame(), &mut self.handshake) else { return };
        if self.settings.cyclic_only {
            handshake.complete(counter);
        } else if handshake.running() < JOB_LIMIT {
            handshake.begin(counter);
            context.transmitter.send(Source::Job { slot: self.slot, counter }, frame);
        }
    }

    pub fn end_job(&mut self, end: JobEnd, context: &mut Context) {
        if let Some(handshake) = &mut self.handshake {
            handshake.end(end.counter, end.done);
        }
        self.begin_job(context);
    }

    pub fn publish(&self, image: &mut Image) {
        if let Some(handshake) = &self.handshake {
            image.inputs(self.slot).fill(handshake.in_counter());
        }
    }
}
