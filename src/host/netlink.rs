//! Interfaces and addresses, through the kernel's routing socket.

use std::fmt::Debug;
use std::io;
use std::net::Ipv4Addr;
use std::os::fd::{AsRawFd, BorrowedFd};

use neli::consts::nl::NlmF;
use neli::consts::rtnl::{Ifa, Iff, Ifla, IflaInfo, RtAddrFamily, RtScope, RtaType, Rtm};
use neli::consts::socket::NlFamily;
use neli::nl::{NlPayload, NlmsghdrBuilder};
use neli::rtnl::{Ifaddrmsg, IfaddrmsgBuilder, Ifinfomsg, IfinfomsgBuilder, Rtattr, RtattrBuilder};
use neli::socket::synchronous::NlSocketHandle;
use neli::types::Buffer;
use neli::utils::Groups;
use neli::{FromBytesWithInput, Size, ToBytes};
use pnet_base::MacAddr;

use crate::wire::port::PortStatistic;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Interface {
    pub index: u32,
    pub name: String,
    /// One of the kernel's `ARPHRD_*`.
    pub hardware: u16,
    /// The driver's family, such as `can`, `vcan` or `bridge`.
    pub kind: String,
    pub mac: MacAddr,
    pub mtu: u32,
    pub is_up: bool,
    pub has_carrier: bool,
    /// The bridge that it is a member of.
    pub master: Option<u32>,
    pub statistic: PortStatistic,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Address {
    pub address: Ipv4Addr,
    pub prefix_length: u8,
    pub label: String,
}

fn attribute<T: RtaType + Clone>(kind: T, payload: &[u8]) -> io::Result<Rtattr<T, Buffer>> {
    RtattrBuilder::default().rta_type(kind).rta_payload(payload).build().map_err(io::Error::other)
}

/// The bytes of an attribute inside another one.
pub(crate) fn nested(kind: u16, payload: &[u8]) -> Vec<u8> {
    let mut bytes = [&(4 + payload.len() as u16).to_ne_bytes()[..], &kind.to_ne_bytes(), payload].concat();
    bytes.resize(bytes.len().next_multiple_of(4), 0);
    bytes
}

fn terminated(text: &str) -> Vec<u8> {
    [text.as_bytes(), &[0]].concat()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes.split(|&byte| byte == 0).next().unwrap_or_default()).into()
}

fn link_message(index: u32) -> IfinfomsgBuilder {
    IfinfomsgBuilder::default().ifi_family(RtAddrFamily::Unspecified).ifi_index(index as libc::c_int)
}

fn address_message(index: u32, prefix_length: u8) -> IfaddrmsgBuilder {
    IfaddrmsgBuilder::default()
        .ifa_family(RtAddrFamily::Inet)
        .ifa_prefixlen(prefix_length)
        .ifa_scope(RtScope::Universe)
        .ifa_index(index)
}

impl From<&Ifinfomsg> for Interface {
    fn from(message: &Ifinfomsg) -> Self {
        let mut interface = Self {
            index: *message.ifi_index() as u32,
            hardware: message.ifi_type().into(),
            is_up: message.ifi_flags().contains(Iff::UP),
            has_carrier: message.ifi_flags().contains(Iff::LOWERUP),
            ..Self::default()
        };
        for attribute in message.rtattrs().iter() {
            let payload = attribute.rta_payload().as_ref();
            match attribute.rta_type() {
                Ifla::Ifname => interface.name = text(payload),
                Ifla::Address => interface.mac = <[u8; 6]>::try_from(payload).unwrap_or_default().into(),
                Ifla::Mtu => interface.mtu = u32::from_ne_bytes(payload.try_into().unwrap_or_default()),
                Ifla::Master => interface.master = payload.try_into().ok().map(u32::from_ne_bytes),
                Ifla::Stats => {
                    let counter = |index| payload.as_chunks().0.get(index).copied().map_or(0, u32::from_ne_bytes);
                    let [in_octets, out_octets, in_errors, out_errors, in_discards, out_discards] =
                        [2, 3, 4, 5, 6, 7].map(counter);
                    interface.statistic =
                        PortStatistic { in_octets, out_octets, in_discards, out_discards, in_errors, out_errors };
                }
                Ifla::Linkinfo => {
                    let info = attribute.get_attr_handle::<IflaInfo>().ok();
                    let kind = info.as_ref().and_then(|info| info.get_attribute(IflaInfo::Kind));
                    interface.kind = kind.map(|kind| text(kind.rta_payload().as_ref())).unwrap_or_default();
                }
                _ => {}
            }
        }
        interface
    }
}

impl Address {
    pub fn read(message: &Ifaddrmsg) -> Option<Self> {
        let attributes = message.rtattrs().get_attr_handle();
        let payload = |kind| attributes.get_attribute(kind).map(|attribute| attribute.rta_payload().as_ref());
        Some(Self {
            address: <[u8; 4]>::try_from(payload(Ifa::Local)?).ok()?.into(),
            prefix_length: *message.ifa_prefixlen(),
            label: text(payload(Ifa::Label).unwrap_or_default()),
        })
    }
}

/// Sends one request in the calling thread's network namespace, and returns the answers.
fn request<P, E>(kind: Rtm, flags: NlmF, payload: Result<P, E>) -> io::Result<Vec<P>>
where
    P: ToBytes + Size + FromBytesWithInput<Input = usize> + Debug + Clone,
    E: std::error::Error + Send + Sync + 'static,
{
    let socket = NlSocketHandle::connect(NlFamily::Route, None, Groups::empty()).map_err(io::Error::other)?;
    let message = NlmsghdrBuilder::default()
        .nl_type(kind)
        .nl_flags(NlmF::REQUEST | NlmF::ACK | flags)
        .nl_payload(NlPayload::Payload(payload.map_err(io::Error::other)?));
    socket.send(&message.build().map_err(io::Error::other)?).map_err(io::Error::other)?;
    let mut answers = Vec::new();
    loop {
        for message in socket.recv::<u16, P>().map_err(io::Error::other)?.0 {
            match message.map_err(io::Error::other)?.nl_payload() {
                NlPayload::Payload(answer) => answers.push(answer.clone()),
                NlPayload::Err(error) => return Err(io::Error::from_raw_os_error(-*error.error())),
                _ => return Ok(answers),
            }
        }
    }
}

pub(crate) fn interfaces() -> io::Result<Vec<Interface>> {
    Ok(request(Rtm::Getlink, NlmF::DUMP, link_message(0).build())?.iter().map(Interface::from).collect())
}

pub(crate) fn interface(name: &str) -> io::Result<Option<Interface>> {
    if !(1..libc::IFNAMSIZ).contains(&name.len()) {
        return Ok(None);
    }
    let message = link_message(0).rtattrs([attribute(Ifla::Ifname, &terminated(name))?].into_iter().collect());
    match request(Rtm::Getlink, NlmF::empty(), message.build()) {
        Err(error) if error.raw_os_error() == Some(libc::ENODEV) => Ok(None),
        answers => Ok(answers?.first().map(Interface::from)),
    }
}

pub(crate) fn set_up(index: u32, is_up: bool) -> io::Result<()> {
    let message = link_message(index).ifi_change(Iff::UP).ifi_flags(if is_up { Iff::UP } else { Iff::empty() });
    request(Rtm::Newlink, NlmF::empty(), message.build()).map(drop)
}

/// Makes a veth pair, with `peer` in another network namespace.
pub(crate) fn add_veth(name: &str, peer: &str, peer_namespace: BorrowedFd) -> io::Result<()> {
    const VETH_INFO_PEER: u16 = 1;
    let empty_link_message = vec![0; 16];
    let peer = [
        empty_link_message,
        nested(libc::IFLA_IFNAME, &terminated(peer)),
        nested(libc::IFLA_NET_NS_FD, &peer_namespace.as_raw_fd().to_ne_bytes()),
    ];
    let info =
        [nested(libc::IFLA_INFO_KIND, b"veth"), nested(libc::IFLA_INFO_DATA, &nested(VETH_INFO_PEER, &peer.concat()))];
    let attributes = [attribute(Ifla::Ifname, &terminated(name))?, attribute(Ifla::Linkinfo, &info.concat())?];
    request(Rtm::Newlink, NlmF::CREATE | NlmF::EXCL, link_message(0).rtattrs(attributes.into_iter().collect()).build())
        .map(drop)
}

/// Without this, removing an address also removes all later ones of its subnet.
pub(crate) fn promote_secondary_addresses(index: u32) -> io::Result<()> {
    const IFLA_INET_CONF: u16 = 1;
    const PROMOTE_SECONDARIES: u16 = 20;
    let setting =
        nested(libc::AF_INET as u16, &nested(IFLA_INET_CONF, &nested(PROMOTE_SECONDARIES, &1_u32.to_ne_bytes())));
    request(
        Rtm::Setlink,
        NlmF::empty(),
        link_message(index).rtattrs([attribute(Ifla::AfSpec, &setting)?].into_iter().collect()).build(),
    )
    .map(drop)
}

/// Puts a port, or the bridge itself, into a multicast group of the bridge's database, or takes it out.
pub(crate) fn set_group_member(bridge: u32, member: u32, group: MacAddr, is_member: bool) -> io::Result<()> {
    const MDBA_SET_ENTRY: u16 = 1;
    let permanent_without_vlan = [1, 0, 0, 0];
    // The kernel's `br_mdb_entry`. Protocol 0, at its end, says that the group is a MAC address.
    let entry = [&member.to_ne_bytes()[..], &permanent_without_vlan, &group.octets(), &[0; 14]].concat();
    let message =
        [&[libc::AF_BRIDGE as u8, 0, 0, 0][..], &bridge.to_ne_bytes(), &nested(MDBA_SET_ENTRY, &entry)].concat();
    let (kind, flags, is_so_already) = match is_member {
        true => (Rtm::Newmdb, NlmF::CREATE | NlmF::EXCL, [libc::EEXIST; 2]),
        false => (Rtm::Delmdb, NlmF::empty(), [libc::EINVAL, libc::ENOENT]),
    };
    match request(kind, flags, io::Result::Ok(Buffer::from(message))) {
        Err(error) if !error.raw_os_error().is_some_and(|code| is_so_already.contains(&code)) => Err(error),
        _ => Ok(()),
    }
}

/// An interface's IPv4 addresses, the primary one first.
pub(crate) fn addresses(index: u32) -> io::Result<Vec<Address>> {
    let messages = request(Rtm::Getaddr, NlmF::DUMP, address_message(0, 0).build())?;
    Ok(messages.iter().filter(|message| *message.ifa_index() == index).filter_map(Address::read).collect())
}

fn change_address(kind: Rtm, flags: NlmF, index: u32, address: &Address) -> io::Result<()> {
    const IFA_RT_PRIORITY: u16 = 9;
    /// Behind the host's own routes, should it have the same subnet on another interface. Our sockets name theirs.
    const ROUTE_METRIC: u32 = 100_000;
    let octets = address.address.octets();
    let attributes = [
        attribute(Ifa::Local, &octets)?,
        attribute(Ifa::Address, &octets)?,
        attribute(Ifa::Label, &terminated(&address.label))?,
        attribute(Ifa::from(IFA_RT_PRIORITY), &ROUTE_METRIC.to_ne_bytes())?,
    ];
    request(
        kind,
        flags,
        address_message(index, address.prefix_length).rtattrs(attributes.into_iter().collect()).build(),
    )
    .map(drop)
}

pub(crate) fn add_address(index: u32, address: &Address) -> io::Result<()> {
    change_address(Rtm::Newaddr, NlmF::CREATE | NlmF::EXCL, index, address)
}

pub(crate) fn remove_address(index: u32, address: &Address) -> io::Result<()> {
    change_address(Rtm::Deladdr, NlmF::empty(), index, address)
}
