//! The pillars of a real set over one of its bases, beside the bounds on them.

use std::collections::BTreeMap;

use num_rational::BigRational;

use super::set::LineSet;
use crate::certificate::{PillarRule, Question};
use crate::check::rules::pillar::Decomposition;
use crate::check::{Fault, exact::int};
use crate::prove::Unproved;

/// The lines that have the same signs with the base, up to an overall sign.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pillar {
    /// The signs with the base's vectors, once those have all products −α. The minority is `+`.
    pub signs: String,
    /// The number of signs in the minority.
    pub n: u64,
    /// The squared length of the lines' projection onto the base's span.
    pub ell: BigRational,
    /// Their positions in the set, from 0.
    pub lines: Vec<usize>,
}

/// The pillars that are not empty, in increasing order of n. `base` must be a largest one.
pub fn decompose(set: &LineSet, base: &[usize]) -> Vec<Pillar> {
    let (graph, k) = (&set.lines.graph, base.len());
    let switched = |b: usize| b != base[0] && !graph.has_edge(base[0], b);
    let mut classes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for line in (0..graph.vertices()).filter(|line| !base.contains(line)) {
        let written = |flip: bool| {
            let sign = |&b: &usize| if graph.has_edge(line, b) ^ switched(b) ^ flip { '-' } else { '+' };
            let signs: String = base.iter().map(sign).collect();
            (signs.matches('+').count(), signs)
        };
        classes.entry(written(false).min(written(true))).or_default().push(line);
    }
    let alpha = set.lines.angle.value().big();
    let pillar = |((n, signs), lines)| Pillar { signs, n: n as u64, ell: ell(&alpha, k, n), lines };
    classes.into_iter().map(pillar).collect()
}

/// α²·εᵀG⁻¹ε for the base's Gram matrix G = (1+α)I − αJ. This holds at every angle.
fn ell(alpha: &BigRational, k: usize, n: usize) -> BigRational {
    let imbalance = int(k - 2 * n).pow(2);
    // G is singular only for a simplex, whose signs are balanced.
    let along_ones = if k == 2 * n { int(0) } else { alpha * imbalance / (int(1) + alpha - alpha * int(k)) };
    alpha * alpha * (int(k) + along_ones) / (int(1) + alpha)
}

/// The bound of the rule `sharp-pillar` on each pillar. `prove` bounds the two-distance sets that it needs.
pub fn bounds(
    set: &LineSet,
    k: usize,
    pillars: &[Pillar],
    mut prove: impl FnMut(Question) -> Result<u64, Unproved>,
) -> Result<Vec<u64>, Unproved> {
    // A class that this set leaves empty is not worth a solve, and its entry is not read.
    let mut lookup = |n, needed| match pillars.iter().any(|pillar| pillar.n == n) {
        true => Ok((0, prove(needed).map_err(|cause| Fault(cause.to_string()))?)),
        false => Ok((0, 0)),
    };
    let question = set.proof.certificate().claim().question;
    let case = Decomposition::new(PillarRule::SharpPillar, question)
        .and_then(|rule| rule.case(k as u64, &mut lookup));
    let entries = case.map_err(|fault| Unproved::Inapplicable(fault.0))?.pillars;
    let bound = |pillar: &Pillar| {
        let entry = entries.iter().find(|entry| (entry.n, &entry.ell.big()) == (pillar.n, &pillar.ell));
        entry
            .map(|entry| entry.size)
            .ok_or_else(|| Unproved::Inapplicable(format!("the rule has no pillar with n = {}", pillar.n)))
    };
    pillars.iter().map(bound).collect()
}
