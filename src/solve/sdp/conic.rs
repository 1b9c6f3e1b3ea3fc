//! The smallest programs, through Clarabel.

use std::f64::consts::SQRT_2;
use std::panic::{AssertUnwindSafe, catch_unwind};

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};

use super::block::{Sdp, places};
use super::cone::Cone;
use super::path::Iterate;
use crate::solve::numbers::Matrix;

/// Clarabel's work grows with the fourth power of a block's size. Above this size it is the slower and the less accurate.
const MOST_ROWS: usize = 3;
/// Every block must exceed this times the identity, so that y is feasible in spite of Clarabel's tolerance.
const PRIMAL_MARGIN: f64 = 3e-8;

/// A point near the optimum, at which each bᵢ + Σ⟨Aᵢ, Z⟩ is about −`dual_margin`.
/// Nothing, if a block is too large or Clarabel finds no optimum.
pub fn solve(sdp: &Sdp<f64>, dual_margin: f64) -> Option<Iterate<f64>> {
    sdp.blocks.iter().all(|block| block.size <= MOST_ROWS).then_some(())?;
    let cost = Vec::from_iter(sdp.objective[1..].iter().map(|b| -b - dual_margin));
    let (mut rows, mut columns, mut values) = (vec![], vec![], vec![]);
    let (mut constant, mut cones, mut offsets) = (vec![], vec![], vec![]);
    for block in &sdp.blocks {
        let offset = constant.len();
        offsets.push(offset);
        constant.resize(offset + block.halves.columns, 0.0);
        cones.push(match block.size {
            1 => SupportedConeT::NonnegativeConeT(1),
            2 => SupportedConeT::SecondOrderConeT(3),
            size => SupportedConeT::PSDTriangleConeT(size),
        });
        for (r, c) in places(block.size) {
            let (half, (factor, margin)) =
                (block.half(r, c), if r == c { (2.0, PRIMAL_MARGIN) } else { (1.0, 0.0) });
            for (place, weight) in coordinates(block.size, r, c) {
                constant[offset + place] += weight * (factor * half[0] - margin);
                for (variable, a) in half[1..].iter().enumerate().filter(|&(_, &a)| a != 0.0) {
                    rows.push(offset + place);
                    columns.push(variable);
                    values.push(-weight * factor * a);
                }
            }
        }
    }
    let matrix = CscMatrix::new_from_triplets(constant.len(), cost.len(), rows, columns, values);
    let settings = DefaultSettings {
        verbose: false,
        chordal_decomposition_enable: false,
        equilibrate_enable: false,
        presolve_enable: false,
        // With so little regularisation, refining each linear solve gains nothing.
        static_regularization_constant: 1e-12,
        iterative_refinement_enable: false,
        max_iter: 60,
        ..DefaultSettings::default()
    };
    // Clarabel panics when an eigenvalue computation fails.
    let solved = catch_unwind(AssertUnwindSafe(|| {
        let quadratic = CscMatrix::zeros((cost.len(), cost.len()));
        let mut solver = DefaultSolver::new(&quadratic, &cost, &matrix, &constant, &cones, settings).ok()?;
        solver.solve();
        Some(solver.solution)
    }));
    let solution = solved.ok()??;
    matches!(solution.status, SolverStatus::Solved | SolverStatus::AlmostSolved).then_some(())?;

    let y = [vec![1.0], solution.x].concat();
    let cones = sdp.blocks.iter().zip(offsets).map(|(block, offset)| {
        let z = Matrix::from_fn(block.size, block.size, |r, c| {
            let parts = coordinates(block.size, r.max(c), r.min(c));
            let sum: f64 = parts.map(|(place, weight)| weight * solution.z[offset + place]).sum();
            if r == c { sum } else { sum / 2.0 }
        });
        Cone::between(&block.at(&y), z)
    });
    let cones = cones.collect::<Option<_>>()?;
    Some(Iterate::new(y, cones))
}

/// Where the entry (i, j) of a block's lower triangle goes in its cone's vector, with its weight.
fn coordinates(size: usize, i: usize, j: usize) -> impl Iterator<Item = (usize, f64)> {
    // [[a, b], [b, c]] ⪰ 0 is |(a−c, 2b)| ≤ a+c, a much cheaper cone.
    let (first, second) = match (size, i, j) {
        (2, 0, 0) => ((0, 1.0), Some((1, 1.0))),
        (2, 1, 1) => ((0, 1.0), Some((1, -1.0))),
        (2, ..) => ((2, 2.0), None),
        _ => ((i * (i + 1) / 2 + j, if i == j { 1.0 } else { SQRT_2 }), None),
    };
    std::iter::once(first).chain(second)
}
