//! The submodules that a controller expects, held against the catalogue.

use std::sync::Arc;

use super::catalogue::Catalogue;
use super::diagnoses::Diagnoses;
use super::{Plugged, Slot};
use crate::wire::connect::{ExpectedModule, ExpectedSubmodule, Iocr, Placement};
use crate::wire::identification::{ModuleDiff, ModuleState, SubmoduleDiff, SubmoduleState};
use crate::wire::location::Location;
use crate::wire::status::{FaultyBlock, Service, Status};

/// What fits into a cyclic frame is less.
const SUBMODULE_LIMIT: usize = 2048;

/// Where one direction of a submodule is in the two cyclic frames.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Offsets {
    /// Of the data, which the provider status follows.
    pub data: Option<usize>,
    /// Of the consumer status, in the frame that goes the other way.
    pub consumer_status: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Submodule {
    pub location: Location,
    api: u32,
    pub module_ident: u32,
    pub expected: ExpectedSubmodule,
    /// It is in the catalogue just as the controller expects it.
    pub is_proper: bool,
    pub input: Offsets,
    pub output: Offsets,
    /// The parameters, or none if the controller's were refused.
    pub record: Option<Vec<u8>>,
}

impl Submodule {
    pub fn input_range(&self) -> Option<std::ops::Range<usize>> {
        Some(self.input.data?..self.input.data? + usize::from(self.expected.input_length?))
    }

    pub fn output_range(&self) -> Option<std::ops::Range<usize>> {
        Some(self.output.data?..self.output.data? + usize::from(self.expected.output_length?))
    }

    /// Whether the application serves it.
    pub fn is_plugged(&self) -> bool {
        self.is_proper && self.location.is_module() && self.record.is_some()
    }
}

#[derive(Debug)]
pub(crate) struct Rack {
    /// Sorted by API and slot.
    pub expected: Vec<ExpectedModule>,
    /// What is really there, sorted by slot.
    pub real: Vec<ExpectedModule>,
    /// Sorted by location. Readers share it, and a change while they do makes a copy.
    submodules: Arc<Vec<Submodule>>,
}

impl Rack {
    /// The error is the status to refuse the Connect with.
    pub fn new(
        catalogue: &Catalogue,
        ports: usize,
        mut expected: Vec<ExpectedModule>,
        input: &Iocr,
        output: &Iocr,
    ) -> Result<Self, Status> {
        let faulty = |field| Status::faulty(Service::Connect, FaultyBlock::ExpectedSubmodule, field);
        let (slot_field, submodule_count_field, subslot_field) = (6, 9, 10);
        expected.sort_by_key(|module| (module.api, module.slot));
        let count: usize = expected.iter().map(|module| module.submodules.len()).sum();
        if !(1..=SUBMODULE_LIMIT).contains(&count) || expected.iter().any(|module| module.submodules.is_empty()) {
            return Err(faulty(submodule_count_field));
        }
        if expected.windows(2).any(|pair| (pair[0].api, pair[0].slot) == (pair[1].api, pair[1].slot)) {
            return Err(faulty(slot_field));
        }
        let mut rack = Self { expected: Vec::new(), real: Vec::new(), submodules: Vec::with_capacity(count).into() };
        expected.iter().for_each(|module| rack.add(catalogue, ports, module));
        rack.expected = expected;
        if rack.real.first().is_none_or(|module| module.slot != Slot::ACCESS_POINT) {
            rack.real.insert(0, catalogue.real_access_point(ports));
        }
        Arc::make_mut(&mut rack.submodules).sort_by_key(|submodule| submodule.location);
        if rack.submodules.windows(2).any(|pair| pair[0].location == pair[1].location) {
            return Err(faulty(subslot_field));
        }
        rack.place(input)?;
        rack.place(output)?;
        Ok(rack)
    }

    fn add(&mut self, catalogue: &Catalogue, ports: usize, expected: &ExpectedModule) {
        let module = catalogue.find(expected.slot, expected.ident).filter(|_| expected.api == 0);
        let real = module.map(|module| catalogue.real_module(expected.slot, module, ports));
        Arc::make_mut(&mut self.submodules).extend(expected.submodules.iter().map(|submodule| Submodule {
            location: Location { slot: expected.slot, subslot: submodule.subslot },
            api: expected.api,
            module_ident: expected.ident,
            expected: *submodule,
            is_proper: real.as_ref().is_some_and(|real| real.submodules.contains(submodule)),
            input: Offsets::default(),
            output: Offsets::default(),
            record: module.map(|module| module.encode_record(|_| None)),
        }));
        self.real.extend(real);
    }

    /// Takes the offsets from one direction. They must lie in the frame and must not overlap.
    fn place(&mut self, iocr: &Iocr) -> Result<(), Status> {
        let faulty = |field| Status::faulty(Service::Connect, FaultyBlock::Iocr, field);
        let (data_count_field, data_subslot_field, data_offset_field, status_subslot_field, status_offset_field) =
            (21, 23, 24, 27, 28);
        let is_input = iocr.kind == Iocr::INPUT;
        let length_of = |submodule: &Submodule| {
            if is_input { submodule.expected.input_length } else { submodule.expected.output_length }
        };
        let mut taken = vec![false; iocr.data_length.into()];
        let mut take = |offset: u16, length: usize| {
            let bytes = taken
                .get_mut(usize::from(offset)..usize::from(offset) + length)
                .filter(|bytes| !bytes.contains(&true))?;
            bytes.fill(true);
            Some(usize::from(offset))
        };
        for placement in &iocr.data {
            let submodule = self.placed(placement).ok_or(faulty(data_subslot_field))?;
            let length = length_of(submodule).ok_or(faulty(data_subslot_field))?;
            let offsets = if is_input { &mut submodule.input } else { &mut submodule.output };
            offsets.data = Some(take(placement.offset, usize::from(length) + 1).ok_or(faulty(data_offset_field))?);
        }
        for placement in &iocr.consumer_statuses {
            let submodule = self.placed(placement).ok_or(faulty(status_subslot_field))?;
            let offsets = if is_input { &mut submodule.output } else { &mut submodule.input };
            offsets.consumer_status = Some(take(placement.offset, 1).ok_or(faulty(status_offset_field))?);
        }
        let lacks_place = |submodule: &Submodule| {
            length_of(submodule) > Some(0) && if is_input { submodule.input } else { submodule.output }.data.is_none()
        };
        if self.submodules.iter().any(lacks_place) { Err(faulty(data_count_field)) } else { Ok(()) }
    }

    fn placed(&mut self, placement: &Placement) -> Option<&mut Submodule> {
        self.get_mut(placement.location).filter(|submodule| submodule.api == placement.api)
    }

    fn position(&self, location: Location) -> Option<usize> {
        self.submodules.binary_search_by_key(&location, |submodule| submodule.location).ok()
    }

    pub fn get(&self, location: Location) -> Option<&Submodule> {
        self.position(location).map(|index| &self.submodules[index])
    }

    pub fn get_mut(&mut self, location: Location) -> Option<&mut Submodule> {
        self.position(location).map(|index| &mut Arc::make_mut(&mut self.submodules)[index])
    }

    pub fn submodules(&self) -> &Arc<Vec<Submodule>> {
        &self.submodules
    }

    /// The modules that the application serves.
    pub fn plugged<'a>(&'a self, catalogue: &'a Catalogue) -> impl Iterator<Item = Plugged<'a>> {
        self.submodules.iter().filter(|submodule| submodule.is_plugged()).filter_map(|submodule| {
            let slot = submodule.location.slot;
            Some(Plugged {
                slot,
                module: catalogue.find(slot, submodule.module_ident)?,
                record: submodule.record.as_ref()?,
            })
        })
    }

    /// The slots that are not as the controller expects, or have a diagnosis.
    pub(super) fn differences(&self, diagnoses: &Diagnoses) -> Vec<ModuleDiff> {
        let difference = |expected: &ExpectedModule| {
            let ExpectedModule { api, slot, .. } = *expected;
            let Ok(index) = self.real.binary_search_by_key(&(api, slot), |real| (real.api, real.slot)) else {
                return Some(ModuleDiff { api, slot, ident: 0, state: ModuleState::MISSING, submodules: Vec::new() });
            };
            let real = &self.real[index];
            let is_same = real.ident == expected.ident;
            let submodule_difference = |submodule: &ExpectedSubmodule| {
                let subslot = submodule.subslot;
                let (ident, state) = match real.submodules.iter().find(|real| real.subslot == subslot) {
                    None => (0, SubmoduleState::MISSING),
                    Some(real) if !is_same || real != submodule => (real.ident, SubmoduleState::WRONG),
                    Some(real) if diagnoses.any_at(Location { slot, subslot }) => (real.ident, SubmoduleState::FAULT),
                    Some(_) => return None,
                };
                Some(SubmoduleDiff { subslot, ident, state })
            };
            let submodules: Vec<_> = expected.submodules.iter().filter_map(submodule_difference).collect();
            let state = if is_same { ModuleState::PROPER } else { ModuleState::WRONG };
            (!submodules.is_empty()).then_some(ModuleDiff { api, slot, ident: real.ident, state, submodules })
        };
        self.expected.iter().filter_map(difference).collect()
    }
}
