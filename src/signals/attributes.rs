//! The attributes of a DBC file that bear on a module: cycle times, frame formats and long names.

use std::collections::HashMap;

use super::Problem;
use super::check::NAME_LIMIT;
use super::dbc::Definition;
use super::scanner::{Scanner, Token};

const CYCLE: &str = "GenMsgCycleTime";
const FORMAT: &str = "VFrameFormat";
const PROTOCOL: &str = "ProtocolType";
const BIT_RATE_SWITCH: &str = "CANFD_BRS";
/// Vector's tools cut a name at 32 characters, and keep the whole in one of these.
const LONG_NAMES: [&str; 3] = ["SystemNodeLongSymbol", "SystemMessageLongSymbol", "SystemSignalLongSymbol"];
/// An hour, in milliseconds.
pub(crate) const CYCLE_LIMIT: u32 = 3_600_000;

/// Messages and signals go by their position.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Owner<'a> {
    All,
    Node(&'a str),
    Message(usize),
    Signal(usize, usize),
}

#[derive(Default)]
pub(super) struct Attributes<'a> {
    /// The names of the frame formats, by number.
    formats: Vec<String>,
    values: HashMap<(Owner<'a>, &'static str), String>,
}

impl<'a> Attributes<'a> {
    /// Takes a `BA_DEF_`.
    pub fn define(&mut self, scanner: &mut Scanner) -> Result<(), Problem> {
        if scanner.skip(Token::Word("BO_")) && scanner.skip(Token::Text(FORMAT)) && scanner.skip(Token::Word("ENUM")) {
            self.formats = scanner.list(|scanner| scanner.text("a frame format in quotes"))?;
        }
        Ok(())
    }

    /// Takes the value of a `BA_` or a `BA_DEF_DEF_`.
    pub fn set(
        &mut self,
        owner: Owner<'a>,
        name: &str,
        is_default: bool,
        scanner: &mut Scanner,
    ) -> Result<(), Problem> {
        let mut known = [CYCLE, FORMAT, PROTOCOL, BIT_RATE_SWITCH].into_iter().chain(LONG_NAMES);
        let Some(name) = known.find(|&known| known == name) else { return Ok(()) };
        let value = scanner.text("a text").or_else(|_| scanner.word("the value").map(String::from))?;
        if name == CYCLE && !value.parse().is_ok_and(|time| (0.0..=f64::from(CYCLE_LIMIT)).contains(&time)) {
            return Err(Problem::new(scanner.line, format!("a cycle time is from 0 to {CYCLE_LIMIT} ms")));
        }
        scanner.end()?;
        if !(is_default && self.values.contains_key(&(owner, name))) {
            self.values.insert((owner, name), value);
        }
        Ok(())
    }

    fn get(&self, owner: Owner<'a>, name: &'static str) -> Option<&str> {
        self.values.get(&(owner, name)).or_else(|| self.values.get(&(Owner::All, name))).map(String::as_str)
    }

    fn format(&self, owner: Owner<'a>) -> &str {
        let value = self.get(owner, FORMAT).unwrap_or_default();
        match (value.parse().ok().and_then(|number: usize| self.formats.get(number)), value) {
            (Some(name), _) => name,
            // Vector's numbers, for a file that does not list them.
            (None, "3") => "J1939PG",
            (None, "14" | "15") => "CAN_FD",
            (None, name) => name,
        }
    }

    pub fn apply(&self, index: usize, message: &mut Definition) {
        let (owner, header) = (Owner::Message(index), &mut message.header);
        let cycle: f64 = self.get(owner, CYCLE).and_then(|time| time.parse().ok()).unwrap_or(0.0);
        let format = self.format(owner);
        let is_j1939 = format == "J1939PG" || format.is_empty() && self.get(owner, PROTOCOL) == Some("J1939");
        header.cycle = cycle.ceil() as u32;
        header.is_j1939 = is_j1939 && header.id.is_extended();
        header.is_fd = format.ends_with("CAN_FD") || header.length > 8 && !header.is_j1939;
        header.bit_rate_switch = self.get(owner, BIT_RATE_SWITCH) != Some("0");

        let long_name = |owner: Owner, attribute| {
            let name = self.values.get(&(owner, attribute))?;
            (1..=NAME_LIMIT)
                .contains(&name.len())
                .then(|| name.replace(|character: char| !character.is_alphanumeric(), "_"))
        };
        let [of_node, of_message, of_signal] = LONG_NAMES;
        for node in header.senders.iter_mut().chain(&mut message.receivers) {
            if let Some(name) = long_name(Owner::Node(node), of_node) {
                *node = name;
            }
        }
        if let Some(name) = long_name(owner, of_message) {
            header.name = name;
        }
        for (position, signal) in message.signals.iter_mut().enumerate() {
            if let Some(name) = long_name(Owner::Signal(index, position), of_signal) {
                signal.name = name;
            }
        }
    }
}
