//! How a bus is doing, for the programs that have joined it.

use super::{BitRates, BusState, LinkFault};

/// What an error frame was about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BusError {
    Stuff,
    Form,
    Acknowledgement,
    Bit,
    Crc,
    /// The driver does not tell, or it reports a change of state.
    Other,
}

/// Error frames since the start, by their cause. The counts wrap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ErrorCounts([u32; BusError::Other as usize + 1]);

impl ErrorCounts {
    pub fn add(&mut self, error: BusError) {
        self.0[error as usize] = self.0[error as usize].wrapping_add(1);
    }

    pub fn since(&self, earlier: &Self, error: BusError) -> u32 {
        self.0[error as usize].wrapping_sub(earlier.0[error as usize])
    }

    pub fn total(&self) -> u32 {
        self.0.into_iter().fold(0, u32::wrapping_add)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct BusStatus {
    pub state: BusState,
    /// Not every interface has any, or tells them.
    pub rates: Option<BitRates>,
    pub link_fault: Option<LinkFault>,
    /// No new bit rate is being set.
    pub is_settled: bool,
    pub errors: ErrorCounts,
}

impl BusStatus {
    pub fn rates(&self) -> BitRates {
        self.rates.unwrap_or(BitRates::DEFAULT)
    }
}
