//! From the text of a user's file to patterns of signs, with whatever the file says about the angle.
//!
//! `layout` finds every matrix as a grid of text, and accounts for all that stands around it. `choice` takes those
//! that are asked for, `shape` folds a flat list, `matrix` reads the numbers, and `kind` says what they stand for.

mod certificate;
mod choice;
mod entry;
mod graph6;
mod grid;
mod kind;
mod layout;
mod limits;
mod matrix;
mod pattern;
mod products;
mod shape;

use grid::Grid;
use matrix::Matrix;
pub use pattern::{Cosine, Estimate, MatrixKind, Options, Pattern, Source};

use super::Problem;

/// What a file gives.
#[derive(Debug)]
pub enum Contents {
    One(Pattern),
    /// In the order of the file. A fault in one leaves the others standing.
    Several(Vec<Result<Pattern, Problem>>),
}

pub fn read(text: &str, options: &Options) -> Result<Contents, Problem> {
    let line_ends = text.bytes().filter(|&byte| byte == b'\n').count();
    limits::admit(line_ends, limits::LINES, "lines of text").map_err(Problem::Unreadable)?;
    if certificate::is_meant(text) {
        choice::among_graphs(1, options.pick).map_err(Problem::Unreadable)?;
        return certificate::read(text).map(Contents::One);
    }
    if let Some(lines) = graph6::lines(text).map_err(Problem::Unreadable)? {
        let choice = choice::among_graphs(lines.len(), options.pick).map_err(Problem::Unreadable)?;
        return contents(lines, choice, graph6::read);
    }
    let text = layout::plain(text);
    let (mut grids, notes) = layout::grids(&text).map_err(Problem::Unreadable)?;
    // Rows that can be divided are one set if they are equiangular, and otherwise several.
    if let [grid] = &grids[..]
        && let Some(parts) = grid.parts()
        && (options.pick.is_some() || matches!(pattern(grid.clone(), options), Err(Problem::Rejected(_))))
    {
        grids = parts;
    }
    let mut choice = choice::among_matrices(&grids, options.pick).map_err(Problem::Unreadable)?;
    choice.notes.extend(notes);
    contents(grids, choice, |grid| pattern(grid, options))
}

fn contents<T>(
    mut found: Vec<T>,
    choice: choice::Choice,
    read: impl Fn(T) -> Result<Pattern, Problem>,
) -> Result<Contents, Problem> {
    let read = |item| noted(read(item), &choice.notes);
    match choice.positions[..] {
        [only] => read(found.swap_remove(only)).map(Contents::One),
        _ => {
            let chosen =
                found.into_iter().enumerate().filter(|(i, _)| choice.positions.binary_search(i).is_ok());
            Ok(Contents::Several(chosen.map(|(_, item)| read(item)).collect()))
        }
    }
}

fn pattern(mut grid: Grid, options: &Options) -> Result<Pattern, Problem> {
    if let Some(fault) = grid.fault {
        return Err(Problem::Unreadable(fault));
    }
    let kind = shape::settle(&mut grid, options).map_err(Problem::Unreadable)?;
    if grid.has_groups() {
        grid.notes.push("the rows before and after a blank line are taken as one matrix".into());
    }
    let matrix = Matrix::parse(&grid.rows).map_err(Problem::Unreadable)?;
    drop(grid.rows);
    noted(kind::interpret(&matrix, &Options { kind, ..*options }), &grid.notes)
}

fn noted(outcome: Result<Pattern, Problem>, notes: &[String]) -> Result<Pattern, Problem> {
    let mut pattern = outcome.map_err(|problem| problem.with_notes(notes))?;
    pattern.notes.splice(..0, notes.iter().cloned());
    Ok(pattern)
}
