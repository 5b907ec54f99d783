//! The PLC projects of the benchmarks.

use std::time::Duration;

use crate::controller::Project;
use crate::device::Slot;
use crate::gateway::{Vendor, catalogue};
use crate::testing::plant::{self, Plug};
use crate::wire::connect::{ExpectedModule, ExpectedSubmodule};
use crate::wire::rpc::Uuid;

/// Near the longest allowed. Lateness is measured, and must not end a run.
const WATCHDOG: Duration = Duration::from_millis(1900);

/// The modules go into slots 1, 2 and so on, on a bus at 1 Mbit/s.
pub(super) fn gateway(cycle: Duration, modules: &[Plug]) -> Project {
    let access_point: Plug = ("gateway", &[("bitrate", 1_000_000)]);
    let send_clock = (cycle.as_nanos() / 31_250).min(32) as u16;
    Project {
        adopts_unnamed: true,
        send_clock,
        reduction_ratio: cycle.as_millis().max(1) as u16,
        watchdog_factor: WATCHDOG.div_duration_f64(cycle) as u16,
        ..plant::project(&catalogue(&Vendor::default()), &[&[access_point], modules].concat())
    }
}

/// Outputs and inputs in turn, each with an identifier of its own. 512 of them fill both frames.
pub(super) fn outputs_and_inputs(cycle: Duration, count: usize) -> Project {
    const WITH_FOUR_BYTES: usize = 314;
    let ids: Vec<_> = (0..count as u64).map(|index| [("can-id", 0x201 + index)]).collect();
    let kinds = [["out-11-4", "in-11-4"], ["out-11-3", "in-11-3"]];
    let modules = ids.iter().enumerate().map(|(at, id)| (kinds[usize::from(at >= WITH_FOUR_BYTES)][at % 2], &id[..]));
    gateway(cycle, &modules.collect::<Vec<_>>())
}

/// The four modules of pnio's example.
pub(super) fn pnio(cycle: Duration) -> Project {
    let mut project = Project { object: Uuid::object(1, 1, 0xFFFF), records: Vec::new(), ..gateway(cycle, &[]) };
    project.modules[0].ident = 1;
    for (slot, (inputs, outputs)) in (1..).zip([(64, 0), (4, 0), (0, 64), (0, 4)]) {
        let submodules = vec![ExpectedSubmodule::new(1, 1, inputs, outputs)];
        project.modules.push(ExpectedModule { api: 0, slot: Slot(slot), ident: 0x100 + u32::from(slot), submodules });
    }
    project
}
