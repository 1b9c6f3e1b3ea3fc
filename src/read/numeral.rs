//! The one parser of numbers as people type them and programs print them.
//!
//! A certificate admits only the spelling that it would write itself, so nothing here can change a verdict.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero, pow};

use crate::certificate::limits;

/// Beyond the exponent of any float.
const LARGEST_EXPONENT: u32 = 400;
/// A rounded decimal is compared with the fractions up to this denominator.
const SIMPLE_DENOMINATOR: i64 = 1000;

/// The mark before a number's fraction. The other one may then group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    /// 1,128.5
    Point,
    /// 1.128,5
    Comma,
}

impl DecimalMark {
    pub const ALL: &[Self] = &[Self::Point, Self::Comma];

    pub fn name(self) -> &'static str {
        if self == Self::Point { "point" } else { "comma" }
    }
}

/// What points, commas and spaces mean inside a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    /// A point starts the fraction, and digits are not grouped.
    Point,
    /// A point or a comma starts the fraction, and digits are not grouped.
    PointOrComma,
    /// Digits may stand in groups of three. If the mark is not given, the number must show it, as `1,128` does not.
    Grouped(Option<DecimalMark>),
}

/// Why a text is no number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumeralError {
    #[error("{0:?} is not a number")]
    Malformed(String),
    #[error("{0}/0 has a zero denominator")]
    ZeroDenominator(BigInt),
    #[error("a number of {0} digits is beyond the limit of {limit}", limit = limits::LONG_DIGITS)]
    TooLong(usize),
    #[error("an exponent is beyond the limit of {LARGEST_EXPONENT}")]
    Exponent,
    #[error(
        "{0:?} has a square root: write it as a fraction if it is one, since no certificate can state an irrational number"
    )]
    Root(String),
    #[error("its size is beyond the limit of 1e{0}")]
    Size(i32),
    /// Only with `Marks::Grouped(None)`. Each mark gives a number, and they differ.
    #[error("`{0}` may group thousands or start a fraction")]
    Ambiguous(char),
}

/// A number, with how precisely it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numeral {
    pub value: BigRational,
    /// The power of ten of a decimal's last digit: −2 for `0.25`, and 1 for `4.2e2`. `7` and `1/7` have none.
    pub last_place: Option<i32>,
}

impl Numeral {
    /// Reads `-3`, `−1/5`, `.2`, `2e-1`, Fortran's `2D-1`, Julia's `1//5` and Mathematica's ``2.`16*^-1``.
    pub fn parse(text: &str, marks: Marks) -> Result<Self, NumeralError> {
        match marks {
            _ if has_root(text) => Err(NumeralError::Root(text.trim().into())),
            Marks::Point => signed(text, &['.'], &[]),
            Marks::PointOrComma => signed(text, &['.', ','], &[]),
            Marks::Grouped(Some(mark)) => {
                let (decimal, group) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
                signed(text, &[decimal], &[group, ' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'])
            }
            Marks::Grouped(None) => {
                let with = |mark| Self::parse(text, Marks::Grouped(Some(mark)));
                match (with(DecimalMark::Point), with(DecimalMark::Comma)) {
                    (Ok(point), Ok(comma)) if point.value != comma.value => {
                        Err(NumeralError::Ambiguous(if text.contains(',') { ',' } else { '.' }))
                    }
                    (Err(_), Ok(comma)) => Ok(comma),
                    (point, _) => point,
                }
            }
        }
    }

    /// The simple fraction to which this is the nearest float, or that float to 15 digits: 1/7 for `0.14285714285714285`.
    pub fn nearest_fraction(&self) -> Option<BigRational> {
        let value = self.value.to_f64()?;
        let with = |q: i64| BigRational::new(((value * q as f64).round() as i64).into(), q.into());
        let is_float = |q: &i64| {
            let near = (value * *q as f64).round() / *q as f64;
            near == value || format!("{near:.14e}").parse() == Ok(value)
        };
        let meant = with((2..=SIMPLE_DENOMINATOR).find(is_float)?);
        (self.last_place? <= -15 && meant != self.value).then_some(meant)
    }

    /// The simple fraction of which this decimal looks like the first digits: 1/7 for `0.143` and `0.142857`.
    pub fn probably_meant(&self) -> Option<BigRational> {
        let unit = 10f64.powi(self.last_place?).max(1e-12);
        let value = self.value.to_f64()?;
        let fractions = (2..=SIMPLE_DENOMINATOR).map(|q| ((value * q as f64).round(), q as f64));
        // A fraction with as many digits as the decimal would fit by chance.
        let mut simple = fractions.filter(|(p, q)| *p != 0.0 && p.abs() * q * unit <= 0.1);
        // The decimal is rounded, or cut short.
        let (p, q) =
            simple.find(|(p, q)| (-0.501..0.999).contains(&(((p / q).abs() - value.abs()) / unit)))?;
        Some(BigRational::new((p as i64).into(), (q as i64).into())).filter(|meant| *meant != self.value)
    }
}

pub fn has_root(text: &str) -> bool {
    text.contains('√') || text.as_bytes().windows(4).any(|letters| letters.eq_ignore_ascii_case(b"sqrt"))
}

fn signed(text: &str, decimal_marks: &[char], separators: &[char]) -> Result<Numeral, NumeralError> {
    let (is_negative, text) = sign(text.trim());
    let Numeral { value, last_place } = match text.split_once("//").or(text.split_once(['/', '⁄'])) {
        Some((above, below)) => {
            let (above, below) = (ungrouped(above.trim(), separators), ungrouped(below.trim(), separators));
            let (above, below) = (digits(&above)?, digits(&below)?);
            if below.is_zero() {
                return Err(NumeralError::ZeroDenominator(if is_negative { -above } else { above }));
            }
            Numeral { value: BigRational::new(above, below), last_place: None }
        }
        None => decimal(text, decimal_marks, separators).map_err(|error| match error {
            NumeralError::Malformed(_) => NumeralError::Malformed(text.into()),
            error => error,
        })?,
    };
    Ok(Numeral { value: if is_negative { -value } else { value }, last_place })
}

fn sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn decimal(text: &str, decimal_marks: &[char], separators: &[char]) -> Result<Numeral, NumeralError> {
    let (mantissa, exponent, separators) = match text.split_once("*^").or(text.split_once(['e', 'E', 'D'])) {
        Some((mantissa, exponent)) => (mantissa, Some(self::exponent(exponent)?), &[][..]),
        None => (text, None, separators),
    };
    let is_precision = |mark: &str| mark.bytes().all(|byte| byte.is_ascii_digit() || b".`".contains(&byte));
    let mantissa =
        mantissa.split_once('`').filter(|(_, mark)| is_precision(mark)).map_or(mantissa, |at| at.0);
    let (whole, fraction) = mantissa.split_once(decimal_marks).unwrap_or((mantissa, ""));
    let scaled = digits(&(ungrouped(whole, separators) + fraction))?;
    let place = exponent.unwrap_or(0) - fraction.len() as i32;
    let power = pow(BigInt::from(10), place.unsigned_abs() as usize);
    let value = if place < 0 { BigRational::new(scaled, power) } else { (scaled * power).into() };
    Ok(Numeral { value, last_place: (whole != text).then_some(place) })
}

fn exponent(text: &str) -> Result<i32, NumeralError> {
    let (is_negative, text) = sign(text);
    let size =
        digits(text)?.to_u32().filter(|&size| size <= LARGEST_EXPONENT).ok_or(NumeralError::Exponent)?;
    Ok(if is_negative { -(size as i32) } else { size as i32 })
}

/// Takes the separators out if they mark groups of three, and otherwise leaves them to be refused.
fn ungrouped(text: &str, separators: &[char]) -> String {
    let mut groups = text.split(separators);
    let leads = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    if leads && groups.all(|group| group.len() == 3) { text.replace(separators, "") } else { text.into() }
}

/// A whole number in ASCII digits alone.
fn digits(text: &str) -> Result<BigInt, NumeralError> {
    if text.len() > limits::LONG_DIGITS {
        return Err(NumeralError::TooLong(text.len()));
    }
    // The parser alone would also take a sign and underscores.
    Some(text)
        .filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()))
        .and_then(|text| text.parse().ok())
        .ok_or_else(|| NumeralError::Malformed(text.into()))
}
