//! The log on standard error. A reader that blocks holds up nothing but this file's thread.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::time::Duration;

use tracing::callsite::Identifier;
use tracing::{Level, Metadata, warn};
use tracing_subscriber::fmt::MakeWriter;

use super::runtime::abort_on_panic;
use super::{clock, report};
use crate::time::Instant;

/// Of each kind, so many lines are logged in each period. A flood of one kind hides no other.
pub(super) const LINES_PER_PERIOD: u32 = 30;
pub(super) const PERIOD: Duration = Duration::from_secs(10);
const LINE_LIMIT: usize = 1024;
const FLUSH_PATIENCE: Duration = Duration::from_millis(500);

enum Message {
    /// With the place in the code that wrote it, if its rate is to be limited.
    Line(Option<Identifier>, Vec<u8>),
    /// It is answered when all lines before it are written.
    Flush(SyncSender<()>),
}

#[derive(Clone)]
struct Writer {
    messages: SyncSender<Message>,
    dropped: Arc<AtomicU64>,
    origin: Option<Identifier>,
}

impl Write for Writer {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        if self.messages.try_send(Message::Line(self.origin.clone(), line.to_vec())).is_err() {
            self.dropped.fetch_add(1, Ordering::Relaxed);
        }
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl MakeWriter<'_> for Writer {
    type Writer = Self;

    fn make_writer(&self) -> Self {
        self.clone()
    }

    fn make_writer_for(&self, line: &Metadata<'_>) -> Self {
        Self { origin: (line.target() != report::LOG_TARGET).then(|| line.callsite()), ..self.clone() }
    }
}

/// Counts the lines of each place in the code.
#[derive(Default)]
struct RateLimit {
    period_end: Instant,
    counts: HashMap<Identifier, u32>,
    left_out: u64,
}

impl RateLimit {
    fn admits(&mut self, origin: Identifier) -> bool {
        let count = self.counts.entry(origin).or_default();
        let is_admitted = *count < LINES_PER_PERIOD;
        *count += u32::from(is_admitted);
        self.left_out += u64::from(!is_admitted);
        is_admitted
    }

    /// Returns whether there was something to tell.
    fn begin_period(&mut self) -> bool {
        let left_out = self.left_out;
        *self = Self { period_end: clock::now() + PERIOD, ..Self::default() };
        if left_out > 0 {
            warn!("{left_out} more lines of the kinds above were left out");
        }
        left_out > 0
    }
}

/// Where standard error fails, there is nowhere left to say so.
fn write_lines(messages: &Receiver<Message>, own_writer: &Writer) {
    let mut limit = RateLimit::default();
    loop {
        let message = messages.recv_timeout(limit.period_end - clock::now());
        if limit.period_end <= clock::now() {
            limit.begin_period();
        }
        if let count @ 1.. = own_writer.dropped.swap(0, Ordering::Relaxed) {
            let _ = writeln!(io::stderr(), "{count} log lines were dropped, because the log was not read");
        }
        match message {
            Ok(Message::Line(origin, line)) => {
                if origin.is_none_or(|origin| limit.admits(origin)) {
                    let _ = io::stderr().write_all(&line);
                }
            }
            // The line about what was left out has joined the queue, so the flush goes behind it.
            Ok(Message::Flush(done)) if limit.begin_period() => {
                drop(own_writer.messages.try_send(Message::Flush(done)))
            }
            Ok(Message::Flush(done)) => drop(done.send(())),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return,
        }
    }
}

/// Dropping it waits a moment for the last lines.
pub(crate) struct Log(Writer);

impl Log {
    pub fn start(level: Level) -> io::Result<Self> {
        let (messages, receiver) = mpsc::sync_channel(LINE_LIMIT);
        let writer = Writer { messages, dropped: Arc::default(), origin: None };
        let own_writer = writer.clone();
        std::thread::Builder::new()
            .name("log".into())
            .spawn(move || abort_on_panic(|| write_lines(&receiver, &own_writer)))?;
        let subscriber = tracing_subscriber::fmt().with_max_level(level).with_target(false).with_writer(writer.clone());
        subscriber.try_init().map_err(io::Error::other)?;
        Ok(Self(writer))
    }
}

impl Drop for Log {
    fn drop(&mut self) {
        let (done, flushed) = mpsc::sync_channel(1);
        if self.0.messages.try_send(Message::Flush(done)).is_ok() {
            let _ = flushed.recv_timeout(FLUSH_PATIENCE);
        }
    }
}
