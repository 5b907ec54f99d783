//! The projects that the controller connects with.

use std::sync::LazyLock;

use super::script::Setup;
use crate::controller::{Dialect, Project};
use crate::device::Slot;
use crate::fuzzing::samples::CATALOGUE;
use crate::testing::plant::{Plug, project};
use crate::wire::rpc::ByteOrder;

pub(super) const OUTPUT_SLOT: u8 = 1;
pub(super) const INPUT_SLOT: u8 = 2;
pub(super) const RX_FIFO_SLOT: u8 = 3;
pub(super) const TX_FIFO_SLOT: u8 = 4;
pub(super) const CONTROLLED_SLOT: u8 = 5;
pub(super) const STATIC_SLOT: u8 = 6;
pub(super) const WINDOW_SLOT: u8 = 7;

const PLAIN: [Plug; 3] = [("gateway", &[]), ("out-11-2", &[("can-id", 0x201)]), ("in-11-2", &[("can-id", 0x181)])];

const CLASSIC: [Plug; 15] = [
    PLAIN[0],
    PLAIN[1],
    PLAIN[2],
    ("rx-fifo-5", &[("alarm", 1), ("all-11", 1)]),
    ("tx-fifo-5", &[("alarm", 1)]),
    ("out-29-8-controlled", &[("can-id", 0x1234), ("cycle", 40), ("format", 0xA0)]),
    ("static-11", &[("can-id", 1), ("dlc-flags", 2), ("on-stop", 1), ("on-disconnect", 1)]),
    ("window-out", &[]),
    ("window-in", &[]),
    ("static-29", &[("can-id", 2), ("on-run", 1), ("cycle", 70)]),
    ("in-29-8-counter", &[("can-id", 0x18FE_F100), ("rtr-at-start", 1), ("rtr-cycle", 90), ("timeout", 20)]),
    ("bus-load", &[("interval", 10), ("threshold", 30)]),
    ("bus-status", &[]),
    ("rx-counter", &[]),
    ("tx-counter", &[]),
];

const FD: [Plug; 9] = [
    ("gateway-2-port", &[("fd", 1), ("bitrate", 125_000), ("data-bitrate", 2_000_000), ("alarm-level", 0x40)]),
    ("out-29-64", &[("can-id", 0x201), ("cycle", 30)]),
    ("in-11-12-timestamp", &[("can-id", 0x180), ("filter", 1), ("filter-mask", 0x7F0)]),
    ("rx-fifo-fd-1", &[("all-29", 1), ("enable-1", 1), ("can-id-1", 0x184)]),
    ("tx-fifo-fd-5", &[]),
    ("out-11-12-controlled", &[("can-id", 0x202), ("no-brs", 1)]),
    ("static-29-fd", &[("can-id", 1), ("dlc-flags", 0x89), ("on-disconnect", 1)]),
    ("window-out", &[]),
    ("window-in", &[]),
];

static PROJECTS: LazyLock<[Project; 3]> =
    LazyLock::new(|| [&PLAIN[..], &CLASSIC, &FD].map(|modules| project(&CATALOGUE, modules)));

/// One output and one input.
pub(super) fn plain() -> Project {
    PROJECTS[0].clone()
}

pub(super) fn usual(setup: Setup) -> Project {
    let mut project = PROJECTS[1 + usize::from(setup.contains(Setup::FD_RACK))].clone();
    project.adopts_unnamed = true;
    project.watchdog_factor = 12;
    if setup.contains(Setup::SLOW_CYCLE) {
        project.reduction_ratio = 128;
    }
    if setup.contains(Setup::OLD_CONTROLLER) {
        project.dialect = Dialect {
            advanced_startup: false,
            rt_class: 1,
            order: ByteOrder::Big,
            fragment_size: 256,
            multiple_write: false,
        };
    }
    project
}

/// The usual access point, and a module for each three bytes: which one, and a parameter with its value.
pub(super) fn listed(setup: Setup, list: &[[u8; 3]]) -> Project {
    let mut project = usual(setup);
    project.modules.truncate(1);
    project.records.truncate(1);
    for (slot, &[module, parameter, value]) in (1..=24).zip(list) {
        let module = &CATALOGUE.modules()[usize::from(module) % CATALOGUE.modules().len()];
        let value = module.parameters.get(usize::from(parameter)).map(|parameter| (&*parameter.id, value.into()));
        // What an engineering tool would refuse leaves the slot empty.
        let _ = project.plug(&CATALOGUE, Slot(slot), &module.id, value.as_slice());
    }
    project
}
