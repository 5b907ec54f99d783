//! Finds what has changed in the PLC's outputs, and tells the application.

use std::ops::Range;

use super::rack::Rack;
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

    /// The connection ends.
    pub fn withdraw(self, now: Instant, application: &mut impl Application) {
        for entry in self.entries.into_iter().filter(|entry| entry.is_valid) {
            application.outputs(now, entry.slot, None);
        }
    }
}
