//! The state folder. A save is on disk when it returns, and is never half done.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::Error;
use super::state_file::{Unreadable, VERSION, decode, encode};
use crate::device::station::Stored;

pub(crate) const FILE_NAME: &str = "station.toml";
const TEMPORARY_NAME: &str = "station.toml.new";
/// A real file has under 8 KiB.
const SIZE_LIMIT: u64 = 64 * 1024;

pub(crate) struct Storage {
    path: PathBuf,
    /// It is locked, so that no second process shares the folder.
    folder: File,
}

impl Storage {
    /// Makes the folder if it is missing.
    pub fn open(path: &Path) -> Result<Self, Error> {
        let other_folder = "name a folder that you may write to with --state-dir";
        let unusable =
            |error| Error::new(format_args!("cannot use the state folder {}: {error}", path.display()), other_folder);
        let folder = fs::create_dir_all(path).and_then(|()| File::open(path)).map_err(unusable)?;
        match folder.try_lock() {
            Ok(()) => Ok(Self { path: path.into(), folder }),
            Err(TryLockError::Error(error)) => Err(unusable(error)),
            Err(TryLockError::WouldBlock) => Err(Error::new(
                format_args!("another process uses the state folder {}", path.display()),
                "stop it, or give each gateway its own --state-dir",
            )),
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn load(&self) -> Result<Stored, Error> {
        Self::read(&self.path)
    }

    /// A file that cannot be read is left as it is.
    pub fn read(folder: &Path) -> Result<Stored, Error> {
        let path = folder.join(FILE_NAME);
        let (shown, mut bytes) = (path.display(), Vec::new());
        match File::open(&path).and_then(|file| file.take(SIZE_LIMIT + 1).read_to_end(&mut bytes)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Stored::default()),
            Err(error) => {
                return Err(Error::new(
                    format_args!("cannot read the state file {shown}: {error}"),
                    "check its owner and permissions",
                ));
            }
            Ok(_) => {}
        }
        let outcome = if bytes.len() as u64 > SIZE_LIMIT {
            Err(Unreadable::Damaged("it is too long".into()))
        } else {
            decode(&bytes)
        };
        outcome.map_err(|error| match error {
            Unreadable::Damaged(cause) => Error::new(
                format_args!("the state file {shown} is damaged ({cause})"),
                "repair it, or run `pncan reset` and assign the name and the address again",
            ),
            Unreadable::Newer(version) => Error::new(
                format_args!(
                    "the state file {shown} has format version {version}, and this release reads up to {VERSION}"
                ),
                "use a newer release, or run `pncan reset`",
            ),
        })
    }

    /// Restores the factory state, whatever the file holds.
    pub fn erase(&self) -> Result<(), Error> {
        let path = self.path.join(FILE_NAME);
        match fs::remove_file(&path).and_then(|()| self.folder.sync_all()) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(Error::new(
                format_args!("cannot remove {}: {error}", path.display()),
                "run this as root, or as the gateway's user",
            )),
            _ => Ok(()),
        }
    }

    pub fn save(&self, stored: &Stored) -> io::Result<()> {
        let temporary = self.path.join(TEMPORARY_NAME);
        let replace = || {
            let mut file = File::create(&temporary)?;
            file.write_all(encode(stored).map_err(io::Error::other)?.as_bytes())?;
            file.sync_all()?;
            fs::rename(&temporary, self.path.join(FILE_NAME))
        };
        // What was written would take room on a disk that is probably full.
        replace().inspect_err(|_| drop(fs::remove_file(&temporary)))?;
        self.folder.sync_all()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As released. It must open, whole, in every later version.
    const VERSION_1: &str = r#"version = 1
name = "line-1.can"
address = "192.0.2.9"
netmask = "255.255.255.0"
router = "192.0.2.1"

[im]
function = "=CONVEYOR"
location = "+HALL 2"
date = "2026-12-20 08:00"
descriptor = "Kühler"
signature = "00ff10"

[snmp]
contact = "service"
name = "gw"
location = "cabinet 4"
"#;

    fn load(bytes: &[u8]) -> Result<Stored, String> {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(FILE_NAME), bytes).unwrap();
        let outcome = Storage::open(folder.path()).unwrap().load().map_err(|error| error.to_string());
        assert_eq!(fs::read(folder.path().join(FILE_NAME)).unwrap(), bytes);
        outcome
    }

    #[test]
    fn version_1_opens_however_an_editor_has_saved_it() {
        let windows = format!("\u{FEFF}{}", VERSION_1.replace('\n', " \r\n"));
        let utf16: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [VERSION_1.as_bytes(), windows.as_bytes(), &utf16] {
            let stored = load(bytes).unwrap();
            assert_eq!((stored.name.as_str(), stored.address.to_string()), ("line-1.can", "192.0.2.9/24".into()));
            assert_eq!(stored.address.router, std::net::Ipv4Addr::new(192, 0, 2, 1));
            assert_eq!(stored.labels.tag, *b"=CONVEYOR                       +HALL 2               ");
            assert_eq!(
                (&stored.labels.date, &stored.labels.descriptor[..7]),
                (b"2026-12-20 08:00", &b"K\xFChler "[..])
            );
            assert_eq!(stored.labels.signature[..4], [0x00, 0xFF, 0x10, 0]);
            let system = stored.system;
            assert_eq!([system.contact, system.name, system.location], [&b"service"[..], b"gw", b"cabinet 4"]);
        }
    }

    #[test]
    fn what_is_saved_is_loaded_and_a_leftover_of_a_killed_save_is_ignored() {
        let folder = tempfile::tempdir().unwrap();
        let storage = Storage::open(&folder.path().join("new")).unwrap();
        assert_eq!(storage.load().unwrap(), Stored::default());
        let stored = load(VERSION_1.as_bytes()).unwrap();
        storage.save(&stored).unwrap();
        fs::write(storage.path().join(TEMPORARY_NAME), "versi").unwrap();
        assert_eq!(storage.load().unwrap(), stored);
    }

    #[test]
    fn a_file_that_was_cut_short_anywhere_is_damaged() {
        for length in 0..VERSION_1.len() - 1 {
            let error = load(&VERSION_1.as_bytes()[..length]).unwrap_err();
            assert!(error.contains("is damaged") && error.contains("pncan reset") && !error.contains('\n'), "{error}");
        }
    }

    #[test]
    fn wrong_values_and_newer_versions_are_named() {
        for (from, to, words) in [
            ("line-1", "Line 1", "name:"),
            ("2.9", "2.999", "line 3"),
            ("= 1", "= 7", "format version 7"),
            ("ü", "€", "im.descriptor"),
            ("ff10", "ff1", "im.signature"),
        ] {
            assert!(load(VERSION_1.replace(from, to).as_bytes()).unwrap_err().contains(words), "{words}");
        }
    }

    #[test]
    fn a_folder_serves_one_process() {
        let folder = tempfile::tempdir().unwrap();
        let _first = Storage::open(folder.path()).unwrap();
        assert!(Storage::open(folder.path()).err().unwrap().to_string().contains("another process"));
    }
}
