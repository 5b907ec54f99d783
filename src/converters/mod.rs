//! The protocols by which other programs join the bus, a file each. Codecs only.

pub(crate) mod loss;
pub(crate) mod socketcand;
