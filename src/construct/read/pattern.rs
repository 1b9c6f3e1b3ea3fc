//! What the readers are told, and what they find.

use std::fmt;

use crate::certificate::{Angle, Graph};

/// What a user can say that the file does not.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options<'a> {
    pub kind: Option<MatrixKind>,
    pub angle: Option<Angle>,
    /// Whether a Seidel matrix or a graph has the opposite of the standard signs.
    pub opposite: Option<bool>,
    /// How far floating-point cosines may be from their median.
    pub tolerance: Option<f64>,
    /// The entries are the coordinates of one vector after another, each with this many.
    pub coordinates: Option<usize>,
    /// Which of the file's matrices or graphs to read: a position from 1, a name, or `all`.
    pub pick: Option<&'a str>,
    /// Collections of packings give the shape of a flat list in the file's name, as `3x4`.
    pub file_name: &'a str,
}

/// The kinds of matrix that a user can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MatrixKind {
    /// 0 on the diagonal, and ±1 elsewhere.
    Seidel,
    /// That of a graph.
    Adjacency,
    /// The inner products.
    Gram,
    /// One vector in each row.
    Vectors,
    /// One vector in each column.
    Columns,
}

impl MatrixKind {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::Seidel, Self::Adjacency, Self::Gram, Self::Vectors, Self::Columns];

    /// The name that the command line uses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Seidel => "seidel",
            Self::Adjacency => "adjacency",
            Self::Gram => "gram",
            Self::Vectors => "vectors",
            Self::Columns => "columns",
        }
    }
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Matrix(MatrixKind),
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
            Self::Graph6 => "graph6",
            Self::Certificate => "certificate",
        }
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
            Self::Graph6 => "a graph in graph6",
            Self::Certificate => "a lower-bound certificate",
        })
    }
}

/// A graph on the rows or the columns of a matrix.
pub fn graph(vertices: usize, has_edge: impl Fn(usize, usize) -> bool) -> Graph {
    Graph::from_fn(vertices, has_edge).expect("a matrix has from 1 to the limit of rows and columns")
}
