//! Many questions at once, with a folder from which the work resumes.

use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::Prover;
use super::folder::{Found, recheck};
use super::outline::Outline;
use super::results::SweepTable;
use super::rows::Summary;
use crate::certificate::Question;
use crate::check::Verified;

/// Proves many questions in parallel. [`Prover::sweep`] makes one.
///
/// ```
/// use equicert::{Family, Method, Options, Prover, Question};
///
/// let (prover, folder) = (Prover::new(Options::new().method(Method::Paper))?, tempfile::tempdir()?);
/// let questions: Result<Vec<_>, _> = (44..=46).map(|r| Question::new(r, Family::AllLines)).collect();
/// let swept = prover.sweep(questions?).folder(folder.path()).run()?;
/// assert_eq!(swept[0].summary.overall.bound.clone()?.value, 422);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub struct Sweep<'a> {
    prover: &'a Prover,
    questions: Vec<Question>,
    folder: Option<PathBuf>,
    force: bool,
    listener: Box<dyn Fn(&Swept) + Sync + 'a>,
}

/// What became of one question of a sweep.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Swept {
    /// The bound, or why there is none.
    pub summary: Summary,
    /// What the folder held before.
    pub found: Found,
    /// The certificate's file, if there are a folder and a bound.
    pub file: Option<PathBuf>,
    /// The certificate, if there is no folder. With one, memory does not grow with the certificates.
    pub proof: Option<Verified>,
}

/// Why a sweep did not come to its end. The certificates that it had written stay.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SweepError {
    /// This file cannot be written, or is in a later version of the format and must not be.
    #[error("cannot write {}: {}", .0.display(), .1)]
    Write(PathBuf, #[source] io::Error),
    /// The work was stopped by a [`Cancel`](crate::Cancel).
    #[error("cancelled")]
    Cancelled,
}

impl<'a> Sweep<'a> {
    /// Writes the certificates here. Those that are there already are rechecked and kept.
    pub fn folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { folder: Some(folder.into()), ..self }
    }

    /// Proves again and overwrites, also where a valid certificate is there.
    pub fn force(self, force: bool) -> Self {
        Self { force, ..self }
    }

    /// Calls `listener` with each result as it comes, from any thread.
    pub fn on_result(self, listener: impl Fn(&Swept) + Sync + 'a) -> Self {
        Self { listener: Box::new(listener), ..self }
    }

    /// The results, in the order of the questions.
    pub fn run(&self) -> Result<Vec<Swept>, SweepError> {
        let progress = self.prover.heard();
        progress.total(self.questions.len());
        let one = |&question: &Question| {
            self.one(question).inspect(|swept| (self.listener)(swept)).inspect(|_| progress.done(1))
        };
        self.questions.par_iter().with_max_len(1).map(one).collect()
    }

    /// The same as a table, which can be shown.
    pub fn table(&self) -> Result<SweepTable, SweepError> {
        Ok(SweepTable::new(&self.prover.options, self.run()?))
    }

    fn one(&self, question: Question) -> Result<Swept, SweepError> {
        let prover = self.prover;
        let file = self.folder.as_ref().map(|folder| prover.file_for(question, folder));
        let (found, kept) = match &file {
            Some(file) => {
                let wanted = format!("this method's bound on {question}");
                recheck(file, self.force, &prover.checker(), wanted, |proof| {
                    prover.could_have_made(question, proof)
                })
                .map_err(|error| SweepError::Write(file.clone(), error))?
            }
            None => (Found::Nothing, None),
        };
        if let (Some(file), Found::Faulty(reason)) = (&file, &found) {
            prover.heard().note(format_args!("proving {} again: {reason}", file.display()));
        }
        let proof = kept.map_or_else(|| prover.prove(question), Ok);
        if let (Some(file), Ok(proof)) = (&file, &proof)
            && found != Found::Reusable
        {
            proof.certificate().write(file).map_err(|error| SweepError::Write(file.clone(), error))?;
        }
        let summary = prover.summarise(question, &proof);
        prover.go_on().map_err(|_| SweepError::Cancelled)?;
        let file = file.filter(|_| proof.is_ok());
        Ok(Swept { summary, found, proof: proof.ok().filter(|_| file.is_none()), file })
    }
}

impl Prover {
    /// Prepares to prove all these questions.
    pub fn sweep(&self, questions: impl IntoIterator<Item = Question>) -> Sweep<'_> {
        let questions = questions.into_iter().collect();
        Sweep { prover: self, questions, folder: None, force: false, listener: Box::new(|_| ()) }
    }

    /// The name spells out the options, so that sweeps can share a folder and a resumed one finds only its own files.
    pub(crate) fn file_for(&self, question: Question, folder: &Path) -> PathBuf {
        folder.join(format!("{}{}.json", question.file_stem(), self.options.file_suffix()))
    }

    fn could_have_made(&self, question: Question, proof: &Verified) -> bool {
        let outline = Outline::of(proof);
        proof.upper_bound().is_some_and(|claim| claim.question == question)
            && outline.is_result_of(outline.conclusion(), &self.options)
    }
}
