//! `dbc-in-*` and `dbc-out-*`: the modules for a message of a DBC file. Ident numbers and records are a promise.

use super::catalogue::{cycle, cyclic_only, no_bit_rate_switch, timeout};
use super::parameters::Parameters;
use crate::can::{Filter, Id};
use crate::device::{Module, Parameter};
use crate::signals::{CYCLE_LIMIT, Direction, Header, Message};

/// J1939's null address, which DBC files have in place of "any". 255 is no node's either.
const FIRST_WILDCARD: u32 = 254;
const PRIORITY_BITS: u32 = 7 << 26;
/// From this PDU format on, bits 8 to 15 are a part of the PGN, and no destination.
const FIRST_BROADCAST_FORMAT: u32 = 240;

/// Bit 31, which no standard module has, the direction, and the identifier with its width. So no two can collide.
pub(super) fn ident(message: &Message, direction: Direction) -> u32 {
    1 << 31 | u32::from(direction == Direction::Out) << 30 | message.header.id.marked()
}

fn flag(parameter: Parameter, default: bool) -> Parameter {
    parameter.with_default(default.into())
}

/// A file may have cycle times beyond those of the standard modules.
fn up_to_an_hour(parameter: Parameter) -> Parameter {
    Parameter::number(parameter.id, parameter.name, CYCLE_LIMIT.into()).with_help(parameter.help)
}

fn addressing(header: &Header) -> Vec<Parameter> {
    let id = header.id;
    let mut parameters = vec![
        Parameter::number("can-id", "CAN identifier", Id::max_value(id.is_extended()).into())
            .with_default(id.value().into())
            .with_help("In decimal. Change it for a second device of the same kind."),
    ];
    if id.is_extended() {
        let [.., destination, source] = id.value().to_be_bytes();
        let address =
            |id, name, default: u8, help| Parameter::number(id, name, 255).with_default(default.into()).with_help(help);
        parameters.extend([
            flag(Parameter::flag("j1939", "J1939 addressing"), header.is_j1939).with_help(
                "An address that is changed below replaces the one in the identifier. An input matches by PGN, at any priority.",
            ),
            address("source-address", "J1939 source address", source, "With 254 or 255, an input takes every sender."),
            address(
                "destination-address",
                "J1939 destination address",
                destination,
                "Only for a PGN that has one. With 254 or 255, an input takes every destination.",
            ),
        ]);
    }
    parameters
}

pub(super) fn declare(message: &Message, direction: Direction) -> Module {
    let (header, items) = (&message.header, message.layout.items());
    let noun = if direction == Direction::In { "input" } else { "output" };
    let mut module =
        Module::new(message.module_id(direction), ident(message, direction), format!("{} ({noun})", header.name))
            .with_help(message.help())
            .with_category(format!("DBC: {}", header.senders.first().map_or("no sender", String::as_str)))
            .with_subcategory(if direction == Direction::In { "From CAN to the PLC" } else { "From the PLC to CAN" });
    // A controller names it in its Connect, so another layout is a wrong submodule before any data flows.
    module.submodule_ident = message.fingerprint;
    module.parameters = addressing(header);
    if direction == Direction::In {
        return Module { inputs: items, ..module }.with_parameter(up_to_an_hour(timeout()));
    }
    let fd = flag(Parameter::flag("fd", "CAN FD frame"), header.is_fd)
        .with_help("Sends an FD frame in place of a classic one.");
    Module { outputs: items, ..module }
        .with_parameter(up_to_an_hour(cycle()).with_default(header.cycle.into()))
        .with_parameter(cyclic_only())
        .with_parameter(if header.length > 8 { fd.fixed_at(1) } else { fd })
        .with_parameter(flag(no_bit_rate_switch(), !header.bit_rate_switch))
        .with_parameter(
            Parameter::flag("fill-ones", "Unused bits are 1").with_help("As J1939 asks. Otherwise they are 0."),
        )
}

/// The identifier that an output sends, and those that an input takes.
pub(super) fn address(message: &Message, parameters: Parameters) -> (Id, Filter) {
    let (mut value, mut mask) = (parameters.number("can-id") as u32, u32::MAX);
    let is_extended = message.header.id.is_extended();
    if is_extended && parameters.flag("j1939") {
        mask &= !PRIORITY_BITS;
        let has_destination = value >> 16 & 0xFF < FIRST_BROADCAST_FORMAT;
        for (name, shift) in
            [("source-address", 0)].into_iter().chain(has_destination.then_some(("destination-address", 8)))
        {
            // One that is left as in the file must not undo a change of `can-id`.
            let address = Some(parameters.number(name) as u32)
                .filter(|&address| address != message.header.id.value() >> shift & 0xFF);
            let address = address.unwrap_or(value >> shift & 0xFF);
            value = value & !(0xFF << shift) | address << shift;
            if address >= FIRST_WILDCARD {
                mask &= !(0xFF << shift);
            }
        }
    }
    let id = Id::truncated(value, is_extended);
    (id, Filter::new(id, mask))
}
