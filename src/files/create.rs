//! Making a new file or folder, whole or not at all, and never in the place of another.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::write::{temporary, with_temporary_beside, with_temporary_files};

/// Fails if anything has this name, even a link that leads nowhere.
pub fn probe_new_file(path: &Path) -> io::Result<()> {
    match path.symlink_metadata() {
        Ok(_) => Err(io::Error::new(ErrorKind::AlreadyExists, "it exists, and is never overwritten")),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        Err(error) => Err(error),
    }
}

/// The same, but an empty folder will do.
pub fn probe_new_folder(path: &Path) -> io::Result<()> {
    match fs::read_dir(path).map(|mut entries| entries.next()) {
        Ok(None) => Ok(()),
        Ok(Some(_)) => Err(io::Error::new(ErrorKind::AlreadyExists, "the folder is not empty")),
        Err(_) => probe_new_file(path),
    }
}

pub fn create_file(path: &Path, contents: &[u8]) -> io::Result<()> {
    with_temporary_beside(path, |mut file| {
        file.write_all(contents)?;
        file.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
    })
}

/// The files are written in a temporary folder inside, and then moved up: the folder may be the working one.
pub fn create_folder<'a>(path: &Path, files: impl Iterator<Item = (&'a str, &'a [u8])>) -> io::Result<()> {
    probe_new_folder(path)?;
    let is_new = !path.exists();
    let created = with_temporary_files(|| {
        fs::create_dir_all(path)?;
        let staged = temporary().tempdir_in(path)?;
        for (name, contents) in files {
            let file = staged.path().join(name);
            file.parent().map(fs::create_dir_all).transpose()?;
            fs::write(file, contents)?;
        }
        let entries = fs::read_dir(&staged)?.collect::<io::Result<Vec<_>>>()?;
        entries.iter().try_for_each(|entry| fs::rename(entry.path(), path.join(entry.file_name())))
    });
    created.inspect_err(|_| _ = is_new.then(|| fs::remove_dir(path)))
}
