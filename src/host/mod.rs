//! Runs a device on Linux: sockets, netlink, storage and the threads.

mod address;
mod attachment;
#[cfg(test)]
mod benchmark;
mod bridge;
pub(crate) mod can_side;
pub(crate) mod capture;
pub(crate) mod checks;
pub(crate) mod clock;
pub(crate) mod control;
pub(crate) mod controller_thread;
pub(crate) mod converter;
pub(crate) mod dcp_tool;
mod device_thread;
mod error;
pub(crate) mod files;
mod handle;
mod intake;
mod keeper;
pub(crate) mod leds;
mod line;
mod link;
mod lldp_watch;
pub(crate) mod log;
pub(crate) mod mailbox;
pub(crate) mod netlink;
mod network;
pub(crate) mod notify;
mod offline;
mod poller;
pub(crate) mod real_time;
mod report;
pub(crate) mod runtime;
pub(crate) mod served;
pub(crate) mod service;
mod snmp_port;
pub(crate) mod socketcan;
mod sockets;
pub(crate) mod state_file;
#[cfg(test)]
mod steady_state;
pub(crate) mod storage;
mod sys;
pub(crate) mod terminal;
pub(crate) mod test_bench;
pub(crate) mod web;

use std::path::PathBuf;

pub use self::error::Error;
use self::leds::LedSetting;
use self::runtime::{block_on, termination};
use self::service::Service;
use crate::device::{Application, Catalogue};
use crate::monitor::snmp::Communities;

/// Where and how a device runs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The Ethernet interface towards the PLC, or a bridge of two.
    pub interface: String,
    /// Where the station's name and address are kept. Without a folder they end with the process.
    pub state_dir: Option<PathBuf>,
    /// Report the address that the host has given the interface, and never change it.
    pub keep_address: bool,
    /// None turns SNMP off.
    pub(crate) snmp: Option<Communities>,
    pub(crate) leds: Vec<LedSetting>,
    /// None leaves the thread as it is, and says nothing about it.
    pub(crate) real_time: Option<real_time::Settings>,
}

impl Options {
    /// Without a state folder, with the address up to the controller, and with read-only SNMP.
    pub fn new(interface: &str) -> Self {
        Self {
            interface: interface.into(),
            state_dir: None,
            keep_address: false,
            snmp: Some(Communities::default()),
            leds: Vec::new(),
            real_time: Some(real_time::Settings::default()),
        }
    }

    /// Leaves UDP port 161 closed. The engineering tool then cannot read the topology from this device.
    #[must_use]
    pub fn without_snmp(self) -> Self {
        Self { snmp: None, ..self }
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
