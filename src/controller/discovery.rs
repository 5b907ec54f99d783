//! Finds the project's device by DCP, and gives it its address.

use std::time::Duration;

use pnet_base::MacAddr;

use super::Project;
use crate::device::outbox::Outbox;
use crate::time::Instant;
use crate::wire::codec::{Parsed, Put, emitted};
use crate::wire::dcp::{IDENTIFY_MULTICAST, IpSuite, Key, Kind, Pdu, Service, put_block};
use crate::wire::ethernet;

const INTERVAL: Duration = Duration::from_millis(500);
const TEMPORARY: u16 = 0;

pub(super) struct Discovery {
    mac: MacAddr,
    xid: u32,
    pub due: Instant,
}

impl Discovery {
    pub fn new(now: Instant, mac: MacAddr) -> Self {
        Self { mac, xid: 0, due: now }
    }

    fn request(&self, destination: MacAddr, service: Service, data: &[u8], outbox: &mut Outbox) {
        let pdu = Pdu {
            service,
            kind: Kind::REQUEST,
            xid: self.xid,
            delay_factor: (service == Service::IDENTIFY).into(),
            data,
        };
        outbox.push_frame(ethernet::Header::profinet(destination, self.mac, None), |out| pdu.emit(out));
    }

    pub fn ask(&mut self, now: Instant, project: &Project, outbox: &mut Outbox) {
        (self.xid, self.due) = (self.xid.wrapping_add(1), now + INTERVAL);
        for name in [Some(project.name.as_str()), project.adopts_unnamed.then_some("")].into_iter().flatten() {
            let filter = emitted(|out| put_block(out, Key::NAME, |out| out.put(name.as_bytes())));
            self.request(IDENTIFY_MULTICAST, Service::IDENTIFY, &filter, outbox);
        }
    }

    /// Takes a DCP frame, and returns whether its sender is the device, ready for a Connect.
    pub fn handle(&mut self, source: MacAddr, bytes: &[u8], project: &Project, outbox: &mut Outbox) -> Parsed<bool> {
        let pdu = Pdu::parse(bytes)?;
        if (pdu.kind, pdu.xid) != (Kind::RESPONSE, self.xid) {
            return Ok(false);
        }
        let mut blocks = pdu.blocks()?;
        if pdu.service == Service::SET {
            return Ok(blocks.all(|(_, result)| result.last() == Some(&0)));
        }
        let value = |wanted| {
            blocks.clone().find(|&(key, _)| key == wanted).and_then(|(_, value)| value.get(2..)).unwrap_or_default()
        };
        let (name, address) = (value(Key::NAME), IpSuite::parse(value(Key::ADDRESS))?);
        let mut changes = Vec::new();
        let mut change = |key, value: &[u8]| {
            put_block(&mut changes, key, |out| out.put(&[&TEMPORARY.to_be_bytes(), value].concat()))
        };
        if name != project.name.as_str().as_bytes() {
            if !(name.is_empty() && project.adopts_unnamed) {
                return Ok(false);
            }
            change(Key::NAME, project.name.as_str().as_bytes());
        }
        if (address.address, address.netmask) != (project.address.address, project.address.netmask) {
            change(Key::ADDRESS, &emitted(|out| project.address.emit(out)));
        }
        if !changes.is_empty() {
            self.request(source, Service::SET, &changes, outbox);
        }
        Ok(changes.is_empty())
    }
}
