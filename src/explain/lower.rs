//! A lower bound: the vectors or their Gram matrix, and their rank.

use super::document::Align::{Left, Right};
use super::document::{Element, Text};
use super::number::several;
use crate::certificate::{Angle, Bases, Claim, Configuration, Graph, Part, Seidel};
use crate::check::{Fault, lower, psd, rules};

/// A graph with more vertices would not fit on a line in graph6.
const SHOWN_VERTICES: usize = 20;

pub fn explain(claim: Claim, configuration: &Configuration) -> Result<Vec<Element>, Fault> {
    let angle = rules::angle(claim.question);
    match configuration {
        Configuration::Graph(graph) => Ok(whole(claim, angle?, graph)),
        Configuration::Union(parts) => union(claim, angle?, parts),
        Configuration::Bases(given) => Ok(bases(claim, angle?, given)),
        Configuration::Seidel(matrix) => Ok(seidel(claim, angle.ok(), matrix)),
    }
}

fn gram(angle: Angle) -> String {
    format!("Let $A$ be its adjacency matrix, $α = {angle}$, and $G = (1 − α)I − 2αA + αJ$.")
}

fn conclusion(Claim { question, bound }: Claim) -> Element {
    Element::paragraph(format!(
        "The matrix $G$ has 1 on its diagonal, $−α$ at the edges and $α$ elsewhere. So it is the Gram matrix of \
         unit vectors in $ℝ^{}$, which span equiangular lines. Their number is {bound}.",
        question.dimension()
    ))
}

fn whole(claim: Claim, angle: Angle, graph: &Graph) -> Vec<Element> {
    let elimination = format!(
        "The certificate gives a graph with {} and {}. {} Exact elimination shows that $G$ is positive \
         semidefinite, of rank {}.",
        several(graph.vertices(), "vertex", "vertices"),
        several(edges(graph), "edge", "edges"),
        gram(angle),
        claim.question.dimension()
    );
    vec![Element::paragraph(elimination), conclusion(claim)]
}

fn union(claim: Claim, angle: Angle, parts: &[Part]) -> Result<Vec<Element>, Fault> {
    let (r, gram) = (claim.question.dimension(), gram(angle));
    let ranks = parts.iter().map(|part| psd::rank(lower::gram(&part.graph, angle, false), r as usize));
    let ranks = ranks.collect::<Result<Vec<_>, _>>()?;
    let rows = parts.iter().zip(&ranks).map(|(Part { graph, copies }, rank)| {
        let name = match graph.vertices() {
            ..=SHOWN_VERTICES => Text::default().code(&graph.graph6()),
            _ => "in the certificate".into(),
        };
        let [vertices, edges, rank] = [graph.vertices(), edges(graph), *rank].map(|n| n.to_string().into());
        [copies.to_string().into(), vertices, edges, rank, name]
    });
    let total = |each: &dyn Fn(usize) -> usize| {
        let terms = parts.iter().enumerate().map(|(i, part)| format!("{}·{}", part.copies, each(i)));
        terms.collect::<Vec<_>>().join(" + ")
    };
    let (lines, rank) = (total(&|i| parts[i].graph.vertices()), total(&|i| ranks[i]));
    let rank = if parts.iter().zip(&ranks).any(|(part, &rank)| rank < part.graph.vertices()) {
        format!(
            "By Perron and Frobenius, a singular part has a non-negative null vector, so adding $αJ$ raises the \
             rank by 1. Thus $G$ is positive semidefinite, of rank ${rank} + 1 = {r}$."
        )
    } else {
        format!("No part is singular, so $G$ is positive definite, of rank ${rank} = {r}$.")
    };
    let columns =
        [("copies", Right), ("vertices", Right), ("edges", Right), ("rank", Right), ("graph6", Left)];
    Ok(vec![
        Element::paragraph(format!(
            "Take the disjoint union of the graphs in the table. {gram} On each part, exact elimination shows \
             that $(1 − α)I − 2αA$ is positive semidefinite, of the given rank."
        )),
        Element::table(columns, rows),
        Element::paragraph(format!("The order of $G$ is ${lines} = {}$. {rank}", claim.bound)),
        conclusion(claim),
    ])
}

fn bases(Claim { question, bound }: Claim, angle: Angle, given: &Bases) -> Vec<Element> {
    let (q, m, s) = (angle.value().denominator().unsigned_abs() - 1, given.functions.len(), given.standard);
    let (n, r) = (q * q, question.dimension());
    let functions = format!(
        "We follow de Caen [@dC]. The certificate gives {} $f_i$ of the numbers $x$ from 0 to {}. Let $u·x$ count the binary digits that are \
         1 in both $u$ and $x$. The Walsh transform shows that the sum of $(−1)^f$ over $x$ is $±{q}$ whenever \
         $f = f_i(x) + f_j(x) + u·x$ and $i$ is not $j$. So the vectors $b(i, u)$ with the entries $(−1)^f/{q}$, \
         for $f = f_i(x) + u·x$, form an orthonormal basis of $ℝ^{n}$ for each $i$, and vectors of different \
         bases have the product $±1/{q}$.",
        several(m, "Boolean function", "Boolean functions"),
        n - 1
    );
    let (standard, more_lines) = match s {
        0 => Default::default(),
        _ => (
            format!(" The same holds for the standard basis, of which we take the last {s}."),
            format!(" + {s}"),
        ),
    };
    let (more_span, more_rank) = match s {
        0 => ("", ""),
        _ if s < n => {
            (" The standard vectors have the first entry 0, and add only their new coordinate.", " + 1")
        }
        _ => (" The standard vectors add their new coordinate, and the first one.", " + 2"),
    };
    let lines = format!(
        "Give each basis a new coordinate, in which its vectors have $1/√{q}$ and all others 0. Then every product \
         is $±1/{q}$ and every squared length is $1 + 1/{q}$. These are ${m}·{n}{more_lines} = {bound}$ lines at \
         the angle ${angle}$."
    );
    let rank = format!(
        "The first entry of $b(i, u)$ does not depend on $u$. So one vector from each of these bases, and the other \
         {} coordinates of $ℝ^{n}$, span them all.{more_span} The dimension is ${m} + {}{more_rank} = {r}$.",
        n - 1,
        n - 1
    );
    [functions + &standard, lines, rank].map(Element::paragraph).into()
}

/// Without an angle it is a conference matrix.
fn seidel(Claim { question, bound }: Claim, angle: Option<Angle>, matrix: &Seidel) -> Vec<Element> {
    let (n, h, r) = (matrix.order() as i64, matrix.normals.len(), question.dimension());
    let whole = r + h as u64;
    let (kappa, a, top, rank) = match angle.map(|angle| angle.value().denominator()) {
        Some(a) => {
            let top = (n - 1) / a + a;
            (top - 2 * a, a.to_string(), top.to_string(), format!("{n}·{a}/{top}"))
        }
        None => (0, format!("√{}", n - 1), "2a".into(), format!("{n}/2")),
    };
    let blocks = match matrix.period {
        1 => String::new(),
        period => format!(", in circulant blocks of order {period}"),
    };
    let mut paragraphs = vec![format!(
        "The certificate gives a symmetric matrix $S$ of order {n}{blocks}, with 0 on its diagonal and $±1$ \
         elsewhere. Counting signs shows that $S² = κS + {}I$, with $κ = {kappa}$. Put $a = {a}$ and $G = aI + S$. \
         Then $G² = {top}G$, so $G$ has only the eigenvalues 0 and ${top}$. It is positive semidefinite, and by its \
         trace its rank is ${rank} = {whole}$. So $G/a$ is the Gram matrix of {n} unit vectors in $ℝ^{whole}$, which \
         span lines at the angle $1/{a}$.",
        n - 1
    )];
    if h > 0 {
        paragraphs.push(format!(
            "The certificate also gives {}. A normal is an integer combination of these vectors. Each in turn is not \
             orthogonal to all the lines that remain, so those that are orthogonal to it span at least one dimension \
             less. In the end {} in dimension ${whole} − {h} = {r}$.",
            several(h, "normal", "normals"),
            several(bound as usize, "line remains", "lines remain")
        ));
    }
    paragraphs.into_iter().map(Element::paragraph).collect()
}

fn edges(graph: &Graph) -> usize {
    (0..graph.vertices()).map(|i| (0..i).filter(|&j| graph.has_edge(i, j)).count()).sum()
}
