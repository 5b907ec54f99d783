//! PNIOStatus: the four bytes that tell how a call went, or why a connection ended.

use std::fmt;

/// ErrorCode, ErrorDecode, ErrorCode1 and ErrorCode2.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Status(pub [u8; 4]);

/// ErrorCode: the service that failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Service {
    Connect = 0xDB,
    Release = 0xDC,
    Control = 0xDD,
    Read = 0xDE,
    Write = 0xDF,
}

/// Why a record cannot be read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RecordError {
    /// The record could not be stored.
    #[error("the record could not be stored")]
    WriteFailed = 0xA1,
    /// This submodule has no such record.
    #[error("there is no such record")]
    InvalidIndex = 0xB0,
    /// The data written has the wrong length.
    #[error("the length is wrong")]
    WrongLength = 0xB1,
    /// There is no submodule in that slot and subslot.
    #[error("there is no such submodule")]
    InvalidSlot = 0xB2,
    /// The device has no such application process (API).
    #[error("there is no such API")]
    InvalidArea = 0xB4,
    /// The record cannot be used in the present state.
    #[error("not possible in the present state")]
    StateConflict = 0xB5,
    /// The record cannot be used in this way or by this caller.
    #[error("access is denied")]
    AccessDenied = 0xB6,
    /// The reader's buffer is too small.
    #[error("the buffer is too small")]
    InvalidRange = 0xB7,
    /// A value in the record is not allowed.
    #[error("a value is not allowed")]
    InvalidParameter = 0xB8,
    /// A queue is full for now. The caller may try again.
    #[error("the device is busy")]
    Busy = 0xC2,
    /// What the record needs is missing or at its limit.
    #[error("a resource is missing or at its limit")]
    Unavailable = 0xC3,
}

/// ErrorCode2 of a failure of the call as a whole (CMRPC).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CallError {
    ArgsLength = 0,
    UnknownBlocks = 1,
    IocrMissing = 2,
    AlarmBlockCount = 3,
    OutOfConnections = 4,
    UnknownConnection = 5,
    StateConflict = 6,
}

/// ErrorCode1 that names the block at fault. ErrorCode2 then counts the block's fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultyBlock {
    Connection = 1,
    Iocr = 2,
    ExpectedSubmodule = 3,
    Alarm = 4,
    Record = 8,
    Control = 20,
    Release = 40,
}

impl Status {
    pub const OK: Self = Self([0; 4]);
    const DECODE_RECORD: u8 = 0x80;
    const DECODE_PNIO: u8 = 0x81;
    const ABORT: [u8; 3] = [0xCF, Self::DECODE_PNIO, 0xFD];

    pub fn record(service: Service, error: RecordError) -> Self {
        Self([service as u8, Self::DECODE_RECORD, error as u8, 0])
    }

    pub fn call(service: Service, error: CallError) -> Self {
        Self([service as u8, Self::DECODE_PNIO, 0x40, error as u8])
    }

    pub fn faulty(service: Service, block: FaultyBlock, field: u8) -> Self {
        Self([service as u8, Self::DECODE_PNIO, block as u8, field])
    }

    /// Aborts: an alarm frame held something other than the AlarmAck that was due, or than an alarm.
    pub const WRONG_ALARM_ACK: Self = Self([0xCF, Self::DECODE_PNIO, 0x41, 0x01]);
    pub const WRONG_ALARM: Self = Self([0xCF, Self::DECODE_PNIO, 0x42, 0x01]);
    /// Abort: an alarm frame was not acknowledged, after all retries.
    pub const ALARM_TIMEOUT: Self = Self([0xCF, Self::DECODE_PNIO, 0x47, 0x02]);

    pub fn abort(code: AbortCode) -> Self {
        let [class, decode, protocol] = Self::ABORT;
        Self([class, decode, protocol, code.0])
    }

    pub fn record_error(self) -> Option<RecordError> {
        use RecordError::*;
        let all = [
            WriteFailed,
            InvalidIndex,
            WrongLength,
            InvalidSlot,
            InvalidArea,
            StateConflict,
            AccessDenied,
            InvalidRange,
            InvalidParameter,
            Busy,
            Unavailable,
        ];
        all.into_iter().find(|&error| Self::record(Service::Read, error).0[1..3] == self.0[1..3])
    }

    pub fn abort_code(self) -> Option<AbortCode> {
        self.0.starts_with(&Self::ABORT).then_some(AbortCode(self.0[3]))
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [code, decode, code1, code2] = self.0;
        write!(formatter, "{code:02X} {decode:02X} {code1:02X} {code2:02X}")
    }
}

impl fmt::Debug for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// ErrorCode2 of an abort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AbortCode(pub u8);

impl AbortCode {
    pub const CLOSED: Self = Self(0x02);
    pub const WATCHDOG: Self = Self(0x05);
    pub const ACTIVITY_TIMEOUT: Self = Self(0x06);
    pub const ALARM_UNACKNOWLEDGED: Self = Self(0x08);
    pub const REPLACED: Self = Self(0x0E);
    pub const RELEASED: Self = Self(0x0F);
    pub const DEACTIVATED: Self = Self(0x10);
    pub const CONTROL_FAILED: Self = Self(0x18);

    /// What the sender of this code means by it.
    pub fn meaning(self) -> &'static str {
        match self.0 {
            0x01 => "alarm sequence numbers went wrong",
            0x02 => "it closed the connection",
            0x03 => "it ran out of memory",
            0x04 => "it could not set up the cyclic data",
            0x05 => "its watchdog expired, because cyclic frames came late or not at all",
            0x06 => "it waited too long for the next start-up step",
            0x07..=0x0A => "an alarm could not be delivered",
            0x0B => "it answered an abort",
            0x0D => "its application asked for it",
            0x0E => "a new connection replaces this one",
            0x0F => "the connection was released",
            0x10 => "the device was deactivated",
            0x11 => "the connection was removed, as by a configuration download",
            0x12 => "it saw a protocol violation",
            0x13 => "it could not resolve the station name",
            0x14..=0x18 => "a remote call failed",
            0x1B => "its link went down",
            0x1F => "its station name was changed",
            0x20 => "it was reset to factory settings",
            0x25 => "its IP address was changed",
            0x28 => "it waited too long for ApplicationReady",
            _ => "a reason that has no text here",
        }
    }
}
