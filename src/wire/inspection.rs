//! Records by which a tool looks into a running device: connections, the logbook and cyclic data.

use std::time::Duration;

use super::block::{put_block, put_versioned_block};
use super::codec::Put;
use super::connect::{ConnectionBlock, Iocr};
use super::cyclic::DataStatus;
use super::ethernet::ETHERTYPE_PROFINET;
use super::rpc::Uuid;
use super::status::Status;

/// One connection in ARData. Device access has no alarms and no cyclic data.
pub(crate) struct ConnectionData<'a> {
    pub block: &'a ConnectionBlock,
    /// The device's and the controller's.
    pub alarm_references: Option<[u16; 2]>,
    pub iocrs: Vec<(&'a Iocr, DataStatus)>,
}

/// Writes ARData, or nothing if there is no connection.
pub(crate) fn emit_connections(out: &mut Vec<u8>, connections: &[ConnectionData]) {
    if connections.is_empty() {
        return;
    }
    let start = out.len();
    let put_count = |out: &mut Vec<u8>, count| {
        out.put_count(count);
        out.pad_from(start, 4);
    };
    put_versioned_block(out, 0x0018, 1, |out| {
        out.put_count(connections.len());
        for ConnectionData { block, alarm_references, iocrs } in connections {
            let (no_parameter_server, no_further_blocks) = (Uuid::NIL, 0);
            [block.uuid, block.object, no_parameter_server].iter().for_each(|uuid| out.put(&uuid.0));
            out.put_u32(block.properties);
            let [local, remote] = alarm_references.unwrap_or_default();
            for word in
                [block.kind, alarm_references.is_some().into(), local, remote, ETHERTYPE_PROFINET, ETHERTYPE_PROFINET]
            {
                out.put_u16(word);
            }
            for name in [&block.station_name[..], &[]] {
                out.put_counted(|out| out.put(name));
                out.pad_from(start, 4);
            }
            put_count(out, iocrs.len());
            for (iocr, status) in iocrs {
                out.put_u32(iocr.properties);
                out.put_u16(iocr.kind);
                out.put_u16(iocr.frame_id.0);
                out.put(&[0, 0, status.bits(), 0]);
            }
            let apis: &[u32] = if iocrs.is_empty() { &[] } else { &[0] };
            put_count(out, apis.len());
            apis.iter().for_each(|&api| out.put_u32(api));
            put_count(out, no_further_blocks);
        }
    });
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct LogEntry {
    /// Since the device's start.
    pub time: Duration,
    pub connection: Uuid,
    pub status: Status,
}

/// Writes LogBookData.
pub(crate) fn emit_logbook<'a>(out: &mut Vec<u8>, now: Duration, entries: impl ExactSizeIterator<Item = &'a LogEntry>) {
    let put_time = |out: &mut Vec<u8>, time: Duration| out.put(&((time.as_nanos() / 31_250) as u64).to_be_bytes());
    put_block(out, 0x0019, |out| {
        put_time(out, now);
        out.put_count(entries.len());
        for entry in entries {
            put_time(out, entry.time);
            out.put(&entry.connection.0);
            out.put(&entry.status.0);
            out.put_u32(0);
        }
    });
}

/// One direction of a submodule's cyclic data.
pub(crate) struct DataElement<'a> {
    pub data: &'a [u8],
    pub provider_status: u8,
    pub consumer_status: u8,
}

impl DataElement<'_> {
    /// Writes RecordInputDataObjectElement.
    pub fn emit_as_input(&self, out: &mut Vec<u8>) {
        put_block(out, 0x0015, |out| {
            out.put(&[1, self.consumer_status, 1, self.provider_status]);
            out.put_counted(|out| out.put(self.data));
        });
    }

    /// Writes RecordOutputDataObjectElement. Outputs that are not valid count as zeros.
    pub fn emit_as_output(&self, out: &mut Vec<u8>, is_valid: bool) {
        let (substitute_zeros, good) = (0, 0x80);
        put_block(out, 0x0016, |out| {
            out.put_u16((!is_valid).into());
            out.put(&[1, 1]);
            out.put_count(self.data.len());
            out.put(&[&[self.consumer_status], self.data, &[self.provider_status]].concat());
            put_block(out, 0x0014, |out| {
                out.put_u16(substitute_zeros);
                out.put(&[&[self.consumer_status][..], &vec![0; self.data.len()], &[good]].concat());
            });
        });
    }
}
