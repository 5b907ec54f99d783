//! The gateway's own diagnoses, with the texts that the engineering tool shows.

use crate::device::ErrorType;

/// The values are ChannelErrorTypes, and a promise to PLC programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Duplicate = 0x0100,
    HalfWindow = 0x0101,
    FdIsOff = 0x0102,
    DataRateTooLow = 0x0103,
    InvalidFrame = 0x0104,
    NoBusSettings = 0x0105,
    BitRateNotSet = 0x0110,
    FramesNotSent = 0x0111,
    FramesNotReceived = 0x0112,
    InputTimeout = 0x0120,
    WrongSignal = 0x0121,
}

impl Fault {
    /// Those that the standard modules can have.
    pub const STANDARD: [Self; 10] = [
        Self::Duplicate,
        Self::HalfWindow,
        Self::FdIsOff,
        Self::DataRateTooLow,
        Self::InvalidFrame,
        Self::NoBusSettings,
        Self::BitRateNotSet,
        Self::FramesNotSent,
        Self::FramesNotReceived,
        Self::InputTimeout,
    ];

    /// The cause and the remedy.
    pub fn texts(self) -> (&'static str, &'static str) {
        match self {
            Self::Duplicate => (
                "This kind of module is plugged twice",
                "Keep one RX-FIFO, one TX-FIFO, one of each window half and one of each bus statistic.",
            ),
            Self::HalfWindow => (
                "The communication window lacks its other half",
                "Plug both the input and the output module of the window.",
            ),
            Self::FdIsOff => ("This module needs CAN FD, which is off", "Turn CAN FD on in the parameters of slot 0."),
            Self::DataRateTooLow => {
                ("The data bit rate is below the CAN bit rate", "Raise the data bit rate in the parameters of slot 0.")
            }
            Self::InvalidFrame => (
                "An identifier or a length is out of range",
                "Add 536870912 to a 29-bit identifier of an RX-FIFO. Use the FD module for a static frame of over 8 bytes.",
            ),
            Self::NoBusSettings => (
                "Slot 0 has no valid parameters, so the bit rate is not known",
                "Use the gateway of the current GSDML file in slot 0, and check its parameters.",
            ),
            Self::BitRateNotSet => (
                "The CAN interface cannot be set as the parameters ask",
                "Choose a bit rate and a CAN FD setting that the interface supports, or set it up on the host and choose to leave it as it is.",
            ),
            Self::FramesNotSent => (
                "Frames from the PLC could not be sent",
                "Check the CAN cable, the termination and the bit rate. Record 896 counts the frames.",
            ),
            Self::FramesNotReceived => (
                "Received CAN frames were lost",
                "The CAN controller or the host was too slow, or a converter sent noise. Record 896 counts the losses.",
            ),
            Self::InputTimeout => (
                "No CAN frame within the timeout",
                "Check that the sending node runs, and that the identifier is right.",
            ),
            Self::WrongSignal => (
                "A signal from the PLC is not a number (NaN), or a selector is out of range",
                "A NaN keeps its last value on the bus; look for an invalid REAL in the program. With a wrong selector no frame is sent.",
            ),
        }
    }
}

impl From<Fault> for ErrorType {
    fn from(fault: Fault) -> Self {
        Self(fault as u16)
    }
}
