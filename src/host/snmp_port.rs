//! UDP port 161 of the PROFINET interface.

use std::io;
use std::net::SocketAddr;

use tokio::net::UdpSocket;
use tracing::{info, warn};

use super::handle::Handle;
use super::netlink::Interface;
use super::sockets::{send_datagram, udp_socket};
use crate::device::changes::LocalChange;
use crate::monitor::snmp::{Communities, MAX_MESSAGE_SIZE, Request};

const PORT: u16 = 161;

/// A port that cannot be had is reported, and stops nothing else.
pub(super) async fn serve(interface: Interface, communities: Communities, device: Handle) {
    let name = &interface.name;
    let socket = match udp_socket(&interface, PORT).and_then(UdpSocket::from_std) {
        Ok(socket) => socket,
        Err(error) => {
            let cause = match error.kind() {
                io::ErrorKind::AddrInUse => "it is in use; keep snmpd off this interface".into(),
                io::ErrorKind::PermissionDenied => "it needs the capability CAP_NET_BIND_SERVICE; grant that".into(),
                _ => format!("{error}; check the interface"),
            };
            return warn!("SNMP is off, as UDP port {PORT} on {name} cannot be opened: {cause}, or pass --no-snmp");
        }
    };
    info!("SNMP on {name}, {}", if communities.write.is_some() { "with a write community" } else { "read-only" });
    let (mut buffer, mut unanswered) = ([0; MAX_MESSAGE_SIZE + 1], 0_u64);
    loop {
        let Ok((length, SocketAddr::V4(peer))) = socket.recv_from(&mut buffer).await else { continue };
        let answering = async {
            let request = Request::parse(&buffer[..length], &communities)?;
            let snapshot = device.snapshot().await?;
            let is_stored = match request.texts_to_store(&snapshot) {
                Some(texts) => device.change(LocalChange::SystemTexts(texts)).await.is_ok(),
                None => false,
            };
            send_datagram(
                &socket,
                snapshot.device.station.address.address,
                peer,
                &request.answer(&snapshot, is_stored)?,
            )
            .ok()
        };
        if answering.await.is_none() {
            unanswered += 1;
            if unanswered.is_power_of_two() {
                warn!(
                    "SNMP: {unanswered} requests got no answer so far, the last from {}; check its community and version",
                    peer.ip()
                );
            }
        }
    }
}
