//! The shape of a flat list of entries.

use super::entry::Number;
use super::grid::Grid;
use super::limits;
use super::pattern::{MatrixKind, Options};

/// Folds the grid if it is flat or the user gives its shape. Returns the kind of matrix, as far as it is known.
pub fn settle(grid: &mut Grid, options: &Options) -> Result<Option<MatrixKind>, String> {
    if !grid.is_flat() && options.coordinates.is_none() {
        return Ok(options.kind);
    }
    let count = grid.cells().count();
    let is_square =
        matches!(options.kind, Some(MatrixKind::Seidel | MatrixKind::Adjacency | MatrixKind::Gram));
    let side = if is_square { Some(count.isqrt()).filter(|n| n * n == count) } else { grid.symmetric_side() };
    let (columns, reason) = match (options.coordinates, side, shape_in(options.file_name)) {
        (Some(d), ..) => (d, "--dim says"),
        (None, Some(n), _) => (n, "they make a square"),
        (None, None, Some((d, n))) if d * n == count => (d, "the file's name says"),
        (None, None, Some((d, n))) if 2 * d * n == count => {
            drop_imaginary_parts(grid, d * n)?;
            (d, "the file's name says")
        }
        _ => {
            return Err(format!(
                "it holds a flat list of {count} entries, which make no symmetric matrix: \
                 if they are one vector after another, give the length of a vector with --dim"
            ));
        }
    };
    let count = grid.cells().count();
    if columns == 0 || !count.is_multiple_of(columns) {
        return Err(format!("its {count} entries do not make vectors of length {columns}"));
    }
    let rows = count / columns;
    limits::admit_shape(rows, columns)?;
    grid.fold(columns);
    grid.notes.push(format!("the {count} entries are taken as {rows} rows of {columns}, as {reason}"));
    Ok(options.kind.or((rows != columns).then_some(MatrixKind::Vectors)))
}

/// The dimension and the number of lines in a name such as `etf_3x4.txt`. The dimension is the smaller.
fn shape_in(name: &str) -> Option<(usize, usize)> {
    name.match_indices(['x', 'X', '×']).find_map(|(at, times)| {
        let is_other = |c: char| !c.is_ascii_digit();
        let before: u16 = name[..at].rsplit(is_other).next()?.parse().ok()?;
        let after: u16 = name[at + times.len()..].split(is_other).next()?.parse().ok()?;
        Some((before.min(after).into(), before.max(after).into()))
    })
}

/// A complex packing lists all its real parts, and then all its imaginary ones.
fn drop_imaginary_parts(grid: &mut Grid, real: usize) -> Result<(), String> {
    if !grid.cells().skip(real).all(|cell| Number::parse(cell).is_ok_and(|number| number.float == 0.0)) {
        return Err("it has twice the entries that its name says: complex vectors cannot be read; \
                    if they are real, give their length with --dim"
            .into());
    }
    grid.fold(real);
    grid.rows.truncate(1);
    grid.notes.push(format!("the last {real} entries are 0, and are taken as imaginary parts"));
    Ok(())
}
