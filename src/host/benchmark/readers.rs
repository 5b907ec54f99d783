//! A tool that keeps reading records, SNMP and the status.

use std::net::{SocketAddrV4, UdpSocket};
use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crate::device::outbox::Outbox;
use crate::device::rpc::{Client, Target};
use crate::host::{clock, control};
use crate::testing::plant::{DEVICE_ADDRESS, PLC_ADDRESS};
use crate::wire::codec::emitted;
use crate::wire::record::{self, RecordHeader};
use crate::wire::rpc::{self, Arguments, ByteOrder, Operation, Uuid};

/// Between rounds. It is no multiple of a cycle, so that requests meet every phase.
const PAUSE: Duration = Duration::from_micros(9_730);
/// PDRealData, which TIA Portal polls.
const RECORD: u16 = 0xF841;
/// SNMPv1, community `public`: get sysDescr.
const SNMP_GET: &[u8] =
    b"\x30\x26\x02\x01\0\x04\x06public\xA0\x19\x02\x01\x01\x02\x01\0\x02\x01\0\x30\x0E\x30\x0C\x06\x08\x2B\x06\x01\x02\x01\x01\x01\0\x05\0";

pub(super) struct Readers {
    stop: mpsc::Sender<()>,
    thread: JoinHandle<u32>,
}

impl Readers {
    /// They begin when the device answers.
    pub fn start(state_dir: &Path) -> Self {
        let (state_dir, (stop, stopped)) = (state_dir.to_owned(), mpsc::channel());
        let socket = UdpSocket::bind((PLC_ADDRESS, 0)).unwrap();
        socket.set_read_timeout(Some(Duration::from_secs(1))).unwrap();
        let ask = move |port, request: &[u8]| {
            socket.send_to(request, (DEVICE_ADDRESS, port)).is_ok() && socket.recv(&mut [0; 1536]).is_ok()
        };
        let target = Target {
            address: SocketAddrV4::new(DEVICE_ADDRESS, rpc::PORT),
            object: Uuid::NIL,
            interface: Uuid::DEVICE_INTERFACE,
            order: ByteOrder::Little,
            fragment_size: rpc::FRAGMENT_SIZE,
        };
        let header = RecordHeader { index: RECORD, length: 1024, ..RecordHeader::default() };
        let blocks = emitted(|out| header.emit(out, record::Kind::ReadRequest));
        let thread = thread::spawn(move || {
            let (mut client, mut outbox, mut rounds) = (Client::new(target, Uuid::new(1)), Outbox::default(), 0);
            while stopped.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                let arguments = Arguments { max_response: 1200, blocks: &blocks };
                client.call(clock::now(), Operation::READ_IMPLICIT, arguments, &mut outbox);
                let is_answered = control::status(&state_dir).is_ok()
                    && ask(rpc::PORT, outbox.pop().unwrap().1)
                    && ask(161, SNMP_GET);
                rounds += u32::from(is_answered);
                while outbox.pop().is_some() {}
            }
            rounds
        });
        Self { stop, thread }
    }

    /// Returns how often all three were answered.
    pub fn finish(self) -> u32 {
        drop(self.stop);
        let rounds = self.thread.join().unwrap();
        assert!(rounds > 0, "the readers got no answer");
        rounds
    }
}
