//! A TOML file as people save it, with the line of each key.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use toml::de::{DeTable, DeValue};

use crate::host::Error;
use crate::host::files::read_limited;
use crate::text;

/// A rack of 512 modules with all their parameters takes a fifth of it.
const SIZE_LIMIT: u64 = 4 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    /// A string without the spaces around it, or a number. Whole numbers are decimal.
    Text(String),
    Flag(bool),
    List(Vec<Value>),
    Table(Vec<Entry>),
}

impl Value {
    fn is_ascii(&self) -> bool {
        match self {
            Self::Text(text) => text.is_ascii(),
            Self::Flag(_) => true,
            Self::List(values) => values.iter().all(Self::is_ascii),
            Self::Table(entries) => entries.iter().all(|entry| entry.value.is_ascii()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub key: String,
    pub line: usize,
    pub value: Value,
}

pub(crate) struct TomlFile {
    pub path: PathBuf,
    /// In the order of the file.
    pub entries: Vec<Entry>,
}

/// Where each line starts.
struct Lines(Vec<usize>);

impl Lines {
    fn at(&self, offset: usize) -> usize {
        self.0.partition_point(|&start| start <= offset)
    }

    fn entries(&self, table: &DeTable) -> Vec<Entry> {
        let mut pairs: Vec<_> = table.iter().collect();
        pairs.sort_by_key(|(key, _)| key.span().start);
        let entries = pairs.into_iter().map(|(key, value)| Entry {
            key: trim(key.get_ref()).into(),
            line: self.at(key.span().start),
            value: self.value(value.get_ref()),
        });
        entries.collect()
    }

    fn value(&self, value: &DeValue) -> Value {
        match value {
            DeValue::String(text) => Value::Text(trim(text).into()),
            DeValue::Integer(number) => {
                let decimal = i128::from_str_radix(number.as_str(), number.radix());
                Value::Text(decimal.map_or_else(|_| number.to_string(), |decimal| decimal.to_string()))
            }
            DeValue::Float(number) => Value::Text(number.as_str().into()),
            DeValue::Datetime(time) => Value::Text(time.to_string()),
            DeValue::Boolean(flag) => Value::Flag(*flag),
            DeValue::Array(items) => Value::List(items.iter().map(|item| self.value(item.get_ref())).collect()),
            DeValue::Table(table) => Value::Table(self.entries(table)),
        }
    }
}

fn trim(text: &str) -> &str {
    text.trim_matches(text::is_blank)
}

/// Text that was copied from a page has spaces that TOML does not know. Inside quotes they stay.
fn with_plain_spaces(line: &str) -> String {
    let mut quote = None;
    let plain = |character| match (character, quote) {
        ('"' | '\'', None) => *quote.insert(character),
        (_, Some(open)) if character == open => quote.take().unwrap_or(open),
        (_, None) if text::is_blank(character) => ' ',
        _ => character,
    };
    line.chars().map(plain).chain(['\n']).collect()
}

impl TomlFile {
    pub fn read(path: &Path) -> Result<Self, Error> {
        Self::parse(path, &read_limited(path, SIZE_LIMIT)?)
    }

    pub fn parse(path: &Path, bytes: &[u8]) -> Result<Self, Error> {
        let file = Self { path: path.into(), entries: Vec::new() };
        let text = text::decode_with_cp1252(bytes)
            .map_err(|error| Error::new(format_args!("cannot read {}", path.display()), error))?;
        let text: String = text.lines().map(with_plain_spaces).collect();
        let lines = Lines([0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect());
        let table = DeTable::parse(&text).map_err(|error| {
            let line = lines.at(error.span().map_or(0, |span| span.start));
            file.error(line, error.message(), "write each key once, as key = \"text\", key = 123 or key = true")
        })?;
        let entries = lines.entries(table.get_ref());
        // The code page is a guess, which does no harm in a comment.
        if let Some(entry) =
            entries.iter().find(|entry| !entry.value.is_ascii()).filter(|_| text::decode(bytes).is_err())
        {
            return Err(file.error(entry.line, "the value is not in UTF-8", "save the file as UTF-8"));
        }
        Ok(Self { entries, ..file })
    }

    pub fn error(&self, line: usize, cause: impl Display, remedy: impl Display) -> Error {
        Error::new(format_args!("{}, line {line}: {cause}", self.path.display()), remedy)
    }

    pub fn unknown_key<'a>(&self, entry: &Entry, known: impl IntoIterator<Item = &'a str>) -> Error {
        self.error(entry.line, format_args!("there is no key {:?}", entry.key), text::suggest(&entry.key, known))
    }
}
