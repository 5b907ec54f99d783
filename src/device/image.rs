//! What goes to the PLC: input data, statuses and diagnoses.

use std::ops::Range;

use super::diagnoses::Diagnoses;
use super::rack::Rack;
use super::{ErrorType, Slot};
use crate::wire::cyclic::io_status;
use crate::wire::diagnosis::Diagnosis;
use crate::wire::location::Location;

#[derive(Clone, Debug)]
struct Entry {
    /// The provider status follows it.
    inputs: Option<Range<usize>>,
    consumer_status: Option<usize>,
    is_valid: bool,
    is_faulted: bool,
}

/// The inputs and diagnoses of the plugged modules. Methods do nothing for any other slot.
#[derive(Debug)]
pub struct Image {
    pub(super) frame: Vec<u8>,
    /// By slot.
    entries: Vec<Option<Entry>>,
    /// Until then every status is bad.
    is_open: bool,
    pub(super) has_new_fault: bool,
    pub(super) diagnoses: Diagnoses,
}

impl Image {
    pub(super) fn new(data_length: usize) -> Self {
        Self {
            frame: vec![0; data_length],
            entries: Vec::new(),
            is_open: false,
            has_new_fault: false,
            diagnoses: Diagnoses::default(),
        }
    }

    /// Hands the plugged modules to the application, and faults those whose parameters were refused.
    pub(super) fn plug(&mut self, rack: &Rack) {
        for submodule in
            rack.submodules().iter().filter(|submodule| submodule.is_proper && submodule.location.is_module())
        {
            let slot = submodule.location.slot;
            self.entries.resize(slot.index(), None);
            let (inputs, consumer_status) = (submodule.input_range(), submodule.output.consumer_status);
            self.entries.push(Some(Entry { inputs, consumer_status, is_valid: true, is_faulted: false }));
            if !submodule.is_plugged() {
                self.fault(slot, ErrorType::PARAMETERS);
            }
        }
    }

    /// Turns the statuses of all working submodules good.
    pub(super) fn open(&mut self, rack: &Rack) {
        self.is_open = true;
        for submodule in rack.submodules().iter().filter(|submodule| submodule.is_proper) {
            if submodule.location.is_module() {
                self.change(submodule.location.slot, |_| {});
            } else if let Some(inputs) = submodule.input_range() {
                self.frame[inputs.end] = io_status(true);
            }
        }
    }

    fn entry(&self, slot: Slot) -> Option<&Entry> {
        self.entries.get(slot.index())?.as_ref()
    }

    fn change(&mut self, slot: Slot, change: impl FnOnce(&mut Entry)) {
        let Some(Some(entry)) = self.entries.get_mut(slot.index()) else { return };
        change(entry);
        let works = self.is_open && !entry.is_faulted;
        if let Some(inputs) = &entry.inputs {
            self.frame[inputs.end] = io_status(works && entry.is_valid);
        }
        if let Some(offset) = entry.consumer_status {
            self.frame[offset] = io_status(works);
        }
    }

    pub(super) fn has_faults(&self) -> bool {
        self.entries.iter().flatten().any(|entry| entry.is_faulted)
    }

    pub(super) fn works(&self, slot: Slot) -> bool {
        self.entry(slot).is_some_and(|entry| !entry.is_faulted)
    }

    /// A module's input data, which starts as zeros.
    pub fn inputs(&mut self, slot: Slot) -> &mut [u8] {
        let range = self.entry(slot).and_then(|entry| entry.inputs.clone());
        &mut self.frame[range.unwrap_or_default()]
    }

    /// Tells the PLC whether it can trust a module's inputs (IOPS). They start as valid.
    pub fn set_valid(&mut self, slot: Slot, is_valid: bool) {
        self.change(slot, |entry| entry.is_valid = is_valid);
    }

    /// Lets a diagnosis appear or disappear. Each change reaches the PLC as an alarm.
    pub fn set_diagnosis(&mut self, slot: Slot, error: ErrorType, present: bool) {
        if self.entry(slot).is_some() {
            self.diagnoses.set(Diagnosis { location: Location::module(slot), error, detail: None }, present);
        }
    }

    /// Takes a module out of service for the rest of the connection, with a diagnosis that says why.
    pub fn fault(&mut self, slot: Slot, error: ErrorType) {
        self.change(slot, |entry| entry.is_faulted = true);
        self.has_new_fault = true;
        self.set_diagnosis(slot, error, true);
    }
}
