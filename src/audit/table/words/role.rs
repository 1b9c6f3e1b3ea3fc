//! What kind of cells a header announces.

use super::dictionary::{Phrase, Sense, Token, key, spelled_out};
use super::statement;
use crate::read::plain;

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
    /// Its words call the numbers bounds.
    Bound,
    /// "lower" or "upper", for the bounds of each row.
    Ends,
    /// The angle at which a bound is attained.
    Deciding,
    /// Known to hold no bound.
    Other,
    /// It holds bounds if its numbers can be bounds.
    Unknown,
}

/// For a piece of a line that still has its markup.
pub fn names_dimension(source: &str) -> bool {
    source.len() < 100
        && source.contains(['r', 'd', 'n', 'R', 'D', 'N', 'ℝ'])
        && matches!(role(&plain(source)), Role::Dimension | Role::LetterN)
}

pub fn names_remarks(header: &str) -> bool {
    matches!(role(header), Role::Other | Role::Deciding)
}

/// Whether a header's last word names numbers of another kind. Under "time-limited SDP" or "method", they may be bounds.
pub fn ends_in_its_kind(phrase: &Phrase) -> bool {
    let is_numbered = |word: &Token| ["s", "degree", "id", "key"].contains(&word.text);
    phrase
        .words()
        .last()
        .is_none_or(|word| matches!(word.sense, Sense::Other | Sense::Year) || is_numbered(word))
}

pub fn role(header: &str) -> Role {
    let spelled = spelled_out(header);
    let phrase = Phrase::new(&spelled);
    let words: Vec<_> = phrase.words().map(|word| word.text).collect();
    let only = |texts: &[&str]| words.iter().all(|word| texts.contains(word));
    let has_numbers = phrase.has(&[Sense::Number]);
    let says_bound = phrase.has(&[Sense::Bound, Sense::Upper, Sense::Lower]) || phrase.has_text(&["≤", "≥"]);
    let is_bare = !says_bound && !phrase.has_text(&["max", "maximum", "most", "least"]);
    let is_deciding = phrase.has(&[Sense::Deciding, Sense::Found])
        && !phrase.has(&[Sense::Letter])
        && ((phrase.has(&[Sense::Angle]) && is_bare && !has_numbers)
            || matches!(words.last(), Some(&"at" | &"by")));
    let is_corner = header.contains(['\\', '/'])
        && phrase.has(&[Sense::Angle])
        && phrase.has_text(&["r", "d", "n", "dim", "dimension"])
        && !phrase.has_text(&["(", "_"]);
    let reciprocals = ["a", "1/alpha", "alpha^-1", "1/angle", "a=1/alpha", "1/costheta"];
    // "SDP size" is the size of a program.
    let counts = phrase.has(&[Sense::Largest, Sense::High, Sense::Low, Sense::Size, Sense::Method])
        && !(phrase.has(&[Sense::Method]) && phrase.has_text(&["size"]));
    let is_other = phrase.has(&[Sense::Other, Sense::Year]);
    let names_subject = || statement::header(header).subject.is_some() && !header.contains('+');
    let is_angular =
        |word: &Token| word.sense == Sense::Angle || ["common", "inner", "product"].contains(&word.text);

    match words[..] {
        _ if is_deciding || phrase.has_text(&["arg", "argmax"]) => Role::Deciding,
        // "Ref. [12]" and "reference value" may head bounds.
        _ if is_other && (has_numbers || says_bound || phrase.has(&[Sense::Size])) => Role::Unknown,
        _ if is_other => Role::Other,
        ["t", "s"] => Role::Other,
        [_, ..] if phrase.only(&[Sense::Remark]) && !has_numbers => Role::Other,
        _ if words.len() <= 2 && reciprocals.contains(&&*key(header)) => Role::Reciprocal,
        _ if says_bound => Role::Bound,
        [_, ..] if has_numbers && only(&["product", "inner", "ip", "t"]) && !header.contains('/') => {
            Role::Product
        }
        _ if has_numbers && phrase.is_known() && (counts || names_subject()) => Role::Bound,
        _ if has_numbers => Role::Unknown,
        _ if is_corner => Role::Dimension,
        ["n"] => Role::LetterN,
        ["r" | "d" | "rank"] | ["r", "r" | "d" | "n"] => Role::Dimension,
        ["all"] | ["all" | "any", "angle" | "angles"] => Role::Bound,
        [] => Role::Unknown,
        _ if is_bare && phrase.has(&[Sense::Dimension]) && words.len() <= 3 => Role::Dimension,
        _ if phrase.words().all(is_angular) => Role::Angle,
        _ if only(&["beta", "gamma", "inner", "product", "products", "and"]) => Role::Product,
        // Alone, these letters stand for many things.
        ["g" | "s" | "x"] | ["m"] if !header.contains(['M', '|']) => Role::Unknown,
        _ if phrase.only(&[Sense::Letter, Sense::Angle, Sense::Product]) => Role::Bound,
        _ if counts && phrase.is_known() => Role::Bound,
        _ => Role::Unknown,
    }
}
