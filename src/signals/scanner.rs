//! Splits a DBC file into statements and tokens. A broken statement does not reach into the next one.

use std::str::FromStr;

use super::Problem;

#[rustfmt::skip]
const KEYWORDS: [&str; 35] = [
    "BO_", "SG_", "CM_", "BA_", "VAL_", "VERSION", "NS_", "NS_DESC_", "BS_", "BU_", "EV_", "BA_DEF_", "BA_DEF_DEF_",
    "BA_DEF_REL_", "BA_DEF_DEF_REL_", "BA_REL_", "BA_DEF_SGTYPE_", "BA_SGTYPE_", "BO_TX_BU_", "BU_SG_REL_",
    "BU_EV_REL_", "BU_BO_REL_", "CAT_", "CAT_DEF_", "FILTER", "EV_DATA_", "ENVVAR_DATA_", "SGTYPE_", "SGTYPE_VAL_",
    "SIG_TYPE_REF_", "SIGTYPE_VALTYPE_", "SIG_GROUP_", "SIG_VALTYPE_", "SG_MUL_VAL_", "VAL_TABLE_",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// A keyword, a name, or a number without its sign.
    Word(&'a str),
    /// What stands between quotes.
    Text(&'a str),
    UnclosedText,
    Mark(char),
}

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    rest: &'a str,
    /// The line on which the last token ended.
    pub line: usize,
    /// Of the current statement.
    keyword: Option<&'a str>,
}

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(&word)
}

/// Files that were joined have byte-order marks inside, and DOS ends a file with ^Z.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}' | '\u{1A}' | '\0')
}

fn word_length(text: &str) -> usize {
    let is_number = text.starts_with(|first: char| first.is_ascii_digit() || first == '.');
    let ends = |&(at, character): &(usize, char)| match character {
        '+' | '-' => !(is_number && text[..at].ends_with(['e', 'E'])),
        _ => !(character.is_alphanumeric() || matches!(character, '_' | '.')),
    };
    text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
}

/// The length of a text whose opening quote is gone.
fn text_length(text: &str) -> Option<usize> {
    let after_semicolon = |at: usize| text[at + 1..].trim_start_matches([' ', '\t']).strip_prefix(';');
    // Vector's tools do not escape a backslash, so a text may end with one.
    let ends_line = |rest: &str| rest.trim_start_matches([' ', '\t']).chars().next().is_none_or(|next| next == '\n');
    let closes = |&at: &usize| !text[..at].ends_with('\\') || after_semicolon(at).is_some_and(ends_line);
    let end = text.match_indices('"').map(|(at, _)| at).find(closes)?;
    let swallows_statement =
        || text[..end].split('\n').skip(1).any(|line| line.split_whitespace().next().is_some_and(is_keyword));
    (after_semicolon(end).is_some() || !swallows_statement()).then_some(end)
}

/// Text for people: on one line, and without control characters.
fn tidy(text: &str) -> String {
    let words = text.split(|character: char| is_blank(character) || character.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ").replace("\\\"", "\"")
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, keyword: None }
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    fn skip_line(&mut self) {
        self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
    }

    fn skip_blanks(&mut self) {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start_matches(is_blank).len());
            if !self.rest.starts_with("//") {
                return;
            }
            self.skip_line();
        }
    }

    /// The next token, whatever statement it belongs to.
    fn lex(&mut self) -> Option<Token<'a>> {
        self.skip_blanks();
        let first = self.rest.chars().next()?;
        if let length @ 1.. = word_length(self.rest) {
            return Some(Token::Word(self.advance(length)));
        }
        self.advance(if self.rest.starts_with("\\\"") { 2 } else { first.len_utf8() });
        if first != '"' {
            return Some(Token::Mark(first));
        }
        Some(match text_length(self.rest) {
            Some(length) => Token::Text(&self.advance(length + 1)[..length]),
            None => {
                self.skip_line();
                Token::UnclosedText
            }
        })
    }

    /// Whether a keyword at the start of a line, which was just read, goes on with the current statement.
    fn continues_with(mut self, keyword: &str) -> bool {
        let line = self.line;
        match (self.keyword, keyword) {
            // It lists keywords, each on a line of its own.
            (Some("NS_"), _) => self.lex().is_none() || self.line > line,
            (Some("CM_" | "BA_" | "BA_DEF_"), "BO_" | "SG_" | "BU_" | "EV_") => {
                !(0..3).any(|_| self.lex() == Some(Token::Mark(':')))
            }
            _ => false,
        }
    }

    /// The next token of the statement. That ends at a semicolon, or where a line starts with a keyword.
    pub fn token(&mut self) -> Option<Token<'a>> {
        self.keyword?;
        let mut ahead = *self;
        let token = ahead.lex()?;
        match token {
            Token::Mark(';') => return None,
            Token::Word(word) if ahead.line > self.line && is_keyword(word) && !ahead.continues_with(word) => {
                return None;
            }
            _ => *self = ahead,
        }
        Some(token)
    }

    /// Goes to the next statement and returns its first word, which is empty if it starts with none.
    pub fn next_statement(&mut self) -> Option<&'a str> {
        while self.token().is_some() {}
        let first = std::iter::from_fn(|| self.lex()).find(|&token| token != Token::Mark(';'))?;
        self.keyword = Some(if let Token::Word(word) = first { word } else { "" });
        self.keyword
    }

    /// Takes the next token if `pick` makes something of it.
    fn take<T>(&mut self, pick: impl FnOnce(Token<'a>) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let value = pick(ahead.token()?)?;
        *self = ahead;
        Some(value)
    }

    pub fn skip(&mut self, token: Token) -> bool {
        self.take(|next| (next == token).then_some(())).is_some()
    }

    pub fn expected(&self, what: &str) -> Problem {
        let mut ahead = *self;
        let found = match ahead.token() {
            None => "nothing".into(),
            Some(Token::Word(word)) => format!("`{word:.40}`"),
            Some(Token::Mark(mark)) => format!("`{}`", mark.escape_debug()),
            Some(Token::Text(_)) => "a text in quotes".into(),
            Some(Token::UnclosedText) => "a text without its closing quote".into(),
        };
        Problem::new(ahead.line, format!("expected {what}, but found {found}"))
    }

    pub fn mark(&mut self, mark: char) -> Result<(), Problem> {
        if self.skip(Token::Mark(mark)) { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    /// A word that `read` understands.
    pub fn word_as<T>(&mut self, what: &str, read: impl FnOnce(&'a str) -> Option<T>) -> Result<T, Problem> {
        self.take(|token| if let Token::Word(word) = token { read(word) } else { None })
            .ok_or_else(|| self.expected(what))
    }

    pub fn word(&mut self, what: &str) -> Result<&'a str, Problem> {
        self.word_as(what, Some)
    }

    pub fn whole<T: FromStr>(&mut self, what: &str) -> Result<T, Problem> {
        self.word_as(what, |word| word.parse().ok())
    }

    /// A number that may have a sign.
    pub fn signed<T: FromStr + std::ops::Neg<Output = T>>(&mut self, what: &str) -> Result<T, Problem> {
        let is_negative = !self.skip(Token::Mark('+')) && self.skip(Token::Mark('-'));
        self.whole(what).map(|number: T| if is_negative { -number } else { number })
    }

    pub fn text(&mut self, what: &str) -> Result<String, Problem> {
        self.take(|token| if let Token::Text(text) = token { Some(tidy(text)) } else { None })
            .ok_or_else(|| self.expected(what))
    }

    pub fn is_at_end(&self) -> bool {
        { *self }.token().is_none()
    }

    pub fn end(&self) -> Result<(), Problem> {
        if self.is_at_end() { Ok(()) } else { Err(self.expected("the end of the statement")) }
    }

    /// The rest of the statement, as items with or without commas between them.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T, Problem>) -> Result<Vec<T>, Problem> {
        let mut items = Vec::new();
        while !self.is_at_end() {
            items.push(item(self)?);
            self.skip(Token::Mark(','));
        }
        Ok(items)
    }
}
