//! The access point as the GSDML describes it. Each attribute here is a promise that the device keeps.

use super::element::{Element, element};
use super::lists::Lists;
use super::modules::{ident, module_info, submodule};
use crate::device::catalogue::AccessPoint;
use crate::device::layout::Layout;
use crate::device::{Catalogue, INSTANCE, Module, Slot};
use crate::wire::cyclic::MAX_DATA_LENGTH;
use crate::wire::location::Location;

/// 250 µs, 500 µs and 1 ms, in units of 31.25 µs.
const SEND_CLOCKS: [u16; 3] = [8, 16, 32];
const MAX_RECORD_SIZE: usize = 32 * 1024;
/// 100BASE-TX and 1000BASE-T, both full duplex.
const MAU_TYPES: [u16; 2] = [16, 30];

/// The lengths of the input and the output frame with one module in a slot.
fn frame_lengths(catalogue: &Catalogue, slot: Slot, module: &Module, ports: usize) -> [usize; 2] {
    let layout = Layout::of(&[catalogue.real_module(slot, module, ports)]);
    [layout.input.length, layout.output.length]
}

/// What the fullest rack takes, with all status bytes, as far as a frame holds it.
fn io_limits(catalogue: &Catalogue, access_point: &AccessPoint) -> Element {
    let own = frame_lengths(catalogue, Slot::ACCESS_POINT, &access_point.module, access_point.ports);
    let limit = |direction: usize| {
        let largest =
            catalogue.modules().iter().map(|module| frame_lengths(catalogue, Slot(1), module, 0)[direction]).max();
        (own[direction] + largest.unwrap_or(0) * catalogue.last_slot.index()).min(MAX_DATA_LENGTH.into())
    };
    element("IOConfigData").with("MaxInputLength", limit(0)).with("MaxOutputLength", limit(1))
}

/// A station name that the engineering tool proposes.
fn default_name(product_name: &str) -> String {
    let words: Vec<_> = product_name
        .split(|character: char| !character.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let name = format!("{:.63}", words.join("-").to_lowercase());
    if name.is_empty() { "device".into() } else { name.trim_end_matches('-').into() }
}

pub(super) fn access_point_item(catalogue: &Catalogue, access_point: &AccessPoint, lists: &mut Lists) -> Element {
    let (identity, module, last_slot) = (&catalogue.identity, &access_point.module, catalogue.last_slot);
    let [major, minor, patch] = identity.software_version;
    let value = |name, value: &str| element(name).with("Value", value);
    let info = module_info(module, lists).children([
        value("VendorName", &identity.vendor_name),
        value("OrderNumber", &identity.order_number),
        value("HardwareRelease", &identity.hardware_revision.to_string()),
        value("SoftwareRelease", &format!("V{major}.{minor}.{patch}")),
    ]);
    let slots_from = |first| if last_slot.0 > first { format!("{first}..{last_slot}") } else { first.to_string() };
    let useable = catalogue.modules().iter().map(|module| {
        element("ModuleItemRef").with("ModuleItemTarget", &module.id).with("AllowedInSlots", slots_from(1))
    });
    let system = element("SystemDefinedSubmoduleList")
        .child(interface(module, lists))
        .children((0..access_point.ports).map(|index| port(module, index, lists)));
    element("DeviceAccessPointItem")
        .with("ID", &module.id)
        .with("ModuleIdentNumber", ident(module.ident))
        .with("PNIO_Version", super::VERSION)
        .with("PhysicalSlots", slots_from(0))
        .with("FixedInSlots", Slot::ACCESS_POINT)
        .with("MinDeviceInterval", SEND_CLOCKS[0])
        .with("DNS_CompatibleName", default_name(&identity.product_name))
        .with("ObjectUUID_LocalIndex", INSTANCE)
        .with("MultipleWriteSupported", true)
        .with("MaxSupportedRecordSize", MAX_RECORD_SIZE)
        .with("DeviceAccessSupported", true)
        .with("NumberOfDeviceAccessAR", 1)
        .with("CheckDeviceID_Allowed", true)
        .with("NameOfStationNotTransferable", false)
        .with("LLDP_NoD_Supported", true)
        .with("ResetToFactoryModes", "1 2")
        .child(info)
        // TIA Portal refuses a file without it. It states an aim, and no certificate.
        .child(
            element("CertificationInfo")
                .with("ConformanceClass", "B")
                .with("ApplicationClass", "")
                .with("NetloadClass", "I"),
        )
        .child(io_limits(catalogue, access_point))
        .children(element("UseableModules").children(useable).unless_empty())
        .child(element("VirtualSubmoduleList").child(submodule(module, lists).with("Writeable_IM_Records", "1 2 3 4")))
        .child(system)
}

fn system_submodule(name: &'static str, id: String, location: Location, text: String) -> Element {
    element(name)
        .with("ID", id)
        .with("SubslotNumber", location.subslot)
        .with("SubmoduleIdentNumber", ident(location.subslot))
        .with("TextId", text)
}

fn interface(module: &Module, lists: &mut Lists) -> Element {
    let timing = element("TimingProperties")
        .with("SendClock", SEND_CLOCKS.map(|clock| clock.to_string()).join(" "))
        .with("ReductionRatio", "1 2 4 8 16 32 64 128 256 512");
    system_submodule(
        "InterfaceSubmoduleItem",
        format!("{}.interface", module.id),
        Location::INTERFACE,
        lists.text("Interface"),
    )
    .with("SupportedRT_Classes", "RT_CLASS_1")
    .with("SupportedProtocols", "SNMP;LLDP")
    .with("PTP_BoundarySupported", true)
    .with("DCP_BoundarySupported", true)
    .child(element("ApplicationRelations").with("StartupMode", "Legacy;Advanced").child(timing))
}

fn port(module: &Module, index: usize, lists: &mut Lists) -> Element {
    let number = index + 1;
    system_submodule(
        "PortSubmoduleItem",
        format!("{}.port-{number}", module.id),
        Location::port(index),
        lists.text(&format!("Port {number}")),
    )
    .with("CheckMAUTypeSupported", true)
    .with("CheckMAUTypeDifferenceSupported", true)
    .with("LinkStateDiagnosisCapability", "Up+Down")
    .child(element("MAUTypeList").children(MAU_TYPES.map(|value| element("MAUTypeItem").with("Value", value))))
}
