//! Why a table is not read: a flaw in it, or a question that names its answer.

use std::rc::Rc;

use super::value::Flaw;
use crate::read::{self, Cell, quoted};

#[derive(Debug)]
pub struct Fault {
    pub line: Option<usize>,
    pub cause: Cause,
}

impl Fault {
    pub fn of(cell: &Cell, flaw: Flaw) -> Self {
        Cause::Cell(quoted(&cell.text), flaw).at(cell.line)
    }
}

impl From<read::Error> for Fault {
    fn from(error: read::Error) -> Self {
        Self { line: error.line, cause: Cause::Read(error.cause) }
    }
}

/// The texts in these are quoted from the table.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Cause {
    #[error("{0}{advice}", advice = if matches!(.0, read::Cause::SeveralTables { .. }) { "; pick one with --label" } else { "" })]
    Read(read::Cause),
    #[error("the table has no entries")]
    NoEntries,
    #[error("{0} {1}")]
    Cell(String, Flaw),
    #[error("this row of numbers is above the header")]
    AboveHeader,
    #[error("this row starts with a number, and the others with what they hold")]
    NoLabel,
    #[error("this row has too few cells, so {0} may belong further to the right; write out the empty cells")]
    ShortRow(String),
    #[error(
        "no header names the dimension: call its column r, n, d, dim or dimension, or give --dimension and \
         --column by number, and --transposed if the dimensions run along a row"
    )]
    NoDimension,
    #[error("these two rows may be dimensions and bounds; give --transposed, or --ignore for {0}")]
    TwoRows(String),
    #[error("{0} and {1} may both be the dimension; name it with --dimension")]
    TwoDimensions(String, String),
    #[error("there is no column {number}: the table has {width}")]
    NoSuchColumn { number: usize, width: usize },
    #[error("no header has {name}; there are {headers}")]
    NoSuchHeader { name: String, headers: String },
    #[error("{name} is ambiguous: it is part of {headers}")]
    SeveralHeaders { name: String, headers: String },
    #[error("the manifest is pinned and does not know {0}; list it under one of the keys of `columns`")]
    NotPinned(String),
    #[error(
        "no column of bounds goes with {0}; name the upper bounds with --column, or the lower ones with \
         --lower, or the dimension with --dimension"
    )]
    NoBounds(String),
    #[error("--column is for upper bounds, and {0} says lower; name the column with --upper or --lower")]
    PickedLower(Rc<str>),
    #[error(
        "the fractions under {0} may be angles; name them with --angle-column or --products-column, or give --ignore"
    )]
    MayBeAngles(String),
    #[error("the angle may be in any of {0}; give --angle-column or --products-column")]
    SeveralAngles(String),
    #[error("{0} may bound all lines, or those at the angle under {1}; give --all-lines or --angle-column")]
    AllOrAtAngle(String, String),
    #[error("{0} and {1} name different numbers; {2}")]
    TwoNumbers(Rc<str>, Rc<str>, &'static str),
    #[error("{0} is about one angle; give it with --angle")]
    NoAngle(Rc<str>),
    #[error(
        "{0} is about two-distance sets, whose bounds need their products: give --products, or for lines --all-lines or --angle"
    )]
    NoProducts(Rc<str>),
    #[error(
        "{0} names a problem other than real equiangular lines and two-distance sets; if the bounds are on \
         those, give --angle, --products or --all-lines"
    )]
    OtherProblem(Rc<str>),
    #[error("{0} may not bound all lines; give --angle, --products or --all-lines")]
    NotAllLines(String),
}

impl Cause {
    pub fn at(self, line: usize) -> Fault {
        Fault { line: Some(line), cause: self }
    }
}
