//! Lists and records in brackets: JSON, Python, Sage, GAP, Magma, Mathematica, MATLAB and LaTeX's matrices.
//!
//! `tokens` and `tree` parse them all. `records` makes tables of the tree, and `matrices` finds the matrices in it.

mod matrices;
mod phrase;
mod records;
mod tokens;
mod tree;
mod value;

pub use matrices::read as matrices;
pub use records::KEY;
use serde::de::IgnoredAny;
use tokens::{Kind, Token, Tokens};

use super::comments;
use crate::read::budget::Budget;
use crate::read::error::{Cause, Result};
use crate::read::grid::{Document, Headings};
use crate::read::spelling::is_numeric;

/// Whether most numbers stand in brackets. A table may have a few in its title.
pub fn hold_most_numbers(text: &str) -> bool {
    let (mut depth, mut balance) = (0_i64, 0_i64);
    // Beyond this every reader refuses the text.
    for Token { kind, start, end, .. } in Tokens::new(text).take(5_000_000) {
        depth += i64::from(kind == Kind::Open) - i64::from(kind == Kind::Close);
        if is_numeric(text[start as usize..end as usize].trim_start_matches(['"', '\''])) {
            balance += if depth > 0 { 1 } else { -1 };
        }
    }
    balance > 0
}

/// Whether a text is lists, and not a table that has pairs such as `[57, 59]` in its cells.
pub fn are_meant(text: &str, headings: &Headings) -> bool {
    let is_header = |line: &str| {
        let before = line.split(['(', '[', '{']).next().unwrap_or(line);
        !line.contains(['=', ':'])
            && before
                .split([',', ';', '|', '\t', ' '])
                .filter(|word| !word.is_empty())
                .take(2)
                .any(headings.names_key)
    };
    let is_lists =
        |code: String| hold_most_numbers(&code) && tree::items(&code, &mut Budget::default()).is_ok();
    !text.lines().take(50).any(is_header) && is_lists(comments::split(text, false).0)
}

pub fn tables(text: &str, is_json: bool, headings: &Headings, budget: &mut Budget) -> Result<Document> {
    let (code, comments) = comments::split(text, false);
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    let broken = is_json.then(|| values.find_map(|value| value.err())).flatten();
    let broken =
        broken.map(|error| (error.line(), Cause::Json(error.into()))).map(|(line, cause)| cause.at(line));
    let items = tree::items(&code, budget).map_err(|error| match error.cause {
        Cause::Limit { .. } => error,
        _ => broken.clone().unwrap_or(error),
    })?;
    let mut document = records::read(&code, &items, headings, budget)?;
    document.grids.iter_mut().for_each(|grid| grid.fault = broken.clone().or(grid.fault.take()));
    document.grids.first_mut().map_or(&mut document.prose, |grid| &mut grid.comments).extend(comments);
    Ok(document)
}
