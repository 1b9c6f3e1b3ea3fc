//! What is bounded, and by how much.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{InvalidValue, Rational, limits};

/// The common inner product α of equiangular lines, with 0 < α < 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Angle(Rational);

impl Angle {
    /// Fails unless 0 < α < 1.
    pub fn new(alpha: Rational) -> Result<Self, InvalidValue> {
        if alpha.numerator() <= 0 || alpha.numerator() >= alpha.denominator() {
            return Err(InvalidValue(format!("an angle is strictly between 0 and 1, and {alpha} is not")));
        }
        Ok(Self(alpha))
    }

    /// The angle 1/a.
    pub fn one_over(a: u64) -> Result<Self, InvalidValue> {
        Self::new(Rational::new(1, i64::try_from(a).unwrap_or(i64::MAX))?)
    }

    /// α itself.
    pub fn value(self) -> Rational {
        self.0
    }

    /// 1/α, if that is an odd integer.
    pub(crate) fn odd_reciprocal(self) -> Option<u64> {
        let a = self.0.denominator().unsigned_abs();
        (self.0.numerator() == 1 && a % 2 == 1).then_some(a)
    }
}

impl fmt::Display for Angle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The two inner products of a two-distance set, with −1 ≤ γ < β < 1.
///
/// They parse from `1/13,-5/13`, in either order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Products {
    beta: Rational,
    gamma: Rational,
}

impl Products {
    /// Takes the products in either order. Fails unless they differ and lie in [−1, 1).
    pub fn new(first: Rational, second: Rational) -> Result<Self, InvalidValue> {
        if first == second {
            return Err(InvalidValue(format!("the two products must differ, and both are {first}")));
        }
        for t in [first, second] {
            if !(-t.denominator()..t.denominator()).contains(&t.numerator()) {
                return Err(InvalidValue(format!("a product is at least -1 and below 1, and {t} is not")));
            }
        }
        Ok(Self { beta: first.max(second), gamma: first.min(second) })
    }

    /// The larger product.
    pub fn beta(self) -> Rational {
        self.beta
    }

    /// The smaller product.
    pub fn gamma(self) -> Rational {
        self.gamma
    }
}

impl fmt::Display for Products {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}, {}", self.beta, self.gamma)
    }
}

/// The sets that are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Family {
    /// Equiangular lines at any angle: N(r).
    AllLines,
    /// Equiangular lines at one angle: N(r, α).
    Lines(Angle),
    /// Spherical two-distance sets: s(r, β, γ).
    TwoDistance(Products),
}

/// How large can a set of this family be in this dimension?
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Question {
    dimension: u64,
    family: Family,
}

impl Question {
    /// Fails unless the dimension is between 1 and 1,000,000.
    pub fn new(dimension: u64, family: Family) -> Result<Self, InvalidValue> {
        if !(1..=limits::DIMENSION).contains(&dimension) {
            let limit = limits::DIMENSION;
            return Err(InvalidValue(format!(
                "a dimension is between 1 and the limit of {limit}, and {dimension} is not"
            )));
        }
        Ok(Self { dimension, family })
    }

    /// The dimension r.
    pub fn dimension(self) -> u64 {
        self.dimension
    }

    /// The sets that are counted.
    pub fn family(self) -> Family {
        self.family
    }
}

/// In symbols: `N(44)`, `N(44, 1/7)` or `s(61, 1/13, -5/13)`.
impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let r = self.dimension;
        match self.family {
            Family::AllLines => write!(f, "N({r})"),
            Family::Lines(angle) => write!(f, "N({r}, {angle})"),
            Family::TwoDistance(products) => write!(f, "s({r}, {products})"),
        }
    }
}

/// A question with a number. The certificate's [`Kind`](super::Kind) says how the two compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "Written", into = "Written")]
#[non_exhaustive]
pub struct Claim {
    /// What is bounded.
    pub question: Question,
    /// The bound.
    pub bound: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    of: String,
    dimension: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    angle: Option<Rational>,
    #[serde(skip_serializing_if = "Option::is_none")]
    products: Option<Vec<Rational>>,
    bound: u64,
}

impl TryFrom<Written> for Claim {
    type Error = InvalidValue;

    fn try_from(written: Written) -> Result<Self, InvalidValue> {
        let family = match (written.of.as_str(), written.angle, written.products.as_deref()) {
            ("all-lines", None, None) => Family::AllLines,
            ("lines", Some(alpha), None) => Family::Lines(Angle::new(alpha)?),
            ("two-distance", None, Some(&[beta, gamma])) if beta < gamma => {
                return Err(InvalidValue(format!("the larger product comes first, and {beta} < {gamma}")));
            }
            ("two-distance", None, Some(&[beta, gamma])) => Family::TwoDistance(Products::new(beta, gamma)?),
            _ => {
                let forms = "a claim is of `all-lines`, of `lines` with an `angle`, or of `two-distance` with two `products`";
                return Err(InvalidValue(forms.into()));
            }
        };
        Ok(Self { question: Question::new(written.dimension, family)?, bound: written.bound })
    }
}

impl From<Claim> for Written {
    fn from(Claim { question, bound }: Claim) -> Self {
        let (of, angle, products) = match question.family {
            Family::AllLines => ("all-lines", None, None),
            Family::Lines(angle) => ("lines", Some(angle.0), None),
            Family::TwoDistance(Products { beta, gamma }) => ("two-distance", None, Some(vec![beta, gamma])),
        };
        Self { of: of.into(), dimension: question.dimension, angle, products, bound }
    }
}
