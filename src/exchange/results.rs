//! What an export and an import give, and how they are shown.

use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};
use serde_json::json;

use super::solution::Shortfall;
use crate::check::Verified;
use crate::files::{WriteError, save};
use crate::prove::{Outcome, Unproved};
use crate::render::{Format, Render, Status};
use crate::solve::Program;

/// A program in SDPA's sparse format.
#[derive(Clone, Debug)]
pub struct Export {
    program: Program,
    text: String,
    file: Option<PathBuf>,
}

impl Export {
    pub(super) fn new(program: Program, text: String) -> Self {
        Self { program, text, file: None }
    }

    /// The contents of a `.dat-s` file. Every number is an exact decimal.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Writes the file, whole or not at all.
    pub fn save(self, file: impl AsRef<Path>) -> Result<Self, WriteError> {
        save(file.as_ref(), &self.text)?;
        Ok(Self { file: Some(file.as_ref().into()), ..self })
    }
}

impl Serialize for Export {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Program { question, points, degree, .. } = self.program;
        let file = self.file.as_deref().map(Path::to_string_lossy);
        json!({ "file": file, "question": question.to_string(), "points": points, "degree": degree })
            .serialize(serializer)
    }
}

impl Render for Export {
    /// The program itself, unless it has gone to a file.
    fn write(&self, _: Format) -> String {
        if self.file.is_some() { String::new() } else { self.text.clone() }
    }

    fn status(&self) -> Status {
        Status::Proved
    }

    fn notes(&self) -> Vec<String> {
        self.file.iter().map(|file| format!("wrote {}", file.display())).collect()
    }
}

/// Why a solver's dual gives no certificate.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NotImported {
    /// It violates the program by too much. An unbounded program has no feasible dual at all.
    #[error("{}", infeasible(.0))]
    Infeasible(Shortfall),
}

fn infeasible(cause: &Shortfall) -> String {
    let remedy = match cause {
        Shortfall::CutShort => return format!("the run failed: {cause}"),
        Shortfall::NoOptimum { .. } => "lambdaStar too small",
        _ if cause.is_failed_run() => "need more iterations or more precision",
        _ => return format!("the solution is too far from feasible to repair: {cause}"),
    };
    format!("the run failed: {cause}; the program may be unbounded, or {remedy}")
}

impl NotImported {
    /// One word for scripts: `run-failed` if the solver reached no optimum, and otherwise `inapplicable`.
    pub fn status(&self) -> &'static str {
        match self {
            Self::Infeasible(cause) if cause.is_failed_run() => "run-failed",
            Self::Infeasible(_) => "inapplicable",
        }
    }
}

/// What comes of another solver's dual. It is shown as the result of `prove` is.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub struct Import {
    outcome: Outcome,
    #[serde(skip)]
    failure: Option<Shortfall>,
    #[serde(skip)]
    warning: Option<String>,
}

impl Import {
    pub(super) fn repaired(proof: Verified, warning: Option<String>) -> Self {
        Self { outcome: Outcome::of(Ok(proof)), failure: None, warning }
    }

    pub(super) fn infeasible(cause: Shortfall) -> Self {
        let failure = NotImported::Infeasible(cause.clone());
        let mut outcome = Outcome::of(Err(Unproved::Inapplicable(failure.to_string())));
        outcome.status = failure.status();
        Self { outcome, failure: Some(cause), warning: None }
    }

    /// The certificate, which the checker has accepted.
    pub fn proof(&self) -> Result<&Verified, NotImported> {
        let cause = || self.failure.clone().expect("only a failure leaves no proof");
        self.outcome.proof.as_ref().map_err(|_| NotImported::Infeasible(cause()))
    }

    /// Why the bound may be weaker than the program's optimum.
    pub fn warning(&self) -> Option<&str> {
        self.warning.as_deref()
    }

    /// Writes the certificate, if there is one and a file for it.
    pub fn save(self, file: Option<&Path>) -> Result<Self, WriteError> {
        Ok(Self { outcome: self.outcome.save(file)?, ..self })
    }
}

impl Render for Import {
    fn write(&self, format: Format) -> String {
        self.outcome.write(format)
    }

    fn status(&self) -> Status {
        self.outcome.status()
    }

    fn notes(&self) -> Vec<String> {
        self.warning.iter().cloned().chain(self.outcome.notes()).collect()
    }
}
