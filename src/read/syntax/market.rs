//! MatrixMarket: a banner, the size, and then the entries with their places or column by column.

use crate::read::budget::{Budget, Limit, admit};
use crate::read::error::{Cause, Result};
use crate::read::grid::{Cell, Grid};
use crate::read::spelling::is_among;

/// Nothing, unless the text has the banner.
pub fn read(text: &str, budget: &mut Budget) -> Result<Option<Grid>> {
    let mut banner = text.trim_start().lines().next().unwrap_or("").split_whitespace().map(str::to_lowercase);
    if banner.next().is_none_or(|word| word != "%%matrixmarket") {
        return Ok(None);
    }
    let words: Vec<_> = banner.take(5).collect();
    let (format, field, is_symmetric) = match Vec::from_iter(words.iter().map(String::as_str))[..] {
        ["matrix", format @ ("coordinate" | "array"), field, symmetry @ ("general" | "symmetric")]
            if is_among(field, "integer unsigned-integer real double pattern") =>
        {
            (format, field, symmetry == "symmetric")
        }
        _ => return Err(Cause::MarketKind(words.join(" ")).into()),
    };

    let lines =
        (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty() && !line.trim().starts_with('%'));
    let mut lines = lines.map(|(number, line)| (number, line.split_whitespace().take(4).collect::<Vec<_>>()));
    let (line, size) = lines.next().unwrap_or((2, vec![]));
    let size: Option<Vec<usize>> = size.iter().map(|word| word.parse().ok()).collect();
    let (rows, columns, announced) = match (format, size.as_deref()) {
        ("coordinate", Some(&[rows @ (1..), columns @ (1..), count])) => (rows, columns, Some(count)),
        ("array", Some(&[rows @ (1..), columns @ (1..)])) => (rows, columns, None),
        _ => return Err(Cause::MarketSize.at(line)),
    };
    if is_symmetric && rows != columns {
        return Err(Cause::MarketSize.at(line));
    }
    admit(rows.max(columns), crate::certificate::limits::VERTICES, "rows and columns")?;
    budget.spend(Limit::Cells, rows * columns)?;

    let mut places = (0..columns).flat_map(|j| (if is_symmetric { j } else { 0 }..rows).map(move |i| (i, j)));
    let announced = announced.unwrap_or(places.clone().count());
    let (mut cells, mut count) = (vec![vec![None; columns]; rows], 0);
    for (line, words) in lines {
        let index = |word: &str, size| word.parse::<usize>().ok()?.checked_sub(1).filter(|&i| i < size);
        let entry = match (format, field == "pattern", &words[..]) {
            ("coordinate", true, &[i, j]) => index(i, rows).zip(index(j, columns)).zip(Some("1")),
            ("coordinate", false, &[i, j, value]) => index(i, rows).zip(index(j, columns)).zip(Some(value)),
            ("array", _, &[value]) => places.next().zip(Some(value)),
            _ => None,
        };
        let entry = entry.filter(|&((i, j), _)| cells[i][j].is_none());
        let ((i, j), value) = entry.ok_or(Cause::MarketEntry { rows, columns }.at(line))?;
        cells[i][j] = Some(Cell::verbatim(value, line));
        if is_symmetric {
            cells[j][i] = cells[i][j].clone();
        }
        count += 1;
    }
    if count != announced {
        return Err(Cause::MarketCount { announced, count }.at(line));
    }
    let zero = Cell::verbatim("0", line);
    let row =
        |row: Vec<Option<Cell>>| row.into_iter().map(|cell| cell.unwrap_or_else(|| zero.clone())).collect();
    Ok(Some(Grid { line, labels: vec![format.into()], ..Grid::of(cells.into_iter().map(row).collect()) }))
}
