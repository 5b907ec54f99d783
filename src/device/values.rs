//! A module's cyclic data as named values, for people to read and to set.

use std::fmt;
use std::ops::Range;

use super::DataType;
use super::catalogue::DataItem;
use crate::text::{parse_bytes, parse_number, spaced_hex, suggest};

/// Items that only align others.
const PADDING: &str = "(padding)";
/// Items that start so are shown together.
const DATA_BYTE: &str = "Data byte ";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Bit(bool),
    Unsigned(u64),
    Signed(i64),
    Real(f64),
    Bytes(Vec<u8>),
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bit(is_set) => write!(formatter, "{}", u8::from(*is_set)),
            Self::Unsigned(number) => write!(formatter, "{number}"),
            Self::Signed(number) => write!(formatter, "{number}"),
            Self::Real(number) => write!(formatter, "{number}"),
            Self::Bytes(bytes) => formatter.write_str(&spaced_hex(bytes)),
        }
    }
}

/// One value, and its place in a module's inputs or outputs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Field<'a> {
    pub name: &'a str,
    bytes: Range<usize>,
    kind: DataType,
    bit: Option<u8>,
}

pub(crate) fn fields(items: &[DataItem]) -> Vec<Field<'_>> {
    let (mut fields, mut end) = (Vec::<Field>::new(), 0);
    for item in items {
        let bytes = end..end + item.kind.length();
        end = bytes.end;
        let field = |name, bit| Field { name, bytes: bytes.clone(), kind: item.kind.clone(), bit };
        match (item.name.strip_prefix(DATA_BYTE), fields.last_mut()) {
            (Some(number), Some(data)) if number != "0" => data.bytes.end = end,
            (Some(_), _) => fields.push(Field { kind: DataType::OctetString(0), ..field("Data", None) }),
            (None, _) if item.bits.is_empty() => fields.push(field(&item.name, None)),
            (None, _) => fields.extend((0..).zip(&item.bits).map(|(bit, name)| field(name, Some(bit)))),
        }
    }
    fields.retain(|field| field.name != PADDING);
    fields
}

/// Finds a field by its name without the unit, in any case, and with `_` for a space.
pub(crate) fn find<'a>(items: &'a [DataItem], name: &str) -> Result<Field<'a>, String> {
    let fields = fields(items);
    let keys: Vec<_> = fields.iter().map(Field::key).collect();
    let index = (keys.iter().position(|key| key == name))
        .or_else(|| keys.iter().position(|key| key.eq_ignore_ascii_case(name)))
        .ok_or_else(|| format!("there is no value {name:?}; {}", suggest(name, keys.iter().map(String::as_str))))?;
    Ok(fields[index].clone())
}

impl Field<'_> {
    fn key(&self) -> String {
        self.name.split_once(" [").map_or(self.name, |(name, _unit)| name).replace(' ', "_")
    }

    pub fn read(&self, data: &[u8]) -> Value {
        let bytes = data.get(self.bytes.clone()).unwrap_or_default();
        let number = bytes.iter().fold(0_u64, |number, &byte| number << 8 | u64::from(byte));
        match (self.bit, &self.kind) {
            (Some(bit), _) => Value::Bit(number >> bit & 1 != 0),
            (_, DataType::OctetString(_)) => Value::Bytes(bytes.into()),
            // By way of its text, so that 0.1 does not become 0.10000000149.
            (_, DataType::Float32) => {
                Value::Real(f32::from_bits(number as u32).to_string().parse().unwrap_or(f64::NAN))
            }
            (_, DataType::Float64) => Value::Real(f64::from_bits(number)),
            _ if self.is_signed() => Value::Signed((number << self.unused_bits()) as i64 >> self.unused_bits()),
            _ => Value::Unsigned(number),
        }
    }

    fn is_signed(&self) -> bool {
        matches!(self.kind, DataType::Integer8 | DataType::Integer16 | DataType::Integer32 | DataType::Integer64)
    }

    fn unused_bits(&self) -> usize {
        64 - 8 * self.kind.length()
    }

    /// Changes nothing if it fails. Too few bytes leave the rest as it is.
    pub fn write(&self, text: &str, data: &mut [u8]) -> Result<(), String> {
        let place = data.get_mut(self.bytes.clone()).ok_or("the module has no such data")?;
        let wrong = |wanted: &str| format!("{text:?} does not fit {}; give {wanted}", self.key());
        let number = match (self.bit, &self.kind) {
            (Some(bit), _) => {
                let is_set = parse_number::<u64>(text).filter(|&number| number <= 1).ok_or_else(|| wrong("0 or 1"))?;
                u64::from(place[0] & !(1 << bit)) | is_set << bit
            }
            (_, DataType::OctetString(_)) => {
                let bytes = parse_bytes(text).filter(|bytes| bytes.len() <= place.len());
                let bytes =
                    bytes.ok_or_else(|| wrong(&format!("up to {} pairs of hexadecimal digits", place.len())))?;
                place[..bytes.len()].copy_from_slice(&bytes);
                return Ok(());
            }
            (_, DataType::Float32) => text.parse::<f32>().map_err(|_| wrong("a number such as 1.5"))?.to_bits().into(),
            (_, DataType::Float64) => text.parse::<f64>().map_err(|_| wrong("a number such as 1.5"))?.to_bits(),
            _ => {
                let (lowest, highest) = match self.is_signed() {
                    true => (i128::from(i64::MIN >> self.unused_bits()), i128::from(i64::MAX >> self.unused_bits())),
                    false => (0, i128::from(u64::MAX >> self.unused_bits())),
                };
                let number = text.parse().ok().or_else(|| parse_number(text));
                let number = number.filter(|number: &i128| (lowest..=highest).contains(number));
                number.ok_or_else(|| wrong(&format!("a whole number from {lowest} to {highest}")))? as u64
            }
        };
        place.copy_from_slice(&number.to_be_bytes()[8 - place.len()..]);
        Ok(())
    }
}

/// As `Frame counter = 3, Data = 01 02`. A FIFO has hundreds of values, so the line ends after `limit`.
pub(crate) fn describe(
    values: impl ExactSizeIterator<Item = (impl fmt::Display, impl fmt::Display)>,
    limit: usize,
) -> String {
    let more = values.len().saturating_sub(limit);
    let shown = values.take(limit).map(|(name, value)| format!("{name} = {value}"));
    shown.chain((more > 0).then(|| format!("and {more} more"))).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn items() -> Vec<DataItem> {
        let item = |name: &'static str, kind| DataItem { name: name.into(), kind, bits: Vec::new() };
        vec![
            DataItem { bits: vec!["On".into(), "Fault".into()], ..item("Bits", DataType::Unsigned8) },
            item(PADDING, DataType::Unsigned8),
            item("Frame counter", DataType::Unsigned16),
            item("Offset", DataType::Integer16),
            item("Speed [rpm]", DataType::Float32),
            item("Data byte 0", DataType::Unsigned8),
            item("Data byte 1", DataType::Unsigned8),
        ]
    }

    #[test]
    fn values_are_set_and_shown_by_name() {
        let (items, mut data) = (items(), [0; 12]);
        for (name, text) in
            [("fault", "1"), ("Frame_counter", "0x102"), ("Offset", "-2"), ("Speed", "0.1"), ("data", "aB0c")]
        {
            find(&items, name).unwrap().write(text, &mut data).unwrap();
        }
        assert_eq!(spaced_hex(&data), "02 00 01 02 FF FE 3D CC CC CD AB 0C");
        let fields = fields(&items);
        let shown = |limit| describe(fields.iter().map(|field| (field.name, field.read(&data))), limit);
        assert_eq!(shown(9), "On = 0, Fault = 1, Frame counter = 258, Offset = -2, Speed [rpm] = 0.1, Data = AB 0C");
        assert_eq!(shown(1), "On = 0, and 5 more");
    }

    #[test]
    fn a_value_that_does_not_fit_changes_nothing() {
        let (items, mut data) = (items(), [0; 12]);
        for (name, text, words) in [
            ("On", "2", "0 or 1"),
            ("Frame_counter", "-1", "0 to 65535"),
            ("Offset", "32768", "-32768 to 32767"),
            ("Speed", "1,5", "such as 1.5"),
            ("Data", "010203", "up to 2 pairs"),
        ] {
            assert!(find(&items, name).unwrap().write(text, &mut data).unwrap_err().contains(words), "{name}");
        }
        assert_eq!(data, [0; 12]);
        assert!(find(&items, "Sped").unwrap_err().ends_with("did you mean \"Speed\"?"));
    }
}
