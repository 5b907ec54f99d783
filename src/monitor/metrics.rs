//! The status in Prometheus's text format. Names and labels are a promise.

use std::fmt::{Display, Write};

use super::status::{Status, Step};

struct Page(String);

fn label(name: &str, value: impl Display) -> String {
    let value = value.to_string().replace('\\', r"\\").replace('"', "\\\"").replace('\n', r"\n");
    format!("{name}=\"{value}\"")
}

fn seconds(microseconds: u64) -> f64 {
    microseconds as f64 / 1e6
}

// Writing to a string cannot fail.
impl Page {
    fn declare(&mut self, name: &str, kind: &str, help: &str) {
        let _ = writeln!(self.0, "# HELP pncan_{name} {help}\n# TYPE pncan_{name} {kind}");
    }

    fn sample(&mut self, name: &str, labels: &[String], value: impl Display) {
        let labels = if labels.is_empty() { String::new() } else { format!("{{{}}}", labels.join(",")) };
        let _ = writeln!(self.0, "pncan_{name}{labels} {value}");
    }

    fn family<V: Display>(&mut self, name: &str, help: &str, samples: impl IntoIterator<Item = (Vec<String>, V)>) {
        self.declare(name, if name.ends_with("_total") { "counter" } else { "gauge" }, help);
        samples.into_iter().for_each(|(labels, value)| self.sample(name, &labels, value));
    }

    fn single(&mut self, name: &str, help: &str, value: impl Display) {
        self.family(name, help, [(Vec::new(), value)]);
    }

    fn lateness(&mut self, status: &Status) {
        let (real_time, mut frames) = (&status.real_time, 0);
        self.declare("cycle_lateness_seconds", "histogram", "How long after their time the cyclic frames have left.");
        for class in &real_time.lateness {
            frames += class.frames;
            let bound = class.below_us.map_or("+Inf".into(), |bound| seconds(bound).to_string());
            self.sample("cycle_lateness_seconds_bucket", &[label("le", bound)], frames);
        }
        self.sample("cycle_lateness_seconds_sum", &[], seconds(real_time.total_lateness_us));
        self.sample("cycle_lateness_seconds_count", &[], frames);
        self.single(
            "worst_cycle_lateness_seconds",
            "The worst lateness since the start.",
            seconds(real_time.worst_lateness_us),
        );
    }
}

pub(crate) fn metrics(status: &Status) -> String {
    let (mut page, controller) = (Page(String::new()), status.controller.as_ref());
    let identity = vec![label("version", &status.version), label("name", &status.name), label("mac", &status.mac)];
    page.family("info", "The program and the station.", [(identity, 1)]);
    page.single("uptime_seconds", "The time since the start.", status.uptime_s);
    page.single("connected", "Whether data exchange runs.", u8::from(status.step == Step::DataExchange));
    page.single("plc_run", "Whether the PLC is in RUN.", u8::from(controller.is_some_and(|controller| controller.run)));
    page.single(
        "cycle_seconds",
        "The update time, or 0.",
        seconds(controller.map_or(0, |controller| controller.cycle_us)),
    );
    page.single("connections_ended_total", "Connections that have ended.", status.connections_ended);
    page.single("diagnoses", "Diagnoses that stand.", status.diagnoses.len());
    let links = status.ports.iter().map(|port| (vec![label("port", &port.name)], u8::from(port.link)));
    page.family("port_link", "Whether an Ethernet port has a link.", links);
    if let Some(can) = &status.can {
        let states = ["ok", "warning", "passive", "off"]
            .map(|state| (vec![label("state", state)], u8::from(can.state == state)));
        page.family("can_state", "The state of the CAN bus.", states);
        page.single("can_load_ratio", "The bus load in the last second.", can.load_percent / 100.0);
        page.single("can_busy_seconds_total", "The time for which the bus has carried frames.", seconds(can.busy_us));
        let frames = [("received", can.received), ("sent", can.sent)];
        page.family(
            "can_frames_total",
            "Frames on the bus.",
            frames.map(|(way, count)| (vec![label("direction", way)], count)),
        );
        page.single("can_error_frames_total", "Error frames.", can.error_frames);
    }
    let losses = status.losses.groups().into_iter().flat_map(|(side, counts)| {
        counts.iter().map(move |(cause, count)| (vec![label("side", side), label("cause", cause)], count))
    });
    page.family("losses_total", "What was lost or dropped, by its cause.", losses);
    page.lateness(status);
    page.0
}
