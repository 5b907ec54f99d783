//! Starts a device's threads and tasks, and ends them in order.

use std::io;
use std::pin::Pin;
use std::sync::Arc;

use tokio::sync::watch;
use tokio::task::JoinSet;
use tracing::{info, warn};

use super::attachment::{Attachment, Site};
use super::control::ControlSocket;
use super::device_thread::{Command, Companion, DeviceThread, Mailboxes};
use super::handle::{Counter, Handle};
use super::keeper::{Job, Keeper};
use super::leds::{self, Led};

use super::netlink::Interface;
use super::network::Network;
use super::report::Logbook;
use super::runtime::spawn;

use super::storage::Storage;
use super::{Error, Options, checks, clock, real_time, snmp_port};
use crate::device::station::{Station, Stored};
use crate::device::{Application, Catalogue, Config, Device};
use crate::monitor::snmp::Communities;

type Reader = Box<dyn FnOnce(Handle) -> Pin<Box<dyn Future<Output = ()> + Send>> + Send>;

/// Everything that a device needs from the host, opened and checked.
pub(crate) struct Service {
    config: Config,
    station: Station,
    network: Box<dyn Network>,
    keeper: Keeper,
    snmp: Option<Communities>,
    leds: Vec<Led>,
    real_time: Option<real_time::Settings>,
    /// Other programs that want the interface.
    rivals: Vec<Error>,
    readers: Vec<Reader>,
    counters: Vec<Counter>,
}

/// Starts a task anew whenever the interface returns.
async fn on_each_interface<F: Future<Output = ()>>(
    mut interface: watch::Receiver<Option<Interface>>,
    task: impl Fn(Interface) -> F,
) {
    loop {
        let current = interface.borrow_and_update().clone();
        let serve = async {
            if let Some(current) = current {
                task(current).await;
            }
            std::future::pending().await
        };
        tokio::select! {
            () = serve => {}
            change = interface.changed() => if change.is_err() { return },
        }
    }
}

impl Service {
    pub fn open(options: &Options, catalogue: Arc<Catalogue>) -> Result<Self, Error> {
        options.real_time.as_ref().map(real_time::Settings::check).transpose()?;
        let site = Site::find(&options.interface)?;
        let network = Box::new(site.open_sockets()?);
        let storage = options.state_dir.as_deref().map(Storage::open).transpose()?;
        let mut station = Station::from(storage.as_ref().map_or_else(|| Ok(Stored::default()), Storage::load)?);
        let leds = options.leds.iter().map(Led::open).collect::<Result<_, _>>()?;
        let config = Config {
            catalogue,
            mac: site.interface.mac,
            ports: site.port_macs(),
            boot_time: clock::boot_time(),
            host_owns_address: options.keep_address,
        };

        let rivals = checks::rivals(&site.interface, &site.ports, options.keep_address);
        let attachment = Attachment::new(site, options.keep_address, station.address)?;
        station.address = attachment.address;
        let (keeper, snmp) = (Keeper::new(attachment, storage), options.snmp.clone());
        Ok(Self {
            rivals,
            station,
            keeper,
            snmp,
            leds,
            real_time: options.real_time,
            ..Self::detached(config, network)
        })
    }

    /// A device that has no interface and stores nothing.
    pub(super) fn detached(config: Config, network: Box<dyn Network>) -> Self {
        Self {
            config,
            station: Station::default(),
            network,
            keeper: Keeper::default(),
            snmp: None,
            leds: Vec::new(),
            real_time: None,
            rivals: Vec::new(),
            readers: Vec::new(),
            counters: Vec::new(),
        }
    }

    /// Adds a task that reads the device's state, and ends with it.
    pub fn add_reader<F>(&mut self, task: impl FnOnce(Handle) -> F + Send + 'static)
    where
        F: Future<Output = ()> + Send + 'static,
    {
        self.readers.push(Box::new(|device| Box::pin(task(device))));
    }

    /// Adds losses to the status.
    pub fn add_counter(&mut self, counter: impl Fn() -> Vec<(&'static str, u64)> + Send + Sync + 'static) {
        self.counters.push(Box::new(counter));
    }

    /// The tasks that read the device's state.
    fn start_readers(&mut self, device: &Handle) -> JoinSet<()> {
        let mut tasks: JoinSet<()> = self.readers.drain(..).map(|reader| reader(device.clone())).collect();
        if let Some(socket) = self.keeper.storage.as_ref().and_then(|storage| ControlSocket::open(storage.path())) {
            tasks.spawn(socket.serve(device.clone()));
        }
        if let Some(communities) = self.snmp.take() {
            let device = device.clone();
            let serve = move |interface| snmp_port::serve(interface, communities.clone(), device.clone());
            tasks.spawn(on_each_interface(self.keeper.interface.subscribe(), serve));
        }
        for led in &self.leds {
            tasks.spawn(leds::drive(led.clone(), device.clone()));
        }
        tasks
    }

    /// Runs the device until `stop` ends.
    pub async fn run<A, C>(mut self, application: A, companion: C, stop: impl Future<Output = ()>) -> Result<(), Error>
    where
        A: Application + Send + 'static,
        C: Companion<A> + 'static,
    {
        let mailboxes = Mailboxes::new().map_err(Error::resources)?;
        let Mailboxes { commands, jobs, reports } = mailboxes.clone();
        let incoming = reports.clone().into_async().map_err(Error::resources)?;
        let counters = std::mem::take(&mut self.counters).into();
        let mut readers = self.start_readers(&Handle { commands: commands.clone(), counters });

        self.rivals.iter().for_each(|rival| warn!("{rival}"));
        let Self { config, station, network, mut keeper, leds, real_time, .. } = self;
        let (name, address) = (&station.name, station.address);
        if config.ports.is_empty() {
            info!("started without --interface, so there is no PROFINET");
        } else {
            info!("started as {}, with station name \"{name}\" and address {address}", config.mac);
            info!("start-up: waiting for {}", if name.is_empty() { "a station name" } else { "a controller" });
        }
        let (started, catalogue) = (clock::now(), config.catalogue.clone());
        let mut device = Device::new(started, config, station, application);
        if let Some(links) = keeper.links() {
            device.handle_links(started, &links);
        }
        let (its_jobs, its_commands) = (jobs.clone(), commands.clone());
        let keeper_ended = spawn("keeper", move || keeper.run(&its_jobs, &its_commands))?;
        let mut device_ended = spawn("real-time", move || {
            real_time.iter().for_each(real_time::enter);
            DeviceThread::new(started, device, companion, network, mailboxes)?.run()
        })?;

        let mut logbook = Logbook::default();
        let (mut stop, mut is_stopping) = (std::pin::pin!(stop), false);
        let outcome = loop {
            tokio::select! {
                Ok(report) = incoming.take() => logbook.write(&report, &catalogue),
                () = &mut stop, if !is_stopping => {
                    is_stopping = true;
                    readers.shutdown().await;
                    commands.post_waiting(Command::ShutDown);
                }
                outcome = &mut device_ended => break outcome.unwrap_or_else(|_| Err(io::Error::other("it panicked"))),
            }
        };
        std::iter::from_fn(|| reports.take()).for_each(|report| logbook.write(&report, &catalogue));
        logbook.close_period();
        for led in leds {
            let _ = led.light(false);
        }
        jobs.post(Job::Finish);
        let _ = keeper_ended.await;
        info!("stopped");
        outcome.map_err(|error| {
            Error::new(format_args!("the real-time thread failed: {error}"), "start the program again")
        })
    }
}
