//! `--serve http://…`: the web page, the status as JSON, the metrics and the downloads. All of it is read-only.

mod routes;

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::TcpListener;
use tokio::task::JoinSet;
use tracing::info;

pub(crate) use self::routes::GsdmlWriter;
use self::routes::Site;
use super::served::Seat;
use super::service::Service;
use super::{Error, clock};
use crate::converters::url::Address;
use crate::gateway::Traced;
use crate::monitor::trace::Trace;

const DEFAULT_PORT: u16 = 8080;
/// A browser opens up to six.
const CONNECTION_LIMIT: usize = 32;
const REQUEST_PATIENCE: Duration = Duration::from_secs(10);
/// It frees the place of a client that does not read. A browser simply connects again.
const CONNECTION_TIME: Duration = Duration::from_secs(60);
const BUFFER_LIMIT: usize = 16 * 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct WebAddress(Address);

impl WebAddress {
    pub const SCHEME: &str = "http://";
}

impl FromStr for WebAddress {
    type Err = String;

    fn from_str(url: &str) -> Result<Self, String> {
        let place = url.trim().strip_prefix(Self::SCHEME).map(|rest| rest.strip_suffix('/').unwrap_or(rest));
        let address = place.and_then(|place| Address::parse(place, Some(DEFAULT_PORT)).ok()).map(Self);
        address.ok_or_else(|| format!("write it as http://127.0.0.1:{DEFAULT_PORT}, with no path and no options"))
    }
}

impl fmt::Display for WebAddress {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", Self::SCHEME, self.0)
    }
}

/// A port that is open and not yet served.
pub(crate) struct WebPort {
    address: WebAddress,
    listener: TcpListener,
}

impl WebPort {
    pub async fn bind(address: &WebAddress) -> Result<Self, Error> {
        let listener = TcpListener::bind(address.0.pair()).await;
        let listener = listener.map_err(|error| Error::cannot_serve(address, &error))?;
        let port = listener.local_addr().map_err(Error::resources)?.port();
        Ok(Self { address: WebAddress(Address { port, ..address.0.clone() }), listener })
    }

    async fn run(self, site: Arc<Site>, refused: Arc<AtomicU64>) {
        info!("serving {}", self.address);
        let mut connections = JoinSet::new();
        loop {
            let Ok((stream, _)) = self.listener.accept().await else {
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            };
            while connections.try_join_next().is_some() {}
            if connections.len() >= CONNECTION_LIMIT {
                refused.fetch_add(1, Ordering::Relaxed);
                continue;
            }
            let site = site.clone();
            let answer = service_fn(move |request| {
                let site = site.clone();
                async move { Ok::<_, Infallible>(site.answer(request).await) }
            });
            let mut server = http1::Builder::new();
            server.timer(TokioTimer::new()).header_read_timeout(REQUEST_PATIENCE).max_buf_size(BUFFER_LIMIT);
            connections
                .spawn(tokio::time::timeout(CONNECTION_TIME, server.serve_connection(TokioIo::new(stream), answer)));
        }
    }
}

/// Serves these ports for as long as the device runs.
pub(crate) fn attach(service: &mut Service, ports: Vec<WebPort>, seat: Seat, gsdml: GsdmlWriter) {
    let refused = Arc::new(AtomicU64::new(0));
    let counted = refused.clone();
    service.add_counter(move || vec![("web-connections-refused", counted.load(Ordering::Relaxed))]);
    let mut frames = seat.listen();
    service.add_reader(|device| async move {
        let site =
            Arc::new(Site { device, gsdml, gsdml_file: Default::default(), trace: Mutex::new(Trace::default()) });
        let _servers: JoinSet<()> = ports.into_iter().map(|port| port.run(site.clone(), refused.clone())).collect();
        while let Some(Traced { time, frame, sender }) = frames.recv().await {
            site.trace.lock().unwrap_or_else(PoisonError::into_inner).add(clock::wall_time(time), frame, sender);
        }
        drop(seat);
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_is_a_host_and_perhaps_a_port() {
        for (url, shown) in [("http://localhost", "http://localhost:8080"), ("http://[::1]:80/", "http://[::1]:80")] {
            assert_eq!(url.parse::<WebAddress>().unwrap().to_string(), shown);
        }
        for url in [
            "http://",
            "http://:80",
            "http://a:99999",
            "http://a/page",
            "http://a?read-only",
            "http://me@a",
            "http://a[b]",
            "http://8080",
        ] {
            assert!(url.parse::<WebAddress>().is_err(), "{url}");
        }
    }
}
