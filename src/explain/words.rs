//! Rules and cited theorems in a reader's words.

use std::collections::BTreeSet;

use crate::certificate::{Rule, Theorem};

/// What a proof takes on trust, as a phrase after "rests on".
pub fn trust(theorems: &BTreeSet<Theorem>) -> String {
    if theorems.is_empty() {
        return "no cited theorem, only standard results such as Schoenberg's".into();
    }
    theorems.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ")
}

/// The rule as a paper's table would name it. A program may come with its number of points.
pub fn rule(rule: Rule, points: Option<usize>) -> String {
    let words = match rule {
        Rule::Gerzon => "Gerzon's bound",
        Rule::Relative => "relative bound",
        Rule::Neumann | Rule::AnglesNeumann => "Neumann's theorem",
        Rule::OneThird => "Lemmens–Seidel",
        Rule::OneFifth => "Cao–Koolen–Lin–Yu",
        Rule::Absolute => "absolute bound",
        Rule::Negative => "negative products",
        Rule::GlazyrinYu => "Glazyrin–Yu",
        Rule::Monotone => "a higher dimension",
        Rule::AsLines => "equiangular lines",
        Rule::AnglesLrs => "Larman–Rogers–Seidel",
        Rule::Split => "splitting at two lines",
        Rule::Pillar => "pillars",
        Rule::SharpPillar => "sharpened pillars",
        Rule::PillarFifth => "finer pillars",
        Rule::Sdp if points.is_some() => "program",
        Rule::Sdp => "semidefinite program",
        Rule::PairSdp => "pair program",
        Rule::SizeSdp => "program with cuts",
    };
    points.map_or(words.into(), |points| format!("{points}-point {words}"))
}
