//! `pncan run`

use clap::builder::NonEmptyStringValueParser;
use tracing::Level;

use super::vendor::VendorArguments;
use super::{Outcome, StateDir};
use crate::can::VirtualBus;
use crate::gateway::{Gateway, catalogue};
use crate::host::can_side::{CanSide, HostPort};
use crate::host::leds::LedSetting;
use crate::host::log::Log;
use crate::host::runtime::{block_on, termination};
use crate::host::served::{Endpoint, Hub, Server};
use crate::host::service::Service;
use crate::host::socketcan::SocketCan;
use crate::host::{Error, Options, clock, real_time};
use crate::monitor::snmp::Communities;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The Ethernet interface towards the PLC, or a bridge of two for a box with two ports
    #[arg(long, value_name = "NAME")]
    interface: String,
    /// A SocketCAN interface such as can0, or `virtual` for a bus inside the process
    #[arg(long, value_name = "NAME")]
    can: String,
    #[command(flatten)]
    state: StateDir,
    /// Let other programs join the bus: socketcand://127.0.0.1:29536[?read-only]. Repeatable
    #[arg(long, value_name = "URL")]
    serve: Vec<Endpoint>,
    /// Leave the IP address to the host: report it, and never change it
    #[arg(long)]
    keep_address: bool,
    /// Show R, E, CON or PWR on an LED of /sys/class/leds, as in CON=ACT. Repeatable
    #[arg(long, value_name = "LED=DEVICE")]
    led: Vec<LedSetting>,
    /// Turn SNMP off
    #[arg(long, conflicts_with_all = ["snmp_community", "snmp_write_community"])]
    no_snmp: bool,
    /// The community that may read by SNMP
    #[arg(long, value_name = "NAME", default_value_t = Communities::default().read, value_parser = NonEmptyStringValueParser::new())]
    snmp_community: String,
    /// The community that may also write the contact, the name and the location [default: none]
    #[arg(long, value_name = "NAME", value_parser = NonEmptyStringValueParser::new())]
    snmp_write_community: Option<String>,
    /// The real-time thread's SCHED_FIFO priority, from 1 to 99, or 0 for normal scheduling
    #[arg(long, value_name = "N", default_value_t = real_time::Settings::default().priority, value_parser = clap::value_parser!(u8).range(..100))]
    priority: u8,
    /// Keep the real-time thread on this CPU [default: any]
    #[arg(long, value_name = "N")]
    cpu: Option<usize>,
    /// Leave the memory unlocked, so that it may be paged out
    #[arg(long)]
    no_lock_memory: bool,
    #[command(flatten)]
    vendor: VendorArguments,
}

impl Arguments {
    fn options(&self) -> Options {
        let communities = Communities { read: self.snmp_community.clone(), write: self.snmp_write_community.clone() };
        Options {
            state_dir: Some(self.state.state_dir.clone()),
            keep_address: self.keep_address,
            snmp: (!self.no_snmp).then_some(communities),
            leds: self.led.clone(),
            real_time: Some(real_time::Settings {
                priority: self.priority,
                cpu: self.cpu,
                locks_memory: !self.no_lock_memory,
            }),
            ..Options::new(&self.interface)
        }
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let _log = Log::start(Level::INFO)?;
    Ok(block_on(serve(arguments))?)
}

async fn serve(arguments: &Arguments) -> Result<(), Error> {
    let stop = termination()?;
    // All that can fail comes before anything is logged, so that a failure is one line.

    let service = Service::open(&arguments.options(), catalogue(&arguments.vendor.vendor()).into())?;
    let mut servers = Vec::new();
    for endpoint in &arguments.serve {
        servers.push(Server::bind(endpoint).await?);
    }
    let port: Box<dyn HostPort> = match arguments.can.as_str() {
        "virtual" => Box::new(VirtualBus::default()),
        name => Box::new(SocketCan::open(name)?),
    };
    let (hub, guests) = Hub::start().map_err(Error::resources)?;
    for server in servers {
        tokio::spawn(server.run(hub.clone()));
    }
    let outcome = service.run(Gateway::new(clock::now()), CanSide::new(port, guests), stop).await;
    hub.finish().await;
    outcome
}
