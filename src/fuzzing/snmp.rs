//! The input is a datagram for the SNMP agent. Each request that it takes must get a sound answer.

use std::sync::LazyLock;

use rasn::types::ObjectIdentifier;
use rasn_smi::v2::{ObjectSyntax, SimpleSyntax};
use rasn_snmp::v2::{
    BulkPdu, GetBulkRequest, GetNextRequest, GetRequest, Pdu, Pdus, SetRequest, VarBind, VarBindValue,
};
use rasn_snmp::v2c::Message;

use super::samples::{self, CATALOGUE};
use crate::device::Device;
use crate::device::station::SystemTexts;
use crate::gateway::Gateway;
use crate::monitor::Snapshot;
use crate::monitor::snmp::{Communities, MAX_MESSAGE_SIZE, Request};
use crate::testing::plant::{commissioned, config};
use crate::time::Instant;

/// A device with a neighbour, so that every table has a row.
static SNAPSHOT: LazyLock<Snapshot> = LazyLock::new(|| {
    let now = Instant::default();
    let mut device = Device::new(now, config(CATALOGUE.clone()), commissioned(), Gateway::new(now));
    device.handle_links(now, &samples::links(16));
    device.handle_frame(now, 0, &samples::lldp_frame());
    samples::snapshot(&device, now)
});

pub(super) fn check(datagram: &[u8]) {
    let communities = Communities { write: Some("private".into()), ..Communities::default() };
    let Some(request) = Request::parse(datagram, &communities) else { return };
    let asked: Message<Pdus> = rasn::ber::decode(datagram).unwrap();
    let (request_id, bindings) = match &asked.data {
        Pdus::GetRequest(GetRequest(pdu))
        | Pdus::GetNextRequest(GetNextRequest(pdu))
        | Pdus::SetRequest(SetRequest(pdu)) => (pdu.request_id, &pdu.variable_bindings),
        Pdus::GetBulkRequest(GetBulkRequest(pdu)) => (pdu.request_id, &pdu.variable_bindings),
        other => panic!("{other:?} is no request"),
    };
    if let Some(texts) = request.texts_to_store(&SNAPSHOT) {
        assert!(&asked.community[..] == b"private" || texts == SNAPSHOT.device.station.stored.system);
        assert!([texts.contact, texts.name, texts.location].iter().all(|text| text.len() <= SystemTexts::MAX_LENGTH));
    }
    let is_stored = request_id % 2 == 0;
    let Some(answer) = request.answer(&SNAPSHOT, is_stored) else {
        // Version 1 repeats the bindings even in "too big", and RFC 1157 has nothing shorter.
        return assert!(asked.version == 0.into(), "a request got no answer");
    };
    assert!(answer.len() <= MAX_MESSAGE_SIZE);
    let Ok(Message { version, community, data: Pdus::Response(response) }) = rasn::ber::decode(&answer) else {
        panic!("the answer is no response");
    };
    assert_eq!((version, community, response.0.request_id), (asked.version, asked.community, request_id));
    assert!(response.0.error_index as usize <= bindings.len());
}

pub(super) fn seeds() -> Vec<Vec<u8>> {
    let binding = |name: &'static [u32], value| VarBind { name: ObjectIdentifier::new_unchecked(name.into()), value };
    let (location, lldp) = (&[1, 3, 6, 1, 2, 1, 1, 6, 0], &[1, 0, 8802, 1, 1, 2]);
    let names = vec![binding(location, VarBindValue::Unspecified), binding(lldp, VarBindValue::Unspecified)];
    let text = VarBindValue::Value(ObjectSyntax::Simple(SimpleSyntax::String(b"hall 2".to_vec().into())));
    let pdu = |variable_bindings| Pdu { request_id: 78, error_status: 0, error_index: 0, variable_bindings };
    let bulk = BulkPdu { request_id: 78, non_repeaters: 1, max_repetitions: 20, variable_bindings: names.clone() };
    let requests = [
        Pdus::GetRequest(GetRequest(pdu(names.clone()))),
        Pdus::GetNextRequest(GetNextRequest(pdu(names))),
        Pdus::GetBulkRequest(GetBulkRequest(bulk)),
        Pdus::SetRequest(SetRequest(pdu(vec![binding(location, text)]))),
    ];
    let mut seeds = Vec::new();
    for (version, community) in [(0, "public"), (1, "public"), (0, "private"), (1, "private")] {
        for data in requests.clone() {
            let message = Message { version: version.into(), community: community.as_bytes().into(), data };
            seeds.push(rasn::ber::encode(&message).unwrap());
        }
    }
    seeds
}
