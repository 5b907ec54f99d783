//! A capture file of bounded size. A full one becomes the predecessor, so the latest packets are always there.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::{FileExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use nix::unistd::{AccessFlags, access};
use tracing::warn;

use crate::host::Error;
use crate::monitor::pcapng::{Packet, SECTION};

pub(super) struct CaptureFile {
    path: PathBuf,
    limit: u64,
    header: Vec<u8>,
    /// With its length. There is none after a failed start of a file.
    open: Option<(File, u64)>,
    has_failed: bool,
}

fn predecessor(path: &Path) -> PathBuf {
    [path.as_os_str(), ".1".as_ref()].into_iter().collect::<std::ffi::OsString>().into()
}

/// Whether it is missing, empty or a capture. Anything else is the user's, and must stay.
fn may_replace(path: &Path) -> io::Result<bool> {
    let Ok(found) = fs::symlink_metadata(path) else { return Ok(true) };
    if !found.is_file() {
        return Ok(false);
    }
    let mut start = Vec::new();
    File::open(path)?.take(4).read_to_end(&mut start)?;
    Ok(start.is_empty() || start == SECTION.to_le_bytes())
}

fn unwritable(path: &Path, error: io::Error) -> Error {
    Error::new(
        format_args!("cannot write the capture {}: {error}", path.display()),
        "name a file in a folder that you may write to",
    )
}

pub(crate) fn check_path(path: &Path) -> Result<(), Error> {
    for path in [path.into(), predecessor(path)] {
        let shown = path.display();
        match may_replace(&path) {
            Ok(true) => {}
            Ok(false) => {
                return Err(Error::new(
                    format_args!("{shown} exists, and is no pcapng file"),
                    "give --capture another path",
                ));
            }
            Err(error) => {
                return Err(Error::new(format_args!("cannot read the old capture {shown}: {error}"), "move it away"));
            }
        }
    }
    access(&path.with_file_name("."), AccessFlags::W_OK).map_err(|error| unwritable(path, error.into()))
}

impl CaptureFile {
    pub fn create(path: &Path, limit: u64, header: Vec<u8>) -> Result<Self, Error> {
        check_path(path)?;
        let mut file = Self { path: path.into(), limit, header, open: None, has_failed: false };
        file.write(&[]).map_err(|error| unwritable(path, error))?;
        Ok(file)
    }

    fn start_file(&self) -> io::Result<(File, u64)> {
        // One that got no packet must not push out one that has some.
        if fs::metadata(&self.path).is_ok_and(|old| old.len() > self.header.len() as u64) {
            fs::rename(&self.path, predecessor(&self.path))?;
        }
        // It holds SNMP's communities.
        let file = File::options().write(true).create(true).truncate(true).mode(0o600).open(&self.path)?;
        file.write_all_at(&self.header, 0)?;
        Ok((file, self.header.len() as u64))
    }

    /// Writes all of it or none, so that the file stays readable.
    fn write(&mut self, blocks: &[u8]) -> io::Result<()> {
        let (file, length) = match self.open.take().filter(|(_, length)| length + blocks.len() as u64 <= self.limit) {
            Some(open) => self.open.insert(open),
            None => self.open.insert(self.start_file()?),
        };
        file.write_all_at(blocks, *length).inspect_err(|_| drop(file.set_len(*length)))?;
        *length += blocks.len() as u64;
        Ok(())
    }

    /// Returns how many packets could not be written.
    pub fn append(&mut self, packets: &[Packet]) -> u64 {
        const PACKETS_PER_WRITE: usize = 32;
        let mut lost = 0;
        for batch in packets.chunks(PACKETS_PER_WRITE) {
            let outcome = self.write(&batch.iter().flat_map(Packet::encode).collect::<Vec<_>>());
            if let (false, Err(error)) = (std::mem::replace(&mut self.has_failed, outcome.is_err()), &outcome) {
                warn!("cannot write the capture {:?}: {error}; make room, or lower --capture-size", self.path);
            }
            lost += if outcome.is_err() { batch.len() as u64 } else { 0 };
        }
        lost
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::monitor::pcapng::{LinkType, header};

    fn create(path: &Path) -> Result<CaptureFile, Error> {
        CaptureFile::create(path, 1000, header(&[(LinkType::Ethernet, "eth0")]))
    }

    #[test]
    fn the_latest_packets_stay_within_the_limit_and_over_restarts() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.pcapng");
        let packet =
            |number| Packet { time: Duration::ZERO, interface: 0, is_outgoing: false, bytes: vec![number; 256] };
        let numbers = |path: &Path| {
            let bytes = fs::read(path).unwrap();
            assert!(bytes.len() <= 1000);
            (1..=8).filter(|&number| bytes.windows(256).any(|run| run == [number; 256])).collect::<Vec<u8>>()
        };
        let mut file = create(&path).unwrap();
        assert_eq!((1..=8).map(|number| file.append(&[packet(number)])).sum::<u64>(), 0);
        assert_eq!((numbers(&predecessor(&path)), numbers(&path)), (vec![4, 5, 6], vec![7, 8]));
        (0..2).for_each(|_| drop(create(&path).unwrap()));
        assert_eq!((numbers(&predecessor(&path)), numbers(&path)), (vec![7, 8], vec![]));
    }

    #[test]
    fn another_file_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("notes");
        fs::write(&path, "mine").unwrap();
        for path in [&path, folder.path()] {
            assert!(create(path).err().unwrap().to_string().contains("is no pcapng file"));
        }
        assert_eq!(fs::read(&path).unwrap(), b"mine");
    }
}
