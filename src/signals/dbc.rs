//! Reads a DBC file. A fault costs the message that it is in, and no other.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::attributes::{Attributes, Owner};
use super::scanner::{Scanner, Token, is_keyword};
use super::signal::{Bits, Number, Page, Signal};
use super::{Header, Problem, Warnings};
use crate::can::Id;

/// Vector's tools park signals that belong to no message in this one.
const PSEUDO_MESSAGE: &str = "VECTOR__INDEPENDENT_SIG_MSG";
const NO_NODE: &str = "Vector__XXX";
pub(super) const MESSAGE_LIMIT: usize = 20_000;
pub(super) const SIGNAL_LIMIT: usize = 4096;

/// A message as the file has it.
#[derive(Default)]
pub(super) struct Definition {
    pub line: usize,
    pub header: Header,
    pub receivers: Vec<String>,
    pub signals: Vec<Signal>,
    /// The first fault that makes it unusable.
    pub fault: Option<Problem>,
}

#[derive(Default)]
struct Reader<'a> {
    messages: Vec<Definition>,
    by_id: HashMap<Id, usize>,
    /// By message and name.
    signals: HashMap<(usize, &'a str), usize>,
    attributes: Attributes<'a>,
}

/// Bit 31 marks 29 bits. Some tools leave it out, which is plain from a value above 11 bits.
fn identifier(number: u32) -> Option<Id> {
    Id::new(number & !(1 << 31), number > Id::max_value(false))
}

fn message_id(scanner: &mut Scanner) -> Result<Option<Id>, Problem> {
    scanner.whole("the message's identifier in decimal").map(identifier)
}

fn nodes(scanner: &mut Scanner) -> Result<Vec<String>, Problem> {
    let names = scanner.list(|scanner| scanner.word("the name of a node"))?;
    Ok(names.into_iter().filter(|&name| name != NO_NODE).map(String::from).collect())
}

fn value_names(scanner: &mut Scanner) -> Result<Vec<(i128, String)>, Problem> {
    let mut names = scanner.list(|scanner| Ok((scanner.signed("a whole number")?, scanner.text("its name")?)))?;
    names.sort();
    Ok(names)
}

/// `M` is a selector, `m3` is on page 3, and `m3M` is both.
fn multiplexing(word: &str) -> Option<(bool, Option<u64>)> {
    if matches!(word, "M" | "m") {
        return Some((true, None));
    }
    let page = word.strip_prefix('m')?;
    Some((page.ends_with('M'), Some(page.strip_suffix('M').unwrap_or(page).parse().ok()?)))
}

/// What follows the name in `SG_ Speed m1 : 24|16@1+ (0.125,0) [0|8000] "rpm"`.
fn signal(name: &str, scanner: &mut Scanner) -> Result<Signal, Problem> {
    let line = scanner.line;
    let (is_selector, page) = scanner.word_as("M or m", multiplexing).unwrap_or_default();
    scanner.mark(':')?;
    let start = scanner.whole("the start bit")?;
    scanner.mark('|')?;
    let length =
        scanner.word_as("a length of 1 to 64 bits", |word| word.parse().ok().filter(|n| (1..=64).contains(n)))?;
    scanner.mark('@')?;
    let is_intel = scanner.word_as("the byte order, 0 or 1", |word| matches!(word, "0" | "1").then(|| word == "1"))?;
    let number =
        if scanner.skip(Token::Mark('-')) { Number::Signed } else { scanner.mark('+').map(|()| Number::Unsigned)? };
    let mut pair = |[open, between, close]: [char; 3], names: [&str; 2]| -> Result<(f64, f64), Problem> {
        scanner.mark(open)?;
        let first = scanner.signed(names[0])?;
        scanner.mark(between)?;
        let second = scanner.signed(names[1])?;
        scanner.mark(close).map(|()| (first, second))
    };
    let (factor, offset) = pair(['(', ',', ')'], ["the factor", "the offset"])?;
    let (min, max) = pair(['[', '|', ']'], ["the minimum", "the maximum"])?;
    // With a negative factor, some files have the limits in the order of their raw values.
    let (min, max) = if factor < 0.0 && min > max { (max, min) } else { (min, max) };
    Ok(Signal {
        line,
        name: name.into(),
        unit: scanner.text("the unit in quotes")?,
        comment: String::new(),
        value_names: Vec::new(),
        bits: Bits::new(start, length, is_intel),
        number,
        factor,
        offset,
        range: (min <= max && (min, max) != (0.0, 0.0)).then_some((min, max)),
        is_selector,
        page: page.map(|value| Page { selector: None, values: vec![value..=value] }),
    })
}

impl<'a> Reader<'a> {
    fn spoil(&mut self, message: usize, outcome: Result<(), Problem>) {
        if let Err(problem) = outcome {
            self.messages[message].fault.get_or_insert(problem);
        }
    }

    fn message(&mut self, index: usize, scanner: &mut Scanner) -> Result<(), Problem> {
        let Definition { header, line, .. } = &mut self.messages[index];
        let line = *line;
        let id = message_id(scanner)?;
        header.name = scanner.word("the message's name")?.into();
        header.id = id.ok_or_else(|| Problem::new(line, "its identifier has more than 29 bits"))?;
        let first = *self.by_id.entry(header.id).or_insert(index);
        scanner.mark(':')?;
        header.length = scanner.whole("the length in bytes")?;
        header.senders = nodes(scanner)?;
        if first != index {
            return Err(Problem::new(line, format!("line {} has the same identifier", self.messages[first].line)));
        }
        Ok(())
    }

    fn signal(&mut self, index: usize, scanner: &mut Scanner<'a>) -> Result<(), Problem> {
        let (message, line) = (&mut self.messages[index], scanner.line);
        if message.signals.len() == SIGNAL_LIMIT {
            return Err(Problem::new(line, format!("it has more than {SIGNAL_LIMIT} signals")));
        }
        let name = scanner.word("the signal's name")?;
        let signal = signal(name, scanner)?;
        message.receivers.extend(nodes(scanner)?);
        let Entry::Vacant(entry) = self.signals.entry((index, name)) else {
            return Err(Problem::new(line, format!("it has two signals named {name}")));
        };
        entry.insert(message.signals.len());
        message.signals.push(signal);
        Ok(())
    }

    /// The first pass takes what the other statements refer to, so that their order does not matter.
    fn read_declarations(&mut self, text: &'a str, warn: &mut impl FnMut(Problem)) -> Result<(), Problem> {
        let (mut scanner, mut current, mut is_dbc) = (Scanner::new(text), None, false);
        while let Some(keyword) = scanner.next_statement() {
            let line = scanner.line;
            is_dbc |= is_keyword(keyword);
            match (keyword, current) {
                ("BO_", _) => {
                    let index = *current.insert(self.messages.len());
                    if index == MESSAGE_LIMIT {
                        return Err(Problem::new(line, format!("the file has more than {MESSAGE_LIMIT} messages")));
                    }
                    self.messages.push(Definition { line, ..Definition::default() });
                    let outcome = self.message(index, &mut scanner);
                    self.spoil(index, outcome);
                }
                ("SG_", Some(index)) => {
                    let outcome = self.signal(index, &mut scanner);
                    self.spoil(index, outcome);
                }
                ("SG_", None) => warn(Problem::new(line, "this signal is ignored, since it follows no BO_")),
                _ if is_keyword(keyword) => {}
                _ => {
                    // It may be a mistyped BO_, whose signals must not join the message before.
                    current = None;
                    warn(Problem::new(line, "this is ignored, since it starts with no DBC keyword"));
                }
            }
        }
        if is_dbc { Ok(()) } else { Err(Problem::new(1, "it holds no DBC statement, such as BO_")) }
    }

    fn find_message(&self, scanner: &mut Scanner) -> Result<Option<usize>, Problem> {
        Ok(message_id(scanner)?.and_then(|id| self.by_id.get(&id).copied()))
    }

    /// None is something that is not in the file, or that we have no use for.
    fn signal_owner(&self, scanner: &mut Scanner<'a>) -> Result<Option<Owner<'a>>, Problem> {
        let (message, name) = (self.find_message(scanner)?, scanner.word("the signal's name")?);
        Ok(message.and_then(|message| Some(Owner::Signal(message, *self.signals.get(&(message, name))?))))
    }

    fn owner(&self, scanner: &mut Scanner<'a>) -> Result<Option<Owner<'a>>, Problem> {
        match scanner.word("a kind of object") {
            Ok("BO_") => Ok(self.find_message(scanner)?.map(Owner::Message)),
            Ok("SG_") => self.signal_owner(scanner),
            Ok("BU_") => Ok(Some(Owner::Node(scanner.word("the name of a node")?))),
            _ => Ok(None),
        }
    }

    /// Statements without which the signals still have their values.
    fn annotate(&mut self, keyword: &str, scanner: &mut Scanner<'a>) -> Result<(), Problem> {
        match keyword {
            "CM_" => {
                let comment = match self.owner(scanner)? {
                    Some(Owner::Message(message)) => &mut self.messages[message].header.comment,
                    Some(Owner::Signal(message, signal)) => &mut self.messages[message].signals[signal].comment,
                    _ => return Ok(()),
                };
                let text = scanner.text("the comment in quotes")?;
                *comment = scanner.end().map(|()| text)?;
            }
            // Without an identifier it is about an environment variable.
            "VAL_" if message_id(&mut { *scanner }).is_ok() => {
                if let Some(Owner::Signal(message, signal)) = self.signal_owner(scanner)? {
                    self.messages[message].signals[signal].value_names = value_names(scanner)?;
                }
            }
            "BO_TX_BU_" => {
                if let Some(message) = self.find_message(scanner)? {
                    scanner.mark(':')?;
                    self.messages[message].header.senders.extend(nodes(scanner)?);
                }
            }
            "BA_DEF_" => self.attributes.define(scanner)?,
            "BA_DEF_DEF_" | "BA_" => {
                let name = scanner.text("the attribute's name in quotes")?;
                let is_global = keyword == "BA_DEF_DEF_" || { *scanner }
                    .word_as("", |word| is_keyword(word).then_some(()))
                    .is_err();
                if let Some(owner) = if is_global { Some(Owner::All) } else { self.owner(scanner)? } {
                    self.attributes.set(owner, &name, keyword == "BA_DEF_DEF_", scanner)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// `SIG_VALTYPE_` and `SG_MUL_VAL_`, without which a signal would be misread.
    fn refine(&mut self, keyword: &str, message: usize, scanner: &mut Scanner<'a>) -> Result<(), Problem> {
        let find = |scanner: &mut Scanner<'a>| {
            scanner.word_as("one of the message's signals", |name| self.signals.get(&(message, name)).copied())
        };
        let (line, signal) = (scanner.line, find(scanner)?);
        if keyword == "SIG_VALTYPE_" {
            scanner.skip(Token::Mark(':'));
            let kind: u8 = scanner.word_as("0, 1 or 2", |word| word.parse().ok().filter(|&kind| kind <= 2))?;
            if kind != 0 {
                self.messages[message].signals[signal].number = Number::Float;
            }
            return scanner.end();
        }
        let selector = Some(find(scanner)?);
        let mut values = scanner.list(|scanner| {
            let first = scanner.whole("a value of the selector")?;
            Ok(first..=if scanner.skip(Token::Mark('-')) { scanner.whole("the last value")? } else { first })
        })?;
        if values.is_empty() {
            return Err(scanner.expected("the selector's values, such as 1-3"));
        }
        let Signal { name, page, .. } = &mut self.messages[message].signals[signal];
        match page {
            Some(page) if page.selector == selector => page.values.append(&mut values),
            Some(Page { selector: Some(_), .. }) => {
                return Err(Problem::new(line, format!("{name} has two selectors")));
            }
            _ => *page = Some(Page { selector, values }),
        }
        Ok(())
    }

    fn read_references(&mut self, text: &'a str, warn: &mut impl FnMut(Problem)) -> Result<(), Problem> {
        let mut scanner = Scanner::new(text);
        while let Some(keyword) = scanner.next_statement() {
            if !matches!(keyword, "SIG_VALTYPE_" | "SG_MUL_VAL_") {
                if let Err(Problem { line, cause }) = self.annotate(keyword, &mut scanner) {
                    warn(Problem::new(line, format!("this {keyword} is ignored: {cause}")));
                }
            // If it is not known which message this is about, none can be trusted.
            } else if let Some(message) = self.find_message(&mut scanner)? {
                let outcome = self.refine(keyword, message, &mut scanner);
                self.spoil(message, outcome);
            }
        }
        Ok(())
    }
}

pub(super) fn parse(file: &str, text: &str, warnings: &mut Warnings) -> Result<Vec<Definition>, Problem> {
    let (mut reader, mut warn) = (Reader::default(), |problem| warnings.add(file, &problem));
    reader.read_declarations(text, &mut warn)?;
    reader.read_references(text, &mut warn)?;
    let Reader { mut messages, attributes, .. } = reader;
    messages.iter_mut().enumerate().for_each(|(index, message)| attributes.apply(index, message));
    messages.retain(|message| message.header.name != PSEUDO_MESSAGE);
    Ok(messages)
}
