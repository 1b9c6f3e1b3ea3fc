//! Whether a column bounds all lines, the lines at one angle, or a two-distance set.
//!
//! With no word on it, a column bounds all lines. Only a plain text can change that. Any other text that departs
//! from it, and any conflict, becomes a question, which is asked at the first cell that depends on it.

use super::group::Group;
use super::heads::{Head, Named};
use crate::audit::table::fault::Cause;
use crate::audit::table::hints::Hints;
use crate::audit::table::words::{Role, Said, Says, Sense, Subject};
use crate::certificate::Family;

type Text = Option<Said<Subject>>;

pub struct Bounded {
    /// Whether each row's angle or products restrict its bound.
    pub by_row: bool,
    /// For a row that gives none, and on whose word.
    pub family: Result<(Family, String), Cause>,
    /// What to ask before the bounds are taken for bounds on lines.
    pub not_lines: Option<Cause>,
}

pub fn decide(head: &Head, context: &Says, group: &Group, hints: &Hints) -> Bounded {
    // s(r) is about lines only if some text speaks of lines.
    let letter_s =
        if head.says.names_lines || context.names_lines { Subject::NoAngle } else { Subject::SomeProducts };
    let settled =
        |said: Said<_>| if said.what == Subject::LetterS { Said { what: letter_s, ..said } } else { said };
    let [own, context] = [&head.says, context].map(|says| says.subject.clone().map(settled));
    let foreign =
        own.iter().chain(&context).find(|said| said.what.is_two_distance() || said.what == Subject::Foreign);
    let not_lines = foreign
        .filter(|_| hints.family.is_none() && hints.columns.angle.is_empty())
        .map(|said| question(head, said));

    let has_family = group.subjects.iter().any(|said| matches!(said.what, Subject::Exactly(_)));
    // N(r) beside N_α(r) is all lines, whatever is said about α.
    let is_contrasted = own.as_ref().is_some_and(is_on_all)
        && (has_family || group.subjects.iter().any(|said| said.what == Subject::SomeAngle));
    let is_fixed = is_contrasted || own.as_ref().is_some_and(|own| matches!(own.what, Subject::Exactly(_)));
    let by_row = match group.family[..] {
        [] => Ok(false),
        _ if is_fixed || hints.family == Some(Family::AllLines) => Ok(false),
        // A column of angles may only say where a bound is attained.
        [angles] if angles.named == Named::No && angles.role != Role::Product => {
            let unsure = |start| Err(Cause::AllOrAtAngle(start, angles.name()));
            let on_all = group.subjects.iter().copied().chain(&context).find(|said| is_on_all(said));
            match (&own, on_all) {
                (Some(own), _) if is_on_all(own) && group.has_repeats => unsure(because_of(head, own)),
                (Some(own), _) => Ok(!is_on_all(own)),
                _ if has_family => Ok(false),
                _ if group.has_repeats || group.has_all => Ok(true),
                (_, Some(said)) => unsure(because_of(head, said)),
                // A maximum that comes before its angle may be the maximum over the angles.
                _ if head.phrase().has(&[Sense::Largest]) && head.index < angles.index => unsure(head.name()),
                _ => Ok(true),
            }
        }
        _ => Ok(true),
    };

    let around = context.filter(|said| !is_on_all(said));
    let family = match (stated(&own), hints.family, stated(&around)) {
        (Some((family, own)), None, Some((other, by))) if family != other && group.subjects.len() == 1 => {
            Err(Cause::TwoNumbers(
                own.by.clone(),
                by.by.clone(),
                "to go by the header, repeat it with --angle, --products or --all-lines",
            ))
        }
        (Some((family, own)), ..) => Ok((family, from(own))),
        (_, Some(Family::AllLines), _) => Ok((Family::AllLines, "as given".into())),
        _ if is_contrasted => Ok((Family::AllLines, "beside other angles".into())),
        (_, Some(given), Some((other, by))) if given != other => Err(Cause::TwoNumbers(
            "the given angle or products".into(),
            by.by.clone(),
            "leave out --angle or --products",
        )),
        (_, Some(given), _) => Ok((given, "as given".into())),
        (_, None, stated) => match (&own, &around, stated) {
            (Some(own), Some(other), _) if is_on_all(own) && restricts(other) => Err(Cause::TwoNumbers(
                own.by.clone(),
                other.by.clone(),
                "give --angle, --products or --all-lines",
            )),
            (Some(own), ..) if is_on_all(own) => Ok((Family::AllLines, from(own))),
            (Some(own), _, Some((family, said))) if own.what.admits(family) => Ok((family, from(said))),
            (None, Some(_), _) if has_family => Ok((Family::AllLines, "beside other angles".into())),
            (None, _, Some((family, said))) => Ok((family, from(said))),
            (Some(said), ..) | (None, Some(said), None) => Err(question(head, said)),
            (None, None, _) => Ok((Family::AllLines, "by default".into())),
        },
    };
    Bounded { by_row: matches!(by_row, Ok(true)), family: by_row.and(family), not_lines }
}

fn stated(text: &Text) -> Option<(Family, &Said<Subject>)> {
    match text.as_ref()? {
        said @ Said { what: Subject::Exactly(family), is_plain: true, .. } => Some((*family, said)),
        _ => None,
    }
}

fn from(said: &Said<Subject>) -> String {
    format!("from {}", said.by)
}

/// Whether a text is about one angle, and does not merely mention some.
fn restricts(said: &Said<Subject>) -> bool {
    match said.what {
        Subject::Exactly(Family::Lines(_)) => true,
        Subject::SomeAngle | Subject::Unclear => said.is_plain,
        _ => false,
    }
}

fn is_on_all(said: &Said<Subject>) -> bool {
    matches!(said.what, Subject::NoAngle | Subject::Exactly(Family::AllLines))
}

fn question(head: &Head, said: &Said<Subject>) -> Cause {
    match said.what {
        Subject::SomeAngle => Cause::NoAngle(said.by.clone()),
        Subject::Foreign => Cause::OtherProblem(said.by.clone()),
        subject if subject.is_two_distance() => Cause::NoProducts(said.by.clone()),
        _ => Cause::NotAllLines(because_of(head, said)),
    }
}

/// The start of a question: the column, and the text that raises the question if that is not its header.
fn because_of(head: &Head, said: &Said<Subject>) -> String {
    let name = head.name();
    if *said.by == name { name } else { format!("given {}, {name}", said.by) }
}
