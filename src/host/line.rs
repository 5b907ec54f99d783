//! An open way to one other program: a TCP connection, a connected UDP socket or a serial port.

use std::fs::OpenOptions;
use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::fs::OpenOptionsExt;
use std::time::Duration;

use nix::sys::termios::{self, BaudRate, ControlFlags, FlushArg, InputFlags, SetArg};
use socket2::{SockRef, TcpKeepalive};
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;
use tokio::net::{TcpStream, UdpSocket};

use super::sys;
use crate::converters::url::{Address, Parity, SerialPort};

/// Room for any datagram that a converter's protocol has a use for.
pub(super) const READ_LIMIT: usize = 4096;
/// The pause before a line that has failed is opened again.
pub(super) const REOPEN_PAUSE: Duration = Duration::from_millis(500);
const CONNECT_PATIENCE: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Medium {
    Tcp,
    Udp,
    Serial,
}

/// Dropping the future of either method loses nothing.
pub(super) trait Wire {
    fn medium(&self) -> Medium;

    /// The end of a stream is an error.
    async fn read(&self, buffer: &mut [u8]) -> io::Result<usize>;

    async fn write(&self, bytes: &[u8]) -> io::Result<usize>;
}

pub(super) struct Line {
    descriptor: AsyncFd<OwnedFd>,
    medium: Medium,
}

fn baud_rate(baud: u32) -> io::Result<BaudRate> {
    Ok(match baud {
        300 => BaudRate::B300,
        600 => BaudRate::B600,
        1200 => BaudRate::B1200,
        2400 => BaudRate::B2400,
        4800 => BaudRate::B4800,
        9600 => BaudRate::B9600,
        19_200 => BaudRate::B19200,
        38_400 => BaudRate::B38400,
        57_600 => BaudRate::B57600,
        115_200 => BaudRate::B115200,
        230_400 => BaudRate::B230400,
        460_800 => BaudRate::B460800,
        500_000 => BaudRate::B500000,
        921_600 => BaudRate::B921600,
        1_000_000 => BaudRate::B1000000,
        2_000_000 => BaudRate::B2000000,
        3_000_000 => BaudRate::B3000000,
        _ => return Err(io::Error::other("Linux does not know this baud rate")),
    })
}

/// The port is raw, empty, and locked against other programs that ask.
pub(super) fn open_serial_port(port: &SerialPort) -> io::Result<OwnedFd> {
    let file =
        OpenOptions::new().read(true).write(true).custom_flags(libc::O_NOCTTY | libc::O_NONBLOCK).open(&port.path)?;
    let not_serial = |_| io::Error::new(io::ErrorKind::InvalidInput, "it is not a serial port");
    let mut settings = termios::tcgetattr(&file).map_err(not_serial)?;
    file.try_lock().map_err(|_| io::Error::other("the port is in use"))?;
    termios::cfmakeraw(&mut settings);
    termios::cfsetspeed(&mut settings, baud_rate(port.baud)?)?;
    settings.input_flags -= InputFlags::IXOFF;
    settings.control_flags -= ControlFlags::CSTOPB | ControlFlags::CRTSCTS;
    settings.control_flags |= ControlFlags::CLOCAL | ControlFlags::CREAD;
    settings.control_flags.set(ControlFlags::PARENB, port.parity != Parity::None);
    settings.control_flags.set(ControlFlags::PARODD, port.parity == Parity::Odd);
    termios::tcsetattr(&file, SetArg::TCSANOW, &settings)?;
    termios::tcflush(&file, FlushArg::TCIOFLUSH)?;
    Ok(file.into())
}

pub(super) async fn connect(address: &Address) -> io::Result<TcpStream> {
    let stream = tokio::time::timeout(CONNECT_PATIENCE, TcpStream::connect(address.pair())).await??;
    // A socket that gets the free port that it dials is connected to itself, and would hear its own frames.
    if stream.local_addr()? == stream.peer_addr()? { Err(io::ErrorKind::ConnectionRefused.into()) } else { Ok(stream) }
}

/// After `silence` the other end is probed, so that one that has vanished is noticed.
pub(super) fn keep_alive(stream: &TcpStream, silence: Duration) -> io::Result<()> {
    let keepalive = TcpKeepalive::new().with_time(silence).with_interval(Duration::from_secs(1));
    SockRef::from(stream).set_tcp_keepalive(&keepalive)
}

impl Line {
    fn new(descriptor: impl Into<OwnedFd>, medium: Medium) -> io::Result<Self> {
        Ok(Self { descriptor: sys::watch(descriptor.into(), Interest::READABLE | Interest::WRITABLE)?, medium })
    }

    pub fn tcp(stream: TcpStream) -> io::Result<Self> {
        stream.set_nodelay(true)?;
        Self::new(stream.into_std()?, Medium::Tcp)
    }

    pub fn udp(socket: UdpSocket) -> io::Result<Self> {
        Self::new(socket.into_std()?, Medium::Udp)
    }

    pub fn serial(port: &SerialPort) -> io::Result<Self> {
        Self::new(open_serial_port(port)?, Medium::Serial)
    }

    /// Bytes that have not left, or over TCP that are not acknowledged. For UDP it is more than their number.
    pub fn unsent(&self) -> u64 {
        sys::unsent_bytes(&self.descriptor).unwrap_or(0)
    }

    /// Datagrams that the kernel had no room for.
    pub fn drops(&self) -> u32 {
        if self.medium == Medium::Udp { sys::socket_drops(&self.descriptor).unwrap_or(0) } else { 0 }
    }

    /// Makes closing it throw away what has not left, which would be stale when it arrived.
    pub fn discard_unsent(&self) {
        match self.medium {
            Medium::Tcp if self.unsent() > 0 => drop(SockRef::from(&self.descriptor).set_linger(Some(Duration::ZERO))),
            Medium::Serial => drop(termios::tcflush(&self.descriptor, FlushArg::TCOFLUSH)),
            _ => {}
        }
    }

    async fn when_ready(
        &self,
        interest: Interest,
        mut call: impl FnMut(&OwnedFd) -> nix::Result<usize>,
    ) -> io::Result<usize> {
        loop {
            let mut guard = self.descriptor.ready(interest | Interest::ERROR).await?;
            let is_hung_up = guard.ready().is_read_closed() && self.medium == Medium::Serial;
            match guard.try_io(|descriptor| Ok(call(descriptor.get_ref())?)) {
                Ok(outcome) => return outcome,
                // tokio never forgets a hang-up, so waiting again would spin.
                Err(_) if is_hung_up => return Err(io::ErrorKind::BrokenPipe.into()),
                Err(_) => {}
            }
        }
    }
}

impl Wire for Line {
    fn medium(&self) -> Medium {
        self.medium
    }

    async fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.when_ready(Interest::READABLE, |descriptor| nix::unistd::read(descriptor, buffer)).await?;
        if self.medium == Medium::Tcp {
            // A sender that waits for each acknowledgement, as our own back end does, must not wait 40 ms.
            let _ = SockRef::from(&self.descriptor).set_tcp_quickack(true);
        }
        match length {
            0 if self.medium != Medium::Udp => Err(io::Error::new(io::ErrorKind::UnexpectedEof, "it has hung up")),
            _ => Ok(length),
        }
    }

    async fn write(&self, bytes: &[u8]) -> io::Result<usize> {
        self.when_ready(Interest::WRITABLE, |descriptor| nix::unistd::write(descriptor, bytes)).await
    }
}

/// Closing a serial port would otherwise block until it has drained.
impl Drop for Line {
    fn drop(&mut self) {
        if self.medium == Medium::Serial && self.unsent() > 0 {
            self.discard_unsent();
        }
    }
}

/// Reads a wire, and tells where messages end: with each datagram, and when a serial line pauses.
pub(super) struct Reader {
    buffer: Box<[u8; READ_LIMIT]>,
    pause: Duration,
    is_in_message: bool,
    pause_at: Option<tokio::time::Instant>,
}

impl Reader {
    pub fn new(pause: Duration) -> Self {
        Self { buffer: Box::new([0; _]), pause, is_in_message: false, pause_at: None }
    }

    /// The pause counts from the first call after some bytes, so that time spent elsewhere does not pass for one.
    pub async fn read(&mut self, wire: &impl Wire) -> io::Result<(&[u8], bool)> {
        let read = wire.read(&mut self.buffer[..]);
        let length = if self.is_in_message {
            let pause_at = *self.pause_at.get_or_insert_with(|| tokio::time::Instant::now() + self.pause);
            tokio::time::timeout_at(pause_at, read).await.unwrap_or(Ok(0))?
        } else {
            read.await?
        };
        (self.is_in_message, self.pause_at) = (wire.medium() == Medium::Serial && length > 0, None);
        Ok((&self.buffer[..length], wire.medium() == Medium::Udp || length == 0))
    }
}
