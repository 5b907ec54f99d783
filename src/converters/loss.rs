//! What served ports drop, by cause.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Loss {
    /// Frames that a slow client did not get.
    FramesMissed,
    /// Frames that a client's protocol has no form for.
    FramesNotCarried,
    /// Frames from a client that is read-only, passive or not enabled.
    FramesRefused,
    CommandsRefused,
    NoiseBytes,
    /// Modbus segments that made no whole message.
    SegmentsDropped,
    DatagramsDropped,
    ClientsRefused,
    /// Silent UDP clients that made room for new ones.
    ClientsReplaced,
}

impl Loss {
    /// With their names in the status.
    pub const ALL: [(Self, &str); 9] = [
        (Self::FramesMissed, "frames-missed"),
        (Self::FramesNotCarried, "frames-not-carried"),
        (Self::FramesRefused, "frames-refused"),
        (Self::CommandsRefused, "commands-refused"),
        (Self::NoiseBytes, "noise-bytes"),
        (Self::SegmentsDropped, "segments-dropped"),
        (Self::DatagramsDropped, "datagrams-dropped"),
        (Self::ClientsRefused, "clients-refused"),
        (Self::ClientsReplaced, "clients-replaced"),
    ];
}
