//! The modules that stand for one frame each, of which there may be hundreds. Work on them
//! follows what happens, and never scans the slots in a steady cycle.

use std::time::Duration;

use super::Context;
use super::catalogue::LAST_SLOT;
use super::input::Input;
use super::lanes::Source;
use super::output::Output;
use super::router::Router;
use super::static_frame::StaticFrame;
use super::timers::Timer;
use super::transmitter::JobEnd;
use crate::can::Frame;
use crate::device::{Image, Slot};
use crate::time::Instant;

pub(super) enum FrameModule {
    Input(Input),
    Output(Output),
    Static(StaticFrame),
}

impl FrameModule {
    /// How often it sends by itself in RUN.
    fn cycle(&self) -> Option<Duration> {
        match self {
            Self::Input(input) => input.cycle(),
            Self::Output(output) => output.cycle(),
            Self::Static(frame) => frame.cycle,
        }
    }
}

/// The slots whose inputs must be written before the next cyclic frame.
struct Changed {
    slots: Vec<Slot>,
    is_listed: Vec<bool>,
}

impl Changed {
    fn add(&mut self, slot: Slot) {
        if !std::mem::replace(&mut self.is_listed[slot.index()], true) {
            self.slots.push(slot);
        }
    }

    fn pop(&mut self) -> Option<Slot> {
        self.slots.pop().inspect(|slot| self.is_listed[slot.index()] = false)
    }
}

pub(super) struct FrameModules {
    /// By slot.
    modules: Vec<Option<FrameModule>>,
    router: Router,
    changed: Changed,
    /// What the inputs' IOPS last said about the CAN interface.
    had_bus: bool,
}

impl Default for FrameModules {
    fn default() -> Self {
        let slots = LAST_SLOT.index() + 1;
        Self {
            modules: (0..slots).map(|_| None).collect(),
            router: Router::default(),
            changed: Changed { slots: Vec::with_capacity(slots), is_listed: vec![false; slots] },
            had_bus: true,
        }
    }
}

fn plugged(modules: &mut [Option<FrameModule>]) -> impl Iterator<Item = (Slot, &mut FrameModule)> {
    (0..).map(Slot).zip(modules).filter_map(|(slot, module)| Some((slot, module.as_mut()?)))
}

impl FrameModules {
    /// [`Self::index`] must follow.
    pub fn insert(&mut self, slot: Slot, module: FrameModule) {
        self.modules[slot.index()] = Some(module);
    }

    /// Prepares the matching of frames to inputs.
    pub fn index(&mut self) {
        let filter = |(slot, module): (Slot, &mut FrameModule)| match module {
            FrameModule::Input(input) => Some((input.settings.filter, slot)),
            _ => None,
        };
        self.router = plugged(&mut self.modules).filter_map(filter).collect();
    }

    /// Gives a running module the settings of `new`. Its data and its counters stay.
    pub fn reconfigure(&mut self, slot: Slot, new: FrameModule, is_running: bool, context: &mut Context) {
        let Some(module) = &mut self.modules[slot.index()] else { return };
        match (&mut *module, new) {
            (FrameModule::Input(input), FrameModule::Input(new)) => input.reconfigure(new.settings, context),
            (FrameModule::Output(output), FrameModule::Output(new)) => output.settings = new.settings,
            (module, new) => *module = new,
        }
        context.start_timer(slot, Timer::Cycle, module.cycle().filter(|_| is_running));
        self.changed.add(slot);
        self.index();
    }

    /// Data exchange begins.
    pub fn start(&mut self, context: &mut Context) {
        for (_, module) in plugged(&mut self.modules) {
            if let FrameModule::Input(input) = module {
                input.restart_timeout(context);
            }
        }
    }

    /// The static frames go first, since they may be what starts the other nodes.
    pub fn run(&mut self, context: &mut Context) {
        for (_, module) in plugged(&mut self.modules) {
            if let FrameModule::Static(StaticFrame { frame, on_run: true, .. }) = module {
                context.transmitter.send(Source::Start, *frame);
            }
        }
        for (slot, module) in plugged(&mut self.modules) {
            if let FrameModule::Input(input) = module {
                input.run(context);
            }
            context.start_timer(slot, Timer::Cycle, module.cycle());
        }
    }

    /// Stops all cyclic sending and all handshakes, and sends the static frames for which `is_due` holds.
    pub fn stop(&mut self, is_due: fn(&StaticFrame) -> bool, context: &mut Context) {
        for (slot, module) in plugged(&mut self.modules) {
            context.start_timer(slot, Timer::Cycle, None);
            match module {
                FrameModule::Output(output) => output.stop(),
                FrameModule::Static(frame) if is_due(frame) => context.transmitter.send(Source::Farewell, frame.frame),
                _ => {}
            }
            self.changed.add(slot);
        }
    }

    pub fn receive(&mut self, frame: &Frame, timestamp: u32, context: &mut Context) {
        for slot in self.router.matching(frame.id()) {
            if let Some(FrameModule::Input(input)) = &mut self.modules[slot.index()]
                && input.receive(frame, timestamp, context)
            {
                self.changed.add(slot);
            }
        }
    }

    pub fn set_outputs(&mut self, slot: Slot, outputs: Option<&[u8]>, context: &mut Context) {
        if let Some(FrameModule::Output(output)) = &mut self.modules[slot.index()] {
            output.set_outputs(outputs, context);
            self.changed.add(slot);
        }
    }

    pub fn end_job(&mut self, end: JobEnd, context: &mut Context) {
        if let Some(FrameModule::Output(output)) = &mut self.modules[end.slot.index()] {
            output.end_job(end, context);
            self.changed.add(end.slot);
        }
    }

    pub fn handle_returned_value(&mut self, slot: Slot, context: &mut Context) {
        if let Some(FrameModule::Output(output)) = &mut self.modules[slot.index()] {
            output.send_change(context);
        }
    }

    pub fn handle_timer(&mut self, slot: Slot, timer: Timer, due: Instant, context: &mut Context) {
        let Some(module) = &mut self.modules[slot.index()] else { return };
        match (&mut *module, timer) {
            (FrameModule::Input(input), Timer::Timeout) => {
                input.time_out();
                return self.changed.add(slot);
            }
            (FrameModule::Input(input), _) => input.request(context),
            (FrameModule::Output(output), _) => output.send_cyclic(context),
            (FrameModule::Static(frame), _) => context.transmitter.send(Source::Value(slot), frame.frame),
        }
        context.timers.set(slot, Timer::Cycle, module.cycle().map(|cycle| due.next_on_grid(cycle, context.now)));
    }

    pub fn publish(&mut self, image: &mut Image, has_bus: bool) {
        if std::mem::replace(&mut self.had_bus, has_bus) != has_bus {
            for (slot, _) in plugged(&mut self.modules) {
                self.changed.add(slot);
            }
        }
        while let Some(slot) = self.changed.pop() {
            match &self.modules[slot.index()] {
                Some(FrameModule::Input(input)) => input.publish(image, has_bus),
                Some(FrameModule::Output(output)) => output.publish(image),
                _ => {}
            }
        }
    }
}
