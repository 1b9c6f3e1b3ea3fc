//! Checks files and folders, in parallel.

use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::certificates::{Entry, Unaccepted, find_certificates};
use crate::certificate::ReadError;
use crate::check::{Checker, Verified};
use crate::progress::Progress;

impl Checker {
    /// Checks files, and the `.json` files under folders, in parallel. `keep` takes what is needed of each verdict.
    ///
    /// A folder that holds no certificate is a failure, so that it never passes for checked. `-` is standard input.
    pub fn verify_all<T: Send>(
        &self,
        paths: &[PathBuf],
        keep: impl Fn(&Path, Result<Verified, Unaccepted>) -> T + Sync,
    ) -> Vec<T> {
        self.check_files(paths, &Progress::default(), |path, entry| keep(path, entry.map(|it| it.verified)))
    }

    /// The same with digests and progress. Once that is cancelled, each file that is left counts as unreadable.
    pub(crate) fn check_files<T: Send>(
        &self,
        paths: &[PathBuf],
        progress: &Progress,
        keep: impl Fn(&Path, Result<Entry, Unaccepted>) -> T + Sync,
    ) -> Vec<T> {
        let files = find_certificates(paths);
        progress.total(files.len());
        let check = |(path, found): (PathBuf, io::Result<()>)| {
            progress.doing(path.display());
            let found = if progress.is_cancelled() {
                Err(io::Error::other("the check was cancelled"))
            } else {
                found
            };
            let entry =
                found.map_err(|error| ReadError::Io(error).into()).and_then(|()| Entry::of_file(&path, self));
            progress.done(1);
            keep(&path, entry)
        };
        files.into_par_iter().with_max_len(1).map(check).collect()
    }
}
