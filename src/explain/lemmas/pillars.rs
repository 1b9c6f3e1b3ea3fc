//! The lemmas of the pillar decompositions.

use super::lemma::{Lemma, Support};
use crate::explain::document::Element;

pub fn general() -> Lemma {
    let setting = vec![Element::labelled(
        "Pillars.",
        "Take two or more lines in $ℝ^r$ at the angle $α = 1/a$, with $a ≥ 3$ odd. A base is a largest subset that \
         can be given unit vectors with all products $−α$. Fix one, with such vectors, and let $K$ be its size. \
         Every other line has a vector of signs with the base, known up to an overall sign. The lines with the same \
         signs form a pillar, and $n$ is the number of its signs in the minority. Give them unit vectors with \
         equal signs. These share their projection onto the span of the base, of squared length $ℓ$. Their \
         remainders are what is left of them in the complement of that span, which has dimension $d$.",
    )];
    let statement = vec![
        Element::paragraph(
            "We have $2 ≤ K ≤ a + 1$ and $1 ≤ n ≤ K/2$. For each $n$, the number of pillars is at most the \
             binomial coefficient $C(K, n)$, or half of it if $2n = K$. For $K = a + 1$ only $n = K/2$ occurs, with \
             $ℓ = α$ and $d = r − a ≥ 0$. For $K ≤ a$ we have $d = r − K ≥ 0$ and",
        ),
        Element::Display("ℓ = α²(4αn(n − K) + (1 + α)K)/((1 + α)(1 + α − Kα)).".into()),
        Element::paragraph(
            "With $β = (α − ℓ)/(1 − ℓ)$ and $γ = (−α − ℓ)/(1 − ℓ)$, the size of a pillar is at most",
        ),
        Element::list([
            "(a) $d$, if $n = 1$ and $ℓ ≤ α$;",
            "(b) $(1 − α)/(ℓ − α)$, if $n = 1$ and $ℓ > α$;",
            "(c) $min(d + 1, (1 − α)/(ℓ − α))$, and so at most $r + 1$, if $ℓ > α$;",
            "(d) $d + 2d/(a − 1)$, if $ℓ = α$;",
            "(e) $s(d, β, γ)$, and so at most $s(r, β, γ)$, if $ℓ < α$; the pillar is empty if $d = 0$.",
        ]),
    ];
    let proof = vec![
        Element::paragraph(
            "We follow King and Tang [@KT]. The base has the Gram matrix $G = (1 + α)I − αJ$, which is definite for \
             $K ≤ a$, has rank $a$ for $K = a + 1$, and is indefinite beyond. A line with $n = 0$ would extend the \
             base, and a base of size $a + 1$ sums to zero, which balances the signs. For the signs $ε$ and \
             $K ≤ a$ we get $ℓ = α²ε^TG^(−1)ε$, and for $K = a + 1$ we get $ℓ = α²K/(1 + α) = α$. In each case $ℓ < 1$, \
             and the normalised remainders have the products $β$ and $γ$. This gives (e). In (c) both are \
             negative. At most $d + 1$ vectors of $ℝ^d$ have pairwise negative products, and the sum of $N$ of \
             ours has a squared length of at most $N + N(N − 1)β$, so that $N ≤ 1 − 1/β = (1 − α)/(ℓ − α)$.",
        ),
        Element::paragraph(
            "For $n = 1$, two lines with product $−α$ would form a larger base with $K − 1$ lines of the old one. \
             So the remainders have the Gram matrix $(1 − α)I + (α − ℓ)J$, which is definite in (a) and must be \
             semidefinite in (b). In (d) the normalised remainders have the Gram matrix $I − A/λ$, where $A$ is the \
             adjacency matrix of a graph and $λ = (a − 1)/2$. By Perron and Frobenius, each component adds at most \
             1 to its nullity. One that does so has at least $λ + 1$ vertices, and so adds at least $λ$ to the \
             rank. Hence the size is at most $d + d/λ$.",
        ),
    ];
    Lemma { setting, name: "pillars", statement, proof: Support::Proved(proof) }
}

pub fn at_one_fifth(pillars: &str) -> Lemma {
    let mut lemma = Lemma::proved(
        "pillars at angle 1/5",
        &format!("In {pillars} let $α = 1/5$ and $r ≥ 5$, and put $L = max(276, r + 1 + ⌊(r − 5)/2⌋)$."),
        "We follow King and Tang [@KT]. Part (h) is cited, not reproved: Lemmens and Seidel [@LS, Theorem 5.7]. \
         The lines in (g) stay equiangular when minus the sum of the base is added, and then have $K = 6$. \
         In (f) the first pillar has $ℓ = 1/5$, so its remainders are orthogonal. The second has $ℓ′ = 1/5$ or \
         $ℓ′ = 2/15$, and the two projections have the product $α²ε^TG^(−1)ε′ = ±1/15$. So each remainder of the \
         first has a product of absolute value at least $1/5 − 1/15 = 2/15$ with a remainder of the second. By \
         Bessel's inequality there are at most $(1 − ℓ)(1 − ℓ′)/(2/15)²$ of them, which is \
         $(4/5)·(4/5)/(2/15)² = 36$ or $(4/5)·(13/15)/(2/15)² = 39$.",
    );
    lemma.statement.push(Element::list([
        "(f) For $K = 4$, a pillar with $n = 1$ has at most 36 lines if another with $n = 1$ is not empty, and at \
         most 39 if one with $n = 2$ is not empty.",
        "(g) For $K = 5$, at most $L − 1$ lines are outside the pillars with $n = 1$.",
        "(h) For $K = 6$, there are at most $L$ lines.",
    ]));
    lemma
}
