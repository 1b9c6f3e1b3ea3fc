//! Folders of certificates: how a run resumes from one, and how it is shared among machines.

use std::fmt::Display;
use std::io;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use crate::certificate::ReadError;
use crate::check::{Checker, Verified};
use crate::files::{Unaccepted, check_file};

/// What was found where a certificate belongs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Found {
    /// No file, or one that was to be overwritten unread.
    Nothing,
    /// A certificate that passed its recheck.
    Reusable,
    /// A file that had to be replaced, for this reason.
    Faulty(String),
}

/// Checks what an earlier run has left in `file`, and gives it out if it `fits` as the proof of `wanted`.
///
/// A file in a later version of the format may be valid, so it is an error: only `force` may replace it.
pub(crate) fn recheck(
    file: &Path,
    force: bool,
    checker: &Checker,
    wanted: impl Display,
    fits: impl FnOnce(&Verified) -> bool,
) -> io::Result<(Found, Option<Verified>)> {
    if force || !file.exists() {
        return Ok((Found::Nothing, None));
    }
    match check_file(file, checker) {
        Ok(proof) if fits(&proof) => Ok((Found::Reusable, Some(proof))),
        Ok(_) => Ok((Found::Faulty(format!("it is not a proof of {wanted}")), None)),
        Err(Unaccepted::Read(newer @ ReadError::NewerVersion(_))) => Err(io::Error::other(newer)),
        Err(fault) => Ok((Found::Faulty(fault.to_string()), None)),
    }
}

/// A name that no certificate of another bound has: `lines-0018-upper-60.json`, `lines-0018-1_5-lower-57.json`.
pub(crate) fn file_by_claim(proof: &Verified, folder: &Path) -> PathBuf {
    let claim = proof.certificate().claim();
    let end = if proof.lower_bound().is_some() { "lower" } else { "upper" };
    folder.join(format!("{}-{end}-{}.json", claim.question.file_stem(), claim.bound))
}

/// One of some interleaved parts of a run. It parses from `2/8`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shard {
    index: usize,
    count: usize,
}

#[derive(Debug, thiserror::Error)]
#[error("a shard is I/N with I from 1 to N, as in 2/8")]
pub(crate) struct NoShard;

impl Shard {
    pub fn of<I: Iterator>(self, all: I) -> impl Iterator<Item = I::Item> + use<I> {
        all.skip(self.index - 1).step_by(self.count)
    }
}

impl FromStr for Shard {
    type Err = NoShard;

    fn from_str(text: &str) -> Result<Self, NoShard> {
        match text.split_once('/').map(|(index, count)| (index.parse(), count.parse())) {
            Some((Ok(index), Ok(count))) if (1..=count).contains(&index) => Ok(Self { index, count }),
            _ => Err(NoShard),
        }
    }
}
