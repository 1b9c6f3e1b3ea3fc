//! Whether a column's numbers are lower or upper bounds.

use super::case::{Case, Decision, because, by};
use crate::audit::table::columns::heads::{Head, Named};
use crate::audit::table::table::End;
use crate::audit::table::words::{Ends, Said, Sense};

const ANSWER: &str = "name the column with --upper or --lower";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EndFrom {
    Fixed(End),
    /// Upper, for want of any word.
    Guessed,
    Both,
    /// The row's cell in this column.
    Row(usize),
}

const LOWER: EndFrom = EndFrom::Fixed(End::Lower);
const UPPER: EndFrom = EndFrom::Fixed(End::Upper);

pub fn decide(case: &Case) -> Decision<EndFrom> {
    // A method gives upper bounds, whatever the caption says of the other columns.
    let context = case.context.end.as_ref().filter(|_| !case.head.mentions(&[Sense::Method]));
    match (case.head.named, &case.head.says.end, case.group.ends) {
        (Named::As(end), ..) => because(EndFrom::Fixed(end), "as named"),
        (_, None | Some(Said { what: Ends::Either, .. }), Some(column)) => {
            because(EndFrom::Row(column), "by row")
        }
        (_, Some(own), _) => from_header(case, own, context),
        (_, None, None) => from_context(case, context),
    }
}

fn from_header(case: &Case, own: &Said<Ends>, context: Option<&Said<Ends>>) -> Decision<EndFrom> {
    let is_unaccounted = |other: &&Said<Ends>| match other.what {
        Ends::Lower => other.is_plain && !case.siblings.has_lower,
        Ends::Upper => other.is_plain && !case.siblings.has_upper,
        _ => false,
    };
    match (own.what, context.filter(is_unaccounted)) {
        (Ends::Either, _) => either(case, own),
        (_, Some(other)) if other.what != own.what => {
            Err(format!("{} and {} name different ends; {ANSWER}", own.by, other.by))
        }
        (Ends::Upper, _) => by(UPPER, own),
        _ if !own.is_plain => unsure(case, own),
        (Ends::Exact, _) => by(EndFrom::Both, own),
        _ if is_picked(case) => {
            Err(format!("--column is for upper bounds, and {} says lower; {ANSWER}", own.by))
        }
        (Ends::Lower, _) => by(LOWER, own),
    }
}

fn from_context(case: &Case, context: Option<&Said<Ends>>) -> Decision<EndFrom> {
    let is_accounted = case.siblings.has_lower;
    let remark = case.siblings.remark.as_ref().filter(|_| !is_accounted && !is_picked(case));
    match (context.map(|said| (said, said.what, said.is_plain)), remark) {
        (Some((said, Ends::Exact, true)), _) => by(EndFrom::Both, said),
        (Some((said, Ends::Lower, true)), _) if !is_accounted && !is_picked(case) => by(LOWER, said),
        (Some((said, Ends::Lower, is_plain)), _) if is_plain || !is_accounted => unsure(case, said),
        (Some((said, Ends::Either, _)), _) if !is_accounted => either(case, said),
        (_, Some(remark)) => unsure(case, remark),
        (Some((said, Ends::Upper, _)), _) => by(UPPER, said),
        _ if is_picked(case) => because(UPPER, "as named"),
        _ if is_vague(case.head) => because(EndFrom::Guessed, "for want of another meaning"),
        _ => because(UPPER, "by default"),
    }
}

/// Among pairs such as 57–59, a lone number is both ends, and so an upper bound.
fn either(case: &Case, said: &Said<Ends>) -> Decision<EndFrom> {
    if is_picked(case) {
        because(UPPER, "as named")
    } else if case.head.has_pairs() {
        because(EndFrom::Guessed, "where a cell shows no end")
    } else {
        unsure(case, said)
    }
}

fn unsure(case: &Case, said: &Said<Ends>) -> Decision<EndFrom> {
    Err(format!("{} may hold lower or upper bounds; {ANSWER}", case.because_of(said)))
}

fn is_picked(case: &Case) -> bool {
    case.head.named == Named::Yes
}

/// Whether the header would do as well for lower bounds: a name, "size" or "known bound".
fn is_vague(head: &Head) -> bool {
    let is_size =
        head.mentions(&[Sense::Set]) || head.texts.iter().any(|text| text.eq_ignore_ascii_case("size"));
    !head.mentions(&[Sense::Method])
        && (head.is_guessed || head.mentions(&[Sense::Known]) || (is_size && !head.mentions(&[Sense::Bound])))
}

pub fn question_of_guess(head: &Head) -> String {
    format!("no word says that {} holds upper bounds; {ANSWER}", head.name())
}
