//! The analyzer's two filter maps.

use crate::can::Id;

pub(super) const STANDARD_MAP_LENGTH: usize = 256;
pub(super) const LIST_LIMIT: usize = 63;
const MASK_LIMIT: usize = 10;
const MASKS: u32 = 0x0200_0000;
const ONLY: u32 = 0x01FF_FFFF;
const EXCEPT: u32 = 0x0100_0000;

/// What `MAPPA29` sets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ExtendedMap {
    /// Each holds the bits that may be 1, and those that must be.
    Masks(Vec<[u32; 2]>),
    Only(Vec<u32>),
    Except(Vec<u32>),
}

impl ExtendedMap {
    pub(super) fn from_words(words: &[u32]) -> Option<Self> {
        match words.split_first()? {
            (&MASKS, masks) => match masks.as_chunks() {
                (pairs, []) if pairs.len() <= MASK_LIMIT => Some(Self::Masks(pairs.into())),
                _ => None,
            },
            (&ONLY, ids) => Some(Self::Only(ids.into())),
            (&EXCEPT, ids) => Some(Self::Except(ids.into())),
            _ => None,
        }
    }

    pub(super) fn words(&self) -> Vec<u32> {
        match self {
            Self::Masks(pairs) => [&[MASKS], pairs.as_flattened()].concat(),
            Self::Only(ids) => [&[ONLY], &ids[..]].concat(),
            Self::Except(ids) => [&[EXCEPT], &ids[..]].concat(),
        }
    }
}

pub(super) struct Filters {
    /// A bit for each 11-bit identifier, the lowest first. Those beyond its end do not pass.
    pub standard: Vec<u8>,
    pub extended: ExtendedMap,
}

/// Everything passes.
impl Default for Filters {
    fn default() -> Self {
        Self { standard: vec![0xFF; STANDARD_MAP_LENGTH], extended: ExtendedMap::Except(Vec::new()) }
    }
}

impl Filters {
    pub fn pass(&self, id: Id) -> bool {
        let value = id.value();
        if !id.is_extended() {
            return self.standard.get(value as usize / 8).is_some_and(|byte| byte >> (value % 8) & 1 != 0);
        }
        match &self.extended {
            ExtendedMap::Masks(pairs) => pairs.iter().any(|&[may, must]| value & !may == 0 && value & must == must),
            ExtendedMap::Only(ids) => ids.contains(&value),
            ExtendedMap::Except(ids) => !ids.contains(&value),
        }
    }
}
