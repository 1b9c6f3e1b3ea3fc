//! From a parameter set to a decision.

use std::ops::ControlFlow;

use super::classical;
use super::decision::{Argument, Decision};
use super::parameters::ParameterSet;
use crate::certificate::{Body, Certificate, Claim, InvalidValue, StronglyRegular, limits};
use crate::check::strongly_regular::embedding;
use crate::check::{Rejection, verify};
use crate::progress::Progress;
use crate::solve::{GraphOutcome, refute_graph};

/// Beyond this, the kernels lose too much in floating point.
const MOST_DEGREE: usize = 10;

/// Tries to prove that no strongly regular graph has given parameters.
///
/// ```
/// use equicert::{Argument, GraphProver};
///
/// let decision = GraphProver::default().decide("1156,540,293,216".parse()?);
/// assert!(decision.ruled_out && decision.argument == Argument::Program && decision.proof.is_some());
/// assert!(!GraphProver::default().decide("275,112,30,56".parse()?).ruled_out);
/// # Ok::<(), equicert::InvalidValue>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct GraphProver {
    pub(super) points: usize,
    pub(super) degree: usize,
    pub(super) cuts: bool,
}

impl Default for GraphProver {
    fn default() -> Self {
        Self { points: Self::POINTS, degree: Self::DEGREE, cuts: false }
    }
}

impl GraphProver {
    /// The default number of points.
    pub const POINTS: usize = 5;
    /// The most points that a program may have.
    pub const MOST_POINTS: usize = limits::POINTS_FOR_TWO_DISTANCE;
    /// The default degree.
    pub const DEGREE: usize = 4;

    /// Fails unless the program has 3 to 6 points, and a degree from 1 to 10.
    pub fn new(points: usize, degree: usize) -> Result<Self, InvalidValue> {
        let most = Self::MOST_POINTS;
        if !(3..=most).contains(&points) {
            return Err(InvalidValue(format!("a program for a graph has 3 to {most} points, not {points}")));
        } else if !(1..=MOST_DEGREE).contains(&degree) {
            return Err(InvalidValue(format!(
                "a program for a graph has a degree from 1 to {MOST_DEGREE}, not {degree}"
            )));
        }
        Ok(Self { points, degree, cuts: false })
    }

    /// Whether the program may use cuts, which say that a count is a whole number. By default it does not.
    #[must_use]
    pub fn cuts(self, cuts: bool) -> Self {
        Self { cuts, ..self }
    }

    /// Tries the basic identities, the condition on conference graphs, the Krein conditions, the absolute bound and the program, in this order.
    ///
    /// The program on 6 points is tried only if the one on 5 fails.
    pub fn decide(&self, set: ParameterSet) -> Decision {
        let graph = match classical::decide(set) {
            ControlFlow::Break(decision) => return decision,
            ControlFlow::Continue(eigenvalue) => set.with_eigenvalue(eigenvalue, true),
        };
        let attempt = |points| {
            self.program(graph, points)
                .unwrap_or_else(|fault| Decision::not_ruled_out(Argument::Program, fault.reason))
        };
        let smaller = (self.points > Self::POINTS).then(|| attempt(Self::POINTS));
        smaller.filter(|decision| decision.ruled_out).unwrap_or_else(|| attempt(self.points))
    }

    fn program(&self, graph: StronglyRegular, points: usize) -> Result<Decision, Rejection> {
        let reason = match refute_graph(&graph, points, self.degree, self.cuts, &Progress::default())? {
            GraphOutcome::Refuted(refutation) => {
                let claim = Claim { question: embedding(&graph)?, bound: graph.v };
                let certificate =
                    Certificate::new(claim, Body::NoGraph { strongly_regular: graph, refutation });
                return verify(certificate).map(Decision::proved);
            }
            GraphOutcome::Stands { margin: None } => {
                format!("the solver did not converge on {points} points")
            }
            GraphOutcome::Stands { margin: Some(margin) } if margin < 0.0 => {
                format!("the margin {margin:.0e} on {points} points was lost in rounding")
            }
            GraphOutcome::Stands { margin: Some(0.0) } => format!("{points} points leave the margin 0"),
            GraphOutcome::Stands { margin: Some(margin) } => {
                format!("{points} points leave the margin {margin:.0e}")
            }
        };
        Ok(Decision::not_ruled_out(Argument::Program, reason))
    }
}
