//! The format of `station.toml`. What a release has written must open, whole, in every later one.

use std::net::Ipv4Addr;

use serde::{Deserialize, Serialize};

use crate::device::station::{Stored, SystemTexts, check_address};
use crate::text::{self, parse_hex};
use crate::wire::dcp::IpSuite;
use crate::wire::maintenance::Labels;

pub(super) const VERSION: u32 = 1;
const FUNCTION_LENGTH: usize = 32;

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

/// Format version 1. Every field is required, so that a file that was cut short is noticed.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct StationFile {
    version: u32,
    name: String,
    address: Ipv4Addr,
    netmask: Ipv4Addr,
    router: Ipv4Addr,
    im: ImTable,
    snmp: SnmpTable,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ImTable {
    function: String,
    location: String,
    date: String,
    descriptor: String,
    /// In hexadecimal, without the zeros at its end.
    signature: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SnmpTable {
    contact: String,
    name: String,
    location: String,
}

pub(crate) enum Unreadable {
    Damaged(String),
    Newer(u32),
}

fn damaged(key: &str, cause: impl std::fmt::Display) -> Unreadable {
    Unreadable::Damaged(format!("{key}: {cause}"))
}

/// Tools write any bytes, in no stated encoding. As Latin-1, each byte survives.
fn to_text(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

fn to_bytes(key: &str, text: &str, limit: usize) -> Result<Vec<u8>, Unreadable> {
    let bytes: Option<Vec<u8>> = text.chars().map(|character| character.try_into().ok()).collect();
    bytes
        .filter(|bytes| bytes.len() <= limit)
        .ok_or_else(|| damaged(key, format_args!("it takes up to {limit} characters of Latin-1")))
}

fn without_filling(mut field: &[u8], filling: u8) -> &[u8] {
    while let Some(rest) = field.strip_suffix(&[filling]) {
        field = rest;
    }
    field
}

impl ImTable {
    fn new(labels: &Labels) -> Self {
        let text = |field| to_text(without_filling(field, b' '));
        let (function, location) = labels.tag.split_at(FUNCTION_LENGTH);
        Self {
            function: text(function),
            location: text(location),
            date: text(&labels.date),
            descriptor: text(&labels.descriptor),
            signature: without_filling(&labels.signature, 0).iter().map(|byte| format!("{byte:02x}")).collect(),
        }
    }

    fn labels(&self) -> Result<Labels, Unreadable> {
        let mut labels = Labels::default();
        let (function, location) = labels.tag.split_at_mut(FUNCTION_LENGTH);
        for (key, text, field) in [
            ("im.function", &self.function, function),
            ("im.location", &self.location, location),
            ("im.date", &self.date, &mut labels.date),
            ("im.descriptor", &self.descriptor, &mut labels.descriptor),
        ] {
            let bytes = to_bytes(key, text, field.len())?;
            field[..bytes.len()].copy_from_slice(&bytes);
        }
        let pairs = (0..self.signature.len()).step_by(2).map(|at| parse_hex(self.signature.get(at..at + 2)?));
        let signature = pairs.collect::<Option<Vec<u8>>>().filter(|bytes| bytes.len() <= labels.signature.len());
        let signature =
            signature.ok_or_else(|| damaged("im.signature", "it takes up to 54 pairs of hexadecimal digits"))?;
        labels.signature[..signature.len()].copy_from_slice(&signature);
        Ok(labels)
    }
}

pub(crate) fn decode(bytes: &[u8]) -> Result<Stored, Unreadable> {
    let text = text::decode(bytes).map_err(|error| Unreadable::Damaged(error.to_string()))?;
    let at_line = |error: toml::de::Error| {
        let line =
            error.span().map_or(1, |span| 1 + text.bytes().take(span.start).filter(|&byte| byte == b'\n').count());
        damaged(&format!("line {line}"), error.message())
    };
    match toml::from_str::<Versioned>(&text).map_err(at_line)?.version {
        VERSION => {}
        0 => return Err(damaged("version", "there is no format version 0")),
        newer => return Err(Unreadable::Newer(newer)),
    }
    let StationFile { name, address, netmask, router, im, snmp, .. } = toml::from_str(&text).map_err(at_line)?;
    let system_text = |key, text: String| to_bytes(key, &text, SystemTexts::MAX_LENGTH);
    Ok(Stored {
        name: name.parse().map_err(|error| damaged("name", error))?,
        address: check_address(IpSuite { address, netmask, router }).map_err(|error| damaged("address", error))?,
        labels: im.labels()?,
        system: SystemTexts {
            contact: system_text("snmp.contact", snmp.contact)?,
            name: system_text("snmp.name", snmp.name)?,
            location: system_text("snmp.location", snmp.location)?,
        },
    })
}

pub(crate) fn encode(stored: &Stored) -> Result<String, toml::ser::Error> {
    let (IpSuite { address, netmask, router }, system) = (stored.address, &stored.system);
    let snmp = SnmpTable {
        contact: to_text(&system.contact),
        name: to_text(&system.name),
        location: to_text(&system.location),
    };
    toml::to_string(&StationFile {
        version: VERSION,
        name: stored.name.to_string(),
        address,
        netmask,
        router,
        im: ImTable::new(&stored.labels),
        snmp,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(128))]

        #[test]
        fn any_bytes_that_a_tool_writes_come_back(tag: [u8; 54], date: [u8; 16], signature: [u8; 54], contact in prop::collection::vec(any::<u8>(), 0..=255)) {
            let labels = Labels { tag, date, signature, ..Labels::default() };
            let system = SystemTexts { contact, name: b"a\r\n'''\"\"\"\\ ".into(), location: b"\n\n".into() };
            let stored = Stored { labels, system, ..Stored::default() };
            prop_assert_eq!(decode(encode(&stored).unwrap().as_bytes()).ok(), Some(stored));
        }
    }
}
