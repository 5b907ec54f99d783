//! `pncan validate`

use std::io::{self, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use nix::unistd::{Group, User};

use super::dbc::Modules;
use super::run::{Arguments, Served};
use super::{Outcome, state_dir};
use crate::host::Error;
use crate::host::capture;
use crate::host::checks::{self, Finding};
use crate::host::converter;
use crate::host::runtime::block_on;
use crate::host::served::Server;
use crate::host::web::WebPort;

const SERVICE_USER: &str = "pncan";
const SERVICE_GROUP: &str = "dialout";
const READ: u32 = 0o4;
const WRITE: u32 = 0o2;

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

/// Whether a file's owner and mode keep the service from it. Root, who usually checks, would not notice.
fn is_denied(path: &Path, access: u32) -> bool {
    let Ok(file) = path.metadata() else { return false };
    let (user, group) = (User::from_name(SERVICE_USER).ok().flatten(), Group::from_name(SERVICE_GROUP).ok().flatten());
    let groups = [user.as_ref().map(|user| user.gid), group.map(|group| group.gid)];
    let shift = match user {
        Some(user) if user.uid.as_raw() == file.uid() => 6,
        _ if groups.contains(&Some(file.gid().into())) => 3,
        _ => 0,
    };
    file.mode() >> shift & access == 0
}

/// The packaged unit lets the gateway see no home folder, and write only to its own state folder.
fn beyond_the_service(arguments: &Arguments) -> Vec<Error> {
    let Some(own) = arguments.settings.config.as_deref().and_then(state_dir::of_service) else { return Vec::new() };
    let written = arguments
        .options()
        .and_then(|options| options.state_dir)
        .into_iter()
        .chain(arguments.capture.clone())
        .filter(|path| !path.starts_with(&own));
    let written = written.map(|path| {
        Error::new(
            format_args!("the service cannot write {}", path.display()),
            format_args!("choose a place in {}", own.display()),
        )
    });
    let hidden = arguments.dbc.dbc.iter().filter(|path| path.starts_with("/home") || path.starts_with("/root"));
    let hidden = hidden
        .map(|path| Error::new(format_args!("the service cannot read {}", path.display()), "copy it to /etc/pncan"));
    let read = arguments.settings.config.iter().chain(&arguments.dbc.dbc).filter(|path| is_denied(path, READ));
    let read = read.map(|path| {
        Error::new(
            format_args!("the service cannot read {}", path.display()),
            format_args!("run `chgrp {SERVICE_USER}` and `chmod g+r` on it"),
        )
    });
    let leds = arguments.options().into_iter().flat_map(|options| options.leds).map(|led| led.brightness());
    let leds = leds.filter(|path| is_denied(path, WRITE)).map(|path| {
        Error::new(
            format_args!("the service cannot write {}", path.display()),
            format_args!("let a udev rule give it to the group {SERVICE_USER}"),
        )
    });
    written.chain(hidden).chain(read).chain(leds).collect()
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
    findings.extend(options.iter().flat_map(checks::station));
    let is_running = options.as_ref().is_some_and(checks::is_running);
    findings.push(match arguments.can.as_str() {
        "virtual" => Finding::Good("the CAN bus is virtual, so no frame leaves this box".into()),
        url if url.contains("://") => converter::check(url, is_running)
            .map(|it| format!("{} is a converter's URL; whether it answers shows at the start", it.url))
            .into(),
        name => checks::can(name),
    });
    if !is_running {
        findings.extend(block_on(try_ports(&arguments.serve))?);
    }
    // The start makes the state folder.
    let state_dir = options.and_then(|options| options.state_dir);
    let capture = arguments.capture.as_deref().filter(|path| path.exists() || path.parent() != state_dir.as_deref());
    findings.extend(capture.and_then(|path| capture::check_path(path).err()).map(Finding::Fault));
    findings.extend(beyond_the_service(arguments).into_iter().map(Finding::Warning));
    findings.iter().try_for_each(|finding| writeln!(io::stdout(), "{finding}"))?;
    if findings.iter().any(|finding| matches!(finding, Finding::Fault(_))) {
        return Err(Error::new("the gateway would not start", "mend the errors above").into());
    }
    Ok(writeln!(io::stdout(), "The gateway can start.")?)
}

#[cfg(test)]
mod tests {
    use std::fs::Permissions;
    use std::os::unix::fs::PermissionsExt;

    use super::*;

    #[test]
    fn the_service_is_denied_what_only_the_owner_may_do() {
        let file = tempfile::NamedTempFile::new().unwrap();
        for (mode, denied) in [(0o600, [true, true]), (0o644, [false, true]), (0o666, [false, false])] {
            file.as_file().set_permissions(Permissions::from_mode(mode)).unwrap();
            assert_eq!([READ, WRITE].map(|access| is_denied(file.path(), access)), denied);
        }
    }
}
