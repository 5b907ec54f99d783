//! Finding, naming and addressing the device.

use pnet_base::MacAddr;

use super::tool::{TOOL_MAC, dcp_blocks};
use super::*;
use crate::device::changes::LocalChange;
use crate::device::event::SetRefusal;
use crate::device::snapshot::Step;
use crate::device::station::{Change, Station, Stored};
use crate::testing::plant::{NAME, ms};
use crate::wire::codec::hex;
use crate::wire::dcp::{IpSuite, Key, Service};
use crate::wire::maintenance::Labels;

const OTHER_ADDRESS: &str = "c0000207 ffffff00 c0000207";

#[test]
fn identify_needs_all_its_filters_to_match() {
    let mut bench = alone();
    let answer = bench.identify(&[(Key::ALL, b"")]).unwrap();
    for (key, value) in [
        (Key::NAME, "0000 6c696e652d31"),
        (Key::DEVICE_ID, "0000 ffff0ca1"),
        (Key::ADDRESS, "0001 c0000202 ffffff00 00000000"),
    ] {
        assert!(answer.contains(&(key, hex(value))), "{key:?} in {answer:?}");
    }
    let (name, id) = ((Key::NAME, NAME.as_bytes()), (Key::DEVICE_ID, &[0xFF, 0xFF, 0x0C, 0xA1][..]));
    assert_eq!(bench.identify(&[name, id]), Some(answer));
    assert_eq!(bench.identify(&[name, (Key::DEVICE_ID, &[0xFF, 0xFF, 0, 1])]), None);
    for filter in [(Key::NAME, &b"line-11"[..]), (Key::NAME, b""), (Key::ALIAS, b"port-001.switch"), (Key(9, 9), b"")] {
        assert_eq!(bench.identify(&[filter]), None, "{filter:?}");
    }
}

#[test]
fn the_answer_waits_as_the_mac_address_and_the_delay_factor_say() {
    // The MAC address ends in 300.
    for (factor, delay) in [(0, 0), (1, 0), (100, 0), (128, 440), (255, 450), (u16::MAX, 3000)] {
        let mut bench = alone();
        bench.dcp_from(TOOL_MAC, Service::IDENTIFY, factor, &dcp_blocks(&[(Key::ALL, b"")]));
        bench.run_until(|bench| bench.dcp_answer(TOOL_MAC).is_some());
        assert_eq!(bench.now.since_origin(), ms(delay), "{factor}");
    }
}

#[test]
fn a_flood_of_delayed_identifies_is_bounded_and_counted() {
    let mut bench = alone();
    for _ in 0..1000 {
        bench.dcp_from(TOOL_MAC, Service::IDENTIFY, 128, &dcp_blocks(&[(Key::ALL, b"")]));
    }
    bench.run(ms(1000));
    assert_eq!(bench.frames(Side::Device).count() as u64 + bench.device.counters().dcp_dropped, 1000);
    assert_eq!(bench.frames(Side::Device).count(), 32);
}

#[test]
fn each_block_of_a_get_or_set_has_its_own_outcome() {
    let mut bench = alone();
    let answer = bench.dcp_from(TOOL_MAC, Service::GET, 0, &[2, 2, 3, 61, 0x80, 1]).unwrap();
    assert_eq!(
        answer,
        [(Key::NAME, hex("0000 6c696e652d31")), (Key::RESPONSE, vec![3, 61, 2]), (Key::RESPONSE, vec![0x80, 1, 1])]
    );
    let blocks = dcp_blocks(&[
        (Key::NAME, b"\0\x01Bad_Name"),
        (Key::ADDRESS, &hex(&format!("0001 {OTHER_ADDRESS}"))),
        (Key::DEVICE_ID, &[0; 6]),
    ]);
    let errors: Vec<_> =
        bench.dcp_from(TOOL_MAC, Service::SET, 0, &blocks).unwrap().into_iter().map(|(_, result)| result).collect();
    assert_eq!(errors, [[2, 2, 3], [1, 2, 0], [2, 3, 2]]);
    assert_eq!(
        (bench.device.station().name.as_str(), bench.device.station().address.to_string()),
        (NAME, "192.0.2.7/24".into())
    );
}

#[test]
fn a_permanent_value_is_stored_before_the_answer_and_a_temporary_one_blanks_it() {
    let mut bench = alone();
    bench.host_answer = None;
    assert_eq!(bench.set(Key::NAME, 1, b"pncan"), None);
    assert_eq!(bench.changes.pop().unwrap().store.unwrap().name.as_str(), "pncan");
    assert_eq!(bench.device.station().name.as_str(), NAME);
    bench.device.handle_change_done(bench.now, true);
    bench.turn();
    assert_eq!(bench.dcp_answer(TOOL_MAC).unwrap()[0].1, [2, 2, 0]);

    bench.host_answer = Some(true);
    assert_eq!([bench.set(Key::NAME, 0, b"other"), bench.set(Key::ADDRESS, 0, &hex(OTHER_ADDRESS))], [Some(0); 2]);
    let address = IpSuite::parse(&hex(OTHER_ADDRESS)).unwrap();
    assert_eq!(bench.changes.pop(), Some(Change { address: Some(address), store: Some(Stored::default()) }));
    assert_eq!(*bench.device.station(), Station { name: "other".parse().unwrap(), address, stored: Stored::default() });

    // A PLC sets the same temporary address at every start, which needs no disk.
    bench.changes.clear();
    assert_eq!((bench.set(Key::ADDRESS, 0, &hex(OTHER_ADDRESS)), bench.changes.len()), (Some(0), 0));
}

#[test]
fn a_change_that_the_host_cannot_make_is_refused_and_changes_nothing() {
    let mut bench = alone();
    bench.host_answer = Some(false);
    assert_eq!(bench.set(Key::NAME, 1, b"other"), Some(4));
    assert_eq!(*bench.device.station(), commissioned());
}

#[test]
fn a_second_station_is_held_off_for_three_seconds() {
    let (mut bench, other) = (alone(), MacAddr(2, 0, 0, 0, 0, 8));
    bench.set(Key::SIGNAL, 0, &[1, 0]);
    bench.run(ms(2999));
    assert_eq!(bench.dcp_from(other, Service::GET, 0, &[2, 2]), None);
    bench.run(ms(1));
    assert!(bench.dcp_from(other, Service::GET, 0, &[2, 2]).is_some());
}

#[test]
fn a_signal_lasts_three_seconds_and_blinks_two_leds() {
    use crate::monitor::leds::{Leds, Pattern};
    let mut bench = connected();
    assert_eq!(bench.set(Key::SIGNAL, 0, &[1, 0]), Some(0));
    bench.run(ms(2999));
    assert_eq!(
        Leds::of(&bench.monitor_snapshot()).patterns()[1..],
        [Pattern::Off, Pattern::Blinking, Pattern::Blinking]
    );
    bench.run(ms(1));
    assert_eq!(Leds::of(&bench.monitor_snapshot()).patterns()[1..], [Pattern::Off, Pattern::On, Pattern::On]);
}

#[test]
fn each_reset_mode_clears_its_own_part() {
    let labels = Labels { date: [b'1'; 16], ..Labels::default() };
    let mut full = commissioned();
    (full.stored.labels, full.stored.system.contact) = (labels.clone(), b"service".into());
    let without_labels =
        Station { stored: Stored { labels: Labels::default(), ..full.stored.clone() }, ..full.clone() };
    for (key, qualifier, error, after) in [
        (Key::RESET_TO_FACTORY, 2, 0, without_labels),
        (Key::RESET_TO_FACTORY, 4, 0, Station::from(Stored { labels, ..Stored::default() })),
        (Key::RESET_TO_FACTORY, 8, 0, Station::default()),
        (Key::FACTORY_SETTINGS, 0, 0, Station::default()),
        (Key::RESET_TO_FACTORY, 0x40, 2, full.clone()),
    ] {
        let mut bench = Plant::new(config(CATALOGUE.clone()), full.clone(), Probe::default(), (), usual_project());
        bench.plc.release(bench.now);
        assert_eq!((bench.set(key, qualifier, b""), bench.device.station()), (Some(error), &after), "{qualifier}");
        assert_eq!(bench.changes.pop(), after.change_from(&full));
    }
}

#[test]
fn changes_are_refused_while_a_controller_is_connected() {
    let mut bench = connected();
    let outcomes = [
        bench.set(Key::NAME, 1, b"other"),
        bench.set(Key::ADDRESS, 1, &hex(OTHER_ADDRESS)),
        bench.set(Key::RESET_TO_FACTORY, 4, b""),
    ];
    assert_eq!(outcomes, [Some(6); 3]);
    assert_eq!(bench.device.request_change(bench.now, LocalChange::FactoryReset), Err(SetRefusal::InOperation));
    assert_eq!(bench.set(Key::ADDRESS, 1, &hex("c0000202 ffffff00 c0000209")), Some(6));
    for qualifier in [1, 0] {
        assert_eq!(bench.set(Key::NAME, qualifier, NAME.as_bytes()), Some(0));
        assert_eq!(bench.set(Key::ADDRESS, qualifier, &hex("c0000202 ffffff00 00000000")), Some(0));
    }
    bench.run(ms(100));
    assert_eq!((bench.endings(), bench.device.station()), (vec![], &commissioned()));
}

#[test]
fn an_address_that_is_left_to_the_host_is_reported_and_never_changed() {
    let config = crate::device::Config { host_owns_address: true, ..config(CATALOGUE.clone()) };
    let mut bench = Plant::new(config, commissioned(), Probe::default(), (), usual_project());
    bench.plc.release(bench.now);
    assert_eq!(bench.set(Key::ADDRESS, 1, &hex(OTHER_ADDRESS)), Some(5));
    bench.device.handle_host_address(bench.now, IpSuite::parse(&hex(OTHER_ADDRESS)).unwrap());
    assert_eq!(
        [bench.set(Key::ADDRESS, 1, &hex(OTHER_ADDRESS)), bench.set(Key::RESET_TO_FACTORY, 4, b"")],
        [Some(0); 2]
    );
    assert_eq!(bench.device.station().address.to_string(), "192.0.2.7/24");
    assert!(bench.changes.iter().all(|change| change.address.is_none()));
}

#[test]
fn the_status_names_each_start_up_step_as_it_is_reached() {
    let project = Project { adopts_unnamed: true, ..usual_project() };
    let mut bench = Plant::new(config(CATALOGUE.clone()), Station::default(), Probe::default(), (), project);
    let mut steps = vec![bench.device.snapshot(bench.now).step];
    bench.run_until(|bench| {
        steps.push(bench.device.snapshot(bench.now).step);
        bench.probe().mode == Some(Mode::Run)
    });
    steps.dedup();
    let start_up =
        [Step::Unnamed, Step::Found, Step::Named, Step::Connected, Step::ParametersReceived, Step::ApplicationReady];
    assert_eq!(steps, [&start_up[..], &[Step::DataExchange(Mode::Run)]].concat());
}
