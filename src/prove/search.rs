//! The least bound among a scope's candidates, without solving for those that cannot win.

use std::collections::VecDeque;

use super::anchors::{Floor, is_cheap};
use super::candidate::{Candidate, Composite, Scope, closed, is_of_use};
use super::deciding::{compose, tighten};
use super::derivation::Derivation;
use super::plateau::Plateau;
use super::sizes::least_with_cuts;
use super::unproved::Inapplicable;
use super::{Method, Prover, Unproved};
use crate::certificate::{Claim, Family, Proof, Question, Rule};
use crate::solve::Program;

/// King and Tang print every case at the angles 1/5 and 1/7, so their method lends no dual to a pillar there.
const LAST_PRINTED: u64 = 7;

impl Prover {
    pub(super) fn derive(&self, question: Question, scope: Scope) -> Result<Derivation, Unproved> {
        let (mut best, mut causes) = (None::<Derivation>, vec![]);
        let plateau = self.long_plateau(question, scope);
        let candidates = scope.candidates(question, &self.options).into_iter();
        let mut waiting: VecDeque<_> = candidates.map(|candidate| (candidate, true)).collect();
        while let Some((candidate, may_wait)) = waiting.pop_front() {
            self.go_on()?;
            let is_settled = plateau.zip(best.as_ref()).is_some_and(|(plateau, best)| plateau.settles(best));
            match candidate {
                Candidate::Composite(_) if is_settled => continue,
                Candidate::Program(program) if is_settled && is_cheap(program) => continue,
                Candidate::Program(program)
                    if may_wait && plateau.is_some_and(|of| self.is_outdone(program, of)) =>
                {
                    waiting.push_back((candidate, false));
                    continue;
                }
                _ => {}
            }
            let cutoff = best.as_ref().map_or(u64::MAX, |best| cutoff(best, candidate, scope));
            // The angles are searched anyway, and far more cheaply than their pair programs could be estimated.
            // Cuts start from the very bound that a settled question has.
            let is_due = (self.options.allows(Rule::PairSdp) && question.family() == Family::AllLines)
                || (is_settled && matches!(candidate, Candidate::Size(_)));
            if best.is_some() && !is_due && !self.may_reach(candidate, question, scope, cutoff) {
                continue;
            }
            match self.evaluate(candidate, question, scope, cutoff) {
                Ok(found) if found.claim.bound > cutoff => {}
                Ok(found) => best = best.into_iter().chain([found]).min_by_key(Derivation::merit),
                Err(cause) => causes.push((candidate.rule(), cause)),
            }
        }
        // A cancelled candidate may have been the best one.
        self.go_on()?;
        best.ok_or_else(|| explain_failure(question, causes))
    }

    /// The question's plateau, if the search has pair programs and may go by what it expects of them.
    fn long_plateau(&self, question: Question, scope: Scope) -> Option<Plateau> {
        Plateau::of(question).filter(|_| self.options.allows(Rule::PairSdp) && scope == Scope::BEST)
    }

    /// Whether a program has left its plateau, so that a larger one had better go first and prune it.
    fn is_outdone(&self, program: Program, plateau: Plateau) -> bool {
        plateau.has_begun()
            && program != self.options.program(program.question)
            && self.programs.floor(program) > Floor::AtLeast(plateau.level)
    }

    /// The candidate's bound. Above `cutoff` it need not be sharp, nor come with a whole proof.
    pub(super) fn evaluate(
        &self,
        candidate: Candidate,
        question: Question,
        scope: Scope,
        cutoff: u64,
    ) -> Result<Derivation, Unproved> {
        match candidate {
            Candidate::Closed(form) => {
                let claim = Claim { question, bound: closed(form, question)? };
                Ok(Derivation::by_rule(claim, Proof::Closed(form), vec![]))
            }
            Candidate::Program(_) | Candidate::Size(_) if question.dimension() < 2 => {
                Err(Inapplicable::OneDimension.into())
            }
            Candidate::Program(program) => self.by_program(program, scope),
            Candidate::Size(pairs) => {
                let known = match cutoff.checked_add(1) {
                    Some(known) => known,
                    None => self.programs.derive(pairs)?.claim.bound,
                };
                let program = Program { degree: self.options.degree_for_cuts(), ..pairs };
                Ok(self.programs.lower_by_cuts(program, known).ok_or(Inapplicable::Stands(known))?)
            }
            Candidate::Composite(rule) => self.by_premises(rule, question, scope, cutoff),
        }
    }

    fn by_program(&self, program: Program, scope: Scope) -> Result<Derivation, Unproved> {
        let derive =
            |program| self.on_a_level(program, scope).map_or_else(|| self.programs.derive(program), Ok);
        let mut best = derive(program);
        for raised in scope.raised(program) {
            if best.as_ref().is_ok_and(|best| is_of_use(best.claim.bound, program.question)) {
                break;
            }
            if let Ok(raised) = derive(raised)
                && best.as_ref().ok().is_none_or(|best| raised.claim.bound < best.claim.bound)
            {
                best = Ok(raised);
            }
        }
        best
    }

    /// The dual of the anchor above, where a plateau is expected and the two anchors confirm it.
    fn on_a_level(&self, program: Program, scope: Scope) -> Option<Derivation> {
        let floor = || self.programs.floor(program);
        let is_expected = || {
            Plateau::of(program.question).and_then(Plateau::of_every_program).is_some()
                || (self.long_plateau(program.question, scope))
                    .is_some_and(|plateau| plateau.has_begun() && floor() == Floor::AtLeast(plateau.level))
        };
        let may_borrow = self.options.allows(Rule::Monotone) && is_cheap(program) && is_expected();
        may_borrow
            .then(|| self.programs.borrow(program))?
            .filter(|lent| floor() == Floor::AtLeast(lent.claim.bound))
    }

    /// Two kinds of premise are too dear to have in full where they do not decide: those by cuts, and the programs
    /// of the paper's pillars, which number about a²/10 at angle 1/a.
    fn by_premises(
        &self,
        rule: Composite,
        question: Question,
        scope: Scope,
        cutoff: u64,
    ) -> Result<Derivation, Unproved> {
        let (beneath, options) = (scope.beneath(rule.rule()), &self.options);
        let has_cuts = options.allows(Rule::SizeSdp);
        let may_borrow = scope == Scope::Method(Method::Paper)
            && matches!(question.family(), Family::Lines(angle) if angle.odd_reciprocal() > Some(LAST_PRINTED))
            && options.allows(Rule::Monotone)
            && options.allows(options.program(question).rows.rule());
        if !has_cuts && !may_borrow {
            return compose(rule, question, cutoff, |needed| self.derive(needed, beneath));
        }
        let without_cuts = self.with(options.clone().forbid([Rule::SizeSdp]));
        let rough = |needed| {
            let lent = may_borrow.then(|| self.programs.borrow(options.program(needed))).flatten();
            lent.map_or_else(|| without_cuts.derive(needed, beneath), Ok)
        };
        tighten(rule, question, cutoff, rough, |premise, whole| {
            let has_room = may_borrow || least_with_cuts(whole) <= cutoff;
            has_room.then(|| self.derive(premise.claim.question, beneath).ok())?
        })
    }
}

/// The largest bound with which `candidate` could still replace `best`.
fn cutoff(best: &Derivation, candidate: Candidate, scope: Scope) -> u64 {
    let loses_a_tie = match candidate {
        // It is larger than a closed form, and than a program that reaches the same bound before it.
        Candidate::Program(_) => best.theorems().is_empty(),
        Candidate::Size(_) => true,
        // The paper names the angle that decides a dimension, also where Gerzon's bound is the same.
        _ => best.claim.question.family() == Family::AllLines && scope != Scope::BEST,
    };
    best.claim.bound - u64::from(loses_a_tie)
}

/// A program that gave nothing says more than a rule that was never going to apply.
fn explain_failure(question: Question, causes: Vec<(Rule, Unproved)>) -> Unproved {
    match causes.iter().find(|(_, cause)| !matches!(cause, Unproved::Inapplicable(_))) {
        Some((_, cause)) => cause.clone(),
        None => Inapplicable::NoRule { question, causes }.into(),
    }
}
