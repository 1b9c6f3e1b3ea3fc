//! What the search expects of the programs for lines at an angle 1/a with a odd.
//!
//! Up to r = a²−2 they give the relative bound, and then stay at (a²−2)(a²−1)/2 for a *plateau*, which is long for a
//! pair program. Expecting this saves most solves. It can only make a bound weaker than it might have been, and no
//! verdict of an audit rests on it.

use super::candidate::closed;
use super::derivation::Derivation;
use crate::certificate::{ClosedForm, Family, Question};

/// Below this dimension, rank alone can beat the relative bound, and there are few programs to solve.
const LEAST_EXPECTED: u64 = 13;

#[derive(Clone, Copy)]
pub struct Plateau {
    question: Question,
    a: u64,
    /// a²−2.
    pub start: u64,
    /// (a²−2)(a²−1)/2.
    pub level: u64,
}

impl Plateau {
    pub fn of(question: Question) -> Option<Self> {
        let Family::Lines(angle) = question.family() else { return None };
        let a = angle.odd_reciprocal()?;
        let start = a.checked_pow(2)? - 2;
        Some(Self { question, a, start, level: start.checked_mul(start + 1)? / 2 })
    }

    pub fn has_begun(self) -> bool {
        self.question.dimension() >= self.start
    }

    /// The ends of the plateau of 3 points, a²−2 and 3a²−16, if the question is on it.
    pub fn of_every_program(self) -> Option<[u64; 2]> {
        let end = 3 * self.start - 10;
        (self.start..=end).contains(&self.question.dimension()).then_some([self.start, end])
    }

    /// Whether no small program and no decomposition is expected to improve on a proof, by a lower bound or by citing less.
    pub fn settles(self, proof: &Derivation) -> bool {
        let (r, bound) = (self.question.dimension(), proof.claim.bound);
        let early = closed(ClosedForm::Relative, self.question).unwrap_or(u64::MAX).min(self.level);
        let is_least =
            bound <= self.existing() || (bound <= early && (r >= LEAST_EXPECTED || bound == self.level));
        is_least && (bound > self.level || proof.theorems().is_empty())
    }

    /// Whether a pair program would probably prove less than `bound`.
    pub fn is_far_below(self, bound: u64) -> bool {
        bound > self.level.max(self.existing()).max(3 * self.question.dimension())
    }

    /// So many lines exist, as a union of simplices.
    fn existing(self) -> u64 {
        (self.question.dimension() - 1) * (self.a + 1) / (self.a - 1)
    }
}

/// Whether `bound` is the level of the question's plateau, below which nothing that we have tried gets.
pub fn is_level(question: Question, bound: u64) -> bool {
    Plateau::of(question).is_some_and(|plateau| plateau.has_begun() && bound == plateau.level)
}
