//! From Connect to data exchange, and every way in which a connection ends.

use std::net::SocketAddrV4;

use super::tool::{TOOL, TOOL_MAC, read_request, write_request};
use super::*;
use crate::controller::{self, Dialect, StartupRecord};
use crate::device::outbox::Route;
use crate::testing::cable::{losing, perfect, unreliable};
use crate::testing::plant::{PLC_ADDRESS, ms};
use crate::wire::codec::{emitted, hex};
use crate::wire::connect::{ConnectRequest, ConnectResponse, ConnectionBlock};
use crate::wire::control::{ControlBlock, Step};
use crate::wire::identification::{ModuleDiff, ModuleState, SubmoduleState, emit_module_diff};
use crate::wire::location::Location;
use crate::wire::rpc::{self, ByteOrder, Operation, Uuid};
use crate::wire::status::Status;

const PLC_ELSEWHERE: SocketAddrV4 = SocketAddrV4::new(PLC_ADDRESS, 60_000);

fn differences(bench: &Bench) -> Vec<ModuleDiff> {
    bench
        .plc_events
        .iter()
        .rev()
        .find_map(
            |event| {
                if let controller::Event::Connected(differences) = event { Some(differences.clone()) } else { None }
            },
        )
        .unwrap()
}

#[track_caller]
fn assert_data_flows(bench: &mut Bench) {
    let value = bench.now.since_origin().as_millis().to_le_bytes()[..2].to_vec();
    bench.set_outputs(3, &value);
    bench.probe().inputs.push((2, value.clone()));
    bench.run(ms(20));
    assert_eq!((bench.inputs(2).as_ref(), bench.probe().outputs.get(&3)), (Some(&value), Some(&value)));
}

fn connect_from(bench: &mut Bench, peer: SocketAddrV4, request: &ConnectRequest) -> Result<ConnectResponse, String> {
    let results = bench.call_from(peer, Operation::CONNECT, &emitted(|out| request.emit(out)));
    if results.status == Status::OK {
        Ok(ConnectResponse::parse(&results.blocks).unwrap())
    } else {
        Err(results.status.to_string())
    }
}

#[test]
fn every_dialect_of_controller_reaches_data_exchange() {
    for choice in 0..16 {
        let [advanced_startup, is_class_1, is_big_endian, multiple_write] = [1, 2, 4, 8].map(|bit| choice & bit != 0);
        let (rt_class, order) =
            (if is_class_1 { 1 } else { 2 }, if is_big_endian { ByteOrder::Big } else { ByteOrder::Little });
        let mut bench = bench_with(Project {
            dialect: Dialect { advanced_startup, rt_class, order, multiple_write, ..Dialect::default() },
            ..usual_project()
        });
        bench.connect();
        assert_eq!(bench.probe().plugged, [(0, None), (1, Some(0)), (2, Some(7)), (3, Some(0)), (4, Some(0))]);
        assert_data_flows(&mut bench);
        // The controller leaves the output frame's ID to the device.
        let (_, _, id, _) = bench.frames(Side::Plc).next_back().unwrap();
        assert!(if is_class_1 { 0xC000..=0xF7FF } else { 0x8000..=0xBBFF }.contains(&id.0), "{id:?}");
        assert_eq!(differences(&bench), []);
    }
}

#[test]
fn start_up_without_any_write_runs_on_the_defaults() {
    let mut bench = bench_with(Project { records: Vec::new(), ..usual_project() });
    bench.connect();
    assert_eq!(bench.probe().plugged[2], (2, Some(0)));
    assert_data_flows(&mut bench);
}

#[test]
fn application_ready_follows_the_prm_end_response_and_waits_for_the_application() {
    let mut bench = bench_with(usual_project());
    bench.probe().is_slow = true;
    bench.run(ms(2000));
    assert_eq!((bench.plc.is_connected(), bench.inputs(2)), (false, None));
    bench.probe().is_slow = false;
    bench.connect();
    let sent = bench.cable.log.iter().filter(|packet| packet.sender == Side::Device && packet.is_datagram());
    let headers = sent.map(|packet| rpc::Header::parse(&packet.bytes).unwrap().0);
    let (response, request) = (rpc::Kind::RESPONSE, rpc::Kind::REQUEST);
    assert_eq!(
        headers.map(|header| (header.kind, header.operation)).collect::<Vec<_>>(),
        [
            (response, Operation::CONNECT),
            (response, Operation::WRITE),
            (response, Operation::CONTROL),
            (request, Operation::CONTROL)
        ]
    );
}

#[test]
fn outputs_count_although_the_answer_to_application_ready_is_lost() {
    let (mut bench, mut answers) = (bench_with(usual_project()), 0);
    bench.cable.fate = losing(move |packet| {
        let is_answer = packet.sender == Side::Plc && matches!(packet.route, Route::Answer(_));
        answers += usize::from(is_answer);
        is_answer && answers == 1
    });
    bench.probe().diagnoses.push((2, 6, true));
    bench.run_until(|bench| bench.plc.is_connected());
    assert_data_flows(&mut bench);
    assert_eq!(bench.plc_events.len(), 1, "alarms wait for the answer");
    bench.run(ms(20_000));
    assert_eq!((bench.endings(), bench.plc_events.len()), (vec![], 2));
    assert_data_flows(&mut bench);
}

#[test]
fn a_controller_that_never_hears_application_ready_starts_nothing() {
    let mut bench = bench_with(usual_project());
    bench.cable.fate = losing(|packet| packet.sender == Side::Device && matches!(packet.route, Route::Call(_)));
    bench.run(ms(5000));
    assert_eq!((bench.probe().plugged.len(), bench.probe().mode), (5, None));
}

#[test]
fn a_controller_may_name_its_port_for_calls_and_its_vlan() {
    let mut request = connected().plc_connect();
    (request.connection.rpc_port, request.iocrs[0].tag, request.alarms[0].low_tag) = (Some(50_001), 0xC00A, 0xA00A);
    let mut bench = alone();
    assert_eq!(connect_from(&mut bench, TOOL, &request).unwrap().rpc_port, Some(rpc::PORT));
    let ConnectionBlock { uuid: connection, session_key, .. } = request.connection;
    let end = emitted(|out| ControlBlock { step: Step::PARAMETERS_END, connection, session_key }.emit(out));
    bench.call_from(TOOL, Operation::CONTROL, &end);
    bench.run(ms(5));
    assert!(bench.cable.log.iter().any(|packet| packet.route == Route::Call(SocketAddrV4::new(*TOOL.ip(), 50_001))));
    bench.device.shut_down(bench.now);
    bench.turn();
    let tags: Vec<_> = bench.frames(Side::Device).map(|(_, header, ..)| header.tag).collect();
    assert_eq!(tags[tags.len() - 2..], [Some(0xC00A), Some(0xA00A)]);
}

#[test]
fn a_module_that_the_application_faults_loses_its_outputs_at_once() {
    let mut bench = connected();
    bench.probe().faults.push(3);
    bench.run(ms(2));
    assert_eq!(bench.probe().outputs.keys().collect::<Vec<_>>(), [&4]);
}

#[test]
fn start_up_survives_a_network_that_loses_repeats_and_delays() {
    for seed in 0..40 {
        let dialect = Dialect { fragment_size: 100, multiple_write: seed % 2 == 0, ..Dialect::default() };
        let mut bench = bench_with(Project { dialect, reduction_ratio: 8, watchdog_factor: 100, ..usual_project() });
        bench.cable.fate = unreliable(seed, 10, ms(30));
        bench.connect();
        bench.cable.fate = perfect();
        bench.run(ms(50));
        assert_data_flows(&mut bench);
        assert_eq!(bench.probe().plugged[2], (2, Some(7)), "{seed}");
    }
}

#[test]
fn an_unknown_module_is_listed_and_stays_bad_while_the_rest_works() {
    let mut project = usual_project();
    project.plug(&CATALOGUE, Slot(9), "in-11-1", &[]).unwrap();
    project.modules[5].ident = 0xDEAD;
    project.modules[4].submodules[0].ident = 2;
    let mut bench = bench_with(project);
    bench.probe().diagnoses.push((1, 0x0009, true));
    bench.connect();
    let differences = differences(&bench);
    let states: Vec<_> = differences
        .iter()
        .map(|module| (module.slot.0, module.state, module.submodules.first().map(|submodule| submodule.state)))
        .collect();
    assert_eq!(
        states,
        [
            (1, ModuleState::PROPER, Some(SubmoduleState::FAULT)),
            (4, ModuleState::PROPER, Some(SubmoduleState::WRONG)),
            (9, ModuleState::MISSING, None)
        ]
    );
    assert_eq!(bench.read(0, 0xE002, 4096), Ok(emitted(|out| emit_module_diff(out, &differences))));
    assert_eq!((bench.inputs(9), bench.inputs(4), bench.probe().outputs.get(&4)), (None, None, None));
    assert!(bench.device.snapshot(bench.now).has_configuration_error);
    assert_data_flows(&mut bench);
}

#[test]
fn a_module_whose_parameters_are_refused_never_runs_on_its_defaults() {
    for spoil in [|record: &mut StartupRecord| record.data[0] = 0xFF, |record: &mut StartupRecord| record.data.push(0)]
    {
        let mut project = usual_project();
        spoil(&mut project.records[4]);
        let mut bench = bench_with(project);
        bench.connect();
        assert_eq!((bench.probe().plugged.len(), bench.inputs(4)), (4, None));
        assert_eq!(
            bench.read(4, 0x800A, 4096),
            Ok(hex("0010 0016 0101 00000000 0004 0001 8000 0800 8000 8000 6800 0010"))
        );
        assert_data_flows(&mut bench);
    }
}

#[test]
fn a_project_for_two_ports_runs_on_a_box_with_one() {
    let mut modules = RACK;
    modules[0].0 = "gateway-2-port";
    let mut bench = bench_with(project(&CATALOGUE, &modules));
    bench.connect();
    let missing = &differences(&bench)[0].submodules;
    assert_eq!((missing.len(), missing[0].subslot, missing[0].state), (1, 0x8002, SubmoduleState::MISSING));
    assert_data_flows(&mut bench);
}

#[test]
fn a_connect_that_cannot_be_served_names_its_field_and_disturbs_nothing() {
    let mut bench = connected();
    let good = bench.plc_connect();
    type Spoil = fn(&mut ConnectRequest);
    let cases: [(Spoil, &str); 11] = [
        (|request| request.connection.kind = 0x10, "01 04"),
        (|request| request.connection.activity_factor = 0, "01 0A"),
        (|request| request.iocrs[0].properties = 3, "02 07"),
        (|request| request.iocrs[1].data_length = 1441, "02 08"),
        (|request| request.iocrs[0].frame_id = FrameId(0xFEFE), "02 09"),
        (|request| request.iocrs[0].reduction_ratio = 0, "02 0B"),
        (|request| request.iocrs[0].data[1].offset = 0, "02 18"),
        (|request| request.iocrs[1].data[0].offset = 39, "02 18"),
        (|request| request.modules[2].slot = Slot(1), "03 06"),
        (|request| drop(request.iocrs.pop()), "40 02"),
        (|request| request.alarms.clear(), "40 03"),
    ];
    for (spoil, codes) in cases {
        let mut request = good.clone();
        spoil(&mut request);
        assert_eq!(connect_from(&mut bench, PLC_ELSEWHERE, &request), Err(format!("DB 81 {codes}")));
    }
    assert_eq!(bench.endings(), []);
    assert_data_flows(&mut bench);
}

#[test]
fn a_connect_with_the_same_uuid_replaces_the_stale_connection() {
    let mut bench = connected();
    let mut request = bench.plc_connect();
    request.connection.session_key += 1;
    let response = connect_from(&mut bench, PLC_ELSEWHERE, &request).unwrap();
    assert_eq!((response.session_key, bench.endings()), (request.connection.session_key, vec![Ending::Replaced]));
}

#[test]
fn a_plc_that_keeps_its_uuid_reaches_data_exchange_again() {
    let mut bench = bench_with(Project { watchdog_factor: 100, ..usual_project() });
    bench.connect();
    // Only the PLC's watchdog expires, and its abort is lost.
    bench.cable.fate = losing(|packet| packet.sender == Side::Device || packet.bytes[18] == 0xFE);
    bench.run_until(|bench| !bench.plc.is_connected());
    bench.cable.fate = perfect();
    bench.connect();
    assert_eq!(bench.endings().len(), 1);
    assert_data_flows(&mut bench);
}

#[test]
fn a_plc_that_has_restarted_is_back_by_its_first_attempt() {
    let project = Project { watchdog_factor: 7000, ..usual_project() };
    let mut bench = bench_with(project.clone());
    bench.connect();
    let restarted = bench.now;
    bench.restart_plc(project);
    bench.connect();
    assert_eq!(bench.endings(), [Ending::Replaced]);
    assert!(bench.now - restarted < ms(400));
    assert_data_flows(&mut bench);
}

#[test]
fn a_second_controller_is_refused_and_never_disturbs_the_first() {
    let mut bench = connected();
    let first = bench.plc_connect();
    let with = |uuid, mac| ConnectRequest {
        connection: ConnectionBlock { uuid, mac, ..first.connection.clone() },
        ..first.clone()
    };
    let (uuid, mac) = (first.connection.uuid, first.connection.mac);
    for (peer, request) in
        [(TOOL, with(Uuid::new(1), TOOL_MAC)), (TOOL, with(uuid, mac)), (PLC_ELSEWHERE, with(Uuid::new(1), mac))]
    {
        assert_eq!(connect_from(&mut bench, peer, &request), Err("DB 81 40 04".into()));
    }
    let release = emitted(|out| {
        ControlBlock { step: Step::RELEASE, connection: uuid, session_key: first.connection.session_key }.emit(out)
    });
    assert_eq!(bench.call_from(TOOL, Operation::RELEASE, &release).status.to_string(), "DC 81 40 05");
    let write = write_request(uuid, Location::module(Slot(1)), MEMO, b"x");
    assert_eq!(bench.call_from(TOOL, Operation::WRITE, &write).status.to_string(), "DF 81 40 05");
    assert_eq!((bench.endings(), bench.probe().writes), (vec![], 0));
    assert_data_flows(&mut bench);
}

#[test]
fn a_tool_gets_device_access_beside_the_controller() {
    let mut bench = connected();
    let (uuid, head) = (Uuid::new(5), Location::module(Slot(0)));
    let properties = ConnectionBlock::PLAIN | ConnectionBlock::DEVICE_ACCESS;
    let connection = ConnectionBlock {
        kind: ConnectionBlock::SUPERVISOR,
        uuid,
        mac: TOOL_MAC,
        properties,
        activity_factor: 10,
        ..bench.plc_connect().connection
    };
    let request = ConnectRequest { connection, iocrs: vec![], alarms: vec![], modules: vec![] };
    assert_eq!(
        connect_from(&mut bench, TOOL, &request).map(|response| (response.iocrs.len(), response.alarms)),
        Ok((0, None))
    );
    assert_eq!(connect_from(&mut bench, PLC_ELSEWHERE, &request), Err("DB 81 40 04".into()));
    let date = [hex("0022 0012 0100"), b"2026-12-20 08:00".into()].concat();
    assert_eq!(bench.call_from(TOOL, Operation::WRITE, &write_request(uuid, head, 0xAFF2, &date)).status, Status::OK);
    assert_eq!(bench.call_from(TOOL, Operation::READ, &read_request(uuid, head, 0xAFF2)).blocks[64..], date);
    assert_eq!(bench.read(0, 0xF820, 4096).unwrap()[6..8], [0, 2]);
    // What moves a machine is the controller's alone.
    for index in [1, MEMO] {
        assert_eq!(
            bench.call_from(TOOL, Operation::WRITE, &write_request(uuid, head, index, &[0; 17])).status.to_string(),
            "DF 80 B6 00"
        );
    }
    bench.run(ms(1000));
    assert_eq!(
        bench.call_from(TOOL, Operation::READ, &read_request(uuid, head, 0xAFF2)).status.to_string(),
        "DE 81 40 05"
    );
    assert_eq!(bench.endings(), []);
    assert_data_flows(&mut bench);
}

/// Lets the PLC's first `calls` datagrams through, and then nothing of it.
fn fall_silent_after(bench: &mut Bench, calls: usize, sends_frames: bool) {
    let mut sent = 0;
    bench.cable.fate = losing(move |packet| {
        sent += usize::from(packet.sender == Side::Plc && packet.is_datagram());
        let is_dcp = packet.bytes.get(14) == Some(&0xFE);
        packet.sender == Side::Plc && (sent > calls || !packet.is_datagram() && !is_dcp && !sends_frames)
    });
}

#[test]
fn a_controller_that_falls_silent_in_start_up_gets_the_fitting_abort() {
    // After Connect, Write, PrmEnd and the answer to ApplicationReady.
    for (calls, sends_frames, code) in
        [(1, false, "06"), (2, true, "05"), (2, false, "06"), (3, false, "18"), (4, false, "06")]
    {
        let dialect = Dialect { advanced_startup: false, ..Dialect::default() };
        let mut bench = bench_with(Project { dialect, reduction_ratio: 64, ..usual_project() });
        fall_silent_after(&mut bench, calls, sends_frames);
        bench.run_until(|bench| !bench.endings().is_empty());
        assert_eq!(bench.aborts(), [format!("CF 81 FD {code}")], "{calls}");
    }
}

#[test]
fn a_thousand_abandoned_start_ups_at_each_step_leave_nothing_behind() {
    let project = Project { reduction_ratio: 128, ..usual_project() };
    let mut bench = bench_with(project.clone());
    for attempt in 0..4000 {
        bench.restart_plc(project.clone());
        fall_silent_after(&mut bench, attempt % 4 + 1, false);
        bench.run(ms(130));
        bench.cable.log.clear();
    }
    assert_eq!(bench.endings().len(), 3999);
    bench.plc.release(bench.now);
    bench.run(ms(60_000));
    assert!(bench.device.is_idle());
    bench.cable.fate = perfect();
    bench.restart_plc(usual_project());
    bench.connect();
    assert_data_flows(&mut bench);
}

#[test]
fn release_and_shutdown_send_the_abort_alarm() {
    let mut bench = connected();
    bench.plc.release(bench.now);
    bench.run(ms(5));
    assert_eq!((bench.aborts(), bench.probe().mode), (vec!["CF 81 FD 0F".into()], None));
    let mut bench = connected();
    bench.device.shut_down(bench.now);
    bench.run(ms(1));
    assert_eq!(bench.aborts(), ["CF 81 FD 10"]);
    assert!(
        bench
            .plc_events
            .contains(&controller::Event::Ended(controller::Failure::Aborted(Status([0xCF, 0x81, 0xFD, 0x10]))))
    );
}
