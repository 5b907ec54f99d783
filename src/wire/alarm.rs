//! The acyclic real-time transport (RTA), and the alarms that it carries.

use super::block::{Block, put_block};
use super::codec::{Malformed, Parsed, Put, Reader};
use super::ethernet::FrameId;
use super::location::Location;
use super::status::Status;

const VERSION: u8 = 0x10;
const WINDOW_OF_ONE: u8 = 0x01;
const ACKNOWLEDGE_AT_ONCE: u8 = 0x10;
const ACKNOWLEDGEMENT: u16 = 0x8000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Priority {
    High,
    Low,
}

impl Priority {
    pub const BOTH: [Self; 2] = [Self::High, Self::Low];

    pub fn frame_id(self) -> FrameId {
        match self {
            Self::High => FrameId::ALARM_HIGH,
            Self::Low => FrameId::ALARM_LOW,
        }
    }

    pub fn of(frame_id: FrameId) -> Option<Self> {
        Self::BOTH.into_iter().find(|priority| priority.frame_id() == frame_id)
    }

    fn notification_block(self) -> u16 {
        match self {
            Self::High => 0x0001,
            Self::Low => 0x0002,
        }
    }
}

/// PDUType.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind(pub u8);

impl Kind {
    pub const DATA: Self = Self(1);
    pub const NACK: Self = Self(2);
    pub const ACK: Self = Self(3);
    pub const ERROR: Self = Self(4);
}

/// An RTA-PDU, after its frame ID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pdu<'a> {
    pub destination: u16,
    pub source: u16,
    pub kind: Kind,
    pub send_sequence: u16,
    pub ack_sequence: u16,
    pub data: &'a [u8],
}

impl<'a> Pdu<'a> {
    pub fn parse(bytes: &'a [u8]) -> Parsed<Self> {
        let mut reader = Reader::new(bytes);
        let (destination, source, [kind, _flags]) = (reader.u16()?, reader.u16()?, reader.array()?);
        if kind & 0xF0 != VERSION {
            return Err(Malformed);
        }
        Ok(Self {
            destination,
            source,
            kind: Kind(kind & 0x0F),
            send_sequence: reader.u16()?,
            ack_sequence: reader.u16()?,
            data: reader.counted_bytes()?,
        })
    }

    pub fn emit(&self, out: &mut Vec<u8>, priority: Priority) {
        let flags = if self.kind == Kind::DATA { ACKNOWLEDGE_AT_ONCE } else { 0 };
        for word in [priority.frame_id().0, self.destination, self.source] {
            out.put_u16(word);
        }
        out.put(&[VERSION | self.kind.0, flags | WINDOW_OF_ONE]);
        out.put_u16(self.send_sequence);
        out.put_u16(self.ack_sequence);
        out.put_counted(|out| out.put(self.data));
    }
}

/// AlarmType.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AlarmType(pub u16);

impl AlarmType {
    pub const DIAGNOSIS: Self = Self(0x0001);
    pub const DIAGNOSIS_DISAPPEARS: Self = Self(0x000C);
    pub const PORT_DATA_CHANGED: Self = Self(0x000E);
}

/// What an AlarmNotification and its AlarmAck have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AlarmId {
    pub kind: AlarmType,
    pub api: u32,
    pub location: Location,
    /// AlarmSpecifier: a sequence number and the flags below.
    pub specifier: u16,
}

impl AlarmId {
    pub const SEQUENCE_MASK: u16 = 0x07FF;
    /// The submodule has a channel diagnosis, and it is a fault.
    pub const SUBMODULE_FAULT: u16 = 0x2800;
    /// Some submodule of the connection has a fault.
    pub const CONNECTION_FAULT: u16 = 0x8000;
}

/// The data of a DATA-RTA-PDU.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Alarm<'a> {
    Notification { id: AlarmId, module_ident: u32, submodule_ident: u32, item: &'a [u8] },
    Acknowledgement { id: AlarmId, status: Status },
}

impl<'a> Alarm<'a> {
    pub fn parse(data: &'a [u8]) -> Parsed<Self> {
        let Block { kind: block, mut body, .. } = Block::parse(&mut Reader::new(data))?;
        let (kind, api, location) = (AlarmType(body.u16()?), body.u32()?, Location::parse(&mut body)?);
        let id = |specifier| AlarmId { kind, api, location, specifier };
        match block {
            0x0001 | 0x0002 => {
                let (module_ident, submodule_ident) = (body.u32()?, body.u32()?);
                Ok(Self::Notification { id: id(body.u16()?), module_ident, submodule_ident, item: body.rest() })
            }
            0x8001 | 0x8002 => Ok(Self::Acknowledgement { id: id(body.u16()?), status: Status(body.array()?) }),
            _ => Err(Malformed),
        }
    }

    pub fn emit(&self, out: &mut Vec<u8>, priority: Priority) {
        let (id, block) = match self {
            Self::Notification { id, .. } => (id, priority.notification_block()),
            Self::Acknowledgement { id, .. } => (id, priority.notification_block() | ACKNOWLEDGEMENT),
        };
        put_block(out, block, |out| {
            out.put_u16(id.kind.0);
            out.put_u32(id.api);
            id.location.emit(out);
            let tail = match self {
                Self::Notification { module_ident, submodule_ident, item, .. } => {
                    out.put_u32(*module_ident);
                    out.put_u32(*submodule_ident);
                    item
                }
                Self::Acknowledgement { status, .. } => &status.0[..],
            };
            out.put_u16(id.specifier);
            out.put(tail);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn an_abort_ends_where_its_length_says() {
        let bytes = hex("fe01 0007 0001 1401 fffe fffe 0004 cf81fd05");
        let pdu = Pdu {
            destination: 7,
            source: 1,
            kind: Kind::ERROR,
            send_sequence: 0xFFFE,
            ack_sequence: 0xFFFE,
            data: &[0xCF, 0x81, 0xFD, 0x05],
        };
        assert_eq!(emitted(|out| pdu.emit(out, Priority::Low)), bytes);
        assert_eq!(Pdu::parse(&[&bytes[2..], &[0xAA; 9]].concat()), Ok(pdu));
    }
}
