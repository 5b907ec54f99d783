//! What has been on the bus, and what became of each frame that did not arrive.

use std::fmt;

use crate::can::Frame;
use crate::text::list_counts;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct FrameCount {
    pub all: u64,
    pub remote: u64,
    pub fd: u64,
}

impl FrameCount {
    pub fn add(&mut self, frame: &Frame) {
        self.all += 1;
        self.remote += u64::from(frame.is_remote());
        self.fd += u64::from(frame.is_fd());
    }
}

/// The CAN-PN/2's statistic. It outlives a connection, and the PLC can reset it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Traffic {
    pub received: FrameCount,
    /// Confirmed by the interface.
    pub sent: FrameCount,
    pub controller_overruns: u64,
    pub error_frames: u64,
}

impl Traffic {
    /// In the order of record 0x30.
    pub fn values(&self) -> [u64; 8] {
        let Self { received, sent, controller_overruns, error_frames } = *self;
        [received.all, received.remote, received.fd, sent.all, sent.remote, sent.fd, controller_overruns, error_frames]
    }
}

/// Since the gateway's start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Losses {
    /// Times that the CAN controller reported an overrun. It does not tell how many frames it lost.
    pub controller_overruns: u64,
    /// Received frames that the socket had no room for.
    pub socket_overflow: u64,
    /// Received frames that a FIFO, the window or the record handle reported as missed.
    pub fifo_missed: u64,
    /// Received frames that were waiting there at a reset or at the end of the connection, and
    /// those of an answer that the program had not followed with a new step by then or by a STOP.
    pub fifo_cleared: u64,
    /// Output values that a newer one replaced before the bus took them.
    pub replaced: u64,
    /// Frames that were waiting at STOP, at a bad IOPS, at a reset or at the end of the connection.
    pub withdrawn: u64,
    /// Frames that waited too long for a bus that took none.
    pub expired: u64,
    /// Frames that the interface took and never confirmed. They may have been on the bus.
    pub unconfirmed: u64,
    /// Frames with an invalid identifier or length, or of a kind that the interface cannot send.
    pub invalid: u64,
    /// Send jobs whose Out-Counter the PLC changed again before the gateway had room for them.
    pub overtaken: u64,
}

impl Losses {
    /// In the order of record 0x380.
    pub fn named(&self) -> [(&'static str, u64); 10] {
        [
            ("controller overruns", self.controller_overruns),
            ("lost in the socket", self.socket_overflow),
            ("missed by a FIFO", self.fifo_missed),
            ("cleared from a FIFO", self.fifo_cleared),
            ("replaced by a newer value", self.replaced),
            ("withdrawn", self.withdrawn),
            ("expired", self.expired),
            ("unconfirmed", self.unconfirmed),
            ("invalid", self.invalid),
            ("overtaken", self.overtaken),
        ]
    }
}

impl fmt::Display for Losses {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&list_counts(&self.named()))
    }
}
