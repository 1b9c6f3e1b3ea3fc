//! Writing a `.dat-s` file. SDPA minimises c·x subject to Σ xᵢFᵢ − F₀ ⪰ 0.

use std::collections::BTreeMap;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, Sign};

use super::exported::Exported;

impl Exported {
    /// The program in SDPA's sparse format. Every number is an exact decimal.
    pub fn sparse(&self) -> String {
        let (program, count) = (self.relaxation.program, self.units.len() - 1);
        let sizes = Vec::from_iter(self.sizes().iter().map(usize::to_string).chain([format!("-{count}")]));
        let costs =
            Vec::from_iter(self.objective().into_iter().map(|counts| if counts { "-1" } else { "0" }));
        let constant = self.relaxation.model.counts.types[0].points;
        let mut lines = vec![
            // SDPA repeats this line in its output, which tells an import what was solved.
            format!("* equicert: {program}"),
            format!("* bound = {constant} - 1e{} * (minimum of c.x)", self.units[1]),
            count.to_string(),
            sizes.len().to_string(),
            sizes.join(" "),
            costs.join(" "),
        ];
        for (k, (block, rows)) in (1..).zip(self.blocks.iter().zip(&self.rows)) {
            let mut entries = BTreeMap::<_, IBig>::new();
            for term in &block.terms {
                *entries.entry((term.count, term.column, term.row)).or_default() += &term.coefficient;
            }
            for ((matrix, i, j), value) in entries.into_iter().filter(|(_, value)| !value.is_zero()) {
                let value = decimal(
                    &if matrix == 0 { -value } else { value },
                    rows[i] + rows[j] + self.units[matrix],
                );
                lines.push(format!("{matrix} {k} {} {} {value}", i + 1, j + 1));
            }
        }
        lines.extend((1..=count).map(|i| format!("{i} {} {i} {i} 1", sizes.len())));
        lines.join("\n") + "\n"
    }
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
