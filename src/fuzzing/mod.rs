//! What the targets in `fuzz/` run, a module each. A target panics when it has found a fault.

mod converters;
mod dbc;
mod gateway;
mod netlink;
pub(crate) mod samples;
mod snmp;
#[cfg(test)]
mod tests;
mod text;
mod tools;
mod wire;

use std::fs;
use std::path::Path;

/// A check that must hold for any bytes, and inputs to start from.
pub struct Target {
    name: &'static str,
    check: fn(&[u8]),
    seeds: fn() -> Vec<Vec<u8>>,
}

/// The binary formats of PROFINET, SocketCAN and the gateway's modules.
pub const WIRE: Target = Target { name: "wire", check: wire::check, seeds: wire::seeds };
/// The SNMP agent.
pub const SNMP: Target = Target { name: "snmp", check: snmp::check, seeds: snmp::seeds };
/// Files, flags and socketcand's messages.
pub const TEXT: Target = Target { name: "text", check: text::check, seeds: text::seeds };
/// Settings, racks, scripts, the answers to a scan, and the kernel's netlink attributes.
pub const TOOLS: Target = Target { name: "tools", check: tools::check, seeds: tools::seeds };
/// The device and the gateway, between a controller and a CAN bus.
pub const GATEWAY: Target = Target { name: "gateway", check: gateway::check, seeds: gateway::seeds };
/// The CAN converters' protocols, in both roles.
pub const CONVERTERS: Target = Target { name: "converters", check: converters::check, seeds: converters::seeds };

impl Target {
    /// Runs one input.
    pub fn run(&self, input: &[u8]) {
        (self.check)(input);
    }

    /// Puts the seeds where cargo-fuzz keeps this target's corpus.
    pub fn write_seeds(&self) {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/corpus").join(self.name);
        fs::create_dir_all(&folder).expect("cannot make the corpus folder");
        for (number, seed) in (self.seeds)().iter().enumerate() {
            fs::write(folder.join(format!("seed-{number}")), seed).expect("cannot write a seed");
        }
    }
}
