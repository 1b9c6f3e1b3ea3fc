//! The search for a base: a largest subset that can be switched to have all products −α.
//!
//! Once its first line is fixed and isolated by switching, the rest is a clique. The search for
//! that is branch and bound, with a greedy colouring as the bound.

use std::ops::ControlFlow;

use crate::construct::Lines;

/// The search reports after this many branches.
const BRANCHES_PER_REPORT: u64 = 1 << 10;

/// Lines that can be switched to have all products −α.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Base {
    /// Their positions in the set, from 0, in increasing order.
    pub lines: Vec<usize>,
    /// Whether there is no larger one. If not, `lines` only shows that K is at least their number.
    pub is_largest: bool,
}

#[derive(Clone, Copy)]
pub struct Headway {
    /// How many lines have been tried as the first.
    pub done: usize,
    /// The size of the best subset so far.
    pub best: usize,
}

/// The most lines that a base can have: 0 ≤ |Σx|² gives K ≤ 1 + 1/α.
pub fn ceiling(lines: &Lines) -> usize {
    let alpha = lines.angle.value();
    let most = usize::try_from(1 + alpha.denominator() / alpha.numerator()).unwrap_or(usize::MAX);
    most.min(lines.graph.vertices())
}

/// Searches until the base is certain, or until `go_on` answers no.
pub fn find(lines: &Lines, go_on: impl FnMut(Headway) -> bool) -> Base {
    let (graph, n) = (&lines.graph, lines.graph.vertices());
    let rows: Vec<_> = (0..n).map(|i| Bits::from_fn(n, |j| graph.has_edge(i, j))).collect();
    let ceiling = ceiling(lines);
    let mut search = Search { neighbours: vec![], clique: vec![], best: vec![], ceiling, branches: 0, go_on };
    let finished = (0..n).try_for_each(|first| {
        // With `first` switched to have −α with all, two others have −α when the three have an odd number of edges.
        let switched = |(i, row): (usize, &Bits)| {
            let flip = if graph.has_edge(first, i) { u64::MAX } else { 0 };
            Bits(row.0.iter().zip(&rows[first].0).map(|(x, y)| x ^ y ^ flip).collect())
        };
        search.neighbours = rows.iter().enumerate().map(switched).collect();
        search.clique = vec![first];
        search.extend(Bits::from_fn(n, |i| i > first))
    });
    search.best.sort_unstable();
    Base { is_largest: finished.is_continue() || search.best.len() == ceiling, lines: search.best }
}

struct Search<F> {
    neighbours: Vec<Bits>,
    clique: Vec<usize>,
    best: Vec<usize>,
    ceiling: usize,
    branches: u64,
    go_on: F,
}

impl<F: FnMut(Headway) -> bool> Search<F> {
    /// Tries every way to enlarge the clique from `candidates`, which are joined to all of it.
    fn extend(&mut self, mut candidates: Bits) -> ControlFlow<()> {
        if self.clique.len() > self.best.len() {
            self.best.clone_from(&self.clique);
        }
        self.branches += 1;
        let progress = Headway { done: self.clique[0], best: self.best.len() };
        if progress.best == self.ceiling
            || (self.branches.is_multiple_of(BRANCHES_PER_REPORT) && !(self.go_on)(progress))
        {
            return ControlFlow::Break(());
        }
        for (vertex, colours) in self.colour(candidates.clone()).into_iter().rev() {
            if self.clique.len() + colours <= self.best.len() {
                break;
            }
            candidates.remove(vertex);
            self.clique.push(vertex);
            self.extend(Bits(
                candidates.0.iter().zip(&self.neighbours[vertex].0).map(|(x, y)| x & y).collect(),
            ))?;
            self.clique.pop();
        }
        ControlFlow::Continue(())
    }

    /// The vertices, each with the number of colours used up to it. No clique among those is larger.
    fn colour(&self, mut uncoloured: Bits) -> Vec<(usize, usize)> {
        let (mut order, mut colours) = (vec![], 0);
        while uncoloured.first().is_some() {
            colours += 1;
            let mut free = uncoloured.clone();
            while let Some(vertex) = free.first() {
                order.push((vertex, colours));
                uncoloured.remove(vertex);
                free.remove(vertex);
                free.0.iter_mut().zip(&self.neighbours[vertex].0).for_each(|(x, y)| *x &= !y);
            }
        }
        order
    }
}

/// A set of vertices.
#[derive(Clone)]
struct Bits(Vec<u64>);

impl Bits {
    fn from_fn(n: usize, contains: impl Fn(usize) -> bool) -> Self {
        let mut words = vec![0; n.div_ceil(64)];
        (0..n).filter(|&i| contains(i)).for_each(|i| words[i / 64] |= 1 << (i % 64));
        Self(words)
    }

    fn first(&self) -> Option<usize> {
        let word = self.0.iter().position(|&word| word != 0)?;
        Some(64 * word + self.0[word].trailing_zeros() as usize)
    }

    fn remove(&mut self, i: usize) {
        self.0[i / 64] &= !(1 << (i % 64));
    }
}
