//! A `--serve` URL, and the sessions that it asks for.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use super::hd67390::session::Analyzer;
use super::hd67644::Packing;
use super::hd67644::server::{Entry, MAP_LIMIT, Map, Server};
use super::hd67644::transparent::Transparent;
use super::mach::session::MediaGateway;
use super::options::Options;
use super::session::Session;
use super::url::{Family, Parity, Place, Rest, Role, SerialPort, Url};
use super::ut2505::{self, Mode};
use crate::can::{Filter, Id};
use crate::text::parse_hex;
use crate::time::Instant;

const FILTER_LIMIT: usize = 4096;
/// Below this, the host's own delays would split serial messages.
const SHORTEST_GAP: Duration = Duration::from_millis(5);
const ID_FORM: &str = "a hexadecimal identifier, with 8 digits if it has 29 bits";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Protocol {
    /// FD frames may go out as `fdframe`, with their flags.
    Socketcand {
        knows_fdframe: bool,
    },
    Hd67644(Packing),
    Hd67644Server(Vec<Entry>),
    Hd67390,
    Mach(BTreeSet<Id>),
    Ut2505(ut2505::Settings),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Endpoint {
    pub url: Url,
    pub protocol: Protocol,
    pub is_read_only: bool,
    /// The UDP peer is a broadcast address, and any host may send.
    pub is_broadcast: bool,
}

fn digits(text: &str) -> &str {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")).unwrap_or(text)
}

fn parse_entry(text: &str) -> Option<Entry> {
    let (id, length) = match text.split_once(':') {
        Some((id, length)) => (id, Some(length.parse().ok().filter(|length| (1..=8).contains(length))?)),
        None => (text, None),
    };
    Some(Entry { id: Id::from_hex(digits(id))?, length })
}

pub(super) fn packing(options: &mut Options) -> Result<Packing, String> {
    Ok(if options.flag("multi-frame")? { Packing::Multi } else { Packing::Single })
}

fn ut2505_settings(port: &SerialPort, options: &mut Options) -> Result<ut2505::Settings, String> {
    let is_extended = options.flag("extended")?;
    let form = format!("a hexadecimal identifier up to {:X}, or add extended", Id::max_value(is_extended));
    let id = |text| Id::new(parse_hex(digits(text))?, is_extended);
    let modes = ["transparent", "identifier", "modbus"];
    let mode =
        match options.value("mode", "transparent, identifier or modbus", |it| modes.contains(&it).then_some(it))? {
            Some("modbus") => Mode::Modbus,
            Some("identifier") => Mode::Identifier {
                offset: options.number("id-offset", 0..=7)?.unwrap_or(0) as usize,
                length: options.number("id-length", 1..=2)?.unwrap_or(1) as usize,
            },
            _ => Mode::Transparent {
                id: options.value("id", &form, id)?.unwrap_or(Id::truncated(1, is_extended)),
                shows_info: options.flag("frame-info")?,
                shows_id: options.flag("frame-id")?,
            },
        };
    let code = options.value("filter", &form, id)?;
    let ignored = options.value("filter-mask", "a hexadecimal number", |text| parse_hex::<u32>(digits(text)))?;
    let filter = (code.is_some() || ignored.is_some())
        .then(|| Filter::new(code.unwrap_or(Id::truncated(0, is_extended)), !ignored.unwrap_or(0)));
    let character_time = Duration::from_secs(if port.parity == Parity::None { 10 } else { 11 }) / port.baud;
    let gap = options.number("gap", 1..=10_000)?.map(|gap| Duration::from_millis(gap.into()));
    let gap = gap.unwrap_or((4 * character_time).max(SHORTEST_GAP));
    let max_wait = options.number("max-wait", 1..=600_000)?.map(|time| Duration::from_millis(time.into()));
    // Any message may have to wait for the longest one.
    let max_wait = max_wait.unwrap_or(Duration::from_secs(1) + 256 * character_time + gap);
    Ok(ut2505::Settings { mode, is_extended, filter, character_time, gap, max_wait })
}

impl FromStr for Endpoint {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (url, Rest { family, mut options, .. }) = Url::parse(text, Role::Served)?;
        let is_read_only = options.flag("read-only")?;
        let is_broadcast = matches!(url.place, Place::Udp { other_end: Some(_), .. }) && options.flag("broadcast")?;
        let protocol = match (family, &url.place) {
            (Family::Socketcand, _) => Protocol::Socketcand { knows_fdframe: options.flag("fdframe")? },
            (Family::Hd67644, _) => Protocol::Hd67644(packing(&mut options)?),
            (Family::Hd67644Server, _) => {
                let form = format!("{ID_FORM}, and perhaps a length from 1 to 8, as in 181:6");
                Protocol::Hd67644Server(options.list("map", MAP_LIMIT, &form, parse_entry)?)
            }
            (Family::Hd67390, _) => Protocol::Hd67390,
            (Family::Mach, _) => {
                let permitted = options.list("filter", FILTER_LIMIT, ID_FORM, |id| Id::from_hex(digits(id)))?;
                Protocol::Mach(permitted.into_iter().collect())
            }
            (Family::Ut2505, Place::Serial(port)) => Protocol::Ut2505(ut2505_settings(port, &mut options)?),
            (Family::Ut2505, _) => return Err("a UT-2505 has only a serial port; use ut2505+serial".into()),
        };
        options.finish()?;
        Ok(Self { url, protocol, is_read_only, is_broadcast })
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.url.fmt(formatter)
    }
}

impl Endpoint {
    /// What the clients of one port share. Only the HD67644's server mode has anything in it.
    pub fn map(&self) -> Map {
        Map::new(if let Protocol::Hd67644Server(entries) = &self.protocol { entries } else { &[] })
    }

    /// socketcand has none, since its server needs the wall clock. Timestamps count from `started`.
    pub fn session(&self, now: Instant, started: Instant, map: &Map) -> Option<Box<dyn Session>> {
        Some(match &self.protocol {
            Protocol::Socketcand { .. } => return None,
            Protocol::Hd67644(packing) => Box::new(Transparent::new(*packing)),
            Protocol::Hd67644Server(_) => Box::new(Server::new(map.clone(), self.is_read_only)),
            Protocol::Hd67390 => Box::new(Analyzer::new(now, started, matches!(self.url.place, Place::Serial(_)))),
            Protocol::Mach(permitted) => Box::new(MediaGateway::new(started, permitted.clone())),
            Protocol::Ut2505(settings) => Box::new(ut2505::Converter::new(*settings)),
        })
    }
}
