//! Bus load, counters and the statistic record.

use super::rig::{FD, padded, rig, rig_with};
use super::simulated_bus::Condition;
use crate::can::{BusError, BusEvent};
use crate::device::Mode;
use crate::testing::plant::ms;
use crate::wire::codec::hex;

#[test]
fn the_statistic_and_the_counters_count_each_kind_and_are_reset_together() {
    for reset_by_reading in [true, false] {
        let mut rig = rig_with(FD, &[("rx-counter", &[]), ("tx-counter", &[])]);
        rig.hear(&["001#", "001#R", "001#R", "001##1", "001##0", "001##1"]);
        for flags in ["00", "00", "10", "80"] {
            rig.write(0, 0x103, &padded(&format!("00000002 {flags}"), 70)).unwrap();
        }
        for event in
            [BusEvent::ControllerOverrun, BusEvent::ErrorFrame(BusError::Crc), BusEvent::ErrorFrame(BusError::Other)]
        {
            rig.bus().report(event);
        }
        rig.settle();
        let expected = Ok(hex("00000006 00000002 00000003 00000004 00000001 00000001 00000001 00000002"));
        assert_eq!(rig.read(0, 0x30, 32), expected);
        assert_eq!([1, 2].map(|slot| rig.good_inputs(slot)), [[0, 0, 0, 6], [0, 0, 0, 4]]);
        if reset_by_reading {
            assert_eq!(rig.read(0, 0x31, 32), expected);
        } else {
            rig.write(0, 0x10, &[0]).unwrap();
        }
        rig.settle();
        assert_eq!(rig.read(0, 0x30, 32), Ok(vec![0; 32]));
        assert_eq!([1, 2].map(|slot| rig.good_inputs(slot)), [[0; 4]; 2]);
        assert_eq!(rig.read(0, 0x380, 40), Ok(padded("00000001", 40)));
    }
}

#[test]
fn only_confirmed_frames_count_as_sent() {
    let mut rig = rig(&[("tx-counter", &[]), ("out-11-1", &[])]);
    rig.set_condition(Condition::Cut);
    rig.put(2, "01");
    assert_eq!(rig.good_inputs(1), [0; 4]);
    rig.set_condition(Condition::Sound);
    assert_eq!(rig.good_inputs(1), [0, 0, 0, 1]);
}

#[test]
fn the_load_is_the_share_of_bits_of_both_directions_and_has_a_diagnosis() {
    // "000#" has 53 bits, so one in each millisecond takes 21.2 % of 250 kbit/s.
    let mut rig = rig_with(
        &[("bitrate", 250_000)],
        &[("bus-load", &[("interval", 50), ("threshold", 21)]), ("static-11", &[("cycle", 1)])],
    );
    rig.run(ms(100));
    assert_eq!((rig.good_inputs(1), rig.standing_diagnoses()), (vec![21], vec![]));
    for _ in 0..110 {
        rig.bus().send("000#".parse().unwrap());
        rig.run(ms(1));
    }
    assert_eq!((rig.good_inputs(1), rig.standing_diagnoses()), (vec![42], vec![(1, 9)]));
    rig.run(ms(110));
    assert_eq!((rig.good_inputs(1), rig.standing_diagnoses()), (vec![21], vec![(1, 9)]));
    rig.switch_to(Mode::Stop);
    rig.run(ms(110));
    assert_eq!((rig.good_inputs(1), rig.standing_diagnoses()), (vec![0], vec![]));
}

#[test]
fn the_data_phase_counts_at_its_own_rate_and_threshold_0_is_off() {
    // 30 bits at 500 kbit/s and 549 at 2 Mbit/s, or all 579 at 500 kbit/s, every 2 ms.
    for (flag, percent) in [(1, 17), (0, 58)] {
        let mut rig = rig_with(FD, &[("bus-load", &[("interval", 20)])]);
        for _ in 0..30 {
            rig.bus().send(format!("555##{flag}{}", "55".repeat(64)).parse().unwrap());
            rig.run(ms(2));
        }
        assert_eq!((rig.good_inputs(1), rig.standing_diagnoses()), (vec![percent], vec![]));
    }
}
