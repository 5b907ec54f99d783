//! The gateway between a controller and a CAN bus.

mod bus_faults;
mod configuration;
mod console;
mod fifos;
mod inputs;
mod layouts;
mod manual;
mod outputs;
mod parameters;
mod properties;
mod records;
mod reference_page;
mod replay;
mod rig;
mod signals;
mod static_frames;
mod statistics;
mod strangers;
mod window;
mod window_program;

use std::sync::{Arc, LazyLock};

use super::plant::{Plant, Plug, Surroundings, commissioned, config, ms, project};
use super::simulated_bus;
use crate::can::{Port, VirtualBus};
use crate::device::Catalogue;
use crate::gateway::{Gateway, Guest, Vendor, catalogue};
use crate::time::{Instant, earliest};

pub(crate) static CATALOGUE: LazyLock<Arc<Catalogue>> = LazyLock::new(|| catalogue(&Vendor::default()).into());

impl<P: Port> Surroundings<Gateway> for P {
    fn receive(&mut self, now: Instant, gateway: &mut Gateway) {
        gateway.receive(now, self);
    }

    fn transmit(&mut self, now: Instant, gateway: &mut Gateway) {
        gateway.transmit(now, self);
    }

    fn next_deadline(&self, gateway: &Gateway) -> Option<Instant> {
        earliest([Port::next_deadline(self), gateway.next_deadline()])
    }
}

/// A gateway on the virtual bus, and a PLC that has not connected yet.
pub(crate) fn on_virtual_bus(modules: &[Plug]) -> Plant<Gateway, VirtualBus> {
    let gateway = Gateway::new(Instant::default());
    Plant::new(config(CATALOGUE.clone()), commissioned(), gateway, VirtualBus::default(), project(&CATALOGUE, modules))
}

#[test]
fn data_goes_both_ways_over_the_virtual_bus() {
    let mut plant =
        on_virtual_bus(&[("gateway", &[]), ("out-11-2", &[("can-id", 0x201)]), ("in-11-2", &[("can-id", 0x181)])]);
    plant.connect();
    plant.set_outputs(1, &[1, 2]);
    plant.device.application_mut().send_for_guest(Guest(0), "181#0304".parse().unwrap());
    plant.run(ms(5));
    let on_bus: Vec<_> = std::iter::from_fn(|| plant.device.application_mut().poll_trace())
        .map(|traced| traced.frame.to_string())
        .collect();
    assert_eq!(on_bus, ["181#0304", "201#0102"]);
    assert_eq!(plant.inputs(2), Some(vec![3, 4]));
}
