//! What a back end needs from a converter's protocol.

use crate::can::{BusError, BusState, Frame};
use crate::time::Instant;

/// The best sign that a protocol gives of a frame's success.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Proof {
    /// It comes back once it has been on the bus.
    Echo,
    /// [`News::Taken`] comes.
    Answer,
    /// It has left this host. Over TCP, the converter has acknowledged it.
    Departure,
}

/// What a driver has heard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum News {
    Ready,
    Failed(String),
    /// The converter was given a bit rate, and runs at this one.
    OtherBitRate(u32),
    Frame(Frame),
    /// The converter has the next so many frames.
    Taken(usize),
    /// It has dropped a frame, and does not say which.
    Refused,
    Error(BusError),
    State(BusState),
    Noise,
}

/// What a driver hands back.
#[derive(Debug, Default)]
pub(crate) struct Dialogue {
    pub packets: Vec<Vec<u8>>,
    pub news: Vec<News>,
}

impl Dialogue {
    pub fn note_noise(&mut self, bytes: u64) {
        self.news.extend((bytes > 0).then_some(News::Noise));
    }
}

/// A protocol, for as long as one line is open.
#[allow(unused_variables, reason = "the defaults do nothing")]
pub(crate) trait Driver: Send {
    fn proof(&self) -> Proof;

    /// Sets the converter up, which ends with [`News::Ready`]. It is called again for a new bit rate.
    fn start(&mut self, bit_rate: Option<u32>, dialogue: &mut Dialogue) {
        dialogue.news.push(News::Ready);
    }

    fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool, dialogue: &mut Dialogue);

    fn send(&mut self, frames: &[Frame], dialogue: &mut Dialogue);

    /// The frames sent so far must not be told as [`News::Taken`].
    fn forget_frames(&mut self) {}

    /// Whether a converter that works is never silent for long.
    fn has_heartbeat(&self) -> bool {
        false
    }

    fn probe(&mut self, dialogue: &mut Dialogue) {}
}
