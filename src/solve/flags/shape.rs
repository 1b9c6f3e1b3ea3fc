//! One block as a file has it: its rows and its entries.

use std::sync::Arc;

use super::counts::Counts;
use super::kernel::{Kernel, Remainders, weighted};
use super::layout::{Layout, Reference, Rows};
use super::span::Span;
use super::symmetry::{self, Symmetry};
use crate::certificate::{Long, PairBlock, PairRow};
use crate::check::blocks::Frame;
use crate::solve::numbers::{Matrix, Real};
use crate::solve::sdp::Block;

pub struct Shape {
    pub rows: Vec<PairRow>,
    /// The size of each row, when the counts are typical.
    pub norms: Vec<f64>,
    /// The part of that which depends on the row's number of points alone, and so keeps the symmetry.
    units: Vec<f64>,
    reference: &'static Reference,
    remainders: Arc<Remainders>,
    kernel: Kernel,
    /// One for each flag of the reference.
    spans: Vec<Span>,
}

impl Shape {
    /// Every block of the frame that has a row.
    pub fn all(frame: &Frame, rows: Rows, counts: &Counts) -> Vec<Self> {
        let mut shapes = vec![];
        for reference in &Layout::of(frame.space.lines, frame.points, rows).references {
            let Some(remainders) = Remainders::new(frame, reference).map(Arc::new) else { continue };
            let has_pairs = reference.flags.last().is_some_and(|flag| flag.points == reference.of.points + 2);
            for l in 0..=frame.degree {
                let Ok(n) = frame.admit(reference.of.points, l) else { continue };
                let wedges = 0..=if has_pairs { (frame.degree - l) / 2 } else { 0 };
                shapes.extend(
                    wedges.map(|q| Self::new(reference, remainders.clone(), Kernel::new(n, l, q), counts)),
                );
            }
        }
        shapes.retain(|shape| !shape.rows.is_empty());
        shapes
    }

    fn new(
        reference: &'static Reference,
        remainders: Arc<Remainders>,
        kernel: Kernel,
        counts: &Counts,
    ) -> Self {
        let m = reference.of.points;
        let span = |f: usize| {
            let itself = reference.placements[f][f].iter().find(|it| it.labelled == reference.flags[f]);
            let is_realisable = itself.is_some_and(|itself| counts.index(itself.canonical).is_some());
            Span::new(reference, f, &remainders, &kernel, is_realisable)
        };
        let spans = Vec::from_iter((0..reference.flags.len()).map(span));
        let rows = Vec::from_iter(spans.iter().flat_map(|span| span.rows(m)));
        let units = Vec::from_iter(rows.iter().map(|row| counts.typical(m + 2 * row.len()).sqrt()));
        let lengths =
            spans.iter().flat_map(|span| span.weights.iter().map(|&w| span.product(&kernel, w, w).sqrt()));
        let norms = lengths.zip(&units).map(|(length, unit)| length * unit).collect();
        Self { rows, norms, units, reference, remainders, kernel, spans }
    }

    /// l + 2q.
    pub fn degree(&self) -> usize {
        self.kernel.degree + 2 * self.kernel.wedge
    }

    /// With Z = 0.
    pub fn block(&self) -> PairBlock {
        let (reference, Kernel { degree, wedge, .. }) = (self.reference.of, &self.kernel);
        PairBlock {
            reference,
            degree: *degree,
            wedge: *wedge,
            rows: self.rows.clone(),
            denominator: Long(1.into()),
            squares: vec![],
        }
    }

    /// The matrices P for which the PᵀMP are the block's pieces.
    pub fn lifts(&self, symmetry: Symmetry) -> Vec<Matrix<f64>> {
        let mut lifts = symmetry::pieces(self.reference, &self.spans, &self.kernel, symmetry);
        for lift in &mut lifts {
            lift.entries.iter_mut().zip(self.units.iter().cycle()).for_each(|(entry, unit)| *entry /= unit);
        }
        lifts
    }

    /// PᵀMP for each of the lifts, with a matrix for each count.
    pub fn pieces<T: Real>(&self, counts: &Counts, lifts: &[&Matrix<f64>]) -> Vec<Block<T>> {
        let mut pieces =
            Vec::from_iter(lifts.iter().map(|lift| Block::zero(lift.columns, counts.types.len())));
        // A row has a share only in the few columns of its own orbit.
        let shares = |lift: &&Matrix<f64>| {
            let of_row = |r| {
                Vec::from_iter(
                    (0..lift.columns).map(|a| (a, T::from(lift[(r, a)]))).filter(|it| it.1 != T::ZERO),
                )
            };
            Vec::from_iter((0..lift.rows).map(of_row))
        };
        let shares = Vec::from_iter(lifts.iter().map(shares));
        self.for_each_entry::<T>(counts, |r, c, terms| {
            for (piece, shares) in pieces.iter_mut().zip(&shares) {
                for &(a, left) in &shares[r] {
                    let left = if r == c { left * 0.5.into() } else { left };
                    for &(b, right) in &shares[c] {
                        let (place, weight) = (piece.place(a, b), left * right);
                        let half = piece.halves.column_mut(place);
                        terms.iter().for_each(|&(count, value)| half[count] += weight * value);
                    }
                }
            }
        });
        pieces
    }

    /// M at some counts, each in its unit.
    pub fn at<T: Real>(&self, counts: &Counts, y: &[T]) -> Matrix<T> {
        let mut m = Matrix::zero(self.rows.len(), self.rows.len());
        self.for_each_entry::<T>(counts, |r, c, terms| {
            m[(r, c)] = terms.iter().fold(T::ZERO, |sum, &(count, value)| sum + value * y[count]);
            m[(c, r)] = m[(r, c)];
        });
        m
    }

    /// Gives each entry of M's lower triangle, as the coefficients of some counts.
    fn for_each_entry<T: Real>(&self, counts: &Counts, mut visit: impl FnMut(usize, usize, &[(usize, T)])) {
        let Self { reference, remainders, kernel, spans, .. } = self;
        let length = |span: &Span, w| weighted(w, &remainders.within::<T>(span.flag), w);
        let lengths =
            Vec::from_iter(spans.iter().flat_map(|span| span.weights.iter().map(|&w| length(span, w))));
        let (starts, mut placed, mut terms) = (symmetry::starts(spans), vec![], vec![]);
        let with_rows = || spans.iter().enumerate().filter(|(_, span)| !span.weights.is_empty());
        for (f, first) in with_rows() {
            for (g, second) in with_rows().take_while(|&(g, _)| g <= f) {
                let unshared = first.flag.points + second.flag.points - reference.of.points;
                let placements = reference.placements[f][g]
                    .iter()
                    .filter(|it| !counts.is_ray || it.labelled.points == unshared);
                placed.clear();
                placed.extend(placements.filter_map(|placement| {
                    Some((
                        counts.index(placement.canonical)?,
                        remainders.across::<T>(first.flag, second.flag, placement),
                    ))
                }));
                for (r, &w) in (starts[f]..).zip(&first.weights) {
                    for (c, &v) in (starts[g]..=r).zip(&second.weights) {
                        let s = lengths[r] * lengths[c];
                        terms.clear();
                        terms.extend(placed.iter().map(|(i, products)| {
                            (*i, kernel.value(products, w, v, s) * counts.units[*i].into())
                        }));
                        visit(r, c, &terms);
                    }
                }
            }
        }
    }
}
