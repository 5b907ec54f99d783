//! Holds a GSDML to the rules that TIA Portal has beyond the schema.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::wire::cyclic::MAX_DATA_LENGTH;

const MAIN_FAMILIES: [&str; 15] = [
    "General",
    "Drives",
    "Switching Devices",
    "I/O",
    "Valves",
    "Controllers",
    "HMI",
    "Encoders",
    "NC/RC",
    "Gateway",
    "PLCs",
    "Ident Systems",
    "PA Profiles",
    "Network Components",
    "Sensors",
];
const MIN_RECORD_SIZE: u64 = 4068;

#[derive(Default)]
struct Node {
    name: String,
    /// With their escapes, which no rule looks into.
    attributes: HashMap<String, String>,
    children: Vec<Node>,
}

impl Node {
    fn new(tag: &BytesStart) -> Option<Self> {
        let attributes = tag
            .attributes()
            .map(|attribute| attribute.ok().map(|attribute| (attribute.key.as_ref().into(), attribute.value.into())));
        Some(Self {
            name: tag.local_name().as_ref().into(),
            attributes: attributes.collect::<Option<_>>()?,
            children: Vec::new(),
        })
    }

    fn parse(xml: &str) -> Option<Self> {
        let (mut reader, mut open) = (Reader::from_str(xml), vec![Self::default()]);
        loop {
            let closed = match reader.read_event().ok()? {
                Event::Start(tag) => {
                    open.push(Self::new(&tag)?);
                    continue;
                }
                Event::Empty(tag) => Self::new(&tag)?,
                Event::End(_) => open.pop()?,
                Event::Eof => return open.pop().filter(|_| open.is_empty()),
                _ => continue,
            };
            open.last_mut()?.children.push(closed);
        }
    }

    /// All elements of a name below this one.
    fn all<'a>(&'a self, name: &str) -> Vec<&'a Node> {
        self.children.iter().flat_map(|child| if child.name == name { vec![child] } else { child.all(name) }).collect()
    }

    fn text(&self, attribute: &str) -> &str {
        self.attributes.get(attribute).map_or("", String::as_str)
    }

    fn number(&self, attribute: &str) -> Option<u64> {
        self.text(attribute).parse().ok()
    }

    fn is_true(&self, attribute: &str) -> bool {
        matches!(self.text(attribute), "true" | "1")
    }

    fn has_token(&self, attribute: &str, token: &str) -> bool {
        self.text(attribute).split(';').any(|listed| listed == token)
    }

    /// From a list such as `1 4..8`.
    fn ranges(&self, attribute: &str) -> impl Iterator<Item = RangeInclusive<u64>> {
        self.text(attribute).split(' ').filter_map(|part| {
            let (first, last) = part.split_once("..").unwrap_or((part, part));
            Some(first.parse().ok()?..=last.parse().ok()?)
        })
    }

    fn lists(&self, attribute: &str, value: u64) -> bool {
        self.ranges(attribute).any(|range| range.contains(&value))
    }

    /// Of a data item or a parameter.
    fn length(&self) -> u64 {
        let bits: String = self.text("DataType").chars().filter(char::is_ascii_digit).collect();
        self.number("Length").or_else(|| Some(bits.parse::<u64>().ok()? / 8)).unwrap_or(1)
    }

    /// What the submodules below take in the input and the output frame, with all status bytes.
    fn frame_lengths(&self) -> [u64; 2] {
        let kinds = ["VirtualSubmoduleItem", "InterfaceSubmoduleItem", "PortSubmoduleItem"];
        kinds.into_iter().flat_map(|kind| self.all(kind)).fold([0, 0], |[input, output], submodule| {
            let data = |direction| {
                submodule.all(direction).iter().flat_map(|data| data.all("DataItem")).map(Node::length).sum::<u64>()
            };
            let (inputs, outputs) = (data("Input"), data("Output"));
            let statuses = u64::from(inputs > 0 || outputs == 0) + u64::from(outputs > 0);
            [input + inputs + statuses, output + outputs + statuses]
        })
    }
}

#[derive(Default)]
struct Findings(Vec<String>);

impl Findings {
    fn require(&mut self, node: &Node, holds: bool, rule: &str) {
        if !holds {
            self.0.push(format!("{} {:?}: {rule}", node.name, node.text("ID")));
        }
    }

    fn check_access_point(&mut self, head: &Node, interface: &Node) {
        // The digits are a decimal fraction, so V2.25 comes before V2.3.
        let is_recent = head.text("PNIO_Version") >= "V2.31";
        let certification = head.all("CertificationInfo");
        let is_complete = !certification.is_empty()
            && head.is_true("LLDP_NoD_Supported")
            && head.lists("ResetToFactoryModes", 2)
            && head.is_true("MultipleWriteSupported")
            && interface.is_true("PTP_BoundarySupported")
            && interface.is_true("DCP_BoundarySupported");
        self.require(
            head,
            is_complete || !is_recent,
            "from V2.31 it needs CertificationInfo, LLDP_NoD, reset mode 2, MultipleWrite and both boundaries",
        );
        let is_class_b = certification.iter().any(|info| info.text("ConformanceClass") != "A");
        let has_both =
            interface.has_token("SupportedProtocols", "SNMP") && interface.has_token("SupportedProtocols", "LLDP");
        self.require(head, has_both || !is_class_b, "class B needs SNMP and LLDP");
        self.require(
            head,
            head.number("MaxSupportedRecordSize").is_none_or(|size| size >= MIN_RECORD_SIZE),
            "MaxSupportedRecordSize is below 4068",
        );
        let has_access = head.is_true("DeviceAccessSupported");
        self.require(
            head,
            has_access == head.number("NumberOfDeviceAccessAR").is_some(),
            "NumberOfDeviceAccessAR goes with device access, and only with it",
        );
        self.require(
            head,
            !interface.is_true("DCP_HelloSupported") || head.number("PowerOnToCommReady").is_some(),
            "DCP Hello needs PowerOnToCommReady",
        );
        for relations in interface.all("ApplicationRelations") {
            let has_both =
                relations.has_token("StartupMode", "Legacy") && relations.has_token("StartupMode", "Advanced");
            self.require(head, has_both, "some CPUs need legacy and some advanced start-up");
            for timing in relations.all("TimingProperties") {
                let ratios = || (0..10).map(|power| 1 << power);
                self.require(head, timing.lists("SendClock", 32), "the send clocks lack 32");
                self.require(
                    head,
                    ratios().all(|ratio| timing.lists("ReductionRatio", ratio)),
                    "the reduction ratios lack a power of two up to 512",
                );
                let interval = head.number("MinDeviceInterval").unwrap_or(0);
                let is_reachable =
                    ratios().any(|ratio| interval.is_multiple_of(ratio) && timing.lists("SendClock", interval / ratio));
                self.require(head, is_reachable, "no send clock and reduction ratio give MinDeviceInterval");
            }
        }
    }

    /// The limits must hold the fullest rack as far as a frame does, and each module by itself.
    fn check_io_lengths(&mut self, head: &Node, modules: &[&Node]) {
        let (own, frame) = (head.frame_lengths(), u64::from(MAX_DATA_LENGTH));
        let slots = head.ranges("PhysicalSlots").map(Iterator::count).sum::<usize>().saturating_sub(1) as u64;
        for limits in head.all("IOConfigData") {
            for (direction, attribute) in ["MaxInputLength", "MaxOutputLength"].into_iter().enumerate() {
                let (limit, length) =
                    (limits.number(attribute).unwrap_or(0), |module: &&Node| module.frame_lengths()[direction]);
                let fullest = own[direction] + slots * modules.iter().map(length).max().unwrap_or(0);
                self.require(
                    head,
                    (fullest.min(frame)..=frame).contains(&limit),
                    "an IO limit is above 1440, or leaves out data or status bytes",
                );
                for module in modules {
                    self.require(
                        module,
                        own[direction] + length(module) <= frame,
                        "with its status bytes it does not fit into a frame of 1440 bytes; split it",
                    );
                }
            }
        }
    }

    fn check_submodule(&mut self, submodule: &Node) {
        let is_writable = |number| submodule.lists("Writeable_IM_Records", number);
        self.require(submodule, !is_writable(0) && !is_writable(5), "I&M0 and I&M5 cannot be written");
        for data in ["Input", "Output"].into_iter().flat_map(|direction| submodule.all(direction)) {
            self.require(
                submodule,
                data.text("Consistency") == "All items consistency",
                "its data is not consistent as a whole",
            );
        }
        for record in submodule.all("ParameterRecordDataItem") {
            for parameter in record.all("Ref") {
                let end = parameter.number("ByteOffset").unwrap_or(0) + parameter.length();
                self.require(parameter, Some(end) <= record.number("Length"), "it does not fit into its record");
            }
        }
    }
}

/// `GSDML-V<version>-<vendor>-<family>-<YYYYMMDD>[-<HHMMSS>].xml`
fn is_well_named(file_name: &str) -> bool {
    let fields = |text: &str, widths: [usize; 3], ranges: [RangeInclusive<u32>; 3]| {
        let starts = [0, widths[0], widths[0] + widths[1]];
        let field = |index: usize| text.get(starts[index]..starts[index] + widths[index])?.parse().ok();
        text.len() == widths.iter().sum::<usize>()
            && (0..3).all(|index| field(index).is_some_and(|value| ranges[index].contains(&value)))
    };
    let is_date = |text| fields(text, [4, 2, 2], [2000..=9999, 1..=12, 1..=31]);
    let is_time = |text| fields(text, [2, 2, 2], [0..=23, 0..=59, 0..=59]);
    match file_name.strip_suffix(".xml").unwrap_or_default().split('-').collect::<Vec<_>>()[..] {
        ["GSDML", version, _, _, .., date, time] if is_date(date) => version.starts_with('V') && is_time(time),
        ["GSDML", version, _, _, .., date] => version.starts_with('V') && is_date(date),
        _ => false,
    }
}

/// The rules that a file breaks, in words.
pub(super) fn lint(file_name: &str, xml: &str) -> Vec<String> {
    let Some(root) = Node::parse(xml) else { return vec!["the file is not well-formed XML".into()] };
    let mut findings = Findings::default();
    if !is_well_named(file_name) {
        findings.0.push(format!(
            "the file name {file_name:?} is not of the form GSDML-Vx.y-vendor-family-YYYYMMDD-HHMMSS.xml"
        ));
    }
    if ["ProfileHeader", "PrimaryLanguage"].into_iter().any(|name| root.all(name).len() != 1) {
        findings.0.push("the file needs one ProfileHeader and one PrimaryLanguage".into());
    }
    for family in root.all("Family") {
        findings.require(
            family,
            MAIN_FAMILIES.contains(&family.text("MainFamily")),
            "the main family is not one of the standard's",
        );
    }
    for head in root.all("DeviceAccessPointItem") {
        head.all("InterfaceSubmoduleItem")
            .into_iter()
            .for_each(|interface| findings.check_access_point(head, interface));
        findings.check_io_lengths(head, &root.all("ModuleItem"));
    }
    root.all("VirtualSubmoduleItem").into_iter().for_each(|submodule| findings.check_submodule(submodule));
    findings.0
}
