//! The settings file. Its keys are the long flags, so the two cannot drift apart.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command, CommandFactory, ValueHint};

use super::Cli;
use super::toml_file::{Entry, TomlFile, Value};
use crate::host::Error;

/// The argument that names the file, in whichever subcommand has one.
const FILE: &str = "config";
/// The part of a rack file that is no flag.
pub(super) const SLOTS: &str = "slot";

#[derive(clap::Args)]
pub(super) struct SettingsFile {
    /// A TOML file whose keys are the flags of `pncan run`. Flags override it
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
}

/// Adds the flags that the file stands for to a command line.
pub(super) fn complete(arguments: Vec<OsString>) -> Result<Vec<OsString>, Error> {
    // What is wrong with the command line is told when it is parsed in earnest.
    let Ok(matches) = Cli::command().ignore_errors(true).try_get_matches_from(&arguments) else { return Ok(arguments) };
    let Some((name, given)) = matches.subcommand() else { return Ok(arguments) };
    let Ok(Some(path)) = given.try_get_one::<PathBuf>(FILE) else { return Ok(arguments) };
    let flags = flags_of(&TomlFile::read(path)?, name, given)?;
    let (program_and_command, rest) = arguments.split_at(2);
    Ok([program_and_command, &flags, rest].concat())
}

fn is_key(flag: &&Arg) -> bool {
    flag.get_long().is_some_and(|long| long != FILE)
}

/// Every key is checked, also those that this subcommand has no use for.
pub(crate) fn flags_of(file: &TomlFile, subcommand: &str, given: &ArgMatches) -> Result<Vec<OsString>, Error> {
    let program = Cli::command();
    let is_rack = subcommand == "plc";
    let [Some(owner), Some(user)] =
        [if is_rack { "plc" } else { "run" }, subcommand].map(|name| program.find_subcommand(name))
    else {
        return Ok(Vec::new());
    };
    let keys = || owner.get_arguments().filter(is_key);
    let is_given = |flag: &Arg| {
        given.ids().any(|id| id == flag.get_id())
            && given.value_source(flag.get_id().as_str()) == Some(ValueSource::CommandLine)
    };
    let conflicts = |one: &Arg, other: &Arg| owner.get_arg_conflicts_with(one).contains(&other);
    let (mut flags, mut used) = (Vec::new(), Vec::<&Arg>::new());
    for entry in file.entries.iter().filter(|entry| !(is_rack && entry.key == SLOTS)) {
        let Some(flag) = keys().find(|flag| flag.get_long() == Some(&entry.key)) else {
            if !is_rack
                && ["bitrate", "bit-rate", "baudrate", "name", "station-name", "address", "ip"].contains(&&*entry.key)
            {
                let cause = format_args!("there is no key {:?}, since that comes from the PLC's project", entry.key);
                return Err(file.error(entry.line, cause, "remove the line"));
            }
            return Err(file.unknown_key(entry, keys().filter_map(Arg::get_long).chain(is_rack.then_some(SLOTS))));
        };
        let words = words_of(file, entry, flag)?;
        check(file, entry, owner, &words)?;
        if !words.is_empty() {
            if let Some(other) = used.iter().find(|other| conflicts(flag, other) || conflicts(other, flag)) {
                let cause = format_args!("{} contradicts {}", entry.key, other.get_long().unwrap_or_default());
                return Err(file.error(entry.line, cause, "remove one of them"));
            }
            used.push(flag);
        }
        let is_overridden = keys()
            .filter(|other| is_given(other))
            .any(|other| other == flag || conflicts(flag, other) || conflicts(other, flag));
        if !is_overridden && user.get_arguments().any(|own| own.get_long() == flag.get_long()) {
            flags.extend(words);
        }
    }
    let required = user.get_arguments().filter(|flag| flag.is_required_set() && !is_given(flag));
    match required.filter_map(Arg::get_long).find(|&key| file.entries.iter().all(|entry| entry.key != key)) {
        None => Ok(flags),
        Some(key) => Err(Error::new(
            format_args!("{} has no key {key:?}", file.path.display()),
            format_args!("add it above any table, or give --{key}"),
        )),
    }
}

fn words_of(file: &TomlFile, entry: &Entry, flag: &Arg) -> Result<Vec<OsString>, Error> {
    let key = &entry.key;
    let wrong = |remedy: &str| file.error(entry.line, format_args!("{key} has the wrong kind of value"), remedy);
    let values = match (flag.get_action(), &entry.value) {
        (ArgAction::SetTrue, Value::Flag(is_on)) => {
            return Ok(Vec::from_iter(is_on.then(|| format!("--{key}").into())));
        }
        (ArgAction::SetTrue, _) => return Err(wrong("write true or false, without quotes")),
        (ArgAction::Append, Value::List(values)) => &values[..],
        (_, value) => std::slice::from_ref(value),
    };
    let is_path = matches!(flag.get_value_hint(), ValueHint::AnyPath | ValueHint::FilePath | ValueHint::DirPath);
    let word = |value: &Value| {
        let text: OsString = match value {
            Value::Text(text) if is_path && !text.is_empty() => {
                file.path.parent().unwrap_or(Path::new("")).join(text).into()
            }
            Value::Text(text) => text.into(),
            Value::Table(options) => url_of(options)
                .ok_or_else(|| wrong("a table needs url = \"…\", and beside it that URL's options"))?
                .into(),
            Value::Flag(_) | Value::List(_) => return Err(wrong("write one text in quotes, or one number")),
        };
        Ok([OsString::from(format!("--{key}=")), text].into_iter().collect())
    };
    values.iter().map(word).collect()
}

/// Folds a table's options into the query of its `url`.
fn url_of(entries: &[Entry]) -> Option<String> {
    let text = |value: &Value| if let Value::Text(text) = value { Some(text.clone()) } else { None };
    let mut url = text(&entries.iter().find(|entry| entry.key == "url")?.value)?;
    for Entry { key, value, .. } in entries.iter().filter(|entry| entry.key != "url") {
        let option = match value {
            Value::Flag(false) => continue,
            Value::Flag(true) => key.clone(),
            Value::List(items) => format!("{key}={}", items.iter().map(text).collect::<Option<Vec<_>>>()?.join(",")),
            single => format!("{key}={}", text(single)?),
        };
        url = format!("{url}{}{option}", if url.contains('?') { '&' } else { '?' });
    }
    Some(url)
}

/// Parses one key by itself, so that a fault has a line.
fn check(file: &TomlFile, entry: &Entry, owner: &Command, words: &[OsString]) -> Result<(), Error> {
    let Err(error) = owner.clone().no_binary_name(true).try_get_matches_from(words) else { return Ok(()) };
    if error.kind() == clap::error::ErrorKind::MissingRequiredArgument {
        return Ok(());
    }
    let remedy =
        std::error::Error::source(&error).map_or("give it a value, or remove the line".into(), ToString::to_string);
    Err(file.error(entry.line, format_args!("the value of {} is not allowed", entry.key), remedy))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn completed(bytes: &[u8], command_line: &str) -> Result<String, String> {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.toml");
        std::fs::write(&path, bytes).unwrap();
        let words = format!("pncan {command_line} --config {}", path.display());
        let shown =
            |text: String| text.replace(folder.path().to_str().unwrap(), "DIR").replace(" --config DIR/a.toml", "");
        complete(words.split(' ').map(Into::into).collect())
            .map(|words| shown(words[1..].join(" ".as_ref()).into_string().unwrap()))
            .map_err(|error| shown(error.to_string()))
    }

    const SETTINGS: &str = r#"interface = "eth1"  # Kühler
can = "can0"
state-dir = "state"
vendor-id = 0x1234
keep-address = true
no-lock-memory = false
snmp-community = "plant"
serve = ["http://127.0.0.1", { url = "socketcand://127.0.0.1", read-only = true, fdframe = true }]
"#;

    #[test]
    fn a_file_reads_the_same_however_an_editor_has_saved_it() {
        let expected = "run --interface=eth1 --can=can0 --state-dir=DIR/state --vendor-id=4660 --keep-address \
            --snmp-community=plant --serve=http://127.0.0.1 --serve=socketcand://127.0.0.1?read-only&fdframe";
        let windows = format!("\u{FEFF}{}\u{1A}", SETTINGS.replace('\n', " \t\r\n"));
        let utf16: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let copied = SETTINGS.replace(" = ", "\u{A0}=\u{A0}").replace("eth1", " eth1\u{A0}");
        let cp1252: Vec<_> = SETTINGS.chars().map(|character| character as u8).collect();
        for bytes in [SETTINGS.as_bytes(), windows.as_bytes(), &utf16, copied.as_bytes(), &cp1252] {
            assert_eq!(completed(bytes, "run").unwrap(), expected);
        }
    }

    #[test]
    fn flags_override_the_file_and_each_command_takes_its_own_part() {
        let overridden = completed(SETTINGS.as_bytes(), "run --can virtual --no-snmp --serve http://[::1]").unwrap();
        assert!(
            ["--can=", "--snmp-community", "--serve="].iter().all(|flag| !overridden.contains(flag)),
            "{overridden}"
        );
        assert_eq!(completed(SETTINGS.as_bytes(), "gsdml").unwrap(), "gsdml --vendor-id=4660");
        assert_eq!(completed(SETTINGS.as_bytes(), "status --json").unwrap(), "status --state-dir=DIR/state --json");
    }

    #[test]
    fn a_fault_has_its_line_and_its_remedy() {
        for (line, words) in [
            ("state_dir = \"x\"", "there is no key \"state_dir\"; did you mean \"state-dir\"?"),
            ("Interfce = \"x\"", "did you mean \"interface\"?"),
            ("vendor-id = 0x10000", "the value of vendor-id is not allowed; use a number from 1 to 65535"),
            ("keep-address = \"yes\"", "true or false"),
            ("interface = [\"a\", \"b\"]", "one text"),
            ("interface = eth0", "key = \"text\""),
            ("can = \"again\"", "duplicate key"),
            ("snmp-community = \"\"", "give it a value"),
            ("bitrate = 250000", "comes from the PLC's project"),
            ("no-snmp = true\nsnmp-community = 'a'", "snmp-community contradicts no-snmp"),
            ("serve = { port = 1 }", "needs url"),
        ] {
            let error = completed(
                format!("can = \"can0\"\n{}{line}\n", if line.contains('\n') { "" } else { "\n" }).as_bytes(),
                "run",
            )
            .unwrap_err();
            assert!(error.starts_with("DIR/a.toml, line 3: ") && error.contains(words), "{error}");
        }
    }

    #[test]
    fn a_missing_key_and_a_value_in_a_code_page_are_named() {
        assert_eq!(
            completed(b"interface = 'eth0'", "run").unwrap_err(),
            "DIR/a.toml has no key \"can\"; add it above any table, or give --can"
        );
        assert!(
            completed(b"\nvendor-name = 'M\xFCller'", "gsdml")
                .unwrap_err()
                .contains("line 2: the value is not in UTF-8")
        );
    }

    #[test]
    fn the_packaged_file_names_every_key_with_a_value_that_is_allowed() {
        let text = include_str!("../../packaging/gateway.toml");
        let opened: String = text
            .lines()
            .filter(|line| !line.starts_with("# ") && *line != "#")
            .map(|line| line.trim_start_matches('#').to_owned() + "\n")
            .collect();
        let program = Cli::command();
        for key in program.find_subcommand("run").unwrap().get_arguments().filter(is_key).filter_map(Arg::get_long) {
            assert!(opened.lines().any(|line| line.starts_with(&format!("{key} = "))), "{key}");
        }
        completed(opened.as_bytes(), "run").unwrap();
    }
}
