//! A sign pattern at an angle, and the certificate that it is a set of lines.

use crate::certificate::{Angle, Body, Certificate, Claim, Configuration, Family, Graph, Question, Version};
use crate::check::{Fault, Rejection, Verified, verify};

/// Unit vectors with product −α along the edges of `graph`, and α elsewhere. They may not exist.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lines {
    pub angle: Angle,
    pub graph: Graph,
}

impl Lines {
    /// The rank of the Gram matrix modulo a prime. It is fast, never too large, and almost always right.
    pub fn likely_dimension(&self) -> u64 {
        const PRIME: u64 = (1 << 31) - 1;
        let alpha = self.angle.value();
        let [p, q] = [alpha.numerator(), alpha.denominator()].map(|part| part.unsigned_abs() % PRIME);
        let n = self.graph.vertices();
        let entry = |i, j| match self.graph.has_edge(i, j) {
            _ if i == j => q,
            true => (PRIME - p) % PRIME,
            false => p,
        };
        let mut echelon: Vec<(usize, Vec<u64>)> = vec![];
        for i in 0..n {
            let mut row: Vec<_> = (0..n).map(|j| entry(i, j)).collect();
            for (column, above) in &echelon {
                let (keep, take) = (above[*column], PRIME - row[*column]);
                row.iter_mut().zip(above).for_each(|(x, y)| *x = (*x * keep + y * take) % PRIME);
            }
            if let Some(column) = row.iter().position(|&x| x != 0) {
                echelon.push((column, row));
            }
            if (n * n * echelon.len()) as u128 > Version::One.most_work() {
                // The checker refuses this dimension and every higher one.
                break;
            }
        }
        echelon.len() as u64
    }

    /// The checker's verdict on the claim that these lines exist and span `dimension`.
    pub fn certify(&self, dimension: u64) -> Result<Verified, Rejection> {
        certify(
            Family::Lines(self.angle),
            dimension,
            self.graph.vertices() as u64,
            Configuration::Graph(self.graph.clone()),
        )
    }
}

/// The checker's verdict on the claim that the configuration is `size` lines in this dimension.
pub fn certify(
    family: Family,
    dimension: u64,
    size: u64,
    configuration: Configuration,
) -> Result<Verified, Rejection> {
    let claim = Claim { question: Question::new(dimension, family).map_err(Fault::from)?, bound: size };
    verify(Certificate::new(claim, Body::LowerBound { configuration }))
}
