//! The slots and the diagnoses in the status.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::device::Catalogue;
use crate::device::catalogue::DataItem;
use crate::device::snapshot::RackSnapshot;
use crate::device::values::{Value, fields};
use crate::text::spaced_hex;
use crate::wire::cyclic::is_good;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Diagnosis {
    pub slot: u16,
    pub subslot: u16,
    pub error: u16,
    pub text: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Named {
    pub name: String,
    pub value: serde_json::Value,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Parameter {
    pub name: String,
    pub value: u64,
    pub default: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Data {
    pub valid: bool,
    pub hex: String,
    pub values: Vec<Named>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct SlotStatus {
    pub slot: u16,
    pub ident: u32,
    /// There is none if the catalogue does not have what the controller expects.
    pub module: Option<String>,
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub inputs: Option<Data>,
    pub outputs: Option<Data>,
}

fn data(items: &[DataItem], frame: &[u8], range: Option<Range<usize>>, may_be_valid: bool) -> Option<Data> {
    let range = range.filter(|range| !range.is_empty())?;
    let (bytes, &status) = (frame.get(range.clone())?, frame.get(range.end)?);
    let values = fields(items).into_iter().map(|field| Named {
        name: field.name.into(),
        value: match field.read(bytes) {
            Value::Bit(is_set) => json!(is_set),
            Value::Unsigned(number) => json!(number),
            Value::Signed(number) => json!(number),
            Value::Real(number) if number.is_finite() => json!(number),
            other => json!(other.to_string()),
        },
    });
    Some(Data { valid: may_be_valid && is_good(status), hex: spaced_hex(bytes), values: values.collect() })
}

pub(super) fn slots(catalogue: &Catalogue, rack: &RackSnapshot, is_running: bool) -> Vec<SlotStatus> {
    let submodules = rack.submodules.iter().flat_map(|submodules| submodules.iter());
    let slots = submodules.filter(|submodule| submodule.location.is_module()).map(|submodule| {
        let (slot, ident) = (submodule.location.slot, submodule.module_ident);
        let known = catalogue.find(slot, ident);
        let module = known.filter(|_| submodule.is_proper);
        let parameters =
            module.zip(submodule.record.as_ref()).into_iter().flat_map(|(module, record)| module.decode_record(record));
        let parameters = parameters.map(|(parameter, value)| Parameter {
            name: parameter.id.to_string(),
            value,
            default: parameter.default,
        });
        SlotStatus {
            slot: slot.0,
            ident,
            module: module.map(|module| module.id.to_string()),
            name: match (module, known) {
                (Some(module), _) => module.name.to_string(),
                (_, Some(known)) => {
                    format!("{} has another layout in the PLC's project; install the current GSDML", known.id)
                }
                _ => "Not in this gateway's catalogue; install its current GSDML".into(),
            },
            parameters: parameters.collect(),
            inputs: module.and_then(|module| data(&module.inputs, &rack.inputs, submodule.input_range(), true)),
            outputs: module
                .and_then(|module| data(&module.outputs, &rack.outputs, submodule.output_range(), is_running)),
        }
    });
    slots.collect()
}

pub(super) fn diagnoses(catalogue: &Catalogue, rack: &RackSnapshot) -> Vec<Diagnosis> {
    let diagnoses = rack.diagnoses.iter().map(|diagnosis| Diagnosis {
        slot: diagnosis.location.slot.0,
        subslot: diagnosis.location.subslot,
        error: diagnosis.error.0,
        text: catalogue.describe(diagnosis),
    });
    diagnoses.collect()
}
