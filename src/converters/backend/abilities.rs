//! What a converter can do, and why it cannot do the rest.

use std::time::Duration;

use crate::can::{BitRates, Frame};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rates {
    /// The protocol cannot set them. The URL may say what the converter is set to.
    Fixed(Option<BitRates>),
    /// It can set one of these, and starts with the URL's.
    OneOf(&'static [u32], Option<u32>),
}

/// What a converter can do, and how it is watched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Abilities {
    pub fd: bool,
    pub remote: bool,
    pub rates: Rates,
    /// Empty datagrams are sent, so that a host that is not there causes an error.
    pub is_probed: bool,
    /// A converter that is silent for this long is lost.
    pub timeout: Option<Duration>,
}

impl Abilities {
    pub fn carry(&self, frame: &Frame) -> bool {
        (self.fd || !frame.is_fd()) && (self.remote || !frame.is_remote()) && (frame.is_fd() || frame.dlc() <= 8)
    }

    pub fn run_at(&self, wanted: BitRates) -> bool {
        match self.rates {
            Rates::Fixed(real) => real.is_some_and(|real| {
                real.nominal == wanted.nominal
                    && wanted.data.is_none_or(|data| data == real.data.unwrap_or(real.nominal))
            }),
            Rates::OneOf(known, _) => known.contains(&wanted.nominal),
        }
    }

    pub(super) fn refusal(&self, rates: Option<BitRates>, fd: bool) -> Option<String> {
        if fd && !self.fd {
            return Some("cannot carry CAN FD; turn it off in the parameters of slot 0".into());
        }
        let wanted = rates.filter(|&wanted| !self.run_at(wanted))?;
        Some(match self.rates {
            Rates::Fixed(_) => format!(
                "cannot be set to {wanted} by its protocol; set it with its maker's tool and say so in the URL with \
                 bitrate={}{}, or choose in slot 0 to leave the interface as it is",
                wanted.nominal,
                wanted.data.map(|data| format!("&data-bitrate={data}")).unwrap_or_default(),
            ),
            Rates::OneOf(known, _) => {
                format!("cannot run at {wanted}; choose one of {known:?} in the parameters of slot 0")
            }
        })
    }
}
