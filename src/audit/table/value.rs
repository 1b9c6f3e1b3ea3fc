//! The numbers in cells. An error is a phrase that follows the cell's text.

use std::ops::RangeInclusive;

use num_traits::ToPrimitive;

use super::table::End;
use crate::certificate::{Angle, Family, Products, Rational, limits};
use crate::files::number::{DecimalMark, Marks, Numeral, NumeralError};

/// Whether a cell claims nothing.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(|c| "-–—…?·.* ".contains(c))
        || ["n/a", "na", "nan", "null", "none", "∞", "inf", "infinity", "unbounded"]
            .iter()
            .any(|word| text.eq_ignore_ascii_case(word))
}

/// `44`, `47–75`, `3, 4`, `8, …, 10` or `25 ≤ r ≤ 27`.
pub fn dimensions(text: &str) -> Result<Vec<RangeInclusive<u64>>, String> {
    let text = without_footnote(text);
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
                return Err("may be one dimension or two: write a space after the comma, or no comma".into());
            }
            Ok(r) => vec![r..=r],
            Err(cause) if !text.contains(',') && ends(text).is_none() => return Err(cause),
            Err(_) => list(text)?,
        },
    };
    if ranges.iter().any(RangeInclusive::is_empty) {
        Err("is a range that runs backwards".into())
    } else {
        Ok(ranges)
    }
}

fn dimension(text: &str) -> Result<u64, String> {
    match number(text.trim(), None, u64::MAX) {
        Ok((r @ 1..=limits::DIMENSION, false)) => Ok(r),
        Ok((_, false)) => Err(format!("is not a dimension from 1 to {}", limits::DIMENSION)),
        _ => Err(NO_DIMENSION.into()),
    }
}

const NO_DIMENSION: &str = "is not a dimension or a range of them";

/// One side of `25 ≤ r < 28`: the number, and 1 if it is left out.
fn beside<'a>(text: &'a str, strip: fn(&'a str, &str) -> Option<&'a str>) -> Result<(u64, u64), String> {
    let signs = [("≤", 0), ("⩽", 0), ("<=", 0), ("<", 1)];
    let (text, gap) =
        signs.iter().find_map(|&(sign, gap)| Some((strip(text, sign)?, gap))).ok_or(NO_DIMENSION)?;
    Ok((dimension(text)?, gap))
}

fn list(text: &str) -> Result<Vec<RangeInclusive<u64>>, String> {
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
        let before = ranges.pop().ok_or(NO_DIMENSION)?;
        if ranges.last().is_some_and(|earlier| earlier.end() + 1 != *before.start()) {
            return Err("does not count in steps of 1: write the dimensions out".into());
        }
        ranges.push(*before.start()..=dimension(items.next().ok_or(NO_DIMENSION)?)?);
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
    /// `57–59` or `[57, 59]`.
    Pair(Size, Size),
}

pub fn bound(text: &str, mark: Option<DecimalMark>, dimension: u64) -> Result<Bound, String> {
    let size = |text| number(without_footnote(text), mark, dimension).map(|(whole, more)| Size(whole, more));
    let text = without_footnote(text);
    let after = |signs: [&str; 3]| signs.iter().find_map(|sign| text.strip_prefix(sign));
    let interval = || text.strip_prefix('[')?.strip_suffix(']')?.split_once(',');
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
pub fn family(text: &str) -> Result<Family, String> {
    let text = without_footnote(text);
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
        _ => Angle::new(product(&text)?)
            .map(Family::Lines)
            .map_err(|_| "is not an angle: write the inner product, between 0 and 1, as in 1/7".into()),
    }
}

pub fn products(first: &str, second: &str) -> Result<Family, String> {
    let products = Products::new(product(first)?, product(second)?);
    products.map(Family::TwoDistance).map_err(|error| format!("is not a pair of products: {error}"))
}

/// The angle 1/a, from a.
pub fn reciprocal(text: &str) -> Result<Angle, String> {
    refuse_surd(text)?;
    let a = without_footnote(text).parse::<Rational>().ok();
    a.and_then(|a| Angle::new(Rational::new(a.denominator(), a.numerator()).ok()?).ok())
        .ok_or_else(|| "is not the reciprocal of an angle".into())
}

/// An inner product. Far fewer lines fit at 0.1429 than at 1/7, so a decimal must be plainly exact.
pub fn product(text: &str) -> Result<Rational, String> {
    refuse_surd(text)?;
    let value: Rational =
        text.replace(',', ".").replace('–', "-").parse().map_err(|_| "is not a fraction such as 1/7")?;
    if text.contains(['.', ',']) && value.numerator().abs() > 1 && value.denominator() > 8 {
        return Err("may be rounded: write it as a fraction".into());
    }
    Ok(value)
}

fn refuse_surd(text: &str) -> Result<(), String> {
    if text.contains('√') || text.contains("sqrt") {
        return Err("is an irrational angle, which no certificate can state; \
                    if the bounds hold at every angle, give --all-lines"
            .into());
    }
    Ok(())
}

fn ends(text: &str) -> Option<(&str, &str)> {
    ["–", "—", "‒", "‑", "-", "...", "..", "…", " to "].iter().find_map(|dash| text.split_once(dash))
}

/// Takes off stars, daggers, a raised letter and a citation in brackets. A raised digit may be a power
/// and a raised plus means "or more", so they stay.
fn without_footnote(text: &str) -> &str {
    let mut text = text.trim();
    if let Some((value, _)) =
        text.rsplit_once('[').filter(|(value, _)| !value.is_empty() && text.ends_with(']'))
    {
        text = value;
    }
    if let Some((value, _)) =
        text.split_once('^').filter(|(_, mark)| !mark.contains(|c: char| c.is_numeric() || "+≥>".contains(c)))
    {
        text = value;
    }
    text.trim_end_matches(['*', '†', '‡', ' ']).trim_start_matches(['=', '\'', ' '])
}

/// The whole part of a number, and whether more follows.
///
/// One mark before three digits can be read in two ways. No bound on lines is below its `dimension`, so
/// `1,128` and `422.400` are taken as they look, and `1.128` and `422,400` are refused.
fn number(text: &str, mark: Option<DecimalMark>, dimension: u64) -> Result<(u64, bool), String> {
    let not_a_number = || "is not a bound such as 422, 422.4 or 57–59".to_owned();
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return Err(not_a_number());
    }
    if let Ok(whole @ ..=limits::INTEGER) = text.parse() {
        return Ok((whole, false));
    }
    let Numeral { value, last_place } = match Numeral::parse(text, Marks::Grouped(mark)) {
        Err(NumeralError::Ambiguous(only)) => {
            let front = text.split(only).next().and_then(|front| front.parse::<u64>().ok());
            if front.is_none_or(|front| (front >= dimension) != (only == '.')) {
                return Err(format!(
                    "is ambiguous: `{only}` may group thousands or start a fraction; \
                     give --decimal-mark point or comma (`decimal-mark` in a manifest)"
                ));
            }
            return number(text, Some(DecimalMark::Point), dimension);
        }
        parsed => parsed.map_err(|_| not_a_number())?,
    };
    if last_place.is_some_and(|place| place > 0) {
        return Err("may be rounded: write all its digits".into());
    }
    match value.to_integer().to_u64().filter(|&whole| whole <= limits::INTEGER) {
        // An angle in the wrong column.
        Some(0) if text.contains('/') => Err(not_a_number()),
        Some(whole) => Ok((whole, !value.is_integer())),
        None => Err(format!("is beyond the limit of {}", limits::INTEGER)),
    }
}
