//! Both ends of connectionless DCE/RPC: fragments, acknowledgements, pings and repeated calls.

mod client;
mod fragments;
mod server;

pub(crate) use client::{CallFailed, Client, Target};
pub(crate) use server::{Call, Server};

/// The longest body of a call. 512 modules with the longest parameters take 76 KiB.
pub(crate) const MAX_MESSAGE_SIZE: usize = 256 * 1024;
