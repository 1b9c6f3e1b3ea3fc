//! Writing a `.dat-s` file. SDPA minimises c·x subject to Σ xᵢFᵢ − F₀ ⪰ 0.

use std::collections::BTreeMap;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, Sign};

use super::exported::Exported;
use crate::solve::program::Program;

/// The program in SDPA's sparse format. Every number is an exact decimal. The last block is diagonal, and holds y ≥ 0.
pub fn sparse(program: Program, exported: &Exported) -> String {
    let (Exported { model, scaling, .. }, structure) = (exported, exported.structure());
    let count = structure.variables();
    let sizes: Vec<_> = structure.sizes.iter().map(usize::to_string).chain([format!("-{count}")]).collect();
    let costs: Vec<_> = structure.objective.iter().map(|&counts| if counts { "-1" } else { "0" }).collect();
    let mut lines = vec![
        // SDPA repeats this line in its output, which tells an import what was solved.
        format!("* equicert: {program}"),
        format!("* bound = {} - 1e{} * (minimum of c.x)", model.constant_points(), scaling.pair()),
        count.to_string(),
        sizes.len().to_string(),
        sizes.join(" "),
        costs.join(" "),
    ];
    for (k, (block, rows)) in model.blocks.iter().zip(&scaling.rows).enumerate() {
        let mut entries = BTreeMap::<_, IBig>::new();
        for term in &block.terms {
            *entries.entry((term.variable, term.column, term.row)).or_default() += &term.coefficient;
        }
        for ((variable, i, j), value) in entries.into_iter().filter(|(_, value)| !value.is_zero()) {
            let (matrix, value, unit) = match variable {
                Some(variable) => (variable + 1, value, scaling.variables[variable]),
                None => (0, -value, 0),
            };
            lines.push(format!(
                "{matrix} {} {} {} {}",
                k + 1,
                i + 1,
                j + 1,
                decimal(&value, rows[i] + rows[j] + unit)
            ));
        }
    }
    lines.extend((1..=count).map(|i| format!("{i} {} {i} {i} 1", sizes.len())));
    lines.join("\n") + "\n"
}

/// `value`·10^`exponent`, with all its digits.
fn decimal(value: &IBig, exponent: i32) -> String {
    let digits = value.unsigned_abs().to_string();
    let (first, rest) = digits.split_at(1);
    let sign = if value.sign() == Sign::Negative { "-" } else { "" };
    format!("{sign}{first}.{:0<1}e{}", rest.trim_end_matches('0'), exponent + rest.len() as i32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_keep_every_digit() {
        assert_eq!(
            decimal(&IBig::from(-12_345_678_901_234_567_890_100_i128), -25),
            "-1.23456789012345678901e-3"
        );
        assert_eq!(decimal(&IBig::from(7), 2), "7.0e2");
    }
}
