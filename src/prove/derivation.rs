//! A proof as a tree, and its numbering into steps.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::certificate::{Body, Certificate, Claim, NoSet, PairBlock, Proof, Question, Step, Theorem};
use crate::check::Verified;
use crate::solve::Solution;

#[derive(Clone)]
pub struct Derivation {
    pub claim: Claim,
    support: Support,
}

#[derive(Clone)]
enum Support {
    /// The one step of a certificate that the checker has accepted, and need not compute again.
    Dual(Arc<Verified>),
    /// A rule with its premises, which it numbers by their place in the list, from 0.
    Rule(Proof, Vec<Derivation>),
}

impl Derivation {
    pub fn by_rule(claim: Claim, proof: Proof, premises: Vec<Self>) -> Self {
        Self { claim, support: Support::Rule(proof, premises) }
    }

    pub fn by_dual(Solution { verified, .. }: Solution) -> Self {
        Self { claim: verified.certificate().claim(), support: Support::Dual(verified) }
    }

    /// The same bound in a dimension that is no higher.
    pub fn lend_to(self, question: Question) -> Self {
        let claim = Claim { question, bound: self.claim.bound };
        if claim == self.claim { self } else { Self::by_rule(claim, Proof::Monotone(0), vec![self]) }
    }

    pub fn proof(&self) -> &Proof {
        match &self.support {
            Support::Dual(verified) => &verified.certificate().steps()[0].proof,
            Support::Rule(proof, _) => proof,
        }
    }

    fn premises(&self) -> &[Self] {
        match &self.support {
            Support::Dual(_) => &[],
            Support::Rule(_, premises) => premises,
        }
    }

    /// The premises that make the bound: where the rule takes a maximum, only those that attain it.
    pub fn deciding_premises(&self) -> Vec<&Self> {
        let (premises, bound) = (self.premises(), self.claim.bound);
        match self.proof() {
            Proof::Angles(..) => premises.iter().filter(|angle| angle.claim.bound == bound).collect(),
            Proof::Pillars(_, cases) => {
                let pillars = cases.iter().filter(|case| case.bound == bound).flat_map(|case| &case.pillars);
                pillars.filter_map(|pillar| Some(&premises[pillar.premise?])).collect()
            }
            _ => premises.iter().collect(),
        }
    }

    /// The smaller is the better: by bound, then by cited theorems, then by size.
    pub fn merit(&self) -> (u64, usize, usize) {
        (self.claim.bound, self.theorems().len(), self.size())
    }

    pub fn theorems(&self) -> BTreeSet<Theorem> {
        self.premises().iter().flat_map(Self::theorems).chain(self.proof().rule().cites()).collect()
    }

    /// One for each step, case, pillar and number of a dual.
    pub fn size(&self) -> usize {
        let squares = |blocks: &[PairBlock]| -> usize {
            blocks.iter().map(|block| block.rows.len() * (block.squares.len() + 1)).sum()
        };
        let own = match self.proof() {
            Proof::Pillars(_, cases) => cases.iter().map(|case| 1 + case.pillars.len()).sum(),
            Proof::Sdp(dual) => dual.blocks.iter().flat_map(|block| &block.matrix).map(Vec::len).sum(),
            Proof::PairSdp(dual) => squares(&dual.blocks),
            Proof::SizeSdp(NoSet { dual, equations, cuts, .. }) => {
                squares(&dual.blocks)
                    + equations.len()
                    + cuts.iter().map(|cut| cut.values.len()).sum::<usize>()
            }
            Proof::Closed(_)
            | Proof::Monotone(_)
            | Proof::AsLines(_)
            | Proof::Angles(..)
            | Proof::Split(_) => 0,
        };
        1 + own + self.premises().iter().map(Self::size).sum::<usize>()
    }

    /// The duals in it, as the checker has accepted them.
    pub fn duals(&self) -> Vec<&Verified> {
        match &self.support {
            Support::Dual(verified) => vec![verified],
            Support::Rule(_, premises) => premises.iter().flat_map(Self::duals).collect(),
        }
    }

    pub fn certificate(&self) -> Certificate {
        let mut steps = vec![];
        self.append_to(&mut steps);
        Certificate::new(self.claim, Body::UpperBound { strongly_regular: None, steps })
    }

    /// Gives the number of the step. A step that is there already is not written again.
    fn append_to(&self, steps: &mut Vec<Step>) -> usize {
        let (claim, rule) = (self.claim, self.proof().rule());
        if let Some(step) = steps.iter().find(|step| step.claim == claim && step.proof.rule() == rule) {
            return step.number;
        }
        let numbers: Vec<_> = self.premises().iter().map(|premise| premise.append_to(steps)).collect();
        let mut proof = self.proof().clone();
        match &mut proof {
            Proof::Monotone(premise) | Proof::AsLines(premise) => *premise = numbers[*premise],
            Proof::Angles(_, premises) | Proof::Split(premises) => *premises = numbers,
            Proof::Pillars(_, cases) => {
                let premises = cases
                    .iter_mut()
                    .flat_map(|case| &mut case.pillars)
                    .filter_map(|pillar| pillar.premise.as_mut());
                premises.for_each(|premise| *premise = numbers[*premise]);
            }
            Proof::Closed(_) | Proof::Sdp(_) | Proof::PairSdp(_) | Proof::SizeSdp(_) => {}
        }
        steps.push(Step { number: steps.len() + 1, claim, proof });
        steps.len()
    }
}
