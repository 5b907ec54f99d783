//! tokio, signals and threads.

mod panic;

use std::sync::LazyLock;
use std::{fs, thread};

use tokio::signal::unix::{SignalKind, signal};
use tokio::sync::oneshot;

pub(super) use self::panic::abort_on_panic;
use super::Error;

/// Runs what is off the cycle, on the calling thread.
pub(crate) fn block_on<T>(work: impl Future<Output = Result<T, Error>>) -> Result<T, Error> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(Error::resources)?;
    let outcome = abort_on_panic(|| runtime.block_on(work));
    runtime.shutdown_background();
    outcome
}

/// Whether SIGHUP would have killed the process. Under `nohup` it is ignored, and a library user may handle it.
static IS_HANGUP_FATAL: LazyLock<bool> = LazyLock::new(|| {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = |name| u128::from_str_radix(status.lines().find_map(|line| line.strip_prefix(name))?.trim(), 16).ok();
    ["SigIgn:", "SigCgt:"].into_iter().all(|name| mask(name).is_some_and(|mask| mask & 1 << (libc::SIGHUP - 1) == 0))
});

/// Catches SIGTERM, SIGINT and a SIGHUP that would kill, from now on. The future ends with the first of them.
pub(crate) fn termination() -> Result<impl Future<Output = ()>, Error> {
    let catch = |kind| signal(kind).map_err(Error::resources);
    let (mut terminate, mut interrupt) = (catch(SignalKind::terminate())?, catch(SignalKind::interrupt())?);
    let mut hangup = IS_HANGUP_FATAL.then(|| catch(SignalKind::hangup())).transpose()?;
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
            Some(()) = async { hangup.as_mut()?.recv().await } => {}
        }
    })
}

/// Runs work on a thread of its own, in the caller's network namespace. The future ends with it.
pub(crate) fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<oneshot::Receiver<T>, Error> {
    let (sender, receiver) = oneshot::channel();
    let work = || abort_on_panic(work);
    thread::Builder::new().name(name.into()).spawn(move || drop(sender.send(work()))).map_err(Error::resources)?;
    Ok(receiver)
}
