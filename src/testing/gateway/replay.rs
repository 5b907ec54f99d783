//! Real traffic, played at its own pace into one input module per identifier.

use std::collections::BTreeMap;

use super::rig::{project_with, unconnected};
use crate::can::candump::Log;
use crate::controller::Project;
use crate::testing::field_data;
use crate::testing::plant::{Plug, ms};
use crate::wire::codec::hex;

/// As many `in-29-8-counter` modules as fit into a cyclic frame.
const MODULES_PER_PASS: usize = 128;

/// Count and last data by identifier, read from the text without the project's parser.
fn tally(text: &str) -> BTreeMap<u64, (u16, [u8; 8])> {
    let mut tally = BTreeMap::<_, (u16, [u8; 8])>::new();
    for line in text.lines().filter(|line| line.contains(") ") && !line.starts_with('#')) {
        let (id, data) = line.split_whitespace().nth(2).unwrap().split_once('#').unwrap();
        assert_eq!(id.len(), 8, "both logs have 29-bit identifiers only");
        let (count, last) = tally.entry(u64::from_str_radix(id, 16).unwrap()).or_default();
        *count += 1;
        last[..data.len() / 2].copy_from_slice(&hex(data));
    }
    tally
}

#[test]
#[ignore = "needs PNCAN_FIELD_DATA"]
fn each_identifier_ends_with_its_last_value_and_its_count() {
    for name in ["j1939-truck-engine-on.log", "nmea2000-raymarine.log"] {
        let text = std::fs::read_to_string(field_data("can-logs").join(name)).unwrap();
        let (log, tally) = (text.parse::<Log>().unwrap(), Vec::from_iter(tally(&text)));
        assert!(log.frames.len() > 2000 && tally.len() > 10);
        for expected in tally.chunks(MODULES_PER_PASS) {
            let values: Vec<_> = expected.iter().map(|&(id, _)| [("can-id", id)]).collect();
            let mut modules: Vec<Plug> = vec![("rx-counter", &[])];
            modules.extend(values.iter().map(|values| ("in-29-8-counter", &values[..])));
            let mut rig =
                unconnected(Project { reduction_ratio: 16, ..project_with(&[("bitrate", 250_000)], &modules) });
            rig.connect();
            let start = rig.now;
            for &(offset, frame) in &log.frames {
                rig.run(start + offset - rig.now);
                rig.bus().send(frame);
            }
            rig.run_until(|rig| rig.bus().are_nodes_done());
            rig.run(ms(50));
            assert_eq!(rig.good_inputs(1), (log.frames.len() as u32).to_be_bytes());
            for (slot, (id, (count, last))) in (2..).zip(expected) {
                assert_eq!(rig.good_inputs(slot), [&count.to_be_bytes()[..], last].concat(), "{name}: {id:08X}");
            }
            assert_eq!(rig.losses(), Default::default());
        }
    }
}
