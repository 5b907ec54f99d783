//! What the commissioning commands read. Each reader gets every input, and each complaint must be one line.

use std::path::Path;
use std::time::Duration;

use clap::ArgMatches;

use super::gateway::startup_traffic;
use super::netlink;
use super::samples::{CATALOGUE, can_frames};
use crate::cli::plc::rack;
use crate::cli::settings::flags_of;
use crate::cli::toml_file::TomlFile;
use crate::controller::console::Console;
use crate::controller::script::{Command, Line};
use crate::controller::stations::Request;
use crate::device::values::fields;
use crate::gateway::Sender;
use crate::host::checks::rivals::{dhcpcd_takes, packet_sockets};
use crate::host::web::WebAddress;
use crate::monitor::trace::Trace;
use crate::testing::plant::{DEVICE_MAC, PLC_MAC, project};

pub(super) fn check(input: &[u8]) {
    toml_file(input);
    dcp_answer(input);
    netlink::check(input);
    let Ok(text) = str::from_utf8(input) else { return };
    script(text);
    trace_query(text);
    assert!(dhcpcd_takes(text, "eth1") || text.contains("interfaces"));
    assert!(packet_sockets(text, 2).len() <= text.lines().count());
    if let Ok(address) = text.parse::<WebAddress>() {
        assert_eq!(address.to_string().parse(), Ok(address));
    }
}

pub(super) fn seeds() -> Vec<Vec<u8>> {
    let texts = [
        &include_str!("../../packaging/gateway.toml")
            .replace("\n#", "\n")
            .lines()
            .filter(|line| line.contains(" = "))
            .collect::<Vec<_>>()
            .join("\n"),
        include_str!("../../examples/racks/j1939-engine.toml"),
        include_str!("../../examples/racks/canopen-drive.script"),
        "set 1 Out-Counter=3 Frame_1_data=01 Frame_1_identifier=0x123\nread 0 0x30 8\nwrite 0 0x10 00\nwatch 5",
        "http://[::1]:8080/",
        "from=2",
        "from=18446744073709551615",
        "denyinterfaces eth*,wlan0\nallowinterfaces eth1\n0000 3 3 88cc 2 1 0 0 4711",
    ];
    let answers = startup_traffic().into_iter().filter(|packet| packet.get(12..15) == Some(&[0x88, 0x92, 0xFE]));
    texts.into_iter().map(Vec::from).chain(answers).chain(netlink::seeds()).collect()
}

fn toml_file(bytes: &[u8]) {
    let complaints = match TomlFile::parse(Path::new("a.toml"), bytes) {
        Err(error) => [Some(error), None],
        Ok(file) => [
            flags_of(&file, "run", &ArgMatches::default()).err(),
            rack::plug(&file, &CATALOGUE, &mut project(&CATALOGUE, &[])).err(),
        ],
    };
    assert!(complaints.iter().flatten().all(|error| !error.to_string().contains(char::is_control)));
}

fn dcp_answer(frame: &[u8]) {
    let request = Request { source: PLC_MAC, xid: 1 };
    assert!(request.found(frame).is_none_or(|found| !(found.name + &found.kind).contains(char::is_control)));
    request.outcome(frame, DEVICE_MAC);
}

fn trace_query(query: &str) {
    let mut trace = Trace::default();
    can_frames().into_iter().for_each(|frame| trace.add(Duration::ZERO, frame, Sender::Node));
    assert!(trace.answer(Some(query)).is_none() || query.starts_with("from="));
}

fn script(text: &str) {
    let commands: Vec<Command> = text.lines().filter_map(|line| line.parse::<Line>().ok()?.0).collect();
    if commands.is_empty() {
        return;
    }
    let modules = ["gateway", "tx-fifo-1", "in-11-2-timestamp", "out-11-4"].map(|id| (id, &[][..]));
    let console = Console::new(CATALOGUE.clone(), &project(&CATALOGUE, &modules));
    commands.iter().for_each(|command| drop(console.check(command)));
    // Any bytes can be shown, and what is shown can be set.
    let module = CATALOGUE.by_id("tx-fifo-1").unwrap();
    let data: Vec<u8> = text.bytes().cycle().take(module.output_length()).collect();
    let mut copy = vec![0; data.len()];
    fields(&module.outputs).iter().for_each(|field| field.write(&field.read(&data).to_string(), &mut copy).unwrap());
    assert_eq!(copy, data);
}
