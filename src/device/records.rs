//! Reads and writes records: the standard's here, and the vendor's through the application.

use super::calls::Caller;
use super::catalogue::PARAMETER_RECORD;
use super::connection::{Connection, Phase};
use super::event::Event;
use super::station::Station;
use super::{Application, Device, Mode, Plugged, Record, RecordError, Slot};
use crate::time::Instant;
use crate::wire::connect::ExpectedModule;
use crate::wire::cyclic::is_good;
use crate::wire::diagnosis::Diagnosis;
use crate::wire::identification::{ModuleList, emit_api_list, emit_identification, emit_module_diff};
use crate::wire::inspection::{ConnectionData, DataElement, emit_connections};
use crate::wire::location::Location;
use crate::wire::maintenance::{self, Labels, Nameplate};
use crate::wire::record::RecordHeader;

const LAST_VENDOR_INDEX: u16 = 0x7FFF;
const INPUT_DATA: u16 = 0x8028;
const OUTPUT_DATA: u16 = 0x8029;
const NAMEPLATE: u16 = maintenance::FIRST_INDEX;
const FIRST_LABEL: u16 = NAMEPLATE + 1;
const LAST_LABEL: u16 = NAMEPLATE + 4;
const MODULE_DIFFERENCES: u16 = 0xE002;
const REAL_IDENTIFICATION_OF_API: u16 = 0xF000;
const CONNECTIONS_OF_API: u16 = 0xF020;
const FIRST_DEVICE_INDEX: u16 = 0xF800;
const ALL_DIAGNOSES: u16 = 0xF80C;
const ALL_CONNECTIONS: u16 = 0xF820;
const API_LIST: u16 = 0xF821;
const LOGBOOK: u16 = 0xF830;
const NAMEPLATE_FILTER: u16 = 0xF840;
const CONNECTION_MONITORING: u16 = 0xFBFF;
/// The submodule that owns the I&M data. All others show it too.
const LABEL_CARRIER: Location = Location::module(Slot::ACCESS_POINT);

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

/// Reads a submodule's cyclic data, with both its statuses.
fn emit_data_element(
    connection: &Connection,
    location: Location,
    index: u16,
    out: &mut Vec<u8>,
) -> Result<(), RecordError> {
    let submodule = connection.rack.get(location).ok_or(RecordError::InvalidIndex)?;
    let Phase::DataExchange(outputs) = &connection.phase else { return Err(RecordError::StateConflict) };
    let (range, offsets, there, back) = match index {
        INPUT_DATA => (submodule.input_range(), submodule.input, &connection.image.frame[..], outputs.frame()),
        _ => (submodule.output_range(), submodule.output, outputs.frame(), &connection.image.frame[..]),
    };
    let range = range.ok_or(RecordError::InvalidIndex)?;
    let consumer_status = offsets.consumer_status.map_or(0, |offset| back[offset]);
    let element = DataElement { provider_status: there[range.end], data: &there[range], consumer_status };
    match index {
        INPUT_DATA => element.emit_as_input(out),
        _ => element.emit_as_output(out, outputs.mode() == Mode::Run && is_good(element.provider_status)),
    }
    Ok(())
}

impl<A: Application> Device<A> {
    /// The modules that are there, within a scope. Without a connection that is the access point.
    fn real_modules(&self, scope: Scope) -> Vec<ExpectedModule> {
        match &self.connection {
            Some(connection) => scope.narrow(&connection.rack.real),
            None => scope.narrow(&[self.config.catalogue.real_access_point(self.config.ports.len())]),
        }
    }

    /// Fails unless the record's API, and its module or submodule, exist.
    fn check_address(&self, header: &RecordHeader) -> Result<(), RecordError> {
        let scope = Scope::of(header);
        let is_plugged = || {
            self.connection
                .as_ref()
                .and_then(|connection| connection.rack.get(header.location))
                .is_some_and(|submodule| submodule.is_proper)
        };
        if header.api != 0 && header.index < FIRST_DEVICE_INDEX {
            Err(RecordError::InvalidArea)
        } else if matches!(scope, Scope::Device) || is_plugged() || !self.real_modules(scope).is_empty() {
            Ok(())
        } else {
            Err(RecordError::InvalidSlot)
        }
    }

    /// A port's stand with or without a connection.
    fn diagnoses(&self) -> Vec<Diagnosis> {
        let of_modules = self.connection.iter().flat_map(|connection| connection.image.diagnoses.standing());
        let of_ports = self.ports.diagnoses().filter_map(|(diagnosis, stands)| stands.then_some(diagnosis));
        let mut all: Vec<_> = of_modules.copied().chain(of_ports).collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    pub(super) fn read_record(
        &mut self,
        now: Instant,
        caller: Caller,
        header: &RecordHeader,
        capacity: usize,
    ) -> Result<Vec<u8>, RecordError> {
        self.check_address(header)?;
        let (RecordHeader { location, index, .. }, scope) = (*header, Scope::of(header));
        let connection = self.connection.as_ref();
        let mut data = Vec::new();
        let out = &mut data;
        match index {
            PARAMETER_RECORD if location.is_module() => {
                let record = connection.and_then(|connection| connection.rack.get(location)?.record.as_ref());
                out.extend(record.filter(|record| !record.is_empty()).ok_or(RecordError::InvalidIndex)?);
            }
            ..=LAST_VENDOR_INDEX => {
                let record = Record { slot: location.slot, index, in_connection: caller == Caller::Controller };
                self.application.read_record(now, record, capacity, out)?;
            }
            0x8000 | 0xC000 | 0xE000 => {
                let expected = connection.map(|connection| scope.narrow(&connection.rack.expected)).unwrap_or_default();
                if !expected.is_empty() {
                    emit_identification(out, ModuleList::Expected, &expected);
                }
            }
            0x8001 | 0xC001 | 0xE001 | REAL_IDENTIFICATION_OF_API => {
                emit_identification(out, ModuleList::Real, &self.real_modules(scope))
            }
            MODULE_DIFFERENCES => emit_module_diff(out, &connection.map(Connection::differences).unwrap_or_default()),
            // In channel coding, in all codings, and with maintenance: all of ours are channel faults.
            0x800A..=0x800C | 0xC00A..=0xC00C | 0xE00A..=0xE00C | 0xF00A..=0xF00C | ALL_DIAGNOSES => {
                self.diagnoses()
                    .iter()
                    .filter(|diagnosis| scope.contains(diagnosis.location))
                    .for_each(|diagnosis| diagnosis.emit_record(out));
            }
            // Maintenance alone, of which there is none.
            0x8010..=0x8013 | 0xC010..=0xC013 | 0xE010..=0xE013 | 0xF010..=0xF013 | CONNECTION_MONITORING => {}
            INPUT_DATA | OUTPUT_DATA => {
                emit_data_element(connection.ok_or(RecordError::StateConflict)?, location, index, out)?
            }
            NAMEPLATE => self.emit_nameplate(out),
            FIRST_LABEL..=LAST_LABEL => self.station.stored.labels.emit(out, index - NAMEPLATE),
            NAMEPLATE_FILTER => maintenance::emit_filter(out, &self.real_modules(Scope::Submodule(LABEL_CARRIER))),
            CONNECTIONS_OF_API | ALL_CONNECTIONS => {
                let access = self.access.iter().filter(|_| index == ALL_CONNECTIONS);
                let access = access.map(|access| ConnectionData {
                    block: &access.block,
                    alarm_references: None,
                    iocrs: Vec::new(),
                });
                emit_connections(out, &connection.map(Connection::data).into_iter().chain(access).collect::<Vec<_>>());
            }
            API_LIST => emit_api_list(out),
            LOGBOOK => self.logbook.emit(now, out),
            _ => self.read_port_record(location, index, out)?,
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
        }
        .emit(out);
    }

    /// What is to be stored goes into `station`. Returns whether the record is of that kind.
    pub(super) fn write_record(
        &mut self,
        now: Instant,
        caller: Caller,
        header: &RecordHeader,
        data: &[u8],
        station: &mut Station,
    ) -> Result<bool, RecordError> {
        let RecordHeader { location, index, .. } = *header;
        let result = self.check_address(header).and_then(|()| match index {
            FIRST_LABEL..=LAST_LABEL => self.write_label(location, index - NAMEPLATE, data, &mut station.stored.labels),
            NAMEPLATE => Err(RecordError::AccessDenied),
            _ if caller != Caller::Controller => Err(RecordError::AccessDenied),
            PARAMETER_RECORD if location.is_module() => self.write_parameters(now, location, data),
            ..=LAST_VENDOR_INDEX => {
                self.application.write_record(now, Record { slot: location.slot, index, in_connection: true }, data)
            }
            _ => self.write_port_record(now, location, index, data),
        });
        if let Err(error) = result
            && caller == Caller::Controller
            && self.connection.as_ref().is_some_and(|connection| !connection.is_parameterised())
        {
            self.effects.note(Event::ParametersRefused { location, index, error });
        }
        result.map(|()| (FIRST_LABEL..=LAST_LABEL).contains(&index))
    }

    fn write_label(
        &self,
        location: Location,
        number: u16,
        record: &[u8],
        labels: &mut Labels,
    ) -> Result<(), RecordError> {
        if location != LABEL_CARRIER {
            Err(RecordError::AccessDenied)
        } else if record.len() != Labels::record_length(number) {
            Err(RecordError::WrongLength)
        } else if self.waiting.is_some() {
            Err(RecordError::Busy)
        } else {
            labels.parse(record, number).map_err(|_| RecordError::InvalidParameter)
        }
    }

    fn write_parameters(&mut self, now: Instant, location: Location, record: &[u8]) -> Result<(), RecordError> {
        let connection = self.connection.as_mut().ok_or(RecordError::StateConflict)?;
        let (is_running, works) = (connection.is_parameterised(), connection.image.works(location.slot));
        let submodule = connection
            .rack
            .get_mut(location)
            .filter(|submodule| submodule.is_proper)
            .ok_or(RecordError::InvalidSlot)?;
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
