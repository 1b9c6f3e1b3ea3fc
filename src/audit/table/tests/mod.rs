//! The reader, from a text to its entries.

mod claims;
mod forms;
mod hostile;

use super::*;
use crate::certificate::Family;

fn parse(text: &str, extension: &str, hints: &Hints, budget: &mut Budget) -> Result<Table, Fault> {
    interpret(read::text(text, extension, &HEADINGS, budget)?, hints, budget)
}

/// The entries, each with the other readings that are open for it, or the fault.
fn read_with(extension: &str, text: &str, hints: &Hints) -> String {
    let table = match parse(text, extension, hints, &mut Budget::default()) {
        Ok(table) => table,
        Err(Fault { line, cause }) => return format!("{}: {cause}", line.unwrap_or(0)),
    };
    let mut entries: Vec<_> = table.entries.iter().map(Entry::to_string).collect();
    let names = [
        (Open::UPPER, " or ≤"),
        (Open::LOWER, " or ≥"),
        (Open::EXACT, " or ="),
        (Open::NO_BOUND, " or none"),
    ];
    for doubt in &table.doubts {
        let others = names.iter().filter(|(reading, _)| doubt.others.has(*reading)).map(|&(_, name)| name);
        entries[doubt.entries.clone()].iter_mut().for_each(|entry| entry.extend(others.clone()));
    }
    entries.join("; ")
}

fn read(extension: &str, text: &str) -> String {
    read_with(extension, text, &Hints::default())
}

fn labelled(label: &str) -> Hints {
    Hints { label: Some(label.into()), ..Hints::default() }
}

fn lines(extension: &str, text: &str, hints: &Hints) -> Vec<usize> {
    parse(text, extension, hints, &mut Budget::default())
        .unwrap()
        .entries
        .iter()
        .map(|entry| entry.line)
        .collect()
}
