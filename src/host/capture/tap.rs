//! Copies what passes one Ethernet port, in both directions.

use std::io::{self, IoSliceMut};
use std::os::fd::AsRawFd;

use nix::errno::Errno;
use nix::sys::socket::{ControlMessageOwned, MsgFlags, SockaddrStorage, recvmsg, setsockopt, sockopt};
use socket2::{SockFilter, Socket};

use crate::host::netlink::{self, Interface};
use crate::host::sockets::{packet_socket, refusal};
use crate::host::{Error, sys};
use crate::monitor::pcapng::Packet;

/// About a second of full frames at 1 ms.
const BUFFER_SIZE: usize = 4 << 20;
/// Bounds the memory under a flood.
const PACKETS_PER_READ: usize = 2048;
const MAX_LENGTH: usize = 2048;

pub(super) struct Tap {
    number: usize,
    name: String,
    /// There is none while the port is down or gone.
    socket: Option<Socket>,
    drops: u32,
}

/// All but TCP and IPv6, which PROFINET does not use. Otherwise copying the file away would fill it.
fn open_socket(port: &Interface) -> io::Result<Socket> {
    let instruction = |parts: u32, if_true, if_false, value| SockFilter::new(parts as u16, if_true, if_false, value);
    let load = |size, offset| instruction(libc::BPF_LD | size | libc::BPF_ABS, 0, 0, offset);
    let equals = |value: libc::c_int, if_true, if_false| {
        instruction(libc::BPF_JMP | libc::BPF_JEQ, if_true, if_false, value as u32)
    };
    let filter = [
        load(libc::BPF_H, 12),
        equals(libc::ETH_P_IPV6, 4, 0),
        equals(libc::ETH_P_IP, 0, 2),
        load(libc::BPF_B, 23),
        equals(libc::IPPROTO_TCP, 1, 0),
        instruction(libc::BPF_RET, 0, 0, u32::MAX),
        instruction(libc::BPF_RET, 0, 0, 0),
    ];
    let socket = packet_socket(port, libc::ETH_P_ALL as u16, Some(&filter), None)?;
    sys::ask_for_vlan_tags(&socket)?;
    setsockopt(&socket, sockopt::ReceiveTimestampns, &true)?;
    setsockopt(&socket, sockopt::RcvBufForce, &BUFFER_SIZE)
        .or_else(|_| setsockopt(&socket, sockopt::RcvBuf, &BUFFER_SIZE))?;
    Ok(socket)
}

/// From a `tpacket_auxdata`.
fn vlan_tag(data: &[u8]) -> Option<[u8; 4]> {
    let (status, &[a, b]) = (u32::from_ne_bytes(*data.first_chunk()?), data.get(16..)?.first_chunk()?);
    let [high, low] = u16::from_ne_bytes([a, b]).to_be_bytes();
    (status & libc::TP_STATUS_VLAN_VALID != 0).then_some([0x81, 0x00, high, low])
}

impl Tap {
    pub fn open(number: usize, port: &Interface) -> Result<Self, Error> {
        let socket = open_socket(port).map_err(|error| refusal(&port.name, error))?;
        Ok(Self { number, name: port.name.clone(), socket: Some(socket), drops: 0 })
    }

    fn receive(&self, socket: &Socket) -> nix::Result<Packet> {
        const AFTER_THE_ADDRESSES: usize = 12;
        let (mut bytes, mut control) = (vec![0; MAX_LENGTH], [0; 128]);
        let mut vectors = [IoSliceMut::new(&mut bytes)];
        let message =
            recvmsg::<SockaddrStorage>(socket.as_raw_fd(), &mut vectors, Some(&mut control), MsgFlags::empty())?;
        let (mut time, mut tag) = (std::time::Duration::ZERO, None);
        for part in message.cmsgs()? {
            match part {
                ControlMessageOwned::ScmTimestampns(stamp) => time = stamp.into(),
                ControlMessageOwned::Unknown(auxiliary) => tag = vlan_tag(&auxiliary.data_bytes),
                _ => {}
            }
        }
        let kind = message.address.and_then(|address| Some(address.as_link_addr()?.pkttype()));
        let length = message.bytes;
        bytes.truncate(length);
        if let Some(tag) = tag.filter(|_| length > AFTER_THE_ADDRESSES) {
            bytes.splice(AFTER_THE_ADDRESSES..AFTER_THE_ADDRESSES, tag);
        }
        bytes.shrink_to_fit();
        Ok(Packet { time, interface: self.number, is_outgoing: kind == Some(libc::PACKET_OUTGOING), bytes })
    }

    /// Appends what waits, and returns how many packets were lost since the last call.
    pub fn read(&mut self, packets: &mut Vec<Packet>) -> u64 {
        let Some(socket) = self.socket.take().or_else(|| {
            self.drops = 0;
            open_socket(&netlink::interface(&self.name).ok()?.filter(|port| port.is_up)?).ok()
        }) else {
            return 0;
        };
        let mut is_down = false;
        for _ in 0..PACKETS_PER_READ {
            match self.receive(&socket) {
                Ok(packet) => packets.push(packet),
                Err(Errno::ENETDOWN) => is_down = true,
                Err(_) => break,
            }
        }
        let drops = sys::socket_drops(&socket).unwrap_or(self.drops);
        self.socket = (!is_down).then_some(socket);
        drops.wrapping_sub(std::mem::replace(&mut self.drops, drops)).into()
    }
}
