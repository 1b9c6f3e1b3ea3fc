//! Fractions, angles and products as a person types them.

use std::str::FromStr;

use crate::certificate::{Angle, InvalidValue, Products, Rational};
use crate::read::numeral::{Marks, Numeral, NumeralError};

impl From<NumeralError> for InvalidValue {
    fn from(error: NumeralError) -> Self {
        Self(error.to_string())
    }
}

/// Reads a number as a person types it.
impl FromStr for Rational {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        Self::from_big(&Numeral::parse(text, Marks::Point)?.value)
    }
}

impl FromStr for Angle {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        Self::new(text.parse()?)
    }
}

impl FromStr for Products {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let parts: Vec<_> = text.split([',', ';', ' ']).filter(|part| !part.is_empty()).collect();
        match parts[..] {
            [first, second] => Self::new(first.parse()?, second.parse()?),
            _ => Err(InvalidValue("two products are needed, as in 1/13,-5/13".into())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn people_may_type_decimals_and_unreduced_fractions() {
        for (text, value) in [("0.2", "1/5"), (".25", "1/4"), ("2/14", "1/7"), (" −5/13", "-5/13")] {
            assert_eq!(text.parse::<Rational>().unwrap().to_string(), value);
        }
        for text in ["", ".", "1/0", "1/-3", "0,2", "1_0", "--1", "1/1000000000000000000"] {
            assert!(text.parse::<Rational>().is_err(), "{text}");
        }
    }
}
