//! Showing that a method cannot give a bound: its search again, with witnesses in the place of duals.

use std::cell::RefCell;

use super::anchors::Floor;
use super::programs::unproved;
use super::unproved::Inapplicable;
use super::{Prover, Unproved};
use crate::certificate::{Body, Question};
use crate::check::Verified;
use crate::check::rules::angles;
use crate::solve::{self, Program, Rows, Unsolved};

/// Evidence that a method cannot give some bound.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Refutation {
    /// The method's bound is no smaller than this. Nothing, if the method gives no bound at all.
    pub least: Option<u64>,
    /// A witness for each program that this depends on. The rest is closed forms.
    pub witnesses: Vec<Verified>,
}

impl Prover {
    /// A witness for the question's own program: a feasible point at the floor of its optimum, or a ray.
    pub fn witness(&self, question: Question) -> Result<Verified, Unproved> {
        if self.options.has_pairs() {
            return Err(Inapplicable::NoWitness.into());
        }
        let program = Program { points: self.options.stated_points(), ..self.options.program(question) };
        program.frame().map_err(Inapplicable::Condition)?;
        let witness = self.witness_for(program);
        self.go_on()?;
        witness.ok_or_else(|| unproved(program, &Unsolved::Failed))
    }

    /// Shows that the method cannot give `bound` or less, and solves for the witnesses that this takes.
    ///
    /// Nothing, if it cannot be shown or the work is cancelled.
    pub fn refute(&self, question: Question, bound: u64) -> Option<Refutation> {
        let reached =
            |question| self.derive(question, self.scope()).map_or(u64::MAX, |found| found.claim.bound);
        if reached(question) <= bound {
            return None;
        }
        // Over all angles, the worst one is enough.
        let angles = angles::premises(question).unwrap_or_default();
        let decisive = angles.into_iter().max_by_key(|&at_angle| reached(at_angle)).unwrap_or(question);
        let witnesses = RefCell::new(vec![]);
        let oracle =
            |program: Program| {
                if program.rows == Rows::Points && find(&witnesses.borrow(), program).is_none() {
                    let top = Program { rows: program.rows, ..self.options.program(program.question) };
                    // A witness for more points serves for fewer.
                    witnesses.borrow_mut().extend(self.witness_for(
                        if program.degree == self.options.stated_degree() { top } else { program },
                    ));
                }
                let witnesses = witnesses.borrow();
                find(&witnesses, program).map_or(Floor::trivial(program.question), |(floor, _)| floor)
            };
        self.estimate(decisive, self.scope(), reached(decisive) - 1, &oracle);
        self.go_on().ok()?;
        self.refute_with(question, bound, &witnesses.into_inner())
    }

    /// The same from the witnesses among `supplied`, solving nothing.
    pub fn refute_with(&self, question: Question, bound: u64, supplied: &[Verified]) -> Option<Refutation> {
        let used = RefCell::new(Vec::<Verified>::new());
        let oracle = |program: Program| {
            let Some((floor, witness)) = find(supplied, program) else {
                return Floor::trivial(program.question);
            };
            if !used.borrow().contains(witness) {
                used.borrow_mut().push(witness.clone());
            }
            floor
        };
        let least = self.estimate(question, self.scope(), u64::MAX, &oracle);
        (least > Floor::AtLeast(bound))
            .then(|| Refutation { least: least.number(), witnesses: used.into_inner() })
    }

    fn witness_for(&self, program: Program) -> Option<Verified> {
        match self.programs.solve(program) {
            Ok(solution) => solve::witness(program, solution.bound, &self.programs.progress),
            Err(Unsolved::Unbounded(ray)) => Some(*ray),
            Err(Unsolved::Failed | Unsolved::Diverged | Unsolved::TooLarge | Unsolved::Cancelled) => None,
        }
    }
}

/// The strongest witness for a program. One for more points or a higher degree satisfies all its blocks too.
/// No witness says anything about a pair program.
fn find(supplied: &[Verified], program: Program) -> Option<(Floor, &Verified)> {
    let floors = supplied.iter().filter_map(|verified| {
        let certificate = verified.certificate();
        let Body::Witness { witness } = &certificate.body else { return None };
        let covers = program.rows == Rows::Points
            && certificate.claim.question == program.question
            && witness.points >= program.points
            && witness.degree >= program.degree;
        covers.then_some((
            if witness.ray { Floor::NoBound } else { Floor::AtLeast(certificate.claim.bound) },
            verified,
        ))
    });
    floors.max_by_key(|&(floor, _)| floor)
}
