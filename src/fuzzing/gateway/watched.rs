//! The gateway, and what the device has told it.

use crate::can::{Frame, Id, Port};
use crate::device::{Application, Image, Mode, Plugged, Record, RecordError, Slot};
use crate::gateway::{Gateway, structure};
use crate::testing::plant::Surroundings;
use crate::testing::simulated_bus::SimulatedBus;
use crate::time::{Instant, earliest};
use crate::wire::codec::Put;

/// Passes every call on, and holds the device to the order that [`Application`] promises.
pub(super) struct Watched {
    pub gateway: Gateway,
    /// The static frames for STOP or a disconnect that any project has had, and the frames of served clients.
    pub allowed_outside_run: Vec<Frame>,
    is_connected: bool,
    mode: Option<Mode>,
}

impl Watched {
    pub fn new(now: Instant) -> Self {
        Self { gateway: Gateway::new(now), allowed_outside_run: Vec::new(), is_connected: false, mode: None }
    }

    fn note_stop_frame(&mut self, module: Plugged) {
        let number = |id: &str| module.parameter(id).unwrap_or(0);
        if module.id().starts_with("static-") && number("on-stop") + number("on-disconnect") > 0 {
            let mut bytes = Vec::new();
            bytes.put_u32(Id::truncated(number("can-id") as u32, module.id().starts_with("static-29")).marked());
            bytes.put(&[number("dlc-flags") as u8, 0]);
            bytes.extend((0..Frame::MAX_LENGTH).map(|index| number(&format!("byte-{index}")) as u8));
            self.allowed_outside_run.extend(structure::decode(&bytes));
        }
    }
}

impl Application for Watched {
    fn connect(&mut self, now: Instant, modules: &[Plugged<'_>], image: &mut Image) {
        assert!(!std::mem::replace(&mut self.is_connected, true), "connected twice");
        assert!(modules.is_sorted_by(|left, right| left.slot() < right.slot()), "slots are out of order");
        modules.iter().for_each(|&module| self.note_stop_frame(module));
        self.gateway.connect(now, modules, image);
    }

    fn is_ready(&self) -> bool {
        self.gateway.is_ready()
    }

    fn set_mode(&mut self, now: Instant, mode: Mode) {
        assert!(self.is_connected, "a mode without a connection");
        assert_eq!(
            self.mode.replace(mode) == Some(Mode::Stop),
            mode == Mode::Run,
            "STOP comes first, then they alternate"
        );
        self.gateway.set_mode(now, mode);
    }

    fn outputs(&mut self, now: Instant, slot: Slot, data: Option<&[u8]>) {
        assert_eq!(self.mode, Some(Mode::Run), "outputs outside RUN");
        self.gateway.outputs(now, slot, data);
    }

    fn update(&mut self, now: Instant, image: &mut Image) {
        assert!(self.is_connected, "inputs without a connection");
        self.gateway.update(now, image);
    }

    fn disconnect(&mut self, now: Instant) {
        assert!(std::mem::take(&mut self.is_connected), "disconnected twice");
        self.mode = None;
        self.gateway.disconnect(now);
    }

    fn reconfigure(&mut self, now: Instant, module: Plugged<'_>) -> Result<(), RecordError> {
        self.gateway.reconfigure(now, module).inspect(|()| self.note_stop_frame(module))
    }

    fn read_record(
        &mut self,
        now: Instant,
        record: Record,
        capacity: usize,
        out: &mut Vec<u8>,
    ) -> Result<(), RecordError> {
        self.gateway.read_record(now, record, capacity, out)
    }

    fn write_record(&mut self, now: Instant, record: Record, data: &[u8]) -> Result<(), RecordError> {
        self.gateway.write_record(now, record, data)
    }
}

impl Surroundings<Watched> for SimulatedBus {
    fn receive(&mut self, now: Instant, watched: &mut Watched) {
        watched.gateway.receive(now, self);
    }

    fn transmit(&mut self, now: Instant, watched: &mut Watched) {
        watched.gateway.transmit(now, self);
        for (_, frame) in self.accepted.drain(..) {
            let is_allowed = watched.mode == Some(Mode::Run) || watched.allowed_outside_run.contains(&frame);
            assert!(is_allowed, "{frame} was handed to CAN outside RUN");
        }
        while watched.gateway.poll_trace().is_some() {}
        while let Some(event) = watched.gateway.poll_event() {
            assert!(!event.to_string().is_empty());
        }
    }

    fn next_deadline(&self, watched: &Watched) -> Option<Instant> {
        earliest([Port::next_deadline(self), watched.gateway.next_deadline()])
    }
}
