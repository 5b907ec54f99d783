//! The records that a PLC program reads with RDREC and writes with WRREC.

use super::Gateway;
use super::id_set::{IdSet, Selection};
use super::lanes::{Lane, RECORD_LIMIT, Source};
use super::receive_queue::HEADER_LENGTH;
use super::statistics::Traffic;
use super::structure;
use crate::can::{Filter, Id};
use crate::device::{Record, RecordError};
use crate::time::Instant;
use crate::wire::codec::{Put, Reader};

const RESET_STATISTIC: u16 = 0x10;
const FIFO_ADD: u16 = 0x20;
const FIFO_DELETE: u16 = 0x21;
const STATISTIC: u16 = 0x30;
const STATISTIC_AND_RESET: u16 = 0x31;
const SEND_ONE: u16 = 0x101;
const SEND_MANY: u16 = 0x102;
const SEND_ONE_FD: u16 = 0x103;
const SEND_MANY_FD: u16 = 0x104;
const HANDLE_ADD: u16 = 0x107;
const HANDLE_DELETE: u16 = 0x108;
const HANDLE_CLEAR: u16 = 0x109;
const REMAINING: u16 = 0x300;
const READ_ONE: u16 = 0x301;
const READ_MANY: u16 = 0x302;
const READ_ONE_FD: u16 = 0x303;
const READ_MANY_FD: u16 = 0x304;
const TIMESTAMP: u16 = 0x305;
const LOSSES: u16 = 0x380;
/// How many frames one record moves.
const MAX_FRAMES: usize = 40;

impl Gateway {
    pub(super) fn read(
        &mut self,
        now: Instant,
        record: Record,
        capacity: usize,
        out: &mut Vec<u8>,
    ) -> Result<(), RecordError> {
        let mut put_counters = |values: &[u64]| values.iter().for_each(|&value| out.put_u32(value as u32));
        match record.index {
            STATISTIC => put_counters(&self.traffic.values()),
            LOSSES => put_counters(&self.losses().named().map(|(_, count)| count)),
            TIMESTAMP => out.put_u32(self.timestamp(now)),
            REMAINING => out.push(self.rack.as_ref().map_or(0, |rack| rack.record_handle.remaining())),
            // These take something away, so they are the controller's alone.
            STATISTIC_AND_RESET | READ_ONE..=READ_MANY_FD if !record.in_connection => {
                return Err(RecordError::AccessDenied);
            }
            STATISTIC_AND_RESET if capacity < 4 * self.traffic.values().len() => return Err(RecordError::InvalidRange),
            STATISTIC_AND_RESET => put_counters(&std::mem::take(&mut self.traffic).values()),
            READ_ONE => self.read_frames(false, 1, capacity, out)?,
            READ_MANY => self.read_frames(false, MAX_FRAMES, capacity, out)?,
            READ_ONE_FD => self.read_frames(true, 1, capacity, out)?,
            READ_MANY_FD => self.read_frames(true, MAX_FRAMES, capacity, out)?,
            _ => return Err(RecordError::InvalidIndex),
        }
        Ok(())
    }

    fn read_frames(&mut self, fd: bool, most: usize, capacity: usize, out: &mut Vec<u8>) -> Result<(), RecordError> {
        let rack = self.rack.as_mut().ok_or(RecordError::StateConflict)?;
        let size = structure::length(fd);
        let room = (capacity.saturating_sub(HEADER_LENGTH) / size).min(most);
        if room == 0 {
            return Err(RecordError::InvalidRange);
        }
        out.resize(HEADER_LENGTH + room * size, 0);
        let count = rack.record_handle.read(fd, out, &mut self.transmitter.losses);
        // The records for one frame have a fixed length.
        if most > 1 {
            out.truncate(HEADER_LENGTH + count * size);
        }
        Ok(())
    }

    pub(super) fn write(&mut self, index: u16, data: &[u8]) -> Result<(), RecordError> {
        let rack = self.rack.as_mut().ok_or(RecordError::StateConflict);
        match index {
            // WRREC cannot write zero bytes, so these two take any data.
            RESET_STATISTIC => self.traffic = Traffic::default(),
            HANDLE_CLEAR => rack?.record_handle.clear(&mut self.transmitter.losses),
            FIFO_ADD | FIFO_DELETE => change_ids(
                &mut rack?.rx_fifo.as_mut().ok_or(RecordError::StateConflict)?.queue.ids,
                data,
                index == FIFO_ADD,
            )?,
            HANDLE_ADD | HANDLE_DELETE => change_ids(&mut rack?.record_handle.ids, data, index == HANDLE_ADD)?,
            SEND_ONE | SEND_ONE_FD => self.send_frames(index == SEND_ONE_FD, 1, data)?,
            SEND_MANY | SEND_MANY_FD => {
                let (&count, structures) = data.split_first().ok_or(RecordError::WrongLength)?;
                self.send_frames(index == SEND_MANY_FD, count.into(), structures)?;
            }
            _ => return Err(RecordError::InvalidIndex),
        }
        Ok(())
    }

    /// Queues all frames or none. `structures` may be longer than they need.
    fn send_frames(&mut self, fd: bool, count: usize, structures: &[u8]) -> Result<(), RecordError> {
        let size = structure::length(fd);
        if count > MAX_FRAMES {
            return Err(RecordError::InvalidParameter);
        }
        if structures.len() < count.max(1) * size {
            return Err(RecordError::WrongLength);
        }
        let frames: Option<Vec<_>> = structures.chunks_exact(size).take(count).map(structure::decode).collect();
        let frames = frames.ok_or(RecordError::InvalidParameter)?;
        let lacks_fd = !self.settings.fd && frames.iter().any(|frame| frame.is_fd());
        if !self.is_running() || !self.settings.are_known() || lacks_fd {
            return Err(RecordError::StateConflict);
        }
        let backlog = self.transmitter.backlog(Lane::Records);
        if !self.health.is_usable() || self.transmitter.is_stalled() && backlog > 0 || backlog + count > RECORD_LIMIT {
            return Err(RecordError::Busy);
        }
        for frame in frames {
            self.transmitter.send(Source::Record, frame);
        }
        Ok(())
    }
}

/// Adds or deletes identifiers: a mode, and up to two numbers.
fn change_ids(ids: &mut IdSet, data: &[u8], member: bool) -> Result<(), RecordError> {
    let mut reader = Reader::new(data);
    let mode = reader.u8().map_err(|_| RecordError::WrongLength)?;
    let [first, second] = [reader.u32(), reader.u32()].map(|number| number.map_err(|_| RecordError::WrongLength));
    let id = || Id::from_marked(first?).ok_or(RecordError::InvalidParameter);
    match mode {
        0 => ids.set_one(id()?, member),
        1 | 2 => {
            ids.set_all(mode == 2, member);
            Ok(())
        }
        3 => {
            let mask = second?;
            ids.set_many(Selection::Masked(Filter::new(id()?, mask)), member)
        }
        4 => {
            let (count, first) = (second?, id()?);
            let Some(further) = count.checked_sub(1) else { return Ok(()) };
            // A region ends with the identifiers of its width.
            let last = first.value().saturating_add(further).min(Id::max_value(first.is_extended()));
            ids.set_many(Selection::Region(first, Id::truncated(last, first.is_extended())), member)
        }
        _ => return Err(RecordError::InvalidParameter),
    }
    .map_err(|_| RecordError::Unavailable)
}
