//! The steps of an upper bound, and how their keys are read.

use serde::{Deserialize, Serialize};

use super::dual::WrittenBlock;
use super::strict::{object, some_objects};
use super::{
    AngleRule, Case, Claim, ClosedForm, Cut, Dual, InvalidValue, Long, NoSet, PillarRule, Proof, Rule,
    SizeEquation,
};

/// One step of an upper bound: a claim, and the rule that gives it from earlier steps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "WrittenStep")]
pub struct Step {
    /// Counts from 1.
    #[serde(rename = "step")]
    pub number: usize,
    /// What the step concludes.
    pub claim: Claim,
    pub(crate) proof: Proof,
}

impl Step {
    /// The rule that it applies.
    pub fn rule(&self) -> Rule {
        self.proof.rule()
    }

    /// The numbers of the steps that it uses.
    pub fn premises(&self) -> Vec<usize> {
        self.proof.premises()
    }

    /// The points and the degree, if the rule is a semidefinite program.
    pub fn program(&self) -> Option<(usize, usize)> {
        self.proof.program()
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenStep {
    step: usize,
    #[serde(deserialize_with = "object")]
    claim: Claim,
    #[serde(deserialize_with = "object")]
    proof: WrittenProof,
}

/// A plain struct, because serde does not refuse unknown or repeated keys of a tagged enum.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenProof {
    rule: Rule,
    premise: Option<usize>,
    premises: Option<Vec<usize>>,
    #[serde(default, deserialize_with = "some_objects")]
    cases: Option<Vec<Case>>,
    points: Option<usize>,
    degree: Option<usize>,
    #[serde(default, deserialize_with = "some_objects")]
    blocks: Option<Vec<WrittenBlock>>,
    denominator: Option<Long>,
    #[serde(default, deserialize_with = "some_objects")]
    equations: Option<Vec<SizeEquation>>,
    #[serde(default, deserialize_with = "some_objects")]
    cuts: Option<Vec<Cut>>,
}

impl TryFrom<WrittenStep> for Step {
    type Error = InvalidValue;

    fn try_from(WrittenStep { step: number, claim, proof }: WrittenStep) -> Result<Self, InvalidValue> {
        let rule = proof.rule;
        let misfit = || format!("step {number} ({rule}): the keys of the proof do not fit the rule `{rule}`");
        Ok(Self { number, claim, proof: proof.read().ok_or_else(|| InvalidValue(misfit()))? })
    }
}

impl WrittenProof {
    /// Takes the keys that the rule needs. Nothing, if one is missing or another is left.
    fn read(mut self) -> Option<Proof> {
        let rule = self.rule;
        let proof = match rule {
            Rule::Gerzon
            | Rule::Relative
            | Rule::Neumann
            | Rule::OneThird
            | Rule::OneFifth
            | Rule::Absolute
            | Rule::Negative
            | Rule::GlazyrinYu => Proof::Closed(ClosedForm::of(rule)?),
            Rule::Monotone => Proof::Monotone(self.premise.take()?),
            Rule::AsLines => Proof::AsLines(self.premise.take()?),
            Rule::AnglesLrs | Rule::AnglesNeumann => {
                Proof::Angles(AngleRule::of(rule)?, self.premises.take()?)
            }
            Rule::Split => Proof::Split(self.premises.take()?),
            Rule::Pillar | Rule::SharpPillar | Rule::PillarFifth => {
                Proof::Pillars(PillarRule::of(rule)?, self.cases.take()?)
            }
            Rule::Sdp => Proof::Sdp(self.dual(WrittenBlock::of_sdp)?),
            Rule::PairSdp => Proof::PairSdp(self.dual(WrittenBlock::of_pair_sdp)?),
            Rule::SizeSdp => Proof::SizeSdp(NoSet {
                dual: self.dual(WrittenBlock::of_pair_sdp)?,
                denominator: self.denominator.take()?,
                equations: self.equations.take()?,
                cuts: self.cuts.take()?,
            }),
        };
        let is_spent = matches!(
            self,
            Self {
                rule: _,
                premise: None,
                premises: None,
                cases: None,
                points: None,
                degree: None,
                blocks: None,
                denominator: None,
                equations: None,
                cuts: None
            }
        );
        is_spent.then_some(proof)
    }

    fn dual<B>(&mut self, read: fn(WrittenBlock) -> Option<B>) -> Option<Dual<B>> {
        let blocks = self.blocks.take()?.into_iter().map(read).collect::<Option<_>>()?;
        Some(Dual { points: self.points.take()?, degree: self.degree.take()?, blocks })
    }
}
