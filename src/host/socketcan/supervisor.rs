//! The thread that opens a SocketCAN interface, sets it up, restarts it and notices when it goes.

use std::io;
use std::time::Duration;

use nix::sys::socket::{getsockopt, setsockopt, sockopt};
use socketcan::nl::{CanBitTiming, CanCtrlMode, CanCtrlModes, CanState, InterfaceCanParams};
use socketcan::{CanFdSocket, CanInterface, Socket, SocketOptions};
use tracing::warn;

use crate::can::{BitRates, BusEvent, BusState, LinkFault, Request};
use crate::host::mailbox::Mailbox;
use crate::host::netlink::{self, Interface};

const CHECK_INTERVAL: Duration = Duration::from_millis(250);
/// An interface that would not come up is tried again after so many checks.
const CHECKS_PER_RETRY: u32 = 8;
/// A few hundred milliseconds of a full bus at 1 Mbit/s.
const RECEIVE_BUFFER: usize = 1 << 20;

pub(super) enum Order {
    Request(Request),
    /// The socket has seen the interface go down, so its state must be told again.
    Check,
    /// Closing a socket can take milliseconds.
    Close(CanFdSocket),
    Finish,
}

pub(super) enum Message {
    Socket(CanFdSocket),
    Event(BusEvent),
    /// A request is done, and whatever it did to the interface is over.
    Done(Option<BusEvent>),
}

/// What the PLC has asked for.
#[derive(Clone, Copy)]
struct Wanted {
    rates: Option<BitRates>,
    fd: bool,
}

pub(super) struct Supervisor {
    name: String,
    messages: Mailbox<Message>,
    /// Of the interface that the socket is bound to.
    index: Option<u32>,
    wanted: Option<Wanted>,
    /// Why the interface cannot be set as wanted. While it is up, it is left alone until something changes.
    refusal: Option<String>,
    checks: u32,
    /// Received frames that the driver or the kernel had dropped at the last check.
    discards: u32,
    told: Option<Result<Option<BitRates>, LinkFault>>,
}

fn open_socket(index: u32) -> io::Result<CanFdSocket> {
    let socket = CanFdSocket::open_iface(index).map_err(io::Error::other)?;
    socket.set_nonblocking(true).map_err(io::Error::other)?;
    // The echo of a frame is the proof that it has been on the bus.
    socket.set_recv_own_msgs(true).map_err(io::Error::other)?;
    // Losing the arbitration is how CAN works, and no error.
    socket.set_error_filter(libc::CAN_ERR_MASK & !libc::CAN_ERR_LOSTARB).map_err(io::Error::other)?;
    setsockopt(&socket, sockopt::RcvBufForce, &RECEIVE_BUFFER)
        .or_else(|_| setsockopt(&socket, sockopt::RcvBuf, &RECEIVE_BUFFER))?;
    // A driver without echoes of its own, such as slcan, has a frame confirmed as soon as it is queued. The smallest
    // buffer then keeps all but a few frames out of the kernel, however long the interface's queue is.
    setsockopt(&socket, sockopt::SndBuf, &0)?;
    // Binding to an interface that is down leaves an error behind, which would later pass for a new fault.
    getsockopt(&socket, sockopt::SocketError)?;
    Ok(socket)
}

/// It has no controller, and so no bit rate and no error state.
fn is_virtual(interface: &Interface) -> bool {
    matches!(interface.kind.as_str(), "vcan" | "vxcan")
}

fn parameters(interface: &Interface) -> InterfaceCanParams {
    CanInterface::open_iface(interface.index).can_params().unwrap_or_default()
}

fn has_fd(interface: &Interface) -> bool {
    interface.mtu as usize >= libc::CANFD_MTU
}

fn rates_of(interface: &Interface) -> Option<BitRates> {
    let parameters = parameters(interface);
    let rate = |timing: Option<CanBitTiming>| timing.map(|timing| timing.bitrate).filter(|&rate| rate > 0);
    Some(BitRates {
        nominal: rate(parameters.bit_timing)?,
        data: rate(parameters.data_bit_timing).filter(|_| has_fd(interface)),
    })
}

fn state_of(interface: &Interface) -> Option<BusState> {
    match parameters(interface).state? {
        CanState::ErrorActive => Some(BusState::Active),
        CanState::ErrorWarning => Some(BusState::Warning),
        CanState::ErrorPassive => Some(BusState::Passive),
        CanState::BusOff => Some(BusState::Off),
        CanState::Stopped | CanState::Sleeping => None,
    }
}

impl Wanted {
    /// CAN FD that is on and not asked for does no harm, and some controllers cannot turn it off.
    fn is_met_by(self, interface: &Interface) -> bool {
        // A controller's clock gives most rates only nearly.
        let is_near = |wanted: u32, real: u32| wanted.abs_diff(real) <= wanted / 100;
        let fits = |wanted: BitRates| {
            rates_of(interface).is_some_and(|real| {
                is_near(wanted.nominal, real.nominal)
                    && wanted.data.is_none_or(|data| real.data.is_some_and(|real| is_near(data, real)))
            })
        };
        (has_fd(interface) || !self.fd) && (is_virtual(interface) || self.rates.is_none_or(fits))
    }
}

/// Sets both rates and the FD mode in one message, as some drivers need, and brings the interface up.
fn set_rates(interface: &Interface, rates: BitRates) -> io::Result<()> {
    let timing = |bitrate| CanBitTiming { bitrate, ..CanBitTiming::default() };
    let mut parameters = InterfaceCanParams {
        bit_timing: Some(timing(rates.nominal)),
        data_bit_timing: rates.data.map(timing),
        ..InterfaceCanParams::default()
    };
    parameters.ctrl_mode = (rates.data.is_some() || has_fd(interface))
        .then(|| CanCtrlModes::from_mode(CanCtrlMode::Fd, rates.data.is_some()));
    netlink::set_up(interface.index, false)?;
    let controller = CanInterface::open_iface(interface.index);
    let outcome = controller.set_can_params(&parameters).or_else(|error| match rates.data {
        None => controller.set_can_params(&InterfaceCanParams { ctrl_mode: None, ..parameters }),
        Some(_) => Err(error),
    });
    let brought_up = if outcome.is_ok() || interface.is_up { netlink::set_up(interface.index, true) } else { Ok(()) };
    outcome.map_err(|_| io::Error::other("its driver refuses them")).and(brought_up)
}

impl Supervisor {
    pub fn new(name: &str, messages: Mailbox<Message>) -> Self {
        Self {
            name: name.into(),
            messages,
            index: None,
            wanted: None,
            refusal: None,
            checks: 0,
            discards: 0,
            told: None,
        }
    }

    pub fn run(mut self, orders: &Mailbox<Order>) {
        self.check(false);
        loop {
            match orders.take_within(CHECK_INTERVAL) {
                Some(Order::Finish) => return,
                Some(Order::Close(socket)) => drop(socket),
                Some(Order::Request(request)) => {
                    let answer = self.serve(request);
                    self.messages.post_waiting(Message::Done(answer));
                }
                Some(Order::Check) => {
                    self.tell(Err(LinkFault::Lost), "went down");
                    self.check(false);
                }
                None => self.check(false),
            }
        }
    }

    fn interface(&self) -> Option<Interface> {
        netlink::interface(&self.name).ok().flatten().filter(|interface| interface.hardware == libc::ARPHRD_CAN)
    }

    /// Empties the kernel's queue and the controller, and resets its error counters.
    fn bounce(&mut self, interface: &Interface) -> io::Result<()> {
        netlink::set_up(interface.index, false)?;
        self.refusal = netlink::set_up(interface.index, true).err().map(|error| error.to_string());
        Ok(())
    }

    /// Returns whether the interface was closed.
    fn flush(&mut self, interface: &Interface) -> bool {
        let outcome = self.bounce(interface).inspect_err(|error| {
            warn!("CAN: cannot take frames back from {}: {error}; they may still leave. Grant CAP_NET_ADMIN", self.name)
        });
        outcome.is_ok()
    }

    fn serve(&mut self, request: Request) -> Option<BusEvent> {
        let running = self.interface().filter(|interface| interface.is_up && Some(interface.index) == self.index);
        match request {
            Request::Configure { rates, fd } => {
                (self.wanted, self.refusal, self.told) = (Some(Wanted { rates, fd }), None, None);
                self.check(true);
                Some(BusEvent::Configured)
            }
            Request::Flush => Some(BusEvent::Flushed {
                certain: running.is_some_and(|interface| !is_virtual(&interface) && self.flush(&interface)),
            }),
            Request::Recover => {
                let interface = running?;
                let restart = || CanInterface::open_iface(interface.index).restart();
                if state_of(&interface) == Some(BusState::Off)
                    && restart().is_err()
                    && let Err(error) = self.bounce(&interface)
                {
                    warn!(
                        "CAN: cannot restart {} after bus-off: {error}; grant CAP_NET_ADMIN, or set restart-ms with `ip link`",
                        self.name
                    );
                }
                state_of(&interface).map(BusEvent::State)
            }
        }
    }

    /// Looks at the interface and tells what has changed. One that someone took down stays down,
    /// unless the PLC `has_asked` just now.
    fn check(&mut self, has_asked: bool) {
        let Some(mut interface) = self.interface() else {
            self.index = None;
            return self.tell(Err(LinkFault::Lost), "does not exist; plug the adapter in, or name another with --can");
        };
        let is_new = self.index != Some(interface.index);
        if is_new {
            match open_socket(interface.index) {
                Ok(socket) => self.messages.post_waiting(Message::Socket(socket)),
                Err(error) => return self.tell(Err(LinkFault::Lost), &format!("cannot be opened: {error}")),
            }
            (self.index, self.refusal, self.discards) = (Some(interface.index), None, interface.statistic.in_discards);
        }
        let discards = interface.statistic.in_discards;
        if let lost @ 1.. = discards.saturating_sub(std::mem::replace(&mut self.discards, discards)) {
            self.messages.post_waiting(Message::Event(BusEvent::SocketOverrun(lost)));
        }
        self.checks = self.checks.wrapping_add(1);
        let is_retry = self.refusal.is_some() && !interface.is_up && self.checks.is_multiple_of(CHECKS_PER_RETRY);
        let mut is_met = self.wanted.is_none_or(|wanted| wanted.is_met_by(&interface));
        let is_due = self.refusal.is_none() && if interface.is_up { !is_met } else { has_asked || is_new };
        let rates = self.wanted.and_then(|wanted| wanted.rates);
        if is_retry || is_due && rates.is_some() {
            let outcome = match rates {
                Some(rates) if !is_met && !is_virtual(&interface) => set_rates(&interface, rates),
                _ => netlink::set_up(interface.index, true),
            };
            interface = self.interface().unwrap_or(interface);
            is_met = self.wanted.is_none_or(|wanted| wanted.is_met_by(&interface));
            self.refusal = outcome
                .err()
                .map(|error| error.to_string())
                .or_else(|| (!is_met).then(|| "it has other settings afterwards".into()));
        }
        if is_met && interface.is_up {
            self.refusal = None;
            self.tell(Ok(rates_of(&interface)), "");
            // An error frame may be lost, or overtaken by an older answer. Once the gateway knows of trouble, it asks.
            if let Some(state) = state_of(&interface).filter(|&state| state != BusState::Active) {
                self.messages.post_waiting(Message::Event(BusEvent::State(state)));
            }
        } else if interface.is_up || self.refusal.is_some() {
            let rates = rates.map_or("the settings of slot 0".into(), |rates| rates.to_string());
            let cause = self.refusal.clone().unwrap_or_else(|| "the host has not turned CAN FD on".into());
            self.tell(
                Err(LinkFault::Settings),
                &format!(
                    "cannot run with {rates}: {cause}; change the parameters of slot 0, or set it up with `ip link`"
                ),
            );
        } else {
            self.tell(
                Err(LinkFault::Lost),
                "is down; it comes up when a PLC sets its bit rate, or with `ip link set up`",
            );
        }
    }

    fn tell(&mut self, link: Result<Option<BitRates>, LinkFault>, trouble: &str) {
        if self.told.replace(link) == Some(link) {
            return;
        }
        self.messages.post_waiting(Message::Event(BusEvent::Link(link)));
        if link.is_err() {
            warn!("CAN: the interface {:?} {trouble}", self.name);
        }
    }
}
