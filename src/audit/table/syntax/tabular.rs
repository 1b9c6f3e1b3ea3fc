//! The rows of a LaTeX table. A cell that spans columns or rows is repeated in each.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::audit::table::grid::{Cell, Lines, Row};
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::markup::Scanner;
use crate::audit::table::remark::{Remark, quoted};

const WIDEST_SPAN: usize = 1000;

pub fn rows(text: &str, body: Range<usize>, lines: &Lines, budget: &mut Budget) -> Result<Vec<Row>, Remark> {
    let mut rows = Rows::default();
    let mut scanner = Scanner(&text[body.clone()]);
    let (mut start, mut depth) = (body.start, 0usize);
    loop {
        let end = body.end - scanner.0.len();
        let token = scanner.token();
        match token {
            Some("{" | "\\begin") => depth += 1,
            Some("}" | "\\end") => depth = depth.saturating_sub(1),
            Some("\\input" | "\\include") => {
                return Err(Remark::at(lines.at(end), "the table includes another file; audit that file"));
            }
            None if depth > 0 => {
                return Err(Remark::at(lines.at(start), "a brace after this point is not closed"));
            }
            None | Some("&" | "\\\\" | "\\tabularnewline" | "\\cr") if depth == 0 => {
                // Rules and line breaks come before a cell's text, so its end tells its line.
                let source = text[start..end].trim_end();
                rows.push(source, lines.at(start + source.len()), budget)?;
                if token != Some("&") {
                    budget.spend(Limit::Lines, 1)?;
                    rows.end_row()?;
                    scanner.options();
                }
                start = body.end - scanner.0.len();
            }
            _ => {}
        }
        if token.is_none() {
            return Ok(rows.done);
        }
    }
}

#[derive(Default)]
struct Rows {
    done: Vec<Row>,
    row: Row,
    /// By column: a `\multirow` cell, and the first row that it does not reach.
    tall: BTreeMap<usize, (Cell, usize)>,
}

impl Rows {
    fn end_row(&mut self) -> Result<(), Remark> {
        if let [only] = &self.row[..]
            && only.text.starts_with('\\')
        {
            let cause = "may stand for rows, and macros are not expanded; write them out";
            return Err(Remark::at(only.line, format!("{} {cause}", quoted(&only.text))));
        }
        self.done.push(self.row.drain(..).collect());
        Ok(())
    }

    fn push(&mut self, source: &str, line: usize, budget: &mut Budget) -> Result<(), Remark> {
        let (width, source) = span(source, "\\multicolumn", line)?;
        let (height, source) = span(&source, "\\multirow", line)?;
        let cell = Cell::new(&source, line)?;
        budget.spend(Limit::Cells, width)?;
        budget.spend(Limit::Bytes, (width * height - 1) * cell.text.len())?;
        for _ in 0..width {
            let (column, row) = (self.row.len(), self.done.len());
            if height > 1 {
                self.tall.insert(column, (cell.clone(), row + height));
            }
            self.row.push(match self.tall.get(&column) {
                Some((above, end)) if row < *end && cell.text.is_empty() => above.clone(),
                _ => cell.clone(),
            });
        }
        Ok(())
    }
}

/// The count of `\command{count}{format}{text}`, and the cell with only the text in its place.
fn span(source: &str, command: &str, line: usize) -> Result<(usize, String), Remark> {
    let Some((before, after)) = source.split_once(command) else { return Ok((1, source.to_owned())) };
    let mut scanner = Scanner(after);
    let [count, _format, text] = [(); 3].map(|()| {
        scanner.options();
        scanner.argument()
    });
    match count.trim().parse() {
        Ok(count @ 1..=WIDEST_SPAN) => Ok((count, format!("{before} {text}{}", scanner.0))),
        _ => Err(Remark::at(line, format!("`{command}` must span 1 to {WIDEST_SPAN} cells"))),
    }
}
