//! A step by the pair program: its blocks, and what they add up to.

use super::document::{Align, Element, Text};
use super::number::{rounded_down, short};
use crate::certificate::{Dual, PairBlock, Question, Type};
use crate::check::Fault;
use crate::check::blocks::pair;
use crate::check::form::Form;
use crate::check::rules::pair_sdp;

pub const REFERENCES: &str = "A reference is written as the signs of each point with those before it.";

pub fn explain(
    question: Question,
    dual: &Dual<PairBlock>,
    lemma: &str,
) -> Result<(String, Vec<Element>), Fault> {
    let frame = pair_sdp::frame(question, dual)?;
    // No block with a larger reference mentions the empty type or the point.
    let small: Vec<_> = dual.blocks.iter().filter(|block| block.reference.points <= 1).collect();
    let form = Form::over(&small, |block| pair::form(&frame, block))?;
    let [constant, point] = [Type::EMPTY, Type::POINT].map(|of| form.coefficient(of).reduced());
    let opening = format!(
        "We apply {lemma} with $k = {}$ and $l + 2q ≤ {}$. The certificate gives squares for these blocks. {REFERENCES}",
        dual.points, dual.degree
    );
    let conclusion = format!(
        "Each $Z$ is a sum of squares, so $Σ⟨Z, M⟩ ≥ 0$. In exact arithmetic, this sum expands to \
         $c₀ + Σ_T c_T·Y(T)$ with $c₀ = {}$, with $c_T = {}$ for the point, and with no positive $c_T$ for a larger \
         realisable type. So $0 ≤ c₀ − N$, and the bound is ${}$.",
        short(&constant),
        short(&point),
        rounded_down("c₀", &constant),
    );
    Ok((opening, vec![table(&dual.blocks), Element::paragraph(conclusion)]))
}

/// A row for each block.
pub fn table(blocks: &[PairBlock]) -> Element {
    let rows = blocks.iter().map(|block| {
        let number = |count: usize| Text::from(count.to_string());
        let signs = block.reference.rows().join(" ");
        let reference =
            if block.reference.points < 2 { Text::default() } else { Text::default().code(signs.trim()) };
        [
            number(block.reference.points),
            reference,
            number(block.degree),
            number(block.wedge),
            number(block.rows.len()),
            number(block.squares.len()),
        ]
    });
    let right = |name| (name, Align::Right);
    let columns =
        [right("$m$"), ("$R$", Align::Left), right("$l$"), right("$q$"), right("rows"), right("squares")];
    Element::table(columns, rows)
}
