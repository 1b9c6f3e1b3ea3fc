//! The reader, from a text to its entries.

mod claims;
mod forms;
mod hostile;

use super::*;
use crate::certificate::Family;

/// The entries, or the fault.
fn read_with(extension: &str, text: &str, hints: &Hints) -> String {
    match parse(text, extension, hints, &mut Budget::default()) {
        Ok(table) => table.entries.iter().map(Entry::to_string).collect::<Vec<_>>().join("; "),
        Err(Remark { line, text }) => format!("{}: {text}", line.unwrap_or(0)),
    }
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
