//! The lemmas of the semidefinite programs, and the definitions that they share.

use super::lemma::{Lemma, Support};
use crate::explain::document::Element;

fn display(formula: &str) -> Element {
    Element::Display(formula.into())
}

pub fn counts() -> Vec<Element> {
    vec![
        Element::labelled(
            "Types and counts.",
            "Let $X$ be a two-distance set or a set of equiangular lines in $ℝ^r$, of size $N ≥ 1$. Its two allowed \
             products are written `+` and `-`: they are $β$ and $γ$, or $α$ and $−α$. A labelled type on $j ≥ 0$ \
             points is a symmetric $j × j$ matrix $T$ with 1 on the diagonal and allowed products elsewhere. It is \
             realisable if it is positive semidefinite. Let $Y(T)$ be the number of ordered tuples of $j$ distinct \
             points of $X$ whose Gram matrix is $T$; for lines, of $j$ distinct lines that can be given unit vectors \
             with the Gram matrix $T$. Thus $Y(∅) = 1$, $Y(point) = N$, and $Y(T) = 0$ unless $T$ is realisable.",
        ),
        Element::paragraph(
            "Neither $Y(T)$ nor realisability changes when the points of $T$ are permuted or, for lines, some of them \
             are negated. A type is a class of labelled types under these changes. Its count $Y$ is that of any one \
             member, and not the sum over the class. An expansion in the counts has one term for each type.",
        ),
    ]
}

pub fn flags() -> Vec<Element> {
    vec![Element::labelled(
        "Flags and placements.",
        "A flag $F$ over a labelled type $R$ on $m$ points is $R$ with $j ≤ 2$ further points in order. For lines with \
         $m ≥ 1$, each further point has the product `+` with the first point of $R$. A placement of two flags $F$ and \
         $G$ identifies some further points of $G$, perhaps none, one-to-one with further points of $F$, in such a way \
         that the two flags agree on $R$ and these shared points. It also chooses an allowed product between each \
         unshared point of $F$ and each unshared point of $G$. This gives a labelled type $P$.",
    )]
}

pub fn kernel() -> Lemma {
    let setting = vec![
        Element::labelled(
            "Remainders.",
            "A reference is a positive definite labelled type $R$ on $m ≥ 0$ points, with $r − m ≥ 2$. A pattern $u$ \
             is a vector of $m$ allowed products; for lines with $m ≥ 1$, its first entry is `+`. Put \
             $h_(uv) = u^TR^(−1)v$, which is 0 for $m = 0$. Given a tuple with the Gram matrix $R$, the remainder of \
             another point is its projection onto the complement $ℝ^(r−m)$ of the tuple's span. Two points with the \
             patterns $u$ and $v$ against the tuple, and with the product $t$, have remainders with the product \
             $t − h_(uv)$.",
        ),
        Element::labelled(
            "The kernel.",
            "For $n ≥ 2$ let $Q_0^n(w, s) = 1$ and $Q_1^n(w, s) = w$, and for $l ≥ 2$ let",
        ),
        display("(l + n − 3)·Q_l^n(w, s) = (2l + n − 4)·w·Q_(l−1)^n(w, s) − (l − 1)·s·Q_(l−2)^n(w, s)."),
    ];
    let lemma = Lemma::proved(
        "Schoenberg's theorem",
        "The kernel $Q_l^n(⟨x, z⟩, |x|²|z|²)$ is positive semidefinite on $ℝ^n$.",
        "$Q_l^n(w, 1)$ is the Gegenbauer polynomial of degree $l$ for the unit sphere of $ℝ^n$, with the value 1 at \
         $w = 1$. So on the sphere this is Schoenberg's theorem [@Sc], a standard result. The kernel is homogeneous \
         of degree $l$ in $x$ and in $z$, which extends it to $ℝ^n$.",
    );
    Lemma { setting, ..lemma }
}

pub fn points(kernel: &str) -> Lemma {
    let setting = vec![
        Element::labelled(
            "Blocks of points.",
            "Fix $k ≥ 2$, and put $y = Y/N$ and $s_u = 1 − h_(uu)$. A block $M$ has a reference $R$ with $m ≤ k − 2$, \
             a degree $l ≥ 0$, and as its rows some distinct patterns $u$ with $s_u ≥ 0$, and with $s_u > 0$ if \
             $l ≥ 1$. Let $R + u$ be $R$ with one more point of pattern $u$, and $(R + u + v, t)$ be $R$ with two \
             more, of patterns $u$ and $v$ and with the product $t$. The entries are",
        ),
        display("M_(uv) = δ_(uv)·y(R + u)·s_u^l + Σ_t y(R + u + v, t)·Q_l^(r−m)(t − h_(uv), s_u·s_v),"),
        Element::paragraph(
            "where $δ_(uv)$ is Kronecker's symbol, $0^0 = 1$, and $t$ runs over both allowed products. For lines with \
             $m = 0$, however, $l$ must be even and $t = α$ is the only term. If $l = 0$ and $m ≥ 1$, there may be \
             one more row, written $*$, with $M_(*u) = M_(u*) = y(R + u)$ and $M_(**) = y(R)$.",
        ),
    ];
    let statement = vec![
        Element::paragraph(
            "Take some blocks $M$, each with a positive semidefinite matrix $Z$ on its rows. With \
             $⟨Z, M⟩ = tr(ZM)$ and $y(point) = 1$, expand",
        ),
        display("Σ⟨Z, M⟩ = c₀ + Σ_T c_T·y(T)"),
        Element::paragraph(
            "over all types $T$ on 2 to $k$ points. If $c_T ≤ −1$ for every type on 2 points, and $c_T ≤ 0$ for every \
             larger realisable type, then $N ≤ 1 + c₀$.",
        ),
    ];
    let proof = vec![
        Element::paragraph(format!(
            "Fix a tuple with the Gram matrix $R$. For lines with $m ≥ 1$, its vectors are known up to a common sign; \
             choose one, and give every other line the vector whose pattern starts with `+`. For lines with $m = 0$ \
             take any unit vectors: as $l$ is even, their signs do not matter. Sum the kernel of {kernel} over the \
             remainders of the points of pattern $u$, against those of pattern $v$. This is a positive semidefinite \
             matrix in $u$ and $v$. For $l = 0$ it is the product of two counts, and the row $*$ borders the counts \
             with a 1. The sum of these matrices over all tuples is $N·M$, in which the first term comes from a point \
             against itself. So $⟨Z, M⟩ ≥ 0$. The values of $y$ on the types with 2 points add up to $N − 1$, and \
             hence $0 ≤ Σ⟨Z, M⟩ ≤ c₀ − (N − 1)$."
        )),
        Element::paragraph(
            "For $k = 3$ this is the program of Barg and Yu [@BY], and beyond that of de Laat, Machado, de Oliveira \
             Filho and Vallentin [@LMOV].",
        ),
    ];
    Lemma { setting, name: "the k-point program", statement, proof: Support::Proved(proof) }
}

pub fn pair_blocks(kernel: &str) -> Lemma {
    let setting = vec![
        Element::labelled(
            "Blocks of pairs.",
            "Fix $k$. A block $M$ has a reference $R$ with $m ≤ k − 2$, a degree $l ≥ 0$, a wedge power $q ≥ 0$, and \
             some rows. A row is a flag $F$ over $R$ with $m + 2j ≤ k$, together with a vector $w$ of $j$ integers, its \
             weights. A row with $j = 0$ needs $l = q = 0$, and $q > 0$ needs $j = 2$ in every row. For lines with \
             $m = 0$, $l$ is even, two further points of a flag have the product `+`, and a placement with no shared \
             point counts only if it gives `+` to the first points of the two flags, where both have one.",
        ),
        Element::paragraph(
            "In a placement of $F$ and $G$, the products $t − h_(uv)$ of the remainders, with $t = 1$ \
             for a point and itself, form a matrix $A$ on the further points of $F$, a matrix $B$ on those of $G$, \
             and a matrix $C$ between the two. The entry of $M$ in the rows $(F, w)$ and $(G, w′)$ is the sum over \
             all placements",
        ),
        display("Σ Y(P)·det(C)^q·Q_l^(r−m)(w^TCw′, (w^TAw)(w′^TBw′)),"),
        Element::paragraph("where $det(C)^0 = 1$ whatever the shape of $C$."),
    ];
    let statement = vec![Element::paragraph(
        "Every block of pairs is positive semidefinite. So $⟨Z, M⟩ = tr(ZM)$ is at least 0 for every positive \
         semidefinite matrix $Z$ on its rows.",
    )];
    let proof = vec![
        Element::paragraph(format!(
            "Fix a tuple with the Gram matrix $R$. For lines with $m ≥ 1$, choose the common sign of its vectors, and \
             give every other line the vector that has `+` with the first. A row, and an extension of the tuple to \
             its flag with the remainders $x₁, …, x_j$, give the vector $z = Σ w_ix_i$. By {kernel}, \
             $Q_l^(r−m)(⟨z, z′⟩, |z|²|z′|²)$ is a positive semidefinite kernel on these. For $j = 2$ so is \
             $det(C) = ⟨x₁ ∧ x₂, x′₁ ∧ x′₂⟩$, and by Schur's theorem so is the product of the first kernel with $q$ \
             copies of the second. Sum it over the extensions of one row against those of another, and then over all \
             tuples. Two extensions lie together in exactly one placement, and $Y(P)$ counts those of one \
             placement, so the sum is $M$."
        )),
        Element::paragraph(
            "For lines with $m = 0$, the vectors of an extension are known only up to a common sign. That changes \
             neither $det(C)$ nor, as $l$ is even, $Q_l^r$. So the sign of the second may be chosen to give a shared \
             line one vector (and then, as both flags have `+`, the other shared line too), or, if none is shared, to \
             give the first points the product `+`.",
        ),
        Element::paragraph(
            "With $m = 0$ this is a weakened form of the second level of Lasserre's hierarchy, which de Laat, Machado \
             and de Muinck Keizer [@LMM] compute for lines. The flags are those of Razborov [@Ra].",
        ),
    ];
    Lemma { setting, name: "blocks of pairs", statement, proof: Support::Proved(proof) }
}

pub fn cuts() -> Lemma {
    let setting = vec![Element::labelled(
        "Cuts.",
        "Fix any labelled type $R$ on $m ≥ 1$ points, and a tuple with the Gram matrix $R$. For lines, choose the \
         common sign of its vectors, and give every other line the vector that has `+` with the first. Let $n_F$ be \
         the number of ordered ways to extend the tuple to the flag $F$. If $F$ has two further points with the same \
         products with $R$, put $s_F = 2$, so that $n_F/s_F$ counts unordered pairs. Otherwise put $s_F = 1$. Let \
         $M_(FG)$ be the sum of $Y(P)$ over the placements of $F$ and $G$.",
    )];
    let mut lemma = Lemma::proved(
        "whole numbers",
        "For any integers $v_F$, the number $f = Σ v_F·n_F/s_F$ is whole, and",
        "As $f$ is whole, $f² − f ≥ 0$. Over all tuples, the sum of $n_F$ is $Y(F)$. That of $n_F·n_G$ is $M_(FG)$, \
         since two extensions lie together in exactly one placement. So the sum of $f² − f$ is $C$. Such cuts are \
         known in integer quadratic programming [@PB].",
    );
    lemma.statement.push(display("C = Σ_(F,G) v_F·v_G·M_(FG)/(s_F·s_G) − Σ_F v_F·Y(F)/s_F ≥ 0."));
    Lemma { setting, ..lemma }
}
