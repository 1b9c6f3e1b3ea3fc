//! Why a file gives no set of lines.

use std::fmt::Display;

use super::options::MatrixKind;
use super::pattern::Source;
use crate::certificate::{Angle, InvalidValue, ReadError};
use crate::check::Rejection;
use crate::read::{self, NO_ROOTS, NumeralError, excerpt};

/// Why a file gives no set of lines.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Problem {
    /// It cannot be understood, or can be in more ways than one.
    #[error("{0}")]
    Unreadable(String),
    /// It is understood, and is not equiangular, not realisable or out of scope.
    #[error("{0}")]
    Rejected(String),
}

impl Problem {
    /// Says what the file was taken for.
    pub(super) fn read_as(mut self, reading: impl Display) -> Self {
        let (Self::Unreadable(message) | Self::Rejected(message)) = &mut self;
        *message = format!("as {reading}: {message}");
        self
    }

    /// Adds how the file was read, which may be the true cause.
    pub(super) fn with_notes(mut self, notes: &[String]) -> Self {
        let (Self::Unreadable(message) | Self::Rejected(message)) = &mut self;
        message.extend(notes.iter().map(|note| format!(" [{note}]")));
        self
    }
}

/// The causes of [`Problem::Unreadable`].
#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error("a tolerance is at least 0 and below 1")]
    Tolerance,
    #[error("it holds no matrix")]
    NoMatrix,
    #[error("it holds no matrix, and is {0}")]
    NoGraph(InvalidValue),
    #[error("line {0}: {1}")]
    Graph6(usize, InvalidValue),
    #[error("sparse6 and digraph6 cannot be read: convert the graph to graph6")]
    Sparse6,
    #[error(
        "this looks like a list of edges or of a sparse matrix's entries, which cannot be read: give the matrix, \
             the neighbours, graph6 or MatrixMarket (or --kind vectors, if these are vectors)"
    )]
    Edges,
    #[error(
        "line {line}: in these lists of neighbours, {one} lists {other}, but {other} does not list {one}"
    )]
    OneSided { line: usize, one: u64, other: u64 },
    #[error("line {0} stands between the rows, and is no row of numbers")]
    BetweenRows(usize),
    #[error("line {line}: entry ({}, {}) is {}", place.0, place.1, entry(text, cause))]
    Entry { line: usize, place: (usize, usize), text: String, cause: NumeralError },
    #[error("line {line}: row {row} has length {length}, but others have {usual}")]
    Ragged { line: usize, row: usize, length: usize, usual: usize },
    #[error("a {0}×{1} matrix is beyond the limit of {2} rows and columns")]
    Shape(usize, usize, usize),
    #[error("the exact products are beyond the limit on work: give the entries as decimals")]
    Work,
    #[error(
        "it holds a flat list of {0} entries, which make no symmetric matrix: \
             if they are one vector after another, give the length of a vector with --dim"
    )]
    Flat(usize),
    #[error("its {count} entries do not make vectors of length {length}")]
    Indivisible { count: usize, length: usize },
    #[error(
        "it has twice the entries that its name says: complex vectors cannot be read; \
             if they are real, give their length with --dim"
    )]
    Complex,
    #[error("the matrix can be read in two ways: give --kind {} or --kind {}", .0.name(), .1.name())]
    TwoKinds(MatrixKind, MatrixKind),
    #[error("it holds {count} {} ({list}): give --pick with a position, a name, or `all`",
            if *count == 1 { "matrix" } else { "matrices" })]
    Several { count: usize, list: String },
    #[error("--pick takes a position from 1 to {count} here, not {}", excerpt(pick))]
    Pick { count: usize, pick: String },
    #[error("--signs is for Seidel matrices and graphs, not for {0}")]
    Signs(Source),
    #[error(transparent)]
    Certificate(ReadError),
    #[error("this certificate holds no set of lines: try `equicert explain`")]
    NoSet,
    #[error("the certificate is valid, but states no angle: try `equicert explain`")]
    NoAngle,
    #[error("the certificate is valid, but too large to inspect: {0}")]
    TooLarge(InvalidValue),
}

fn entry(text: &str, cause: &NumeralError) -> String {
    match cause {
        _ if text.is_empty() => "empty".into(),
        NumeralError::Root(_) => format!("{}; {NO_ROOTS}", excerpt(text)),
        NumeralError::Malformed(_) => {
            format!("{}, which is not an integer, a fraction or a decimal", excerpt(text))
        }
        cause => format!("{}: {cause}", excerpt(text)),
    }
}

/// The causes of [`Problem::Rejected`]. Entries and cosines are given as they are shown.
#[derive(Debug, thiserror::Error)]
pub enum Rejected {
    #[error("it is not square")]
    NotSquare,
    #[error("not symmetric: {0}, but {1}")]
    NotSymmetric(String, String),
    #[error("{0}, but the diagonal must be 0")]
    Diagonal(String),
    #[error("{0}, but must be {1} or {2}")]
    Entry(String, i8, i8),
    #[error("vector {0} has the squared length {1}")]
    Length(usize, num_rational::BigRational),
    #[error("a single vector has no angle")]
    Single,
    #[error("not equiangular: the pair {:?} has the cosine ±{}, but the pair {:?} has ±{}{}", odd.0, odd.1, usual.0, usual.1,
            tolerance.map_or(String::new(), |tolerance| format!(" (--tolerance is {tolerance:.1e})")))]
    Unequal { odd: ((usize, usize), String), usual: ((usize, usize), String), tolerance: Option<f64> },
    #[error("the common cosine is ±{0}, and an angle is strictly between 0 and 1")]
    Degenerate(String),
    #[error("the angle {0}")]
    Angle(InvalidValue),
    #[error("the angle {0} is irrational, which is out of scope")]
    Irrational(String),
    #[error("{0}; --angle takes a smaller, rational one")]
    Smaller(Box<Self>),
    #[error("{0}; the spectrum suggests another angle, but the set is {1}")]
    Suggested(Box<Self>, Box<Self>),
    #[error("the angle is {found}, not {asked}")]
    OtherAngle { found: Angle, asked: Angle },
    #[error("the cosines are about {found:.6}, not {asked}")]
    OtherCosine { found: f64, asked: Angle },
    #[error(
        "the angle of about {0:.6} is no simple fraction: give it with --angle (an irrational one is out of scope)"
    )]
    NoFraction(f64),
    #[error("the lines are independent at every angle: choose one with --angle")]
    Independent,
    #[error("at {angle} the signs need {needed} dimensions, but the vectors have {given}")]
    Dimension { angle: Angle, needed: u64, given: usize },
    #[error("not realisable at {0}: the Gram matrix of lines {lines} is not positive semidefinite", lines = numbered(.1))]
    Obstruction(Angle, Vec<usize>),
    #[error("not proved at {0}: {1}")]
    NotProved(Angle, Rejection),
    #[error(transparent)]
    Certificate(Rejection),
}

/// Positions as a person counts them, from 1.
pub fn numbered(positions: &[usize]) -> String {
    positions.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>().join(", ")
}

impl From<read::Error> for Problem {
    fn from(cause: read::Error) -> Self {
        Self::Unreadable(cause.to_string())
    }
}

impl From<Unreadable> for Problem {
    fn from(cause: Unreadable) -> Self {
        Self::Unreadable(cause.to_string())
    }
}

impl From<Rejected> for Problem {
    fn from(cause: Rejected) -> Self {
        Self::Rejected(cause.to_string())
    }
}
