//! Turns changes of diagnoses into alarms, one at a time (ALPMI).

use std::collections::BTreeSet;

use super::alarm_transport::AlarmTransport;
use super::diagnoses::{Diagnoses, Transition};
use super::outbox::Outbox;
use super::rack::Rack;
use crate::time::Instant;
use crate::wire::alarm::{Alarm, AlarmId, AlarmType, Priority};
use crate::wire::codec::emitted;
use crate::wire::diagnosis::{Change, Diagnosis, ErrorType};

#[derive(Default)]
pub(super) struct Reporter {
    /// What the controller has been told. The flags of an alarm describe this, not the present.
    told: BTreeSet<Diagnosis>,
    sequence: u16,
    /// The alarm whose AlarmAck the next one waits for.
    open: Option<AlarmId>,
}

impl Reporter {
    /// Sends the next alarm if it may, and returns the change that it tells of.
    pub fn report(
        &mut self,
        now: Instant,
        diagnoses: &mut Diagnoses,
        rack: &Rack,
        transport: &mut AlarmTransport,
        outbox: &mut Outbox,
    ) -> Option<Transition> {
        if self.open.is_some() {
            return None;
        }
        let (diagnosis, present) = diagnoses.next_unreported()?;
        let location = diagnosis.location;
        let submodule = rack.get(location)?;
        if present {
            self.told.insert(diagnosis);
        } else {
            self.told.remove(&diagnosis);
        }
        let first_here = Diagnosis { location, error: ErrorType(0), detail: None };
        let any_here = self.told.range(first_here..).next().is_some_and(|told| told.location == location);
        let change = match (present, any_here) {
            (true, _) => Change::Appears,
            (false, true) => Change::DisappearsButOthersRemain,
            (false, false) => Change::Disappears,
        };
        let kind = match change {
            _ if location.port_index().is_some() => AlarmType::PORT_DATA_CHANGED,
            Change::Disappears => AlarmType::DIAGNOSIS_DISAPPEARS,
            _ => AlarmType::DIAGNOSIS,
        };
        let flag = |is_set, flag| if is_set { flag } else { 0 };
        let specifier = self.sequence
            | flag(any_here, AlarmId::SUBMODULE_FAULT)
            | flag(!self.told.is_empty(), AlarmId::CONNECTION_FAULT);
        self.sequence = (self.sequence + 1) & AlarmId::SEQUENCE_MASK;
        let id = *self.open.insert(AlarmId { kind, api: 0, location, specifier });
        let item = emitted(|out| diagnosis.emit(out, change));
        let alarm = Alarm::Notification {
            id,
            module_ident: submodule.module_ident,
            submodule_ident: submodule.expected.ident,
            item: &item,
        };
        transport.send(now, Priority::Low, &alarm, outbox);
        Some((diagnosis, present))
    }

    pub fn awaits_acknowledgement(&self, priority: Priority) -> bool {
        priority == Priority::Low && self.open.is_some()
    }

    pub fn handle_acknowledgement(&mut self, priority: Priority, id: AlarmId) {
        if self.awaits_acknowledgement(priority) {
            self.open.take_if(|open| {
                open.location == id.location && (open.specifier ^ id.specifier) & AlarmId::SEQUENCE_MASK == 0
            });
        }
    }
}
