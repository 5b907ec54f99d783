//! The device's side of DCP: Identify, Get and Set.

use std::time::Duration;

use pnet_base::MacAddr;

use super::event::{Event, SetRefusal};
use super::station::{NameError, Reset, Station, StationName, check_address};
use super::{Application, Device, Waiting};
use crate::time::Instant;
use crate::wire::codec::{Parsed, Put, Reader, emitted};
use crate::wire::dcp::{
    BlockError, IDENTIFY_MULTICAST, IpSuite, Key, Kind, PERMANENT, Pdu, Service, put_block, put_result,
};
use crate::wire::ethernet;

/// Identify requests whose delay may run at one time.
const DELAYED_LIMIT: usize = 32;
const DELAY_UNIT: Duration = Duration::from_millis(10);
const MAX_DELAY_FACTOR: u16 = 6400;
/// How long other stations are held off after a Get or Set.
const HOLD_TIME: Duration = Duration::from_secs(3);
/// How long the device shows itself when a tool asks.
const SIGNAL_TIME: Duration = Duration::from_secs(3);
/// What fits into a frame after the headers.
const MAX_DATA_LENGTH: usize = 1416;
const MAX_SET_BLOCKS: usize = 32;
const IDENTIFY_ANSWER: [Key; 7] =
    [Key::OPTIONS, Key::TYPE_OF_STATION, Key::NAME, Key::DEVICE_ID, Key::ROLE, Key::INSTANCE, Key::ADDRESS];
const OTHER_OPTIONS: [Key; 8] = [
    Key::MAC,
    Key::ALIAS,
    Key::START_TRANSACTION,
    Key::END_TRANSACTION,
    Key::SIGNAL,
    Key::FACTORY_SETTINGS,
    Key::RESET_TO_FACTORY,
    Key::ALL,
];

/// Where an answer goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Requester {
    mac: MacAddr,
    tag: Option<u16>,
    xid: u32,
}

#[derive(Default)]
pub(super) struct DcpState {
    /// Each with the alias that was asked for.
    delayed: Vec<(Instant, Requester, Option<Vec<u8>>)>,
    /// The station that has the device to itself, and until when.
    holder: Option<(MacAddr, Instant)>,
    /// The last controller that asked by name, so that the log tells it once.
    pub seeker: Option<MacAddr>,
    pub signals_until: Instant,
}

impl DcpState {
    pub fn next_deadline(&self) -> Option<Instant> {
        self.delayed.iter().map(|&(due, ..)| due).min()
    }
}

/// A Set whose answer is ready, but for the host's work.
pub(super) struct PendingSet {
    requester: Requester,
    /// For each block, what to tell the log if it takes effect.
    outcomes: Vec<(Key, Result<Option<Event>, BlockError>)>,
}

fn unsupported(key: Key) -> BlockError {
    // Real devices answer so for DHCP (3) too.
    if matches!(key.0, 1..=3 | 5) { BlockError::SuboptionUnsupported } else { BlockError::OptionUnsupported }
}

impl<A: Application> Device<A> {
    pub(super) fn handle_dcp(&mut self, now: Instant, header: &ethernet::Header, bytes: &[u8]) -> Parsed<()> {
        let pdu = Pdu::parse(bytes)?;
        let requester = Requester { mac: header.source, tag: header.tag, xid: pdu.xid };
        let is_unicast = header.destination == self.config.mac;
        match pdu.service {
            _ if pdu.kind != Kind::REQUEST => {}
            Service::IDENTIFY if is_unicast || header.destination == IDENTIFY_MULTICAST => {
                self.identify(now, requester, &pdu)?
            }
            _ if !is_unicast => {}
            Service::GET | Service::SET
                if self.dcp.holder.is_some_and(|(mac, until)| mac != requester.mac && now < until) =>
            {
                self.effects.counters.dcp_dropped += 1;
            }
            Service::GET => self.get(now, requester, &pdu)?,
            Service::SET => self.set(now, requester, &pdu)?,
            service => self.answer(requester, service, Kind::NOT_SUPPORTED, &[]),
        }
        Ok(())
    }

    fn answer(&mut self, requester: Requester, service: Service, kind: Kind, data: &[u8]) {
        let pdu = Pdu { service, kind, xid: requester.xid, delay_factor: 0, data };
        let header = ethernet::Header::profinet(requester.mac, self.config.mac, requester.tag);
        self.effects.outbox.push_frame(header, |out| pdu.emit(out));
    }

    /// The value of an option that can be read, without its BlockInfo.
    fn option_value(&self, key: Key) -> Option<Vec<u8>> {
        let identity = &self.config.catalogue.identity;
        Some(match key {
            Key::MAC => self.config.mac.octets().into(),
            Key::ADDRESS => emitted(|out| self.station.address.emit(out)),
            Key::TYPE_OF_STATION => identity.product_name.bytes().take(240).collect(),
            Key::NAME => self.station.name.as_str().into(),
            Key::DEVICE_ID => [identity.vendor_id.to_be_bytes(), identity.device_id.to_be_bytes()].concat(),
            Key::ROLE => vec![1, 0],
            Key::OPTIONS => IDENTIFY_ANSWER.iter().chain(&OTHER_OPTIONS).flat_map(|key| [key.0, key.1]).collect(),
            Key::INSTANCE => super::INSTANCE.to_be_bytes().into(),
            _ => return None,
        })
    }

    fn put_option(&self, out: &mut Vec<u8>, key: Key) {
        match self.option_value(key) {
            Some(value) => put_block(out, key, |out| {
                out.put_u16((key == Key::ADDRESS && self.station.address.is_set()).into());
                out.put(&value);
            }),
            None => put_result(out, key, Err(unsupported(key))),
        }
    }

    fn identify(&mut self, now: Instant, requester: Requester, pdu: &Pdu) -> Parsed<()> {
        let filters = pdu.blocks()?;
        let matches = |(key, value): (Key, &[u8])| match key {
            Key::ALL => true,
            Key::NAME => value.eq_ignore_ascii_case(self.station.name.as_str().as_bytes()),
            Key::ALIAS => self.ports.has_alias(value),
            _ => self.option_value(key).is_some_and(|own| own == value),
        };
        if pdu.data.is_empty() || !filters.clone().all(matches) {
            return Ok(());
        }
        let is_by_name = filters.clone().any(|(key, _)| matches!(key, Key::NAME | Key::ALIAS));
        if is_by_name && self.connection.is_none() && self.dcp.seeker.replace(requester.mac) != Some(requester.mac) {
            self.effects.note(Event::Sought(requester.mac));
        }
        let [.., high, low] = self.config.mac.octets();
        let steps = u16::from_be_bytes([high, low]) % pdu.delay_factor.clamp(1, MAX_DELAY_FACTOR);
        let alias = filters.clone().find(|&(key, _)| key == Key::ALIAS).map(|(_, alias)| alias);
        if steps == 0 {
            self.answer_identify(requester, alias);
        } else if self.dcp.delayed.len() < DELAYED_LIMIT {
            self.dcp.delayed.push((now + DELAY_UNIT * steps.into(), requester, alias.map(<[u8]>::to_vec)));
        } else {
            self.effects.counters.dcp_dropped += 1;
        }
        Ok(())
    }

    fn answer_identify(&mut self, requester: Requester, alias: Option<&[u8]>) {
        let mut data = emitted(|out| IDENTIFY_ANSWER.into_iter().for_each(|key| self.put_option(out, key)));
        if let Some(alias) = alias {
            put_block(&mut data, Key::ALIAS, |out| out.put(&[&[0, 0], alias].concat()));
        }
        self.answer(requester, Service::IDENTIFY, Kind::RESPONSE, &data);
    }

    pub(super) fn answer_delayed_identifies(&mut self, now: Instant) {
        while let Some(index) = self.dcp.delayed.iter().position(|&(due, ..)| due <= now) {
            let (_, requester, alias) = self.dcp.delayed.remove(index);
            self.answer_identify(requester, alias.as_deref());
        }
    }

    fn get(&mut self, now: Instant, requester: Requester, pdu: &Pdu) -> Parsed<()> {
        let expand = |key| if key == Key::ALL { IDENTIFY_ANSWER.to_vec() } else { vec![key] };
        let mut data = Vec::new();
        for key in pdu.keys()?.flat_map(expand) {
            let before = data.len();
            self.put_option(&mut data, key);
            if data.len() > MAX_DATA_LENGTH {
                data.truncate(before);
                self.effects.counters.dcp_dropped += 1;
                break;
            }
        }
        self.dcp.holder = Some((requester.mac, now + HOLD_TIME));
        self.answer(requester, Service::GET, Kind::RESPONSE, &data);
        Ok(())
    }

    fn set(&mut self, now: Instant, requester: Requester, pdu: &Pdu) -> Parsed<()> {
        let blocks = pdu.blocks()?;
        // The tool repeats a request that is not answered.
        if self.waiting.is_some() || blocks.clone().count() > MAX_SET_BLOCKS {
            self.effects.counters.dcp_dropped += 1;
            return Ok(());
        }
        self.dcp.holder = Some((requester.mac, now + HOLD_TIME));
        let mut station = Station::clone(&self.station);
        let outcomes = blocks.map(|(key, value)| (key, self.set_option(&mut station, key, value))).collect();
        self.change_station(now, station, Waiting::Set(PendingSet { requester, outcomes }));
        Ok(())
    }

    /// Applies one block of a Set to `station`, or leaves it as it was.
    fn set_option(&mut self, station: &mut Station, key: Key, value: &[u8]) -> Result<Option<Event>, BlockError> {
        let mut reader = Reader::new(value);
        let qualifier = reader.u16().map_err(|_| BlockError::NotSet)?;
        let (value, permanent) = (reader.rest(), qualifier & PERMANENT != 0);
        let outcome = match key {
            Key::NAME => self.set_name(station, value, permanent),
            Key::ADDRESS => self.set_address(station, value, permanent),
            Key::SIGNAL => Ok(Event::Signal),
            Key::START_TRANSACTION | Key::END_TRANSACTION => return Ok(None),
            Key::FACTORY_SETTINGS => self.reset(station, Reset::All),
            Key::RESET_TO_FACTORY => match qualifier >> 1 {
                1 => self.reset(station, Reset::Labels),
                2 => self.reset(station, Reset::Communication),
                // Engineering parameters, of which none are stored.
                3 => return Ok(None),
                4 | 8 => self.reset(station, Reset::All),
                _ => return Err(BlockError::SuboptionUnsupported),
            },
            _ => return Err(unsupported(key)),
        };
        outcome.map(Some).map_err(|refusal| self.refuse(refusal))
    }

    fn refuse(&mut self, refusal: SetRefusal) -> BlockError {
        self.effects.note(Event::SetRefused(refusal));
        match refusal {
            SetRefusal::Name(_) | SetRefusal::Address(_) => BlockError::NotSet,
            SetRefusal::HostOwnsAddress => BlockError::LocalReasons,
            SetRefusal::InOperation => BlockError::InOperation,
            SetRefusal::NotApplied | SetRefusal::Busy => BlockError::Resource,
        }
    }

    /// A connection would not survive a change.
    fn allow(&self, changes: bool) -> Result<(), SetRefusal> {
        if changes && self.connection.is_some() { Err(SetRefusal::InOperation) } else { Ok(()) }
    }

    /// A restarted PLC repeats its temporary Set while its old connection stands. That must not blank anything.
    fn may_store(&self, permanent: bool) -> bool {
        permanent || self.connection.is_none()
    }

    fn set_name(&self, station: &mut Station, value: &[u8], permanent: bool) -> Result<Event, SetRefusal> {
        let name = str::from_utf8(value)
            .map_err(|_| NameError::Character)
            .and_then(str::parse::<StationName>)
            .map_err(SetRefusal::Name)?;
        self.allow(name != station.name)?;
        if self.may_store(permanent) {
            station.set_name(name.clone(), permanent);
        }
        Ok(Event::Named { name, permanent })
    }

    fn set_address(&self, station: &mut Station, value: &[u8], permanent: bool) -> Result<Event, SetRefusal> {
        let suite = IpSuite::parse(value)
            .map_err(|_| "it is not 12 bytes long")
            .and_then(check_address)
            .map_err(SetRefusal::Address)?;
        let changes = (suite.address, suite.netmask) != (station.address.address, station.address.netmask);
        let is_own = !self.config.host_owns_address;
        self.allow(changes || is_own && suite != station.address)?;
        if changes && !is_own {
            return Err(SetRefusal::HostOwnsAddress);
        } else if is_own && self.may_store(permanent) {
            station.set_address(suite, permanent);
        }
        Ok(Event::Addressed { suite, permanent })
    }

    pub(super) fn finish_set(&mut self, now: Instant, set: PendingSet, is_applied: bool) {
        let mut data = Vec::new();
        for (key, outcome) in set.outcomes {
            let result = match outcome {
                Ok(Some(Event::Signal)) => {
                    self.dcp.signals_until = now + SIGNAL_TIME;
                    self.effects.note(Event::Signal);
                    Ok(())
                }
                Ok(Some(event)) if is_applied => {
                    self.take_effect(now, event);
                    Ok(())
                }
                Ok(Some(_)) => Err(self.refuse(SetRefusal::NotApplied)),
                other => other.map(drop),
            };
            put_result(&mut data, key, result);
        }
        self.answer(set.requester, Service::SET, Kind::RESPONSE, &data);
    }
}
