use super::*;
use crate::can::BusError;
use crate::converters::mach::Report;
use crate::converters::scanner::Scan;

const URL: &str = "mach+tcp://a";
const CLASSIC: &str = "1FF#05045006060814";
const FD: &str = "1FF##105045006060814";

#[test]
fn the_transmit_examples_are_read_as_printed_and_written_by_the_structure() {
    let printed = bytes("20 00 00 FF01 07 05045006060814 FE  21 00 14 FF01 07 05045006060814 12");
    let mut served = Served::new(URL);
    assert_eq!((served.take(&printed), served.lost(Loss::NoiseBytes)), (frames(&[CLASSIC, FD]), 0));
    assert_eq!(
        sent_by(driver(URL).as_mut(), &frames(&[CLASSIC, FD])),
        bytes("20 00 00 FF01 07 05045006060814  21 00 04 FF01 07 05045006060814")
    );
}

#[test]
fn any_last_byte_is_tolerated() {
    for last in 0..=255 {
        let message = [bytes("20 00 00 FF01 07 05045006060814"), vec![last]].concat();
        assert_eq!(Served::new(URL).take_part(&message.repeat(2), false), frames(&[CLASSIC; 2]));
    }
}

#[test]
fn the_receive_example_goes_both_ways() {
    let (example, mut served) = (bytes("20 00 00 09BB750500000000 FF01 07 05045006060814"), Served::new(URL));
    // The manual's words give another time than its bytes.
    served.wait(Duration::from_micros(91_601_673));
    assert_eq!(served.hear(&[frame(CLASSIC)]), example);
    assert_eq!(Report::scan(&example, false), Scan::Message((Report::Frame(frame(CLASSIC)), 91_601_673), 21));
}

#[test]
fn the_error_example_goes_both_ways() {
    let (example, mut served, mut status) =
        (bytes("30 00 00 F78EDF2600000000"), Served::new(URL), BusStatus::default());
    served.wait(Duration::from_micros(652_185_335));
    status.errors.add(BusError::Stuff);
    assert_eq!((served.status(&status), served.status(&status)), (example.clone(), vec![]));
    let stream = [example, bytes("30 00 02 0000000000000000 30 00 05 0000000000000000")].concat();
    let expected = [News::Error(BusError::Stuff), News::Error(BusError::Acknowledgement), News::Refused];
    assert_eq!(heard_by(driver(URL).as_mut(), &stream), expected);
}

#[test]
fn the_filter_holds_back_other_nodes_frames_but_no_echo() {
    let mut served = Served::new("mach+udp://a?filter=181,00000182");
    let lengths = ["181#", "182#", "00000181#", "00000182#"].map(|text| served.hear(&[frame(text)]).len());
    assert_eq!(lengths, [14, 0, 0, 16]);
    served.session.handle_sent(served.now, &frame("183#R2"), &mut served.effects);
    assert_eq!(served.written(), bytes("20 00 02 0000000000000000 8301 02"));
}

#[test]
fn the_data_of_a_bad_message_is_no_frame() {
    for header in ["20 01 00 2301 08", "20 00 00 0008 08", "20 00 00 2301 0A 0000"] {
        let (bad, mut served) = (bytes(&format!("{header} 20 00 00 0102 02 AABB")), Served::new(URL));
        let stream = [bad.repeat(2), bytes("20 00 00 FF01 07 05045006060814")].concat();
        assert_eq!(served.take_part(&stream, false), [frame(CLASSIC)]);
        assert_eq!(served.lost(Loss::NoiseBytes), 2 * bad.len() as u64);
    }
}

#[test]
fn a_bad_header_swallows_no_later_message() {
    let mut served = Served::new(URL);
    served.take_part(&bytes("21 01 00 2301 40"), false);
    assert_eq!(served.take_part(&bytes("20 00 00 FF01 07 05045006060814"), false), [frame(CLASSIC)]);
}
