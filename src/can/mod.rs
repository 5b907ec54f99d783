//! CAN frames and buses, without any IO.

pub(crate) mod candump;
mod frame;
mod port;
mod status;
mod timing;
mod virtual_bus;

pub(crate) use frame::{Filter, Frame, Id, Kind};
pub(crate) use port::{BusEvent, BusState, LinkFault, Port, Request, Transmit};
pub(crate) use status::{BusError, BusStatus, ErrorCounts};
pub(crate) use timing::BitRates;
pub(crate) use virtual_bus::VirtualBus;
