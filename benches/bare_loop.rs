//! The least that a device can do in a cycle: epoll on a timer and a packet socket, one send and one receive.
//!
//! `bare_loop INTERFACE CYCLE_MICROSECONDS [CAN_INTERFACE]`. With a CAN interface, it relays the
//! first four data bytes of each frame there. The benchmark gives it its priority and its CPU.

use std::error::Error;
use std::os::fd::AsRawFd;
use std::time::Duration;

use nix::ifaddrs::getifaddrs;
use nix::sys::epoll::{Epoll, EpollCreateFlags, EpollEvent, EpollFlags, EpollTimeout};
use nix::sys::mman::{MlockAllFlags, mlockall};
use nix::sys::socket::{MsgFlags, bind, recv, send};
use nix::sys::timerfd::{ClockId, Expiration, TimerFd, TimerFlags, TimerSetTimeFlags};
use socket2::{Domain, Type};
use socketcan::{CanSocket, Socket};

const PROFINET: u16 = 0x8892;
const TIMER: u64 = 0;
const FRAME: u64 = 1;
/// Behind the Ethernet header and the frame ID. The kernel has taken the VLAN tag off.
const DATA: usize = 16;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [interface, cycle, can @ ..] = &arguments[..] else {
        return Err("usage: bare_loop INTERFACE CYCLE_MICROSECONDS [CAN_INTERFACE]".into());
    };
    let can = can.first().map(|name| CanSocket::open(name)).transpose()?;
    let mut links = getifaddrs()?.filter(|entry| entry.interface_name == *interface);
    let link = links.find_map(|entry| entry.address?.as_link_addr().copied()).ok_or("no such interface")?;
    let socket = socket2::Socket::new(Domain::PACKET, Type::RAW, Some(i32::from(PROFINET.to_be()).into()))?;
    bind(socket.as_raw_fd(), &link)?;

    let (own_mac, tag_and_type) = (link.addr().ok_or("no MAC address")?, [0x81, 0, 0xC0, 0, 0x88, 0x92, 0x80, 0]);
    let frame = [&[2, 0, 0, 0, 0, 1][..], &own_mac, &tag_and_type, &[0; 44]].concat();
    let timer = TimerFd::new(ClockId::CLOCK_MONOTONIC, TimerFlags::empty())?;
    timer.set(Expiration::Interval(Duration::from_micros(cycle.parse()?).into()), TimerSetTimeFlags::empty())?;
    let epoll = Epoll::new(EpollCreateFlags::empty())?;
    epoll.add(&timer, EpollEvent::new(EpollFlags::EPOLLIN, TIMER))?;
    epoll.add(&socket, EpollEvent::new(EpollFlags::EPOLLIN, FRAME))?;
    mlockall(MlockAllFlags::MCL_CURRENT)?;

    let (mut events, mut buffer) = ([EpollEvent::empty(); 2], [0; 1536]);
    let mut can_frame = [0; 16];
    can_frame[..4].copy_from_slice(&0x201_u32.to_ne_bytes());
    can_frame[4] = 4;
    loop {
        let count = epoll.wait(&mut events, EpollTimeout::NONE)?;
        for event in &events[..count] {
            if event.data() == TIMER {
                timer.wait()?;
                socket.send(&frame)?;
                continue;
            }
            recv(socket.as_raw_fd(), &mut buffer, MsgFlags::empty())?;
            if let Some(can) = &can {
                can_frame[8..12].copy_from_slice(&buffer[DATA..][..4]);
                send(can.as_raw_fd(), &can_frame, MsgFlags::empty())?;
            }
        }
    }
}
