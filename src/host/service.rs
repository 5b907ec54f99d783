//! Starts a device's threads, and ends them in order.

use std::io;
use std::sync::Arc;
use std::thread;

use tokio::signal::unix::{SignalKind, signal};
use tokio::sync::oneshot;
use tracing::info;

use super::device_thread::{Command, Companion, DeviceThread};
use super::keeper::{Job, Keeper};
use super::mailbox::Mailbox;
use super::network::Network;
use super::report::Logbook;
use super::sockets::{Sockets, find_interface};
use super::storage::Storage;
use super::{Error, Options, clock, real_time};
use crate::device::station::Station;
use crate::device::{Application, Catalogue, Config, Device};

const COMMAND_LIMIT: usize = 64;
/// The device has one change under way at most.
const JOB_LIMIT: usize = 4;
const REPORT_LIMIT: usize = 2048;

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

/// Everything that a device needs from the host, opened and checked.
pub(crate) struct Service {
    pub config: Config,
    pub station: Station,
    pub network: Box<dyn Network>,
    pub keeper: Keeper,
    pub is_real_time: bool,
}

impl Service {
    pub fn open(options: &Options, catalogue: Arc<Catalogue>) -> Result<Self, Error> {
        let interface = find_interface(&options.interface)?;
        let network = Box::new(Sockets::open(&interface)?);
        let storage = options.state_dir.as_deref().map(Storage::open).transpose()?;
        let mac = interface.mac;
        let (keeper, station) = Keeper::new(interface, options.keep_address, storage)?;
        let config = Config {
            catalogue,
            mac,
            ports: vec![mac],
            boot_time: clock::boot_time(),
            host_owns_address: options.keep_address,
        };
        Ok(Self { config, station, network, keeper, is_real_time: true })
    }

    /// Runs the device until `stop` ends.
    pub async fn run<A, C>(self, application: A, companion: C, stop: impl Future<Output = ()>) -> Result<(), Error>
    where
        A: Application + Send + 'static,
        C: Companion<A> + 'static,
    {
        let Self { config, station, network, mut keeper, is_real_time } = self;
        let (name, address) = (&station.name, station.address);
        info!("started as {}, with station name \"{name}\" and address {address}", config.mac);
        info!("start-up: waiting for {}", if name.is_empty() { "a station name" } else { "a controller" });
        let commands = Mailbox::new(COMMAND_LIMIT).map_err(Error::resources)?;
        let jobs = Mailbox::new(JOB_LIMIT).map_err(Error::resources)?;
        let reports = Mailbox::new(REPORT_LIMIT).map_err(Error::resources)?;
        let incoming = reports.clone().into_async().map_err(Error::resources)?;

        let now = clock::now();
        let mut device = Device::new(now, config, station, application);
        keeper.changed_links().into_iter().for_each(|(port, link)| device.handle_link(now, port, link));
        let device_thread = DeviceThread {
            device,
            companion,
            network,
            commands: commands.clone(),
            jobs: jobs.clone(),
            reports: reports.clone(),
        };
        let keeper_ends = (jobs.clone(), commands.clone());
        let keeper_ended = spawn("keeper", move || keeper.run(&keeper_ends.0, &keeper_ends.1))?;
        let mut device_ended = spawn("real-time", move || {
            if is_real_time {
                real_time::enter();
            }
            device_thread.run()
        })?;

        let mut logbook = Logbook::default();
        let (mut stop, mut is_stopping) = (std::pin::pin!(stop), false);
        let outcome = loop {
            tokio::select! {
                Ok(report) = incoming.take() => logbook.write(&report),
                () = &mut stop, if !is_stopping => {
                    is_stopping = true;
                    commands.post_waiting(Command::ShutDown);
                }
                outcome = &mut device_ended => break outcome.unwrap_or_else(|_| Err(io::Error::other("it panicked"))),
            }
        };
        std::iter::from_fn(|| reports.take()).for_each(|report| logbook.write(&report));
        logbook.close_period();
        jobs.post(Job::Finish);
        let _ = keeper_ended.await;
        info!("stopped");
        outcome.map_err(|error| {
            Error::new(format_args!("the real-time thread failed: {error}"), "start the program again")
        })
    }
}
