//! A set that exists.

use super::pattern::Source;
use crate::certificate::Angle;
use crate::check::{Verified, exact::int};
use crate::construct::Lines;

/// A set of equiangular lines that the checker has accepted.
#[derive(Debug)]
pub struct LineSet {
    /// In the order of the file.
    pub(super) lines: Lines,
    pub(super) proof: Verified,
    pub(super) source: Source,
    /// Whether the opposite signs were used. Only Seidel matrices and graphs leave that open.
    pub(super) opposite: Option<bool>,
    /// Whether the file gave only floating-point products.
    pub(super) rounded: bool,
    pub(super) notes: Vec<String>,
}

impl LineSet {
    /// The number of lines.
    pub fn size(&self) -> usize {
        self.lines.graph.vertices()
    }

    /// The dimension that they span.
    pub fn dimension(&self) -> u64 {
        self.proof.certificate().claim().question.dimension()
    }

    /// Their angle.
    pub fn angle(&self) -> Angle {
        self.lines.angle
    }

    /// Whether they are a tight frame, which is equality in the relative bound.
    pub fn is_tight_frame(&self) -> bool {
        let (n, r, square) = (int(self.size()), int(self.dimension()), self.angle().value().big().pow(2));
        n * (int(1) - &r * &square) == r * (int(1) - square)
    }

    /// The set as a lower bound.
    pub fn proof(&self) -> &Verified {
        &self.proof
    }

    /// What the input was taken for, in words.
    pub fn reading(&self) -> String {
        self.source.with_signs(self.opposite)
    }

    /// What else a user should know about how it was read.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}
