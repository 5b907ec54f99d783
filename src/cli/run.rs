//! `pncan run`

use std::path::PathBuf;

use tracing::Level;

use super::Outcome;
use super::vendor::VendorArguments;
use crate::can::VirtualBus;
use crate::gateway::{Gateway, catalogue};
use crate::host::can_side::{CanSide, HostPort};
use crate::host::log::Log;
use crate::host::served::{Endpoint, Hub, Server};
use crate::host::service::{Service, block_on, termination};
use crate::host::socketcan::SocketCan;
use crate::host::{Error, Options, clock};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The Ethernet interface towards the PLC
    #[arg(long, value_name = "NAME")]
    interface: String,
    /// A SocketCAN interface such as can0, or `virtual` for a bus inside the process
    #[arg(long, value_name = "NAME")]
    can: String,
    /// Where the station's name and address are kept
    #[arg(long, value_name = "DIR", default_value = "/var/lib/pncan")]
    state_dir: PathBuf,
    /// Let other programs join the bus: socketcand://127.0.0.1:29536[?read-only]. Repeatable
    #[arg(long, value_name = "URL")]
    serve: Vec<Endpoint>,
    /// Leave the IP address to the host: report it, and never change it
    #[arg(long)]
    keep_address: bool,
    #[command(flatten)]
    vendor: VendorArguments,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let _log = Log::start(Level::INFO)?;
    Ok(block_on(serve(arguments))?)
}

async fn serve(arguments: &Arguments) -> Result<(), Error> {
    let stop = termination()?;
    // All that can fail comes before anything is logged, so that a failure is one line.
    let options = Options {
        state_dir: Some(arguments.state_dir.clone()),
        keep_address: arguments.keep_address,
        ..Options::new(&arguments.interface)
    };
    let service = Service::open(&options, catalogue(&arguments.vendor.vendor()).into())?;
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
