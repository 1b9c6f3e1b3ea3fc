//! Finding the matrices in a text.
//!
//! Whatever is not an entry is one of three things: syntax that means nothing, a remark that the user is told of,
//! or part of an expression, which makes the matrix unreadable.

mod brackets;
mod comments;
mod headings;
mod innermost;
mod market;
mod phrase;
mod stack;
mod table;
mod tokens;
mod tree;

use std::borrow::Cow;

use super::grid::Grid;

/// A note lists no more lines.
const LISTED: usize = 10;

/// The text as `grids` needs it.
pub fn plain(text: &str) -> Cow<'_, str> {
    // MatrixMarket's banner looks like a comment.
    if market::is_meant(text) { text.into() } else { comments::without(text).into() }
}

/// Every matrix, and notes on what was left out between them.
pub fn grids(text: &str) -> Result<(Vec<Grid<'_>>, Vec<String>), String> {
    let (grids, mut remarks) = if market::is_meant(text) {
        (vec![market::grid(text)?], vec![])
    } else if tree::holds_most_numbers(text) {
        brackets::grids(text)?
    } else {
        table::grids(text)?
    };
    remarks.sort_unstable();
    remarks.dedup();
    let mut lines: Vec<_> = remarks.iter().take(LISTED).map(ToString::to_string).collect();
    lines.extend((remarks.len() > LISTED).then(|| format!("and {} more", remarks.len() - LISTED)));
    let note = match &lines[..] {
        [] => None,
        [line] => Some(format!("line {line} of the file is taken as a heading or a remark")),
        _ => Some(format!("lines {} of the file are taken as headings or remarks", lines.join(", "))),
    };
    Ok((grids, note.into_iter().collect()))
}
