//! A SocketCAN interface. Frames move on the real-time thread, and all that may block on a supervisor's.

pub(crate) mod layout;
mod supervisor;

use std::collections::VecDeque;
use std::io;
use std::os::fd::AsRawFd;
use std::time::Duration;

use nix::errno::Errno;
use nix::sys::socket::{MsgFlags, send};
use socket2::{Domain, Socket, Type};
use socketcan::CanFdSocket;

use self::supervisor::{Message, Order, Supervisor};
use super::can_side::HostPort;
use super::mailbox::Mailbox;
use super::poller::{Poller, Ready, Token};
use super::runtime::spawn;
use super::{Error, netlink, sys};
use crate::can::{BusEvent, BusState, Frame, LinkFault, Port, Request, Transmit};
use crate::time::Instant;

/// The gateway has one request of each kind under way at most.
const QUEUE_LIMIT: usize = 32;
/// A socket that has overflowed holds more frames than this, so a shorter run needs no look at its counter.
const LONG_RUN: u32 = 16;
/// The kernel announces a restart before it has reopened its queue, and until then it accepts frames and drops them.
const RESTART_TIME: Duration = Duration::from_millis(50);
/// On a bus that has carried a frame this shortly before a flush, ours may win it just as the interface closes.
const QUIET_TIME: Duration = Duration::from_millis(50);

pub(crate) struct SocketCan {
    socket: Option<CanFdSocket>,
    /// It takes over in the next turn, which has the poller at hand.
    new_socket: Option<CanFdSocket>,
    is_readable: bool,
    /// Frames read since the socket was last empty.
    run: u32,
    drops: u32,
    /// Frames that were accepted and are not confirmed.
    unconfirmed: u32,
    /// Their echoes may never come: the socket has dropped frames, or the interface has been down.
    may_miss_echoes: bool,
    orders: Mailbox<Order>,
    messages: Mailbox<Message>,
    /// It waits until the socket is empty, since the frames there came before it.
    held: Option<Message>,
    /// Requests that the supervisor works on. It may take the interface down for them.
    requests: u32,
    flush_start: Option<Instant>,
    last_frame: Option<Instant>,
    is_bus_off: bool,
    restarted_at: Option<Instant>,
    events: VecDeque<BusEvent>,
}

impl SocketCan {
    /// Fails only where waiting cannot help. An interface that is missing may still come.
    pub fn check(name: &str) -> Result<(), Error> {
        let use_virtual = "or use --can virtual";
        if !(1..libc::IFNAMSIZ).contains(&name.len())
            || name.contains(|character: char| character.is_whitespace() || "/:".contains(character))
        {
            return Err(Error::new(
                format_args!("\"{name}\" cannot be the name of a CAN interface"),
                format_args!("name one such as can0, {use_virtual}"),
            ));
        }
        if netlink::interface(name)
            .map_err(Error::resources)?
            .is_some_and(|interface| interface.hardware != libc::ARPHRD_CAN)
        {
            return Err(Error::new(
                format_args!("\"{name}\" is not a CAN interface"),
                format_args!("`ip link show type can` lists those, {use_virtual}"),
            ));
        }
        Socket::new(Domain::from(libc::AF_CAN), Type::RAW, Some(libc::CAN_RAW.into())).map_err(|error| {
            Error::new(
                format_args!("the CAN interface \"{name}\" cannot be used, as this kernel has no SocketCAN: {error}"),
                format_args!("load it with `modprobe can_raw`, {use_virtual}"),
            )
        })?;
        Ok(())
    }

    pub fn open(name: &str) -> Result<Self, Error> {
        Self::check(name)?;
        let orders = Mailbox::new(QUEUE_LIMIT).map_err(Error::resources)?;
        let messages = Mailbox::new(QUEUE_LIMIT).map_err(Error::resources)?;
        let (supervisor, its_orders) = (Supervisor::new(name, messages.clone()), orders.clone());
        drop(spawn("can-supervisor", move || supervisor.run(&its_orders))?);
        Ok(Self {
            socket: None,
            new_socket: None,
            is_readable: false,
            run: 0,
            drops: 0,
            unconfirmed: 0,
            may_miss_echoes: false,
            orders,
            messages,
            held: None,
            requests: 0,
            flush_start: None,
            last_frame: None,
            is_bus_off: false,
            restarted_at: None,
            events: VecDeque::with_capacity(QUEUE_LIMIT),
        })
    }

    /// Whatever the interface held is gone, and nobody knows whether it left first.
    fn forget_frames(&mut self) {
        if std::mem::take(&mut self.unconfirmed) > 0 {
            self.events.push_back(BusEvent::Flushed { certain: false });
        }
    }

    fn handle_down(&mut self) {
        self.may_miss_echoes |= self.flush_start.is_none();
        self.is_readable = true;
        if self.requests == 0 {
            self.events.push_back(BusEvent::Link(Err(LinkFault::Lost)));
            self.orders.post(Order::Check);
        }
    }

    /// Reads one frame, or finds the socket empty.
    fn read(&mut self) {
        let Some(socket) = &self.socket else { return self.is_readable = false };
        let mut buffer: layout::Buffer = [0; _];
        let outcome = sys::receive_can(socket, &mut buffer);
        if self.run >= LONG_RUN && (outcome.is_err() || self.run.is_multiple_of(LONG_RUN)) {
            let drops = sys::socket_drops(socket).unwrap_or(self.drops);
            if let lost @ 1.. = drops.wrapping_sub(std::mem::replace(&mut self.drops, drops)) {
                self.events.push_back(BusEvent::SocketOverrun(lost));
                self.may_miss_echoes = true;
            }
        }
        match outcome {
            Ok((length, is_own)) => {
                self.run = self.run.wrapping_add(1);
                self.unconfirmed = self.unconfirmed.saturating_sub(is_own.into());
                layout::decode(&buffer[..length], is_own, |event| self.events.push_back(event));
            }
            Err(Errno::ENETDOWN | Errno::ENODEV) => self.handle_down(),
            Err(_) => {
                (self.is_readable, self.run) = (false, 0);
                if std::mem::take(&mut self.may_miss_echoes) {
                    self.forget_frames();
                }
            }
        }
    }

    fn handle_message(&mut self, message: Message) {
        match message {
            Message::Socket(socket) => self.new_socket = Some(socket),
            Message::Event(event) => {
                if matches!(event, BusEvent::SocketOverrun(_)) && self.flush_start.is_none() {
                    (self.may_miss_echoes, self.is_readable) = (true, true);
                }
                self.events.push_back(event);
            }
            Message::Done(Some(BusEvent::Flushed { certain: has_closed })) => {
                (self.requests, self.unconfirmed) = (self.requests.saturating_sub(1), 0);
                self.events.extend(flush_outcome(has_closed, self.flush_start.take(), self.last_frame));
            }
            Message::Done(answer) => {
                self.requests = self.requests.saturating_sub(1);
                // An interface without a controller has nothing to restart.
                self.events.extend(answer.or(self.is_bus_off.then_some(BusEvent::State(BusState::Active))));
            }
        }
    }
}

/// While the interface was closed on a live bus, it has also missed frames, and nobody knows how many.
fn flush_outcome(
    has_closed: bool,
    start: Option<Instant>,
    last_frame: Option<Instant>,
) -> impl Iterator<Item = BusEvent> {
    let was_alive = last_frame.is_some_and(|last| Some(last + QUIET_TIME) > start);
    let gap = (has_closed && was_alive).then_some(BusEvent::ControllerOverrun);
    gap.into_iter().chain([BusEvent::Flushed { certain: has_closed && !was_alive }])
}

impl Port for SocketCan {
    fn transmit(&mut self, now: Instant, frame: &Frame) -> Transmit {
        self.restarted_at.take_if(|time| *time + RESTART_TIME <= now);
        // A frame that is accepted during a flush would leave, and be offered again when the flush is reported.
        let must_wait = self.may_miss_echoes || self.flush_start.is_some() || self.restarted_at.is_some();
        let Some(socket) = self.socket.as_ref().filter(|_| !must_wait) else { return Transmit::Busy };
        match send(socket.as_raw_fd(), layout::encode(frame, &mut [0; _]), MsgFlags::empty()) {
            Ok(_) => {
                self.unconfirmed += 1;
                Transmit::Accepted
            }
            Err(Errno::EINVAL | Errno::EMSGSIZE) => Transmit::Rejected,
            Err(Errno::ENETDOWN | Errno::ENODEV | Errno::ENXIO) => {
                self.handle_down();
                Transmit::Busy
            }
            // ENOBUFS and EAGAIN: the kernel's queue is full.
            Err(_) => Transmit::Busy,
        }
    }

    fn request(&mut self, now: Instant, request: Request) {
        // A recovery is asked for again and again, so one may be skipped while the supervisor is busy.
        if request != Request::Recover || self.requests == 0 {
            self.requests += 1;
            self.flush_start = self.flush_start.or((request == Request::Flush).then_some(now));
            self.orders.post(Order::Request(request));
        }
    }

    fn poll_event(&mut self, now: Instant) -> Option<BusEvent> {
        loop {
            if let Some(event) = self.events.pop_front() {
                if let BusEvent::State(state) = event
                    && std::mem::replace(&mut self.is_bus_off, state == BusState::Off)
                {
                    self.restarted_at = Some(now);
                }
                if matches!(event, BusEvent::Received(_) | BusEvent::Confirmed(_)) {
                    self.last_frame = Some(now);
                }
                return Some(event);
            } else if self.is_readable {
                self.read();
            } else if self.new_socket.is_some() {
                return None;
            } else if let Some(message) = self.held.take() {
                self.handle_message(message);
            } else {
                self.held = Some(self.messages.take()?);
                self.is_readable = true;
            }
        }
    }

    fn next_deadline(&self) -> Option<Instant> {
        (self.held.is_some() || self.new_socket.is_some() || self.is_readable || !self.events.is_empty())
            .then(Instant::default)
    }
}

impl HostPort for SocketCan {
    fn register(&mut self, poller: &Poller) -> io::Result<()> {
        poller.add(&self.messages, Token::CAN_MESSAGES)
    }

    fn wake(&mut self, ready: Ready, poller: &Poller) {
        self.is_readable |= ready.has(Token::CAN_SOCKET);
        if ready.has(Token::CAN_MESSAGES) {
            self.messages.acknowledge();
        }
        if let Some(socket) = self.new_socket.take() {
            self.forget_frames();
            if let Some(old) = self.socket.take() {
                poller.remove(&old);
                self.orders.post(Order::Close(old));
            }
            (self.socket, self.drops) = (poller.add(&socket, Token::CAN_SOCKET).is_ok().then_some(socket), 0);
        }
    }
}

impl Drop for SocketCan {
    fn drop(&mut self) {
        self.orders.post(Order::Finish);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flush_is_certain_only_on_a_bus_that_is_quiet() {
        let at = |milliseconds| Some(Instant::from_origin(Duration::from_millis(milliseconds)));
        let outcome = |has_closed, last_frame| flush_outcome(has_closed, at(1000), last_frame).collect::<Vec<_>>();
        let [certain, uncertain] = [true, false].map(|certain| BusEvent::Flushed { certain });
        assert_eq!([outcome(true, None), outcome(true, at(950))], [[certain]; 2]);
        assert_eq!([outcome(true, at(951)), outcome(true, at(1002))], [[BusEvent::ControllerOverrun, uncertain]; 2]);
        assert_eq!([outcome(false, None), outcome(false, at(999))], [[uncertain]; 2]);
    }
}
