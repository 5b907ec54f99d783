//! The generating set of `examples/dbc/genset.dbc`. Its nodes pack bits, and the PLC sees named, scaled values.

use super::Row;
use crate::can::{Frame, Id, Kind};
use crate::controller::{ProcessImage, Project, ProjectError};
use crate::device::catalogue::DataItem;
use crate::device::{Catalogue, Slot, values};

/// Of each module, so that a row stays short.
const SHOWN_SIGNALS: usize = 2;
const COMMAND: (Slot, &str, Id) = (Slot(5), "dbc-out-Command", Id::truncated(0x210, false));
const ENGINE: (Slot, &str, Id) = (Slot(6), "dbc-in-EEC1", Id::truncated(0x0CF0_0400, true));
const READINGS: (Slot, &str, Id) = (Slot(7), "dbc-in-Readings", Id::truncated(0x190, false));

#[derive(Default)]
pub(super) struct Genset {
    is_running: bool,
    kilowatts: f32,
    rpm: f32,
    /// Of the winding above the room, in kelvins.
    warming: f32,
    page: u8,
}

impl Genset {
    pub fn hear(&mut self, frame: &Frame) {
        if let (true, &[flags, high, low, _]) = (frame.id() == COMMAND.2, frame.data()) {
            self.is_running = flags & 1 != 0;
            self.kilowatts = f32::from(i16::from_be_bytes([high, low])) / 10.0;
        }
    }

    /// The speed droops with the load, and the generator sends its two pages in turn.
    pub fn step(&mut self) -> [Frame; 2] {
        self.rpm += (if self.is_running { 1530.0 - self.kilowatts / 10.0 } else { 0.0 } - self.rpm) * 0.1;
        self.warming += (self.kilowatts / 4.0 - self.warming) * 0.005;
        self.page ^= 1;
        let ([low, high], torque) = (((self.rpm * 8.0) as u16).to_le_bytes(), (125.0 + self.kilowatts / 4.0) as u8);
        let reading = if self.page == 0 { self.rpm / 1500.0 * 4000.0 } else { 40.0 + 20.0 + self.warming };
        let [first, second] = (reading as u16).to_le_bytes();
        [
            Frame::with_dlc(ENGINE.2, Kind::Classic, 8, &[0xFF, 0xFF, torque, low, high, 0xFF, 0xFF, 0xFF]),
            Frame::with_dlc(READINGS.2, Kind::Classic, 4, &[self.page, first, second]),
        ]
    }
}

pub(super) fn plug(catalogue: &Catalogue, project: &mut Project) -> Result<(), ProjectError> {
    [COMMAND, ENGINE, READINGS].into_iter().try_for_each(|(slot, module, _)| project.plug(catalogue, slot, module, &[]))
}

fn items<'a>(catalogue: &'a Catalogue, id: &str) -> &'a [DataItem] {
    catalogue.by_id(id).map_or(&[], |module| if module.inputs.is_empty() { &module.outputs } else { &module.inputs })
}

pub(super) fn control(catalogue: &Catalogue, step: u16, image: &mut ProcessImage) {
    for (name, value) in [("Run", 1), ("Power", 300 - step.abs_diff(24) * 12)] {
        let field = values::find(items(catalogue, COMMAND.1), name);
        let outcome = field.and_then(|field| field.write(&value.to_string(), image.outputs(COMMAND.0)));
        debug_assert_eq!(outcome, Ok(()));
    }
}

pub(super) fn rows(catalogue: &Catalogue, image: &mut ProcessImage) -> [Row; 3] {
    let describe = |module, data: &[u8]| {
        let fields = values::fields(items(catalogue, module));
        values::describe(fields.iter().take(SHOWN_SIGNALS).map(|field| (field.name, field.read(data))), SHOWN_SIGNALS)
    };
    let command = describe(COMMAND.1, image.outputs(COMMAND.0));
    let input =
        |(slot, module, id)| Row::input(slot, module, Some(id), image.inputs(slot).map(|data| describe(module, data)));
    [Row::output(COMMAND.0, COMMAND.1, COMMAND.2, command), input(ENGINE), input(READINGS)]
}
