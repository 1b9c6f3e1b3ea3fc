//! What kind of cells a header announces.

use super::dictionary::{Phrase, Sense, key, spelled_out};
use super::says::Subject;
use super::statement;
use crate::audit::table::markup::plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Dimension,
    /// `n`: the dimension, unless another column is. Then it counts lines.
    LetterN,
    Angle,
    /// 1/α.
    Reciprocal,
    /// One inner product, or both.
    Product,
    Bound,
    /// "lower" or "upper", for the bounds of each row.
    Ends,
    /// Known to hold no bound.
    Other,
    Unknown,
}

/// For a piece of a line that still has its markup.
pub fn names_dimension(source: &str) -> bool {
    source.len() < 100
        && source.contains(['r', 'd', 'n', 'R', 'D', 'N', 'ℝ'])
        && matches!(role(&plain(source)), Role::Dimension | Role::LetterN)
}

pub fn role(header: &str) -> Role {
    let spelled = spelled_out(header);
    let phrase = Phrase::new(&spelled);
    let words: Vec<_> = phrase.words().map(|word| word.text).collect();
    let names_bound = phrase.has(&[Sense::Bound])
        || phrase.has_text(&["upper", "upperbound", "ub", "lower", "lowerbound", "lb", "most", "least"])
        || phrase.has_text(&["max", "maximum", "≤", "≥"]);
    let is_deciding =
        phrase.has(&[Sense::Deciding, Sense::Found]) && phrase.has(&[Sense::Angle]) && !names_bound
            || phrase.has_text(&["arg", "argmax"])
            || (phrase.has(&[Sense::Deciding, Sense::Found]) && matches!(words.last(), Some(&"at" | &"by")));
    let has_numbers = phrase.has(&[Sense::Number]);
    let is_symbolic = phrase.only(&[
        Sense::Letter,
        Sense::Angle,
        Sense::Product,
        Sense::Filler,
        Sense::Method,
        Sense::Size,
    ]);
    let is_reciprocal =
        || matches!(&*key(header), "a" | "1/alpha" | "alpha^-1" | "1/angle" | "a=1/alpha" | "1/costheta");
    let is_corner = header.contains(['\\', '/'])
        && phrase.has(&[Sense::Angle])
        && phrase.has_text(&["r", "d", "n", "dim", "dimension"])
        && !phrase.has_text(&["(", "_"]);
    let only = |texts: &[&str]| words.iter().all(|word| texts.contains(word));

    match words[..] {
        _ if is_deciding && !phrase.has(&[Sense::Letter]) || phrase.has_text(&["arg", "argmax"]) => {
            Role::Other
        }
        _ if phrase.has(&[Sense::Remark]) && !names_bound => Role::Other,
        _ if words.len() <= 2 && is_reciprocal() => Role::Reciprocal,
        _ if has_numbers => match statement::header(header).subject.map(|subject| subject.what) {
            _ if names_bound => Role::Bound,
            Some(Subject::Exactly(_)) if is_symbolic => Role::Bound,
            Some(Subject::Unclear) if is_symbolic && !phrase.has_text(&["+"]) => Role::Bound,
            _ if !words.is_empty() && only(&["product", "inner", "ip", "t"]) => Role::Product,
            _ => Role::Unknown,
        },
        _ if is_corner => Role::Dimension,
        ["n"] if !names_bound => Role::LetterN,
        ["r" | "d" | "rank"] | ["r", "r" | "d" | "n"] if !names_bound => Role::Dimension,
        ["all"] | ["all" | "any", "angle" | "angles"] => Role::Bound,
        _ if names_bound => Role::Bound,
        [] => Role::Unknown,
        _ if phrase.has(&[Sense::Dimension]) && words.len() <= 3 => Role::Dimension,
        _ if phrase.words().all(|word| {
            word.sense == Sense::Angle || ["common", "inner", "product"].contains(&word.text)
        }) =>
        {
            Role::Angle
        }
        _ if only(&["beta", "gamma", "inner", "product", "products", "and"]) => Role::Product,
        _ if only(&["n", "m", "s", "g", "x", "r", "d", "alpha", "beta", "gamma"]) && words != ["g"] => {
            Role::Bound
        }
        _ if phrase.has_text(&["lines", "size", "cardinality", "value"]) => Role::Bound,
        _ => Role::Unknown,
    }
}
