//! The `[slot.N]` tables of a rack file.

use crate::cli::settings::SLOTS;
use crate::cli::toml_file::{Entry, TomlFile, Value};
use crate::controller::Project;
use crate::device::catalogue::Values;
use crate::device::{Catalogue, Parameter, Slot};
use crate::host::Error;
use crate::text::{parse_number, suggest};

const MODULE: &str = "module";

fn table<'a>(file: &TomlFile, entry: &'a Entry) -> Result<&'a [Entry], Error> {
    match &entry.value {
        Value::Table(entries) => Ok(entries),
        _ => Err(file.error(entry.line, "this is no table of a slot", "start each slot with a line such as [slot.1]")),
    }
}

fn allowed(parameter: &Parameter) -> String {
    match &parameter.values {
        _ if parameter.fixed => format!("it is always {}", parameter.default),
        Values::Flag => "use true or false".into(),
        Values::Range(range) => format!("use a number from {} to {1} ({1:#X})", range.start(), range.end()),
        Values::Named(names) => {
            format!("use one of {}", names.iter().map(|(value, _)| value.to_string()).collect::<Vec<_>>().join(", "))
        }
    }
}

fn plug_slot(file: &TomlFile, entry: &Entry, catalogue: &Catalogue, project: &mut Project) -> Result<(), Error> {
    let slots =
        format!("slot 0 takes a gateway, and 1 to {} the modules, as far as their data fits", catalogue.last_slot);
    let slot = parse_number(&entry.key)
        .ok_or_else(|| file.error(entry.line, format_args!("there is no slot {:?}", entry.key), &slots))?;
    let entries = table(file, entry)?;
    let Some(Entry { value: Value::Text(id), line, .. }) = entries.iter().find(|entry| entry.key == MODULE) else {
        return Err(file.error(
            entry.line,
            format_args!("slot {slot} has no module"),
            "add a line such as module = \"in-11-8\"",
        ));
    };
    let module = catalogue.by_id(id).ok_or_else(|| {
        let heads = catalogue.access_points.iter().map(|head| &head.module);
        let ids = heads.chain(catalogue.modules()).map(|module| module.id.as_ref());
        file.error(*line, format_args!("there is no module {id:?}"), suggest(id, ids))
    })?;
    let mut values = Vec::new();
    for entry in entries.iter().filter(|entry| entry.key != MODULE) {
        let parameter = module.parameters.iter().find(|parameter| parameter.id == entry.key);
        let parameter = parameter
            .ok_or_else(|| file.unknown_key(entry, module.parameters.iter().map(|parameter| parameter.id.as_ref())))?;
        let value = match &entry.value {
            Value::Flag(is_on) => Some(u64::from(*is_on)),
            Value::Text(text) => parse_number(text),
            _ => None,
        };
        let wrong =
            || file.error(entry.line, format_args!("the value of {} is not allowed", entry.key), allowed(parameter));
        values.push((entry.key.as_str(), value.filter(|&value| parameter.allows(value)).ok_or_else(wrong)?));
    }
    project.plug(catalogue, Slot(slot), id, &values).map_err(|error| file.error(*line, error, &slots))
}

pub(crate) fn plug(file: &TomlFile, catalogue: &Catalogue, project: &mut Project) -> Result<(), Error> {
    for slots in file.entries.iter().filter(|entry| entry.key == SLOTS) {
        table(file, slots)?.iter().try_for_each(|entry| plug_slot(file, entry, catalogue, project))?;
    }
    // Its default would be a bit rate that nobody has chosen.
    if project.modules.iter().all(|module| module.slot != Slot::ACCESS_POINT) {
        let remedy = "add [slot.0] with module = \"gateway\" and the bitrate of the bus";
        return Err(Error::new(format_args!("{} has nothing in slot 0", file.path.display()), remedy));
    }
    project.modules.sort_by_key(|module| module.slot);
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::gateway::{Vendor, catalogue};
    use crate::testing::plant::project;

    fn plugged(text: &str) -> Result<Project, String> {
        let catalogue = catalogue(&Vendor::default());
        let (file, mut project) =
            (TomlFile::parse(Path::new("rack"), text.as_bytes()).unwrap(), project(&catalogue, &[]));
        plug(&file, &catalogue, &mut project).map(|()| project).map_err(|error| error.to_string())
    }

    #[test]
    fn slots_come_in_any_order_with_hexadecimal_numbers_and_flags() {
        let project =
            plugged("[slot.7]\nmodule = 'out-11-1'\ncan-id = 0x201\ncyclic-only = true\n[slot.0]\nmodule = 'gateway'")
                .unwrap();
        assert_eq!(project.modules.iter().map(|module| module.slot.0).collect::<Vec<_>>(), [0, 7]);
        assert_eq!(project.records[0].data, [0x02, 0x01, 0, 0, 0, 1, 0, 0]);
    }

    #[test]
    fn a_fault_has_its_line_and_its_remedy() {
        for (text, words) in [
            ("[slot.1]\nmodule = 'bus_load'", "line 2: there is no module \"bus_load\"; did you mean \"bus-load\"?"),
            ("[slot.1]\nmodule = 'in-11-1'\ncanid = 1", "line 3: there is no key \"canid\"; did you mean \"can-id\"?"),
            (
                "[slot.1]\nmodule = 'in-11-1'\ncan-id = 0x800",
                "line 3: the value of can-id is not allowed; use a number from 0 to 2047",
            ),
            ("[slot.0]\nmodule = 'gateway'\nbitrate = 250", "use one of 500000, 1000000"),
            ("[slot.513]\nmodule = 'in-11-1'", "line 2: \"in-11-1\" cannot sit in slot 513"),
            ("[slot.1]\ncan-id = 1", "line 1: slot 1 has no module"),
            ("[[slot]]\nmodule = 'gateway'", "[slot.1]"),
            ("[slot.1]\nmodule = 'in-11-1'", "nothing in slot 0"),
        ] {
            assert!(plugged(text).unwrap_err().contains(words), "{:?}", plugged(text).err());
        }
    }
}
