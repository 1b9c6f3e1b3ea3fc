//! What a file says of a set: its signs, and perhaps its angle.

use std::fmt;

use super::options::MatrixKind;
use crate::certificate::{Angle, Graph};

/// Matrices or graphs in a file.
pub const MOST_SETS: usize = 100_000;
/// Those of them that get a verdict in one call.
pub const MOST_VERDICTS: (usize, &str) = (10_000, "sets in one call: give --pick, or split the file");

/// What a file holds. Nothing yet says that the lines exist.
#[derive(Debug)]
pub struct Pattern {
    pub source: Source,
    /// The negative products, with the standard signs.
    pub graph: Graph,
    pub cosine: Cosine,
    /// What the user should know about how the file was read.
    pub notes: Vec<String>,
}

impl Pattern {
    pub fn of(source: Source, graph: Graph) -> Self {
        Self { source, graph, cosine: Cosine::Unknown, notes: vec![] }
    }
}

/// The note on the lines of a file that hold something beside the set.
pub fn left_out(mut lines: Vec<usize>) -> Option<String> {
    const LISTED: usize = 10;
    lines.sort_unstable();
    lines.dedup();
    let mut listed: Vec<_> = lines.iter().take(LISTED).map(ToString::to_string).collect();
    listed.extend((lines.len() > LISTED).then(|| format!("and {} more", lines.len() - LISTED)));
    match &listed[..] {
        [] => None,
        [line] => Some(format!("line {line} of the file is taken as a heading or a remark")),
        _ => Some(format!("lines {} of the file are taken as headings or remarks", listed.join(", "))),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Matrix(MatrixKind),
    Neighbours,
    Graph6,
    Certificate,
}

/// What a file says about α.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cosine {
    Unknown,
    Exact(Angle),
    Rough(Estimate),
}

/// The cosine of floating-point input.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub value: f64,
    /// The furthest that a pair is from `value`.
    pub deviation: f64,
    /// How far `value` is likely to be from the truth.
    pub precision: f64,
    /// How far it may be.
    pub tolerance: f64,
    /// The length of the vectors, if vectors were given.
    pub coordinates: Option<usize>,
}

impl Source {
    pub fn name(self) -> &'static str {
        match self {
            Self::Matrix(kind) => kind.name(),
            Self::Neighbours => "neighbours",
            Self::Graph6 => "graph6",
            Self::Certificate => "certificate",
        }
    }

    /// In words, with the convention for its signs.
    pub fn with_signs(self, opposite: Option<bool>) -> String {
        let convention = match (self, opposite) {
            (_, None) => "",
            (Self::Matrix(MatrixKind::Seidel), Some(false)) => " S, with Gram matrix I + αS",
            (Self::Matrix(MatrixKind::Seidel), Some(true)) => " S, with Gram matrix I − αS (opposite signs)",
            (_, Some(false)) => ", whose edges are the products −α",
            (_, Some(true)) => ", whose edges are the products +α (opposite signs)",
        };
        format!("{self}{convention}")
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Matrix(MatrixKind::Seidel) => "a Seidel matrix",
            Self::Matrix(MatrixKind::Adjacency) => "an adjacency matrix",
            Self::Matrix(MatrixKind::Gram) => "a Gram matrix",
            Self::Matrix(MatrixKind::Vectors) => "vectors in rows",
            Self::Matrix(MatrixKind::Columns) => "vectors in columns",
            Self::Neighbours => "a graph by its lists of neighbours",
            Self::Graph6 => "a graph in graph6",
            Self::Certificate => "a lower-bound certificate",
        })
    }
}

/// A graph on the rows or the columns of a matrix.
pub fn graph(vertices: usize, has_edge: impl Fn(usize, usize) -> bool) -> Graph {
    Graph::from_fn(vertices, has_edge).expect("a matrix has from 1 to the limit of rows and columns")
}
