//! Checked reading and plain writing of big-endian fields.

use pnet_base::MacAddr;

/// The bytes end early, or hold a value that the protocol rules out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Malformed;

pub(crate) type Parsed<T> = Result<T, Malformed>;

/// Takes fields from the front of a slice.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    pub fn rest(&self) -> &'a [u8] {
        self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn take(&mut self, count: usize) -> Parsed<&'a [u8]> {
        self.0.split_off(..count).ok_or(Malformed)
    }

    /// Skips padding, which senders leave out after their last element.
    pub fn skip_padding(&mut self, count: usize) {
        self.0 = self.0.get(count..).unwrap_or_default();
    }

    pub fn array<const N: usize>(&mut self) -> Parsed<[u8; N]> {
        self.take(N)?.try_into().map_err(|_| Malformed)
    }

    pub fn u8(&mut self) -> Parsed<u8> {
        self.array().map(u8::from_be_bytes)
    }

    pub fn u16(&mut self) -> Parsed<u16> {
        self.array().map(u16::from_be_bytes)
    }

    pub fn u32(&mut self) -> Parsed<u32> {
        self.array().map(u32::from_be_bytes)
    }

    pub fn mac(&mut self) -> Parsed<MacAddr> {
        self.array::<6>().map(MacAddr::from)
    }

    /// Reads a 16-bit length and that many bytes.
    pub fn counted_bytes(&mut self) -> Parsed<&'a [u8]> {
        let length = self.u16()?;
        self.take(length.into())
    }

    /// Reads a 16-bit count and that many elements.
    pub fn list<T>(&mut self, mut element: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        (0..self.u16()?).map(|_| element(self)).collect()
    }
}

/// Appends fields to a buffer.
pub(crate) trait Put {
    fn put(&mut self, bytes: &[u8]);

    fn put_u16(&mut self, value: u16) {
        self.put(&value.to_be_bytes());
    }

    fn put_u32(&mut self, value: u32) {
        self.put(&value.to_be_bytes());
    }

    fn put_mac(&mut self, mac: MacAddr) {
        self.put(&mac.octets());
    }

    /// Writes a 16-bit count or length. The stated limits keep all of them in range.
    fn put_count(&mut self, count: usize) {
        self.put_u16(u16::try_from(count).unwrap_or(u16::MAX));
    }

    /// Writes a 16-bit length, and then what `body` writes.
    fn put_counted(&mut self, body: impl FnOnce(&mut Self));

    /// Writes zeros until what was written since `start` is a multiple of `alignment` long.
    fn pad_from(&mut self, start: usize, alignment: usize);
}

impl Put for Vec<u8> {
    fn put(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }

    fn put_counted(&mut self, body: impl FnOnce(&mut Self)) {
        let at = self.len();
        self.put_u16(0);
        body(self);
        let length = u16::try_from(self.len() - at - 2).unwrap_or(u16::MAX);
        self[at..at + 2].copy_from_slice(&length.to_be_bytes());
    }

    fn pad_from(&mut self, start: usize, alignment: usize) {
        self.resize(start + (self.len() - start).next_multiple_of(alignment), 0);
    }
}

/// The bytes that `emit` writes.
pub(crate) fn emitted(emit: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut out = Vec::new();
    emit(&mut out);
    out
}

/// Bytes from hexadecimal digits, with any spacing.
#[cfg(any(test, fuzzing))]
pub(crate) fn hex(digits: &str) -> Vec<u8> {
    let digits: String = digits.split_whitespace().collect();
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}
