//! Numbers in users' files. The parser is in `certificate`, because `Rational` parses with it too.

pub use crate::read::numeral::{DecimalMark, Marks, Numeral, NumeralError};
