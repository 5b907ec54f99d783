//! The generating set of `examples/dbc/genset.dbc`. Its nodes pack bits, and the PLC sees named, scaled values.

use super::Row;
use crate::can::{Frame, Id, Kind};
use crate::controller::{ProcessImage, Project, ProjectError};
use crate::device::{Catalogue, Slot};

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

/// Sets `Power`, which is a Real at byte 0, and `Run`, which is bit 5.0.
pub(super) fn control(step: u16, image: &mut ProcessImage) {
    let outputs = image.outputs(COMMAND.0);
    outputs[..4].copy_from_slice(&(300.0 - f32::from(step.abs_diff(24)) * 12.5).to_be_bytes());
    outputs[5] = 1;
}

/// The Reals that a module's data starts with.
fn reals(data: &[u8], signals: &[(&str, &str)]) -> String {
    let values = signals.iter().zip(data.as_chunks().0);
    let texts = values.map(|((name, unit), &bytes)| format!("{name} {:.1} {unit}", f32::from_be_bytes(bytes)));
    texts.collect::<Vec<_>>().join(", ")
}

pub(super) fn rows(image: &mut ProcessImage) -> [Row; 3] {
    let command = reals(image.outputs(COMMAND.0), &[("Power", "kW")]);
    let input = |(slot, module, id), signals| {
        Row::input(slot, module, Some(id), image.inputs(slot).map(|inputs| reals(inputs, signals)))
    };
    [
        Row::output(COMMAND.0, COMMAND.1, COMMAND.2, command),
        input(ENGINE, &[("EngineTorque", "%"), ("EngineSpeed", "rpm")]),
        input(READINGS, &[("Voltage", "V"), ("WindingTemperature", "°C")]),
    ]
}
