//! A verdict on each set of a file.

use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Serialize;

use super::inspection::{Inspection, Stage};
use super::options::SetReader;
use super::problem::Problem;
use super::set::LineSet;
use crate::files::{WriteError, escape, save};
use crate::prove::{Prover, Unproved};
use crate::render::{Format, Render, Status};

/// What [`Prover::inspect_file`] finds: a verdict on the file's one set, or on each of several.
#[derive(Debug, Serialize)]
pub struct SetReport(Sets);

#[derive(Debug, Serialize)]
#[serde(untagged)]
enum Sets {
    One(Judged),
    Several { file: String, accepted: usize, rejected: usize, unreadable: usize, sets: Vec<Judged> },
}

#[derive(Debug, Serialize)]
struct Judged {
    file: String,
    #[serde(flatten)]
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    position: Option<usize>,
}

#[derive(Debug, Serialize)]
#[serde(tag = "verdict", rename_all = "lowercase")]
enum Verdict {
    Accepted {
        #[serde(flatten)]
        inspection: Box<Inspection>,
        certificate: Option<String>,
    },
    Rejected {
        reason: String,
    },
    Unreadable {
        reason: String,
    },
}

/// Why a file gets no verdict.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum InspectError {
    /// The file, or its only set, cannot be read.
    #[error("{file}: {1}", file = .0.display())]
    Unreadable(PathBuf, Problem),
    /// A certificate was asked for, and the file has this many sets.
    #[error("{file}: it holds {1} sets, and a certificate takes one", file = .0.display())]
    SeveralSets(PathBuf, usize),
    /// The certificate cannot be written.
    #[error(transparent)]
    Write(#[from] WriteError),
    /// The work was cancelled.
    #[error(transparent)]
    Stopped(#[from] Unproved),
}

impl Prover {
    /// Reads a file and inspects each of its sets. With `out`, its one set is written there as a lower bound.
    pub fn inspect_file(
        &self,
        file: &Path,
        reader: &SetReader,
        time_limit: Duration,
        out: Option<&Path>,
    ) -> Result<SetReport, InspectError> {
        let (name, progress) = (file.display().to_string(), self.heard());
        progress.doing("reading");
        let sets: Box<dyn ExactSizeIterator<Item = _>> = match reader.read_file(file) {
            Ok(sets) => Box::new(sets),
            Err(problem) => Box::new(std::iter::once(Err(problem))),
        };
        let count = sets.len();
        if count > 1 && out.is_some() {
            return Err(InspectError::SeveralSets(file.into(), count));
        }
        progress.total(count);
        let mut judged = vec![];
        for (position, set) in (1..).zip(sets) {
            let verdict = match set {
                Ok(set) => self.accept(set, time_limit, out)?,
                Err(Problem::Rejected(reason)) => Verdict::Rejected { reason },
                Err(Problem::Unreadable(reason)) if count > 1 => Verdict::Unreadable { reason },
                Err(problem) => return Err(InspectError::Unreadable(file.into(), problem)),
            };
            judged.push(Judged { file: name.clone(), verdict, position: (count > 1).then_some(position) });
            progress.done(1);
        }
        let having = |word| judged.iter().filter(|set| set.verdict.word() == word).count();
        let [accepted, rejected, unreadable] = ["accepted", "rejected", "unreadable"].map(having);
        Ok(SetReport(match judged.pop_if(|_| count == 1) {
            Some(only) => Sets::One(only),
            None => Sets::Several { file: name, accepted, rejected, unreadable, sets: judged },
        }))
    }

    fn accept(
        &self,
        set: LineSet,
        time_limit: Duration,
        out: Option<&Path>,
    ) -> Result<Verdict, InspectError> {
        // The certificate needs neither the base nor a solve, so an interruption of those does not lose it.
        out.map(|out| save(out, set.proof().certificate().to_json())).transpose()?;
        let lines = set.size();
        let inspection = self.inspect(set, time_limit, |stage| match stage {
            Stage::Searching { done, best } => self
                .heard()
                .doing(format_args!("searching for a base: K ≥ {best}, after {done} of {lines} first lines")),
            Stage::Bounding(question) => self.heard().doing(format_args!("bounding {question}")),
        })?;
        Ok(Verdict::Accepted {
            inspection: inspection.into(),
            certificate: out.map(|out| out.display().to_string()),
        })
    }
}

impl Verdict {
    fn word(&self) -> &'static str {
        match self {
            Self::Accepted { .. } => "accepted",
            Self::Rejected { .. } => "rejected",
            Self::Unreadable { .. } => "unreadable",
        }
    }

    fn text(&self, name: &str) -> String {
        match self {
            Self::Accepted { inspection, certificate } => {
                inspection.text(&format!("accepted {name}: "), certificate.as_deref())
            }
            Self::Rejected { reason } | Self::Unreadable { reason } => {
                escape::terminal(&format!("{} {name}, {reason}", self.word())) + "\n"
            }
        }
    }

    fn status(&self) -> Status {
        match self {
            Self::Accepted { inspection, .. } => inspection.status(),
            Self::Rejected { .. } => Status::NotProved,
            Self::Unreadable { .. } => Status::Unusable,
        }
    }
}

impl Render for SetReport {
    fn write(&self, _: Format) -> String {
        match &self.0 {
            Sets::One(Judged { file, verdict, .. }) => verdict.text(file),
            Sets::Several { file, accepted, rejected, unreadable, sets } => {
                let count = sets.len();
                let text =
                    |(i, set): (_, &Judged)| set.verdict.text(&format!("{file}, set {i} of {count}")) + "\n";
                let each: String = (1..).zip(sets).map(text).collect();
                format!(
                    "{each}{count} sets: {accepted} accepted, {rejected} rejected, {unreadable} unreadable\n"
                )
            }
        }
    }

    /// That of the worst set.
    fn status(&self) -> Status {
        match &self.0 {
            Sets::One(only) => only.verdict.status(),
            Sets::Several { sets, .. } => {
                sets.iter().map(|set| set.verdict.status()).fold(Status::Proved, Status::max)
            }
        }
    }
}
