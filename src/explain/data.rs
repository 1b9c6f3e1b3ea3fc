//! The appendix: the exact numbers that the proof only sums up.

use serde_json::{Value, json};

use super::document::{Element, Text};
use crate::certificate::{
    Body, Certificate, Cut, Long, NoGraph, NoSet, PairBlock, PointBlock, Proof, Step, Type, Witness,
};

const TYPES: &str = "A labelled type is written point by point, each as its signs with the points before it.";
const MATRICES: &str = "In a block of the $k$-point program, each line has the pattern of a row, and that row of \
    $D·Z$ up to the diagonal.";
const SQUARES: &str = "In a block of the pair program, a row lists its further points, each as its signs with all \
    points before it and its weight. Then $Z = Σ vv^T/D$, over the vectors $v$ that follow the rows.";

pub fn blocks(certificate: &Certificate) -> Vec<Element> {
    match &certificate.body {
        Body::UpperBound { steps, .. } => duals(steps),
        Body::Witness { witness } => values(witness),
        Body::NoGraph { refutation, .. } => refutation_data(refutation),
        Body::LowerBound { configuration } => {
            let mut lines = vec![];
            leaves("", &json!(configuration), &mut lines);
            let opening = "These fields give the set. A graph is in graph6, and bits are in hexadecimal.";
            vec![Element::paragraph(opening), Element::Listing(lines)]
        }
    }
}

fn duals(steps: &[Step]) -> Vec<Element> {
    let (mut blocks, mut keys) = (vec![], vec![TYPES]);
    for Step { number, proof, .. } in steps {
        let place = format!("Step {number}");
        let (key, listed): (_, Vec<_>) = match proof {
            Proof::Sdp(dual) => {
                (MATRICES, (1..).zip(&dual.blocks).flat_map(|(i, block)| matrix(&place, i, block)).collect())
            }
            Proof::PairSdp(dual) => (SQUARES, squares(&place, &dual.blocks)),
            Proof::SizeSdp(NoSet { dual, denominator, equations, cuts }) => {
                let equations = equations.iter().map(|it| format!("{}: {}", signs(it.of), it.multiplier.0));
                let multiples =
                    multipliers(&format!("{place}, the multipliers."), "$T$", denominator, equations, cuts);
                (SQUARES, [squares(&place, &dual.blocks), multiples].concat())
            }
            _ => continue,
        };
        keys.extend((!keys.contains(&key)).then_some(key));
        blocks.extend(listed);
    }
    let opening = if blocks.is_empty() {
        "No step uses a matrix: every number is in the proof.".into()
    } else {
        keys.join(" ")
    };
    blocks.insert(0, Element::paragraph(opening));
    blocks
}

fn matrix(place: &str, i: usize, block: &PointBlock) -> [Element; 2] {
    let rows =
        block.rows.iter().zip(&block.matrix).map(|(row, entries)| format!("({row}): {}", spaced(entries)));
    [
        heading(place, i, block.reference, &format!("$l = {}$", block.degree)),
        Element::Listing([format!("D: {}", block.denominator.0)].into_iter().chain(rows).collect()),
    ]
}

fn squares(place: &str, blocks: &[PairBlock]) -> Vec<Element> {
    let listed = (1..).zip(blocks).flat_map(|(i, block)| {
        let rows = block.rows.iter().map(|row| {
            let points: Vec<_> = row.iter().map(|(signs, weight)| format!("{signs}:{weight}")).collect();
            format!("({})", points.join(","))
        });
        let mut lines = vec![
            format!("D: {}", block.denominator.0),
            format!("rows: {}", rows.collect::<Vec<_>>().join(" ")),
        ];
        lines.extend(block.squares.iter().map(|vector| format!("v: {}", spaced(vector))));
        let powers = format!("$l = {}$, $q = {}$", block.degree, block.wedge);
        [heading(place, i, block.reference, &powers), Element::Listing(lines)]
    });
    listed.collect()
}

fn heading(place: &str, i: usize, reference: Type, powers: &str) -> Element {
    let text = Text::from(format!("$m = {}$, {powers}, and $R$ is ", reference.points));
    Element::labelled(format!("{place}, block {i}."), text.code(&signs(reference)).then("."))
}

fn values(witness: &Witness) -> Vec<Element> {
    let values = witness.values.iter().map(|entry| format!("{}: {}", signs(entry.of), entry.value.0));
    vec![
        Element::paragraph(format!("{TYPES} Each type $T$ is followed by $D·y(T)$.")),
        Element::Listing([format!("D: {}", witness.denominator.0)].into_iter().chain(values).collect()),
    ]
}

fn refutation_data(proof: &NoGraph) -> Vec<Element> {
    let mut blocks = vec![Element::paragraph(format!("{TYPES} {SQUARES}"))];
    for part in &proof.eigenspaces {
        blocks.extend(squares(&format!("Eigenvalue {}", part.eigenvalue), &part.blocks));
    }
    let equations = proof
        .equations
        .iter()
        .map(|equation| format!("{} {:?}: {}", signs(equation.of), equation.common, equation.multiplier.0));
    let key = "$T$ and the points of $S$, counted from 0";
    blocks.extend(multipliers("The multipliers.", key, &proof.denominator, equations, &proof.cuts));
    blocks
}

/// `key` says what names an equation.
fn multipliers(
    label: &str,
    key: &str,
    denominator: &Long,
    equations: impl Iterator<Item = String>,
    cuts: &[Cut],
) -> Vec<Element> {
    let cuts = (1..).zip(cuts).map(|(i, cut)| format!("cut {i}: {}", cut.multiplier.0));
    vec![
        Element::labelled(label, format!("Each is given times $D$, for an equation after {key}.")),
        Element::Listing(
            [format!("D: {}", denominator.0)].into_iter().chain(equations).chain(cuts).collect(),
        ),
    ]
}

/// As `()(+)(+-)`, so that the empty type differs from the point.
fn signs(of: Type) -> String {
    if of.points == 0 { "empty".into() } else { of.rows().iter().map(|row| format!("({row})")).collect() }
}

fn spaced(numbers: &[Long]) -> String {
    numbers.iter().map(|number| number.0.to_string()).collect::<Vec<_>>().join(" ")
}

/// A line for each string, number, or list of numbers, after its place in the file.
fn leaves(path: &str, value: &Value, lines: &mut Vec<String>) {
    match value {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| leaves(format!("{path} {key}").trim_start(), value, lines));
        }
        Value::Array(items) if !items.iter().all(Value::is_number) => {
            (1..).zip(items).for_each(|(i, item)| leaves(&format!("{path} {i}"), item, lines));
        }
        Value::String(text) => lines.push(format!("{path}: {text}")),
        other => lines.push(format!("{path}: {other}")),
    }
}
