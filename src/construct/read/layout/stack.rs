//! Where one matrix ends and the next begins, in rows that stand one below the other.

use crate::construct::read::grid::{Above, Grid, Row, is_symmetric};

/// Keeps every row, in its order.
pub fn grids(rows: Vec<Row<'_>>) -> Vec<Grid<'_>> {
    let mut grids: Vec<Grid> = vec![];
    let mut rows = rows.into_iter().peekable();
    while let Some(row) = rows.next() {
        let has_more = rows.peek().is_some_and(|next| next.above == Above::Nothing);
        match grids.last_mut().filter(|grid| !ends(&grid.rows, &row, has_more)) {
            Some(grid) => grid.rows.push(row),
            None => grids.push(Grid::of(vec![row])),
        }
    }
    grids
}

/// Vectors may come in groups, so a blank line ends only a matrix that is plainly whole. A row is never split off alone,
/// except from a Seidel or an adjacency matrix, which no row can extend.
fn ends(rows: &[Row], next: &Row, has_more: bool) -> bool {
    let n = rows[rows.len() - 1].cells.len();
    // A line above the matrix may give its size.
    let body = if rows[0].cells.len() < n { &rows[1..] } else { rows };
    let is_square = n > 2 && body.len() == n && body.iter().all(|row| row.cells.len() == n);
    let is_whole = is_square && is_symmetric(n, |i, j| body[i].cells[j]);
    let is_zero = |cell: &str| cell.contains('0') && cell.chars().all(|c| "0.,+-eE".contains(c));
    let is_apart = match next.above {
        Above::Nothing => false,
        Above::Blank => is_whole || next.cells.len() != n,
        Above::Remark(_) => true,
    };
    (is_whole && (0..n).all(|i| is_zero(body[i].cells[i]))) || (is_apart && rows.len() > 1 && has_more)
}
