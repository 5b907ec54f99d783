//! What the device has to tell, as values. They become words off the real-time thread.

use std::fmt;
use std::net::Ipv4Addr;
use std::sync::Arc;
use std::time::Duration;

use pnet_base::MacAddr;

use super::rpc::CallFailed;
use super::snapshot::ConnectionSummary;
use super::station::{NameError, Reset, StationName};
use super::{Mode, RecordError, Slot};
use crate::wire::dcp::IpSuite;
use crate::wire::diagnosis::Diagnosis;
use crate::wire::location::Location;
use crate::wire::status::{AbortCode, Status};

/// Why a connection ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Released,
    Replaced,
    Shutdown,
    InterfaceLost,
    Watchdog(Duration),
    Inactive(Duration),
    ReadyFailed(CallFailed),
    ReadyRefused(Status),
    AlarmUnacknowledged,
    /// An alarm frame held neither an alarm nor, if one was due, an AlarmAck.
    WrongAlarm {
        was_ack_due: bool,
    },
    AbortedByController(Status),
}

impl Ending {
    /// What the abort alarm and the logbook say.
    pub fn status(self) -> Status {
        Status::abort(match self {
            Self::Released => AbortCode::RELEASED,
            Self::Replaced => AbortCode::REPLACED,
            Self::Shutdown | Self::InterfaceLost => AbortCode::DEACTIVATED,
            Self::Watchdog(_) => AbortCode::WATCHDOG,
            Self::Inactive(_) => AbortCode::ACTIVITY_TIMEOUT,
            Self::ReadyFailed(_) | Self::ReadyRefused(_) => AbortCode::CONTROL_FAILED,
            Self::AlarmUnacknowledged => return Status::ALARM_TIMEOUT,
            Self::WrongAlarm { was_ack_due: true } => return Status::WRONG_ALARM_ACK,
            Self::WrongAlarm { was_ack_due: false } => return Status::WRONG_ALARM,
            Self::AbortedByController(status) => return status,
        })
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Released => f.write_str("the controller released it"),
            Self::Replaced => f.write_str("its controller has connected anew"),
            Self::Shutdown => f.write_str("the device is shutting down"),
            Self::InterfaceLost => f.write_str("the Ethernet interface is gone or has changed"),
            Self::Watchdog(time) => write!(
                f,
                "the watchdog expired, with no output frame for {time:?}; check the cable, or raise the update time or the watchdog cycles"
            ),
            Self::Inactive(time) => {
                write!(f, "the controller was silent for {time:?} during start-up; check that no firewall blocks UDP")
            }
            Self::ReadyFailed(cause) => {
                write!(f, "ApplicationReady failed, as {cause}; check that no firewall blocks UDP")
            }
            Self::ReadyRefused(status) => write!(f, "the controller refused ApplicationReady ({status})"),
            Self::AlarmUnacknowledged => f.write_str("the controller did not acknowledge an alarm"),
            Self::WrongAlarm { .. } => f.write_str("the controller sent an alarm frame that holds no alarm"),
            Self::AbortedByController(status) => {
                let meaning = status.abort_code().map_or("no reason given", AbortCode::meaning);
                write!(f, "the controller aborted it: {meaning} ({status})")
            }
        }
    }
}

/// Why a DCP Set was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum SetRefusal {
    #[error("the name is not allowed: {0}")]
    Name(NameError),
    #[error("the address is not allowed: {0}")]
    Address(&'static str),
    #[error("the address is left to the host, and differs from the one asked for; give both the same one")]
    HostOwnsAddress,
    #[error("a controller is connected")]
    InOperation,
    #[error("the change could not be applied or stored")]
    NotApplied,
    #[error("another change is under way")]
    Busy,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Named {
        name: StationName,
        permanent: bool,
    },
    Addressed {
        suite: IpSuite,
        permanent: bool,
    },
    Reset(Reset),
    Signal,
    SetRefused(SetRefusal),
    /// A controller has asked for this station by its name or alias.
    Sought(MacAddr),
    Connected(Arc<ConnectionSummary>),
    ConnectRefused {
        address: Ipv4Addr,
        status: Status,
        cause: &'static str,
    },
    /// The Connect was made from a GSDML with other identity numbers.
    OtherIdentity,
    ModuleDiffers(Slot),
    ParametersRefused {
        location: Location,
        index: u16,
        error: RecordError,
    },
    ParametersEnded,
    ApplicationReady,
    DataExchange,
    Mode(Mode),
    Diagnosis {
        diagnosis: Diagnosis,
        present: bool,
    },
    Ended(Ending),
}

impl Event {
    pub fn is_warning(&self) -> bool {
        match self {
            Self::SetRefused(_)
            | Self::ConnectRefused { .. }
            | Self::OtherIdentity
            | Self::ModuleDiffers(_)
            | Self::ParametersRefused { .. } => true,
            Self::Diagnosis { present, .. } => *present,
            Self::Ended(ending) => !matches!(ending, Ending::Released | Ending::Shutdown),
            _ => false,
        }
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lasting = |permanent| if permanent { "permanent" } else { "until the next start" };
        match self {
            Self::Named { name, permanent } => write!(f, "station name set to \"{name}\" ({})", lasting(*permanent)),
            Self::Addressed { suite, permanent } => write!(f, "address set to {suite} ({})", lasting(*permanent)),
            Self::Reset(Reset::All) => f.write_str("reset to factory settings"),
            Self::Reset(Reset::Communication) => f.write_str("reset to factory settings, but for the I&M data"),
            Self::Reset(Reset::Labels) => f.write_str("the I&M data was reset to factory settings"),
            Self::Signal => f.write_str("signal: a tool asks this device to show itself"),
            Self::SetRefused(refusal) => write!(f, "DCP Set refused: {refusal}"),
            Self::Sought(mac) => {
                write!(f, "start-up: {mac} has found this station by name; waiting for Connect on UDP port 34964")
            }
            Self::Connected(summary) => {
                let ConnectionSummary { controller_name, controller_address, modules, cycle, watchdog, is_advanced } =
                    &**summary;
                let (name, mode) = (controller_name.escape_ascii(), if *is_advanced { "advanced" } else { "legacy" });
                write!(f, "start-up: Connect from \"{name}\" at {controller_address}: {modules} modules, ")?;
                write!(f, "cycle {cycle:?}, watchdog {watchdog:?}, {mode} start-up")
            }
            Self::ConnectRefused { address, status, cause } => {
                write!(f, "Connect from {address} refused: {cause} ({status})")
            }
            Self::OtherIdentity => f.write_str(
                "the controller expects another vendor or device ID; use the same ones for the GSDML and the device",
            ),
            Self::ModuleDiffers(slot) => write!(
                f,
                "slot {slot}: the controller expects a module that this device does not have in that layout; install the current GSDML"
            ),
            Self::ParametersRefused { location, index, error } => {
                write!(f, "{location}: parameter record {index:#x} refused: {error}")
            }
            Self::ParametersEnded => f.write_str("start-up: parameters received (PrmEnd)"),
            Self::ApplicationReady => f.write_str("start-up: ApplicationReady sent"),
            Self::DataExchange => f.write_str("start-up: done, data exchange is running"),
            Self::Mode(Mode::Run) => f.write_str("the PLC is in RUN"),
            Self::Mode(Mode::Stop) => f.write_str("the PLC is in STOP"),
            Self::Diagnosis { diagnosis, present } => {
                let change = if *present { "appears" } else { "disappears" };
                write!(f, "{}: diagnosis {:#06x} {change}", diagnosis.location, diagnosis.error.0)
            }
            Self::Ended(ending) => write!(f, "connection ended: {ending}"),
        }
    }
}
