//! Files after their check: the certificates that are accepted, and the verdicts on the rest.

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::Serialize;

use crate::certificate::{Kind, Theorem};
use crate::check::{Checker, Fault};
use crate::explain::document::Passage;
use crate::explain::{self, FileVerdict, Lemmas, several};
use crate::files::Entry;
use crate::progress::Progress;
use crate::render::{Render, Status, counted};

/// How many files had each verdict.
#[derive(Clone, Debug, Serialize)]
pub struct Tally {
    pub accepted: usize,
    rejected: usize,
    unreadable: usize,
    failures: Vec<FileVerdict>,
}

pub fn check(paths: &[PathBuf], checker: &Checker, progress: &Progress) -> (Vec<Entry>, Tally) {
    let (mut entries, mut failures) = (vec![], vec![]);
    for (path, outcome) in checker.check_files(paths, progress, |path, outcome| (path.to_owned(), outcome)) {
        match outcome {
            Ok(entry) => entries.push(entry),
            Err(fault) => failures.push(FileVerdict::new(path.display(), Err(&fault))),
        }
    }
    let count = |status| failures.iter().filter(|failure| failure.status() == status).count();
    let (accepted, rejected, unreadable) = (entries.len(), count(Status::NotProved), count(Status::Unusable));
    (entries, Tally { accepted, rejected, unreadable, failures })
}

impl Tally {
    pub fn line(&self) -> String {
        let Self { accepted, rejected, unreadable, failures } = self;
        let files = counted(accepted + failures.len(), "file");
        format!("{files}: {accepted} accepted, {rejected} rejected, {unreadable} unreadable\n")
    }

    /// A line for each file that is not accepted.
    pub fn complaints(&self) -> Vec<String> {
        self.failures.iter().map(FileVerdict::to_string).collect()
    }

    /// No file at all proves nothing.
    pub fn status(&self) -> Status {
        let worst = self.failures.iter().map(FileVerdict::status).max();
        worst.unwrap_or(if self.accepted > 0 { Status::Proved } else { Status::Unusable })
    }
}

/// "2 upper bounds, 1 witness".
pub fn kinds(entries: &[Entry]) -> String {
    let kinds = [
        (Kind::UpperBound, "upper bound", "upper bounds"),
        (Kind::LowerBound, "lower bound", "lower bounds"),
        (Kind::Witness, "witness", "witnesses"),
        (Kind::NoGraph, "graph ruled out", "graphs ruled out"),
    ];
    let counts = kinds.into_iter().filter_map(|(kind, one, many)| {
        let count = entries.iter().filter(|entry| entry.verified.certificate().kind() == kind).count();
        (count > 0).then(|| several(count, one, many))
    });
    counts.collect::<Vec<_>>().join(", ")
}

pub fn cited_theorems(entries: &[Entry]) -> BTreeSet<Theorem> {
    entries.iter().flat_map(|entry| entry.verified.cited_theorems()).collect()
}

/// For a text with many proofs, which share `lemmas`.
pub fn theorem_and_proof(entry: &Entry, lemmas: &Lemmas) -> Result<Vec<Passage>, Fault> {
    Ok([explain::theorem(entry), vec![explain::proof(&entry.verified, lemmas)?]].concat())
}
