//! Writing a file whole or not at all, and never at the cost of another.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};

use same_file::Handle;
use tempfile::NamedTempFile;

use super::text::is_standard_stream;

/// As many symbolic links as Linux follows.
const MOST_LINKS: usize = 40;

/// Shared by all who have a temporary file.
static TEMPORARY_FILES: RwLock<()> = RwLock::new(());

/// What a path leads to.
enum Target {
    /// A file that is replaced or made, with the permissions that it has if it exists.
    File(PathBuf, Option<fs::Permissions>),
    /// `-` or `/dev/stdout`. Opened afresh, a redirected one would lose the place that the process has reached in it.
    StandardOutput,
    StandardError,
    /// A device, a pipe or another open descriptor, which must be added to.
    Stream,
}

/// A file or a folder that could not be written.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
#[non_exhaustive]
pub struct WriteError {
    /// Its path, as it was given.
    pub path: PathBuf,
    /// What the system said.
    pub cause: io::Error,
}

impl WriteError {
    pub(crate) fn new(path: &Path, cause: io::Error) -> Self {
        Self { path: path.to_owned(), cause }
    }
}

/// As [`write_atomically`], with the path in the error.
pub fn save(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), WriteError> {
    write_atomically(path, contents).map_err(|cause| WriteError::new(path, cause))
}

/// Replaces the file in one step, and makes its folder if need be. An interruption leaves the old file.
pub fn write_atomically(path: &Path, contents: impl AsRef<[u8]>) -> io::Result<()> {
    let send = |stream: &mut dyn Write| stream.write_all(contents.as_ref()).and_then(|()| stream.flush());
    match target(path)? {
        // A reader that has left, as `head` does, wants no more.
        Target::StandardOutput => match send(&mut io::stdout().lock()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            sent => sent,
        },
        Target::StandardError => send(&mut io::stderr().lock()),
        Target::Stream => send(&mut File::options().append(true).open(path)?),
        Target::File(path, permissions) => with_temporary_beside(&path, |mut file| {
            send(&mut file)?;
            if let Some(permissions) = permissions {
                file.as_file().set_permissions(permissions)?;
            }
            file.persist(&path).map(drop).map_err(|failure| failure.error)
        }),
    }
}

/// Fails if `path` plainly cannot be written. It makes the folder, and leaves the file as it is.
pub fn probe_writable(path: &Path) -> io::Result<()> {
    match target(path)? {
        Target::File(path, _) => with_temporary_beside(&path, |_| Ok(())),
        _ => Ok(()),
    }
}

/// Whether writing `out` would replace the file `input`, under whatever name.
pub fn is_same_file(input: &Path, out: &Path) -> bool {
    // Opening a pipe would wait, and writing to one loses nothing.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let Some(out) = open(out).filter(|_| !is_standard_stream(out)) else { return false };
    Some(out) == if is_standard_stream(input) { Handle::stdin().ok() } else { open(input) }
}

/// Runs `action` at a moment when there is no temporary file, so that it may end the process.
pub fn between_writes(action: impl FnOnce()) {
    let _alone = TEMPORARY_FILES.write().unwrap_or_else(PoisonError::into_inner);
    action();
}

/// Follows the links one by one: the last may dangle, and one on the way may stand for a descriptor.
fn target(given: &Path) -> io::Result<Target> {
    if is_standard_stream(given) {
        return Ok(Target::StandardOutput);
    }
    let descriptors = fs::canonicalize("/dev/fd").ok();
    let mut path = given.to_owned();
    for _ in 0..MOST_LINKS {
        if descriptors.is_some() && fs::canonicalize(folder(&path)).ok() == descriptors {
            return Ok(match path.file_name().and_then(|name| name.to_str()) {
                Some("1") => Target::StandardOutput,
                Some("2") => Target::StandardError,
                _ => Target::Stream,
            });
        }
        let Ok(next) = fs::read_link(&path) else { return file(path) };
        path = folder(&path).join(next);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn file(path: PathBuf) -> io::Result<Target> {
    match fs::metadata(&path) {
        Err(_) => Ok(Target::File(path, None)),
        Ok(existing) if existing.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(existing) if !existing.is_file() => Ok(Target::Stream),
        Ok(existing) if existing.permissions().readonly() => {
            Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"))
        }
        // Replacing a file asks only for the right to its folder, so the right to the file is tried here.
        Ok(existing) => {
            File::options().append(true).open(&path)?;
            Ok(Target::File(path, Some(existing.permissions())))
        }
    }
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub(super) fn with_temporary_beside(
    path: &Path,
    action: impl FnOnce(NamedTempFile) -> io::Result<()>,
) -> io::Result<()> {
    let folder = folder(path);
    if folder.is_file() {
        return Err(ErrorKind::NotADirectory.into());
    }
    fs::create_dir_all(folder)?;
    // Opened as any new file is, so that it gets the user's usual permissions.
    let create = |temporary: &Path| File::create_new(temporary);
    with_temporary_files(|| action(temporary().make_in(folder, create)?))
}

/// No signal ends the command during `action`.
pub(super) fn with_temporary_files<T>(action: impl FnOnce() -> T) -> T {
    let _shared = TEMPORARY_FILES.read().unwrap_or_else(PoisonError::into_inner);
    action()
}

pub(super) fn temporary() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".equicert-").suffix(".tmp");
    builder
}
