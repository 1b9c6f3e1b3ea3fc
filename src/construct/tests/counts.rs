//! The test that catches a wrong formula: the counts y(T) of a real set satisfy every block of the program.

use std::collections::{BTreeMap, HashMap};

use super::{scrambled, sporadic};
use crate::certificate::{
    Body, Certificate, Claim, Family, Graph, Long, Pattern, Question, Type, TypeValue, Witness,
};
use crate::check::{Rejection, types, verify};
use crate::construct::lines::Lines;

const DEGREE: usize = 5;

/// The ordered tuples of a set, counted by type. An edge is the smaller product.
pub struct Counts {
    pub family: Family,
    size: u64,
    pub points: usize,
    tuples: BTreeMap<Type, u64>,
}

impl Counts {
    pub fn new(family: Family, graph: &Graph, points: usize) -> Self {
        let mut labelled = HashMap::new();
        count_subsets(graph, points, &mut vec![], Type::EMPTY, &mut labelled);
        let lines = matches!(family, Family::Lines(_));
        let mut tuples = BTreeMap::new();
        for (of, subsets) in labelled.into_iter().filter(|(of, _)| of.points >= 2) {
            *tuples.entry(types::canonical(of, lines)).or_default() += subsets;
        }
        for (&of, count) in &mut tuples {
            *count *= automorphisms(of, lines, &mut vec![]);
        }
        Self { family, size: graph.vertices() as u64, points, tuples }
    }

    /// Y(T), for a canonical type.
    pub fn of(&self, of: Type) -> u64 {
        [1, self.size].get(of.points).or(self.tuples.get(&of)).copied().unwrap_or(0)
    }

    pub fn of_lines(lines: &Lines, points: usize) -> Self {
        Self::new(Family::Lines(lines.angle), &lines.graph, points)
    }

    /// Offers the counts as a witness with the objective N.
    fn check(&self, dimension: u64) -> Result<(), Rejection> {
        let values =
            self.tuples.iter().map(|(&of, &count)| TypeValue { of, value: Long(count.into()) }).collect();
        let witness = Witness {
            points: self.points,
            degree: DEGREE,
            ray: false,
            denominator: Long(self.size.into()),
            values,
        };
        let claim = Claim { question: Question::new(dimension, self.family).unwrap(), bound: self.size };
        verify(Certificate::new(claim, Body::Witness { witness })).map(drop)
    }

    #[track_caller]
    fn passes(&self, dimension: u64) {
        assert_eq!(self.check(dimension), Ok(()));
        // The checker floors the objective, so see that it is N exactly.
        let pairs: u64 = self.tuples.iter().filter(|(of, _)| of.points == 2).map(|(_, count)| count).sum();
        assert_eq!(pairs, self.size * (self.size - 1));
    }

    #[track_caller]
    fn fails(&self, dimension: u64) {
        let reason = self.check(dimension).unwrap_err().reason;
        assert!(
            reason.starts_with("the block of") && reason.contains("not positive semidefinite"),
            "{reason}"
        );
    }

    /// The counts pass, and fail with one more tuple of any one of the largest types, or in a lower dimension.
    #[track_caller]
    fn are_sharp(mut self, dimension: u64) {
        self.passes(dimension);
        self.fails(dimension - 1);
        for of in Vec::from_iter(self.tuples.keys().copied().filter(|of| of.points == self.points)) {
            self.tuples.entry(of).and_modify(|count| *count += 1);
            self.fails(dimension);
            self.tuples.entry(of).and_modify(|count| *count -= 1);
        }
    }
}

fn count_subsets(
    graph: &Graph,
    most: usize,
    chosen: &mut Vec<usize>,
    of: Type,
    counts: &mut HashMap<Type, u64>,
) {
    *counts.entry(of).or_default() += 1;
    if chosen.len() == most {
        return;
    }
    for next in chosen.last().map_or(0, |last| last + 1)..graph.vertices() {
        let row =
            chosen.iter().fold(Pattern { len: 0, bits: 0 }, |row, &i| row.then(graph.has_edge(i, next)));
        chosen.push(next);
        count_subsets(graph, most, chosen, of.with(row), counts);
        chosen.pop();
    }
}

/// The orders of a type's points that give the same Gram matrix, for lines after switching.
fn automorphisms(of: Type, lines: bool, order: &mut Vec<usize>) -> u64 {
    let i = order.len();
    if i == of.points {
        return 1;
    }
    let mut count = 0;
    for image in 0..of.points {
        let moved = |j: usize| of.is_minus(i, j) ^ of.is_minus(image, order[j]);
        let fits = |j| match lines {
            true => moved(j) ^ moved(0) == of.is_minus(0, j) ^ of.is_minus(order[0], order[j]),
            false => !moved(j),
        };
        if !order.contains(&image) && (0..i).all(fits) {
            order.push(image);
            count += automorphisms(of, lines, order);
            order.pop();
        }
    }
    count
}

pub fn two_distance(products: &str, graph: &Graph, points: usize) -> Counts {
    Counts::new(Family::TwoDistance(products.parse().unwrap()), graph, points)
}

#[test]
fn the_28_lines_satisfy_every_block_up_to_7_points() {
    for points in 2..=7 {
        let counts = Counts::of_lines(&sporadic(28), points);
        if points == 2 {
            counts.passes(7);
            counts.fails(6);
        } else {
            counts.are_sharp(7);
        }
    }
}

#[test]
fn the_276_and_the_344_satisfy_every_block_at_3_points() {
    Counts::of_lines(&sporadic(276), 3).are_sharp(23);
    Counts::of_lines(&sporadic(344), 3).are_sharp(43);
}

#[test]
#[ignore = "slow"]
fn random_subsets_of_the_276_and_the_344_satisfy_every_block() {
    for (whole, seed) in [(276, 1), (344, 2)] {
        for (size, points) in [(90, 4), (50, 5), (32, 6), (25, 7)] {
            let lines = scrambled(&sporadic(whole), size, seed);
            Counts::of_lines(&lines, points).passes(lines.likely_dimension());
        }
    }
}

#[test]
fn lines_satisfy_the_program_for_two_distances_too() {
    let lines = scrambled(&sporadic(276), 30, 3);
    two_distance("1/5,-1/5", &lines.graph, 6).passes(23);
}

#[test]
fn the_edge_midpoints_of_a_simplex_satisfy_every_block_up_to_6_points() {
    for r in [5, 6, 8] {
        let edges: Vec<_> = (0..=r).flat_map(|i| (0..i).map(move |j| 1 << i | 1 << j)).collect();
        let disjoint = Graph::from_fn(edges.len(), |i, j| edges[i] & edges[j] == 0).unwrap();
        let products = format!("{}/{},-2/{}", r - 3, 2 * (r - 1), r - 1);
        for points in 3..=6 {
            let counts = two_distance(&products, &disjoint, points);
            counts.passes(r);
            counts.fails(r - 1);
        }
    }
}

#[test]
fn the_27_points_of_the_schlaefli_graph_satisfy_every_block_up_to_6_points() {
    // The other 27 lines, seen from the last of the 28.
    let graph = sporadic(28).graph;
    let has_edge = |i, j| graph.has_edge(i, j) ^ graph.has_edge(i, 27) ^ graph.has_edge(j, 27);
    let derived = Graph::from_fn(27, has_edge).unwrap();
    for points in 3..=6 {
        two_distance("1/4,-1/2", &derived, points).are_sharp(6);
    }
}
