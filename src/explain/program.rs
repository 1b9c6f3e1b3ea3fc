//! The two sides of the semidefinite program: a dual solution, and a witness.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::document::{Align, Element, Text};
use super::number::{rounded_down, short};
use crate::certificate::{Claim, Dual, Family, PointBlock, Question, Type, Witness};
use crate::check::Fault;
use crate::check::exact::int;
use crate::check::form::Form;
use crate::check::rules::sdp;
use crate::check::types;

pub fn dual(question: Question, dual: &Dual<PointBlock>, lemma: &str) -> Result<String, Fault> {
    let frame = sdp::frame(question, dual)?;
    // No block with a larger reference mentions the types on one and two points.
    let small: Vec<_> = dual.blocks.iter().filter(|block| block.reference.points <= 2).collect();
    let form = Form::over(&small, |block| sdp::form(&frame, block))?;
    let constant = form.coefficient(Type::POINT).reduced();
    let pairs =
        types::all(2, frame.space.lines).into_iter().map(|pair| (pair, form.coefficient(pair).reduced()));
    let pairs = pairs.map(|(pair, c)| match question.family() {
        Family::TwoDistance(products) => {
            let product = if pair.is_minus(0, 1) { products.gamma() } else { products.beta() };
            format!("$c_T = {}$ for the pair with product ${product}$", short(&c))
        }
        _ => format!("$c_T = {}$ for the pair", short(&c)),
    });
    let larger = if dual.points > 2 { ", with no positive $c_T$ for a larger realisable type" } else { "" };
    let order = dual.blocks.iter().map(|block| block.rows.len()).max().unwrap_or(0);
    let matrices = match dual.blocks.len() {
        1 => format!("one positive semidefinite matrix, of order {order}"),
        count => format!("{count} positive semidefinite matrices, of order at most {order}"),
    };
    Ok(format!(
        "We apply {lemma} with $k = {}$ and $l ≤ {}$. The certificate gives {matrices}. In exact arithmetic, \
         the expansion has $c₀ = {}$ and {}{larger}. So the bound is ${}$.",
        dual.points,
        dual.degree,
        short(&constant),
        pairs.collect::<Vec<_>>().join(" and "),
        rounded_down("1 + c₀", &(int(1) + &constant)),
    ))
}

pub fn witness(Claim { question, .. }: Claim, witness: &Witness, lemma: &str) -> Vec<Element> {
    let y = |value: &BigInt| BigRational::new(value.clone(), witness.denominator.0.clone());
    let pairs: BigRational =
        witness.values.iter().filter(|entry| entry.of.points == 2).map(|entry| y(&entry.value.0)).sum();
    let signs = match question.family() {
        Family::TwoDistance(products) => format!("${}$ and ${}$", products.beta(), products.gamma()),
        _ => "$α$ and $−α$".into(),
    };
    let opening = format!(
        "Take the program of {lemma} for ${question}$, with $k = {}$ and $l ≤ {}$. Let $y(point) = 1$, and let \
         $y$ be 0 on every other type that the table does not list. A type is written as the products of each \
         point with those before it, where `+` and `-` stand for {signs}.",
        witness.points, witness.degree
    );
    let rows = witness.values.iter().map(|entry| {
        let value = format!("${}$", short(&y(&entry.value.0)));
        [
            entry.of.points.to_string().into(),
            Text::default().code(&entry.of.rows()[1..].join(" ")),
            value.into(),
        ]
    });
    let conclusion = if witness.ray {
        format!(
            "Without the terms in $δ_(uv)$, exact elimination shows that every block, on all its possible rows, is \
             positive semidefinite at $y$. Multiply $y$ by \
             $t^(j−1)$ on the types with $j$ points, for any $t > 0$. Up to a scaling of its rows, each block is \
             then the former one plus a non-negative diagonal, so the new point is feasible. Its values on 2 \
             points add up to $t·{}$, which grows without bound. So no matrices $Z$ meet the conditions \
             of the lemma.",
            short(&pairs)
        )
    } else {
        format!(
            "Exact elimination shows that every block, on all its possible rows, is positive semidefinite at $y$. \
             The values of $y$ on the types with 2 points add up to $p = {}$. For \
             any matrices $Z$ that meet the conditions of the lemma, $0 ≤ Σ⟨Z, M⟩ ≤ c₀ − p$. So the bound that \
             they give is at least ${}$.",
            short(&pairs),
            rounded_down("1 + p", &(int(1) + &pairs))
        )
    };
    vec![
        Element::paragraph(opening),
        Element::table([("points", Align::Right), ("type", Align::Left), ("$y$", Align::Right)], rows),
        Element::paragraph(conclusion),
    ]
}
