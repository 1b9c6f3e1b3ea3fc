//! A family's bounds, dimension by dimension, and folded into runs for a table.

use std::collections::BTreeSet;

use super::results::{Lower, Origin, Results, Upper, gerzon};
use crate::certificate::{Family, Rule};

/// What is known in one dimension.
#[derive(Clone, Copy)]
pub struct Cell {
    pub dimension: u64,
    pub lower: Option<Lower>,
    /// The best step in this dimension or above, unless Gerzon's bound is less. That needs no file.
    pub step: Option<Upper>,
    pub bound: u64,
}

impl Cell {
    pub fn origin(&self) -> Origin {
        self.step.map_or(Origin { rule: Rule::Gerzon, points: None }, |step| step.origin)
    }

    pub fn is_exact(&self) -> bool {
        self.lower.is_some_and(|lower| lower.bound == self.bound)
    }
}

/// A cell for each dimension that a file is about, and on both sides of every other change. So runs leave no gap.
pub fn cells(results: &Results, family: Family) -> Vec<Cell> {
    let mut ends: Vec<_> =
        results.span(family).into_iter().flat_map(|span| [*span.start(), *span.end()]).collect();
    match family {
        // Where Gerzon's bound decides N(r), its proof has no step for an angle that might have.
        Family::Lines(angle) => ends.extend(results.dimensions.iter().filter(|&&r| {
            let matters = angle.odd_reciprocal().is_some_and(|a| a.saturating_mul(a) <= 2 * r);
            matters && results.upper(Family::AllLines, r).is_some()
        })),
        _ => ends.extend(
            results
                .dimensions
                .iter()
                .filter(|&&r| results.lower(family, r).is_some_and(|lower| lower.dimension == r)),
        ),
    }
    let (Some(&first), Some(&last)) = (ends.iter().min(), ends.iter().max()) else { return vec![] };
    let listed = results.claimed.range(first..=last).copied().chain([first, last]);
    // Between these, only Gerzon's bound changes. It passes a bound n near the dimension √(2n).
    let crossings = listed.clone().filter_map(|r| Some((2 * results.upper_from(family, r)?.bound).isqrt()));
    let near = listed.chain(crossings).flat_map(|r| r.saturating_sub(1)..=r + 1);
    let dimensions: BTreeSet<_> = near.filter(|r| (first..=last).contains(r)).collect();
    let cell = |dimension| {
        let general = gerzon(dimension)?;
        let step = results.upper_from(family, dimension).filter(|step| step.bound <= general);
        let bound = step.map_or(general, |step| step.bound);
        Some(Cell { dimension, lower: results.lower(family, dimension), step, bound })
    };
    dimensions.into_iter().filter_map(cell).collect()
}

/// Dimensions with one upper bound, which the proof of the last gives for all, or with Gerzon's.
pub struct Run {
    pub first: Cell,
    pub last: Cell,
}

pub fn runs(results: &Results, family: Family) -> Vec<Run> {
    let key = |cell: &Cell| {
        // Exact values share no row: "3–6, exact" would read as one value that is not known.
        let is_own = cell.origin().rule != Rule::Gerzon || cell.is_exact();
        (is_own.then_some(cell.bound), cell.lower.is_some(), cell.is_exact())
    };
    let cells = cells(results, family);
    let runs = cells.chunk_by(|left, right| key(left) == key(right));
    runs.map(|run| Run { first: run[0], last: run[run.len() - 1] }).collect()
}

impl Run {
    /// A column's entry: the value at both ends, or once if it is the same. `write` is told which end it is.
    pub fn range(
        &self,
        value: fn(&Cell) -> Option<u64>,
        mut write: impl FnMut(&Cell, u64) -> String,
    ) -> String {
        match (value(&self.first), value(&self.last)) {
            (Some(from), Some(to)) if from != to => {
                format!("{}–{}", write(&self.first, from), write(&self.last, to))
            }
            (_, both) => both.map(|both| write(&self.last, both)).unwrap_or_default(),
        }
    }
}
