//! What a device is given at its start, and the texts that identify it.

use std::sync::Arc;

use pnet_base::MacAddr;

use super::{Catalogue, INSTANCE};
use crate::wire::rpc::Uuid;

/// What does not change while a device keeps its interface.
#[derive(Clone)]
pub(crate) struct Config {
    pub catalogue: Arc<Catalogue>,
    pub mac: MacAddr,
    /// The MAC address of each Ethernet port.
    pub ports: Vec<MacAddr>,
    /// In seconds of the wall clock. It tells this start from earlier ones.
    pub boot_time: u32,
    /// The device reports the host's address, and never changes it.
    pub host_owns_address: bool,
}

impl Config {
    pub(super) fn object(&self) -> Uuid {
        let identity = &self.catalogue.identity;
        Uuid::object(INSTANCE, identity.device_id, identity.vendor_id)
    }

    pub(super) fn serial_number(&self) -> String {
        self.mac.to_string().replace(':', "").to_uppercase()
    }

    /// Type and order number, then `middle`, then the versions, in the fixed columns that tools expect.
    fn columns(&self, middle: &str) -> String {
        let identity = &self.catalogue.identity;
        let (product, order, hardware) = (&identity.product_name, &identity.order_number, identity.hardware_revision);
        let [major, minor, patch] = identity.software_version;
        let text = format!("{product:<25.25} {order:<20.20} {middle}{hardware:>5} V{major:>3}{minor:>3}{patch:>3}");
        text.replace(|character| !matches!(character, ' '..='~'), "?")
    }

    /// SystemIdentification, for LLDP and SNMP.
    pub fn system_identification(&self) -> String {
        self.columns(&format!("{:<16} ", self.serial_number()))
    }

    /// For the endpoint mapper.
    pub(super) fn annotation(&self) -> String {
        self.columns("")
    }
}
