//! Reads a network so that no flood can take the real-time thread's time.
//!
//! The controller's frames are always read. All other packets get a share of the time, and wait or
//! overflow in the kernel beyond it.

use std::io;
use std::time::Duration;

use super::network::{CYCLIC_SOURCE, Network, Packet};
use super::poller::{Poller, Ready, Token};
use crate::time::Instant;

/// Other packets get one part in so many of the time.
const SHARE: u32 = 4;
/// They may run ahead of their share by this much, so that a start-up is not slowed.
const CREDIT: Duration = Duration::from_millis(8);
/// Time for which the host held the thread back looks like work, and must not be repaid for long.
const LONGEST_REST: Duration = Duration::from_millis(20);

#[derive(Default)]
struct Budget {
    /// The work so far fits the share at this time.
    repaid_at: Instant,
}

impl Budget {
    /// Returns until when to rest, if at all.
    fn spend(&mut self, start: Instant, end: Instant) -> Option<Instant> {
        self.repaid_at = (self.repaid_at.max(start) + (end - start) * SHARE).min(end + CREDIT + LONGEST_REST);
        let debt = self.repaid_at - end;
        // Half the credit is won back, so that rests are few.
        (debt > CREDIT).then(|| end + (debt - CREDIT / 2))
    }
}

pub(super) struct Intake {
    pub network: Box<dyn Network>,
    budget: Budget,
    rests_until: Option<Instant>,
}

impl Intake {
    pub fn open(network: Box<dyn Network>, poller: &Poller) -> io::Result<Self> {
        let intake = Self { network, budget: Budget::default(), rests_until: None };
        intake.listen(CYCLIC_SOURCE, poller)?;
        Ok(intake)
    }

    pub fn close(self, poller: &Poller) -> Box<dyn Network> {
        self.ignore(CYCLIC_SOURCE, poller);
        self.network
    }

    fn listen(&self, first: usize, poller: &Poller) -> io::Result<()> {
        (first..).map_while(|index| Some(poller.add(&self.network.source(index)?, Token::network(index)))).collect()
    }

    fn ignore(&self, first: usize, poller: &Poller) {
        (first..).map_while(|index| self.network.source(index)).for_each(|source| poller.remove(&source));
    }

    pub fn receive_cyclic(&mut self, ready: Ready, handle: &mut dyn FnMut(Packet)) {
        if ready.has(Token::network(CYCLIC_SOURCE)) {
            self.network.receive(CYCLIC_SOURCE, handle);
        }
    }

    pub fn has_others(ready: Ready) -> bool {
        ready.has_any_from(Token::network(CYCLIC_SOURCE + 1))
    }

    pub fn receive_others(&mut self, ready: Ready, handle: &mut dyn FnMut(Packet)) {
        let mut index = CYCLIC_SOURCE + 1;
        while self.network.source(index).is_some() {
            if ready.has(Token::network(index)) {
                self.network.receive(index, handle);
            }
            index += 1;
        }
    }

    /// Books the time that other packets and their answers have taken.
    pub fn charge(&mut self, start: Instant, end: Instant, poller: &Poller) {
        self.rests_until = self.budget.spend(start, end);
        if self.rests_until.is_some() {
            self.ignore(CYCLIC_SOURCE + 1, poller);
        }
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        self.rests_until
    }

    pub fn handle_timeout(&mut self, now: Instant, poller: &Poller) -> io::Result<()> {
        self.rests_until.take_if(|time| *time <= now).map_or(Ok(()), |_| self.listen(CYCLIC_SOURCE + 1, poller))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Works for a second, with `pause` between packets. Returns the time worked, and the longest rest.
    fn load(work: Duration, pause: Duration) -> (Duration, Duration) {
        let (mut budget, mut now) = (Budget::default(), Instant::default());
        let (mut worked, mut longest_rest) = (Duration::ZERO, Duration::ZERO);
        while now.since_origin() < Duration::from_secs(1) {
            let end = now + work;
            let rest = budget.spend(now, end).map_or(Duration::ZERO, |until| until - end);
            (worked, longest_rest, now) = (worked + work, longest_rest.max(rest), end + rest.max(pause));
        }
        (worked, longest_rest)
    }

    #[test]
    fn a_flood_gets_a_quarter_of_the_time() {
        for microseconds in [2, 50, 3000] {
            let (worked, _) = load(Duration::from_micros(microseconds), Duration::ZERO);
            assert!((245..=255).contains(&worked.as_millis()), "{worked:?} at {microseconds} µs");
        }
    }

    #[test]
    fn a_load_below_its_share_never_waits() {
        assert_eq!(load(Duration::from_millis(2), Duration::from_millis(7)).1, Duration::ZERO);
    }

    #[test]
    fn a_stall_of_the_host_is_not_repaid_in_full() {
        assert!(load(Duration::from_millis(900), Duration::ZERO).1 <= LONGEST_REST + CREDIT);
    }
}
