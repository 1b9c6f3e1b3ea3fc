//! Why there is no certificate.

use crate::certificate::{InvalidValue, Question, ReadError, Rule, limits};
use crate::check::{Fault, Rejection};
use crate::solve::Program;

/// Why a method gave no bound.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unproved {
    /// A program that the method needs has no finite optimum. An exact ray has shown this.
    #[error("the {points}-point program of degree {degree} for {question} is unbounded")]
    #[non_exhaustive]
    Unbounded {
        /// What the program is for.
        question: Question,
        /// Its number of points.
        points: usize,
        /// Its degree.
        degree: usize,
    },
    /// A program that the method needs may have a finite optimum, but no dual passed the exact check.
    #[error("the solver failed on the {points}-point program of degree {degree} for {question}")]
    #[non_exhaustive]
    SolverFailed {
        /// What the program is for.
        question: Question,
        /// Its number of points.
        points: usize,
        /// Its degree.
        degree: usize,
    },
    /// No dual of a pair program that the method needs passed the exact check. The message says what the solver saw.
    #[error("{0}")]
    PairProgramFailed(String),
    /// No rule of the method applies, or its value is beyond the format's limits.
    #[error("{0}")]
    Inapplicable(String),
    /// The checker did not accept the proof that was found.
    #[error("the checker rejected the proof: {0}")]
    Rejected(#[from] Rejection),
    /// The work was stopped by a [`Cancel`](crate::Cancel).
    #[error("cancelled")]
    Cancelled,
}

impl Unproved {
    /// One word for tables and scripts.
    pub fn status(&self) -> &'static str {
        match self {
            Self::Unbounded { .. } => "unbounded",
            Self::SolverFailed { .. } | Self::PairProgramFailed(_) => "solver-failed",
            Self::Inapplicable(_) => "inapplicable",
            Self::Rejected(_) => "rejected",
            Self::Cancelled => "cancelled",
        }
    }
}

impl From<InvalidValue> for Unproved {
    fn from(invalid: InvalidValue) -> Self {
        Self::Inapplicable(invalid.0)
    }
}

/// Why a rule, or a whole method, has nothing to say. The public interface has it as [`Unproved::Inapplicable`].
#[derive(Debug, thiserror::Error)]
pub(crate) enum Inapplicable {
    #[error(transparent)]
    Condition(#[from] Fault),
    #[error("a program needs a dimension of at least 2")]
    OneDimension,
    #[error("no certificate could hold {0}; lower the degree or the points")]
    TooLarge(Program),
    #[error("there are more than {0} base sizes")]
    ManyBases(u64),
    #[error("no cut refutes the size {0}")]
    Stands(u64),
    #[error("no rule of the method applies to {question} ({})", listed(causes))]
    NoRule { question: Question, causes: Vec<(Rule, Unproved)> },
    #[error("the proof is too large for one file: {0}")]
    Unreadable(ReadError),
    #[error("the format has no witness for a pair program")]
    NoWitness,
    #[error("the method gives {0} or less in no dimension from 2 on")]
    Nowhere(u64),
}

fn listed(causes: &[(Rule, Unproved)]) -> String {
    let causes: Vec<_> = causes.iter().map(|(rule, cause)| format!("{rule}: {cause}")).collect();
    if causes.is_empty() { "all are forbidden".into() } else { causes.join("; ") }
}

impl From<Inapplicable> for Unproved {
    fn from(cause: Inapplicable) -> Self {
        Self::Inapplicable(cause.to_string())
    }
}

/// Options that no search can follow. The public interface has them as [`InvalidValue`].
#[derive(Debug, thiserror::Error)]
pub(crate) enum BadOptions {
    #[error("unknown method {0:?}; the methods are {names}", names = .1.join(", "))]
    Method(String, Vec<&'static str>),
    #[error("a pair program has at least {least} points, not {0}", least = limits::LEAST_POINTS_FOR_PAIRS)]
    FewPointsForPairs(usize),
    #[error(
        "a program has 3 to {lines} points for lines and 3 to {sets} for two-distance sets, not {0}",
        lines = limits::POINTS_FOR_LINES,
        sets = limits::POINTS_FOR_TWO_DISTANCE
    )]
    Points(usize),
    #[error(
        "a program for a two-distance set has {least} to {most} points, not {points}",
        most = limits::POINTS_FOR_TWO_DISTANCE
    )]
    PointsForTwoDistance { least: usize, points: usize },
    #[error("the degree is between 1 and {most}, not {0}", most = limits::DEGREE)]
    Degree(usize),
    #[error(transparent)]
    TooLarge(Fault),
    #[error(transparent)]
    Json(serde_json::Error),
}

impl From<BadOptions> for InvalidValue {
    fn from(bad: BadOptions) -> Self {
        Self(bad.to_string())
    }
}
