//! Estimates the arithmetic that a certificate asks for, so that a small file cannot ask for hours.
//!
//! Nothing here bears on soundness.

use super::blocks::Frame;
use super::exact::digits;
use super::{Fault, types};
use crate::certificate::{Angle, Cut, Graph, Long, PairBlock, PointBlock, Version, Witness, limits};

pub fn of_point_blocks(frame: &Frame, blocks: &[PointBlock]) -> Result<u128, Fault> {
    let of_block = |PointBlock { reference, degree, rows, matrix, .. }: &PointBlock| {
        let (n, z) = (rows.len(), most_digits(matrix.iter().flatten()));
        Ok(building(frame, n, reference.points, *degree)? + elimination(n, n, z))
    };
    blocks.iter().map(of_block).sum()
}

pub fn of_pair_blocks(frame: &Frame, blocks: &[PairBlock]) -> Result<u128, Fault> {
    let of_block = |PairBlock { reference, degree, wedge, rows, squares, .. }: &PairBlock| {
        let runs =
            rows.chunk_by(|a, b| a.iter().map(|point| point.0).eq(b.iter().map(|point| point.0))).count();
        let [n, f, s, z] =
            [rows.len(), runs, squares.len(), most_digits(squares.iter().flatten())].map(|size| size as u128);
        let placing_and_squaring = 300 * f.pow(2) + n.pow(2) * s * (100 + z).pow(2) / 10_000;
        // Two rows have up to 26 placements, where two rows of `sdp` have 2 terms.
        Ok(10 * building(frame, rows.len(), reference.points, degree + 2 * wedge)? + placing_and_squaring)
    };
    blocks.iter().map(of_block).sum()
}

pub fn of_cut(cut: &Cut) -> u128 {
    100 * (cut.flags.len() as u128).pow(2)
}

pub fn admit_witness(frame: &Frame, witness: &Witness, version: Version) -> Result<(), Fault> {
    let z = most_digits(witness.values.iter().map(|entry| &entry.value).chain([&witness.denominator]));
    let mut work = 0;
    for m in 0..=frame.points - 2 {
        let n = 1 + ((1 << m) >> usize::from(frame.space.lines));
        let references = types::all(m, frame.space.lines).len() as u128;
        for l in 0..=frame.degree {
            let g = growth(frame, m, l);
            work += references * (kernel(n, l, g) + elimination(n, n, z + g));
        }
    }
    admit(work, version)
}

pub fn admit_graphs<'a>(
    r: u64,
    alpha: Angle,
    graphs: impl IntoIterator<Item = &'a Graph>,
    version: Version,
) -> Result<(), Fault> {
    // A long angle weighs more here: most of the matrix is still there when its entries are longest.
    let z = 4 * digits(&alpha.value().denominator().into()) - 2;
    admit(
        graphs.into_iter().map(Graph::vertices).map(|n| elimination(n, n.min(r as usize), z)).sum(),
        version,
    )
}

pub fn admit(work: u128, version: Version) -> Result<(), Fault> {
    let limit = version.most_work();
    require!(work <= limit, "the work of {work} is beyond the limit of {limit}");
    Ok(())
}

/// Removing `rank` rows of an n×n matrix whose entries have z digits.
fn elimination(n: usize, rank: usize, z: usize) -> u128 {
    let [n, rank, z] = [n, rank, z].map(|size| size as u128);
    n.pow(2) * rank * (1000 + rank * z).pow(2) / 1_000_000
}

/// Building an n×n block of degree l over m points.
pub fn building(frame: &Frame, n: usize, m: usize, l: usize) -> Result<u128, Fault> {
    require!(l <= limits::DEGREE, "degree {l} is beyond the limit of {}", limits::DEGREE);
    Ok(kernel(n, l, growth(frame, m, l)))
}

/// Building an n×n block of degree l whose coefficients have g digits.
fn kernel(n: usize, l: usize, g: usize) -> u128 {
    let [n, l, g] = [n, l, g].map(|size| size as u128);
    (n.pow(2) + 20) * (l + 10) * (100 + g).pow(2) / 10_000
}

/// About how many digits the coefficients of a block have.
fn growth(frame: &Frame, m: usize, l: usize) -> usize {
    (l + 1) * ((m + 1) * digits(&frame.space.unit) + 7)
}

fn most_digits<'a>(numbers: impl Iterator<Item = &'a Long>) -> usize {
    numbers.map(|number| &number.0).max_by_key(|number| number.magnitude()).map_or(0, digits)
}
