//! Finds other programs that would manage an interface's address, or send LLDP on it.

use std::fs;
use std::path::{Path, PathBuf};

use crate::host::Error;
use crate::host::netlink::Interface;

const LLDP_DAEMONS: [&str; 3] = ["lldpd", "lldpad", "ladvd"];

pub(super) struct Host {
    root: PathBuf,
    /// Those in our network namespace, as far as that can be told: the name, and the folder in /proc.
    processes: Vec<(String, PathBuf)>,
}

/// A pattern of dhcpcd's, as far as people write them.
fn matches(pattern: &str, name: &str) -> bool {
    pattern.strip_suffix('*').map_or(pattern == name, |start| name.starts_with(start))
}

pub(crate) fn dhcpcd_takes(settings: &str, name: &str) -> bool {
    let lists = |key| {
        let lines = settings.lines().filter_map(|line| line.trim().strip_prefix(key));
        lines
            .map(|list| list.split([' ', '\t', ',']).any(|pattern| matches(pattern, name)))
            .reduce(|one, other| one || other)
    };
    lists("denyinterfaces") != Some(true) && lists("allowinterfaces") != Some(false)
}

/// What a process's descriptors link to for the sockets that /proc/net/packet lists on an interface.
pub(crate) fn packet_sockets(table: &str, interface: u32) -> Vec<PathBuf> {
    let (rows, index) = (table.lines().map(|row| row.split_whitespace().collect::<Vec<_>>()), interface.to_string());
    rows.filter(|row| row.get(4) == Some(&&*index))
        .filter_map(|row| Some(format!("socket:[{}]", row.last()?).into()))
        .collect()
}

impl Host {
    pub fn look(root: &Path) -> Self {
        let namespace = |process: &Path| fs::read_link(process.join("ns/net")).ok();
        let own = namespace(&root.join("proc/thread-self"));
        let folders = fs::read_dir(root.join("proc")).into_iter().flatten().flatten().map(|entry| entry.path());
        let processes = folders
            .filter(|folder| namespace(folder).is_none_or(|other| Some(other) == own))
            .filter(|folder| fs::read(folder.join("cmdline")).is_ok_and(|line| !line.is_empty()))
            .filter_map(|folder| Some((fs::read_to_string(folder.join("comm")).ok()?.trim().into(), folder)));
        Self { root: root.into(), processes: processes.collect() }
    }

    fn text(&self, path: impl AsRef<Path>) -> String {
        fs::read(self.root.join(path)).map(|bytes| String::from_utf8_lossy(&bytes).into()).unwrap_or_default()
    }

    fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a PathBuf> {
        self.processes.iter().filter(move |(other, _)| other == name).map(|(_, folder)| folder)
    }

    pub fn address_managers(&self, Interface { name, index, .. }: &Interface) -> Vec<Error> {
        let has_line = |path: String, start| self.text(path).lines().any(|line| line.starts_with(start));
        let is_given =
            |process: &PathBuf| self.text(process.join("cmdline")).split(['\0', ' ']).any(|word| word == name);
        let runs = |program| self.named(program).next().is_some();
        let managers = [
            (
                "NetworkManager",
                runs("NetworkManager") && has_line(format!("run/NetworkManager/devices/{index}"), "managed=true"),
                format!(
                    "write the lines `[keyfile]` and `unmanaged-devices+=interface-name:{name}` into /etc/NetworkManager/conf.d/pncan.conf, and restart it"
                ),
            ),
            (
                "systemd-networkd",
                runs("systemd-network") && has_line(format!("run/systemd/netif/links/{index}"), "ADMIN_STATE=configur"),
                format!("give {name} a .network file with Unmanaged=yes"),
            ),
            (
                "dhcpcd",
                runs("dhcpcd") && dhcpcd_takes(&self.text("etc/dhcpcd.conf"), name),
                format!("add `denyinterfaces {name}` at the top of /etc/dhcpcd.conf, and restart it"),
            ),
            ("dhclient", self.named("dhclient").any(is_given), format!("take {name} out of /etc/network/interfaces")),
        ];
        let found = managers.into_iter().filter(|(_, manages, _)| *manages);
        found
            .map(|(program, _, remedy)| {
                Error::new(format_args!("{program} manages {name}, and will fight the PLC over its address"), remedy)
            })
            .collect()
    }

    /// A daemon counts if it has a packet socket on the port, or if its sockets cannot be seen.
    pub fn lldp_senders(&self, port: &Interface) -> Vec<Error> {
        let sockets = packet_sockets(&self.text("proc/thread-self/net/packet"), port.index);
        let uses_port = |process: &PathBuf| {
            let Ok(files) = fs::read_dir(process.join("fd")) else { return true };
            files.flatten().any(|file| fs::read_link(file.path()).is_ok_and(|target| sockets.contains(&target)))
        };
        let senders = LLDP_DAEMONS.into_iter().filter(|daemon| self.named(daemon).any(uses_port));
        let error = |daemon| {
            let name = &port.name;
            Error::new(
                format_args!("{daemon} may send LLDP on {name}, which confuses the PLC's topology"),
                format_args!("stop it, or keep it off {name}; lldpd takes -I '*,!{name}'"),
            )
        };
        senders.map(error).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn managers(program: &str, path: &str, content: &str) -> Vec<String> {
        let root = tempfile::tempdir().unwrap();
        for (path, content) in [("proc/7/comm", program), ("proc/7/cmdline", program), (path, content)] {
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        let interface = Interface { name: "eth1".into(), index: 3, ..Interface::default() };
        Host::look(root.path()).address_managers(&interface).iter().map(ToString::to_string).collect()
    }

    #[test]
    fn a_manager_counts_only_if_it_has_this_interface() {
        for (program, path, taken, free) in [
            ("NetworkManager", "run/NetworkManager/devices/3", "[device]\nmanaged=true\n", "[device]\nmanaged=false\n"),
            ("systemd-network", "run/systemd/netif/links/3", "ADMIN_STATE=configuring\n", "ADMIN_STATE=unmanaged\n"),
            (
                "dhcpcd",
                "etc/dhcpcd.conf",
                "#denyinterfaces eth1\ndenyinterfaces eth10",
                include_str!("../../../packaging/dhcpcd.conf"),
            ),
            ("dhcpcd", "etc/dhcpcd.conf", "allowinterfaces wlan0,eth*", "allowinterfaces eth0"),
            ("dhclient", "proc/7/cmdline", "dhclient\0-v\0eth1\0", "dhclient\0eth0\0"),
        ] {
            assert!(matches!(&managers(program, path, taken)[..], [one] if one.starts_with(program)), "{program}");
            assert_eq!([managers(program, path, free), managers("bash", path, taken)], [[""; 0]; 2], "{program}");
        }
    }
}
