//! From the solver's squares to short integer ones on a file's rows.

use dashu_int::IBig;

use super::model::Model;
use super::shape::Shape;
use crate::certificate::{PairBlock, limits};
use crate::solve::numbers::{Real, Wide, dot, to_long};
use crate::solve::sdp::Square;

impl Model {
    /// Blocks whose Z is about `factor` times the sum of the squares. Unused blocks and rows are left out.
    ///
    /// Rounding should move ⟨A, Z⟩ by less than `allowed(piece)` for any A of norm 1. That is an estimate: only the
    /// checker can tell.
    pub fn round<T: Real>(
        &self,
        squares: &[Square<T>],
        allowed: impl Fn(usize) -> f64,
        factor: f64,
    ) -> Option<Vec<PairBlock>> {
        let (count, root) = (squares.len() as f64, Wide::new(factor).sqrt());
        let mut lifted = vec![(vec![], f64::INFINITY); self.shapes.len()];
        for squares in squares.chunk_by(|a, b| a.block == b.block) {
            let (piece, allowed) = (&self.pieces[squares[0].block], allowed(squares[0].block));
            let ((vectors, error), lift) = (&mut lifted[piece.shape], piece.lift.converted::<T>());
            for Square { vector, .. } in squares {
                // An error e in v moves vᵀAv by 2vᵀAe + eᵀAe. The first terms of different squares mostly cancel.
                let first_order = allowed / (count * dot(vector, vector).float()).sqrt();
                let second_order = (allowed / (count * vector.len() as f64)).sqrt();
                *error = error.min(first_order.min(second_order) * root.high() / piece.stretch);
                vectors.push(Vec::from_iter(lift.apply(vector).into_iter().map(|entry| root * entry.into())));
            }
        }
        let used = self.shapes.iter().zip(lifted).filter(|(_, (vectors, _))| !vectors.is_empty());
        let rounded = used.map(|(shape, (vectors, error))| round_block(shape, &vectors, error));
        Some(
            rounded.collect::<Option<Vec<_>>>()?.into_iter().filter(|block| !block.rows.is_empty()).collect(),
        )
    }
}

/// The least power of ten whose reciprocal is at most `step`, unless no file could hold it.
pub fn decimal(step: f64) -> Option<IBig> {
    let digits = -step.log10().floor();
    (digits < limits::LONG_DIGITS as f64).then(|| IBig::from(10).pow(digits.max(0.0) as usize))
}

fn round_block(shape: &Shape, vectors: &[Vec<Wide>], error: f64) -> Option<PairBlock> {
    let scale = decimal(error / shape.norms.iter().copied().fold(0.0, f64::max))?;
    vectors.iter().flatten().all(|entry| entry.high().is_finite()).then_some(())?;
    let integers =
        vectors.iter().map(|vector| Vec::from_iter(vector.iter().map(|entry| entry.round(&scale, 0))));
    let integers = Vec::from_iter(integers.filter(|vector| !vector.iter().all(IBig::is_zero)));
    let kept =
        Vec::from_iter((0..shape.rows.len()).filter(|&r| integers.iter().any(|vector| !vector[r].is_zero())));
    Some(PairBlock {
        rows: kept.iter().map(|&r| shape.rows[r].clone()).collect(),
        denominator: to_long(&scale.pow(2))?,
        squares: integers
            .iter()
            .map(|vector| kept.iter().map(|&r| to_long(&vector[r])).collect())
            .collect::<Option<_>>()?,
        ..shape.block()
    })
}
