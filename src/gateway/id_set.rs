//! The identifiers that a FIFO, the window or the record handle receives.

use std::collections::HashMap;

use crate::can::{Filter, Id};

/// Single 29-bit identifiers, masks and regions together. 11-bit identifiers always fit.
const ENTRY_LIMIT: usize = 65_536;
const STANDARD_IDS: usize = 2048;

/// Some identifiers of one width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Selection {
    Masked(Filter),
    /// The first and the last.
    Region(Id, Id),
}

impl Selection {
    fn contains(self, id: Id) -> bool {
        match self {
            Self::Masked(filter) => filter.matches(id),
            Self::Region(first, last) => (first..=last).contains(&id),
        }
    }

    fn is_extended(self) -> bool {
        match self {
            Self::Masked(filter) => filter.is_extended(),
            Self::Region(first, _) => first.is_extended(),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Full;

/// Later changes override earlier ones.
pub(super) struct IdSet {
    standard: Box<[bool; STANDARD_IDS]>,
    /// Whether a 29-bit identifier is in the set if nothing below names it.
    extended_default: bool,
    /// The oldest first.
    selections: Vec<(Selection, bool)>,
    /// Single identifiers for which the above gives the wrong answer.
    exceptions: HashMap<Id, bool>,
}

impl Default for IdSet {
    fn default() -> Self {
        Self {
            standard: Box::new([false; STANDARD_IDS]),
            extended_default: false,
            selections: Vec::new(),
            exceptions: HashMap::new(),
        }
    }
}

impl IdSet {
    pub fn contains(&self, id: Id) -> bool {
        if id.is_extended() {
            self.exceptions.get(&id).copied().unwrap_or_else(|| self.is_selected(id))
        } else {
            self.standard[id.value() as usize]
        }
    }

    fn is_selected(&self, id: Id) -> bool {
        let newest = self.selections.iter().rev().find(|(selection, _)| selection.contains(id));
        newest.map_or(self.extended_default, |&(_, member)| member)
    }

    fn has_room(&self) -> Result<(), Full> {
        if self.selections.len() + self.exceptions.len() < ENTRY_LIMIT { Ok(()) } else { Err(Full) }
    }

    pub fn set_all(&mut self, extended: bool, member: bool) {
        if extended {
            self.extended_default = member;
            self.selections.clear();
            self.exceptions.clear();
        } else {
            self.standard.fill(member);
        }
    }

    /// Changes nothing if it fails.
    pub fn set_one(&mut self, id: Id, member: bool) -> Result<(), Full> {
        if !id.is_extended() {
            self.standard[id.value() as usize] = member;
        } else if self.contains(id) != member && self.exceptions.remove(&id).is_none() {
            self.has_room()?;
            self.exceptions.insert(id, member);
        }
        Ok(())
    }

    /// Changes nothing if it fails.
    pub fn set_many(&mut self, selection: Selection, member: bool) -> Result<(), Full> {
        if !selection.is_extended() {
            let selected = (0..)
                .zip(self.standard.iter_mut())
                .filter(|(value, _)| selection.contains(Id::truncated(*value, false)));
            selected.for_each(|(_, entry)| *entry = member);
            return Ok(());
        }
        self.selections.retain(|(old, _)| *old != selection);
        self.exceptions.retain(|&id, _| !selection.contains(id));
        let changes_nothing =
            member == self.extended_default && self.selections.iter().all(|&(_, other)| other == member);
        if !changes_nothing {
            // If there is no room, nothing was removed above.
            self.has_room()?;
            self.selections.push((selection, member));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(64))]

        #[test]
        fn later_changes_override_earlier_ones(extended: bool, changes in prop::collection::vec((0..4, 0..32_u32, 0..32_u32, any::<bool>()), 0..24)) {
            let id = |value| Id::truncated(value, extended);
            let (mut set, mut model) = (IdSet::default(), [false; 64]);
            for (mode, first, second, member) in changes {
                let covers = |value: u32| match mode {
                    0 => value == first,
                    1 => true,
                    2 => value & second == first & second,
                    _ => (first..=first + second).contains(&value),
                };
                (0..64).filter(|&value| covers(value)).for_each(|value| model[value as usize] = member);
                match mode {
                    0 => set.set_one(id(first), member).unwrap(),
                    1 => set.set_all(extended, member),
                    2 => set.set_many(Selection::Masked(Filter::new(id(first), second)), member).unwrap(),
                    _ => set.set_many(Selection::Region(id(first), id(first + second)), member).unwrap(),
                }
                prop_assert_eq!(std::array::from_fn(|value| set.contains(id(value as u32))), model);
                prop_assert!(!set.contains(Id::truncated(first, !extended)));
            }
        }
    }

    #[test]
    fn a_change_past_the_limit_is_refused() {
        let id = |value| Id::truncated(value, true);
        let mut set = IdSet::default();
        (0..65_536).for_each(|value| set.set_one(id(value), true).unwrap());
        assert_eq!(set.set_one(id(70_000), true), Err(Full));
        assert_eq!(set.set_many(Selection::Region(id(70_000), id(70_009)), true), Err(Full));
        assert!(!set.contains(id(70_000)));
        assert_eq!((set.set_one(id(5), true), set.set_one(id(5), false)), (Ok(()), Ok(())));
        assert_eq!(set.set_one(id(70_000), true), Ok(()));
    }
}
