//! `pncan validate`

use std::io::{self, Write};

use super::Outcome;
use super::dbc::Modules;
use super::run::{Arguments, Served};
use crate::host::Error;
use crate::host::capture;
use crate::host::checks::{self, Finding};
use crate::host::runtime::block_on;
use crate::host::served::Server;
use crate::host::web::WebPort;

/// All are held until the last is tried, so that two on one port show.
async fn try_ports(served: &[Served]) -> Result<Vec<Finding>, Error> {
    let (mut findings, mut pages, mut servers) = (Vec::new(), Vec::new(), Vec::new());
    for served in served {
        findings.push(Finding::from(match served {
            Served::Web(address) => {
                WebPort::bind(address).await.map(|port| pages.push(port)).map(|()| format!("{address} can be served"))
            }
            Served::Bus(endpoint) => Server::bind(endpoint)
                .await
                .map(|port| servers.push(port))
                .map(|()| format!("{endpoint} can be served")),
        }));
    }
    Ok(findings)
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let options = arguments.options();
    let mut findings = Vec::from_iter(
        arguments.settings.config.as_ref().map(|path| Finding::Good(format!("{} is sound", path.display()))),
    );
    match arguments.modules() {
        Ok(Modules { messages, warnings, .. }) => {
            let count = messages.len();
            findings.extend((count > 0).then(|| Finding::Good(format!("the DBC files give {count} messages"))));
            findings.extend(warnings.iter().map(|warning| Finding::Warning(Error::new(warning, "the rest works"))));
        }
        Err(error) => findings.push(Finding::Fault(error)),
    }
    findings.extend(checks::station(&options));
    findings.push(match arguments.can.as_str() {
        "virtual" => Finding::Good("the CAN bus is virtual, so no frame leaves this box".into()),
        name => checks::can(name),
    });
    if !checks::is_running(&options) {
        findings.extend(block_on(try_ports(&arguments.serve))?);
    }
    findings.extend(arguments.capture.as_deref().and_then(|path| capture::check_path(path).err()).map(Finding::Fault));
    findings.iter().try_for_each(|finding| writeln!(io::stdout(), "{finding}"))?;
    if findings.iter().any(|finding| matches!(finding, Finding::Fault(_))) {
        return Err(Error::new("the gateway would not start", "mend the errors above").into());
    }
    Ok(writeln!(io::stdout(), "The gateway can start.")?)
}
