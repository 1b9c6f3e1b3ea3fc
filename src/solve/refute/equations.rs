//! The counting equations of a set or a graph, solved for all but a few counts.
//!
//! An equation says that a sum of counts on t + 1 points is a multiple of one count on t points. The sums depend
//! neither on the size nor on a graph's parameters, so they are eliminated once for all.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use dashu_ratio::RBig;

use crate::certificate::{StronglyRegular, Type, limits};
use crate::check::blocks::Frame;
use crate::check::refutation::Extension;
use crate::check::rules::size_sdp;
use crate::check::{no_graph, types};
use crate::solve::numbers::from_checker;

/// What is to be refuted.
#[derive(Clone, Copy)]
pub enum Subject {
    Set { size: u64 },
    Graph(StronglyRegular),
}

/// A type, and for a graph the points of it to which the further vertex is adjacent.
pub type Name = (Type, Vec<usize>);

/// Σ c_T·Y(T), in which Y(∅) = 1.
pub type Linear = BTreeMap<Type, RBig>;

/// The equations that extend t points by one, in reduced echelon form.
struct Level {
    /// Independent equations that imply the others.
    names: Vec<Name>,
    pivots: Vec<Pivot>,
    free: Vec<Type>,
}

/// Y(`of`) + Σ `free`·Y is the combination `weights` of the equations' sums.
struct Pivot {
    of: Type,
    free: Vec<(Type, RBig)>,
    weights: Vec<(usize, RBig)>,
}

pub struct Equations {
    /// Each level with the number of ways to extend a tuple, for each of its equations.
    levels: Vec<(&'static Level, Vec<RBig>)>,
}

impl Subject {
    pub fn size(self) -> u64 {
        match self {
            Self::Set { size } => size,
            Self::Graph(graph) => graph.v,
        }
    }

    /// Every equation that extends t points, the shortest sums first.
    pub fn names(self, frame: &Frame, t: usize) -> Vec<Name> {
        let named = if matches!(self, Self::Graph(_)) { t } else { 0 };
        let pairs = (0..named).flat_map(|y| (0..y).map(move |x| vec![x, y]));
        let (sets, types) =
            (pairs.chain((0..named).map(|x| vec![x])).chain([vec![]]), types::all(t, frame.space.lines));
        sets.flat_map(|common| types.iter().map(move |&of| (of, common.clone()))).collect()
    }

    pub fn extension(self, frame: &Frame, (of, common): &Name) -> Extension {
        match self {
            Self::Set { size } => size_sdp::extension(frame, size, *of),
            Self::Graph(graph) => no_graph::extension(&graph, *of, common).expect("`names` lists equations"),
        }
    }
}

impl Equations {
    pub fn new(subject: Subject, frame: &Frame) -> Self {
        static LEVELS: [[OnceLock<Level>; 4]; limits::POINTS_FOR_LINES] =
            [const { [const { OnceLock::new() }; 4] }; _];
        let (kind, is_plus_rare) = match subject {
            Subject::Set { .. } => (usize::from(frame.space.lines), false),
            Subject::Graph(graph) if 2 * graph.k < graph.v => (2, true),
            Subject::Graph(_) => (3, false),
        };
        let level = |t: usize| {
            let level = LEVELS[t][kind].get_or_init(|| Level::new(subject, frame, t, is_plus_rare));
            (level, level.names.iter().map(|name| subject.extension(frame, name).ways.into()).collect())
        };
        Self { levels: (0..frame.points).map(level).collect() }
    }

    /// The types whose counts the equations leave open.
    pub fn free(&self) -> Vec<Type> {
        self.levels.iter().flat_map(|(level, _)| &level.free).copied().collect()
    }

    /// Every count, as a combination of Y(∅) and the free ones.
    pub fn solved(&self) -> BTreeMap<Type, Linear> {
        let itself = |of| (of, Linear::from([(of, RBig::ONE)]));
        let mut counts = BTreeMap::from_iter([Type::EMPTY].into_iter().chain(self.free()).map(itself));
        for (level, ways) in &self.levels {
            for Pivot { of, free, weights } in &level.pivots {
                let mut count: Linear = free.iter().map(|(of, c)| (*of, -c)).collect();
                for (equation, weight) in weights {
                    add(&mut count, &(weight * &ways[*equation]), &counts[&level.names[*equation].0]);
                }
                counts.insert(*of, count);
            }
        }
        counts
    }

    /// The multiples of the equations that add up to `zero`, which must vanish on all their solutions.
    pub fn multipliers(&self, mut zero: Linear) -> BTreeMap<Name, RBig> {
        let mut multipliers = BTreeMap::<Name, RBig>::new();
        for (level, ways) in self.levels.iter().rev() {
            for Pivot { of, weights, .. } in &level.pivots {
                let Some(c) = zero.remove(of) else { continue };
                for (equation, weight) in weights {
                    let (name, multiplier) = (&level.names[*equation], &c * weight);
                    *zero.entry(name.0).or_default() += &multiplier * &ways[*equation];
                    *multipliers.entry(name.clone()).or_default() += multiplier;
                }
            }
        }
        multipliers
    }
}

/// Adds `factor` times `other`.
pub fn add(sum: &mut Linear, factor: &RBig, other: &Linear) {
    for (&of, c) in other {
        *sum.entry(of).or_default() += c * factor;
    }
}

impl Level {
    /// Leaves the rarest types free. A rare count that is the difference of common ones would lose digits.
    fn new(any: Subject, frame: &Frame, t: usize, is_plus_rare: bool) -> Self {
        let mut types = Vec::from_iter(types::all(t + 1, frame.space.lines));
        types.sort_by_key(|of| if is_plus_rare { of.bits.count_zeros() } else { of.bits.count_ones() });
        let n = types.len();
        // A row has an entry for each type, and then one for each equation that is kept.
        let (mut rows, mut kept) = (BTreeMap::<usize, Vec<RBig>>::new(), vec![]);
        for name in any.names(frame, t) {
            let sum = any.extension(frame, &name).form(frame).expect("the frame has t + 1 points").numerators;
            let mut row = Vec::from_iter(
                types.iter().map(|of| sum.get(of).map_or(RBig::ZERO, |c| from_checker(c).into())),
            );
            row.resize(2 * n, RBig::ZERO);
            rows.iter().for_each(|(&pivot, other)| eliminate(&mut row, pivot, other));
            let Some(pivot) = row[..n].iter().position(|entry| !entry.is_zero()) else { continue };
            row[n + kept.len()] += RBig::ONE;
            let row = Vec::from_iter(row.iter().map(|entry| entry / &row[pivot]));
            rows.values_mut().for_each(|other| eliminate(other, pivot, &row));
            rows.insert(pivot, row);
            kept.push(name);
        }
        let entries = |row: &[RBig]| {
            Vec::from_iter(row.iter().cloned().enumerate().filter(|(_, entry)| !entry.is_zero()))
        };
        let pivots = rows.iter().map(|(&pivot, row)| Pivot {
            of: types[pivot],
            free: entries(&row[..n]).into_iter().skip(1).map(|(i, c)| (types[i], c)).collect(),
            weights: entries(&row[n..]),
        });
        let free = (0..n).filter(|i| !rows.contains_key(i)).map(|i| types[i]);
        Self { names: kept, pivots: pivots.collect(), free: free.collect() }
    }
}

/// Clears a row's entry in the column in which `other` has a 1.
fn eliminate(row: &mut [RBig], column: usize, other: &[RBig]) {
    let factor = row[column].clone();
    if !factor.is_zero() {
        row.iter_mut().zip(other).filter(|(_, c)| !c.is_zero()).for_each(|(entry, c)| *entry -= &factor * c);
    }
}
