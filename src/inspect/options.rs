//! What a user can say that the file does not.

use crate::certificate::Angle;

/// Reads sets of lines from a Seidel, Gram or adjacency matrix, vectors, a graph or a lower bound.
///
/// The fields say what the input does not. `docs/configurations.md` lists the layouts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct SetReader {
    /// What the matrix is. By default, the only kind that fits.
    pub kind: Option<MatrixKind>,
    /// The angle. By default that of the input, or the one at which its lines are dependent.
    pub angle: Option<Angle>,
    /// Whether a Seidel matrix S stands for I − αS. By default, the signs that give the lower dimension.
    pub opposite_signs: Option<bool>,
    /// How far floating-point cosines may be from their median: at least 0 and below 1.
    pub tolerance: Option<f64>,
    /// The entries are one vector after another, each with this many coordinates.
    pub coordinates: Option<std::num::NonZeroUsize>,
    /// Which of several matrices or graphs: a position from 1, a name, or `all`.
    pub pick: Option<String>,
}

/// The kinds of matrix that a user can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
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
        self.into()
    }
}
