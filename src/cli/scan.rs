//! `pncan scan`

use std::io::{self, Write};

use super::Outcome;
use crate::controller::stations::Found;
use crate::host::dcp_tool::DcpTool;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The Ethernet interface on the PROFINET network
    #[arg(long, value_name = "NAME")]
    interface: String,
    /// Print JSON, for programs
    #[arg(long)]
    json: bool,
}

fn table(stations: &[Found]) -> String {
    let row = |station: &Found| {
        let address = station.address.zip(station.prefix_length).map(|(address, length)| format!("{address}/{length}"));
        [
            station.mac.clone(),
            if station.name.is_empty() { "-".into() } else { station.name.clone() },
            address.unwrap_or("-".into()),
            format!("{:04X}:{:04X}", station.vendor_id, station.device_id),
            station.roles.join(","),
            station.kind.clone(),
        ]
    };
    let heading = ["MAC", "NAME", "ADDRESS", "VENDOR:DEVICE", "ROLE", "TYPE"].map(String::from);
    let rows: Vec<_> = [heading].into_iter().chain(stations.iter().map(row)).collect();
    let widths: [usize; 6] = std::array::from_fn(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let line = |row: &[String; 6]| {
        let cells: String = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}

pub(super) fn run(Arguments { interface, json }: &Arguments) -> Outcome {
    let stations = DcpTool::open(interface)?.scan()?;
    let text = match (json, stations.is_empty()) {
        (true, _) => serde_json::to_string_pretty(&stations)? + "\n",
        (false, true) => {
            format!("No station answers on {interface}. A gateway on this same interface cannot hear the question.\n")
        }
        (false, false) => table(&stations),
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
