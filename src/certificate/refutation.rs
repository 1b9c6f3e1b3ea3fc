//! The evidence that no set has some size, or that no strongly regular graph has some parameters.

use serde::{Deserialize, Serialize};

use super::strict::{nonempty_objects, objects};
use super::{Dual, Long, PairBlock, Pattern, Type};

/// The proof of `size-sdp`: squares and multiples of equations and cuts, whose sum would be both negative and not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct NoSet {
    pub dual: Dual<PairBlock>,
    /// Of the multipliers.
    pub denominator: Long,
    pub equations: Vec<SizeEquation>,
    pub cuts: Vec<Cut>,
}

/// Counts the ways to extend a tuple of one type by any other point.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SizeEquation {
    #[serde(rename = "type")]
    pub of: Type,
    pub multiplier: Long,
}

/// Says that a sum of the counts of some flags, each times its value, is a whole number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cut {
    pub reference: Type,
    pub flags: Vec<Flag>,
    pub values: Vec<i64>,
    pub multiplier: Long,
}

/// The further points of a flag, each as its products with all the points before it.
pub(crate) type Flag = Vec<Pattern>;

/// The same for a strongly regular graph.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NoGraph {
    pub points: usize,
    pub degree: usize,
    #[serde(deserialize_with = "objects")]
    pub eigenspaces: Vec<Eigenspace>,
    /// Of the multipliers.
    pub denominator: Long,
    #[serde(deserialize_with = "objects")]
    pub equations: Vec<Equation>,
    #[serde(default, deserialize_with = "nonempty_objects", skip_serializing_if = "Vec::is_empty")]
    pub cuts: Vec<Cut>,
}

/// The blocks that belong to one eigenvalue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Eigenspace {
    pub eigenvalue: i64,
    #[serde(deserialize_with = "objects")]
    pub blocks: Vec<PairBlock>,
}

/// Counts the ways to extend a tuple of one type by a vertex that is adjacent to its points in `common`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Equation {
    #[serde(rename = "type")]
    pub of: Type,
    pub common: Vec<usize>,
    pub multiplier: Long,
}
