//! People's files as cells with their places and captions: every syntax and every spelling of a number.
//!
//! `file` gives the tables of a file, and `matrices` its matrices. Whatever else the file shows comes with them, as
//! captions or as prose. What the cells mean is the caller's business. `docs/files.md` describes the formats.

#[cfg(feature = "generate")]
mod budget;
#[cfg(feature = "generate")]
mod error;
mod from_str;
#[cfg(feature = "generate")]
mod grid;
#[cfg(feature = "generate")]
mod markup;
pub(crate) mod numeral;
#[cfg(feature = "generate")]
mod spelling;
#[cfg(feature = "generate")]
mod syntax;
#[cfg(all(test, feature = "generate"))]
pub(crate) mod tests;

pub use numeral::{DecimalMark, Marks, Numeral, NumeralError};
#[cfg(feature = "generate")]
pub use {
    budget::{Budget, Limit, admit},
    error::{Cause, Error, NO_ROOTS, excerpt, listed, quoted},
    grid::{Cell, Document, Grid, Headings, Lines, Syntax, filled, symmetric_side},
    markup::plain,
    spelling::{
        ends, ends_in_operator, entry, integer, is_blank, is_mostly_numeric, is_numeric, is_total,
        without_remark,
    },
    syntax::{Contents, KEY, file, matrices, text},
};
