//! The station's name and address, and which of them survive a restart.

use std::fmt;
use std::str::FromStr;

use crate::wire::dcp::IpSuite;
use crate::wire::maintenance::Labels;

/// Why a text is no station name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NameError {
    #[error("a name has at most 240 characters, and 1 to 63 between dots")]
    Length,
    #[error("a name has only a to z, 0 to 9, dots and inner hyphens")]
    Character,
    #[error("a name must not look like an IP address or start like `port-001`")]
    Reserved,
}

/// NameOfStation. It is empty until someone assigns one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct StationName(String);

impl StationName {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl FromStr for StationName {
    type Err = NameError;

    fn from_str(name: &str) -> Result<Self, NameError> {
        if name.is_empty() {
            return Ok(Self::default());
        }
        let labels: Vec<_> = name.split('.').collect();
        let is_legal = |label: &&str| {
            label.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'))
                && !label.starts_with('-')
                && !label.ends_with('-')
        };
        let is_number = |text: &str, lengths: std::ops::RangeInclusive<usize>| {
            lengths.contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
        };
        let is_port = labels[0].strip_prefix("port-").is_some_and(|rest| match rest.split_once('-') {
            Some((port, slot)) => is_number(port, 3..=3) && is_number(slot, 5..=5),
            None => is_number(rest, 3..=3),
        });
        if name.len() > 240 || labels.iter().any(|label| !(1..=63).contains(&label.len())) {
            Err(NameError::Length)
        } else if !labels.iter().all(is_legal) {
            Err(NameError::Character)
        } else if is_port || labels.len() == 4 && labels.iter().all(|label| is_number(label, 1..=3)) {
            Err(NameError::Reserved)
        } else {
            Ok(Self(name.into()))
        }
    }
}

impl fmt::Display for StationName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Returns the suite to use, or why a station cannot have it.
pub(crate) fn check_address(suite: IpSuite) -> Result<IpSuite, &'static str> {
    if !suite.is_set() {
        return Ok(IpSuite::UNSET);
    }
    let [address, netmask, router] = [suite.address, suite.netmask, suite.router].map(|part| part.to_bits());
    // A wider subnet would take traffic away from the host's other routes.
    if !(8..=30).contains(&suite.prefix_length()) || netmask.leading_ones() != netmask.count_ones() {
        Err("the netmask must be 8 to 30 bits in a row")
    } else if matches!(suite.address.octets()[0], 0 | 127 | 224..) {
        Err("it is a loopback, multicast or reserved address")
    } else if address & !netmask == 0 || address | netmask == u32::MAX {
        Err("it is the subnet's own address or its broadcast address")
    } else if router != 0 && router & netmask != address & netmask {
        Err("the router is outside the subnet")
    } else {
        Ok(suite)
    }
}

/// What survives a restart.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stored {
    pub name: StationName,
    pub address: IpSuite,
    pub labels: Labels,
    pub system: SystemTexts,
}

/// The three texts of SNMP's system group that can be written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct SystemTexts {
    pub contact: Vec<u8>,
    pub name: Vec<u8>,
    pub location: Vec<u8>,
}

impl SystemTexts {
    pub const MAX_LENGTH: usize = 255;
}

/// What a reset to factory settings covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reset {
    /// The name, the address, SNMP's texts and the ports' records.
    Communication,
    /// I&M1 to I&M4.
    Labels,
    All,
}

/// What the device goes by now, and what it will after a restart.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Station {
    pub name: StationName,
    pub address: IpSuite,
    pub stored: Stored,
}

impl From<Stored> for Station {
    fn from(stored: Stored) -> Self {
        Self { name: stored.name.clone(), address: stored.address, stored }
    }
}

impl Station {
    /// A temporary value blanks the stored one.
    pub fn set_name(&mut self, name: StationName, permanent: bool) {
        self.stored.name = if permanent { name.clone() } else { StationName::default() };
        self.name = name;
    }

    pub fn set_address(&mut self, address: IpSuite, permanent: bool) {
        self.stored.address = if permanent { address } else { IpSuite::UNSET };
        self.address = address;
    }

    pub fn reset(&mut self, reset: Reset) {
        let labels = std::mem::take(&mut self.stored.labels);
        if reset != Reset::Labels {
            *self = Self::default();
        }
        if reset == Reset::Communication {
            self.stored.labels = labels;
        }
    }

    /// sysName, which is the station's name until someone writes another.
    pub fn system_name(&self) -> &[u8] {
        if self.stored.system.name.is_empty() { self.name.as_str().as_bytes() } else { &self.stored.system.name }
    }

    /// What the host must do to make `self` true where `before` is.
    pub fn change_from(&self, before: &Self) -> Option<Change> {
        let address = (self.address != before.address).then_some(self.address);
        let store = (self.stored != before.stored).then(|| self.stored.clone());
        (address.is_some() || store.is_some()).then_some(Change { address, store })
    }
}

/// Work for the host, which does all of it or none, and then answers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Change {
    pub address: Option<IpSuite>,
    pub store: Option<Stored>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_follow_the_rules_of_the_standard() {
        for name in ["", "a", "can-gw.line-1", "1.2.3", "port-a", "xn--bcher-kva", &"a".repeat(63)] {
            assert_eq!(name.parse::<StationName>().unwrap().as_str(), name);
        }
        for (name, error) in [
            ("a..b", NameError::Length),
            (&"a".repeat(64), NameError::Length),
            (&"abc.".repeat(61)[..241], NameError::Length),
            ("Gateway", NameError::Character),
            ("a_b", NameError::Character),
            ("-a", NameError::Character),
            ("a\nb", NameError::Character),
            ("192.0.2.1", NameError::Reserved),
            ("port-001.a", NameError::Reserved),
            ("port-001-00002", NameError::Reserved),
        ] {
            assert_eq!(name.parse::<StationName>(), Err(error), "{name}");
        }
    }

    #[test]
    fn addresses_that_would_harm_the_host_are_refused() {
        let is_allowed = |address: &str, netmask: &str, router: &str| {
            let [address, netmask, router] = [address, netmask, router].map(|text| text.parse().unwrap());
            check_address(IpSuite { address, netmask, router }).is_ok()
        };
        assert!(is_allowed("192.0.2.9", "255.255.255.0", "0.0.0.0"));
        assert!(is_allowed("192.0.2.9", "255.255.255.0", "192.0.2.9"));
        assert!(is_allowed("0.0.0.0", "0.0.0.0", "0.0.0.0"));
        assert!(!is_allowed("192.0.2.9", "128.0.0.0", "0.0.0.0"));
        assert!(!is_allowed("192.0.2.9", "255.255.0.255", "0.0.0.0"));
        assert!(!is_allowed("192.0.2.255", "255.255.255.0", "0.0.0.0"));
        assert!(!is_allowed("127.0.0.9", "255.0.0.0", "0.0.0.0"));
        assert!(!is_allowed("192.0.2.9", "255.255.255.240", "192.0.2.129"));
    }
}
