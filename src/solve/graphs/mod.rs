//! The program of the kind `no-graph`.
//!
//! The equations are solved exactly, which leaves 4 variables at 5 points and 23 at 6. Floating point then looks for
//! squares that are negative at all counts. Once they are rounded, an exact linear program finds the multipliers.

mod ceiling;
mod counts;
mod equations;
mod margin;
mod tableau;
#[cfg(test)]
mod tests;

use counts::{Counts, Multiples};
use margin::Program;

use crate::certificate::{Eigenspace, NoGraph, PairBlock, StronglyRegular};
use crate::check::blocks::{Frame, pair};
use crate::check::form::Form;
use crate::check::{Fault, no_graph};

/// How much more coarsely than is surely safe the squares are rounded, in the order in which that is tried.
const COARSENESS: [f64; 4] = [1e6, 1e4, 1e2, 1.0];

/// How large the rounding errors are taken to be. If a negative margin turns out to be one of them, the next is tried.
const NOISE: [f64; 2] = [1e-14, 1e-11];

pub enum Outcome {
    /// For the checker to confirm.
    Refuted(NoGraph),
    /// No proof was found. The margin is the program's optimum, if the solver reached it.
    Stands { margin: Option<f64> },
}

pub fn solve(graph: &StronglyRegular, points: usize, degree: usize) -> Result<Outcome, Fault> {
    let (mut eigenvalues, mut frames) = (vec![], vec![]);
    for (eigenvalue, space) in no_graph::spaces(graph)? {
        eigenvalues.push(eigenvalue);
        frames.push(Frame::over(space, "a graph", points, degree)?);
    }
    let counts = Counts::new(graph, points, |of| frames.iter().all(|frame| frame.space.is_realisable(of)));
    let refute = |blocks: Vec<Vec<PairBlock>>| {
        let forms = frames
            .iter()
            .zip(&blocks)
            .map(|(frame, blocks)| Form::over(blocks, |block| pair::form(frame, block)));
        let form = Form::sum(forms.collect::<Result<_, _>>().ok()?);
        let squares = form.numerators.keys().map(|&of| (of, form.coefficient(of).reduced())).collect();
        let Multiples { denominator, equations } = counts.refute(&squares)?;
        let parts = eigenvalues.iter().zip(blocks).filter(|(_, blocks)| !blocks.is_empty());
        let eigenspaces = parts.map(|(&eigenvalue, blocks)| Eigenspace { eigenvalue, blocks }).collect();
        Some(Outcome::Refuted(NoGraph { points, degree, eigenspaces, denominator, equations, cuts: vec![] }))
    };

    let mut margin = None;
    let Some(parametrised) = counts.parametrised() else {
        return Ok(refute(vec![]).unwrap_or(Outcome::Stands { margin }));
    };
    for noise in NOISE {
        let program = Program::new(graph, &frames, &parametrised, noise);
        let Some(optimum) = program.solve() else { continue };
        margin = Some(optimum.margin);
        if optimum.margin >= 0.0 {
            break;
        }
        let rounded = COARSENESS.into_iter().filter_map(|coarseness| program.round(&optimum, coarseness));
        if let Some(refuted) = [vec![]].into_iter().chain(rounded).find_map(refute) {
            return Ok(refuted);
        }
    }
    Ok(Outcome::Stands { margin })
}
