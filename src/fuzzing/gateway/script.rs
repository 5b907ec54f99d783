//! An input as a set-up and a list of steps. Any bytes are a script.
//!
//! The inputs in `found/` depend on this encoding, so a new action takes the next free number.

/// Steps are parted by a mark and not by lengths, so that a mutation inside one leaves the others alone.
const MARK: [u8; 2] = [0xF5, 0x5F];
const MAX_STEPS: usize = 48;

bitflags::bitflags! {
    /// The first byte.
    #[derive(Clone, Copy)]
    pub(super) struct Setup: u8 {
        /// The steps begin in data exchange.
        const CONNECTED = 1;
        const FD_RACK = 2;
        const TWO_PORTS = 4;
        /// Legacy start-up, RT class 1, big-endian, small fragments and single writes.
        const OLD_CONTROLLER = 8;
        /// 128 ms in place of 1 ms, which lets long time-outs pass in few turns.
        const SLOW_CYCLE = 16;
        const HOST_OWNS_ADDRESS = 32;
        const FACTORY_NEW = 64;
    }
}

/// What a step does with its `choice`, its `number` and its `data`.
#[derive(Clone, Copy, Debug)]
pub(super) enum Action {
    /// Runs for `number` times 250 µs.
    Run,
    /// The clock jumps by `number` milliseconds, with nothing served.
    Stall,
    /// `data` arrives on port `choice`.
    Frame,
    /// `data` arrives from the controller's address, or for an odd `choice` from a tool's.
    Datagram,
    /// The same, as the blocks of a new call of operation `number`.
    Call,
    /// Changes the next packet of a kind on the cable: `data` goes in at offset `number`.
    Tamper,
    /// An earlier packet of the controller arrives again, changed in the same way.
    Replay,
    /// The bits of `data` tell which of the following packets are lost, repeated or delayed.
    Cable,
    /// `data` goes into the outputs of slot `choice`, at offset `number`.
    Outputs,
    /// The provider status of slot `choice`.
    OutputStatus,
    /// STOP for an even `choice`, otherwise RUN.
    Mode,
    /// The controller reads record `number` of submodule `choice`.
    Read,
    Write,
    /// The controller writes the parameters of slot `choice`, with parameter `number` set to `data`.
    Parameter,
    Release,
    /// The controller restarts, with the modules that `data` lists or else with its usual ones.
    Restart,
    /// Another node sends the frame structure `data`, `choice` more times.
    CanFrame,
    /// A served client does the same.
    GuestFrame,
    /// The CAN bus or its interface fails or recovers.
    Bus,
    /// The Ethernet links get MAU type `number`.
    Links,
    /// The host stores, fails to store, or asks for a change itself.
    Host,
    /// The interface vanishes and returns: with two ports for an odd `choice`, and with `number` added to its MAC.
    Interface,
}

const ACTIONS: [Action; 22] = {
    use Action::*;
    [
        Run,
        Stall,
        Frame,
        Datagram,
        Call,
        Tamper,
        Replay,
        Cable,
        Outputs,
        OutputStatus,
        Mode,
        Read,
        Write,
        Parameter,
        Release,
        Restart,
        CanFrame,
        GuestFrame,
        Bus,
        Links,
        Host,
        Interface,
    ]
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Step<'a> {
    pub action: Action,
    pub choice: u8,
    pub number: u16,
    pub data: &'a [u8],
}

impl Action {
    pub fn with(self, choice: u8, number: u16, data: &[u8]) -> Vec<u8> {
        [&[self as u8, choice][..], &number.to_be_bytes(), data, &MARK].concat()
    }
}

pub(super) fn emit(setup: Setup, steps: &[Vec<u8>]) -> Vec<u8> {
    [vec![setup.bits()], steps.concat()].concat()
}

pub(super) fn parse(input: &[u8]) -> (Setup, impl Iterator<Item = Step<'_>>) {
    let (&setup, mut rest) = input.split_first().unwrap_or((&0, &[]));
    let pieces = std::iter::from_fn(move || {
        let end = rest.windows(MARK.len()).position(|bytes| bytes == MARK).unwrap_or(rest.len());
        let piece = (!rest.is_empty()).then_some(&rest[..end]);
        rest = rest.get(end + MARK.len()..).unwrap_or_default();
        piece
    });
    let steps = pieces.filter_map(|piece| {
        let (&[action, choice, high, low], data) = piece.split_first_chunk()?;
        // The numbers that are still free do nothing.
        let action = *ACTIONS.get(usize::from(action % 32))?;
        Some(Step { action, choice, number: u16::from_be_bytes([high, low]), data })
    });
    (Setup::from_bits_truncate(setup), steps.take(MAX_STEPS))
}
