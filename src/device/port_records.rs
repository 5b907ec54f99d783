//! The records of the interface and the ports.

use super::ports::Written;
use super::{Application, Device, RecordError};
use crate::time::Instant;
use crate::wire::codec::{Put, emitted};
use crate::wire::location::Location;
use crate::wire::port::{NamingForm, PortAdjust, PortCheck, emit_for_submodule, emit_interface_real};

const PORT_REAL: u16 = 0x802A;
const PORT_CHECK: u16 = 0x802B;
const PORT_ADJUST: u16 = 0x802F;
const INTERFACE_ADJUST: u16 = 0x8071;
const STATISTIC: u16 = 0x8072;
const INTERFACE_REAL: u16 = 0x8080;
const ALL_REAL: u16 = 0xF841;
const ALL_EXPECTED: u16 = 0xF842;
/// Two neighbours with the longest names fit.
const MAX_RECORD_LENGTH: usize = 1200;

impl<A: Application> Device<A> {
    pub(super) fn read_port_record(
        &self,
        location: Location,
        index: u16,
        out: &mut Vec<u8>,
    ) -> Result<(), RecordError> {
        let is_interface = location == Location::INTERFACE;
        match (index, self.ports.at(location)) {
            (PORT_REAL, Some((number, port))) => port.emit_real(out, number),
            (PORT_CHECK, Some((_, port))) => out.put(&port.check.record),
            (PORT_ADJUST, Some((_, port))) => out.put(&port.adjust.record),
            (STATISTIC, Some((_, port))) => port.link.statistic.emit(out),
            (STATISTIC, _) if is_interface => self.ports.interface.statistic.emit(out),
            (INTERFACE_REAL, _) if is_interface => {
                emit_interface_real(out, self.station.name.as_str(), self.config.mac, self.station.address)
            }
            (INTERFACE_ADJUST, _) if is_interface => {
                self.advertiser.written_form.iter().for_each(|form| form.emit(out))
            }
            (ALL_REAL, _) => self.gather(&[INTERFACE_REAL, PORT_REAL, STATISTIC], out),
            (ALL_EXPECTED, _) => self.gather(&[INTERFACE_ADJUST, PORT_CHECK, PORT_ADJUST], out),
            _ => return Err(RecordError::InvalidIndex),
        }
        Ok(())
    }

    /// Writes these records of the interface and of each port, as far as they have them.
    fn gather(&self, indices: &[u16], out: &mut Vec<u8>) {
        for location in std::iter::once(Location::INTERFACE).chain((0..self.ports.all().len()).map(Location::port)) {
            let blocks = emitted(|out| {
                indices.iter().for_each(|&index| self.read_port_record(location, index, out).unwrap_or_default())
            });
            if !blocks.is_empty() {
                emit_for_submodule(out, location, &blocks);
            }
        }
    }

    pub(super) fn write_port_record(
        &mut self,
        now: Instant,
        location: Location,
        index: u16,
        record: &[u8],
    ) -> Result<(), RecordError> {
        let invalid = |_| RecordError::InvalidParameter;
        match (index, self.ports.change(location)) {
            (PORT_CHECK | PORT_ADJUST, Some(_)) if record.len() > MAX_RECORD_LENGTH => {
                return Err(RecordError::WrongLength);
            }
            (PORT_CHECK, Some(port)) => {
                port.check = Written { value: PortCheck::parse(record).map_err(invalid)?, record: record.to_vec() }
            }
            (PORT_ADJUST, Some(port)) => match PortAdjust::parse(record).map_err(invalid)? {
                PortAdjust { has_other_blocks: true, .. } => return Err(RecordError::InvalidParameter),
                PortAdjust { boundaries, .. } => {
                    port.adjust = Written { value: boundaries, record: record.to_vec() };
                    self.advertiser.refresh(now);
                }
            },
            (INTERFACE_ADJUST, _) if location == Location::INTERFACE => {
                let form = NamingForm::parse(record).map_err(invalid)?;
                self.advertiser.written_form = Some(form);
                self.advertiser.set_form(now, form);
            }
            (PORT_REAL | STATISTIC | INTERFACE_REAL | ALL_REAL | ALL_EXPECTED, _) => {
                return Err(RecordError::AccessDenied);
            }
            _ => return Err(RecordError::InvalidIndex),
        }
        Ok(())
    }

    /// What one controller has written must not bind the next.
    pub(super) fn forget_port_records(&mut self, now: Instant) {
        if self.ports.all().iter().any(|port| port.adjust.value.lldp) {
            self.advertiser.refresh(now);
        }
        self.ports.forget_records();
        self.advertiser.written_form = None;
    }
}
