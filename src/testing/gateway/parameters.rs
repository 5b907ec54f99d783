//! Parameters that the program rewrites during data exchange.

use super::CATALOGUE;
use super::records::refused_write;
use super::rig::{NOTHING, Rig, Values, rig};
use crate::can::{BitRates, BusEvent, BusState, Request};
use crate::device::{Mode, RecordError};
use crate::testing::plant::ms;
use crate::wire::ethernet::FrameId;
use crate::wire::status::Status;

fn rewrite(rig: &mut Rig, slot: u16, id: &str, values: Values) -> Result<(), Status> {
    let record = CATALOGUE
        .by_id(id)
        .unwrap()
        .encode_record(|parameter| values.iter().find(|(name, _)| parameter.id == *name).map(|&(_, value)| value));
    let outcome = rig.write(slot, 1, &record);
    rig.settle();
    outcome
}

#[test]
fn an_input_follows_its_new_identifier_and_keeps_its_counter() {
    let mut rig = rig(&[("in-11-2-counter", &[])]);
    rig.hear(&["000#0102"]);
    rewrite(&mut rig, 1, "in-11-2-counter", &[("can-id", 5), ("format", 0x80)]).unwrap();
    rig.hear(&["005#0304", "000#0506"]);
    assert_eq!(rig.good_inputs(1), [0, 2, 4, 3]);
}

#[test]
fn an_input_that_has_timed_out_stays_bad_unless_its_timeout_is_turned_off() {
    let mut rig = rig(&[("in-11-1", &[("timeout", 10)])]);
    rig.run(ms(20));
    rewrite(&mut rig, 1, "in-11-1", &[("timeout", 1000)]).unwrap();
    assert_eq!(rig.inputs(1), None);
    rewrite(&mut rig, 1, "in-11-1", &[]).unwrap();
    assert_eq!((rig.inputs(1), rig.standing_diagnoses()), (Some(vec![0]), vec![]));
}

#[test]
fn a_rewrite_sends_nothing_by_itself() {
    let mut rig = rig(&[("out-11-1", &[]), ("out-11-1-controlled", &[]), ("static-11", &[])]);
    rig.put(1, "01");
    rig.put(2, "01 02");
    rig.sent();
    rewrite(&mut rig, 1, "out-11-1", &[("can-id", 1)]).unwrap();
    rewrite(&mut rig, 2, "out-11-1-controlled", &[("can-id", 2)]).unwrap();
    rewrite(&mut rig, 3, "static-11", &[("can-id", 3), ("on-run", 1), ("on-stop", 1)]).unwrap();
    assert_eq!((rig.sent(), rig.good_inputs(2)), (vec![], vec![1]));
    rig.put(1, "03");
    rig.put(2, "02 04");
    rig.switch_to(Mode::Stop);
    assert_eq!(rig.sent(), ["001#03", "002#04", "003#"]);
}

#[test]
fn a_new_cycle_starts_in_run_only() {
    let modules = [("out-11-1", "cycle"), ("static-11", "cycle"), ("in-11-1", "rtr-cycle")];
    for (id, parameter) in modules {
        let mut rig = rig(&[(id, &[])]);
        rewrite(&mut rig, 1, id, &[(parameter, 10)]).unwrap();
        rig.run(ms(30));
        rig.switch_to(Mode::Stop);
        assert_eq!(rig.sent().len(), 3, "{id}");
        rewrite(&mut rig, 1, id, &[(parameter, 1)]).unwrap();
        assert_eq!(rig.sent(), NOTHING);
    }
}

#[test]
fn slot_0_takes_a_new_bit_rate_and_alarm_level_and_bus_load_a_new_interval() {
    let mut rig = rig(&[("bus-load", &[]), ("static-11", &[("cycle", 1)])]);
    rig.bus().report(BusEvent::State(BusState::Warning));
    rewrite(&mut rig, 0, "gateway", &[("alarm-level", 0x40)]).unwrap();
    assert_eq!(rig.standing_diagnoses(), [(0, 6)]);
    rewrite(&mut rig, 0, "gateway", &[("bitrate", 125_000)]).unwrap();
    let rates = Some(BitRates { nominal: 125_000, data: None });
    assert_eq!(rig.bus().requests.last().unwrap().1, Request::Configure { rates, fd: false });
    rewrite(&mut rig, 1, "bus-load", &[("interval", 10)]).unwrap();
    rig.run(ms(20));
    assert_eq!(rig.good_inputs(1), [42]);
}

#[test]
fn what_cannot_change_is_refused_and_the_old_parameters_stay() {
    let mut rig = rig(&[("out-11-1", &[]), ("rx-fifo-1", &[]), ("tx-fifo-1", &[])]);
    let cases: [(_, _, Values, _); 5] = [
        (0, "gateway", &[("fd", 1)], RecordError::StateConflict),
        (1, "out-11-1", &[("can-id", 1), ("fd", 1)], RecordError::InvalidParameter),
        (1, "out-11-1", &[("can-id", 0x800)], RecordError::InvalidParameter),
        (2, "rx-fifo-1", &[("all-11", 1)], RecordError::StateConflict),
        (3, "tx-fifo-1", &[("alarm", 1)], RecordError::StateConflict),
    ];
    for (slot, id, values, error) in cases {
        let before = rig.read(slot, 1, 200);
        assert_eq!(rewrite(&mut rig, slot, id, values), refused_write(error), "{id}");
        assert_eq!(rig.read(slot, 1, 200), before);
    }
    rig.put(1, "01");
    assert_eq!(rig.sent(), ["000#01"]);
}

#[test]
fn an_interface_that_stalls_over_a_new_bit_rate_costs_no_cyclic_frame() {
    let mut rig = rig(&[]);
    rig.bus().ignores_requests = true;
    rewrite(&mut rig, 0, "gateway", &[("bitrate", 125_000)]).unwrap();
    let before = rig.payloads_from_device(FrameId::FIRST_CLASS_2).count();
    rig.run(ms(1000));
    assert_eq!(rig.payloads_from_device(FrameId::FIRST_CLASS_2).count() - before, 1000);
}
