//! DBC files: their messages, and how the signals of each become a PLC's tags.

mod attributes;
mod check;
mod dbc;
mod layout;
mod scanner;
pub(crate) mod scl;
mod signal;
#[cfg(test)]
mod tests;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

pub(crate) use self::attributes::CYCLE_LIMIT;
use self::dbc::{Definition, MESSAGE_LIMIT};
use self::layout::Layout;
use crate::can::Id;
use crate::text::{decode_with_cp1252, line_in_another_code_page};

/// What a cyclic frame holds beside the status bytes of a two-port access point and of the module.
const SIZE_LIMIT: usize = 1440 - 4 - 1;
const WARNING_LIMIT: usize = 100;
/// The machine of `pncan demo` and of the manual.
pub(crate) const EXAMPLE: &str = include_str!("../../examples/dbc/genset.dbc");

/// Something that is wrong in a file.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub(crate) struct Problem {
    line: usize,
    cause: String,
}

impl Problem {
    fn new(line: usize, cause: impl Into<String>) -> Self {
        Self { line, cause: cause.into() }
    }
}

#[derive(Default)]
struct Warnings {
    lines: Vec<String>,
    left_out: usize,
}

impl Warnings {
    fn add(&mut self, file: &str, problem: &Problem) {
        if self.lines.len() < WARNING_LIMIT {
            self.lines.push(format!("{file}, {problem}"));
        } else {
            self.left_out += 1;
        }
    }
}

/// As the PLC sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    In,
    Out,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::In, Self::Out];
}

/// What a file says of a message, apart from its signals.
#[derive(Debug, Default)]
pub(crate) struct Header {
    pub name: String,
    pub id: Id,
    /// In bytes.
    pub length: usize,
    pub senders: Vec<String>,
    pub comment: String,
    /// In milliseconds, or 0.
    pub cycle: u32,
    pub is_fd: bool,
    pub bit_rate_switch: bool,
    pub is_j1939: bool,
}

/// A message that can be a module.
#[derive(Debug)]
pub(crate) struct Message {
    pub header: Header,
    pub layout: Layout,
    /// Stands for the layout. It is never 0.
    pub fingerprint: u32,
}

impl Message {
    pub fn module_id(&self, direction: Direction) -> String {
        format!("dbc-{}-{}", if direction == Direction::In { "in" } else { "out" }, self.header.name)
    }

    /// A GSDML has no help for a data item, so that of the signals joins the message's.
    pub fn help(&self) -> String {
        let (Header { id, length, cycle, comment, .. }, layout) = (&self.header, &self.layout);
        let cycle = if *cycle == 0 { String::new() } else { format!(", every {cycle} ms") };
        let mut parts = vec![format!("Identifier 0x{id}, length {length}{cycle}.")];
        parts.extend((!comment.is_empty()).then(|| comment.clone()));
        parts.extend(layout.fields.iter().filter_map(|field| {
            let help = Some(layout.help(field)).filter(|help| !help.is_empty())?;
            Some(format!("{}: {help}.", layout.signals[field.signal].label()))
        }));
        parts.join(" ")
    }
}

/// The messages to take. Without any name, it is all of them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Selection<'a> {
    /// What these send or receive.
    pub nodes: &'a [String],
    pub messages: &'a [String],
}

/// Gathers the messages of some files.
#[derive(Default)]
pub(crate) struct Database<'a> {
    selection: Selection<'a>,
    /// The names of the selection that have matched, and whether each is a node's.
    matched: HashSet<(bool, &'a str)>,
    messages: Vec<Arc<Message>>,
    /// By message, the file and the line.
    origins: Vec<String>,
    by_name: HashMap<String, usize>,
    by_id: HashMap<Id, usize>,
    warnings: Warnings,
}

impl<'a> Database<'a> {
    pub fn new(selection: Selection<'a>) -> Self {
        Self { selection, ..Self::default() }
    }

    fn names(&self) -> impl Iterator<Item = (bool, &'a str)> + use<'a> {
        let Selection { nodes, messages } = self.selection;
        nodes.iter().map(|node| (true, &node[..])).chain(messages.iter().map(|message| (false, &message[..])))
    }

    fn selects(&mut self, Definition { header, receivers, .. }: &Definition) -> bool {
        let matches = |&(is_node, name): &(bool, &str)| match is_node {
            true => header.senders.iter().chain(receivers).any(|node| node == name),
            false => header.name == name,
        };
        let matching: Vec<_> = self.names().filter(matches).collect();
        self.matched.extend(&matching);
        !matching.is_empty() || self.names().next().is_none()
    }

    /// A name of the selection that no message has matched, and whether it is a node's.
    pub fn unmatched(&self) -> Option<(bool, &'a str)> {
        self.names().find(|name| !self.matched.contains(name))
    }

    /// `file` names the bytes in warnings. It fails only if no message in them can be trusted.
    pub fn add(&mut self, file: &str, bytes: &[u8]) -> Result<(), Problem> {
        let text = decode_with_cp1252(bytes).map_err(|error| Problem::new(1, error.to_string()))?;
        if let Some(line) = line_in_another_code_page(bytes) {
            let cause =
                "this is read as code page 1252, but looks like another; if texts are garbled, save the file as UTF-8";
            self.warnings.add(file, &Problem::new(line, cause));
        }
        let definitions = dbc::parse(file, &text, &mut self.warnings)?;
        if definitions.is_empty() {
            self.warnings.add(file, &Problem::new(1, "the file has no messages"));
        }
        for definition in definitions {
            let name = format!("{:.64}", definition.header.name);
            // A message whose name could not be read may be one that is wanted.
            if (self.selects(&definition) || name.is_empty())
                && let Err(Problem { line, cause }) = self.add_message(file, definition)
            {
                let name = if name.is_empty() { "a message" } else { &name };
                self.warnings.add(file, &Problem::new(line, format!("{name} is skipped: {cause}")));
            }
        }
        Ok(())
    }

    fn add_message(&mut self, file: &str, mut definition: Definition) -> Result<(), Problem> {
        check::prepare(&mut definition)?;
        let Definition { line, header, signals, .. } = definition;
        let layout = Layout::new(signals);
        let (size, fingerprint) = (layout.size, layout.fingerprint(header.length));
        let fault = |cause: String| Err(Problem::new(line, cause));
        if size > SIZE_LIMIT {
            return fault(format!("its signals take {size} bytes in the PLC, and a module holds {SIZE_LIMIT}"));
        }
        match (self.by_name.get(&header.name), self.by_id.get(&header.id)) {
            // The files of two nodes both have the messages that pass between them.
            (Some(one), Some(other)) if one == other && self.messages[*one].fingerprint == fingerprint => return Ok(()),
            (Some(&other), _) => return fault(format!("{} has the same name; rename one", self.origins[other])),
            (_, Some(&other)) => return fault(format!("{} has the same identifier; change one", self.origins[other])),
            _ if self.messages.len() == MESSAGE_LIMIT => {
                return fault(format!("there are {MESSAGE_LIMIT} messages already"));
            }
            _ => {}
        }
        if let Some([one, other]) = check::overlap(&layout.signals) {
            let (message, names) = (&header.name, format!("{} and {}", one.name, other.name));
            let cause = format!("{names} overlap in {message}; an input reads both, and an output ORs their bits");
            self.warnings.add(file, &Problem::new(other.line, cause));
        }
        self.by_name.insert(header.name.clone(), self.messages.len());
        self.by_id.insert(header.id, self.messages.len());
        self.origins.push(format!("{file}, line {line}"));
        self.messages.push(Arc::new(Message { header, layout, fingerprint }));
        Ok(())
    }

    /// The messages, and the warnings with their file and line.
    pub fn finish(self) -> (Vec<Arc<Message>>, Vec<String>) {
        let Warnings { mut lines, left_out } = self.warnings;
        lines.extend((left_out > 0).then(|| format!("{left_out} more warnings on DBC files are not shown")));
        (self.messages, lines)
    }
}

/// The messages and the warnings of one file.
pub(crate) fn read(file: &str, content: impl AsRef<[u8]>) -> Result<(Vec<Arc<Message>>, Vec<String>), Problem> {
    let mut database = Database::default();
    database.add(file, content.as_ref()).map(|()| database.finish())
}
