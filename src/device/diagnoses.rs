//! The diagnoses that stand, and the changes that the controller has yet to hear of.

use std::collections::VecDeque;

use crate::wire::diagnosis::Diagnosis;
use crate::wire::location::Location;

/// Four on each of 512 modules, and some to spare.
pub(super) const LIMIT: usize = 4096;

/// A diagnosis, and whether it has appeared or disappeared.
pub(super) type Transition = (Diagnosis, bool);

#[derive(Debug, Default)]
pub(super) struct Diagnoses {
    /// Sorted.
    standing: Vec<Diagnosis>,
    /// At most two for each diagnosis, however fast it comes and goes.
    unreported: VecDeque<Transition>,
    pub dropped: u64,
}

impl Diagnoses {
    pub fn set(&mut self, diagnosis: Diagnosis, present: bool) {
        match (self.standing.binary_search(&diagnosis), present) {
            (Err(_), true) if self.standing.len().max(self.unreported.len()) >= LIMIT => return self.dropped += 1,
            (Err(index), true) => self.standing.insert(index, diagnosis),
            (Ok(index), false) => drop(self.standing.remove(index)),
            _ => return,
        }
        let mut waiting = self.unreported.iter().enumerate().filter(|(_, (other, _))| *other == diagnosis);
        match waiting.nth(1) {
            // This change undoes the second one. The first still tells that something happened.
            Some((second, _)) => drop(self.unreported.remove(second)),
            None => self.unreported.push_back((diagnosis, present)),
        }
    }

    pub fn standing(&self) -> &[Diagnosis] {
        &self.standing
    }

    pub fn any_at(&self, location: Location) -> bool {
        self.standing.binary_search_by_key(&location, |diagnosis| diagnosis.location).is_ok()
    }

    pub fn next_unreported(&mut self) -> Option<Transition> {
        self.unreported.pop_front()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::diagnosis::ErrorType;

    #[test]
    fn a_flapping_diagnosis_is_reported_and_ends_in_its_true_state() {
        let diagnosis = Diagnosis { location: Location::default(), error: ErrorType::ERROR, detail: None };
        for changes in 1..100 {
            let mut diagnoses = Diagnoses::default();
            (0..changes).for_each(|change| diagnoses.set(diagnosis, change % 2 == 0));
            let reported: Vec<_> =
                std::iter::from_fn(|| diagnoses.next_unreported()).map(|(_, present)| present).collect();
            assert_eq!(reported, if changes % 2 == 0 { vec![true, false] } else { vec![true] });
        }
    }
}
