//! A program's blocks, and the pieces of them that the solver is given.

use super::counts::Counts;
use super::layout::Rows;
use super::shape::Shape;
use super::symmetry::Symmetry;
use crate::check::blocks::Frame;
use crate::solve::numbers::{Matrix, Real};
use crate::solve::sdp::{Block, map};

/// From this many rows in one block on, building is worth a second core.
const MANY_ROWS: usize = 60;

pub struct Model {
    pub counts: Counts,
    pub shapes: Vec<Shape>,
    /// One for each of the solver's blocks. Those of one shape stand together, and a shape may have none yet.
    pub pieces: Vec<Piece>,
}

pub struct Piece {
    pub shape: usize,
    /// The solver's block is PᵀMP, with P this matrix and each count in its unit.
    pub lift: Matrix<f64>,
    /// A row of M, over its norm, is at most this long in the basis of P.
    pub stretch: f64,
}

impl Model {
    /// Every block of the frame, as yet without pieces.
    pub fn new(frame: &Frame, rows: Rows, counts: Counts) -> Self {
        Self { shapes: Shape::all(frame, rows, &counts), counts, pieces: vec![] }
    }

    /// Adds the pieces of some shapes.
    pub fn split(&mut self, shapes: Vec<usize>, symmetry: Symmetry) {
        let of_shape = |shape: usize| {
            Vec::from_iter(self.shapes[shape].lifts(symmetry).into_iter().map(|lift| Piece {
                shape,
                lift,
                stretch: 1.0,
            }))
        };
        let pieces = map(self.is_large(), shapes, of_shape);
        self.pieces.extend(pieces.into_iter().flatten());
    }

    /// The shapes that have no pieces.
    pub fn left_out(&self) -> Vec<usize> {
        (0..self.shapes.len()).filter(|&shape| self.pieces.iter().all(|piece| piece.shape != shape)).collect()
    }

    /// The solver's blocks, from the `first` piece on.
    pub fn blocks<T: Real>(&self, first: usize) -> Vec<Block<T>> {
        let blocks = map(
            self.is_large(),
            self.pieces[first..].chunk_by(|a, b| a.shape == b.shape).collect(),
            |pieces| {
                self.shapes[pieces[0].shape]
                    .pieces(&self.counts, &Vec::from_iter(pieces.iter().map(|piece| &piece.lift)))
            },
        );
        blocks.into_iter().flatten().collect()
    }

    /// Scales the blocks from the `first` piece on, so that their diagonals are about 1 where the variables are.
    pub fn balance(&mut self, first: usize, blocks: &mut [Block<f64>]) {
        for (piece, block) in self.pieces[first..].iter_mut().zip(blocks) {
            let size = |r| 2.0 * block.half(r, r).iter().map(|a| a.abs()).sum::<f64>();
            let factors = Vec::from_iter(
                (0..block.size).map(size).map(|size| if size > 0.0 { size.sqrt().recip() } else { 1.0 }),
            );
            block.scale(&factors);
            factors.iter().enumerate().for_each(|(c, &factor)| piece.lift.scale_column(c, factor));
            piece.stretch = factors.iter().fold(0.0, |most: f64, factor| most.max(factor.recip()));
        }
    }

    pub fn is_large(&self) -> bool {
        self.shapes.iter().any(|shape| shape.rows.len() >= MANY_ROWS)
    }
}
