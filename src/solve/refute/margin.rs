//! The floating-point program: the largest t for which some counts make every block, count and cut at least t·I.
//!
//! Near the relative bound the feasible counts are a tiny region far from 0. So the data is kept in double-doubles, and
//! can be brought to a point's own coordinates, in which `f64` sees the region at its full size.

use super::ceiling::ceiling;
use super::equations::Subject;
use super::polytope::Parametrised;
use crate::certificate::Cut;
use crate::check::blocks::Frame;
use crate::solve::flags::{Counts, Model, Rows, Symmetry, generic};
use crate::solve::numbers::{Matrix, Real, Wide, add_multiple, dot};
use crate::solve::sdp::{Block, Iterate, Sdp, map, orthonormalising, substitute};

/// A combination of rows that is this near 0 at all counts, beside the terms that cancel in it, is taken for dependent.
const DEPENDENT: f64 = 1e-20;

pub struct Margin<'a> {
    /// One for each space.
    pub models: &'a [Model],
    /// A column for each of the models' types: its count, as a constant and a coefficient for each variable.
    pub counts: Matrix<Wide>,
    pub conditions: Vec<Condition>,
}

/// PᵀMP ⪰ t·I, for the M that `source` names.
#[derive(Clone)]
pub struct Condition {
    pub source: Source,
    pub p: Matrix<Wide>,
    /// About how large the terms of M can be.
    pub magnitude: f64,
    block: Block<Wide>,
}

#[derive(Clone)]
pub enum Source {
    Piece { model: usize, piece: usize },
    Count(usize),
    Cut(Cut),
}

/// The blocks of each space, on the types that can occur.
pub fn models(subject: Subject, frames: &[Frame], parametrised: &Parametrised) -> Vec<Model> {
    let model = |frame: &Frame| {
        let counts = Counts::new(parametrised.types.clone(), subject.size() as f64, frame.space.lines);
        let mut model = Model::new(frame, Rows::Pairs, counts);
        model.split(model.left_out(), Symmetry::Used);
        model
    };
    frames.iter().map(model).collect()
}

impl<'a> Margin<'a> {
    pub fn new(
        subject: Subject,
        models: &'a [Model],
        Parametrised { free, mut counts, .. }: Parametrised,
    ) -> Self {
        let types = &models[0].counts;
        let unit = |&of| match subject {
            Subject::Graph(graph) => ceiling(&graph, of).max(1.0),
            Subject::Set { .. } => types.typical(of.points),
        };
        let units = Vec::from_iter([1.0].into_iter().chain(free.iter().map(unit)));
        counts.entries.iter_mut().zip(units.iter().cycle()).for_each(|(c, &unit)| *c = *c * unit.into());
        let substitution = Matrix::from_fn(counts.rows, counts.columns, |j, i| {
            counts[(j, i)] * types.units[i].recip().into()
        });
        let sizes = Vec::from_iter(substitution.entries.chunks(counts.rows).map(magnitude));

        let mut conditions = vec![];
        for (model, own) in models.iter().enumerate() {
            conditions.extend(map(
                own.is_large(),
                own.blocks::<Wide>(0).into_iter().enumerate().collect(),
                |(piece, whole)| {
                    let terms = |r| {
                        2.0 * whole
                            .half(r, r)
                            .iter()
                            .zip(&sizes)
                            .map(|(a, size)| a.float().abs() * size)
                            .sum::<f64>()
                    };
                    let scales = Vec::from_iter((0..whole.size).map(|r| terms(r).sqrt().recip()));
                    let block = Block { size: whole.size, halves: substitution.times(&whole.halves) };
                    let (p, magnitude) = (independent_rows(&block, &scales)?, dot(&whole.norms(), &sizes));
                    Some(Condition {
                        source: Source::Piece { model, piece },
                        block: block.in_basis(&p),
                        p,
                        magnitude,
                    })
                },
            ));
        }
        let mut margin = Self { models, counts, conditions: conditions.into_iter().flatten().collect() };
        for (i, size) in sizes.into_iter().enumerate() {
            let form = Vec::from_iter((0..types.types.len()).map(|j| Wide::new(f64::from(i == j))));
            margin.add(Source::Count(i), &form, size * types.units[i]);
        }
        margin
    }

    /// Adds the condition that a linear form in the counts is at least t·`scale`.
    pub fn add(&mut self, source: Source, form: &[Wide], scale: f64) {
        let p = Matrix::from_fn(1, 1, |_, _| Wide::new(scale.sqrt().recip()));
        let terms = form.iter().zip(self.counts.entries.chunks(self.counts.rows));
        let magnitude = terms.map(|(c, count)| c.float().abs() * magnitude(count)).sum();
        self.conditions.push(Condition {
            source,
            block: Block::linear(self.counts.apply(form)).in_basis(&p),
            p,
            magnitude,
        });
    }

    /// The variables are those of `counts`, and then t.
    pub fn sdp<T: Real>(&self) -> Sdp<T> {
        let t = self.counts.rows;
        let with_margin = |Condition { block, .. }: &Condition| {
            let entry = |i, place| if i < t { T::narrow(block.halves[(i, place)]) } else { T::ZERO };
            let mut halves = Matrix::from_fn(t + 1, block.halves.columns, entry);
            (0..block.size).for_each(|r| halves[(t, block.place(r, r))] = (-0.5).into());
            Block { size: block.size, halves }
        };
        Sdp {
            objective: (0..=t).map(|i| f64::from(i == t).into()).collect(),
            blocks: self.conditions.iter().map(with_margin).collect(),
        }
    }

    /// The count of each type at an iterate.
    pub fn counts_at(&self, iterate: &Iterate<f64>) -> Vec<Wide> {
        self.counts.apply_transposed(&self.point(iterate))
    }

    /// Moves the origin to an iterate, makes each S + t·I the identity, and then the variables orthonormal.
    pub fn centre(&mut self, iterate: &Iterate<f64>, t: f64) {
        let (y, in_parallel) = (self.point(iterate), self.models[0].is_large());
        let move_origin = |rows: &mut Matrix<Wide>| {
            rows.entries.chunks_mut(y.len()).for_each(|column| column[0] = dot(column, &y))
        };
        move_origin(&mut self.counts);
        let variables = map(
            in_parallel,
            self.conditions.iter_mut().zip(&iterate.cones).collect(),
            |(condition, cone)| {
                // In the cone's basis, S + t·I is Λ + t·GᵀG.
                let mut s = Matrix::product(cone.g.view().transpose(), cone.g.view());
                s.entries.iter_mut().for_each(|entry| *entry *= t);
                let root = cone.plus_lambda(s, 1.0).cholesky();
                let change = root
                    .map_or_else(|| cone.g.clone(), |root| cone.g.times(&root.inverse_transposed()))
                    .converted();
                move_origin(&mut condition.block.halves);
                (condition.block, condition.p) =
                    (condition.block.in_basis(&change), condition.p.times(&change));
                Vec::from_iter(
                    condition
                        .block
                        .halves
                        .entries
                        .chunks(y.len())
                        .flat_map(|column| &column[1..])
                        .map(|a| a.float()),
                )
            },
        );
        let columns = self.conditions.iter().map(|condition| condition.block.halves.columns).sum();
        if let Some(l) =
            orthonormalising(&mut Matrix { rows: y.len() - 1, columns, entries: variables.concat() })
        {
            let (l, blocks) =
                (l.converted(), self.conditions.iter_mut().map(|condition| &mut condition.block.halves));
            map(in_parallel, blocks.chain([&mut self.counts]).collect(), |rows| substitute(&l, rows, false));
        }
    }

    fn point(&self, iterate: &Iterate<f64>) -> Vec<Wide> {
        iterate.y[..self.counts.rows].iter().map(|&y| y.into()).collect()
    }
}

fn magnitude(terms: &[Wide]) -> f64 {
    terms.iter().map(|term| term.float().abs()).sum()
}

/// A basis in which a block has no dependent row, and rows of one size. Nothing, if the equations make it 0.
///
/// The equations cancel most of an entry, and make many rows dependent. Three random points together show what is left.
fn independent_rows(block: &Block<Wide>, scales: &[f64]) -> Option<Matrix<Wide>> {
    let mut random = generic().map(Wide::new);
    let samples = [(); 3].map(|()| block.at(&Vec::from_iter(random.by_ref().take(block.halves.rows))));
    let n = block.size;
    let stacked = Matrix::from_fn(3 * n, n, |i, c| {
        samples[i / n][(i % n, c)] * scales[i % n].into() * scales[c].into()
    });
    // Gram and Schmidt, always with the longest column.
    let (mut rest, mut kept) = (stacked.clone(), vec![]);
    let length =
        |rest: &Matrix<Wide>, c| rest.column(c).iter().map(|a| a.float().powi(2)).sum::<f64>().sqrt();
    while let Some((pivot, _)) =
        (0..n).map(|c| (c, length(&rest, c))).filter(|it| it.1 > DEPENDENT).max_by(|a, b| a.1.total_cmp(&b.1))
    {
        let column = rest.column(pivot).to_vec();
        let reciprocal = Wide::new(-1.0) / dot(&column, &column);
        rest.entries
            .chunks_mut(3 * n)
            .for_each(|other| add_multiple(other, dot(other, &column) * reciprocal, &column));
        rest.column_mut(pivot).fill(Wide::ZERO);
        kept.push(pivot);
    }
    let columns = Matrix::from_fn(3 * n, kept.len(), |i, c| stacked[(i, kept[c])].float());
    let (squares, vectors) = Matrix::product(columns.view().transpose(), columns.view()).eigen()?;
    let (least, mut p) = (squares.last()? * f64::EPSILON, Matrix::zero(n, kept.len()));
    for (c, square) in squares.into_iter().enumerate() {
        let factor = square.max(least).powf(-0.25);
        kept.iter()
            .zip(vectors.column(c))
            .for_each(|(&r, entry)| p[(r, c)] = Wide::new(scales[r] * entry * factor));
    }
    Some(p)
}
