//! Whether a column bounds all lines, the lines at one angle, or a two-distance set.

use super::case::{Case, Decision, because, by};
use crate::audit::table::columns::heads::{Head, Named};
use crate::audit::table::columns::roles::FamilyColumns;
use crate::audit::table::words::{Said, Says, Sense, Subject};
use crate::certificate::Family;

const ANSWER: &str = "give --angle, --products or --all-lines";

/// The subjects of the header and of the context.
fn subjects(case: &Case) -> [Option<Said<Subject>>; 2] {
    // s(r) is about lines only if some text speaks of lines.
    let names_lines = case.head.says.names_lines || case.context.names_lines;
    let letter_s = if names_lines { Subject::NoAngle } else { Subject::SomeProducts };
    [&case.head.says, case.context].map(|Says { subject, .. }| {
        let said = subject.clone()?;
        Some(if said.what == Subject::LetterS { Said { what: letter_s, ..said } } else { said })
    })
}

/// The column of angles, if the user has not named it.
fn unnamed_angles<'a>(case: &Case<'a>) -> Option<&'a Head<'a>> {
    match case.group.family? {
        FamilyColumns::Angle(i) | FamilyColumns::Reciprocal(i) => Some(&case.heads[i]),
        _ => None,
    }
    .filter(|angles| angles.named == Named::No)
}

/// The columns that restrict each row's bound. A column of angles may only say where the bound is attained.
pub fn columns(case: &Case) -> Result<Option<FamilyColumns>, String> {
    let (siblings, [own, context]) = (case.siblings, subjects(case));
    if case.hints.family == Some(Family::AllLines)
        || own.as_ref().is_some_and(|own| matches!(own.what, Subject::Exactly(_)))
    {
        return Ok(None);
    }
    let Some(angles) = unnamed_angles(case) else { return Ok(case.group.family) };
    let unsure = |start: String| {
        let (angles, answer) = (angles.name(), "give --all-lines or --angle-column");
        Err(format!("{start} may bound all lines, or those at the angle under {angles}; {answer}"))
    };
    match (own, siblings.no_angle.clone().or(context.filter(is_on_all))) {
        (Some(own), _) if is_on_all(&own) && siblings.has_repeats => unsure(case.because_of(&own)),
        (Some(own), _) => Ok(case.group.family.filter(|_| !is_on_all(&own))),
        _ if siblings.has_family || is_former_sweep(&case.heads[case.group.span.clone()], angles) => Ok(None),
        _ if siblings.has_repeats || siblings.has_all => Ok(case.group.family),
        (_, Some(other)) => unsure(case.because_of(&other)),
        // A maximum that comes before its angle may be the maximum over the angles.
        _ if case.head.mentions(&[Sense::Largest]) && case.head.index < angles.index => {
            unsure(case.head.name())
        }
        _ => Ok(case.group.family),
    }
}

/// Release 1.0 of `sweep` headed the deciding angle "angle". A sweep at one angle has the same one in every row.
fn is_former_sweep(heads: &[Head], angles: &Head) -> bool {
    let header = ["dimension", "lower", "upper", "exact", "angle", "rule", "Gerzon"];
    heads.iter().map(|head| &head.texts[..]).eq(header.chunks(1))
        && angles.cells().zip(angles.cells().skip(1)).any(|(above, below)| above.text != below.text)
}

/// The question to ask before these bounds are taken for bounds on lines.
pub fn not_lines(case: &Case) -> Option<String> {
    let names_angles = !case.hints.columns.angle.is_empty();
    let said = subjects(case)
        .into_iter()
        .flatten()
        .find(|said| said.what.is_two_distance() || said.what == Subject::Foreign);
    said.filter(|_| case.hints.family.is_none() && !names_angles).map(|said| question(case, &said))
}

/// The number that is bounded where the row does not say.
pub fn decide(case: &Case) -> Decision<Family> {
    let (siblings, given, [own, context]) = (case.siblings, case.hints.family, subjects(case));
    let stated = |said: &Option<Said<Subject>>| match said.as_ref()? {
        said @ Said { what: Subject::Exactly(family), is_plain: true, .. } => Some((*family, said.clone())),
        _ => None,
    };
    let conflict = |first: &str, second: &Said<Subject>, answer: &str| {
        Err(format!("{first} and {} name different numbers; {answer}", second.by))
    };
    let around = context.clone().filter(|said| !is_on_all(said));
    // N(r) beside N_α(r) is all lines, whatever is said about α.
    let is_contrasted =
        own.as_ref().is_some_and(is_on_all) && (siblings.has_family || siblings.has_some_angle);

    let decided = match (stated(&own), given, stated(&around)) {
        (Some((family, own)), None, Some((other, said))) if family != other && !siblings.differ => {
            conflict(&own.by, &said, "to go by the header, repeat it with --angle, --products or --all-lines")
        }
        (Some((family, own)), ..) => by(family, &own),
        (_, Some(Family::AllLines), _) => because(Family::AllLines, "as given"),
        _ if is_contrasted => because(Family::AllLines, "beside other angles"),
        (_, Some(given), Some((other, said))) if given != other => {
            conflict("the given angle or products", &said, "leave out --angle or --products")
        }
        (_, Some(given), _) => because(given, "as given"),
        (_, None, stated) => match (&own, &around, stated) {
            (Some(own), Some(other), _) if is_on_all(own) && restricts(other) => {
                conflict(&own.by, other, ANSWER)
            }
            (Some(own), ..) if is_on_all(own) => by(Family::AllLines, own),
            (Some(own), _, Some((family, said))) if own.what.admits(family) => by(family, &said),
            (Some(own), ..) => Err(question(case, own)),
            (None, Some(_), _) if siblings.has_family => because(Family::AllLines, "beside other angles"),
            (None, _, Some((family, said))) => by(family, &said),
            (None, Some(other), None) => Err(question(case, other)),
            (None, None, _) => because(Family::AllLines, "by default"),
        },
    }?;
    match (decided.what, not_lines(case)) {
        (Family::AllLines | Family::Lines(_), Some(question)) => Err(question),
        _ => Ok(decided),
    }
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

fn question(case: &Case, said: &Said<Subject>) -> String {
    let by = &said.by;
    match said.what {
        Subject::SomeAngle => format!("{by} is about one angle; give it with --angle"),
        Subject::Foreign => format!(
            "{by} names a problem other than real equiangular lines and two-distance sets; \
             if the bounds are on those, {ANSWER}"
        ),
        subject if subject.is_two_distance() => format!(
            "{by} is about two-distance sets, whose bounds need their products: give --products, \
             or for lines --all-lines or --angle"
        ),
        _ => format!("{} may not bound all lines; {ANSWER}", case.because_of(said)),
    }
}
