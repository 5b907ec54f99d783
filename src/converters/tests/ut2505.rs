use super::*;
use crate::converters::ut2505::modbus::sealed;

/// Reads three registers of slave 17. Its CRC is the usual example's.
const REQUEST: &str = "11 03 006B 0003 7687";

pub(super) fn port(query: &str) -> Served {
    Served::new(&format!("ut2505+serial:///dev/a?{query}"))
}

#[test]
fn transparent_mode_sends_eight_bytes_at_once_and_the_rest_after_a_pause() {
    let mut served = port("id=0060");
    assert_eq!(served.take_part(&bytes("0102030405060708 090A0B0C0D"), false), [frame("060#0102030405060708")]);
    assert_eq!(served.take(&[]), [frame("060#090A0B0C0D")]);
    assert_eq!(port("id=0000000A&extended").take(&[1]), [frame("0000000A#01")]);
}

#[test]
fn transparent_mode_may_show_the_frame_info_and_the_identifier() {
    for (query, text, digits) in [
        ("", "060#0102", "0102"),
        ("frame-info", "060#01020304050607", "07 01020304050607"),
        ("frame-id", "060#01", "0060 01"),
        ("frame-info&frame-id", "01020304#R2", "C2 01020304"),
    ] {
        assert_eq!(port(query).hear(&[frame(text)]), bytes(digits));
    }
}

#[test]
fn the_filter_examples() {
    let passed =
        |query| frames(&["006#06", "007#07", "106#16"]).iter().flat_map(|&it| port(query).hear(&[it])).collect();
    let passed: [Vec<u8>; 3] = ["filter=00000006", "filter-mask=FFFFFFFF", "filter=6&filter-mask=1"].map(passed);
    assert_eq!(passed, [vec![6], vec![6, 7, 0x16], vec![6, 7]]);
}

#[test]
fn the_identifier_example_goes_both_ways() {
    let mut served = port("mode=identifier&extended&id-offset=2&id-length=2");
    let sent = served.take(&bytes("0102 0304 05060708090A 0B0C0D0E"));
    assert_eq!(sent, frames(&["03040000#010205060708090A", "03040000#0B0C0D0E"]));
    assert_eq!(served.hear(&sent[..1]), bytes("0102 0304 05060708090A"));
    assert_eq!([served.hear(&frames(&["03040000#01", "304#01"])), served.drain()].concat(), bytes("0100 0304"));
    assert_eq!([served.take(&[1, 2, 3]), served.take_part(&[0; 256], false), served.take(&[0; 9])].concat(), []);
    assert_eq!((served.lost(Loss::NoiseBytes), served.take(&[0; 4]).len()), (268, 1));
}

#[test]
fn modbus_messages_go_both_ways_as_segments() {
    let two_parts = sealed(&bytes("08 11 0001 0002 04 000A 0102"));
    for (query, message, texts) in [
        ("mode=modbus&extended", two_parts, &["00000008#8111000100020400", "00000008#C20A0102"][..]),
        ("mode=modbus", bytes(REQUEST), &["011#0003006B0003"]),
        ("mode=modbus", sealed(&[0x41; 16]), &["041#8141414141414141", "041#A241414141414141", "041#C341"]),
    ] {
        assert_eq!(port(query).take(&message), frames(texts));
        assert_eq!(port(query).hear(&frames(texts)), message);
    }
}

#[test]
fn a_modbus_message_with_a_bad_crc_or_a_missing_segment_is_dropped() {
    let mut served = port("mode=modbus");
    assert_eq!(served.take(&bytes("11 03 006B 0003 7688")), []);
    assert_eq!((served.take(&bytes(REQUEST)).len(), served.lost(Loss::NoiseBytes)), (1, 8));
    served.take(&bytes("11 03 006B 0003 7688"));
    assert_eq!((served.wait(ms(300)), served.lost(Loss::NoiseBytes)), (vec![], 16));
    assert_eq!(served.hear(&frames(&["008#8101", "008#C302", "008#C202", "008#8101"])), b"");
    served.wait(ms(1000));
    assert_eq!((served.hear(&[frame("008#C202")]), served.lost(Loss::SegmentsDropped)), (vec![], 5));
    let interleaved = frames(&["008#8001", "009#8103", "108#C1FF", "008#C102", "009#C204"]);
    assert_eq!([served.hear(&interleaved), served.drain()], [sealed(&[8, 1, 2]), sealed(&[9, 3, 4])]);
}

#[test]
fn modbus_messages_survive_false_and_missing_pauses() {
    let (mut served, stream) = (port("mode=modbus"), bytes(&format!("FF00 {REQUEST} {REQUEST}")));
    assert_eq!(served.take(&stream).len(), 2);
    assert_eq!(stream.iter().flat_map(|&byte| served.take(&[byte])).count(), 2);
}

#[test]
fn a_stall_of_the_host_splits_no_modbus_message() {
    let (mut served, request) = (port("mode=modbus"), bytes(REQUEST));
    served.take_part(&request[..3], false);
    served.wait(ms(1000));
    assert_eq!(served.take(&request[3..]).len(), 1);
}

#[test]
fn the_line_is_silent_between_two_messages() {
    let mut served = port("mode=modbus&baud=1200");
    assert_eq!(served.hear(&[frame("011#0003006B0003"); 2]), bytes(REQUEST));
    // Eight characters and a gap of four.
    assert_eq!([served.wait(ms(99)), served.wait(ms(1))], [vec![], bytes(REQUEST)]);
}

#[test]
fn a_false_pause_makes_no_message_of_data() {
    for registers in ["0001 FFFF 0000 0005 0006", "0001 1103 006B 0003 7687"] {
        let message = sealed(&bytes(&format!("01 03 14 {registers} {registers}")));
        for cut in 1..message.len() {
            let mut served = port("mode=modbus");
            let sent = [served.take(&message[..cut]), served.take(&message[cut..])].concat();
            assert_eq!(sent, port("mode=modbus").take(&message), "{registers} at {cut}");
        }
    }
}

#[test]
fn what_waits_too_long_for_the_line_is_dropped_and_counted() {
    // A frame takes 8.3 ms, and with the gap 13.3 ms.
    for (query, longest) in [("", 1300), ("mode=identifier", 1300), ("max-wait=100", 130)] {
        let mut served = port(query);
        let written = [served.hear(&[frame("100#01020304050607"); 5000]), served.drain()].concat();
        let messages = written.len() / if query.contains("identifier") { 8 } else { 7 };
        assert_eq!(messages as u64 + served.lost(Loss::FramesMissed), 5000);
        assert!((ms(longest - 40)..ms(longest)).contains(&(served.now - Instant::default())), "{query}");
    }
}
