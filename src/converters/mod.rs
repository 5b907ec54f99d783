//! The protocols of CAN converters, a folder each. There is no IO here.
//!
//! Each codec is used in two roles. As a [`session::Session`], pncan is the converter and serves a
//! client. As a [`backend::Driver`], it uses a converter as its CAN interface.

pub(crate) mod backend;
pub(crate) mod endpoint;
pub(crate) mod hd67390;
pub(crate) mod hd67644;
pub(crate) mod interface;
pub(crate) mod loss;
pub(crate) mod mach;
mod options;
pub(crate) mod scanner;
pub(crate) mod session;
pub(crate) mod socketcand;
#[cfg(test)]
mod tests;
pub(crate) mod url;
pub(crate) mod ut2505;
