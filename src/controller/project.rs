//! What an engineer would set up in the PLC's project: one device, its rack and its timing.

use std::time::Duration;

use crate::device::catalogue::PARAMETER_RECORD;
use crate::device::layout::{FrameLayout, Layout};
use crate::device::station::StationName;
use crate::device::{Catalogue, INSTANCE, Slot};
use crate::wire::connect::{ExpectedModule, Iocr};
use crate::wire::cyclic::{MAX_DATA_LENGTH, MIN_DATA_LENGTH};
use crate::wire::dcp::IpSuite;
use crate::wire::ethernet::{ETHERTYPE_PROFINET, FrameId};
use crate::wire::location::Location;
use crate::wire::rpc::{ByteOrder, FRAGMENT_SIZE, Uuid};

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ProjectError {
    #[error("there is no module \"{0}\"")]
    UnknownModule(String),
    #[error("\"{0}\" cannot sit in slot {1}")]
    WrongSlot(String, Slot),
    #[error("\"{0}\" has no parameter \"{1}\"")]
    UnknownParameter(String, String),
    #[error("\"{0}\" does not allow {2} for \"{1}\"")]
    InvalidValue(String, String, u64),
    #[error("with \"{0}\" the cyclic data would pass 1440 bytes")]
    TooMuchData(String),
}

/// A record that is written at start-up.
#[derive(Clone, Debug)]
pub(crate) struct StartupRecord {
    pub location: Location,
    pub index: u16,
    pub data: Vec<u8>,
}

/// The ways in which real controllers differ.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect {
    pub advanced_startup: bool,
    pub rt_class: u32,
    pub order: ByteOrder,
    pub fragment_size: usize,
    pub multiple_write: bool,
}

/// As an S7-1500 behaves.
impl Default for Dialect {
    fn default() -> Self {
        Self {
            advanced_startup: true,
            rt_class: 2,
            order: ByteOrder::Little,
            fragment_size: FRAGMENT_SIZE,
            multiple_write: true,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Project {
    pub name: StationName,
    pub address: IpSuite,
    /// Gives the name to a device that has none, as an engineer would with a tool.
    pub adopts_unnamed: bool,
    pub object: Uuid,
    pub modules: Vec<ExpectedModule>,
    pub records: Vec<StartupRecord>,
    /// In units of 31.25 µs.
    pub send_clock: u16,
    pub reduction_ratio: u16,
    /// In cycles.
    pub watchdog_factor: u16,
    pub dialect: Dialect,
}

impl Project {
    /// An empty rack, updated every 8 ms, with a watchdog of three cycles.
    pub fn new(catalogue: &Catalogue, name: StationName, address: IpSuite) -> Self {
        Self {
            name,
            address,
            adopts_unnamed: false,
            object: Uuid::object(INSTANCE, catalogue.identity.device_id, catalogue.identity.vendor_id),
            modules: Vec::new(),
            records: Vec::new(),
            send_clock: 32,
            reduction_ratio: 8,
            watchdog_factor: 3,
            dialect: Dialect::default(),
        }
    }

    /// Puts a module into a free slot. Parameters that are not named keep their defaults.
    pub fn plug(
        &mut self,
        catalogue: &Catalogue,
        slot: Slot,
        id: &str,
        values: &[(&str, u64)],
    ) -> Result<(), ProjectError> {
        let module = catalogue.by_id(id).ok_or_else(|| ProjectError::UnknownModule(id.into()))?;
        if catalogue.find(slot, module.ident).is_none() || self.modules.iter().any(|other| other.slot == slot) {
            return Err(ProjectError::WrongSlot(id.into(), slot));
        }
        for &(name, value) in values {
            let parameter = module.parameters.iter().find(|parameter| parameter.id == name);
            if !parameter.ok_or_else(|| ProjectError::UnknownParameter(id.into(), name.into()))?.allows(value) {
                return Err(ProjectError::InvalidValue(id.into(), name.into(), value));
            }
        }
        let access_point = catalogue.access_points.iter().find(|access_point| access_point.module.id == id);
        self.modules.push(catalogue.real_module(
            slot,
            module,
            access_point.map_or(0, |access_point| access_point.ports),
        ));
        let layout = Layout::of(&self.modules);
        if layout.input.length.max(layout.output.length) > MAX_DATA_LENGTH.into() {
            self.modules.pop();
            return Err(ProjectError::TooMuchData(id.into()));
        }
        let data = module
            .encode_record(|parameter| values.iter().find(|(name, _)| parameter.id == *name).map(|&(_, value)| value));
        if !data.is_empty() {
            self.records.push(StartupRecord { location: Location::module(slot), index: PARAMETER_RECORD, data });
        }
        Ok(())
    }

    pub fn cycle(&self) -> Duration {
        Duration::from_nanos(31_250) * self.send_clock.into() * self.reduction_ratio.into()
    }

    /// The input and the output relation.
    pub(super) fn iocrs(&self) -> [Iocr; 2] {
        let iocr = |kind, frame_id, layout: FrameLayout| Iocr {
            kind,
            reference: kind,
            ethertype: ETHERTYPE_PROFINET,
            properties: self.dialect.rt_class,
            data_length: (layout.length as u16).max(MIN_DATA_LENGTH),
            frame_id,
            send_clock: self.send_clock,
            reduction_ratio: self.reduction_ratio,
            phase: 1,
            watchdog_factor: self.watchdog_factor,
            data_hold_factor: self.watchdog_factor,
            tag: 0xC000,
            data: layout.data,
            consumer_statuses: layout.consumer_statuses,
        };
        let layout = Layout::of(&self.modules);
        let input_id = if self.dialect.rt_class == 1 { FrameId::FIRST_CLASS_1 } else { FrameId::FIRST_CLASS_2 };
        [iocr(Iocr::INPUT, input_id, layout.input), iocr(Iocr::OUTPUT, FrameId::ANY, layout.output)]
    }
}
