//! `--capture`: both sides in one pcapng file. It has sockets and a thread of its own, so a slow disk costs no cycle.

mod file;
mod tap;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use tokio::sync::oneshot;
use tracing::warn;

use self::file::CaptureFile;
pub(crate) use self::file::check_path;
use self::tap::Tap;
use super::runtime::spawn;
use super::served::Seat;
use super::socketcan::layout;
use super::{Error, bridge, clock, sockets};
use crate::gateway::{Sender, Traced};
use crate::monitor::pcapng::{self, LinkType, Packet};

const PAUSE: Duration = Duration::from_millis(50);
/// How long the end of the process waits for the last packets.
const PATIENCE: Duration = Duration::from_secs(2);

pub(crate) struct Capture {
    stop: mpsc::Sender<()>,
    ended: oneshot::Receiver<()>,
    dropped: Arc<AtomicU64>,
}

fn can_packet(Traced { time, frame, sender }: Traced) -> Packet {
    const FLAGS: usize = 5;
    let mut bytes = layout::encode(&frame, &mut [0; _]).to_vec();
    // In a file the identifier is big-endian, and a flag marks CAN FD.
    let id = u32::from_ne_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
    bytes[..4].copy_from_slice(&id.to_be_bytes());
    bytes[FLAGS] |= if frame.is_fd() { libc::CANFD_FDF as u8 } else { 0 };
    Packet { time: clock::wall_time(time), interface: 0, is_outgoing: sender == Sender::Gateway, bytes }
}

impl Capture {
    /// `size` bounds the file and its predecessor together.
    pub fn start(path: &Path, size: u64, interface: Option<&str>, seat: Seat) -> Result<Self, Error> {
        let ports =
            interface.map(|name| bridge::ports_of(&sockets::find_interface(name)?)).transpose()?.unwrap_or_default();
        let mut taps =
            (1..).zip(&ports).map(|(number, port)| Tap::open(number, port)).collect::<Result<Vec<_>, _>>()?;
        let mut interfaces = vec![(LinkType::SocketCan, "CAN")];
        interfaces.extend(ports.iter().map(|port| (LinkType::Ethernet, port.name.as_str())));
        let mut file = CaptureFile::create(path, size / 2, pcapng::header(&interfaces))?;
        let (mut frames, (stop, stopped), dropped) = (seat.listen(), mpsc::channel(), Arc::new(AtomicU64::new(0)));
        let its_dropped = dropped.clone();
        let ended = spawn("capture", move || {
            let (_seat, mut is_running) = (seat, true);
            while is_running {
                is_running = stopped.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout);
                let mut packets: Vec<_> =
                    (0..frames.len()).map_while(|_| frames.try_recv().ok()).map(can_packet).collect();
                let lost: u64 = taps.iter_mut().map(|tap| tap.read(&mut packets)).sum();
                packets.sort_by_key(|packet| packet.time);
                its_dropped.fetch_add(lost + file.append(&packets), Ordering::Relaxed);
            }
        })?;
        Ok(Self { stop, ended, dropped })
    }

    pub fn counter(&self) -> impl Fn() -> Vec<(&'static str, u64)> + use<> {
        let dropped = self.dropped.clone();
        move || vec![("capture-dropped", dropped.load(Ordering::Relaxed))]
    }

    pub async fn finish(self) {
        drop(self.stop);
        let _ = tokio::time::timeout(PATIENCE, self.ended).await;
        if let count @ 1.. = self.dropped.load(Ordering::Relaxed) {
            warn!("the capture lacks {count} packets");
        }
    }
}
