//! Real sets against the rest of the crate.

mod counts;
mod forms;
mod pairs;
mod shipped;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::lines::Lines;
use super::sporadic;
use crate::certificate::Graph;

/// The sporadic set of this size.
pub fn sporadic(size: usize) -> Lines {
    sporadic::all().into_iter().map(|(_, lines)| lines).find(|lines| lines.graph.vertices() == size).unwrap()
}

/// `size` of the lines, in a random order and with random signs.
pub fn scrambled(lines: &Lines, size: usize, seed: u8) -> Lines {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    let mut order: Vec<_> = (0..lines.graph.vertices()).map(|i| (random.next_u64(), i)).collect();
    order.sort_unstable();
    let has_edge = |i: usize, j: usize| {
        lines.graph.has_edge(order[i].1, order[j].1) ^ ((order[i].0 ^ order[j].0) & 1 == 1)
    };
    Lines { angle: lines.angle, graph: Graph::from_fn(size, has_edge).unwrap() }
}
