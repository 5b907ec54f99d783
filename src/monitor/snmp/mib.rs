//! The objects that SNMP shows: the system group, ifTable, and the LLDP MIB with its extensions.

use std::collections::BTreeMap;

use pnet_base::MacAddr;

use crate::device::advertiser::{INTERVAL, TIME_TO_LIVE, advertisement};
use crate::device::ports::{Link, Neighbour, port_name};
use crate::monitor::Snapshot;
use crate::time::Instant;
use crate::wire::lldp::{Advertisement, Phy};

pub(super) const SYSTEM: [u32; 7] = [1, 3, 6, 1, 2, 1, 1];
/// The columns of the system group that can be written.
pub(super) const CONTACT: u32 = 4;
pub(super) const NAME: u32 = 5;
pub(super) const LOCATION: u32 = 6;
const INTERFACES: [u32; 7] = [1, 3, 6, 1, 2, 1, 2];
const LLDP: [u32; 7] = [1, 0, 8802, 1, 1, 2, 1];
const PROFINET: [u32; 7] = [1, 3, 6, 1, 4, 1, 24686];
/// The extensions of the LLDP MIB have their owner's OUI as their number.
const PROFINET_EXTENSION: u32 = 3791;
const IEEE_802_3_EXTENSION: u32 = 4623;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Integer(u32),
    Text(Vec<u8>),
    Object(&'static [u32]),
    Counter(u32),
    Gauge(u32),
    Ticks(u32),
}

use Value::{Counter, Gauge, Integer, Object, Text, Ticks};

fn truth(holds: bool) -> Value {
    Integer(if holds { 1 } else { 2 })
}

/// LLDP counts bits from the lowest, and SNMP from the highest of the first byte.
fn capabilities(bits: u16) -> Value {
    Text(vec![(bits as u8).reverse_bits()])
}

/// The index of a management address: its family, its length and its bytes.
fn address_index(advertisement: &Advertisement) -> Option<Vec<u32>> {
    let (family, bytes) = match (advertisement.address, advertisement.chassis_mac) {
        (Some(address), _) => (1, address.octets().to_vec()),
        (None, mac) => (6, mac?.octets().to_vec()),
    };
    Some([family, bytes.len() as u32].into_iter().chain(bytes.into_iter().map(u32::from)).collect())
}

/// Every object instance, in the order of a walk.
#[derive(Default)]
pub(super) struct Mib(pub BTreeMap<Vec<u32>, Value>);

impl Mib {
    /// Adds the cells of one row, or with the index 0 a group of scalars.
    fn add(&mut self, entry: &[&[u32]], index: &[u32], cells: impl IntoIterator<Item = (u32, Value)>) {
        let entry = entry.concat();
        self.0.extend(cells.into_iter().map(|(column, value)| ([&entry[..], &[column], index].concat(), value)));
    }

    pub fn of(snapshot: &Snapshot) -> Self {
        let (config, device) = (&snapshot.config, &snapshot.device);
        let ticks = |time: Instant| ((time - snapshot.started).as_millis() / 10) as u32;
        let texts = &device.station.stored.system;
        let mut mib = Self::default();
        let (layers_2_3_4_and_7, port_count) = (78, config.ports.len() as u32);
        mib.add(
            &[&SYSTEM],
            &[0],
            [
                (1, Text(config.system_identification().into())),
                (2, Object(&PROFINET)),
                (3, Ticks(ticks(snapshot.time))),
                (CONTACT, Text(texts.contact.clone())),
                (NAME, Text(device.station.system_name().into())),
                (LOCATION, Text(texts.location.clone())),
                (7, Integer(layers_2_3_4_and_7)),
            ],
        );
        // The interface that has the address is number 1, and the ports follow.
        mib.add(&[&INTERFACES], &[0], [(1, Integer(1 + port_count))]);
        mib.add_interface(1, "PROFINET interface".into(), config.mac, &device.interface);
        let interval = INTERVAL.as_secs() as u32;
        mib.add(&[&LLDP, &[1]], &[0], [(1, Integer(interval)), (2, Integer(u32::from(TIME_TO_LIVE) / interval))]);
        for (index, port) in device.ports.iter().flatten().enumerate() {
            let number = index as u32 + 1;
            let own = advertisement(config, &device.station, device.naming_form, index, port.link.phy);
            mib.add_interface(1 + number, port_name(index), config.ports[index], &port.link);
            mib.add_local_port(number, &own, device.station.name.as_str());
            if index == 0 {
                mib.add_local_system(&own, port_count);
            }
            if let Some(neighbour) = &port.neighbour {
                mib.add_neighbour(&[ticks(neighbour.since), number, 1], neighbour);
            }
        }
        mib
    }

    fn add_interface(&mut self, number: u32, description: String, mac: MacAddr, link: &Link) {
        let (ethernet, counters) = (6, &link.statistic);
        self.add(
            &[&INTERFACES, &[2, 1]],
            &[number],
            [
                (1, Integer(number)),
                (2, Text(description.into())),
                (3, Integer(ethernet)),
                (4, Integer(link.mtu)),
                (5, Gauge(link.speed.saturating_mul(1_000_000))),
                (6, Text(mac.octets().into())),
                (7, truth(link.is_enabled)),
                (8, truth(link.is_up)),
                (10, Counter(counters.in_octets)),
                (13, Counter(counters.in_discards)),
                (14, Counter(counters.in_errors)),
                (16, Counter(counters.out_octets)),
                (19, Counter(counters.out_discards)),
                (20, Counter(counters.out_errors)),
            ],
        );
    }

    fn add_local_system(&mut self, own: &Advertisement, port_count: u32) {
        let [supported, enabled] = own.capabilities.unwrap_or_default();
        self.add(
            &[&LLDP, &[3]],
            &[0],
            [
                (1, Integer(own.chassis.subtype.into())),
                (2, Text(own.chassis.value.clone())),
                (3, Text(own.system_name.clone())),
                (4, Text(own.system_description.clone())),
                (5, capabilities(supported)),
                (6, capabilities(enabled)),
            ],
        );
        if let (Some(index), Some((numbering, number))) = (address_index(own), own.management_interface) {
            let all_ports = !(0xFF >> port_count);
            self.add(&[&LLDP, &[1, 7, 1]], &index, [(1, Text(vec![all_ports]))]);
            let length = index.len() as u32 - 1;
            self.add(
                &[&LLDP, &[3, 8, 1]],
                &index,
                [(3, Integer(length)), (4, Integer(numbering.into())), (5, Integer(number)), (6, Object(&PROFINET))],
            );
        }
    }

    fn add_local_port(&mut self, number: u32, own: &Advertisement, station_name: &str) {
        let cells = [
            (2, Integer(own.port.subtype.into())),
            (3, Text(own.port.value.clone())),
            (4, Text(own.port_description.clone())),
        ];
        self.add(&[&LLDP, &[3, 7, 1]], &[number], cells);
        self.add_extensions(2, &[number], own.phy, Some(station_name.into()));
    }

    fn add_neighbour(&mut self, index: &[u32], neighbour: &Neighbour) {
        let heard = &neighbour.advertisement;
        let [supported, enabled] = heard.capabilities.unwrap_or_default();
        self.add(
            &[&LLDP, &[4, 1, 1]],
            index,
            [
                (4, Integer(heard.chassis.subtype.into())),
                (5, Text(heard.chassis.value.clone())),
                (6, Integer(heard.port.subtype.into())),
                (7, Text(heard.port.value.clone())),
                (8, Text(heard.port_description.clone())),
                (9, Text(heard.system_name.clone())),
                (10, Text(heard.system_description.clone())),
                (11, capabilities(supported)),
                (12, capabilities(enabled)),
            ],
        );
        if let (Some(address), Some((numbering, number))) = (address_index(heard), heard.management_interface) {
            let cells = [(3, Integer(numbering.into())), (4, Integer(number.min(i32::MAX as u32)))];
            self.add(&[&LLDP, &[4, 2, 1]], &[index, &address].concat(), cells);
        }
        self.add_extensions(3, index, heard.phy, heard.chassis_mac.map(|_| neighbour.name().station));
    }

    /// `side` is 2 for a local port and 3 for a neighbour. Only a PROFINET station has a name of station.
    fn add_extensions(&mut self, side: u32, index: &[u32], phy: Option<Phy>, station_name: Option<Vec<u8>>) {
        if let Some(name) = station_name {
            // The line delay and the port's two delays, which are not measured, and RT_CLASS_2 and 3, which are off.
            let cells =
                [(1, Gauge(0)), (2, Gauge(0)), (3, Gauge(0)), (4, Integer(0)), (5, Integer(0)), (6, Text(name))];
            self.add(&[&LLDP, &[5, PROFINET_EXTENSION, 1, side, 1, 1]], index, cells);
        }
        if let Some(Phy { autonegotiation, advertised, mau_type }) = phy {
            self.add(
                &[&LLDP, &[5, IEEE_802_3_EXTENSION, 1, side, 1, 1]],
                index,
                [
                    (1, truth(autonegotiation & 1 != 0)),
                    (2, truth(autonegotiation & 2 != 0)),
                    (3, Text(advertised.to_be_bytes().into())),
                    (4, Integer(mau_type.into())),
                ],
            );
        }
    }
}
