//! Bounds from below on what the search can give: from anchors to prune it, and from witnesses to refute a claim.

use super::Prover;
use super::anchors::Floor;
use super::candidate::{Candidate, Scope, closed, combine, is_of_use};
use super::sizes::least_with_cuts;
use super::unproved::Inapplicable;
use crate::certificate::Question;
use crate::solve::Program;

/// Knows something about programs' optima without their duals.
pub(super) type Oracle<'a> = &'a dyn Fn(Program) -> Floor;

/// Why does not matter to an estimate.
struct NoBound;

impl From<Inapplicable> for NoBound {
    fn from(_: Inapplicable) -> Self {
        Self
    }
}

impl Prover {
    /// Whether the anchors leave room for `candidate` to give `cutoff` or less.
    pub(super) fn may_reach(
        &self,
        candidate: Candidate,
        question: Question,
        scope: Scope,
        cutoff: u64,
    ) -> bool {
        // A raised degree that only just makes a program bounded leaves an optimum too large to solve for.
        let is_hopeless = |program: Program| {
            program.degree > self.options.stated_degree() && self.programs.fails_nearby(program)
        };
        let oracle =
            |program| if is_hopeless(program) { Floor::NoBound } else { self.programs.floor(program) };
        self.estimate_in_stages(candidate, question, scope, cutoff, &oracle) <= Floor::AtLeast(cutoff)
    }

    /// A number that the scope's bound is not below, if the oracle is right. Above `cutoff` it need not be sharp.
    pub(super) fn estimate(&self, question: Question, scope: Scope, cutoff: u64, oracle: Oracle) -> Floor {
        let mut least = Floor::NoBound;
        for candidate in scope.candidates(question, &self.options) {
            let cutoff = least.number().map_or(cutoff, |least| cutoff.min(least.saturating_sub(1)));
            least = least.min(self.estimate_in_stages(candidate, question, scope, cutoff, oracle));
        }
        least
    }

    /// Asks the oracle only if the candidate does not exceed `cutoff` whatever the programs give.
    fn estimate_in_stages(
        &self,
        candidate: Candidate,
        question: Question,
        scope: Scope,
        cutoff: u64,
        oracle: Oracle,
    ) -> Floor {
        let trivial = |program: Program| Floor::trivial(program.question);
        let at_once = self.estimate_one(candidate, question, scope, cutoff, &trivial);
        if at_once > Floor::AtLeast(cutoff) || matches!(candidate, Candidate::Closed(_)) {
            return at_once;
        }
        self.estimate_one(candidate, question, scope, cutoff, oracle)
    }

    fn estimate_one(
        &self,
        candidate: Candidate,
        question: Question,
        scope: Scope,
        cutoff: u64,
        oracle: Oracle,
    ) -> Floor {
        match candidate {
            Candidate::Closed(rule) => closed(rule, question).map_or(Floor::NoBound, Floor::AtLeast),
            Candidate::Program(program) => {
                let mut least = oracle(program);
                for raised in scope.raised(program) {
                    if !least.number().is_some_and(|least| is_of_use(least, question)) {
                        least = least.min(oracle(raised));
                    }
                }
                least
            }
            // No witness speaks of a pair program, so a refutation has only the trivial floor here.
            Candidate::Size(pairs) => {
                let least = oracle(pairs).number().map(least_with_cuts);
                least.map_or(Floor::NoBound, Floor::AtLeast).max(Floor::trivial(question))
            }
            Candidate::Composite(rule) => {
                let beneath = scope.beneath(rule.rule());
                let mut least_of =
                    |needed| self.estimate(needed, beneath, cutoff, oracle).number().ok_or(NoBound);
                combine(rule, question, cutoff, &mut least_of)
                    .map_or(Floor::NoBound, |(least, _)| Floor::AtLeast(least))
            }
        }
    }
}
