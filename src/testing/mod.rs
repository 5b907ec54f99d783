//! Tests of the cores together, in virtual time, and what they share.

pub(crate) mod cable;
#[cfg(test)]
mod device;
#[cfg(test)]
mod gateway;
pub(crate) mod plant;
pub(crate) mod simulated_bus;

use std::path::PathBuf;

#[cfg(test)]
use proptest::test_runner::{Config, RngSeed};

/// Settings for a property test that runs the same cases every time.
#[cfg(test)]
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0x0CA1), failure_persistence: None, ..Config::default() }
}

/// A file of the field data, which is other people's work and not in the project. Tests that need it are ignored by default.
pub(crate) fn field_data(path: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("PNCAN_FIELD_DATA").expect("set PNCAN_FIELD_DATA to the folder of field data"))
        .join(path)
}
