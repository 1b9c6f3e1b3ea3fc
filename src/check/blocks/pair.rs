//! A block of `pair-sdp`: each row is up to two weighted points beyond the reference.

use std::ops::Range;

use num_bigint::BigInt;
use num_traits::pow;

use super::{Frame, Term, kernel, placement};
use crate::certificate::{PairBlock, PairRow, Pattern, Type, limits};
use crate::check::form::Form;
use crate::check::space::Projection;
use crate::check::{Fault, psd, types};

/// One of the matrices A, B and C.
type Products = [[BigInt; 2]; 2];

/// A block that meets every side condition.
pub struct Matrix<'a> {
    block: &'a PairBlock,
    lines: bool,
    /// r − m.
    n: u64,
    /// The flag of each run of rows that have the same one.
    runs: Vec<(Type, Range<usize>)>,
    /// The different patterns that further points have with the reference, in the order of `projection`.
    patterns: Vec<Pattern>,
    projection: Projection<'a>,
}

/// ⟨Z, M⟩ for one block.
pub fn form(frame: &Frame, block: &PairBlock) -> Result<Form, Fault> {
    let (m, size) = (Matrix::new(frame, block)?, block.rows.len());
    require!(
        block.squares.iter().all(|v| v.len() == size),
        "each square must have {size} entries, one for each row"
    );
    let z = psd::triangle(size, |i, j| block.squares.iter().map(|v| &v[i].0 * &v[j].0).sum());
    let mut form = Form::zero(m.denominator() * &block.denominator.0);
    m.for_each_term(|term| {
        let entry = &z[term.row][term.column];
        form.add(term.of, term.against(entry));
    });
    Ok(form)
}

impl<'a> Matrix<'a> {
    pub fn new(frame: &'a Frame, block: &'a PairBlock) -> Result<Self, Fault> {
        let PairBlock { reference, degree: l, wedge: q, .. } = *block;
        let m = reference.points;
        let n = frame.admit(m, l)?;
        require!(
            l + 2 * q <= frame.degree,
            "l + 2q = {} is above the program's degree {}",
            l + 2 * q,
            frame.degree
        );
        require!(!block.rows.is_empty(), "the block has no rows");
        let (mut runs, mut patterns) = (Vec::<(Type, Range<usize>)>::new(), vec![]);
        for (i, row) in block.rows.iter().enumerate() {
            let flag =
                flag(frame, block, row).map_err(|fault| fault.within(format_args!("row {}", i + 1)))?;
            match runs.last_mut() {
                Some((last, rows)) if *last == flag => rows.end += 1,
                _ => runs.push((flag, i..i + 1)),
            }
            patterns.extend((m..flag.points).map(|point| flag.pattern(point, m)));
        }
        patterns.sort();
        patterns.dedup();
        let projection = frame.space.project(reference, &patterns)?;
        Ok(Self { block, lines: frame.space.lines, n, runs, patterns, projection })
    }

    /// The denominator of every term.
    pub fn denominator(&self) -> BigInt {
        let PairBlock { degree: l, wedge: q, .. } = *self.block;
        pow(self.projection.scale(), l + 2 * q) * kernel::divisor(self.n, l)
    }

    /// Gives the terms of the lower triangle of M: one for each pair of rows and each of their placements.
    pub fn for_each_term(&self, mut visit: impl FnMut(Term)) {
        let PairBlock { reference, degree: l, wedge: q, rows, .. } = self.block;
        let m = reference.points;
        let mut lengths = vec![];
        for (flag, run) in &self.runs {
            let a = self.products(*flag, m..flag.points, &Vec::from_iter(m..flag.points));
            lengths.extend(rows[run.clone()].iter().map(|row| weighted(row, &a, row)));
        }
        for (i, (f, f_rows)) in self.runs.iter().enumerate() {
            for (g, g_rows) in &self.runs[..=i] {
                for placement in placement::all(m, *f, *g, self.lines) {
                    let of = types::canonical(placement.of, self.lines);
                    let c = self.products(placement.of, m..f.points, &placement.places[m..]);
                    let wedge = (*q > 0).then(|| pow(&c[0][0] * &c[1][1] - &c[0][1] * &c[1][0], *q));
                    for row in f_rows.clone() {
                        for column in g_rows.start..g_rows.end.min(row + 1) {
                            let (w, s) =
                                (weighted(&rows[row], &c, &rows[column]), &lengths[row] * &lengths[column]);
                            let kernel = kernel::value(self.n, *l, &w, &s);
                            let coefficient = if let Some(wedge) = &wedge { kernel * wedge } else { kernel };
                            visit(Term { row, column, of, coefficient });
                        }
                    }
                }
            }
        }
    }

    /// The products of the remainders of up to two points of a type with those of up to two others.
    fn products(&self, of: Type, some: Range<usize>, others: &[usize]) -> Products {
        let place =
            |point| self.patterns.partition_point(|&u| u < of.pattern(point, self.block.reference.points));
        let mut products = Products::default();
        for (row, x) in products.iter_mut().zip(some) {
            for (entry, &y) in row.iter_mut().zip(others) {
                *entry = match x == y {
                    true => self.projection.height(place(x)),
                    false => self.projection.product(place(x), place(y), of.is_minus(x, y)),
                };
            }
        }
        products
    }
}

/// The flag of a row. Fails unless the block may have that row.
fn flag(frame: &Frame, block: &PairBlock, row: &PairRow) -> Result<Type, Fault> {
    let (j, l, q) = (row.len(), block.degree, block.wedge);
    let flag = frame.flag(block.reference, &Vec::from_iter(row.iter().map(|&(u, _)| u)))?;
    require!(j > 0 || l == 0, "a row without a further point needs degree 0, not {l}");
    require!(j == 2 || q == 0, "the wedge power {q} needs 2 further points, not {j}");
    for (_, weight) in row {
        require!(
            weight.abs() <= limits::WEIGHT,
            "the weight {weight} is beyond the limit of {}",
            limits::WEIGHT
        );
    }
    Ok(flag)
}

/// wᵀCw′ for the weights of two rows.
fn weighted(left: &PairRow, c: &Products, right: &PairRow) -> BigInt {
    let mut sum = BigInt::ZERO;
    for ((_, w), entries) in left.iter().zip(c) {
        for ((_, other), entry) in right.iter().zip(entries) {
            sum += entry * (w * other);
        }
    }
    sum
}
