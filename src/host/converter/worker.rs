//! The thread that opens a converter's line, runs its protocol, and opens the line again when it fails.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::time::Duration;

use nix::sys::socket::{setsockopt, sockopt};
use socket2::SockRef;
use tokio::net::{TcpListener, TcpStream, UdpSocket, lookup_host};
use tracing::warn;

use super::Order;
use crate::can::BusEvent;
use crate::converters::backend::{Backend, DELIVERY_TIME, Output};
use crate::converters::interface::Interface;
use crate::converters::scanner::PAUSE;
use crate::converters::url::{Address, Place};
use crate::host::line::{self, Line, REOPEN_PAUSE, Reader, Wire};
use crate::host::mailbox::{AsyncMailbox, Mailbox};
use crate::host::{Error, clock};

const KEEPALIVE_TIME: Duration = Duration::from_secs(1);
/// A TCP connection on which nothing is acknowledged for this long has failed.
const TCP_PATIENCE: Duration = Duration::from_secs(3);
/// A few hundred milliseconds of a full bus at 1 Mbit/s.
const RECEIVE_BUFFER: usize = 1 << 20;

/// Finds the mistakes that no retry would mend.
pub(super) fn check(interface: &Interface) -> Result<(), Error> {
    let bind_remedy = "use an address of this host, and a free port above 1023";
    let (outcome, remedy) = match &interface.url.place {
        Place::Listen(address) => (std::net::TcpListener::bind(address.pair()).map(drop), bind_remedy),
        Place::Udp { other_end: Some(local), .. } => (std::net::UdpSocket::bind(local.pair()).map(drop), bind_remedy),
        Place::Serial(port) => match line::open_serial_port(port) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
            outcome => (outcome.map(drop), "name a free serial port that this user may open"),
        },
        _ => return Ok(()),
    };
    outcome.map_err(|error| Error::new(format_args!("cannot use {}: {error}", interface.url), remedy))
}

fn tcp_line(stream: TcpStream) -> io::Result<Line> {
    line::keep_alive(&stream, KEEPALIVE_TIME)?;
    SockRef::from(&stream).set_tcp_user_timeout(Some(TCP_PATIENCE))?;
    Line::tcp(stream)
}

async fn udp_line(interface: &Interface, address: &Address, local: Option<&Address>) -> io::Result<Line> {
    let converter = lookup_host(address.pair()).await?.next().ok_or(io::ErrorKind::NotFound)?;
    let any = if converter.is_ipv4() { IpAddr::from(Ipv4Addr::UNSPECIFIED) } else { Ipv6Addr::UNSPECIFIED.into() };
    let is_here = std::net::UdpSocket::bind((converter.ip(), 0)).is_ok();
    let port = if interface.has_fixed_destination() && !is_here { converter.port() } else { 0 };
    let socket = match local {
        Some(local) => UdpSocket::bind(local.pair()).await,
        None => UdpSocket::bind((any, port)).await,
    };
    let socket =
        socket.map_err(|error| io::Error::other(format!("{error}, so choose another port here with local=")))?;
    socket.connect(converter).await?;
    if socket.local_addr()? == socket.peer_addr()? {
        return Err(io::Error::other("its port is the local one"));
    }
    // Without this, only a closed port is an error, and a host that is not there is none.
    match converter.is_ipv4() {
        true => setsockopt(&socket, sockopt::Ipv4RecvErr, &true)?,
        false => setsockopt(&socket, sockopt::Ipv6RecvErr, &true)?,
    }
    SockRef::from(&socket).set_recv_buffer_size(RECEIVE_BUFFER)?;
    Line::udp(socket)
}

async fn open(interface: &Interface) -> io::Result<Line> {
    match &interface.url.place {
        Place::Connect(address) => tcp_line(line::connect(address).await?),
        // The port is closed while it has its converter, so that no second connection collects stale frames.
        Place::Listen(address) => tcp_line(TcpListener::bind(address.pair()).await?.accept().await?.0),
        Place::Udp { address, other_end } => udp_line(interface, address, other_end.as_ref()).await,
        Place::Serial(port) => Line::serial(port),
    }
}

pub(super) struct Worker {
    interface: Interface,
    backend: Backend,
    orders: Mailbox<Order>,
    next_order: AsyncMailbox<Order>,
    events: Mailbox<BusEvent>,
    is_finished: bool,
}

impl Worker {
    pub fn new(interface: Interface, orders: Mailbox<Order>, events: Mailbox<BusEvent>) -> io::Result<Self> {
        let (backend, next_order) = (Backend::new(interface.abilities), orders.clone().into_async()?);
        Ok(Self { interface, backend, orders, next_order, events, is_finished: false })
    }

    pub async fn run(mut self) -> Result<(), Error> {
        let (interface, mut pause) = (self.interface.clone(), Duration::ZERO);
        while !self.is_finished {
            let pause = tokio::time::sleep(std::mem::replace(&mut pause, REOPEN_PAUSE));
            let mut opening = std::pin::pin!(async {
                pause.await;
                open(&interface).await
            });
            let line = loop {
                self.pass_on();
                tokio::select! {
                    line = &mut opening => break line,
                    order = self.next_order.take() => self.obey(order.map_err(Error::resources)?),
                }
                self.backend.advance(clock::now(), 0);
                if self.is_finished {
                    return Ok(());
                }
            };
            let outcome = match line {
                Ok(line) => {
                    let outcome = self.talk(&line).await;
                    line.discard_unsent();
                    outcome
                }
                Err(error) => Err(error),
            };
            if let Err(error) = outcome {
                self.backend.handle_closed(clock::now(), &error.to_string());
            }
        }
        Ok(())
    }

    fn obey(&mut self, order: Order) {
        match order {
            Order::Send(flushes, frame) => self.backend.handle_frame(clock::now(), flushes, frame),
            Order::Request(flushes, request) => self.backend.handle_request(clock::now(), flushes, request),
            Order::Finish => self.is_finished = true,
        }
    }

    fn pass_on(&mut self) {
        while let Some(output) = self.backend.poll_output() {
            match output {
                Output::Event(event) => self.events.post_waiting(event),
                Output::Trouble(trouble) => warn!("CAN: the converter {} {trouble}", self.interface.url),
            }
        }
    }

    /// Runs until the line fails, or the gateway ends.
    async fn talk(&mut self, line: &Line) -> io::Result<()> {
        let (mut reader, mut drops) = (Reader::new(PAUSE), 0);
        self.backend.handle_opened(clock::now(), self.interface.driver());
        loop {
            // A flush that is already here must stop the frames before it.
            while let Some(order) = self.orders.take() {
                self.obey(order);
            }
            if self.is_finished {
                return Ok(());
            }
            self.backend.advance(clock::now(), line.unsent());
            if let Some(cause) = self.backend.failure() {
                return Err(io::Error::other(cause));
            }
            while let Some(packet) = self.backend.poll_packet() {
                tokio::time::timeout(DELIVERY_TIME, write_all(line, &packet)).await??;
            }
            self.pass_on();
            let deadline = self.backend.next_deadline(clock::now());
            tokio::select! {
                // What has arrived comes first, or our own lateness would look like the converter's silence.
                biased;
                read = reader.read(line) => {
                    let (bytes, is_end) = read?;
                    self.backend.handle_bytes(clock::now(), bytes, is_end);
                    let earlier = std::mem::replace(&mut drops, line.drops());
                    if drops != earlier {
                        self.events.post_waiting(BusEvent::SocketOverrun(drops.wrapping_sub(earlier)));
                    }
                }
                order = self.next_order.take() => self.obey(order?),
                () = clock::sleep_until(deadline) => {}
            }
        }
    }
}

async fn write_all(line: &Line, mut bytes: &[u8]) -> io::Result<()> {
    loop {
        bytes = &bytes[line.write(bytes).await?..];
        if bytes.is_empty() {
            return Ok(());
        }
    }
}
