//! The PLC's side of the cycle. Our controller only connects; then the same loop feeds every device.

use std::io::IoSliceMut;
use std::os::fd::{AsFd, AsRawFd};
use std::time::Duration;

use nix::sys::socket::{ControlMessageOwned, MsgFlags, recvmsg, setsockopt, sockopt};
use nix::sys::time::TimeSpec;
use nix::time::{ClockId, ClockNanosleepFlags, clock_nanosleep};
use socket2::Socket;

use super::lab::Lab;
use crate::controller::{Controller, Event, Project};
use crate::device::Slot;
use crate::host::clock;
use crate::host::intake::Intake;
use crate::host::network::Packet;
use crate::host::poller::Poller;
use crate::host::sockets::packet_socket;
use crate::testing::plant::PLC_ADDRESS;
use crate::wire::codec::emitted;
use crate::wire::cyclic::{CyclicFrame, DataStatus};
use crate::wire::ethernet::{self, ETHERTYPE_PROFINET, FrameId};

/// It shows where the outputs of slot 1 lie in the frame.
const MARK: [u8; 4] = *b"mark";
const WARM_UP_CYCLES: u32 = 64;

/// A socket whose packets come with the kernel's time of arrival.
pub(super) struct Tap<S>(pub S);

impl<S: AsFd> Tap<S> {
    pub fn new(socket: S) -> Self {
        setsockopt(&socket, sockopt::ReceiveTimestampns, &true).unwrap();
        setsockopt(&socket, sockopt::RcvBufForce, &(8 << 20)).unwrap();
        Self(socket)
    }

    pub fn drain(&self, mut handle: impl FnMut(Duration, &[u8])) {
        let (mut buffer, mut control) = ([0; 1536], [0; 64]);
        loop {
            let (fd, mut vectors) = (self.0.as_fd().as_raw_fd(), [IoSliceMut::new(&mut buffer)]);
            let Ok(message) = recvmsg::<()>(fd, &mut vectors, Some(&mut control), MsgFlags::MSG_DONTWAIT) else {
                return;
            };
            let Some(ControlMessageOwned::ScmTimestampns(time)) = message.cmsgs().unwrap().next() else { continue };
            let length = message.bytes;
            handle(time.into(), &buffer[..length]);
        }
    }
}

fn is_cyclic(frame: &[u8]) -> bool {
    ethernet::Header::parse(frame).is_ok_and(|(header, payload)| {
        header.ethertype == ETHERTYPE_PROFINET && FrameId::parse(payload).is_ok_and(|(id, _)| id.is_cyclic())
    })
}

pub(super) struct Pump {
    tap: Tap<Socket>,
    cycle: Duration,
    frame: Vec<u8>,
    /// Of the outputs of slot 1, if it has four bytes of them.
    output_offset: Option<usize>,
    /// On the wall clock, as the kernel's timestamps are.
    due: Duration,
}

impl Pump {
    pub fn connected(lab: &Lab, project: Project, cycle: Duration) -> Self {
        let start = clock::now();
        let mut plc = Controller::new(start, lab.plc.mac, clock::boot_time(), project);
        plc.image().outputs(Slot(1)).iter_mut().zip(MARK).for_each(|(byte, mark)| *byte = mark);
        let mut poller = Poller::new().unwrap();
        let mut intake = Intake::open(lab.plc_sockets(), &poller).unwrap();
        let mut frame = None;
        while frame.is_none() {
            let (ready, now) = (poller.wait(plc.next_deadline()).unwrap(), clock::now());
            assert!(now - start < Duration::from_secs(30), "the device does not connect");
            intake.receive_others(ready, &mut |packet| match packet {
                Packet::Frame { bytes, .. } => plc.handle_frame(now, bytes),
                Packet::Datagram { peer, bytes } => plc.handle_datagram(now, peer, bytes),
            });
            plc.handle_timeout(now);
            let is_connected = plc.is_connected();
            while let Some((route, bytes)) = plc.poll_transmit() {
                intake.network.send(route, PLC_ADDRESS, bytes);
                frame = frame.or((is_connected && is_cyclic(bytes)).then(|| bytes.to_vec()));
            }
        }
        assert_eq!(plc.poll_event(), Some(Event::Connected(Vec::new())));
        drop(intake);
        Self::new(lab, frame.unwrap(), cycle)
    }

    /// For the bare loop, which needs no connection.
    pub fn unconnected(lab: &Lab, cycle: Duration) -> Self {
        let data = [&MARK[..], &[0; 36]].concat();
        let (header, status) =
            (ethernet::Header::profinet(lab.device.mac, lab.plc.mac, Some(0xC000)), DataStatus::all());
        let payload = |out: &mut _| CyclicFrame { data: &data, counter: 0, status }.emit(out, FrameId::FIRST_CLASS_2);
        Self::new(lab, emitted(|out| header.emit(out, payload)), cycle)
    }

    /// It sends half a cycle after the device, since frames that coincide with its timer would save it a wake-up.
    fn new(lab: &Lab, frame: Vec<u8>, cycle: Duration) -> Self {
        let tap = Tap::new(packet_socket(&lab.plc, ETHERTYPE_PROFINET, None, None).unwrap());
        let output_offset = frame.windows(MARK.len()).position(|bytes| bytes == MARK);
        let mut pump = Self { tap, cycle, frame, output_offset, due: clock::wall_time(clock::now()) };
        let (start, mut times) = (clock::now(), Vec::new());
        while times.len() < WARM_UP_CYCLES as usize {
            assert!(clock::now() - start < Duration::from_secs(30), "the device sends no cyclic frames");
            pump.step(None, |time, _| times.push(time));
        }
        // The kernel takes a moment to begin stamping, so the first times are those of the reading.
        let mut by_phase = times.split_off(times.len() / 2);
        let first = by_phase[0];
        let phase = |time: &Duration| (time.saturating_sub(first) + cycle / 2).as_nanos() % cycle.as_nanos();
        by_phase.sort_by_key(phase);
        pump.due = by_phase[by_phase.len() / 2] + cycle / 2;
        pump.step(None, |_, _| {});
        pump
    }

    /// Sends the next frame, with a new value for slot 1 if one is given, and passes on the device's cyclic frames.
    pub fn step(&mut self, output: Option<u32>, mut handle: impl FnMut(Duration, &[u8])) {
        let now = clock::wall_time(clock::now());
        while self.due <= now {
            self.due += self.cycle;
        }
        let due = TimeSpec::from(self.due);
        clock_nanosleep(ClockId::CLOCK_REALTIME, ClockNanosleepFlags::TIMER_ABSTIME, &due).unwrap();
        if let Some(value) = output {
            self.frame[self.output_offset.unwrap()..][..4].copy_from_slice(&value.to_be_bytes());
        }
        let [.., high, low, _status, _transfer] = &mut self.frame[..] else { unreachable!() };
        let step = (self.cycle.as_nanos() / 31_250) as u16;
        [*high, *low] = u16::from_be_bytes([*high, *low]).wrapping_add(step).to_be_bytes();
        self.tap.0.send(&self.frame).unwrap();
        self.tap.drain(|time, frame| {
            if is_cyclic(frame) {
                handle(time, frame);
            }
        });
    }
}
