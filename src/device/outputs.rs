//! Finds what has changed in the PLC's outputs, and tells the application.

use std::ops::Range;

use super::rack::{Rack, Submodule};
use super::{Application, Image, Instant, Mode, Slot};
use crate::wire::cyclic::is_good;

struct Entry {
    slot: Slot,
    /// The provider status follows it.
    data: Range<usize>,
    is_valid: bool,
}

pub(super) struct Outputs {
    entries: Vec<Entry>,
    /// The data of the last frame.
    frame: Vec<u8>,
    mode: Mode,
}

impl Outputs {
    pub fn new(rack: &Rack, data_length: usize) -> Self {
        let plugged = rack.submodules().iter().filter(|submodule| submodule.is_plugged());
        let entries = plugged.filter_map(|submodule| {
            Some(Entry { slot: submodule.location.slot, data: submodule.output_range()?, is_valid: false })
        });
        Self { entries: entries.collect(), frame: vec![0; data_length], mode: Mode::Stop }
    }

    /// Whether the controller vouches for any outputs in this frame.
    pub fn any_good(rack: &Rack, frame: &[u8]) -> bool {
        rack.submodules().iter().filter_map(Submodule::output_range).any(|range| is_good(frame[range.end]))
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn frame(&self) -> &[u8] {
        &self.frame
    }

    /// `frame` has the agreed length.
    pub fn deliver(
        &mut self,
        now: Instant,
        frame: &[u8],
        mode: Mode,
        image: &Image,
        application: &mut impl Application,
    ) {
        let mode_changed = std::mem::replace(&mut self.mode, mode) != mode;
        if !mode_changed && frame == self.frame {
            return;
        }
        if mode_changed && mode == Mode::Run {
            application.set_mode(now, mode);
        }
        for entry in &mut self.entries {
            let data = &frame[entry.data.clone()];
            let is_valid = mode == Mode::Run && is_good(frame[entry.data.end]) && image.works(entry.slot);
            if is_valid != entry.is_valid || is_valid && *data != self.frame[entry.data.clone()] {
                entry.is_valid = is_valid;
                application.outputs(now, entry.slot, is_valid.then_some(data));
            }
        }
        if mode_changed && mode == Mode::Stop {
            application.set_mode(now, mode);
        }
        self.frame.copy_from_slice(frame);
    }

    /// Tells the application that the outputs of the slots for which `goes` holds are no longer valid.
    pub fn withdraw(&mut self, now: Instant, application: &mut impl Application, goes: impl Fn(Slot) -> bool) {
        for entry in self.entries.iter_mut().filter(|entry| entry.is_valid && goes(entry.slot)) {
            entry.is_valid = false;
            application.outputs(now, entry.slot, None);
        }
    }
}
