//! What each of a method's rules gives on its own.

use super::candidate::Candidate;
use super::{Prover, Unproved};
use crate::certificate::{Question, Rule};

/// What one rule gives on its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Competitor {
    /// The rule.
    pub rule: Rule,
    /// The number of points, if the rule is a program.
    pub points: Option<usize>,
    /// Its bound, or why it has none.
    pub bound: Result<u64, Unproved>,
}

impl Prover {
    /// Every candidate of the method in full, each confirmed by the checker.
    pub fn compare(&self, question: Question) -> Vec<Competitor> {
        let compete = |candidate: Candidate| {
            let derivation = self.evaluate(candidate, question, self.scope(), u64::MAX);
            let verified = self.go_on().and(derivation).and_then(|derivation| self.confirm(&derivation));
            let points = match candidate {
                Candidate::Program(program) | Candidate::Size(program) => Some(program.points),
                Candidate::Closed(_) | Candidate::Composite(_) => None,
            };
            let bound = verified.map(|verified| verified.certificate().claim().bound);
            Competitor { rule: candidate.rule(), points, bound }
        };
        self.scope().candidates(question, &self.options).into_iter().map(compete).collect()
    }
}
