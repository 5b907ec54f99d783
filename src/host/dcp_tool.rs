//! A DCP client on one interface. It needs no address, and runs beside a gateway or a controller.

use std::collections::BTreeMap;
use std::io::Read;
use std::ops::ControlFlow;
use std::os::fd::AsFd;
use std::time::Duration;

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use pnet_base::MacAddr;
use socket2::Socket;

use super::netlink::Interface;
use super::sockets::{dcp_socket, find_working_interface, refusal};
use super::{Error, clock};
use crate::controller::stations::{Found, Request};
use crate::wire::dcp::Key;

/// The stations' delay, and a margin.
const SCAN_TIME: Duration = Duration::from_millis(1500);
const STATION_LIMIT: usize = 4096;
/// Together they outlast the 3 s for which a station serves only the last tool that it has heard.
const SET_ATTEMPTS: usize = 6;
const SET_PATIENCE: Duration = Duration::from_secs(1);

pub(crate) struct DcpTool {
    interface: Interface,
    socket: Socket,
}

impl DcpTool {
    pub fn open(name: &str) -> Result<Self, Error> {
        let interface = find_working_interface(name)?;
        Ok(Self { socket: dcp_socket(&interface).map_err(|error| refusal(name, error))?, interface })
    }

    fn request(&self) -> Request {
        Request { source: self.interface.mac, xid: clock::now().since_origin().as_micros() as u32 }
    }

    /// Sends a frame, and passes on what comes in until `handle` breaks off or the time is over.
    fn ask<T>(
        &self,
        frame: &[u8],
        time: Duration,
        mut handle: impl FnMut(&[u8]) -> ControlFlow<T>,
    ) -> Result<Option<T>, Error> {
        self.socket.send(frame).map_err(|error| refusal(&self.interface.name, error))?;
        let (end, mut buffer) = (clock::now() + time, [0; 1536]);
        while let Ok(rest @ 1..) = u16::try_from((end - clock::now()).as_millis()) {
            let _ = poll(&mut [PollFd::new(self.socket.as_fd(), PollFlags::POLLIN)], PollTimeout::from(rest));
            if let Ok(ControlFlow::Break(outcome)) =
                (&self.socket).read(&mut buffer).map(|length| handle(&buffer[..length]))
            {
                return Ok(Some(outcome));
            }
        }
        Ok(None)
    }

    /// Every station that answers, by name.
    pub fn scan(&self) -> Result<Vec<Found>, Error> {
        let (request, mut stations) = (self.request(), BTreeMap::new());
        let overflow = self.ask(&request.identify_all(), SCAN_TIME, |frame| {
            stations.extend(request.found(frame).map(|found| ((found.name.clone(), found.mac.clone()), found)));
            if stations.len() > STATION_LIMIT { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        match overflow {
            None => Ok(stations.into_values().collect()),
            Some(()) => {
                Err(Error::new(format_args!("more than {STATION_LIMIT} stations answer"), "look for a faulty one"))
            }
        }
    }

    /// `what` names the option in an error.
    pub fn set(&self, station: MacAddr, what: &str, key: Key, qualifier: u16, value: &[u8]) -> Result<(), Error> {
        let request = self.request();
        let handle =
            |frame: &[u8]| request.outcome(frame, station).map_or(ControlFlow::Continue(()), ControlFlow::Break);
        for _ in 0..SET_ATTEMPTS {
            if let Some(outcome) = self.ask(&request.set(station, key, qualifier, value), SET_PATIENCE, handle)? {
                return outcome
                    .map_err(|(cause, remedy)| Error::new(format_args!("{station} refuses {what}: {cause}"), remedy));
            }
        }
        Err(Error::new(
            format_args!("{station} does not answer"),
            "check the cable, and close other tools that talk to it",
        ))
    }
}
