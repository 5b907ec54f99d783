//! Two fresh network namespaces on a veth pair, and the device's process in one of them.

use std::fs::{self, File};
use std::os::fd::AsFd;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use nix::sched::{CloneFlags, setns, unshare};
use tempfile::TempDir;

use crate::host::netlink::{self, Address, Interface};
use crate::host::sockets::{Sockets, find_interface};
use crate::host::{real_time, sys};
use crate::testing::plant::{DEVICE_ADDRESS, NAME, PLC_ADDRESS};

const DEVICE_INTERFACE: &str = "pn0";
const PRIORITY: &str = "45";

fn program(variable: &str) -> PathBuf {
    std::env::var_os(variable).expect("start the benchmarks with benches/run").into()
}

/// The device has the last CPU, and the PLC the first.
fn device_cpu() -> String {
    let online = fs::read_to_string("/sys/devices/system/cpu/online").unwrap();
    online.trim().rsplit([',', '-']).next().unwrap().into()
}

/// Runs the PLC's part on a thread of its own, since namespace, CPU and priority stay with a thread.
pub(super) fn on_plc<T: Send>(work: impl FnOnce(Lab) -> T + Send) -> T {
    std::thread::scope(|scope| scope.spawn(|| work(Lab::new())).join().unwrap())
}

/// Gives the calling thread a PLC's punctuality. Threads and processes that it starts later would inherit that.
pub(super) fn become_punctual() {
    real_time::pin(0).unwrap();
    sys::set_fifo_priority(40).unwrap();
}

pub(super) struct Lab {
    device_namespace: File,
    plc_namespace: File,
    pub plc: Interface,
    pub device: Interface,
    state: TempDir,
}

fn new_namespace() -> File {
    unshare(CloneFlags::CLONE_NEWNET).unwrap();
    netlink::set_up(netlink::interface("lo").unwrap().unwrap().index, true).unwrap();
    File::open("/proc/thread-self/ns/net").unwrap()
}

fn bring_up(name: &str, address: std::net::Ipv4Addr) -> Interface {
    let interface = find_interface(name).unwrap();
    netlink::add_address(interface.index, &Address { address, prefix_length: 24, label: name.into() }).unwrap();
    netlink::set_up(interface.index, true).unwrap();
    interface
}

impl Lab {
    /// The calling thread moves into the PLC's namespace.
    fn new() -> Self {
        let (device_namespace, plc_namespace) = (new_namespace(), new_namespace());
        netlink::add_veth("plc0", DEVICE_INTERFACE, device_namespace.as_fd()).unwrap();
        let plc = bring_up("plc0", PLC_ADDRESS);
        let (device, state) = (Interface::default(), TempDir::new().unwrap());
        let lab = Self { device_namespace, plc_namespace, plc, device, state };
        Self { device: lab.on_device(|| bring_up(DEVICE_INTERFACE, DEVICE_ADDRESS)), ..lab }
    }

    /// Sockets and processes that `work` makes belong to the device's host.
    pub fn on_device<T>(&self, work: impl FnOnce() -> T) -> T {
        setns(&self.device_namespace, CloneFlags::CLONE_NEWNET).unwrap();
        let outcome = work();
        setns(&self.plc_namespace, CloneFlags::CLONE_NEWNET).unwrap();
        outcome
    }

    pub fn state_dir(&self) -> &Path {
        self.state.path()
    }

    pub fn plc_sockets(&self) -> Box<Sockets> {
        Box::new(Sockets::open(&self.plc, std::slice::from_ref(&self.plc)).unwrap())
    }

    fn start(&self, command: &mut Command) -> Process {
        let log = self.state_dir().join("log");
        command.stdout(Stdio::null()).stderr(File::create(&log).unwrap());
        Process { child: self.on_device(|| command.spawn().unwrap()), log }
    }

    pub fn start_pncan(&self, flags: &[&str]) -> Process {
        let mut command = Command::new(program("PNCAN_BUILD").join("pncan"));
        command.args(["run", "--interface", DEVICE_INTERFACE, "--priority", PRIORITY, "--cpu", &device_cpu()]);
        self.start(command.arg("--state-dir").arg(self.state_dir()).args(flags))
    }

    pub fn start_pnio(&self) -> Process {
        // It reads its MAC address from /sys, which shows the namespace that it was mounted in.
        let mut command = Command::new("unshare");
        command
            .args(["--mount", "sh", "-c", r#"mount -t sysfs sysfs /sys && exec "$0" "$@""#])
            .arg(program("PNIO_DEVICE"));
        command.args(["--iface", DEVICE_INTERFACE, "--station", NAME, "--ip", &DEVICE_ADDRESS.to_string()]);
        self.start(command.args(["--rt-priority", PRIORITY, "--cpu", &device_cpu(), "--lock-memory"]))
    }

    pub fn start_bare_loop(&self, cycle: Duration, can: Option<&str>) -> Process {
        let mut command = Command::new("taskset");
        command.args(["-c", &device_cpu(), "chrt", "--fifo", PRIORITY]);
        command.arg(program("PNCAN_BUILD").join("examples/bare_loop"));
        self.start(command.args([DEVICE_INTERFACE, &cycle.as_micros().to_string()]).args(can))
    }
}

pub(super) struct Process {
    child: Child,
    log: PathBuf,
}

impl Process {
    /// Of all its threads, as the scheduler has counted it.
    pub fn cpu_time(&self) -> Duration {
        let threads = fs::read_dir(format!("/proc/{}/task", self.child.id())).unwrap();
        let texts = threads.filter_map(|thread| fs::read_to_string(thread.ok()?.path().join("schedstat")).ok());
        texts.map(|text| Duration::from_nanos(text.split(' ').next().unwrap().parse().unwrap())).sum()
    }

    pub fn resident_megabytes(&self) -> f64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.split_whitespace().next());
        kibibytes.unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
        if std::thread::panicking() {
            eprintln!("{}", fs::read_to_string(&self.log).unwrap_or_default());
        }
    }
}
