//! The controller's copy of the cyclic data, by slot.

use std::collections::HashMap;
use std::ops::Range;

use crate::device::Slot;
use crate::wire::connect::{ExpectedModule, ExpectedSubmodule, Iocr};
use crate::wire::cyclic::{io_status, is_good};

/// One cyclic frame's data.
struct Direction {
    bytes: Vec<u8>,
    /// Each is followed by its provider status.
    ranges: HashMap<Slot, Range<usize>>,
}

impl Direction {
    fn new(iocr: &Iocr, modules: &[ExpectedModule], length: fn(&ExpectedSubmodule) -> Option<u16>) -> Self {
        let lengths: HashMap<_, _> =
            modules.iter().filter_map(|module| Some((module.slot, length(module.submodules.first()?)?))).collect();
        let ranges = iocr.data.iter().filter(|placement| placement.location.is_module()).filter_map(|placement| {
            let (slot, start) = (placement.location.slot, usize::from(placement.offset));
            Some((slot, start..start + usize::from(*lengths.get(&slot)?)))
        });
        Self { bytes: vec![0; iocr.data_length.into()], ranges: ranges.collect() }
    }
}

pub(crate) struct ProcessImage {
    inputs: Direction,
    outputs: Direction,
    /// The outputs as they leave in STOP: zeros, with bad provider statuses.
    stopped: Vec<u8>,
}

impl ProcessImage {
    pub(super) fn new([input, output]: &[Iocr; 2], modules: &[ExpectedModule]) -> Self {
        let mut outputs = Direction::new(output, modules, |submodule| submodule.output_length);
        output
            .consumer_statuses
            .iter()
            .for_each(|placement| outputs.bytes[usize::from(placement.offset)] = io_status(true));
        let stopped = outputs.bytes.clone();
        outputs.ranges.values().for_each(|range| outputs.bytes[range.end] = io_status(true));
        Self { inputs: Direction::new(input, modules, |submodule| submodule.input_length), outputs, stopped }
    }

    /// A module's inputs, while the device says that they are good.
    pub fn inputs(&self, slot: Slot) -> Option<&[u8]> {
        let range = self.inputs.ranges.get(&slot)?;
        is_good(self.inputs.bytes[range.end]).then(|| &self.inputs.bytes[range.clone()])
    }

    /// Empty for a slot without outputs.
    pub fn outputs(&mut self, slot: Slot) -> &mut [u8] {
        &mut self.outputs.bytes[self.outputs.ranges.get(&slot).cloned().unwrap_or_default()]
    }

    #[cfg(any(test, fuzzing))]
    pub fn set_outputs_valid(&mut self, slot: Slot, is_valid: bool) {
        self.outputs.bytes[self.outputs.ranges[&slot].end] = io_status(is_valid);
    }

    pub(super) fn receive(&mut self, data: &[u8]) {
        self.inputs.bytes.copy_from_slice(data);
    }

    pub(super) fn invalidate_inputs(&mut self) {
        self.inputs.bytes.fill(0);
    }

    pub(super) fn to_send(&self, is_running: bool) -> &[u8] {
        if is_running { &self.outputs.bytes } else { &self.stopped }
    }
}
