//! Which syntax a file is in.

mod comments;
mod html;
mod latex;
mod lists;
mod markdown;
mod market;
mod page;
mod plain;
mod sequence;
mod sheet;
mod spans;

use std::path::Path;

pub use lists::KEY;

use super::budget::{Budget, Limit};
use super::error::{Cause, Result};
use super::grid::{Cell, Document, Grid, Headings, Syntax};
use super::spelling::{is_among, is_numeric};
use crate::files::{decode_text, read_bytes};

/// The tables of a file, each under its header, and the text around them.
pub fn file(path: &Path, headings: &Headings, budget: &mut Budget) -> Result<Document> {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    let extension = if sequence::names_b_file(&name) { sequence::B_FILE } else { extension };
    Contents::of(read_bytes(path)?, budget)?.tables(extension, headings, budget)
}

impl Cell {
    /// The parts of a cell or of a line of prose, at the separator that leaves most numbers.
    pub fn split(&self) -> Vec<Self> {
        plain::split(&self.text, self.line, &mut Budget::default()).unwrap_or_else(|_| vec![self.clone()])
    }

    /// The innermost lists in a cell or in prose, such as `(10, 3, 0, 1)`, and the text that is left.
    pub fn lists(&self) -> (Vec<Vec<Self>>, String) {
        let (mut lists, mut rest) = (vec![], String::new());
        for part in self.text.split_inclusive([')', ']']) {
            match part.strip_suffix([')', ']']).and_then(|part| part.rsplit_once(['(', '['])) {
                Some((before, inside)) if inside.contains([',', ';']) => {
                    lists.push(
                        inside.split([',', ';']).map(|item| Self::verbatim(item.trim(), self.line)).collect(),
                    );
                    rest.extend([before, " "]);
                }
                _ => rest += part,
            }
        }
        (lists, rest)
    }
}

/// A file, unpacked or decoded.
pub enum Contents {
    Text(String),
    Sheets(Document),
}

impl Contents {
    pub fn of(bytes: Vec<u8>, budget: &mut Budget) -> Result<Self> {
        Ok(match sheet::read(&bytes, budget)? {
            Some(sheets) => Self::Sheets(sheets),
            None => Self::Text(decode_text(bytes)?),
        })
    }

    pub fn tables(&self, extension: &str, headings: &Headings, budget: &mut Budget) -> Result<Document> {
        match self {
            Self::Text(contents) => text(contents, extension, headings, budget),
            Self::Sheets(sheets) => Ok(sheets.clone()),
        }
    }
}

/// The same for a text. The extension is in lower case, or empty.
pub fn text(text: &str, extension: &str, headings: &Headings, budget: &mut Budget) -> Result<Document> {
    budget.spend(Limit::Bytes, text.len())?;
    budget.spend(Limit::Lines, text.lines().count())?;
    let is_unknown = !is_among(extension, "csv tsv md markdown tex ltx html htm");
    if is_unknown && let Some(document) = sequence::read(text, extension, budget)? {
        return Ok(document);
    }
    // The strings of JSON may hold any markup.
    let is_json = is_among(extension, "json jsonl ndjson");
    if is_json || (is_unknown && text.trim_start().starts_with(['{', '[']) && text.contains("\":")) {
        return lists::tables(text, is_json, headings, budget);
    }
    if let Some(document) = marked_up(text, extension, is_unknown, headings, budget)? {
        return Ok(document);
    }
    if is_unknown && lists::are_meant(text, headings) {
        return lists::tables(text, false, headings, budget);
    }
    Ok(Document::of(Syntax::Plain, vec![plain::table(text, headings, budget)?]))
}

/// The matrices of a text. Unlike a table, a matrix needs no header, and its entries hold no spaces.
pub fn matrices(text: &str, budget: &mut Budget) -> Result<Document> {
    budget.spend(Limit::Bytes, text.len())?;
    budget.spend(Limit::Lines, text.lines().count())?;
    if let Some(grid) = market::read(text, budget)? {
        return Ok(Document::of(Syntax::Market, vec![grid]));
    }
    let (code, _) = comments::split(text, true);
    if lists::hold_most_numbers(&code) {
        return lists::matrices(&code, budget);
    }
    // A matrix that stands outside the tables, as in a block of code, or that their markup spoils, is read line by line.
    let numbers = |cell: &Cell| cell.text.split(' ').filter(|word| is_numeric(word)).count();
    let is_in_tables = |Document { grids, prose, .. }: &Document| {
        let is_sound = |grid: &Grid| {
            grid.fault.is_none()
                && grid.cells().all(|cell| numbers(cell) < 2 - usize::from(cell.text.starts_with('\\')))
        };
        grids.iter().all(is_sound)
            && grids.iter().flat_map(Grid::cells).map(numbers).sum::<usize>()
                > prose.iter().map(numbers).sum()
    };
    let headings = Headings { names_key: |_| false, names_remarks: |_| false };
    match marked_up(text, "", true, &headings, &mut Budget::for_matrices())?.filter(is_in_tables) {
        Some(document) => Ok(document),
        None => Ok(Document::of(Syntax::Plain, vec![plain::matrix(&code, budget)?])),
    }
}

/// Nothing, unless the text is in LaTeX, Markdown or HTML.
fn marked_up(
    text: &str,
    extension: &str,
    is_unknown: bool,
    headings: &Headings,
    budget: &mut Budget,
) -> Result<Option<Document>> {
    let starts_a_line = |mark| text.lines().any(|line| line.trim_start().starts_with(mark));
    Ok(Some(if is_among(extension, "tex ltx") {
        latex::read(text, headings, budget)?
    } else if is_among(extension, "html htm") {
        html::read(text, budget)?
    } else if is_unknown && text.contains("\\begin{") {
        latex::read(text, headings, budget)?
    } else if starts_a_line("{|") && starts_a_line("|}") {
        return Err(Cause::MediaWiki.into());
    } else if is_among(extension, "md markdown") || text.lines().any(markdown::is_rule) {
        markdown::read(text, budget)?
    } else if ["<table", "<TABLE", "<tr>", "<TR>"].iter().any(|tag| text.contains(tag)) {
        html::read(text, budget)?
    } else {
        return Ok(None);
    }))
}
