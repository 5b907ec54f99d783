//! Starts a device's threads and tasks, and ends them in order.

use std::io;
use std::sync::Arc;

use tokio::task::JoinSet;
use tracing::info;

use super::attachment::Attachment;
use super::control::ControlSocket;
use super::device_thread::{Command, Companion, DeviceThread};
use super::handle::Handle;
use super::keeper::{Job, Keeper};
use super::leds::{self, Led};
use super::mailbox::Mailbox;
use super::netlink::Interface;
use super::network::Network;
use super::report::Logbook;
use super::runtime::spawn;
use super::sockets::{Sockets, find_interface};
use super::storage::Storage;
use super::{Error, Options, bridge, clock, real_time, snmp_port};
use crate::device::station::{Station, Stored};
use crate::device::{Application, Catalogue, Config, Device};
use crate::monitor::snmp::Communities;

const COMMAND_LIMIT: usize = 64;
/// The device has one change and one set of boundaries under way at most.
const JOB_LIMIT: usize = 4;
const REPORT_LIMIT: usize = 2048;

/// Everything that a device needs from the host, opened and checked.
pub(crate) struct Service {
    config: Config,
    station: Station,
    network: Box<dyn Network>,
    keeper: Keeper,
    snmp: Option<(Interface, Communities)>,
    leds: Vec<Led>,
    is_real_time: bool,
}

impl Service {
    pub fn open(options: &Options, catalogue: Arc<Catalogue>) -> Result<Self, Error> {
        let interface = find_interface(&options.interface)?;
        let ports = bridge::ports_of(&interface)?;
        let network = Box::new(Sockets::open(&interface, &ports)?);
        let storage = options.state_dir.as_deref().map(Storage::open).transpose()?;
        let mut station = Station::from(storage.as_ref().map_or_else(|| Ok(Stored::default()), Storage::load)?);
        let leds = options.leds.iter().map(Led::open).collect::<Result<_, _>>()?;
        let config = Config {
            catalogue,
            mac: interface.mac,
            ports: ports.iter().map(|port| port.mac).collect(),
            boot_time: clock::boot_time(),
            host_owns_address: options.keep_address,
        };
        let snmp = options.snmp.clone().map(|communities| (interface.clone(), communities));
        let attachment = Attachment::new(interface, ports, options.keep_address, station.address)?;
        station.address = attachment.address;
        let keeper = Keeper { attachment: Some(attachment), storage };
        Ok(Self { config, station, network, keeper, snmp, leds, is_real_time: options.is_real_time })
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
            is_real_time: false,
        }
    }

    /// The tasks that read the device's state.
    fn start_readers(&mut self, device: &Handle) -> JoinSet<()> {
        let mut tasks = JoinSet::new();
        if let Some(socket) = self.keeper.storage.as_ref().and_then(|storage| ControlSocket::open(storage.path())) {
            tasks.spawn(socket.serve(device.clone()));
        }
        if let Some((interface, communities)) = self.snmp.take() {
            tasks.spawn(snmp_port::serve(interface, communities, device.clone()));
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
        let commands = Mailbox::new(COMMAND_LIMIT).map_err(Error::resources)?;
        let jobs = Mailbox::new(JOB_LIMIT).map_err(Error::resources)?;
        let reports = Mailbox::new(REPORT_LIMIT).map_err(Error::resources)?;
        let incoming = reports.clone().into_async().map_err(Error::resources)?;
        let mut readers = self.start_readers(&Handle(commands.clone()));

        let Self { config, station, network, mut keeper, leds, is_real_time, .. } = self;
        let (name, address) = (&station.name, station.address);
        info!("started as {}, with station name \"{name}\" and address {address}", config.mac);
        info!("start-up: waiting for {}", if name.is_empty() { "a station name" } else { "a controller" });
        let started = clock::now();
        let mut device = Device::new(started, config, station, application);
        if let Some(links) = keeper.links() {
            device.handle_links(started, &links);
        }
        let (its_jobs, its_commands) = (jobs.clone(), commands.clone());
        let keeper_ended = spawn("keeper", move || keeper.run(&its_jobs, &its_commands))?;
        let mailboxes = (commands.clone(), jobs.clone(), reports.clone());
        let mut device_ended = spawn("real-time", move || {
            if is_real_time {
                real_time::enter();
            }
            let ((commands, jobs, reports), real_time) = (mailboxes, real_time::read_back().into());
            DeviceThread { device, companion, network, commands, jobs, reports, started, real_time, changer: None }
                .run()
        })?;

        let mut logbook = Logbook::default();
        let (mut stop, mut is_stopping) = (std::pin::pin!(stop), false);
        let outcome = loop {
            tokio::select! {
                Ok(report) = incoming.take() => logbook.write(&report),
                () = &mut stop, if !is_stopping => {
                    is_stopping = true;
                    readers.shutdown().await;
                    commands.post_waiting(Command::ShutDown);
                }
                outcome = &mut device_ended => break outcome.unwrap_or_else(|_| Err(io::Error::other("it panicked"))),
            }
        };
        std::iter::from_fn(|| reports.take()).for_each(|report| logbook.write(&report));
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
