//! The ports that `--serve` opens, on which other programs join the bus.

#[allow(dead_code, reason = "for the converters")]
mod hub;
mod socketcand;

use std::fmt;
use std::io;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use socket2::{SockRef, TcpKeepalive};
use tokio::net::TcpListener;
use tokio::sync::Semaphore;
use tracing::{info, warn};

#[cfg(test)]
pub(crate) use self::hub::Order;
pub(crate) use self::hub::{GuestLink, Hub, Seat};
use super::Error;
use crate::converters::loss::Loss;
use crate::converters::socketcand::DEFAULT_PORT;

/// Clients on one port.
const CLIENT_LIMIT: usize = 32;
/// After this silence a client is probed, so that one that has vanished frees its place.
const KEEPALIVE_TIME: Duration = Duration::from_secs(30);
const ACCEPT_RETRY: Duration = Duration::from_millis(100);

/// A `--serve` URL.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Endpoint {
    host: String,
    port: u16,
    is_read_only: bool,
    /// FD frames go out as `fdframe`, with their flags.
    knows_fdframe: bool,
}

impl FromStr for Endpoint {
    type Err = String;

    fn from_str(url: &str) -> Result<Self, String> {
        let example = format!("socketcand://127.0.0.1:{DEFAULT_PORT}");
        let Some(("socketcand", rest)) = url.trim().split_once("://") else {
            return Err(format!("only socketcand is served; write it as {example}"));
        };
        let (authority, query) = rest.split_once('?').unwrap_or((rest, ""));
        let authority = authority.trim_end_matches('/');
        let (host, port) = match authority.rsplit_once(':').filter(|_| !authority.ends_with(']')) {
            Some((host, port)) => (host, port.parse().map_err(|_| format!("{port:?} is not a port from 0 to 65535"))?),
            None => (authority, DEFAULT_PORT),
        };
        let host = host.trim_start_matches('[').trim_end_matches(']');
        if host.is_empty() {
            return Err(format!("the address to listen on is missing; write it as {example}"));
        }
        let mut endpoint = Self { host: host.into(), port, is_read_only: false, knows_fdframe: false };
        for option in query.split('&').filter(|option| !option.is_empty()) {
            match option {
                "read-only" => endpoint.is_read_only = true,
                "fdframe" => endpoint.knows_fdframe = true,
                _ => return Err(format!("there is no option {option:?}; there are read-only and fdframe")),
            }
        }
        Ok(endpoint)
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.host.contains(':') { ("[", "]") } else { ("", "") };
        write!(formatter, "socketcand://{open}{}{close}:{}", self.host, self.port)
    }
}

/// A port that is open and not yet served.
pub(crate) struct Server {
    endpoint: Endpoint,
    listener: TcpListener,
}

impl Server {
    pub async fn bind(endpoint: &Endpoint) -> Result<Self, Error> {
        let listener =
            TcpListener::bind((endpoint.host.as_str(), endpoint.port)).await.map_err(|error| match error.kind() {
                io::ErrorKind::AddrInUse => Error::new(
                    format_args!("cannot serve {endpoint}: the port is in use"),
                    "stop the program that has it, or choose another port",
                ),
                _ => Error::new(
                    format_args!("cannot serve {endpoint}: {error}"),
                    "use an address of this host, such as 127.0.0.1, and a port above 1023",
                ),
            })?;
        let port = listener.local_addr().map_err(Error::resources)?.port();
        Ok(Self { endpoint: Endpoint { port, ..endpoint.clone() }, listener })
    }

    pub async fn run(self, hub: Arc<Hub>) {
        info!("serving {}{}", self.endpoint, if self.endpoint.is_read_only { ", read-only" } else { "" });
        let (places, mut refused) = (Arc::new(Semaphore::new(CLIENT_LIMIT)), 0_u64);
        loop {
            let Ok((stream, peer)) = self.listener.accept().await else {
                tokio::time::sleep(ACCEPT_RETRY).await;
                continue;
            };
            let Ok(place) = places.clone().try_acquire_owned() else {
                refused += 1;
                hub.count(Loss::ClientsRefused, 1);
                if refused.is_power_of_two() {
                    warn!("{} has its {CLIENT_LIMIT} clients; {refused} more were turned away so far", self.endpoint);
                }
                continue;
            };
            let _ = SockRef::from(&stream).set_tcp_keepalive(&TcpKeepalive::new().with_time(KEEPALIVE_TIME));
            let (seat, endpoint) = (hub.join(format!("the socketcand client {peer}")), self.endpoint.clone());
            tokio::spawn(async move {
                // An error here means that the client has gone, which is its right.
                let _ = socketcand::serve(stream, seat, &endpoint).await;
                drop(place);
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn urls_have_a_default_port_and_options() {
        for (url, shown, is_read_only) in [
            ("socketcand://localhost", "socketcand://localhost:29536", false),
            ("socketcand://[::1]", "socketcand://[::1]:29536", false),
            ("socketcand://0.0.0.0:4000/?read-only&fdframe", "socketcand://0.0.0.0:4000", true),
        ] {
            let endpoint: Endpoint = url.parse().unwrap();
            assert_eq!((endpoint.to_string().as_str(), endpoint.is_read_only), (shown, is_read_only));
        }
        for (url, words) in [
            ("ftp://a", "only socketcand"),
            ("socketcand://:1", "missing"),
            ("socketcand://a:x", "not a port"),
            ("socketcand://a?readonly", "no option"),
        ] {
            assert!(url.parse::<Endpoint>().unwrap_err().contains(words), "{url}");
        }
    }
}
