//! Gives the calling thread what real time needs, as far as the host allows.

use nix::sched::{CpuSet, sched_setaffinity};
use nix::sys::mman::{MlockAllFlags, mlockall};
use nix::sys::resource::{RLIM_INFINITY, Resource, getrlimit};
use nix::unistd::Pid;
use tracing::{info, warn};

use super::{Error, sys};
use crate::monitor::RealTime;

#[derive(Clone, Copy)]
pub(super) enum Capability {
    NetAdmin = 12,
    NetRaw = 13,
    IpcLock = 14,
}

impl Capability {
    pub fn is_held(self) -> bool {
        let held = status_field("CapEff").and_then(|digits| u64::from_str_radix(&digits, 16).ok());
        held.is_some_and(|held| held & 1 << self as u32 != 0)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    /// Under SCHED_FIFO. With 0 the thread keeps the normal policy.
    pub priority: u8,
    pub cpu: Option<usize>,
    pub locks_memory: bool,
}

impl Default for Settings {
    fn default() -> Self {
        // Below the interrupt threads of a PREEMPT_RT kernel, at 50, which deliver our frames.
        Self { priority: 45, cpu: None, locks_memory: true }
    }
}

impl Settings {
    pub(super) fn may_have_priority(self) -> bool {
        let trial = std::thread::Builder::new().spawn(move || sys::set_fifo_priority(self.priority));
        trial.is_ok_and(|trial| trial.join().is_ok_and(|outcome| outcome.is_ok()))
    }

    /// Only trying tells, since an isolated CPU is not among those that a process starts with.
    pub(super) fn check(&self) -> Result<(), Error> {
        let Some(cpu) = self.cpu else { return Ok(()) };
        let trial = std::thread::Builder::new().spawn(move || pin(cpu)).map_err(Error::resources)?;
        trial.join().is_ok_and(|outcome| outcome.is_ok()).then_some(()).ok_or_else(|| {
            Error::new(
                format_args!("this process cannot run on CPU {cpu}"),
                "give --cpu one that `lscpu` lists as on-line",
            )
        })
    }
}

/// Keeps the calling thread on one CPU.
pub(super) fn pin(cpu: usize) -> nix::Result<()> {
    let mut cpus = CpuSet::new();
    cpus.set(cpu)?;
    sched_setaffinity(Pid::from_raw(0), &cpus)
}

fn status_field(name: &str) -> Option<String> {
    let status = std::fs::read_to_string("/proc/thread-self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix(name)?.strip_prefix(':')?.trim().into()))
}

/// Under a limit, locking future memory would turn a later allocation into a crash.
pub(super) fn may_lock_without_limit() -> bool {
    // The kernel counts the capability only outside user namespaces, where all IDs map to themselves.
    let is_outside = std::fs::read_to_string("/proc/self/uid_map").is_ok_and(|map| map.contains("4294967295"));
    Capability::IpcLock.is_held() && is_outside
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

/// Asks for what the settings say, and tells what it got.
pub(super) fn enter(settings: &Settings) {
    let _ = settings.cpu.map(pin);
    if settings.locks_memory && may_lock_without_limit() {
        // Pages are locked as they are first used, so that idle stacks take no memory.
        let _ = mlockall(
            MlockAllFlags::MCL_CURRENT | MlockAllFlags::MCL_FUTURE | MlockAllFlags::from_bits_retain(libc::MCL_ONFAULT),
        );
    }
    if settings.priority > 0 {
        let _ = sys::set_fifo_priority(settings.priority);
    }
    let RealTime { priority, cpus, is_memory_locked } = read_back();
    let memory = match (is_memory_locked, settings.locks_memory) {
        (true, _) => "memory locked",
        (false, true) => "memory not locked (that needs CAP_IPC_LOCK)",
        (false, false) => "memory not locked",
    };
    match priority {
        Some(priority) => info!("real time: SCHED_FIFO priority {priority}, CPUs {cpus}, {memory}"),
        None if settings.priority == 0 => info!("real time: normal priority, CPUs {cpus}, {memory}"),
        None => warn!(
            "real time: normal priority (SCHED_FIFO needs CAP_SYS_NICE), CPUs {cpus}, {memory}; allow the PLC's watchdog more time"
        ),
    }
}
