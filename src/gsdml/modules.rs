//! A module as the GSDML describes it.

use super::element::{Element, element};
use super::lists::Lists;
use crate::device::catalogue::{DataItem, PARAMETER_RECORD, Values};
use crate::device::{DataType, Module, Parameter};
use crate::wire::location::Location;

pub(super) fn ident(number: impl Into<u32>) -> String {
    format!("0x{:08X}", number.into())
}

pub(super) fn module_info(module: &Module, lists: &mut Lists) -> Element {
    element("ModuleInfo").child(lists.reference("Name", &module.name)).child(lists.reference("InfoText", &module.help))
}

pub(super) fn module_item(module: &Module, lists: &mut Lists) -> Element {
    let info = module_info(module, lists)
        .with_some("CategoryRef", module.category.as_ref().map(|name| lists.category(name)))
        .with_some("SubCategory1Ref", module.subcategory.as_ref().map(|name| lists.category(name)))
        .child(element("OrderNumber").with("Value", &module.id));
    let submodules = element("VirtualSubmoduleList").child(submodule(module, lists));
    element("ModuleItem")
        .with("ID", &module.id)
        .with("ModuleIdentNumber", ident(module.ident))
        .child(info)
        .child(submodules)
}

pub(super) fn submodule(module: &Module, lists: &mut Lists) -> Element {
    let data = element("IOData").children(data("Input", &module.inputs, lists)).children(data(
        "Output",
        &module.outputs,
        lists,
    ));
    element("VirtualSubmoduleItem")
        .with("ID", format!("{}.submodule", module.id))
        .with("SubmoduleIdentNumber", ident(module.submodule_ident))
        .with("FixedInSubslots", Location::MODULE_SUBSLOT)
        .with("MayIssueProcessAlarm", false)
        .child(data)
        .children((!module.parameters.is_empty()).then(|| element("RecordDataList").child(record(module, lists))))
        .child(module_info(module, lists))
}

fn data(direction: &'static str, items: &[DataItem], lists: &mut Lists) -> Option<Element> {
    let items = items.iter().map(|item| {
        let element = match item.kind {
            DataType::OctetString(length) => element("DataItem").with("DataType", "OctetString").with("Length", length),
            ref number => element("DataItem").with("DataType", format!("{number:?}")),
        };
        let element = element
            .with_some("UseAsBits", (!item.bits.is_empty()).then_some(true))
            .with("TextId", lists.text(&item.name));
        let bits = item.bits.iter().enumerate();
        element.children(bits.map(|(offset, name)| lists.reference("BitDataItem", name).with("BitOffset", offset)))
    });
    // Otherwise the PLC could read half of one frame and half of the next.
    element(direction).with("Consistency", "All items consistency").children(items).unless_empty()
}

fn record(module: &Module, lists: &mut Lists) -> Element {
    element("ParameterRecordDataItem")
        .with("Index", PARAMETER_RECORD)
        .with("Length", module.record_length())
        .child(lists.reference("Name", "Parameters"))
        .children(module.record_layout().map(|(offset, parameter)| reference(offset, parameter, lists)))
}

fn reference(offset: usize, parameter: &Parameter, lists: &mut Lists) -> Element {
    let is_flag = parameter.values == Values::Flag;
    let allowed = match &parameter.values {
        _ if parameter.fixed => Some(parameter.default.to_string()),
        Values::Flag => None,
        Values::Range(range) if *range == (0..=u64::MAX) => None,
        Values::Range(range) => Some(format!("{}..{}", range.start(), range.end())),
        Values::Named(names) => {
            let mut values: Vec<_> = names.iter().map(|&(value, _)| value).collect();
            values.sort_unstable();
            Some(values.iter().map(u64::to_string).collect::<Vec<_>>().join(" "))
        }
    };
    element("Ref")
        .with("ID", &parameter.id)
        .with("DataType", if is_flag { "Bit".into() } else { format!("Unsigned{}", 8 * parameter.length) })
        .with("ByteOffset", offset)
        .with_some("BitOffset", is_flag.then_some(0))
        .with("DefaultValue", parameter.default)
        .with_some("AllowedValues", allowed)
        .with_some("Changeable", parameter.fixed.then_some(false))
        .with("TextId", lists.text(&parameter.name))
        .with_some("ValueItemTarget", lists.value_item(parameter))
}
