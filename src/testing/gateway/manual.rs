//! The worked examples in the CAN-PN/2's manual, byte for byte. The names give their chapters.

use super::fifos::next_counter;
use super::rig::{FD, padded, rig, rig_with};
use super::window::window_rig;
use crate::can::{BusEvent, BusState, Frame, Id, Kind};
use crate::wire::alarm::{self, Pdu};
use crate::wire::codec::hex;
use crate::wire::ethernet::FrameId;

#[test]
fn chapter_4_4_7_1_counters_run_from_0_to_254_and_round_again() {
    let mut rig = rig(&[("out-11-1-controlled", &[])]);
    let mut counter = 0;
    for _ in 0..300 {
        counter = next_counter(counter);
        rig.set_outputs(1, &[counter, 0x55]);
        rig.run_until(|rig| rig.good_inputs(1) == [counter]);
    }
    assert_eq!((counter, rig.sent()), (45, vec!["000#55".to_string(); 300]));
}

#[test]
fn chapter_4_4_7_2_each_dlc_has_its_length() {
    let classic = [0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 8, 8, 8, 8, 8, 8];
    let fd = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];
    let mut rig = rig_with(FD, &[]);
    rig.write(0, 0x107, &[1]).unwrap();
    for (flags, kind, lengths) in [
        (0x00, Kind::Classic, classic),
        (0x10, Kind::Remote, [0; 16]),
        (0x80, Kind::Fd { bit_rate_switch: true }, fd),
        (0x90, Kind::Fd { bit_rate_switch: false }, fd),
    ] {
        for (dlc, length) in (0..).zip(lengths) {
            let structure = padded(&format!("00000001 {:02x} {length:02x} {}", flags | dlc, "5A".repeat(length)), 70);
            rig.write(0, 0x103, &structure).unwrap();
            rig.settle();
            let sent = rig.sent_frames();
            assert_eq!((sent[0].kind(), sent[0].dlc(), sent[0].data()), (kind, dlc, &vec![0x5A; length][..]));
            rig.hear_all(sent);
            assert_eq!(rig.read(0, 0x303, 74).unwrap()[4..], structure);
        }
    }
}

#[test]
fn chapter_4_4_7_3_filter() {
    let mut rig = rig(&[("in-11-1-counter", &[("can-id", 112), ("filter", 1), ("filter-mask", 2032)])]);
    rig.hear_all((0..0x800).map(|id| Frame::with_dlc(Id::truncated(id, false), Kind::Classic, 1, &[id as u8])));
    assert_eq!(rig.good_inputs(1), [0, 16, 0x7F]);
}

#[test]
fn chapter_4_4_7_4_format() {
    for (format, in_plc) in [(142, "0201 03 04 08070605"), (254, "0807060504030201"), (0, "0102030405060708")] {
        let mut rig = rig(&[("in-11-8", &[("format", format)]), ("out-11-8", &[("format", format)])]);
        rig.hear(&["000#0102030405060708"]);
        rig.put(2, in_plc);
        assert_eq!((rig.good_inputs(1), rig.sent()), (hex(in_plc), vec!["000#0102030405060708".into()]));
    }
}

/// Ours differ on purpose: low priority (block 2), our ident numbers, and an alarm that
/// disappears still names its direction and its error.
#[test]
fn chapter_4_5_alarm_telegrams() {
    let mut rig = rig(&[]);
    for state in [BusState::Passive, BusState::Active] {
        rig.bus().report(BusEvent::State(state));
        rig.settle();
    }
    let pdus = rig.payloads_from_device(FrameId::ALARM_LOW).map(|bytes| Pdu::parse(bytes).unwrap());
    let telegrams: Vec<_> = pdus.filter(|pdu| pdu.kind == alarm::Kind::DATA).map(|pdu| pdu.data).collect();
    let expected = [
        hex("0002 001e 0100 0001 00000000 0000 0001 00000101 00000001 a800 8000 8000 6800 0006"),
        hex("0002 001e 0100 000c 00000000 0000 0001 00000101 00000001 0001 8000 8000 7000 0006"),
    ];
    assert_eq!(telegrams, expected);
}

#[test]
fn chapter_9_1_rx_fifo() {
    let mut rig = rig(&[("rx-fifo-1", &[("all-11", 1)])]);
    rig.hear(&["014#0102030405060708", "015#", "016#", "017#"]);
    rig.put(1, "01");
    assert_eq!(rig.good_inputs(1), hex("01 01 03 00 00000014 08 08 0102030405060708"));
}

#[test]
fn chapter_9_2_tx_fifo() {
    let mut rig = rig(&[("tx-fifo-1", &[])]);
    rig.put(1, "01 01 20000123 05 05 1122334455000000");
    assert_eq!((rig.sent(), rig.good_inputs(1)), (vec!["00000123#1122334455".into()], vec![1]));
}

#[test]
fn chapter_9_3_2_window_sends() {
    let mut rig = window_rig();
    rig.put(1, "00120000 0001020304050607 08 01 00 01");
    assert_eq!((rig.sent(), rig.good_inputs(2)[13]), (vec!["012#0001020304050607".into()], 1));
}

#[test]
fn chapter_9_3_3_window_enables_receives_and_disables() {
    let mut rig = window_rig();
    rig.put(1, "01230000 0000000000000000 00 01 00 04");
    rig.hear(&["123#AABBCCDDEEFF", "123#01", "123#02"]);
    rig.put(1, "01230000 0000000000000000 00 02 00 00");
    assert_eq!(rig.good_inputs(2), hex("01230000 AABBCCDDEEFF0000 06 02 02 04"));
    rig.put(1, "01230000 0000000000000000 00 03 00 05");
    assert_eq!(rig.good_inputs(2), hex("01230000 0100000000000000 01 03 01 04"));
    rig.hear(&["123#03"]);
    rig.put(1, "01230000 0000000000000000 00 04 00 00");
    assert_eq!(rig.good_inputs(2), hex("01230000 0200000000000000 01 04 00 04"));
}
