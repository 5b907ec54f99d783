//! `out-*` and `dbc-out-*`: a frame that leaves when its data changes, when its counter steps, or cyclically.

use std::sync::Arc;
use std::time::Duration;

use super::Context;
use super::catalogue::Shape;
use super::fault::Fault;
use super::format::Format;
use super::handshake::Handshake;
use super::lanes::{JOB_LIMIT, Lane, Source};
use super::parameters::{BusSettings, Parameters};
use super::signal_modules;
use super::timers::Timer;
use super::transmitter::JobEnd;
use crate::can::{Frame, Id, Kind};
use crate::device::{Image, Slot};
use crate::signals::Message;

enum Content {
    Bytes(Format),
    Signals { message: Arc<Message>, fills_with_ones: bool },
}

pub(super) struct OutputSettings {
    id: Id,
    kind: Kind,
    content: Content,
    cycle: Option<Duration>,
    cyclic_only: bool,
}

impl OutputSettings {
    pub fn new(parameters: Parameters, shape: Shape, bus: &BusSettings) -> Result<Self, Fault> {
        let content = Content::Bytes(Format::new(parameters.number("format"), shape.length));
        Self::with_content(parameters, parameters.id(shape), content, bus)
    }

    pub fn for_signals(parameters: Parameters, message: &Arc<Message>, bus: &BusSettings) -> Result<Self, Fault> {
        let content = Content::Signals { message: message.clone(), fills_with_ones: parameters.flag("fill-ones") };
        Self::with_content(parameters, signal_modules::address(message, parameters).0, content, bus)
    }

    fn with_content(parameters: Parameters, id: Id, content: Content, bus: &BusSettings) -> Result<Self, Fault> {
        let fd = parameters.flag("fd");
        bus.allow_fd(fd)?;
        Ok(Self {
            id,
            kind: if fd { Kind::Fd { bit_rate_switch: !parameters.flag("no-brs") } } else { Kind::Classic },
            content,
            cycle: parameters.period("cycle"),
            cyclic_only: parameters.flag("cyclic-only"),
        })
    }
}

pub(super) struct Output {
    slot: Slot,
    pub settings: OutputSettings,
    /// As the PLC has it, except that a signal that is NaN has its last value.
    data: Vec<u8>,
    has_wrong_signal: bool,
    is_valid: bool,
    /// The waiting frame is due by the cycle, so it goes even if its data is nothing new.
    is_cyclic_waiting: bool,
    /// Only a controlled output has one.
    handshake: Option<Handshake>,
}

impl Output {
    pub fn new(slot: Slot, settings: OutputSettings, length: usize, controlled: bool) -> Self {
        Self {
            slot,
            settings,
            data: vec![0; length],
            has_wrong_signal: false,
            is_valid: false,
            is_cyclic_waiting: false,
            handshake: controlled.then(Handshake::default),
        }
    }

    fn frame(&self) -> Option<Frame> {
        let OutputSettings { id, kind, ref content, .. } = self.settings;
        match content {
            Content::Bytes(format) => {
                let mut buffer = [0; Frame::MAX_LENGTH];
                let data = &mut buffer[..self.data.len()];
                data.copy_from_slice(&self.data);
                format.swap(data);
                Frame::new(id, kind, data)
            }
            Content::Signals { message, .. } if message.layout.has_wrong_selector(&self.data) => None,
            Content::Signals { message, fills_with_ones } => {
                Frame::new(id, kind, &message.layout.encode(&self.data, *fills_with_ones)[..message.header.length])
            }
        }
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
            // A value from before a STOP must not stand in for a NaN after it.
            self.data.fill(0);
            self.has_wrong_signal = false;
            return context.transmitter.withdraw(context.now, Lane::Modules, |source| source.slot() == Some(self.slot));
        };
        let outputs = &outputs[outputs.len() - self.data.len()..];
        match &self.settings.content {
            Content::Bytes(_) => self.data.copy_from_slice(outputs),
            Content::Signals { message, .. } => {
                self.has_wrong_signal =
                    message.layout.accept(outputs, &mut self.data) | message.layout.has_wrong_selector(&self.data)
            }
        }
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
            // A signal with an offset makes a frame of ones from the PLC's zeros, and that is no news.
            None => self.data.iter().any(|&byte| byte != 0),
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
        if let Content::Signals { .. } = self.settings.content {
            image.set_diagnosis(self.slot, Fault::WrongSignal.into(), self.has_wrong_signal);
        }
    }
}
