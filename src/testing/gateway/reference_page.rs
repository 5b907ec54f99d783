//! Keeps the tables at the end of docs/modules.md equal to the catalogue.

use super::layouts::all_modules;
use crate::device::catalogue::Values;
use crate::device::{Module, Parameter};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/modules.md");
const MARKER: &str = "<!-- The rest is written by `PNCAN_UPDATE_DOCS=1 cargo test reference_page`. -->\n";

fn values(parameter: &Parameter) -> String {
    match &parameter.values {
        _ if parameter.fixed => format!("always {}", parameter.default),
        Values::Flag => "0, 1".into(),
        Values::Range(range) if *range.end() > 0xFFFF => format!("{} to 0x{:X}", range.start(), range.end()),
        Values::Range(range) => format!("{} to {}", range.start(), range.end()),
        Values::Named(values) => values.iter().map(|(value, _)| value.to_string()).collect::<Vec<_>>().join(", "),
    }
}

/// Of a numbered series of parameters, the first two and the last stand for all.
fn is_inside_series(module: &Module, parameter: &Parameter) -> bool {
    let Some((stem, Ok(number))) = parameter.id.rsplit_once('-').map(|(stem, end)| (stem, end.parse::<i32>())) else {
        return false;
    };
    let exists = |number| module.parameters.iter().any(|other| other.id == format!("{stem}-{number}"));
    exists(number - 2) && exists(number + 1)
}

fn record_table(module: &Module) -> String {
    let mut table =
        String::from("| Offset | Bytes | Parameter | Name | Values | Default |\n|---|---|---|---|---|---|\n");
    for (offset, parameter) in module.record_layout() {
        let Parameter { id, name, length, default, .. } = parameter;
        if !is_inside_series(module, parameter) {
            table += &format!("| {offset} | {length} | `{id}` | {name} | {} | {default} |\n", values(parameter));
        } else if !table.ends_with("| … | | | | | |\n") {
            table += "| … | | | | | |\n";
        }
    }
    table
}

fn tables() -> String {
    let mut modules = String::from(
        "\n## All modules\n\n| Module | Ident number | Input bytes | Output bytes | Parameters |\n|---|---|---|---|---|\n",
    );
    let mut records = String::from("\n## Parameter records\n\nEach is named after the first module that has it.\n");
    let mut first_users: Vec<(String, &str)> = Vec::new();
    for module in all_modules() {
        let table = record_table(module);
        let mut link = String::new();
        if !module.parameters.is_empty() {
            if !first_users.iter().any(|(other, _)| *other == table) {
                records += &format!("\n### Like {}\n\n{table}", module.id);
                first_users.push((table.clone(), &module.id));
            }
            let (_, first) = first_users.iter().find(|(other, _)| *other == table).unwrap();
            link = format!("[like {first}](#like-{first})");
        }
        let (inputs, outputs) = (module.input_length(), module.output_length());
        modules += &format!("| `{}` | 0x{:08X} | {inputs} | {outputs} | {link} |\n", module.id, module.ident);
    }
    records + &modules
}

#[test]
fn the_tables_are_current() {
    let page = std::fs::read_to_string(PAGE).unwrap();
    let (text, _) = page.split_once(MARKER).unwrap();
    let current = format!("{text}{MARKER}{}", tables());
    if std::env::var_os("PNCAN_UPDATE_DOCS").is_some() {
        std::fs::write(PAGE, &current).unwrap();
    }
    assert!(std::fs::read_to_string(PAGE).unwrap() == current, "docs/modules.md is out of date: {MARKER}");
}
