//! What a bound on a two-distance set says about a strongly regular graph, and the proof that there is none.

use super::document::{Align, Element};
use super::lemmas::Lemmas;
use super::number::factor;
use super::refutation::{Members, contradiction};
use crate::certificate::{Claim, NoGraph, StronglyRegular};
use crate::check::exact::int;
use crate::check::strongly_regular::eigenspace;
use crate::check::{Fault, no_graph};

pub fn parameters(&StronglyRegular { v, k, lambda, mu, .. }: &StronglyRegular) -> String {
    format!("$({v}, {k}, {lambda}, {mu})$")
}

pub fn explain(Claim { question, bound }: Claim, graph: &StronglyRegular) -> Vec<Element> {
    let StronglyRegular { v, k, lambda, mu, eigenvalue, ruled_out } = *graph;
    let (r, theta) = (question.dimension(), int(eigenvalue));
    let tau = int(lambda) - int(mu) - &theta;
    let (adjacent, other) = (&theta / int(k), -(&theta + int(1)) / int(v - k - 1));
    let verdict = if ruled_out {
        format!("But ${question} ≤ {bound} < {v}$, so the graph does not exist.")
    } else {
        format!("This does not contradict ${question} ≤ {bound}$, so the graph is not ruled out.")
    };
    vec![
        Element::labelled(
            "The graph.",
            format!(
                "Suppose that a strongly regular graph has $(v, k, λ, μ)$ equal to {}. Its restricted \
                 eigenvalues have the sum $λ − μ = {}$ and the product $μ − k = {}$, so they are $θ = {theta}$ \
                 and $τ = {tau}$. The multiplicity of $θ$ is",
                parameters(graph),
                &theta + &tau,
                &theta * &tau
            ),
        ),
        Element::Display(format!(
            "(−k − (v − 1)τ)/(θ − τ) = (−{k} − {}·{tau})/({theta} − {tau}) = {r}.",
            v - 1,
            tau = factor(&tau)
        )),
        Element::paragraph(format!(
            "Projected onto that eigenspace and normalised, the vertices are {v} unit vectors in $ℝ^{r}$. Their \
             product is $θ/k = {adjacent}$ if they are adjacent, and $−(1 + θ)/(v − k − 1) = {other}$ if not. \
             {verdict}"
        )),
    ]
}

/// The proof of the kind `no-graph`.
pub fn refutation(graph: &StronglyRegular, proof: &NoGraph, lemmas: &Lemmas) -> Result<Vec<Element>, Fault> {
    let StronglyRegular { v, k, lambda, mu, .. } = *graph;
    let mut eigenspaces = vec![];
    for (eigenvalue, _) in no_graph::spaces(graph)? {
        let (r, [adjacent, other]) = eigenspace(&StronglyRegular { eigenvalue, ..*graph })?;
        eigenspaces.push([int(eigenvalue), int(r), adjacent, other].map(|number| format!("${number}$")));
    }
    let mut blocks = vec![
        Element::labelled(
            "The eigenspaces.",
            format!(
                "Suppose that a strongly regular graph has $(v, k, λ, μ)$ equal to {}. Its restricted eigenvalues \
                 have the sum $λ − μ$ and the product $μ − k$. Let $θ$ be either, and $τ$ the other. Projected onto \
                 the eigenspace of $θ$ and normalised, the vertices are unit vectors in dimension \
                 $r = (−k − (v − 1)τ)/(θ − τ)$. Their product is $θ/k$ if they are adjacent, and \
                 $−(1 + θ)/(v − k − 1)$ if not. Indeed, the projector is a combination of $I$, $J$ and the adjacency \
                 matrix. From here on `+` is the product of adjacent vertices, also where it is the smaller one; \
                 no lemma uses the order of the two.",
                parameters(graph)
            ),
        ),
        Element::table(
            ["$θ$", "$r$", "adjacent", "not adjacent"].map(|name| (name, Align::Right)),
            eigenspaces,
        ),
        Element::labelled(
            "The counts.",
            format!(
                "A labelled type $T$ is now a graph on up to {} points, and $Y(T)$ counts the ordered tuples of distinct \
                 vertices that induce it. It is 0 unless $T$ is realisable in both eigenspaces. Let $S$ be a set of at most two \
                 points of $T$. In the graph they have $n$ common neighbours, where $n$ is {v} for no point, {k} for \
                 one, {lambda} for two adjacent points and {mu} for two others. If $a$ of these are in $T$, then",
                proof.points
            ),
        ),
        Element::Display("Σ_u Y(T + u) − (n − a)·Y(T) = 0,".into()),
        Element::paragraph(
            "where $u$ runs over the patterns of one more point with `+` at all of $S$: each of the other common \
             neighbours extends a tuple to exactly one $T + u$. These equations \
             are those of Liao, Wang, Yu and Cai [@LWYC].",
        ),
    ];
    let combination = no_graph::combination(graph, proof)?;
    blocks.extend(contradiction(&combination, Members::Vertices, lemmas, "the graph does not exist")?);
    Ok(blocks)
}
