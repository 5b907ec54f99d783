//! A Linux bridge as the switch of a two-port device.

use std::io;

use pnet_base::MacAddr;

use super::Error;
use super::netlink::{self, Interface};
use crate::device::ports::MAX_PORTS;
use crate::wire::port::Boundaries;

/// The Ethernet ports behind the PROFINET interface: a bridge's members in the order of their names, or itself.
pub(super) fn ports_of(interface: &Interface) -> Result<Vec<Interface>, Error> {
    if interface.kind != "bridge" {
        return Ok(vec![interface.clone()]);
    }
    let mut members = netlink::interfaces().map_err(Error::resources)?;
    members.retain(|member| member.master == Some(interface.index));
    members.sort_by(|left, right| left.name.cmp(&right.name));
    if (1..=MAX_PORTS).contains(&members.len()) {
        return Ok(members);
    }
    Err(Error::new(
        format_args!("the bridge {} has {} interfaces", interface.name, members.len()),
        format_args!("give it the two ports of the box, with `ip link set PORT master {}`", interface.name),
    ))
}

/// The multicast groups that a boundary can stop, each with whether it stops at each port.
fn groups(boundaries: &[Boundaries; MAX_PORTS]) -> impl Iterator<Item = (MacAddr, [bool; MAX_PORTS])> {
    let group = |high, low| MacAddr(0x01, 0x0E, 0xCF, 0, high, low);
    let dcp = (0..2).map(move |bit| (group(0, bit), boundaries.map(|port| port.dcp >> bit & 1 != 0)));
    // The clock and the time each have an address for announcements, for follow-ups and for both kinds of sync frame.
    let sync = (0..2).flat_map(move |id| {
        // With two ports, what must not come in at one must not go out at the other.
        let stops =
            std::array::from_fn(|port| (boundaries[port].sync_out | boundaries[1 - port].sync_in) >> id & 1 != 0);
        [0x00, 0x20, 0x40, 0x80].map(|kind| (group(4, kind | id), stops))
    });
    dcp.chain(sync)
}

/// A bridge floods a multicast group to all ports, unless its database lists the members.
pub(super) fn apply_boundaries(
    bridge: &Interface,
    ports: &[Interface],
    boundaries: &[Boundaries; MAX_PORTS],
) -> io::Result<()> {
    for (group, stops) in groups(boundaries) {
        let is_listed = stops.contains(&true);
        let members = ports.iter().zip(stops).map(|(port, stops)| (port.index, is_listed && !stops));
        // The bridge itself is a member, so that the device still hears what it does not pass on.
        for (member, is_member) in std::iter::once((bridge.index, is_listed)).chain(members) {
            netlink::set_group_member(bridge.index, member, group, is_member)?;
        }
    }
    Ok(())
}
