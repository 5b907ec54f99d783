//! Notices another program that sends LLDP on our ports. The neighbour would see two names in turn.

use std::io::{self, Read};

use pnet_base::MacAddr;
use socket2::{SockFilter, Socket};
use tracing::warn;

use super::netlink::Interface;
use super::sockets::packet_socket;
use crate::wire::ethernet::{self, ETHERTYPE_LLDP};
use crate::wire::lldp::Advertisement;

/// Frames that one check looks at.
const FRAMES_PER_CHECK: usize = 16;

pub(super) struct LldpWatch {
    port: Interface,
    /// It makes the kernel copy every outgoing frame, so it is closed during a connection.
    socket: Option<Socket>,
    has_warned: bool,
}

impl LldpWatch {
    pub fn open(port: &Interface) -> io::Result<Self> {
        Ok(Self { port: port.clone(), socket: Some(Self::open_socket(port)?), has_warned: false })
    }

    fn open_socket(port: &Interface) -> io::Result<Socket> {
        let code = |parts: u32| parts as u16;
        let outgoing_lldp = [
            SockFilter::new(code(libc::BPF_LD | libc::BPF_H | libc::BPF_ABS), 0, 0, 12),
            SockFilter::new(code(libc::BPF_JMP | libc::BPF_JEQ), 0, 3, ETHERTYPE_LLDP.into()),
            SockFilter::new(
                code(libc::BPF_LD | libc::BPF_W | libc::BPF_ABS),
                0,
                0,
                (libc::SKF_AD_OFF + libc::SKF_AD_PKTTYPE) as u32,
            ),
            SockFilter::new(code(libc::BPF_JMP | libc::BPF_JEQ), 0, 1, libc::PACKET_OUTGOING.into()),
            SockFilter::new(code(libc::BPF_RET), 0, 0, u32::MAX),
            SockFilter::new(code(libc::BPF_RET), 0, 0, 0),
        ];
        packet_socket(port, libc::ETH_P_ALL as u16, Some(&outgoing_lldp), None)
    }

    /// Our own frames are those that name `own_mac` as their chassis.
    pub fn check(&mut self, own_mac: MacAddr, is_connected: bool) {
        if is_connected || self.has_warned {
            self.socket = None;
        } else if self.socket.is_none() {
            self.socket = Self::open_socket(&self.port).ok();
        }
        let mut buffer = [0; 1536];
        for _ in 0..FRAMES_PER_CHECK {
            let Some(Ok(length)) = self.socket.as_mut().map(|socket| socket.read(&mut buffer)) else { return };
            let advertisement =
                ethernet::Header::parse(&buffer[..length]).and_then(|(_, payload)| Advertisement::parse(payload));
            if advertisement.is_ok_and(|advertisement| advertisement.chassis_mac != Some(own_mac)) {
                warn!(
                    "another program sends LLDP on {}, which confuses the PLC's topology; keep lldpd and systemd-networkd's LLDP off it",
                    self.port.name
                );
                return self.has_warned = true;
            }
        }
    }
}
