//! A set whose size and dimension are known before it is built.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::lines::certify;
use crate::certificate::{Configuration, Family};
use crate::check::{Rejection, Verified};

type Verdict = Result<Verified, Rejection>;
/// The family, the dimension and the size.
type Key = (Family, u64, u64);

/// A set that we can construct.
pub struct Construction {
    pub(super) name: &'static str,
    /// Lines at the set's angle, or all lines if that is irrational.
    pub(super) family: Family,
    pub(super) dimension: u64,
    pub(super) size: u64,
    pub(super) build: Box<dyn Fn() -> Configuration + Send + Sync>,
}

impl Construction {
    /// The construction, in words.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The dimension that the set spans.
    pub fn dimension(&self) -> u64 {
        self.dimension
    }

    /// The number of lines.
    pub fn size(&self) -> u64 {
        self.size
    }

    /// Builds the certificate and has it checked.
    pub fn verify(&self) -> Result<Verified, Rejection> {
        static VERDICTS: Mutex<BTreeMap<Key, Arc<OnceLock<Verdict>>>> = Mutex::new(BTreeMap::new());
        // A large set answers many questions, so it is checked once. Small ones are quick, and too many to keep.
        let verdict = if self.size > 2 * self.dimension {
            let mut verdicts = VERDICTS.lock().unwrap_or_else(PoisonError::into_inner);
            Arc::clone(verdicts.entry((self.family, self.dimension, self.size)).or_default())
        } else {
            Arc::default()
        };
        verdict.get_or_init(|| certify(self.family, self.dimension, self.size, (self.build)())).clone()
    }
}
