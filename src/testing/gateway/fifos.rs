//! The `rx-fifo-*` and `tx-fifo-*` modules.

use super::rig::{FD, NOTHING, SLOW, number_in, numbered, padded, rig, rig_with, structures};
use super::simulated_bus::Condition;
use crate::can::BusEvent;
use crate::device::Mode;
use crate::testing::plant::ms;

#[derive(Clone, Copy, Debug)]
pub(super) struct Size {
    /// What follows `rx-fifo-` or `tx-fifo-`.
    pub suffix: &'static str,
    pub frames: u32,
    pub structure: usize,
    capacity: u32,
}

pub(super) const SIZES: [Size; 9] = [
    Size { suffix: "1", frames: 1, structure: 14, capacity: 255 },
    Size { suffix: "5", frames: 5, structure: 14, capacity: 255 },
    Size { suffix: "10", frames: 10, structure: 14, capacity: 255 },
    Size { suffix: "50", frames: 50, structure: 14, capacity: 4096 },
    Size { suffix: "100", frames: 100, structure: 14, capacity: 4096 },
    Size { suffix: "fd-1", frames: 1, structure: 70, capacity: 255 },
    Size { suffix: "fd-5", frames: 5, structure: 70, capacity: 255 },
    Size { suffix: "fd-10", frames: 10, structure: 70, capacity: 255 },
    Size { suffix: "fd-20", frames: 20, structure: 70, capacity: 4096 },
];

pub(super) fn next_counter(counter: u8) -> u8 {
    if counter < 254 { counter + 1 } else { 0 }
}

#[test]
fn every_rx_fifo_holds_its_capacity_in_order_and_drops_the_newest() {
    for size in SIZES {
        let mut rig = rig_with(FD, &[(&format!("rx-fifo-{}", size.suffix), &[("all-11", 1)])]);
        for number in 0..size.capacity + 3 {
            rig.bus().report(BusEvent::Received(numbered(7, number)));
        }
        rig.settle();
        let mut counter = 0;
        for first in (0..size.capacity).step_by(size.frames as usize) {
            counter = next_counter(counter);
            rig.set_outputs(1, &[counter]);
            rig.run_until(|rig| rig.good_inputs(1)[0] == counter);
            let end = size.capacity.min(first + size.frames);
            let header = [counter, (end - first) as u8, (size.capacity - end).min(255) as u8, 3 * u8::from(first == 0)];
            let mut expected = [&header[..], &structures(7, first..end, size.structure)].concat();
            expected.resize(4 + size.frames as usize * size.structure, 0);
            assert_eq!(rig.good_inputs(1), expected, "{size:?}");
        }
        assert_eq!((rig.losses().fifo_missed, rig.standing_diagnoses()), (3, vec![]));
    }
}

#[test]
fn every_tx_fifo_withholds_its_counter_when_full_and_loses_nothing() {
    for size in SIZES {
        let mut rig = rig_with(FD, &[(&format!("tx-fifo-{}", size.suffix), &[("alarm", 1)])]);
        rig.set_condition(Condition::Cut);
        let (mut counter, mut offered) = (0, 0);
        while offered <= size.capacity {
            rig.run_until(|rig| rig.good_inputs(1) == [counter]);
            counter = next_counter(counter);
            let frames = structures(7, offered..offered + size.frames, size.structure);
            rig.set_outputs(1, &[vec![counter, size.frames as u8], frames].concat());
            offered += size.frames;
        }
        rig.settle();
        assert_ne!(rig.good_inputs(1), [counter], "{size:?}");
        assert_eq!(rig.standing_diagnoses(), [(1, 9)]);
        rig.set_condition(Condition::Sound);
        rig.run_until(|rig| rig.good_inputs(1) == [counter] && rig.device.application().is_drained());
        assert!(rig.sent_numbers().into_iter().eq(0..offered), "{size:?}");
        assert_eq!((rig.losses(), rig.standing_diagnoses()), (Default::default(), vec![]));
        assert_eq!(rig.bus().longest_queue, 4);
    }
}

#[test]
fn the_parameters_choose_the_identifiers() {
    let values = [
        ("enable-1", 1),
        ("can-id-1", 0x100),
        ("filter-mask-1", 0),
        ("can-id-2", 0x200),
        ("enable-3", 1),
        ("can-id-3", 0x2000_0300),
        ("enable-8", 1),
        ("can-id-8", 0x400),
        ("filter-8", 1),
        ("filter-mask-8", 0x7F0),
    ];
    let frames = ["100#", "101#", "00000100#", "200#", "300#", "00000300#", "40F#", "410#"];
    for (values, expected) in [
        (&values[..], vec![0x100, 0x2000_0300, 0x40F]),
        (&[("all-29", 1)], vec![0x2000_0100, 0x2000_0300]),
        (&[("all-11", 1)], vec![0x100, 0x101, 0x200, 0x300, 0x40F, 0x410]),
        (&[], vec![]),
    ] {
        let mut rig = rig(&[("rx-fifo-10", values)]);
        rig.hear(&frames);
        rig.put(1, "01");
        let inputs = rig.good_inputs(1);
        let ids: Vec<_> = inputs[4..].chunks(14).take(inputs[1].into()).map(number_in).collect();
        assert_eq!(ids, expected);
    }
}

#[test]
fn remote_frames_enter_both_kinds_and_fd_frames_only_an_fd_fifo() {
    let frames = ["001#R2", "002##1AA", "003##0BB"];
    let mut classic = rig_with(FD, &[("rx-fifo-5", &[("all-11", 1)])]);
    classic.hear(&frames);
    classic.put(1, "01");
    assert_eq!(classic.good_inputs(1), padded("01 01 00 00 00000001 12 00", 74));
    let mut fd = rig_with(FD, &[("rx-fifo-fd-5", &[("all-11", 1)])]);
    fd.hear(&frames);
    fd.put(1, "01");
    let expected =
        [padded("01 03 00 00 00000001 12 00", 74), padded("00000002 81 01 AA", 70), padded("00000003 91 01 BB", 210)];
    assert_eq!(fd.good_inputs(1), expected.concat());
}

#[test]
fn missed_stops_at_255_and_the_overflow_diagnosis_ends_with_a_clean_read() {
    let mut rig = rig(&[("rx-fifo-1", &[("all-11", 1), ("alarm", 1)])]);
    rig.hear_all((0..255).map(|number| numbered(7, number)));
    assert_eq!(rig.standing_diagnoses(), []);
    rig.hear_all((0..300).map(|number| numbered(7, number)));
    rig.put(1, "01");
    assert_eq!((&rig.good_inputs(1)[..4], rig.standing_diagnoses()), (&[1, 1, 254, 255][..], vec![(1, 9)]));
    rig.put(1, "02");
    assert_eq!((&rig.good_inputs(1)[..4], rig.standing_diagnoses()), (&[2, 1, 253, 0][..], vec![]));
    assert_eq!(rig.losses().fifo_missed, 300);
}

#[test]
fn counter_255_empties_an_rx_fifo_and_is_echoed() {
    let mut rig = rig(&[("rx-fifo-1", &[("all-11", 1)])]);
    rig.hear(&["001#", "002#"]);
    rig.put(1, "FF");
    assert_eq!((rig.good_inputs(1), rig.losses().fifo_cleared), (padded("FF", 18), 2));
    rig.hear(&["003#"]);
    rig.put(1, "00");
    assert_eq!(rig.good_inputs(1), padded("00 01 00 00 00000003", 18));
}

#[test]
fn an_rx_fifo_fills_in_stop_and_gives_nothing_away_without_valid_outputs() {
    let mut rig = rig(&[("rx-fifo-1", &[("all-11", 1)])]);
    rig.switch_to(Mode::Stop);
    rig.hear(&["001#"]);
    rig.set_iops(1, false);
    rig.put(1, "01");
    rig.switch_to(Mode::Run);
    assert_eq!(rig.good_inputs(1), [0; 18]);
    rig.set_iops(1, true);
    assert_eq!(rig.good_inputs(1), padded("01 01 00 00 00000001", 18));
}

#[test]
fn frames_that_wait_for_the_plc_are_counted_when_the_connection_ends() {
    let mut rig = rig(&[("rx-fifo-1", &[("all-11", 1)])]);
    rig.hear(&["001#", "002#", "003#", "004#"]);
    rig.put(1, "01");
    rig.put(1, "02");
    rig.plc.release(rig.now);
    rig.settle();
    assert_eq!(rig.losses().fifo_cleared, 3, "only the step to 2 has shown that an answer was read");
}

#[test]
fn counter_255_empties_a_tx_fifo_and_the_interface() {
    let mut rig = rig(&[("tx-fifo-10", &[])]);
    rig.set_condition(Condition::Cut);
    rig.offer_job(1, 1, 0..10);
    rig.offer_job(1, 255, 10..20);
    assert_eq!(rig.good_inputs(1), [255]);
    rig.offer_job(1, 0, 20..22);
    rig.run(ms(60));
    rig.set_condition(Condition::Sound);
    assert_eq!((rig.sent_numbers(), rig.losses().withdrawn), (vec![20, 21], 10));
}

#[test]
fn the_dlc_decides_the_length_and_invalid_frames_are_counted() {
    let mut rig = rig_with(FD, &[("tx-fifo-5", &[])]);
    let frames = ["00000001 02 08 AABBCC", "00000800 00 00", "00000003 81 01", "20000004 13 00", "00000005 00 00"];
    rig.set_outputs(1, &[vec![1, 6], frames.map(|frame| padded(frame, 14)).concat()].concat());
    rig.settle();
    assert_eq!(rig.sent(), ["001#AABB", "00000004#R3", "005#"]);
    assert_eq!((rig.good_inputs(1), rig.losses().invalid), (vec![1], 3));
    rig.put(1, "02 00");
    assert_eq!((rig.sent(), rig.good_inputs(1)), (vec![], vec![2]));
}

#[test]
fn an_fd_fifo_sends_every_kind_of_frame() {
    let mut rig = rig_with(FD, &[("tx-fifo-fd-5", &[])]);
    let frames = ["00000001 89 00 AA", "00000002 91 00 BB", "00000003 01 00 CC"];
    rig.set_outputs(1, &[vec![1, 3], frames.map(|frame| padded(frame, 70)).concat()].concat());
    rig.settle();
    assert_eq!(rig.sent(), ["001##1AA0000000000000000000000", "002##0BB", "003#CC"]);
}

#[test]
fn a_bad_iops_drops_what_a_tx_fifo_has_queued() {
    let mut rig = rig(&[("tx-fifo-10", &[])]);
    rig.set_condition(Condition::Cut);
    rig.offer_job(1, 1, 0..10);
    rig.set_iops(1, false);
    rig.run(ms(60));
    rig.set_condition(Condition::Sound);
    rig.set_iops(1, true);
    assert_eq!(rig.sent(), NOTHING);
    assert_eq!(rig.losses().withdrawn, 10);
}

#[test]
fn a_full_tx_fifo_delays_no_output() {
    let mut rig = rig_with(SLOW, &[("tx-fifo-50", &[]), ("out-11-1", &[])]);
    rig.offer_job(1, 1, 0..50);
    rig.put(2, "01");
    rig.run(ms(100));
    assert_eq!(rig.sent().iter().position(|frame| frame == "000#01"), Some(4));
}
