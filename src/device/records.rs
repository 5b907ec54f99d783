//! Reads and writes records: the standard's here, and the vendor's through the application.

use super::catalogue::PARAMETER_RECORD;
use super::connection::Phase;
use super::event::Event;
use super::rack::real_module;
use super::{Application, Device, Plugged, Record, RecordError, Slot};
use crate::time::Instant;
use crate::wire::connect::ExpectedModule;
use crate::wire::identification::{ModuleList, Nameplate, emit_api_list, emit_identification, emit_module_diff};
use crate::wire::location::Location;
use crate::wire::port::{NamingForm, PortAdjust};
use crate::wire::record::RecordHeader;

const LAST_VENDOR_INDEX: u16 = 0x7FFF;
const PORT_ADJUST: u16 = 0x802F;
const INTERFACE_ADJUST: u16 = 0x8071;
const NAMEPLATE: u16 = 0xAFF0;
const MODULE_DIFFERENCES: u16 = 0xE002;
const REAL_IDENTIFICATION_OF_API: u16 = 0xF000;
const ALL_DIAGNOSES: u16 = 0xF80C;
const API_LIST: u16 = 0xF821;
const CONNECTION_MONITORING: u16 = 0xFBFF;

/// What a record is about. The first digit of its index tells.
#[derive(Clone, Copy)]
enum Scope {
    Submodule(Location),
    Module(Slot),
    Device,
}

impl Scope {
    fn of(header: &RecordHeader) -> Self {
        match header.index {
            ..0xC000 => Self::Submodule(header.location),
            0xC000..0xE000 => Self::Module(header.location.slot),
            0xE000.. => Self::Device,
        }
    }

    fn contains(self, location: Location) -> bool {
        match self {
            Self::Submodule(own) => own == location,
            Self::Module(slot) => slot == location.slot,
            Self::Device => true,
        }
    }

    fn narrow(self, modules: &[ExpectedModule]) -> Vec<ExpectedModule> {
        let narrowed = |module: &ExpectedModule| {
            let inside = module
                .submodules
                .iter()
                .filter(|submodule| self.contains(Location { slot: module.slot, subslot: submodule.subslot }));
            let submodules: Vec<_> = inside.copied().collect();
            (!submodules.is_empty()).then_some(ExpectedModule { submodules, ..*module })
        };
        modules.iter().filter_map(narrowed).collect()
    }
}

impl<A: Application> Device<A> {
    /// The modules that are there, within a scope. Without a connection that is the access point.
    fn real_modules(&self, scope: Scope) -> Vec<ExpectedModule> {
        let ports = self.config.ports.len();
        match &self.connection {
            Some(connection) => scope.narrow(&connection.rack.real),
            None => scope.narrow(&[real_module(
                Slot::ACCESS_POINT,
                &self.config.catalogue.access_point_for(ports).module,
                ports,
            )]),
        }
    }

    pub(super) fn read_record(
        &mut self,
        now: Instant,
        header: &RecordHeader,
        in_connection: bool,
        capacity: usize,
    ) -> Result<Vec<u8>, RecordError> {
        let RecordHeader { location, index, .. } = *header;
        let scope = Scope::of(header);
        if header.api != 0 && index < 0xF800 {
            return Err(RecordError::InvalidArea);
        }
        if !matches!(scope, Scope::Device) && self.real_modules(scope).is_empty() {
            return Err(RecordError::InvalidSlot);
        }
        let connection = self.connection.as_ref();
        let mut data = Vec::new();
        let out = &mut data;
        match index {
            PARAMETER_RECORD if location.is_module() => {
                let record = connection.and_then(|connection| connection.rack.get(location)?.record.as_ref());
                out.extend(record.filter(|record| !record.is_empty()).ok_or(RecordError::InvalidIndex)?);
            }
            ..=LAST_VENDOR_INDEX => self.application.read_record(
                now,
                Record { slot: location.slot, index, in_connection },
                capacity,
                out,
            )?,
            0x8000 | 0xC000 | 0xE000 => {
                let expected = connection.map(|connection| scope.narrow(&connection.rack.expected)).unwrap_or_default();
                if !expected.is_empty() {
                    emit_identification(out, ModuleList::Expected, &expected);
                }
            }
            0x8001 | 0xC001 | 0xE001 | REAL_IDENTIFICATION_OF_API => {
                emit_identification(out, ModuleList::Real, &self.real_modules(scope))
            }
            MODULE_DIFFERENCES => {
                emit_module_diff(out, &connection.map(|connection| connection.differences()).unwrap_or_default())
            }
            // In channel coding, in all codings, and with maintenance: all of ours are channel faults.
            0x800A..=0x800C | 0xC00A..=0xC00C | 0xE00A..=0xE00C | 0xF00A..=0xF00C | ALL_DIAGNOSES => {
                let standing = connection.iter().flat_map(|connection| connection.image.diagnoses.standing());
                standing
                    .filter(|diagnosis| scope.contains(diagnosis.location))
                    .for_each(|diagnosis| diagnosis.emit_record(out));
            }
            // Maintenance alone, of which there is none.
            0x8010..=0x8013 | 0xC010..=0xC013 | 0xE010..=0xE013 | 0xF010..=0xF013 | CONNECTION_MONITORING => {}
            API_LIST => emit_api_list(out),
            NAMEPLATE => self.emit_nameplate(out),
            INTERFACE_ADJUST if location == Location::INTERFACE => self.ports.naming_form.emit(out),
            PORT_ADJUST => out.extend(
                &location
                    .port_index()
                    .and_then(|index| self.ports.ports.get(index))
                    .ok_or(RecordError::InvalidIndex)?
                    .adjust
                    .0,
            ),
            _ => return Err(RecordError::InvalidIndex),
        }
        Ok(data)
    }

    fn emit_nameplate(&self, out: &mut Vec<u8>) {
        let identity = &self.config.catalogue.identity;
        Nameplate {
            vendor_id: identity.vendor_id,
            order_number: &identity.order_number,
            serial_number: &self.config.serial_number(),
            hardware_revision: identity.hardware_revision,
            software_version: identity.software_version,
            revision_counter: 0,
            supported: 0,
        }
        .emit(out);
    }

    /// Only the connected controller writes.
    pub(super) fn write_record(&mut self, now: Instant, header: &RecordHeader, data: &[u8]) -> Result<(), RecordError> {
        let result = self.try_write_record(now, header, data);
        if let (Err(error), Some(Phase::Parameters)) =
            (result, self.connection.as_ref().map(|connection| &connection.phase))
        {
            self.effects.note(Event::ParametersRefused { location: header.location, index: header.index, error });
        }
        result
    }

    fn try_write_record(&mut self, now: Instant, header: &RecordHeader, data: &[u8]) -> Result<(), RecordError> {
        let RecordHeader { location, index, .. } = *header;
        if header.api != 0 {
            return Err(RecordError::InvalidArea);
        }
        let is_proper = self
            .connection
            .as_ref()
            .and_then(|connection| connection.rack.get(location))
            .is_some_and(|submodule| submodule.is_proper);
        if !is_proper && matches!(Scope::of(header), Scope::Submodule(_)) {
            return Err(RecordError::InvalidSlot);
        }
        match index {
            PARAMETER_RECORD if location.is_module() => return self.write_parameters(now, location, data),
            ..=LAST_VENDOR_INDEX => {
                return self.application.write_record(
                    now,
                    Record { slot: location.slot, index, in_connection: true },
                    data,
                );
            }
            INTERFACE_ADJUST if location == Location::INTERFACE => {
                self.ports.naming_form = NamingForm::parse(data).map_err(|_| RecordError::InvalidParameter)?;
            }
            PORT_ADJUST => {
                let port = location
                    .port_index()
                    .and_then(|index| self.ports.ports.get_mut(index))
                    .ok_or(RecordError::InvalidIndex)?;
                let adjust = PortAdjust::parse(data)
                    .ok()
                    .filter(|adjust| !adjust.has_other_blocks)
                    .ok_or(RecordError::InvalidParameter)?;
                port.adjust = (data.to_vec(), adjust);
            }
            NAMEPLATE => return Err(RecordError::AccessDenied),
            _ => return Err(RecordError::InvalidIndex),
        }
        self.ports.advertise_soon(now);
        Ok(())
    }

    fn write_parameters(&mut self, now: Instant, location: Location, record: &[u8]) -> Result<(), RecordError> {
        let connection = self.connection.as_mut().ok_or(RecordError::StateConflict)?;
        let (is_running, works) = (connection.is_parameterised(), connection.image.works(location.slot));
        let submodule = connection.rack.get_mut(location).ok_or(RecordError::InvalidSlot)?;
        let module =
            self.config.catalogue.find(location.slot, submodule.module_ident).ok_or(RecordError::InvalidSlot)?;
        if let Err(error) = module.check_record(record) {
            // The module must not run on defaults that nobody has chosen.
            if !is_running && error != RecordError::InvalidIndex {
                submodule.record = None;
            }
            return Err(error);
        }
        if is_running && submodule.record.as_deref() != Some(record) {
            if !works {
                return Err(RecordError::StateConflict);
            }
            self.application.reconfigure(now, Plugged { slot: location.slot, module, record })?;
        }
        submodule.record = Some(record.to_vec());
        Ok(())
    }
}
