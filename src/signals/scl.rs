//! PLC data types for the modules, as a source file for TIA Portal.

use std::collections::HashSet;
use std::fmt::Write;
use std::sync::Arc;

use super::{Direction, Message};

/// TIA Portal takes 125 characters, and a suffix may follow.
const NAME_LIMIT: usize = 115;

/// Names that differ even where case does not count. In quotes they may be keywords, or start with a digit.
#[derive(Default)]
struct Names(HashSet<String>);

impl Names {
    fn add(&mut self, name: &str) -> String {
        let stem = format!("{:.NAME_LIMIT$}", name.replace(|character: char| !character.is_ascii_alphanumeric(), "_"));
        let (mut name, mut number) = (stem.clone(), 1);
        while !self.0.insert(name.to_ascii_lowercase()) {
            number += 1;
            name = format!("{stem}_{number}");
        }
        format!("\"{name}\"")
    }
}

/// A type for each module. An S7 lays its members out just as the module does.
pub(crate) fn data_types(messages: &[Arc<Message>]) -> String {
    // Without the byte-order mark, TIA Portal takes the file for the system's code page.
    let (mut text, mut types) = (String::from('\u{FEFF}'), Names::default());
    for message in messages {
        let (layout, mut members, mut body) = (&message.layout, Names::default(), String::new());
        for field in &layout.fields {
            let signal = &layout.signals[field.signal];
            let unit = if signal.unit.is_empty() { String::new() } else { format!("[{}] ", signal.unit) };
            let comment = format!("   // {unit}{}", layout.help(field));
            let line = format!("      {} : {};{comment}", members.add(&signal.name), field.tag.types().1);
            let _ = writeln!(body, "{}", line.trim_end().trim_end_matches("   //"));
        }
        for direction in Direction::BOTH {
            let name = types.add(&message.module_id(direction));
            let _ = writeln!(text, "TYPE {name}\nVERSION : 0.1\n   STRUCT\n{body}   END_STRUCT;\n\nEND_TYPE\n");
        }
    }
    text.replace('\n', "\r\n")
}
