//! A dual as few squares.
//!
//! Z is a sum of one square for each row, and each square adds a vector to the traces ⟨Aᵢ, Z⟩. By Carathéodory's theorem,
//! as many squares as there are matrices can add the same, with other weights. The simplex method's pivots find them.

use super::block::{Sdp, map};
use super::path::Iterate;
use super::schur::orthonormalising;
use crate::solve::numbers::{Matrix, Real, add_multiple};

/// A smaller entry of the simplex tableau is rounding noise.
const LEAST_PIVOT: f64 = 1e-9;

/// The share vvᵀ of one block's Z.
#[derive(Clone)]
pub struct Square<T> {
    pub block: usize,
    pub vector: Vec<T>,
}

impl<T: Real> Square<T> {
    /// The square times a positive weight.
    pub fn times(&self, weight: T) -> Self {
        let root = weight.sqrt();
        Self { block: self.block, vector: self.vector.iter().map(|&entry| entry * root).collect() }
    }
}

impl<T: Real> Iterate<T> {
    /// Z, whole.
    pub fn squares(&self) -> Vec<Square<T>> {
        let of_cones = self.cones.iter().enumerate().flat_map(|(block, cone)| {
            let square = move |c| Square { block, vector: cone.g.column(c).to_vec() };
            (0..cone.size()).map(move |c| square(c).times(cone.lambda[c].into()))
        });
        of_cones.collect()
    }
}

/// What each square adds to the traces, as a column.
pub fn traces<T: Real>(sdp: &Sdp<T>, squares: &[Square<T>]) -> Matrix<T> {
    let added = map(sdp.is_large(), squares.chunk_by(|a, b| a.block == b.block).collect(), |squares| {
        let vectors = Vec::from_iter(squares.iter().map(|square| &square.vector[..]));
        sdp.blocks[squares[0].block].quadratic_forms(&vectors).entries
    });
    Matrix { rows: sdp.objective.len(), columns: squares.len(), entries: added.concat() }
}

/// The same traces from at most as many squares as there are matrices. It prefers the blocks of low `cost`.
pub fn few_squares<T: Real>(
    sdp: &Sdp<T>,
    squares: &[Square<T>],
    cost: impl Fn(usize) -> f64,
) -> Option<Vec<Square<T>>> {
    let mut columns = traces(sdp, squares);
    orthonormalising(&mut columns)?;
    let costs = Vec::from_iter(squares.iter().map(|square| cost(square.block)));
    let weights = Basis::spanning(&columns).reduce(&columns, &costs);
    Some(
        weights
            .into_iter()
            .filter(|&(_, weight)| weight > T::ZERO)
            .map(|(k, weight)| squares[k].times(weight))
            .collect(),
    )
}

struct Basis<T> {
    members: Vec<usize>,
    inverse: Matrix<T>,
}

impl<T: Real> Basis<T> {
    fn spanning(columns: &Matrix<T>) -> Self {
        let size = columns.rows;
        let mut basis = Self { members: vec![0; size], inverse: Matrix::identity(size) };
        for place in 0..size {
            let row = columns.apply_transposed(&Vec::from_iter((0..size).map(|c| basis.inverse[(place, c)])));
            let entering = (0..row.len())
                .max_by(|&a, &b| row[a].float().abs().total_cmp(&row[b].float().abs()))
                .unwrap_or(0);
            basis.pivot(place, entering, &basis.inverse.apply(columns.column(entering)));
        }
        basis
    }

    fn pivot(&mut self, place: usize, entering: usize, coordinates: &[T]) {
        self.members[place] = entering;
        for column in self.inverse.entries.chunks_mut(coordinates.len()) {
            let factor = column[place] / coordinates[place];
            add_multiple(column, -factor, coordinates);
            column[place] = factor;
        }
    }

    /// From the weight 1 for every column, moves each in turn in the cheaper direction, until it or a member has none.
    fn reduce(mut self, columns: &Matrix<T>, costs: &[f64]) -> Vec<(usize, T)> {
        let one = T::from(1.0);
        let mut weights = vec![one; self.members.len()];
        let others = Vec::from_iter((0..columns.columns).filter(|k| !self.members.contains(k)));
        for k in others {
            let along = self.inverse.apply(columns.column(k));
            let replaced: f64 =
                self.members.iter().zip(&along).map(|(&member, a)| costs[member] * a.float()).sum();
            let blocking = |sign: f64| {
                let shrinking = (0..weights.len()).filter(|&i| sign * along[i].float() > LEAST_PIVOT);
                let changes = shrinking.map(|i| (weights[i] / along[i], i));
                changes.min_by(|a, b| a.0.float().abs().total_cmp(&b.0.float().abs()))
            };
            let growing = if costs[k] < replaced { blocking(1.0) } else { None };
            let leaving = growing.or_else(|| blocking(-1.0).filter(|&(change, _)| change > -one));
            let change = leaving.map_or(-one, |(change, _)| change);
            add_multiple(&mut weights, -change, &along);
            weights.iter_mut().filter(|weight| **weight < T::ZERO).for_each(|weight| *weight = T::ZERO);
            if let Some((_, place)) = leaving {
                weights[place] = one + change;
                self.pivot(place, k, &along);
            }
        }
        // The pivots' rounding errors have added up, so solve once more for what is missing.
        let mut moved = vec![one; columns.columns];
        self.members.iter().zip(&weights).for_each(|(&member, &weight)| moved[member] += -weight);
        add_multiple(&mut weights, one, &self.inverse.apply(&columns.apply(&moved)));
        let mut kept = Vec::from_iter(self.members.into_iter().zip(weights));
        kept.sort_by_key(|&(k, _)| k);
        kept
    }
}
