//! What a device is and which modules it offers. The GSDML, the check of a Connect and the
//! decoding of parameters all come from this one declaration.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::{ErrorType, RecordError, Slot};
use crate::wire::connect::{ExpectedModule, ExpectedSubmodule};
use crate::wire::location::Location;

pub(crate) type Text = Cow<'static, str>;

/// The record that holds a module's parameters.
pub(crate) const PARAMETER_RECORD: u16 = 1;
/// The ident number of a module's one submodule, unless that stands for a layout.
pub(crate) const SUBMODULE_IDENT: u32 = 1;

/// Who made a device, and what it is called.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// Assigned by PROFIBUS & PROFINET International. 0xFFFF serves for development.
    pub vendor_id: u16,
    /// Chosen by the vendor, and not 0.
    pub device_id: u16,
    /// Shown in the engineering tool's catalogue, and part of the GSDML's file name.
    pub vendor_name: String,
    /// Shown in a network scan, and part of the GSDML's file name.
    pub product_name: String,
    /// Up to 20 characters.
    pub order_number: String,
    /// One sentence on what the device does.
    pub description: String,
    /// One of the GSDML's main families, such as `I/O` or `Gateway`.
    pub family: String,
    /// Functional enhancement, bug fix and internal change.
    pub software_version: [u8; 3],
    /// Counted from 1.
    pub hardware_revision: u16,
}

impl Identity {
    /// An IO device of version 1.0.0, whose order number and description are its name.
    pub fn new(vendor_id: u16, device_id: u16, vendor_name: &str, product_name: &str) -> Self {
        Self {
            vendor_id,
            device_id,
            vendor_name: vendor_name.into(),
            product_name: product_name.into(),
            order_number: product_name.into(),
            description: product_name.into(),
            family: "I/O".into(),
            software_version: [1, 0, 0],
            hardware_revision: 1,
        }
    }
}

/// The type of a value in the cyclic data. All numbers are big-endian.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names are those of the GSDML")]
pub enum DataType {
    Unsigned8,
    Unsigned16,
    Unsigned32,
    Unsigned64,
    Integer8,
    Integer16,
    Integer32,
    Integer64,
    Float32,
    Float64,
    /// This many bytes.
    OctetString(u16),
}

impl DataType {
    pub(crate) fn length(&self) -> usize {
        match self {
            Self::Unsigned8 | Self::Integer8 => 1,
            Self::Unsigned16 | Self::Integer16 => 2,
            Self::Unsigned32 | Self::Integer32 | Self::Float32 => 4,
            Self::Unsigned64 | Self::Integer64 | Self::Float64 => 8,
            Self::OctetString(length) => (*length).into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DataItem {
    pub name: Text,
    pub kind: DataType,
    /// Names for the bits of an `Unsigned8`, the lowest first.
    pub bits: Vec<Text>,
}

/// The values that a parameter takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Values {
    Flag,
    Range(RangeInclusive<u64>),
    Named(Vec<(u64, Text)>),
}

/// A setting of a module, which the engineer makes in the PLC's project.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub(crate) id: Text,
    pub(crate) name: Text,
    pub(crate) help: Text,
    pub(crate) values: Values,
    /// In bytes: 1, 2, 4 or 8.
    pub(crate) length: usize,
    pub(crate) default: u64,
    /// It always has its default.
    pub(crate) fixed: bool,
}

impl Parameter {
    /// A check box, off at first. It takes one byte.
    pub fn flag(id: impl Into<Cow<'static, str>>, name: impl Into<Cow<'static, str>>) -> Self {
        Self { values: Values::Flag, ..Self::number(id, name, 1) }
    }

    /// A number from 0, its default, to `max`. It takes the fewest of 1, 2, 4 or 8 bytes that hold `max`.
    pub fn number(id: impl Into<Cow<'static, str>>, name: impl Into<Cow<'static, str>>, max: u64) -> Self {
        let length = (max.max(1).ilog2() as usize / 8 + 1).next_power_of_two();
        Self {
            id: id.into(),
            name: name.into(),
            help: "".into(),
            values: Values::Range(0..=max),
            length,
            default: 0,
            fixed: false,
        }
    }

    /// One of some named values, of which the first is the default. It takes four bytes, so that
    /// the list can grow without a change of layout.
    pub fn choice(
        id: impl Into<Cow<'static, str>>,
        name: impl Into<Cow<'static, str>>,
        values: impl IntoIterator<Item = (u32, impl Into<Cow<'static, str>>)>,
    ) -> Self {
        let values: Vec<_> = values.into_iter().map(|(value, name)| (value.into(), name.into())).collect();
        let default = values.first().map_or(0, |&(value, _)| value);
        Self { values: Values::Named(values), default, ..Self::number(id, name, u32::MAX.into()) }
    }

    /// Sets the value that the engineering tool starts with.
    #[must_use]
    pub fn with_default(self, default: u64) -> Self {
        Self { default, ..self }
    }

    /// Sets the text that the engineering tool shows as help.
    #[must_use]
    pub fn with_help(self, help: impl Into<Cow<'static, str>>) -> Self {
        Self { help: help.into(), ..self }
    }

    pub(crate) fn at_least(mut self, min: u64) -> Self {
        if let Values::Range(range) = &mut self.values {
            *range = min..=*range.end();
        }
        self
    }

    pub(crate) fn fixed_at(self, default: u64) -> Self {
        Self { default, fixed: true, ..self }
    }

    pub(crate) fn allows(&self, value: u64) -> bool {
        let listed = match &self.values {
            Values::Flag => value <= 1,
            Values::Range(range) => range.contains(&value),
            Values::Named(values) => values.iter().any(|&(named, _)| named == value),
        };
        listed && (!self.fixed || value == self.default)
    }
}

/// Something that the engineer can drag into a slot. It has one submodule, in subslot 1, and
/// its parameters are in record 1, in the order of their declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Module {
    pub(crate) id: Text,
    pub(crate) ident: u32,
    pub(crate) submodule_ident: u32,
    pub(crate) name: Text,
    pub(crate) help: Text,
    pub(crate) category: Option<Text>,
    pub(crate) subcategory: Option<Text>,
    pub(crate) inputs: Vec<DataItem>,
    pub(crate) outputs: Vec<DataItem>,
    pub(crate) parameters: Vec<Parameter>,
}

impl Module {
    /// A module without data. `id` names it in files, `ident` (not 0) on the wire, and `name` to people.
    pub fn new(id: impl Into<Cow<'static, str>>, ident: u32, name: impl Into<Cow<'static, str>>) -> Self {
        let name = name.into();
        Self {
            id: id.into(),
            ident,
            submodule_ident: SUBMODULE_IDENT,
            help: name.clone(),
            name,
            category: None,
            subcategory: None,
            inputs: Vec::new(),
            outputs: Vec::new(),
            parameters: Vec::new(),
        }
    }

    /// Sets the text that the engineering tool shows as the description.
    #[must_use]
    pub fn with_help(self, help: impl Into<Cow<'static, str>>) -> Self {
        Self { help: help.into(), ..self }
    }

    /// Sets the folder in the engineering tool's catalogue.
    #[must_use]
    pub fn with_category(self, category: impl Into<Cow<'static, str>>) -> Self {
        Self { category: Some(category.into()), ..self }
    }

    pub(crate) fn with_subcategory(self, subcategory: impl Into<Text>) -> Self {
        Self { subcategory: Some(subcategory.into()), ..self }
    }

    /// Appends a value that goes to the PLC.
    #[must_use]
    pub fn with_input(mut self, name: impl Into<Cow<'static, str>>, kind: DataType) -> Self {
        self.inputs.push(DataItem { name: name.into(), kind, bits: Vec::new() });
        self
    }

    /// Appends a value that comes from the PLC.
    #[must_use]
    pub fn with_output(mut self, name: impl Into<Cow<'static, str>>, kind: DataType) -> Self {
        self.outputs.push(DataItem { name: name.into(), kind, bits: Vec::new() });
        self
    }

    /// Appends a parameter.
    #[must_use]
    pub fn with_parameter(mut self, parameter: Parameter) -> Self {
        self.parameters.push(parameter);
        self
    }

    pub(crate) fn input_length(&self) -> usize {
        self.inputs.iter().map(|item| item.kind.length()).sum()
    }

    pub(crate) fn output_length(&self) -> usize {
        self.outputs.iter().map(|item| item.kind.length()).sum()
    }

    pub(crate) fn record_length(&self) -> usize {
        self.parameters.iter().map(|parameter| parameter.length).sum()
    }

    /// Each parameter with its offset in the record.
    pub(crate) fn record_layout(&self) -> impl Iterator<Item = (usize, &Parameter)> {
        self.parameters
            .iter()
            .scan(0, |end, parameter| Some((std::mem::replace(end, *end + parameter.length), parameter)))
    }

    /// The record with these values, and the default wherever `value` gives none.
    pub(crate) fn encode_record(&self, value: impl Fn(&Parameter) -> Option<u64>) -> Vec<u8> {
        let bytes = |parameter: &Parameter| {
            value(parameter).unwrap_or(parameter.default).to_be_bytes().into_iter().skip(8 - parameter.length)
        };
        self.parameters.iter().flat_map(bytes).collect()
    }

    pub(crate) fn decode_record<'a>(&'a self, record: &'a [u8]) -> impl Iterator<Item = (&'a Parameter, u64)> {
        self.record_layout().filter_map(|(offset, parameter)| {
            let bytes = record.get(offset..offset + parameter.length)?;
            Some((parameter, bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte))))
        })
    }

    pub(crate) fn check_record(&self, record: &[u8]) -> Result<(), RecordError> {
        if self.parameters.is_empty() {
            Err(RecordError::InvalidIndex)
        } else if record.len() != self.record_length() {
            Err(RecordError::WrongLength)
        } else if self.decode_record(record).all(|(parameter, value)| parameter.allows(value)) {
            Ok(())
        } else {
            Err(RecordError::InvalidParameter)
        }
    }
}

/// The head module, for a device with this many Ethernet ports.
#[derive(Clone, Debug)]
pub(crate) struct AccessPoint {
    pub module: Module,
    pub ports: usize,
}

/// What the engineering tool shows for a diagnosis of the vendor's own.
#[derive(Clone, Debug)]
pub(crate) struct ErrorText {
    pub error: ErrorType,
    pub name: Text,
    pub help: Text,
}

/// A device's identity and its modules.
#[derive(Clone, Debug)]
pub struct Catalogue {
    pub(crate) identity: Identity,
    /// Never empty.
    pub(crate) access_points: Vec<AccessPoint>,
    pub(crate) last_slot: Slot,
    pub(crate) errors: Vec<ErrorText>,
    modules: Vec<Module>,
    by_ident: HashMap<u32, usize>,
    /// The submodules of another maker's device, for playing its captures to ours.
    #[cfg(test)]
    pub(crate) foreign_rack: Vec<ExpectedModule>,
}

impl Catalogue {
    /// A one-port device with `access_point` in slot 0, and room for modules up to `last_slot`.
    pub fn new(identity: Identity, access_point: Module, last_slot: Slot) -> Self {
        Self {
            identity,
            access_points: vec![AccessPoint { module: access_point, ports: 1 }],
            last_slot,
            errors: Vec::new(),
            modules: Vec::new(),
            by_ident: HashMap::new(),
            #[cfg(test)]
            foreign_rack: Vec::new(),
        }
    }

    /// Adds the head module for a box with this many ports.
    pub(crate) fn with_access_point(mut self, module: Module, ports: usize) -> Self {
        self.access_points.push(AccessPoint { module, ports });
        self
    }

    /// Adds a module. Its ID and its ident number must be its own.
    #[must_use]
    pub fn with_module(mut self, module: Module) -> Self {
        self.by_ident.entry(module.ident).or_insert(self.modules.len());
        self.modules.push(module);
        self
    }

    /// Adds the texts for a diagnosis from the vendor's range.
    #[must_use]
    pub fn with_error(
        mut self,
        error: ErrorType,
        name: impl Into<Cow<'static, str>>,
        help: impl Into<Cow<'static, str>>,
    ) -> Self {
        self.errors.push(ErrorText { error, name: name.into(), help: help.into() });
        self
    }

    pub(crate) fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// The submodules of a module in a slot. The interface and the ports have their subslot as their ident number.
    pub(crate) fn real_module(&self, slot: Slot, module: &Module, ports: usize) -> ExpectedModule {
        #[cfg(test)]
        if let Some(foreign) = self.foreign_rack.iter().find(|foreign| foreign.slot == slot) {
            return foreign.clone();
        }
        let (inputs, outputs) = (module.input_length() as u16, module.output_length() as u16);
        let mut submodules =
            vec![ExpectedSubmodule::new(Location::MODULE_SUBSLOT, module.submodule_ident, inputs, outputs)];
        if slot == Slot::ACCESS_POINT {
            let system = std::iter::once(Location::INTERFACE).chain((0..ports).map(Location::port));
            submodules
                .extend(system.map(|location| ExpectedSubmodule::new(location.subslot, location.subslot.into(), 0, 0)));
        }
        ExpectedModule { api: 0, slot, ident: module.ident, submodules }
    }

    /// The access point that fits a device with this many ports.
    pub(crate) fn real_access_point(&self, ports: usize) -> ExpectedModule {
        let fitting = self.access_points.iter().find(|access_point| access_point.ports == ports);
        self.real_module(Slot::ACCESS_POINT, &fitting.unwrap_or(&self.access_points[0]).module, ports)
    }

    /// The module with this ident number, if it may sit in this slot.
    pub(crate) fn find(&self, slot: Slot, ident: u32) -> Option<&Module> {
        if slot == Slot::ACCESS_POINT {
            self.access_points.iter().map(|access_point| &access_point.module).find(|module| module.ident == ident)
        } else {
            self.by_ident.get(&ident).filter(|_| slot <= self.last_slot).map(|&index| &self.modules[index])
        }
    }

    /// The module or access point with this ID.
    pub(crate) fn by_id(&self, id: &str) -> Option<&Module> {
        let access_points = self.access_points.iter().map(|access_point| &access_point.module);
        access_points.chain(&self.modules).find(|module| module.id == id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_is_its_parameters_in_order() {
        let module = Module::new("m", 1, "M")
            .with_parameter(Parameter::flag("on", "On"))
            .with_parameter(Parameter::number("id", "ID", 0x7FF).with_default(0x123))
            .with_parameter(Parameter::choice("rate", "Rate", [(500, "fast"), (10, "slow")]));
        let record = module.encode_record(|parameter| (parameter.id == "on").then_some(1));
        assert_eq!(record, [1, 0x01, 0x23, 0, 0, 0x01, 0xF4]);
        assert_eq!(module.check_record(&record), Ok(()));
        assert_eq!(module.check_record(&record[1..]), Err(RecordError::WrongLength));
        for wrong in [[2, 0, 0, 0, 0, 0, 10], [0, 8, 0, 0, 0, 0, 10], [0, 0, 0, 0, 0, 0, 11]] {
            assert_eq!(module.check_record(&wrong), Err(RecordError::InvalidParameter));
        }
    }
}
