//! Another solver's dual misses its inequalities by a little. Mixing in a strictly feasible dual of ours repairs that.

use std::f64::consts::LOG2_10;

use faer::Mat;

use super::exported::Exported;
use crate::solve::flags::Rows;
use crate::solve::numbers::{Matrix, Real, Wide, add_multiple, convert};
use crate::solve::program::Solution;
use crate::solve::relaxation::cold;
use crate::solve::sdp::{Iterate, Path, Sdp, Square, traces};

/// A repair that needs a greater share of our own dual is no longer the other solver's solution.
const LARGEST_REPAIR: f64 = 0.25;
/// The least share, which gives rounding its room.
const SMALLEST_REPAIR: f64 = 1e-9;

impl Exported {
    /// The proof from a Z for each block, and the bound that those numbers would give if they were feasible.
    pub fn repair(&self, blocks: &[Mat<f64>]) -> Option<(Solution, f64)> {
        match self.relaxation.program.rows {
            Rows::Pairs => self.mix(&self.relaxation.narrow, self.squares(blocks)?),
            Rows::Points => self.mix(&self.relaxation.wide(), self.squares(blocks)?),
        }
    }

    /// Their dual on our pieces, less any negative eigenvalue that printing with few digits has left.
    fn squares<T: Real>(&self, blocks: &[Mat<f64>]) -> Option<Vec<Square<T>>> {
        let (mut squares, mut block) = (vec![], 0);
        for pieces in self.relaxation.model.pieces.chunk_by(|a, b| a.shape == b.shape) {
            let (k, n) = (pieces[0].shape, pieces[0].lift.rows);
            let cleared = Wide::log2(&self.blocks[k].denominator) - self.relaxation.unit().log2();
            let factor = |i: usize| {
                Wide::new(
                    (cleared / 2.0 + (f64::from(self.units[1]) / 2.0 + f64::from(self.rows[k][i])) * LOG2_10)
                        .exp2(),
                )
            };
            let z = Matrix::from_fn(n, n, |i, j| factor(i) * factor(j) * blocks[k][(i, j)].into());
            // The lifts make up a square matrix P, and the share of each is a diagonal block of P⁻¹ZP⁻ᵀ. Here P⁻ᵀ = (PPᵀ)⁻¹P.
            let entries = pieces.iter().flat_map(|piece| piece.lift.converted::<Wide>().entries).collect();
            let whole = Matrix { rows: n, columns: n, entries };
            let l = Matrix::product(whole.view(), whole.view().transpose()).cholesky()?;
            for piece in pieces {
                let mut descent = piece.lift.converted::<Wide>();
                descent.entries = descent
                    .entries
                    .chunks(n)
                    .flat_map(|column| l.solve_transposed(l.solve_lower(column.to_vec())))
                    .collect();
                let (values, vectors) = z.in_basis(&descent).converted::<f64>().eigen()?;
                let square = |c: usize| Square {
                    block,
                    vector: vectors.column(c).iter().copied().map(convert).collect(),
                };
                squares.extend(
                    (0..values.len()).filter(|&c| values[c] > 0.0).map(|c| square(c).times(values[c].into())),
                );
                block += 1;
            }
        }
        Some(squares)
    }

    fn mix<T: Real>(&self, sdp: &Sdp<T>, theirs: Vec<Square<T>>) -> Option<(Solution, f64)> {
        let (relaxation, one) = (&self.relaxation, T::from(1.0));
        let mut slacks = traces(sdp, &theirs).apply(&vec![one; theirs.len()]);
        slacks.iter_mut().zip(&sdp.objective).skip(1).for_each(|(slack, &b)| *slack = -*slack - b);
        let unrepaired = relaxation.size(slacks[0]).high();

        // An early iterate: well inside, with an objective of the right size.
        let is_usable = |ours: &Iterate<T>| {
            relaxation.floor(&relaxation.slacks(ours)).is_some()
                && ours.gap() * relaxation.scale() < relaxation.primal(sdp, &ours.y).high()
        };
        let ours =
            [false, true].into_iter().find_map(|far| Path::new(sdp, cold(sdp, None, far)).find(is_usable))?;
        let our_slacks = relaxation.slacks(&ours);
        let violated = slacks.iter().zip(&our_slacks).skip(1).filter(|&(&theirs, _)| theirs <= T::ZERO);
        let needed = violated
            .map(|(&theirs, &ours)| (theirs / (theirs - ours)).float())
            .fold(SMALLEST_REPAIR, f64::max);
        let share = T::from(Some(1.1 * needed).filter(|&share| share <= LARGEST_REPAIR)?);

        slacks.iter_mut().for_each(|slack| *slack = *slack * (one - share));
        add_multiple(&mut slacks, share, &our_slacks);
        let mut squares = Vec::from_iter(theirs.iter().map(|square| square.times(one - share)));
        squares.extend(ours.squares().iter().map(|square| square.times(share)));
        squares.sort_by_key(|square| square.block);
        Some((relaxation.round(sdp, squares, &slacks)?, unrepaired))
    }
}
