//! Parameter sets of strongly regular graphs, and their eigenvalues.

use std::fmt;
use std::str::FromStr;

use crate::certificate::{InvalidValue, StronglyRegular};
use crate::check::Fault;
use crate::check::strongly_regular::check_identities;

/// Keeps the arithmetic on the parameters within machine integers.
pub(super) const MOST_VERTICES: u64 = 1_000_000_000;

/// Four numbers (v, k, λ, μ), which may or may not be those of a strongly regular graph.
///
/// They parse from `351,140,73,44`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ParameterSet([u64; 4]);

/// What the parameters say about the eigenvalues other than k.
pub(super) enum Spectrum {
    /// Each eigenvalue with its multiplicity, the larger first.
    Integral([(i64, u64); 2]),
    /// They are irrational, so these are the parameters (4μ + 1, 2μ, μ − 1, μ) of a conference graph.
    Conference,
}

/// The basic identity that a set fails.
#[derive(Debug, thiserror::Error)]
pub(super) enum Infeasible {
    #[error("{0}")]
    Edges(Fault),
    #[error("μ ≤ k and v-2k+μ-2 ≥ 0 are needed")]
    Complement,
    #[error("the multiplicities of the eigenvalues are not integers")]
    Multiplicities,
}

impl ParameterSet {
    /// Fails if a number is above 10⁹.
    pub fn new(v: u64, k: u64, lambda: u64, mu: u64) -> Result<Self, InvalidValue> {
        if [v, k, lambda, mu].iter().any(|&parameter| parameter > MOST_VERTICES) {
            return Err(InvalidValue(format!("a parameter is beyond the limit of {MOST_VERTICES}")));
        }
        Ok(Self([v, k, lambda, mu]))
    }

    pub(super) fn of([v, k, lambda, mu]: [u64; 4]) -> Result<Self, InvalidValue> {
        Self::new(v, k, lambda, mu)
    }

    /// The set, if it meets the basic identities.
    pub(super) fn feasible(four: [u64; 4]) -> Option<Self> {
        Self::of(four).ok().filter(|set| set.counts_edges() && set.spectrum().is_ok())
    }

    /// v, k, λ and μ.
    pub fn numbers(self) -> [u64; 4] {
        self.0
    }

    /// The primitive sets on up to `vertices` vertices that meet the basic identities and have integer eigenvalues, in order.
    ///
    /// Of a graph and its complement, this lists the one with the smaller k, or else the smaller λ.
    pub fn feasible_up_to(vertices: u32) -> Vec<Self> {
        let (most, mut sets) = (u64::from(vertices), vec![]);
        // With the eigenvalues r and −s: k = μ + rs, λ = μ + r − s, and v − k − 1 = k(r + 1)(s − 1)/μ ≥ k.
        for r in 1..most / 2 {
            for s in 2..=most / 2 / r {
                for mu in s.saturating_sub(r).max(1)..=(most / 2 - r * s).min((r + 1) * (s - 1)) {
                    let (k, lambda) = (mu + r * s, mu + r - s);
                    let edges = k * (r + 1) * (s - 1);
                    let set = Self([1 + k + edges / mu, k, lambda, mu]);
                    let is_first = edges / mu > k || lambda < mu;
                    if edges % mu == 0
                        && set.0[0] <= most
                        && is_first
                        && matches!(set.spectrum(), Ok(Spectrum::Integral(_)))
                    {
                        sets.push(set);
                    }
                }
            }
        }
        sets.sort();
        sets
    }

    /// Whether k(k − λ − 1) = (v − k − 1)μ.
    pub(super) fn counts_edges(self) -> bool {
        let [v, k, lambda, mu] = self.0.map(|number| number as i64);
        k * (k - lambda - 1) == (v - k - 1) * mu
    }

    /// As a certificate has them.
    pub(super) fn with_eigenvalue(self, eigenvalue: i64, ruled_out: bool) -> StronglyRegular {
        let [v, k, lambda, mu] = self.0;
        StronglyRegular { v, k, lambda, mu, eigenvalue, ruled_out }
    }

    pub(super) fn spectrum(self) -> Result<Spectrum, Infeasible> {
        check_identities(&self.with_eigenvalue(0, false)).map_err(Infeasible::Edges)?;
        let [v, k, lambda, mu] = self.0.map(|number| number as i64);
        if mu > k || v + mu < 2 * k + 2 {
            return Err(Infeasible::Complement);
        }
        let difference = lambda - mu;
        let discriminant = difference.pow(2) + 4 * (k - mu);
        let root = discriminant.isqrt();
        // The two multiplicities are (v − 1 ∓ imbalance/root)/2.
        let imbalance = 2 * k + (v - 1) * difference;
        if root.pow(2) != discriminant && imbalance == 0 {
            return Ok(Spectrum::Conference);
        }
        if root.pow(2) != discriminant || ((v - 1) * root - imbalance) % (2 * root) != 0 {
            return Err(Infeasible::Multiplicities);
        }
        let eigenvalue = |root: i64| ((difference + root) / 2, ((v - 1 - imbalance / root) / 2) as u64);
        Ok(Spectrum::Integral([root, -root].map(eigenvalue)))
    }

    /// Those of a conference graph, in words.
    pub(super) fn irrational_eigenvalues(self) -> String {
        format!("(-1 ± √{})/2", self.0[0])
    }
}

impl FromStr for ParameterSet {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let numbers: Result<Vec<u64>, _> =
            text.trim().trim_matches(['(', ')']).split(',').map(|number| number.trim().parse()).collect();
        match numbers.as_deref() {
            Ok(&[v, k, lambda, mu]) => Self::new(v, k, lambda, mu),
            _ => {
                Err(InvalidValue("four non-negative integers V,K,L,M are needed, as in 351,140,73,44".into()))
            }
        }
    }
}

/// `(351, 140, 73, 44)`.
impl fmt::Display for ParameterSet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [v, k, lambda, mu] = self.0;
        write!(f, "({v}, {k}, {lambda}, {mu})")
    }
}
