//! The look-up of DCE/RPC's endpoint mapper, by which a tool learns a device's port and type.

use std::net::SocketAddrV4;

use super::codec::{Parsed, Put, Reader};
use super::rpc::{ByteOrder, Operation, Uuid};

pub(crate) const INTERFACE: Uuid = Uuid::new(0xE1AF8308_5D1F_11C9_91A4_08002B14A0FA);
pub(crate) const LOOKUP: Operation = Operation(2);
pub(crate) const FREE_HANDLE: Operation = Operation(4);
const NDR_SYNTAX: Uuid = Uuid::new(0x8A885D04_1CEB_11C9_9FE8_08002B104860);
const NOT_REGISTERED: u32 = 0x16C9_A0D6;
const MAX_ANNOTATION_LENGTH: usize = 63;

/// The request of `ept_lookup`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lookup {
    /// Only entries of this object are wanted.
    pub object: Option<Uuid>,
    pub interface: Option<Uuid>,
    /// Nil at first. Otherwise it continues an earlier look-up.
    pub handle: Uuid,
    pub max_entries: u32,
}

/// An interface, and where it listens.
pub(crate) struct Entry<'a> {
    pub object: Uuid,
    pub interface: Uuid,
    pub address: SocketAddrV4,
    pub annotation: &'a str,
}

impl Lookup {
    pub fn parse(order: ByteOrder, body: &[u8]) -> Parsed<Self> {
        let (by_interface, by_object) = (1, 2);
        let reader = &mut Reader::new(body);
        let inquiry = order.u32(reader)?;
        let pointer = |reader: &mut Reader| (order.u32(reader)? != 0).then(|| order.uuid(reader)).transpose();
        let (object, interface) = (pointer(reader)?, pointer(reader)?);
        let _versions_and_handle_attributes = reader.take(if interface.is_some() { 12 } else { 8 })?;
        Ok(Self {
            object: object.filter(|_| inquiry & by_object != 0),
            interface: interface.filter(|_| inquiry & by_interface != 0),
            handle: order.uuid(reader)?,
            max_entries: order.u32(reader)?,
        })
    }

    /// Writes the response. With an entry comes a handle, whose use then ends the list.
    pub fn emit_response(&self, order: ByteOrder, out: &mut Vec<u8>, entry: Option<(&Entry, Uuid)>) {
        const TOWER_POINTER: u32 = 3;
        let start = out.len();
        let put_words = |out: &mut Vec<u8>, words: &[u32]| words.iter().for_each(|&word| order.put_u32(out, word));
        let count = u32::from(entry.is_some());
        emit_handle(order, out, entry.map_or(Uuid::NIL, |(_, handle)| handle));
        put_words(out, &[count, self.max_entries.max(count), 0, count]);
        if let Some((entry, _)) = entry {
            let annotation: Vec<_> = entry.annotation.bytes().take(MAX_ANNOTATION_LENGTH).chain([0]).collect();
            order.put_uuid(out, entry.object);
            put_words(out, &[TOWER_POINTER, 0, annotation.len() as u32]);
            out.put(&annotation);
            out.pad_from(start, 4);
            let tower = entry.tower();
            put_words(out, &[tower.len() as u32; 2]);
            out.put(&tower);
            out.pad_from(start, 4);
        }
        order.put_u32(out, if entry.is_some() { 0 } else { NOT_REGISTERED });
    }
}

fn emit_handle(order: ByteOrder, out: &mut Vec<u8>, handle: Uuid) {
    order.put_u32(out, 0);
    order.put_uuid(out, handle);
}

/// Writes the response of `ept_lookup_handle_free`.
pub(crate) fn emit_handle_freed(order: ByteOrder, out: &mut Vec<u8>) {
    emit_handle(order, out, Uuid::NIL);
    order.put_u32(out, 0);
}

impl Entry<'_> {
    /// The protocol stack, from the interface down to IP. It is little-endian whatever the call's order.
    fn tower(&self) -> Vec<u8> {
        let order = ByteOrder::Little;
        let syntax = |uuid, version| {
            let mut floor = vec![0x0D];
            order.put_uuid(&mut floor, uuid);
            order.put_u16(&mut floor, version);
            floor
        };
        let (connectionless, udp, ip) = (0x0A, 0x08, 0x09);
        let floors: [(&[u8], &[u8]); 5] = [
            (&syntax(self.interface, 1), &[0, 0]),
            (&syntax(NDR_SYNTAX, 2), &[0, 0]),
            (&[connectionless], &[0, 0]),
            (&[udp], &self.address.port().to_be_bytes()),
            (&[ip], &self.address.ip().octets()),
        ];
        let mut tower = Vec::new();
        order.put_u16(&mut tower, floors.len() as u16);
        for side in floors.into_iter().flat_map(<[_; 2]>::from) {
            order.put_u16(&mut tower, side.len() as u16);
            tower.put(side);
        }
        tower
    }
}
