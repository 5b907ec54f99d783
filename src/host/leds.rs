//! Shows the status LEDs on Linux LED devices.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use tokio::time::MissedTickBehavior;
use tracing::warn;

use super::Error;
use super::handle::Handle;
use crate::monitor::leds::{Leds, Pattern};

const DEVICES: &str = "/sys/class/leds";

/// A `--led` flag: which status LED a device shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LedSetting {
    /// Into [`Leds::NAMES`].
    index: usize,
    folder: PathBuf,
}

impl FromStr for LedSetting {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parsed = text.split_once('=').filter(|(_, device)| !device.trim().is_empty()).and_then(|(name, device)| {
            let index = Leds::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name.trim()))?;
            Some(Self { index, folder: Path::new(DEVICES).join(device.trim()) })
        });
        parsed
            .ok_or_else(|| format!("write it as CON=ACT: one of {}, and a name from {DEVICES}", Leds::NAMES.join(", ")))
    }
}

impl LedSetting {
    fn refusal(&self, error: &io::Error) -> Error {
        Error::new(
            format_args!("cannot drive the LED {}: {error}", self.folder.display()),
            format_args!("name one from {DEVICES} that you may write to"),
        )
    }

    pub fn brightness(&self) -> PathBuf {
        self.folder.join("brightness")
    }

    pub(super) fn check(&self) -> Result<String, Error> {
        fs::File::options().write(true).open(self.brightness()).map_err(|error| self.refusal(&error))?;
        Ok(format!("the LED {} can be driven", self.folder.display()))
    }
}

#[derive(Clone)]
pub(super) struct Led {
    setting: LedSetting,
    full_brightness: String,
}

impl Led {
    /// Takes the LED from the kernel's trigger, and turns it off.
    pub fn open(setting: &LedSetting) -> Result<Self, Error> {
        let folder = &setting.folder;
        let full_brightness = fs::read_to_string(folder.join("max_brightness")).unwrap_or_else(|_| "1".into());
        let led = Self { setting: setting.clone(), full_brightness };
        // Writing 0 also removes the trigger.
        led.light(false).map_err(|error| setting.refusal(&error))?;
        Ok(led)
    }

    pub fn light(&self, is_lit: bool) -> io::Result<()> {
        let mut file = fs::File::options().write(true).truncate(true).open(self.setting.brightness())?;
        io::Write::write_all(&mut file, if is_lit { self.full_brightness.as_bytes() } else { b"0" })
    }
}

/// It ends with the device.
pub(super) async fn drive(led: Led, device: Handle) {
    let (mut ticks, mut was_lit, mut has_failed) = (tokio::time::interval(Pattern::STEP), false, false);
    ticks.set_missed_tick_behavior(MissedTickBehavior::Skip);
    let start = ticks.tick().await;
    loop {
        let time = ticks.tick().await - start;
        let Some(snapshot) = device.snapshot().await else { continue };
        let is_lit = Leds::of(&snapshot).patterns()[led.setting.index].is_lit(time);
        if std::mem::replace(&mut was_lit, is_lit) != is_lit {
            // An LED behind I2C or USB takes its time.
            let writer = led.clone();
            if let Ok(Err(error)) = tokio::task::spawn_blocking(move || writer.light(is_lit)).await
                && !std::mem::replace(&mut has_failed, true)
            {
                warn!("cannot drive the LED {:?}: {error}", led.setting.folder);
            }
        }
    }
}
