//! Checks what a Connect asks for, beside its modules.

use std::ops::RangeInclusive;

use crate::wire::connect::{AlarmBlock, ConnectRequest, ConnectionBlock, Iocr};
use crate::wire::cyclic::{MAX_DATA_LENGTH, MIN_DATA_LENGTH};
use crate::wire::ethernet::{ETHERTYPE_PROFINET, FrameId};
use crate::wire::rpc::Uuid;
use crate::wire::status::{CallError, FaultyBlock, Service, Status};

/// The cycles that are served, in units of 31.25 µs: 250 µs to 512 ms. The 16-bit cycle counter
/// could not tell old from new at longer ones.
const COUNTER_STEPS: RangeInclusive<u32> = 8..=16384;

/// A Connect that the device can serve.
pub(super) struct Terms {
    pub input: Iocr,
    /// With the frame ID that the device has chosen.
    pub output: Iocr,
    pub alarm: AlarmBlock,
}

/// The status for a refused Connect, and its cause in words.
pub(super) type Refusal = (Status, &'static str);

/// Fails with the first rule that does not hold. Each has the number of its field in the block.
fn require<const N: usize>(block: FaultyBlock, rules: [(bool, u8, &'static str); N]) -> Result<(), Refusal> {
    let broken = rules.into_iter().find(|(holds, ..)| !holds);
    broken.map_or(Ok(()), |(_, field, cause)| Err((Status::faulty(Service::Connect, block, field), cause)))
}

impl Terms {
    /// `serial` counts the connections, so that a late frame of the last one does not fit this one.
    pub fn check(request: &ConnectRequest, serial: u32) -> Result<Self, Refusal> {
        check_connection(&request.connection, ConnectionBlock::IO_CONTROLLER)?;
        let refusal = |error, cause| (Status::call(Service::Connect, error), cause);
        let find = |kind| request.iocrs.iter().find(|iocr| iocr.kind == kind).cloned();
        let (Some(input), Some(mut output), 2) = (find(Iocr::INPUT), find(Iocr::OUTPUT), request.iocrs.len()) else {
            return Err(refusal(CallError::IocrMissing, "it needs exactly one input and one output relation"));
        };
        let [alarm] = request.alarms[..] else {
            return Err(refusal(CallError::AlarmBlockCount, "it needs exactly one alarm relation"));
        };
        if !output.frame_id.is_cyclic() {
            let first = if output.rt_class() == 1 { FrameId::FIRST_CLASS_1 } else { FrameId::FIRST_CLASS_2 };
            let chosen = FrameId(first.0 + (serial % 256) as u16 * 2);
            output.frame_id = FrameId(chosen.0 + u16::from(chosen == input.frame_id));
        }
        check_iocr(&input)?;
        check_iocr(&output)?;
        check_alarm(&alarm)?;
        Ok(Self { input, output, alarm })
    }
}

pub(super) fn check_connection(block: &ConnectionBlock, kind: u16) -> Result<(), Refusal> {
    require(
        FaultyBlock::Connection,
        [
            (
                block.kind == kind,
                4,
                "only a plain IO connection and device access are served: no takeover, IRT or redundancy",
            ),
            (block.uuid != Uuid::NIL, 5, "the connection's UUID is zero"),
            (!block.mac.is_multicast(), 7, "the controller's MAC address is a multicast address"),
            ((1..=1000).contains(&block.activity_factor), 10, "the activity time-out is not between 0.1 s and 100 s"),
            ((1..=240).contains(&block.station_name.len()), 12, "the controller's name is empty or too long"),
        ],
    )
}

fn check_iocr(iocr: &Iocr) -> Result<(), Refusal> {
    let cycle = "the update time is not between 250 µs and 512 ms";
    require(
        FaultyBlock::Iocr,
        [
            (iocr.ethertype == ETHERTYPE_PROFINET, 6, "cyclic data over UDP is not served"),
            (matches!(iocr.rt_class(), 1 | 2), 7, "only RT is served; turn IRT off for this device"),
            (
                (MIN_DATA_LENGTH..=MAX_DATA_LENGTH).contains(&iocr.data_length),
                8,
                "the cyclic data is not 40 to 1440 bytes long",
            ),
            (iocr.frame_id.is_cyclic(), 9, "the input frame ID is outside the ranges for RT"),
            ((1..=128).contains(&iocr.send_clock), 10, cycle),
            (COUNTER_STEPS.contains(&iocr.counter_step()), 11, cycle),
            ((1..=iocr.reduction_ratio).contains(&iocr.phase), 12, "the phase is outside the reduction ratio"),
            ((1..=0x1E00).contains(&iocr.data_hold_factor), 16, "the watchdog is not 1 to 7680 cycles"),
        ],
    )
}

fn check_alarm(alarm: &AlarmBlock) -> Result<(), Refusal> {
    require(
        FaultyBlock::Alarm,
        [
            (alarm.kind == AlarmBlock::USUAL.kind, 4, "the alarm relation is of an unknown type"),
            (alarm.ethertype == ETHERTYPE_PROFINET, 5, "alarms over UDP are not served"),
            (alarm.timeout_factor > 0, 7, "the alarm time-out is zero"),
            (alarm.retries <= 15, 8, "more than 15 alarm retries are asked for"),
            (alarm.max_length >= AlarmBlock::USUAL.max_length, 10, "the controller takes no alarm of 200 bytes"),
        ],
    )
}
