//! Any frames survive each codec, however the stream is split, and noise costs only itself.

use proptest::prelude::*;

use super::ut2505::port;
use super::*;
use crate::can::{Id, Kind};
use crate::converters::socketcand::{Command, Splitter, write_frame};
use crate::converters::ut2505::modbus::sealed;

/// Each with what a client says first, and whether it carries FD.
const PROTOCOLS: [(&str, &str, bool); 5] = [
    ("hd67644+tcp://a", "", false),
    ("hd67644+tcp://a?multi-frame", "", false),
    ("hd67390+udp://a:1", "ENABLE CAN RXTX", false),
    ("hd67390+udp://a:1", "ENABLE CAN RXTXENABLE BIN MODE", false),
    ("mach+tcp://a", "", true),
];

fn any_frames() -> impl Strategy<Value = Vec<Frame>> {
    let fd = |bit_rate_switch| Just(Kind::Fd { bit_rate_switch });
    let kind = prop_oneof![4 => Just(Kind::Classic), 1 => Just(Kind::Remote), 1 => fd(false), 1 => fd(true)];
    let data = prop::collection::vec(prop_oneof![any::<u8>(), Just(0), Just(1), Just(0x20)], 64);
    let frame = (any::<u32>(), any::<bool>(), kind, 0..16_u8, data).prop_map(|(id, is_extended, kind, dlc, data)| {
        let dlc = if matches!(kind, Kind::Fd { .. }) { dlc } else { dlc % 9 };
        Frame::with_dlc(Id::truncated(id, is_extended), kind, dlc, &data)
    });
    prop::collection::vec(frame, 1..30)
}

fn opened(url: &str, greeting: &str) -> Served {
    let mut served = Served::new(url);
    served.ask(greeting.as_bytes());
    served
}

proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn frames_survive_both_directions_and_any_split(all in any_frames(), size in 1..40_usize, noise in 0..20_usize) {
        for (url, greeting, has_fd) in PROTOCOLS {
            let frames: Vec<_> = all.iter().copied().filter(|frame| has_fd || !frame.is_fd()).collect();
            let (mut served, mut driver) = (opened(url, greeting), driver(url));
            let stream = [vec![0xFF; noise], sent_by(driver.as_mut(), &frames)].concat();
            let sent: Vec<_> = stream.chunks(size).flat_map(|part| served.take_part(part, false)).collect();
            prop_assert_eq!(&sent, &frames, "{}", url);

            let stream = [vec![0xFF; noise], served.hear(&frames), served.wait(ms(5))].concat();
            let mut news: Vec<_> = stream.chunks(size).flat_map(|part| heard_by(driver.as_mut(), part)).collect();
            news.retain(|news| noise == 0 || *news != News::Noise);
            prop_assert_eq!(news, news_of(&frames), "{}", url);
        }
    }

    #[test]
    fn after_any_noise_and_a_pause_frames_get_through(noise in prop::collection::vec(any::<u8>(), 0..60), cut in 0..40_usize) {
        let frames = frames(&["18FECA01#0102030405060708", "123#11"]);
        for (url, greeting, _) in PROTOCOLS {
            let (mut served, stream) = (opened(url, greeting), sent_by(driver(url).as_mut(), &frames));
            served.take_part(&[&noise, &stream[..cut % stream.len()]].concat(), false);
            served.wait(ms(300));
            prop_assert_eq!(&served.take_part(&stream, false), &frames, "{}", url);
        }
    }

    #[test]
    fn server_mode_writes_survive_any_split(mut frames in any_frames(), size in 1..40_usize) {
        frames.retain(|frame| frame.kind() == Kind::Classic && frame.dlc() > 0);
        let (mut served, mut stream) = (Served::new("hd67644-server+tcp://a"), Vec::new());
        for frames in frames.chunks(19) {
            stream.extend([2, frames.len() as u8]);
            for mut record in frames.iter().map(|&frame| sent_by(driver("hd67644+tcp://a").as_mut(), &[frame])) {
                record[4..].rotate_right(1);
                stream.extend(record);
            }
        }
        let sent: Vec<_> = stream.chunks(size).flat_map(|part| served.take_part(part, false)).collect();
        prop_assert_eq!((served.written(), sent), (vec![0; frames.len().div_ceil(19)], frames));
    }

    #[test]
    fn socketcand_frames_survive_both_directions_and_any_split(mut frames in any_frames(), size in 1..40_usize) {
        frames.retain(|frame| !frame.is_remote());
        let (mut driver, mut splitter, mut stream) = (driver("socketcand://a?fd"), Splitter::default(), String::new());
        prop_assert_eq!(heard_by(driver.as_mut(), b"< hi >< ok >< ok >"), [News::Ready]);
        let messages = sent_by(driver.as_mut(), &frames).into_iter().filter_map(|byte| splitter.push(byte));
        let commands: Vec<_> = messages.map(|message| Command::parse(&message.unwrap()).unwrap()).collect();
        prop_assert_eq!(commands, frames.iter().copied().map(Command::Send).chain([Command::Echo]).collect::<Vec<_>>());
        frames.iter().for_each(|frame| write_frame(&mut stream, ms(1), frame, true));
        let news: Vec<_> = stream.as_bytes().chunks(size).flat_map(|part| heard_by(driver.as_mut(), part)).collect();
        prop_assert_eq!(news, news_of(&frames));
    }

    #[test]
    fn serial_messages_cross_two_ut2505(data in prop::collection::vec(any::<u8>(), 2..255), size in 1..40_usize) {
        let with_identifier = [&[7], &data[..data.len().min(9)]].concat();
        let modes = [("", data.clone()), ("mode=modbus", sealed(&data)), ("mode=identifier&id-length=2", with_identifier)];
        for (query, message) in modes {
            let mut near = port(query);
            let mut frames: Vec<_> = message.chunks(size).flat_map(|part| near.take_part(part, false)).collect();
            frames.extend(near.take(&[]));
            let mut far = port(query);
 prop_assert_eq!([far.hear(&frames), far.drain()].concat(), message, "{}", query);
        }
    }
}
