//! A block of `pair-sdp`: each row is up to two weighted points beyond the reference.

use std::ops::Range;

use num_bigint::BigInt;
use num_traits::{One, pow};

use super::weights::{Relations, Weight, relations, tally, weights};
use super::{Frame, Term, kernel, placement};
use crate::certificate::{PairBlock, PairRow, Type, limits};
use crate::check::form::Form;
use crate::check::space::Projection;
use crate::check::{Fault, types};

/// A block that meets every side condition.
pub struct Matrix<'a> {
    block: &'a PairBlock,
    lines: bool,
    /// r − m.
    n: u64,
    runs: Vec<Run>,
    projection: Projection,
    /// wᵀAw for each row.
    lengths: Vec<BigInt>,
}

/// Consecutive rows with the same flag.
struct Run {
    flag: Type,
    rows: Range<usize>,
    /// For each further point, the number in the projection of its pattern with the reference.
    patterns: Vec<usize>,
}

/// What a placement of two flags gives to all their rows.
struct Placed {
    /// Canonical.
    of: Type,
    relations: Relations,
    /// det(C)^q, unless q = 0.
    wedge: Option<BigInt>,
}

impl Placed {
    fn times_wedge(&self, value: BigInt) -> BigInt {
        self.wedge.iter().fold(value, |value, wedge| value * wedge)
    }
}

/// ⟨Z, M⟩ for one block.
pub fn form(frame: &Frame, block: &PairBlock) -> Result<Form, Fault> {
    let (m, size) = (Matrix::new(frame, block)?, block.rows.len());
    require!(
        block.squares.iter().all(|v| v.len() == size),
        "each square must have {size} entries, one for each row"
    );
    let z = |i: usize, j: usize| block.squares.iter().map(|v| &v[i].0 * &v[j].0).sum::<BigInt>();
    let mut form = Form::zero(m.denominator() * &block.denominator.0);
    for (f, g) in m.pairs_of_runs() {
        let placements = m.placements(f, g);
        let mut sums = vec![BigInt::ZERO; placements.len()];
        for (i, j) in entries(f, g) {
            let in_both_orders = if i == j { z(i, j) } else { z(i, j) * 2_u8 };
            m.kernels([(f, i), (g, j)], &placements, &in_both_orders, |k, term| sums[k] += term);
        }
        placements.iter().zip(sums).for_each(|(placed, sum)| form.add(placed.of, &placed.times_wedge(sum)));
    }
    Ok(form)
}

impl<'a> Matrix<'a> {
    pub fn new(frame: &Frame, block: &'a PairBlock) -> Result<Self, Fault> {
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
        let number = |flag: Type, point| patterns.partition_point(|&u| u < flag.pattern(point, m));
        let run = |(flag, rows): (Type, _)| Run {
            flag,
            rows,
            patterns: (m..flag.points).map(|x| number(flag, x)).collect(),
        };
        let runs = runs.into_iter().map(run).collect();
        let matrix = Self { block, lines: frame.space.lines, n, runs, projection, lengths: vec![] };
        let rows = matrix.runs.iter().flat_map(|run| run.rows.clone().map(move |row| (run, row)));
        Ok(Self { lengths: rows.map(|(run, row)| matrix.length(run, row)).collect(), ..matrix })
    }

    /// The denominator of every term.
    pub fn denominator(&self) -> BigInt {
        let PairBlock { degree: l, wedge: q, .. } = *self.block;
        pow(self.projection.scale(), l + 2 * q) * kernel::divisor(self.n, l)
    }

    /// Gives the terms of the lower triangle of M: one for each pair of rows and each of their placements.
    pub fn for_each_term(&self, mut visit: impl FnMut(Term)) {
        for (f, g) in self.pairs_of_runs() {
            let placements = self.placements(f, g);
            for (row, column) in entries(f, g) {
                self.kernels([(f, row), (g, column)], &placements, &BigInt::one(), |k, kernel| {
                    let (of, coefficient) = (placements[k].of, placements[k].times_wedge(kernel.clone()));
                    visit(Term { row, column, of, coefficient });
                });
            }
        }
    }

    fn pairs_of_runs(&self) -> impl Iterator<Item = (&Run, &Run)> {
        self.runs.iter().enumerate().flat_map(|(i, f)| self.runs[..=i].iter().map(move |g| (f, g)))
    }

    fn placements(&self, f: &Run, g: &Run) -> Vec<Placed> {
        let (m, q) = (self.block.reference.points, self.block.wedge);
        let placed = |placement::Placement { of, places }| {
            let relations = relations(of, m..f.flag.points, &places[m..]);
            let c =
                |x: usize, y: usize| self.projection.product(f.patterns[x], g.patterns[y], relations[x][y]);
            let wedge = (q > 0).then(|| pow(c(0, 0) * c(1, 1) - c(0, 1) * c(1, 0), q));
            Placed { of: types::canonical(of, self.lines), relations, wedge }
        };
        placement::all(m, f.flag, g.flag, self.lines).into_iter().map(placed).collect()
    }

    /// For two rows, gives the number of each placement, and `factor`·Q_l(wᵀCw′, (wᵀAw)·(w′ᵀBw′)) in it.
    fn kernels(
        &self,
        [(f, i), (g, j)]: [(&Run, usize); 2],
        placements: &[Placed],
        factor: &BigInt,
        mut visit: impl FnMut(usize, &BigInt),
    ) {
        let (l, weights) = (self.block.degree, weights(&self.block.rows[i], &self.block.rows[j]));
        if l == 0 {
            return (0..placements.len()).for_each(|k| visit(k, factor));
        }
        let (h, s) = (self.minus_overlap(f, g, &weights), &self.lengths[i] * &self.lengths[j]);
        // Most placements have the same tally as some other, and so the same value.
        let mut known = Vec::<([i64; 3], BigInt)>::new();
        for (k, placed) in placements.iter().enumerate() {
            let tally = tally(&weights, &placed.relations);
            let place = known.iter().position(|(other, _)| *other == tally).unwrap_or_else(|| {
                let w = self.projection.plus_products(&h, tally);
                known.push((tally, kernel::value(self.n, l, &w, &s) * factor));
                known.len() - 1
            });
            visit(k, &known[place].1);
        }
    }

    /// wᵀAw for a row.
    fn length(&self, run: &Run, row: usize) -> BigInt {
        let further = self.block.reference.points..run.flag.points;
        let relations = relations(run.flag, further.clone(), &Vec::from_iter(further));
        let weights = weights(&self.block.rows[row], &self.block.rows[row]);
        self.projection.plus_products(&self.minus_overlap(run, run, &weights), tally(&weights, &relations))
    }

    /// The entries of C are t − uᵀR⁻¹v. This is what the second terms give to wᵀCw′, in every placement.
    fn minus_overlap(&self, f: &Run, g: &Run, weights: &[Weight]) -> BigInt {
        weights.iter().map(|&(x, y, w)| self.projection.minus_overlap(f.patterns[x], g.patterns[y]) * w).sum()
    }
}

/// The places in the lower triangle of M that two runs have.
fn entries(f: &Run, g: &Run) -> impl Iterator<Item = (usize, usize)> {
    f.rows.clone().flat_map(|i| (g.rows.start..g.rows.end.min(i + 1)).map(move |j| (i, j)))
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
