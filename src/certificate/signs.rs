//! Gram matrices and their rows, as signs. A set bit is `-`, the smaller product.

use std::fmt;

use serde::{Deserialize, Serialize, Serializer};

use super::{InvalidValue, limits};

/// The products of one point with `len` others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Pattern {
    pub len: usize,
    pub bits: u32,
}

impl Pattern {
    pub const EMPTY: Self = Self { len: 0, bits: 0 };

    pub fn is_minus(self, i: usize) -> bool {
        self.bits >> i & 1 == 1
    }

    /// The pattern with one more product at its end.
    pub fn then(self, minus: bool) -> Self {
        Self { len: self.len + 1, bits: self.bits | u32::from(minus) << self.len }
    }
}

impl TryFrom<String> for Pattern {
    type Error = InvalidValue;

    fn try_from(text: String) -> Result<Self, InvalidValue> {
        let limit = limits::POINTS_FOR_LINES - 1;
        if text.len() > limit || text.contains(|sign| sign != '+' && sign != '-') {
            return Err(InvalidValue(format!("a pattern has up to {limit} signs + or -, unlike {text:?}")));
        }
        Ok(text.chars().fold(Self::EMPTY, |pattern, sign| pattern.then(sign == '-')))
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        (0..self.len).try_for_each(|i| f.write_str(if self.is_minus(i) { "-" } else { "+" }))
    }
}

impl Serialize for Pattern {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A row of a block of `sdp`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(try_from = "String")]
pub(crate) enum PointRow {
    /// The reference alone, written `*`.
    Reference,
    Pattern(Pattern),
}

impl TryFrom<String> for PointRow {
    type Error = InvalidValue;

    fn try_from(text: String) -> Result<Self, InvalidValue> {
        if text == "*" { Ok(Self::Reference) } else { text.try_into().map(Self::Pattern) }
    }
}

impl fmt::Display for PointRow {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Reference => f.write_str("*"),
            Self::Pattern(pattern) => pattern.fmt(f),
        }
    }
}

impl Serialize for PointRow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A Gram matrix of up to 8 points: its lower triangle, row by row, from the lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(try_from = "Vec<Pattern>")]
pub(crate) struct Type {
    pub points: usize,
    pub bits: u32,
}

impl Type {
    pub const EMPTY: Self = Self { points: 0, bits: 0 };
    pub const POINT: Self = Self { points: 1, bits: 0 };

    /// The number of pairs among `points` points.
    pub fn pairs(points: usize) -> usize {
        points * points.saturating_sub(1) / 2
    }

    pub fn from_fn(points: usize, is_minus: impl Fn(usize, usize) -> bool) -> Self {
        let row = |i| (0..i).fold(Pattern::EMPTY, |row, j| row.then(is_minus(i, j)));
        (0..points).map(row).fold(Self::EMPTY, Self::with)
    }

    /// The type with one more point, whose products with the others are `pattern`.
    pub fn with(self, pattern: Pattern) -> Self {
        Self { points: self.points + 1, bits: self.bits | pattern.bits << Self::pairs(self.points) }
    }

    /// False on the diagonal.
    pub fn is_minus(self, i: usize, j: usize) -> bool {
        i != j && self.bits >> (Self::pairs(i.max(j)) + i.min(j)) & 1 == 1
    }

    /// The products of a point with the first `len` points, which come before it.
    pub fn pattern(self, point: usize, len: usize) -> Pattern {
        Pattern { len, bits: self.bits >> Self::pairs(point) & ((1 << len) - 1) }
    }

    /// For each point, its signs with the points before it.
    pub fn rows(self) -> Vec<String> {
        (0..self.points).map(|point| self.pattern(point, point).to_string()).collect()
    }
}

impl TryFrom<Vec<Pattern>> for Type {
    type Error = InvalidValue;

    fn try_from(rows: Vec<Pattern>) -> Result<Self, InvalidValue> {
        match rows.iter().enumerate().find(|&(i, row)| row.len != i) {
            Some((i, row)) => {
                Err(InvalidValue(format!("point {} of a type needs {i} signs, not \"{row}\"", i + 1)))
            }
            None => Ok(rows.into_iter().fold(Self::EMPTY, Self::with)),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}", self.rows())
    }
}

impl Serialize for Type {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.rows().serialize(serializer)
    }
}
