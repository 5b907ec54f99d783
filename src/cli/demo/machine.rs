//! The demo's own machine: a drive and a sensor on CAN, and the PLC program that works with them.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::genset::{self, Genset};
use super::{Row, Scenario};
use crate::can::{Frame, Id, Kind};
use crate::controller::{ProcessImage, Project, ProjectError};
use crate::device::{Catalogue, Slot};
use crate::host::served::Seat;

const SETPOINT: Slot = Slot(1);
const SPEED: Slot = Slot(2);
const TEMPERATURE: Slot = Slot(3);
const LOAD: Slot = Slot(4);
const SETPOINT_ID: Id = Id::truncated(0x201, false);
const SPEED_ID: Id = Id::truncated(0x181, false);
const TEMPERATURE_ID: Id = Id::truncated(0x18FE_EE00, true);
/// The nodes send their numbers low byte first, and the gateway swaps them for the PLC.
const SWAP_FIRST_TWO_BYTES: u64 = 0x80;
const NODE_PERIOD: Duration = Duration::from_millis(20);

pub(super) struct Machine {
    catalogue: Arc<Catalogue>,
    /// The last frame that the drive has received.
    heard: Mutex<Option<Frame>>,
}

impl Machine {
    pub fn new(catalogue: Arc<Catalogue>) -> Self {
        Self { catalogue, heard: Mutex::default() }
    }

    /// The drive follows its setpoint with some inertia, and warms up with its speed.
    pub async fn run_nodes(self: Arc<Self>, seat: Seat) {
        let (mut frames, mut ticks) = (seat.listen(), tokio::time::interval(NODE_PERIOD));
        let (mut setpoint, mut speed, mut temperature) = (0.0, 0.0, 20.0_f32);
        let mut genset = Genset::default();
        loop {
            tokio::select! {
                Some(traced) = frames.recv() => if let (SETPOINT_ID, &[low, high]) = (traced.frame.id(), traced.frame.data()) {
                    setpoint = u16::from_le_bytes([low, high]).into();
                    *self.heard.lock().unwrap_or_else(PoisonError::into_inner) = Some(traced.frame);
                } else {
                    genset.hear(&traced.frame);
                },
                _ = ticks.tick() => {
                    speed += (setpoint - speed) * 0.1;
                    temperature += (20.0 + speed / 40.0 - temperature) * 0.005;
                    for (id, value) in [(SPEED_ID, speed), (TEMPERATURE_ID, temperature * 10.0)] {
                        seat.send(Frame::with_dlc(id, Kind::Classic, 2, &(value.round() as u16).to_le_bytes())).await;
                    }
                    for frame in genset.step() {
                        seat.send(frame).await;
                    }
                }
            }
        }
    }
}

impl Scenario for Machine {
    fn plug(&self, catalogue: &Catalogue, project: &mut Project) -> Result<(), ProjectError> {
        project.plug(catalogue, Slot::ACCESS_POINT, "gateway", &[])?;
        for (slot, module, id) in [
            (SETPOINT, "out-11-2", SETPOINT_ID),
            (SPEED, "in-11-2-counter", SPEED_ID),
            (TEMPERATURE, "in-29-2", TEMPERATURE_ID),
        ] {
            project.plug(
                catalogue,
                slot,
                module,
                &[("can-id", id.value().into()), ("format", SWAP_FIRST_TWO_BYTES)],
            )?;
        }
        project.plug(catalogue, LOAD, "bus-load", &[("interval", 500)])?;
        genset::plug(catalogue, project)
    }

    /// Ramps the setpoint up to 3000 rpm and down again, in steps.
    fn control(&self, elapsed: Duration, image: &mut ProcessImage) {
        let step = (elapsed.as_millis() / 250 % 48) as u16;
        image.outputs(SETPOINT).copy_from_slice(&(3000 - step.abs_diff(24) * 100).to_be_bytes());
        genset::control(&self.catalogue, step, image);
    }

    fn rows(&self, image: &mut ProcessImage) -> Vec<Row> {
        let word = |bytes: &[u8]| bytes.first_chunk().map_or(0, |&bytes| u16::from_be_bytes(bytes));
        let heard = self
            .heard
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .map_or("nothing yet".into(), |frame| frame.to_string());
        let setpoint = format!("setpoint {:4} rpm, the drive heard {heard}", word(image.outputs(SETPOINT)));
        let speed = image
            .inputs(SPEED)
            .map(|inputs| format!("speed    {:4} rpm, in frame {}", word(&inputs[2..]), word(inputs)));
        let temperature =
            image.inputs(TEMPERATURE).map(|inputs| format!("temperature {:.1} °C", f32::from(word(inputs)) / 10.0));
        let rows = [
            Row::output(SETPOINT, "out-11-2", SETPOINT_ID, setpoint),
            Row::input(SPEED, "in-11-2-counter", Some(SPEED_ID), speed),
            Row::input(TEMPERATURE, "in-29-2", Some(TEMPERATURE_ID), temperature),
            Row::input(LOAD, "bus-load", None, image.inputs(LOAD).map(|inputs| format!("bus load {} %", inputs[0]))),
        ];
        rows.into_iter().chain(genset::rows(&self.catalogue, image)).collect()
    }
}
