//! Tables of bounds, as people keep them.
//!
//! A file passes through four stages. `syntax` turns it into rows of plain cells, `layout` finds the headers and
//! the sections, `columns` decides what each column claims, and `entries` reads the rows accordingly.
//! All that they know about headers and captions is in `words`, and about numbers in `value`.

mod columns;
mod entries;
mod grid;
mod hints;
mod layout;
mod limits;
mod markup;
mod remark;
mod sections;
pub(crate) mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod value;
mod words;

use std::path::Path;

pub use grid::Lines;
pub use hints::{Column, Columns, Hints};
pub use limits::{Budget, Limit};
pub use remark::Remark;
pub use table::{End, Entry, Reading, Table};
pub use value::dimensions;

/// Reads a table that has at least one entry.
pub fn read(path: &Path, hints: &Hints, budget: &mut Budget) -> Result<Table, Remark> {
    let text = crate::files::read_text(path).map_err(Remark::whole_file)?;
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    parse(&text, &extension, hints, budget)
}

fn parse(text: &str, extension: &str, hints: &Hints, budget: &mut Budget) -> Result<Table, Remark> {
    let mut table = Table::default();
    for grid in syntax::grids(text, extension, hints.label.as_deref(), budget)? {
        for block in layout::blocks(grid, hints, &mut table.passed_over, budget)? {
            let plan = columns::plan(&block, hints, &mut table, budget)?;
            block.rows.iter().try_for_each(|row| entries::read(row, &plan, hints, &mut table, budget))?;
        }
    }
    if table.entries.is_empty() {
        return Err(Remark::whole_file("the table has no entries"));
    }
    Ok(table.without_repeats())
}
