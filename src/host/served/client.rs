//! One client of a converter's port: it moves bytes and frames between a wire, a session and the bus.

use std::io;

use tracing::{info, warn};

use super::hub::Seat;
use crate::converters::endpoint::{Endpoint, Protocol};
use crate::converters::loss::Loss;
use crate::converters::scanner::PAUSE;
use crate::converters::session::{Effects, Session, Wish};
use crate::converters::url::Place;
use crate::gateway::Traced;
use crate::host::clock;
use crate::host::line::{Medium, Reader, Wire};

/// With so many packets unwritten, frames wait in the client's queue at the hub.
const FRAME_BACKLOG: usize = 64;
/// With so many, the client is not read. Frames alone never get there, so one that only sends is not held up.
const ANSWER_BACKLOG: usize = 1024;

struct Client<'a> {
    session: Box<dyn Session>,
    effects: Effects,
    seat: &'a Seat,
    is_read_only: bool,
    /// Its line is opened again when it fails, so it has not left of its own will.
    is_permanent: bool,
    has_logged_noise: bool,
    has_logged_write_error: bool,
}

impl Client<'_> {
    fn has_room(&self) -> bool {
        self.effects.packets.len() < FRAME_BACKLOG
    }

    fn show(&mut self, traced: Traced) {
        match self.seat.has_sent(&traced) {
            true => self.session.handle_sent(traced.time, &traced.frame, &mut self.effects),
            false => self.session.handle_frame(clock::now(), traced.time, &traced.frame, &mut self.effects),
        }
    }

    fn count_losses(&mut self) {
        for (loss, count) in self.effects.losses.drain(..) {
            self.seat.count(loss, count);
            if loss == Loss::NoiseBytes && !std::mem::replace(&mut self.has_logged_noise, true) {
                warn!("{} sends bytes that are no message; check its protocol and the URL's options", self.seat.name());
            }
        }
    }

    /// Counts what the session still holds, and `unwritten` further messages.
    fn finish(&mut self, unwritten: usize) {
        self.count_undelivered(unwritten + self.effects.packets.len() + self.session.backlog());
        if let Some(deadline) = self.session.next_deadline() {
            self.session.handle_timeout(deadline.max(clock::now() + PAUSE), &mut self.effects);
            self.effects.losses.retain(|&(loss, _)| loss != Loss::FramesMissed);
            self.count_losses();
        }
    }

    fn count_undelivered(&self, messages: usize) {
        self.seat.count(Loss::FramesMissed, if self.is_permanent { messages as u64 } else { 0 });
    }

    fn count_unsent_datagram(&mut self, error: &io::Error) {
        self.seat.count(Loss::DatagramsDropped, 1);
        if !std::mem::replace(&mut self.has_logged_write_error, true) {
            warn!("cannot send to {}: {error}; check its address and the route to it", self.seat.name());
        }
    }

    /// Deals with wishes up to the first frame that may go to the bus.
    async fn settle_wishes(&mut self) {
        while let Some(&wish) = self.effects.wishes.front() {
            match wish {
                Wish::Send(_) if self.is_read_only => self.seat.count(Loss::FramesRefused, 1),
                Wish::Send(_) => return,
                Wish::Boot => self.refuse("the boot mode", "there is no firmware to load"),
                Wish::BitRate(rate) => {
                    let outcome = match self.is_read_only {
                        true => Err("the port is read-only"),
                        false => self.seat.set_bit_rate(rate).await,
                    };
                    let real = self.seat.status().rates().nominal;
                    match outcome {
                        Ok(()) => info!("{} has set the bus to {rate} bit/s", self.seat.name()),
                        Err(_) if real == rate => {}
                        Err(cause) => self.refuse(&format!("{rate} bit/s"), cause),
                    }
                    self.session.handle_bit_rate(clock::now(), outcome.map_or(real, |()| rate), &mut self.effects);
                }
            }
            self.effects.wishes.pop_front();
        }
    }

    fn refuse(&self, what: &str, cause: &str) {
        self.seat.count(Loss::CommandsRefused, 1);
        warn!("{} is refused {what}: {cause}", self.seat.name());
    }
}

/// Runs until reading fails, and returns why. The frames that came before still go to the bus.
pub(super) async fn serve(wire: &impl Wire, session: Box<dyn Session>, seat: &Seat, endpoint: &Endpoint) -> io::Error {
    let mut reader = Reader::new(session.pause());
    let (effects, is_read_only) = (Effects::default(), endpoint.is_read_only);
    let is_permanent = matches!(endpoint.url.place, Place::Serial(_) | Place::Connect(_));
    let mut client = Client {
        session,
        effects,
        seat,
        is_read_only,
        is_permanent,
        has_logged_noise: false,
        has_logged_write_error: false,
    };
    let (mut frames, mut notices) = (seat.listen_with(true), seat.notices());
    if matches!(endpoint.protocol, Protocol::Hd67644Server(_)) {
        seat.stop_listening();
    }
    client.session.handle_status(clock::now(), &seat.status(), &mut client.effects);
    // The packets that are being written, their number, and why reading has ended.
    let (mut outgoing, mut count, mut ending) = (Vec::new(), 0, None);
    loop {
        // A client that floods must not keep the others from their turn.
        tokio::task::consume_budget().await;
        client.settle_wishes().await;
        client.count_losses();
        let Effects { packets, wishes, .. } = &mut client.effects;
        if outgoing.is_empty() {
            count = if wire.medium() == Medium::Udp { packets.len().min(1) } else { packets.len() };
            outgoing.extend(packets.drain(..count).flatten());
        }
        let for_bus = if let Some(&Wish::Send(frame)) = wishes.front() { Some(frame) } else { None };
        let may_read = ending.is_none() && for_bus.is_none() && packets.len() < ANSWER_BACKLOG;
        // A TCP client that has closed only its own direction still waits for its answers.
        let is_done = for_bus.is_none() && (outgoing.is_empty() || wire.medium() == Medium::Serial);
        if let Some(cause) = ending.take_if(|_| is_done) {
            client.finish(count + frames.len());
            return cause;
        }
        let is_listening = ending.is_none() && client.has_room();
        tokio::select! {
            read = reader.read(wire), if may_read => match read {
                Ok((bytes, is_end)) => client.session.handle_bytes(clock::now(), bytes, is_end, &mut client.effects),
                Err(error) => {
                    client.session.handle_bytes(clock::now(), &[], true, &mut client.effects);
                    ending = Some(error);
                }
            },
            Some(()) = async { seat.send(for_bus?).await; Some(()) } => drop(client.effects.wishes.pop_front()),
            written = wire.write(&outgoing), if !outgoing.is_empty() => {
                match &written {
                    Ok(_) => {}
                    Err(error) if wire.medium() == Medium::Udp => client.count_unsent_datagram(error),
                    Err(_) => client.count_undelivered(count),
                }
                outgoing.drain(..written.unwrap_or(outgoing.len()));
            }
            Some(traced) = frames.recv(), if is_listening => {
                client.show(traced);
                while client.has_room() && let Ok(traced) = frames.try_recv() {
                    client.show(traced);
                }
            }
            Ok(()) = notices.changed(), if is_listening => {
                client.session.handle_status(clock::now(), &seat.status(), &mut client.effects);
            }
            () = clock::sleep_until(client.session.next_deadline()), if is_listening => {
                client.session.handle_timeout(clock::now(), &mut client.effects);
            }
        }
    }
}
