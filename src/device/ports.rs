//! The Ethernet ports: their links and neighbours, and what the project expects of both.

use std::sync::Arc;
use std::time::Duration;

use pnet_base::MacAddr;

use crate::time::{Instant, earliest, is_due};
use crate::wire::codec::Parsed;
use crate::wire::diagnosis::{Diagnosis, ErrorType};
use crate::wire::lldp::{Advertisement, Phy};
use crate::wire::location::Location;
use crate::wire::port::{Boundaries, PeerName, PortCheck, PortReal, PortStatistic};

pub(crate) const MAX_PORTS: usize = 2;
/// A neighbour speaks every five seconds, so it is not missed before this.
const NEIGHBOUR_PATIENCE: Duration = Duration::from_secs(6);

/// What a port check finds: the ChannelErrorType and the ExtChannelErrorType.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mismatch(u16, u16);

impl Mismatch {
    const LINK_STATE: Self = Self(0x8000, 0x8000);
    const MAU_TYPE: Self = Self(0x8000, 0x8001);
    const PEER_STATION: Self = Self(0x8001, 0x8000);
    const PEER_PORT: Self = Self(0x8001, 0x8001);
    const PEER_MAU_TYPE: Self = Self(0x8001, 0x8003);
    const NO_PEER: Self = Self(0x8001, 0x8005);
    const ALL: [(Self, &str); 6] = [
        (Self::LINK_STATE, "the link is not in the state that the project expects"),
        (Self::MAU_TYPE, "the link has another speed than the project expects"),
        (Self::PEER_STATION, "the neighbour is not the station that the project expects"),
        (Self::PEER_PORT, "the cable is in another port of the neighbour than the project expects"),
        (Self::PEER_MAU_TYPE, "the neighbour has another speed or duplex mode"),
        (Self::NO_PEER, "no neighbour is heard, though the project expects one"),
    ];

    fn at(self, port: usize) -> Diagnosis {
        Diagnosis { location: Location::port(port), error: ErrorType(self.0), detail: Some(self.1) }
    }

    pub fn describe(diagnosis: &Diagnosis) -> Option<&'static str> {
        let mismatch = Self(diagnosis.error.0, diagnosis.detail?);
        Self::ALL.into_iter().find(|&(other, _)| other == mismatch).map(|(_, words)| words)
    }
}

/// An interface or a port, as the host finds it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Link {
    pub is_enabled: bool,
    pub is_up: bool,
    /// In Mbit/s, or 0 if it is not known.
    pub speed: u32,
    pub mtu: u32,
    pub phy: Phy,
    pub statistic: PortStatistic,
}

/// The links of the PROFINET interface and of its ports.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Links {
    pub interface: Link,
    pub ports: [Link; MAX_PORTS],
}

#[derive(Debug)]
pub(crate) struct Neighbour {
    pub advertisement: Advertisement,
    /// The sender of its frames.
    pub mac: MacAddr,
    /// When it began to say this.
    pub since: Instant,
    /// As received. An unchanged frame needs no parsing.
    bytes: Vec<u8>,
}

impl Neighbour {
    /// From either naming form.
    pub fn name(&self) -> PeerName {
        let Advertisement { chassis, port, .. } = &self.advertisement;
        let (port, chassis) = (port.text(), chassis.text());
        match port.iter().position(|&byte| byte == b'.').filter(|_| port.starts_with(b"port-")) {
            Some(dot) => PeerName { port: port[..dot].to_vec(), station: port[dot + 1..].to_vec() },
            None => PeerName { port, station: chassis },
        }
    }

    /// The name by which a controller asks for whatever sits at this neighbour's port.
    fn alias(&self) -> Vec<u8> {
        let PeerName { port, station } = self.name();
        [port, station].join(&b'.')
    }
}

/// A record as the controller wrote it, and as it is understood.
#[derive(Default)]
pub(super) struct Written<T> {
    pub record: Vec<u8>,
    pub value: T,
}

#[derive(Default)]
pub(super) struct Port {
    pub link: Link,
    /// With the time at which it is forgotten.
    neighbour: Option<(Arc<Neighbour>, Instant)>,
    /// Since the link came up, a neighbour has not had time to speak yet.
    listens_until: Option<Instant>,
    pub check: Written<PortCheck>,
    pub adjust: Written<Boundaries>,
}

pub(crate) fn port_name(index: usize) -> String {
    format!("port-{:03}", index + 1)
}

impl Port {
    pub fn neighbour(&self) -> Option<&Arc<Neighbour>> {
        self.neighbour.as_ref().map(|(neighbour, _)| neighbour)
    }

    pub fn emit_real(&self, out: &mut Vec<u8>, index: usize) {
        PortReal {
            location: Location::port(index),
            name: &port_name(index),
            peer: self.neighbour().map(|neighbour| (neighbour.name(), neighbour.mac)),
            mau_type: self.link.phy.mau_type,
            domain_boundary: self.adjust.value.sync_out,
            link_is_up: self.link.is_up,
        }
        .emit(out);
    }

    fn has(&self, mismatch: Mismatch) -> bool {
        let (check, link) = (&self.check.value, &self.link);
        let name = self.neighbour().filter(|_| !check.peers.is_empty()).map(|neighbour| neighbour.name());
        let is_station =
            |peer: &&PeerName| name.as_ref().is_some_and(|name| name.station.eq_ignore_ascii_case(&peer.station));
        let mut stations = check.peers.iter().filter(is_station).peekable();
        match mismatch {
            Mismatch::LINK_STATE => check.link_is_up.is_some_and(|is_up| is_up != link.is_up),
            Mismatch::MAU_TYPE => link.is_up && check.mau_type.is_some_and(|mau_type| mau_type != link.phy.mau_type),
            Mismatch::PEER_STATION => name.is_some() && stations.peek().is_none(),
            Mismatch::PEER_PORT => {
                stations.peek().is_some()
                    && !stations
                        .any(|peer| name.as_ref().is_some_and(|name| name.port.eq_ignore_ascii_case(&peer.port)))
            }
            Mismatch::PEER_MAU_TYPE => {
                let peer =
                    self.neighbour().and_then(|neighbour| neighbour.advertisement.phy).unwrap_or_default().mau_type;
                // 0 stands for a type that is not known.
                check.compares_mau_types && peer != link.phy.mau_type && peer.min(link.phy.mau_type) != 0
            }
            _ => !check.peers.is_empty() && name.is_none() && self.listens_until.is_none(),
        }
    }
}

pub(super) struct Ports {
    pub interface: Link,
    ports: Vec<Port>,
    /// Something that the port checks depend on has changed.
    has_changed: bool,
    /// What the host was last told.
    applied_boundaries: [Boundaries; MAX_PORTS],
}

impl Ports {
    pub fn new(now: Instant, count: usize) -> Self {
        let link = Link { is_enabled: true, is_up: true, ..Link::default() };
        let port = |_| Port { link, listens_until: Some(now + NEIGHBOUR_PATIENCE), ..Port::default() };
        Self {
            interface: link,
            ports: (0..count.min(MAX_PORTS)).map(port).collect(),
            has_changed: false,
            applied_boundaries: Default::default(),
        }
    }

    pub fn all(&self) -> &[Port] {
        &self.ports
    }

    pub fn at(&self, location: Location) -> Option<(usize, &Port)> {
        location.port_index().and_then(|index| Some((index, self.ports.get(index)?)))
    }

    pub fn change(&mut self, location: Location) -> Option<&mut Port> {
        self.has_changed = true;
        self.ports.get_mut(location.port_index()?)
    }

    /// Checks and boundaries last until the next connection, or a reset.
    pub fn forget_records(&mut self) {
        self.has_changed = true;
        for port in &mut self.ports {
            (port.check, port.adjust) = Default::default();
        }
    }

    /// Returns whether a link has changed in more than its counters.
    pub fn set_links(&mut self, now: Instant, links: &Links) -> bool {
        self.interface = links.interface;
        let mut has_changed = false;
        for (port, link) in self.ports.iter_mut().zip(links.ports) {
            let before = std::mem::replace(&mut port.link, link);
            has_changed |= (before.is_up, before.phy) != (link.is_up, link.phy);
            if !link.is_up {
                (port.neighbour, port.listens_until) = (None, None);
            } else if !before.is_up && port.neighbour.is_none() {
                port.listens_until = Some(now + NEIGHBOUR_PATIENCE);
            }
        }
        self.has_changed |= has_changed;
        has_changed
    }

    /// A port has one neighbour: the station that spoke last.
    pub fn handle_lldp(&mut self, now: Instant, index: usize, mac: MacAddr, bytes: &[u8]) -> Parsed<()> {
        let Some(port) = self.ports.get_mut(index) else { return Ok(()) };
        let neighbour = match port.neighbour() {
            Some(known) if known.mac == mac && known.bytes == bytes => known.clone(),
            known => {
                let advertisement = Advertisement::parse(bytes)?;
                if advertisement.time_to_live == 0 && known.is_none_or(|known| known.mac != mac) {
                    return Ok(());
                }
                self.has_changed = true;
                Arc::new(Neighbour { advertisement, mac, since: now, bytes: bytes.to_vec() })
            }
        };
        let expiry = now + Duration::from_secs(neighbour.advertisement.time_to_live.into());
        (port.neighbour, port.listens_until) = ((expiry > now).then_some((neighbour, expiry)), None);
        Ok(())
    }

    pub fn has_alias(&self, alias: &[u8]) -> bool {
        self.ports.iter().filter_map(Port::neighbour).any(|neighbour| neighbour.alias().eq_ignore_ascii_case(alias))
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest(
            self.ports.iter().flat_map(|port| [port.neighbour.as_ref().map(|&(_, expiry)| expiry), port.listens_until]),
        )
    }

    pub fn handle_timeout(&mut self, now: Instant) {
        for port in &mut self.ports {
            self.has_changed |= port.neighbour.take_if(|(_, expiry)| *expiry <= now).is_some();
            if is_due(port.listens_until, now) {
                (port.listens_until, self.has_changed) = (None, true);
            }
        }
    }

    /// Whether [`Self::diagnoses`] may have changed since this was last asked.
    pub fn take_change(&mut self) -> bool {
        std::mem::take(&mut self.has_changed)
    }

    /// Every diagnosis that a port can have, and whether it stands.
    pub fn diagnoses(&self) -> impl Iterator<Item = (Diagnosis, bool)> {
        self.ports
            .iter()
            .enumerate()
            .flat_map(|(index, port)| Mismatch::ALL.map(|(mismatch, _)| (mismatch.at(index), port.has(mismatch))))
    }

    /// The boundaries, if the host has to apply new ones.
    pub fn poll_boundaries(&mut self) -> Option<[Boundaries; MAX_PORTS]> {
        let boundaries =
            std::array::from_fn(|index| self.ports.get(index).map(|port| port.adjust.value).unwrap_or_default());
        (std::mem::replace(&mut self.applied_boundaries, boundaries) != boundaries).then_some(boundaries)
    }
}
