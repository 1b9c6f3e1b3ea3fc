//! The small integers in wᵀCw′: the weights of two rows, and how they fall on the three products t.

use std::ops::Range;

use crate::certificate::{PairRow, Type};
use crate::check::space::Relation;

/// How each further point of one flag stands to each of another. Only the entries of points that exist are read.
pub type Relations = [[Relation; 2]; 2];

/// A further point of one row, a further point of another, and the product of their weights.
pub type Weight = (usize, usize, i64);

/// Those that are not 0.
pub fn weights(left: &PairRow, right: &PairRow) -> Vec<Weight> {
    let pairs = (0..left.len()).flat_map(|x| (0..right.len()).map(move |y| (x, y, left[x].1 * right[y].1)));
    pairs.filter(|&(.., weight)| weight != 0).collect()
}

/// The total weight that each of the three products t has in wᵀCw′.
pub fn tally(weights: &[Weight], relations: &Relations) -> [i64; 3] {
    let mut tally = [0; 3];
    weights.iter().for_each(|&(x, y, weight)| tally[relations[x][y] as usize] += weight);
    tally
}

pub fn relations(of: Type, some: Range<usize>, others: &[usize]) -> Relations {
    let mut relations = [[Relation::Same; 2]; 2];
    for (row, x) in relations.iter_mut().zip(some) {
        row.iter_mut().zip(others).for_each(|(entry, &y)| *entry = Relation::between(of, x, y));
    }
    relations
}
