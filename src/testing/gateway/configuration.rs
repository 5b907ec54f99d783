//! Mistakes in the PLC's project, each of which faults one slot alone.

use super::CATALOGUE;
use super::rig::{FD, Rig, Values, project_with, rig_with, unconnected};
use crate::can::{BitRates, Request};
use crate::controller::Event;
use crate::device::Slot;
use crate::testing::plant::Plug;

const WITNESSES: [Plug; 2] = [("in-11-1", &[("can-id", 0x7F0)]), ("out-11-1", &[("can-id", 0x7F1)])];

/// The witnesses in slots 1 and 2 work, nothing else is sent, and the PLC was told of this slot alone.
#[track_caller]
fn assert_only_slot_is_faulted(rig: &mut Rig, slot: u16) {
    rig.hear(&["7F0#01"]);
    rig.put(2, "02");
    assert_eq!((rig.good_inputs(1), rig.sent()), (vec![1], vec!["7F1#02".into()]));
    let Some(Event::Connected(differences)) = rig.plc_events.first() else { panic!("{:?}", rig.plc_events) };
    assert_eq!(differences.iter().map(|module| module.slot.0).collect::<Vec<_>>(), [slot]);
    assert_eq!(rig.inputs(slot), None);
}

#[track_caller]
fn assert_last_is_faulted(access_point: Values, modules: &[Plug], error: u16) {
    let mut rig = rig_with(access_point, &[&WITNESSES, modules].concat());
    let slot = 2 + modules.len() as u16;
    rig.plc.image().outputs(Slot(slot)).fill(1);
    assert_only_slot_is_faulted(&mut rig, slot);
    assert_eq!(rig.standing_diagnoses(), [(slot, error)], "{modules:?}");
}

#[test]
fn a_second_unique_module() {
    for id in ["bus-status", "bus-load", "rx-counter", "tx-counter"] {
        assert_last_is_faulted(&[], &[(id, &[]), (id, &[])], 0x100);
    }
    assert_last_is_faulted(FD, &[("rx-fifo-1", &[]), ("rx-fifo-fd-5", &[])], 0x100);
    assert_last_is_faulted(FD, &[("tx-fifo-fd-1", &[]), ("tx-fifo-5", &[])], 0x100);
    for id in ["window-in", "window-out"] {
        assert_last_is_faulted(&[], &[("window-in", &[]), ("window-out", &[]), (id, &[])], 0x100);
    }
}

#[test]
fn half_a_window() {
    for id in ["window-in", "window-out"] {
        assert_last_is_faulted(&[], &[(id, &[])], 0x101);
    }
}

#[test]
fn an_fd_module_with_fd_off() {
    let modules: [Plug; 8] = [
        ("in-11-12", &[]),
        ("in-11-1", &[("fd", 1)]),
        ("out-29-64", &[]),
        ("out-11-1-controlled", &[("fd", 1)]),
        ("static-11-fd", &[("on-run", 1)]),
        ("static-11", &[("on-run", 1), ("dlc-flags", 0x80)]),
        ("rx-fifo-fd-1", &[]),
        ("tx-fifo-fd-1", &[]),
    ];
    for module in modules {
        assert_last_is_faulted(&[], &[module], 0x102);
    }
}

#[test]
fn a_frame_that_cannot_be() {
    assert_last_is_faulted(FD, &[("static-11", &[("on-run", 1), ("dlc-flags", 0x89)])], 0x104);
    assert_last_is_faulted(FD, &[("rx-fifo-1", &[("enable-1", 1), ("can-id-1", 0x800)])], 0x104);
}

#[test]
fn a_data_rate_below_the_nominal_rate() {
    let mut rig = rig_with(&[("fd", 1), ("data-bitrate", 250_000)], &WITNESSES);
    assert_only_slot_is_faulted(&mut rig, 0);
    assert_eq!(rig.standing_diagnoses(), [(0, 0x103)]);
}

#[test]
fn an_unknown_module_and_refused_parameters() {
    let modules = [&WITNESSES[..], &[("in-11-1", &[("rtr-at-start", 1)])]].concat();
    let (mut unknown, mut refused) = (project_with(&[], &modules), project_with(&[], &modules));
    unknown.modules[3].ident = 0x00FF_0000;
    refused.records[3].data[0] = 0x08;
    for (project, diagnoses) in [(unknown, vec![]), (refused, vec![(3, 0x10)])] {
        let mut rig = unconnected(project);
        rig.connect();
        assert_only_slot_is_faulted(&mut rig, 3);
        assert_eq!(rig.standing_diagnoses(), diagnoses);
    }
}

#[test]
fn nothing_is_sent_at_a_bit_rate_that_nobody_has_chosen() {
    let modules = [WITNESSES[1], ("static-11", &[("on-run", 1), ("cycle", 1)])];
    let (mut unknown, mut refused) = (project_with(&[], &modules), project_with(&[], &modules));
    unknown.modules[0].ident = 0x00FF_0000;
    refused.records[0].data[0] = 0xFF;
    for project in [unknown, refused] {
        let mut rig = unconnected(project);
        rig.connect();
        rig.put(1, "01");
        assert_eq!(rig.write(1, 0x101, &[0; 14]).unwrap_err().to_string(), "DF 80 B5 00");
        assert!(rig.standing_diagnoses().ends_with(&[(1, 0x105), (2, 0x105)]));
        assert_eq!(rig.bus().accepted, []);
    }
}

#[test]
fn the_interface_is_asked_for_the_rates_of_slot_0() {
    let rates = |nominal, data| Some(BitRates { nominal, data });
    let cases: [(Values, _, _); 5] = [
        (&[], rates(500_000, None), false),
        (&[("bitrate", 83_333), ("data-bitrate", 2_000_000)], rates(83_333, None), false),
        (&[("fd", 1)], rates(500_000, Some(500_000)), true),
        (FD, rates(500_000, Some(2_000_000)), true),
        (&[("bitrate", 0), ("fd", 1)], None, true),
    ];
    for (values, rates, fd) in cases {
        let mut rig = rig_with(values, &[]);
        let requests: Vec<_> = rig.bus().requests.iter().map(|&(_, request)| request).collect();
        assert_eq!((requests, rig.standing_diagnoses()), (vec![Request::Configure { rates, fd }], vec![]));
    }
}

#[test]
fn the_last_slot_works() {
    let mut project = project_with(&[], &[]);
    project.plug(&CATALOGUE, Slot(512), "out-11-1-controlled", &[("cycle", 1000)]).unwrap();
    let mut rig = unconnected(project);
    rig.connect();
    rig.put(512, "01 02");
    assert_eq!((rig.sent(), rig.good_inputs(512)), (vec!["000#02".into()], vec![1]));
}
