//! The device's protocols, against our controller and against a tool that sends what it likes.

mod alarms;
mod captures;
mod cyclic;
mod dcp;
mod deviations;
mod records;
mod rpc;
mod size;
mod snmp;
mod startup;
mod tool;
mod topology;
mod wireshark;

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use super::cable::{Packet, Side};
use super::plant::{Plant, Plug, commissioned, config, project};
use crate::controller::Project;
use crate::device::event::{Ending, Event};
use crate::device::{Application, Catalogue, ErrorType, Image, Instant, Mode, Plugged, Record, RecordError, Slot};
use crate::gateway::{Vendor, catalogue};
use crate::wire::ethernet::{self, FrameId};

static CATALOGUE: LazyLock<Arc<Catalogue>> = LazyLock::new(|| catalogue(&Vendor::default()).into());
/// One module of each kind: no data, inputs, outputs, and both.
const RACK: [Plug; 5] = [
    ("gateway", &[]),
    ("static-11", &[]),
    ("in-11-2", &[("can-id", 7)]),
    ("out-11-2", &[]),
    ("out-11-1-controlled", &[]),
];
/// A vendor's record that gives back what was written.
const MEMO: u16 = 0x1000;

/// An application that does what a test says, and remembers what it was told.
#[derive(Default)]
struct Probe {
    plugged: Vec<(u16, Option<u64>)>,
    is_slow: bool,
    mode: Option<Mode>,
    /// Only valid ones.
    outputs: HashMap<u16, Vec<u8>>,
    inputs: Vec<(u16, Vec<u8>)>,
    diagnoses: Vec<(u16, u16, bool)>,
    faults: Vec<u16>,
    memo: Vec<u8>,
    writes: usize,
}

impl Application for Probe {
    fn connect(&mut self, _now: Instant, modules: &[Plugged], _image: &mut Image) {
        assert!(self.plugged.is_empty(), "connected twice");
        self.plugged = modules.iter().map(|module| (module.slot().0, module.parameter("can-id"))).collect();
    }

    fn is_ready(&self) -> bool {
        !self.is_slow
    }

    fn set_mode(&mut self, _now: Instant, mode: Mode) {
        assert!(mode == Mode::Run || self.outputs.is_empty(), "outputs are valid in STOP");
        self.mode = Some(mode);
    }

    fn outputs(&mut self, _now: Instant, slot: Slot, data: Option<&[u8]>) {
        assert!(self.mode == Some(Mode::Run));
        match data {
            Some(data) => self.outputs.insert(slot.0, data.to_vec()),
            None => self.outputs.remove(&slot.0),
        };
    }

    fn update(&mut self, _now: Instant, image: &mut Image) {
        self.inputs.drain(..).for_each(|(slot, data)| image.inputs(Slot(slot)).copy_from_slice(&data));
        self.faults.drain(..).for_each(|slot| image.fault(Slot(slot), ErrorType::ERROR));
        self.diagnoses
            .drain(..)
            .for_each(|(slot, error, present)| image.set_diagnosis(Slot(slot), ErrorType(error), present));
    }

    fn disconnect(&mut self, _now: Instant) {
        assert!(self.outputs.is_empty(), "outputs outlive the connection");
        (self.plugged, self.mode) = (Vec::new(), None);
    }

    fn read_record(
        &mut self,
        _now: Instant,
        record: Record,
        _capacity: usize,
        out: &mut Vec<u8>,
    ) -> Result<(), RecordError> {
        (record.index == MEMO).then(|| out.extend(&self.memo)).ok_or(RecordError::InvalidIndex)
    }

    fn write_record(&mut self, _now: Instant, record: Record, data: &[u8]) -> Result<(), RecordError> {
        (record.index == MEMO)
            .then(|| (self.memo, self.writes) = (data.to_vec(), self.writes + 1))
            .ok_or(RecordError::InvalidIndex)
    }
}

type Bench = Plant<Probe>;

fn usual_project() -> Project {
    project(&CATALOGUE, &RACK)
}

/// A commissioned device, and a PLC that has not connected yet.
fn bench_with(project: Project) -> Bench {
    Plant::new(config(CATALOGUE.clone()), commissioned(), Probe::default(), (), project)
}

fn connected() -> Bench {
    let mut bench = bench_with(usual_project());
    bench.connect();
    bench
}

/// A commissioned device with no PLC.
fn alone() -> Bench {
    let mut bench = bench_with(usual_project());
    bench.plc.release(bench.now);
    bench
}

impl Bench {
    fn probe(&mut self) -> &mut Probe {
        self.device.application_mut()
    }

    fn endings(&self) -> Vec<Ending> {
        self.device_events
            .iter()
            .filter_map(|event| if let Event::Ended(ending) = event { Some(*ending) } else { None })
            .collect()
    }

    /// The PROFINET frames that one side has sent: each with its packet, header, ID and the rest.
    fn frames(&self, sender: Side) -> impl DoubleEndedIterator<Item = (&Packet, ethernet::Header, FrameId, &[u8])> {
        self.cable.log.iter().filter(move |packet| packet.sender == sender && !packet.is_datagram()).filter_map(
            |packet| {
                let (header, payload) = ethernet::Header::parse(&packet.bytes).ok()?;
                let (id, rest) =
                    FrameId::parse(payload).ok().filter(|_| header.ethertype == ethernet::ETHERTYPE_PROFINET)?;
                Some((packet, header, id, rest))
            },
        )
    }

    /// The statuses of the abort alarms that the device has sent.
    fn aborts(&self) -> Vec<String> {
        let alarms = self.frames(Side::Device).filter(|(_, _, id, _)| *id == FrameId::ALARM_LOW);
        let pdus = alarms.map(|(.., rest)| crate::wire::alarm::Pdu::parse(rest).unwrap());
        let aborts = pdus.filter(|pdu| pdu.kind == crate::wire::alarm::Kind::ERROR);
        aborts.map(|pdu| crate::wire::status::Status(pdu.data.try_into().unwrap()).to_string()).collect()
    }
}
