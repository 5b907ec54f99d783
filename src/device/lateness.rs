//! How long after their time the cyclic frames have left.

use std::time::Duration;

/// In microseconds. From 250 on they are the update times that a PLC offers.
const BOUNDS: [u64; 15] =
    [25, 50, 100, 250, 500, 1000, 2000, 4000, 8000, 16_000, 32_000, 64_000, 128_000, 256_000, 512_000];
const SHORTEST_UPDATE_TIME: Duration = Duration::from_micros(250);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lateness {
    pub worst: Duration,
    pub sum: Duration,
    /// The frames below each bound and not below the one before it, and then all later ones.
    counts: [u64; BOUNDS.len() + 1],
}

impl Lateness {
    pub fn add(&mut self, lateness: Duration) {
        (self.worst, self.sum) = (self.worst.max(lateness), self.sum.saturating_add(lateness));
        self.counts[BOUNDS.iter().take_while(|&&bound| lateness >= Duration::from_micros(bound)).count()] += 1;
    }

    /// Each class's upper bound, which the last lacks, and its number of frames.
    pub fn histogram(&self) -> impl Iterator<Item = (Option<Duration>, u64)> {
        BOUNDS.map(|bound| Some(Duration::from_micros(bound))).into_iter().chain([None]).zip(self.counts)
    }

    /// The shortest update time at which no frame so far would have been a whole cycle late.
    pub fn safe_update_time(&self) -> Option<Duration> {
        let mut bounds = BOUNDS.into_iter().map(Duration::from_micros);
        bounds.find(|&time| time >= SHORTEST_UPDATE_TIME && time > self.worst).filter(|_| self.counts != [0; _])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(microseconds: &[u64]) -> Lateness {
        let mut lateness = Lateness::default();
        microseconds.iter().for_each(|&time| lateness.add(Duration::from_micros(time)));
        lateness
    }

    #[test]
    fn each_frame_falls_into_one_class() {
        let lateness = of(&[0, 24, 25, 999, 600_000]);
        let filled = lateness.histogram().filter(|&(_, frames)| frames > 0);
        let filled: Vec<_> = filled.map(|(bound, frames)| (bound.map(|bound| bound.as_micros()), frames)).collect();
        assert_eq!(filled, [(Some(25), 2), (Some(50), 1), (Some(1000), 1), (None, 1)]);
    }

    #[test]
    fn the_safe_update_time_is_longer_than_the_worst_lateness() {
        for (worst, update_time) in [(0, 250), (249, 250), (250, 500), (1000, 2000), (7000, 8000)] {
            assert_eq!(of(&[0, worst]).safe_update_time(), Some(Duration::from_micros(update_time)));
        }
        assert_eq!((of(&[]).safe_update_time(), of(&[512_000]).safe_update_time()), (None, None));
    }
}
