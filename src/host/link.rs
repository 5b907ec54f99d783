//! An Ethernet port's link, in the terms that LLDP uses.

use std::net::UdpSocket;

use super::netlink::Interface;
use super::sys::{self, LinkSettings};
use crate::device::ports::Link;
use crate::wire::lldp::Phy;

/// ethtool's bit for each mode from 10 Mbit/s half duplex to 1 Gbit/s full duplex, and IEEE 802.3's.
const ADVERTISED_MODES: [(u32, u16); 6] = [(0, 14), (1, 13), (2, 11), (3, 10), (4, 1), (5, 0)];
const SUPPORTS_AUTONEGOTIATION: u32 = 1 << 6;

fn mau_type(settings: &LinkSettings) -> u16 {
    let is_full_duplex = u16::from(settings.duplex == 1);
    match settings.speed {
        10 => 10 + is_full_duplex,
        100 => 15 + is_full_duplex,
        1000 => 29 + is_full_duplex,
        2500 => 103,
        5000 => 104,
        10_000 => 54,
        _ => 0,
    }
}

/// `socket` is any socket in the port's namespace.
pub(super) fn read(socket: &UdpSocket, port: &Interface) -> Link {
    let settings = sys::link_settings(socket, &port.name).unwrap_or_default();
    let is_up = port.is_up && port.has_carrier;
    let advertised =
        ADVERTISED_MODES.iter().filter(|(bit, _)| settings.advertising & 1 << bit != 0).map(|(_, bit)| 1 << bit).sum();
    let autonegotiation =
        u8::from(settings.supported & SUPPORTS_AUTONEGOTIATION != 0) | u8::from(settings.autonegotiation != 0) << 1;
    // A driver that does not know its speed says 65535.
    let (speed, mau_type) =
        if is_up && settings.speed != u16::MAX { (settings.speed.into(), mau_type(&settings)) } else { (0, 0) };
    let phy = Phy { autonegotiation, advertised, mau_type };
    Link { is_enabled: port.is_up, is_up, speed, mtu: port.mtu, phy, statistic: port.statistic }
}
