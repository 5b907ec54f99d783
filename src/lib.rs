//! A PROFINET IO device for Linux, and a CAN gateway built on it.
//!
//! The `pncan` program is the gateway. As a library, this crate lets you write a device of your
//! own: declare a [`device::Catalogue`], implement [`device::Application`], write the file for the
//! engineering tool with [`gsdml::Gsdml`], and call [`host::run_device`].
//! `examples/plain_device.rs` does all four.

mod can;
mod cli;
mod controller;
mod converters;
pub mod device;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod gateway;
pub mod gsdml;
pub mod host;
mod monitor;
mod queue;
mod signals;
#[cfg(any(test, fuzzing))]
#[cfg_attr(not(test), allow(dead_code, reason = "the fuzz targets use a part of it"))]
mod testing;
mod text;
mod time;
mod wire;

pub use cli::main;
