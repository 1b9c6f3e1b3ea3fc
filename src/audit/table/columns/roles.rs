//! Which columns hold dimensions and which hold bounds.

use std::ops::Range;

use super::heads::{Head, Named, names, stated};
use crate::audit::table::entry::End;
use crate::audit::table::fault::Cause;
use crate::audit::table::hints::Hints;
use crate::audit::table::open::Open;
use crate::audit::table::value::{self, Bound};
use crate::audit::table::words::{self, Role, Sense};
use crate::read::{self, Cell};

/// Settles every role, and gives the columns that go with each column of dimensions.
pub fn settle(heads: &mut [Head], hints: &Hints) -> Result<Vec<Range<usize>>, Cause> {
    if heads.iter().all(|head| head.texts.is_empty()) {
        settle_bare_columns(heads, hints)?;
    }
    settle_letters(heads, hints)?;
    let dimensions: Vec<_> = (0..heads.len()).filter(|&i| heads[i].role == Role::Dimension).collect();
    // If the first group has columns before its dimension, the others may have the same.
    let start = |k: usize| match dimensions.get(k) {
        _ if k == 0 => 0,
        None => heads.len(),
        Some(&at) => Some(at - dimensions[0])
            .filter(|&start| start > dimensions[k - 1] && heads[start].texts == heads[0].texts)
            .unwrap_or(at),
    };
    let spans: Vec<_> = (0..dimensions.len().max(1)).map(|k| start(k)..start(k + 1)).collect();
    spans.iter().zip(dimensions).for_each(|(span, r)| settle_bounds(&mut heads[span.clone()], r, hints));
    Ok(spans)
}

/// With no header, the one column that the user leaves unnamed is the dimension.
fn settle_bare_columns(heads: &mut [Head], hints: &Hints) -> Result<(), Cause> {
    let is_flat = heads[0].rows.len() == 2 && heads.len() > 2 && !hints.transposed;
    let mut unnamed: Vec<_> =
        heads.iter_mut().filter(|head| head.role == Role::Unknown && head.has_numbers).collect();
    match (&mut unnamed[..], hints.columns.dimension.is_empty()) {
        ([only], true) if hints.columns.names_bounds() => only.role = Role::Dimension,
        ([_, ..], false) if is_flat => return Err(Cause::TwoRows(names(unnamed.iter().map(|head| &**head)))),
        _ => {}
    }
    Ok(())
}

/// Authors write n, d, M and N for the dimension, and also for other things.
fn settle_letters(heads: &mut [Head], hints: &Hints) -> Result<(), Cause> {
    let letter = |name: &str| heads.iter().find(|head| head.texts == [name]);
    let dimension = heads.iter().find(|head| head.role == Role::Dimension);
    let has_others =
        heads.iter().any(|head| head.role == Role::Bound || (head.role == Role::Unknown && head.has_numbers));
    let rivals = match dimension {
        _ if !hints.columns.dimension.is_empty() => None,
        None if letter("n").is_some() => letter("n").zip(letter("m")),
        None => letter("N").zip(letter("M").or(letter("m"))),
        Some(head) => {
            letter("n").filter(|_| has_others && !head.phrase().has(&[Sense::Dimension])).zip(dimension)
        }
    };
    if let Some((a, b)) = rivals.filter(|(a, b)| a.named == Named::No && b.named == Named::No) {
        let (first, second) = if a.index < b.index { (a, b) } else { (b, a) };
        return Err(Cause::TwoDimensions(first.name(), second.name()));
    }
    let (has_dimension, has_small_n) = (dimension.is_some(), letter("n").is_some());
    for head in heads.iter_mut().filter(|head| head.role == Role::LetterN) {
        head.role = match head.texts == ["N"] && (has_dimension || has_small_n) {
            true if !has_others => Role::Bound,
            counts_lines if counts_lines || has_dimension => Role::Unknown,
            _ => Role::Dimension,
        };
    }
    Ok(())
}

/// A column holds no bounds only if it is of a known other kind, if the user says so, or if no word calls its
/// numbers bounds and none of them can be one.
fn settle_bounds(heads: &mut [Head], dimension: usize, hints: &Hints) {
    let span =
        |row: &Vec<_>| value::dimensions(&stated(row, dimension)?.text).ok().map(|all| value::span(&all));
    let spans: Vec<_> = heads[0].rows.iter().map(span).collect();
    let is_our_table = ["exact", "rule"].iter().all(|&own| heads.iter().any(|head| head.texts == [own]));
    // Whoever names only the lower bounds may still mean the upper ones to be found.
    let has_upper = heads.iter().any(|head| head.role == Role::Bound && !head.ends().has(Open::LOWER));
    let (names_upper, names_bounds) = (hints.columns.names_upper(), hints.columns.names_bounds());
    for head in heads {
        let cells =
            || head.rows.iter().zip(&spans).filter_map(|(row, &span)| Some((stated(row, head.index)?, span)));
        let counts_rows =
            |from| cells().zip(from..).all(|((cell, _), i)| read::integer(&cell.text) == Some(i));
        let may_be =
            || cells().any(|(cell, span)| may_be_bound(cell, span)) && !counts_rows(0) && !counts_rows(1);
        let is_small = || cells().all(|(cell, _)| cell.text.len() == 1);
        let role = match (head.role, &head.texts[..]) {
            (role, _) if head.named != Named::No => role,
            // What `sweep` and `bound` print for comparison.
            (_, ["published lower" | "published upper" | "preprint"]) if is_our_table => Role::Other,
            (_, ["Gerzon"]) if cells().all(|(cell, span)| is_general(cell, span, 1)) => Role::Other,
            (_, ["absolute"]) if cells().all(|(cell, span)| is_general(cell, span, 3)) => Role::Other,
            // The a of an angle 1/a, and the points of a program, are small.
            (Role::Reciprocal, ["a" | "A"]) | (Role::Deciding, _) if !is_small() && may_be() => Role::Unknown,
            (Role::Unknown, ["points" | "k" | "K"]) if is_small() => Role::Other,
            (role, _) => role,
        };
        let is_left_out = names_upper || (names_bounds && head.ends().has(Open::LOWER));
        let has_bounds = match role {
            Role::Bound => head.named != Named::No || !is_left_out,
            Role::Unknown => !(is_left_out || (names_bounds && has_upper)) && may_be(),
            _ => false,
        };
        (head.role, head.has_bounds) = (role, has_bounds);
    }
}

/// Whether the cell has a number that could be the size of a largest set, in these dimensions.
fn may_be_bound(cell: &Cell, span: Option<[u64; 2]>) -> bool {
    let sizes = span.map_or(1..=u64::MAX, value::sizes);
    let numbers = match value::bound(&cell.text, None, *sizes.start()) {
        Ok(Bound::Bare(size) | Bound::Signed(_, size)) => vec![size.at(End::Upper)],
        Ok(Bound::Pair(first, last)) => vec![first.at(End::Upper), last.at(End::Upper)],
        Err(_) => words::loose_numbers(&cell.text).into_iter().chain(read::integer(&cell.text)).collect(),
    };
    numbers.iter().any(|number| sizes.contains(number))
}

/// Whether the cell gives r(r + shift)/2 for the first dimension and the last.
fn is_general(cell: &Cell, span: Option<[u64; 2]>, shift: u64) -> bool {
    let ends = <[_; 2]>::from(read::ends(&cell.text).unwrap_or((&cell.text, &cell.text)));
    span.is_some_and(|span| ends.map(read::integer) == span.map(|r| Some(r * (r + shift) / 2)))
}
