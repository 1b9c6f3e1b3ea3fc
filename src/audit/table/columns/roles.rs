//! Which columns hold dimensions, angles and bounds, and which belong together.

use std::ops::Range;

use super::heads::{Head, Named, names};
use crate::audit::table::hints::{Column, Columns, Hints};
use crate::audit::table::layout::Block;
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::markup::plain;
use crate::audit::table::remark::{Remark, quoted};
use crate::audit::table::table::End;
use crate::audit::table::value;
use crate::audit::table::words::{self, Ends, Role, Sense, Subject};
use crate::certificate::Family;

const NAME_THE_BOUNDS: &str = "name the upper bounds with --column, or the lower ones with --lower";

/// A column of dimensions with the columns that belong to it.
pub struct Group {
    pub dimension: usize,
    pub span: Range<usize>,
    pub bounds: Vec<usize>,
    pub family: Option<FamilyColumns>,
    pub ends: Option<usize>,
}

#[derive(Clone, Copy)]
pub enum FamilyColumns {
    /// An angle, or both products in one cell.
    Angle(usize),
    Reciprocal(usize),
    /// Both products in one cell, or an angle.
    Pair(usize),
    Products(usize, usize),
}

/// Gives the named columns their roles. Naming a column for a role takes that role from the others.
pub fn name(heads: &mut [Head], columns: &Columns, budget: &mut Budget) -> Result<(), Remark> {
    let names_family = !(columns.angle.is_empty() && columns.products.is_empty());
    let own: Vec<_> = heads.iter().map(|head| head.role).collect();
    for head in heads.iter_mut() {
        let is_replaced = match head.role {
            Role::Dimension | Role::LetterN => !columns.dimension.is_empty(),
            Role::Angle | Role::Reciprocal | Role::Product => names_family,
            Role::Bound if matches!(head.end(), Some(Ends::Lower | Ends::Either)) => columns.names_bounds(),
            Role::Bound => columns.names_upper(),
            Role::Ends | Role::Other | Role::Unknown => false,
        };
        if is_replaced {
            head.role = Role::Other;
        }
    }
    let parts = [
        (&columns.dimension, Role::Dimension, Named::Yes),
        (&columns.angle, Role::Angle, Named::Yes),
        (&columns.products, Role::Product, Named::Yes),
        (&columns.picked, Role::Bound, Named::Yes),
        (&columns.upper, Role::Bound, Named::As(End::Upper)),
        (&columns.lower, Role::Bound, Named::As(End::Lower)),
        (&columns.ignore, Role::Other, Named::Yes),
    ];
    for (list, role, named) in parts {
        for column in list {
            for i in find(heads, column, budget)? {
                let is_reciprocal = (role, own[i]) == (Role::Angle, Role::Reciprocal);
                (heads[i].role, heads[i].named) = (if is_reciprocal { own[i] } else { role }, named);
            }
        }
    }
    Ok(())
}

/// The columns with this number or this header, or else with the one header of which it is a part.
fn find(heads: &[Head], column: &Column, budget: &mut Budget) -> Result<Vec<usize>, Remark> {
    let name = match *column {
        Column::Number(number) if number <= heads.len() => return Ok(vec![number - 1]),
        Column::Number(number) => {
            return Err(Remark::whole_file(format!(
                "there is no column {number}: the table has {}",
                heads.len()
            )));
        }
        Column::Header(ref name) => name,
    };
    let searched = heads.iter().flat_map(|head| &head.texts).map(|text| text.len()).sum::<usize>();
    budget.spend(Limit::Bytes, name.len() + heads.len() + searched)?;
    let wanted = words::key(&plain(name));
    let matching = |fits: &dyn Fn(String) -> bool| -> Vec<_> {
        (0..heads.len()).filter(|&i| heads[i].texts.iter().any(|text| fits(words::key(text)))).collect()
    };
    let (whole, part) = (matching(&|key| key == wanted), matching(&|key| key.contains(&wanted)));
    // `n` and `N` are told apart if both are there.
    let same_case: Vec<_> = whole.iter().copied().filter(|&i| heads[i].texts.contains(&&**name)).collect();
    let cause = match part[..] {
        _ if name.len() == 1 && !same_case.is_empty() => return Ok(same_case),
        _ if !whole.is_empty() => return Ok(whole),
        [] => format!("no header has {}; there are {}", quoted(name), names(heads, 0..heads.len())),
        [first, ..] if part.iter().all(|&i| heads[i].texts == heads[first].texts) => return Ok(part),
        _ => format!("{} is ambiguous: it is part of {}", quoted(name), names(heads, part)),
    };
    Err(Remark::whole_file(cause))
}

pub fn groups(heads: &mut [Head], block: &Block, hints: &Hints) -> Result<Vec<Group>, String> {
    if block.header.is_empty() {
        settle_bare_columns(heads, block, hints)?;
    }
    settle_letters(heads, hints)?;
    let dimensions = having(heads, 0..heads.len(), |head| head.role == Role::Dimension);
    if dimensions.is_empty() {
        return Err("no header names the dimension of these bounds; give --dimension".into());
    }
    // If the first group has columns before its dimension, the others may have the same.
    let start = |k: usize| match dimensions.get(k) {
        None => heads.len(),
        Some(_) if k == 0 => 0,
        Some(&at) => Some(at - dimensions[0])
            .filter(|&start| start > dimensions[k - 1] && heads[start].texts == heads[0].texts)
            .unwrap_or(at),
    };
    let spans: Vec<_> = (0..dimensions.len()).map(|k| start(k)..start(k + 1)).collect();
    dimensions.iter().zip(spans).map(|(&dimension, span)| group(heads, dimension, span, hints)).collect()
}

fn having(heads: &[Head], span: Range<usize>, fits: impl Fn(&Head) -> bool) -> Vec<usize> {
    span.filter(|&i| fits(&heads[i])).collect()
}

/// With no header, the one column that the user leaves unnamed is the dimension.
fn settle_bare_columns(heads: &mut [Head], block: &Block, hints: &Hints) -> Result<(), String> {
    let unnamed = having(heads, 0..heads.len(), |head| head.role == Role::Unknown && head.has_numbers());
    let advice =
        "give --dimension and --column by number, and --transposed if the dimensions run along a row";
    match unnamed[..] {
        [only] if hints.columns.dimension.is_empty() && hints.columns.names_bounds() => {
            heads[only].role = Role::Dimension;
        }
        _ if hints.columns.dimension.is_empty() => {
            return Err(format!("no header names the dimension: {advice}"));
        }
        [_, ..] if block.rows.len() == 2 && heads.len() > 2 && !hints.transposed => {
            let unnamed = names(heads, unnamed);
            return Err(format!(
                "these two rows may be dimensions and bounds; give --transposed, or --ignore for {unnamed}"
            ));
        }
        _ => {}
    }
    Ok(())
}

/// Authors write n, d, M and N for the dimension, and also for other things.
fn settle_letters(heads: &mut [Head], hints: &Hints) -> Result<(), String> {
    let all = 0..heads.len();
    let letter = |name: &str| heads.iter().position(|head| head.texts == [name] && head.named == Named::No);
    let dimensions = having(heads, all.clone(), |head| head.role == Role::Dimension);
    let is_numeric =
        |head: &Head| head.role == Role::Bound || (head.role == Role::Unknown && head.has_numbers());
    let has_others = heads.iter().any(is_numeric);
    let rivals = match dimensions[..] {
        _ if !hints.columns.dimension.is_empty() => None,
        [] if letter("n").is_some() => letter("n").zip(letter("m")),
        [] => letter("N").zip(letter("M").or(letter("m"))),
        [first, ..] => {
            letter("n").filter(|_| has_others && !heads[first].mentions(&[Sense::Dimension])).zip(Some(first))
        }
    };
    if let Some((first, second)) = rivals {
        let (first, second) = (heads[first.min(second)].name(), heads[first.max(second)].name());
        return Err(format!("{first} and {second} may both be the dimension; name it with --dimension"));
    }
    let (has_small_n, small_m) = (letter("n").is_some(), letter("m"));
    small_m.into_iter().for_each(|i| heads[i].is_guessed = true);
    for head in heads.iter_mut().filter(|head| head.role == Role::LetterN) {
        (head.role, head.is_guessed) = match !dimensions.is_empty() || (has_small_n && head.texts == ["N"]) {
            true if hints.columns.names_upper() => (Role::Other, false),
            true => (Role::Bound, has_others),
            false => (Role::Dimension, false),
        };
    }
    // Beside a named dimension, the other letter counts the lines if nothing else does.
    let is_spare = |head: &Head| {
        matches!(head.texts[..], ["n" | "N"]) && head.role == Role::Other && head.named == Named::No
    };
    if !has_others && !hints.columns.names_bounds() {
        heads.iter_mut().filter(|head| is_spare(head)).for_each(|head| head.role = Role::Bound);
    }
    Ok(())
}

fn group(heads: &mut [Head], dimension: usize, span: Range<usize>, hints: &Hints) -> Result<Group, String> {
    // A header that looks like an angle must be one, or its bounds would go unread or pass for all lines.
    for text in span.clone().filter(|&i| heads[i].role != Role::Other).flat_map(|i| &heads[i].texts) {
        let angle = text.rsplit('=').next().unwrap_or(text).trim();
        if angle.starts_with("0.") || angle.starts_with("0,") {
            value::family(angle).map_err(|cause| format!("{} {cause}", quoted(text)))?;
        }
    }
    let is_fraction = |text: &str| text.contains('/') && value::family(text.trim_start_matches('-')).is_ok();
    let is_unknown = |head: &Head| head.role == Role::Unknown;
    let has_upper = span.clone().any(|i| heads[i].role == Role::Bound && heads[i].end() != Some(Ends::Lower));
    if !has_upper && !hints.columns.names_upper() {
        let is_candidate = |head: &Head| {
            is_unknown(head) && head.has_numbers() && !head.cells().all(|cell| is_fraction(&cell.text))
        };
        match having(heads, span.clone(), is_candidate)[..] {
            [] => {}
            [only] => (heads[only].role, heads[only].is_guessed) = (Role::Bound, true),
            ref several => {
                let names = names(heads, several.iter().copied());
                return Err(format!("the bounds may be in any of {names}; {NAME_THE_BOUNDS}"));
            }
        }
    }
    let bounds = having(heads, span.clone(), |head| head.role == Role::Bound);
    if bounds.is_empty() {
        let name = heads[dimension].name();
        return Err(format!(
            "no column of bounds goes with {name}; {NAME_THE_BOUNDS}, or the dimension with --dimension"
        ));
    }

    let is_settled = |&i: &usize| {
        heads[i]
            .says
            .subject
            .as_ref()
            .is_some_and(|said| matches!(said.what, Subject::Exactly(_) | Subject::NoAngle))
    };
    let is_open = !bounds.iter().any(is_settled) && hints.family != Some(Family::AllLines);
    let columns = having(heads, span.clone(), |head| {
        matches!(head.role, Role::Angle | Role::Reciprocal | Role::Product)
    });
    // Beside an angle, only a negative fraction matters: it may be the second product.
    let is_suspect = |text: &str| is_fraction(text) && (columns.is_empty() || text.starts_with('-'));
    let suspects = having(heads, span.clone(), |head| {
        is_unknown(head) && head.cells().any(|cell| is_suspect(&cell.text))
    });
    if is_open && !suspects.is_empty() && (hints.family.is_none() || !hints.columns.names_upper()) {
        let advice = "name them with --angle-column or --products-column, or give --ignore";
        return Err(format!("the fractions under {} may be angles; {advice}", names(heads, suspects)));
    }
    let family = match columns[..] {
        [] => None,
        [only] if heads[only].role == Role::Reciprocal => Some(FamilyColumns::Reciprocal(only)),
        [only] if heads[only].role == Role::Angle => Some(FamilyColumns::Angle(only)),
        [only] => Some(FamilyColumns::Pair(only)),
        [first, second] if heads[second].role == Role::Product => {
            Some(FamilyColumns::Products(first, second))
        }
        _ if !is_open => None,
        _ => {
            let names = names(heads, columns);
            return Err(format!(
                "the angle may be in any of {names}; give --angle-column or --products-column"
            ));
        }
    };
    let ends = span.clone().find(|&i| heads[i].role == Role::Ends);
    Ok(Group { dimension, span, bounds, family, ends })
}
