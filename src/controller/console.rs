//! Carries out the commands of `pncan plc` on a controller, one at a time.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use super::script::{Command, Data, HELP};
use super::{Controller, Event, Failure, Project};
use crate::device::catalogue::DataItem;
use crate::device::values::{self, describe, fields};
use crate::device::{Catalogue, Mode, Module, Slot};
use crate::text::spaced_hex;
use crate::time::Instant;
use crate::wire::diagnosis::Change;
use crate::wire::identification::{ModuleDiff, ModuleState, SubmoduleState};
use crate::wire::location::Location;

const EXPECT_PATIENCE: Duration = Duration::from_secs(10);
/// Outputs stand for so many cycles before the next command, so that the device sees each value.
const SETTLING_CYCLES: u32 = 3;
const VALUES_PER_ROW: usize = 12;
const NOT_CONNECTED: &str = "the device is not connected; see why in `pncan status` on its box";

enum Task {
    Pause(Instant),
    Expect(Instant, Slot, Data),
    /// With the inputs as they were last printed.
    Watch(Instant, BTreeMap<Slot, Option<Vec<u8>>>),
    Record,
}

/// What the console has for the user.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Output {
    /// What a command prints.
    Answer(String),
    /// What has happened by itself.
    Notice(String),
    /// A command is over or has failed, or the connection is lost.
    Done(Result<(), String>),
}

pub(crate) struct Console {
    catalogue: Arc<Catalogue>,
    /// Their ident numbers.
    slots: BTreeMap<Slot, u32>,
    /// Slots that the device has reported as missing or different.
    refused: Vec<Slot>,
    cycle: Duration,
    task: Option<Task>,
    pub outputs: Vec<Output>,
}

/// `bytes` with these changes.
fn changed(bytes: &[u8], items: &[DataItem], data: &Data) -> Result<Vec<u8>, String> {
    let mut bytes = bytes.to_vec();
    match data {
        Data::Bytes(start) if start.len() > bytes.len() => {
            return Err(format!("these are {} bytes; the module has {} that way", start.len(), bytes.len()));
        }
        Data::Bytes(start) => bytes[..start.len()].copy_from_slice(start),
        Data::Values(values) => {
            values.iter().try_for_each(|(name, value)| values::find(items, name)?.write(value, &mut bytes))?
        }
    }
    Ok(bytes)
}

fn shown(items: &[DataItem], bytes: Option<&[u8]>, limit: usize) -> String {
    bytes.map_or("not valid".into(), |bytes| {
        describe(fields(items).iter().map(|field| (field.name, field.read(bytes))), limit)
    })
}

impl Console {
    pub fn new(catalogue: Arc<Catalogue>, project: &Project) -> Self {
        let slots = project.modules.iter().map(|module| (module.slot, module.ident)).collect();
        Self { catalogue, slots, refused: Vec::new(), cycle: project.cycle(), task: None, outputs: Vec::new() }
    }

    fn module(&self, slot: Slot) -> Result<&Module, String> {
        let module = self.slots.get(&slot).and_then(|&ident| self.catalogue.find(slot, ident));
        module.ok_or_else(|| format!("slot {slot} is empty; `show` lists the others"))
    }

    /// Finds what is wrong with a command without running it.
    pub fn check(&self, command: &Command) -> Result<(), String> {
        let module = match command {
            Command::Set(slot, _) | Command::Expect(slot, _) | Command::Show(Some(slot)) => self.module(*slot)?,
            _ => return Ok(()),
        };
        match command {
            Command::Set(_, data) => changed(&vec![0; module.output_length()], &module.outputs, data).map(drop),
            Command::Expect(_, data) => changed(&vec![0; module.input_length()], &module.inputs, data).map(drop),
            _ => Ok(()),
        }
    }

    fn rows_of(&self, slot: Slot, controller: &mut Controller, limit: usize) -> Vec<String> {
        let (Ok(module), image) = (self.module(slot), controller.image()) else { return Vec::new() };
        let inputs = (!module.inputs.is_empty()).then(|| ("in ", shown(&module.inputs, image.inputs(slot), limit)));
        let outputs =
            (!module.outputs.is_empty()).then(|| ("out", shown(&module.outputs, Some(image.outputs(slot)), limit)));
        inputs
            .into_iter()
            .chain(outputs)
            .map(|(way, values)| format!("{:>3} {way} {:<18} {values}", slot.0, module.id))
            .collect()
    }

    /// A line for each direction of each slot.
    pub fn rows(&self, controller: &mut Controller) -> Vec<String> {
        self.slots.keys().flat_map(|&slot| self.rows_of(slot, controller, VALUES_PER_ROW)).collect()
    }

    /// The last command must be done. [`Command::Quit`] is the caller's.
    pub fn begin(&mut self, now: Instant, command: Command, controller: &mut Controller) {
        match self.check(&command).and_then(|()| self.task_for(now, command, controller)) {
            Ok(task) => self.task = Some(task),
            Err(fault) => self.outputs.push(Output::Done(Err(fault))),
        }
    }

    fn task_for(&mut self, now: Instant, command: Command, controller: &mut Controller) -> Result<Task, String> {
        let settled = Task::Pause(now + self.cycle * SETTLING_CYCLES);
        let lines = match command {
            Command::Mode(Mode::Run) if !controller.is_connected() => return Err(NOT_CONNECTED.into()),
            Command::Set(slot, _) if self.refused.contains(&slot) => {
                return Err(format!(
                    "the device does not have the module of slot {slot}; give both the same DBC files"
                ));
            }
            Command::Mode(mode) => {
                controller.set_mode(mode);
                return Ok(settled);
            }
            Command::Set(slot, data) => {
                let outputs = controller.image().outputs(slot);
                outputs.copy_from_slice(&changed(outputs, &self.module(slot)?.outputs, &data)?);
                return Ok(settled);
            }
            Command::Expect(slot, data) => return Ok(Task::Expect(now + EXPECT_PATIENCE, slot, data)),
            Command::Watch(time) => return Ok(Task::Watch(now + time, BTreeMap::new())),
            Command::Wait(time) => return Ok(Task::Pause(now + time)),
            Command::Read { slot, index, length } => {
                controller.read(now, Location::module(slot), index, length.into()).map_err(|_| NOT_CONNECTED)?;
                return Ok(Task::Record);
            }
            Command::Write { slot, index, data } => {
                controller.write(now, Location::module(slot), index, &data).map_err(|_| NOT_CONNECTED)?;
                return Ok(Task::Record);
            }
            Command::Show(Some(slot)) => self.rows_of(slot, controller, usize::MAX),
            Command::Show(None) => self.rows(controller),
            Command::Help => HELP.map(|(usage, meaning)| format!("{usage:<34} {meaning}")).into(),
            Command::Quit => Vec::new(),
        };
        self.outputs.extend(lines.into_iter().map(Output::Answer));
        Ok(Task::Pause(now))
    }

    pub fn handle_event(&mut self, event: Event, controller: &mut Controller) {
        let mut notice = |text| self.outputs.push(Output::Notice(text));
        let outcome = match event {
            Event::Connected(differences) => {
                notice("Connected.".into());
                let is_refused = |module: &&ModuleDiff| {
                    module.state != ModuleState::PROPER
                        || module.submodules.iter().any(|sub| sub.state != SubmoduleState::FAULT)
                };
                self.refused = differences.iter().filter(is_refused).map(|module| module.slot).collect();
                let slots = differences.iter().map(|module| module.slot);
                return slots.for_each(|slot| {
                    notice(format!("The device reports slot {slot} as missing, different or faulty."))
                });
            }
            Event::Diagnosis(diagnosis, change) => {
                let change = if change == Change::Appears { "appears" } else { "disappears" };
                let (slot, words) = (diagnosis.location.slot, self.catalogue.describe(&diagnosis));
                return notice(format!("Slot {slot}: diagnosis {:#06x} {change}: {words}", diagnosis.error.0));
            }
            Event::Ended(Failure::Released) => return,
            // A machine must not start again by itself, with old outputs, when the connection returns.
            Event::Ended(failure) => {
                controller.set_mode(Mode::Stop);
                notice(format!("The connection has ended: {failure}. The PLC is in STOP."));
                self.task = None;
                return self.outputs.push(Output::Done(Err(NOT_CONNECTED.into())));
            }
            Event::Record(Ok(data)) => {
                self.outputs.extend((!data.is_empty()).then(|| Output::Answer(spaced_hex(&data))));
                Ok(())
            }
            Event::Record(Err(status)) => {
                let cause = status.record_error().map_or("no reason is known".into(), |error| error.to_string());
                Err(format!(
                    "the device has refused the record: {cause} ({status}); check the index, the length and the mode"
                ))
            }
        };
        self.outputs.extend(self.task.take().map(|_| Output::Done(outcome)));
    }

    /// Follows the controller. It is called at least once per cycle.
    pub fn step(&mut self, now: Instant, controller: &mut Controller) {
        while let Some(event) = controller.poll_event() {
            self.handle_event(event, controller);
        }
        let Some(mut task) = self.task.take() else { return };
        let outcome = match &mut task {
            Task::Record => None,
            Task::Pause(end) => (*end <= now).then_some(Ok(())),
            Task::Watch(end, printed) => {
                for &slot in self.slots.keys() {
                    let inputs = controller.image().inputs(slot).map(<[u8]>::to_vec);
                    if printed.insert(slot, inputs.clone()).flatten() != inputs {
                        self.outputs
                            .extend(self.rows_of(slot, controller, usize::MAX).into_iter().take(1).map(Output::Answer));
                    }
                }
                (*end <= now).then_some(Ok(()))
            }
            Task::Expect(end, slot, data) => {
                let items = self.module(*slot).map_or(&[][..], |module| &module.inputs);
                match controller.image().inputs(*slot) {
                    Some(inputs) if changed(inputs, items, data).is_ok_and(|wanted| wanted == inputs) => Some(Ok(())),
                    inputs => (*end <= now).then(|| {
                        let inputs = shown(items, inputs, VALUES_PER_ROW);
                        Err(format!("the inputs of slot {slot} are not as expected after {EXPECT_PATIENCE:?}; they are: {inputs}"))
                    }),
                }
            }
        };
        match outcome {
            Some(outcome) => self.outputs.push(Output::Done(outcome)),
            None => self.task = Some(task),
        }
    }
}
