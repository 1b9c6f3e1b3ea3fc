//! The shape of a proof: every step follows from earlier ones, and the last is the claim.

use super::premises::Premises;
use super::rules::{angles, closed, pair_sdp, pillar, sdp, size_sdp, split, transfer};
use super::{Fault, Rejection, work};
use crate::certificate::{Claim, Proof, Rule, Step, Version, limits};

/// `accepted` are steps of certificates that have passed.
pub fn check(
    claim: Claim,
    steps: &[Step],
    version: Version,
    forbidden: &[Rule],
    accepted: &[&Step],
) -> Result<(), Rejection> {
    check_outline(claim, steps)?;
    let at =
        |i: usize, fault: Fault| Rejection { step: Some((i + 1, steps[i].proof.rule())), reason: fault.0 };
    // Every limit comes before any mathematics.
    let costs = steps.iter().enumerate().map(|(i, step)| work_of(step).map_err(|fault| at(i, fault)));
    work::admit(costs.sum::<Result<_, _>>()?, version)?;

    let mut cited = vec![false; steps.len() - 1];
    for (i, step) in steps.iter().enumerate() {
        let mut premises = Premises { steps: &steps[..i], cited: &mut cited };
        check_step(step, &mut premises, forbidden, accepted).map_err(|fault| at(i, fault))?;
    }
    match cited.iter().position(|cited| !cited) {
        Some(i) => Err(at(i, Fault("no later step uses this one".into()))),
        None => Ok(()),
    }
}

fn check_outline(claim: Claim, steps: &[Step]) -> Result<(), Fault> {
    let last = steps.last().ok_or_else(|| Fault("there are no steps".into()))?.claim;
    require!(steps.len() <= limits::STEPS, "{} steps are beyond the limit of {}", steps.len(), limits::STEPS);
    require!(
        last == claim,
        "the claim is {} ≤ {}, but the last step concludes {} ≤ {}",
        claim.question,
        claim.bound,
        last.question,
        last.bound
    );
    Ok(())
}

/// Fails if the step is beyond a limit of its own.
fn work_of(Step { claim, proof, .. }: &Step) -> Result<u128, Fault> {
    match proof {
        Proof::Sdp(dual) => work::of_point_blocks(&sdp::frame(claim.question, dual)?, &dual.blocks),
        Proof::PairSdp(dual) => work::of_pair_blocks(&pair_sdp::frame(claim.question, dual)?, &dual.blocks),
        Proof::SizeSdp(proof) => size_sdp::combination(*claim, proof)?.work(),
        Proof::Closed(_)
        | Proof::Monotone(_)
        | Proof::AsLines(_)
        | Proof::Angles(..)
        | Proof::Split(_)
        | Proof::Pillars(..) => Ok(0),
    }
}

fn check_step(
    step: &Step,
    premises: &mut Premises,
    forbidden: &[Rule],
    accepted: &[&Step],
) -> Result<(), Fault> {
    let Claim { question, bound } = step.claim;
    require!(step.number == premises.steps.len() + 1, "the step is numbered {}", step.number);
    require!(!step.proof.rule().is_among(forbidden), "the rule is forbidden");
    // A program has no premise, so it holds wherever it stands.
    let is_the_same = |other: &&Step| other.claim == step.claim && other.proof == step.proof;
    if step.program().is_some() && accepted.iter().any(is_the_same) {
        return Ok(());
    }
    let value = value(step.claim, &step.proof, premises)?;
    require!(bound == value, "the rule gives {question} ≤ {value}, but the step claims {bound}");
    Ok(())
}

/// The bound on the claim's question that `proof` establishes.
fn value(claim: Claim, proof: &Proof, premises: &mut Premises) -> Result<u64, Fault> {
    let question = claim.question;
    match proof {
        Proof::Closed(form) => closed::value(*form, question),
        Proof::Monotone(number) => transfer::monotone(question, premises.claim(*number)?),
        Proof::AsLines(number) => premises.bound(*number, transfer::as_lines(question)?),
        Proof::Angles(rule, numbers) => {
            Ok(angles::value(*rule, question, &premises.bounds(numbers, &angles::premises(question)?)?))
        }
        Proof::Split(numbers) => Ok(split::value(&premises.bounds(numbers, &split::premises(question)?)?)),
        Proof::Pillars(rule, cases) => pillar::Decomposition::new(*rule, question)?.check(cases, premises),
        Proof::Sdp(dual) => sdp::value(question, dual),
        Proof::PairSdp(dual) => pair_sdp::value(question, dual),
        Proof::SizeSdp(proof) => size_sdp::value(claim, proof),
    }
}
