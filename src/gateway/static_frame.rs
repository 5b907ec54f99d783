//! `static-*`: a fixed frame that marks RUN, STOP or a disconnect, or is sent cyclically.

use std::time::Duration;

use super::catalogue::Shape;
use super::fault::Fault;
use super::parameters::{BusSettings, Parameters};
use super::structure::frame_from_flags;
use crate::can::Frame;

pub(super) struct StaticFrame {
    pub frame: Frame,
    pub on_run: bool,
    pub on_stop: bool,
    pub on_disconnect: bool,
    pub cycle: Option<Duration>,
}

impl StaticFrame {
    pub fn new(parameters: Parameters, shape: Shape, bus: &BusSettings) -> Result<Self, Fault> {
        let data: Vec<_> = (0..shape.length).map(|index| parameters.number(&format!("byte-{index}")) as u8).collect();
        let frame = frame_from_flags(parameters.id(shape), parameters.number("dlc-flags") as u8, &data)
            .ok_or(Fault::InvalidFrame)?;
        bus.allow_fd(shape.needs_fd() || frame.is_fd())?;
        Ok(Self {
            frame,
            on_run: parameters.flag("on-run"),
            on_stop: parameters.flag("on-stop"),
            on_disconnect: parameters.flag("on-disconnect"),
            cycle: parameters.period("cycle"),
        })
    }
}
