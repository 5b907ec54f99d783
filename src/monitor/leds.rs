//! The four status LEDs of the CAN-PN/2.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Snapshot;
use crate::can::BusState;
use crate::device::snapshot::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Pattern {
    Off,
    On,
    Blinking,
    SingleFlash,
    DoubleFlash,
}

impl Pattern {
    /// Every pattern changes at multiples of this.
    pub const STEP: Duration = Duration::from_millis(100);

    pub fn is_lit(self, time: Duration) -> bool {
        let milliseconds = time.as_millis();
        match self {
            Self::Off => false,
            Self::On => true,
            Self::Blinking => milliseconds % 1000 < 500,
            Self::SingleFlash => milliseconds % 1200 < 200,
            Self::DoubleFlash => matches!(milliseconds % 1600, 0..200 | 400..600),
        }
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Off => "off",
            Self::On => "on",
            Self::Blinking => "blinking",
            Self::SingleFlash => "single flash",
            Self::DoubleFlash => "double flash",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Leds {
    /// The CAN bus.
    pub r: Pattern,
    /// An error in the configuration.
    pub e: Pattern,
    /// The connection.
    pub con: Pattern,
    pub pwr: Pattern,
}

impl Leds {
    pub const NAMES: [&str; 4] = ["R", "E", "CON", "PWR"];

    pub fn of(snapshot: &Snapshot) -> Self {
        let device = &snapshot.device;
        let steady = |is_on| if is_on { Pattern::On } else { Pattern::Off };
        let signalling = |is_on| if device.is_signalling { Pattern::Blinking } else { steady(is_on) };
        Self {
            r: match snapshot.can.map(|can| can.state) {
                None => Pattern::Off,
                Some(BusState::Active) => Pattern::On,
                Some(BusState::Warning) => Pattern::DoubleFlash,
                Some(BusState::Passive) => Pattern::SingleFlash,
                Some(BusState::Off) => Pattern::Blinking,
            },
            e: steady(device.has_configuration_error),
            con: signalling(matches!(device.step, Step::DataExchange(_))),
            pwr: signalling(true),
        }
    }

    /// In the order of [`Self::NAMES`].
    pub fn patterns(&self) -> [Pattern; 4] {
        [self.r, self.e, self.con, self.pwr]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_patterns_have_the_manuals_timing() {
        let steps = |pattern: Pattern| {
            (0..17).map(|step| if pattern.is_lit(Pattern::STEP * step) { '#' } else { '.' }).collect::<String>()
        };
        assert_eq!(steps(Pattern::Blinking), "#####.....#####..");
        assert_eq!(steps(Pattern::SingleFlash), "##..........##...");
        assert_eq!(steps(Pattern::DoubleFlash), "##..##..........#");
    }
}
