//! De Caen's lines at the angle 1/(q+1), for q = 2^t, from the mutually unbiased bases of a Kerdock set.
//!
//! The sets in the dimensions around his are those of Greaves, Koolen, Munemasa and Szöllősi.

use super::field::Field;
use crate::certificate::{Bases, Bits};

/// Some of the q²/2 bases of R^(q²), and some vectors of the standard basis.
#[derive(Clone, Copy)]
pub struct Kerdock {
    q: u64,
    bases: u64,
    standard: u64,
}

impl Kerdock {
    /// The largest set that fits in the dimension.
    pub fn within(q: u64, dimension: u64) -> Option<Self> {
        let n = q * q;
        let room = dimension.checked_sub(n)? + 1;
        let bases = room.min(n / 2);
        // All the standard vectors but the first take one more dimension, and the first takes another.
        Some(Self { q, bases, standard: [0, n - 1, n][(room - bases).min(2) as usize] })
    }

    pub fn size(self) -> u64 {
        self.bases * self.q * self.q + self.standard
    }

    pub fn dimension(self) -> u64 {
        let n = self.q * self.q;
        n + self.bases - 1 + u64::from(self.standard > 0) + u64::from(self.standard == n)
    }

    /// On GF(q²/2) × GF(2), the function of a is f(x, e) = e·Tr(ax) + Σ Tr((ax)^(2^i + 1)), over 0 < i < t.
    pub fn build(self) -> Bases {
        let (t, half) = (self.q.ilog2() as usize, (self.q * self.q / 2) as usize);
        let field = &Field::new(half);
        let conjugates = |x| std::iter::successors(Some(x), |&y| Some(field.multiply(y, y)));
        let trace = |x| conjugates(x).take(2 * t - 1).fold(0, |sum, y| sum ^ y);
        let quadratic = |x| conjugates(x).take(t).skip(1).fold(0, |sum, y| sum ^ trace(field.multiply(x, y)));
        let values: Vec<_> = (0..half).map(|x| [quadratic(x), quadratic(x) ^ trace(x)]).collect();
        let function = |a| Bits::from_fn(2 * half, |x| values[field.multiply(a, x % half)][x / half] == 1);
        Bases { standard: self.standard, functions: (0..self.bases as usize).map(function).collect() }
    }
}
