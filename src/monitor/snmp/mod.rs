//! An agent for SNMP v1 and v2c: a request and a snapshot in, an answer out.

mod mib;

use std::ops::Bound;

use rasn::types::ObjectIdentifier;
use rasn_smi::v1::{Counter, Gauge, TimeTicks};
use rasn_smi::v2::{ApplicationSyntax, ObjectSyntax, SimpleSyntax};
use rasn_snmp::v2::{BulkPdu, Pdu, Pdus, Response, VarBind, VarBindValue};
use rasn_snmp::v2c::Message;

use self::mib::{CONTACT, LOCATION, Mib, NAME, SYSTEM, Value};
use super::Snapshot;
use crate::device::station::SystemTexts;

/// What one Ethernet frame holds. It bounds requests and answers alike.
pub(crate) const MAX_MESSAGE_SIZE: usize = 1472;
/// More would not fit into an answer.
const MAX_BINDINGS: usize = 100;

/// Who may read, and who may write too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Communities {
    pub read: String,
    pub write: Option<String>,
}

impl Default for Communities {
    fn default() -> Self {
        Self { read: "public".into(), write: None }
    }
}

/// An error status, and the binding that caused it, counted from 1.
type Failure = (u32, usize);

/// A well-formed request of a known community. Version 1 has the same encoding as 2c, as far as it goes.
pub(crate) struct Request {
    message: Message<Pdus>,
    is_version_1: bool,
    may_write: bool,
}

fn bind(name: &[u32], value: &Value) -> VarBind {
    let oid = |numbers: &[u32]| ObjectIdentifier::new_unchecked(numbers.to_vec().into());
    let value = match value {
        Value::Integer(number) => ObjectSyntax::Simple(SimpleSyntax::Integer((*number).into())),
        Value::Text(text) => ObjectSyntax::Simple(SimpleSyntax::String(text.clone().into())),
        Value::Object(numbers) => ObjectSyntax::Simple(SimpleSyntax::ObjectId(oid(numbers))),
        Value::Counter(count) => ObjectSyntax::ApplicationWide(ApplicationSyntax::Counter(Counter(*count))),
        Value::Gauge(level) => ObjectSyntax::ApplicationWide(ApplicationSyntax::Unsigned(Gauge(*level))),
        Value::Ticks(ticks) => ObjectSyntax::ApplicationWide(ApplicationSyntax::Ticks(TimeTicks(*ticks))),
    };
    VarBind { name: oid(name), value: VarBindValue::Value(value) }
}

fn get(mib: &Mib, asked: &VarBind) -> VarBind {
    let name: &[u32] = &asked.name;
    mib.0.get(name).map_or_else(
        || {
            let column = &name[..name.len().saturating_sub(1)];
            let is_known = mib
                .0
                .keys()
                .any(|known| known.starts_with(name) || known.len() == name.len() && known.starts_with(column));
            VarBind {
                name: asked.name.clone(),
                value: if is_known { VarBindValue::NoSuchInstance } else { VarBindValue::NoSuchObject },
            }
        },
        |value| bind(name, value),
    )
}

fn get_next(mib: &Mib, asked: &VarBind) -> VarBind {
    let next = mib.0.range::<[u32], _>((Bound::Excluded(&asked.name[..]), Bound::Unbounded)).next();
    next.map_or_else(
        || VarBind { name: asked.name.clone(), value: VarBindValue::EndOfMibView },
        |(name, value)| bind(name, value),
    )
}

fn get_bulk(mib: &Mib, pdu: &BulkPdu) -> Vec<VarBind> {
    let (once, repeated) = pdu.variable_bindings.split_at(pdu.variable_bindings.len().min(pdu.non_repeaters as usize));
    let mut bindings: Vec<_> = once.iter().map(|asked| get_next(mib, asked)).collect();
    let mut row = repeated.to_vec();
    for _ in 0..pdu.max_repetitions {
        row = row.iter().map(|asked| get_next(mib, asked)).collect();
        bindings.extend_from_slice(&row);
        if bindings.len() >= MAX_BINDINGS || row.iter().all(|binding| binding.value == VarBindValue::EndOfMibView) {
            break;
        }
    }
    bindings
}

impl Request {
    /// SNMP answers neither a malformed request nor an unknown community.
    pub fn parse(datagram: &[u8], communities: &Communities) -> Option<Self> {
        let message: Message<Pdus> =
            rasn::ber::decode(Some(datagram).filter(|datagram| datagram.len() <= MAX_MESSAGE_SIZE)?).ok()?;
        let is_version_1 = message.version == 0.into();
        let is_community = |community: &String| community.as_bytes() == &message.community[..];
        let may_write = communities.write.as_ref().is_some_and(is_community);
        let is_served = match message.data {
            Pdus::GetRequest(_) | Pdus::GetNextRequest(_) | Pdus::SetRequest(_) => true,
            Pdus::GetBulkRequest(_) => !is_version_1,
            _ => false,
        };
        let is_known = (is_version_1 || message.version == 1.into()) && (may_write || is_community(&communities.read));
        (is_served && is_known).then_some(Self { message, is_version_1, may_write })
    }

    /// The request's ID and its bindings.
    fn asked(&self) -> (i32, &[VarBind]) {
        match &self.message.data {
            Pdus::GetRequest(request) => (request.0.request_id, &request.0.variable_bindings),
            Pdus::GetNextRequest(request) => (request.0.request_id, &request.0.variable_bindings),
            Pdus::SetRequest(request) => (request.0.request_id, &request.0.variable_bindings),
            Pdus::GetBulkRequest(request) => (request.0.request_id, &request.0.variable_bindings),
            _ => (0, &[]),
        }
    }

    /// What a valid Set wants stored. That must be tried before [`Self::answer`].
    pub fn texts_to_store(&self, snapshot: &Snapshot) -> Option<SystemTexts> {
        matches!(self.message.data, Pdus::SetRequest(_)).then(|| self.check_set(snapshot).ok()).flatten()
    }

    /// A Set takes effect whole or not at all.
    fn check_set(&self, snapshot: &Snapshot) -> Result<SystemTexts, Failure> {
        let mut texts = snapshot.device.station.stored.system.clone();
        for (position, binding) in (1..).zip(self.asked().1) {
            let text = match binding.name.strip_prefix(&SYSTEM[..]) {
                _ if !self.may_write => return Err((Pdu::ERROR_STATUS_NO_ACCESS, position)),
                Some([CONTACT, 0]) => &mut texts.contact,
                Some([NAME, 0]) => &mut texts.name,
                Some([LOCATION, 0]) => &mut texts.location,
                _ => return Err((Pdu::ERROR_STATUS_NOT_WRITABLE, position)),
            };
            match &binding.value {
                VarBindValue::Value(ObjectSyntax::Simple(SimpleSyntax::String(new)))
                    if new.len() <= SystemTexts::MAX_LENGTH =>
                {
                    *text = new.to_vec()
                }
                VarBindValue::Value(ObjectSyntax::Simple(SimpleSyntax::String(_))) => {
                    return Err((Pdu::ERROR_STATUS_WRONG_LENGTH, position));
                }
                _ => return Err((Pdu::ERROR_STATUS_WRONG_TYPE, position)),
            }
        }
        Ok(texts)
    }

    fn run(&self, snapshot: &Snapshot, is_stored: bool) -> Result<Vec<VarBind>, Failure> {
        let (mib, (_, asked)) = (Mib::of(snapshot), self.asked());
        let bindings: Vec<_> = match &self.message.data {
            Pdus::SetRequest(_) => {
                self.check_set(snapshot)?;
                return if is_stored {
                    Ok(asked.to_vec())
                } else {
                    Err((Pdu::ERROR_STATUS_COMMIT_FAILED, asked.len().min(1)))
                };
            }
            Pdus::GetBulkRequest(request) => get_bulk(&mib, &request.0),
            Pdus::GetNextRequest(_) => asked.iter().map(|asked| get_next(&mib, asked)).collect(),
            _ => asked.iter().map(|asked| get(&mib, asked)).collect(),
        };
        match bindings.iter().position(|binding| !matches!(binding.value, VarBindValue::Value(_))) {
            Some(index) if self.is_version_1 => Err((Pdu::ERROR_STATUS_NO_SUCH_NAME, index + 1)),
            _ => Ok(bindings),
        }
    }

    fn encode(&self, (status, position): Failure, bindings: &[VarBind]) -> Option<Vec<u8>> {
        let error_status = match status {
            _ if !self.is_version_1 => status,
            Pdu::ERROR_STATUS_NO_ACCESS | Pdu::ERROR_STATUS_NOT_WRITABLE => Pdu::ERROR_STATUS_NO_SUCH_NAME,
            Pdu::ERROR_STATUS_WRONG_LENGTH | Pdu::ERROR_STATUS_WRONG_TYPE => Pdu::ERROR_STATUS_BAD_VALUE,
            _ => status.min(Pdu::ERROR_STATUS_GEN_ERR),
        };
        let pdu = Pdu {
            request_id: self.asked().0,
            error_status,
            error_index: position as u32,
            variable_bindings: bindings.to_vec(),
        };
        let message = Message {
            version: self.message.version.clone(),
            community: self.message.community.clone(),
            data: Response(pdu),
        };
        rasn::ber::encode(&message).ok().filter(|bytes| bytes.len() <= MAX_MESSAGE_SIZE)
    }

    /// `is_stored` tells how the storing of [`Self::texts_to_store`] went.
    pub fn answer(&self, snapshot: &Snapshot, is_stored: bool) -> Option<Vec<u8>> {
        let (success, asked) = ((Pdu::ERROR_STATUS_NO_ERROR, 0), self.asked().1);
        let answer = match self.run(snapshot, is_stored) {
            Err(failure) => self.encode(failure, asked),
            // A bulk answer may be cut short.
            Ok(bindings) if matches!(self.message.data, Pdus::GetBulkRequest(_)) => {
                let mut counts =
                    std::iter::successors(Some(bindings.len()), |&count| (count > 1).then_some(count * 2 / 3));
                counts.find_map(|count| self.encode(success, &bindings[..count]))
            }
            Ok(bindings) => self.encode(success, &bindings),
        };
        answer.or_else(|| self.encode((Pdu::ERROR_STATUS_TOO_BIG, 0), if self.is_version_1 { asked } else { &[] }))
    }
}
