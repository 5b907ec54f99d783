//! What each action of a script does.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use pnet_base::MacAddr;

use super::script::{Action, Step};
use super::{Rig, Trial, racks};
use crate::can::{BusError, BusEvent, BusState, Frame, Port};
use crate::device::catalogue::PARAMETER_RECORD;
use crate::device::changes::LocalChange;
use crate::device::station::SystemTexts;
use crate::device::{Mode, Slot};
use crate::fuzzing::samples::{self, CATALOGUE};
use crate::gateway::{Guest, structure};
use crate::testing::cable::{Fate, Packet, Side, perfect};
use crate::testing::plant::{DEVICE_MAC, PLC_ADDRESS, ms};
use crate::testing::simulated_bus::{Condition, SimulatedBus};
use crate::time::Instant;
use crate::wire::codec::emitted;
use crate::wire::endpoint_mapper;
use crate::wire::ethernet::{self, FrameId};
use crate::wire::location::Location;
use crate::wire::rpc::{Arguments, ByteOrder, Flags, Header, Kind, Operation, Uuid};

/// In the `choice` of a call or a replay.
pub(super) const FROM_TOOL: u8 = 1;
pub(super) const TO_ENDPOINT_MAPPER: u8 = 2;

/// How long a step waits for the packet or the state that it needs.
const PATIENCE: Duration = Duration::from_secs(2);

fn peer(choice: u8) -> SocketAddrV4 {
    SocketAddrV4::new(if choice & FROM_TOOL == 0 { PLC_ADDRESS } else { Ipv4Addr::new(192, 0, 2, 9) }, 0xC000)
}

/// The low half stands for slots, and the high half for the interface and the ports.
fn submodule(choice: u8) -> Location {
    match choice {
        ..0x80 => Location::module(Slot(choice.into())),
        _ => Location { subslot: Location::INTERFACE.subslot + u16::from(choice % 4), ..Location::INTERFACE },
    }
}

pub(super) fn submodule_choice(location: Location) -> u8 {
    if location.is_module() { location.slot.0 as u8 } else { 0x80 | location.subslot as u8 }
}

fn overwrite(bytes: &mut [u8], offset: u16, data: &[u8]) {
    let start = usize::from(offset) % bytes.len().max(1);
    bytes[start..].iter_mut().zip(data).for_each(|(place, &byte)| *place = byte);
}

/// Without data, the packet is cut short.
fn damage(packet: &mut Vec<u8>, offset: u16, data: &[u8]) {
    if data.is_empty() { packet.truncate(offset.into()) } else { overwrite(packet, offset, data) }
}

fn big_endian(data: &[u8]) -> u64 {
    data.iter().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

fn can_frame(data: &[u8]) -> Option<Frame> {
    let mut bytes = data.to_vec();
    bytes.resize(structure::length(true), 0);
    structure::decode(&bytes)
}

/// Two bits for each packet, in a pattern that repeats.
fn fate(pattern: &[u8], delay: Duration) -> Fate {
    if pattern.is_empty() {
        return perfect();
    }
    let fates: Vec<_> = pattern.iter().flat_map(|byte| [6, 4, 2, 0].map(|shift| byte >> shift & 3)).collect();
    let mut fates = fates.into_iter().cycle();
    Box::new(move |_| match fates.next() {
        Some(1) => vec![delay],
        Some(2) => vec![Duration::ZERO, delay],
        Some(3) => vec![],
        _ => vec![Duration::ZERO],
    })
}

/// Bit 2 chooses the sender, and the two below it a datagram, a cyclic frame, an alarm or DCP.
fn is_of_kind(packet: &Packet, choice: u8) -> bool {
    let frame_id = || Some(FrameId::parse(ethernet::Header::parse(&packet.bytes).ok()?.1).ok()?.0);
    let kind = match frame_id() {
        _ if packet.is_datagram() => 0,
        Some(id) if id.is_cyclic() => 1,
        Some(FrameId::ALARM_HIGH | FrameId::ALARM_LOW) => 2,
        _ => 3,
    };
    kind == choice & 3 && (packet.sender == Side::Device) == (choice & 4 != 0)
}

pub(super) fn set_interface_faults(bus: &mut SimulatedBus, now: Instant, bits: u16) {
    // An interface may hang for any time, but in the end it answers every request.
    let unanswered = std::mem::take(&mut bus.requests).into_iter().filter(|_| bus.ignores_requests).collect::<Vec<_>>();
    bus.queue_limit = Some(usize::from(bits & 3)).filter(|&limit| limit > 0);
    (bus.rejects_fd, bus.flushes_uncertainly, bus.ignores_requests) = (bits & 4 != 0, bits & 8 != 0, bits & 16 != 0);
    unanswered.into_iter().for_each(|(_, request)| bus.request(now, request));
}

fn disturb_bus(bus: &mut SimulatedBus, now: Instant, choice: u8, number: u16) {
    let pick = usize::from(number % 4);
    match choice % 6 {
        0 => bus.set_condition([Condition::Sound, Condition::Cut, Condition::Shorted, Condition::Unplugged][pick]),
        1 => bus.report(BusEvent::State([BusState::Active, BusState::Warning, BusState::Passive, BusState::Off][pick])),
        2 => set_interface_faults(bus, now, number),
        3 => bus.socket_drops = number.into(),
        4 => bus.controller_drops = number.into(),
        _ => bus.report(BusEvent::ErrorFrame(BusError::Other)),
    }
}

fn act_as_host(rig: &mut Rig, choice: u8, data: &[u8]) {
    let text = data.iter().copied().take(SystemTexts::MAX_LENGTH).collect::<Vec<_>>();
    let texts = SystemTexts { contact: Vec::new(), name: text.clone(), location: text };
    match choice % 7 {
        0 => rig.host_answer = None,
        answer @ (1 | 2) => rig.host_answer = Some(answer == 1),
        answer @ (3 | 4) => rig.device.handle_change_done(rig.now, answer == 3),
        5 => drop(rig.device.request_change(rig.now, LocalChange::FactoryReset)),
        _ => drop(rig.device.request_change(rig.now, LocalChange::SystemTexts(texts))),
    }
}

fn replace_interface(rig: &mut Rig, ports: u8, mac_offset: u8) {
    let mac = MacAddr { 5: DEVICE_MAC.5.wrapping_add(mac_offset), ..DEVICE_MAC };
    rig.device.handle_interface_lost(rig.now);
    rig.device.handle_new_interface(rig.now, mac, (0..ports).map(|port| MacAddr { 3: port, ..mac }).collect());
    rig.device.handle_links(rig.now, &samples::links(16));
}

impl Trial {
    pub(super) fn take(&mut self, Step { action, choice, number, data }: Step) {
        let (rig, slot) = (&mut self.rig, Slot(choice.into()));
        let now = rig.now;
        match action {
            Action::Run => self.run(ms(number.into()) / 4),
            Action::Stall => rig.now += ms(number.into()),
            Action::Frame => rig.device.handle_frame(now, usize::from(choice) % rig.device.config().ports.len(), data),
            Action::Datagram => rig.device.handle_datagram(now, peer(choice), data),
            Action::Call => self.call(choice, Operation(number), data),
            Action::Tamper => self.tamper(choice, number, data),
            Action::Replay => self.replay(choice, number, data),
            Action::Cable => rig.cable.fate = fate(data, ms(number.into()) / 4),
            Action::Outputs => {
                overwrite(rig.plc.image().outputs(slot), number, data);
                self.run_cycle();
            }
            Action::OutputStatus if rig.plc.image().outputs(slot).is_empty() => {}
            Action::OutputStatus => rig.plc.image().set_outputs_valid(slot, number % 2 == 1),
            Action::Mode => {
                rig.plc.set_mode(if choice % 2 == 0 { Mode::Stop } else { Mode::Run });
                self.run_cycle();
            }
            Action::Read => drop(rig.plc.read(now, submodule(choice), number, big_endian(data) as u32)),
            Action::Write => drop(rig.plc.write(now, submodule(choice), number, data)),
            Action::Parameter => self.write_parameter(slot, number.into(), big_endian(data)),
            Action::Release => rig.plc.release(now),
            Action::Restart => {
                let (list, _) = data.as_chunks();
                self.project = if list.is_empty() { racks::usual(self.setup) } else { racks::listed(self.setup, list) };
                rig.restart_plc(self.project.clone());
            }
            // A backlog would only make the last start-up slow.
            Action::CanFrame if !rig.surroundings.are_nodes_done() => {}
            Action::CanFrame => {
                (0..=choice).filter_map(|_| can_frame(data)).for_each(|frame| rig.surroundings.send(frame))
            }
            Action::GuestFrame => self.send_as_guest(choice, data),
            Action::Bus => disturb_bus(&mut rig.surroundings, now, choice, number),
            Action::Links => rig.device.handle_links(now, &samples::links(number)),
            Action::Interface => replace_interface(rig, 1 + choice % 2, number as u8),
            Action::Host => act_as_host(rig, choice, data),
        }
    }

    fn run_cycle(&mut self) {
        self.run(ms(self.project.reduction_ratio.into()));
    }

    fn call(&mut self, choice: u8, operation: Operation, data: &[u8]) {
        self.calls += 1;
        let (order, is_mapper) = (ByteOrder::Big, choice & TO_ENDPOINT_MAPPER != 0);
        let header = Header {
            kind: Kind::REQUEST,
            flags: Flags::IDEMPOTENT,
            order,
            object: self.project.object,
            interface: if is_mapper { endpoint_mapper::INTERFACE } else { Uuid::DEVICE_INTERFACE },
            activity: Uuid::new((choice >> 2).into()),
            boot_time: 0,
            interface_version: 1,
            sequence: self.calls,
            operation,
            fragment: 0,
            serial: 0,
        };
        let arguments = emitted(|out| Arguments { max_response: 4096, blocks: data }.emit(order, out));
        let datagram = emitted(|out| header.emit(out, if is_mapper { data } else { &arguments }));
        self.rig.device.handle_datagram(self.rig.now, peer(choice), &datagram);
    }

    /// The high bits of `choice` tell how many packets of the kind pass unharmed.
    fn tamper(&mut self, choice: u8, offset: u16, data: &[u8]) {
        let (mut to_pass, mut last_sent) = (choice >> 3, None);
        self.run_until(PATIENCE, |rig| {
            let is_next = |packet: &&mut Packet| Some(packet.time) > last_sent && is_of_kind(packet, choice);
            let Some(packet) = rig.cable.under_way().find(is_next) else { return false };
            if to_pass == 0 {
                damage(&mut packet.bytes, offset, data);
                return true;
            }
            (to_pass, last_sent) = (to_pass - 1, Some(packet.time));
            false
        });
    }

    /// Bit 1 of `choice` takes a frame in place of a datagram, bit 2 makes a new call of it, and the rest is its age.
    fn replay(&mut self, choice: u8, offset: u16, data: &[u8]) {
        let is_datagram = choice & 2 == 0;
        let Some(mut bytes) = self.history[usize::from(is_datagram)].get(usize::from(choice >> 3)).cloned() else {
            return;
        };
        if let (true, Ok((header, body))) = (choice & 4 != 0, Header::parse(&bytes)) {
            self.calls += 1;
            bytes = emitted(|out| Header { activity: Uuid::NIL, sequence: self.calls, ..header }.emit(out, body));
        }
        overwrite(&mut bytes, offset, data);
        if is_datagram {
            self.rig.device.handle_datagram(self.rig.now, peer(choice), &bytes);
        } else {
            self.rig.device.handle_frame(self.rig.now, 0, &bytes);
        }
    }

    /// The slot's other parameters keep what was last written.
    fn write_parameter(&mut self, slot: Slot, index: usize, value: u64) {
        let plugged = self.project.modules.iter().find(|module| module.slot == slot);
        let module = plugged.and_then(|module| CATALOGUE.find(slot, module.ident));
        let record = self.project.records.iter_mut().find(|record| record.location.slot == slot);
        if let (Some((offset, parameter)), Some(record)) =
            (module.and_then(|module| module.record_layout().nth(index)), record)
        {
            overwrite(&mut record.data, offset as u16, &value.to_be_bytes()[8 - parameter.length..]);
            let _ = self.rig.plc.write(self.rig.now, record.location, PARAMETER_RECORD, &record.data);
        }
    }

    fn send_as_guest(&mut self, repeats: u8, data: &[u8]) {
        let (Some(frame), watched) = (can_frame(data), self.rig.device.application_mut()) else { return };
        watched.allowed_outside_run.push(frame);
        for _ in 0..=repeats {
            if watched.gateway.takes_guest_frames() {
                watched.gateway.send_for_guest(Guest(0), frame);
            }
        }
    }
}
