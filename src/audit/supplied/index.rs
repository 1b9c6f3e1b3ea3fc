//! The best of many proved bounds that holds for a question.
//!
//! A set in R^r lies in every higher dimension, and lines at one angle are lines. So an upper bound passes down
//! to lower dimensions and to each angle, and a lower bound passes the other way.

use std::collections::{BTreeMap, HashMap};

use crate::audit::evidence::Proved;
use crate::audit::table::End;
use crate::certificate::{Family, Question};
use crate::check::rules::transfer;

pub struct Index {
    end: End,
    /// Whether a bound may serve in another dimension.
    lends: bool,
    /// With `lends`, each list keeps only the bounds that no other implies. So the nearest is the best.
    by_family: HashMap<Family, BTreeMap<u64, Proved>>,
}

impl Index {
    pub fn new(mut bounds: Vec<Proved>, end: End, lends: bool) -> Self {
        let mut index = Self { end, lends, by_family: HashMap::new() };
        bounds.sort_by_key(|proved| index.weakness(proved));
        for proved in bounds {
            let question = proved.claim.question;
            let also = (end == End::Lower).then_some(Family::AllLines);
            for family in [as_lines(question)].into_iter().chain(also) {
                let r = question.dimension();
                // An equal bound in the question's own dimension is the plainer evidence, so it stays.
                let is_implied =
                    index.nearest(family, r).is_some_and(|best| best.claim.bound != proved.claim.bound);
                if !is_implied {
                    index.by_family.entry(family).or_default().entry(r).or_insert_with(|| proved.clone());
                }
            }
        }
        index
    }

    pub fn best(&self, question: Question) -> Option<&Proved> {
        let family = as_lines(question);
        let wider =
            (self.end == End::Upper && matches!(family, Family::Lines(_))).then_some(Family::AllLines);
        let found =
            [family].into_iter().chain(wider).filter_map(|family| self.nearest(family, question.dimension()));
        found.min_by_key(|proved| self.weakness(proved))
    }

    fn nearest(&self, family: Family, r: u64) -> Option<&Proved> {
        let by_dimension = self.by_family.get(&family)?;
        match self.end {
            _ if !self.lends => by_dimension.get(&r),
            End::Upper => by_dimension.range(r..).next().map(|(_, proved)| proved),
            End::Lower => by_dimension.range(..=r).next_back().map(|(_, proved)| proved),
        }
    }

    fn weakness(&self, proved: &Proved) -> u64 {
        if self.end == End::Upper { proved.claim.bound } else { u64::MAX - proved.claim.bound }
    }
}

/// Unit vectors with the products ±α are as many as the lines at α.
fn as_lines(question: Question) -> Family {
    transfer::as_lines(question).unwrap_or(question).family()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::certificate::Claim;

    fn question(r: u64, family: usize) -> Question {
        let lines = |text: &str| Family::Lines(text.parse().unwrap());
        let sets = |text: &str| Family::TwoDistance(text.parse().unwrap());
        Question::new(
            r,
            [Family::AllLines, lines("1/5"), sets("1/5,-1/5"), lines("1/7"), sets("1/5,-1/3")][family],
        )
        .unwrap()
    }

    /// Whether every set of the first family is one of the second.
    fn is_within(narrow: usize, wide: usize) -> bool {
        narrow == wide || matches!((narrow, wide), (1..=3, 0) | (1, 2) | (2, 1))
    }

    proptest! {
        #[test]
        fn the_index_agrees_with_a_search_of_every_bound(
            bounds in prop::collection::vec((1..8u64, 0..5usize, 1..8u64), 0..20),
            r in 1..8u64,
            family in 0..5usize,
        ) {
            let best = |end, keep: fn(usize) -> bool| {
                let proved = bounds.iter().filter(|bound| keep(bound.1)).map(|&(r, family, bound)| Proved {
                    claim: Claim { question: question(r, family), bound },
                    rule: None,
                    file: None,
                });
                Index::new(proved.collect(), end, true).best(question(r, family)).map(|proved| proved.claim.bound)
            };
            let above = bounds.iter().filter(|bound| bound.0 >= r && is_within(family, bound.1));
            prop_assert_eq!(best(End::Upper, |_| true), above.map(|bound| bound.2).min());

            // A lower bound is about lines, at one angle or at any.
            let of_lines = |family| matches!(family, 0 | 1 | 3);
            let below = bounds.iter().filter(|bound| of_lines(bound.1) && bound.0 <= r && is_within(bound.1, family));
            prop_assert_eq!(best(End::Lower, of_lines), below.map(|bound| bound.2).max());
        }
    }
}
