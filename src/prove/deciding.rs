//! Rules with premises, and spending work only on the premises that decide.
//!
//! The angles and the pillars' cases enter by their maximum. So every premise starts from a rough bound, which is
//! cheap, and only those that make the maximum are sharpened. The result is the same as if all had been.

use std::collections::HashMap;

use super::candidate::{Composite, combine};
use super::derivation::Derivation;
use super::unproved::Unproved;
use crate::certificate::{Claim, Question};

/// Applies a rule to the premises that `derive` proves. Above `cutoff`, only the bound means anything.
pub fn compose(
    rule: Composite,
    question: Question,
    cutoff: u64,
    mut derive: impl FnMut(Question) -> Result<Derivation, Unproved>,
) -> Result<Derivation, Unproved> {
    let mut premises = vec![];
    let (bound, proof) = combine(rule, question, cutoff, &mut |needed| {
        let premise = derive(needed)?;
        let bound = premise.claim.bound;
        premises.push(premise);
        Ok::<_, Unproved>(bound)
    })?;
    Ok(Derivation::by_rule(Claim { question, bound }, proof, premises))
}

/// The same from `rough` premises, until `sharpen`, which is also told the rule's bound, lowers none that decides.
pub fn tighten(
    rule: Composite,
    question: Question,
    cutoff: u64,
    rough: impl Fn(Question) -> Result<Derivation, Unproved>,
    mut sharpen: impl FnMut(&Derivation, u64) -> Option<Derivation>,
) -> Result<Derivation, Unproved> {
    let mut known = HashMap::<Question, Derivation>::new();
    loop {
        let whole = compose(rule, question, cutoff, |needed| {
            let premise = known.get(&needed).cloned().map_or_else(|| rough(needed), Ok)?;
            Ok(known.entry(needed).or_insert(premise).clone())
        })?;
        let lower = whole.deciding_premises().into_iter().find_map(|premise| {
            sharpen(premise, whole.claim.bound).filter(|sharper| sharper.claim.bound < premise.claim.bound)
        });
        let Some(lower) = lower else { return Ok(whole) };
        known.insert(lower.claim.question, lower);
    }
}
