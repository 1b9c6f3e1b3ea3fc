//! From the grids of a file to patterns of signs, with whatever the file says about the angle.
//!
//! `layout` finds the matrices, and `labels` takes off what stands beside their entries. `choice` takes those that
//! are asked for, `shape` folds a flat list, `numbers` reads the entries, and `kind` says what they stand for.

mod candidate;
mod choice;
mod kind;
mod labels;
mod layout;
mod numbers;
mod products;
mod shape;

use candidate::Candidate;
use numbers::Matrix;

use super::options::SetReader;
use super::pattern::Pattern;
use super::problem::Problem;
use crate::read::Document;

/// The matrices that are asked for. Collections of packings give the shape of a flat list in the file's `name`.
pub fn read(
    document: Document,
    options: &SetReader,
    name: &str,
) -> Result<Vec<Result<Pattern, Problem>>, Problem> {
    let (mut found, note) = layout::candidates(document)?;
    // Rows that can be divided are one set if they are equiangular, and otherwise several.
    if let [only] = &found[..]
        && let Some(parts) = only.parts()
        && (options.pick.is_some()
            || matches!(pattern(only.clone(), options, name), Err(Problem::Rejected(_))))
    {
        found = parts;
    }
    let (positions, chosen) = choice::choose(&found, options.pick.as_deref())?;
    let notes = Vec::from_iter(chosen.into_iter().chain(note));
    let chosen = found.into_iter().enumerate().filter(|(i, _)| positions.binary_search(i).is_ok());
    Ok(chosen.map(|(_, candidate)| noted(pattern(candidate, options, name), &notes)).collect())
}

/// A column that counts the rows may be a coordinate after all. It is one if the set is equiangular with it.
fn pattern(mut candidate: Candidate, options: &SetReader, name: &str) -> Result<Pattern, Problem> {
    let whole = candidate.with_numbers.take().map(|whole| pattern(*whole, options, name));
    if let Some(Ok(pattern)) = whole {
        return Ok(pattern);
    }
    candidate.fault.take().map_or(Ok(()), Err)?;
    let kind = shape::settle(&mut candidate, options, name)?;
    if candidate.has_groups() {
        candidate.notes.push("the rows before and after a blank line are taken as one matrix".into());
    }
    let matrix = Matrix::parse(candidate.grid.rows)?;
    match (noted(kind::interpret(&matrix, kind, options), &candidate.notes), whole) {
        (Err(Problem::Rejected(_)), Some(Err(doubt @ Problem::Unreadable(_)))) => Err(doubt),
        (outcome, _) => outcome,
    }
}

fn noted(outcome: Result<Pattern, Problem>, notes: &[String]) -> Result<Pattern, Problem> {
    let mut pattern = outcome.map_err(|problem| problem.with_notes(notes))?;
    pattern.notes.splice(..0, notes.iter().cloned());
    Ok(pattern)
}
