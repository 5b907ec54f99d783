//! UDP port 161 of the PROFINET interface.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};

use tokio::net::UdpSocket;
use tracing::{info, warn};

use super::handle::Handle;
use super::netlink::Interface;
use super::sockets::{send_datagram, udp_socket};
use super::sys;
use crate::device::changes::LocalChange;
use crate::monitor::snmp::{Communities, MAX_MESSAGE_SIZE, Request};

const PORT: u16 = 161;

/// Requests that got no answer. They are logged each time that their number has doubled, and at the end.
#[derive(Default)]
struct Unanswered {
    ignored: u64,
    last_ignored: Option<Ipv4Addr>,
    overflowed: u64,
    logged: u64,
}

impl Unanswered {
    fn total(&self) -> u64 {
        self.ignored + self.overflowed
    }

    fn log_beyond(&mut self, threshold: u64) {
        if self.total() > threshold {
            self.logged = self.total();
            let advice = self.last_ignored.map(|peer| format!("; check the community and the version of {peer}"));
            warn!(
                "SNMP: {} requests got no answer so far, {} of them for lack of time{}",
                self.logged,
                self.overflowed,
                advice.unwrap_or_default()
            );
        }
    }
}

impl Drop for Unanswered {
    fn drop(&mut self) {
        self.log_beyond(self.logged);
    }
}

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
    let (mut buffer, mut unanswered) = ([0; MAX_MESSAGE_SIZE + 1], Unanswered::default());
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
            (unanswered.ignored, unanswered.last_ignored) = (unanswered.ignored + 1, Some(*peer.ip()));
        }
        unanswered.overflowed = sys::socket_drops(&socket).map_or(unanswered.overflowed, u64::from);
        unanswered.log_beyond((2 * unanswered.logged).saturating_sub(1));
    }
}
