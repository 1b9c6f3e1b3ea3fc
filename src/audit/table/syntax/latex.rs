//! Finding a table in a LaTeX document.

use super::outline::{Environment, Kind, outline, owners, without_comments};
use super::pick::{Label, pick};
use super::tabular;
use crate::audit::table::grid::{Cell, Grid, Lines};
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::markup::Scanner;
use crate::audit::table::remark::{Remark, quoted};
use crate::audit::table::words::names_dimension;

pub fn grids(source: &str, label: Option<&str>, budget: &mut Budget) -> Result<Vec<Grid>, Remark> {
    let text = without_comments(source);
    let lines = Lines::of(&text);
    let (environments, marks) = outline(&text, budget)?;
    let add = |grid: &mut Grid, kind, text, offset| {
        let list = if kind == Kind::Caption { &mut grid.captions } else { &mut grid.asides };
        Cell::new(text, lines.at(offset)).map(|cell| list.push(cell))
    };
    if !text.contains("\\begin") && text.contains('&') && label.is_none() {
        // A file of rows alone, which a paper includes.
        let mut grid = Grid::from(tabular::rows(&text, 0..text.len(), &lines, budget)?);
        marks
            .iter()
            .filter(|mark| mark.kind != Kind::Label)
            .try_for_each(|mark| add(&mut grid, mark.kind, mark.text, mark.offset))?;
        return Ok(vec![grid]);
    }

    let tables = tables(&environments, &text, &lines)?;
    let starts: Vec<_> = tables.iter().map(|table| table.inside.start).collect();
    let owners = owners(&environments, &marks, &starts, &lines)?;
    let labels = marks.iter().zip(&owners).filter(|(mark, _)| mark.kind == Kind::Label);
    let labels: Vec<Label> = labels.map(|(mark, tables)| (mark.text, tables.clone())).collect();
    let (chosen, neighbours) = choose(&tables, &labels, label, &lines)?;

    let mut grids = vec![];
    for table in chosen.iter().map(|&i| tables[i]) {
        let body = table.inside.end - body(table, &text).len()..table.inside.end;
        grids.push(Grid::from(tabular::rows(&text, body, &lines, budget)?));
    }
    grids[0].neighbours = neighbours;
    for (mark, tables) in marks.iter().zip(owners).filter(|(mark, _)| mark.kind != Kind::Label) {
        let [first, last] = [tables.start, tables.end].map(|at| chosen.partition_point(|&i| i < at));
        budget.spend(Limit::ColumnsAndNotes, last - first)?;
        budget.spend(Limit::Bytes, (last - first) * mark.text.len())?;
        grids[first..last].iter_mut().try_for_each(|grid| add(grid, mark.kind, mark.text, mark.offset))?;
    }
    for (grid, &i) in grids.iter_mut().zip(&chosen).filter(|(grid, _)| grid.captions.is_empty()) {
        add(grid, Kind::Footnote, lead_in(&text[..starts[i]]), starts[i])?;
    }
    Ok(grids)
}

/// The last sentence before a table, which stands for the caption of one that has none.
fn lead_in(before: &str) -> &str {
    let start = (before.len().saturating_sub(300)..before.len()).find(|&at| before.is_char_boundary(at));
    let text = &before[start.unwrap_or(0)..];
    let text = text.rsplit("\\end{").next().unwrap_or(text);
    let text = text.rsplit_once("\\begin{").map_or(text, |(text, _)| text);
    let has_words =
        |sentence: &&str| sentence.split_whitespace().any(|word| word.starts_with(char::is_alphabetic));
    text.rsplit("\n\n").flat_map(|paragraph| paragraph.rsplit(". ")).find(has_words).unwrap_or_default()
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

/// Most arrays are matrices. One counts as a table if it starts by naming the dimension, or if nothing else does.
fn tables<'a>(
    environments: &'a [Environment],
    text: &str,
    lines: &Lines,
) -> Result<Vec<&'a Environment<'a>>, Remark> {
    let mut tables: Vec<&Environment> = vec![];
    for table in environments.iter().filter(|environment| arguments(environment).is_some()) {
        if !table.is_closed && table.name != "array" {
            return Err(Remark::at(
                lines.at(table.inside.start),
                format!("this {} has no end", quoted(table.name)),
            ));
        }
        // A table within a table only breaks a cell's lines, but an array may set tables side by side.
        tables.pop_if(|outer| {
            outer.name == "array" && table.name != "array" && table.inside.start < outer.inside.end
        });
        if table.is_closed && tables.last().is_none_or(|outer| outer.inside.end < table.inside.start) {
            tables.push(table);
        }
    }
    let is_table = |table: &&Environment| {
        let mut top = body(table, text).split("\\\\").take(2);
        table.name != "array"
            || top.any(|row| row.contains('&') && row.split('&').take(2).any(names_dimension))
    };
    if tables.iter().any(is_table) {
        tables.retain(is_table);
    }
    Ok(tables)
}

/// The chosen tables, and the lines of the arrays beside them if no label was needed.
///
/// Arrays are numbered after the other tables, so that the positions in stored manifests stay what they were.
fn choose(
    tables: &[&Environment],
    labels: &[Label],
    label: Option<&str>,
    lines: &Lines,
) -> Result<(Vec<usize>, Vec<usize>), Remark> {
    let (arrays, others): (Vec<_>, Vec<_>) = (0..tables.len()).partition(|&i| tables[i].name == "array");
    let line = |i: usize| lines.at(tables[i].inside.start);
    let position = label
        .filter(|&label| labels.iter().all(|own| own.0 != label))
        .and_then(|label| label.parse::<usize>().ok());
    match (label, position.and_then(|position| others.iter().chain(&arrays).nth(position.checked_sub(1)?))) {
        (_, Some(&table)) => Ok((vec![table], vec![])),
        (None, _) if others.len() == 1 => Ok((others, arrays.into_iter().map(line).collect())),
        _ => Ok((pick(&(0..tables.len()).map(line).collect::<Vec<_>>(), labels, label)?, vec![])),
    }
}
