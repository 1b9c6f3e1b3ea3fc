//! A proof as a tree, and its numbering into steps.

use std::collections::BTreeSet;

use crate::certificate::{Body, Certificate, Claim, Proof, Question, Step, Theorem};
use crate::solve::Solution;

pub struct Derivation {
    pub claim: Claim,
    /// Its premises are numbered by their place in `premises`, from 0.
    pub proof: Proof,
    pub premises: Vec<Derivation>,
}

impl Derivation {
    pub fn by_dual(question: Question, solution: &Solution) -> Self {
        let proof = solution.proof.clone();
        Self { claim: Claim { question, bound: solution.bound }, proof, premises: vec![] }
    }

    /// The same bound in a lower dimension.
    pub fn lend_to(self, question: Question) -> Self {
        let claim = Claim { question, bound: self.claim.bound };
        Self { claim, proof: Proof::Monotone(0), premises: vec![self] }
    }

    /// The smaller is the better: by bound, then by cited theorems, then by size.
    pub fn merit(&self) -> (u64, usize, usize) {
        (self.claim.bound, self.theorems().len(), self.size())
    }

    pub fn theorems(&self) -> BTreeSet<Theorem> {
        self.premises.iter().flat_map(Self::theorems).chain(self.proof.rule().cites()).collect()
    }

    fn size(&self) -> usize {
        size(&self.proof) + self.premises.iter().map(Self::size).sum::<usize>()
    }

    pub fn into_certificate(self) -> Certificate {
        let (claim, mut steps) = (self.claim, vec![]);
        self.append_to(&mut steps);
        Certificate::new(claim, Body::UpperBound { strongly_regular: None, steps })
    }

    /// Gives the number of the step. A step that is there already is not written again.
    fn append_to(self, steps: &mut Vec<Step>) -> usize {
        let Self { claim, mut proof, premises } = self;
        if let Some(step) = steps.iter().find(|step| step.claim == claim && step.proof.rule() == proof.rule())
        {
            return step.number;
        }
        let numbers: Vec<_> = premises.into_iter().map(|premise| premise.append_to(steps)).collect();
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

/// One for the step, and one for each case, pillar and matrix entry.
pub fn size(proof: &Proof) -> usize {
    1 + match proof {
        Proof::Pillars(_, cases) => cases.iter().map(|case| 1 + case.pillars.len()).sum(),
        Proof::Sdp(dual) => dual.blocks.iter().flat_map(|block| &block.matrix).map(Vec::len).sum(),
        Proof::PairSdp(dual) | Proof::SizeSdp(crate::certificate::NoSet { dual, .. }) => {
            dual.blocks.iter().map(|block| block.rows.len() * (block.squares.len() + 1)).sum()
        }
        Proof::Closed(_) | Proof::Monotone(_) | Proof::AsLines(_) | Proof::Angles(..) | Proof::Split(_) => 0,
    }
}
