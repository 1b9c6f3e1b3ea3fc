//! Where a program's points lie: a dimension and two products. Gram matrices are held times q, in integers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use super::Fault;
use super::psd::{self, Elimination, Triangle, triangle};
use crate::certificate::{Family, Pattern, Question, Type, limits};

#[derive(Clone, Debug)]
pub struct Space {
    pub dimension: u64,
    /// Whether types are taken up to switching.
    pub lines: bool,
    /// q, the common denominator of the products.
    pub unit: BigInt,
    /// q times the products `+` and `-`.
    products: [BigInt; 2],
}

/// Points with some patterns, projected off a reference R. With D = det(qR), their products are held times qD.
pub struct Projection {
    /// The products t of the points themselves, by `Relation`.
    products: [BigInt; 3],
    /// −uᵀR⁻¹v.
    minus_overlaps: Triangle,
}

/// Two points have the product `+` or `-`, or are the same point.
#[derive(Clone, Copy)]
pub enum Relation {
    Plus,
    Minus,
    Same,
}

impl Relation {
    pub fn between(of: Type, x: usize, y: usize) -> Self {
        if x == y { Self::Same } else { of.is_minus(x, y).into() }
    }
}

/// From whether two different points have `-`.
impl From<bool> for Relation {
    fn from(minus: bool) -> Self {
        if minus { Self::Minus } else { Self::Plus }
    }
}

impl Space {
    /// `products` are those that `+` and `-` stand for.
    pub fn new(dimension: u64, lines: bool, products: [BigRational; 2]) -> Self {
        let unit = products[0].denom().lcm(products[1].denom());
        Self { dimension, lines, products: products.map(|t| t.numer() * &unit / t.denom()), unit }
    }

    pub fn of(question: Question) -> Result<Self, Fault> {
        let r = question.dimension();
        match question.family() {
            Family::Lines(angle) => Ok(Self::new(r, true, [angle.value().big(), -angle.value().big()])),
            Family::TwoDistance(t) => Ok(Self::new(r, false, [t.beta().big(), t.gamma().big()])),
            Family::AllLines => {
                Err(Fault(format!("a program needs an angle or two products, unlike {question}")))
            }
        }
    }

    pub fn most_points(&self) -> usize {
        if self.lines { limits::POINTS_FOR_LINES } else { limits::POINTS_FOR_TWO_DISTANCE }
    }

    pub fn is_realisable(&self, of: Type) -> bool {
        psd::check(triangle(of.points, |i, j| self.gram(of, i, j))).is_ok()
    }

    /// Eliminates R from the matrix [[0, uᵀ], [u, R]], which leaves −uᵀR⁻¹v. Fails unless R is positive definite.
    pub fn project(&self, reference: Type, patterns: &[Pattern]) -> Result<Projection, Fault> {
        let size = patterns.len();
        let mut bordered = Elimination::new(triangle(size + reference.points, |i, j| {
            match (i.checked_sub(size), patterns.get(j)) {
                (Some(i), None) => self.gram(reference, i, j - size),
                (Some(i), Some(u)) => self.product(u.is_minus(i)).clone(),
                (None, _) => BigInt::zero(),
            }
        }));
        let definite = (0..reference.points).all(|_| bordered.remove_last_row().is_ok())
            && bordered.rank == reference.points;
        require!(definite, "the reference {reference} is not positive definite");
        let products = [self.product(false), self.product(true), &self.unit].map(|t| t * &bordered.minor);
        Ok(Projection { products, minus_overlaps: bordered.rest })
    }

    fn gram(&self, of: Type, i: usize, j: usize) -> BigInt {
        if i == j { &self.unit } else { self.product(of.is_minus(i, j)) }.clone()
    }

    fn product(&self, minus: bool) -> &BigInt {
        &self.products[usize::from(minus)]
    }
}

impl Projection {
    /// qD.
    pub fn scale(&self) -> BigInt {
        self.products[Relation::Same as usize].clone()
    }

    /// t − uᵀR⁻¹v: the product of the remainders of two points with the u-th and the v-th pattern.
    pub fn product(&self, u: usize, v: usize, relation: impl Into<Relation>) -> BigInt {
        &self.products[relation.into() as usize] + self.minus_overlap(u, v)
    }

    /// The squared length s_u of the remainder of a point with the u-th pattern.
    pub fn height(&self, u: usize) -> BigInt {
        self.product(u, u, Relation::Same)
    }

    /// −uᵀR⁻¹v alone.
    pub fn minus_overlap(&self, u: usize, v: usize) -> &BigInt {
        &self.minus_overlaps[u.max(v)][u.min(v)]
    }

    /// `start` plus each product t times its weight, by `Relation`.
    pub fn plus_products(&self, start: &BigInt, weights: [i64; 3]) -> BigInt {
        let terms = self.products.iter().zip(weights).filter(|&(_, weight)| weight != 0);
        terms.fold(start.clone(), |sum, (t, weight)| sum + t * weight)
    }
}
