//! The rule `size-sdp`: the least size that cuts refute, below a bound that is known.

use super::anchors::{Floor, in_dimension};
use super::derivation::Derivation;
use super::plateau::Plateau;
use super::programs::Programs;
use crate::construct::largest_known;
use crate::solve::Program;

/// Cuts are expected to leave at least this of a pair program's bound. They have taken a ninth at most.
pub fn least_with_cuts(bound: u64) -> u64 {
    bound - bound.div_ceil(4)
}

impl Programs {
    /// A bound below `known`, unless that size stands.
    pub fn lower_by_cuts(&self, program: Program, known: u64) -> Option<Derivation> {
        let question = program.question;
        let exists = largest_known(question).max(Floor::trivial(question).number()).unwrap_or_default();
        let refute = |size| {
            // A size that stands in one dimension stands in every higher one, and a plateau has the same size throughout.
            let plateau =
                Plateau::of(question).filter(|plateau| plateau.has_begun() && size == plateau.level);
            if let Some(plateau) = plateau {
                self.refute(in_dimension(program, plateau.start)?, size)?;
            }
            self.refute(program, size)
        };
        least_refuted(exists, known, refute)
    }
}

/// Goes down from `known` in growing steps, and then bisects. The size `stands` is not tried.
fn least_refuted(
    mut stands: u64,
    known: u64,
    refute: impl Fn(u64) -> Option<Derivation>,
) -> Option<Derivation> {
    let (mut best, mut bound, mut is_bracketed) = (None, known, false);
    while stands < bound {
        let step = if is_bracketed { (bound - stands) / 2 } else { (known - bound).saturating_sub(1) };
        let size = bound.saturating_sub(step).max(stands + 1);
        match refute(size) {
            Some(found) => (best, bound) = (Some(found), size - 1),
            None => (stands, is_bracketed) = (size, true),
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::certificate::{Claim, Family, Proof, Question};

    #[test]
    fn the_least_size_is_found_in_few_steps() {
        let question = Question::new(1, Family::AllLines).unwrap();
        for (largest, most_tries) in [(500, 1), (499, 2), (473, 11), (100, 10), (0, 10)] {
            let tries = Cell::new(0);
            let found = least_refuted(100, 500, |size| {
                tries.set(tries.get() + 1);
                assert!((101..=500).contains(&size));
                let claim = Claim { question, bound: size - 1 };
                (size > largest).then(|| Derivation::by_rule(claim, Proof::Monotone(0), vec![]))
            });
            assert_eq!(found.map(|found| found.claim.bound), (largest < 500).then_some(largest.max(100)));
            assert!(tries.get() <= most_tries, "{} tries for {largest}", tries.get());
        }
    }
}
