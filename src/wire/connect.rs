//! The blocks of a Connect call.

use std::time::Duration;

use pnet_base::MacAddr;

use super::block::{Block, put_block};
use super::codec::{Malformed, Parsed, Put, Reader};
use super::ethernet::{ETHERTYPE_PROFINET, FrameId};
use super::identification::{MODULE_DIFF_BLOCK, ModuleDiff, emit_module_diff, parse_module_diff};
use super::location::{Location, Slot};
use super::rpc::{self, Uuid};
use super::status::{CallError, FaultyBlock, Service, Status};

const AR_REQUEST: u16 = 0x0101;
const IOCR_REQUEST: u16 = 0x0102;
const ALARM_REQUEST: u16 = 0x0103;
const EXPECTED_SUBMODULES: u16 = 0x0104;
const RPC_REQUEST: u16 = 0x0107;
const FAST_STARTUP: u16 = 0x010B;
const AR_RESPONSE: u16 = 0x8101;
const IOCR_RESPONSE: u16 = 0x8102;
const ALARM_RESPONSE: u16 = 0x8103;
const SERVER_RESPONSE: u16 = 0x8106;
const RPC_RESPONSE: u16 = 0x8107;
const ALARM_RELATION_TYPE: u16 = 1;
/// The unit of the activity and alarm time-out factors.
const TIMEOUT_UNIT: Duration = Duration::from_millis(100);

/// ARBlockReq.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ConnectionBlock {
    pub kind: u16,
    pub uuid: Uuid,
    pub session_key: u16,
    pub mac: MacAddr,
    pub object: Uuid,
    pub properties: u32,
    pub activity_factor: u16,
    pub station_name: Vec<u8>,
    /// From ARRPCBlockReq: where the controller takes calls, if not at the usual port.
    pub rpc_port: Option<u16>,
}

impl ConnectionBlock {
    /// ARType of an IO controller's ordinary connection.
    pub const IO_CONTROLLER: u16 = 1;
    /// ARType of an engineering tool's connection.
    pub const SUPERVISOR: u16 = 6;
    /// ARProperties: active, and parameterised by the controller itself.
    pub const PLAIN: u32 = 0x11;
    pub const DEVICE_ACCESS: u32 = 1 << 8;
    pub const ADVANCED_STARTUP: u32 = 1 << 30;

    pub fn has(&self, property: u32) -> bool {
        self.properties & property != 0
    }

    pub fn activity_timeout(&self) -> Duration {
        TIMEOUT_UNIT * self.activity_factor.into()
    }

    fn parse(reader: &mut Reader) -> Parsed<Self> {
        Ok(Self {
            kind: reader.u16()?,
            uuid: Uuid::parse(reader)?,
            session_key: reader.u16()?,
            mac: reader.mac()?,
            object: Uuid::parse(reader)?,
            properties: reader.u32()?,
            activity_factor: reader.u16()?,
            station_name: reader.u16().and_then(|_udp_port| reader.counted_bytes())?.to_vec(),
            rpc_port: None,
        })
    }

    fn emit(&self, out: &mut Vec<u8>) {
        out.put_u16(self.kind);
        out.put(&self.uuid.0);
        out.put_u16(self.session_key);
        out.put_mac(self.mac);
        out.put(&self.object.0);
        out.put_u32(self.properties);
        out.put_u16(self.activity_factor);
        out.put_u16(ETHERTYPE_PROFINET);
        out.put_counted(|out| out.put(&self.station_name));
    }
}

/// Where a submodule's data or consumer status sits in a cyclic frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Placement {
    pub api: u32,
    pub location: Location,
    pub offset: u16,
}

/// IOCRBlockReq: one direction of cyclic data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Iocr {
    pub kind: u16,
    pub reference: u16,
    pub ethertype: u16,
    pub properties: u32,
    pub data_length: u16,
    pub frame_id: FrameId,
    pub send_clock: u16,
    pub reduction_ratio: u16,
    pub phase: u16,
    pub watchdog_factor: u16,
    pub data_hold_factor: u16,
    pub tag: u16,
    /// Each is followed by its provider status.
    pub data: Vec<Placement>,
    pub consumer_statuses: Vec<Placement>,
}

impl Iocr {
    pub const INPUT: u16 = 1;
    pub const OUTPUT: u16 = 2;

    pub fn rt_class(&self) -> u32 {
        self.properties & 0xF
    }

    /// By how much the cycle counter steps, in units of 31.25 µs.
    pub fn counter_step(&self) -> u32 {
        u32::from(self.send_clock) * u32::from(self.reduction_ratio)
    }

    pub fn cycle(&self) -> Duration {
        Duration::from_nanos(31_250) * self.counter_step()
    }

    pub fn data_hold_time(&self) -> Duration {
        self.cycle() * self.data_hold_factor.into()
    }

    fn parse(reader: &mut Reader) -> Parsed<Self> {
        let mut iocr = Self {
            kind: reader.u16()?,
            reference: reader.u16()?,
            ethertype: reader.u16()?,
            properties: reader.u32()?,
            data_length: reader.u16()?,
            frame_id: FrameId(reader.u16()?),
            send_clock: reader.u16()?,
            reduction_ratio: reader.u16()?,
            phase: reader.u16()?,
            watchdog_factor: reader.take(6).and_then(|_sequence_and_send_offset| reader.u16())?,
            data_hold_factor: reader.u16()?,
            tag: reader.u16()?,
            data: Vec::new(),
            consumer_statuses: Vec::new(),
        };
        let _multicast = reader.mac()?;
        for _ in 0..reader.u16()? {
            let api = reader.u32()?;
            let placement =
                |reader: &mut Reader| Ok(Placement { api, location: Location::parse(reader)?, offset: reader.u16()? });
            iocr.data.extend(reader.list(placement)?);
            iocr.consumer_statuses.extend(reader.list(placement)?);
        }
        Ok(iocr)
    }

    /// Writes all placements under API 0.
    fn emit(&self, out: &mut Vec<u8>) {
        const SEND_AS_SOON_AS_POSSIBLE: u32 = u32::MAX;
        for word in [self.kind, self.reference, self.ethertype] {
            out.put_u16(word);
        }
        out.put_u32(self.properties);
        for word in [self.data_length, self.frame_id.0, self.send_clock, self.reduction_ratio, self.phase, 0] {
            out.put_u16(word);
        }
        out.put_u32(SEND_AS_SOON_AS_POSSIBLE);
        for word in [self.watchdog_factor, self.data_hold_factor, self.tag] {
            out.put_u16(word);
        }
        out.put_mac(MacAddr::zero());
        out.put_count(1);
        out.put_u32(0);
        for placements in [&self.data, &self.consumer_statuses] {
            out.put_count(placements.len());
            for placement in placements {
                placement.location.emit(out);
                out.put_u16(placement.offset);
            }
        }
    }
}

/// AlarmCRBlockReq.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AlarmBlock {
    pub kind: u16,
    pub ethertype: u16,
    pub properties: u32,
    pub timeout_factor: u16,
    pub retries: u16,
    pub reference: u16,
    pub max_length: u16,
    pub high_tag: u16,
    pub low_tag: u16,
}

impl AlarmBlock {
    /// What the controllers in the field ask for.
    pub const USUAL: Self = Self {
        kind: ALARM_RELATION_TYPE,
        ethertype: ETHERTYPE_PROFINET,
        properties: 0,
        timeout_factor: 1,
        retries: 3,
        reference: 0,
        max_length: 200,
        high_tag: 0xC000,
        low_tag: 0xA000,
    };

    pub fn timeout(&self) -> Duration {
        TIMEOUT_UNIT * self.timeout_factor.into()
    }

    fn parse(reader: &mut Reader) -> Parsed<Self> {
        Ok(Self {
            kind: reader.u16()?,
            ethertype: reader.u16()?,
            properties: reader.u32()?,
            timeout_factor: reader.u16()?,
            retries: reader.u16()?,
            reference: reader.u16()?,
            max_length: reader.u16()?,
            high_tag: reader.u16()?,
            low_tag: reader.u16()?,
        })
    }

    fn emit(&self, out: &mut Vec<u8>) {
        out.put_u16(self.kind);
        out.put_u16(self.ethertype);
        out.put_u32(self.properties);
        for word in [self.timeout_factor, self.retries, self.reference, self.max_length, self.high_tag, self.low_tag] {
            out.put_u16(word);
        }
    }
}

/// A submodule of an ExpectedSubmoduleBlockReq.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ExpectedSubmodule {
    pub subslot: u16,
    pub ident: u32,
    /// A submodule without any data counts as an input of length 0.
    pub input_length: Option<u16>,
    pub output_length: Option<u16>,
}

impl ExpectedSubmodule {
    pub fn new(subslot: u16, ident: u32, input_length: u16, output_length: u16) -> Self {
        Self {
            subslot,
            ident,
            input_length: (input_length > 0 || output_length == 0).then_some(input_length),
            output_length: (output_length > 0).then_some(output_length),
        }
    }

    fn parse(reader: &mut Reader) -> Parsed<Self> {
        let (subslot, ident, properties) = (reader.u16()?, reader.u32()?, reader.u16()?);
        let mut submodule = Self { subslot, ident, input_length: None, output_length: None };
        let both_directions = properties & 3 == 3;
        for _ in 0..=u8::from(both_directions) {
            match (reader.u16()? & 3, reader.u16()?, reader.array()?) {
                (Iocr::INPUT, length, [1, 1]) => submodule.input_length = Some(length),
                (Iocr::OUTPUT, length, [1, 1]) => submodule.output_length = Some(length),
                _ => return Err(Malformed),
            }
        }
        Ok(submodule)
    }

    fn emit(&self, out: &mut Vec<u8>) {
        out.put_u16(self.subslot);
        out.put_u32(self.ident);
        out.put_u16(u16::from(self.input_length > Some(0)) | u16::from(self.output_length.is_some()) << 1);
        for (direction, length) in [(Iocr::INPUT, self.input_length), (Iocr::OUTPUT, self.output_length)] {
            if let Some(length) = length {
                out.put_u16(direction);
                out.put_u16(length);
                out.put(&[1, 1]);
            }
        }
    }
}

/// A slot of an ExpectedSubmoduleBlockReq.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ExpectedModule {
    pub api: u32,
    pub slot: Slot,
    pub ident: u32,
    pub submodules: Vec<ExpectedSubmodule>,
}

impl ExpectedModule {
    fn parse(reader: &mut Reader) -> Parsed<Self> {
        let (api, slot, ident, _properties) = (reader.u32()?, Slot(reader.u16()?), reader.u32()?, reader.u16()?);
        Ok(Self { api, slot, ident, submodules: reader.list(ExpectedSubmodule::parse)? })
    }

    fn emit(&self, out: &mut Vec<u8>) {
        out.put_count(1);
        out.put_u32(self.api);
        out.put_u16(self.slot.0);
        out.put_u32(self.ident);
        out.put_u16(0);
        out.put_count(self.submodules.len());
        self.submodules.iter().for_each(|submodule| submodule.emit(out));
    }
}

/// IODConnectReq.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ConnectRequest {
    pub connection: ConnectionBlock,
    pub iocrs: Vec<Iocr>,
    pub alarms: Vec<AlarmBlock>,
    pub modules: Vec<ExpectedModule>,
}

impl ConnectRequest {
    /// Takes the blocks in any order. The error is the status to answer with.
    pub fn parse(blocks: &[u8]) -> Result<Self, Status> {
        const BLOCK_LENGTH_FIELD: u8 = 1;
        let refuse = |error| Status::call(Service::Connect, error);
        let faulty = |block| move |_| Status::faulty(Service::Connect, block, BLOCK_LENGTH_FIELD);
        let mut reader = Reader::new(blocks);
        let (mut connection, mut iocrs, mut alarms, mut modules) = (None, vec![], vec![], vec![]);
        let mut rpc_port = None;
        while !reader.is_empty() {
            let Block { kind, mut body, .. } = Block::parse(&mut reader).map_err(|_| refuse(CallError::ArgsLength))?;
            let body = &mut body;
            match kind {
                AR_REQUEST if connection.is_none() => {
                    connection = Some(ConnectionBlock::parse(body).map_err(faulty(FaultyBlock::Connection))?);
                }
                IOCR_REQUEST => iocrs.push(Iocr::parse(body).map_err(faulty(FaultyBlock::Iocr))?),
                ALARM_REQUEST => alarms.push(AlarmBlock::parse(body).map_err(faulty(FaultyBlock::Alarm))?),
                EXPECTED_SUBMODULES => {
                    modules.extend(body.list(ExpectedModule::parse).map_err(faulty(FaultyBlock::ExpectedSubmodule))?);
                }
                RPC_REQUEST => rpc_port = Some(body.u16().map_err(|_| refuse(CallError::ArgsLength))?),
                // It only offers a short cut, which a device need not take.
                FAST_STARTUP => {}
                _ => return Err(refuse(CallError::UnknownBlocks)),
            }
        }
        let connection = connection.ok_or(Status::faulty(Service::Connect, FaultyBlock::Connection, 0))?;
        Ok(Self { connection: ConnectionBlock { rpc_port, ..connection }, iocrs, alarms, modules })
    }

    pub fn emit(&self, out: &mut Vec<u8>) {
        put_block(out, AR_REQUEST, |out| self.connection.emit(out));
        for iocr in &self.iocrs {
            put_block(out, IOCR_REQUEST, |out| iocr.emit(out));
        }
        for module in &self.modules {
            put_block(out, EXPECTED_SUBMODULES, |out| module.emit(out));
        }
        for alarm in &self.alarms {
            put_block(out, ALARM_REQUEST, |out| alarm.emit(out));
        }
        if let Some(port) = self.connection.rpc_port {
            put_block(out, RPC_REQUEST, |out| out.put_u16(port));
        }
    }
}

/// IOCRBlockRes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct IocrResponse {
    pub kind: u16,
    pub reference: u16,
    pub frame_id: FrameId,
}

/// IODConnectRes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ConnectResponse {
    pub kind: u16,
    pub uuid: Uuid,
    pub session_key: u16,
    pub mac: MacAddr,
    pub iocrs: Vec<IocrResponse>,
    /// The device's reference, and the longest alarm that it takes. Device access has no alarms.
    pub alarms: Option<(u16, u16)>,
    pub differences: Vec<ModuleDiff>,
    /// ARServerBlock, which only advanced start-up has.
    pub station_name: Option<Vec<u8>>,
    /// ARRPCBlockRes, which answers an ARRPCBlockReq.
    pub rpc_port: Option<u16>,
}

impl ConnectResponse {
    /// The part that every connection has.
    pub fn accepting(block: &ConnectionBlock, mac: MacAddr, station_name: &str) -> Self {
        let station_name = block.has(ConnectionBlock::ADVANCED_STARTUP).then(|| station_name.into());
        Self {
            kind: block.kind,
            uuid: block.uuid,
            session_key: block.session_key,
            mac,
            station_name,
            rpc_port: block.rpc_port.map(|_| rpc::PORT),
            ..Self::default()
        }
    }

    pub fn parse(blocks: &[u8]) -> Parsed<Self> {
        let mut reader = Reader::new(blocks);
        let mut response = Self::default();
        while !reader.is_empty() {
            let Block { kind, mut body, .. } = Block::parse(&mut reader)?;
            match kind {
                AR_RESPONSE => {
                    (response.kind, response.uuid) = (body.u16()?, Uuid::parse(&mut body)?);
                    (response.session_key, response.mac) = (body.u16()?, body.mac()?);
                }
                IOCR_RESPONSE => response.iocrs.push(IocrResponse {
                    kind: body.u16()?,
                    reference: body.u16()?,
                    frame_id: FrameId(body.u16()?),
                }),
                ALARM_RESPONSE => {
                    let _kind = body.u16()?;
                    response.alarms = Some((body.u16()?, body.u16()?));
                }
                MODULE_DIFF_BLOCK => response.differences = parse_module_diff(&mut body)?,
                RPC_RESPONSE => response.rpc_port = Some(body.u16()?),
                SERVER_RESPONSE => response.station_name = Some(body.counted_bytes()?.to_vec()),
                _ => {}
            }
        }
        Ok(response)
    }

    pub fn emit(&self, out: &mut Vec<u8>) {
        put_block(out, AR_RESPONSE, |out| {
            out.put_u16(self.kind);
            out.put(&self.uuid.0);
            out.put_u16(self.session_key);
            out.put_mac(self.mac);
            out.put_u16(ETHERTYPE_PROFINET);
        });
        let mut put_words = |kind, words: [u16; 3]| {
            put_block(out, kind, |out| words.into_iter().for_each(|word| out.put_u16(word)));
        };
        for iocr in &self.iocrs {
            put_words(IOCR_RESPONSE, [iocr.kind, iocr.reference, iocr.frame_id.0]);
        }
        if let Some((reference, max_length)) = self.alarms {
            put_words(ALARM_RESPONSE, [ALARM_RELATION_TYPE, reference, max_length]);
        }
        emit_module_diff(out, &self.differences);
        if let Some(port) = self.rpc_port {
            put_block(out, RPC_RESPONSE, |out| out.put_u16(port));
        }
        if let Some(name) = &self.station_name {
            let start = out.len();
            put_block(out, SERVER_RESPONSE, |out| {
                out.put_counted(|out| out.put(name));
                out.pad_from(start, 4);
            });
        }
    }
}
