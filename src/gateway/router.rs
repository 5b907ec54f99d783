//! Finds the input modules that a frame is for, with one look-up per distinct mask.

use std::collections::HashMap;

use crate::can::{Filter, Id};
use crate::device::Slot;

#[derive(Default)]
pub(super) struct Router {
    /// One filter for each mask in use.
    masks: Vec<Filter>,
    slots: HashMap<Filter, Vec<Slot>>,
}

impl Router {
    pub fn matching(&self, id: Id) -> impl Iterator<Item = Slot> {
        self.masks.iter().filter_map(move |mask| self.slots.get(&mask.around(id))).flatten().copied()
    }
}

impl FromIterator<(Filter, Slot)> for Router {
    fn from_iter<I: IntoIterator<Item = (Filter, Slot)>>(inputs: I) -> Self {
        let mut router = Self::default();
        for (filter, slot) in inputs {
            if !router.masks.iter().any(|mask| mask.has_mask_of(filter)) {
                router.masks.push(filter);
            }
            router.slots.entry(filter).or_default().push(slot);
        }
        router
    }
}
