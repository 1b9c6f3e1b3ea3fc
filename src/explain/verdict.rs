//! What checking says about each file, and about all of them, for people and for scripts.

use std::collections::BTreeSet;
use std::fmt;
use std::path::PathBuf;

use serde::Serialize;
use serde_json::{Map, Value, json};

use super::number::several;
use super::words;
use crate::certificate::{Kind, Rule, StronglyRegular, Theorem};
use crate::check::{Checker, Verified};
use crate::files::{Unaccepted, escape};
use crate::progress::Progress;

/// A message may quote a whole file. This many characters show the fault.
const LONGEST_REASON: usize = 4000;

/// What an accepted certificate proves, without its evidence. In JSON, only an upper bound has the key `bound`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Proves {
    /// What the claim's number means.
    pub kind: Kind,
    #[serde(flatten)]
    claim: Map<String, Value>,
    /// The claim in words.
    pub statement: String,
    /// The rules that the proof uses.
    pub rules: BTreeSet<Rule>,
    /// The published theorems that it takes on trust.
    pub cited_theorems: BTreeSet<Theorem>,
    /// Its conclusion about a graph, if it draws one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub strongly_regular: Option<StronglyRegular>,
}

impl Verified {
    /// What it proves, in a form that is small enough to keep for many files.
    pub fn proves(&self) -> Proves {
        let (certificate, mut claim) = (self.certificate(), Map::new());
        let bound = match certificate.kind() {
            Kind::UpperBound => "bound",
            Kind::LowerBound => "lower_bound",
            Kind::Witness => "cannot_prove_below",
            Kind::NoGraph => "vertices",
        };
        if let Value::Object(fields) = json!(certificate.claim()) {
            claim.extend(
                fields.into_iter().map(|(key, item)| (if key == "bound" { bound.into() } else { key }, item)),
            );
        }
        Proves {
            kind: certificate.kind(),
            claim,
            statement: certificate.statement(),
            rules: self.rules(),
            cited_theorems: self.cited_theorems(),
            strongly_regular: certificate.strongly_regular(),
        }
    }

    /// What its reader must take on trust, as a phrase after "rests on".
    pub(crate) fn rests_on(&self) -> String {
        words::trust(&self.cited_theorems())
    }
}

/// The three verdicts of `docs/format.md`. The greater of two is the worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Acceptance {
    /// The proof holds.
    Accepted,
    /// The file was understood, and found wrong.
    Rejected,
    /// The file could not be judged.
    Unreadable,
}

/// The verdict on one file. It displays as the lines that `equicert verify` prints.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FileVerdict {
    /// Its name.
    pub file: String,
    /// Whether it is accepted.
    pub verdict: Acceptance,
    /// If it is, what it proves.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proves: Option<Proves>,
    /// If it is not, why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The number of the step that fails, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// That step's rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Rule>,
}

impl FileVerdict {
    /// From the name of a file, and the outcome of checking it.
    pub fn new(file: impl fmt::Display, outcome: Result<&Verified, &Unaccepted>) -> Self {
        let verdict = match outcome {
            Ok(_) => Acceptance::Accepted,
            Err(fault) if fault.is_rejection() => Acceptance::Rejected,
            Err(_) => Acceptance::Unreadable,
        };
        let (step, rule) = if let Err(Unaccepted::Check(rejection)) = outcome {
            rejection.step.unzip()
        } else {
            (None, None)
        };
        let (proves, reason) = (outcome.ok().map(Verified::proves), outcome.err().map(abridged));
        Self { file: file.to_string(), verdict, proves, reason, step, rule }
    }
}

fn abridged(fault: &Unaccepted) -> String {
    let reason = fault.to_string();
    match reason.char_indices().nth(LONGEST_REASON) {
        Some((end, _)) => format!("{}…", &reason[..end]),
        None => reason,
    }
}

impl fmt::Display for FileVerdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { file, verdict, proves, reason, .. } = self;
        let said =
            proves.as_ref().map(|proves| &proves.statement).or(reason.as_ref()).map_or("", String::as_str);
        f.write_str(&escape::terminal(&format!("{verdict} {file}: {said}")))?;
        proves
            .iter()
            .try_for_each(|proves| write!(f, "\n  rests on {}", words::trust(&proves.cited_theorems)))
    }
}

/// The verdicts on some files. It displays as what `equicert verify` prints.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Verification {
    /// How many files are accepted.
    pub accepted: usize,
    /// How many are rejected.
    pub rejected: usize,
    /// How many are unreadable.
    pub unreadable: usize,
    /// What the accepted ones take on trust.
    pub cited_theorems: BTreeSet<Theorem>,
    /// In the order in which the files were found.
    pub files: Vec<FileVerdict>,
    #[serde(skip)]
    is_quiet: bool,
}

impl Verification {
    /// Checks files, and the `.json` files under folders, in parallel. `-` is standard input.
    pub fn of(paths: &[PathBuf], checker: &Checker, progress: &Progress) -> Self {
        let files = checker.check_files(paths, progress, |path, outcome| {
            FileVerdict::new(path.display(), outcome.as_ref().map(|entry| &entry.verified))
        });
        files.into_iter().collect()
    }

    /// Whether the text leaves out the accepted files.
    #[must_use]
    pub fn quiet(self, is_quiet: bool) -> Self {
        Self { is_quiet, ..self }
    }

    /// Says how many of the accepted files are not upper bounds, if any.
    fn kinds(&self) -> String {
        let count =
            |kind| self.files.iter().flat_map(|file| &file.proves).filter(|it| it.kind == kind).count();
        match Kind::ALL.map(count) {
            [_, 0, 0, 0] => String::new(),
            [upper, lower, witnesses, graphs] => {
                let graphs =
                    if graphs == 0 { String::new() } else { format!(", graphs ruled out: {graphs}") };
                format!(" (upper bounds: {upper}, lower bounds: {lower}, witnesses: {witnesses}{graphs})")
            }
        }
    }
}

impl FromIterator<FileVerdict> for Verification {
    fn from_iter<I: IntoIterator<Item = FileVerdict>>(files: I) -> Self {
        let files = Vec::from_iter(files);
        let count = |verdict| files.iter().filter(|file| file.verdict == verdict).count();
        Self {
            accepted: count(Acceptance::Accepted),
            rejected: count(Acceptance::Rejected),
            unreadable: count(Acceptance::Unreadable),
            cited_theorems: files
                .iter()
                .flat_map(|file| &file.proves)
                .flat_map(|it| &it.cited_theorems)
                .copied()
                .collect(),
            files,
            is_quiet: false,
        }
    }
}

impl fmt::Display for Verification {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { accepted, rejected, unreadable, cited_theorems, files, is_quiet } = self;
        let mut shown = files.iter().filter(|file| !is_quiet || file.verdict != Acceptance::Accepted);
        shown.try_for_each(|file| writeln!(f, "{file}"))?;
        if files.len() != 1 || *is_quiet {
            let (files, kinds) = (several(files.len(), "file", "files"), self.kinds());
            writeln!(f, "{files}: {accepted} accepted{kinds}, {rejected} rejected, {unreadable} unreadable")?;
            cited_theorems.iter().try_for_each(|theorem| writeln!(f, "  cited: {theorem}"))?;
        }
        Ok(())
    }
}
