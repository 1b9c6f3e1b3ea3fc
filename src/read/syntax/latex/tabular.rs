//! The rows of a LaTeX table.

use std::ops::Range;

use crate::read::budget::Budget;
use crate::read::error::{Cause, Error, Result};
use crate::read::grid::{Cell, Grid, Lines};
use crate::read::markup::Scanner;
use crate::read::syntax::spans::Spans;

const WIDEST_SPAN: usize = 1000;

pub fn read(text: &str, body: Range<usize>, lines: &Lines, budget: &mut Budget) -> Result<Grid> {
    let (mut spans, mut row, mut column, mut fault) = (Spans::default(), 0, 0, None);
    let (mut scanner, mut start, mut depth) = (Scanner(&text[body.clone()]), body.start, 0usize);
    loop {
        let end = body.end - scanner.0.len();
        let token = scanner.token();
        match token {
            Some("{" | "\\begin") => depth += 1,
            Some("}" | "\\end") => depth = depth.saturating_sub(1),
            Some("\\input" | "\\include") => _ = fault.get_or_insert(Cause::Input.at(lines.at(end))),
            None | Some("&" | "\\\\" | "\\tabularnewline" | "\\cr") if depth == 0 || token.is_none() => {
                // Rules and line breaks come before a cell's text, so its end tells its line.
                let source = text[start..end].trim_end();
                let line = lines.at(start + source.len());
                let (width, source) = span(source, "\\multicolumn", line, &mut fault);
                let (height, source) = span(&source, "\\multirow", line, &mut fault);
                let cell = Cell::new(&source, line)?;
                spans.put((row, column), (height, width), &cell, budget)?;
                column += width;
                if depth > 0 {
                    fault.get_or_insert(Cause::OpenBrace.at(lines.at(start)));
                } else if token != Some("&") && column == 1 && cell.text.starts_with('\\') {
                    fault.get_or_insert(Cause::Macro(cell.text.to_string()).at(line));
                }
                if token.is_none() {
                    return Ok(Grid { fault, ..Grid::of(spans.rows(row)) });
                } else if token != Some("&") {
                    (row, column) = (row + 1, 0);
                    scanner.options();
                }
                start = body.end - scanner.0.len();
            }
            _ => {}
        }
    }
}

/// The count of `\command{count}{format}{text}`, and the cell with only the text in its place.
fn span(source: &str, command: &'static str, line: usize, fault: &mut Option<Error>) -> (usize, String) {
    let Some((before, after)) = source.split_once(command) else { return (1, source.to_owned()) };
    let mut scanner = Scanner(after);
    let [count, _format, text] = [(); 3].map(|()| {
        scanner.options();
        scanner.argument()
    });
    let count = count.trim().parse().ok().filter(|count| (1..=WIDEST_SPAN).contains(count));
    if count.is_none() {
        fault.get_or_insert(Cause::Span { command, most: WIDEST_SPAN }.at(line));
    }
    (count.unwrap_or(1), format!("{before} {text}{}", scanner.0))
}
