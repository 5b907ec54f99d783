//! A plant with the gateway on a simulated bus, and the steps that its tests are made of.

use std::collections::BTreeSet;

use super::CATALOGUE;
use super::simulated_bus::{Condition, SimulatedBus};
use crate::can::{Frame, Id, Kind};
use crate::controller::{self, Project};
use crate::device::{Mode, Slot};
use crate::gateway::{Gateway, Losses};
use crate::testing::cable::Side;
use crate::testing::plant::{Plant, Plug, commissioned, config, ms, project};
use crate::time::Instant;
use crate::wire::codec::hex;
use crate::wire::cyclic::{CyclicFrame, DataStatus};
use crate::wire::diagnosis::Change;
use crate::wire::ethernet::{self, FrameId};

pub(super) type Rig = Plant<Gateway, SimulatedBus>;
pub(super) type Values<'a> = &'a [(&'a str, u64)];

pub(super) const NOTHING: [&str; 0] = [];
pub(super) const FD: Values = &[("fd", 1), ("data-bitrate", 2_000_000)];
/// A frame takes 5 to 13 ms.
pub(super) const SLOW: Values = &[("bitrate", 10_000)];

/// The modules go into slots 1, 2, 3 and so on.
pub(super) fn project_with(access_point: Values, modules: &[Plug]) -> Project {
    project(&CATALOGUE, &[&[("gateway", access_point)], modules].concat())
}

pub(super) fn unconnected(project: Project) -> Rig {
    let gateway = Gateway::new(Instant::default());
    Plant::new(config(CATALOGUE.clone()), commissioned(), gateway, SimulatedBus::default(), project)
}

pub(super) fn rig_with(access_point: Values, modules: &[Plug]) -> Rig {
    let mut rig = unconnected(project_with(access_point, modules));
    rig.connect();
    rig
}

pub(super) fn rig(modules: &[Plug]) -> Rig {
    rig_with(&[], modules)
}

/// Hexadecimal digits, and zeros up to `length` bytes.
pub(super) fn padded(digits: &str, length: usize) -> Vec<u8> {
    let mut bytes = hex(digits);
    bytes.resize(length, 0);
    bytes
}

/// A classic frame that tells its place in a sequence.
pub(super) fn numbered(id: u32, number: u32) -> Frame {
    Frame::new(Id::truncated(id, false), Kind::Classic, &number.to_be_bytes()).unwrap()
}

pub(super) fn number_in(data: &[u8]) -> u32 {
    u32::from_be_bytes(data[..4].try_into().unwrap())
}

/// The frame structures of [`numbered`] frames, each `size` bytes long.
pub(super) fn structures(id: u32, numbers: std::ops::Range<u32>, size: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for number in numbers {
        let end = bytes.len() + size;
        bytes.extend([&id.to_be_bytes()[..], &[4, 4], &number.to_be_bytes()].concat());
        bytes.resize(end, 0);
    }
    bytes
}

impl Rig {
    pub(super) fn bus(&mut self) -> &mut SimulatedBus {
        &mut self.surroundings
    }

    /// Long enough for outputs to reach the bus, and for the answer to reach the PLC.
    pub(super) fn settle(&mut self) {
        self.run(ms(5));
    }

    pub(super) fn set_condition(&mut self, condition: Condition) {
        self.bus().set_condition(condition);
        self.settle();
    }

    pub(super) fn switch_to(&mut self, mode: Mode) {
        self.plc.set_mode(mode);
        self.settle();
    }

    pub(super) fn set_iops(&mut self, slot: u16, is_good: bool) {
        self.plc.image().set_outputs_valid(Slot(slot), is_good);
        self.settle();
    }

    pub(super) fn put(&mut self, slot: u16, digits: &str) {
        self.set_outputs(slot, &hex(digits));
        self.settle();
    }

    /// Other nodes send these frames.
    pub(super) fn hear(&mut self, frames: &[&str]) {
        self.hear_all(frames.iter().map(|frame| frame.parse().unwrap()));
    }

    pub(super) fn hear_all(&mut self, frames: impl IntoIterator<Item = Frame>) {
        for frame in frames {
            self.bus().send(frame);
        }
        self.run_until(|rig| rig.bus().are_nodes_done());
        self.settle();
    }

    /// The gateway's frames on the wire since the last call.
    pub(super) fn sent_frames(&mut self) -> Vec<Frame> {
        self.bus().wire.drain(..).filter(|sent| sent.is_own).map(|sent| sent.frame).collect()
    }

    pub(super) fn sent(&mut self) -> Vec<String> {
        self.sent_frames().iter().map(Frame::to_string).collect()
    }

    pub(super) fn sent_numbers(&mut self) -> Vec<u32> {
        self.sent_frames().iter().map(|frame| number_in(frame.data())).collect()
    }

    #[track_caller]
    pub(super) fn good_inputs(&mut self, slot: u16) -> Vec<u8> {
        self.inputs(slot).expect("the inputs are bad")
    }

    pub(super) fn losses(&self) -> Losses {
        self.device.application().losses()
    }

    /// Slot and error type of each diagnosis that stands by the PLC's alarms. The problem bit must agree.
    #[track_caller]
    pub(super) fn standing_diagnoses(&self) -> Vec<(u16, u16)> {
        let mut standing = BTreeSet::new();
        for event in &self.plc_events {
            match event {
                controller::Event::Connected(_) => standing.clear(),
                controller::Event::Diagnosis(diagnosis, change) => {
                    let key = (diagnosis.location.slot.0, diagnosis.error.0);
                    let is_news = if *change == Change::Appears { standing.insert(key) } else { standing.remove(&key) };
                    assert!(is_news, "{key:x?} was told twice");
                }
                _ => {}
            }
        }
        let bytes = self.payloads_from_device(FrameId::FIRST_CLASS_2).next_back().unwrap();
        let status = CyclicFrame::parse(bytes).unwrap().status;
        assert_eq!(status.contains(DataStatus::NO_PROBLEM), standing.is_empty(), "the problem bit, with {standing:x?}");
        standing.into_iter().collect()
    }

    pub(super) fn payloads_from_device(&self, wanted: FrameId) -> impl DoubleEndedIterator<Item = &[u8]> {
        let frames = self.cable.log.iter().filter(|packet| packet.sender == Side::Device && !packet.is_datagram());
        frames.filter_map(move |packet| {
            let (_, payload) = ethernet::Header::parse(&packet.bytes).ok()?;
            let (frame_id, bytes) = FrameId::parse(payload).ok()?;
            (frame_id == wanted).then_some(bytes)
        })
    }

    /// Hands a classic TX-FIFO numbered frames, without waiting for its answer.
    pub(super) fn offer_job(&mut self, slot: u16, counter: u8, numbers: std::ops::Range<u32>) {
        self.set_outputs(slot, &[vec![counter, numbers.len() as u8], structures(0x100, numbers, 14)].concat());
        self.settle();
    }
}
