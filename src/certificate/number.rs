//! Exact numbers, and their one spelling in a file.

use std::fmt;

use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize, Serializer};

use super::{InvalidValue, limits};

/// A fraction with at most 18 digits above and below the line.
///
/// It parses from `1/7`, `-5/13` or `0.2`.
// It has no arithmetic, which could overflow: compute on `big()`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(try_from = "String")]
pub struct Rational(Ratio<i64>);

impl Rational {
    /// The fraction in lowest terms. Fails on a zero denominator or too many digits.
    pub fn new(numerator: i64, denominator: i64) -> Result<Self, InvalidValue> {
        Self::reduced(numerator.into(), denominator.into())
    }

    fn reduced(numerator: BigInt, denominator: BigInt) -> Result<Self, InvalidValue> {
        if denominator == BigInt::ZERO {
            return Err(InvalidValue(format!("{numerator}/0 has a zero denominator")));
        }
        Self::from_big(&BigRational::new(numerator, denominator))
    }

    /// The numerator, which carries the sign.
    pub fn numerator(self) -> i64 {
        *self.0.numer()
    }

    /// The denominator, which is positive.
    pub fn denominator(self) -> i64 {
        *self.0.denom()
    }

    pub(crate) fn big(self) -> BigRational {
        BigRational::new_raw(self.numerator().into(), self.denominator().into())
    }

    pub(crate) fn from_big(value: &BigRational) -> Result<Self, InvalidValue> {
        let short = |part: &BigInt| {
            part.to_i64().filter(|part| part.unsigned_abs() < 10u64.pow(limits::RATIONAL_DIGITS))
        };
        match (short(value.numer()), short(value.denom())) {
            (Some(numerator), Some(denominator)) => Ok(Self(Ratio::new_raw(numerator, denominator))),
            _ => Err(InvalidValue(format!(
                "{value} is beyond the limit of {} digits",
                limits::RATIONAL_DIGITS
            ))),
        }
    }
}

/// Reads a number as a file must spell it.
impl TryFrom<String> for Rational {
    type Error = InvalidValue;

    fn try_from(text: String) -> Result<Self, InvalidValue> {
        let (numerator, denominator) = text.split_once('/').unwrap_or((&text, "1"));
        let value = Self::reduced(integer(numerator)?, integer(denominator)?)?;
        if value.to_string() != text {
            return Err(InvalidValue(format!("the rational {text:?} must be written \"{value}\"")));
        }
        Ok(value)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// An integer of up to 200 digits, written as a string.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Long(pub BigInt);

impl TryFrom<String> for Long {
    type Error = InvalidValue;

    fn try_from(text: String) -> Result<Self, InvalidValue> {
        integer(&text).map(Self)
    }
}

/// Digits without a leading zero, perhaps after a minus sign.
fn integer(text: &str) -> Result<BigInt, InvalidValue> {
    let (digits, limit) = (text.strip_prefix('-').unwrap_or(text), limits::LONG_DIGITS);
    let invalid = || InvalidValue(format!("{text:?} is not an integer"));
    if digits.len() > limit {
        Err(InvalidValue(format!("a number of {} digits is beyond the limit of {limit}", digits.len())))
    } else if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        // The parser alone would also take a plus sign and underscores.
        Err(invalid())
    } else if digits.starts_with('0') && text != "0" {
        Err(InvalidValue(format!("the integer {text:?} has a leading zero")))
    } else {
        text.parse().map_err(|_| invalid())
    }
}

impl Serialize for Long {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_have_one_spelling() {
        for text in ["0.2", "2e-1", "1//5", "–1", "2/14", "3/1", "-0", "+1", " 1", "01/7"] {
            assert!(Rational::try_from(text.to_owned()).is_err(), "{text}");
        }
        for text in ["", "-", "-0", "007", "+1", "1_000", "1.0"] {
            assert!(Long::try_from(text.to_owned()).is_err(), "{text}");
        }
    }
}
