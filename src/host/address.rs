//! Puts the station's address on the interface, and touches no other.

use std::io;

use super::netlink::{self, Address, Interface};
use crate::wire::dcp::IpSuite;

/// It marks our address, so that a later start finds it after a kill.
fn label(interface: &Interface) -> String {
    let stem: String = interface.name.chars().filter(char::is_ascii).take(12).collect();
    format!("{stem}:pn")
}

/// Makes `suite` the one address of ours on the interface. Returns whether it had to be added.
pub(super) fn apply(interface: &Interface, suite: IpSuite) -> io::Result<bool> {
    let label = label(interface);
    let present = netlink::addresses(interface.index)?;
    let is_wanted =
        |address: &Address| (address.address, address.prefix_length) == (suite.address, suite.prefix_length());
    let is_missing = suite.is_set() && !present.iter().any(is_wanted);
    // Adding comes first, since the kernel drops an interface's routes with its last address.
    if is_missing {
        netlink::add_address(
            interface.index,
            &Address { address: suite.address, prefix_length: suite.prefix_length(), label: label.clone() },
        )?;
    }
    for old in present.iter().filter(|address| address.label == label && !is_wanted(address)) {
        if is_missing || present.len() > 1 {
            netlink::promote_secondary_addresses(interface.index)?;
        }
        netlink::remove_address(interface.index, old)?;
    }
    Ok(is_missing)
}

/// The first address that the host itself has given the interface.
pub(super) fn of_host(interface: &Interface) -> io::Result<IpSuite> {
    let label = label(interface);
    let first = netlink::addresses(interface.index)?.into_iter().find(|address| address.label != label);
    Ok(first.map_or(IpSuite::UNSET, |first| IpSuite::with_prefix(first.address, first.prefix_length)))
}
