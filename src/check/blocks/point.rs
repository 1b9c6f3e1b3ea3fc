//! A block of `sdp`: each row is one point beyond the reference.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero, pow};

use super::{Frame, Term, kernel};
use crate::certificate::{Pattern, PointRow, Type};
use crate::check::space::Projection;
use crate::check::{Fault, types};

/// The lower triangle of M, as a sum of terms over one denominator.
pub struct Matrix {
    /// The terms [u = v]·y(R+u)·s_u^l, in which the two points are one.
    pub coincident: Vec<Term>,
    pub others: Vec<Term>,
    pub denominator: BigInt,
}

/// Fails unless the reference, the degree `l` and the rows make a block.
pub fn matrix(frame: &Frame, reference: Type, l: usize, rows: &[PointRow]) -> Result<Matrix, Fault> {
    let (m, lines) = (reference.points, frame.space.lines);
    let n = frame.admit(m, l)?;
    require!(!rows.is_empty(), "the block has no rows");
    for (i, row) in rows.iter().enumerate() {
        require!(!rows[..i].contains(row), "the row \"{row}\" is repeated");
    }
    let projection = project(frame, reference, rows)?;
    let heights: Vec<_> = (0..rows.len()).map(|i| projection.height(i)).collect();
    rows.iter().zip(&heights).try_for_each(|(&row, height)| check_row(frame, m, l, row, height))?;

    let divisor = kernel::divisor(n, l);
    let signs: &[bool] = if lines && m == 0 { &[false] } else { &[false, true] };
    let (mut coincident, mut others) = (vec![], vec![]);
    for (row, column) in (0..rows.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let term = |of, coefficient| Term { row, column, of: types::canonical(of, lines), coefficient };
        match (rows[row], rows[column]) {
            (PointRow::Reference, PointRow::Reference) => others.push(term(reference, BigInt::one())),
            (PointRow::Reference, PointRow::Pattern(u)) | (PointRow::Pattern(u), PointRow::Reference) => {
                others.push(term(reference.with(u), BigInt::one()));
            }
            (PointRow::Pattern(u), PointRow::Pattern(v)) => {
                if u == v {
                    coincident.push(term(reference.with(u), pow(heights[row].clone(), l) * &divisor));
                }
                let s = &heights[row] * &heights[column];
                for &t in signs {
                    let w = projection.product(row, column, t);
                    others.push(term(reference.with(u).with(v.then(t)), kernel::value(n, l, &w, &s)));
                }
            }
        }
    }
    Ok(Matrix { coincident, others, denominator: pow(projection.scale(), l) * divisor })
}

/// The row `*` has no point, so any pattern can hold its place.
pub fn project(frame: &Frame, reference: Type, rows: &[PointRow]) -> Result<Projection, Fault> {
    let pattern = |row: &PointRow| if let PointRow::Pattern(u) = row { *u } else { Pattern::EMPTY };
    frame.space.project(reference, &rows.iter().map(pattern).collect::<Vec<_>>())
}

pub fn check_row(frame: &Frame, m: usize, l: usize, row: PointRow, height: &BigInt) -> Result<(), Fault> {
    let PointRow::Pattern(u) = row else {
        require!(l == 0 && m > 0, "the row \"*\" needs degree 0 and a reference, and l = {l}, m = {m}");
        return Ok(());
    };
    require!(u.len == m, "the pattern \"{u}\" must have {m} signs");
    require!(!(frame.space.lines && u.is_minus(0)), "for lines a pattern starts with +, unlike \"{u}\"");
    let least = if l == 0 { "non-negative" } else { "positive" };
    require!(
        height.is_positive() || (l == 0 && height.is_zero()),
        "at degree {l} the pattern \"{u}\" needs a {least} s_u, and s_u·q·det(qR) = {height}"
    );
    Ok(())
}
