//! Reads a file that a user has named.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Error;

pub(crate) fn read_limited(path: &Path, limit: u64) -> Result<Vec<u8>, Error> {
    let (shown, mut bytes) = (path.display(), Vec::new());
    File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::new(format_args!("cannot read {shown}: {error}"), "check the path and its rights"))?;
    if bytes.len() as u64 > limit {
        return Err(Error::new(
            format_args!("{shown} is larger than {} MiB", limit >> 20),
            "check the path, or split it",
        ));
    }
    Ok(bytes)
}
