//! What the device serves.

use super::{Image, Instant, Module, RecordError, Slot};

/// The PLC's operating mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Outputs are not valid. Inputs go on.
    Stop,
    /// The PLC's program runs.
    Run,
}

/// A module of the catalogue in a slot, with the parameters that the PLC gave it.
#[derive(Clone, Copy, Debug)]
pub struct Plugged<'a> {
    pub(crate) slot: Slot,
    pub(crate) module: &'a Module,
    pub(crate) record: &'a [u8],
}

impl Plugged<'_> {
    /// Where the module sits.
    pub fn slot(&self) -> Slot {
        self.slot
    }

    /// The module's ID in the catalogue.
    pub fn id(&self) -> &str {
        &self.module.id
    }

    /// The value of the parameter with this ID. It is one that the catalogue allows.
    pub fn parameter(&self, id: &str) -> Option<u64> {
        self.module.decode_record(self.record).find(|(parameter, _)| parameter.id == id).map(|(_, value)| value)
    }
}

/// An access to a record of the vendor's range, 0 to 0x7FFF.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The slot that was addressed.
    pub slot: Slot,
    /// The record's number.
    pub index: u16,
    /// Whether the connected controller asks. Anyone on the network can read without a connection.
    pub in_connection: bool,
}

/// The work behind a device's modules.
///
/// All methods run on the real-time thread, so none may block. A connection goes through
/// [`connect`](Self::connect), [`set_mode`](Self::set_mode) and [`disconnect`](Self::disconnect), in this order.
#[allow(unused_variables, reason = "the defaults ignore arguments that the documentation names")]
pub trait Application {
    /// A controller has plugged these modules, in the order of their slots, and has written their
    /// parameters. Modules that are unknown, or whose parameters were refused, are left out.
    fn connect(&mut self, now: Instant, modules: &[Plugged<'_>], image: &mut Image);

    /// Whether data exchange may begin. Asked once per cycle after [`connect`](Self::connect).
    fn is_ready(&self) -> bool {
        true
    }

    /// Data exchange has begun, which it does in STOP, or the PLC has changed its mode.
    fn set_mode(&mut self, now: Instant, mode: Mode) {}

    /// A module's outputs have changed or become valid. With `None` they are no longer valid,
    /// which is told before STOP and before a disconnect too.
    fn outputs(&mut self, now: Instant, slot: Slot, data: Option<&[u8]>);

    /// The inputs are about to be sent. What is not written keeps its value.
    fn update(&mut self, now: Instant, image: &mut Image);

    /// The connection has ended.
    fn disconnect(&mut self, now: Instant) {}

    /// The PLC has written other parameters to a module that is running. If this fails, the old ones stay.
    fn reconfigure(&mut self, now: Instant, module: Plugged<'_>) -> Result<(), RecordError> {
        Err(RecordError::StateConflict)
    }

    /// Appends a record to `out`. What exceeds the reader's `capacity` is cut off.
    fn read_record(
        &mut self,
        now: Instant,
        record: Record,
        capacity: usize,
        out: &mut Vec<u8>,
    ) -> Result<(), RecordError> {
        Err(RecordError::InvalidIndex)
    }

    /// Takes a record other than the parameters. A call that the network repeats arrives once.
    fn write_record(&mut self, now: Instant, record: Record, data: &[u8]) -> Result<(), RecordError> {
        Err(RecordError::InvalidIndex)
    }
}
