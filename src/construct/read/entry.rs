//! One entry of a matrix, as programs print it.

use std::borrow::Cow;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::files::number::{Marks, Numeral, NumeralError};

/// Keeps sums of squares within the range of a float.
const LARGEST: f64 = 1e100;

pub const SIGNS: [char; 4] = ['+', '-', '−', '–'];

/// Functions that only give a number its type, as in `np.int64(1)` and `Fraction(1, 5)`.
const TYPES: [&str; 14] = [
    "int",
    "uint",
    "float",
    "integer",
    "double",
    "longdouble",
    "decimal",
    "mpf",
    "mpz",
    "zz",
    "qq",
    "mpq",
    "fraction",
    "rational",
];
/// What stands where a number should, and so must never pass for a label or a remark.
const PLACEHOLDERS: [&str; 17] = [
    "nan", "inf", "na", "null", "#div/0!", "#n/a", "#name?", "#null!", "#num!", "#ref!", "#value!", "...",
    "…", "⋮", "\\vdots", "\\dots", "\\cdots",
];

pub struct Number {
    pub exact: BigRational,
    pub float: f64,
    /// The place value of the last digit, if this is a decimal that may have been rounded. Otherwise 0.
    pub last_place: f64,
}

impl Number {
    /// An error is a phrase that follows the entry's place.
    pub fn parse(cell: &str) -> Result<Self, String> {
        let refused = |cause: &str| format!("is {}{cause}", quoted(cell));
        let Numeral { value: exact, last_place } = match Numeral::parse(&bare(cell), Marks::PointOrComma) {
            Ok(number) => number,
            Err(_) if cell.is_empty() => return Err("is empty".into()),
            Err(_) if has_root(cell) => return Err(refused(&format!("; {NO_ROOTS}"))),
            Err(NumeralError::Malformed(_)) => {
                return Err(refused(", which is not an integer, a fraction or a decimal"));
            }
            Err(error) => return Err(refused(&format!(": {error}"))),
        };
        let float = exact.to_f64().filter(|float| float.abs() < LARGEST);
        let float = float.ok_or_else(|| refused(&format!(", which is beyond the limit of {LARGEST:e}")))?;
        let last_place = last_place.filter(|_| !exact.is_integer()).map_or(0.0, |place| 10f64.powi(place));
        Ok(Self { exact, float, last_place })
    }
}

/// Takes off a number's type, and spells out a LaTeX fraction and a sign that stands for ±1.
fn bare(cell: &str) -> Cow<'_, str> {
    let unsigned = cell.strip_prefix(SIGNS).unwrap_or(cell);
    let (sign, unsigned) = (&cell[..cell.len() - unsigned.len()], unsigned.trim_start());
    let parts = if let Some(arguments) = fraction_arguments(unsigned) {
        match arguments.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            Some(braced) => braced.replacen("}{", "/", 1),
            None if arguments.len() == 2 && arguments.is_ascii() => {
                [&arguments[..1], &arguments[1..]].join("/")
            }
            None => return cell.into(),
        }
    } else if let Some((name, arguments)) = unsigned.split_once(['(', '['])
        && let Some(arguments) = arguments.strip_suffix([')', ']']).filter(|_| is_type(name))
    {
        arguments.replacen(',', "/", 1).replace(['\'', '"'], "")
    } else if unsigned.is_empty() && !sign.is_empty() {
        "1".into()
    } else {
        unsigned.into()
    };
    format!("{sign}{parts}").into()
}

fn fraction_arguments(text: &str) -> Option<&str> {
    ["\\frac", "\\tfrac", "\\dfrac"].iter().find_map(|command| text.strip_prefix(command))
}

fn is_type(name: &str) -> bool {
    let (module, name) = name.rsplit_once('.').unwrap_or(("", name));
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit());
    module.chars().all(char::is_alphabetic) && TYPES.iter().any(|known| name.eq_ignore_ascii_case(known))
}

/// Whether a bracket after this word belongs to the same entry, rather than opening a list.
pub fn takes_arguments(word: &str) -> bool {
    let unsigned = word.trim_start_matches(SIGNS);
    is_type(unsigned) || fraction_arguments(unsigned).is_some() || has_root(word)
}

pub const NO_ROOTS: &str = "square roots cannot be read: give the entries as decimals";

pub fn has_root(text: &str) -> bool {
    text.contains('√') || text.as_bytes().windows(4).any(|letters| letters.eq_ignore_ascii_case(b"sqrt"))
}

pub fn is_placeholder(cell: &str) -> bool {
    PLACEHOLDERS.iter().any(|known| cell.eq_ignore_ascii_case(known))
}

/// Whether a cell is meant as a number, even if it is a faulty one.
pub fn is_numeric(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(SIGNS).trim_start();
    unsigned.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit())
        || (unsigned.is_empty() && cell.chars().count() == 1)
        || is_placeholder(unsigned)
        || fraction_arguments(unsigned).is_some()
        || unsigned.split_once(['(', '[']).is_some_and(|(name, _)| is_type(name))
        || (has_root(cell) && !cell.contains(' '))
}

/// A user's text for a message, cut short if it is long.
pub fn quoted(text: &str) -> String {
    let line = text.lines().next().unwrap_or("");
    let end = line.char_indices().nth(40).map_or(line.len(), |(end, _)| end);
    format!("\"{}{}\"", &line[..end], if end < text.len() { "…" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_may_carry_its_type() {
        for text in [
            "-0,2",
            "- 1/5",
            "np.float64(-0.2)",
            "Fraction(-1, 5)",
            "-Rational[1,5]",
            r"-\tfrac{1}{5}",
            r"-\frac15",
        ] {
            assert_eq!(Number::parse(text).unwrap().exact.to_string(), "-1/5", "{text}");
        }
        for text in
            ["", "1e200", "nan", "exp(1)", "2*QQ(1)", "-QQ(-1)", "QQ(1)+QQ(2)", r"2\frac{1}{5}", r"\frac155"]
        {
            assert!(Number::parse(text).is_err(), "{text}");
        }
    }
}
