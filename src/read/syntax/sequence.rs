//! Sequences of the OEIS: a record in its internal format, and a b-file. The terms make a table of `n` and `a(n)`.

use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Result};
use crate::read::grid::{Cell, Document, Grid, Syntax};

/// Stands for the extension of a file with a name such as `b002853.txt`.
pub const B_FILE: &str = "b-file";

pub fn names_b_file(name: &str) -> bool {
    name.strip_suffix(".txt").is_some_and(|stem| is_number(stem, 'b'))
}

fn is_number(word: &str, letter: char) -> bool {
    word.strip_prefix(letter).is_some_and(|digits| digits.len() == 6 && digits.parse::<u32>().is_ok())
}

/// Nothing, unless the text is a sequence.
pub fn read(text: &str, extension: &str, budget: &mut Budget) -> Result<Option<Document>> {
    let lines = || (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let mut document = Document::of(Syntax::Sequence, vec![]);
    let header = |line| Cell::row(["n", "a(n)"].iter(), line);

    let is_comment = |line: &str| line.starts_with('#');
    let is_term =
        |line: &str| line.starts_with(char::is_numeric) && line.split_whitespace().take(3).count() == 2;
    let names_one = |line: &str| {
        is_comment(line) && line.split([' ', '#', ':', '(', ')']).any(|word| is_number(word, 'A'))
    };
    if (extension == B_FILE || lines().any(|(_, line)| names_one(line)))
        && lines().all(|(_, line)| is_comment(line) || is_term(line.trim_start()))
    {
        let mut grid = Grid::of(vec![header(1)?]);
        for (number, line) in lines() {
            match line.strip_prefix('#') {
                Some(comment) => grid.comments.push(Cell::new(comment, number)?),
                None => grid.rows.push(Cell::row(line.split_whitespace(), number)?),
            }
        }
        return Ok(Some(Document::of(Syntax::Sequence, vec![grid])));
    }

    // Each field: its line, its letter, the sequence if it is named, and its text.
    let field = |(number, line)| {
        let (letter, rest) =
            str::strip_prefix(line, '%')?.split_once(' ').filter(|(letter, _)| letter.len() == 1)?;
        let name = rest.split(' ').next().filter(|name| is_number(name, 'A')).unwrap_or("");
        Some((number, letter, name, &rest[name.len()..]))
    };
    let fields: Vec<_> = lines().filter_map(field).collect();
    let has_offset = fields.iter().any(|field| field.1 == "O");
    if !fields.iter().any(|field| field.1 == "S" && (has_offset || !field.2.is_empty())) {
        return Ok(None);
    }
    document
        .prose
        .extend(lines().filter(|&line| field(line).is_none()).map(|(i, line)| Cell::prose(line, i)));
    for record in fields
        .chunk_by(|one, next| next.1 != "I" && (one.2 == next.2 || one.2.is_empty() || next.2.is_empty()))
    {
        let (line, _, name, _) = record[0];
        let offset = record.iter().find(|field| field.1 == "O");
        let offset = offset.and_then(|field| field.3.split(',').next()?.trim().parse::<i32>().ok());
        let mut grid = Grid {
            labels: Vec::from_iter((!name.is_empty()).then(|| name.into())),
            ..Grid::of(vec![header(line)?])
        };
        grid.fault = offset.is_none().then(|| Cause::NoOffset.at(line));
        for &(line, letter, _, text) in record {
            match letter {
                "S" | "T" | "U" => {
                    for term in text.split(',').filter(|term| !term.trim().is_empty()) {
                        budget.spend(Limit::Cells, 4)?;
                        let n = i64::from(offset.unwrap_or(0)) + grid.rows.len() as i64 - 1;
                        grid.rows.push(Cell::row([&n.to_string(), term].iter(), line)?);
                    }
                }
                "N" => grid.captions.push(Cell::new(text, line)?),
                "O" => {}
                _ => document.prose.push(Cell::prose(text, line)),
            }
        }
        budget.spend(Limit::ColumnsAndNotes, 1)?;
        document.grids.push(grid);
    }
    Ok(Some(document))
}
