//! The modules of one connection.

use super::Context;
use super::bus_load::BusLoad;
use super::catalogue::{ModuleKind, Prefix};
use super::fault::Fault;
use super::frame_modules::{FrameModule, FrameModules};
use super::input::{Input, InputSettings};
use super::output::{Output, OutputSettings};
use super::parameters::{BusSettings, Parameters};
use super::receive_queue::ReceiveQueue;
use super::rx_fifo::RxFifo;
use super::static_frame::StaticFrame;
use super::statistics::Traffic;
use super::tx_fifo::TxFifo;
use super::window::Window;
use crate::can::{BusState, Frame};
use crate::device::{Image, Mode, RecordError, Slot};
use crate::signals::Direction;
use crate::time::Instant;

const RECORD_HANDLE_CAPACITY: usize = 255;

pub(super) struct Rack {
    /// None until data exchange begins.
    mode: Option<Mode>,
    pub frames: FrameModules,
    pub rx_fifo: Option<RxFifo>,
    tx_fifo: Option<TxFifo>,
    window: Option<Window>,
    pub record_handle: ReceiveQueue,
    pub bus_load: Option<BusLoad>,
    bus_status: Option<Slot>,
    rx_counter: Option<Slot>,
    tx_counter: Option<Slot>,
}

/// Fills the place of a module that may be plugged once.
fn plug_once<T>(place: &mut Option<T>, module: T) -> Result<(), Fault> {
    if place.is_some() {
        return Err(Fault::Duplicate);
    }
    *place = Some(module);
    Ok(())
}

fn frame_module(kind: &ModuleKind, parameters: Parameters, bus: &BusSettings) -> Result<Option<FrameModule>, Fault> {
    let slot = parameters.0.slot();
    Ok(Some(match *kind {
        ModuleKind::Input(shape, prefix) => FrameModule::Input(Input::new(
            slot,
            InputSettings::new(parameters, shape, bus)?,
            shape.length.into(),
            prefix,
        )),
        ModuleKind::Output { shape, controlled } => FrameModule::Output(Output::new(
            slot,
            OutputSettings::new(parameters, shape, bus)?,
            shape.length.into(),
            controlled,
        )),
        ModuleKind::Static(shape) => FrameModule::Static(StaticFrame::new(parameters, shape, bus)?),
        ModuleKind::Signals(ref message, Direction::In) => {
            let settings = InputSettings::for_signals(parameters, message, bus)?;
            FrameModule::Input(Input::new(slot, settings, message.layout.size, Prefix::None))
        }
        ModuleKind::Signals(ref message, Direction::Out) => {
            let settings = OutputSettings::for_signals(parameters, message, bus)?;
            FrameModule::Output(Output::new(slot, settings, message.layout.size, false))
        }
        _ => return Ok(None),
    }))
}

impl Rack {
    /// A module that cannot run is passed to `fault`, and all others run.
    pub fn new<'a>(
        now: Instant,
        modules: impl Iterator<Item = (&'a ModuleKind, Parameters<'a>)>,
        bus: &BusSettings,
        mut fault: impl FnMut(Slot, Fault),
    ) -> Self {
        let mut rack = Self {
            mode: None,
            frames: FrameModules::default(),
            rx_fifo: None,
            tx_fifo: None,
            window: None,
            record_handle: ReceiveQueue::new(RECORD_HANDLE_CAPACITY),
            bus_load: None,
            bus_status: None,
            rx_counter: None,
            tx_counter: None,
        };
        let (mut window_in, mut window_out) = (None, None);
        for (kind, parameters) in modules {
            let slot = parameters.0.slot();
            let outcome = match *kind {
                _ if !bus.are_known() => Err(Fault::NoBusSettings),
                ModuleKind::RxFifo(shape) => {
                    RxFifo::new(parameters, shape, bus).and_then(|fifo| plug_once(&mut rack.rx_fifo, fifo))
                }
                ModuleKind::TxFifo(shape) => {
                    TxFifo::new(parameters, shape, bus).and_then(|fifo| plug_once(&mut rack.tx_fifo, fifo))
                }
                ModuleKind::WindowIn => plug_once(&mut window_in, slot),
                ModuleKind::WindowOut => plug_once(&mut window_out, slot),
                ModuleKind::BusLoad => plug_once(&mut rack.bus_load, BusLoad::new(now, parameters)),
                ModuleKind::BusStatus => plug_once(&mut rack.bus_status, slot),
                ModuleKind::RxCounter => plug_once(&mut rack.rx_counter, slot),
                ModuleKind::TxCounter => plug_once(&mut rack.tx_counter, slot),
                _ => rack.plug_frame_module(kind, parameters, bus),
            };
            if let Err(cause) = outcome {
                fault(slot, cause);
            }
        }
        match (window_in, window_out) {
            (Some(input), Some(output)) => rack.window = Some(Window::new(input, output)),
            (Some(half), None) | (None, Some(half)) => fault(half, Fault::HalfWindow),
            (None, None) => {}
        }
        rack.frames.index();
        rack
    }

    fn plug_frame_module(&mut self, kind: &ModuleKind, parameters: Parameters, bus: &BusSettings) -> Result<(), Fault> {
        if let Some(module) = frame_module(kind, parameters, bus)? {
            self.frames.insert(parameters.0.slot(), module);
        }
        Ok(())
    }

    pub fn is_running(&self) -> bool {
        self.mode == Some(Mode::Run)
    }

    /// FIFOs keep their parameters for the connection, since frames wait in them.
    pub fn reconfigure(
        &mut self,
        kind: &ModuleKind,
        parameters: Parameters,
        bus: &BusSettings,
        context: &mut Context,
    ) -> Result<(), RecordError> {
        match frame_module(kind, parameters, bus).map_err(|_| RecordError::InvalidParameter)? {
            Some(module) => self.frames.reconfigure(parameters.0.slot(), module, self.is_running(), context),
            None if matches!(kind, ModuleKind::BusLoad) => self.bus_load = Some(BusLoad::new(context.now, parameters)),
            None => return Err(RecordError::StateConflict),
        }
        Ok(())
    }

    pub fn set_mode(&mut self, mode: Mode, context: &mut Context) {
        match (self.mode.replace(mode), mode) {
            (None, _) => self.frames.start(context),
            (_, Mode::Run) => self.frames.run(context),
            (_, Mode::Stop) => self.stop(|frame| frame.on_stop, context),
        }
    }

    /// Takes back what the PLC has queued, and sends the static frames for which `is_due` holds.
    fn stop(&mut self, is_due: fn(&StaticFrame) -> bool, context: &mut Context) {
        context.transmitter.stop(context.now);
        self.frames.stop(is_due, context);
        if let Some(fifo) = &mut self.rx_fifo {
            fifo.stop(&mut context.transmitter.losses);
        }
        if let Some(fifo) = &mut self.tx_fifo {
            fifo.stop();
        }
        if let Some(window) = &mut self.window {
            window.stop(&mut context.transmitter.losses);
        }
    }

    pub fn disconnect(mut self, context: &mut Context) {
        if self.mode.is_some() {
            self.stop(|frame| frame.on_disconnect, context);
        }
        context.transmitter.forget_modules();
        let queues =
            [self.rx_fifo.map(|fifo| fifo.queue), self.window.map(|window| window.queue), Some(self.record_handle)];
        for mut queue in queues.into_iter().flatten() {
            queue.clear(&mut context.transmitter.losses);
        }
    }

    pub fn set_outputs(&mut self, slot: Slot, outputs: Option<&[u8]>, context: &mut Context) {
        if let Some(fifo) = self.rx_fifo.as_mut().filter(|fifo| fifo.slot == slot) {
            fifo.set_outputs(outputs);
        } else if let Some(fifo) = self.tx_fifo.as_mut().filter(|fifo| fifo.slot == slot) {
            fifo.set_outputs(outputs, context);
        } else if let Some(window) = self.window.as_mut().filter(|window| window.output_slot == slot) {
            window.set_outputs(outputs, context);
        } else {
            self.frames.set_outputs(slot, outputs, context);
        }
    }

    pub fn receive(&mut self, frame: &Frame, timestamp: u32, context: &mut Context) {
        self.frames.receive(frame, timestamp, context);
        let losses = &mut context.transmitter.losses;
        if let Some(fifo) = &mut self.rx_fifo {
            fifo.receive(frame, losses);
        }
        if let Some(window) = &mut self.window {
            window.receive(frame, losses);
        }
        self.record_handle.offer(frame, losses);
    }

    /// Lets the modules follow what the transmitter has done.
    pub fn follow_transmitter(&mut self, context: &mut Context) {
        while let Some(end) = context.transmitter.poll_ended_job() {
            match self.window.as_mut().filter(|window| window.output_slot == end.slot) {
                Some(window) => window.end_job(end, context),
                None => self.frames.end_job(end, context),
            }
        }
        while let Some(slot) = context.transmitter.poll_returned_value() {
            self.frames.handle_returned_value(slot, context);
        }
        if let Some(fifo) = &mut self.tx_fifo {
            fifo.work(context);
        }
    }

    pub fn publish(
        &mut self,
        image: &mut Image,
        state: BusState,
        has_bus: bool,
        traffic: &Traffic,
        context: &mut Context,
    ) {
        self.follow_transmitter(context);
        self.frames.publish(image, has_bus);
        if let Some(fifo) = &mut self.rx_fifo {
            fifo.publish(image, &mut context.transmitter.losses);
        }
        if let Some(fifo) = &self.tx_fifo {
            fifo.publish(image);
        }
        if let Some(window) = &mut self.window {
            window.publish(image, context);
        }
        if let Some(load) = &mut self.bus_load {
            load.publish(context.now, image);
        }
        if let Some(slot) = self.bus_status {
            image.inputs(slot).fill(state as u8);
        }
        for (slot, count) in [(self.rx_counter, traffic.received.all), (self.tx_counter, traffic.sent.all)] {
            if let Some(slot) = slot {
                image.inputs(slot).copy_from_slice(&(count as u32).to_be_bytes());
            }
        }
    }
}
