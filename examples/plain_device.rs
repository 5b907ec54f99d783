//! A PROFINET device with no CAN in it: each module returns a multiple of the number it is given.
//!
//! ```text
//! plain_device gsdml          writes the file for the engineering tool
//! plain_device INTERFACE      runs the device; it needs CAP_NET_RAW and CAP_NET_ADMIN
//! ```

use std::collections::HashMap;
use std::path::Path;

use pncan::device::{Application, Catalogue, DataType, Identity, Image, Instant, Module, Parameter, Plugged, Slot};
use pncan::gsdml::Gsdml;
use pncan::host::{Options, run_device};

fn catalogue() -> Catalogue {
    let multiplier = Module::new("multiplier", 0x10, "Multiplier")
        .with_help("Returns the output, multiplied by a factor.")
        .with_output("Number", DataType::Unsigned16)
        .with_input("Product", DataType::Unsigned32)
        .with_parameter(Parameter::number("factor", "Factor", 1000).with_default(2));
    let identity = Identity::new(0xFFFF, 0x0001, "Example", "Plain device");
    Catalogue::new(identity, Module::new("head", 0x01, "Plain device"), Slot(8)).with_module(multiplier)
}

struct Multiplier {
    factor: u32,
    number: u16,
}

#[derive(Default)]
struct Multipliers(HashMap<Slot, Multiplier>);

impl Application for Multipliers {
    fn connect(&mut self, _now: Instant, modules: &[Plugged], _image: &mut Image) {
        let multiplier = |module: &Plugged| {
            Some((module.slot(), Multiplier { factor: module.parameter("factor")? as u32, number: 0 }))
        };
        self.0 = modules.iter().filter_map(multiplier).collect();
    }

    fn outputs(&mut self, _now: Instant, slot: Slot, data: Option<&[u8]>) {
        if let Some(multiplier) = self.0.get_mut(&slot) {
            // Outputs that are not valid, as in STOP, count as 0.
            multiplier.number = data.and_then(|data| data.try_into().ok()).map_or(0, u16::from_be_bytes);
        }
    }

    fn update(&mut self, _now: Instant, image: &mut Image) {
        for (&slot, multiplier) in &self.0 {
            image.inputs(slot).copy_from_slice(&(u32::from(multiplier.number) * multiplier.factor).to_be_bytes());
        }
    }
}

fn main() -> Result<(), String> {
    tracing_subscriber::fmt().with_writer(std::io::stderr).init();
    match std::env::args().nth(1).as_deref() {
        None => Err("name an Ethernet interface, or say `gsdml`".into()),
        Some("gsdml") => {
            let written = Gsdml::new(&catalogue(), 20_261_220).and_then(|gsdml| gsdml.write_into(Path::new(".")));
            written.map(|path| println!("{}", path.display())).map_err(|error| error.to_string())
        }
        Some(interface) => {
            run_device(&Options::new(interface), catalogue(), Multipliers::default()).map_err(|error| error.to_string())
        }
    }
}
