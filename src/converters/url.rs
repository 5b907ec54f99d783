//! Where a converter is: the scheme and the place of its URL, and the options of its line.

use std::fmt;

use super::options::Options;
use super::{hd67390, hd67644, mach, socketcand, ut2505};

/// Those that Linux has a name for.
const BAUD_RATES: [u32; 17] = [
    300, 600, 1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 500_000, 921_600, 1_000_000,
    2_000_000, 3_000_000,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    Socketcand,
    Hd67644,
    Hd67644Server,
    Hd67390,
    Mach,
    Ut2505,
}

/// With the default port or baud rate.
#[derive(Clone, Copy)]
enum Carrier {
    Tcp(u16),
    Udp(Option<u16>),
    Serial(u32),
}

const SCHEMES: [(&str, Family, Carrier); 11] = [
    ("socketcand", Family::Socketcand, Carrier::Tcp(socketcand::DEFAULT_PORT)),
    ("hd67644+tcp", Family::Hd67644, Carrier::Tcp(hd67644::DEFAULT_PORT)),
    ("hd67644+udp", Family::Hd67644, Carrier::Udp(Some(hd67644::DEFAULT_PORT))),
    ("hd67644-server+tcp", Family::Hd67644Server, Carrier::Tcp(hd67644::DEFAULT_PORT)),
    ("hd67644-server+udp", Family::Hd67644Server, Carrier::Udp(Some(hd67644::DEFAULT_PORT))),
    ("hd67390+udp", Family::Hd67390, Carrier::Udp(None)),
    ("hd67390+serial", Family::Hd67390, Carrier::Serial(hd67390::DEFAULT_BAUD)),
    ("mach+tcp", Family::Mach, Carrier::Tcp(mach::DEFAULT_PORT)),
    ("mach+udp", Family::Mach, Carrier::Udp(Some(mach::DEFAULT_PORT))),
    ("mach+serial", Family::Mach, Carrier::Serial(mach::DEFAULT_BAUD)),
    ("ut2505+serial", Family::Ut2505, Carrier::Serial(ut2505::DEFAULT_BAUD)),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Served,
    Interface,
}

impl Role {
    fn has(self, family: Family) -> bool {
        self == Self::Served || !matches!(family, Family::Hd67644Server | Family::Ut2505)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Address {
    pub host: String,
    pub port: u16,
}

impl Address {
    pub fn parse(text: &str, default_port: Option<u16>) -> Result<Self, String> {
        let (host, port) = match text.rsplit_once(':').filter(|_| !text.ends_with(']')) {
            Some((host, port)) => (host, port.parse().map_err(|_| format!("{port:?} is not a port from 0 to 65535"))?),
            None => (text, default_port.ok_or("the port is missing; write the place as 127.0.0.1:10001")?),
        };
        let bracketed = host.strip_prefix('[').and_then(|host| host.strip_suffix(']'));
        if bracketed.is_none() && host.contains(':') {
            return Err("the address has a colon; write an IPv6 address in brackets, as [::1]:10001".into());
        }
        let host = bracketed.unwrap_or(host);
        // The resolver would take a port that stands alone for an address.
        let is_number = host.chars().all(|character| character.is_ascii_digit());
        if is_number
            || host.contains(|character: char| !character.is_ascii_alphanumeric() && !".-_:%".contains(character))
        {
            return Err(format!("the address is missing or garbled; write the place as 127.0.0.1:{port}"));
        }
        Ok(Self { host: host.into(), port })
    }

    pub fn pair(&self) -> (&str, u16) {
        (&self.host, self.port)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.host.contains(':') { ("[", "]") } else { ("", "") };
        write!(formatter, "{open}{}{close}:{}", self.host, self.port)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Parity {
    None,
    Even,
    Odd,
}

/// It has eight data bits and one stop bit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SerialPort {
    pub path: String,
    pub baud: u32,
    pub parity: Parity,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Listen(Address),
    Connect(Address),
    /// The other end is `peer` for a served port, and `local` for an interface.
    Udp {
        address: Address,
        other_end: Option<Address>,
    },
    Serial(SerialPort),
}

/// It is shown without its options.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Url {
    pub scheme: &'static str,
    pub place: Place,
}

/// What is left for the protocol to read.
pub(super) struct Rest<'a> {
    pub family: Family,
    /// socketcand's name for the bus.
    pub bus: &'a str,
    pub options: Options<'a>,
}

impl Url {
    pub(super) fn parse(text: &str, role: Role) -> Result<(Self, Rest<'_>), String> {
        if text.trim().contains(char::is_control) {
            return Err("the URL holds a control character; take it out".into());
        }
        let (scheme, rest) = text.trim().split_once("://").unwrap_or((text, ""));
        let schemes = || SCHEMES.into_iter().filter(|&(_, family, _)| role.has(family));
        let Some((scheme, family, carrier)) = schemes().find(|known| known.0.eq_ignore_ascii_case(scheme)) else {
            let names = schemes().map(|known| known.0).collect::<Vec<_>>().join(", ");
            return Err(match role {
                Role::Served => format!("{scheme:?} is not served; start the URL with one of http, {names}, and ://"),
                Role::Interface => format!("{scheme:?} cannot be the CAN interface; use one of {names}"),
            });
        };
        let (path, query) = rest.split_once('?').unwrap_or((rest, ""));
        if path.contains('&') {
            return Err("the options start with &; put ? before the first".into());
        }
        let (authority, bus) = path.split_once('/').unwrap_or((path, ""));
        let mut options = Options::new(query);
        let place = match carrier {
            Carrier::Serial(baud) => Place::Serial(serial_port(scheme, path, baud, &mut options)?),
            _ if !bus.is_empty() && family != Family::Socketcand => {
                return Err(format!("{scheme} has no path; take \"/{bus}\" out"));
            }
            Carrier::Tcp(port) => {
                let turn = if role == Role::Served { "connect" } else { "listen" };
                let is_turned = family == Family::Hd67644 && options.flag(turn)?;
                let address = Address::parse(authority, Some(port))?;
                if (role == Role::Served) == is_turned { Place::Connect(address) } else { Place::Listen(address) }
            }
            Carrier::Udp(port) => {
                let address = Address::parse(authority, port)?;
                let mut other_end = |name| {
                    options.value(name, "an address, as in 192.0.2.7:10001", |it| {
                        Address::parse(it, Some(address.port)).ok()
                    })
                };
                let other_end = match role {
                    Role::Served if family == Family::Hd67644Server => None,
                    Role::Served => other_end("peer")?,
                    Role::Interface => other_end("local")?,
                };
                Place::Udp { address, other_end }
            }
        };
        let remote = match &place {
            Place::Connect(address) => Some(address),
            Place::Udp { address, .. } if role == Role::Interface => Some(address),
            Place::Udp { other_end, .. } => other_end.as_ref(),
            _ => None,
        };
        if remote.is_some_and(|remote| remote.port == 0) {
            return Err("nothing can be sent to port 0; give the other side's port".into());
        }
        Ok((Self { scheme, place }, Rest { family, bus, options }))
    }
}

fn serial_port(scheme: &str, path: &str, default_baud: u32, options: &mut Options) -> Result<SerialPort, String> {
    if !path.starts_with('/') || path.ends_with(char::is_whitespace) {
        return Err(format!("the device's full path is missing; write it as {scheme}:///dev/ttyUSB0"));
    }
    let baud = options.one_of("baud", &BAUD_RATES)?.unwrap_or(default_baud);
    let parities = [("none", Parity::None), ("even", Parity::Even), ("odd", Parity::Odd)];
    let parity = options.value("parity", "none, even or odd", |name| parities.into_iter().find(|it| it.0 == name))?;
    Ok(SerialPort { path: path.into(), baud, parity: parity.map_or(Parity::None, |(_, parity)| parity) })
}

impl fmt::Display for Url {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Place::Listen(address) | Place::Connect(address) | Place::Udp { address, .. } => {
                write!(formatter, "{}://{address}", self.scheme)
            }
            Place::Serial(port) => write!(formatter, "{}://{}", self.scheme, port.path),
        }
    }
}
