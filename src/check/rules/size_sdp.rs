//! One size: a set of more than B points has a subset of exactly N = B + 1, and that size is refuted.

use super::pair_sdp;
use crate::certificate::{Claim, NoSet, Type};
use crate::check::Fault;
use crate::check::blocks::Frame;
use crate::check::refutation::{Combination, Embedding, Extension};

/// The rule has no value of its own, and gives the claimed bound if that passes the test.
pub fn value(claim: Claim, proof: &NoSet) -> Result<u64, Fault> {
    combination(claim, proof)?.check()?;
    Ok(claim.bound)
}

pub fn combination(Claim { question, bound }: Claim, proof: &NoSet) -> Result<Combination<'_>, Fault> {
    let NoSet { dual, denominator, equations, cuts } = proof;
    let frame = pair_sdp::frame(question, dual)?;
    let equations =
        equations.iter().map(|it| (extension(&frame, bound + 1, it.of), &it.multiplier)).collect();
    let embeddings = vec![Embedding { eigenvalue: None, frame, blocks: &dual.blocks }];
    Ok(Combination { embeddings, denominator, equations, cuts })
}

/// Each of the N − t points outside a tuple extends it. A line does so by its vector that has `+` with the first point.
pub fn extension(frame: &Frame, size: u64, of: Type) -> Extension {
    let plus = if frame.space.lines && of.points > 0 { vec![0] } else { vec![] };
    Extension { of, plus, ways: i128::from(size) - of.points as i128 }
}
