//! The pillars over one base: how many there are of each minority, where they lie, and how large one can be.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::certificate::{Pillar, Question, Rational};
use crate::check::Fault;
use crate::check::exact::{floor, int, natural, two_distance};

/// Answers what the pillars with minority n need: gives the premise's step and its bound.
pub type Lookup<'a> = dyn FnMut(u64, Question) -> Result<(usize, u64), Fault> + 'a;

/// The pillars of lines at angle α = 1/a in dimension r.
pub struct Pillars {
    pub r: u64,
    pub a: u64,
    pub alpha: BigRational,
    /// Whether the sizes are those of `sharp-pillar`.
    pub sharp: bool,
}

impl Pillars {
    /// The pillars over a base of a + 1 lines, which sums to zero.
    pub fn balanced(&self) -> Result<Pillar, Fault> {
        let k = self.a + 1;
        self.entry(k, k / 2, &self.alpha, self.with_product_zero(self.r - self.a))
    }

    /// The pillars with minority `n` over an independent base of size `k`.
    pub fn pillar(&self, k: u64, n: u64, lookup: &mut Lookup) -> Result<Pillar, Fault> {
        let (r, alpha, sharp) = (self.r, &self.alpha, self.sharp);
        let ell = self.ell(k, n);
        // Only compared with n ≥ 1, so a negative θ may stand as 0.
        let theta = k.saturating_sub(self.a.div_ceil(2));
        let simplex = || floor(&((int(1) - alpha) / (&ell - alpha)));
        let size = match n {
            1 if theta <= 1 => r - k,
            1 => simplex()?,
            _ if n < theta && sharp => simplex()?.min(r - k + 1),
            _ if n < theta => r + 1,
            _ if n == theta => self.with_product_zero(r - k),
            _ if sharp && r == k => 0,
            _ => {
                let entry = self.entry(k, n, &ell, 0)?;
                let needed =
                    two_distance(if sharp { r - k } else { r }, &entry.beta.big(), &entry.gamma.big())?;
                let (premise, size) = lookup(n, needed)?;
                return Ok(Pillar { size, premise: Some(premise), ..entry });
            }
        };
        self.entry(k, n, &ell, size)
    }

    fn entry(&self, k: u64, n: u64, ell: &BigRational, size: u64) -> Result<Pillar, Fault> {
        // (±α − ℓ)/(1 − ℓ) with ℓ = p/q, over one denominator.
        let (p, q) = (ell.numer(), ell.denom());
        let remainder =
            |sign: i8| Rational::from_big(&BigRational::new(q * sign - p * self.a, (q - p) * self.a));
        let (beta, gamma) = (remainder(1)?, remainder(-1)?);
        Ok(Pillar { n, count: count(k, n)?, ell: Rational::from_big(ell)?, beta, gamma, size, premise: None })
    }

    /// F(d): the most unit vectors in R^d with products 0 and −2/(a−1).
    fn with_product_zero(&self, d: u64) -> u64 {
        d + 2 * d / (self.a - 1)
    }

    /// The squared length of a line's projection onto the base's span.
    pub fn ell(&self, k: u64, n: u64) -> BigRational {
        self.overlap(k, k.into(), i128::from(k - 2 * n).pow(2))
    }

    /// The product of two such projections, from ⟨ε,ε′⟩ and Σε·Σε′ for their vectors of signs.
    pub fn overlap(&self, k: u64, dot: i128, sums: i128) -> BigRational {
        let slack = BigInt::from(self.a + 1 - k);
        BigRational::new(&slack * dot + sums, slack * self.a * (self.a + 1))
    }
}

/// C(k, n), halved when 2n = k, because there ε and −ε both have n signs of each kind.
fn count(k: u64, n: u64) -> Result<u64, Fault> {
    let halves = if 2 * n == k { 2 } else { 1 };
    let mut binomial = BigInt::from(1);
    for i in 0..n {
        binomial = binomial * (k - i) / (i + 1);
        // The partial products grow, so a count beyond the limit stops the loop early.
        natural(&binomial / halves)?;
    }
    natural(binomial / halves)
}
