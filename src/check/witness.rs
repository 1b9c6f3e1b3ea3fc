//! Witnesses: a point that satisfies every block shows what a program cannot prove.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::blocks::{Frame, point};
use super::exact::{floor, int};
use super::{Fault, psd, types, work};
use crate::certificate::{Claim, Pattern, PointRow, Type, TypeValue, Version, Witness};

pub fn check(Claim { question, bound }: Claim, witness: &Witness, version: Version) -> Result<(), Fault> {
    let frame = Frame::new(question, witness.points, witness.degree)?;
    require!(question.dimension() >= 2, "a witness needs a dimension of at least 2");
    work::admit_witness(&frame, witness, version)?;
    let y = values(&frame, witness)?;

    for (reference, degree, rows) in blocks(&frame) {
        let mut block = psd::triangle(rows.len(), |_, _| BigInt::zero());
        let m = point::matrix(&frame, reference, degree, &rows)?;
        for term in m.others.into_iter().chain(if witness.ray { vec![] } else { m.coincident }) {
            if let Some(value) = y.get(&term.of) {
                block[term.row][term.column] += term.coefficient * *value;
            }
        }
        psd::check(block)
            .map_err(|fault| fault.within(format_args!("the block of {reference} at degree {degree}")))?;
    }

    let pairs: BigInt = types::all(2, frame.space.lines).iter().filter_map(|pair| y.get(pair).copied()).sum();
    if witness.ray {
        require!(pairs.is_positive(), "a ray must increase the objective");
    } else {
        let objective = int(1) + BigRational::new(pairs, witness.denominator.0.clone());
        require!(bound == floor(&objective)?, "the objective is {objective}, but the witness claims {bound}");
    }
    Ok(())
}

/// Every block that an `sdp` step could name, as its reference, its degree and all its rows.
pub fn blocks(frame: &Frame) -> Vec<(Type, usize, Vec<PointRow>)> {
    let mut blocks = vec![];
    for reference in (0..=frame.points - 2).flat_map(|m| types::all(m, frame.space.lines)) {
        let m = reference.points;
        let patterns = (0..1 << m).map(|bits| PointRow::Pattern(Pattern { len: m, bits }));
        let rows: Vec<_> = [PointRow::Reference].into_iter().chain(patterns).collect();
        let Ok(projection) = point::project(frame, reference, &rows) else { continue };
        for l in (0..=frame.degree).filter(|&l| frame.admit(m, l).is_ok()) {
            let allowed = |&i: &usize| point::check_row(frame, m, l, rows[i], &projection.height(i)).is_ok();
            let rows: Vec<_> = (0..rows.len()).filter(allowed).map(|i| rows[i]).collect();
            if !rows.is_empty() {
                blocks.push((reference, l, rows));
            }
        }
    }
    blocks
}

/// y times the denominator, by canonical type.
fn values<'a>(frame: &Frame, witness: &'a Witness) -> Result<BTreeMap<Type, &'a BigInt>, Fault> {
    let denominator = &witness.denominator.0;
    require!(denominator.is_positive(), "the denominator must be positive, and is {denominator}");
    let mut y = BTreeMap::from([(Type::POINT, denominator)]);
    for TypeValue { of, value } in &witness.values {
        require!(
            (2..=frame.points).contains(&of.points),
            "the type {of} must have 2 to {} points",
            frame.points
        );
        require!(frame.space.is_realisable(*of), "the type {of} is not realisable");
        require!(!value.0.is_negative(), "the type {of} has the negative value {}", value.0);
        require!(
            y.insert(types::canonical(*of, frame.space.lines), &value.0).is_none(),
            "the type {of} is repeated"
        );
    }
    Ok(y)
}
