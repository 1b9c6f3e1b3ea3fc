//! From a header or a caption to the end and the subject that it names.

use std::rc::Rc;

use super::dictionary::{Phrase, Sense, Token, spelled_out};
use super::says::{Said, Says, Subject};
use crate::audit::table::open::Open;
use crate::audit::table::value;
use crate::certificate::{Angle, Family, Products};
use crate::read::quoted;

/// A header is about its column, so words that are not known, such as an author's name, do not spoil its subject.
pub fn header(text: &str) -> Says {
    says(text, true)
}

/// A caption, a title, a comment or a section row. It is plain only if every word of it is known.
pub fn prose(text: &str) -> Says {
    says(text, false)
}

/// The readings that a remark suggests.
pub fn suggested(remark: &str) -> Open {
    ends(&Phrase::new(&spelled_out(remark)), false)
}

fn says(text: &str, is_header: bool) -> Says {
    let spelled = spelled_out(text);
    let phrase = Phrase::new(&spelled);
    let (end, subject) = (ends(&phrase, is_header), subject(&phrase, is_header));
    // A star or a dagger ties a note to some cells only.
    let is_plain = is_header || (phrase.is_known() && !phrase.has_text(&["*", "†", "‡"]));
    let is_hedged = phrase.has(&[Sense::Except])
        || phrase.has_text(&["attained", "achieved", "≠"])
        || phrase.any(|i, token| token.sense == Sense::Deciding && phrase.at(i + 1).sense == Sense::Angle)
        || phrase.any(|i, token| {
            is_relation(token) && [phrase.before(i, 1), phrase.at(i + 1)].iter().any(is_angular)
        });
    let subject = match subject {
        Some(Subject::Exactly(Family::Lines(_))) if is_hedged => Some(Subject::Unclear),
        other => other,
    };
    let by = || Rc::from(quoted(text));
    Says {
        end: (!end.is_empty()).then(|| Said { what: end, by: by(), is_plain }),
        subject: subject.map(|what| Said { what, by: by(), is_plain: is_plain && !is_hedged }),
        names_lines: phrase.has_text(&["equiangular", "lines"]),
    }
}

fn is_relation(token: Token) -> bool {
    ["≤", "≥", "<", ">"].contains(&token.text)
}

fn is_angular(token: &Token) -> bool {
    token.sense == Sense::Angle || token.text == "a"
}

/// Every reading that some word of the text suggests.
fn ends(phrase: &Phrase, is_header: bool) -> Open {
    let has_bound = phrase.has(&[Sense::Bound]);
    let suggests = |(i, &token): (usize, &Token)| {
        let (previous, next) = (phrase.before(i, 1), phrase.at(i + 1));
        let is_word = matches!(token.sense, Sense::Upper | Sense::Lower | Sense::High | Sense::Low);
        let is_reversed = i == 0 && is_relation(token) && (next.sense == Sense::Letter || next.text == "|");
        match (token.sense, token.text, next.sense) {
            // "In low dimensions", "at least 3", "least upper bound" and "most of them".
            (.., Sense::Dimension | Sense::Number) if is_word && !is_header => None,
            (_, "least", Sense::Upper) => None,
            (_, "most" | "least", _) if previous.text != "at" => is_header.then_some(Open::EITHER),
            // "≤ N(r)" has the bound on its left, or stands for "upper bound on".
            _ if is_header && is_reversed => Some(Open::EITHER),
            (_, ">", _) if is_header && next.text.is_empty() => Some(Open::EITHER),
            (_, "=", _) if is_header && next.text.is_empty() => Some(Open::UPPER | Open::EXACT),
            (_, "≤" | "≥", Sense::Number | Sense::Letter | Sense::Angle) => None,
            // "Lower than before" may head upper bounds.
            (Sense::Upper | Sense::Lower, _, Sense::Unknown) if is_header => Some(Open::EITHER),
            (Sense::Upper | Sense::High, ..) | (_, "≤", _) => Some(Open::UPPER),
            (Sense::Lower | Sense::Low, ..) | (_, "≥", _) => Some(Open::LOWER),
            (Sense::Construction, ..) => Some(Open::LOWER | Open::UPPER.when(has_bound && !is_header)),
            (_, "exact", Sense::Size | Sense::Letter) => Some(Open::EXACT),
            // Not "tight frames" or "sharp-pillar".
            (_, "tight" | "sharp", Sense::Sign | Sense::Bound | Sense::Filler)
                if next.text != "-" && !is_header =>
            {
                Some(Open::UPPER | Open::EXACT)
            }
            (_, "exact", _) => next.text.is_empty().then_some(Open::EXACT),
            _ => None,
        }
    };
    let named = phrase.0.iter().enumerate().filter_map(suggests).fold(Open::default(), |all, own| all | own);
    // These are said of bounds too, so they yield to a word for an end.
    let is_known_set = phrase.any(|i, token| {
        token.sense == Sense::Known
            && (phrase.before(i, 1).sense == Sense::Largest || phrase.at(i + 1).sense == Sense::Set)
    });
    let is_found = phrase.any(|i, token| token.sense == Sense::Found && phrase.before(i, 1).text != "for");
    let is_record = phrase.has_text(&["record", "records"])
        || (phrase.has(&[Sense::Known]) && (is_header || phrase.has(&[Sense::Largest, Sense::Deciding])));
    let is_of_sets = phrase.has(&[Sense::Largest, Sense::Set]);
    let vague = match (has_bound, phrase.has(&[Sense::Method])) {
        _ if !named.is_empty() && (has_bound || !is_found) => {
            Open::LOWER.when(is_found && !phrase.is_known())
        }
        (false, false) if is_found || is_known_set => Open::LOWER,
        (false, false) => Open::EITHER.when(is_record),
        (_, is_method) => {
            Open::EITHER.when((is_found || is_record) && (is_of_sets || (is_header && !is_method)))
        }
    };
    named | vague
}

fn subject(phrase: &Phrase, is_header: bool) -> Option<Subject> {
    let (mut named, mut names_lines) = (None::<Subject>, false);
    for (i, token) in phrase.0.iter().enumerate() {
        let (previous, next) = (phrase.before(i, 1), phrase.at(i + 1));
        let qualifier = if previous.sense == Sense::Sign { phrase.before(i, 2) } else { previous };
        names_lines |= ["equiangular", "lines"].contains(&token.text);
        let found = match (token.sense, token.text) {
            (Sense::Foreign, _) => Some(Subject::Foreign),
            (_, "c" | "h") if next.text == "^" || ["_", "^"].contains(&previous.text) => {
                Some(Subject::Foreign)
            }
            // After the lines are named, two-distance sets are the method and not the subject.
            (_, "distance" | "distances") if names_lines => None,
            (_, "distance" | "distances") => match qualifier.text {
                "two" | "2" => Some(Subject::SomeProducts),
                "three" | "four" | "3" | "4" | "s" | "k" | "few" => Some(Subject::Foreign),
                _ => None,
            },
            (_, "twodistance") => Some(Subject::SomeProducts),
            (Sense::Letter, "n" | "m" | "s" | "g") => symbol(phrase, i),
            (Sense::Angle, _) if ["all", "any", "over"].contains(&qualifier.text) => {
                return Some(
                    named.filter(|&other| other != Subject::SomeAngle).map_or(ALL, |other| other.and(ALL)),
                );
            }
            (Sense::Angle, _) if qualifier.sense == Sense::Largest && previous.text == "_" => {
                return Some(ALL);
            }
            (Sense::Angle, _)
                if is_header || next.text == "=" || ["fixed", "given"].contains(&previous.text) =>
            {
                Some(Subject::SomeAngle)
            }
            (_, "all" | "overall") if phrase.0.len() == 1 || next.text == "lines" => Some(ALL),
            (Sense::Number, a) if previous.text == "=" && names_reciprocal(phrase, i - 1) => {
                Some(value::reciprocal(a).map_or(Subject::Unclear, lines))
            }
            _ => None,
        };
        named = [named, found].into_iter().flatten().reduce(Subject::and);
    }
    let stated = numbers(phrase, named, is_header);
    [named, stated].into_iter().flatten().reduce(Subject::and)
}

const ALL: Subject = Subject::Exactly(Family::AllLines);

fn lines(angle: Angle) -> Subject {
    Subject::Exactly(Family::Lines(angle))
}

/// Whether `a`, `1/α` or `α^-1` ends just before `i`.
fn names_reciprocal(phrase: &Phrase, i: usize) -> bool {
    let last = [3, 2, 1].map(|steps| phrase.before(i, steps).text);
    matches!(last, [_, _, "a"] | ["1", "/", "alpha"] | ["alpha", "^", "-1"])
}

/// What the subscript and the arguments of the letter at `i` say. Fractions are left to [`numbers`].
fn symbol(phrase: &Phrase, i: usize) -> Option<Subject> {
    let has_mark = phrase.at(i + 1).text == "_";
    let index = Some(phrase.at(i + 1 + usize::from(has_mark)))
        .filter(|index| has_mark || index.sense == Sense::Number);
    let open = i + 1 + usize::from(has_mark) + usize::from(index.is_some());
    let has_arguments = phrase.at(open).text == "(";
    match index {
        Some(index) if is_angular(&index) => return Some(Subject::SomeAngle),
        Some(index) if index.sense == Sense::Number && (has_mark || has_arguments) => {
            // N_5(r) is at the angle 1/5. An even index may count points, or anything else.
            let a = index.text.parse::<i64>().ok()?;
            let angle = value::reciprocal(index.text).ok().filter(|_| a % 2 == 1 && has_arguments);
            return Some(angle.map_or(Subject::Unclear, lines));
        }
        _ if !has_arguments => return None,
        _ => {}
    }
    let arguments = phrase.0[open..].iter().take(16).take_while(|token| token.text != ")");
    Some(match arguments.filter(|token| [",", ";"].contains(&token.text)).count() {
        0 if ["s", "g"].contains(&phrase.at(i).text) => Subject::LetterS,
        0 => Subject::NoAngle,
        1 => Subject::SomeAngle,
        _ => Subject::SomeProducts,
    })
}

/// The angle or the products that the text gives in figures.
fn numbers(phrase: &Phrase, named: Option<Subject>, is_header: bool) -> Option<Subject> {
    let takes_decimals = is_header || named.is_some() || phrase.has(&[Sense::Angle, Sense::Product]);
    let is_value = |text: &str| match text.trim_start_matches('-').split_once('/') {
        Some((above, below)) => !below.contains('/') && (above.len(), above) < (below.len(), below),
        None => {
            takes_decimals
                && ["0.", "0,", "."].iter().any(|start| text.trim_start_matches('-').starts_with(start))
        }
    };
    let all = || phrase.0.iter().filter(|token| token.sense == Sense::Number).map(|token| token.text);
    let is_pair = named == Some(Subject::SomeProducts)
        || phrase.has_text(&["products", "beta"])
        || all().any(|text| is_value(text) && text.starts_with('-'));
    let values = all().filter(|text| is_value(text) || (is_pair && ["0", "-1"].contains(text)));
    let mut values: Vec<_> = values.collect();
    values.dedup();
    let subject = match values[..] {
        [] if phrase.has_text(&["√", "sqrt"]) && takes_decimals => None,
        [] => return None,
        // A formula mentions a number without being it.
        _ if phrase.has_text(&["+", "·", "×"]) => None,
        [alpha] if !is_pair => value::product(alpha).ok().and_then(|alpha| Angle::new(alpha).ok()).map(lines),
        [beta, gamma] if is_pair => (value::product(beta).ok().zip(value::product(gamma).ok()))
            .and_then(|(beta, gamma)| Products::new(beta, gamma).ok())
            .map(|products| Subject::Exactly(Family::TwoDistance(products))),
        _ => None,
    };
    Some(subject.unwrap_or(if is_pair { Subject::SomeProducts } else { Subject::Unclear }))
}
