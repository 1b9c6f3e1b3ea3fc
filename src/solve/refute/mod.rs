//! Refuting one size of a set, or a strongly regular graph.
//!
//! The counting equations are solved exactly, which leaves few variables. Floating point then looks for the counts that
//! meet every block by the greatest margin. While that is positive, `cuts` looks for a whole number that those counts
//! cannot make one. Once it is negative, the dual is rounded, and an exact linear program finds the multipliers.

mod ceiling;
mod cuts;
mod equations;
mod lattice;
mod margin;
mod polytope;
mod round;
mod search;
mod tableau;
#[cfg(test)]
mod tests;

use equations::Subject;
use search::{Outcome, search};

use super::program::{Program, Solution, Unsolved};
use crate::certificate::{Dual, Eigenspace, NoGraph, NoSet, Proof, SizeEquation, StronglyRegular};
use crate::check::blocks::Frame;
use crate::check::{Fault, no_graph};
use crate::progress::Progress;

pub enum GraphOutcome {
    /// For the checker to confirm.
    Refuted(NoGraph),
    /// No proof was found. The margin is the program's optimum, if the solver reached it.
    Stands { margin: Option<f64> },
}

/// A proof by `size-sdp` of the bound `size` − 1, or nothing if that size stands.
pub fn refute_size(program: Program, size: u64, progress: &Progress) -> Result<Option<Solution>, Unsolved> {
    program.check_size().map_err(|_| Unsolved::TooLarge)?;
    let frames = [program.frame().map_err(|_| Unsolved::Failed)?];
    let proof = match search(Subject::Set { size }, &frames, true, progress) {
        _ if progress.is_cancelled() => return Err(Unsolved::Cancelled),
        Outcome::Stands { .. } => return Ok(None),
        Outcome::Refuted(refutation) => NoSet {
            dual: Dual { points: program.points, degree: program.degree, blocks: refutation.blocks.concat() },
            denominator: refutation.denominator,
            equations: refutation
                .equations
                .into_iter()
                .map(|it| SizeEquation { of: it.of, multiplier: it.multiplier })
                .collect(),
            cuts: refutation.cuts,
        },
    };
    Ok(Solution::checked(program.question, size - 1, Proof::SizeSdp(proof)))
}

/// After a cancellation the graph stands, with no margin.
pub fn refute_graph(
    graph: &StronglyRegular,
    points: usize,
    degree: usize,
    cuts: bool,
    progress: &Progress,
) -> Result<GraphOutcome, Fault> {
    let (mut eigenvalues, mut frames) = (vec![], vec![]);
    for (eigenvalue, space) in no_graph::spaces(graph)? {
        eigenvalues.push(eigenvalue);
        frames.push(Frame::over(space, "a graph", points, degree)?);
    }
    Ok(match search(Subject::Graph(*graph), &frames, cuts, progress) {
        Outcome::Stands { margin } => GraphOutcome::Stands { margin },
        Outcome::Refuted(round::Refutation { blocks, denominator, equations, cuts }) => {
            let parts = eigenvalues.into_iter().zip(blocks).filter(|(_, blocks)| !blocks.is_empty());
            let eigenspaces = parts.map(|(eigenvalue, blocks)| Eigenspace { eigenvalue, blocks }).collect();
            GraphOutcome::Refuted(NoGraph { points, degree, eigenspaces, denominator, equations, cuts })
        }
    })
}
