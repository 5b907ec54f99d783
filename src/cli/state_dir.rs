//! The flag that names a gateway's state folder.

use std::fs;
use std::path::{Path, PathBuf};

use super::settings::SettingsFile;
use crate::host::{Error, control, storage};

const DEFAULT: &str = "/var/lib/pncan";
const SERVICE_SETTINGS: &str = "/etc/pncan";

#[derive(clap::Args)]
pub(super) struct StateDir {
    /// The gateway's state folder, which keeps its name, its address and its I&M data
    /// [default: /var/lib/pncan, or /var/lib/pncan/NAME with --config /etc/pncan/NAME.toml]
    #[arg(long, value_name = "DIR")]
    state_dir: Option<PathBuf>,
}

/// The state folder of the packaged service that reads this settings file, if one does.
pub(super) fn of_service(settings: &Path) -> Option<PathBuf> {
    let is_packaged =
        settings.with_file_name(".").canonicalize().ok()? == Path::new(SERVICE_SETTINGS).canonicalize().ok()?;
    is_packaged.then_some(Path::new(DEFAULT).join(settings.file_stem()?))
}

/// The packaged service gives each gateway a folder inside the default one. Those with one of `files` count.
fn gateway_in(folder: &Path, files: &[&str]) -> Result<PathBuf, Error> {
    let inner = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut used: Vec<_> =
        inner.chain([folder.into()]).filter(|folder| files.iter().any(|file| folder.join(file).exists())).collect();
    used.sort();
    match &used[..] {
        [] => Ok(folder.into()),
        [only] => Ok(only.clone()),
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
    pub fn path(&self, settings: &SettingsFile) -> PathBuf {
        self.state_dir.clone().or_else(|| of_service(settings.config.as_ref()?)).unwrap_or(DEFAULT.into())
    }

    fn named_or_only(&self, settings: &SettingsFile, files: &[&str]) -> Result<PathBuf, Error> {
        let is_named = self.state_dir.is_some() || settings.config.is_some();
        if is_named { Ok(self.path(settings)) } else { gateway_in(Path::new(DEFAULT), files) }
    }

    pub fn running(&self, settings: &SettingsFile) -> Result<PathBuf, Error> {
        self.named_or_only(settings, &[control::SOCKET_NAME])
    }

    pub fn running_or_stopped(&self, settings: &SettingsFile) -> Result<PathBuf, Error> {
        self.named_or_only(settings, &[control::SOCKET_NAME, storage::FILE_NAME])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_only_gateway_is_found_and_several_are_listed() {
        let folder = tempfile::tempdir().unwrap();
        let (folder, mut found) = (folder.path(), Vec::new());
        for (name, file) in [("", "other"), ("a", "mark"), ("b", "mark")] {
            fs::create_dir_all(folder.join(name)).unwrap();
            fs::write(folder.join(name).join(file), "").unwrap();
            found.push(gateway_in(folder, &["mark"]).ok());
        }
        assert_eq!(found, [Some(folder.into()), Some(folder.join("a")), None]);
    }
}
