//! Why the host cannot go on.

use std::fmt::Display;
use std::io;

use crate::text::printable;

/// A failure in one line, with its cause and its remedy.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl Display, remedy: impl Display) -> Self {
        // Names and paths are the user's text, and must not break the line.
        Self(printable(&format!("{cause}; {remedy}")))
    }

    /// For a call that fails only when the host is out of memory, threads or file descriptors.
    pub(crate) fn resources(error: io::Error) -> Self {
        Self::new(
            format_args!("the host refused a resource: {error}"),
            "check the limits on memory, threads and open files",
        )
    }

    pub(crate) fn cannot_serve(url: impl Display, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::AddrInUse => Self::new(
                format_args!("cannot serve {url}: the port is in use"),
                "stop the program that has it, or choose another port",
            ),
            _ => Self::new(
                format_args!("cannot serve {url}: {error}"),
                "use an address of this host, such as 127.0.0.1, and a port above 1023",
            ),
        }
    }

    pub(crate) fn missing_capability(what: impl Display, capability: &str) -> Self {
        let program = std::env::current_exe().map_or_else(|_| "PROGRAM".into(), |path| path.display().to_string());
        Self::new(
            format_args!("{what} needs the capability {capability}"),
            format_args!(
                "run as root, or grant it with: sudo setcap cap_net_raw,cap_net_admin,cap_net_bind_service,cap_sys_nice,cap_ipc_lock+ep {program}"
            ),
        )
    }
}
