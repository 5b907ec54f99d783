//! What `pncan validate` finds out about the host. It changes nothing.

pub(crate) mod rivals;

use std::fmt;
use std::path::Path;

use nix::unistd::{AccessFlags, access};

use self::rivals::Host;
use super::netlink::{self, Interface};
use super::real_time::{self, Capability};
use super::socketcan::SocketCan;
use super::storage::Storage;
use super::{Error, Options, address, bridge, control, sockets};
use crate::wire::rpc;

const SNMP_PORT: u16 = 161;

pub(crate) enum Finding {
    Good(String),
    /// The gateway runs, but not as well as it could.
    Warning(Error),
    /// It would not start.
    Fault(Error),
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Good(text) => write!(formatter, "ok       {}", crate::text::printable(text)),
            Self::Warning(error) => write!(formatter, "warning  {error}"),
            Self::Fault(error) => write!(formatter, "error    {error}"),
        }
    }
}

impl From<Result<String, Error>> for Finding {
    fn from(outcome: Result<String, Error>) -> Self {
        outcome.map_or_else(Self::Fault, Self::Good)
    }
}

fn warning(cause: impl fmt::Display, remedy: impl fmt::Display) -> Finding {
    Finding::Warning(Error::new(cause, remedy))
}

/// Whether a gateway runs with these options, and so holds their ports.
pub(crate) fn is_running(options: &Options) -> bool {
    options.state_dir.as_deref().is_some_and(|folder| control::status(folder).is_ok())
}

/// The PROFINET side.
pub(crate) fn station(options: &Options) -> Vec<Finding> {
    let mut findings = rights(options);
    findings.extend(options.state_dir.as_deref().map(|folder| state_folder(folder).into()));
    findings.extend(options.leds.iter().map(|led| led.check().into()));
    match sockets::find_interface(&options.interface).and_then(|found| Ok((bridge::ports_of(&found)?, found))) {
        Ok((ports, found)) => findings.extend(interface(options, &found, &ports)),
        Err(error) => findings.push(Finding::Fault(error)),
    }
    findings
}

fn rights(options: &Options) -> Vec<Finding> {
    let mut findings = Vec::new();
    if !Capability::NetRaw.is_held() {
        findings.push(Finding::Fault(Error::missing_capability("PROFINET", "CAP_NET_RAW")));
    }
    if !Capability::NetAdmin.is_held() {
        let error = Error::missing_capability("setting the address and the CAN bit rate", "CAP_NET_ADMIN");
        findings.push(if options.keep_address { Finding::Warning(error) } else { Finding::Fault(error) });
    }
    if findings.is_empty() {
        findings
            .push(Finding::Good("this process has the capabilities for raw sockets, addresses and bit rates".into()));
    }
    let Some(settings) = &options.real_time else { return findings };
    findings.extend(settings.check().err().map(Finding::Fault));
    let as_service = "run it as root or as the packaged service";
    findings.push(match settings.priority {
        0 => warning("the cycle runs at normal priority, so other programs delay it", "set priority to 45"),
        priority if settings.may_have_priority() => {
            Finding::Good(format!("the cycle can run under SCHED_FIFO {priority}"))
        }
        _ => warning("the cycle cannot have real-time priority", format_args!("{as_service}, or grant CAP_SYS_NICE")),
    });
    if settings.locks_memory && !real_time::may_lock_without_limit() {
        findings.push(warning("the memory cannot be locked", format_args!("{as_service}, or grant CAP_IPC_LOCK")));
    }
    findings
}

fn state_folder(folder: &Path) -> Result<String, Error> {
    let nearest = folder.ancestors().find(|path| path.exists()).unwrap_or(Path::new("."));
    if !nearest.is_dir() || access(nearest, AccessFlags::W_OK).is_err() {
        return Err(Error::new(
            format_args!("the state folder {} cannot be written", folder.display()),
            "run this as root, or name another with --state-dir",
        ));
    }
    let stored = Storage::read(folder)?;
    let station = match stored.name.is_empty() {
        true => "no station name yet".into(),
        false => format!("the station name \"{}\"", stored.name),
    };
    Ok(format!("the state folder {} can be written, and holds {station}", folder.display()))
}

/// Other programs that manage the address, or send LLDP.
pub(super) fn rivals(interface: &Interface, ports: &[Interface], host_owns_address: bool) -> Vec<Error> {
    let host = Host::look(Path::new("/"));
    let managers = if host_owns_address { Vec::new() } else { host.address_managers(interface) };
    managers.into_iter().chain(ports.iter().flat_map(|port| host.lldp_senders(port))).collect()
}

fn interface(options: &Options, interface: &Interface, ports: &[Interface]) -> Vec<Finding> {
    let name = &interface.name;
    let link = |port: &Interface| match (port.is_up, port.has_carrier) {
        (_, true) => Finding::Good(format!("{} is an Ethernet interface with a link", port.name)),
        (false, _) if !options.keep_address => {
            Finding::Good(format!("{} is down, and the gateway will bring it up", port.name))
        }
        (false, _) => warning(format_args!("{} is down", port.name), "bring it up with `ip link`"),
        (true, _) => warning(format_args!("{} has no link", port.name), "check the cable"),
    };
    let mut findings: Vec<_> = ports.iter().map(link).collect();
    if options.keep_address && !address::of_host(interface).is_ok_and(|suite| suite.is_set()) {
        findings.push(warning(
            format_args!("{name} has no address, and keep-address is on"),
            "give it the one from the PLC's project",
        ));
    }
    findings.extend(rivals(interface, ports, options.keep_address).into_iter().map(Finding::Warning));
    if is_running(options) {
        findings.push(Finding::Good("a gateway runs with this state folder, so the ports are not tried".into()));
        return findings;
    }
    if let Err(error) = sockets::udp_socket(interface, rpc::PORT) {
        findings.push(Finding::Fault(sockets::refusal(name, error)));
    }
    if let Some(Err(error)) = options.snmp.as_ref().map(|_| sockets::udp_socket(interface, SNMP_PORT)) {
        let remedy = "keep snmpd off the interface and grant CAP_NET_BIND_SERVICE, or set no-snmp";
        findings.push(warning(format_args!("SNMP cannot have its port on {name}: {error}"), remedy));
    }
    findings
}

/// A SocketCAN interface.
pub(crate) fn can(name: &str) -> Finding {
    match (SocketCan::check(name), netlink::interface(name)) {
        (Err(error), _) => Finding::Fault(error),
        (Ok(()), Ok(Some(_))) => Finding::Good(format!("{name} is a CAN interface")),
        (Ok(()), _) => warning(
            format_args!("the CAN interface {name} does not exist, and the gateway will wait for it"),
            "plug the adapter in, or pick one from `ip link show type can`",
        ),
    }
}
