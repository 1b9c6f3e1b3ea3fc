//! Finding both ends.

use std::path::Path;

use rayon::prelude::*;

use super::bounds::Bounds;
use super::table::BoundTable;
use crate::certificate::{Question, Rule};
use crate::construct::largest;
use crate::files::WriteError;
use crate::progress::Progress;
use crate::prove::{Effort, Prover};
use crate::published::PublishedBound;

/// The largest set and the least upper bound that we can certify, with what is published beside them.
///
/// ```
/// use equicert::{Effort, Family, Question, bound};
///
/// let bounds = bound(Question::new(23, Family::AllLines)?, Effort::Normal);
/// assert_eq!((bounds.lower(), bounds.upper()), (Some(276), Some(276)));
/// # Ok::<(), equicert::InvalidValue>(())
/// ```
pub fn bound(question: Question, effort: Effort) -> Bounds {
    Bounder::new(effort).bound(question)
}

/// [`bound`] with more to set. It remembers the programs that it has solved, so share one between questions.
pub struct Bounder {
    prover: Prover,
    effort: Effort,
}

impl Bounder {
    /// With every rule allowed.
    pub fn new(effort: Effort) -> Self {
        Self { prover: Prover::default(), effort }
    }

    /// Does without these rules, and without any other that rests on the same cited theorem.
    #[must_use]
    pub fn forbid(self, rules: impl IntoIterator<Item = Rule>) -> Self {
        Self { prover: self.prover.with(self.prover.options().clone().forbid(rules)), ..self }
    }

    /// Tells `progress` how the work goes. Once that is cancelled, an answer has the best bound so far, and says so.
    #[must_use]
    pub fn progress(self, progress: Progress) -> Self {
        Self { prover: self.prover.progress(progress), ..self }
    }

    /// Both ends for one question.
    pub fn bound(&self, question: Question) -> Bounds {
        let set = largest(question).and_then(|set| Some((set.name(), set.verify().ok()?)));
        let (construction, set) = set.unzip();
        let attempt = self.prover.strive(question, self.effort, None);
        let mut bounds = Bounds {
            question,
            effort: self.effort,
            set,
            construction,
            proof: attempt.proof,
            published: PublishedBound::about(question),
            more_effort: attempt.more,
            is_interrupted: false,
            files: [None, None],
        };
        bounds.is_interrupted = self.prover.go_on().is_err() && !bounds.is_exact();
        bounds
    }

    /// The same for many questions of one family, in parallel. Each is saved in `folder` as soon as it is answered.
    pub fn table(&self, questions: &[Question], folder: Option<&Path>) -> Result<BoundTable, WriteError> {
        let progress = self.prover.heard();
        progress.total(questions.len());
        let one = |&question: &Question| self.bound(question).save(folder).inspect(|_| progress.done(1));
        let rows = questions.par_iter().with_max_len(1).map(one).collect::<Result<_, _>>()?;
        Ok(BoundTable { effort: self.effort, rows })
    }
}
