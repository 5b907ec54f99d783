use std::collections::BTreeSet;
use std::path::Path;

use super::lint::lint;
use super::*;
use crate::device::{DataType, Identity, Module, Parameter, Slot};
use crate::gateway::{CATALOGUE_DATE, Vendor, catalogue};

fn gateway_gsdml(vendor: &Vendor) -> Gsdml {
    Gsdml::new(&catalogue(vendor), CATALOGUE_DATE).unwrap()
}

fn plain(module: Module) -> Result<Gsdml, String> {
    let catalogue = Catalogue::new(Identity::new(1, 1, "Maker", "Box"), Module::new("head", 1, "Head"), Slot(4));
    Gsdml::new(&catalogue.with_module(module), 20_260_101).map_err(|error| error.to_string())
}

fn small() -> Gsdml {
    let module =
        Module::new("both", 2, "Both").with_input("In", DataType::Float32).with_output("Out", DataType::OctetString(3));
    plain(module.with_parameter(Parameter::number("level", "Level", 1000))).unwrap()
}

#[test]
fn the_file_in_the_repository_is_the_current_one() {
    let (gsdml, folder) = (gateway_gsdml(&Vendor::default()), Path::new(env!("CARGO_MANIFEST_DIR")).join("gsdml"));
    let names: Vec<_> = std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name()).collect();
    let remedy = "set CATALOGUE_DATE to today, empty gsdml/, and run `cargo run -- gsdml --out gsdml`";
    assert_eq!(names, [gsdml.file_name()], "{remedy}");
    assert!(std::fs::read_to_string(folder.join(gsdml.file_name())).unwrap() == gsdml.xml(), "{remedy}");
}

#[test]
fn other_content_gets_another_name() {
    let vendors =
        [Vendor::default(), Vendor { id: 0x1234, ..Vendor::default() }, Vendor { device_id: 7, ..Vendor::default() }];
    let names: BTreeSet<_> = vendors.iter().map(|vendor| gateway_gsdml(vendor).file_name).collect();
    assert_eq!(names.len(), vendors.len());
}

#[test]
fn a_vendors_name_stays_text() {
    let gsdml = gateway_gsdml(&Vendor { name: "Müller & <Söhne>-\"1\"/..".into(), ..Vendor::default() });
    assert!(gsdml.file_name().starts_with("GSDML-V2.35-M_ller_S_hne_1-pncan-"), "{}", gsdml.file_name());
    assert!(gsdml.xml().contains(r#"<VendorName Value="Müller &amp; &lt;Söhne&gt;-&quot;1&quot;/.."/>"#));
}

#[test]
fn the_io_limits_cover_the_status_bytes_of_the_fullest_rack() {
    // Three for the access point, and each of four modules has its data, a provider and a consumer status.
    assert!(small().xml().contains(r#"<IOConfigData MaxInputLength="27" MaxOutputLength="23"/>"#));
    let with_inputs = |length| plain(Module::new("long", 2, "Long").with_input("In", DataType::OctetString(length)));
    assert!(with_inputs(1436).unwrap().xml().contains(r#"MaxInputLength="1440""#));
    assert!(with_inputs(1437).unwrap_err().contains("does not fit into a frame"));
}

#[test]
fn a_catalogue_with_a_slip_gets_no_file() {
    for (module, words) in [
        (Module::new("head", 2, "Twin"), "of its own"),
        (Module::new("twin", 1, "Twin"), "of its own"),
        (
            Module::new("m", 2, "M").with_parameter(Parameter::number("n", "N", 9).with_default(10)),
            "a default that it allows",
        ),
    ] {
        assert!(plain(module).unwrap_err().contains(words), "{words}");
    }
}

#[test]
fn the_lint_finds_each_broken_rule() {
    let gsdml = small();
    for (from, to, words) in [
        ("<CertificationInfo", "<Other", "from V2.31"),
        (r#"LLDP_NoD_Supported="true""#, "", "from V2.31"),
        (r#"ResetToFactoryModes="1 2""#, r#"ResetToFactoryModes="1""#, "from V2.31"),
        (r#"MultipleWriteSupported="true""#, "", "from V2.31"),
        (r#"PTP_BoundarySupported="true""#, "", "from V2.31"),
        (r#"DCP_BoundarySupported="true""#, "", "from V2.31"),
        ("SNMP;LLDP", "LLDP", "class B"),
        (r#"MaxSupportedRecordSize="32768""#, r#"MaxSupportedRecordSize="1024""#, "below 4068"),
        (r#"DeviceAccessSupported="true""#, r#"DeviceAccessSupported="false""#, "device access"),
        (r#"SupportedRT_Classes"#, r#"DCP_HelloSupported="true" SupportedRT_Classes"#, "Hello"),
        ("Legacy;Advanced", "Advanced", "legacy"),
        (r#"SendClock="8 16 32""#, r#"SendClock="8 16""#, "lack 32"),
        (" 256 512", " 256", "power of two"),
        (r#"MinDeviceInterval="8""#, r#"MinDeviceInterval="48""#, "MinDeviceInterval"),
        (r#"MaxInputLength="27""#, r#"MaxInputLength="19""#, "status bytes"),
        (r#"MaxOutputLength="23""#, r#"MaxOutputLength="1441""#, "above 1440"),
        (r#""1 2 3 4""#, r#""1..5""#, "cannot be written"),
        (r#"<Input Consistency="All items consistency""#, "<Input", "consistent"),
        (r#"ByteOffset="0""#, r#"ByteOffset="1""#, "fit into its record"),
        (r#"MainFamily="I/O""#, r#"MainFamily="Boxes""#, "main family"),
        ("ProfileHeader", "Header", "one ProfileHeader"),
        ("PrimaryLanguage", "Language", "one PrimaryLanguage"),
        ("</ProfileBody>", "", "well-formed"),
    ] {
        let findings = lint(gsdml.file_name(), &gsdml.xml().replace(from, to));
        assert!(findings.len() == 1 && findings[0].contains(words), "{from}: {findings:?}");
    }
    for name in [
        "box.xml",
        "GSDML-V2.35-Maker-20260101.xml",
        "GSDML-V2.35-Maker-Box-20261301.xml",
        "GSDML-V2.35-Maker-Box-20260101-246000.xml",
    ] {
        assert!(lint(name, gsdml.xml())[0].contains("file name"), "{name}");
    }
}

/// Whoever declares more must add a test of it, and name that here.
#[test]
fn every_capability_that_is_declared_has_a_protocol_test() {
    let tests = [
        (
            "PNIO_Version MinDeviceInterval SendClock ReductionRatio",
            "the_cycle_counter_steps_by_the_cycle_at_every_declared_update_time",
        ),
        ("StartupMode SupportedRT_Classes MultipleWriteSupported", "every_dialect_of_controller_reaches_data_exchange"),
        ("PhysicalSlots MaxInputLength MaxOutputLength", "the_fullest_rack_starts_with_fragments_of_any_size"),
        ("MaxSupportedRecordSize", "records_pass_whole_on_either_side_of_each_fragment_boundary"),
        ("DeviceAccessSupported NumberOfDeviceAccessAR", "a_tool_gets_device_access_beside_the_controller"),
        ("CheckDeviceID_Allowed", "identify_needs_all_its_filters_to_match"),
        ("ObjectUUID_LocalIndex", "the_endpoint_mapper_names_the_device_once"),
        (
            "NameOfStationNotTransferable DNS_CompatibleName",
            "a_permanent_value_is_stored_before_the_answer_and_a_temporary_one_blanks_it",
        ),
        ("LLDP_NoD_Supported", "lldp_follows_the_naming_form_that_the_controller_writes"),
        ("ResetToFactoryModes", "each_reset_mode_clears_its_own_part"),
        ("Writeable_IM_Records", "im_1_to_4_are_stored_before_the_answer"),
        ("SupportedProtocols", "a_walk_shows_every_group_in_order"),
        ("PTP_BoundarySupported DCP_BoundarySupported", "boundaries_stop_lldp_and_reach_the_host"),
        (
            "CheckMAUTypeSupported CheckMAUTypeDifferenceSupported LinkStateDiagnosisCapability",
            "each_port_check_raises_and_clears_its_diagnosis",
        ),
    ];
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/testing/device");
    let sources: String = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap())
        .collect();
    tests.iter().for_each(|(_, test)| assert!(sources.contains(&format!("fn {test}(")), "{test} is missing"));
    let names = "ID TextId ModuleIdentNumber SubmoduleIdentNumber SubslotNumber FixedInSlots FixedInSubslots MayIssueProcessAlarm";
    let covered: BTreeSet<_> =
        tests.iter().map(|&(attributes, _)| attributes).chain([names]).flat_map(str::split_whitespace).collect();
    let elements = [
        "<DeviceAccessPointItem ",
        "<IOConfigData ",
        "<VirtualSubmoduleItem ",
        "<InterfaceSubmoduleItem ",
        "<ApplicationRelations ",
        "<TimingProperties ",
        "<PortSubmoduleItem ",
    ];
    let gsdml = gateway_gsdml(&Vendor::default());
    let lines = gsdml.xml().lines().filter(|line| elements.iter().any(|element| line.contains(element)));
    let declared: BTreeSet<_> =
        lines.flat_map(|line| line.split(' ').filter_map(|word| Some(word.split_once("=\"")?.0))).collect();
    assert_eq!(declared, covered);
}
