//! Another solver's dual misses its inequalities by a little. Mixing in a strictly feasible dual of ours repairs that.

use std::f64::consts::LOG2_10;

use faer::{Mat, Side};

use super::exported::Exported;
use crate::solve::dense::Dense;
use crate::solve::interior::{self, Iterate};
use crate::solve::nt::{self, Square};
use crate::solve::problem::Problem;
use crate::solve::scaled::Scaled;
use crate::solve::scaling::log2;
use crate::solve::wide::{Real, Wide};
use crate::solve::{Solution, rounding};

/// A repair that needs a greater share of our own dual is no longer the other solver's solution.
const LARGEST_REPAIR: f64 = 0.25;
/// The least share, which gives rounding its room.
const SMALLEST_REPAIR: f64 = 1e-9;

/// The proof, and the bound that the solver's numbers would give if they were feasible.
type Repaired = Option<(Solution, f64)>;

/// For an `sdp` program.
pub fn points(exported: &Exported, blocks: &[Mat<f64>]) -> Repaired {
    let problem = Problem::new(&exported.model, exported.size);
    let theirs = blocks.iter().enumerate().map(|(k, z)| semidefinite(rescale(exported, &problem, k, z)));
    let theirs = theirs.collect::<Option<Vec<_>>>()?;
    let unrepaired = problem.dual_objective(&theirs).float();
    Some((rounding::round(&exported.model, &problem, &mix(&problem, theirs)?)?, unrepaired))
}

/// For a pair program, whose pieces make up whole blocks.
pub fn pairs(exported: &Exported, scaled: &Scaled, blocks: &[Mat<f64>]) -> Repaired {
    let mut theirs = vec![];
    for (block, descent) in scaled.model.descents().into_iter().enumerate() {
        let (k, units) = (scaled.model.pieces[block].shape, &exported.scaling);
        let cleared = log2(&exported.model.blocks[k].denominator) - scaled.unit().log2();
        let entry = |i: usize, j: usize| {
            blocks[k][(i, j)]
                * (cleared + f64::from(units.pair() + units.rows[k][i] + units.rows[k][j]) * LOG2_10).exp2()
        };
        let z = &descent * Mat::from_fn(blocks[k].nrows(), blocks[k].nrows(), entry) * descent.transpose();
        let eigen = z.self_adjoint_eigen(Side::Lower).ok()?;
        let positive = eigen.S().column_vector().iter().enumerate().filter(|&(_, &value)| value > 0.0);
        theirs.extend(positive.map(|(c, value)| Square { block, vector: eigen.U().col(c) * value.sqrt() }));
    }
    let mut margins = scaled.problem.objective.clone();
    nt::totals_of(&scaled.problem, &theirs)
        .into_iter()
        .for_each(|added| margins.iter_mut().zip(added).for_each(|(sum, a)| *sum += a));
    margins[1..].iter_mut().for_each(|coefficient| *coefficient = -*coefficient);

    let is_usable = |ours: &nt::Iterate| {
        scaled.floor(&scaled.margins(ours)).is_some() && scaled.size(ours.gap()) < scaled.primal(ours)
    };
    let ours = scaled.path().find(is_usable)?;
    let our_margins = scaled.margins(&ours);
    let share = share(margins[1..].iter().copied().zip(our_margins[1..].iter().copied()))?;
    let mixed: Vec<_> =
        margins.iter().zip(our_margins).map(|(theirs, ours)| (1.0 - share) * theirs + share * ours).collect();
    let weighted = |squares: Vec<Square>, weight: f64| {
        squares.into_iter().map(move |square| Square { vector: square.vector * weight.sqrt(), ..square })
    };
    let mut squares: Vec<_> = weighted(theirs, 1.0 - share).chain(weighted(ours.squares(), share)).collect();
    squares.sort_by_key(|square| square.block);
    Some((scaled.round(squares, &mixed)?, scaled.size(margins[0])))
}

/// The share of our dual that makes every slack positive, from their slacks and ours.
fn share(slacks: impl Iterator<Item = (f64, f64)>) -> Option<f64> {
    let needed = slacks.map(|(theirs, ours)| if theirs > 0.0 { 0.0 } else { theirs / (theirs - ours) });
    Some(1.1 * needed.fold(SMALLEST_REPAIR, f64::max)).filter(|&share| share <= LARGEST_REPAIR)
}

/// From the exported units to the solver's.
fn rescale(exported: &Exported, problem: &Problem, k: usize, z: &Mat<f64>) -> Dense<Wide> {
    let (decimal, binary) = (&exported.scaling, &problem.scaling);
    let cleared = log2(&exported.model.blocks[k].denominator);
    let mut scaled = Dense::zero(z.nrows());
    for (i, j) in (0..z.nrows()).flat_map(|i| (0..z.nrows()).map(move |j| (i, j))) {
        let [tens, twos] =
            [decimal, binary].map(|units| f64::from(units.pair() + units.rows[k][i] + units.rows[k][j]));
        scaled[i][j] = (z[(i, j)] * (cleared + tens * LOG2_10 - twos).exp2()).into();
    }
    scaled
}

/// Lifts the diagonal until the matrix is definite: printing with few digits can leave a negative eigenvalue.
fn semidefinite(z: Dense<Wide>) -> Option<Dense<Wide>> {
    let lifts = (-60..0).map(|exponent| z.largest().max(1e-100) * 2f64.powi(exponent));
    lifts.map(|lift| z.clone().shifted(lift.into())).find(|lifted| lifted.clone().cholesky().is_some())
}

fn mix(problem: &Problem, theirs: Vec<Dense<Wide>>) -> Option<Vec<Dense<Wide>>> {
    // An early iterate: well inside, with an objective of the right size.
    let is_usable = |iterate: &Iterate| {
        problem.bound(&iterate.z).is_some() && iterate.gap() < problem.objective_at(&iterate.y).float()
    };
    let ours =
        Iterate::cold_starts(problem).find_map(|start| interior::path(problem, start).find(is_usable))?.z;
    let share = share(problem.slacks(&theirs).into_iter().zip(problem.slacks(&ours)))?;
    let mixed = theirs.into_iter().zip(&ours).map(|(theirs, ours)| {
        theirs.map(|entry| entry * (Wide::from(1.0) - share.into())).plus(share.into(), ours)
    });
    Some(mixed.collect())
}
