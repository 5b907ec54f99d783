//! The lists at the end of a GSDML, which the modules refer to by ID.

use std::collections::HashMap;
use std::hash::Hash;

use super::element::{Element, element};
use crate::device::Parameter;
use crate::device::catalogue::{Text, Values};

/// Gives each distinct key a readable ID, and remembers the order.
struct Ids<K> {
    by_key: HashMap<K, usize>,
    entries: Vec<(String, K)>,
    uses: HashMap<String, usize>,
}

impl<K> Default for Ids<K> {
    fn default() -> Self {
        Self { by_key: HashMap::new(), entries: Vec::new(), uses: HashMap::new() }
    }
}

impl<K: Clone + Eq + Hash> Ids<K> {
    fn id(&mut self, prefix: &str, hint: &str, key: K) -> String {
        let index = *self.by_key.entry(key).or_insert_with_key(|key| {
            let words =
                hint.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
            let stem = std::iter::once(prefix).chain(words.take(6)).collect::<Vec<_>>().join("-").to_lowercase();
            let uses = self.uses.entry(stem.clone()).and_modify(|uses| *uses += 1).or_insert(1);
            self.entries.push((if *uses == 1 { stem } else { format!("{stem}.{uses}") }, key.clone()));
            self.entries.len() - 1
        });
        self.entries[index].0.clone()
    }
}

/// A parameter's help, and the names of its values.
type ValueItem = (Text, Vec<(u64, Text)>);

#[derive(Default)]
pub(super) struct Lists {
    texts: Ids<String>,
    values: Ids<ValueItem>,
    categories: Ids<String>,
}

impl Lists {
    pub fn text(&mut self, text: &str) -> String {
        self.texts.id("t", text, text.into())
    }

    /// An element that stands for a text.
    pub fn reference(&mut self, name: &'static str, text: &str) -> Element {
        element(name).with("TextId", self.text(text))
    }

    pub fn category(&mut self, name: &str) -> String {
        self.categories.id("category", name, name.into())
    }

    pub fn value_item(&mut self, parameter: &Parameter) -> Option<String> {
        let names = if let Values::Named(names) = &parameter.values { names.clone() } else { Vec::new() };
        (!names.is_empty() || !parameter.help.is_empty())
            .then(|| self.values.id("values", &parameter.id, (parameter.help.clone(), names)))
    }

    pub fn value_list(&mut self) -> Option<Element> {
        let items = std::mem::take(&mut self.values).entries.into_iter().map(|(id, (help, names))| {
            let help = (!help.is_empty()).then(|| self.reference("Help", &help));
            let assignments = names.iter().map(|(value, name)| self.reference("Assign", name).with("Content", value));
            element("ValueItem")
                .with("ID", id)
                .children(help)
                .children(element("Assignments").children(assignments).unless_empty())
        });
        element("ValueList").children(items).unless_empty()
    }

    pub fn category_list(&mut self) -> Option<Element> {
        let categories = std::mem::take(&mut self.categories).entries;
        let items = categories
            .into_iter()
            .map(|(id, name)| element("CategoryItem").with("ID", id).with("TextId", self.text(&name)));
        element("CategoryList").children(items).unless_empty()
    }

    /// It comes last, since the other lists have texts too.
    pub fn text_list(self) -> Element {
        let texts =
            self.texts.entries.into_iter().map(|(id, text)| element("Text").with("TextId", id).with("Value", text));
        element("ExternalTextList").child(element("PrimaryLanguage").children(texts))
    }
}
