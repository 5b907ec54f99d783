//! What the ports tell their neighbours by LLDP, and when.

use std::time::Duration;

use super::Config;
use super::outbox::{Outbox, Route};
use super::ports::{Ports, port_name};
use super::station::Station;
use crate::time::Instant;
use crate::wire::codec::{Put, emitted};
use crate::wire::ethernet::{self, ETHERTYPE_LLDP};
use crate::wire::lldp::{self, Advertisement, Id, Phy};
use crate::wire::port::NamingForm;

pub(crate) const INTERVAL: Duration = Duration::from_secs(5);
pub(crate) const TIME_TO_LIVE: u16 = 20;
/// Numbered as in SNMP's ifTable, in which it is the first.
const MANAGEMENT_INTERFACE: (u8, u32) = (2, 1);
const BRIDGE: u16 = 0x0004;
const STATION_ONLY: u16 = 0x0080;

/// What one port says.
pub(crate) fn advertisement(
    config: &Config,
    station: &Station,
    form: NamingForm,
    port: usize,
    phy: Phy,
) -> Advertisement {
    // A station without a name goes by its MAC address.
    let name =
        if station.name.is_empty() { config.mac.to_string().replace(':', "-") } else { station.name.to_string() };
    let (chassis, port_id) = match form {
        NamingForm::Legacy => (name, port_name(port)),
        NamingForm::Standard => (config.system_identification(), format!("{}.{name}", port_name(port))),
    };
    Advertisement {
        chassis: Id::local(chassis),
        port: Id::local(port_id),
        time_to_live: TIME_TO_LIVE,
        port_description: format!("Ethernet port {}", port + 1).into(),
        system_name: station.system_name().to_vec(),
        system_description: config.system_identification().into(),
        capabilities: Some([if config.ports.len() > 1 { BRIDGE } else { STATION_ONLY }; 2]),
        address: station.address.is_set().then_some(station.address.address),
        management_interface: Some(MANAGEMENT_INTERFACE),
        chassis_mac: Some(config.mac),
        phy: Some(phy),
    }
}

pub(super) struct Advertiser {
    form: NamingForm,
    /// The form that a controller has written to PDInterfaceAdjust.
    pub written_form: Option<NamingForm>,
    due: Instant,
    /// Each with its port. They are built once, so that a steady device allocates nothing.
    frames: Option<Vec<(usize, Vec<u8>)>>,
}

impl Advertiser {
    pub fn new(now: Instant) -> Self {
        Self { form: NamingForm::default(), written_form: None, due: now, frames: None }
    }

    pub fn form(&self) -> NamingForm {
        self.form
    }

    pub fn set_form(&mut self, now: Instant, form: NamingForm) {
        if std::mem::replace(&mut self.form, form) != form {
            self.refresh(now);
        }
    }

    /// Something has changed that the neighbours should hear now.
    pub fn refresh(&mut self, now: Instant) {
        (self.due, self.frames) = (now, None);
    }

    pub fn due(&self) -> Instant {
        self.due
    }

    fn build(&self, time_to_live: u16, config: &Config, station: &Station, ports: &Ports) -> Vec<(usize, Vec<u8>)> {
        let speaking = ports.all().iter().enumerate().filter(|(_, port)| port.link.is_up && !port.adjust.value.lldp);
        let frames = speaking.map(|(index, port)| {
            let advertisement =
                Advertisement { time_to_live, ..advertisement(config, station, self.form, index, port.link.phy) };
            let header = ethernet::Header {
                destination: lldp::MULTICAST,
                source: config.ports[index],
                tag: None,
                ethertype: ETHERTYPE_LLDP,
            };
            (index, emitted(|out| header.emit(out, |out| advertisement.emit(out))))
        });
        frames.collect()
    }

    pub fn handle_timeout(
        &mut self,
        now: Instant,
        config: &Config,
        station: &Station,
        ports: &Ports,
        outbox: &mut Outbox,
    ) {
        if self.due <= now {
            self.due = self.due.next_on_grid(INTERVAL, now);
            let frames = self.frames.take().unwrap_or_else(|| self.build(TIME_TO_LIVE, config, station, ports));
            send(self.frames.insert(frames), outbox);
        }
    }

    pub fn say_goodbye(&self, config: &Config, station: &Station, ports: &Ports, outbox: &mut Outbox) {
        send(&self.build(0, config, station, ports), outbox);
    }
}

fn send(frames: &[(usize, Vec<u8>)], outbox: &mut Outbox) {
    for (port, frame) in frames {
        outbox.push(Route::Port(*port), |out| out.put(frame));
    }
}
