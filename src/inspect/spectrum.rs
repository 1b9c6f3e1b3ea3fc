//! The eigenvalues of a Seidel matrix, in floating point. They suggest an angle and prove nothing.

use faer::{Mat, Side};

use crate::certificate::Graph;

/// Eigenvalues that are closer count as equal. The error of one is below 1e-9 within the limit on vertices.
const RESOLUTION: f64 = 1e-7;

/// The eigenvalues of S = J − I − 2A, in increasing order.
pub struct Spectrum(Vec<f64>);

impl Spectrum {
    pub fn of(graph: &Graph) -> Self {
        let n = graph.vertices();
        // The iteration stops on a relative test, which is slow to pass at an eigenvalue 0.
        let shift = n as f64;
        let entry = |i, j| match graph.has_edge(i, j) {
            _ if i == j => shift,
            true => -1.0,
            false => 1.0,
        };
        // Were it to fail, no angle would be suggested.
        let values =
            Mat::from_fn(n, n, entry).self_adjoint_eigenvalues(Side::Lower).unwrap_or(vec![shift; n]);
        Self(values.iter().map(|x| x - shift).collect())
    }

    /// The spectrum of the complement.
    pub fn opposite(&self) -> Self {
        Self(self.0.iter().rev().map(|x| -x).collect())
    }

    /// The 1/α at which I + αS is positive semidefinite and singular.
    pub fn reciprocal(&self) -> f64 {
        -self.0[0]
    }

    /// The same if it is rational. A rational eigenvalue of an integer matrix is an integer.
    pub fn whole_reciprocal(&self) -> Option<u64> {
        whole(self.reciprocal())
    }

    /// The rank at that angle. There is none if the lines would all coincide.
    pub fn dimension(&self) -> Option<usize> {
        (self.reciprocal() > 1.0 + RESOLUTION).then(|| self.0.len() - self.multiplicity(self.0[0]))
    }

    /// The a for which −a is an eigenvalue of high multiplicity: the angle 1/a was likely meant.
    pub fn dominant_reciprocal(&self) -> Option<u64> {
        let is_dominant = |&&x: &&f64| x < -1.5 && self.multiplicity(x) >= (self.0.len() / 4).max(3);
        self.0.iter().filter(is_dominant).find_map(|x| whole(-x))
    }

    fn multiplicity(&self, value: f64) -> usize {
        self.0.iter().filter(|&x| (x - value).abs() < RESOLUTION).count()
    }
}

pub fn whole(x: f64) -> Option<u64> {
    ((x - x.round()).abs() < RESOLUTION).then_some(x.round() as u64)
}
