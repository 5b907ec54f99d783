//! LLDP, neighbours, port checks and boundaries.

use pnet_base::MacAddr;

use super::*;
use crate::controller::{self, StartupRecord};
use crate::device::Config;
use crate::device::outbox::Route;
use crate::device::ports::{Link, Links};
use crate::testing::plant::{DEVICE_MAC, ms};
use crate::wire::codec::{emitted, hex};
use crate::wire::dcp::Key;
use crate::wire::diagnosis::Change;
use crate::wire::lldp::{self, Advertisement, Id, Phy};
use crate::wire::location::Location;
use crate::wire::port::{Boundaries, PortStatistic};

const SWITCH_MAC: MacAddr = MacAddr(2, 0, 0, 0, 0, 0x33);
/// CheckPeers for port-003 of the station "b".
pub(super) const CHECK_PEER: &str = "020a 0010 0100 01 08 706f72742d303033 01 62 0000";

pub(super) fn port_record(kind: &str, blocks: &str) -> Vec<u8> {
    hex(&format!("{kind} {:04x} 0100 0000 0000 8001 {blocks}", hex(blocks).len() + 8))
}

pub(super) fn link(mau_type: u16) -> Link {
    let statistic =
        PortStatistic { in_octets: 1, out_octets: 2, in_discards: 3, out_discards: 4, in_errors: 5, out_errors: 6 };
    Link {
        is_enabled: true,
        is_up: mau_type != 0,
        speed: 100,
        mtu: 1500,
        phy: Phy { autonegotiation: 3, advertised: 0x6C00, mau_type },
        statistic,
    }
}

pub(super) fn two_ports(project: Project) -> Bench {
    let config = Config { ports: vec![DEVICE_MAC, MacAddr(2, 0, 0, 0, 1, 0x2D)], ..config(CATALOGUE.clone()) };
    Plant::new(config, commissioned(), Probe::default(), (), project)
}

impl Bench {
    pub(super) fn set_link(&mut self, mau_type: u16) {
        self.device.handle_links(self.now, &Links { interface: link(mau_type), ports: [link(mau_type); 2] });
    }

    pub(super) fn hear(&mut self, port: usize, chassis: &[u8], port_id: &str, time_to_live: u16) {
        let advertisement = Advertisement {
            chassis: Id::local(chassis),
            port: Id::local(port_id),
            time_to_live,
            address: Some([192, 0, 2, 51].into()),
            management_interface: Some((2, 7)),
            chassis_mac: Some(SWITCH_MAC),
            phy: Some(link(16).phy),
            ..Advertisement::default()
        };
        let header = ethernet::Header {
            destination: lldp::MULTICAST,
            source: SWITCH_MAC,
            tag: None,
            ethertype: ethernet::ETHERTYPE_LLDP,
        };
        self.device.handle_frame(self.now, port, &emitted(|out| header.emit(out, |out| advertisement.emit(out))));
    }

    fn advertisements(&self, port: usize) -> Vec<(Instant, Advertisement)> {
        let packets = self.cable.log.iter().filter(|packet| packet.route == Route::Port(port));
        packets.map(|packet| (packet.time, Advertisement::parse(&packet.bytes[14..]).unwrap())).collect()
    }

    /// The error types and details of the alarms since the last call, and whether each appears.
    fn port_alarms(&mut self) -> Vec<(u16, u16, bool)> {
        self.run(ms(10));
        let alarm = |event| match event {
            controller::Event::Diagnosis(diagnosis, change) => {
                Some((diagnosis.error.0, diagnosis.detail?, change == Change::Appears))
            }
            _ => None,
        };
        self.plc_events.drain(..).filter_map(alarm).collect()
    }
}

#[test]
fn lldp_leaves_at_once_and_then_every_five_seconds_and_says_goodbye() {
    let mut bench = alone();
    bench.set_link(54);
    bench.run(ms(12_000));
    bench.device.shut_down(bench.now);
    bench.turn();
    let sent: Vec<_> = bench
        .advertisements(0)
        .iter()
        .map(|(time, said)| (time.since_origin().as_secs(), said.time_to_live, said.phy.unwrap().mau_type))
        .collect();
    assert_eq!(sent, [(0, 20, 54), (5, 20, 54), (10, 20, 54), (12, 0, 54)]);
}

#[test]
fn lldp_follows_the_naming_form_that_the_controller_writes() {
    let mut bench = connected();
    let description = "pncan                     pncan                02000000012C         1 V  0  1  0";
    for (mode, chassis, port) in [(0, "line-1", "port-001"), (1, description, "port-001.line-1")] {
        let record = hex(&format!("0250 0008 0100 0000 0000000{mode}"));
        assert_eq!(
            (bench.write_at(Location::INTERFACE, 0x8071, &record), bench.read_at(Location::INTERFACE, 0x8071, 99)),
            (Ok(()), Ok(record))
        );
        let (_, said) = bench.advertisements(0).pop().unwrap();
        assert_eq!((said.chassis, said.port), (Id::local(chassis), Id::local(port)));
    }
}

#[test]
fn the_naming_form_of_an_earlier_project_goes_with_the_next_start_up() {
    for mode in 0..2 {
        let mut bench = connected();
        let usual = bench.device.snapshot(bench.now).naming_form;
        bench.write_at(Location::INTERFACE, 0x8071, &hex(&format!("0250 0008 0100 0000 0000000{mode}"))).unwrap();
        bench.restart_plc(usual_project());
        bench.connect();
        assert_eq!(bench.device.snapshot(bench.now).naming_form, usual);
    }
}

#[test]
fn the_alias_and_the_port_record_follow_the_neighbour_in_both_forms_until_it_ages() {
    let with_peer = hex(
        "020f 0040 0100 0000 0000 8001 08 706f72742d303031 01 0000 08 706f72742d303033 01 62 00 00000000 020000000033 0000 0010 0000 00000000 00000000 0001 0000 00000001",
    );
    for (chassis, port) in [("b", "port-003"), ("a switch, V1.0", "port-003.b")] {
        let mut bench = alone();
        bench.set_link(16);
        bench.hear(0, chassis.as_bytes(), port, 20);
        bench.run(ms(19_999));
        assert_eq!(bench.read_implicit(Location::port(0), 0x802A).as_ref(), Ok(&with_peer));
        let answer = bench.identify(&[(Key::ALIAS, b"port-003.b")]).unwrap();
        assert!(answer.contains(&(Key::ALIAS, b"\0\0port-003.b".to_vec())));
        assert_eq!(bench.identify(&[(Key::ALIAS, b"port-004.b")]), None);
        bench.run(ms(1));
        assert_eq!(bench.identify(&[(Key::ALIAS, b"port-003.b")]), None);
        assert_eq!(bench.read_implicit(Location::port(0), 0x802A).unwrap()[21], 0);
    }
}

#[test]
fn a_neighbour_goes_with_its_goodbye_or_with_the_link() {
    for leave in [|bench: &mut Bench| bench.hear(0, b"b", "port-003", 0), |bench: &mut Bench| bench.set_link(0)] {
        let mut bench = alone();
        bench.hear(0, b"b", "port-003", 20);
        leave(&mut bench);
        assert_eq!(bench.identify(&[(Key::ALIAS, b"port-003.b")]), None);
    }
}

#[test]
fn each_port_check_raises_and_clears_its_diagnosis() {
    let check =
        port_record("0200", &format!("{CHECK_PEER} 020c 0004 0100 0010 021c 0004 0100 0001 021f 0004 0100 0001"));
    let mut project = Project { reduction_ratio: 2, ..usual_project() };
    project.records.push(StartupRecord { location: Location::port(0), index: 0x802B, data: check.clone() });
    let mut bench = bench_with(project);
    bench.set_link(16);
    bench.connect();
    // A neighbour has six seconds to speak.
    assert_eq!((bench.port_alarms(), bench.read_at(Location::port(0), 0x802B, 999)), (vec![], Ok(check)));
    bench.run(ms(6000));
    assert_eq!(bench.port_alarms(), [(0x8001, 0x8005, true)]);
    bench.hear(0, b"c", "port-003", 20);
    assert_eq!(bench.port_alarms(), [(0x8001, 0x8000, true), (0x8001, 0x8005, false)]);
    bench.hear(0, b"b", "port-004", 20);
    assert_eq!(bench.port_alarms(), [(0x8001, 0x8000, false), (0x8001, 0x8001, true)]);
    assert_eq!(
        bench.read(0, 0xF80C, 999),
        Ok(hex("0010 001c 0101 00000000 0000 8001 8000 0800 8002 8000 0800 8001 8001 00000000"))
    );
    bench.hear(0, b"b", "port-003", 20);
    assert_eq!(bench.port_alarms(), [(0x8001, 0x8001, false)]);
    bench.set_link(30);
    assert_eq!(bench.port_alarms(), [(0x8000, 0x8001, true), (0x8001, 0x8003, true)]);
    bench.set_link(0);
    assert_eq!(
        bench.port_alarms(),
        [(0x8000, 0x8000, true), (0x8000, 0x8001, false), (0x8001, 0x8003, false), (0x8001, 0x8005, true)]
    );

    // The next project expects nothing.
    bench.restart_plc(usual_project());
    bench.connect();
    assert_eq!((bench.port_alarms(), bench.read(0, 0xF80C, 999)), (vec![], Ok(vec![])));
}

#[test]
fn boundaries_stop_lldp_and_reach_the_host() {
    let mut bench = two_ports(project(&CATALOGUE, &[("gateway-2-port", &[])]));
    bench.connect();
    let adjust = port_record(
        "0202",
        "0209 0010 0101 0000 00000001 00000002 0000 0000 0224 000c 0100 0000 00000001 0000 0000 0225 000c 0100 0000 00000003 0000 0000",
    );
    assert_eq!(
        (bench.write_at(Location::port(0), 0x802F, &adjust), bench.read_at(Location::port(0), 0x802F, 999)),
        (Ok(()), Ok(adjust))
    );
    assert_eq!(
        bench.device.poll_boundaries(),
        Some([Boundaries { lldp: true, dcp: 3, sync_in: 1, sync_out: 2 }, Boundaries::default()])
    );
    bench.cable.log.clear();
    bench.run(ms(5000));
    assert_eq!([0, 1].map(|port| bench.advertisements(port).len()), [0, 1]);
    // The GSDML does not offer a fixed speed.
    let fixed_speed = port_record("0202", "020e 0008 0100 0000 0010 0000");
    assert_eq!(bench.write_at(Location::port(1), 0x802F, &fixed_speed).unwrap_err().to_string(), "DF 80 B8 00");
}

#[test]
fn two_ports_have_their_own_lldp_neighbours_and_records() {
    let mut bench = two_ports(project(&CATALOGUE, &[("gateway-2-port", &[])]));
    bench.device.handle_links(bench.now, &Links { interface: link(16), ports: [link(16), link(30)] });
    bench.hear(1, b"b", "port-003", 20);
    bench.connect();
    assert_eq!(bench.plc_events, [controller::Event::Connected(vec![])]);
    let said = [0, 1].map(|port| bench.advertisements(port).pop().unwrap().1);
    assert_eq!(
        said.map(|said| (said.port, said.phy.unwrap().mau_type)),
        [(Id::local("port-001.line-1"), 16), (Id::local("port-002.line-1"), 30)]
    );
    let real = [0, 1].map(|port| bench.read_at(Location::port(port), 0x802A, 999).unwrap());
    assert_eq!((real[0][21], real[1][21]), (0, 1));
    let statistic = hex("0251 001c 0100 0000 00000001 00000002 00000003 00000004 00000005 00000006");
    let interface = hex("0240 0020 0100 06 6c696e652d31 000000 02000000012c 0000 c0000202 ffffff00 00000000");
    let part = |subslot: u16, first: &[u8]| {
        [&hex(&format!("0400 {:04x} 0100 0000 00000000 0000 {subslot:04x}", 44 + first.len())), first, &statistic]
            .concat()
    };
    assert_eq!(
        bench.read(0, 0xF841, 999),
        Ok([part(0x8000, &interface), part(0x8001, &real[0]), part(0x8002, &real[1])].concat())
    );
    assert_eq!(bench.read(0, 0xF842, 999), Ok(vec![]));
}
