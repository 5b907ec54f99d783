//! What a commissioning tool asks by DCP, and what the stations answer.

use std::net::Ipv4Addr;

use pnet_base::MacAddr;
use serde::Serialize;

use crate::wire::codec::{Put, emitted};
use crate::wire::dcp::{IDENTIFY_MULTICAST, IpSuite, Key, Kind, Pdu, Service, put_block};
use crate::wire::ethernet::{self, ETHERTYPE_PROFINET, FrameId};

/// Stations spread their answers over a second.
const DELAY_FACTOR: u16 = 100;
const ROLES: [&str; 4] = ["device", "controller", "multidevice", "supervisor"];

/// An answer to Identify. Its JSON form is a promise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Found {
    pub mac: String,
    pub name: String,
    pub address: Option<Ipv4Addr>,
    pub prefix_length: Option<u8>,
    pub router: Option<Ipv4Addr>,
    #[serde(rename = "type")]
    pub kind: String,
    pub vendor_id: u16,
    pub device_id: u16,
    pub roles: Vec<&'static str>,
}

/// One request of a tool.
pub(crate) struct Request {
    pub source: MacAddr,
    pub xid: u32,
}

impl Request {
    fn frame(&self, destination: MacAddr, service: Service, delay_factor: u16, data: &[u8]) -> Vec<u8> {
        let pdu = Pdu { service, kind: Kind::REQUEST, xid: self.xid, delay_factor, data };
        emitted(|out| ethernet::Header::profinet(destination, self.source, None).emit(out, |out| pdu.emit(out)))
    }

    pub fn identify_all(&self) -> Vec<u8> {
        self.frame(
            IDENTIFY_MULTICAST,
            Service::IDENTIFY,
            DELAY_FACTOR,
            &emitted(|out| put_block(out, Key::ALL, |_| {})),
        )
    }

    pub fn set(&self, station: MacAddr, key: Key, qualifier: u16, value: &[u8]) -> Vec<u8> {
        let block = emitted(|out| put_block(out, key, |out| out.put(&[&qualifier.to_be_bytes(), value].concat())));
        self.frame(station, Service::SET, 0, &block)
    }

    fn answer<'a>(&self, frame: &'a [u8], service: Service) -> Option<(MacAddr, Pdu<'a>)> {
        let (header, payload) = ethernet::Header::parse(frame).ok()?;
        let (_, bytes) = FrameId::parse(payload).ok().filter(|(id, _)| id.is_dcp())?;
        let pdu = Pdu::parse(bytes).ok()?;
        let is_ours = (header.ethertype, header.destination) == (ETHERTYPE_PROFINET, self.source);
        (is_ours && (pdu.service, pdu.xid) == (service, self.xid) && pdu.kind != Kind::REQUEST)
            .then_some((header.source, pdu))
    }

    /// Texts come from the network, so all but printable ASCII is escaped.
    pub fn found(&self, frame: &[u8]) -> Option<Found> {
        let (mac, pdu) = self.answer(frame, Service::IDENTIFY)?;
        let blocks = pdu.blocks().ok()?;
        let value = |wanted| {
            blocks.clone().find(|&(key, _)| key == wanted).and_then(|(_, value)| value.get(2..)).unwrap_or_default()
        };
        let suite = value(Key::ADDRESS).get(..12).and_then(|bytes| IpSuite::parse(bytes).ok()).filter(IpSuite::is_set);
        let [a, b, c, d] = value(Key::DEVICE_ID).first_chunk().copied().unwrap_or_default();
        let roles = value(Key::ROLE).first().copied().unwrap_or(0);
        Some(Found {
            mac: mac.to_string(),
            name: value(Key::NAME).escape_ascii().to_string(),
            address: suite.map(|suite| suite.address),
            prefix_length: suite.map(|suite| suite.prefix_length()),
            router: suite
                .filter(|suite| ![Ipv4Addr::UNSPECIFIED, suite.address].contains(&suite.router))
                .map(|suite| suite.router),
            kind: value(Key::TYPE_OF_STATION).escape_ascii().to_string(),
            vendor_id: u16::from_be_bytes([a, b]),
            device_id: u16::from_be_bytes([c, d]),
            roles: (0..).zip(ROLES).filter(|(bit, _)| roles >> bit & 1 != 0).map(|(_, role)| role).collect(),
        })
    }

    /// If the frame answers our Set: whether it was done, or the cause and the remedy.
    pub fn outcome(&self, frame: &[u8], station: MacAddr) -> Option<Result<(), (&'static str, &'static str)>> {
        let (_, pdu) = self.answer(frame, Service::SET).filter(|&(source, _)| source == station)?;
        let result =
            pdu.blocks().ok()?.find(|&(key, _)| key == Key::RESPONSE).and_then(|(_, result)| result.get(2).copied());
        Some(match result {
            Some(0) => Ok(()),
            Some(3) => Err(("it does not allow the value", "choose another")),
            Some(4) => Err(("it could not apply or store the value", "look into its log")),
            Some(5) => {
                Err(("the value is set on the device itself", "change it there; a pncan then runs with --keep-address"))
            }
            Some(6) => Err(("a controller is connected to it", "stop or unplug the controller first")),
            _ => Err(("it does not support that", "use its maker's tool")),
        })
    }
}
