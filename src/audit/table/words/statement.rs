//! From a header or a caption to the end and the subject that it names.

use std::rc::Rc;

use super::dictionary::{Phrase, Sense, Token, spelled_out};
use super::says::{Ends, Said, Says, Subject};
use crate::audit::table::remark::quoted;
use crate::audit::table::value;
use crate::certificate::{Angle, Family, Products};

/// A header is about its column, so words that are not known, such as an author's name, do not spoil it.
pub fn header(text: &str) -> Says {
    says(text, true)
}

/// A caption, a title, a comment or a section row. It is plain only if every word of it is known.
pub fn prose(text: &str) -> Says {
    says(text, false)
}

fn says(text: &str, is_header: bool) -> Says {
    let spelled = spelled_out(text);
    let phrase = Phrase::new(&spelled);
    let (end, subject) = (end(&phrase, is_header), subject(&phrase, is_header));
    // A star or a dagger ties a note to some cells only.
    let is_plain = is_header
        || !(phrase.has(&[Sense::Unknown, Sense::Except, Sense::Remark])
            || phrase.has_text(&["*", "†", "‡"]));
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
        end: end.map(|what| Said { what, by: by(), is_plain }),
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

fn end(phrase: &Phrase, is_header: bool) -> Option<Ends> {
    // Not "in low dimensions", "most of them", "at least 3" or "for r ≥ 23".
    let names = |sense, sign| {
        phrase.any(|i, token| match phrase.at(i + 1) {
            next if matches!(next.sense, Sense::Dimension | Sense::Number) && !is_header => false,
            next if token.text == sign => !matches!(next.sense, Sense::Number | Sense::Letter | Sense::Angle),
            next if token.text == "least" && next.sense == Sense::Upper => false,
            _ if token.sense != sense => false,
            _ if ["most", "least"].contains(&token.text) => is_header || phrase.before(i, 1).text == "at",
            _ => true,
        })
    };
    let follows = |first: &dyn Fn(Token) -> bool, second: &dyn Fn(Token) -> bool| {
        phrase.any(|i, token| first(token) && second(phrase.at(i + 1)))
    };
    let is_known = |token: Token| token.sense == Sense::Known;
    // "≤ N(r)" has the bound on its left, or stands for "upper bound on".
    let is_reversed =
        is_relation(phrase.at(0)) && (phrase.at(1).sense == Sense::Letter || phrase.at(1).text == "|");
    Some(match (names(Sense::Lower, "≥"), names(Sense::Upper, "≤")) {
        _ if is_header && (is_reversed || phrase.0.last()?.text == ">") => Ends::Either,
        (true, true) => Ends::Either,
        (true, false) => Ends::Lower,
        (false, true) => Ends::Upper,
        _ if follows(&|token| token.text == "exact", &|next| {
            matches!(next.sense, Sense::Size | Sense::Letter)
        }) =>
        {
            Ends::Exact
        }
        _ if phrase.has(&[Sense::Construction]) && !is_header && phrase.has(&[Sense::Bound]) => Ends::Either,
        _ if phrase.has(&[Sense::Construction]) => Ends::Lower,
        _ if phrase.has(&[Sense::Bound, Sense::Method])
            && phrase.has(&[Sense::Found, Sense::Known])
            && phrase.has(&[Sense::Largest, Sense::Set]) =>
        {
            Ends::Either
        }
        // "Bound" alone is an upper one by custom, whoever found it or knows it.
        _ if phrase.has(&[Sense::Bound, Sense::Method]) => return None,
        _ if phrase.any(|i, token| token.sense == Sense::Found && phrase.before(i, 1).text != "for") => {
            Ends::Lower
        }
        _ if follows(&|token| token.sense == Sense::Largest, &is_known) => Ends::Lower,
        _ if follows(&is_known, &|next| next.sense == Sense::Set) => Ends::Lower,
        _ if phrase.has(&[Sense::Known]) && (is_header || phrase.has(&[Sense::Largest, Sense::Deciding])) => {
            Ends::Either
        }
        _ if phrase.has_text(&["record", "records"]) => Ends::Either,
        _ => return None,
    })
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
