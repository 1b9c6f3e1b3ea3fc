//! The shape of a flat list of entries.

use num_traits::Zero;

use super::candidate::Candidate;
use crate::inspect::options::{MatrixKind, SetReader};
use crate::inspect::problem::Unreadable;
use crate::read::{entry, symmetric_side};

/// Folds the grid if it is flat or the user gives its shape. Returns the kind of matrix, as far as it is known.
pub fn settle(
    candidate: &mut Candidate,
    options: &SetReader,
    name: &str,
) -> Result<Option<MatrixKind>, Unreadable> {
    if !candidate.is_flat() && options.coordinates.is_none() {
        return Ok(options.kind);
    }
    let Candidate { grid, notes, has_gaps, .. } = candidate;
    let mut count = grid.cells().count();
    let is_square =
        matches!(options.kind, Some(MatrixKind::Seidel | MatrixKind::Adjacency | MatrixKind::Gram));
    let side =
        if is_square { Some(count.isqrt()).filter(|n| n * n == count) } else { symmetric_side(&grid.rows) };
    let (columns, reason) = match (options.coordinates, side, shape_in(name)) {
        (Some(d), ..) => (d.get(), "--dim says"),
        (None, Some(n), _) => (n, "they make a square"),
        (None, None, Some((d, n))) if d * n == count => (d, "the file's name says"),
        (None, None, Some((d, n))) if 2 * d * n == count => {
            // A complex packing lists all its real parts, and then all its imaginary ones.
            count /= 2;
            if !grid.cells().skip(count).all(|cell| entry(&cell.text).is_ok_and(|x| x.value.is_zero())) {
                return Err(Unreadable::Complex);
            }
            notes.push(format!("the last {count} entries are 0, and are taken as imaginary parts"));
            (d, "the file's name says")
        }
        _ => return Err(Unreadable::Flat(count)),
    };
    if columns == 0 || !count.is_multiple_of(columns) {
        return Err(Unreadable::Indivisible { count, length: columns });
    }
    let rows = count / columns;
    grid.fold(columns);
    grid.rows.truncate(rows);
    *has_gaps = false;
    notes.push(format!("the {count} entries are taken as {rows} rows of {columns}, as {reason}"));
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
