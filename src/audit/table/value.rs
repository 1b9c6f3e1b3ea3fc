//! Cells of dimensions, of bounds and of angles.

use std::ops::RangeInclusive;

use num_traits::ToPrimitive;

use super::entry::End;
use crate::certificate::{Angle, Family, InvalidValue, Products, Rational, limits};
use crate::read::{self, DecimalMark, Marks, Numeral, NumeralError, ends, is_blank};

/// What is wrong with a cell, as a phrase that follows its text.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Flaw {
    #[error("is not a dimension from 1 to {}, or a range of them", limits::DIMENSION)]
    NoDimension,
    #[error("may be one dimension or two: write a space after the comma, or no comma")]
    OneOrTwo,
    #[error("is a range that runs backwards")]
    Backwards,
    #[error("does not count in steps of 1: write the dimensions out")]
    Steps,
    #[error("is not a bound such as 422, 422.4 or 57–59; if its column holds none, give --ignore")]
    NoBound,
    #[error(
        "is ambiguous: `{0}` may group thousands or start a fraction; \
         give --decimal-mark point or comma (`decimal-mark` in a manifest)"
    )]
    Mark(char),
    #[error("may be rounded: write all its digits, or a fraction")]
    Rounded,
    #[error("is beyond the limit of {}", limits::INTEGER)]
    TooLarge,
    #[error("has a lower end above its upper end")]
    Crossed,
    #[error("may hold two bounds; give each a column")]
    TwoBounds,
    #[error("has no end in its row; write lower, upper, ≤ or ≥ there")]
    NoEnd,
    #[error("stands outside the rows, and may be a bound; make it a row")]
    Stray,
    #[error("has no dimension")]
    Dimensionless,
    #[error("has no bound; check the row's separators")]
    Undivided,
    #[error("is in a column beyond the header; a number with a comma in it needs quotation marks")]
    BeyondHeader,
    #[error("is not a fraction such as 1/7")]
    NoFraction,
    #[error("is not an angle: write the inner product, between 0 and 1, as in 1/7")]
    NoAngle,
    #[error("is not the reciprocal of an angle")]
    NoReciprocal,
    #[error(
        "is an irrational angle, which no certificate can state; if the bounds hold at every angle, give --all-lines"
    )]
    Irrational,
    #[error("is not a pair of products: {0}")]
    NoProducts(InvalidValue),
    #[error("is one product, and the other is missing")]
    OneProduct,
    #[error("may be two angles or two products; give --all-lines or --products-column")]
    TwoAngles,
    #[error("makes no question: {0}")]
    NoQuestion(InvalidValue),
}

/// `44`, `47–75`, `3, 4`, `8, …, 10` or `25 ≤ r ≤ 27`.
pub fn dimensions(text: &str) -> Result<Vec<RangeInclusive<u64>>, Flaw> {
    let text = bare(text);
    let is_letter = |text: &str| ["r", "d", "n"].contains(&text.trim());
    let text = text.split_once('=').filter(|(name, _)| is_letter(name)).map_or(text, |(_, value)| value);
    let text = text.trim_matches(['{', '}', ' ']);
    let ranges = match text.split_once(['r', 'd', 'n']) {
        Some((left, right)) => {
            let (first, gap) = beside(left.trim(), |text, sign| text.strip_suffix(sign))?;
            let (last, other_gap) = beside(right.trim(), |text, sign| text.strip_prefix(sign))?;
            vec![first + gap..=last - other_gap]
        }
        None => match dimension(text) {
            // `100,101` is a list or one number, and `1,128` only a number.
            Ok(r) if text.len() == 7 && text.contains(',') && r % 1000 > r / 1000 => {
                return Err(Flaw::OneOrTwo);
            }
            Ok(r) => vec![r..=r],
            Err(_) => list(text)?,
        },
    };
    if ranges.iter().any(RangeInclusive::is_empty) { Err(Flaw::Backwards) } else { Ok(ranges) }
}

/// The first dimension and the last.
pub fn span(ranges: &[RangeInclusive<u64>]) -> [u64; 2] {
    ranges
        .iter()
        .fold([u64::MAX, 0], |[first, last], range| [first.min(*range.start()), last.max(*range.end())])
}

/// The sizes that a largest set can have in these dimensions: from r to r(r+3)/2.
pub fn sizes([first, last]: [u64; 2]) -> RangeInclusive<u64> {
    first..=last * (last + 3) / 2
}

fn dimension(text: &str) -> Result<u64, Flaw> {
    match number(text.trim(), None, u64::MAX) {
        Ok((r @ 1..=limits::DIMENSION, false)) => Ok(r),
        _ => Err(Flaw::NoDimension),
    }
}

/// One side of `25 ≤ r < 28`: the number, and 1 if it is left out.
fn beside<'a>(text: &'a str, strip: fn(&'a str, &str) -> Option<&'a str>) -> Result<(u64, u64), Flaw> {
    let signs = [("≤", 0), ("⩽", 0), ("<=", 0), ("<", 1)];
    let (text, gap) =
        signs.iter().find_map(|&(sign, gap)| Some((strip(text, sign)?, gap))).ok_or(Flaw::NoDimension)?;
    Ok((dimension(text)?, gap))
}

fn list(text: &str) -> Result<Vec<RangeInclusive<u64>>, Flaw> {
    let is_dots = |item: &str| ["…", "...", "..", "⋯"].contains(&item);
    // Without a space or dots, a comma may as well start a fraction.
    let separator = if text.split(',').map(str::trim).any(is_dots) { "," } else { ", " };
    let mut ranges: Vec<RangeInclusive<u64>> = vec![];
    let mut items = text.split(separator).map(str::trim);
    while let Some(item) = items.next() {
        if !is_dots(item) {
            let (first, last) = ends(item).unwrap_or((item, item));
            ranges.push(dimension(first)?..=dimension(last)?);
            continue;
        }
        let before = ranges.pop().ok_or(Flaw::NoDimension)?;
        if ranges.last().is_some_and(|earlier| earlier.end() + 1 != *before.start()) {
            return Err(Flaw::Steps);
        }
        ranges.push(*before.start()..=dimension(items.next().ok_or(Flaw::NoDimension)?)?);
    }
    Ok(ranges)
}

/// A number in a column of bounds: its whole part, and whether more follows.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Size(u64, bool);

impl Size {
    /// The integer that the bound implies.
    pub fn at(self, end: End) -> u64 {
        self.0 + u64::from(end == End::Lower && self.1)
    }
}

/// A cell in a column of bounds.
#[derive(Clone, Copy)]
pub enum Bound {
    /// `422`: the column tells its end.
    Bare(Size),
    /// `≥ 57` or `90–?`.
    Signed(End, Size),
    /// `57–59`, `[57, 59]`, or `57, 59` as a list in JSON gives it.
    Pair(Size, Size),
}

pub fn bound(text: &str, mark: Option<DecimalMark>, dimension: u64) -> Result<Bound, Flaw> {
    let size = |text| number(bare(text), mark, dimension).map(|(whole, more)| Size(whole, more));
    let text = bare(text);
    let after = |signs: [&str; 3]| signs.iter().find_map(|sign| text.strip_prefix(sign));
    let interval = || {
        text.strip_prefix('[').map_or(text.split_once(", "), |rest| rest.strip_suffix(']')?.split_once(','))
    };
    Ok(match (after(["≤", "⩽", "<="]), after(["≥", "⩾", ">="]), interval().or_else(|| ends(text))) {
        (Some(rest), ..) => Bound::Signed(End::Upper, size(rest)?),
        (_, Some(rest), _) => Bound::Signed(End::Lower, size(rest)?),
        (.., None | Some(("", _))) => Bound::Bare(size(text)?),
        (.., Some((lower, upper))) if is_blank(upper.trim()) => Bound::Signed(End::Lower, size(lower)?),
        (.., Some((lower, upper))) if is_blank(lower.trim()) => Bound::Signed(End::Upper, size(upper)?),
        (.., Some((lower, upper))) => Bound::Pair(size(lower)?, size(upper)?),
    })
}

/// A cell of the angle's column: an angle, `all`, or two products.
pub fn family(text: &str) -> Result<Family, Flaw> {
    let text = bare(text);
    if ["all", "any"].iter().any(|word| text.eq_ignore_ascii_case(word)) {
        return Ok(Family::AllLines);
    }
    let text = text.strip_prefix('α').and_then(|rest| rest.trim().strip_prefix('=')).unwrap_or(text);
    let text = text.trim_matches(['(', ')', '±', ' ']).replace(" /", "/").replace("/ ", "/");
    let parts: Vec<_> = text.split([',', ';', ' ']).filter(|part| !part.is_empty()).collect();
    match parts[..] {
        ["0", decimals] if decimals.bytes().all(|byte| byte.is_ascii_digit()) => {
            family(&format!("0.{decimals}"))
        }
        [first, second] => products(first, second),
        _ => Angle::new(product(&text)?).map(Family::Lines).map_err(|_| Flaw::NoAngle),
    }
}

pub fn products(first: &str, second: &str) -> Result<Family, Flaw> {
    let products = Products::new(product(first)?, product(second)?);
    products.map(Family::TwoDistance).map_err(Flaw::NoProducts)
}

/// The angle 1/a, from a.
pub fn reciprocal(text: &str) -> Result<Angle, Flaw> {
    let a = product(bare(text))?;
    Rational::new(a.denominator(), a.numerator()).and_then(Angle::new).map_err(|_| Flaw::NoReciprocal)
}

/// An inner product. Far fewer lines fit at 0.1429 than at 1/7, so a decimal must be plainly exact, or be the float
/// that is nearest to a simple fraction.
pub fn product(text: &str) -> Result<Rational, Flaw> {
    let numeral =
        Numeral::parse(&text.replace(',', ".").replace('–', "-"), Marks::Point).map_err(|error| {
            if matches!(error, NumeralError::Root(_)) { Flaw::Irrational } else { Flaw::NoFraction }
        })?;
    let meant = numeral.nearest_fraction();
    let exact = meant.as_ref().unwrap_or(&numeral.value);
    let terms = exact.numer().to_i64().zip(exact.denom().to_i64());
    match terms.and_then(|(above, below)| Rational::new(above, below).ok()) {
        Some(value) if meant.is_some() || !text.contains(['.', ',']) => Ok(value),
        Some(value) if value.numerator().abs() <= 1 || value.denominator() <= 8 => Ok(value),
        _ => Err(Flaw::Rounded),
    }
}

/// Without its footnote or remark.
fn bare(text: &str) -> &str {
    read::without_remark(text).0
}

/// The whole part of a number, and whether more follows.
///
/// One mark before three digits can be read in two ways. No bound on lines is below its `dimension`, so
/// `1,128` and `422.400` are taken as they look, and `1.128` and `422,400` are refused.
fn number(text: &str, mark: Option<DecimalMark>, dimension: u64) -> Result<(u64, bool), Flaw> {
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return Err(Flaw::NoBound);
    }
    if let Ok(whole @ ..=limits::INTEGER) = text.parse() {
        return Ok((whole, false));
    }
    let Numeral { value, last_place } = match Numeral::parse(text, Marks::Grouped(mark)) {
        Err(NumeralError::Ambiguous(only)) => {
            let front = text.split(only).next().and_then(|front| front.parse::<u64>().ok());
            if front.is_none_or(|front| (front >= dimension) != (only == '.')) {
                return Err(Flaw::Mark(only));
            }
            return number(text, Some(DecimalMark::Point), dimension);
        }
        parsed => parsed.map_err(|_| Flaw::NoBound)?,
    };
    if last_place.is_some_and(|place| place > 0) {
        return Err(Flaw::Rounded);
    }
    match value.to_integer().to_u64().filter(|&whole| whole <= limits::INTEGER) {
        // An angle in the wrong column.
        Some(0) if text.contains('/') => Err(Flaw::NoBound),
        Some(whole) => Ok((whole, !value.is_integer())),
        None => Err(Flaw::TooLarge),
    }
}
