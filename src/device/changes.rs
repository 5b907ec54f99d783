//! Changes to the station, which count only once the host has applied and stored them.

use super::calls::PendingWrite;
use super::dcp::PendingSet;
use super::event::{Event, SetRefusal};
use super::station::{Change, Reset, Station, SystemTexts};
use super::{Application, Device};
use crate::time::Instant;
use crate::wire::dcp::IpSuite;
use crate::wire::port::NamingForm;

/// Who waits for a change.
pub(super) enum Waiting {
    Set(PendingSet),
    Write(PendingWrite),
    /// The host has asked for it, and hears of it through [`Device::poll_local_outcome`].
    Host(Option<Event>),
}

/// A change that does not come through PROFINET.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum LocalChange {
    SystemTexts(SystemTexts),
    FactoryReset,
}

impl<A: Application> Device<A> {
    /// Becomes `station` and answers, as soon as the host has done what that takes. None may be waiting.
    pub(super) fn change_station(&mut self, now: Instant, station: Station, waiting: Waiting) {
        self.change = station.change_from(&self.station);
        self.waiting = Some((station, waiting));
        if self.change.is_none() {
            self.handle_change_done(now, true);
        }
    }

    /// Work for the host, which answers with [`Self::handle_change_done`].
    pub fn poll_change(&mut self) -> Option<Change> {
        self.change.take()
    }

    pub fn handle_change_done(&mut self, now: Instant, is_applied: bool) {
        let Some((station, waiting)) = self.waiting.take() else { return };
        if is_applied && station != *self.station {
            self.station = station.into();
            self.dcp.seeker = None;
            self.advertiser.refresh(now);
        }
        match waiting {
            Waiting::Set(set) => self.finish_set(now, set, is_applied),
            Waiting::Write(write) => self.finish_write(now, write, is_applied),
            Waiting::Host(event) => {
                self.local_outcome = Some(if is_applied { Ok(()) } else { Err(SetRefusal::NotApplied) });
                if let Some(event) = event.filter(|_| is_applied) {
                    self.take_effect(now, event);
                }
            }
        }
    }

    /// Tells of a change that has been applied, and does the part of it that is not stored.
    pub(super) fn take_effect(&mut self, now: Instant, event: Event) {
        if matches!(event, Event::Reset(Reset::Communication | Reset::All)) {
            self.forget_port_records(now);
            self.advertiser.set_form(now, NamingForm::default());
        }
        self.effects.note(event);
    }

    /// A connection would not survive it.
    pub(super) fn reset(&self, station: &mut Station, reset: Reset) -> Result<Event, SetRefusal> {
        if self.connection.is_some() {
            return Err(SetRefusal::InOperation);
        }
        let host_address = station.address;
        station.reset(reset);
        if self.config.host_owns_address {
            station.address = host_address;
        }
        Ok(Event::Reset(reset))
    }

    /// If this succeeds, [`Self::poll_local_outcome`] tells how the change went.
    pub fn request_change(&mut self, now: Instant, change: LocalChange) -> Result<(), SetRefusal> {
        if self.waiting.is_some() || self.local_outcome.is_some() {
            return Err(SetRefusal::Busy);
        }
        let mut station = Station::clone(&self.station);
        let event = match change {
            LocalChange::SystemTexts(texts) => {
                station.stored.system = texts;
                None
            }
            LocalChange::FactoryReset => Some(self.reset(&mut station, Reset::All)?),
        };
        self.change_station(now, station, Waiting::Host(event));
        Ok(())
    }

    pub fn poll_local_outcome(&mut self) -> Option<Result<(), SetRefusal>> {
        self.local_outcome.take()
    }

    /// Takes the address that the host has, where it is left to the host.
    pub fn handle_host_address(&mut self, now: Instant, address: IpSuite) {
        if let Some((station, _)) = &mut self.waiting {
            station.address = address;
        }
        self.station = Station { address, ..Station::clone(&self.station) }.into();
        self.advertiser.refresh(now);
    }
}
