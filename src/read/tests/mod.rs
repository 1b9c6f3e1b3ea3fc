//! From files to cells. What the cells mean is tested with each caller.

mod hostile;
mod numbers;
pub mod sheets;
mod syntaxes;

use super::{Budget, Cell, Contents, Document, Error, Headings};

const HEADINGS: Headings =
    Headings { names_key: |text| ["r", "v"].contains(&text.trim()), names_remarks: |text| text == "note" };

fn read(bytes: &[u8], extension: &str) -> Result<Document, Error> {
    let budget = &mut Budget::default();
    Contents::of(bytes.into(), budget)?.tables(extension, &HEADINGS, budget)
}

/// Each table as `a|b / c|d`, with its captions in `<>`, its asides and comments in `()` and its fault after `!`.
/// The prose follows in `""`.
fn shown(bytes: impl AsRef<[u8]>, extension: &str) -> String {
    let document = match read(bytes.as_ref(), extension) {
        Ok(document) => document,
        Err(error) => return error.to_string(),
    };
    let each = |cells: &[Cell], form: &str| -> String {
        cells.iter().filter(|cell| !cell.text.is_empty()).map(|cell| form.replace('@', &cell.text)).collect()
    };
    let grids = document.grids.iter().map(|grid| {
        let rows = grid.rows.iter().map(|row| Vec::from_iter(row.iter().map(|cell| &*cell.text)).join("|"));
        let rows = Vec::from_iter(rows.filter(|row| !row.is_empty())).join(" / ");
        let fault = grid.fault.as_ref().map_or(String::new(), |fault| format!(" ! {fault}"));
        rows + &each(&grid.captions, " <@>")
            + &each(&grid.asides, " (@)")
            + &each(&grid.comments, " (@)")
            + &fault
    });
    Vec::from_iter(grids).join(" ++ ") + &each(&document.prose, " \"@\"")
}
