//! Waits for sockets and for an absolute deadline.

use std::io;
use std::os::fd::AsFd;

use nix::errno::Errno;
use nix::sys::epoll::{Epoll, EpollCreateFlags, EpollEvent, EpollFlags, EpollTimeout};
use nix::sys::timerfd::{ClockId, Expiration, TimerFd, TimerFlags, TimerSetTimeFlags};

use super::clock;
use crate::time::Instant;

/// Names something that is waited for. There are 64.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token(pub u8);

impl Token {
    const TIMER: Self = Self(0);
    pub const COMMANDS: Self = Self(1);
    pub const GUESTS: Self = Self(2);
    pub const CAN_SOCKET: Self = Self(3);
    pub const CAN_MESSAGES: Self = Self(4);

    /// For the network's sockets, counted from 0.
    pub fn network(index: usize) -> Self {
        Self(8 + index as u8)
    }
}

/// The tokens that have something to read.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ready(u64);

impl Ready {
    #[cfg(test)]
    pub const ALL: Self = Self(u64::MAX);

    pub fn has(self, token: Token) -> bool {
        self.0 & 1 << token.0 != 0
    }

    pub fn has_any_below(self, token: Token) -> bool {
        self.0.trailing_zeros() < token.0.into()
    }

    /// Whether it has this token or a higher one.
    pub fn has_any_from(self, token: Token) -> bool {
        self.0 >> token.0 != 0
    }
}

pub(crate) struct Poller {
    epoll: Epoll,
    timer: TimerFd,
    /// Setting the timer costs a system call, so it is left alone while the deadline stays.
    armed_for: Option<Instant>,
}

impl Poller {
    pub fn new() -> io::Result<Self> {
        let timer = TimerFd::new(ClockId::CLOCK_MONOTONIC, TimerFlags::TFD_NONBLOCK | TimerFlags::TFD_CLOEXEC)?;
        let poller = Self { epoll: Epoll::new(EpollCreateFlags::EPOLL_CLOEXEC)?, timer, armed_for: None };
        poller.add(&poller.timer, Token::TIMER)?;
        Ok(poller)
    }

    /// Closing the descriptor takes it out again.
    pub fn add(&self, source: &impl AsFd, token: Token) -> io::Result<()> {
        Ok(self.epoll.add(source, EpollEvent::new(EpollFlags::EPOLLIN, token.0.into()))?)
    }

    pub fn remove(&self, source: &impl AsFd) {
        // It fails only if the source is out already.
        let _ = self.epoll.delete(source);
    }

    pub fn wait(&mut self, deadline: Option<Instant>) -> io::Result<Ready> {
        let is_late = deadline.is_some_and(|deadline| deadline <= clock::now());
        if !is_late && std::mem::replace(&mut self.armed_for, deadline) != deadline {
            match deadline {
                Some(deadline) => self
                    .timer
                    .set(Expiration::OneShot(deadline.since_origin().into()), TimerSetTimeFlags::TFD_TIMER_ABSTIME)?,
                None => self.timer.unset()?,
            }
        }
        let mut events = [EpollEvent::empty(); 16];
        loop {
            // After a stop signal the wait must be repeated, or frames that came meanwhile would look missing.
            match self.epoll.wait(&mut events, if is_late { EpollTimeout::ZERO } else { EpollTimeout::NONE }) {
                Ok(count) => return Ok(Ready(events[..count].iter().fold(0, |bits, event| bits | 1 << event.data()))),
                Err(Errno::EINTR) => {}
                Err(error) => return Err(error.into()),
            }
        }
    }
}
