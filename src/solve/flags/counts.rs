//! The counts that are a program's variables, and their units.

use super::layout::{Layout, Reference, Rows};
use crate::certificate::Type;
use crate::check::blocks::Frame;

/// Units are a compromise between a random set and a sparse one, which has about this weight.
const SPARSE_SHARE: f64 = 0.05;

/// The first count is the constant.
#[derive(Clone)]
pub struct Counts {
    /// Canonical, in increasing order. Every other type has the count 0.
    pub types: Vec<Type>,
    /// A variable is its count over this. They are powers of two, so that scaling loses no digit.
    pub units: Vec<f64>,
    /// Whether the counts are a ray: so large that tuples with a shared point do not matter.
    pub is_ray: bool,
    /// About how many points a set has.
    size: f64,
    lines: bool,
}

impl Counts {
    /// In the units of a random set of about `size` points.
    pub fn new(types: Vec<Type>, size: f64, lines: bool) -> Self {
        let mut counts = Self { types, units: vec![], is_ray: false, size, lines };
        counts.units = counts.types.iter().map(|of| power_of_two(counts.typical(of.points))).collect();
        counts
    }

    /// The realisable types that some block of the frame mentions.
    pub fn of(frame: &Frame, rows: Rows, size: f64) -> Self {
        let layout = Layout::of(frame.space.lines, frame.points, rows);
        let has_blocks = |reference: &&Reference| {
            frame.admit(reference.of.points, 0).is_ok() && frame.space.project(reference.of, &[]).is_ok()
        };
        let mut types =
            Vec::from_iter(layout.references.iter().filter(has_blocks).flat_map(|it| it.types.clone()));
        types.sort();
        types.dedup();
        types.retain(|&of| frame.space.is_realisable(of));
        Self::new(types, size, frame.space.lines)
    }

    /// Where the dimension is large, a set is mostly `+` with small clusters. Each point in a cluster costs a factor N.
    pub fn allowing_sparse(mut self) -> Self {
        for (unit, &of) in self.units.iter_mut().zip(&self.types) {
            *unit = unit.max(power_of_two(SPARSE_SHARE * self.size.powi(components(of) as i32)));
        }
        self
    }

    /// The count of a typical type on so many points: the tuples, spread over the labellings.
    pub fn typical(&self, points: usize) -> f64 {
        self.size.powi(points as i32)
            / 2f64.powi(Type::pairs(points.saturating_sub(self.lines.into())) as i32)
    }

    pub fn index(&self, of: Type) -> Option<usize> {
        self.types.binary_search(&of).ok()
    }

    /// Whether a count is in the objective, which has the types with one point more than the constant.
    pub fn is_counted(&self, i: usize) -> bool {
        self.types[i].points == self.types[0].points + 1
    }
}

fn power_of_two(near: f64) -> f64 {
    2f64.powi(near.log2().round() as i32)
}

/// The number of components of the graph of a type's `-` products.
fn components(of: Type) -> usize {
    let mut labels = Vec::from_iter(0..of.points);
    for (i, j) in (0..of.points).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|&(i, j)| of.is_minus(i, j))
    {
        let (old, new) = (labels[i], labels[j]);
        labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
    }
    labels.into_iter().enumerate().filter(|(point, label)| point == label).count()
}
