//! A program for a bound, in the solver's units, and the way from a dual of it to a checked proof.

use std::ops::Range;

use super::flags::{Counts, Model, Rows, Symmetry};
use super::numbers::{Real, Wide, dot};
use super::program::{Program, Solution};
use super::sdp::{Block, Iterate, Sdp, Square, few_squares, map};
use crate::certificate::{Dual, Long, PairBlock, PointBlock, PointRow, Proof, limits};
use crate::check::blocks::Frame;
use crate::check::psd::triangle;

/// In units of the precision: a value within this share below an integer leaves no room to round.
const LEAST_ROOM: f64 = 5e5;
/// The shares of the slacks that rounding may use, until the checker accepts it.
const ROUNDING_SHARES: [f64; 2] = [0.25, 5e-5];
/// A block that was left out counts as met if this share of its diagonal makes it definite.
const NEARLY_DEFINITE: f64 = 1e-11;

pub struct Relaxation {
    pub program: Program,
    pub model: Model,
    /// Its blocks are the model's pieces, and then yᵢ ≥ 0 for each count, the constant too.
    pub narrow: Sdp<f64>,
}

impl Relaxation {
    /// With the blocks of up to the degree `first`. [`Self::add`] brings in others.
    pub fn new(program: Program, frame: &Frame, counts: Counts, symmetry: Symmetry, first: usize) -> Self {
        let model = Model::new(frame, program.rows, counts);
        let shapes = (0..model.shapes.len()).filter(|&i| model.shapes[i].degree() <= first).collect();
        let mut relaxation = Self { program, narrow: with_signs(&model.counts, vec![]), model };
        relaxation.add(shapes, symmetry);
        relaxation
    }

    /// Gives the places of the new blocks.
    pub fn add(&mut self, shapes: Vec<usize>, symmetry: Symmetry) -> Range<usize> {
        let first = self.model.pieces.len();
        self.model.split(shapes, symmetry);
        let mut blocks = self.model.blocks(first);
        self.model.balance(first, &mut blocks);
        self.narrow.blocks.splice(first..first, blocks);
        first..self.model.pieces.len()
    }

    /// The blocks that were left out and that y does not meet.
    pub fn violated<T: Real>(&self, y: &[T]) -> Vec<usize> {
        let y = Vec::from_iter(y.iter().map(|y| y.float()));
        let violated = map(self.model.is_large(), self.model.left_out(), |shape| {
            let mut m = self.model.shapes[shape].at(&self.model.counts, &y);
            (0..m.rows).for_each(|r| m[(r, r)] *= 1.0 + NEARLY_DEFINITE);
            m.cholesky().is_none().then_some(shape)
        });
        violated.into_iter().flatten().collect()
    }

    /// The same program as `narrow`, in double-doubles.
    pub fn wide(&self) -> Sdp<Wide> {
        with_signs(&self.model.counts, self.model.blocks(0))
    }

    /// The unit of the objective.
    pub fn unit(&self) -> f64 {
        self.model.counts.units[1]
    }

    /// How many points a unit of the objective is.
    pub fn scale(&self) -> f64 {
        self.unit() / self.model.counts.units[0]
    }

    /// The size of a set at a value of the objective. For `sdp` the objective is N − 1.
    pub fn size<T: Real>(&self, objective: T) -> Wide {
        objective.into() * self.scale().into() + f64::from(self.program.rows == Rows::Points).into()
    }

    /// The size of the set that some counts describe.
    pub fn primal<T: Real>(&self, sdp: &Sdp<T>, y: &[T]) -> Wide {
        self.size(dot(&sdp.objective, y))
    }

    /// The size of each variable. Unlike yᵢ itself, it is positive before an iterate is feasible.
    pub fn counts_at<T: Real>(&self, iterate: &Iterate<T>) -> Vec<f64> {
        let signs = &iterate.cones[self.model.pieces.len()..];
        signs.iter().map(|cone| cone.lambda[0] / cone.g[(0, 0)].float().powi(2)).collect()
    }

    /// The objective of the pieces' Z alone, and then by how much they meet the inequality of each count.
    pub fn slacks<T: Real>(&self, iterate: &Iterate<T>) -> Vec<T> {
        let slack = |(i, &dual): (usize, &T)| iterate.multiplier(self.model.pieces.len() + i) - dual;
        let mut slacks = Vec::from_iter(iterate.dual.iter().enumerate().map(slack));
        slacks[0] = -slacks[0];
        slacks
    }

    /// The floor that a dual with these slacks proves, if it is feasible.
    pub fn floor<T: Real>(&self, slacks: &[T]) -> Option<u64> {
        let value = self.size(slacks[0]);
        let value = value + value * (LEAST_ROOM * T::EPSILON).into();
        let is_usable = slacks[1..].iter().all(|&slack| slack > T::ZERO)
            && (1.0..limits::INTEGER as f64).contains(&value.high());
        is_usable.then(|| value.floor() as u64)
    }

    /// How far a dual's value is below the integer after `floor`, in the objective's units.
    pub fn room<T: Real>(&self, slacks: &[T], floor: u64) -> f64 {
        (Wide::new((floor + 1) as f64) - self.size(slacks[0])).high() / self.scale()
    }

    /// A checked proof of the floor that some squares with these slacks give.
    pub fn round<T: Real>(
        &self,
        sdp: &Sdp<T>,
        mut squares: Vec<Square<T>>,
        slacks: &[T],
    ) -> Option<Solution> {
        let (bound, pieces) = (self.floor(slacks)?, self.model.pieces.len());
        let mut spare = Vec::from_iter(slacks.iter().map(|slack| slack.float()));
        spare[0] = self.room(slacks, bound);
        // Half of each slack goes to finding fewer squares, and the other half to rounding them.
        squares.retain(|square| square.block < pieces);
        squares.extend(
            (pieces..)
                .zip(&spare)
                .skip(1)
                .map(|(block, spare)| Square { block, vector: vec![(spare / 2.0).sqrt().into()] }),
        );
        let cost = |block: usize| self.model.pieces.get(block).map_or(0.0, |piece| piece.lift.rows as f64);
        let allowed = |piece: usize| {
            let each = spare.iter().zip(sdp.blocks[piece].norms()).map(|(spare, norm)| spare / norm);
            each.fold(f64::INFINITY, f64::min)
        };
        few_squares(sdp, &squares, cost).into_iter().chain([squares]).find_map(|mut squares| {
            squares.retain(|square| square.block < pieces);
            ROUNDING_SHARES.iter().find_map(|share| {
                let blocks = self.model.round(&squares, |piece| share * allowed(piece), self.unit())?;
                Solution::checked(self.program.question, bound, self.proof(blocks))
            })
        })
    }

    fn proof(&self, blocks: Vec<PairBlock>) -> Proof {
        let Program { points, degree, rows, .. } = self.program;
        match rows {
            Rows::Pairs => Proof::PairSdp(Dual { points, degree, blocks }),
            Rows::Points => {
                Proof::Sdp(Dual { points, degree, blocks: blocks.into_iter().map(multiplied_out).collect() })
            }
        }
    }
}

/// A start for variables of about these `sizes`, by default 1. A `far` one reaches optima that lie beyond the usual one.
pub fn cold<T: Real>(sdp: &Sdp<T>, sizes: Option<&[f64]>, far: bool) -> Iterate<T> {
    let [s, z] = if far { [1e12; 2] } else { [1.0, 1000.0] };
    Iterate::cold(sdp, s, z, |block, r| {
        let terms = |sizes: &[f64]| {
            block.half(r, r).iter().zip(sizes).map(|(a, size)| 2.0 * a.float().abs() * size).sum()
        };
        sizes.map_or(1.0, terms)
    })
}

fn with_signs<T: Real>(counts: &Counts, mut blocks: Vec<Block<T>>) -> Sdp<T> {
    let n = counts.types.len();
    blocks.extend((0..n).map(|i| Block::sign(i, n)));
    let weight = |i: usize| if counts.is_counted(i) { counts.units[i] / counts.units[1] } else { 0.0 };
    Sdp { objective: (0..n).map(|i| weight(i).into()).collect(), blocks }
}

/// The same block as `sdp` writes it, if no row has two further points.
fn multiplied_out(PairBlock { reference, degree, rows, denominator, squares, .. }: PairBlock) -> PointBlock {
    let matrix = triangle(rows.len(), |i, j| squares.iter().map(|v| &v[i].0 * &v[j].0).sum());
    let matrix = matrix.into_iter().map(|row| row.into_iter().map(Long).collect()).collect();
    let rows = rows
        .iter()
        .map(|row| row.first().map_or(PointRow::Reference, |&(u, _)| PointRow::Pattern(u)))
        .collect();
    PointBlock { reference, degree, rows, denominator, matrix }
}
