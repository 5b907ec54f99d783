//! A `--can` URL, and the driver that it asks for.

use std::str::FromStr;
use std::time::Duration;

use super::backend::{Abilities, Driver, Rates};
use super::endpoint::packing;
use super::hd67390::BIT_RATES;
use super::hd67390::driver::AnalyzerDriver;
use super::hd67644::Packing;
use super::hd67644::transparent::Transparent;
use super::mach::driver::MachDriver;
use super::options::Options;
use super::socketcand::driver::Client;
use super::url::{Family, Place, Rest, Role, Url};
use crate::can::BitRates;

const DEFAULT_BUS: &str = "can0";

#[derive(Clone, Debug, PartialEq, Eq)]
enum Protocol {
    Socketcand { bus: String },
    Hd67644(Packing),
    Hd67390 { is_binary: bool },
    Mach,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Interface {
    pub url: Url,
    pub abilities: Abilities,
    protocol: Protocol,
}

fn fixed_rates(options: &mut Options, fd: bool) -> Result<Rates, String> {
    let nominal = options.number("bitrate", 5000..=1_000_000)?;
    let data = if fd { options.number("data-bitrate", nominal.unwrap_or(5000)..=20_000_000)? } else { None };
    if nominal.is_none() && data.is_some() {
        return Err("data-bitrate needs bitrate; give both".into());
    }
    Ok(Rates::Fixed(nominal.map(|nominal| BitRates { nominal, data })))
}

impl FromStr for Interface {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (url, Rest { family, bus, mut options }) = Url::parse(text, Role::Interface)?;
        if family == Family::Socketcand && bus.contains([' ', '<', '>', '/']) {
            return Err(format!("{bus:?} cannot be the name of a bus; name one such as {DEFAULT_BUS}"));
        }
        let (protocol, fd) = match family {
            Family::Socketcand => (
                Protocol::Socketcand { bus: if bus.is_empty() { DEFAULT_BUS } else { bus }.into() },
                options.flag("fd")?,
            ),
            Family::Hd67390 => (Protocol::Hd67390 { is_binary: options.flag("binary")? }, false),
            Family::Mach => (Protocol::Mach, true),
            _ => (Protocol::Hd67644(packing(&mut options)?), false),
        };
        let rates = match family {
            Family::Hd67390 => Rates::OneOf(&BIT_RATES, options.one_of("bitrate", &BIT_RATES)?),
            _ => fixed_rates(&mut options, fd)?,
        };
        // The others have a heartbeat.
        let is_quiet = matches!(family, Family::Hd67644 | Family::Mach);
        let is_probed = is_quiet && matches!(url.place, Place::Udp { .. }) && !options.flag("no-probe")?;
        let timeout = if is_quiet { options.number("timeout", 10..=3_600_000)? } else { None };
        let timeout = timeout.map(|timeout| Duration::from_millis(timeout.into()));
        options.finish()?;
        let abilities = Abilities { fd, remote: family != Family::Socketcand, rates, is_probed, timeout };
        Ok(Self { url, abilities, protocol })
    }
}

impl Interface {
    pub fn driver(&self) -> Box<dyn Driver> {
        match &self.protocol {
            Protocol::Socketcand { bus } => Box::new(Client::new(bus)),
            Protocol::Hd67644(packing) => Box::new(Transparent::new(*packing)),
            Protocol::Hd67390 { is_binary } => Box::new(AnalyzerDriver::new(*is_binary)),
            Protocol::Mach => Box::new(MachDriver::default()),
        }
    }

    /// Whether the converter sends its datagrams to a port that is set in it, and not to where ours come from.
    pub fn has_fixed_destination(&self) -> bool {
        !matches!(self.protocol, Protocol::Hd67390 { .. })
    }
}
