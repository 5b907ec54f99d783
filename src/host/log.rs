//! The log on standard error. A reader that blocks holds up nothing but this file's thread.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, SyncSender};
use std::time::Duration;

use tracing::Level;

const LINE_LIMIT: usize = 1024;
const FLUSH_PATIENCE: Duration = Duration::from_millis(500);

enum Message {
    Line(Vec<u8>),
    /// It is answered when all lines before it are written.
    Flush(SyncSender<()>),
}

#[derive(Clone)]
struct Writer {
    messages: SyncSender<Message>,
    dropped: Arc<AtomicU64>,
}

impl Write for Writer {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        if self.messages.try_send(Message::Line(line.to_vec())).is_err() {
            self.dropped.fetch_add(1, Ordering::Relaxed);
        }
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Dropping it waits a moment for the last lines.
pub(crate) struct Log(Writer);

impl Log {
    pub fn start(level: Level) -> io::Result<Self> {
        let (messages, receiver) = mpsc::sync_channel(LINE_LIMIT);
        let writer = Writer { messages, dropped: Arc::default() };
        let dropped = writer.dropped.clone();
        std::thread::Builder::new().name("log".into()).spawn(move || {
            // Where standard error fails, there is nowhere left to say so.
            for message in receiver {
                if let count @ 1.. = dropped.swap(0, Ordering::Relaxed) {
                    let _ = writeln!(io::stderr(), "{count} log lines were dropped, because the log was not read");
                }
                match message {
                    Message::Line(line) => drop(io::stderr().write_all(&line)),
                    Message::Flush(done) => drop(done.send(())),
                }
            }
        })?;
        let log = Self(writer.clone());
        let subscriber =
            tracing_subscriber::fmt().with_max_level(level).with_target(false).with_writer(move || writer.clone());
        subscriber.try_init().map_err(io::Error::other)?;
        Ok(log)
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
