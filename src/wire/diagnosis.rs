//! Channel diagnoses, as alarms and records carry them.

use super::block::put_versioned_block;
use super::codec::{Malformed, Parsed, Put, Reader};
use super::location::Location;

/// The ChannelNumber that stands for a whole submodule.
const WHOLE_SUBMODULE: u16 = 0x8000;
const CHANNEL_STRUCTURE: u16 = 0x8000;
const EXTENDED_CHANNEL_STRUCTURE: u16 = 0x8002;
const BOTH_DIRECTIONS: u16 = 3 << 13;
const SPECIFIER_SHIFT: u16 = 11;

/// ChannelErrorType: what a diagnosis is about. 0x0100 to 0x7FFF are the vendor's to define.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ErrorType(pub u16);

impl ErrorType {
    /// The standard's "line break".
    pub const LINE_BREAK: Self = Self(0x0006);
    /// The standard's "error".
    pub const ERROR: Self = Self(0x0009);
    /// The standard's "parameterisation fault".
    pub const PARAMETERS: Self = Self(0x0010);
}

/// A fault of a whole submodule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Diagnosis {
    pub location: Location,
    pub error: ErrorType,
    /// ExtChannelErrorType.
    pub detail: Option<u16>,
}

/// ChannelProperties.Specifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Appears = 1,
    Disappears = 2,
    DisappearsButOthersRemain = 3,
}

impl Diagnosis {
    /// Reads the UserStructureIdentifier and the first diagnosis after it.
    pub fn parse(reader: &mut Reader, location: Location) -> Parsed<(Self, Change)> {
        let (structure, _channel, properties) = (reader.u16()?, reader.u16()?, reader.u16()?);
        let error = ErrorType(reader.u16()?);
        let detail = match structure {
            CHANNEL_STRUCTURE => None,
            EXTENDED_CHANNEL_STRUCTURE => Some(reader.u16()?),
            _ => return Err(Malformed),
        };
        let change = match properties >> SPECIFIER_SHIFT & 3 {
            1 => Change::Appears,
            3 => Change::DisappearsButOthersRemain,
            _ => Change::Disappears,
        };
        Ok((Self { location, error, detail }, change))
    }

    /// Writes the UserStructureIdentifier and the diagnosis.
    pub fn emit(&self, out: &mut Vec<u8>, change: Change) {
        let structure = if self.detail.is_some() { EXTENDED_CHANNEL_STRUCTURE } else { CHANNEL_STRUCTURE };
        let direction = if self.location.is_module() { BOTH_DIRECTIONS } else { 0 };
        for word in [structure, WHOLE_SUBMODULE, direction | (change as u16) << SPECIFIER_SHIFT, self.error.0] {
            out.put_u16(word);
        }
        if let Some(detail) = self.detail {
            out.put_u16(detail);
            out.put_u32(0);
        }
    }

    /// Writes a DiagnosisData block.
    pub fn emit_record(&self, out: &mut Vec<u8>) {
        put_versioned_block(out, 0x0010, 1, |out| {
            out.put_u32(0);
            self.location.emit(out);
            out.put_u16(WHOLE_SUBMODULE);
            out.put_u16((Change::Appears as u16) << SPECIFIER_SHIFT);
            self.emit(out, Change::Appears);
        });
    }
}
