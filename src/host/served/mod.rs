//! The ports that `--serve` opens, on which other programs join the bus.

mod client;
mod hub;
mod socketcand;
mod udp;

use std::fmt::Display;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tracing::{info, warn};

#[cfg(test)]
pub(crate) use self::hub::Order;
pub(crate) use self::hub::{GuestLink, Hub, Seat};
use super::line::{self, Line, REOPEN_PAUSE, Wire};
use super::{Error, clock};
pub(crate) use crate::converters::endpoint::Endpoint;
use crate::converters::endpoint::Protocol;
use crate::converters::hd67644::server::Map;
use crate::converters::loss::Loss;
use crate::converters::url::Place;
use crate::time::Instant;

/// Clients on one port.
const CLIENT_LIMIT: usize = 32;
/// After this silence a client is probed, so that one that has vanished frees its place.
const KEEPALIVE_TIME: Duration = Duration::from_secs(30);
const RETRY_PAUSE: Duration = Duration::from_millis(100);

enum Opened {
    Listener(TcpListener),
    Udp(udp::Socket),
    /// There is one client, whose line is opened again when it fails.
    Single(Option<Line>),
}

/// A port that is open and not yet served.
pub(crate) struct Server {
    endpoint: Endpoint,
    opened: Opened,
}

async fn open(endpoint: &mut Endpoint) -> io::Result<Opened> {
    Ok(match &mut endpoint.url.place {
        Place::Listen(address) => {
            let listener = TcpListener::bind(address.pair()).await?;
            address.port = listener.local_addr()?.port();
            Opened::Listener(listener)
        }
        Place::Udp { address, other_end } => {
            Opened::Udp(udp::Socket::bind(address, other_end.as_ref(), endpoint.is_broadcast).await?)
        }
        Place::Serial(port) => Opened::Single(Some(Line::serial(port)?)),
        Place::Connect(_) => Opened::Single(None),
    })
}

impl Server {
    pub async fn bind(endpoint: &Endpoint) -> Result<Self, Error> {
        let mut endpoint = endpoint.clone();
        let opened = open(&mut endpoint).await.map_err(|error| {
            let (cause, remedy): (&dyn Display, _) = match (&endpoint.url.place, error.kind()) {
                (Place::Serial(_), _) => (&error, "name a free serial port that this user may open"),
                (Place::Udp { .. }, io::ErrorKind::Other) => {
                    (&error, "correct peer=, or add broadcast for a broadcast address")
                }
                (_, io::ErrorKind::AddrInUse) => {
                    (&"the port is in use", "stop the program that has it, or choose another port")
                }
                _ => (&error, "use an address of this host, such as 127.0.0.1, and a port above 1023"),
            };
            Error::new(format_args!("cannot serve {endpoint}: {cause}"), remedy)
        })?;
        Ok(Self { endpoint, opened })
    }

    pub async fn run(self, hub: Arc<Hub>) {
        let Self { endpoint, opened } = self;
        let port = Arc::new(Port { map: endpoint.map(), started: clock::now(), refused: 0.into(), endpoint, hub });
        if matches!(port.endpoint.protocol, Protocol::Hd67644Server(_)) {
            tokio::spawn(port.clone().keep_map());
        }
        info!("serving {}{}", port.endpoint, if port.endpoint.is_read_only { ", read-only" } else { "" });
        match opened {
            Opened::Listener(listener) => port.accept_clients(listener).await,
            Opened::Udp(socket) => socket.run(port).await,
            Opened::Single(line) => port.serve_single(line).await,
        }
    }
}

/// What the clients of one port share.
struct Port {
    endpoint: Endpoint,
    hub: Arc<Hub>,
    map: Map,
    started: Instant,
    refused: AtomicU64,
}

impl Port {
    fn join(&self, client: &impl Display) -> Seat {
        self.hub.join(format!("the {} client {client}", self.endpoint.url.scheme))
    }

    /// Returns why the client has gone.
    async fn serve(&self, wire: &impl Wire, name: &impl Display) -> io::Error {
        match self.endpoint.session(clock::now(), self.started, &self.map) {
            Some(session) => client::serve(wire, session, &self.join(name), &self.endpoint).await,
            None => io::ErrorKind::Unsupported.into(),
        }
    }

    fn refuse_client(&self) {
        self.hub.count(Loss::ClientsRefused, 1);
        let refused = self.refused.fetch_add(1, Ordering::Relaxed) + 1;
        if refused.is_power_of_two() {
            warn!("{} has all the clients that it takes; {refused} more were turned away so far", self.endpoint);
        }
    }

    async fn keep_map(self: Arc<Self>) {
        let seat = self.hub.join(format!("the map of {}", self.endpoint));
        let mut frames = seat.listen();
        while let Some(traced) = frames.recv().await {
            seat.count(Loss::FramesNotCarried, (!self.map.update(&traced.frame)).into());
        }
    }

    async fn accept_clients(self: Arc<Self>, listener: TcpListener) {
        let places = Arc::new(Semaphore::new(CLIENT_LIMIT));
        loop {
            let Ok((stream, peer)) = listener.accept().await else {
                tokio::time::sleep(RETRY_PAUSE).await;
                continue;
            };
            let Ok(place) = places.clone().try_acquire_owned() else {
                self.refuse_client();
                continue;
            };
            let port = self.clone();
            tokio::spawn(async move {
                // An error here means that the client has gone, which is its right.
                if let Protocol::Socketcand { knows_fdframe } = port.endpoint.protocol {
                    let _ = line::keep_alive(&stream, KEEPALIVE_TIME);
                    let _ =
                        socketcand::serve(stream, port.join(&peer), port.endpoint.is_read_only, knows_fdframe).await;
                } else if let Ok(line) = tcp_line(stream) {
                    port.serve(&line, &peer).await;
                }
                drop(place);
            });
        }
    }

    async fn serve_single(&self, mut opened: Option<Line>) {
        let mut is_lost = false;
        loop {
            let line = match opened.take() {
                Some(line) => Ok(line),
                None => self.counting_missed_frames(self.reopen(is_lost)).await,
            };
            let cause = match line {
                Ok(line) => {
                    if std::mem::take(&mut is_lost) {
                        info!("{} is open", self.endpoint);
                    }
                    let cause = self.serve(&line, &format!("at {}", self.endpoint)).await;
                    line.discard_unsent();
                    cause
                }
                Err(error) => error,
            };
            if !std::mem::replace(&mut is_lost, true) {
                warn!("{} is not open: {cause}; it is tried again", self.endpoint);
            }
        }
    }

    async fn reopen(&self, has_failed: bool) -> io::Result<Line> {
        if has_failed {
            tokio::time::sleep(REOPEN_PAUSE).await;
        }
        match &self.endpoint.url.place {
            Place::Serial(port) => Line::serial(port),
            Place::Connect(address) => line::connect(address).await.and_then(tcp_line),
            _ => Err(io::ErrorKind::Unsupported.into()),
        }
    }

    async fn counting_missed_frames<T>(&self, work: impl Future<Output = T>) -> T {
        let seat = self.join(&format!("at {}", self.endpoint));
        let (mut frames, mut work) = (seat.listen(), std::pin::pin!(work));
        loop {
            tokio::select! {
                Some(_) = frames.recv() => seat.count(Loss::FramesMissed, 1),
                outcome = &mut work => {
                    seat.count(Loss::FramesMissed, frames.len() as u64);
                    return outcome;
                }
            }
        }
    }
}

fn tcp_line(stream: TcpStream) -> io::Result<Line> {
    line::keep_alive(&stream, KEEPALIVE_TIME)?;
    Line::tcp(stream)
}
