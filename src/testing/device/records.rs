//! The standard's records.

use super::tool::write_request;
use super::*;
use crate::testing::cable::{losing, perfect};
use crate::testing::plant::{PLC_ADDRESS, ms};
use crate::wire::codec::{Reader, emitted, hex};
use crate::wire::location::Location;
use crate::wire::record::{self, RecordHeader};
use crate::wire::rpc::Operation;
use crate::wire::status::Status;

const HEAD: Location = Location::module(Slot(0));

fn refusal<T: std::fmt::Debug>(result: Result<T, Status>) -> String {
    result.unwrap_err().to_string()
}

pub(super) fn label(number: u8, length: u8) -> Vec<u8> {
    [vec![0, 0x20 + number, 0, length + 2, 1, 0], vec![b'0' + number; length.into()]].concat()
}

/// Every index of class B, with a submodule on which it can be read.
pub(super) fn class_b_reads() -> Vec<(Location, u16)> {
    let scoped = [0x8000, 0xC000, 0xE000, 0xF000]
        .into_iter()
        .flat_map(|scope| [0x00, 0x0A, 0x0B, 0x0C, 0x10, 0x11, 0x12, 0x13].map(|low| scope + low));
    let others = [
        0x8001, 0xC001, 0xE001, 0xE002, 0x8028, 0x8029, 0xF020, 0xF80C, 0xF820, 0xF821, 0xF830, 0xF840, 0xF841, 0xF842,
        0xFBFF,
    ];
    let of_modules = scoped.chain(others).chain(0xAFF0..=0xAFF4).map(|index| (Location::module(Slot(4)), index));
    let of_ports = [0x802A, 0x802B, 0x802F, 0x8072].map(|index| (Location::port(0), index));
    of_modules.chain(of_ports).chain([0x8071, 0x8072, 0x8080].map(|index| (Location::INTERFACE, index))).collect()
}

#[test]
fn every_index_of_class_b_is_served_and_no_other_hurts_the_connection() {
    let mut bench = connected();
    let served = class_b_reads();
    for &(location, index) in &served {
        assert!(bench.read_at(location, index, 4096).is_ok(), "{index:#x}");
        assert!(bench.read_implicit(location, index).is_ok(), "{index:#x}");
    }
    let blocks = [
        0x0000, 0x7FF0, 0x8000, 0x8020, 0x8070, 0xAFF0, 0xB000, 0xC000, 0xD000, 0xE000, 0xE030, 0xF000, 0xF800, 0xF830,
        0xFBF0, 0xFFE0,
    ];
    for index in blocks
        .into_iter()
        .flat_map(|first| first..=first + 31)
        .filter(|&index| index != 1 && served.iter().all(|&(_, served)| served != index))
    {
        assert_eq!(refusal(bench.read(4, index, 4096)), "DE 80 B0 00", "{index:#x}");
        assert!(index == 0xE040 || refusal(bench.write(4, index, &[0])) == "DF 80 B0 00", "{index:#x}");
    }
    assert_eq!((bench.read(0, 0xFBFF, 4096), bench.endings()), (Ok(vec![]), vec![]));
}

#[test]
fn a_record_of_something_that_is_not_there_names_that() {
    let mut bench = connected();
    for (location, index, code) in [
        (Location::module(Slot(99)), 0xAFF0, "B2"),
        (Location::port(1), 0x802A, "B2"),
        (HEAD, 0x802A, "B0"),
        (Location::port(0), 0x8080, "B0"),
    ] {
        assert_eq!(refusal(bench.read_at(location, index, 4096)), format!("DE 80 {code} 00"));
    }
}

#[test]
fn identification_lists_its_scope() {
    let mut bench = alone();
    let head = "0000 00000101 0003 0001 00000001 8000 00008000 8001 00008001";
    let anywhere = Location { slot: Slot(0), subslot: 0 };
    assert_eq!(bench.read_implicit(anywhere, 0xF000), Ok(hex(&format!("0013 0024 0101 0001 00000000 0001 {head}"))));
    assert_eq!(bench.read_implicit(anywhere, 0xF821), Ok(hex("001a 0008 0100 0001 00000000")));
    assert_eq!(bench.read_implicit(anywhere, 0xE000), Ok(vec![]));
    let mut bench = connected();
    let second = "0018 0101 0001 00000000 0001 0002 00010002 0001 0001 00000001";
    assert_eq!(
        [0x8000, 0xC001].map(|index| bench.read(2, index, 4096).unwrap()),
        [hex(&format!("0012 {second}")), hex(&format!("0013 {second}"))]
    );
    assert_eq!(bench.read(2, 0xE001, 4096).unwrap()[12..14], [0, 5]);
}

#[test]
fn every_submodule_shows_the_nameplate_and_a_short_buffer_gets_its_start() {
    let mut bench = connected();
    let nameplate = [
        &hex("0020 0038 0100 ffff")[..],
        b"pncan               02000000012C    ",
        &hex("0001 56000100 0000 0000 0004 0101 001e"),
    ]
    .concat();
    for location in [HEAD, Location::INTERFACE, Location::port(0), Location::module(Slot(3))] {
        assert_eq!(bench.read_at(location, 0xAFF0, 32_768).as_ref(), Ok(&nameplate));
    }
    assert_eq!(bench.read(0, 0xAFF0, 10), Ok(nameplate[..10].to_vec()));
    let carrier = "0018 0100 0001 00000000 0001 0000 00000101 0001 0001 00000001";
    assert_eq!(bench.read(3, 0xF840, 4096), Ok(hex(&format!("0030 {carrier} 0032 {carrier}"))));
}

#[test]
fn im_1_to_4_are_stored_before_the_answer() {
    let mut bench = connected();
    for (number, length) in [(1, 54), (2, 16), (3, 54), (4, 54)] {
        let (index, record) = (0xAFF0 + u16::from(number), label(number, length));
        assert_eq!(refusal(bench.write(0, index, &record[1..])), "DF 80 B1 00");
        assert_eq!(refusal(bench.write(0, index, &label(0, length))), "DF 80 B8 00");
        assert_eq!(refusal(bench.write(2, index, &record)), "DF 80 B6 00");
        bench.host_answer = Some(false);
        assert_eq!(refusal(bench.write(0, index, &record)), "DF 80 A1 00");
        assert_ne!(bench.read(0, index, 4096).as_ref(), Ok(&record));
        bench.host_answer = Some(true);
        assert_eq!((bench.write(0, index, &record), bench.read(2, index, 4096)), (Ok(()), Ok(record)));
    }
    let labels = bench.changes.pop().unwrap().store.unwrap().labels;
    assert_eq!([labels.tag[53], labels.date[0], labels.descriptor[0], labels.signature[53]], *b"1234");
    assert_eq!(refusal(bench.write(0, 0xAFF0, &label(0, 54))), "DF 80 B6 00");
}

#[test]
fn a_single_write_gets_one_block_and_a_multiple_write_a_header_and_one_for_each() {
    let mut bench = connected();
    let (plc, uuid) = (std::net::SocketAddrV4::new(PLC_ADDRESS, 60_000), bench.plc_connect().connection.uuid);
    let mut answers = |blocks: &[u8]| {
        let blocks = bench.call_from(plc, Operation::WRITE, blocks).blocks;
        let headers = blocks
            .chunks(64)
            .map(|block| RecordHeader::parse(&mut Reader::new(block), record::Kind::WriteResponse).unwrap());
        headers.map(|header| (header.index, header.length, header.status.to_string())).collect::<Vec<_>>()
    };
    let ok = || "00 00 00 00".to_string();
    assert_eq!(answers(&write_request(uuid, HEAD, MEMO, b"abc")), [(MEMO, 3, ok())]);
    let inner = [write_request(uuid, HEAD, 0x1234, b"a"), vec![0; 3], write_request(uuid, HEAD, MEMO, b"de")].concat();
    let multiple = emitted(|out| {
        RecordHeader::multiple_write(uuid, inner.len()).emit_with_data(out, record::Kind::WriteRequest, &inner)
    });
    assert_eq!(answers(&multiple), [(0xE040, 128, ok()), (0x1234, 1, "DF 80 B0 00".into()), (MEMO, 2, ok())]);
    assert_eq!(bench.probe().memo, b"de");
}

#[test]
fn cyclic_data_can_be_read_as_records() {
    let mut bench = connected();
    bench.set_outputs(3, &[0xAA, 0xBB]);
    bench.probe().inputs.push((2, vec![0xCC, 0xDD]));
    bench.run(ms(3));
    assert_eq!(bench.read(2, 0x8028, 4096), Ok(hex("0015 000a 0100 0180 0180 0002 ccdd")));
    assert_eq!(
        bench.read(3, 0x8029, 4096),
        Ok(hex("0016 0018 0100 0000 0101 0002 80 aabb 80 0014 0008 0100 0000 80 0000 80"))
    );
    assert_eq!(refusal(bench.read(2, 0x8029, 4096)), "DE 80 B0 00");
}

#[test]
fn the_logbook_keeps_the_last_sixteen_aborts() {
    let mut bench = connected();
    assert_eq!(bench.read(0, 0xF830, 4096).unwrap()[14..], [0, 0]);
    let uuid = bench.plc_connect().connection.uuid;
    for _ in 0..20 {
        bench.cable.fate = losing(|_| true);
        bench.run(ms(10));
        bench.cable.fate = perfect();
        bench.connect();
    }
    let logbook = bench.read(0, 0xF830, 4096).unwrap();
    let entries: Vec<_> = logbook[16..].chunks(32).collect();
    assert_eq!((logbook[15], entries.len()), (16, 16));
    assert!(entries.is_sorted_by(|newer, older| newer[..8] > older[..8]));
    assert!(entries.iter().all(|entry| entry[8..24] == uuid.0 && entry[24..28] == hex("cf81fd05")));
}
