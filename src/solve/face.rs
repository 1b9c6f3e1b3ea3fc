//! An exact point on the optimal face, where rounding alone would fall off it.
//!
//! The face is where each block has the kernel that the last iterate shows. When the optimum is an integer
//! those kernels tend to be rational, and then they give exact linear equations for y.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::exact::{ExactBlock, exact_blocks};
use super::flags::Model;
use super::numbers::{Matrix, Real, Wide, add_multiple};
use crate::check::blocks::Frame;

/// Exact elimination on more variables than this takes too long.
const MOST_VARIABLES: usize = 100;
/// To how many bits the last iterate may show the face. A degenerate face shows to fewer, and long fractions need more.
const SHARPNESS: [i32; 4] = [40, 28, 18, 56];

/// Points with the objective `size` on the face that y is near. The checker has yet to confirm one.
pub fn exact_points(frame: &Frame, model: &Model, y: &[Wide], size: u64) -> impl Iterator<Item = Vec<RBig>> {
    let blocks = (y.len() <= MOST_VARIABLES).then(|| exact_blocks(frame, model).ok()).flatten();
    SHARPNESS.into_iter().filter_map(move |bits| exact_point(model, blocks.as_ref()?, y, size, bits))
}

fn exact_point(model: &Model, blocks: &[ExactBlock], y: &[Wide], size: u64, bits: i32) -> Option<Vec<RBig>> {
    let (counts, vanishing, mut system) = (&model.counts, 2f64.powi(-bits - 4), Echelon::default());
    let objective = (1..y.len()).map(|i| RBig::from(u8::from(counts.is_counted(i))));
    system.add([RBig::ONE - RBig::from(size)].into_iter().chain(objective).collect())?;
    for i in (1..y.len()).filter(|&i| y[i].float() < vanishing) {
        system.add((0..y.len()).map(|j| RBig::from(u8::from(i == j))).collect())?;
    }
    for (shape, block) in model.shapes.iter().zip(blocks) {
        let (m, exponents) =
            (shape.at(counts, y), Vec::from_iter(shape.norms.iter().map(|norm| -norm.log2().round() as i32)));
        let balanced = Matrix::from_fn(m.rows, m.rows, |r, c| m[(r, c)].shifted(exponents[r] + exponents[c]));
        for (free, scaled) in kernel(balanced, vanishing) {
            let exact = |(&x, exponent)| simplest(x, exponent - exponents[free], bits);
            let vector = Vec::from_iter(scaled.iter().zip(&exponents).map(exact));
            let mut equations = vec![vec![RBig::ZERO; y.len()]; block.size];
            for term in &block.terms {
                equations[term.row][term.count] += &vector[term.column] * &term.coefficient;
                if term.row != term.column {
                    equations[term.column][term.count] += &vector[term.row] * &term.coefficient;
                }
            }
            equations.into_iter().try_for_each(|equation| system.add(equation))?;
        }
    }
    let near = |(&y, unit): (&Wide, &f64)| {
        RBig::from((y * (unit / counts.units[0]).into()).round(&IBig::ONE, 32)) / (UBig::ONE << 32)
    };
    Some(system.solve(y.iter().zip(&counts.units).map(near).collect()))
}

/// A basis of the kernel of a positive semidefinite matrix. Each vector is 1 at its own index and 0 at the others'.
fn kernel(mut m: Matrix<Wide>, vanishing: f64) -> Vec<(usize, Vec<Wide>)> {
    let mut free = Vec::from_iter(0..m.rows);
    while let Some(&pivot) = free.iter().max_by(|&&i, &&j| m[(i, i)].float().total_cmp(&m[(j, j)].float()))
        && m[(pivot, pivot)].float() >= vanishing
    {
        free.retain(|&i| i != pivot);
        let column = Vec::from_iter(m.column(pivot).iter().map(|&entry| entry / m[(pivot, pivot)]));
        for c in 0..m.columns {
            let factor = -m[(pivot, c)];
            add_multiple(m.column_mut(c), factor, &column);
        }
        m.column_mut(pivot).copy_from_slice(&column);
    }
    let entry =
        |i: usize, own: usize| if free.contains(&i) { f64::from(i == own).into() } else { -m[(own, i)] };
    free.iter().map(|&own| (own, (0..m.rows).map(|i| entry(i, own)).collect())).collect()
}

/// The simplest fraction within 2^−`bits` of `value`, after both are multiplied by 2^`exponent`.
fn simplest(value: Wide, exponent: i32, bits: i32) -> RBig {
    let power = |exponent: i32| {
        RBig::from_parts(IBig::ONE << exponent.max(0) as usize, UBig::ONE << (-exponent).max(0) as usize)
    };
    let centre = value.round(&IBig::ONE, bits);
    let end = |offset: i8| RBig::from(&centre + offset) * power(exponent - bits);
    RBig::simplest_in(end(-1), end(1))
}

/// Equations Σ aᵢyᵢ = 0 with y₀ = 1, each with the variable that it settles.
#[derive(Default)]
struct Echelon(Vec<(usize, Vec<RBig>)>);

impl Echelon {
    /// Nothing, if the equation contradicts the others.
    fn add(&mut self, mut equation: Vec<RBig>) -> Option<()> {
        for (settled, row) in &self.0 {
            let factor = equation[*settled].clone();
            if !factor.is_zero() {
                equation.iter_mut().zip(row).for_each(|(entry, other)| *entry -= &factor * other);
            }
        }
        if let Some(settled) = equation.iter().rposition(|entry| !entry.is_zero()) {
            (settled > 0).then_some(())?;
            self.0.push((settled, equation.iter().map(|entry| entry / &equation[settled]).collect()));
        }
        Some(())
    }

    /// Keeps the free variables of `y`, and works out the others.
    fn solve(&self, mut y: Vec<RBig>) -> Vec<RBig> {
        for (settled, row) in self.0.iter().rev() {
            let excess = row.iter().zip(&y).fold(RBig::ZERO, |sum, (a, y)| sum + a * y);
            y[*settled] -= excess;
        }
        y
    }
}
