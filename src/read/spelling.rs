//! What stands in a cell with a number, or in place of one.

use std::borrow::Cow;

use num_traits::ToPrimitive;

use super::numeral::{DecimalMark, Marks, Numeral, NumeralError, has_root};

const SIGNS: [char; 4] = ['+', '-', '−', '–'];
/// Functions that only give a number its type, as in `np.int64(1)` and `Fraction(1, 5)`.
const TYPES: &str = "int uint float integer double longdouble decimal mpf mpz zz qq mpq fraction rational";
const ERRORS: &str = "#div/0! #n/a #name? #null! #num! #ref! #value!";

/// Whether the text is one of these words, in any case.
pub(super) fn is_among(text: &str, words: &str) -> bool {
    words.split(' ').any(|word| text.eq_ignore_ascii_case(word))
}

/// Whether a cell claims nothing.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(|c| "-–—…?·.* ".contains(c))
        || is_among(text, "n/a na nan null none ∞ inf infinity unbounded")
}

/// Whether a cell starts a row that sums up the others.
pub fn is_total(text: &str) -> bool {
    let word = text.trim_start_matches("Grand ").trim_end_matches([':', '.']);
    is_among(word, "total totals subtotal sum Σ ∑ mean average")
}

/// Whether it stands where an entry should, and so must never pass for a label or a remark.
pub(super) fn is_placeholder(text: &str) -> bool {
    is_among(text, ERRORS) || is_among(text, r"nan inf na null ... … ⋮ \vdots \dots \cdots")
}

/// Whether the text starts with a spreadsheet's failed formula, which is a broken row and no comment.
pub(super) fn starts_with_error(text: &str) -> bool {
    (4..=7).any(|length| text.get(..length).is_some_and(|start| is_among(start, ERRORS)))
}

/// The two sides of a range, such as `57–59`.
pub fn ends(text: &str) -> Option<(&str, &str)> {
    ["–", "—", "‒", "‑", "-", "...", "..", "…", " to "].iter().find_map(|dash| text.split_once(dash))
}

/// A cell without stars, daggers, a raised letter, a citation in square brackets and a remark in round ones; and that
/// remark. A raised digit may be a power and a raised plus means "or more", so they stay.
pub fn without_remark(text: &str) -> (&str, &str) {
    let after_value = |text, open, close| {
        let (value, inside) = str::strip_suffix(text, close)?.rsplit_once::<char>(open)?;
        (!value.is_empty()).then(|| (value.trim_end(), inside.trim()))
    };
    let cited = |text| after_value(text, '[', ']').map_or(text, |(value, _)| value);
    let text = cited(text.trim());
    // Not the argument in `sqrt(5)` or `1/(2√3)`.
    let is_apart = |(value, _): &(&str, &str)| {
        text[value.len()..].starts_with(' ') || value.ends_with(|c: char| c.is_ascii_digit())
    };
    let (text, remark) = after_value(text, '(', ')').filter(is_apart).unwrap_or((text, ""));
    let is_mark = |(_, mark): &(&str, &str)| !mark.contains(|c: char| c.is_numeric() || "+≥>".contains(c));
    let text = cited(text).split_once('^').filter(is_mark).map_or(cited(text), |(value, _)| value);
    (text.trim_end_matches(['*', '†', '‡', ' ']).trim_start_matches(['=', '\'', ' ']), remark)
}

/// A whole number. Of the two meanings of `1,156` or `1.156`, only one is.
pub fn integer(text: &str) -> Option<u64> {
    let with =
        |mark| Some(Numeral::parse(text, Marks::Grouped(Some(mark))).ok()?.value).filter(|x| x.is_integer());
    match [DecimalMark::Point, DecimalMark::Comma].map(with) {
        [Some(first), Some(second)] if first != second => None,
        [first, second] => first.or(second)?.to_u64(),
    }
}

/// An entry of a matrix, which may carry its type, be a LaTeX fraction, or be a sign that stands for ±1.
pub fn entry(text: &str) -> Result<Numeral, NumeralError> {
    let unsigned = text.strip_prefix(SIGNS).unwrap_or(text);
    let (sign, unsigned) = (&text[..text.len() - unsigned.len()], unsigned.trim_start());
    let bare: Cow<str> = if let Some(arguments) = fraction_arguments(unsigned) {
        match arguments.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            Some(braced) => braced.replacen("}{", "/", 1).into(),
            None if arguments.len() == 2 && arguments.is_ascii() => {
                [&arguments[..1], &arguments[1..]].join("/").into()
            }
            None => unsigned.into(),
        }
    } else if let Some((name, arguments)) = unsigned.split_once(['(', '['])
        && let Some(arguments) = arguments.strip_suffix([')', ']']).filter(|_| is_type(name))
    {
        arguments.replacen(',', "/", 1).replace(['\'', '"'], "").into()
    } else {
        if unsigned.is_empty() && !sign.is_empty() { "1" } else { unsigned }.into()
    };
    Numeral::parse(&format!("{sign}{bare}"), Marks::PointOrComma)
}

fn fraction_arguments(text: &str) -> Option<&str> {
    ["\\frac", "\\tfrac", "\\dfrac"].iter().find_map(|command| text.strip_prefix(command))
}

fn is_type(name: &str) -> bool {
    let (module, name) = name.rsplit_once('.').unwrap_or(("", name));
    module.chars().all(char::is_alphabetic)
        && is_among(name.trim_end_matches(|c: char| c.is_ascii_digit()), TYPES)
}

/// Whether a bracket after this word belongs to the same entry, rather than opening a list.
pub(super) fn takes_arguments(word: &str) -> bool {
    let unsigned = word.trim_start_matches(SIGNS);
    is_type(unsigned) || fraction_arguments(unsigned).is_some() || has_root(word)
}

/// Whether a cell is meant as an entry, even if it is a faulty one.
pub fn is_numeric(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(SIGNS).trim_start();
    unsigned.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit())
        || (unsigned.is_empty() && cell.chars().count() == 1)
        || is_placeholder(unsigned)
        || fraction_arguments(unsigned).is_some()
        || unsigned.split_once(['(', '[']).is_some_and(|(name, _)| is_type(name))
        || (has_root(cell) && !cell.contains(' '))
}

/// Whether most of the cells that are not empty are meant as entries.
pub fn is_mostly_numeric<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    cells.filter(|cell| !cell.is_empty()).map(|cell| if is_numeric(cell) { 1 } else { -1 }).sum::<i64>() > 0
}

/// Whether an expression goes on after this word. One does not after `-----` or `**Title**`.
pub fn ends_in_operator(word: &str) -> bool {
    word.ends_with(OPERATORS) && !is_ornament(word)
}

pub(super) fn is_ornament(word: &str) -> bool {
    ["---", "**"].iter().any(|rule| word.starts_with(rule) || word.ends_with(rule))
}

pub(super) const OPERATORS: [char; 12] = ['+', '-', '−', '–', '*', '/', '^', '×', '·', '@', '±', '~'];
