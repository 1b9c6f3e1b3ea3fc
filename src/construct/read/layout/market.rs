//! MatrixMarket: a banner, the size, and then the entries with their places or column by column.

use crate::construct::read::entry::quoted;
use crate::construct::read::grid::{Grid, Row};
use crate::construct::read::limits;

const BANNER: &str = "%%MatrixMarket";

pub fn is_meant(text: &str) -> bool {
    text.trim_start().get(..BANNER.len()).is_some_and(|start| start.eq_ignore_ascii_case(BANNER))
}

pub fn grid(text: &str) -> Result<Grid<'_>, String> {
    let banner = text.trim_start().lines().next().unwrap_or("");
    let words: Vec<_> = banner.split_whitespace().skip(1).take(5).map(str::to_lowercase).collect();
    let [
        "matrix",
        format @ ("coordinate" | "array"),
        field @ ("integer" | "real" | "double" | "pattern"),
        symmetry @ ("general" | "symmetric"),
    ] = words.iter().map(String::as_str).collect::<Vec<_>>()[..]
    else {
        let kind = quoted(&words.join(" "));
        return Err(format!(
            "MatrixMarket's {kind} cannot be read, but a real matrix, general or symmetric, can"
        ));
    };
    let (is_sparse, is_symmetric) = (format == "coordinate", symmetry == "symmetric");

    let lines =
        (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty() && !line.trim().starts_with('%'));
    let mut lines = lines.map(|(number, line)| (number, line.split_whitespace().take(4).collect::<Vec<_>>()));
    let (line, size) = lines.next().ok_or("MatrixMarket's line with the size is missing")?;
    let size: Option<Vec<usize>> = size.iter().map(|word| word.parse().ok()).collect();
    let (rows, columns, announced) = match (is_sparse, size.as_deref()) {
        (true, Some(&[rows, columns, count])) => (rows, columns, Some(count)),
        (false, Some(&[rows, columns])) => (rows, columns, None),
        _ => return Err(format!("line {line}: MatrixMarket gives the size here")),
    };
    limits::admit_shape(rows, columns)?;
    if rows.min(columns) == 0 || (is_symmetric && rows != columns) {
        return Err(format!("line {line}: a {symmetry} matrix cannot be {rows}×{columns}"));
    }

    let mut places = (0..columns).flat_map(|j| (if is_symmetric { j } else { 0 }..rows).map(move |i| (i, j)));
    let expected = announced.unwrap_or(places.clone().count());
    let (mut cells, mut count) = (vec![vec![None; columns]; rows], 0);
    for (line, words) in lines {
        let index = |word: &str, size| word.parse::<usize>().ok()?.checked_sub(1).filter(|&i| i < size);
        let entry = match (is_sparse, field, &words[..]) {
            (true, "pattern", &[i, j]) => index(i, rows).zip(index(j, columns)).zip(Some("1")),
            (true, "integer" | "real" | "double", &[i, j, value]) => {
                index(i, rows).zip(index(j, columns)).zip(Some(value))
            }
            (false, _, &[value]) => places.next().zip(Some(value)),
            _ => None,
        };
        let ((i, j), value) = entry
            .ok_or_else(|| format!("line {line} is no entry of this {rows}×{columns} MatrixMarket matrix"))?;
        if cells[i][j].replace(value).is_some() {
            return Err(format!("line {line}: entry ({}, {}) is given twice", i + 1, j + 1));
        }
        if is_symmetric {
            cells[j][i] = Some(value);
        }
        count += 1;
    }
    if count != expected {
        return Err(format!("line {line} announces {expected} entries, but the file has {count}"));
    }
    let rows = cells
        .into_iter()
        .map(|row| Row::new(line, row.into_iter().map(|cell| cell.unwrap_or("0")).collect()));
    Ok(Grid {
        notes: vec![format!("the file is in MatrixMarket's {format} format")],
        ..Grid::of(rows.collect())
    })
}
