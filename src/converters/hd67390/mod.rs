//! ADFweb's HD67390 analyzer: commands in ASCII, and frames in ASCII or binary.

pub(crate) mod command;
pub(crate) mod driver;
pub(crate) mod filter;
pub(crate) mod reply;
pub(crate) mod session;

use crate::can::{Frame, Id, Kind};
use crate::text::parse_hex;

pub(crate) const DEFAULT_BAUD: u32 = 3_000_000;
pub(crate) const BIT_RATES: [u32; 17] = [
    16_000, 20_000, 32_000, 40_000, 50_000, 80_000, 100_000, 125_000, 160_000, 200_000, 250_000, 320_000, 400_000,
    500_000, 666_000, 800_000, 1_000_000,
];
const EXTENDED: u32 = 1 << 29;
/// An 11-bit identifier stands where a 29-bit one has its highest bits.
const STANDARD_SHIFT: u32 = 18;

/// What `ENABLE` and `DISABLE` turn on and off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Switch {
    Info,
    /// The bus load is the mean since the start.
    Mean,
    Passive,
    Binary,
    /// Frames go both ways.
    Traffic,
}

impl Switch {
    /// Each with its command and its answer.
    const TEXTS: [(Self, bool, &str, &str); 10] = [
        (Self::Info, true, "ENABLE INFO MESSAGE", "ENABLED INFO MESSAGE "),
        (Self::Info, false, "DISABLE INFO MESSAGE", "DISABLED INFO MESSAGE"),
        (Self::Mean, true, "ENABLE MEDIA MODE", "ENABLED MEDIA MODE"),
        (Self::Mean, false, "DISABLE MEDIA MODE", "DISABLED MEDIA MODE"),
        (Self::Passive, true, "ENABLE PASSIVE MODE", "ENABLED PASSIVE MODE"),
        (Self::Passive, false, "DISABLE PASSIVE MODE", "DISABLED PASSIVE MODE"),
        (Self::Binary, true, "ENABLE BIN MODE", "ENABLED BIN MODE "),
        (Self::Binary, false, "DISABLE BIN MODE", "DISABLED BIN MODE"),
        (Self::Traffic, true, "ENABLE CAN RXTX", "ENABLED DEVICE"),
        (Self::Traffic, false, "DISABLE CAN RXTX", "DISABLED DEVICE"),
    ];

    fn texts(self, is_on: bool) -> (&'static str, &'static str) {
        let (.., command, answer) = Self::TEXTS[2 * self as usize + usize::from(!is_on)];
        (command, answer)
    }
}

fn hex<T: TryFrom<u64>>(digits: &[u8]) -> Option<T> {
    parse_hex(str::from_utf8(digits).ok()?)
}

/// The identifier, the data, and the remote flag with the length. The frame must not be an FD frame.
fn frame_text(frame: &Frame, separator: &str) -> String {
    let id = frame.id().value();
    let id = if frame.id().is_extended() { id | EXTENDED } else { id << STANDARD_SHIFT };
    let mut data = [0; 8];
    data[..frame.data().len()].copy_from_slice(frame.data());
    // The first four bytes come first, and each half is reversed.
    let data = u64::from_le_bytes(data).rotate_left(32);
    format!("{id:08X}{separator}{data:016X}{separator}{}{}", u8::from(frame.is_remote()), frame.dlc().min(8))
}

fn parse_frame(id: &[u8], data: &[u8], shape: &[u8]) -> Option<Frame> {
    let id: u32 = hex(id)?;
    let id = match id & EXTENDED {
        0 => Id::new(id >> STANDARD_SHIFT, false).filter(|_| id.trailing_zeros() >= STANDARD_SHIFT)?,
        _ => Id::new(id & !EXTENDED, true)?,
    };
    let &[remote @ (b'0' | b'1'), length @ b'0'..=b'8'] = shape else { return None };
    let kind = if remote == b'1' { Kind::Remote } else { Kind::Classic };
    Some(Frame::with_dlc(id, kind, length - b'0', &hex::<u64>(data)?.rotate_left(32).to_le_bytes()))
}
