//! The tables of a LaTeX document, with their labels and captions.

mod outline;
mod tabular;

use std::ops::Range;

use outline::{Environment, Kind, Mark, outline, owners, without_comments};

use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Result};
use crate::read::grid::{Cell, Document, Headings, Lines, Syntax};
use crate::read::markup::Scanner;

pub fn read(source: &str, headings: &Headings, budget: &mut Budget) -> Result<Document> {
    let text = without_comments(source);
    let lines = Lines::of(&text);
    let (environments, marks) = outline(&text, budget)?;
    // A file of rows alone, which a paper includes.
    let rows_alone = [Environment { name: "", inside: 0..text.len(), whole: 0..text.len(), is_closed: true }];
    let is_rows_alone = !text.contains("\\begin") && text.contains('&');
    let tables = if is_rows_alone { vec![&rows_alone[0]] } else { tables(&environments, &text, headings) };
    let starts: Vec<_> = tables.iter().map(|table| table.inside.start).collect();

    let (mut grids, mut taken) = (vec![], Vec::from_iter(tables.iter().map(|table| table.inside.clone())));
    for table @ Environment { name, inside, is_closed, .. } in &tables {
        let mut grid =
            tabular::read(&text, inside.end - body(table, &text).len()..inside.end, &lines, budget)?;
        (grid.line, grid.is_array) = (lines.at(inside.start), *name == "array");
        grid.fault = (!is_closed).then(|| Cause::NoEnd((*name).into()).at(grid.line)).or(grid.fault);
        grids.push(grid);
    }
    for (mark, owners) in marks.iter().zip(owners(environments.iter(), &marks, &starts, budget)?) {
        let owners = &mut grids[if is_rows_alone { 0..1 } else { owners }];
        budget.spend(Limit::ColumnsAndNotes, owners.len())?;
        budget.spend(Limit::Bytes, owners.len() * mark.text.len())?;
        let cell = Cell::prose(mark.text, lines.at(mark.offset));
        taken.extend((!owners.is_empty()).then(|| place(mark.text, &text)));
        owners.iter_mut().for_each(|grid| match mark.kind {
            Kind::Label => grid.labels.push(mark.text.into()),
            Kind::Caption => grid.captions.push(cell.clone()),
            Kind::Footnote => grid.asides.push(cell.clone()),
        });
    }
    for (grid, &start) in grids.iter_mut().zip(&starts).filter(|(grid, _)| grid.captions.is_empty()) {
        let sentence = lead_in(&text[..start]);
        grid.asides.push(Cell::prose(sentence, grid.line));
        taken.push(place(sentence, &text));
    }

    let (mut free, mut from) = (vec![], 0);
    taken.extend(
        environments
            .iter()
            .flat_map(|own| [own.whole.start..own.inside.start, own.inside.end..own.whole.end]),
    );
    taken.sort_by_key(|range| range.start);
    for range in taken.into_iter().chain(Some(text.len()..text.len())) {
        let parts = text[from..range.start.max(from)].lines().filter(|line| !line.trim().is_empty());
        free.extend(parts.map(|line| Mark {
            kind: Kind::Footnote,
            text: line,
            offset: place(line, &text).start,
        }));
        from = from.max(range.end);
    }
    // Words that are set with a table, as `$^*$ lower bound only` below its rows, are a footnote.
    let floats = environments
        .iter()
        .filter(|own| own.name.contains("table") || matches!(own.name, "center" | "minipage"));
    let mut prose = vec![];
    for (mark, owners) in free.iter().zip(owners(floats, &free, &starts, budget)?) {
        let line = Cell::prose(mark.text, lines.at(mark.offset));
        let is_word =
            |word: &str| word.len() > 3 && word.trim_end_matches(['.', ',']).chars().all(char::is_alphabetic);
        if !owners.is_empty() && line.text.split(' ').any(is_word) {
            budget.spend(Limit::ColumnsAndNotes, owners.len())?;
            budget.spend(Limit::Bytes, owners.len() * line.text.len())?;
            grids[owners].iter_mut().for_each(|grid| grid.asides.push(line.clone()));
        } else if !line.text.is_empty() {
            prose.push(line);
        }
    }
    // Arrays are numbered after the other tables, so that the positions in stored manifests stay what they were.
    grids.sort_by_key(|grid| grid.is_array);
    Ok(Document { syntax: Syntax::Latex, grids, prose })
}

/// Where a part of the text is.
fn place(part: &str, text: &str) -> Range<usize> {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}

/// The last sentence before a table, which stands for the caption of one that has none.
fn lead_in(before: &str) -> &str {
    let start = (before.len().saturating_sub(300)..before.len()).find(|&at| before.is_char_boundary(at));
    let text = &before[start.unwrap_or(0)..];
    let text = text.rsplit("\\end{").next().unwrap_or(text);
    let text = text.rsplit_once("\\begin{").map_or(text, |(text, _)| text);
    let has_words =
        |sentence: &&str| sentence.split_whitespace().any(|word| word.starts_with(char::is_alphabetic));
    text.rsplit("\n\n").flat_map(|paragraph| paragraph.rsplit(". ")).find(has_words).unwrap_or(&text[..0])
}

/// How many arguments come before the rows, if this is a table.
fn arguments(environment: &Environment) -> Option<usize> {
    match environment.name {
        "tabular" | "longtable" | "longtable*" | "supertabular" | "tblr" | "array" | "NiceTabular" => Some(1),
        "tabular*" | "tabularx" | "tabulary" | "xltabular" => Some(2),
        _ => None,
    }
}

fn body<'a>(table: &Environment, text: &'a str) -> &'a str {
    let mut scanner = Scanner(text[table.inside.clone()].trim_start());
    for _ in 0..arguments(table).unwrap_or(0) {
        scanner.options();
        scanner.argument();
    }
    scanner.0
}

/// Most arrays are matrices. One counts as a table if it starts with a header, or if nothing else is a table.
fn tables<'a>(environments: &'a [Environment], text: &str, headings: &Headings) -> Vec<&'a Environment<'a>> {
    let mut tables: Vec<&Environment> = vec![];
    for table in
        environments.iter().filter(|own| arguments(own).is_some() && (own.is_closed || own.name != "array"))
    {
        // A table within a table only breaks a cell's lines, but an array may set tables side by side.
        tables.pop_if(|outer| {
            outer.name == "array" && table.name != "array" && table.inside.start < outer.inside.end
        });
        if tables.last().is_none_or(|outer| outer.inside.end < table.inside.start) {
            tables.push(table);
        }
    }
    let is_table = |table: &&Environment| {
        let mut top = body(table, text).split("\\\\").take(2);
        table.name != "array"
            || top.any(|row| row.contains('&') && row.split('&').take(2).any(headings.names_key))
    };
    if tables.iter().any(is_table) {
        tables.retain(is_table);
    }
    tables
}
