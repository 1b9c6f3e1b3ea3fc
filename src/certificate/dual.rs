//! The dual solutions of the semidefinite programs.

use std::fmt;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, ser::SerializeMap};

use super::{Long, Pattern, PointRow, Type};

/// A solution of the dual of a program on `points` points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Dual<B> {
    pub points: usize,
    pub degree: usize,
    pub blocks: Vec<B>,
}

impl<B: Serialize> Dual<B> {
    /// Its keys stand beside the name of the rule.
    pub(super) fn write_into<M: SerializeMap>(&self, proof: &mut M) -> Result<(), M::Error> {
        proof.serialize_entry("points", &self.points)?;
        proof.serialize_entry("degree", &self.degree)?;
        proof.serialize_entry("blocks", &self.blocks)
    }
}

/// The matrix Z of one block of `sdp`: the lower triangle `matrix` over `denominator`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct PointBlock {
    pub reference: Type,
    pub degree: usize,
    pub rows: Vec<PointRow>,
    pub denominator: Long,
    pub matrix: Vec<Vec<Long>>,
}

/// The matrix Z of one block of `pair-sdp`: Σ vvᵀ over the `squares` v, over `denominator`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PairBlock {
    pub reference: Type,
    pub degree: usize,
    pub wedge: usize,
    pub rows: Vec<PairRow>,
    pub denominator: Long,
    pub squares: Vec<Vec<Long>>,
}

/// The further points of a flag. Each has its products with all the points before it, and its weight.
pub(crate) type PairRow = Vec<(Pattern, i64)>;

/// A block of either rule, since the name of the rule may come after it in the file.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WrittenBlock {
    reference: Type,
    degree: usize,
    wedge: Option<usize>,
    rows: Vec<WrittenRow>,
    denominator: Long,
    matrix: Option<Vec<Vec<Long>>>,
    squares: Option<Vec<Vec<Long>>>,
}

enum WrittenRow {
    Point(PointRow),
    Pair(PairRow),
}

impl WrittenBlock {
    pub fn of_sdp(self) -> Option<PointBlock> {
        let Self { reference, degree, wedge: None, rows, denominator, matrix: Some(matrix), squares: None } =
            self
        else {
            return None;
        };
        let rows =
            rows.into_iter().map(|row| if let WrittenRow::Point(row) = row { Some(row) } else { None });
        Some(PointBlock { reference, degree, rows: rows.collect::<Option<_>>()?, denominator, matrix })
    }

    pub fn of_pair_sdp(self) -> Option<PairBlock> {
        let Self {
            reference,
            degree,
            wedge: Some(wedge),
            rows,
            denominator,
            matrix: None,
            squares: Some(squares),
        } = self
        else {
            return None;
        };
        let rows = rows.into_iter().map(|row| if let WrittenRow::Pair(row) = row { Some(row) } else { None });
        Some(PairBlock { reference, degree, wedge, rows: rows.collect::<Option<_>>()?, denominator, squares })
    }
}

/// Written out, because an untagged enum would hide what is wrong with a row.
impl<'de> Deserialize<'de> for WrittenRow {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either;

        impl<'de> Visitor<'de> for Either {
            type Value = WrittenRow;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a string, or an array of further points")
            }

            fn visit_str<E: Error>(self, text: &str) -> Result<WrittenRow, E> {
                text.to_owned().try_into().map(WrittenRow::Point).map_err(E::custom)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, points: A) -> Result<WrittenRow, A::Error> {
                PairRow::deserialize(SeqAccessDeserializer::new(points)).map(WrittenRow::Pair)
            }
        }

        deserializer.deserialize_any(Either)
    }
}
