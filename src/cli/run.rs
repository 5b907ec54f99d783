//! `pncan run`

use std::path::PathBuf;
use std::sync::Arc;

use clap::builder::NonEmptyStringValueParser;
use tracing::Level;

use super::dbc::{DbcArguments, Modules};
use super::settings::SettingsFile;
use super::vendor::VendorArguments;
use super::{Outcome, StateDir};
use crate::can::VirtualBus;
use crate::gateway::CATALOGUE_DATE;
use crate::gsdml::Gsdml;
use crate::host::can_side::{CanSide, HostPort};
use crate::host::capture::Capture;
use crate::host::converter::Converter;
use crate::host::leds::LedSetting;
use crate::host::log::Log;
use crate::host::runtime::{block_on, termination};
use crate::host::served::{Endpoint, Hub, Server};
use crate::host::service::Service;
use crate::host::socketcan::SocketCan;
use crate::host::web::{self, WebAddress, WebPort};
use crate::host::{Error, Options, clock, notify, real_time};
use crate::monitor::snmp::Communities;
use crate::text::parse_number;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The Ethernet interface towards the PLC, or a bridge of two for a box with two ports. Without one, the bus is only served
    #[arg(long, value_name = "NAME", required_unless_present = "serve")]
    interface: Option<String>,
    /// A SocketCAN interface such as can0, `virtual` for a bus inside the process, or a converter's URL
    #[arg(long, value_name = "NAME")]
    pub can: String,
    #[command(flatten)]
    state: StateDir,
    #[command(flatten)]
    pub settings: SettingsFile,
    /// Open a port: http://127.0.0.1:8080 for the web page, socketcand://127.0.0.1:29536 or a converter's URL to join the bus. Repeatable
    #[arg(long, value_name = "URL", value_parser = parse_served)]
    pub serve: Vec<Served>,
    /// Write PROFINET and CAN into this pcapng file, for Wireshark. The part before it is kept as FILE.1
    #[arg(long, value_name = "FILE")]
    pub capture: Option<PathBuf>,
    /// The megabytes that both capture files may take together
    #[arg(long, value_name = "MB", default_value = "100", value_parser = parse_megabytes)]
    capture_size: u64,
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
    #[arg(long, value_name = "N", default_value_t = real_time::Settings::default().priority, value_parser = parse_priority)]
    priority: u8,
    /// Keep the real-time thread on this CPU [default: any]
    #[arg(long, value_name = "N", value_parser = parse_cpu)]
    cpu: Option<usize>,
    /// Leave the memory unlocked, so that it may be paged out
    #[arg(long)]
    no_lock_memory: bool,
    #[command(flatten)]
    pub dbc: DbcArguments,
    #[command(flatten)]
    vendor: VendorArguments,
}

#[derive(Clone)]
pub(super) enum Served {
    Web(WebAddress),
    Bus(Endpoint),
}

fn parse_served(url: &str) -> Result<Served, String> {
    if url.trim().starts_with(WebAddress::SCHEME) { url.parse().map(Served::Web) } else { url.parse().map(Served::Bus) }
}

fn parse_megabytes(text: &str) -> Result<u64, &'static str> {
    parse_number(text).filter(|size| (1..=1_000_000).contains(size)).ok_or("use a number from 1 to 1000000")
}

fn parse_priority(text: &str) -> Result<u8, &'static str> {
    parse_number(text).filter(|&priority| priority < 100).ok_or("use a number from 0 to 99")
}

fn parse_cpu(text: &str) -> Result<usize, &'static str> {
    parse_number(text).ok_or("use the number of a CPU, counted from 0")
}

impl Arguments {
    pub fn modules(&self) -> Result<Modules, Error> {
        self.dbc.load(&self.vendor.vendor())
    }

    /// There are none without an Ethernet interface.
    pub fn options(&self) -> Option<Options> {
        let communities = Communities { read: self.snmp_community.clone(), write: self.snmp_write_community.clone() };
        Some(Options {
            state_dir: Some(self.state.path(&self.settings)),
            keep_address: self.keep_address,
            snmp: (!self.no_snmp).then_some(communities),
            leds: self.led.clone(),
            real_time: Some(real_time::Settings {
                priority: self.priority,
                cpu: self.cpu,
                locks_memory: !self.no_lock_memory,
            }),
            ..Options::new(self.interface.as_ref()?)
        })
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let _log = Log::start(Level::INFO)?;
    Ok(block_on(serve(arguments))?)
}

async fn serve(arguments: &Arguments) -> Result<(), Error> {
    let stop = termination()?;
    // All that can fail comes before anything is logged, so that a failure is one line.
    let modules = arguments.modules()?;
    let catalogue = modules.catalogue.clone();
    let mut service = match arguments.options() {
        Some(options) => Service::open(&options, catalogue.clone())?,
        None => Service::offline(catalogue.clone()),
    };
    let (mut servers, mut web_ports) = (Vec::new(), Vec::new());
    for served in &arguments.serve {
        match served {
            Served::Web(address) => web_ports.push(WebPort::bind(address).await?),
            Served::Bus(endpoint) => servers.push(Server::bind(endpoint).await?),
        }
    }
    let port: Box<dyn HostPort> = match arguments.can.as_str() {
        "virtual" => Box::new(VirtualBus::default()),
        url if url.contains("://") => Box::new(Converter::open(url)?),
        name => Box::new(SocketCan::open(name)?),
    };
    let (hub, guests) = Hub::start().map_err(Error::resources)?;
    let start_capture = |path: &PathBuf| {
        Capture::start(
            path,
            arguments.capture_size * 1_000_000,
            arguments.interface.as_deref(),
            hub.join("the capture".into()),
        )
    };
    let capture = arguments.capture.as_ref().map(start_capture).transpose()?;
    capture.iter().for_each(|capture| service.add_counter(capture.counter()));
    let counted = hub.clone();
    service.add_counter(move || counted.counts());
    for server in servers {
        tokio::spawn(server.run(hub.clone()));
    }
    if !web_ports.is_empty() {
        let gsdml = Arc::new(move || Gsdml::new(&catalogue, CATALOGUE_DATE));
        web::attach(&mut service, web_ports, hub.join("the web page".into()), gsdml);
    }
    service.add_reader(notify::keep_informed);
    modules.warnings.iter().for_each(|warning| tracing::warn!("{warning}"));
    let outcome = service.run(modules.gateway(clock::now()), CanSide::new(port, guests), stop).await;
    hub.finish().await;
    if let Some(capture) = capture {
        capture.finish().await;
    }
    outcome
}
