//! A URL's query. Each option is taken by the code that knows it, and one that is left is refused.

use std::fmt::Display;
use std::ops::RangeInclusive;

use crate::text::parse_number;

pub(super) struct Options<'a> {
    given: Vec<(&'a str, Option<&'a str>)>,
    known: Vec<&'static str>,
}

impl<'a> Options<'a> {
    pub fn new(query: &'a str) -> Self {
        let pair = |option: &'a str| option.split_once('=').map_or((option, None), |(name, value)| (name, Some(value)));
        Self { given: query.split('&').filter(|option| !option.is_empty()).map(pair).collect(), known: Vec::new() }
    }

    fn take(&mut self, name: &'static str) -> Result<Option<Option<&'a str>>, String> {
        self.known.push(name);
        match self.given.extract_if(.., |option| option.0 == name).collect::<Vec<_>>()[..] {
            [] => Ok(None),
            [(_, value)] => Ok(Some(value)),
            _ => Err(format!("the option {name} is given twice; keep one")),
        }
    }

    pub fn flag(&mut self, name: &'static str) -> Result<bool, String> {
        match self.take(name)? {
            None | Some(Some("false")) => Ok(false),
            Some(None | Some("true")) => Ok(true),
            Some(Some(value)) => Err(format!("{name} cannot be {value:?}; write {name} alone, or leave it out")),
        }
    }

    /// `form` says what `parse` accepts.
    pub fn value<T>(
        &mut self,
        name: &'static str,
        form: impl Display,
        parse: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<Option<T>, String> {
        let Some(value) = self.take(name)?.map(Option::unwrap_or_default) else { return Ok(None) };
        parse(value).map(Some).ok_or_else(|| format!("{name} cannot be {value:?}; give {form}"))
    }

    pub fn number(&mut self, name: &'static str, range: RangeInclusive<u32>) -> Result<Option<u32>, String> {
        let form = format!("a number from {} to {}", range.start(), range.end());
        self.value(name, form, |value| parse_number(value).filter(|number| range.contains(number)))
    }

    pub fn one_of(&mut self, name: &'static str, numbers: &[u32]) -> Result<Option<u32>, String> {
        self.value(name, format!("one of {numbers:?}"), |value| parse_number(value).filter(|it| numbers.contains(it)))
    }

    pub fn list<T>(
        &mut self,
        name: &'static str,
        limit: usize,
        form: &str,
        parse: impl Fn(&'a str) -> Option<T>,
    ) -> Result<Vec<T>, String> {
        let items = self.take(name)?.flatten().unwrap_or_default().split(',').filter(|item| !item.is_empty());
        let item = |item| parse(item).ok_or_else(|| format!("{name} cannot hold {item:?}; give {form}"));
        let items = items.map(item).collect::<Result<Vec<_>, _>>()?;
        if items.len() > limit { Err(format!("{name} is too long; give {limit} entries at most")) } else { Ok(items) }
    }

    pub fn finish(self) -> Result<(), String> {
        match self.given.first() {
            None => Ok(()),
            Some((name, _)) => Err(format!("there is no option {name:?} here; there are {}", self.known.join(", "))),
        }
    }
}
