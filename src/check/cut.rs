//! A cut: over each tuple of the reference, f = Σ v·n_F/s_F is a whole number, so f² − f ≥ 0.

use num_bigint::BigInt;

use super::blocks::{Frame, placement};
use super::form::Form;
use super::{Fault, types};
use crate::certificate::{Cut, Type};

/// C, the sum of f² − f over all tuples. The cut's multiplier plays no part.
pub fn form(frame: &Frame, cut: &Cut) -> Result<Form, Fault> {
    let (m, lines) = (cut.reference.points, frame.space.lines);
    require!(m >= 1, "the reference of a cut needs at least 1 point");
    require!(!cut.flags.is_empty(), "the cut has no flags");
    let (flags, values) = (cut.flags.len(), cut.values.len());
    require!(flags == values, "the cut has {flags} flags, but {values} values");

    // With u = 2v/s_F, which is an integer, 4C = Σ u_F·u_G·M[F,G] − 2·Σ u_F·Y(F).
    let mut terms = vec![];
    for (i, (patterns, &v)) in (1..).zip(cut.flags.iter().zip(&cut.values)) {
        let flag =
            frame.flag(cut.reference, patterns).map_err(|fault| fault.within(format_args!("flag {i}")))?;
        terms.push((flag, BigInt::from(v) * (2 / symmetry(m, flag))));
    }
    let mut form = Form::zero(4.into());
    for (i, (f, u)) in terms.iter().enumerate() {
        form.add(types::canonical(*f, lines), &(u * -2));
        for (j, (g, other)) in terms[..=i].iter().enumerate() {
            let both_orders = u * other * if i == j { 1_u8 } else { 2 };
            for placement in placement::all(m, *f, *g, lines) {
                form.add(types::canonical(placement.of, lines), &both_orders);
            }
        }
    }
    Ok(form)
}

/// s_F, for a flag over `m` points. It divides n_F, since two further points of one pattern can be swapped.
pub fn symmetry(m: usize, flag: Type) -> u8 {
    if flag.points == m + 2 && flag.pattern(m, m) == flag.pattern(m + 1, m) { 2 } else { 1 }
}
