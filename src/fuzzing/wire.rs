//! Every binary parser gets every input. What one accepts must come back the same from its emitter.

use std::collections::BTreeMap;

use super::gateway::startup_traffic;
use super::samples::{self, CATALOGUE};
use crate::can::BusEvent;
use crate::device::Slot;
use crate::device::station::check_address;
use crate::gateway::structure;
use crate::host::socketcan::layout;
use crate::wire::alarm::{self, Alarm, Priority};
use crate::wire::codec::{Malformed, Parsed, Put, Reader, emitted};
use crate::wire::connect::{ConnectRequest, ConnectResponse};
use crate::wire::control::ControlBlock;
use crate::wire::cyclic::CyclicFrame;
use crate::wire::dcp::{self, IpSuite};
use crate::wire::diagnosis::Diagnosis;
use crate::wire::endpoint_mapper::Lookup;
use crate::wire::ethernet::{self, FrameId};
use crate::wire::lldp::Advertisement;
use crate::wire::location::Location;
use crate::wire::maintenance::Labels;
use crate::wire::port::{NamingForm, PortAdjust, PortCheck};
use crate::wire::record::{self, HEADER_LENGTH, RecordHeader, parse_multiple_write};
use crate::wire::rpc::{self, Arguments, ByteOrder, Results};

const FRAME_ID_LENGTH: usize = 2;
const ORDERS: [ByteOrder; 2] = [ByteOrder::Big, ByteOrder::Little];

/// It fails if its parser refuses the bytes, and panics if something is wrong.
type Check = fn(&[u8]) -> Parsed<()>;

const CHECKS: &[Check] = &[
    ethernet_frame,
    cyclic_frame,
    dcp_pdu,
    ip_suite,
    lldp_pdu,
    alarm_pdu,
    alarm_block,
    diagnosis,
    rpc_packet,
    rpc_body,
    endpoint_lookup,
    connect_request,
    connect_response,
    control_block,
    record_header,
    multiple_write,
    port_records,
    labels,
    parameter_record,
    frame_structure,
    kernel_frame,
];

pub(super) fn check(input: &[u8]) {
    for check in CHECKS {
        let _ = check(input);
    }
}

fn ethernet_frame(bytes: &[u8]) -> Parsed<()> {
    let (header, payload) = ethernet::Header::parse(bytes)?;
    assert!(emitted(|out| header.emit(out, |out| out.put(payload))).starts_with(bytes));
    FrameId::parse(payload).map(drop)
}

fn cyclic_frame(bytes: &[u8]) -> Parsed<()> {
    let frame = CyclicFrame::parse(bytes)?;
    assert_eq!(&emitted(|out| frame.emit(out, FrameId::FIRST_CLASS_2))[FRAME_ID_LENGTH..], bytes);
    Ok(())
}

fn dcp_pdu(bytes: &[u8]) -> Parsed<()> {
    let pdu = dcp::Pdu::parse(bytes)?;
    assert!(bytes.starts_with(&emitted(|out| pdu.emit(out))[FRAME_ID_LENGTH..]));
    let _ = pdu.keys().map(Iterator::count);
    let blocks = pdu.blocks()?;
    let data = emitted(|out| blocks.for_each(|(key, value)| dcp::put_block(out, key, |out| out.put(value))));
    let again = dcp::Pdu { data: &data, ..pdu };
    assert!(again.blocks().unwrap().eq(pdu.blocks()?));
    Ok(())
}

fn ip_suite(bytes: &[u8]) -> Parsed<()> {
    let suite = IpSuite::parse(bytes)?;
    assert_eq!(emitted(|out| suite.emit(out)), bytes);
    let suite = check_address(suite).map_err(|_| Malformed)?;
    assert_eq!(IpSuite::with_prefix(suite.address, suite.prefix_length()).netmask, suite.netmask);
    Ok(())
}

fn lldp_pdu(bytes: &[u8]) -> Parsed<()> {
    let advertisement = Advertisement::parse(bytes)?;
    assert!(!advertisement.chassis.text().is_empty() && !advertisement.port.text().is_empty());
    assert_eq!(Advertisement::parse(&emitted(|out| advertisement.emit(out))), Ok(advertisement));
    Ok(())
}

fn alarm_pdu(bytes: &[u8]) -> Parsed<()> {
    let pdu = alarm::Pdu::parse(bytes)?;
    assert_eq!(alarm::Pdu::parse(&emitted(|out| pdu.emit(out, Priority::Low))[FRAME_ID_LENGTH..]), Ok(pdu));
    Ok(())
}

fn alarm_block(bytes: &[u8]) -> Parsed<()> {
    let alarm = Alarm::parse(bytes)?;
    assert_eq!(Alarm::parse(&emitted(|out| alarm.emit(out, Priority::High))), Ok(alarm));
    Ok(())
}

fn diagnosis(bytes: &[u8]) -> Parsed<()> {
    let parse = |bytes: &[u8]| Diagnosis::parse(&mut Reader::new(bytes), Location::module(Slot(1)));
    let (diagnosis, change) = parse(bytes)?;
    assert_eq!(parse(&emitted(|out| diagnosis.emit(out, change))), Ok((diagnosis, change)));
    Ok(())
}

fn rpc_packet(bytes: &[u8]) -> Parsed<()> {
    let (header, body) = rpc::Header::parse(bytes)?;
    assert_eq!(rpc::Header::parse(&emitted(|out| header.emit(out, body))), Ok((header, body)));
    Ok(())
}

fn rpc_body(bytes: &[u8]) -> Parsed<()> {
    let in_order = |order| -> Parsed<()> {
        let (arguments, results) = (Arguments::parse(order, bytes)?, Results::parse(order, bytes)?);
        assert_eq!(Arguments::parse(order, &emitted(|out| arguments.emit(order, out))), Ok(arguments));
        assert!(!results.status.to_string().is_empty());
        assert_eq!(Results::parse(order, &emitted(|out| results.emit(order, 0, out))), Ok(results));
        Ok(())
    };
    any_of(ORDERS.map(in_order))
}

fn any_of<const N: usize>(outcomes: [Parsed<()>; N]) -> Parsed<()> {
    outcomes.into_iter().fold(Err(Malformed), Result::or)
}

fn endpoint_lookup(bytes: &[u8]) -> Parsed<()> {
    any_of(ORDERS.map(|order| Lookup::parse(order, bytes).map(|lookup| lookup.emit_response(order, &mut vec![], None))))
}

fn connect_request(bytes: &[u8]) -> Parsed<()> {
    let mut request = ConnectRequest::parse(bytes).map_err(|_| Malformed)?;
    let again = ConnectRequest::parse(&emitted(|out| request.emit(out)));
    // The emitter serves our controller, which has API 0 alone and declares no empty input beside an output.
    for iocr in &mut request.iocrs {
        iocr.data.iter_mut().chain(&mut iocr.consumer_statuses).for_each(|placement| placement.api = 0);
    }
    let mut submodules = request.modules.iter().flat_map(|module| &module.submodules);
    if !submodules.any(|submodule| submodule.input_length == Some(0) && submodule.output_length.is_some()) {
        assert_eq!(again, Ok(request));
    }
    Ok(())
}

fn connect_response(bytes: &[u8]) -> Parsed<()> {
    let response = ConnectResponse::parse(bytes)?;
    assert_eq!(ConnectResponse::parse(&emitted(|out| response.emit(out))), Ok(response));
    Ok(())
}

fn control_block(bytes: &[u8]) -> Parsed<()> {
    let block = ControlBlock::parse(&mut Reader::new(bytes))?;
    assert_eq!(ControlBlock::parse(&mut Reader::new(&emitted(|out| block.emit(out)))), Ok(block));
    Ok(())
}

fn record_header(bytes: &[u8]) -> Parsed<()> {
    use record::Kind::{ReadRequest, ReadResponse, WriteRequest, WriteResponse};
    any_of([ReadRequest, ReadResponse, WriteRequest, WriteResponse].map(|kind| {
        let header = RecordHeader::parse(&mut Reader::new(bytes), kind)?;
        assert_eq!(RecordHeader::parse(&mut Reader::new(&emitted(|out| header.emit(out, kind))), kind), Ok(header));
        Ok(())
    }))
}

fn multiple_write(bytes: &[u8]) -> Parsed<()> {
    let records = parse_multiple_write(bytes)?;
    let mut again = Vec::new();
    for (header, data) in &records {
        again.pad_from(0, 4);
        header.emit_with_data(&mut again, record::Kind::WriteRequest, data);
    }
    assert_eq!(parse_multiple_write(&again), Ok(records));
    Ok(())
}

fn port_records(bytes: &[u8]) -> Parsed<()> {
    let form =
        NamingForm::parse(bytes).map(|form| assert_eq!(NamingForm::parse(&emitted(|out| form.emit(out))), Ok(form)));
    any_of([form, PortCheck::parse(bytes).map(drop), PortAdjust::parse(bytes).map(drop)])
}

fn labels(bytes: &[u8]) -> Parsed<()> {
    any_of([1, 2, 3, 4].map(|number| {
        let (mut labels, mut again) = (Labels::default(), Labels::default());
        let outcome = labels.parse(bytes, number);
        if outcome.is_ok() {
            again.parse(&emitted(|out| labels.emit(out, number)), number).unwrap();
        }
        assert_eq!(labels, again);
        outcome
    }))
}

/// The first byte chooses the module.
fn parameter_record(bytes: &[u8]) -> Parsed<()> {
    let (&index, record) = bytes.split_first().ok_or(Malformed)?;
    let module = CATALOGUE.modules().get(usize::from(index)).unwrap_or(&CATALOGUE.access_points[0].module);
    module.check_record(record).map_err(|_| Malformed)?;
    let values: BTreeMap<_, _> =
        module.decode_record(record).map(|(parameter, value)| (&parameter.id, value)).collect();
    assert_eq!(module.encode_record(|parameter| Some(values[&parameter.id])), record);
    Ok(())
}

fn frame_structure(bytes: &[u8]) -> Parsed<()> {
    let frame = structure::decode(bytes).ok_or(Malformed)?;
    assert_eq!(structure::decode(&samples::frame_structure(&frame, frame.is_fd())), Some(frame));
    Ok(())
}

fn kernel_frame(bytes: &[u8]) -> Parsed<()> {
    let received = |bytes: &[u8]| {
        let mut frame = None;
        layout::decode(bytes, false, |event| {
            if let BusEvent::Received(received) = event {
                frame = Some(received);
            }
        });
        frame
    };
    let frame = received(bytes).ok_or(Malformed)?;
    assert_eq!(received(layout::encode(&frame, &mut [0; _])), Some(frame));
    Ok(())
}

/// A packet, and what is inside it at each layer.
fn layers(packet: &[u8]) -> Vec<&[u8]> {
    let mut layers = vec![packet];
    if let Ok((header, body)) = rpc::Header::parse(packet) {
        let blocks = Arguments::parse(header.order, body).map_or(&[][..], |arguments| arguments.blocks);
        layers.extend([body, blocks, blocks.get(HEADER_LENGTH..).unwrap_or_default()]);
    } else if let Ok((_, payload)) = ethernet::Header::parse(packet) {
        layers.extend([payload, &payload[FRAME_ID_LENGTH..]]);
        if let Ok(pdu) = alarm::Pdu::parse(&payload[FRAME_ID_LENGTH..]) {
            layers.push(pdu.data);
            if let Ok(Alarm::Notification { item, .. }) = Alarm::parse(pdu.data) {
                layers.push(item);
            }
        }
    }
    layers
}

pub(super) fn seeds() -> Vec<Vec<u8>> {
    let mut packets = [startup_traffic(), samples::dcp_frames(), vec![samples::lldp_frame()]].concat();
    // Cyclic frames repeat.
    packets.sort_by_key(Vec::len);
    packets.dedup_by(|left, right| left.len() == right.len() && left[..20] == right[..20]);
    let mut seeds: Vec<_> = packets.iter().flat_map(|packet| layers(packet)).map(<[u8]>::to_vec).collect();
    seeds.extend(samples::standard_records().into_iter().map(|(.., record)| record));
    seeds.extend(ORDERS.map(samples::endpoint_lookup));
    seeds.push(emitted(|out| IpSuite::with_prefix([192, 0, 2, 2].into(), 24).emit(out)));
    for frame in samples::can_frames() {
        seeds.extend([samples::frame_structure(&frame, frame.is_fd()), layout::encode(&frame, &mut [0; _]).to_vec()]);
    }
    for (index, module) in (0..=u8::MAX).zip(CATALOGUE.modules()).step_by(10) {
        seeds.push([vec![index], module.encode_record(|_| None)].concat());
    }
    seeds
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_parser_accepts_a_seed() {
        let seeds = seeds();
        for (index, check) in CHECKS.iter().enumerate() {
            assert!(seeds.iter().any(|seed| !seed.is_empty() && check(seed).is_ok()), "check {index} has no seed");
        }
    }
}
