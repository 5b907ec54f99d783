//! Reads a module's parameters as the types that the gateway works with.

use std::time::Duration;

use super::catalogue::Shape;
use super::fault::Fault;
use crate::can::{BitRates, BusState, Filter, Id};
use crate::device::Plugged;

#[derive(Clone, Copy)]
pub(super) struct Parameters<'a>(pub Plugged<'a>);

impl Parameters<'_> {
    pub fn number(self, id: &str) -> u64 {
        let value = self.0.parameter(id);
        debug_assert!(value.is_some(), "{} has no parameter {id}", self.0.id());
        value.unwrap_or(0)
    }

    pub fn flag(self, id: &str) -> bool {
        self.number(id) != 0
    }

    /// A time in milliseconds, for which 0 means off.
    pub fn period(self, id: &str) -> Option<Duration> {
        Some(Duration::from_millis(self.number(id))).filter(|period| !period.is_zero())
    }

    pub fn id(self, shape: Shape) -> Id {
        Id::truncated(self.number("can-id") as u32, shape.extended)
    }

    /// From `filter` and `filter-mask`, each with this suffix.
    pub fn filter(self, id: Id, suffix: &str) -> Filter {
        if self.flag(&format!("filter{suffix}")) {
            Filter::new(id, self.number(&format!("filter-mask{suffix}")) as u32)
        } else {
            Filter::exact(id)
        }
    }
}

/// The parameters of the access point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct BusSettings {
    /// None leaves the interface as it is.
    pub rates: Option<BitRates>,
    pub fd: bool,
    pub tick: Duration,
    pub alarm_level: Option<BusState>,
    pub fault: Option<Fault>,
}

/// What holds until a PLC has spoken.
impl Default for BusSettings {
    fn default() -> Self {
        Self {
            rates: None,
            fd: false,
            tick: Duration::from_millis(1),
            alarm_level: Some(BusState::Passive),
            fault: None,
        }
    }
}

impl BusSettings {
    pub fn new(parameters: Parameters) -> Self {
        let (nominal, data, fd) =
            (parameters.number("bitrate") as u32, parameters.number("data-bitrate") as u32, parameters.flag("fd"));
        let level = parameters.number("alarm-level");
        Self {
            rates: (nominal != 0).then_some(BitRates { nominal, data: fd.then_some(data.max(nominal)) }),
            fd,
            tick: Duration::from_micros(parameters.number("timestamp-resolution")),
            alarm_level: [BusState::Warning, BusState::Passive, BusState::Off]
                .into_iter()
                .find(|&state| state as u64 == level),
            fault: (fd && (1..nominal).contains(&data)).then_some(Fault::DataRateTooLow),
        }
    }

    /// A node at a bit rate that nobody has chosen would wreck the bus for all others.
    pub fn are_known(&self) -> bool {
        self.fault != Some(Fault::NoBusSettings)
    }

    /// Fails if a module uses CAN FD and the bus does not.
    pub fn allow_fd(&self, uses_fd: bool) -> Result<(), Fault> {
        if uses_fd && !self.fd { Err(Fault::FdIsOff) } else { Ok(()) }
    }
}
