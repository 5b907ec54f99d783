//! `--replay`: a candump log on the bus, and an input module for each of its identifiers.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::{Row, Scenario};
use crate::can::Id;
use crate::can::candump::Log;
use crate::controller::{ProcessImage, Project, ProjectError};
use crate::device::{Catalogue, Slot};
use crate::host::Error;
use crate::host::served::Seat;
use crate::text;

/// About three million frames.
const SIZE_LIMIT: u64 = 128 << 20;
const COUNTER: Slot = Slot(1);
/// What a cyclic frame holds beside the access point and the counter. An input takes three bytes more than its data.
const ROOM: usize = 1440 - 3 - 5;

struct Watched {
    slot: Slot,
    module: String,
    id: Id,
    is_fd: bool,
}

pub(super) struct Replay {
    log: Log,
    /// The most frequent identifiers first.
    watched: Vec<Watched>,
    identifiers: usize,
}

fn read(path: &Path) -> Result<Log, Error> {
    let failed = |cause: &dyn std::fmt::Display, remedy| {
        Error::new(format_args!("cannot replay {}: {cause}", path.display()), remedy)
    };
    let (mut bytes, record_one) = (Vec::new(), "give a log in the format of `candump -l`");
    File::open(path)
        .and_then(|file| file.take(SIZE_LIMIT + 1).read_to_end(&mut bytes))
        .map_err(|error| failed(&error, "check the path"))?;
    if bytes.len() as u64 > SIZE_LIMIT {
        return Err(failed(&format_args!("it is larger than {} MiB", SIZE_LIMIT >> 20), "split it"));
    }
    let text = text::decode_with_cp1252(&bytes).map_err(|error| failed(&error, record_one))?;
    let log: Log = text.parse().map_err(|error| failed(&error, record_one))?;
    if log.frames.is_empty() { Err(failed(&"it holds no frame", record_one)) } else { Ok(log) }
}

impl Replay {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let log = read(path)?;
        let mut seen = BTreeMap::<_, (usize, usize)>::new();
        for (_, frame) in log.frames.iter().filter(|(_, frame)| !frame.is_remote()) {
            let (count, length) = seen.entry((frame.id(), frame.is_fd())).or_insert((0, 1));
            (*count, *length) = (*count + 1, frame.data().len().max(*length));
        }
        let mut seen: Vec<_> = seen.into_iter().collect();
        seen.sort_by_key(|&(_, (count, _))| Reverse(count));
        let (identifiers, mut room) = (seen.len(), ROOM);
        let watched = (COUNTER.0 + 1..).zip(seen).map_while(|(slot, ((id, is_fd), (_, length)))| {
            room = room.checked_sub(length + 3)?;
            Some(Watched {
                slot: Slot(slot),
                module: format!("in-{}-{length}-counter", if id.is_extended() { 29 } else { 11 }),
                id,
                is_fd,
            })
        });
        Ok(Self { watched: watched.collect(), identifiers, log })
    }

    pub fn description(&self) -> String {
        let length = self.log.frames.last().map_or(0.0, |(time, _)| time.as_secs_f64());
        let mut text = format!(
            "Replaying {} frames of {} identifiers, over {length:.1} s.",
            self.log.frames.len(),
            self.identifiers
        );
        if self.watched.len() < self.identifiers {
            text += &format!(" The {} most frequent ones fit into the PLC's inputs.", self.watched.len());
        }
        if self.log.error_frames > 0 {
            text += &format!(" {} error frames are left out.", self.log.error_frames);
        }
        text
    }

    /// Plays the log at its own pace.
    pub async fn play(self: Arc<Self>, seat: Seat) {
        let start = tokio::time::Instant::now();
        for &(time, frame) in &self.log.frames {
            if let Some(wait) = time.checked_sub(start.elapsed()) {
                tokio::time::sleep(wait).await;
            }
            seat.send(frame).await;
        }
    }

    fn received(image: &ProcessImage) -> Option<u32> {
        Some(u32::from_be_bytes(image.inputs(COUNTER)?.try_into().ok()?))
    }
}

impl Scenario for Replay {
    /// A log does not tell its bit rate, so the bus gets the highest.
    fn plug(&self, catalogue: &Catalogue, project: &mut Project) -> Result<(), ProjectError> {
        project.plug(
            catalogue,
            Slot::ACCESS_POINT,
            "gateway",
            &[("bitrate", 1_000_000), ("fd", 1), ("data-bitrate", 8_000_000)],
        )?;
        project.plug(catalogue, COUNTER, "rx-counter", &[])?;
        self.watched.iter().try_for_each(|Watched { slot, module, id, is_fd }| {
            project.plug(catalogue, *slot, module, &[("can-id", id.value().into()), ("fd", (*is_fd).into())])
        })
    }

    fn rows(&self, image: &mut ProcessImage) -> Vec<Row> {
        let total = Self::received(image).map(|received| format!("{received} of {} frames", self.log.frames.len()));
        let rows = self.watched.iter().map(|watched| {
            let value = image.inputs(watched.slot).and_then(<[u8]>::split_first_chunk).map(|(&count, data)| {
                let bytes: Vec<_> = data.iter().map(|byte| format!("{byte:02X}")).collect();
                format!("{}  count {}", bytes.join(" "), u16::from_be_bytes(count))
            });
            Row::input(watched.slot, &watched.module, Some(watched.id), value)
        });
        std::iter::once(Row::input(COUNTER, "rx-counter", None, total)).chain(rows).collect()
    }

    fn is_over(&self, image: &ProcessImage) -> bool {
        Self::received(image).is_some_and(|received| received as usize >= self.log.frames.len())
    }
}
