//! A served UDP port. It has one fixed peer, or each sender is a client.

use std::collections::HashMap;
use std::io::{self, IoSlice, IoSliceMut};
use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::os::fd::AsRawFd;
use std::sync::Arc;
use std::time::Duration;

use nix::sys::socket::{
    ControlMessage, ControlMessageOwned, MsgFlags, SockaddrStorage, recvmsg, sendmsg, setsockopt, sockopt,
};
use socket2::SockRef;
use tokio::io::Interest;
use tokio::net::{UdpSocket, lookup_host};
use tokio::sync::{Mutex, mpsc, watch};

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

/// The address of this host that a client has written to. A connected socket takes answers from it alone.
#[derive(Clone, Copy)]
enum Source {
    V4(libc::in_pktinfo),
    V6(libc::in6_pktinfo),
}

fn receive(socket: &UdpSocket, buffer: &mut [u8]) -> io::Result<(usize, SocketAddr, Option<Source>)> {
    let (mut parts, mut control) = ([IoSliceMut::new(buffer)], nix::cmsg_space!(libc::in_pktinfo, libc::in6_pktinfo));
    let message = recvmsg::<SockaddrStorage>(socket.as_raw_fd(), &mut parts, Some(&mut control), MsgFlags::empty())?;
    let sender = message.address.and_then(|address| {
        address.as_sockaddr_in().map(|&it| it.into()).or_else(|| address.as_sockaddr_in6().map(|&it| it.into()))
    });
    let source = message.cmsgs()?.find_map(|control| match control {
        ControlMessageOwned::Ipv4PacketInfo(info) => Some(Source::V4(libc::in_pktinfo { ipi_ifindex: 0, ..info })),
        ControlMessageOwned::Ipv6PacketInfo(info) => {
            let address = Ipv6Addr::from(info.ipi6_addr.s6_addr);
            let is_own = !address.is_multicast() && address.to_ipv4_mapped().is_none();
            is_own.then_some(Source::V6(libc::in6_pktinfo { ipi6_ifindex: 0, ..info }))
        }
        _ => None,
    });
    Ok((message.bytes, sender.ok_or(io::ErrorKind::InvalidData)?, source))
}

/// The address from which a socket at `local` reaches `peer`.
fn route_source(local: IpAddr, peer: SocketAddr, may_broadcast: bool) -> io::Result<IpAddr> {
    let probe = std::net::UdpSocket::bind((local, 0))?;
    probe.set_broadcast(may_broadcast)?;
    probe.connect(peer)?;
    Ok(probe.local_addr()?.ip())
}

/// A peer without a route may still get one.
async fn find_peer(peer: &Address, local: SocketAddr, is_broadcast: bool) -> io::Result<SocketAddr> {
    let mut found = lookup_host(peer.pair()).await.map_err(io::Error::other)?;
    let peer = found.find(|found| found.is_ipv4() == local.is_ipv4());
    let peer = peer.ok_or_else(|| io::Error::other("the peer has no address of this IP version"))?;
    match route_source(local.ip(), peer, is_broadcast) {
        Ok(source) if SocketAddr::new(source, local.port()) == peer => {
            Err(io::Error::other("the peer is this port itself"))
        }
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
            Err(io::Error::other("the peer is a broadcast address"))
        }
        _ => Ok(peer),
    }
}

struct Peer {
    socket: Arc<UdpSocket>,
    address: SocketAddr,
    source: watch::Receiver<Option<Source>>,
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
        let send = || {
            let source = *self.source.borrow();
            let control = source.as_ref().map(|source| match source {
                Source::V4(info) => ControlMessage::Ipv4PacketInfo(info),
                Source::V6(info) => ControlMessage::Ipv6PacketInfo(info),
            });
            let (parts, address) = ([IoSlice::new(bytes)], SockaddrStorage::from(self.address));
            Ok(sendmsg(self.socket.as_raw_fd(), &parts, control.as_slice(), MsgFlags::empty(), Some(&address))?)
        };
        self.socket.async_io(Interest::WRITABLE, send).await
    }
}

struct Client {
    datagrams: mpsc::Sender<Vec<u8>>,
    source: watch::Sender<Option<Source>>,
    last_heard: Instant,
}

pub(super) struct Socket {
    socket: Arc<UdpSocket>,
    peer: Option<SocketAddr>,
    /// The last sender that has our port number, and whether it is this socket, whose broadcasts come back.
    namesake: Option<(SocketAddr, bool)>,
    clients: HashMap<SocketAddr, Client>,
}

impl Socket {
    pub async fn bind(address: &mut Address, peer: Option<&Address>, is_broadcast: bool) -> io::Result<Self> {
        let socket = UdpSocket::bind(address.pair()).await?;
        socket.set_broadcast(is_broadcast)?;
        SockRef::from(&socket).set_recv_buffer_size(RECEIVE_BUFFER)?;
        let local = socket.local_addr()?;
        address.port = local.port();
        setsockopt(&socket, sockopt::Ipv4PacketInfo, &true)?;
        if local.is_ipv6() {
            setsockopt(&socket, sockopt::Ipv6RecvPacketInfo, &true)?;
        }
        let peer = match peer {
            Some(peer) => Some(find_peer(peer, local, is_broadcast).await?),
            None => None,
        };
        Ok(Self { socket: socket.into(), peer, namesake: None, clients: HashMap::new() })
    }

    fn add_client(&mut self, address: SocketAddr, port: &Arc<Port>) {
        let (sender, datagrams) = mpsc::channel(DATAGRAM_LIMIT);
        let (source_sender, source) = watch::channel(None);
        self.clients.insert(address, Client { datagrams: sender, source: source_sender, last_heard: clock::now() });
        let (peer, port) =
            (Peer { socket: self.socket.clone(), address, source, datagrams: datagrams.into() }, port.clone());
        tokio::spawn(async move { port.serve(&peer, &address).await });
    }

    fn make_room(&mut self, port: &Port) -> bool {
        if self.clients.len() < CLIENT_LIMIT {
            return true;
        }
        // In server mode a client is owed nothing beyond its answers.
        let is_listener = !matches!(port.endpoint.protocol, Protocol::Hd67644Server(_));
        let idle = self.clients.iter().filter(|(_, client)| client.datagrams.capacity() == DATAGRAM_LIMIT);
        let silent = idle.min_by_key(|(_, client)| client.last_heard);
        let silent = silent.filter(|(_, client)| !is_listener || clock::now() - client.last_heard >= SILENCE);
        let Some((&address, _)) = silent else { return false };
        port.hub.count(Loss::ClientsReplaced, is_listener.into());
        self.clients.remove(&address).is_some()
    }

    /// Taking our own datagram would put its frames on the bus again and again.
    fn is_own(&mut self, sender: SocketAddr) -> bool {
        let (Ok(local), Some(peer)) = (self.socket.local_addr(), self.peer) else { return false };
        if sender.port() == local.port() && self.namesake.is_none_or(|(known, _)| known != sender) {
            self.namesake = route_source(local.ip(), peer, true).ok().map(|own| (sender, own == sender.ip()));
        }
        self.namesake == Some((sender, true))
    }

    pub async fn run(mut self, port: Arc<Port>) {
        self.peer.into_iter().for_each(|peer| self.add_client(peer, &port));
        let (mut buffer, mut drops) = (vec![0; READ_LIMIT + 1], 0);
        loop {
            let received = self.socket.async_io(Interest::READABLE, || receive(&self.socket, &mut buffer)).await;
            let Ok((length, sender, source)) = received else {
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
            if let Some(client) = self.clients.get_mut(&address) {
                client.last_heard = clock::now();
                // A fixed peer may never write again, and must still be reached when our address changes.
                client.source.send_replace(source.filter(|_| self.peer.is_none()));
                let is_taken = length <= READ_LIMIT && client.datagrams.try_send(buffer[..length].into()).is_ok();
                port.hub.count(Loss::DatagramsDropped, (!is_taken).into());
            }
        }
    }
}
