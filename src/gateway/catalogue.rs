//! The gateway's modules. Names, ident numbers and layouts are a promise to PLC projects.

use std::collections::HashMap;
use std::sync::Arc;

use super::fault::Fault;
use super::signal_modules;
use crate::can::Id;
use crate::device::{Catalogue, DataType, Identity, Module, Parameter, Slot};
use crate::signals::{Direction, Message};

/// The day of the last change to the GSDML. Engineering tools take the latest file for the newest.
pub(crate) const CATALOGUE_DATE: u32 = 20_261_221;
pub(crate) const LAST_SLOT: Slot = Slot(512);
/// How many identifiers the parameters of an RX-FIFO can enable.
pub(super) const FIFO_FILTERS: usize = 8;
const LENGTHS: [u8; 15] = [1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];
const CLASSIC_FIFO_SIZES: [u8; 5] = [1, 5, 10, 50, 100];
const FD_FIFO_SIZES: [u8; 4] = [1, 5, 10, 20];
const BIT_RATES: [u32; 16] = [
    500_000, 1_000_000, 800_000, 666_666, 333_333, 250_000, 166_666, 125_000, 100_000, 83_333, 66_666, 50_000, 33_333,
    20_000, 12_500, 10_000,
];
const DATA_BIT_RATES: [u32; 8] = [250_000, 500_000, 1_000_000, 2_000_000, 2_500_000, 4_000_000, 5_000_000, 8_000_000];

/// The part of the device's identity that a user may set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Vendor {
    pub id: u16,
    pub device_id: u16,
    pub name: String,
}

impl Default for Vendor {
    fn default() -> Self {
        Self { id: 0xFFFF, device_id: 0x0CA1, name: "pncan".into() }
    }
}

/// What an input module has in front of the frame's data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prefix {
    None = 0,
    Counter = 1,
    Timestamp = 2,
}

/// The width of the identifier and the number of data bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    pub extended: bool,
    pub length: u8,
}

/// The kind of frame structure, and how many of them one handshake moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FifoShape {
    pub fd: bool,
    pub frames: u8,
}

impl FifoShape {
    /// How many frames the FIFO holds: 255 in the sizes of the CAN-PN/2.
    pub fn capacity(self) -> usize {
        if self.frames <= 10 { 255 } else { 4096 }
    }
}

#[derive(Clone, Debug)]
pub(super) enum ModuleKind {
    Input(Shape, Prefix),
    Output { shape: Shape, controlled: bool },
    Static(Shape),
    RxFifo(FifoShape),
    TxFifo(FifoShape),
    WindowIn,
    WindowOut,
    BusStatus,
    BusLoad,
    RxCounter,
    TxCounter,
    Signals(Arc<Message>, Direction),
}

impl ModuleKind {
    fn all() -> Vec<Self> {
        let shapes = |lengths: &'static [u8]| {
            [false, true]
                .into_iter()
                .flat_map(move |extended| lengths.iter().map(move |&length| Shape { extended, length }))
        };
        let fifos = || {
            let classic = CLASSIC_FIFO_SIZES.map(|frames| FifoShape { fd: false, frames });
            classic.into_iter().chain(FD_FIFO_SIZES.map(|frames| FifoShape { fd: true, frames }))
        };
        let mut all = Vec::new();
        for prefix in [Prefix::None, Prefix::Counter, Prefix::Timestamp] {
            all.extend(shapes(&LENGTHS).map(|shape| Self::Input(shape, prefix)));
        }
        for controlled in [false, true] {
            all.extend(shapes(&LENGTHS).map(|shape| Self::Output { shape, controlled }));
        }
        all.extend(shapes(&[8, 64]).map(Self::Static));
        all.extend(fifos().map(Self::RxFifo).chain(fifos().map(Self::TxFifo)));
        all.extend([Self::WindowIn, Self::WindowOut, Self::BusStatus, Self::BusLoad, Self::RxCounter, Self::TxCounter]);
        all
    }

    fn of_messages(messages: &[Arc<Message>]) -> impl Iterator<Item = Self> {
        messages.iter().flat_map(|message| Direction::BOTH.map(|direction| Self::Signals(message.clone(), direction)))
    }

    /// The standard modules, and those of these messages.
    pub fn by_ident(messages: &[Arc<Message>]) -> HashMap<u32, Self> {
        Self::all().into_iter().chain(Self::of_messages(messages)).map(|kind| (kind.ident(), kind)).collect()
    }

    /// A byte each for the family, the variant (0x80 stands for 29 bits) and the size.
    fn ident(&self) -> u32 {
        let framed =
            |family, variant: u8, shape: Shape| [0, family, variant | u8::from(shape.extended) << 7, shape.length];
        u32::from_be_bytes(match *self {
            Self::Input(shape, prefix) => framed(1, prefix as u8, shape),
            Self::Output { shape, controlled } => framed(2, controlled.into(), shape),
            Self::Static(shape) => framed(3, 0, shape),
            Self::RxFifo(shape) => [0, 4, shape.fd.into(), shape.frames],
            Self::TxFifo(shape) => [0, 5, shape.fd.into(), shape.frames],
            Self::WindowIn => [0, 6, 0, 1],
            Self::WindowOut => [0, 6, 0, 2],
            Self::BusStatus => [0, 7, 0, 1],
            Self::BusLoad => [0, 7, 0, 2],
            Self::RxCounter => [0, 7, 0, 3],
            Self::TxCounter => [0, 7, 0, 4],
            Self::Signals(ref message, direction) => return signal_modules::ident(message, direction),
        })
    }

    fn declare(self) -> Module {
        let ident = self.ident();
        let statistic = |id, name, help| Module::new(id, ident, name).with_help(help).with_category("Bus statistics");
        match self {
            Self::Input(shape, prefix) => input(ident, shape, prefix),
            Self::Output { shape, controlled } => output(ident, shape, controlled),
            Self::Static(shape) => static_frame(ident, shape),
            Self::Signals(message, direction) => signal_modules::declare(&message, direction),
            Self::RxFifo(shape) => rx_fifo(ident, shape),
            Self::TxFifo(shape) => tx_fifo(ident, shape),
            Self::WindowIn => {
                let tail = ["Number of data bytes", "In-Counter", "Remaining frames", "4 if a frame was received"];
                window(Module::new("window-in", ident, "Communication window, input"), Module::with_input, tail)
            }
            Self::WindowOut => {
                let tail = ["Number of data bytes", "Out-Counter", "Subcommand", "Command"];
                window(Module::new("window-out", ident, "Communication window, output"), Module::with_output, tail)
            }
            Self::BusStatus => statistic(
                "bus-status",
                "Bus status",
                "The state of the CAN bus: 0 OK, 64 warning, 128 error passive, 192 bus off or no interface.",
            )
            .with_input("Bus state", DataType::Unsigned8),
            Self::BusLoad => {
                statistic("bus-load", "Bus load", "The share of time in which the CAN bus carries frames.")
                    .with_input("Bus load [%]", DataType::Unsigned8)
                    .with_parameter(
                        milliseconds("interval", "Update interval [ms]", "The time over which the load is averaged.")
                            .at_least(1)
                            .with_default(1000),
                    )
                    .with_parameter(
                        Parameter::number("threshold", "Alarm threshold [%]", 100)
                            .with_help("A higher load raises a diagnosis. 0 is off."),
                    )
            }
            Self::RxCounter => statistic("rx-counter", "RX counter", "Counts the frames that other nodes have sent.")
                .with_input("Frames received", DataType::Unsigned32),
            Self::TxCounter => {
                statistic("tx-counter", "TX counter", "Counts the gateway's frames that have been on the bus.")
                    .with_input("Frames sent", DataType::Unsigned32)
            }
        }
    }
}

/// The access point and the standard modules.
#[cfg(any(test, fuzzing))]
pub(crate) fn catalogue(vendor: &Vendor) -> Catalogue {
    catalogue_with(vendor, &[])
}

/// The access point, the standard modules, and those of these messages.
pub(crate) fn catalogue_with(vendor: &Vendor, messages: &[Arc<Message>]) -> Catalogue {
    let version = [env!("CARGO_PKG_VERSION_MAJOR"), env!("CARGO_PKG_VERSION_MINOR"), env!("CARGO_PKG_VERSION_PATCH")];
    let identity = Identity {
        description: "A gateway between PROFINET IO and CAN or CAN FD".into(),
        family: "Gateway".into(),
        software_version: version.map(|part| part.parse().unwrap_or(u8::MAX)),
        ..Identity::new(vendor.id, vendor.device_id, &vendor.name, "pncan")
    };
    let one_port = access_point(Module::new("gateway", 0x0101, "pncan gateway"));
    let two_ports = access_point(Module::new("gateway-2-port", 0x0102, "pncan gateway, 2 ports"));
    let catalogue = Catalogue::new(identity, one_port, LAST_SLOT).with_access_point(two_ports, 2);
    let kinds = ModuleKind::all().into_iter().chain(ModuleKind::of_messages(messages));
    let catalogue = kinds.map(ModuleKind::declare).fold(catalogue, Catalogue::with_module);
    Fault::STANDARD.into_iter().chain((!messages.is_empty()).then_some(Fault::WrongSignal)).fold(
        catalogue,
        |catalogue, fault| {
            let (name, help) = fault.texts();
            catalogue.with_error(fault.into(), name, help)
        },
    )
}

fn rate_name(rate: u32) -> (u32, String) {
    let (value, unit) = if rate >= 1_000_000 { (rate / 100_000, "Mbit/s") } else { (rate / 100, "kbit/s") };
    (rate, format!("{} {unit}", f64::from(value) / 10.0))
}

fn access_point(module: Module) -> Module {
    let bit_rates = BIT_RATES.map(rate_name).into_iter().chain([(0, "Leave the interface as it is".into())]);
    let data_bit_rates = [(0, "Same as the bit rate".into())].into_iter().chain(DATA_BIT_RATES.map(rate_name));
    let resolutions = [(1000, "1 ms"), (100, "100 µs"), (10, "10 µs"), (1, "1 µs")];
    let levels = [(0x80, "Error passive"), (0x40, "Warning"), (0xC0, "Bus off"), (0, "No alarm")];
    module
        .with_help(
            "Exchanges CAN and CAN FD frames with the PLC. The settings of the CAN bus are this module's parameters.",
        )
        .with_parameter(
            Parameter::choice("bitrate", "CAN bit rate", bit_rates)
                .with_help("It must be the same on every node of the bus."),
        )
        .with_parameter(
            Parameter::choice("timestamp-resolution", "Timestamp resolution", resolutions)
                .with_help("The time that one tick of a timestamp stands for."),
        )
        .with_parameter(
            Parameter::choice("alarm-level", "Alarm level", levels)
                .with_help("The bus state from which a line break diagnosis stands."),
        )
        .with_parameter(
            Parameter::flag("fd", "CAN FD").with_help("Turns CAN FD on. Every module that uses FD frames needs it."),
        )
        .with_parameter(
            Parameter::choice("data-bitrate", "CAN FD data bit rate", data_bit_rates)
                .with_help("The bit rate in the data phase of FD frames. It must not be below the CAN bit rate."),
        )
}

impl Shape {
    fn bits(self) -> u8 {
        if self.extended { 29 } else { 11 }
    }

    pub fn needs_fd(self) -> bool {
        self.length > 8
    }

    fn module(self, ident: u32, prefix: &str, noun: &str, variant: Option<&str>) -> Module {
        let (bits, length) = (self.bits(), self.length);
        let (id_suffix, name_suffix) =
            variant.map(|variant| (format!("-{variant}"), format!(", {variant}"))).unwrap_or_default();
        let size = format!(
            "{length} byte{}{}",
            if length == 1 { "" } else { "s" },
            if self.needs_fd() { " (FD)" } else { "" }
        );
        Module::new(format!("{prefix}-{bits}-{length}{id_suffix}"), ident, format!("{noun} {bits}-bit, {size}{name_suffix}"))
            .with_category(format!("{noun}s, {bits}-bit identifier"))
            .with_parameter(self.identifier())
            .with_parameter(Parameter::number("format", "Format (byte swapping)", if self.needs_fd() { u64::MAX } else { 0xFF }).with_help(
                "The highest bit stands for data byte 0. A run of ones and the byte after it are reversed together. 0 swaps nothing.",
            ))
    }

    fn identifier(self) -> Parameter {
        Parameter::number("can-id", "CAN identifier", Id::max_value(self.extended).into()).with_help("In decimal.")
    }

    fn fd(self, help: &'static str) -> Parameter {
        let flag = Parameter::flag("fd", "CAN FD frame").with_help(help);
        if self.needs_fd() { flag.fixed_at(1) } else { flag }
    }
}

/// `Module::with_input` or `Module::with_output`.
type AddItem = fn(Module, String, DataType) -> Module;

fn with_data_bytes(module: Module, add: AddItem, length: u8) -> Module {
    (0..length).fold(module, |module, index| add(module, format!("Data byte {index}"), DataType::Unsigned8))
}

fn with_bytes<const N: usize>(module: Module, add: AddItem, names: [&str; N]) -> Module {
    names.into_iter().fold(module, |module, name| add(module, name.into(), DataType::Unsigned8))
}

fn milliseconds(id: &'static str, name: &'static str, help: &'static str) -> Parameter {
    Parameter::number(id, name, u16::MAX.into()).with_help(help)
}

pub(super) fn timeout() -> Parameter {
    milliseconds(
        "timeout",
        "Timeout [ms]",
        "After this time without a frame the input turns bad and raises a diagnosis. 0 is off.",
    )
}

pub(super) fn cyclic_only() -> Parameter {
    Parameter::flag("cyclic-only", "Send only at the cycle time")
        .with_help("A change of the data or of the counter sends no frame by itself.")
}

pub(super) fn no_bit_rate_switch() -> Parameter {
    Parameter::flag("no-brs", "No bit rate switch")
        .with_help("Sends the data phase of an FD frame at the CAN bit rate.")
}

pub(super) fn cycle() -> Parameter {
    milliseconds("cycle", "Cycle time [ms]", "Sends the frame at this interval while the PLC is in RUN. 0 is off.")
}

const FILTER_HELP: &str = "Also receives identifiers that differ only where the mask has a 0.";
const MASK_HELP: &str = "The bits of the identifier that must match, in decimal.";

fn input(ident: u32, shape: Shape, prefix: Prefix) -> Module {
    let module = |variant| shape.module(ident, "in", "Input", variant);
    let module = match prefix {
        Prefix::None => module(None)
            .with_subcategory("Data only")
            .with_help("Holds the data of the last frame with its identifier."),
        Prefix::Counter => module(Some("counter"))
            .with_subcategory("With counter")
            .with_help("Counts the frames with its identifier, and holds the data of the last one.")
            .with_input("Frame counter", DataType::Unsigned16),
        Prefix::Timestamp => module(Some("timestamp"))
            .with_subcategory("With timestamp")
            .with_help("Holds the time and the data of the last frame with its identifier.")
            .with_input("Timestamp", DataType::Unsigned32),
    };
    let all_bits = Id::max_value(shape.extended).into();
    with_data_bytes(module, Module::with_input, shape.length)
        .with_parameter(
            Parameter::flag("rtr-at-start", "RTR at start")
                .with_help("Sends a remote frame whenever the PLC goes to RUN. Not with CAN FD."),
        )
        .with_parameter(milliseconds(
            "rtr-cycle",
            "RTR cycle time [ms]",
            "Sends a remote frame at this interval while the PLC is in RUN. 0 is off. Not with CAN FD.",
        ))
        .with_parameter(Parameter::flag("filter", "Use the filter mask").with_help(FILTER_HELP))
        .with_parameter(
            Parameter::number("filter-mask", "Filter mask", all_bits).with_default(all_bits).with_help(MASK_HELP),
        )
        .with_parameter(shape.fd("Receives FD frames only. Otherwise it receives classic frames only."))
        .with_parameter(timeout())
}

fn output(ident: u32, shape: Shape, controlled: bool) -> Module {
    let module = shape.module(ident, "out", "Output", controlled.then_some("controlled"));
    let module = if controlled {
        module
            .with_subcategory("Sent by counter")
            .with_help("Sends one frame for each step of the Out-Counter. The In-Counter follows when the frame has been on the bus.")
            .with_input("In-Counter", DataType::Unsigned8)
            .with_output("Out-Counter", DataType::Unsigned8)
    } else {
        module.with_subcategory("Sent on change").with_help("Sends a frame whenever its data changes.")
    };
    with_data_bytes(module, Module::with_output, shape.length)
        .with_parameter(cycle())
        .with_parameter(cyclic_only())
        .with_parameter(shape.fd("Sends an FD frame in place of a classic one."))
        .with_parameter(no_bit_rate_switch())
}

fn static_frame(ident: u32, shape: Shape) -> Module {
    let (id_suffix, name_suffix) = if shape.needs_fd() { ("-fd", " (FD)") } else { ("", "") };
    let bits = shape.bits();
    let module = Module::new(format!("static-{bits}{id_suffix}"), ident, format!("Static frame {bits}-bit{name_suffix}"))
        .with_category("Static frames")
        .with_help("Sends a fixed frame when the PLC goes to RUN or STOP, when it disconnects, or cyclically.")
        .with_parameter(shape.identifier())
        .with_parameter(Parameter::number("dlc-flags", "DLC and flags", 0xFF).with_help(
            "The data length code, plus 128 for an FD frame, plus 16 for a remote frame or an FD frame without bit rate switch.",
        ));
    let byte =
        |index| Parameter::number(format!("byte-{index}"), format!("Data byte {index}"), 0xFF).with_help("In decimal.");
    (0..shape.length)
        .map(byte)
        .fold(module, Module::with_parameter)
        .with_parameter(Parameter::flag("on-run", "Send on RUN").with_help("Sends the frame when the PLC goes to RUN."))
        .with_parameter(
            Parameter::flag("on-stop", "Send on STOP").with_help("Sends the frame when the PLC goes from RUN to STOP."),
        )
        .with_parameter(
            Parameter::flag("on-disconnect", "Send on disconnect")
                .with_help("Sends the frame when the connection ends, for whatever reason."),
        )
        .with_parameter(cycle())
}

impl FifoShape {
    fn module(self, ident: u32, direction: &str) -> Module {
        let (id_infix, name_suffix) = if self.fd { ("-fd", " (FD)") } else { ("", "") };
        let (frames, title) = (self.frames, direction.to_uppercase());
        let name = format!("{title}-FIFO, {frames} frame{}{name_suffix}", if frames == 1 { "" } else { "s" });
        Module::new(format!("{direction}-fifo{id_infix}-{frames}"), ident, name)
            .with_category("FIFOs")
            .with_subcategory(format!("{title}-FIFO"))
    }

    fn with_frames(self, module: Module, add: AddItem) -> Module {
        let data = DataType::OctetString(if self.fd { 64 } else { 8 });
        let parts = [
            ("identifier", DataType::Unsigned32),
            ("DLC and flags", DataType::Unsigned8),
            ("length", DataType::Unsigned8),
            ("data", data),
        ];
        let items = (1..=self.frames)
            .flat_map(|number| parts.clone().map(|(part, kind)| (format!("Frame {number} {part}"), kind)));
        items.fold(module, |module, (name, kind)| add(module, name, kind))
    }
}

fn rx_fifo(ident: u32, shape: FifoShape) -> Module {
    let module = shape
        .module(ident, "rx")
        .with_help("Queues received frames of many identifiers. Each step of the Out-Counter fetches the next ones, and 255 empties the queue. Only one RX-FIFO can be used.")
        .with_output("Out-Counter", DataType::Unsigned8)
        .with_parameter(Parameter::flag("alarm", "Alarm on overflow").with_help("Raises a diagnosis when a frame is missed."))
        .with_parameter(Parameter::flag("all-11", "All 11-bit identifiers").with_help("Receives every frame with an 11-bit identifier."))
        .with_parameter(Parameter::flag("all-29", "All 29-bit identifiers").with_help("Receives every frame with a 29-bit identifier."));
    let module =
        with_bytes(module, Module::with_input, ["In-Counter", "Received frames", "Remaining frames", "Missed frames"]);
    let all_bits = Id::max_value(true).into();
    let filter = |n| {
        [
            Parameter::flag(format!("enable-{n}"), format!("Enable identifier {n}"))
                .with_help("Receives frames with the identifier below."),
            Parameter::number(
                format!("can-id-{n}"),
                format!("CAN identifier {n}"),
                Id::truncated(u32::MAX, true).marked().into(),
            )
            .with_help("In decimal. Add 536870912 (bit 29) for a 29-bit identifier."),
            Parameter::flag(format!("filter-{n}"), format!("Use filter mask {n}")).with_help(FILTER_HELP),
            Parameter::number(format!("filter-mask-{n}"), format!("Filter mask {n}"), all_bits)
                .with_default(all_bits)
                .with_help(MASK_HELP),
        ]
    };
    (1..=FIFO_FILTERS).flat_map(filter).fold(shape.with_frames(module, Module::with_input), Module::with_parameter)
}

fn tx_fifo(ident: u32, shape: FifoShape) -> Module {
    let module = shape
        .module(ident, "tx")
        .with_help("Sends frames of any identifier, in order. Each step of the Out-Counter queues the next ones, and 255 empties the queue. Only one TX-FIFO can be used.")
        .with_input("In-Counter", DataType::Unsigned8)
        .with_parameter(Parameter::flag("alarm", "Alarm on overflow").with_help("Raises a diagnosis while frames must wait because the FIFO is full."));
    shape.with_frames(with_bytes(module, Module::with_output, ["Out-Counter", "Frames to send"]), Module::with_output)
}

fn window(module: Module, add: AddItem, tail: [&str; 4]) -> Module {
    let module = module
        .with_category("Communication window")
        .with_help("Sends and receives one classic frame per step of the counter. It needs both halves, each once. New programs should use the FIFOs.");
    let module = add(module, "Identifier, bits 15 to 0".into(), DataType::Unsigned16);
    let module = add(module, "Identifier, bits 31 to 16".into(), DataType::Unsigned16);
    with_bytes(with_data_bytes(module, add, 8), add, tail)
}
