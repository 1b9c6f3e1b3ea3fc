//! The semidefinite rule: Σ⟨Z, M⟩ ≥ 0 on every real set, and bounds its size.

use crate::certificate::{Dual, PointBlock, Question, Type};
use crate::check::blocks::{Frame, point};
use crate::check::exact::{int, natural};
use crate::check::form::{Form, check_denominators};
use crate::check::{Fault, psd, types};

pub fn value(question: Question, dual: &Dual<PointBlock>) -> Result<u64, Fault> {
    let frame = frame(question, dual)?;
    let form = Form::over(&dual.blocks, |block| form(&frame, block))?;
    for pair in types::all(2, frame.space.lines) {
        let c = form.coefficient(pair);
        require!(c <= int(-1), "the pair {pair} needs a coefficient of at most -1, and has {}", c.reduced());
    }
    form.check_signs(3, |of| frame.space.is_realisable(of))?;
    natural(form.coefficient(Type::POINT).floor().to_integer() + 1)
}

/// Fails if the step is beyond a limit, and computes little.
pub fn frame(question: Question, dual: &Dual<PointBlock>) -> Result<Frame, Fault> {
    let frame = Frame::new(question, dual.points, dual.degree)?;
    check_denominators(dual.blocks.iter().map(|block| &block.denominator))?;
    Ok(frame)
}

/// ⟨Z, M⟩ for one block, once Z is known to be positive semidefinite.
pub fn form(frame: &Frame, block: &PointBlock) -> Result<Form, Fault> {
    let m = point::matrix(frame, block.reference, block.degree, &block.rows)?;
    let z = &block.matrix;
    let triangular = z.len() == block.rows.len() && z.iter().enumerate().all(|(i, row)| row.len() == i + 1);
    require!(triangular, "the matrix must be a lower triangle of {} rows", block.rows.len());
    psd::check(z.iter().map(|row| row.iter().map(|entry| entry.0.clone()).collect()).collect())?;

    let mut form = Form::zero(m.denominator * &block.denominator.0);
    for term in m.coincident.into_iter().chain(m.others) {
        let both_orders = if term.row == term.column { 1_u8 } else { 2 };
        form.add(term.of, &(term.coefficient * both_orders * &z[term.row][term.column].0));
    }
    Ok(form)
}
