//! Whether the CAN interface and the bus work, and getting them back when they do not.

use std::time::Duration;

use crate::can::{BitRates, BusState, LinkFault, Request};
use crate::time::{Instant, earliest, is_due};

/// How long start-up waits for new bit rates. After that it goes on, and the bus counts as lost.
const CONFIGURE_TIME: Duration = Duration::from_secs(3);
/// The wait before a restart after bus-off. It doubles while the bus keeps failing.
const FIRST_BACK_OFF: Duration = Duration::from_millis(500);
const LONGEST_BACK_OFF: Duration = Duration::from_secs(4);
/// A bus that has been on for this long starts from the first back-off again.
const RECOVERED_TIME: Duration = Duration::from_secs(10);
/// Some drivers do not tell when warning or passive ends, so they are asked.
const STATE_POLL: Duration = Duration::from_secs(1);

pub(super) struct Health {
    pub link: Result<Option<BitRates>, LinkFault>,
    state: BusState,
    /// A request that the port has not been given yet.
    configure: Option<Request>,
    /// The port is working on such a request.
    is_unanswered: bool,
    patience: Option<Instant>,
    recover_at: Option<Instant>,
    back_off: Duration,
    last_restart: Option<Instant>,
}

impl Default for Health {
    fn default() -> Self {
        Self {
            link: Err(LinkFault::Lost),
            state: BusState::Active,
            configure: None,
            is_unanswered: false,
            patience: None,
            recover_at: None,
            back_off: FIRST_BACK_OFF,
            last_restart: None,
        }
    }
}

impl Health {
    pub fn configure(&mut self, now: Instant, rates: Option<BitRates>, fd: bool) {
        self.configure = Some(Request::Configure { rates, fd });
        self.patience = Some(now + CONFIGURE_TIME);
    }

    pub fn handle_configured(&mut self) {
        self.is_unanswered = false;
        if !self.is_configuring() {
            self.patience = None;
        }
    }

    fn is_configuring(&self) -> bool {
        self.configure.is_some() || self.is_unanswered
    }

    /// Whether the outcome of the last [`Self::configure`] is known, or no longer waited for.
    pub fn is_settled(&self) -> bool {
        self.patience.is_none()
    }

    /// What is wrong with the interface. While it is being set up, nothing is.
    pub fn link_fault(&self) -> Option<LinkFault> {
        match (self.is_settled(), self.is_configuring()) {
            (false, _) => None,
            (true, true) => Some(LinkFault::Lost),
            (true, false) => self.link.err(),
        }
    }

    pub fn is_usable(&self) -> bool {
        self.link.is_ok() && !self.is_configuring() && self.state != BusState::Off
    }

    pub fn state(&self) -> BusState {
        self.state
    }

    pub fn set_state(&mut self, now: Instant, state: BusState) {
        if std::mem::replace(&mut self.state, state) == state {
            return;
        }
        if self.last_restart.is_some_and(|restart| now - restart > RECOVERED_TIME) {
            self.back_off = FIRST_BACK_OFF;
        }
        self.schedule_recovery(now);
    }

    fn schedule_recovery(&mut self, now: Instant) {
        self.recover_at = match self.state {
            BusState::Active => None,
            BusState::Warning | BusState::Passive => Some(now + STATE_POLL),
            BusState::Off => Some(now + self.back_off),
        };
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        earliest([self.patience, self.recover_at])
    }

    pub fn poll_request(&mut self, now: Instant) -> Option<Request> {
        if is_due(self.patience, now) {
            self.patience = None;
        }
        // One at a time, so that a port that hangs collects no backlog.
        if !self.is_unanswered && self.configure.is_some() {
            self.is_unanswered = true;
            return self.configure.take();
        }
        if !is_due(self.recover_at, now) {
            return None;
        }
        if self.state == BusState::Off {
            (self.back_off, self.last_restart) = ((self.back_off * 2).min(LONGEST_BACK_OFF), Some(now));
        }
        self.schedule_recovery(now);
        Some(Request::Recover)
    }
}
