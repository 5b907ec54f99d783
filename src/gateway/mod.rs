//! The CAN gateway: the application behind the modules of the catalogue.

mod bus;
mod bus_load;
mod catalogue;
mod fault;
mod format;
mod frame_modules;
mod handshake;
mod health;
mod id_set;
mod input;
mod lanes;
mod loss_watch;
mod output;
mod parameters;
mod rack;
mod receive_queue;
mod records;
mod router;
mod rx_fifo;
mod signal_modules;
mod stall;
mod static_frame;
mod statistics;
pub(crate) mod structure;
mod timers;
mod transmitter;
mod tx_fifo;
mod window;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use self::bus::Happening;
pub(crate) use self::bus::{Event, Sender, Traced};
#[cfg(any(test, fuzzing))]
pub(crate) use self::catalogue::catalogue;
pub(crate) use self::catalogue::{CATALOGUE_DATE, Vendor, catalogue_with};
use self::catalogue::{LAST_SLOT, ModuleKind};
use self::fault::Fault;
use self::health::Health;
pub(crate) use self::lanes::Guest;
use self::lanes::{Lane, Source};
use self::loss_watch::LossWatch;
use self::parameters::{BusSettings, Parameters};
use self::rack::Rack;
pub(crate) use self::statistics::{Losses, Traffic};
use self::timers::{Timer, Timers};
use self::transmitter::Transmitter;
use crate::can::{ErrorCounts, LinkFault};
use crate::device::{Application, ErrorType, Image, Mode, Plugged, Record, RecordError, Slot};
use crate::queue::Bounded;
use crate::signals::Message;
use crate::time::Instant;

/// Enough for a fault in each slot.
const EVENT_LIMIT: usize = 640;
/// The host takes them after each turn, which observes at most 64.
const TRACE_LIMIT: usize = 256;

/// What the modules work with.
struct Context<'a> {
    now: Instant,
    transmitter: &'a mut Transmitter,
    timers: &'a mut Timers,
    is_bus_usable: bool,
}

impl Context<'_> {
    /// Lets a timer run for `time` from now, or stops it.
    fn start_timer(&mut self, slot: Slot, timer: Timer, time: Option<Duration>) {
        self.timers.set(slot, timer, time.map(|time| self.now + time));
    }
}

pub(crate) struct Gateway {
    kinds: HashMap<u32, ModuleKind>,
    /// The origin of timestamps.
    started: Instant,
    settings: BusSettings,
    rack: Option<Rack>,
    timers: Timers,
    transmitter: Transmitter,
    health: Health,
    was_stalled: bool,
    traffic: Traffic,
    errors: ErrorCounts,
    send_losses: LossWatch,
    receive_losses: LossWatch,
    trace: Bounded<Traced>,
    events: Bounded<Event>,
}

impl Gateway {
    pub fn new(now: Instant) -> Self {
        Self {
            kinds: ModuleKind::by_ident(&[]),
            started: now,
            settings: BusSettings::default(),
            rack: None,
            timers: Timers::new(LAST_SLOT.index() + 1),
            transmitter: Transmitter::default(),
            health: Health::default(),
            was_stalled: false,
            traffic: Traffic::default(),
            errors: ErrorCounts::default(),
            send_losses: LossWatch::default(),
            receive_losses: LossWatch::default(),
            trace: Bounded::new(TRACE_LIMIT),
            events: Bounded::new(EVENT_LIMIT),
        }
    }

    /// Also serves the modules that [`catalogue_with`] declares for these messages.
    pub fn with_messages(self, messages: &[Arc<Message>]) -> Self {
        Self { kinds: ModuleKind::by_ident(messages), ..self }
    }

    pub fn traffic(&self) -> Traffic {
        self.traffic
    }

    pub fn losses(&self) -> Losses {
        self.transmitter.losses
    }

    pub fn poll_event(&mut self) -> Option<Event> {
        self.events.pop()
    }

    /// Events and traced frames that the host did not fetch in time.
    pub fn reports_dropped(&self) -> u64 {
        self.events.dropped + self.trace.dropped
    }

    fn note(&mut self, happening: Happening) {
        self.events.push(Event(happening));
    }

    fn timestamp(&self, now: Instant) -> u32 {
        ((now - self.started).as_micros() / self.settings.tick.as_micros().max(1)) as u32
    }

    fn context(&mut self, now: Instant) -> (&mut Option<Rack>, Context<'_>) {
        let is_bus_usable = self.health.is_usable();
        (&mut self.rack, Context { now, transmitter: &mut self.transmitter, timers: &mut self.timers, is_bus_usable })
    }

    fn with_rack<T>(&mut self, now: Instant, work: impl FnOnce(&mut Rack, &mut Context) -> T) -> Option<T> {
        let (rack, mut context) = self.context(now);
        rack.as_mut().map(|rack| work(rack, &mut context))
    }

    fn is_running(&self) -> bool {
        self.rack.as_ref().is_some_and(Rack::is_running)
    }

    /// Those that a dead bus has held back must not reach a machine that runs again.
    fn withdraw_stop_frames(&mut self, now: Instant) {
        self.transmitter.withdraw(now, Lane::Modules, |source| source == Source::Farewell);
    }

    fn receive_loss_count(&self) -> u64 {
        self.losses().controller_overruns + self.losses().socket_overflow
    }

    fn publish_diagnoses(&mut self, now: Instant, image: &mut Image) {
        let link_fault = self.health.link_fault();
        let is_broken =
            link_fault.is_some() || self.settings.alarm_level.is_some_and(|level| self.bus_state() >= level);
        let diagnoses = [
            (ErrorType::LINE_BREAK, is_broken && link_fault != Some(LinkFault::Settings)),
            (Fault::BitRateNotSet.into(), link_fault == Some(LinkFault::Settings)),
            (
                Fault::FramesNotSent.into(),
                self.send_losses.update(now, self.transmitter.failures, self.transmitter.is_stalled()),
            ),
            (Fault::FramesNotReceived.into(), self.receive_losses.update(now, self.receive_loss_count(), false)),
        ];
        for (error, present) in diagnoses {
            image.set_diagnosis(Slot::ACCESS_POINT, error, present);
        }
    }
}

impl Application for Gateway {
    fn connect(&mut self, now: Instant, modules: &[Plugged<'_>], image: &mut Image) {
        let access_point = modules.first().filter(|module| module.slot() == Slot::ACCESS_POINT);
        let unknown = BusSettings { fault: Some(Fault::NoBusSettings), ..BusSettings::default() };
        self.settings = access_point.map_or(unknown, |&module| BusSettings::new(Parameters(module)));
        self.health.configure(now, self.settings.rates, self.settings.fd);
        self.send_losses = LossWatch::starting_at(self.transmitter.failures);
        self.receive_losses = LossWatch::starting_at(self.receive_loss_count());
        let mut fault = |slot, fault: Fault| {
            image.fault(slot, fault.into());
            self.events.push(Event(Happening::Fault(slot, fault)));
        };
        if let (Some(_), Some(cause)) = (access_point, self.settings.fault) {
            fault(Slot::ACCESS_POINT, cause);
        }
        let modules =
            modules.iter().filter_map(|&module| Some((self.kinds.get(&module.module.ident)?, Parameters(module))));
        self.rack = Some(Rack::new(now, modules, &self.settings, fault));
    }

    fn is_ready(&self) -> bool {
        self.health.is_settled()
    }

    fn set_mode(&mut self, now: Instant, mode: Mode) {
        if mode == Mode::Run && (self.transmitter.is_stalled() || !self.health.is_usable()) {
            self.withdraw_stop_frames(now);
        }
        self.with_rack(now, |rack, context| rack.set_mode(mode, context));
    }

    fn outputs(&mut self, now: Instant, slot: Slot, data: Option<&[u8]>) {
        self.with_rack(now, |rack, context| rack.set_outputs(slot, data, context));
    }

    fn update(&mut self, now: Instant, image: &mut Image) {
        let (state, has_bus, traffic) = (self.bus_state(), self.health.link_fault().is_none(), self.traffic);
        self.with_rack(now, |rack, context| rack.publish(image, state, has_bus, &traffic, context));
        self.publish_diagnoses(now, image);
    }

    fn disconnect(&mut self, now: Instant) {
        let (rack, mut context) = self.context(now);
        if let Some(rack) = rack.take() {
            rack.disconnect(&mut context);
        }
        self.timers = Timers::new(LAST_SLOT.index() + 1);
    }

    fn reconfigure(&mut self, now: Instant, module: Plugged<'_>) -> Result<(), RecordError> {
        let old = self.settings;
        if let Some(kind) = self.kinds.get(&module.module.ident).cloned() {
            return self
                .with_rack(now, |rack, context| rack.reconfigure(&kind, Parameters(module), &old, context))
                .ok_or(RecordError::StateConflict)?;
        }
        let new = BusSettings::new(Parameters(module));
        if new.fault.is_some() {
            return Err(RecordError::InvalidParameter);
        }
        // The modules were checked against it.
        if new.fd != old.fd {
            return Err(RecordError::StateConflict);
        }
        if new.rates != old.rates {
            self.health.configure(now, new.rates, new.fd);
        }
        self.settings = new;
        Ok(())
    }

    fn read_record(
        &mut self,
        now: Instant,
        record: Record,
        capacity: usize,
        out: &mut Vec<u8>,
    ) -> Result<(), RecordError> {
        self.read(now, record, capacity, out)
    }

    fn write_record(&mut self, _now: Instant, record: Record, data: &[u8]) -> Result<(), RecordError> {
        self.write(record.index, data)
    }
}
