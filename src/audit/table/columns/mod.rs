//! What each column of a part holds.
//!
//! `heads` gathers the words over a column, `named` adds the user's, and `roles` and `group` sort the columns into
//! dimensions, angles and bounds. For each column of bounds, `end` and `subject` decide what it claims.

mod end;
mod group;
mod heads;
mod named;
mod roles;
mod subject;

use std::ops::Range;

pub use group::Group;
pub use heads::{Head, end_of_row, stated};

use super::entry::Reading;
use super::fault::Fault;
use super::hints::Hints;
use super::layout::Part;
use super::open::Open;
use super::value;
use super::words::Role;
use crate::certificate::Family;
use crate::read::Budget;

pub struct Claim {
    pub ends: end::Ends,
    pub bounded: subject::Bounded,
}

/// The columns with their roles, and the spans of the groups, of which a table may have several side by side.
pub fn of<'a>(
    part: &'a Part,
    hints: &Hints,
    budget: &mut Budget,
) -> Result<(Vec<Head<'a>>, Vec<Range<usize>>), Fault> {
    let mut heads = heads::of(part, budget)?;
    named::assign(&mut heads, hints, budget)?;
    let spans = roles::settle(&mut heads, hints).map_err(|cause| cause.at(heads[0].line))?;
    Ok((heads, spans))
}

/// What each column of the group claims, if anything. It adds a reading of each to `readings`.
pub fn claims(
    group: &Group,
    part: &Part,
    hints: &Hints,
    readings: &mut Vec<Reading>,
) -> Result<Vec<Option<Claim>>, Fault> {
    let claim = |head: &Head| {
        let context = part.context(head.index);
        let ends = end::decide(head, context, group).map_err(|cause| cause.at(head.line))?;
        Ok(Claim { ends, bounded: subject::decide(head, context, group, hints) })
    };
    let claims = group.heads.iter().map(|head| head.has_bounds.then(|| claim(head)).transpose());
    let claims: Vec<_> = claims.collect::<Result<_, Fault>>()?;
    let by_angle = claims.iter().flatten().any(|claim| claim.bounded.by_row);
    let by_end = claims.iter().flatten().any(|claim| claim.ends.by_row.is_some());
    for (head, claim) in group.heads.iter().zip(&claims) {
        let (key, holds) = match (claim, head.role) {
            (Some(claim), _) => claim.describe(),
            (_, Role::Dimension) => ("dimension", "the dimension r".into()),
            (_, Role::Ends) if by_end => ("ends", "each row's end, lower or upper".into()),
            (_, Role::Angle | Role::Product) if by_angle && group.family.len() == 2 => {
                ("products", of_rows("one product of each row", head))
            }
            (_, Role::Product) if by_angle => ("products", of_rows("each row's angle or products", head)),
            (_, Role::Angle) if by_angle => ("angle", of_rows("each row's angle or products", head)),
            (_, Role::Reciprocal) if by_angle => ("angle", "the reciprocal of each row's angle".into()),
            (_, Role::Angle | Role::Reciprocal) => {
                ("ignore", "angles to which no bound is restricted".into())
            }
            _ => ("ignore", "no bounds".into()),
        };
        let (number, header, line, is_used) = (head.index + 1, head.texts.join(" "), head.line, head.is_used);
        let mut column = format!("{} {number}", if part.is_transposed { "row" } else { "column" });
        column.extend((!header.is_empty()).then(|| format!(" ({})", head.name())));
        let (is_sure, family) = claim.as_ref().map_or((head.role != Role::Unknown, None), |claim| {
            (claim.ends.others.is_empty(), claim.family().map(|own| own.0))
        });
        readings.push(Reading { line, column, holds, number, header, key, family, is_sure, is_used });
    }
    Ok(claims)
}

impl Claim {
    fn family(&self) -> Option<&(Family, String)> {
        self.bounded.family.as_ref().ok().filter(|_| !self.bounded.by_row)
    }

    /// Its key in a manifest, and its reading in words.
    fn describe(&self) -> (&'static str, String) {
        let end::Ends { audited, others, why, by_row, has_ranges, .. } = &self.ends;
        let mut holds =
            if by_row.is_some() { "bounds at each row's end".into() } else { format!("{audited} ({why})") };
        holds += &match self.family() {
            Some((Family::AllLines, why)) => format!(" on all lines, N(r) ({why})"),
            Some((Family::Lines(angle), why)) => format!(" on N(r, {angle}) ({why})"),
            Some((Family::TwoDistance(products), why)) => format!(" on s(r, {products}) ({why})"),
            None => " for each row's angle or products".into(),
        };
        holds.extend((!others.is_empty()).then(|| format!(", or perhaps {others}")));
        match *audited {
            Open::UPPER if by_row.is_none() && !has_ranges => ("upper", holds),
            Open::LOWER if by_row.is_none() && !has_ranges => ("lower", holds),
            _ => ("bounds", holds),
        }
    }
}

/// Adds how the first float in the column is read.
fn of_rows(holds: &str, head: &Head) -> String {
    let mut floats =
        head.cells().map(|cell| &cell.text).filter(|text| text.len() > 15 && !text.contains('/'));
    let read = floats.find_map(|text| {
        Some(format!("; a float stands for its fraction, as {text} for {}", value::product(text).ok()?))
    });
    holds.to_owned() + &read.unwrap_or_default()
}
