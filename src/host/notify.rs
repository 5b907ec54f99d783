//! Tells systemd that the gateway is ready, and feeds its watchdog for as long as the real-time thread answers.

use std::env;
use std::io;
use std::os::linux::net::SocketAddrExt;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::net::{SocketAddr, UnixDatagram};
use std::time::Duration;

use tracing::warn;

use super::handle::Handle;
use crate::monitor::status::Status;

const LONGEST_PAUSE: Duration = Duration::from_secs(2);

fn connect() -> Option<io::Result<UnixDatagram>> {
    let name = env::var_os("NOTIFY_SOCKET")?;
    let connect = || {
        let address = match name.as_bytes() {
            [b'@', name @ ..] => SocketAddr::from_abstract_name(name)?,
            _ => SocketAddr::from_pathname(&name)?,
        };
        let socket = UnixDatagram::unbound()?;
        socket.connect_addr(&address)?;
        socket.set_nonblocking(true)?;
        Ok(socket)
    };
    Some(connect())
}

/// Does nothing outside a service manager.
pub(crate) async fn keep_informed(device: Handle) {
    let socket = match connect() {
        None => return,
        Some(Err(error)) => return warn!("cannot reach the service manager: {error}; check NOTIFY_SOCKET"),
        Some(Ok(socket)) => socket,
    };
    let watchdog = env::var("WATCHDOG_USEC").ok().and_then(|time| time.parse().ok()).map(Duration::from_micros);
    let pause =
        watchdog.map_or(LONGEST_PAUSE, |watchdog| (watchdog / 4).clamp(Duration::from_millis(10), LONGEST_PAUSE));
    loop {
        if let Some(snapshot) = device.snapshot().await {
            // A message that finds no room is followed by the next.
            let _ =
                socket.send(format!("READY=1\nWATCHDOG=1\nSTATUS={}", Status::from(&snapshot).step_text).as_bytes());
        }
        tokio::time::sleep(pause).await;
    }
}
