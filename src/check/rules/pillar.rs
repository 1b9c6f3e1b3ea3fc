//! The pillar decomposition, as printed and sharpened.

use std::ops::RangeInclusive;

use num_bigint::BigInt;

use super::pillar_sizes::{Lookup, Pillars};
use super::{angle, closed, fifth};
use crate::certificate::{Case, Pillar, PillarRule, Question};
use crate::check::exact::natural;
use crate::check::{Fault, premises::Premises};

/// One of the three pillar rules, for lines at angle 1/a in dimension r.
pub struct Decomposition {
    rule: PillarRule,
    pub pillars: Pillars,
}

impl Decomposition {
    pub fn new(rule: PillarRule, question: Question) -> Result<Self, Fault> {
        let (r, alpha) = (question.dimension(), angle(question)?);
        let a = alpha
            .odd_reciprocal()
            .ok_or_else(|| Fault(format!("1/α must be an odd integer, and α is {alpha}")))?;
        if rule == PillarRule::PillarFifth {
            closed::at_angle(question, 5)?;
            require!(r >= 5, "the dimension must be at least 5, and is {r}");
        }
        let sharp = rule == PillarRule::SharpPillar;
        Ok(Self { rule, pillars: Pillars { r, a, alpha: alpha.value().big(), sharp } })
    }

    /// Every size that the base of two or more lines can have.
    pub fn bases(&self) -> RangeInclusive<u64> {
        2..=self.pillars.a + 1
    }

    /// Recomputes every case, and gives the largest.
    pub fn check(&self, cases: &[Case], premises: &mut Premises) -> Result<u64, Fault> {
        let (a, found) = (self.pillars.a, cases.len() as u64);
        require!(found == a, "base sizes 2 to {} need {a} cases, but there are {found}", a + 1);
        for (k, given) in self.bases().zip(cases) {
            let mut lookup = |n, needed| {
                let premise =
                    given.pillars.iter().find(|pillar| pillar.n == n).and_then(|pillar| pillar.premise);
                let number =
                    premise.ok_or_else(|| Fault(format!("n = {n} needs a premise about {needed}")))?;
                Ok((number, premises.bound(number, needed)?))
            };
            let compared = self.case(k, &mut lookup).and_then(|case| compare(given, &case));
            compared.map_err(|fault| fault.within(format_args!("K = {k}")))?;
        }
        Ok(value(cases))
    }

    /// The case of base size `k`, as a certificate must give it.
    pub fn case(&self, k: u64, lookup: &mut Lookup) -> Result<Case, Fault> {
        let Pillars { r, a, .. } = self.pillars;
        if self.rule == PillarRule::PillarFifth && k >= 4 {
            return fifth::case(&self.pillars, k, lookup);
        }
        let pillars = if k.min(a) > r {
            return Ok(Case { base: k, bound: 0, pillars: vec![] });
        } else if k == a + 1 {
            vec![self.pillars.balanced()?]
        } else {
            (1..=k / 2).map(|n| self.pillars.pillar(k, n, lookup)).collect::<Result<_, _>>()?
        };
        let lines: BigInt = pillars.iter().map(|pillar| BigInt::from(pillar.count) * pillar.size).sum();
        Ok(Case { base: k, bound: natural(lines + k)?, pillars })
    }
}

/// A single line has no base.
pub fn value(cases: &[Case]) -> u64 {
    cases.iter().map(|case| case.bound).fold(1, u64::max)
}

fn compare(given: &Case, case: &Case) -> Result<(), Fault> {
    require!(given.base == case.base, "the case is labelled {}", given.base);
    let (found, needed) = (given.pillars.len(), case.pillars.len());
    require!(found == needed, "the case needs {needed} classes of pillars, but lists {found}");
    for (given, pillar) in given.pillars.iter().zip(&case.pillars) {
        require!(given == pillar, "the entry should be ({}), but is ({})", describe(pillar), describe(given));
    }
    require!(given.bound == case.bound, "the case comes to {}, but claims {}", case.bound, given.bound);
    Ok(())
}

fn describe(&Pillar { n, count, ell, beta, gamma, size, premise }: &Pillar) -> String {
    let premise = premise.map(|number| format!(", premise {number}")).unwrap_or_default();
    format!("n = {n}, count {count}, ℓ = {ell}, β = {beta}, γ = {gamma}, size {size}{premise}")
}
