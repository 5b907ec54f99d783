//! What the gateway needs from a CAN interface, real or virtual.

use std::fmt;

use super::{BitRates, BusError, Frame};
use crate::time::Instant;

/// The error state of a CAN controller. The values are those that the PLC sees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum BusState {
    #[default]
    Active = 0x00,
    Warning = 0x40,
    Passive = 0x80,
    Off = 0xC0,
}

impl fmt::Display for BusState {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Active => "OK",
            Self::Warning => "warning",
            Self::Passive => "error passive",
            Self::Off => "bus off",
        })
    }
}

/// Why an interface carries no frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LinkFault {
    /// It is missing, down or unplugged.
    Lost,
    /// It cannot run at the bit rates asked for, or cannot do CAN FD.
    Settings,
}

/// What the gateway asks of an interface, beside frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    /// Run at these rates from now on, or with `None` as the host has set it up. `fd` says
    /// whether FD frames are needed. The answer is [`BusEvent::Configured`].
    Configure { rates: Option<BitRates>, fd: bool },
    /// Throw away the frames that were accepted and not sent. The answer is [`BusEvent::Flushed`].
    Flush,
    /// Leave bus-off if the controller is there, and tell the state with [`BusEvent::State`].
    Recover,
}

/// What an interface reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BusEvent {
    /// Another node sent this.
    Received(Frame),
    /// A frame that was accepted has been on the bus.
    Confirmed(Frame),
    /// No frame that was accepted will be confirmed any more. If `certain`, none of them has been
    /// or will be on the bus, so they may be offered again.
    Flushed {
        certain: bool,
    },
    /// The interface works, at these rates if it has any, or it does not. A change voids the last [`Self::State`].
    Link(Result<Option<BitRates>, LinkFault>),
    /// The last [`Request::Configure`] is done. A [`Self::Link`] before this tells how it went.
    Configured,
    State(BusState),
    ErrorFrame(BusError),
    /// The controller lost received frames.
    ControllerOverrun,
    /// This many frames were lost between the controller and the gateway.
    SocketOverrun(u32),
}

/// What became of a frame that was offered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Transmit {
    /// A [`BusEvent::Confirmed`] or a [`BusEvent::Flushed`] will follow.
    Accepted,
    /// Back-pressure: offer it again later.
    Busy,
    /// The interface can never send this frame.
    Rejected,
}

/// A CAN interface. No method may block.
pub(crate) trait Port {
    fn transmit(&mut self, now: Instant, frame: &Frame) -> Transmit;

    fn request(&mut self, now: Instant, request: Request);

    fn poll_event(&mut self, now: Instant) -> Option<BusEvent>;

    /// When [`Self::poll_event`] will have something, if nothing else tells.
    fn next_deadline(&self) -> Option<Instant>;
}
