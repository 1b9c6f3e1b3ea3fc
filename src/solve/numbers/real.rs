//! What the solver needs of its numbers. `f64` leaves its matrix products to faer.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

use faer::linalg::matmul::matmul;
use faer::linalg::matmul::triangular::{self, BlockStructure};
use faer::{Accum, MatMut, MatRef, Par};

use super::wide::Wide;

/// `f64` or [`Wide`]. A matrix that is written to must be stored by columns.
pub trait Real:
    Copy
    + Send
    + Sync
    + PartialOrd
    + From<f64>
    + Into<Wide>
    + Add<Output = Self>
    + AddAssign
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + 'static
{
    const ZERO: Self;
    const SQRT_2: Self;
    /// The relative error of one operation.
    const EPSILON: f64;
    /// Whether an error of `f64`'s size would show.
    const IS_WIDE: bool = Self::EPSILON < f64::EPSILON;

    fn narrow(value: Wide) -> Self;
    fn sqrt(self) -> Self;

    fn float(self) -> f64 {
        self.into().high()
    }

    /// C = AB.
    fn multiply(c: MatMut<Self>, a: MatRef<Self>, b: MatRef<Self>);
    /// Adds AAᵀ to the lower triangle of C.
    fn add_gram(c: MatMut<Self>, a: MatRef<Self>);
    /// B = L⁻¹B, for a lower triangular L.
    fn solve_lower(l: MatRef<Self>, b: MatMut<Self>);
}

impl Real for f64 {
    const ZERO: Self = 0.0;
    const SQRT_2: Self = std::f64::consts::SQRT_2;
    const EPSILON: f64 = f64::EPSILON;

    fn narrow(value: Wide) -> Self {
        value.high()
    }

    fn sqrt(self) -> Self {
        f64::sqrt(self)
    }

    fn multiply(c: MatMut<Self>, a: MatRef<Self>, b: MatRef<Self>) {
        matmul(c, Accum::Replace, a, b, 1.0, Par::Seq);
    }

    fn add_gram(c: MatMut<Self>, a: MatRef<Self>) {
        let (lower, whole) = (BlockStructure::TriangularLower, BlockStructure::Rectangular);
        triangular::matmul(c, lower, Accum::Add, a, whole, a.transpose(), whole, 1.0, Par::Seq);
    }

    fn solve_lower(l: MatRef<Self>, b: MatMut<Self>) {
        l.solve_lower_triangular_in_place(b);
    }
}

/// faer's own double-doubles panic in matrix products.
impl Real for Wide {
    const ZERO: Self = Self::new(0.0);
    const SQRT_2: Self = Self::ROOT_OF_TWO;
    const EPSILON: f64 = f64::EPSILON * f64::EPSILON;

    fn narrow(value: Wide) -> Self {
        value
    }

    fn sqrt(self) -> Self {
        let root = Self::new(self.high().sqrt());
        root + Self::new((self - root * root).high() / (2.0 * root.high()))
    }

    fn multiply(mut c: MatMut<Self>, a: MatRef<Self>, b: MatRef<Self>) {
        for j in 0..b.ncols() {
            let sum = column_mut(&mut c, j);
            sum.fill(Self::ZERO);
            for k in (0..b.nrows()).filter(|&k| b[(k, j)] != Self::ZERO) {
                let factor = b[(k, j)];
                match a.col(k).try_as_col_major() {
                    Some(column) => add_multiple(sum, factor, column.as_slice()),
                    None => {
                        sum.iter_mut().zip(a.col(k).iter()).for_each(|(sum, &entry)| *sum += factor * entry)
                    }
                }
            }
        }
    }

    fn add_gram(mut c: MatMut<Self>, a: MatRef<Self>) {
        for column in a.col_iter().map(|column| Vec::from_iter(column.iter().copied())) {
            for j in (0..column.len()).filter(|&j| column[j] != Self::ZERO) {
                add_multiple(&mut column_mut(&mut c, j)[j..], column[j], &column[j..]);
            }
        }
    }

    fn solve_lower(l: MatRef<Self>, mut b: MatMut<Self>) {
        for (k, below) in l.col_iter().map(|column| Vec::from_iter(column.iter().copied())).enumerate() {
            let reciprocal = Self::new(1.0) / below[k];
            for j in 0..b.ncols() {
                let x = column_mut(&mut b, j);
                x[k] = x[k] * reciprocal;
                let factor = -x[k];
                add_multiple(&mut x[k + 1..], factor, &below[k + 1..]);
            }
        }
    }
}

fn column_mut<'a>(matrix: &'a mut MatMut<Wide>, j: usize) -> &'a mut [Wide] {
    matrix.as_mut().col_mut(j).try_as_col_major_mut().expect("stored by columns").as_slice_mut()
}

/// To the other type, or the same.
pub fn convert<T: Real, U: Real>(value: T) -> U {
    U::narrow(value.into())
}

/// `target` += `factor`·`source`, as far as both reach.
#[inline]
pub fn add_multiple<T: Real>(target: &mut [T], factor: T, source: &[T]) {
    for (target, &source) in target.iter_mut().zip(source) {
        *target += factor * source;
    }
}

pub fn dot<T: Real>(left: &[T], right: &[T]) -> T {
    left.iter().zip(right).fold(T::ZERO, |sum, (&left, &right)| sum + left * right)
}
