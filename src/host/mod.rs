//! Runs a device on Linux: sockets, netlink, storage and the threads.

mod address;
pub(crate) mod can_side;
pub(crate) mod clock;
pub(crate) mod controller_thread;
mod device_thread;
mod error;
mod keeper;
mod link;
pub(crate) mod log;
pub(crate) mod mailbox;
mod netlink;
mod network;
mod poller;
mod real_time;
mod report;
pub(crate) mod served;
pub(crate) mod service;
pub(crate) mod socketcan;
mod sockets;
mod storage;
mod sys;
pub(crate) mod test_bench;

use std::path::PathBuf;

pub use self::error::Error;
use self::service::{Service, block_on, termination};
use crate::device::{Application, Catalogue};

/// Where and how a device runs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The Ethernet interface towards the PLC.
    pub interface: String,
    /// Where the station's name and address are kept. Without a folder they end with the process.
    pub state_dir: Option<PathBuf>,
    /// Report the address that the host has given the interface, and never change it.
    pub keep_address: bool,
}

impl Options {
    /// Without a state folder, and with the address up to the controller.
    pub fn new(interface: &str) -> Self {
        Self { interface: interface.into(), state_dir: None, keep_address: false }
    }
}

/// Runs a device until SIGTERM or SIGINT, which end its connection in order.
///
/// It needs CAP_NET_RAW, and CAP_NET_ADMIN unless the address is left to the host. It logs through
/// `tracing`, and must not be called from async code.
pub fn run_device(
    options: &Options,
    catalogue: Catalogue,
    application: impl Application + Send + 'static,
) -> Result<(), Error> {
    block_on(async {
        let stop = termination()?;
        Service::open(options, catalogue.into())?.run(application, (), stop).await
    })
}
