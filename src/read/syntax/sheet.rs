//! Spreadsheets: .xlsx and .ods. Each sheet is a table, and its name is its label and its caption.

use std::io::{Cursor, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader, Xlsx, XlsxError};
use html5gum::Token;
use zip::ZipArchive;

use super::html::{self, attribute, count, tokens, utf8};
use super::spans::Spans;
use crate::read::budget::{Budget, Limit, admit};
use crate::read::error::{Cause, Error, Result, quoted};
use crate::read::grid::{Cell, Document, Grid, Syntax};

// A spreadsheet takes 1/7 for a date, and a script may save a formula without its value. Neither is a number, or empty.
const DATE: &str = "#VALUE! (a date)";
const NO_VALUE: &str = "#N/A (a formula with no saved value)";

/// Nothing, unless the bytes are a spreadsheet.
pub fn read(bytes: &[u8], budget: &mut Budget) -> Result<Option<Document>> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(None);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Cause::Archive)?;
    let grids = if archive.index_for_name("xl/workbook.xml").is_some() {
        let mut largest = 0;
        for i in 0..archive.len() {
            let part = unpacked(archive.by_index(i).map_err(broken)?, budget)?;
            vet(&part)?;
            largest = largest.max(part.len());
        }
        catch_unwind(AssertUnwindSafe(|| excel(bytes, largest, budget)))
            .map_err(|_| broken("its parser failed"))??
    } else if let Ok(part) = archive.by_name("content.xml")
        && let xml = unpacked(part, budget)?
        && xml.contains("<office:spreadsheet")
    {
        open_document(&xml, budget)?
    } else {
        return Ok(None);
    };
    Ok(Some(Document::of(Syntax::Sheet, grids)))
}

fn broken(error: impl ToString) -> Error {
    Cause::Sheet(error.to_string()).into()
}

/// The size that an archive states may be false.
fn unpacked(mut part: impl Read, budget: &mut Budget) -> Result<String> {
    let mut bytes = vec![];
    while let length @ 1.. = part.by_ref().take(1 << 20).read_to_end(&mut bytes).map_err(broken)? {
        budget.spend(Limit::Bytes, length)?;
    }
    Ok(String::from_utf8(bytes)
        .unwrap_or_else(|error| error.as_bytes().iter().map(|&b| char::from(b & 127)).collect()))
}

/// Calamine reserves memory for the counts that a part states, and overflows on a cell with a long name.
fn vet(xml: &str) -> Result<()> {
    let values = |name| {
        let starts =
            xml.match_indices::<&str>(name).filter(|&(at, _)| xml[..at].ends_with(char::is_whitespace));
        starts.filter_map(|(at, name)| {
            xml[at + name.len()..]
                .trim_start()
                .strip_prefix('=')?
                .trim_start()
                .strip_prefix(['"', '\''])?
                .split(['"', '\''])
                .next()
        })
    };
    let counts = values("uniqueCount").chain(values("si")).filter_map(|count| count.trim().parse().ok());
    admit(counts.max().unwrap_or(0), 5_000_000, "cells")?;
    let is_long = |name: &&str| {
        name.matches(char::is_alphabetic).count() > 3 || name.matches(char::is_numeric).count() > 7
    };
    let mut names = values("r").chain(values("ref")).flat_map(|range| range.split(':'));
    match xml.contains("sheetData").then(|| names.find(is_long)).flatten() {
        Some(name) => Err(broken(format!("{} is no cell", quoted(name)))),
        None => Ok(()),
    }
}

fn sheet(name: &str, spans: Spans, budget: &mut Budget) -> Result<Option<Grid>> {
    let grid = Grid::of(spans.rectangle(budget)?);
    budget.spend(Limit::ColumnsAndNotes, 1)?;
    let captions = vec![Cell::new(name, grid.line)?];
    Ok((!grid.rows.is_empty()).then(|| Grid { labels: vec![name.into()], captions, ..grid }))
}

fn excel(bytes: &[u8], largest: usize, budget: &mut Budget) -> Result<Vec<Grid>> {
    let mut book: Xlsx<_> = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let (names, mut grids) = (book.sheet_names(), vec![]);
    // Many sheets may name one part.
    admit(names.len() * largest, 1 << 30, "bytes, for its largest sheet as often as it has sheets")?;
    for name in names {
        let mut spans = Spans::default();
        let mut cells = match book.worksheet_cells_reader(&name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            cells => cells.map_err(broken)?,
        };
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(broken)? {
            let text = match Data::from(cell.value) {
                Data::Empty if cell.formula.is_some() => NO_VALUE.into(),
                Data::Empty => continue,
                Data::DateTime(_) => DATE.into(),
                value => value.to_string(),
            };
            let (row, column) = (cell.pos.0 as usize, cell.pos.1 as usize);
            budget.spend(Limit::Bytes, text.len().saturating_sub(30))?;
            spans.put((row, column), (1, 1), &Cell::new(&text, row + 1)?, budget)?;
        }
        drop(cells);
        for merged in book.merge_cells_by_sheet_name(&name).map_err(broken)? {
            let [start, end] =
                [merged.start, merged.end].map(|(row, column)| (row as usize, column as usize));
            let size = ((end.0 + 1).saturating_sub(start.0), (end.1 + 1).saturating_sub(start.1));
            spans.get(start).cloned().map_or(Ok(()), |cell| spans.put(start, size, &cell, budget))?;
        }
        grids.extend(sheet(&name, spans, budget)?);
    }
    Ok(grids)
}

/// Calamine writes repeated cells out before they can be counted, and does not tell which cells span.
fn open_document(xml: &str, budget: &mut Budget) -> Result<Vec<Grid>> {
    let (mut grids, mut name, mut spans, mut is_note) = (vec![], String::new(), Spans::default(), false);
    let (mut row, mut rows, mut column, mut cell, mut text) = (0usize, 0, 0usize, None, String::new());
    for token in tokens(xml) {
        let (tag, closes) = match token {
            Token::String(part) if !is_note => {
                text += &utf8(&part.value);
                continue;
            }
            Token::StartTag(tag) if tag.self_closing => (Some(tag.clone()), utf8(&tag.name)),
            Token::StartTag(tag) => (Some(tag), String::new()),
            Token::EndTag(tag) => (None, utf8(&tag.name)),
            _ => continue,
        };
        if let Some(tag) = tag {
            match &*utf8(&tag.name) {
                "table:table" => {
                    (name, row, rows) = (attribute(&tag, "table:name").unwrap_or_default(), 0, 0)
                }
                "table:table-row" => {
                    (row, rows, column) =
                        (row.saturating_add(rows), count(&tag, "table:number-rows-repeated"), 0)
                }
                "table:table-cell" | "table:covered-table-cell" => (cell, text) = (Some(tag), String::new()),
                "office:annotation" => is_note = true,
                "text:p" | "text:s" | "text:tab" | "text:line-break" => text += html::shown("br"),
                _ => {}
            }
        }
        match &*closes {
            "office:annotation" => is_note = false,
            "table:table" => grids.extend(sheet(&name, std::mem::take(&mut spans), budget)?),
            "table:table-cell" | "table:covered-table-cell" => {
                let Some(tag) = cell.take() else { continue };
                let (value, columns) = (value(&tag, &text), count(&tag, "table:number-columns-repeated"));
                let height = rows.max(count(&tag, "table:number-rows-spanned"));
                let width = columns.max(count(&tag, "table:number-columns-spanned"));
                if !value.is_empty() {
                    spans.put(
                        (row, column),
                        (height, width),
                        &Cell::new(&value, row.saturating_add(1))?,
                        budget,
                    )?;
                }
                column = column.saturating_add(columns);
            }
            _ => {}
        }
    }
    Ok(grids)
}

/// A number is shown rounded, and kept whole.
fn value(tag: &html5gum::StartTag<usize>, shown: &str) -> String {
    let shown = html::joined(shown).trim().to_owned();
    match attribute(tag, "office:value").or(attribute(tag, "office:date-value").map(|_| DATE.into())) {
        None if shown.is_empty()
            && attribute(tag, "table:formula").is_some()
            && attribute(tag, "office:value-type").is_none() =>
        {
            NO_VALUE.into()
        }
        value => value.unwrap_or(shown),
    }
}
