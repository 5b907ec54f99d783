//! The kernel's `can_frame` and `canfd_frame`, as bytes.

use crate::can::{BusError, BusEvent, BusState, Frame, Id, Kind};

const DATA: usize = 8;
const LONG_DLC: usize = 7;
const BIT_RATE_SWITCH: u8 = libc::CANFD_BRS as u8;

pub(crate) type Buffer = [u8; libc::CANFD_MTU];

pub(crate) fn encode<'a>(frame: &Frame, buffer: &'a mut Buffer) -> &'a [u8] {
    let flag = |is_set, flag| if is_set { flag } else { 0 };
    let id = frame.id().value()
        | flag(frame.id().is_extended(), libc::CAN_EFF_FLAG)
        | flag(frame.is_remote(), libc::CAN_RTR_FLAG);
    buffer.fill(0);
    buffer[..4].copy_from_slice(&id.to_ne_bytes());
    buffer[DATA..][..frame.data().len()].copy_from_slice(frame.data());
    if let Kind::Fd { bit_rate_switch } = frame.kind() {
        (buffer[4], buffer[5]) = (frame.data().len() as u8, if bit_rate_switch { BIT_RATE_SWITCH } else { 0 });
        return buffer;
    }
    (buffer[4], buffer[LONG_DLC]) = (frame.dlc().min(8), if frame.dlc() > 8 { frame.dlc() } else { 0 });
    &buffer[..libc::CAN_MTU]
}

/// Passes on what a frame from the socket means. `is_own` marks the echo of a frame that this socket sent.
pub(crate) fn decode(bytes: &[u8], is_own: bool, emit: impl FnMut(BusEvent)) {
    let Some((&[a, b, c, d, length, flags, _, long_dlc], data)) = bytes.split_first_chunk() else { return };
    let raw_id = u32::from_ne_bytes([a, b, c, d]);
    if raw_id & libc::CAN_ERR_FLAG != 0 {
        return decode_error(raw_id, data, emit);
    }
    let id = Id::truncated(raw_id, raw_id & libc::CAN_EFF_FLAG != 0);
    let frame = if bytes.len() == libc::CANFD_MTU {
        Frame::new(
            id,
            Kind::Fd { bit_rate_switch: flags & BIT_RATE_SWITCH != 0 },
            &data[..data.len().min(length.into())],
        )
    } else {
        let kind = if raw_id & libc::CAN_RTR_FLAG != 0 { Kind::Remote } else { Kind::Classic };
        Some(Frame::with_dlc(
            id,
            kind,
            if length == 8 && (9..16).contains(&long_dlc) { long_dlc } else { length.min(8) },
            data,
        ))
    };
    frame.into_iter().map(if is_own { BusEvent::Confirmed } else { BusEvent::Received }).for_each(emit);
}

fn decode_error(classes: u32, data: &[u8], mut emit: impl FnMut(BusEvent)) {
    let detail =
        |class, index| data.get(index).filter(|_| classes & class != 0).map_or(0, |&byte: &u8| libc::c_int::from(byte));
    let (controller, violation, place) =
        (detail(libc::CAN_ERR_CRTL, 1), detail(libc::CAN_ERR_PROT, 2), detail(libc::CAN_ERR_PROT, 3));
    let causes = [
        (classes & libc::CAN_ERR_ACK != 0 || place == libc::CAN_ERR_PROT_LOC_ACK, BusError::Acknowledgement),
        (violation & libc::CAN_ERR_PROT_STUFF != 0, BusError::Stuff),
        (violation & libc::CAN_ERR_PROT_FORM != 0, BusError::Form),
        (violation & (libc::CAN_ERR_PROT_BIT | libc::CAN_ERR_PROT_BIT0 | libc::CAN_ERR_PROT_BIT1) != 0, BusError::Bit),
        (place == libc::CAN_ERR_PROT_LOC_CRC_SEQ, BusError::Crc),
    ];
    let states = [
        (classes & libc::CAN_ERR_BUSOFF != 0, BusState::Off),
        (controller & (libc::CAN_ERR_CRTL_RX_PASSIVE | libc::CAN_ERR_CRTL_TX_PASSIVE) != 0, BusState::Passive),
        (controller & (libc::CAN_ERR_CRTL_RX_WARNING | libc::CAN_ERR_CRTL_TX_WARNING) != 0, BusState::Warning),
        (controller & libc::CAN_ERR_CRTL_ACTIVE != 0 || classes & libc::CAN_ERR_RESTARTED != 0, BusState::Active),
    ];
    emit(BusEvent::ErrorFrame(
        causes.into_iter().find(|&(applies, _)| applies).map_or(BusError::Other, |(_, cause)| cause),
    ));
    if controller & libc::CAN_ERR_CRTL_RX_OVERFLOW != 0 {
        emit(BusEvent::ControllerOverrun);
    }
    if let Some((_, state)) = states.into_iter().find(|&(applies, _)| applies) {
        emit(BusEvent::State(state));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn events(bytes: &[u8]) -> Vec<BusEvent> {
        let mut events = Vec::new();
        decode(bytes, false, |event| events.push(event));
        events
    }

    #[test]
    fn every_kind_of_frame_survives_the_kernels_layout() {
        for (text, length) in [
            ("123#01", 16),
            ("00000123#R5", 16),
            ("123#0102030405060708_C", 16),
            ("123##0", 72),
            ("1FFFFFFF##1010203040506070809000000", 72),
        ] {
            let (frame, mut buffer) = (text.parse().unwrap(), [0xAA; _]);
            let bytes = encode(&frame, &mut buffer);
            assert_eq!((bytes.len(), events(bytes)), (length, vec![BusEvent::Received(frame)]));
        }
    }

    #[test]
    fn error_frames_tell_the_state_and_overruns() {
        for (classes, controller, event) in [
            (0x004_u32, 0x08, BusEvent::State(BusState::Warning)),
            (0x004, 0x14, BusEvent::State(BusState::Passive)),
            (0x004, 0x40, BusEvent::State(BusState::Active)),
            (0x040, 0x00, BusEvent::State(BusState::Off)),
            (0x100, 0x00, BusEvent::State(BusState::Active)),
            (0x004, 0x01, BusEvent::ControllerOverrun),
        ] {
            let bytes =
                [&(classes | 1 << 29).to_ne_bytes()[..], &[8, 0, 0, 0, 0, controller, 0, 0, 0, 0, 0, 0]].concat();
            assert_eq!(events(&bytes), [BusEvent::ErrorFrame(BusError::Other), event]);
        }
    }

    #[test]
    fn error_frames_tell_their_cause() {
        for (classes, violation, place, cause) in [
            (0x020_u32, 0x00, 0x00, BusError::Acknowledgement),
            (0x088, 0x04, 0x0A, BusError::Stuff),
            (0x088, 0x02, 0x18, BusError::Form),
            (0x088, 0x90, 0x0A, BusError::Bit),
            (0x088, 0x00, 0x08, BusError::Crc),
        ] {
            let bytes =
                [&(classes | 1 << 29).to_ne_bytes()[..], &[8, 0, 0, 0, 0, 0, violation, place, 0, 0, 0, 0]].concat();
            assert_eq!(events(&bytes), [BusEvent::ErrorFrame(cause)]);
        }
    }
}
