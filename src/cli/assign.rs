//! `pncan assign`

use std::io::{self, Write};
use std::net::Ipv4Addr;

use clap::ArgGroup;
use pnet_base::MacAddr;

use super::Outcome;
use crate::controller::stations::Found;
use crate::device::station::{StationName, check_address};
use crate::host::Error;
use crate::host::dcp_tool::DcpTool;
use crate::wire::codec::emitted;
use crate::wire::dcp::{IpSuite, Key, PERMANENT};

const FLASH_ONCE: [u8; 2] = [1, 0];

#[derive(clap::Args)]
#[command(group(ArgGroup::new("task").required(true).multiple(true)))]
pub(super) struct Arguments {
    /// The station's MAC address or its present name, as `pncan scan` shows them
    station: String,
    /// The Ethernet interface on the PROFINET network
    #[arg(long, value_name = "NAME")]
    interface: String,
    /// The new station name, as in the PLC's project
    #[arg(long, group = "task")]
    name: Option<StationName>,
    /// The new address, as in 192.168.0.10/24
    #[arg(long, group = "task", value_parser = parse_address)]
    address: Option<IpSuite>,
    /// The router that goes with the address [default: none]
    #[arg(long, value_name = "ADDRESS", requires = "address")]
    router: Option<Ipv4Addr>,
    /// Let them last only until the station restarts
    #[arg(long)]
    temporary: bool,
    /// Make the station's LEDs blink for three seconds
    #[arg(long, group = "task")]
    blink: bool,
}

pub(super) fn parse_address(text: &str) -> Result<IpSuite, &'static str> {
    let parts =
        text.split_once('/').and_then(|(address, length)| address.trim().parse().ok().zip(length.trim().parse().ok()));
    let (address, length) = parts.ok_or("write it with the length of its netmask, as in 192.168.0.10/24")?;
    check_address(IpSuite::with_prefix(address, length))
}

fn pick<'a>(stations: &'a [Found], wanted: &str) -> Result<&'a Found, Error> {
    let wanted = wanted.trim().to_lowercase();
    let fitting: Vec<_> =
        stations.iter().filter(|found| found.mac == wanted.replace('-', ":") || found.name == wanted).collect();
    match fitting[..] {
        [only] => Ok(only),
        [] => Err(Error::new(format_args!("no station {wanted:?} answers"), "`pncan scan` lists those that do")),
        _ => Err(Error::new(format_args!("several stations are called {wanted:?}"), "name one by its MAC address")),
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let router = arguments.router.unwrap_or(Ipv4Addr::UNSPECIFIED);
    let suite = arguments.address.map(|suite| check_address(IpSuite { router, ..suite })).transpose();
    let suite = suite.map_err(|cause| Error::new(cause, "check --router"))?;
    let tool = DcpTool::open(&arguments.interface)?;
    let stations = tool.scan()?;
    let (station, name) = (pick(&stations, &arguments.station)?, arguments.name.as_ref().map(StationName::as_str));
    for other in stations.iter().filter(|other| other.mac != station.mac) {
        let has_name = !other.name.is_empty() && name == Some(&other.name);
        if has_name || suite.is_some_and(|suite| other.address == Some(suite.address)) {
            let what = if has_name { "name" } else { "address" };
            return Err(Error::new(
                format_args!("{} has that {what} already", other.mac),
                "choose another, or change that station first",
            )
            .into());
        }
    }
    let mac: MacAddr = station.mac.parse()?;
    let (qualifier, lasting) = if arguments.temporary { (0, " until it restarts") } else { (PERMANENT, "") };
    if let Some(name) = name {
        tool.set(mac, "the name", Key::NAME, qualifier, name.as_bytes())?;
        writeln!(io::stdout(), "{mac} has the name \"{name}\"{lasting}.")?;
    }
    if let Some(suite) = suite {
        tool.set(mac, "the address", Key::ADDRESS, qualifier, &emitted(|out| suite.emit(out)))?;
        writeln!(io::stdout(), "{mac} has the address {suite}{lasting}.")?;
    }
    if arguments.blink {
        tool.set(mac, "to blink", Key::SIGNAL, 0, &FLASH_ONCE)?;
        writeln!(io::stdout(), "{mac} blinks.")?;
    }
    Ok(())
}
