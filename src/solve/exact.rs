//! A model's blocks with their exact entries, as the checker has them.

use dashu_int::IBig;
use num_bigint::BigInt;

use super::flags::{Model, Shape};
use super::numbers::from_checker;
use crate::check::Fault;
use crate::check::blocks::{Frame, pair};

/// The lower triangle of M, over one denominator.
pub struct ExactBlock {
    pub size: usize,
    pub denominator: IBig,
    pub terms: Vec<Term>,
}

/// Adds `coefficient` times one of the model's counts to an entry.
pub struct Term {
    pub row: usize,
    pub column: usize,
    pub count: usize,
    pub coefficient: IBig,
}

/// One for each shape.
pub fn exact_blocks(frame: &Frame, model: &Model) -> Result<Vec<ExactBlock>, Fault> {
    let block = |shape: &Shape| {
        let (block, mut terms) = (shape.block(), vec![]);
        let matrix = pair::Matrix::new(frame, &block)?;
        matrix.for_each_term(|term| {
            if let Some(count) = model.counts.index(term.of).filter(|_| term.coefficient != BigInt::ZERO) {
                terms.push(Term {
                    row: term.row,
                    column: term.column,
                    count,
                    coefficient: from_checker(&term.coefficient),
                });
            }
        });
        Ok(ExactBlock { size: shape.rows.len(), denominator: from_checker(&matrix.denominator()), terms })
    };
    model.shapes.iter().map(block).collect()
}
