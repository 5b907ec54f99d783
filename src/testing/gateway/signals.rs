//! The modules of a DBC file.

use std::sync::Arc;

use super::rig::{FD, NOTHING, Rig, Values};
use super::simulated_bus::SimulatedBus;
use crate::device::{Catalogue, Mode};
use crate::gateway::{Gateway, Vendor, catalogue_with};
use crate::signals::{EXAMPLE, read};
use crate::testing::plant::{Plant, Plug, commissioned, config, ms, project};
use crate::time::Instant;
use crate::wire::codec::hex;

fn catalogue_of(text: &str) -> Arc<Catalogue> {
    catalogue_with(&Vendor::default(), &read("a.dbc", text).unwrap().0).into()
}

/// The PLC's project is made from one text, and the gateway runs with another.
fn rig_between([built, served]: [&str; 2], access_point: Values, modules: &[Plug]) -> Rig {
    let project = project(&catalogue_of(built), &[&[("gateway", access_point)], modules].concat());
    let gateway = Gateway::new(Instant::default()).with_messages(&read("a.dbc", served).unwrap().0);
    let mut rig = Plant::new(config(catalogue_of(served)), commissioned(), gateway, SimulatedBus::default(), project);
    rig.connect();
    rig
}

fn rig(modules: &[Plug]) -> Rig {
    rig_between([EXAMPLE; 2], &[], modules)
}

fn data(reals: &[f32], rest: &str) -> Vec<u8> {
    reals.iter().flat_map(|real| real.to_be_bytes()).chain(hex(rest)).collect()
}

fn put(rig: &mut Rig, reals: &[f32], rest: &str) -> Vec<String> {
    rig.set_outputs(1, &data(reals, rest));
    rig.settle();
    rig.sent()
}

#[test]
fn an_input_keeps_what_a_frame_does_not_carry() {
    let mut rig = rig(&[("dbc-in-Readings", &[])]);
    for (frame, reals, page_and_bits) in [
        ("190#80A00F00", [400.0, 0.0], "0001"),
        ("190#01640000", [400.0, 60.0], "0100"),
        ("190#80FF", [400.0, 60.0], "0001"),
        ("190#07FFFFFF", [400.0, 60.0], "0700"),
        ("190#", [400.0, 60.0], "0700"),
        ("190#R4", [400.0, 60.0], "0700"),
        ("00000190#00000000", [400.0, 60.0], "0700"),
    ] {
        rig.hear(&[frame]);
        assert_eq!(rig.good_inputs(1), data(&reals, page_and_bits), "{frame}");
    }
}

#[test]
fn an_output_sends_its_selectors_page_once_per_change() {
    let mut rig = rig(&[("dbc-out-Readings", &[])]);
    assert_eq!(put(&mut rig, &[400.0, 60.0], "0000"), ["190#00A00F00"]);
    assert_eq!(put(&mut rig, &[400.01, 61.0], "0000"), NOTHING);
    assert_eq!(put(&mut rig, &[400.0, 60.0], "0101"), ["190#81640000"]);
}

#[test]
fn the_plcs_first_zeros_are_no_news_even_with_an_offset() {
    let mut rig = rig(&[("dbc-out-EEC1", &[("cycle", 0), ("source-address", 3), ("fill-ones", 1)])]);
    assert_eq!(put(&mut rig, &[0.0, 0.0], ""), NOTHING);
    assert_eq!(put(&mut rig, &[-125.0, 0.0], ""), ["0CF00403#FFFF000000FFFFFF"]);
    assert_eq!(put(&mut rig, &[0.0, 0.0], ""), ["0CF00403#FFFF7D0000FFFFFF"]);
}

#[test]
fn an_output_has_the_files_cycle_and_only_in_run() {
    let mut rig = rig(&[("dbc-out-Command", &[])]);
    rig.run(ms(1050));
    assert_eq!(rig.sent(), ["210#00000000"; 10]);
    rig.switch_to(Mode::Stop);
    put(&mut rig, &[5.0], "0001");
    rig.run(ms(1000));
    assert_eq!(rig.sent(), NOTHING);
}

#[test]
fn nan_keeps_the_last_value_and_raises_a_diagnosis() {
    let mut rig = rig(&[("dbc-out-Command", &[("cycle", 0)])]);
    assert_eq!(put(&mut rig, &[10.0], "0001"), ["210#01006400"]);
    assert_eq!(put(&mut rig, &[f32::NAN], "0000"), ["210#00006400"]);
    assert_eq!(rig.standing_diagnoses(), [(1, 0x0121)]);
    rig.switch_to(Mode::Stop);
    rig.switch_to(Mode::Run);
    assert_eq!(rig.sent(), ["210#00000000"]);
    assert_eq!(put(&mut rig, &[1.0], "0000"), ["210#00000A00"]);
    assert_eq!(rig.standing_diagnoses(), []);
}

#[test]
fn an_input_times_out_until_its_next_frame() {
    let mut rig = rig(&[("dbc-in-Readings", &[("timeout", 100), ("can-id", 0x191)])]);
    rig.run(ms(110));
    rig.hear(&["190#00A00F00"]);
    assert_eq!((rig.inputs(1), rig.standing_diagnoses()), (None, vec![(1, 0x0120)]));
    rig.hear(&["191#00A00F00"]);
    assert_eq!((rig.inputs(1), rig.standing_diagnoses()), (Some(data(&[400.0, 0.0], "0000")), vec![]));
}

#[test]
fn j1939_matches_by_pgn_and_by_the_addresses_that_are_set() {
    let with_destination = EXAMPLE.replace("2364540158", &0x8CEF_21FE_u32.to_string());
    let cases: [(&str, Values, &str, &str); 6] = [
        (EXAMPLE, &[], "18F00417", "0CF00517"),
        (EXAMPLE, &[("destination-address", 9)], "0CF00400", "0DF00400"),
        (EXAMPLE, &[("source-address", 1)], "18F00401", "0CF00400"),
        (EXAMPLE, &[("j1939", 0)], "0CF004FE", "0CF00400"),
        (&with_destination, &[], "18EF2105", "0CEF2205"),
        (&with_destination, &[("destination-address", 255)], "18EF2205", "0CEE2205"),
    ];
    for (text, values, taken, passed) in cases {
        let mut rig = rig_between([text; 2], &[], &[("dbc-in-EEC1", values)]);
        rig.hear(&[&format!("{taken}#00009BE02E000000"), &format!("{passed}#0000000000000000")]);
        assert_eq!(rig.good_inputs(1), data(&[30.0, 1500.0], ""), "{taken}");
    }
}

#[test]
fn a_second_j1939_device_is_reached_by_its_identifier_or_by_its_address() {
    let text = EXAMPLE.replace("2364540158", &0x98EF_2100_u32.to_string());
    for change in [("can-id", 0x18EF_2200), ("destination-address", 0x22)] {
        let mut rig = rig_between([&text; 2], &[], &[("dbc-out-EEC1", &[("cycle", 0), change])]);
        assert_eq!(put(&mut rig, &[-125.0, 0.0], ""), ["18EF2200#0000000000000000"]);
    }
}

#[test]
fn a_selector_out_of_range_sends_nothing_and_raises_a_diagnosis() {
    let text = "BO_ 1 M: 2 N\n SG_ Page M : 0|8@1+ (1,0) [1|2] \"\" N\n SG_ Two m2 : 8|8@1+ (1,0) [0|0] \"\" N";
    let mut rig = rig_between([text; 2], &[], &[("dbc-out-M", &[("cycle", 4)])]);
    assert_eq!((put(&mut rig, &[], "0709"), rig.standing_diagnoses()), (vec![], vec![(1, 0x0121)]));
    assert_eq!((put(&mut rig, &[], "0209")[0].as_str(), rig.standing_diagnoses()), ("001#0209", vec![]));
}

#[test]
fn a_long_message_needs_fd_and_is_padded_to_a_legal_length() {
    let text = "BO_ 1 Long: 10 N\n SG_ Last : 72|8@1+ (1,0) [0|0] \"\" N\nBA_ \"CANFD_BRS\" BO_ 1 0;";
    let modules: [Plug; 2] = [("dbc-out-Long", &[]), ("dbc-in-Long", &[])];
    assert_eq!(rig_between([text; 2], &[], &modules).standing_diagnoses(), [(1, 0x0102), (2, 0x0102)]);
    assert_eq!(put(&mut rig_between([text; 2], FD, &modules), &[], "2A00"), ["001##00000000000000000002A0000"]);
}

#[test]
fn a_changed_layout_faults_its_slots_and_other_edits_do_not() {
    let served = format!("BO_ 7 New: 1 N\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" N\n{}", EXAMPLE.replace("0.125", "0.25"));
    let modules: [Plug; 3] = [("dbc-out-EEC1", &[]), ("dbc-in-EEC1", &[]), ("dbc-in-Readings", &[])];
    let mut rig = rig_between([EXAMPLE, &served], &[], &modules);
    rig.hear(&["0CF00400#FFFF9BE02EFFFFFF", "190#00A00F00"]);
    rig.run(ms(100));
    assert_eq!(put(&mut rig, &[1.0, 1.0], ""), NOTHING);
    assert_eq!((rig.inputs(2), rig.inputs(3)), (None, Some(data(&[400.0, 0.0], "0000"))));
}

/// If this fails, PLC projects in the field no longer match.
#[test]
fn ident_numbers_fingerprints_and_records_are_as_released() {
    let catalogue = catalogue_of(EXAMPLE);
    let line = |id| {
        let module = catalogue.by_id(id).unwrap();
        let record: String = module.encode_record(|_| None).iter().map(|byte| format!("{byte:02X}")).collect();
        format!("{:08X} {:08X} {record}", module.ident, module.submodule_ident)
    };
    assert_eq!(
        ["dbc-in-EEC1", "dbc-out-Command", "dbc-in-Readings"].map(line),
        [
            "ACF004FE FDC2D099 0CF004FE01FE0400000000",
            "C0000210 B83F5D95 02100000006400000000",
            "80000190 D4402A86 019000000000"
        ]
    );
}
