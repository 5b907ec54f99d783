//! An Ethernet cable in virtual time, which can lose, repeat and delay what it carries.

use std::collections::BTreeMap;
use std::time::Duration;

#[cfg(test)]
use proptest::prelude::Rng;
#[cfg(test)]
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::device::outbox::Route;
use crate::time::Instant;

const LATENCY: Duration = Duration::from_micros(50);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Device,
    Plc,
}

#[derive(Clone, Debug)]
pub(crate) struct Packet {
    pub time: Instant,
    pub sender: Side,
    pub route: Route,
    pub bytes: Vec<u8>,
}

impl Packet {
    pub fn is_datagram(&self) -> bool {
        matches!(self.route, Route::Answer(_) | Route::Call(_))
    }
}

/// Gives the extra delay of each copy of a packet that arrives. With no copy it is lost.
pub(crate) type Fate = Box<dyn FnMut(&Packet) -> Vec<Duration>>;

pub(crate) fn perfect() -> Fate {
    Box::new(|_| vec![Duration::ZERO])
}

/// Loses the packets for which `is_lost` holds.
pub(crate) fn losing(mut is_lost: impl FnMut(&Packet) -> bool + 'static) -> Fate {
    Box::new(move |packet| if is_lost(packet) { vec![] } else { vec![Duration::ZERO] })
}

#[cfg(test)]
pub(crate) fn random(seed: u64) -> TestRng {
    TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4))
}

/// Loses, repeats and delays `percent` of the packets each. A delayed packet is overtaken by later ones.
#[cfg(test)]
pub(crate) fn unreliable(seed: u64, percent: u32, longest_delay: Duration) -> Fate {
    let mut random = random(seed);
    Box::new(move |_| {
        let delay = longest_delay * (random.next_u32() % 1000) / 1000;
        match random.next_u32() % 100 / percent {
            0 => vec![],
            1 => vec![Duration::ZERO, delay],
            2 => vec![delay],
            _ => vec![Duration::ZERO],
        }
    })
}

pub(crate) struct Cable {
    pub fate: Fate,
    /// All that was sent, whether it arrived or not.
    pub log: Vec<Packet>,
    under_way: BTreeMap<(Instant, usize), Packet>,
    copies: usize,
}

impl Default for Cable {
    fn default() -> Self {
        Self { fate: perfect(), log: Vec::new(), under_way: BTreeMap::new(), copies: 0 }
    }
}

impl Cable {
    pub fn send(&mut self, packet: Packet) {
        for delay in (self.fate)(&packet) {
            self.copies += 1;
            self.under_way.insert((packet.time + LATENCY + delay, self.copies), packet.clone());
        }
        self.log.push(packet);
    }

    pub fn under_way(&mut self) -> impl Iterator<Item = &mut Packet> {
        self.under_way.values_mut()
    }

    pub fn next_arrival(&self) -> Option<Instant> {
        self.under_way.keys().next().map(|&(time, _)| time)
    }

    pub fn arrived(&mut self, now: Instant) -> Option<Packet> {
        self.under_way.first_entry().filter(|entry| entry.key().0 <= now).map(|entry| entry.remove())
    }
}
