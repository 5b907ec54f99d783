//! `in-*` and `dbc-in-*`: the data of the last frame with an identifier.

use std::sync::Arc;
use std::time::Duration;

use super::Context;
use super::catalogue::{Prefix, Shape};
use super::fault::Fault;
use super::format::Format;
use super::lanes::Source;
use super::parameters::{BusSettings, Parameters};
use super::signal_modules;
use super::timers::Timer;
use crate::can::{Filter, Frame};
use crate::device::{Image, Slot};
use crate::signals::Message;

enum Content {
    /// The bytes of FD frames alone, or of classic frames alone.
    Bytes {
        format: Format,
        fd: bool,
    },
    Signals(Arc<Message>),
}

pub(super) struct InputSettings {
    pub filter: Filter,
    content: Content,
    request: Frame,
    request_at_start: bool,
    request_cycle: Option<Duration>,
    timeout: Option<Duration>,
}

impl InputSettings {
    pub fn new(parameters: Parameters, shape: Shape, bus: &BusSettings) -> Result<Self, Fault> {
        let (id, fd) = (parameters.id(shape), parameters.flag("fd"));
        bus.allow_fd(fd)?;
        Ok(Self {
            filter: parameters.filter(id, ""),
            content: Content::Bytes { format: Format::new(parameters.number("format"), shape.length), fd },
            request: Frame::remote(id, shape.length),
            // CAN FD has no remote frames.
            request_at_start: parameters.flag("rtr-at-start") && !fd,
            request_cycle: parameters.period("rtr-cycle").filter(|_| !fd),
            timeout: parameters.period("timeout"),
        })
    }

    pub fn for_signals(parameters: Parameters, message: &Arc<Message>, bus: &BusSettings) -> Result<Self, Fault> {
        bus.allow_fd(message.header.length > 8)?;
        let (id, filter) = signal_modules::address(message, parameters);
        Ok(Self {
            filter,
            content: Content::Signals(message.clone()),
            request: Frame::remote(id, 0),
            request_at_start: false,
            request_cycle: None,
            timeout: parameters.period("timeout"),
        })
    }
}

pub(super) struct Input {
    slot: Slot,
    pub settings: InputSettings,
    prefix: Prefix,
    /// Signals are as the PLC has them. Bytes are in CAN's order, since a short frame overwrites the first bytes of that.
    data: Vec<u8>,
    counter: u16,
    timestamp: u32,
    has_timed_out: bool,
}

impl Input {
    pub fn new(slot: Slot, settings: InputSettings, length: usize, prefix: Prefix) -> Self {
        Self { slot, settings, prefix, data: vec![0; length], counter: 0, timestamp: 0, has_timed_out: false }
    }

    pub fn restart_timeout(&mut self, context: &mut Context) {
        self.has_timed_out = false;
        context.start_timer(self.slot, Timer::Timeout, self.settings.timeout);
    }

    /// Only a frame ends a timeout, or turning it off.
    pub fn reconfigure(&mut self, settings: InputSettings, context: &mut Context) {
        self.settings = settings;
        if !self.has_timed_out || self.settings.timeout.is_none() {
            self.restart_timeout(context);
        }
    }

    /// Returns the cycle of its remote frames.
    pub fn cycle(&self) -> Option<Duration> {
        self.settings.request_cycle
    }

    pub fn run(&self, context: &mut Context) {
        if self.settings.request_at_start {
            self.request(context);
        }
    }

    pub fn request(&self, context: &mut Context) {
        context.transmitter.send(Source::Value(self.slot), self.settings.request);
    }

    pub fn time_out(&mut self) {
        self.has_timed_out = true;
    }

    /// Takes a frame that passes the filter, and returns whether it was meant for this module.
    pub fn receive(&mut self, frame: &Frame, timestamp: u32, context: &mut Context) -> bool {
        match &self.settings.content {
            _ if frame.is_remote() => return false,
            Content::Bytes { fd, .. } if frame.is_fd() != *fd => return false,
            Content::Bytes { .. } => {
                let length = self.data.len().min(frame.data().len());
                self.data[..length].copy_from_slice(&frame.data()[..length]);
            }
            Content::Signals(message) => message.layout.decode(frame.data(), &mut self.data),
        }
        (self.counter, self.timestamp) = (self.counter.wrapping_add(1), timestamp);
        self.restart_timeout(context);
        true
    }

    pub fn publish(&self, image: &mut Image, has_bus: bool) {
        let inputs = image.inputs(self.slot);
        let (prefix, data) = inputs.split_at_mut(inputs.len() - self.data.len());
        match self.prefix {
            Prefix::None => {}
            Prefix::Counter => prefix.copy_from_slice(&self.counter.to_be_bytes()),
            Prefix::Timestamp => prefix.copy_from_slice(&self.timestamp.to_be_bytes()),
        }
        data.copy_from_slice(&self.data);
        if let Content::Bytes { format, .. } = self.settings.content {
            format.swap(data);
        }
        image.set_valid(self.slot, has_bus && !self.has_timed_out);
        image.set_diagnosis(self.slot, Fault::InputTimeout.into(), self.has_timed_out);
    }
}
