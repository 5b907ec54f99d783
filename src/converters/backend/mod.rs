//! A converter as the CAN interface: when its link is up, and what has become of each frame.
//!
//! A frame is written once. If its fate is not known when the line fails or the gateway flushes,
//! that is reported, and the frame is forgotten.

mod abilities;
mod driver;

use std::collections::VecDeque;
use std::time::Duration;

pub(crate) use self::abilities::{Abilities, Rates};
pub(crate) use self::driver::{Dialogue, Driver, News, Proof};
use crate::can::{BitRates, BusEvent, BusState, Frame, LinkFault, Request};
use crate::time::{Instant, earliest, is_due};

/// How long a frame may take to reach the converter, and how long a flush waits for its proof.
/// It outlasts a delayed TCP acknowledgement, and one retransmission.
pub(crate) const DELIVERY_TIME: Duration = Duration::from_millis(500);
/// For the set-up, and for a converter that has a heartbeat.
const SILENCE_LIMIT: Duration = Duration::from_secs(3);
const PROBE_PERIOD: Duration = Duration::from_secs(1);
/// A host that does not want a datagram says so within this time.
const REFUSAL_TIME: Duration = Duration::from_millis(200);
/// The kernel gives no signal when its queue has emptied.
const DEPARTURE_POLL: Duration = Duration::from_millis(1);
/// Frames that were given up and whose echo is still known for one, and for how long.
const LATE_ECHO_LIMIT: usize = 64;
const LATE_ECHO_TIME: Duration = Duration::from_secs(60);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Event(BusEvent),
    /// For the log, after the converter's name.
    Trouble(String),
}

struct Written {
    frame: Frame,
    time: Instant,
    /// Where it ends among all bytes written to the line.
    end: u64,
    has_departed: bool,
    is_taken: bool,
    /// When it can have crossed the bus. Without an echo, this keeps the converter's queue from overflowing.
    crossed_at: Instant,
}

/// An open line.
struct Connection {
    driver: Box<dyn Driver>,
    is_ready: bool,
    /// No error has come back from the first probe yet, and one still may.
    in_doubt_until: Option<Instant>,
    started: Instant,
    last_heard: Instant,
    probe_at: Instant,
    bytes_written: u64,
}

pub(crate) struct Backend {
    abilities: Abilities,
    rates: Option<BitRates>,
    /// Why the converter cannot run as it was last asked to.
    refusal: Option<String>,
    connection: Option<Connection>,
    /// A [`Request::Configure`] waits for the set-up's end.
    owes_configured: bool,
    told: Option<Result<Option<BitRates>, LinkFault>>,
    state: BusState,
    /// Counts [`BusEvent::Flushed`]. What the gateway ordered before it saw the last one is void.
    flushes: u32,
    is_flushing: bool,
    waiting: Vec<Frame>,
    written: VecDeque<Written>,
    given_up: VecDeque<(Instant, Frame)>,
    failure: Option<String>,
    /// The failure is that the converter keeps its bit rate.
    is_at_other_rate: bool,
    packets: VecDeque<Vec<u8>>,
    outputs: VecDeque<Output>,
}

impl Backend {
    pub fn new(abilities: Abilities) -> Self {
        Self {
            abilities,
            rates: match abilities.rates {
                Rates::Fixed(rates) => rates,
                Rates::OneOf(_, rate) => rate.map(|nominal| BitRates { nominal, data: None }),
            },
            refusal: None,
            connection: None,
            owes_configured: false,
            told: None,
            state: BusState::Active,
            flushes: 0,
            is_flushing: false,
            waiting: Vec::new(),
            written: VecDeque::new(),
            given_up: VecDeque::new(),
            failure: None,
            is_at_other_rate: false,
            packets: VecDeque::new(),
            outputs: VecDeque::new(),
        }
    }

    fn emit(&mut self, event: BusEvent) {
        self.outputs.push_back(Output::Event(event));
    }

    fn is_up(&self) -> bool {
        matches!(self.told, Some(Ok(_))) && self.connection.as_ref().is_some_and(|connection| connection.is_ready)
    }

    fn tell(&mut self, link: Result<Option<BitRates>, LinkFault>, trouble: &str) {
        let (link, trouble) = self.refusal.as_ref().map_or((link, trouble), |why| (Err(LinkFault::Settings), why));
        let trouble = Output::Trouble(trouble.into());
        if self.told.replace(link) != Some(link) {
            self.state = BusState::Active;
            self.emit(BusEvent::Link(link));
            self.outputs.extend(link.is_err().then_some(trouble));
        }
        if std::mem::take(&mut self.owes_configured) {
            self.emit(BusEvent::Configured);
        }
    }

    /// Runs a step of the driver, and acts on what it hands back.
    fn drive(&mut self, now: Instant, step: impl FnOnce(&mut dyn Driver, &mut Dialogue)) {
        let Some(connection) = &mut self.connection else { return };
        let mut dialogue = Dialogue::default();
        step(connection.driver.as_mut(), &mut dialogue);
        connection.bytes_written += dialogue.packets.iter().map(|packet| packet.len() as u64).sum::<u64>();
        self.packets.extend(dialogue.packets);
        dialogue.news.into_iter().for_each(|news| self.handle_news(now, news));
    }

    fn start(&mut self, now: Instant) {
        let Some(connection) = &mut self.connection else { return };
        (connection.is_ready, connection.started, connection.last_heard) = (false, now, now);
        let rate = self.rates.map(|rates| rates.nominal);
        self.drive(now, |driver, dialogue| driver.start(rate, dialogue));
    }

    fn become_ready(&mut self) {
        if let Some(connection) = &mut self.connection {
            (connection.is_ready, connection.in_doubt_until) = (true, None);
            self.tell(Ok(self.rates), "");
        }
    }

    pub fn handle_opened(&mut self, now: Instant, driver: Box<dyn Driver>) {
        let in_doubt_until = self.abilities.is_probed.then_some(now + REFUSAL_TIME);
        let (started, last_heard, probe_at) = (now, now, now);
        self.connection = Some(Connection {
            driver,
            is_ready: false,
            in_doubt_until,
            started,
            last_heard,
            probe_at,
            bytes_written: 0,
        });
        // With a timeout, only a converter that is heard counts as there.
        if in_doubt_until.is_none() && self.abilities.timeout.is_none() {
            self.start(now);
        }
    }

    /// The line has failed, or could not be opened.
    pub fn handle_closed(&mut self, now: Instant, cause: &str) {
        if std::mem::take(&mut self.is_at_other_rate) {
            self.tell(Err(LinkFault::Settings), cause);
        } else {
            self.tell(Err(LinkFault::Lost), &format!("is lost: {cause}; check it and its URL. It is tried again"));
        }
        self.give_up(now, false);
        (self.connection, self.failure) = (None, None);
        self.packets.clear();
    }

    /// Ends all that is under way. Only frames that were never written have certainly not left.
    fn give_up(&mut self, now: Instant, may_be_certain: bool) {
        let certain = may_be_certain && self.written.is_empty();
        if let Some(connection) = &mut self.connection {
            connection.driver.forget_frames();
            if connection.driver.proof() == Proof::Echo {
                self.given_up.extend(self.written.iter().map(|written| (now, written.frame)));
                self.given_up.drain(..self.given_up.len().saturating_sub(LATE_ECHO_LIMIT));
            }
        }
        self.written.clear();
        self.waiting.clear();
        (self.is_flushing, self.flushes) = (false, self.flushes.wrapping_add(1));
        self.emit(BusEvent::Flushed { certain });
    }

    /// `flushes` says how many the gateway had seen when it offered the frame.
    pub fn handle_frame(&mut self, now: Instant, flushes: u32, frame: Frame) {
        if flushes == self.flushes {
            self.waiting.push(frame);
            if !self.is_up() {
                self.give_up(now, false);
            }
        }
    }

    pub fn handle_request(&mut self, now: Instant, flushes: u32, request: Request) {
        match request {
            Request::Flush => self.is_flushing |= flushes == self.flushes,
            Request::Recover => self.emit(BusEvent::State(self.state)),
            Request::Configure { rates, fd } => {
                (self.refusal, self.owes_configured, self.told) = (self.abilities.refusal(rates, fd), true, None);
                let is_settable = matches!(self.abilities.rates, Rates::OneOf(..)) && self.refusal.is_none();
                let is_new = is_settable && rates.is_some() && rates != self.rates;
                if is_new || self.refusal.is_some() {
                    self.give_up(now, false);
                }
                if is_new {
                    self.rates = rates;
                    self.start(now);
                }
                match &self.connection {
                    Some(connection) if connection.is_ready => self.tell(Ok(self.rates), ""),
                    Some(_) if self.refusal.is_none() => {}
                    _ => self.tell(Err(LinkFault::Lost), "is not connected; check it and its URL"),
                }
            }
        }
    }

    pub fn handle_bytes(&mut self, now: Instant, bytes: &[u8], is_end: bool) {
        let Some(connection) = &mut self.connection else { return };
        if !bytes.is_empty() {
            connection.last_heard = now;
            if !connection.is_ready && (self.abilities.is_probed || self.abilities.timeout.is_some()) {
                self.start(now);
            }
        }
        self.drive(now, |driver, dialogue| driver.handle_bytes(now, bytes, is_end, dialogue));
    }

    fn handle_news(&mut self, now: Instant, news: News) {
        match news {
            News::Ready => self.become_ready(),
            News::Failed(cause) => self.failure = Some(cause),
            News::OtherBitRate(rate) => {
                let trouble = format!("stays at {rate} bit/s; choose that rate, or free the converter from its owner");
                self.failure = Some(trouble);
                self.is_at_other_rate = true;
            }
            News::Frame(frame) => self.handle_heard(now, frame),
            _ if !self.is_up() => {}
            News::Taken(count) => {
                let untaken = self.written.iter_mut().filter(|written| !written.is_taken);
                untaken.take(count).for_each(|written| written.is_taken = true);
            }
            News::Refused => self.give_up(now, false),
            News::Error(error) => self.emit(BusEvent::ErrorFrame(error)),
            News::State(state) if std::mem::replace(&mut self.state, state) == state => {}
            News::State(state) => self.emit(BusEvent::State(state)),
            // The bytes may have been frames.
            News::Noise => self.emit(BusEvent::ControllerOverrun),
        }
    }

    fn proof(&self) -> Option<Proof> {
        self.connection.as_ref().map(|connection| connection.driver.proof())
    }

    fn handle_heard(&mut self, now: Instant, frame: Frame) {
        self.given_up.retain(|&(time, _)| now - time < LATE_ECHO_TIME);
        let is_own = self.proof() == Some(Proof::Echo)
            && match self.written.iter().position(|written| written.frame == frame) {
                Some(index) => self.written.remove(index).is_some(),
                None => {
                    let index = self.given_up.iter().position(|&(_, earlier)| earlier == frame);
                    index.and_then(|index| self.given_up.remove(index)).is_some()
                }
            };
        self.emit(if is_own { BusEvent::Confirmed(frame) } else { BusEvent::Received(frame) });
    }

    /// Does what is due. `unsent` is how many of the polled bytes are still in this host's kernel.
    pub fn advance(&mut self, now: Instant, unsent: u64) {
        self.follow_written(now, unsent);
        let is_overdue = |written: &Written| written.time + DELIVERY_TIME <= now;
        if self.written.iter().any(|written| is_overdue(written) && !written.has_departed) {
            // Closing the line is the only way to keep the kernel from delivering them later.
            self.failure = Some("frames do not reach it".into());
        } else if self.is_flushing && self.written.iter().all(is_overdue) {
            self.give_up(now, true);
        } else if !self.is_flushing && !self.waiting.is_empty() && self.failure.is_none() {
            self.write_waiting(now);
        }
        self.watch(now, unsent);
    }

    fn follow_written(&mut self, now: Instant, unsent: u64) {
        let Some(connection) = &self.connection else { return };
        let unpolled: u64 = self.packets.iter().map(|packet| packet.len() as u64).sum();
        let (departed, proof) = (connection.bytes_written.saturating_sub(unsent + unpolled), connection.driver.proof());
        for written in &mut self.written {
            written.has_departed |= written.end <= departed || written.is_taken;
            written.is_taken |= written.has_departed && proof == Proof::Departure;
        }
        while let Some(&Written { frame, is_taken: true, crossed_at, .. }) = self.written.front()
            && crossed_at <= now
        {
            self.written.pop_front();
            self.emit(BusEvent::Confirmed(frame));
        }
    }

    fn write_waiting(&mut self, now: Instant) {
        let frames = std::mem::take(&mut self.waiting);
        self.drive(now, |driver, dialogue| driver.send(&frames, dialogue));
        let end = self.connection.as_ref().map_or(0, |connection| connection.bytes_written);
        for frame in frames {
            let start = self.written.back().map_or(now, |written| written.crossed_at.max(now));
            let crossed_at = start + self.rates.unwrap_or(BitRates::DEFAULT).duration_of(&frame);
            self.written.push_back(Written { frame, time: now, end, has_departed: false, is_taken: false, crossed_at });
        }
    }

    fn silent_at(&self, connection: &Connection) -> Option<Instant> {
        let limit = self.abilities.timeout.or(connection.driver.has_heartbeat().then_some(SILENCE_LIMIT));
        match connection.is_ready {
            true => limit.map(|limit| connection.last_heard + limit),
            false => Some(connection.started + limit.map_or(SILENCE_LIMIT, |limit| limit.max(SILENCE_LIMIT))),
        }
    }

    fn watch(&mut self, now: Instant, unsent: u64) {
        if is_due(self.connection.as_ref().and_then(|connection| self.silent_at(connection)), now) {
            self.failure.get_or_insert_with(|| "it does not answer".into());
        }
        let Some(connection) = self.connection.as_mut().filter(|_| self.failure.is_none()) else { return };
        if is_due(connection.in_doubt_until, now) {
            // A probe that has not left waits for the converter's Ethernet address.
            connection.in_doubt_until = (unsent > 0).then_some(now + REFUSAL_TIME);
            if unsent == 0 && self.abilities.timeout.is_none() {
                return self.start(now);
            }
        }
        if connection.probe_at <= now {
            connection.probe_at = now + PROBE_PERIOD;
            self.packets.extend(self.abilities.is_probed.then(Vec::new));
            if connection.is_ready {
                self.drive(now, |driver, dialogue| driver.probe(dialogue));
            }
        }
    }

    pub fn next_deadline(&self, now: Instant) -> Option<Instant> {
        let connection = self.connection.as_ref()?;
        let departure = self.written.iter().any(|written| !written.has_departed).then_some(now + DEPARTURE_POLL);
        let crossing = self.written.front().filter(|written| written.is_taken).map(|written| written.crossed_at);
        let flush = self.written.back().filter(|_| self.is_flushing).map(|written| written.time + DELIVERY_TIME);
        let line = [self.silent_at(connection), connection.in_doubt_until, Some(connection.probe_at)];
        earliest([departure, crossing, flush].into_iter().chain(line))
    }

    pub fn poll_packet(&mut self) -> Option<Vec<u8>> {
        self.packets.pop_front()
    }

    pub fn poll_output(&mut self) -> Option<Output> {
        self.outputs.pop_front()
    }

    /// Why the line must be closed.
    pub fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }
}
