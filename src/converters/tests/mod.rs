//! The manuals' examples in both directions, round trips, and the back end in virtual time.

mod backend;
mod hd67390;
mod hd67644;
mod mach;
mod streams;
mod urls;
mod ut2505;

use std::time::Duration;

use super::backend::{Dialogue, Driver, News};
use super::endpoint::Endpoint;
use super::interface::Interface;
use super::loss::Loss;
use super::session::{Effects, Session, Wish};
use crate::can::{BusStatus, Frame};
use crate::time::{Instant, is_due};

fn bytes(digits: &str) -> Vec<u8> {
    let digits = digits.replace(' ', "");
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

fn frame(text: &str) -> Frame {
    text.parse().unwrap()
}

fn frames(texts: &[&str]) -> Vec<Frame> {
    texts.iter().map(|text| frame(text)).collect()
}

fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// A served port with one client.
struct Served {
    session: Box<dyn Session>,
    effects: Effects,
    now: Instant,
}

impl Served {
    fn new(url: &str) -> Self {
        let endpoint: Endpoint = url.parse().unwrap();
        Self::with(endpoint.session(Instant::default(), Instant::default(), &endpoint.map()).unwrap())
    }

    fn with(session: Box<dyn Session>) -> Self {
        let mut served = Self { session, effects: Effects::default(), now: Instant::default() };
        served.status(&BusStatus::default());
        served
    }

    fn status(&mut self, status: &BusStatus) -> Vec<u8> {
        self.session.handle_status(self.now, status, &mut self.effects);
        self.written()
    }

    /// Returns the frames that go to the bus.
    fn take_part(&mut self, bytes: &[u8], is_end: bool) -> Vec<Frame> {
        self.session.handle_bytes(self.now, bytes, is_end, &mut self.effects);
        let mut frames = Vec::new();
        while let Some(&Wish::Send(frame)) = self.effects.wishes.front() {
            frames.push(frame);
            self.effects.wishes.pop_front();
        }
        frames
    }

    fn take(&mut self, bytes: &[u8]) -> Vec<Frame> {
        self.take_part(bytes, true)
    }

    fn written(&mut self) -> Vec<u8> {
        self.effects.packets.drain(..).flatten().collect()
    }

    fn ask(&mut self, bytes: &[u8]) -> Vec<u8> {
        assert_eq!(self.take(bytes), []);
        self.written()
    }

    /// Returns what the client gets for frames of other nodes.
    fn hear(&mut self, frames: &[Frame]) -> Vec<u8> {
        frames.iter().for_each(|frame| self.session.handle_frame(self.now, self.now, frame, &mut self.effects));
        self.written()
    }

    fn wait(&mut self, time: Duration) -> Vec<u8> {
        self.now += time;
        if is_due(self.session.next_deadline(), self.now) {
            self.session.handle_timeout(self.now, &mut self.effects);
        }
        self.written()
    }

    /// Returns what the client gets until nothing waits any more.
    fn drain(&mut self) -> Vec<u8> {
        std::iter::from_fn(|| Some(self.wait(self.session.next_deadline()? - self.now))).flatten().collect()
    }

    fn lost(&self, loss: Loss) -> u64 {
        self.effects.losses.iter().filter(|counted| counted.0 == loss).map(|counted| counted.1).sum()
    }
}

fn driver(url: &str) -> Box<dyn Driver> {
    url.parse::<Interface>().unwrap().driver()
}

fn sent_by(driver: &mut dyn Driver, frames: &[Frame]) -> Vec<u8> {
    let mut dialogue = Dialogue::default();
    driver.send(frames, &mut dialogue);
    dialogue.packets.concat()
}

fn heard_by(driver: &mut dyn Driver, bytes: &[u8]) -> Vec<News> {
    let mut dialogue = Dialogue::default();
    driver.handle_bytes(Instant::default(), bytes, false, &mut dialogue);
    dialogue.news
}

fn news_of(frames: &[Frame]) -> Vec<News> {
    frames.iter().copied().map(News::Frame).collect()
}
