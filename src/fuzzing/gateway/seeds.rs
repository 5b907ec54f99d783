//! Scripts that use each action as a real plant would.

use super::racks::{CONTROLLED_SLOT, INPUT_SLOT, OUTPUT_SLOT, RX_FIFO_SLOT, STATIC_SLOT, TX_FIFO_SLOT, WINDOW_SLOT};
use super::script::Action::*;
use super::script::{Setup, emit};
use super::steps::{FROM_TOOL, TO_ENDPOINT_MAPPER, submodule_choice};
use crate::fuzzing::samples::{self, TOOL_CONNECTION, frame_structure};
use crate::wire::codec::{emitted, hex};
use crate::wire::control::{self, ControlBlock};
use crate::wire::endpoint_mapper::LOOKUP;
use crate::wire::record::{self, RecordHeader};
use crate::wire::rpc::{self, ByteOrder, Operation};

type Steps = Vec<Vec<u8>>;

fn run(milliseconds: u16) -> Vec<u8> {
    Run.with(0, 4 * milliseconds, &[])
}

fn read(submodule: u8, index: u16) -> Vec<u8> {
    Read.with(submodule, index, &4096_u16.to_be_bytes())
}

fn structure(fd: bool) -> Vec<u8> {
    frame_structure(&samples::can_frames()[if fd { 4 } else { 0 }], fd)
}

fn exchange(fd: bool) -> Steps {
    vec![
        Outputs.with(OUTPUT_SLOT, 0, &[1, 2]),
        Outputs.with(CONTROLLED_SLOT, 0, &[1, 2, 3]),
        CanFrame.with(7, 0, &structure(fd)),
        run(3),
        Outputs.with(RX_FIFO_SLOT, 0, &[1]),
        Outputs.with(TX_FIFO_SLOT, 0, &[vec![1, 2], structure(fd).repeat(2)].concat()),
        Outputs.with(WINDOW_SLOT, 0, &hex("0181 0000 0000000000000000 02 01 00 07")),
        GuestFrame.with(1, 0, &structure(fd)),
        OutputStatus.with(OUTPUT_SLOT, 0, &[]),
        Mode.with(0, 0, &[]),
        Mode.with(1, 0, &[]),
    ]
}

fn vendor_records(fd: bool) -> Steps {
    let offset = 2 * u16::from(fd);
    vec![
        Write.with(0, 0x107, &hex("03 00000180 000007f0")),
        Write.with(0, 0x20, &hex("04 20000100 00000010")),
        Write.with(0, 0x101 + offset, &structure(fd)),
        Write.with(0, 0x102 + offset, &[vec![2], structure(fd).repeat(2)].concat()),
        CanFrame.with(2, 0, &structure(fd)),
        run(3),
        read(0, 0x302 + offset),
        read(0, 0x31),
        Write.with(0, 0x108, &[1]),
        Parameter.with(0, 0, &250_000_u32.to_be_bytes()),
        Parameter.with(OUTPUT_SLOT, 2, &[5]),
        Parameter.with(INPUT_SLOT, 0, &[1, 0x82]),
        Parameter.with(STATIC_SLOT, 0, &[9]),
        Release.with(0, 0, &[]),
    ]
}

fn standard_records() -> Vec<Steps> {
    let write_and_read = |(location, index, data): (_, _, Vec<u8>)| {
        let submodule = submodule_choice(location);
        vec![
            Write.with(submodule, index, &data),
            Frame.with(0, 0, &samples::lldp_frame()),
            run(3),
            read(submodule, index),
        ]
    };
    let of_modules = [0x8000, 0xC001, 0x800A, 0x8028, 0x8029, 0xAFF0].map(|index| read(CONTROLLED_SLOT, index));
    let of_device = [0xE002, 0xF80C, 0xF820, 0xF821, 0xF830, 0xF840, 0xF841, 0xF842].map(|index| read(0, index));
    samples::standard_records().into_iter().map(write_and_read).chain([of_modules.into(), of_device.into()]).collect()
}

fn tool() -> Steps {
    let (location, index, data) = samples::standard_records().pop().unwrap();
    let header = RecordHeader { connection: TOOL_CONNECTION, location, index, length: 999, ..RecordHeader::default() };
    let release = ControlBlock { step: control::Step::RELEASE, connection: TOOL_CONNECTION, session_key: 1 };
    let call = |Operation(number), blocks: Vec<u8>| Call.with(FROM_TOOL, number, &blocks);
    vec![
        Call.with(FROM_TOOL | TO_ENDPOINT_MAPPER, LOOKUP.0, &samples::endpoint_lookup(ByteOrder::Big)),
        call(Operation::CONNECT, samples::tool_connect()),
        call(Operation::WRITE, emitted(|out| header.emit_with_data(out, record::Kind::WriteRequest, &data))),
        call(Operation::READ_IMPLICIT, emitted(|out| header.emit(out, record::Kind::ReadRequest))),
        call(Operation::RELEASE, emitted(|out| release.emit(out))),
    ]
}

/// The packets of a fragmented call, out of order and with a ping between them.
fn fragments() -> Steps {
    let traffic = super::startup_traffic();
    let packets = traffic.iter().filter_map(|packet| rpc::Header::parse(packet).ok());
    let mut fragments: Vec<_> =
        packets.filter(|(header, _)| header.flags.contains(rpc::Flags::FRAGMENT)).take(3).collect();
    fragments.reverse();
    fragments.insert(1, (fragments[0].0.of_kind(rpc::Kind::PING), &[]));
    fragments.iter().map(|(header, body)| Datagram.with(0, 0, &emitted(|out| header.emit(out, body)))).collect()
}

fn bus_faults() -> Vec<Steps> {
    let around = |(kind, number)| {
        [vec![Bus.with(kind, number, &[])], exchange(false), vec![run(9000), Bus.with(kind, 0, &[]), run(1000)]]
            .concat()
    };
    [(0, 1), (0, 2), (0, 3), (1, 2), (2, 0x1D), (3, 2)].map(around).into()
}

fn network_faults() -> Vec<Steps> {
    vec![
        vec![Cable.with(0, 9, &[0x06, 0x30, 0x01]), Restart.with(0, 0, &[]), run(2000)],
        vec![Interface.with(1, 1, &[]), run(3000)],
        vec![Stall.with(0, 2000, &[]), Links.with(0, 0, &[]), run(600), Links.with(0, 30, &[])],
        vec![Restart.with(0, 0, &[0, 0, 7, 95, 2, 9, 150, 10, 1, 158, 0, 1, 167, 0, 1, 172, 0, 0]), run(600)],
        vec![Tamper.with(1, 20, &[0x80, 1]), Replay.with(2 | 8, 0, &[]), Replay.with(4 | 8, 0, &[]), run(20)],
        vec![Bus.with(0, 3, &[]), Tamper.with(2, 25, &[0x11]), Tamper.with(2 | 8, 32, &[0]), run(500)],
    ]
}

pub(crate) fn seeds() -> Vec<Vec<u8>> {
    let (classic, fd) = (Setup::CONNECTED, Setup::CONNECTED | Setup::FD_RACK | Setup::TWO_PORTS);
    let slow = classic | Setup::SLOW_CYCLE;
    let mut seeds = vec![
        emit(classic, &exchange(false)),
        emit(fd, &exchange(true)),
        emit(classic | Setup::OLD_CONTROLLER, &vendor_records(false)),
        emit(fd, &vendor_records(true)),
        emit(classic, &tool()),
        emit(Setup::HOST_OWNS_ADDRESS, &fragments()),
    ];
    seeds.extend(standard_records().iter().map(|steps| emit(fd, steps)));
    seeds.extend([bus_faults(), network_faults()].concat().iter().map(|steps| emit(slow, steps)));
    for frame in samples::dcp_frames() {
        let steps =
            [Release.with(0, 0, &[]), Host.with(0, 0, &[]), Frame.with(0, 0, &frame), Host.with(3, 0, &[]), run(700)];
        seeds.push(emit(Setup::empty(), &steps));
    }
    // The Connect, the parameters, PrmEnd and the answer to ApplicationReady, each with a byte changed.
    for (passed, offset) in [(0, 150), (0, 185), (0, 230), (0, 600), (1, 240), (2, 124), (3, 80)] {
        let steps = [Tamper.with(passed << 3, offset, &[1]), run(10), Outputs.with(OUTPUT_SLOT, 0, &[1]), run(5)];
        seeds.push(emit(Setup::FACTORY_NEW | Setup::FD_RACK, &steps));
    }
    seeds
}
