use super::*;
use crate::can::BusEvent::{Configured, Confirmed, ControllerOverrun, Flushed, Link, Received};
use crate::can::{BitRates, BusEvent, LinkFault, Request};
use crate::converters::backend::{Backend, Output};
use crate::converters::mach::Report;

const CERTAIN: BusEvent = Flushed { certain: true };
const UNCERTAIN: BusEvent = Flushed { certain: false };
const LOST: BusEvent = Link(Err(LinkFault::Lost));
const REFUSED: BusEvent = Link(Err(LinkFault::Settings));

/// Plays the gateway and the line.
struct Rig {
    interface: Interface,
    backend: Backend,
    now: Instant,
    /// The line delivers nothing.
    is_cut: bool,
    unsent: u64,
    flushes: u32,
    packets: Vec<Vec<u8>>,
}

fn rates(nominal: u32) -> Option<BitRates> {
    Some(BitRates { nominal, data: None })
}

impl Rig {
    fn new(url: &str) -> Self {
        let interface: Interface = url.parse().unwrap();
        let (backend, now) = (Backend::new(interface.abilities), Instant::default());
        Self { interface, backend, now, is_cut: false, unsent: 0, flushes: 0, packets: Vec::new() }
    }

    fn up(url: &str) -> Self {
        let mut rig = Self::new(url);
        assert!(matches!(rig.open()[..], [Link(Ok(_))]));
        rig
    }

    fn open(&mut self) -> Vec<BusEvent> {
        (self.is_cut, self.unsent) = (false, 0);
        self.backend.handle_opened(self.now, self.interface.driver());
        self.wait(0)
    }

    /// Wakes only at the back end's own deadlines.
    fn wait(&mut self, milliseconds: u64) -> Vec<BusEvent> {
        let end = self.now + ms(milliseconds);
        loop {
            self.backend.advance(self.now, self.unsent);
            if let Some(cause) = self.backend.failure().map(String::from) {
                self.backend.handle_closed(self.now, &cause);
            }
            while let Some(packet) = self.backend.poll_packet() {
                self.unsent += if self.is_cut { packet.len().max(1) as u64 } else { 0 };
                self.packets.push(packet);
            }
            let Some(deadline) = self.backend.next_deadline(self.now).filter(|&deadline| deadline <= end) else {
                break;
            };
            assert!(deadline > self.now);
            self.now = deadline;
        }
        self.now = end;
        let outputs = std::iter::from_fn(|| self.backend.poll_output());
        let events: Vec<_> =
            outputs.filter_map(|it| if let Output::Event(event) = it { Some(event) } else { None }).collect();
        self.flushes += events.iter().filter(|event| matches!(event, Flushed { .. })).count() as u32;
        events
    }

    fn offer(&mut self, text: &str) -> Frame {
        self.backend.handle_frame(self.now, self.flushes, frame(text));
        frame(text)
    }

    fn request(&mut self, request: Request) -> Vec<BusEvent> {
        self.backend.handle_request(self.now, self.flushes, request);
        self.wait(0)
    }

    fn hear(&mut self, bytes: &[u8]) -> Vec<BusEvent> {
        self.backend.handle_bytes(self.now, bytes, false);
        self.wait(0)
    }

    /// Answers the set-up as an analyzer whose bus then runs at `rate`.
    fn play_analyzer(&mut self, rate: u32) -> Vec<BusEvent> {
        let (mut analyzer, mut events) = (Served::new("hd67390+udp://a:1"), Vec::new());
        while let Some(command) = self.packets.pop() {
            analyzer.take(&command);
            if analyzer.effects.wishes.pop_front().is_some() {
                analyzer.session.handle_bit_rate(self.now, rate, &mut analyzer.effects);
            }
            events.extend(self.hear(&analyzer.written()));
        }
        events
    }
}

#[test]
fn an_echo_confirms_once_and_is_no_received_frame_even_if_late() {
    let mut rig = Rig::up("mach+tcp://a");
    let (first, second) = (rig.offer("201#01"), rig.offer("202#02"));
    let echo = |frame| Report::Frame(frame).bytes(0);
    assert_eq!(rig.wait(100), []);
    assert_eq!(rig.hear(&echo(first).repeat(2)), [Confirmed(first), Received(first)]);
    assert_eq!([rig.request(Request::Flush), rig.wait(399)].concat(), []);
    assert_eq!(rig.wait(1), [UNCERTAIN]);
    assert_eq!((rig.hear(&echo(second)), rig.packets.len()), (vec![Confirmed(second)], 2));
}

#[test]
fn without_an_echo_frames_are_confirmed_at_the_pace_of_the_bus() {
    let mut rig = Rig::up("hd67644+tcp://a?bitrate=10000");
    // Each has 53 bits.
    let frames = [rig.offer("000#"), rig.offer("000#")];
    assert_eq!(
        [rig.wait(5), rig.wait(1), rig.wait(4), rig.wait(1)],
        [&[][..], &[Confirmed(frames[0])], &[], &[Confirmed(frames[1])]]
    );
}

#[test]
fn a_frame_that_does_not_arrive_ends_the_line_and_is_never_written_again() {
    let mut rig = Rig::up("hd67644+tcp://a");
    rig.is_cut = true;
    rig.offer("201#01");
    assert_eq!([rig.wait(499), rig.wait(1)], [&[][..], &[LOST, UNCERTAIN]]);
    assert_eq!(rig.open(), [Link(Ok(None))]);
    // The gateway offered this one before it heard of the loss, and has counted it.
    rig.backend.handle_frame(rig.now, rig.flushes - 1, frame("202#02"));
    rig.backend.handle_request(rig.now, rig.flushes - 1, Request::Flush);
    assert_eq!((rig.wait(1000), rig.packets.len()), (vec![], 1));
}

#[test]
fn a_flush_takes_back_what_is_not_written_and_waits_for_the_rest() {
    let mut rig = Rig::up("hd67644+tcp://a");
    let written = rig.offer("201#01");
    rig.wait(0);
    rig.offer("202#02");
    assert_eq!([rig.request(Request::Flush), rig.wait(1)].concat(), [Confirmed(written), CERTAIN]);
    assert_eq!(rig.packets.len(), 1);
}

#[test]
fn socketcand_confirms_by_its_echo_command_and_is_lost_when_that_stays_out() {
    let mut rig = Rig::new("socketcand://a/vcan1");
    assert_eq!([rig.open(), rig.hear(b"< hi >< ok >< ok >")].concat(), [Link(Ok(None))]);
    let taken = rig.offer("201#01");
    assert_eq!([rig.wait(10), rig.hear(b"< echo >")], [&[][..], &[Confirmed(taken)]]);
    assert_eq!(rig.packets.concat(), b"< open vcan1 >< rawmode >< send 201 1 01 >< echo >");
    rig.offer("202#");
    assert_eq!([rig.wait(10), rig.hear(b"< refused this port is read-only >")].concat(), [UNCERTAIN]);
    rig.offer("203#");
    assert_eq!([rig.wait(10), rig.hear(b"< echo >"), rig.wait(2999)].concat(), []);
    assert_eq!(rig.wait(1), [LOST, UNCERTAIN]);
    assert!(!rig.interface.abilities.carry(&frame("123#R")) && !rig.interface.abilities.carry(&frame("123##0")));
}

#[test]
fn what_a_protocol_cannot_carry_is_refused_until_it_is_no_longer_asked() {
    let mut rig = Rig::up("hd67644+tcp://a?bitrate=250000");
    for (rates, fd) in [(rates(500_000), false), (None, true)] {
        assert_eq!(rig.request(Request::Configure { rates, fd }), [UNCERTAIN, REFUSED, Configured]);
        assert_eq!(rig.hear(&[0; 13]), [Received(frame("000#"))]);
    }
    for wanted in [rates(250_000), None] {
        assert_eq!(
            rig.request(Request::Configure { rates: wanted, fd: false }),
            [Link(Ok(rates(250_000))), Configured]
        );
    }
    assert_eq!(rig.hear(&[0xFF; 14]), [ControllerOverrun]);
}

#[test]
fn an_analyzer_is_set_up_anew_for_each_bit_rate_and_each_line() {
    let (mut rig, configure) =
        (Rig::new("hd67390+udp://a:1"), |rate| Request::Configure { rates: rates(rate), fd: false });
    assert_eq!(rig.request(configure(125_000)), [UNCERTAIN, LOST, Configured]);
    assert_eq!([rig.open(), rig.play_analyzer(125_000)].concat(), [Link(Ok(rates(125_000)))]);
    assert_eq!(rig.request(configure(250_000)), [UNCERTAIN]);
    assert_eq!(rig.play_analyzer(250_000), [Link(Ok(rates(250_000))), Configured]);
    assert_eq!(rig.wait(3000), [LOST, UNCERTAIN]);
    assert_eq!([rig.open(), rig.play_analyzer(500_000)].concat(), [REFUSED, UNCERTAIN]);
    assert_eq!(rig.request(configure(10_000)), [UNCERTAIN, REFUSED, Configured]);
}

#[test]
fn a_udp_converter_is_up_once_a_probe_has_left_unrefused_or_it_is_heard() {
    let mut rig = Rig::new("mach+udp://a");
    assert_eq!([rig.open(), rig.wait(199), rig.wait(1)], [&[][..], &[], &[Link(Ok(None))]]);
    assert_eq!((rig.wait(2000), rig.packets), (vec![], vec![vec![]; 3]));

    let mut rig = Rig::new("hd67644+udp://a?timeout=1000&no-probe");
    assert_eq!([rig.open(), rig.wait(2000)].concat(), []);
    assert_eq!(rig.hear(&[0; 13]), [Link(Ok(None)), Received(frame("000#"))]);
    assert_eq!((rig.wait(1000), rig.packets), (vec![LOST, UNCERTAIN], vec![]));
}
