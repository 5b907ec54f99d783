//! The system calls that no crate in use wraps safely. All of the project's `unsafe` is here.

#![allow(unsafe_code)]

use std::io;
use std::os::fd::{AsFd, AsRawFd, OwnedFd};

use pnet_base::MacAddr;
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;

fn check(result: libc::c_int) -> io::Result<()> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

fn length_of<T>(value: &T) -> libc::socklen_t {
    size_of_val(value) as libc::socklen_t
}

/// Lets a packet socket receive one ethertype from one interface, and send there.
pub(super) fn bind_packet_socket(socket: &impl AsFd, interface: u32, ethertype: u16) -> io::Result<()> {
    let address = libc::sockaddr_ll {
        sll_family: libc::AF_PACKET as u16,
        sll_protocol: ethertype.to_be(),
        sll_ifindex: interface as libc::c_int,
        sll_hatype: 0,
        sll_pkttype: 0,
        sll_halen: 0,
        sll_addr: [0; 8],
    };
    // SAFETY: the pointer and the length describe `address`, which outlives the call.
    check(unsafe { libc::bind(socket.as_fd().as_raw_fd(), (&raw const address).cast(), length_of(&address)) })
}

/// Opens the network adapter's filter for a multicast address, for as long as the socket lives.
pub(super) fn join_multicast(socket: &impl AsFd, interface: u32, group: MacAddr) -> io::Result<()> {
    let [a, b, c, d, e, f] = group.octets();
    let request = libc::packet_mreq {
        mr_ifindex: interface as libc::c_int,
        mr_type: libc::PACKET_MR_MULTICAST as u16,
        mr_alen: 6,
        mr_address: [a, b, c, d, e, f, 0, 0],
    };
    let fd = socket.as_fd().as_raw_fd();
    // SAFETY: the pointer and the length describe `request`, which outlives the call.
    check(unsafe {
        libc::setsockopt(
            fd,
            libc::SOL_PACKET,
            libc::PACKET_ADD_MEMBERSHIP,
            (&raw const request).cast(),
            length_of(&request),
        )
    })
}

/// Lets each packet come with a `tpacket_auxdata`, which has the VLAN tag that the kernel has taken off.
pub(super) fn ask_for_vlan_tags(socket: &impl AsFd) -> io::Result<()> {
    let (fd, on): (_, libc::c_int) = (socket.as_fd().as_raw_fd(), 1);
    // SAFETY: the pointer and the length describe `on`, which outlives the call.
    check(unsafe {
        libc::setsockopt(fd, libc::SOL_PACKET, libc::PACKET_AUXDATA, (&raw const on).cast(), length_of(&on))
    })
}

/// How many packets a socket has dropped for lack of room. SO_RXQ_OVFL would tell only with a later packet.
pub(super) fn socket_drops(socket: &impl AsFd) -> io::Result<u32> {
    let mut counters = [0_u32; libc::SK_MEMINFO_DROPS as usize + 1];
    let mut length = length_of(&counters);
    let fd = socket.as_fd().as_raw_fd();
    // SAFETY: the kernel writes at most `length` bytes to `counters`, and any bytes are a valid u32.
    check(unsafe {
        libc::getsockopt(fd, libc::SOL_SOCKET, libc::SO_MEMINFO, counters.as_mut_ptr().cast(), &raw mut length)
    })?;
    Ok(counters[libc::SK_MEMINFO_DROPS as usize])
}

pub(super) const BATCH_SIZE: usize = 8;
/// Each has room for an Ethernet frame.
pub(super) type Batch = [[u8; 1536]; BATCH_SIZE];

/// Reads the packets that wait, with one call. An error gives none.
pub(super) fn receive_batch<'a>(socket: &impl AsFd, batch: &'a mut Batch) -> impl Iterator<Item = &'a [u8]> {
    let mut vectors =
        batch.each_mut().map(|buffer| libc::iovec { iov_base: buffer.as_mut_ptr().cast(), iov_len: buffer.len() });
    let mut headers = vectors.each_mut().map(|vector| {
        // SAFETY: it holds only numbers and pointers, for which zero is valid.
        let mut header: libc::mmsghdr = unsafe { std::mem::zeroed() };
        (header.msg_hdr.msg_iov, header.msg_hdr.msg_iovlen) = (vector, 1);
        header
    });
    let fd = socket.as_fd().as_raw_fd();
    // SAFETY: each header points to one vector, and that to a buffer of its length. All outlive the call.
    let count = unsafe { libc::recvmmsg(fd, headers.as_mut_ptr(), BATCH_SIZE as _, 0, std::ptr::null_mut()) };
    let lengths = headers.map(|header| header.msg_len as usize);
    batch.iter().zip(lengths).take(count.max(0) as usize).map(|(buffer, length)| &buffer[..length])
}

/// Reads a CAN frame. Returns its length, and whether it is the echo of one that this socket sent.
pub(super) fn receive_can(socket: &impl AsRawFd, buffer: &mut [u8]) -> nix::Result<(usize, bool)> {
    let mut vector = libc::iovec { iov_base: buffer.as_mut_ptr().cast(), iov_len: buffer.len() };
    // SAFETY: it holds only numbers and pointers, for which zero is valid.
    let mut header: libc::msghdr = unsafe { std::mem::zeroed() };
    (header.msg_iov, header.msg_iovlen) = (&raw mut vector, 1);
    // SAFETY: the header points to one vector, and that to `buffer`. Both outlive the call.
    let length = nix::errno::Errno::result(unsafe { libc::recvmsg(socket.as_raw_fd(), &raw mut header, 0) })?;
    Ok((length as usize, header.msg_flags & libc::MSG_CONFIRM != 0))
}

/// What waits in a socket's or a serial port's output queue.
pub(super) fn unsent_bytes(descriptor: &impl AsFd) -> io::Result<u64> {
    let mut count: libc::c_int = 0;
    // SAFETY: the kernel writes one int to `count`.
    check(unsafe { libc::ioctl(descriptor.as_fd().as_raw_fd(), libc::TIOCOUTQ, &raw mut count) })?;
    Ok(count.max(0) as u64)
}

/// Lets tokio wait until a descriptor is readable.
pub(super) fn watch_readable(descriptor: OwnedFd) -> io::Result<AsyncFd<OwnedFd>> {
    watch(descriptor, Interest::READABLE)
}

pub(super) fn watch(descriptor: OwnedFd, interest: Interest) -> io::Result<AsyncFd<OwnedFd>> {
    // SAFETY: the `AsyncFd` owns the descriptor, and no caller replaces it, so it stays open and the same.
    Ok(unsafe { AsyncFd::register_with_interest(descriptor, interest) }?)
}

/// Puts the calling thread under SCHED_FIFO. It calls the kernel directly, since musl's wrapper only fails.
pub(super) fn set_fifo_priority(priority: u8) -> io::Result<()> {
    let priority = libc::c_int::from(priority);
    // SAFETY: the kernel's `sched_param` is one int, which it only reads.
    check(
        unsafe { libc::syscall(libc::SYS_sched_setscheduler, 0, libc::SCHED_FIFO, &raw const priority) } as libc::c_int
    )
}

/// The calling thread's priority, if it runs under SCHED_FIFO.
pub(super) fn fifo_priority() -> Option<u8> {
    let mut priority: libc::c_int = 0;
    // SAFETY: the first call takes no pointer, and the second writes one int to `priority`.
    let (policy, result) = unsafe {
        (libc::syscall(libc::SYS_sched_getscheduler, 0), libc::syscall(libc::SYS_sched_getparam, 0, &raw mut priority))
    };
    (policy == libc::c_long::from(libc::SCHED_FIFO) && result == 0).then_some(priority as u8)
}

/// Rows and columns.
pub(super) fn terminal_size(terminal: &impl AsFd) -> io::Result<(usize, usize)> {
    let mut size = libc::winsize { ws_row: 0, ws_col: 0, ws_xpixel: 0, ws_ypixel: 0 };
    // SAFETY: the kernel writes one `winsize` to `size`.
    check(unsafe { libc::ioctl(terminal.as_fd().as_raw_fd(), libc::TIOCGWINSZ as _, &raw mut size) })?;
    Ok((size.ws_row.into(), size.ws_col.into()))
}

/// The kernel's `ethtool_cmd`.
#[repr(C)]
#[derive(Default)]
pub(super) struct LinkSettings {
    command: u32,
    pub supported: u32,
    pub advertising: u32,
    pub speed: u16,
    pub duplex: u8,
    _port_and_transceiver: [u8; 3],
    pub autonegotiation: u8,
    _mdio: u8,
    _rest: [u32; 6],
}

/// Asks an interface's driver for speed and duplex. Any socket of the interface's namespace serves.
pub(super) fn link_settings(socket: &impl AsFd, interface: &str) -> io::Result<LinkSettings> {
    const ETHTOOL_GSET: u32 = 1;
    let mut settings = LinkSettings { command: ETHTOOL_GSET, ..LinkSettings::default() };
    let mut request = libc::ifreq {
        ifr_name: [0; libc::IFNAMSIZ],
        ifr_ifru: libc::__c_anonymous_ifr_ifru { ifru_data: (&raw mut settings).cast() },
    };
    for (place, byte) in request.ifr_name[..libc::IFNAMSIZ - 1].iter_mut().zip(interface.bytes()) {
        *place = byte as libc::c_char;
    }
    // SAFETY: `request` holds a terminated name and points to `settings`, which has the size of an `ethtool_cmd`.
    check(unsafe { libc::ioctl(socket.as_fd().as_raw_fd(), libc::SIOCETHTOOL as _, &raw mut request) })?;
    Ok(settings)
}
