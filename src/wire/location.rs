//! Where a submodule sits.

use std::fmt;

use super::codec::{Parsed, Put, Reader};

/// A place in the device's rack. Slot 0 holds the access point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Slot(pub u16);

impl Slot {
    /// The slot of the access point.
    pub const ACCESS_POINT: Self = Self(0);

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }
}

impl fmt::Display for Slot {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// SlotNumber and SubslotNumber.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Location {
    pub slot: Slot,
    pub subslot: u16,
}

impl Location {
    /// The subslot of each module's one submodule.
    pub const MODULE_SUBSLOT: u16 = 1;
    pub const INTERFACE: Self = Self { slot: Slot::ACCESS_POINT, subslot: 0x8000 };

    pub const fn module(slot: Slot) -> Self {
        Self { slot, subslot: Self::MODULE_SUBSLOT }
    }

    /// The submodule of an Ethernet port, counted from 0.
    pub const fn port(index: usize) -> Self {
        Self { slot: Slot::ACCESS_POINT, subslot: Self::INTERFACE.subslot + 1 + index as u16 }
    }

    pub fn is_module(self) -> bool {
        self.subslot == Self::MODULE_SUBSLOT
    }

    pub fn port_index(self) -> Option<usize> {
        let index = self.subslot.checked_sub(Self::port(0).subslot)?;
        (self.slot == Slot::ACCESS_POINT).then_some(index.into())
    }

    pub fn parse(reader: &mut Reader) -> Parsed<Self> {
        Ok(Self { slot: Slot(reader.u16()?), subslot: reader.u16()? })
    }

    pub fn emit(self, out: &mut Vec<u8>) {
        out.put_u16(self.slot.0);
        out.put_u16(self.subslot);
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "slot {}", self.slot)?;
        if !self.is_module() {
            write!(formatter, " subslot {:#06x}", self.subslot)?;
        }
        Ok(())
    }
}
