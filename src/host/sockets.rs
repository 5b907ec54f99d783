//! The packet sockets and UDP sockets of one PROFINET interface.

use std::io::{self, IoSlice, Read};
use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4, UdpSocket};
use std::num::NonZeroU32;
use std::os::fd::{AsFd, AsRawFd, BorrowedFd};

use nix::sys::socket::{ControlMessage, MsgFlags, SockaddrIn, sendmsg, setsockopt, sockopt};
use pnet_base::MacAddr;
use socket2::{Domain, SockFilter, Socket, Type};

use super::netlink::{self, Interface};
use super::network::{CYCLIC_SOURCE, Network, Packet};

use super::{Error, sys};
use crate::device::outbox::Route;
use crate::wire::ethernet::{ETHERTYPE_LLDP, ETHERTYPE_PROFINET, FrameId};
use crate::wire::{dcp, lldp, rpc};

/// Some controllers send a whole Connect as one datagram.
const MAX_DATAGRAM: usize = 65_536;
/// More than a socket holds.
const BATCHES_PER_TURN: usize = 64;
/// PROFINET wants a device's own calls to come from here or above.
const FIRST_CALL_PORT: u16 = 0xC000;
/// The highest that needs no capability. It puts cyclic frames first in the host's own queue.
const REAL_TIME_PRIORITY: libc::c_int = 6;

/// Looks up the interface for PROFINET.
pub(crate) fn find_interface(name: &str) -> Result<Interface, Error> {
    match netlink::interface(name).map_err(Error::resources)? {
        Some(interface) if matches!(interface.hardware, libc::ARPHRD_ETHER | libc::ARPHRD_LOOPBACK) => Ok(interface),
        other => {
            let all = netlink::interfaces().unwrap_or_default().into_iter();
            let names: Vec<_> = all
                .filter(|interface| interface.hardware == libc::ARPHRD_ETHER)
                .map(|interface| interface.name)
                .collect();
            let cause = if other.is_some() { "is not an Ethernet interface" } else { "does not exist" };
            let remedy = if names.is_empty() {
                "plug in a network adapter, and name it with --interface".into()
            } else {
                format!("use one of: {}", names.join(", "))
            };
            Err(Error::new(format_args!("the interface \"{name}\" {cause}"), remedy))
        }
    }
}

/// For a tool, which leaves the interface as it is.
pub(crate) fn find_working_interface(name: &str) -> Result<Interface, Error> {
    match find_interface(name)? {
        interface if interface.has_carrier => Ok(interface),
        Interface { is_up: true, .. } => Err(Error::new(format_args!("{name} has no link"), "check the cable")),
        _ => Err(Error::new(format_args!("{name} is down"), format_args!("run `sudo ip link set {name} up`"))),
    }
}

/// The kinds of PROFINET frames. Each has a socket, so that a flood of one cannot crowd out another.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Cyclic frames and alarms from the peer.
    Peer,
    /// Those of anyone else.
    Foreign,
    Dcp,
}

fn filter(wanted: Kind, peer: Option<MacAddr>) -> [SockFilter; 9] {
    let instruction = |parts: u32, if_true, if_false, value| SockFilter::new(parts as u16, if_true, if_false, value);
    let load = |size, offset| instruction(libc::BPF_LD | size | libc::BPF_ABS, 0, 0, offset);
    let verdict = |kind| instruction(libc::BPF_RET, 0, 0, if kind == wanted { u32::MAX } else { 0 });
    // No frame comes from the broadcast address.
    let [a, b, c, d, e, f] = peer.unwrap_or(MacAddr::broadcast()).octets();
    [
        // The kernel has taken the VLAN tag off, so the frame ID follows the Ethernet header.
        load(libc::BPF_H, 14),
        instruction(libc::BPF_JMP | libc::BPF_JGE, 6, 0, FrameId::DCP_GET_SET.0.into()),
        load(libc::BPF_W, 6),
        instruction(libc::BPF_JMP | libc::BPF_JEQ, 0, 3, u32::from_be_bytes([a, b, c, d])),
        load(libc::BPF_H, 10),
        instruction(libc::BPF_JMP | libc::BPF_JEQ, 0, 1, u32::from_be_bytes([0, 0, e, f])),
        verdict(Kind::Peer),
        verdict(Kind::Foreign),
        verdict(Kind::Dcp),
    ]
}

/// A socket that is bound to one ethertype never sees the host's outgoing frames.
pub(super) fn packet_socket(
    interface: &Interface,
    ethertype: u16,
    filter: Option<&[SockFilter]>,
    group: Option<MacAddr>,
) -> io::Result<Socket> {
    let socket = Socket::new(Domain::PACKET, Type::RAW.nonblocking(), None)?;
    filter.map(|filter| socket.attach_filter(filter)).transpose()?;
    group.map(|group| sys::join_multicast(&socket, interface.index, group)).transpose()?;
    sys::bind_packet_socket(&socket, interface.index, ethertype)?;
    Ok(socket)
}

pub(super) fn dcp_socket(interface: &Interface) -> io::Result<Socket> {
    packet_socket(interface, ETHERTYPE_PROFINET, Some(&filter(Kind::Dcp, None)), None)
}

/// A socket that hears this interface alone, whatever address it has.
pub(super) fn udp_socket(interface: &Interface, port: u16) -> io::Result<UdpSocket> {
    let socket = Socket::new(Domain::IPV4, Type::DGRAM.nonblocking(), None)?;
    socket.bind_device_by_index_v4(NonZeroU32::new(interface.index))?;
    socket.bind(&SocketAddrV4::new(Ipv4Addr::UNSPECIFIED, port).into())?;
    Ok(socket.into())
}

/// Why a socket on the interface `name` cannot be had.
pub(super) fn refusal(name: &str, error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::PermissionDenied => {
            Error::missing_capability(format_args!("a raw socket on {name}"), "CAP_NET_RAW")
        }
        io::ErrorKind::AddrInUse => Error::new(
            format_args!("UDP port {} on {name} is in use", rpc::PORT),
            format_args!("stop the other PROFINET program, which `ss -ulpn sport = {}` shows", rpc::PORT),
        ),
        _ => Error::new(format_args!("cannot open a socket on {name}: {error}"), "check the interface with `ip link`"),
    }
}

pub(crate) struct Sockets {
    peer: Option<MacAddr>,
    /// It takes the peer's frames, and sends all of ours.
    real_time: Socket,
    foreign: Socket,
    dcp: Socket,
    /// One for each port.
    lldp: Vec<Socket>,
    answers: UdpSocket,
    calls: UdpSocket,
    buffer: Vec<u8>,
    batch: Box<sys::Batch>,
    unsent: u64,
}

impl Sockets {
    pub fn open(interface: &Interface, ports: &[Interface]) -> Result<Self, Error> {
        let name = &interface.name;
        let refused = |error| refusal(name, error);
        let socket_for = |kind, group| {
            packet_socket(interface, ETHERTYPE_PROFINET, Some(&filter(kind, None)), group).map_err(refused)
        };
        let real_time = socket_for(Kind::Peer, None)?;
        setsockopt(&real_time, sockopt::Priority, &REAL_TIME_PRIORITY).map_err(|error| refused(error.into()))?;
        let free_port = (FIRST_CALL_PORT..=u16::MAX).find_map(|port| udp_socket(interface, port).ok());
        Ok(Self {
            real_time,
            peer: None,
            foreign: socket_for(Kind::Foreign, None)?,
            dcp: socket_for(Kind::Dcp, Some(dcp::IDENTIFY_MULTICAST))?,
            lldp: ports
                .iter()
                .map(|port| packet_socket(port, ETHERTYPE_LLDP, None, Some(lldp::MULTICAST)).map_err(refused))
                .collect::<Result<_, _>>()?,
            answers: udp_socket(interface, rpc::PORT).map_err(refused)?,
            calls: free_port.ok_or_else(|| {
                Error::new(
                    format_args!("no UDP port from {FIRST_CALL_PORT} up is free on {name}"),
                    "stop what holds them",
                )
            })?,
            buffer: vec![0; MAX_DATAGRAM],
            batch: Box::new([[0; _]; _]),
            unsent: 0,
        })
    }

    fn receive_cyclic(&mut self, handle: &mut dyn FnMut(Packet)) {
        // All of a backlog is read at once, so that a STOP in it is known before anything is sent.
        for _ in 0..BATCHES_PER_TURN {
            let mut count = 0;
            for bytes in sys::receive_batch(&self.real_time, &mut self.batch) {
                handle(Packet::Frame { port: 0, bytes });
                count += 1;
            }
            if count < sys::BATCH_SIZE {
                break;
            }
        }
    }
}

/// The interface may have further addresses, and a controller takes answers from the station's alone.
pub(super) fn send_datagram(
    socket: &impl AsRawFd,
    source: Ipv4Addr,
    peer: SocketAddrV4,
    bytes: &[u8],
) -> io::Result<usize> {
    let info = libc::in_pktinfo {
        ipi_ifindex: 0,
        ipi_spec_dst: libc::in_addr { s_addr: u32::from_ne_bytes(source.octets()) },
        ipi_addr: libc::in_addr { s_addr: 0 },
    };
    let control = [ControlMessage::Ipv4PacketInfo(&info)];
    Ok(sendmsg(socket.as_raw_fd(), &[IoSlice::new(bytes)], &control, MsgFlags::empty(), Some(&SockaddrIn::from(peer)))?)
}

impl Network for Sockets {
    fn source(&self, index: usize) -> Option<BorrowedFd<'_>> {
        let fixed =
            [self.real_time.as_fd(), self.answers.as_fd(), self.calls.as_fd(), self.foreign.as_fd(), self.dcp.as_fd()];
        fixed.into_iter().chain(self.lldp.iter().map(Socket::as_fd)).nth(index)
    }

    // An error is one that the kernel reports once, such as a link that went down.
    fn receive(&mut self, source: usize, handle: &mut dyn FnMut(Packet)) {
        let (port, mut socket) = match source {
            CYCLIC_SOURCE => return self.receive_cyclic(handle),
            1 | 2 => {
                let socket = if source == 1 { &self.answers } else { &self.calls };
                if let Ok((length, SocketAddr::V4(peer))) = socket.recv_from(&mut self.buffer) {
                    handle(Packet::Datagram { peer, bytes: &self.buffer[..length] });
                }
                return;
            }
            3 => (0, &self.foreign),
            4 => (0, &self.dcp),
            _ => (source - 5, &self.lldp[source - 5]),
        };
        if let Ok(length) = socket.read(&mut self.buffer) {
            handle(Packet::Frame { port, bytes: &self.buffer[..length] });
        }
    }

    fn set_peer(&mut self, peer: Option<MacAddr>) {
        if std::mem::replace(&mut self.peer, peer) != peer {
            // If the first fails, the peer's frames still arrive with the foreign ones.
            let _ = self
                .real_time
                .attach_filter(&filter(Kind::Peer, peer))
                .and_then(|()| self.foreign.attach_filter(&filter(Kind::Foreign, peer)));
        }
    }

    fn send(&mut self, route: Route, source: Ipv4Addr, bytes: &[u8]) {
        let sent = match route {
            Route::Interface => self.real_time.send(bytes),
            Route::Port(port) => self.lldp.get(port).map_or(Ok(0), |socket| socket.send(bytes)),
            Route::Answer(peer) => send_datagram(&self.answers, source, peer, bytes),
            Route::Call(peer) => send_datagram(&self.calls, source, peer, bytes),
        };
        self.unsent += u64::from(sent.ok() != Some(bytes.len()));
    }

    fn dropped(&self) -> u64 {
        self.unsent
            + (0..)
                .map_while(|index| self.source(index))
                .filter_map(|socket| sys::socket_drops(&socket).ok())
                .map(u64::from)
                .sum::<u64>()
    }
}
