//! Lays modules out in the two cyclic frames. The GSDML's limits and our controller both use it.

use crate::wire::connect::{ExpectedModule, Placement};
use crate::wire::location::Location;

/// One cyclic frame.
#[derive(Debug, Default)]
pub(crate) struct FrameLayout {
    pub data: Vec<Placement>,
    pub consumer_statuses: Vec<Placement>,
    /// Of all data and all status bytes.
    pub length: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Layout {
    pub input: FrameLayout,
    pub output: FrameLayout,
}

impl Layout {
    /// Data and its provider status go one way, and a consumer status comes back.
    pub fn of(modules: &[ExpectedModule]) -> Self {
        let mut layout = Self::default();
        for module in modules {
            for submodule in &module.submodules {
                let location = Location { slot: module.slot, subslot: submodule.subslot };
                let place = |length: Option<u16>, there: &mut FrameLayout, back: &mut FrameLayout| {
                    let Some(length) = length else { return };
                    there.data.push(Placement { api: module.api, location, offset: there.length as u16 });
                    there.length += usize::from(length) + 1;
                    back.consumer_statuses.push(Placement { api: module.api, location, offset: back.length as u16 });
                    back.length += 1;
                };
                place(submodule.input_length, &mut layout.input, &mut layout.output);
                place(submodule.output_length, &mut layout.output, &mut layout.input);
            }
        }
        layout
    }
}
