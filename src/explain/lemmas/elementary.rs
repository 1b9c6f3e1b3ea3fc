//! The lemmas whose proofs take a few lines.

use super::lemma::Lemma;
use crate::explain::document::Element;

pub fn gerzon() -> Lemma {
    Lemma::proved(
        "Gerzon's bound",
        "There are at most $r(r + 1)/2$ equiangular lines in $ℝ^r$.",
        "For unit vectors $x$ on the lines, the matrices $xx^T$ have the definite Gram matrix \
         $(1 − α²)I + α²J$. So they are independent among the symmetric $r × r$ matrices.",
    )
}

pub fn relative() -> Lemma {
    Lemma::proved(
        "the relative bound",
        "If $rα² < 1$, then $N(r, α) ≤ r(1 − α²)/(1 − rα²)$.",
        "The Gram matrix $G$ of unit vectors on $N$ lines has rank at most $r$, so \
         $N² = tr(G)² ≤ r·tr(G²) = rN(1 + (N − 1)α²)$.",
    )
}

pub fn absolute() -> Lemma {
    Lemma::proved(
        "the absolute bound",
        "$s(r, β, γ) ≤ r(r + 3)/2$.",
        "We follow Delsarte, Goethals and Seidel [@DGS]. For each point $x$ of the set, the function \
         $(⟨x, z⟩ − β)(⟨x, z⟩ − γ)$ of $z$ vanishes at every point of the set but $x$. So these functions are \
         independent, and the polynomials of degree at most 2 on the sphere have dimension $r(r + 3)/2$.",
    )
}

pub fn negative() -> Lemma {
    Lemma::proved(
        "negative products",
        "A set of unit vectors in $ℝ^r$ whose products are all at most $β < 0$ has size at most \
         $min(r + 1, 1 − 1/β)$.",
        "At most $r + 1$ vectors of $ℝ^r$ have pairwise negative products, and the sum of $N$ of ours has a \
         squared length of at most $N + N(N − 1)β$.",
    )
}

pub fn angles(neumann: &str, relative: &str) -> Lemma {
    Lemma::proved(
        "the angles above 2r lines",
        "More than $2r$ equiangular lines in $ℝ^r$ have an angle $1/a$, where $a ≥ 3$ is an odd integer and \
         $a² ≤ 2r$.",
        &format!(
            "By {neumann}, $a$ is an odd integer. If $a² > 2r$, then {relative} gives $r(a² − 1)/(a² − r)$, which \
             is below $2r$."
        ),
    )
}

pub fn split() -> Lemma {
    let mut lemma = Lemma::proved(
        "splitting at two lines",
        "For $a > 3$ and $r ≥ 4$, $N(r, 1/a)$ is at most 2 plus the sum of these two numbers:",
        "We follow Glazyrin and Yu [@GY]. Take two of the lines, with unit vectors $p$ and $q$ and \
         $⟨p, q⟩ = α = 1/a$. Give every other line the unit vector $x$ with $⟨x, p⟩ = α$, and sort these by the \
         sign of $⟨x, q⟩$. The vectors of one class share their projection onto the plane of $p$ and $q$, \
         of squared length $ℓ = 2α²/(1 + α)$ or $ℓ = 2α²/(1 − α)$. What remains of them lies in \
         $ℝ^(r−2)$ and, once normalised, has the products $(±α − ℓ)/(1 − ℓ)$. These are the two pairs above.",
    );
    lemma.statement.extend([
        Element::Display("s(r − 2, 1/(a + 2), −(a + 3)/((a − 1)(a + 2))),".into()),
        Element::Display("s(r − 2, (a − 3)/((a + 1)(a − 2)), −1/(a − 2)).".into()),
    ]);
    lemma
}
