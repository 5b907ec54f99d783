//! The flag that names a gateway's state folder.

use std::fs;
use std::path::{Path, PathBuf};

use crate::host::{Error, control, storage};

const DEFAULT: &str = "/var/lib/pncan";

#[derive(clap::Args)]
pub(super) struct StateDir {
    /// The gateway's state folder, which keeps its name, its address and its I&M data
    #[arg(long, value_name = "DIR", default_value = DEFAULT)]
    pub state_dir: PathBuf,
}

fn is_in_use(folder: &Path) -> bool {
    [control::SOCKET_NAME, storage::FILE_NAME].iter().any(|name| folder.join(name).exists())
}

/// The packaged service gives each gateway a folder inside the default one.
fn gateway_in(folder: &Path) -> Result<PathBuf, Error> {
    let inner = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut used: Vec<_> = inner.chain([folder.into()]).filter(|folder| is_in_use(folder)).collect();
    used.sort();
    match &used[..] {
        [] => Ok(folder.into()),
        [only] => Ok(only.clone()),
        [first, ..] if first == folder => Ok(folder.into()),
        several => {
            let names: Vec<_> = several.iter().map(|folder| folder.display().to_string()).collect();
            Err(Error::new(
                "this box has several gateways",
                format_args!("give --state-dir one of: {}", names.join(", ")),
            ))
        }
    }
}

impl StateDir {
    /// The folder of a gateway that runs or has run.
    pub fn existing(&self) -> Result<PathBuf, Error> {
        if self.state_dir == Path::new(DEFAULT) { gateway_in(&self.state_dir) } else { Ok(self.state_dir.clone()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_only_gateway_is_found_and_several_are_listed() {
        let folder = tempfile::tempdir().unwrap();
        let (folder, mut found) = (folder.path(), Vec::new());
        for name in ["a", "b", ""] {
            fs::create_dir_all(folder.join(name)).unwrap();
            fs::write(folder.join(name).join(storage::FILE_NAME), "").unwrap();
            found.push(gateway_in(folder).ok());
        }
        assert_eq!(found, [Some(folder.join("a")), None, Some(folder.into())]);
    }
}
