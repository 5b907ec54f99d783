//! Identifiers, filters and frames.

use std::fmt;

/// An 11-bit or a 29-bit identifier. The two never equal each other.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Id(u32);

impl Id {
    /// The bit by which PLC programs mark a 29-bit identifier.
    const EXTENDED: u32 = 1 << 29;

    /// The highest value, which is also the mask of all bits.
    pub const fn max_value(extended: bool) -> u32 {
        if extended { 0x1FFF_FFFF } else { 0x7FF }
    }

    pub fn new(value: u32, extended: bool) -> Option<Self> {
        (value <= Self::max_value(extended)).then(|| Self::truncated(value, extended))
    }

    /// Drops the bits that the identifier does not have.
    pub const fn truncated(value: u32, extended: bool) -> Self {
        Self(value & Self::max_value(extended) | if extended { Self::EXTENDED } else { 0 })
    }

    /// From a number in which bit 29 marks a 29-bit identifier.
    pub fn from_marked(number: u32) -> Option<Self> {
        Self::new(number & !Self::EXTENDED, number & Self::EXTENDED != 0)
    }

    pub fn marked(self) -> u32 {
        self.0
    }

    pub fn value(self) -> u32 {
        self.0 & !Self::EXTENDED
    }

    pub fn is_extended(self) -> bool {
        self.0 & Self::EXTENDED != 0
    }

    /// From hexadecimal digits. Eight digits, or a value above 11 bits, make it a 29-bit one.
    pub fn from_hex(digits: &str) -> Option<Self> {
        let value = crate::text::parse_hex(digits)?;
        Self::new(value, digits.len() >= 8 || value > Self::max_value(false))
    }
}

/// Three or eight hexadecimal digits.
impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = if self.is_extended() { 8 } else { 3 };
        write!(formatter, "{:0width$X}", self.value())
    }
}

impl fmt::Debug for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// The identifiers of one width that agree with a given one wherever a mask has a 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Filter {
    mask: u32,
    masked: u32,
}

impl Filter {
    pub fn new(id: Id, mask: u32) -> Self {
        let mask = mask & Id::max_value(id.is_extended()) | Id::EXTENDED;
        Self { mask, masked: id.0 & mask }
    }

    pub fn exact(id: Id) -> Self {
        Self::new(id, u32::MAX)
    }

    /// The one filter with this mask that matches `id`. Tables look it up in place of a search.
    pub fn around(self, id: Id) -> Self {
        Self { mask: self.mask, masked: id.0 & self.mask }
    }

    pub fn has_mask_of(self, other: Self) -> bool {
        self.mask == other.mask
    }

    pub fn is_extended(self) -> bool {
        Id(self.masked).is_extended()
    }

    pub fn matches(self, id: Id) -> bool {
        self.around(id) == self
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    Classic,
    Remote,
    Fd {
        bit_rate_switch: bool,
    },
}

const FD_LENGTHS: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];

impl Kind {
    /// How many data bytes a frame with this data length code carries.
    pub fn data_length(self, dlc: u8) -> usize {
        match self {
            Self::Classic => dlc.min(8).into(),
            Self::Remote => 0,
            Self::Fd { .. } => FD_LENGTHS[usize::from(dlc & 0xF)].into(),
        }
    }
}

/// A classic, remote or FD frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Frame {
    id: Id,
    kind: Kind,
    dlc: u8,
    /// Zero beyond the frame's length, so that equal frames compare equal.
    data: [u8; Self::MAX_LENGTH],
}

impl Frame {
    pub const MAX_LENGTH: usize = 64;

    /// A data frame. An FD frame is padded with zeros to the next legal length.
    pub fn new(id: Id, kind: Kind, data: &[u8]) -> Option<Self> {
        let dlc = (0..16).find(|&dlc| kind.data_length(dlc) >= data.len())?;
        Some(Self::with_dlc(id, kind, dlc, data))
    }

    /// The low four bits of `dlc` decide the length. `data` is cut or padded with zeros to fit.
    pub fn with_dlc(id: Id, kind: Kind, dlc: u8, data: &[u8]) -> Self {
        let dlc = dlc & 0xF;
        let mut frame = Self { id, kind, dlc, data: [0; Self::MAX_LENGTH] };
        let length = kind.data_length(dlc).min(data.len());
        frame.data[..length].copy_from_slice(&data[..length]);
        frame
    }

    pub fn remote(id: Id, dlc: u8) -> Self {
        Self::with_dlc(id, Kind::Remote, dlc, &[])
    }

    pub fn id(&self) -> Id {
        self.id
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn is_fd(&self) -> bool {
        matches!(self.kind, Kind::Fd { .. })
    }

    pub fn is_remote(&self) -> bool {
        self.kind == Kind::Remote
    }

    /// The data length code. In a classic frame, 9 to 15 stand for 8 bytes.
    pub fn dlc(&self) -> u8 {
        self.dlc
    }

    pub fn data(&self) -> &[u8] {
        &self.data[..self.kind.data_length(self.dlc)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_widths_are_different_keys() {
        let (short, long) = (Id::truncated(0x123, false), Id::truncated(0x123, true));
        assert_ne!(short, long);
        assert!(!Filter::new(short, 0).matches(long) && !Filter::new(long, 0).matches(short));
        assert!(!Filter::exact(short).matches(long));
        assert_eq!(Id::from_marked(0x2000_0123), Some(long));
        assert_eq!(Id::from_marked(0x800), None);
        assert_eq!(Id::from_marked(0x6000_0123), None);
    }

    #[test]
    fn the_manuals_filter_example() {
        let filter = Filter::new(Id::truncated(112, false), 2032);
        let matching: Vec<_> = (0..0x800).filter(|&value| filter.matches(Id::truncated(value, false))).collect();
        assert_eq!(matching, (0x070..=0x07F).collect::<Vec<_>>());
    }

    #[test]
    fn fd_lengths_round_up_and_pad_with_zeros() {
        let fd = Kind::Fd { bit_rate_switch: true };
        for length in 0..=64 {
            let frame = Frame::new(Id::default(), fd, &vec![0xAA; length]).unwrap();
            let legal = FD_LENGTHS.into_iter().map(usize::from).find(|&legal| legal >= length).unwrap();
            assert_eq!(frame.data(), [vec![0xAA; length], vec![0; legal - length]].concat());
        }
        assert_eq!(Frame::new(Id::default(), fd, &[0; 65]), None);
        assert_eq!(Frame::new(Id::default(), Kind::Classic, &[0; 9]), None);
    }
}
