//! The entries of one row.

use std::ops::RangeInclusive;

use super::columns::{Claim, EndFrom, FamilyColumns, Plan, end_of_row};
use super::grid::{Cell, Row};
use super::hints::Hints;
use super::limits::{Budget, Limit};
use super::remark::Remark;
use super::table::{End, Entry, Table};
use super::value::{self, Bound};
use super::words::Ends;
use crate::certificate::{Family, Question};

pub fn read(
    row: &Row,
    plan: &Plan,
    hints: &Hints,
    table: &mut Table,
    budget: &mut Budget,
) -> Result<(), Remark> {
    if let Some(extra) = row.iter().skip(plan.width).find(|cell| !cell.text.is_empty()) {
        return Err(extra
            .fault("is in a column beyond the header; a number with a comma in it needs quotation marks"));
    }
    for (dimension, claims) in &plan.groups {
        let cells: Vec<_> =
            claims.iter().filter_map(|claim| Some((claim, stated(row, claim.column)?))).collect();
        let Some(cell) = stated(row, *dimension) else {
            cells.first().map_or(Ok(()), |(_, bound)| Err(bound.fault("has no dimension")))?;
            continue;
        };
        // Not even an empty cell follows: the row may have been written with another separator.
        if row.len() == 1 && *dimension == 0 && cell.text.contains([' ', ',', ';']) {
            return Err(cell.fault("has no bound; check the row's separators"));
        }
        let ranges = value::dimensions(&cell.text).map_err(|cause| cell.fault(&cause))?;
        if cells.is_empty() {
            budget.spend(Limit::ColumnsAndNotes, 1)?;
            table.passed_over.push(cell.fault("has no bound"));
        }
        table.blanks += claims.len() - cells.len();
        for (claim, cell) in cells {
            read_cell(Place { row, claim, cell, ranges: &ranges }, hints, table, budget)?;
        }
    }
    Ok(())
}

/// A cell of bounds, with all that bears on it.
struct Place<'a> {
    row: &'a Row,
    claim: &'a Claim,
    cell: &'a Cell,
    ranges: &'a [RangeInclusive<u64>],
}

fn read_cell(place: Place, hints: &Hints, table: &mut Table, budget: &mut Budget) -> Result<(), Remark> {
    let Place { row, claim, cell, ranges } = place;
    let bound = value::bound(&cell.text, hints.decimal_mark, *ranges[0].start())
        .map_err(|cause| cell.fault(&cause))?;
    let family = family(row, claim)?;
    let first = table.entries.len();
    let mut add = |end, size: value::Size, ranges: &[RangeInclusive<u64>]| {
        budget.spend(Limit::Entries, ranges.iter().map(|range| range.size_hint().0).sum())?;
        for r in ranges.iter().cloned().flatten() {
            let question = Question::new(r, family).map_err(|cause| Remark::at(cell.line, cause))?;
            table.entries.push(Entry { question, end, bound: size.at(end), line: cell.line });
        }
        Ok(())
    };
    match (bound, ranges) {
        (Bound::Signed(end, size), _) => add(end, size, ranges),
        (Bound::Pair(lower, upper), _) if lower.at(End::Lower) > upper.at(End::Upper) => {
            Err(cell.fault("has a lower end above its upper end"))
        }
        // Where both ends cannot be meant, `344–440` beside `167–221` gives the first value and the last.
        (Bound::Pair(first, last), [range]) if claim.has_one_end && range.start() < range.end() => {
            let end = ends(row, claim, cell, false)?[0];
            add(end, first, &[*range.start()..=*range.start()])?;
            add(end, last, &[*range.end()..=*range.end()])
        }
        (Bound::Pair(lower, upper), _) => {
            add(End::Lower, lower, ranges).and_then(|()| add(End::Upper, upper, ranges))
        }
        (Bound::Bare(size), _) => {
            ends(row, claim, cell, hints.exact)?.iter().try_for_each(|&end| add(end, size, ranges))?;
            let guess = claim.guess.clone().filter(|_| !hints.exact);
            table.guesses.extend(guess.map(|question| (first..table.entries.len(), question)));
            Ok(())
        }
    }
}

/// The ends that a bare number claims.
fn ends(row: &Row, claim: &Claim, cell: &Cell, is_exact: bool) -> Result<&'static [End], Remark> {
    let ends = match claim.end.as_ref().map_err(Clone::clone)?.what {
        EndFrom::Fixed(End::Lower) => Ends::Lower,
        EndFrom::Fixed(End::Upper) | EndFrom::Guessed => Ends::Upper,
        EndFrom::Both => Ends::Exact,
        EndFrom::Row(i) => {
            stated(row, i).and_then(end_of_row).ok_or_else(|| cell.fault("has no end in its row"))?
        }
    };
    Ok(match ends {
        Ends::Lower => &[End::Lower],
        Ends::Either => return Err(cell.fault("is a strict bound; write it with ≤ or ≥")),
        Ends::Upper if !is_exact => &[End::Upper],
        _ => &[End::Lower, End::Upper],
    })
}

fn family(row: &Row, claim: &Claim) -> Result<Family, Remark> {
    match (
        claim.family_columns.map(|columns| family_of_row(row, columns)).transpose()?.flatten(),
        &claim.not_lines,
    ) {
        (Some(Family::AllLines | Family::Lines(_)), Some(question)) => Err(question.clone()),
        (Some(family), _) => Ok(family),
        (None, _) => claim.family.as_ref().map(|family| family.what).map_err(Clone::clone),
    }
}

fn family_of_row(row: &Row, columns: FamilyColumns) -> Result<Option<Family>, Remark> {
    let parse = |i, parse: &dyn Fn(&str) -> Result<Family, String>| {
        stated(row, i).map(|cell| parse(&cell.text).map_err(|cause| cell.fault(&cause))).transpose()
    };
    match columns {
        FamilyColumns::Pair(i) => parse(i, &value::family),
        FamilyColumns::Angle(i) => parse(i, &|text| match value::family(text)? {
            Family::TwoDistance(products)
                if products.gamma().numerator() > 0 && text.contains([',', ';']) =>
            {
                Err("may be two angles or two products; give --all-lines or --products-column".into())
            }
            family => Ok(family),
        }),
        FamilyColumns::Reciprocal(i) => parse(i, &|text| value::reciprocal(text).map(Family::Lines)),
        FamilyColumns::Products(i, j) => match (stated(row, i), stated(row, j)) {
            (None, None) => Ok(None),
            (Some(only), None) | (None, Some(only)) => {
                Err(only.fault("is one product, and the other is missing"))
            }
            (Some(first), Some(second)) => {
                value::product(&second.text).map_err(|cause| second.fault(&cause))?;
                parse(i, &|_| value::products(&first.text, &second.text))
            }
        },
    }
}

fn stated(row: &Row, i: usize) -> Option<&Cell> {
    row.get(i).filter(|cell| !value::is_blank(&cell.text))
}
