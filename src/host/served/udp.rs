//! A served UDP port. It has one fixed peer, or each sender is a client.

use std::collections::HashMap;
use std::io;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use socket2::SockRef;
use tokio::net::{UdpSocket, lookup_host};
use tokio::sync::{Mutex, mpsc};

use super::{CLIENT_LIMIT, Port, RETRY_PAUSE};
use crate::converters::endpoint::Protocol;
use crate::converters::loss::Loss;
use crate::converters::url::Address;
use crate::host::line::{Medium, READ_LIMIT, Wire};
use crate::host::{clock, sys};
use crate::time::Instant;

/// Datagrams that wait for one client's turn on the bus.
const DATAGRAM_LIMIT: usize = 1024;
const RECEIVE_BUFFER: usize = 1 << 20;
/// UDP does not tell that a client has gone. One that is silent for this long makes room when the port is full.
const SILENCE: Duration = Duration::from_secs(30);

struct Peer {
    socket: Arc<UdpSocket>,
    address: SocketAddr,
    datagrams: Mutex<mpsc::Receiver<Vec<u8>>>,
}

impl Wire for Peer {
    fn medium(&self) -> Medium {
        Medium::Udp
    }

    async fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let datagram = self.datagrams.lock().await.recv().await.ok_or(io::ErrorKind::TimedOut)?;
        buffer[..datagram.len()].copy_from_slice(&datagram);
        Ok(datagram.len())
    }

    async fn write(&self, bytes: &[u8]) -> io::Result<usize> {
        self.socket.send_to(bytes, self.address).await
    }
}

pub(super) struct Socket {
    socket: Arc<UdpSocket>,
    peer: Option<SocketAddr>,
    /// The last sender that has our port number, and whether it is this socket, whose broadcasts come back.
    namesake: Option<(SocketAddr, bool)>,
    clients: HashMap<SocketAddr, (mpsc::Sender<Vec<u8>>, Instant)>,
}

impl Socket {
    pub async fn bind(address: &mut Address, peer: Option<&Address>, is_broadcast: bool) -> io::Result<Self> {
        let socket = UdpSocket::bind(address.pair()).await?;
        socket.set_broadcast(is_broadcast)?;
        SockRef::from(&socket).set_recv_buffer_size(RECEIVE_BUFFER)?;
        let local = socket.local_addr()?;
        address.port = local.port();
        let peer = match peer {
            Some(peer) => {
                let found = lookup_host(peer.pair()).await?.find(|found| found.is_ipv4() == local.is_ipv4());
                Some(found.ok_or_else(|| io::Error::other("the peer has no address of this IP version"))?)
            }
            None => None,
        };
        Ok(Self { socket: socket.into(), peer, namesake: None, clients: HashMap::new() })
    }

    fn add_client(&mut self, address: SocketAddr, port: &Arc<Port>) {
        let (sender, datagrams) = mpsc::channel(DATAGRAM_LIMIT);
        self.clients.insert(address, (sender, clock::now()));
        let (peer, port) = (Peer { socket: self.socket.clone(), address, datagrams: datagrams.into() }, port.clone());
        tokio::spawn(async move { port.serve(&peer, &address).await });
    }

    fn make_room(&mut self, port: &Port) -> bool {
        if self.clients.len() < CLIENT_LIMIT {
            return true;
        }
        // In server mode a client is owed nothing beyond its answers.
        let is_listener = !matches!(port.endpoint.protocol, Protocol::Hd67644Server(_));
        let is_idle = |sender: &mpsc::Sender<_>| sender.capacity() == DATAGRAM_LIMIT;
        let silent =
            self.clients.iter().filter(|(_, (sender, _))| is_idle(sender)).min_by_key(|(_, (_, heard))| *heard);
        let silent = silent.filter(|(_, (_, heard))| !is_listener || clock::now() - *heard >= SILENCE);
        let Some((&address, _)) = silent else { return false };
        port.hub.count(Loss::ClientsReplaced, is_listener.into());
        self.clients.remove(&address).is_some()
    }

    /// Taking our own datagram would put its frames on the bus again and again.
    fn is_own(&mut self, sender: SocketAddr) -> bool {
        let (Ok(local), Some(peer)) = (self.socket.local_addr(), self.peer) else { return false };
        let source = || -> io::Result<IpAddr> {
            let probe = std::net::UdpSocket::bind((local.ip(), 0))?;
            probe.set_broadcast(true)?;
            probe.connect(peer)?;
            Ok(probe.local_addr()?.ip())
        };
        if sender.port() == local.port() && self.namesake.is_none_or(|(known, _)| known != sender) {
            self.namesake = source().ok().map(|own| (sender, own == sender.ip()));
        }
        self.namesake == Some((sender, true))
    }

    pub async fn run(mut self, port: Arc<Port>) {
        self.peer.into_iter().for_each(|peer| self.add_client(peer, &port));
        let (mut buffer, mut drops) = (vec![0; READ_LIMIT + 1], 0);
        loop {
            let Ok((length, sender)) = self.socket.recv_from(&mut buffer).await else {
                tokio::time::sleep(RETRY_PAUSE).await;
                continue;
            };
            let earlier = std::mem::replace(&mut drops, sys::socket_drops(&self.socket).unwrap_or(0));
            port.hub.count(Loss::DatagramsDropped, drops.wrapping_sub(earlier).into());
            if self.is_own(sender) {
                continue;
            }
            let address =
                self.peer.filter(|peer| peer.ip() == sender.ip() || port.endpoint.is_broadcast).unwrap_or(sender);
            if !self.clients.contains_key(&address) {
                if self.peer.is_some() || !self.make_room(&port) {
                    port.refuse_client();
                    continue;
                }
                self.add_client(address, &port);
            }
            if let Some((datagrams, heard)) = self.clients.get_mut(&address) {
                *heard = clock::now();
                let is_taken = length <= READ_LIMIT && datagrams.try_send(buffer[..length].into()).is_ok();
                port.hub.count(Loss::DatagramsDropped, (!is_taken).into());
            }
        }
    }
}
