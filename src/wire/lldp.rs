//! LLDP, with the fields that PROFINET adds.

use std::net::Ipv4Addr;

use pnet_base::MacAddr;

use super::codec::{Malformed, Parsed, Put, Reader};

pub(crate) const MULTICAST: MacAddr = MacAddr(0x01, 0x80, 0xC2, 0, 0, 0x0E);
/// The subtype of a chassis ID or port ID that is free text.
const LOCALLY_ASSIGNED: u8 = 7;

const END: u16 = 0;
const CHASSIS_ID: u16 = 1;
const PORT_ID: u16 = 2;
const TIME_TO_LIVE: u16 = 3;
const PORT_DESCRIPTION: u16 = 4;
const SYSTEM_NAME: u16 = 5;
const SYSTEM_DESCRIPTION: u16 = 6;
const CAPABILITIES: u16 = 7;
const MANAGEMENT_ADDRESS: u16 = 8;
const ORGANISATION: u16 = 127;
const PROFINET_PORT_STATUS: [u8; 4] = [0x00, 0x0E, 0xCF, 2];
const PROFINET_CHASSIS_MAC: [u8; 4] = [0x00, 0x0E, 0xCF, 5];
const IEEE_PHY: [u8; 4] = [0x00, 0x12, 0x0F, 1];
const MAX_TEXT_LENGTH: usize = 255;

/// A chassis ID or a port ID.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Id {
    pub subtype: u8,
    pub value: Vec<u8>,
}

impl Id {
    pub fn local(text: impl Into<Vec<u8>>) -> Self {
        Self { subtype: LOCALLY_ASSIGNED, value: text.into() }
    }

    /// The ID as a name. Switches that are not PROFINET stations often send a MAC address.
    pub fn text(&self) -> Vec<u8> {
        let is_binary = self.value.iter().any(|byte| !(b' '..=b'~').contains(byte));
        match <[u8; 6]>::try_from(&self.value[..]) {
            Ok(mac) if is_binary => MacAddr::from(mac).to_string().replace(':', "-").into(),
            _ => self.value.clone(),
        }
    }
}

/// The MAC/PHY field of IEEE 802.3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Phy {
    /// Bit 0: supported. Bit 1: enabled.
    pub autonegotiation: u8,
    pub advertised: u16,
    pub mau_type: u16,
}

/// An LLDPDU.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Advertisement {
    pub chassis: Id,
    pub port: Id,
    /// In seconds. 0 says goodbye.
    pub time_to_live: u16,
    pub port_description: Vec<u8>,
    pub system_name: Vec<u8>,
    pub system_description: Vec<u8>,
    /// Supported and enabled.
    pub capabilities: Option<[u16; 2]>,
    pub address: Option<Ipv4Addr>,
    /// Of the management address: how interfaces are numbered, and the number.
    pub management_interface: Option<(u8, u32)>,
    /// Only PROFINET stations send it.
    pub chassis_mac: Option<MacAddr>,
    pub phy: Option<Phy>,
}

impl Advertisement {
    pub fn parse(bytes: &[u8]) -> Parsed<Self> {
        let mut reader = Reader::new(bytes);
        let mut first = |expected| match parse_field(&mut reader)? {
            (kind, value) if kind == expected => Ok(value),
            _ => Err(Malformed),
        };
        let id = |mut value: Reader| match (value.u8()?, value.rest()) {
            (subtype, value) if (1..=MAX_TEXT_LENGTH).contains(&value.len()) => {
                Ok(Id { subtype, value: value.to_vec() })
            }
            _ => Err(Malformed),
        };
        let mut advertisement = Self {
            chassis: id(first(CHASSIS_ID)?)?,
            port: id(first(PORT_ID)?)?,
            time_to_live: first(TIME_TO_LIVE)?.u16()?,
            ..Self::default()
        };
        while let Ok((kind @ 1.., value)) = parse_field(&mut reader) {
            // A damaged optional field does not make the neighbour unknown.
            let _ = advertisement.parse_optional(kind, value);
        }
        Ok(advertisement)
    }

    fn parse_optional(&mut self, kind: u16, mut value: Reader) -> Parsed<()> {
        let text = || value.rest().iter().take(MAX_TEXT_LENGTH).copied().collect();
        match kind {
            PORT_DESCRIPTION => self.port_description = text(),
            SYSTEM_NAME => self.system_name = text(),
            SYSTEM_DESCRIPTION => self.system_description = text(),
            CAPABILITIES => self.capabilities = Some([value.u16()?, value.u16()?]),
            MANAGEMENT_ADDRESS => {
                if let ([5, 1, address @ ..], None) = (value.array::<6>()?, self.address) {
                    (self.address, self.management_interface) =
                        (Some(address.into()), Some((value.u8()?, value.u32()?)));
                }
            }
            ORGANISATION => match value.array()? {
                PROFINET_CHASSIS_MAC => self.chassis_mac = Some(value.mac()?),
                IEEE_PHY => {
                    self.phy =
                        Some(Phy { autonegotiation: value.u8()?, advertised: value.u16()?, mau_type: value.u16()? });
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    pub fn emit(&self, out: &mut Vec<u8>) {
        put_field(out, CHASSIS_ID, &[&[self.chassis.subtype], &self.chassis.value]);
        put_field(out, PORT_ID, &[&[self.port.subtype], &self.port.value]);
        put_field(out, TIME_TO_LIVE, &[&self.time_to_live.to_be_bytes()]);
        for (kind, text) in [
            (PORT_DESCRIPTION, &self.port_description),
            (SYSTEM_NAME, &self.system_name),
            (SYSTEM_DESCRIPTION, &self.system_description),
        ] {
            if !text.is_empty() {
                put_field(out, kind, &[text]);
            }
        }
        if let Some([supported, enabled]) = self.capabilities {
            put_field(out, CAPABILITIES, &[&supported.to_be_bytes(), &enabled.to_be_bytes()]);
        }
        let (numbering, number) = self.management_interface.unwrap_or_default();
        // The length and the bytes of PROFINET's object identifier, 1.3.6.1.4.1.24686.
        let interface = [&[numbering][..], &number.to_be_bytes(), &[8, 0x2B, 6, 1, 4, 1, 0x81, 0xC0, 0x6E]].concat();
        match (self.address, self.chassis_mac) {
            (Some(address), _) => put_field(out, MANAGEMENT_ADDRESS, &[&[5, 1], &address.octets(), &interface]),
            (None, Some(mac)) => put_field(out, MANAGEMENT_ADDRESS, &[&[7, 6], &mac.octets(), &interface]),
            (None, None) => {}
        }
        if let Some(mac) = self.chassis_mac {
            put_field(out, ORGANISATION, &[&PROFINET_PORT_STATUS, &[0; 4]]);
            put_field(out, ORGANISATION, &[&PROFINET_CHASSIS_MAC, &mac.octets()]);
        }
        if let Some(Phy { autonegotiation, advertised, mau_type }) = self.phy {
            put_field(
                out,
                ORGANISATION,
                &[&IEEE_PHY, &[autonegotiation], &advertised.to_be_bytes(), &mau_type.to_be_bytes()],
            );
        }
        put_field(out, END, &[]);
    }
}

fn parse_field<'a>(reader: &mut Reader<'a>) -> Parsed<(u16, Reader<'a>)> {
    let header = reader.u16()?;
    Ok((header >> 9, Reader::new(reader.take((header & 0x1FF).into())?)))
}

fn put_field(out: &mut Vec<u8>, kind: u16, parts: &[&[u8]]) {
    let length: usize = parts.iter().map(|part| part.len()).sum();
    out.put_u16(kind << 9 | length as u16);
    parts.iter().for_each(|part| out.put(part));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::codec::{emitted, hex};

    #[test]
    fn a_profinet_station() {
        let bytes = hex("0202 0761 0409 07706f72742d303031 0602 0014
            1014 0501c0000201 02 00000001 08 2b0601040181c06e
            fe08 000ecf02 00000000 fe0a 000ecf05 020000000001 fe09 00120f01 03 6c00 0010 0000");
        let advertisement = Advertisement {
            chassis: Id::local("a"),
            port: Id::local("port-001"),
            time_to_live: 20,
            address: Some(Ipv4Addr::new(192, 0, 2, 1)),
            management_interface: Some((2, 1)),
            chassis_mac: Some(MacAddr(2, 0, 0, 0, 0, 1)),
            phy: Some(Phy { autonegotiation: 3, advertised: 0x6C00, mau_type: 16 }),
            ..Advertisement::default()
        };
        assert_eq!(emitted(|out| advertisement.emit(out)), bytes);
        assert_eq!(Advertisement::parse(&bytes), Ok(advertisement));
    }
}
