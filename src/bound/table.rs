//! The answers for a range of dimensions.

use std::collections::BTreeSet;

use serde::Serialize;

use super::bounds::{Bounds, check_command};
use crate::certificate::Family;
use crate::explain::document::Table;
use crate::explain::words;
use crate::prove::Effort;
use crate::prove::results::{in_words, runs, span};
use crate::prove::rows::family_cell;
use crate::published::Source;
use crate::render::{Format, Render, Status, counted};

/// Both ends for many questions, as `bound A..B` prints them.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct BoundTable {
    /// How much work each was given.
    pub effort: Effort,
    /// In the order of the questions.
    #[serde(rename = "dimensions")]
    pub rows: Vec<Bounds>,
}

impl Render for BoundTable {
    const FORMATS: &[Format] =
        &[Format::Text, Format::Csv, Format::Json, Format::Markdown, Format::Latex, Format::Html];

    fn write(&self, format: Format) -> String {
        tabulated(&self.rows, format)
    }

    fn status(&self) -> Status {
        Status::proved_if(self.rows.iter().all(Bounds::is_answered))
    }

    fn notes(&self) -> Vec<String> {
        let count = |is: fn(&Bounds) -> bool| {
            let count = self.rows.iter().filter(|row| is(row)).count();
            (count > 0).then(|| counted(count, "dimension"))
        };
        let proofs = self.rows.iter().flat_map(|row| &row.proof);
        let theorems: BTreeSet<_> = proofs.flat_map(|proof| proof.cited_theorems()).collect();
        let folder =
            self.rows.iter().flat_map(|row| row.files.iter().flatten()).find_map(|file| file.parent());
        let more = self.rows.iter().filter_map(|row| row.more_effort).max();
        let notes = [
            Some(format!("the upper bounds rest on {}", words::trust(&theorems))),
            check_command(folder).map(|command| format!("to check: {command}")),
            count(|row| row.is_interrupted)
                .map(|count| format!("interrupted: the best bound so far in {count}")),
            count(|row| row.more_effort.is_some()).zip(more).map(|(count, effort)| {
                format!("the effort `{}` may give a smaller upper bound in {count}", effort.name())
            }),
        ];
        notes.into_iter().flatten().collect()
    }
}

/// A row for each dimension in CSV, and otherwise one for each run of equal rows, without the columns that are empty.
pub(super) fn tabulated(rows: &[Bounds], format: Format) -> String {
    let is_csv = format == Format::Csv;
    let angle = match rows.first().map(|row| row.question.family()) {
        Some(Family::TwoDistance(_)) => "<products",
        Some(Family::Lines(_)) => "<angle",
        _ => "<deciding angle",
    };
    let headings =
        [">dimension", ">lower", ">upper", "<exact", angle, "<rule", "<cited theorems"].into_iter();
    let headings = headings.chain([">published lower", ">published upper", "<source", "<preprint", "<note"]);
    let each = rows.iter().map(|row| (row.question, cells(row, format)));
    let runs =
        if is_csv { each.map(|(question, cells)| ([question; 2], cells)).collect() } else { runs(each) };
    let rows: Vec<Vec<_>> = (runs.into_iter())
        .map(|(ends, cells)| [span(ends.map(|end| Some(end.dimension())))].into_iter().chain(cells).collect())
        .collect();
    let is_shown: Vec<_> =
        (0..headings.clone().count()).map(|i| is_csv || rows.iter().any(|row| !row[i].is_empty())).collect();
    let rows = rows.into_iter().map(|row| shown(row, &is_shown));
    Table::new(shown(headings, &is_shown), rows).write(format)
}

fn shown<T>(cells: impl IntoIterator<Item = T>, is_shown: &[bool]) -> Vec<T> {
    cells.into_iter().zip(is_shown).filter_map(|(cell, is_shown)| is_shown.then_some(cell)).collect()
}

fn cells(row: &Bounds, format: Format) -> [String; 11] {
    let number = |number: Option<u64>| span([number; 2]);
    let mark = |is: bool, word: &str| if is { word.into() } else { String::new() };
    let decisive = row.decisive();
    let angle = decisive.as_ref().and_then(|step| step.angle).map_or(row.question.family(), Family::Lines);
    let rule = row
        .proof
        .as_ref()
        .map_or_else(|cause| cause.status(), |_| decisive.map_or("", |step| step.rule.name()));
    let theorems =
        row.proof.iter().flat_map(|proof| proof.cited_theorems()).filter(|_| format == Format::Csv);
    let [lower, upper] = row.published_ends();
    let settled = || row.published.iter().filter(|bound| !bound.source.preprint);
    let of_lower = settled().find(|bound| lower.is_some() && bound.lower == lower);
    let of_upper = settled().find(|bound| upper.is_some() && bound.upper == upper);
    let claims = row.published.iter().filter(|bound| bound.source.preprint).map(|claim| {
        let ends = match [claim.lower, claim.upper] {
            [None, upper] => format!("at most {}", number(upper)),
            [lower, None] => format!("at least {}", number(lower)),
            both => span(both),
        };
        format!("{ends} ({})", claim.source.reference)
    });
    [
        number(row.lower()),
        number(row.upper()),
        mark(row.is_exact(), "yes"),
        family_cell(angle),
        in_words(rule.into(), format),
        listed(theorems.map(|theorem| theorem.to_string())),
        number(lower),
        number(upper),
        listed(of_lower.into_iter().chain(of_upper).map(|bound| cited(bound.source, format))),
        listed(claims),
        mark(row.is_interrupted, "interrupted"),
    ]
}

/// In full where there is room.
fn cited(source: &Source, format: Format) -> String {
    match source.authors.split_once(',') {
        _ if format == Format::Csv => source.to_string(),
        Some((first, _)) => format!("{first} et al. ({})", source.date),
        None => format!("{} ({})", source.authors, source.date),
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<_> = items.collect();
    items.dedup();
    items.join("; ")
}
