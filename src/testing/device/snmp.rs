//! The SNMP agent, on the device's snapshots.

use rasn::types::ObjectIdentifier;
use rasn_smi::v2::{ObjectSyntax, SimpleSyntax};
use rasn_snmp::v2::{
    BulkPdu, GetBulkRequest, GetNextRequest, GetRequest, Pdu, Pdus, SetRequest, VarBind, VarBindValue,
};
use rasn_snmp::v2c::Message;

use super::topology::two_ports;
use super::*;
use crate::device::changes::LocalChange;
use crate::monitor::Snapshot;
use crate::monitor::snmp::{Communities, MAX_MESSAGE_SIZE, Request};

const V1: u8 = 0;
const V2C: u8 = 1;
const LOCATION: &str = "1.3.6.1.2.1.1.6.0";

fn binding(name: &str, value: VarBindValue) -> VarBind {
    VarBind {
        name: ObjectIdentifier::new_unchecked(
            name.split('.').map(|number| number.parse().unwrap()).collect::<Vec<u32>>().into(),
        ),
        value,
    }
}

fn text(bytes: &[u8]) -> VarBindValue {
    VarBindValue::Value(ObjectSyntax::Simple(SimpleSyntax::String(bytes.to_vec().into())))
}

fn number(value: u32) -> VarBindValue {
    VarBindValue::Value(ObjectSyntax::Simple(SimpleSyntax::Integer(value.into())))
}

fn pdu(variable_bindings: Vec<VarBind>) -> Pdu {
    Pdu { request_id: 77, error_status: 0, error_index: 0, variable_bindings }
}

fn get(names: &[&str]) -> Pdus {
    Pdus::GetRequest(GetRequest(pdu(names.iter().map(|name| binding(name, VarBindValue::Unspecified)).collect())))
}

impl Bench {
    pub(super) fn monitor_snapshot(&self) -> Snapshot {
        let (config, device) = (self.device.config().clone(), self.device.snapshot(self.now));
        Snapshot {
            started: Instant::default(),
            time: self.now,
            config,
            real_time: Arc::default(),
            device,
            can: None,
            rack: None,
        }
    }

    /// Serves a request as the host does. `private` may write.
    fn snmp(&mut self, version: u8, community: &str, data: Pdus) -> Option<Pdu> {
        let datagram =
            rasn::ber::encode(&Message { version: version.into(), community: community.as_bytes().into(), data })
                .unwrap();
        let request =
            Request::parse(&datagram, &Communities { write: Some("private".into()), ..Communities::default() })?;
        let snapshot = self.monitor_snapshot();
        if let Some(texts) = request.texts_to_store(&snapshot) {
            self.device.request_change(self.now, LocalChange::SystemTexts(texts)).unwrap();
            self.turn();
        }
        let answer = request.answer(&snapshot, self.device.poll_local_outcome() == Some(Ok(())))?;
        assert!(answer.len() <= MAX_MESSAGE_SIZE);
        match rasn::ber::decode::<Message<Pdus>>(&answer).unwrap().data {
            Pdus::Response(response) if response.0.request_id == 77 => Some(response.0),
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn a_walk_shows_every_group_in_order() {
    let mut bench = two_ports(usual_project());
    bench.set_link(16);
    bench.hear(1, b"b", "port-003", 20);
    let mut walk = vec![binding("1.0", VarBindValue::Unspecified)];
    loop {
        let answer = bench
            .snmp(V1, "public", Pdus::GetNextRequest(GetNextRequest(pdu(vec![walk[walk.len() - 1].clone()]))))
            .unwrap();
        if (answer.error_status, answer.error_index) == (Pdu::ERROR_STATUS_NO_SUCH_NAME, 1) {
            break;
        }
        walk.extend(answer.variable_bindings);
    }
    assert!(walk.is_sorted_by(|left, right| left.name[..] < right.name[..]));
    for (name, value) in [
        ("1.3.6.1.2.1.1.5.0", text(b"line-1")),
        ("1.3.6.1.2.1.1.7.0", number(78)),
        ("1.3.6.1.2.1.2.1.0", number(3)),
        ("1.3.6.1.2.1.2.2.1.6.3", text(&[2, 0, 0, 0, 1, 0x2D])),
        ("1.0.8802.1.1.2.1.1.7.1.1.1.4.192.0.2.2", text(&[0xC0])),
        ("1.0.8802.1.1.2.1.3.7.1.3.2", text(b"port-002.line-1")),
        ("1.0.8802.1.1.2.1.3.8.1.3.1.4.192.0.2.2", number(5)),
        ("1.0.8802.1.1.2.1.4.1.1.7.0.2.1", text(b"port-003")),
        ("1.0.8802.1.1.2.1.4.2.1.4.0.2.1.1.4.192.0.2.51", number(7)),
        ("1.0.8802.1.1.2.1.5.3791.1.2.1.1.6.1", text(b"line-1")),
        ("1.0.8802.1.1.2.1.5.3791.1.3.1.1.6.0.2.1", text(b"b")),
        ("1.0.8802.1.1.2.1.5.4623.1.2.1.1.4.1", number(16)),
        ("1.0.8802.1.1.2.1.5.4623.1.3.1.1.3.0.2.1", text(&[0x6C, 0])),
    ] {
        assert!(walk.contains(&binding(name, value)), "{name}");
    }
    let bulk =
        BulkPdu { request_id: 77, non_repeaters: 0, max_repetitions: u32::MAX, variable_bindings: walk[..1].to_vec() };
    let answer = bench.snmp(V2C, "public", Pdus::GetBulkRequest(GetBulkRequest(bulk))).unwrap();
    assert!(answer.variable_bindings.len() > 20 && walk[1..].starts_with(&answer.variable_bindings));
}

#[test]
fn what_is_not_there_is_told_in_each_versions_way() {
    let mut bench = alone();
    let names = [LOCATION, "1.3.6.1.2.1.1.6.1", "1.3.6.1.9"];
    let values: Vec<_> = bench
        .snmp(V2C, "public", get(&names))
        .unwrap()
        .variable_bindings
        .into_iter()
        .map(|binding| binding.value)
        .collect();
    assert_eq!(values, [text(b""), VarBindValue::NoSuchInstance, VarBindValue::NoSuchObject]);
    let outcome = |answer: Pdu| (answer.error_status, answer.error_index);
    assert_eq!(bench.snmp(V1, "public", get(&names)).map(outcome), Some((Pdu::ERROR_STATUS_NO_SUCH_NAME, 2)));
    assert_eq!(
        bench.snmp(V2C, "public", get(&["1.3.6.1.2.1.1.1.0"; 30])).map(outcome),
        Some((Pdu::ERROR_STATUS_TOO_BIG, 0))
    );
    assert_eq!([bench.snmp(V1, "other", get(&names)), bench.snmp(3, "public", get(&names))], [None, None]);
}

#[test]
fn a_set_needs_the_write_community_and_is_stored_whole_or_not_at_all() {
    let mut bench = alone();
    let set = |bench: &mut Bench, version, community, second| {
        let answer = bench
            .snmp(
                version,
                community,
                Pdus::SetRequest(SetRequest(pdu(vec![binding(LOCATION, text(b"hall 2")), second]))),
            )
            .unwrap();
        (answer.error_status, answer.error_index)
    };
    let contact = |value| binding("1.3.6.1.2.1.1.4.0", value);
    assert_eq!(set(&mut bench, V2C, "public", contact(text(b"x"))), (Pdu::ERROR_STATUS_NO_ACCESS, 1));
    assert_eq!(set(&mut bench, V2C, "private", contact(number(1))), (Pdu::ERROR_STATUS_WRONG_TYPE, 2));
    assert_eq!(set(&mut bench, V1, "private", contact(text(&[b'x'; 256]))), (Pdu::ERROR_STATUS_BAD_VALUE, 2));
    assert_eq!(
        set(&mut bench, V2C, "private", binding("1.3.6.1.2.1.1.1.0", text(b"x"))),
        (Pdu::ERROR_STATUS_NOT_WRITABLE, 2)
    );
    assert_eq!(bench.changes, []);
    bench.host_answer = Some(false);
    assert_eq!(set(&mut bench, V2C, "private", contact(text(b"x"))), (Pdu::ERROR_STATUS_COMMIT_FAILED, 1));
    bench.host_answer = Some(true);
    assert_eq!(set(&mut bench, V1, "private", contact(text(b"x"))), (0, 0));
    let stored = bench.changes.pop().unwrap().store.unwrap().system;
    assert_eq!((&stored.contact[..], &stored.location[..]), (&b"x"[..], &b"hall 2"[..]));
    assert_eq!(bench.snmp(V1, "public", get(&[LOCATION])).unwrap().variable_bindings[0].value, text(b"hall 2"));
}
