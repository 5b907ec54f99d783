use super::*;
use crate::can::{BusError, BusState, Id, Kind};
use crate::converters::hd67390::BIT_RATES;
use crate::converters::hd67390::command::Command;
use crate::converters::hd67390::reply::{Info, Reply};
use crate::converters::scanner::Scan;

const URL: &str = "hd67390+udp://a:1";

fn assert_command_survives(text: &str) {
    let Scan::Message(command, length) = Command::scan(text.as_bytes(), true) else { panic!("{text}") };
    assert_eq!((length, command.bytes()), (text.len(), text.into()));
}

fn assert_reply_survives(bytes: &[u8]) {
    let Scan::Message(reply, length) = Reply::scan(bytes, false) else { panic!("{bytes:?}") };
    assert_eq!((length, reply.bytes(bytes[0] == 1)), (bytes.len(), bytes.into()));
}

fn enabled(commands: &str) -> Served {
    let mut served = Served::new(URL);
    served.ask(format!("{commands}ENABLE CAN RXTX").as_bytes());
    assert_eq!(served.lost(Loss::NoiseBytes), 0);
    served
}

#[test]
fn every_command_has_its_answer() {
    for (command, answer) in [
        ("READSTATUS", "CAN-ANALYZER VER P.901.02\r\n"),
        ("ENABLE INFO MESSAGE", "ENABLED INFO MESSAGE \r\n"),
        ("DISABLE INFO MESSAGE", "DISABLED INFO MESSAGE\r\n"),
        ("ENABLE MEDIA MODE", "ENABLED MEDIA MODE\r\n"),
        ("DISABLE MEDIA MODE", "DISABLED MEDIA MODE\r\n"),
        ("ENABLE PASSIVE MODE", "ENABLED PASSIVE MODE\r\n"),
        ("DISABLE PASSIVE MODE", "DISABLED PASSIVE MODE\r\n"),
        ("ENABLE BIN MODE", "ENABLED BIN MODE \r\n"),
        ("DISABLE BIN MODE", "DISABLED BIN MODE\r\n"),
        ("ENABLE CAN RXTX", "ENABLED DEVICE\r\n"),
        ("DISABLE CAN RXTX", "DISABLED DEVICE\r\n"),
        ("MAPPA11=01", "MAPPA11 IMPOSTATA\r\n"),
        ("MAPPA29=01000000", "MAPPA29 IMPOSTATA\r\n"),
    ] {
        assert_eq!(Served::new(URL).ask(command.as_bytes()), answer.as_bytes());
        assert_command_survives(command);
        assert_reply_survives(answer.as_bytes());
    }
    let usb = Served::new("hd67390+serial:///dev/a").ask(b"ENABLE BIN MODE");
    assert_eq!(usb, b"ENABLED BIN MODE SET\r\n");
    assert_eq!(
        Reply::scan(&usb, false).map(|reply| reply.bytes(false)),
        Scan::Message(b"ENABLED BIN MODE \r\n".into(), 22)
    );
    let mut served = Served::new(URL);
    assert_eq!((served.ask(b"GO TO BOOT"), served.effects.wishes.pop_front()), (vec![], Some(Wish::Boot)));
}

#[test]
fn every_bit_rate_is_answered_before_the_next_command() {
    let digits = "3E80 4E20 7D00 9C40 C350 13880 186A0 1E848 27100 30D40 3D090 4E200 61A80 7A120 A2990 C3500 F4240";
    for (digits, rate) in digits.split(' ').zip(BIT_RATES) {
        let (command, answer) = (format!("BAUDRATE_CAN={digits:0>8}"), format!("BAUDRATE={rate}\r\n"));
        let mut served = Served::new(URL);
        assert_eq!(served.ask(format!("{command}ENABLE CAN RXTX").as_bytes()), b"");
        assert_eq!(served.effects.wishes.pop_front(), Some(Wish::BitRate(rate)));
        served.session.handle_bit_rate(served.now, rate, &mut served.effects);
        assert_eq!(served.written(), format!("{answer}ENABLED DEVICE\r\n").as_bytes());
        assert_command_survives(&command);
        assert_reply_survives(answer.as_bytes());
    }
    assert_eq!(Served::new(URL).ask(b"BAUDRATE CAN=00000001"), b"BAUDRATE=500000\r\n");
}

#[test]
fn the_11_bit_map_examples() {
    for (map, expected) in [
        ("01", &[0][..]),
        ("1F", &[0, 1, 2, 3, 4]),
        ("10", &[4]),
        ("11", &[0, 4]),
        ("0201", &[1, 8]),
        ("030F18", &[0, 1, 8, 9, 0xA, 0xB, 0x13, 0x14]),
    ] {
        let mut served = enabled(&format!("MAPPA11={map}"));
        let passes = |&id: &u32| !served.hear(&[Frame::remote(Id::truncated(id, false), 0)]).is_empty();
        assert_eq!((0..0x800).filter(passes).collect::<Vec<_>>(), expected);
        assert_command_survives(&format!("MAPPA11={map}"));
    }
}

#[test]
fn the_29_bit_map_examples() {
    for (map, passed, held) in [
        ("0200000018FECA0118FECA01", "18FECA01", "18FECA00 00FEDE71"),
        ("0200000018FECA0718FECA011800CA011800CA01", "18FECA01 18FECA03 1800CA01", "18FECA06 1800CA00"),
        ("020000001CFECA0318FECA01", "18FECA01 18FECA03 1CFECA01 1CFECA03", "18FECA02 16FECA01"),
        ("01FFFFFF01FECA00", "01FECA00", "01FECA01"),
        ("01FFFFFF01FECA0000FEDE71", "01FECA00 00FEDE71", "01FECA01 00FEDE70 00000101"),
        ("0100000001FECA00", "01FECA01", "01FECA00"),
        ("0100000001FECA0000FEDE71", "01FECA01 00FEDE70 00000101", "01FECA00 00FEDE71"),
    ] {
        let mut served = enabled(&format!("MAPPA29={map}"));
        let passes = |id: &&str| !served.hear(&[frame(&format!("{id}#"))]).is_empty();
        assert_eq!(passed.split(' ').chain(held.split(' ')).filter(passes).collect::<Vec<_>>().join(" "), passed);
        assert_command_survives(&format!("MAPPA29={map}"));
    }
}

#[test]
fn the_send_examples_go_both_ways() {
    for (digits, text) in [
        ("06040000040302010807060508", "181#0102030405060708"),
        ("00E80000483726150000000004", "03A#15263748"),
        ("38CAFE88040302010000060506", "18CAFE88#010203040506"),
        // The manual means 18CAFE88 here.
        ("38000088000000440000000001", "18000088#44"),
    ] {
        let command = format!("SEND_PACKET={digits}").into_bytes();
        assert_eq!(enabled("").take(&command), [frame(text)]);
        assert_eq!(sent_by(driver(URL).as_mut(), &[frame(text)]), command);
    }
    assert_eq!(enabled("").take(b"SEND_PACKET=38000088040302010000060516"), [frame("18000088#R6")]);
}

#[test]
fn the_receive_examples_go_both_ways() {
    let (long, short) = (frame("18FECA08#0102030405060708"), frame("181#111213141516"));
    for (mode, example, frame, time) in [
        ("", b"PR=38FECA08 0403020108070605 08 00000005\r\n".to_vec(), long, 5),
        ("", b"PR=06040000 1413121100001615 06 0000000A\r\n".to_vec(), short, 10),
        ("ENABLE BIN MODE", bytes("01 48 18FECA08 0807060504030201 00000005 025A"), long, 5),
        ("ENABLE BIN MODE", bytes("01 06 0181 161514131211 0000000A 0108"), short, 10),
    ] {
        let mut served = enabled(mode);
        served.wait(Duration::from_micros(100) * time);
        assert_eq!(served.hear(&[frame]), example);
        assert_eq!(Reply::scan(&example, false), Scan::Message(Reply::Frame(frame, time), example.len()));
        assert_eq!(served.take(&example), if mode.is_empty() { vec![] } else { vec![frame] });
    }
    let info = bytes("01 20 00000000 00000000 00000000 00000000 00 0021");
    assert_eq!(Reply::scan(&info, false), Scan::Message(Reply::Info(Info::default()), 21));
    assert_reply_survives(&info);
}

#[test]
fn a_passive_or_disabled_client_sends_nothing() {
    for mut served in [Served::new(URL), enabled("ENABLE PASSIVE MODE")] {
        assert_eq!(served.take(b"SEND_PACKET=06040000040302010807060508"), []);
        assert_eq!(served.lost(Loss::FramesRefused), 1);
    }
    assert_eq!(Served::new(URL).hear(&[frame("181#")]), b"");
}

#[test]
fn info_frames_tell_counts_state_and_load_twice_a_second() {
    let mut served = enabled("MAPPA11=02ENABLE INFO MESSAGE");
    // Each takes 53 bits, so these fill half of 500 ms at 500 kbit/s.
    served.hear(&[Frame::with_dlc(Id::default(), Kind::Classic, 0, &[]); 2359]);
    let mut status = BusStatus { state: BusState::Passive, ..BusStatus::default() };
    status.errors.add(BusError::Acknowledgement);
    served.status(&status);
    assert_eq!(served.wait(ms(499)), b"");
    let info = served.wait(ms(1));
    assert_eq!(info, b"PI=00000937 00000937 00000001 00000406 00000064\r\n");
    assert_eq!(served.wait(ms(500)), b"PI=00000937 00000937 00000001 00000006 00000000\r\n");
    served.ask(b"ENABLE MEDIA MODE");
    assert!(served.wait(ms(500)).ends_with(b" 00000021\r\n"));

    let stream = [&b"PI=0 0 0 1 0\r\n"[..], &info].concat();
    let expected =
        [News::State(BusState::Active), News::Error(BusError::Acknowledgement), News::State(BusState::Passive)];
    assert_eq!(heard_by(driver(URL).as_mut(), &stream), expected);
}

#[test]
fn a_map_ends_where_the_next_command_starts_however_the_stream_is_split() {
    let stream = b"MAPPA11=DEBAENABLE CAN RXTXMAPPA29=01000000DISABLE BIN MODEMAPPA11=FFBAUDRATE_CAN=00000001";
    let mut served = Served::new(URL);
    stream.iter().for_each(|&byte| assert_eq!(served.take_part(&[byte], false), []));
    let answers = String::from_utf8(served.written()).unwrap();
    assert_eq!((answers.lines().count(), served.lost(Loss::NoiseBytes)), (6, 0));
    assert_eq!(answers.as_bytes(), Served::new(URL).ask(stream));
}
