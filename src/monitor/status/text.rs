//! The status for a terminal.

use std::fmt;
use std::time::Duration;

use super::rack::{Data, Named, Parameter};
use super::{Can, Controller, Diagnosis, LatenessClass, Neighbour, Port, RealTime, Setback, SlotStatus, Status, Step};
use crate::can::BitRates;
use crate::device::values::describe;
use crate::monitor::leds::Leds;
use crate::text::{list_counts, printable};

const VALUES_PER_SLOT: usize = 16;

impl Step {
    pub(super) fn words(self) -> &'static str {
        match self {
            Self::Unnamed => "waiting for a station name; assign one in the engineering tool, or with `pncan assign`",
            Self::Named => "waiting for a controller to ask for this name",
            Self::Found => {
                "found by a controller; if no Connect follows, check the address and that no firewall blocks UDP port 34964"
            }
            Self::Connected => "connected, waiting for parameters",
            Self::ParametersReceived => "parameters received, getting ready",
            Self::ApplicationReady => "ApplicationReady sent, waiting for the answer",
            Self::DataExchange => "data exchange",
        }
    }
}

fn time(microseconds: u64) -> Duration {
    Duration::from_micros(microseconds)
}

fn age(seconds: u64) -> String {
    match seconds {
        0..120 => format!("{seconds} s"),
        120..7200 => format!("{} min", seconds / 60),
        _ => format!("{} h", seconds / 3600),
    }
}

/// Labelled lines.
struct Lines<'a, 'b>(&'a mut fmt::Formatter<'b>);

impl Lines<'_, '_> {
    fn add(&mut self, label: &str, text: impl fmt::Display) -> fmt::Result {
        writeln!(self.0, "{label:<12} {}", printable(&text.to_string()))
    }

    fn port(&mut self, Port { name, link, speed_mbit, neighbour }: &Port) -> fmt::Result {
        let speed = speed_mbit.map(|speed| format!(" at {speed} Mbit/s")).unwrap_or_default();
        let neighbour = neighbour.as_ref().map_or("no neighbour".into(), |Neighbour { station, port, mac }| {
            format!("neighbour {station}, {port} ({mac})")
        });
        self.add(name, if *link { format!("link{speed}; {neighbour}") } else { "no link".into() })
    }

    fn can(&mut self, can: &Can) -> fmt::Result {
        let Can { state, load_percent, received, sent, error_frames, .. } = can;
        let rates = BitRates { nominal: can.bitrate, data: can.data_bitrate };
        let frames = format!("{received} frames received, {sent} sent, {error_frames} error frames");
        self.add("CAN bus", format_args!("{state}, {rates}, load {load_percent} %; {frames}"))
    }

    fn real_time(&mut self, real_time: &RealTime) -> fmt::Result {
        let RealTime { fifo_priority, cpus, memory_locked, worst_lateness_us, safe_update_time_us, lateness, .. } =
            real_time;
        let priority = fifo_priority.map_or("normal priority".into(), |priority| format!("SCHED_FIFO {priority}"));
        let memory = if *memory_locked { "locked" } else { "not locked" };
        self.add("real time", format_args!("{priority}, CPUs {cpus}, memory {memory}"))?;
        let class = |LatenessClass { below_us, frames }: &LatenessClass| match below_us.map(time) {
            Some(bound) => format!("{frames} below {bound:?}"),
            None => format!("{frames} later"),
        };
        let classes: Vec<_> = lateness.iter().filter(|class| class.frames > 0).map(class).collect();
        if classes.is_empty() {
            return Ok(());
        }
        let verdict =
            safe_update_time_us.map_or("no update time".into(), |safe| format!("an update time of {:?}", time(safe)));
        self.add("lateness", format_args!("{:?} at worst, so {verdict} is safe so far", time(*worst_lateness_us)))?;
        self.add("", format_args!("frames: {}", classes.join(", ")))
    }

    fn slot(
        &mut self,
        SlotStatus { slot, ident, module, name, parameters, inputs, outputs }: &SlotStatus,
    ) -> fmt::Result {
        let module = module.clone().unwrap_or_else(|| format!("{ident:#010x}"));
        self.add(&format!("slot {slot}"), format_args!("{module}: {name}"))?;
        let is_telling = |parameter: &&Parameter| {
            parameter.value != parameter.default || matches!(parameter.name.as_str(), "can-id" | "bitrate")
        };
        let parameter = |Parameter { name, value, .. }: &Parameter| {
            let is_bits =
                ["can-id", "filter-mask", "format", "dlc-flags", "byte-"].iter().any(|stem| name.starts_with(stem));
            if is_bits { format!("{name} = 0x{value:X}") } else { format!("{name} = {value}") }
        };
        let parameters: Vec<_> = parameters.iter().filter(is_telling).map(parameter).collect();
        if !parameters.is_empty() {
            self.add("  parameters", parameters.join(", "))?;
        }
        for (label, data) in [("  inputs", inputs), ("  outputs", outputs)] {
            let Some(Data { valid, values, .. }) = data else { continue };
            let values = values.iter().map(|Named { name, value }| match value {
                serde_json::Value::String(text) => (name, text.clone()),
                serde_json::Value::Bool(is_set) => (name, u8::from(*is_set).to_string()),
                number => (name, number.to_string()),
            });
            self.add(
                label,
                format_args!("{}{}", if *valid { "" } else { "(not valid) " }, describe(values, VALUES_PER_SLOT)),
            )?;
        }
        Ok(())
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = Lines(formatter);
        lines.add("name", if self.name.is_empty() { "none" } else { &self.name })?;
        lines.add("address", format_args!("{}, MAC {}", self.address.as_deref().unwrap_or("none"), self.mac))?;
        lines.add("program", format_args!("pncan {}, running for {}", self.version, age(self.uptime_s)))?;
        lines.add("start-up", &self.step_text)?;
        if let Some(Controller { name, address, run, modules, cycle_us, watchdog_us }) = &self.controller {
            let (mode, cycle, watchdog) = (if *run { "RUN" } else { "STOP" }, time(*cycle_us), time(*watchdog_us));
            let timing = format!("{modules} modules, cycle {cycle:?}, watchdog {watchdog:?}");
            lines.add("controller", format_args!("{name} at {address}, in {mode}; {timing}"))?;
        }
        for (index, Setback { seconds_ago, text }) in self.setbacks.iter().enumerate() {
            lines
                .add(if index == 0 { "last aborts" } else { "" }, format_args!("{} ago: {text}", age(*seconds_ago)))?;
        }
        self.ports.iter().try_for_each(|port| lines.port(port))?;
        self.can.iter().try_for_each(|can| lines.can(can))?;
        for (index, (group, counts)) in self.losses.groups().into_iter().enumerate() {
            let counts: Vec<_> = counts.iter().map(|(cause, &count)| (cause.as_str(), count)).collect();
            lines.add(if index == 0 { "losses" } else { "" }, format_args!("{group}: {}", list_counts(&counts)))?;
        }
        let leds: Vec<_> =
            Leds::NAMES.iter().zip(self.leds.patterns()).map(|(name, pattern)| format!("{name} {pattern}")).collect();
        lines.add("LEDs", format_args!("{}{}", leds.join(", "), if self.signal { " (signal)" } else { "" }))?;
        lines.real_time(&self.real_time)?;
        for Diagnosis { slot, error, text, .. } in &self.diagnoses {
            lines.add("diagnosis", format_args!("slot {slot}, {error:#06x}: {text}"))?;
        }
        self.slots.iter().try_for_each(|slot| lines.slot(slot))
    }
}
