//! What a matrix stands for.

use std::collections::BTreeSet;

use num_traits::ToPrimitive;

use super::numbers::Matrix;
use super::products::Products;
use crate::inspect::options::{MatrixKind, SetReader};
use crate::inspect::pattern::{Cosine, Pattern, Source, graph};
use crate::inspect::problem::{Problem, Rejected, Unreadable};

/// Reads the matrix as the kind that is known, or else as the only one that fits.
pub fn interpret(matrix: &Matrix, kind: Option<MatrixKind>, options: &SetReader) -> Result<Pattern, Problem> {
    let ambiguous = |one, other| Unreadable::TwoKinds(one, other).into();
    let read = |kind| read_as(matrix, kind, options);
    if let Some(kind) = kind {
        return read(kind);
    }
    let n = matrix.rows;
    if n > matrix.columns {
        return read(MatrixKind::Vectors)
            .map_err(|problem| if are_edges(matrix) { Unreadable::Edges.into() } else { problem });
    } else if n < matrix.columns {
        // Frames are written in columns.
        return match (read(MatrixKind::Vectors), read(MatrixKind::Columns)) {
            (Ok(_), Ok(_)) => Err(ambiguous(MatrixKind::Vectors, MatrixKind::Columns)),
            (Ok(pattern), _) | (_, Ok(pattern)) => Ok(pattern),
            (Err(limit @ Problem::Unreadable(_)), _) | (_, Err(limit @ Problem::Unreadable(_))) => Err(limit),
            (Err(rows), Err(columns)) => Err(Problem::Rejected(format!("{columns}; and {rows}"))),
        };
    }
    let at = |i, j| matrix.at(i, j).float;
    let count = |test: &dyn Fn(usize, usize) -> bool| off_diagonal(n).filter(|&(i, j)| test(i, j)).count();
    let kind = if 2 * (0..n).filter(|&i| at(i, i) == 0.0).count() <= n {
        MatrixKind::Gram
    } else if count(&|i, j| at(i, j) != 1.0) == 0 {
        return Err(ambiguous(MatrixKind::Seidel, MatrixKind::Adjacency));
    } else if count(&|i, j| at(i, j) == 0.0) > count(&|i, j| at(i, j) == -1.0) {
        MatrixKind::Adjacency
    } else {
        MatrixKind::Seidel
    };
    let is_nearly_symmetric = 3 * count(&|i, j| differ(matrix, i, j)) <= n * (n - 1);
    // A symmetric matrix with one of the usual diagonals is meant as such, even if its rows are equiangular.
    let is_usual = [0.0, 1.0].iter().any(|usual| (0..n).all(|i| (at(i, i) - usual).abs() < 1e-6));
    let square = read(kind);
    if is_usual && is_nearly_symmetric {
        return square;
    }
    match (square, read(MatrixKind::Vectors)) {
        (Ok(square), Ok(rows)) if (&square.graph, square.cosine) != (&rows.graph, rows.cosine) => {
            Err(ambiguous(kind, MatrixKind::Vectors))
        }
        (Ok(pattern), _) | (_, Ok(pattern)) => Ok(pattern),
        (Err(square), Err(rows)) => Err(if is_nearly_symmetric { square } else { rows }),
    }
}

/// Rows `i j` or `i j value` that are no set of lines were hardly meant as vectors.
fn are_edges(matrix: &Matrix) -> bool {
    let index = |i, j| Some(&matrix.at(i, j).exact).filter(|x| x.is_integer())?.to_integer().to_u32();
    let places = || (0..matrix.rows).map(|i| index(i, 0).zip(index(i, 1))).collect::<Option<BTreeSet<_>>>();
    (2..=3).contains(&matrix.columns)
        && places()
            .is_some_and(|places| places.len() == matrix.rows && places.iter().any(|&(i, j)| i.max(j) > 2))
}

fn read_as(matrix: &Matrix, kind: MatrixKind, options: &SetReader) -> Result<Pattern, Problem> {
    let signs = |plus, minus| {
        check_entries(matrix, plus, minus)?;
        Ok((graph(matrix.rows, |i, j| matrix.at(i, j).float == f64::from(minus)), Cosine::Unknown))
    };
    let read = match kind {
        MatrixKind::Vectors => Products::of_vectors(matrix, false).equiangular(options),
        MatrixKind::Columns => Products::of_vectors(matrix, true).equiangular(options),
        MatrixKind::Gram => {
            check_symmetric(matrix).and_then(|()| Products::of_gram(matrix).equiangular(options))
        }
        MatrixKind::Seidel => check_symmetric(matrix).and_then(|()| signs(1, -1)),
        MatrixKind::Adjacency => check_symmetric(matrix).and_then(|()| signs(0, 1)),
    };
    let source = Source::Matrix(kind);
    let (graph, cosine) =
        read.map_err(|problem| problem.read_as(format!("{source} ({}×{})", matrix.rows, matrix.columns)))?;
    Ok(Pattern { source, graph, cosine, notes: vec![] })
}

fn off_diagonal(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (0..n).map(move |j| (i, j))).filter(|(i, j)| i != j)
}

/// Whether an entry and its mirror image differ by more than the noise of floating point.
fn differ(matrix: &Matrix, i: usize, j: usize) -> bool {
    let (x, y) = (matrix.at(i, j), matrix.at(j, i));
    let is_noise = x.last_place + y.last_place > 0.0 && (x.float - y.float).abs() <= 1e-6 * x.float.abs();
    // Both are in lowest terms, and comparing the parts is much the quicker.
    (x.exact.numer(), x.exact.denom()) != (y.exact.numer(), y.exact.denom()) && !is_noise
}

fn check_symmetric(matrix: &Matrix) -> Result<(), Problem> {
    if matrix.rows != matrix.columns {
        return Err(Rejected::NotSquare.into());
    }
    match off_diagonal(matrix.rows).find(|&(i, j)| differ(matrix, i, j)) {
        Some((i, j)) => Err(Rejected::NotSymmetric(entry(matrix, i, j), entry(matrix, j, i)).into()),
        None => Ok(()),
    }
}

fn check_entries(matrix: &Matrix, plus: i8, minus: i8) -> Result<(), Rejected> {
    let is =
        |i, j, value: i8| matrix.at(i, j).exact.is_integer() && matrix.at(i, j).float == f64::from(value);
    if let Some(i) = (0..matrix.rows).find(|&i| !is(i, i, 0)) {
        return Err(Rejected::Diagonal(entry(matrix, i, i)));
    }
    match off_diagonal(matrix.rows).find(|&(i, j)| !is(i, j, plus) && !is(i, j, minus)) {
        Some((i, j)) => Err(Rejected::Entry(entry(matrix, i, j), plus, minus)),
        None => Ok(()),
    }
}

fn entry(matrix: &Matrix, i: usize, j: usize) -> String {
    let number = matrix.at(i, j);
    let value = if number.last_place > 0.0 { number.float.to_string() } else { number.exact.to_string() };
    format!("entry ({}, {}) is {value}", i + 1, j + 1)
}
