//! What the cells of a table of bounds mean.
//!
//! `layout` finds the headers and the sections, `columns` decides what each column claims, and `entries` reads
//! the rows accordingly. All that they know about headers and captions is in `words`. Two rules hold throughout:
//!
//! 1. Every number ends in an entry, in a question, or in a column that cannot hold bounds.
//! 2. A number keeps every reading that the words over it leave open. It is audited in one of them, and the
//!    others go into a [`Doubt`], which becomes a question if the verdict depends on it.

mod columns;
mod entries;
mod entry;
mod fault;
mod hints;
mod layout;
mod open;
mod sections;
#[cfg(test)]
mod tests;
mod value;
mod words;

use std::path::Path;

use columns::Group;
pub use entry::{Doubt, End, Entry, Reading, Table, Unread};
pub use fault::{Cause, Fault};
pub use hints::{Column, Columns, Hints};
pub use open::Open;
pub use value::{Flaw, dimensions};
pub use words::key;

use crate::read::{self, Budget, Cell, Document, Headings, Limit, Syntax};

const HEADINGS: Headings =
    Headings { names_key: words::names_dimension, names_remarks: words::names_remarks };

/// Reads a table that has at least one entry.
pub fn read(path: &Path, hints: &Hints, budget: &mut Budget) -> Result<Table, Fault> {
    interpret(read::file(path, &HEADINGS, budget)?, hints, budget)
}

fn interpret(document: Document, hints: &Hints, budget: &mut Budget) -> Result<Table, Fault> {
    let (is_latex, has_fields) = (document.syntax == Syntax::Latex, document.syntax == Syntax::Lists);
    let (grids, others) = document.pick(hints.label.as_deref())?;
    budget.spend(Limit::ColumnsAndNotes, others.len())?;
    let other = |line| Unread { line, what: "another table; --label picks it".into() };
    let mut table = Table { unread: others.into_iter().map(other).collect(), ..Table::default() };
    for grid in grids {
        grid.captions.iter().filter(|_| has_fields).try_for_each(|cell| field(cell, &mut table))?;
        for part in layout::parts(grid, hints, &mut table.unread, budget)? {
            let (heads, spans) = columns::of(&part, hints, budget)?;
            let (readings, mut readers) = (table.readings.len(), vec![]);
            for span in spans {
                let group = Group::new(&heads[span], hints).map_err(|cause| cause.at(heads[0].line))?;
                let claims = columns::claims(&group, &part, hints, &mut table.readings)?;
                readers.push(entries::Reader { group, claims, hints, readings, is_latex });
            }
            for row in &part.rows {
                if let Some(extra) = row.iter().skip(heads.len()).find(|cell| !cell.text.is_empty()) {
                    return Err(Fault::of(extra, Flaw::BeyondHeader));
                }
                readers.iter().try_for_each(|reader| reader.read(row, &mut table, budget))?;
            }
        }
    }
    if table.entries.is_empty() { Err(Fault { line: None, cause: Cause::NoEntries }) } else { Ok(table) }
}

/// Accounts for a number in a field of JSON that is in no row, which comes as the caption `key = value`.
fn field(cell: &Cell, table: &mut Table) -> Result<(), Fault> {
    let Some((key, number)) = cell.text.split_once(" = ") else { return Ok(()) };
    if value::bound(number, None, 0).is_ok() {
        if words::role(key) == words::Role::Bound && !key.to_lowercase().contains("dim") {
            return Err(Fault::of(cell, Flaw::Stray));
        }
        table
            .unread
            .push(Unread { line: cell.line, what: format!("the field {}", read::quoted(&cell.text)) });
    }
    Ok(())
}
