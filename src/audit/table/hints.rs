//! What the user says about a table.

use crate::certificate::Family;
use crate::read::DecimalMark;

/// The answers to the reader's questions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Hints {
    /// Picks one table out of a document.
    pub label: Option<String>,
    /// For the entries to which the table gives no angle and no products.
    ///
    /// All lines, if that is said outright, also sets aside a column of angles.
    pub family: Option<Family>,
    /// Whether a lone upper bound also claims that a set of its size exists.
    pub exact: bool,
    /// Whether the dimensions run along a row. A table with a header shows that by itself.
    pub transposed: bool,
    pub decimal_mark: Option<DecimalMark>,
    /// Whether `columns` must name every column, each by its whole header.
    pub pinned: bool,
    pub columns: Columns,
}

/// The columns that the user names. In a transposed table they are rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Columns {
    pub dimension: Vec<Column>,
    pub angle: Vec<Column>,
    pub products: Vec<Column>,
    /// "lower" or "upper", for each row.
    pub ends: Vec<Column>,
    /// Bounds, at the ends that the table gives them.
    pub bounds: Vec<Column>,
    /// Upper bounds, unless the table says that they are lower ones: then the reader asks.
    pub picked: Vec<Column>,
    pub upper: Vec<Column>,
    pub lower: Vec<Column>,
    pub ignore: Vec<Column>,
}

impl Columns {
    pub fn names_upper(&self) -> bool {
        !(self.bounds.is_empty() && self.picked.is_empty() && self.upper.is_empty())
    }

    pub fn names_bounds(&self) -> bool {
        self.names_upper() || !self.lower.is_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Column {
    /// Counts from 1.
    Number(usize),
    /// A header, or a part of one.
    Header(String),
}
