use super::*;
use crate::converters::hd67644::server::Server;

const SINGLE: &str = "hd67644+tcp://a";
const MULTI: &str = "hd67644+tcp://a?multi-frame";
const FIRST: &str = "01FECA02#0123456789ABCDEF";

#[test]
fn the_manuals_examples_go_both_ways_in_both_roles() {
    for (url, digits, texts) in [
        (SINGLE, "81FECA02 0123456789AB0000 06", &["01FECA02#0123456789AB"][..]),
        (MULTI, "02 81FECA02 0123456789ABCDEF 08 81FEBA04 0000000000000000 10", &[FIRST, "01FEBA04#R"]),
        // These two are mended: one has its 29-bit flag, and the other its thirteenth byte.
        (MULTI, "02 81FECA02 0123456789ABCDEF 08 81FEBA04 0102030405060000 06", &[FIRST, "01FEBA04#010203040506"]),
        (SINGLE, "00000201 0000000000000000 10", &["201#R"]),
    ] {
        let (bytes, frames, mut served) = (bytes(digits), frames(texts), Served::new(url));
        assert_eq!(served.take(&bytes), frames);
        assert_eq!([served.hear(&frames), served.wait(ms(5))].concat(), bytes);
        assert_eq!(sent_by(driver(url).as_mut(), &frames), bytes);
        assert_eq!(heard_by(driver(url).as_mut(), &bytes), news_of(&frames));
    }
}

#[test]
fn the_manuals_slips_send_nothing() {
    let lacks_flag = "02 81FECA02 0123456789ABCDEF 08 01FEBA04 0102030405060000 06";
    for (url, digits) in [(MULTI, lacks_flag), (SINGLE, "00000201 00000000000000 10")] {
        let mut served = Served::new(url);
        assert_eq!((served.take(&bytes(digits)), served.lost(Loss::NoiseBytes)), (vec![], bytes(digits).len() as u64));
    }
}

#[test]
fn a_message_leaves_with_its_twentieth_frame_or_5_ms_after_its_first() {
    let (mut served, one) = (Served::new(MULTI), [frame(FIRST)]);
    assert_eq!([served.hear(&one), served.wait(ms(4)), served.hear(&one)].concat(), b"");
    assert_eq!(served.wait(ms(1)).len(), 1 + 2 * 13);
    assert_eq!(served.hear(&[one[0]; 21]).len(), 1 + 20 * 13);
    assert_eq!(served.wait(ms(5))[..2], [1, 0x81]);
    assert_eq!([served.hear(&[frame("123##1")]), served.wait(ms(5))].concat(), b"");
    assert_eq!(served.lost(Loss::FramesNotCarried), 1);
}

#[test]
fn no_false_frame_is_made_of_a_bad_record_and_the_next() {
    let (bad, good) = (bytes("00000800 0100000000000000 01"), bytes("00000123 0800000000000000 01"));
    let mut served = Served::new(SINGLE);
    // These bytes also hold 000#0000000100000123, so it takes a pause to tell.
    assert_eq!(served.take_part(&[&bad[..], &good].concat(), false), []);
    served.wait(ms(300));
    assert_eq!((served.take_part(&good, false), served.lost(Loss::NoiseBytes)), (vec![frame("123#08")], 26));
}

#[test]
fn noise_and_two_cuts_never_shift_the_stream() {
    let stream = [vec![0xFF], bytes("00000123 0800000000000000 01").repeat(5)].concat();
    for (first, second) in (1..stream.len()).flat_map(|second| (0..second).map(move |first| (first, second))) {
        let (mut served, parts) = (Served::new(SINGLE), [&stream[..first], &stream[first..second], &stream[second..]]);
        let sent: Vec<_> = parts.iter().flat_map(|part| served.take_part(part, false)).collect();
        assert_eq!(sent, [frame("123#08"); 5], "cut at {first} and {second}");
    }
}

#[test]
fn server_mode_writes_all_frames_or_none() {
    let records = "0000018A 08 0102030405060708 800413CB 06 1122334455660000 00000001 08 123456789A9B9C9D";
    let mut served = Served::new("hd67644-server+tcp://a");
    let expected = frames(&["18A#0102030405060708", "000413CB#112233445566", "001#123456789A9B9C9D"]);
    assert_eq!((served.take(&bytes(&format!("02 03 {records}"))), served.written()), (expected, vec![0]));
    for bad in [
        "02 00".into(),
        format!("02 04 {records}"),
        format!("02 04 {records} 00000001 00 0000000000000000"),
        format!("02 04 {records} 00000800 01 0000000000000000"),
        format!("02 15 {}", records.repeat(7)),
    ] {
        assert_eq!(served.ask(&bytes(&bad)), [1], "{bad}");
    }
    assert_eq!(Served::new("hd67644-server+tcp://a?read-only").ask(&bytes(&format!("02 03 {records}"))), [1]);
}

#[test]
fn server_mode_reads_from_the_entry_with_that_index() {
    let map = "hd67644-server+udp://a?map=181,0x18FECA01,182:2".parse::<Endpoint>().unwrap().map();
    let mut served = Served::with(Box::new(Server::new(map.clone(), false)));
    assert_eq!(served.ask(&bytes("01 0000 0012")), [0; 19]);
    for frame in frames(&["181#010203040506", "18FECA01#1122334455667788", "181#R6", "00000181#FF", "182#AABBCC"]) {
        assert!(map.update(&frame));
    }
    for (request, answer) in [
        ("01 0000 0006", "00 010203040506"),
        ("01 0001 0008", "00 1122334455667788"),
        ("01 0000 000E", "00 010203040506 1122334455667788"),
        ("01 0002 0002", "00 AABB"),
        ("01 0003 0001", "01"),
        ("01 0002 0003", "02"),
    ] {
        assert_eq!(served.ask(&bytes(request)), bytes(answer), "{request}");
    }
}

#[test]
fn bad_records_never_shift_the_stream() {
    let unpadded = "00000123 0800000000000055 01";
    for bad in [vec![unpadded; 2], vec!["00000201 00000000000000 10"], vec!["0000", unpadded], vec!["FF"]] {
        for (url, count) in [(SINGLE, ""), (MULTI, "01")] {
            // Read from its sixth byte on, a stream of this record is one of good records too.
            let (mut served, good) = (Served::new(url), bytes(&format!("{count} 00000123 0800000000000000 01")));
            let bad = bad.iter().map(|record| bytes(&format!("{count}{record}")));
            let writes: Vec<_> = bad.chain(std::iter::repeat_n(good, 5)).collect();
            let sent: Vec<_> = writes.iter().flat_map(|write| served.take_part(write, false)).collect();
            assert_eq!(sent, [frame("123#08"); 5], "{writes:02x?}");
        }
    }
}

#[test]
fn a_bad_datagram_is_not_searched_for_frames() {
    let (good, mut served) = (bytes("00000123 0800000000000000 01"), Served::new("hd67644+udp://a"));
    assert_eq!(served.take(&[&good[..], &[0xFF], &good].concat()), [frame("123#08")]);
    assert_eq!((served.take(&good).len(), served.lost(Loss::NoiseBytes)), (1, 14));
}
