//! What a verdict can rest on. All of it comes from certificates that the checker has accepted.

use std::path::PathBuf;

use super::error::AuditError;
use super::table::End;
use crate::certificate::{Claim, Question, Rule};
use crate::prove::Unproved;

/// A proved bound that holds for a question, though its own claim may be about a wider or a narrower one.
#[derive(Clone)]
pub struct Proved {
    pub claim: Claim,
    /// The rule that does the work. A lower bound has none.
    pub rule: Option<Rule>,
    pub file: Option<PathBuf>,
}

/// Shows that the method cannot give a bound.
pub struct Refuted {
    /// The method's bound is no smaller than this. Nothing, if the method gives no bound at all.
    pub least: Option<u64>,
    pub witnesses: usize,
    pub files: Vec<PathBuf>,
}

#[derive(Clone, Debug, thiserror::Error)]
pub enum NoProof {
    #[error(transparent)]
    Unproved(Unproved),
    #[error("no certificate that counts bounds it")]
    NotSupplied,
}

/// The least upper bound that counts.
pub type Upper = Result<Proved, NoProof>;

pub trait Source: Sync {
    fn upper(&self, question: Question) -> Result<Upper, AuditError>;

    /// With no method stated, an upper bound by any rule, for an entry at this end that would otherwise fail.
    /// It may stop at `target`.
    fn further(&self, question: Question, end: End, target: u64) -> Result<Option<Proved>, AuditError>;

    /// The largest set for the question, unless it is smaller than `at_least`.
    fn lower(&self, question: Question, at_least: u64) -> Result<Option<Proved>, AuditError>;

    fn refute(&self, question: Question, bound: u64) -> Result<Option<Refuted>, AuditError>;

    /// Says so if a proof of `bound` is at hand that does not count.
    fn near_miss(&self, _question: Question, _bound: u64) -> Option<String> {
        None
    }
}
