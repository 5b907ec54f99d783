//! The Ethernet ports: what they tell their neighbours by LLDP, and what they hear.

use std::time::Duration;

use pnet_base::MacAddr;

use super::Config;
use super::outbox::{Outbox, Route};
use super::station::Station;
use crate::time::{Instant, earliest, is_due};
use crate::wire::codec::Parsed;
use crate::wire::ethernet::{self, ETHERTYPE_LLDP};
use crate::wire::lldp::{self, Advertisement, Id, Phy};
use crate::wire::port::{NamingForm, PortAdjust};

const INTERVAL: Duration = Duration::from_secs(5);
const TIME_TO_LIVE: u16 = 20;
const STATION_ONLY: u16 = 0x0080;

/// A port's link, as the host finds it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Link {
    pub is_up: bool,
    pub phy: Phy,
}

pub(super) struct Neighbour {
    pub advertisement: Advertisement,
    expires: Instant,
}

impl Neighbour {
    /// The name by which a controller asks for whatever sits at this neighbour's port.
    fn alias(&self) -> Vec<u8> {
        let Advertisement { chassis, port, .. } = &self.advertisement;
        if port.value.contains(&b'.') { port.value.clone() } else { [&port.value[..], b".", &chassis.value].concat() }
    }
}

pub(super) struct Port {
    mac: MacAddr,
    link: Link,
    neighbour: Option<Neighbour>,
    /// PDPortDataAdjust, as it was written and as it is understood.
    pub adjust: (Vec<u8>, PortAdjust),
}

pub(super) struct Ports {
    pub ports: Vec<Port>,
    pub naming_form: NamingForm,
    due: Instant,
}

impl Ports {
    pub fn new(now: Instant, macs: &[MacAddr]) -> Self {
        let link = Link { is_up: true, phy: Phy::default() };
        let ports = macs.iter().map(|&mac| Port { mac, link, neighbour: None, adjust: Default::default() });
        Self { ports: ports.collect(), naming_form: NamingForm::default(), due: now }
    }

    /// Something has changed that the neighbours should hear now.
    pub fn advertise_soon(&mut self, now: Instant) {
        self.due = now;
    }

    /// A new connection starts from the defaults.
    pub fn forget_adjustments(&mut self) {
        self.ports.iter_mut().for_each(|port| port.adjust = Default::default());
    }

    pub fn set_link(&mut self, now: Instant, index: usize, link: Link) {
        if let Some(port) = self.ports.get_mut(index).filter(|port| port.link != link) {
            port.link = link;
            port.neighbour.take_if(|_| !link.is_up);
            self.due = now;
        }
    }

    pub fn handle_lldp(&mut self, now: Instant, index: usize, bytes: &[u8]) -> Parsed<()> {
        let advertisement = Advertisement::parse(bytes)?;
        if let Some(port) = self.ports.get_mut(index) {
            let expires = now + Duration::from_secs(advertisement.time_to_live.into());
            port.neighbour = (expires > now).then_some(Neighbour { advertisement, expires });
        }
        Ok(())
    }

    pub fn has_alias(&self, alias: &[u8]) -> bool {
        self.ports
            .iter()
            .filter_map(|port| port.neighbour.as_ref())
            .any(|neighbour| neighbour.alias().eq_ignore_ascii_case(alias))
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        let expiries = self.ports.iter().map(|port| port.neighbour.as_ref().map(|neighbour| neighbour.expires));
        earliest(expiries.chain([Some(self.due)]))
    }

    pub fn handle_timeout(&mut self, now: Instant, config: &Config, station: &Station, outbox: &mut Outbox) {
        for port in &mut self.ports {
            port.neighbour.take_if(|neighbour| is_due(Some(neighbour.expires), now));
        }
        if self.due <= now {
            self.due = self.due.next_on_grid(INTERVAL, now);
            self.advertise(TIME_TO_LIVE, config, station, outbox);
        }
    }

    pub fn say_goodbye(&self, config: &Config, station: &Station, outbox: &mut Outbox) {
        self.advertise(0, config, station, outbox);
    }

    fn advertise(&self, time_to_live: u16, config: &Config, station: &Station, outbox: &mut Outbox) {
        for (index, port) in
            self.ports.iter().enumerate().filter(|(_, port)| port.link.is_up && !port.adjust.1.blocks_lldp)
        {
            let advertisement = Advertisement { time_to_live, ..self.advertisement(index, config, station) };
            let header = ethernet::Header {
                destination: lldp::MULTICAST,
                source: port.mac,
                tag: None,
                ethertype: ETHERTYPE_LLDP,
            };
            outbox.push(Route::Port(index), |out| header.emit(out, |out| advertisement.emit(out)));
        }
    }

    fn advertisement(&self, index: usize, config: &Config, station: &Station) -> Advertisement {
        let port_name = format!("port-{:03}", index + 1);
        // A station without a name goes by its MAC address.
        let name =
            if station.name.is_empty() { config.mac.to_string().replace(':', "-") } else { station.name.to_string() };
        let (chassis, port) = match self.naming_form {
            NamingForm::Legacy => (name, port_name),
            NamingForm::Standard => (config.system_identification(), format!("{port_name}.{name}")),
        };
        Advertisement {
            chassis: Id::local(chassis),
            port: Id::local(port),
            time_to_live: TIME_TO_LIVE,
            port_description: format!("Ethernet port {}", index + 1).into(),
            system_name: station.name.as_str().into(),
            system_description: config.system_identification().into(),
            capabilities: Some([STATION_ONLY; 2]),
            address: station.address.is_set().then_some(station.address.address),
            chassis_mac: Some(config.mac),
            phy: Some(self.ports[index].link.phy),
        }
    }
}
