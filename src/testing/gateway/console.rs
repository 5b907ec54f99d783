//! The commands of `pncan plc`, against the gateway.

use super::CATALOGUE;
use super::rig::{NOTHING, Rig, project_with, unconnected};
use crate::controller::console::{Console, Output};
use crate::controller::script::Line;
use crate::device::Mode;
use crate::testing::cable::{losing, perfect};
use crate::testing::plant::ms;

struct Desk(Rig, Console);

impl Desk {
    fn new() -> Self {
        let project =
            project_with(&[], &[("out-11-2", &[("can-id", 0x201)]), ("in-11-1-counter", &[("can-id", 0x181)])]);
        let (console, mut rig) = (Console::new(CATALOGUE.clone(), &project), unconnected(project));
        rig.plc.set_mode(Mode::Stop);
        rig.connect();
        Self(rig, console)
    }

    /// What a command prints, or why it fails.
    fn enter(&mut self, line: &str) -> Result<Vec<String>, String> {
        let Self(rig, console) = self;
        console.begin(rig.now, line.parse::<Line>().unwrap().0.unwrap(), &mut rig.plc);
        rig.run_until(|rig| {
            rig.plc_events.drain(..).for_each(|event| console.handle_event(event, &mut rig.plc));
            console.step(rig.now, &mut rig.plc);
            matches!(console.outputs.last(), Some(Output::Done(_)))
        });
        let lines = console.outputs.drain(..).filter_map(|output| match output {
            Output::Answer(line) => Some(Ok(line)),
            Output::Done(Err(fault)) => Some(Err(fault)),
            _ => None,
        });
        lines.collect()
    }
}

#[test]
fn each_value_that_is_set_in_run_reaches_the_bus() {
    let mut desk = Desk::new();
    desk.enter("set 1 01").unwrap();
    assert_eq!(desk.0.sent(), NOTHING);
    for line in ["run", "set 1 02 03", "set 1 Data=0405", "stop", "set 1 06"] {
        desk.enter(line).unwrap();
    }
    assert_eq!(desk.0.sent(), ["201#0100", "201#0203", "201#0405"]);
}

#[test]
fn inputs_are_shown_watched_and_awaited() {
    let mut desk = Desk::new();
    desk.0.bus().send("181#2A".parse().unwrap());
    let rows = ["0, Data = 00", "1, Data = 2A"].map(|end| format!("  2 in  in-11-1-counter    Frame counter = {end}"));
    assert_eq!(desk.enter("watch 10").unwrap(), rows);
    assert_eq!(desk.enter("show 2").unwrap(), rows[1..]);
    assert_eq!([desk.enter("expect 2 frame_counter=1"), desk.enter("expect 2 00 01 2a")], [Ok(vec![]), Ok(vec![])]);
    let start = desk.0.now;
    assert!(desk.enter("expect 2 Data=2B").unwrap_err().ends_with("they are: Frame counter = 1, Data = 2A"));
    assert_eq!((desk.0.now - start).as_secs(), 10);
}

#[test]
fn records_are_read_and_written_and_each_fault_has_words() {
    let mut desk = Desk::new();
    let send = "write 0 0x101 00000123 01 01 AA00000000000000";
    for (line, words) in
        [(send, "present state (DF 80 B5 00)"), ("set 9 01", "empty"), ("set 1 010203", "has 2"), ("set 2 01", "has 0")]
    {
        assert!(desk.enter(line).unwrap_err().contains(words), "{line}");
    }
    for line in ["run", send, "wait 5"] {
        assert_eq!(desk.enter(line), Ok(vec![]));
    }
    assert_eq!(desk.0.sent(), ["123#AA"]);
    assert_eq!(desk.enter("read 0 0x30 16").unwrap(), ["00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01"]);
}

#[test]
fn a_lost_connection_fails_the_command_and_comes_back_in_stop() {
    let mut desk = Desk::new();
    desk.enter("run").unwrap();
    desk.enter("set 1 01").unwrap();
    desk.0.cable.fate = losing(|_| true);
    assert!(desk.enter("wait 1000").unwrap_err().contains("not connected"));
    assert!(desk.enter("run").unwrap_err().contains("not connected"));
    desk.0.cable.fate = perfect();
    desk.0.connect();
    desk.0.run(ms(100));
    assert_eq!(desk.0.sent(), ["201#0100"]);
}
