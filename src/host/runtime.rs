//! tokio, signals and threads.

use std::thread;

use tokio::signal::unix::{SignalKind, signal};
use tokio::sync::oneshot;

use super::Error;

/// Runs what is off the cycle, on the calling thread.
pub(crate) fn block_on<T>(work: impl Future<Output = Result<T, Error>>) -> Result<T, Error> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(Error::resources)?;
    let outcome = runtime.block_on(work);
    runtime.shutdown_background();
    outcome
}

/// Catches SIGTERM and SIGINT from now on. The future ends with the first of them.
pub(crate) fn termination() -> Result<impl Future<Output = ()>, Error> {
    let catch = |kind| signal(kind).map_err(Error::resources);
    let (mut terminate, mut interrupt) = (catch(SignalKind::terminate())?, catch(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

/// Runs work on a thread of its own, in the caller's network namespace. The future ends with it.
pub(crate) fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<oneshot::Receiver<T>, Error> {
    let (sender, receiver) = oneshot::channel();
    thread::Builder::new().name(name.into()).spawn(move || drop(sender.send(work()))).map_err(Error::resources)?;
    Ok(receiver)
}
