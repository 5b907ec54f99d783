//! PROFINET bytes to values and back, a file per protocol. Nothing here has state, and no parse
//! can panic.

pub(crate) mod alarm;
pub(crate) mod block;
pub(crate) mod codec;
pub(crate) mod connect;
pub(crate) mod control;
pub(crate) mod cyclic;
pub(crate) mod dcp;
pub(crate) mod diagnosis;
pub(crate) mod endpoint_mapper;
pub(crate) mod ethernet;
pub(crate) mod identification;
pub(crate) mod inspection;
pub(crate) mod lldp;
pub(crate) mod location;
pub(crate) mod maintenance;
pub(crate) mod port;
pub(crate) mod record;
pub(crate) mod rpc;
pub(crate) mod status;
