//! Gives the calling thread what real time needs, as far as the host allows.

use nix::sys::mman::{MlockAllFlags, mlockall};
use nix::sys::resource::{RLIM_INFINITY, Resource, getrlimit};
use tracing::{info, warn};

use super::sys;
use crate::monitor::RealTime;

/// Below the interrupt threads of a PREEMPT_RT kernel, at 50, which deliver our frames.
const PRIORITY: u8 = 45;
const CAP_IPC_LOCK: u32 = 14;

fn status_field(name: &str) -> Option<String> {
    let status = std::fs::read_to_string("/proc/thread-self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix(name)?.strip_prefix(':')?.trim().into()))
}

/// Under a limit, locking future memory would turn a later allocation into a crash.
fn may_lock_without_limit() -> bool {
    let capabilities = status_field("CapEff").and_then(|digits| u64::from_str_radix(&digits, 16).ok()).unwrap_or(0);
    // The kernel counts the capability only outside user namespaces, where all IDs map to themselves.
    let is_outside = std::fs::read_to_string("/proc/self/uid_map").is_ok_and(|map| map.contains("4294967295"));
    capabilities & 1 << CAP_IPC_LOCK != 0 && is_outside
        || getrlimit(Resource::RLIMIT_MEMLOCK).is_ok_and(|(soft, _)| soft == RLIM_INFINITY)
}

/// What the calling thread has.
pub(super) fn read_back() -> RealTime {
    RealTime {
        priority: sys::fifo_priority(),
        cpus: status_field("Cpus_allowed_list").unwrap_or_default(),
        is_memory_locked: status_field("VmLck").is_some_and(|size| size != "0 kB"),
    }
}

/// Asks for priority and locked memory, and says what it got.
pub(super) fn enter() {
    if may_lock_without_limit() {
        // Pages are locked as they are first used, so that idle stacks take no memory.
        let _ = mlockall(
            MlockAllFlags::MCL_CURRENT | MlockAllFlags::MCL_FUTURE | MlockAllFlags::from_bits_retain(libc::MCL_ONFAULT),
        );
    }
    let _ = sys::set_fifo_priority(PRIORITY);
    let RealTime { priority, cpus, is_memory_locked } = read_back();
    let memory = if is_memory_locked { "memory locked" } else { "memory not locked (that needs CAP_IPC_LOCK)" };
    match priority {
        Some(priority) => info!("real time: SCHED_FIFO priority {priority}, CPUs {cpus}, {memory}"),
        None => warn!(
            "real time: normal priority (SCHED_FIFO needs CAP_SYS_NICE), CPUs {cpus}, {memory}; allow the PLC's watchdog more time"
        ),
    }
}
