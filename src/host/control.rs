//! The socket in the state folder, through which `pncan status` and `pncan reset` reach a running gateway.
//!
//! A client sends one line and gets one line.

use std::fs::{self, File, Permissions};
use std::io::{self, Read, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use nix::unistd::geteuid;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{UnixListener, UnixStream};
use tokio::sync::Semaphore;
use tracing::warn;

use super::Error;
use super::handle::Handle;
use crate::device::changes::LocalChange;
use crate::monitor::status::Status;

pub(crate) const SOCKET_NAME: &str = "control.sock";
const STATUS: &str = "status";
const RESET: &str = "reset";
const DONE: &str = "ok";
/// Further clients wait for their turn.
const CLIENT_LIMIT: usize = 8;
const PATIENCE: Duration = Duration::from_secs(10);
const REQUEST_LIMIT: u64 = 64;
const ANSWER_LIMIT: u64 = 16 << 20;

/// A socket's path has at most 107 bytes, so it is named through the open folder.
struct SocketPath(File);

impl SocketPath {
    fn open(state_dir: &Path) -> io::Result<Self> {
        File::open(state_dir).map(Self)
    }

    fn path(&self) -> PathBuf {
        format!("/proc/self/fd/{}/{SOCKET_NAME}", self.0.as_raw_fd()).into()
    }
}

/// The caller holds the folder's lock, so a socket that is there was left by a process that has ended.
pub(super) struct ControlSocket {
    listener: UnixListener,
    place: SocketPath,
}

impl ControlSocket {
    /// A folder that takes no socket is reported, and stops nothing else.
    pub fn open(state_dir: &Path) -> Option<Self> {
        let bind = || {
            let place = SocketPath::open(state_dir)?;
            let _ = fs::remove_file(place.path());
            let listener = UnixListener::bind(place.path())?;
            // Whoever can enter the folder may read the status.
            fs::set_permissions(place.path(), Permissions::from_mode(0o666))?;
            Ok(Self { listener, place })
        };
        bind()
            .inspect_err(|error: &io::Error| {
                warn!("`pncan status` will not work, as {state_dir:?} takes no socket: {error}; make it writable")
            })
            .ok()
    }

    pub async fn serve(self, device: Handle) {
        let places = Arc::new(Semaphore::new(CLIENT_LIMIT));
        while let Ok(place) = places.clone().acquire_owned().await {
            let Ok((stream, _)) = self.listener.accept().await else {
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            };
            let device = device.clone();
            tokio::spawn(async move {
                // A client that goes away or falls silent has only itself to tell.
                let _ = tokio::time::timeout(PATIENCE, answer(stream, &device)).await;
                drop(place);
            });
        }
    }
}

impl Drop for ControlSocket {
    fn drop(&mut self) {
        let _ = fs::remove_file(self.place.path());
    }
}

async fn answer(mut stream: UnixStream, device: &Handle) -> io::Result<()> {
    let mut request = String::new();
    BufReader::new((&mut stream).take(REQUEST_LIMIT)).read_line(&mut request).await?;
    let is_owner = [0, geteuid().as_raw()].contains(&stream.peer_cred()?.uid());
    let answer = match request.trim_end() {
        STATUS => serde_json::to_string(&device.status().await.ok_or(io::ErrorKind::TimedOut)?)?,
        RESET if is_owner => {
            device.change(LocalChange::FactoryReset).await.map_or_else(|refusal| refusal.to_string(), |()| DONE.into())
        }
        RESET => "only root and the gateway's own user may".into(),
        _ => "unknown request".into(),
    };
    stream.write_all(format!("{answer}\n").as_bytes()).await
}

/// Returns nothing if no gateway runs with this folder.
fn ask(state_dir: &Path, request: &str) -> Result<Option<String>, Error> {
    let exchange = || {
        let place = SocketPath::open(state_dir)?;
        let mut stream = std::os::unix::net::UnixStream::connect(place.path())?;
        stream.set_read_timeout(Some(PATIENCE))?;
        stream.write_all(format!("{request}\n").as_bytes())?;
        let mut answer = String::new();
        stream.take(ANSWER_LIMIT).read_to_string(&mut answer).map(|_| answer.trim_end().into())
    };
    exchange().map(Some).or_else(|error: io::Error| match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::ConnectionRefused => Ok(None),
        _ => Err(Error::new(
            format_args!("cannot reach the gateway in {}: {error}", state_dir.display()),
            "check your right to enter that folder, and the gateway's log",
        )),
    })
}

pub(crate) fn status(state_dir: &Path) -> Result<Status, Error> {
    let Some(answer) = ask(state_dir, STATUS)? else {
        return Err(Error::new(
            format_args!("no gateway runs with the state folder {}", state_dir.display()),
            "start one, or name its folder with --state-dir",
        ));
    };
    serde_json::from_str(&answer).map_err(|error| {
        Error::new(
            format_args!("the gateway's status cannot be read: {error}"),
            "restart the gateway, if this program is newer",
        )
    })
}

/// Returns whether a gateway runs, and has done it.
pub(crate) fn reset(state_dir: &Path) -> Result<bool, Error> {
    match ask(state_dir, RESET)? {
        Some(refusal) if refusal != DONE => Err(Error::new(
            format_args!("the running gateway refuses the reset: {refusal}"),
            "stop the gateway, and reset again",
        )),
        answer => Ok(answer.is_some()),
    }
}
