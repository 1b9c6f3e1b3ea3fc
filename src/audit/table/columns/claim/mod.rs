//! The one place that decides what a column of bounds claims: at which `end`, and about which `number`.
//!
//! The user's word comes first, then the header, then the context: the section row, or else the caption.
//! With none of them, a column holds upper bounds on all lines. Only a plain text can change that. Any other text
//! that departs from it, and any conflict, becomes a question, which is asked at the first cell that depends on it.

mod case;
mod end;
mod number;

use std::fmt::{self, Display};
use std::rc::Rc;

use case::{Case, Decided, Siblings};
pub use end::EndFrom;

use super::heads::Head;
use super::roles::{FamilyColumns, Group};
use crate::audit::table::hints::Hints;
use crate::audit::table::layout::Block;
use crate::audit::table::remark::Remark;
use crate::audit::table::table::End;
use crate::audit::table::words::Ends;
use crate::certificate::Family;

pub struct Claim {
    pub column: usize,
    /// For a cell that does not show its end.
    pub end: Result<Decided<EndFrom>, Remark>,
    /// Whether the header rules out the other end.
    pub has_one_end: bool,
    /// What to ask if a number would be false as a lower bound, when no word says that it is an upper one.
    pub guess: Option<Rc<str>>,
    /// Where each row gives its angle or products.
    pub family_columns: Option<FamilyColumns>,
    /// What to ask if a row gives an angle, when the words are not about lines.
    pub not_lines: Option<Remark>,
    /// For a row that gives none.
    pub family: Result<Decided<Family>, Remark>,
}

pub fn decide(group: &Group, heads: &[Head], block: &Block, hints: &Hints) -> Vec<Claim> {
    let siblings = Siblings::of(group, heads, block);
    let claim = |&column: &usize| {
        let head = &heads[column];
        let case = Case { head, heads, group, hints, context: block.context(column), siblings: &siblings };
        let ask = |question| Remark::at(head.line, question);
        let (end, by_row) = (end::decide(&case), number::columns(&case));
        let is_guess = end.as_ref().is_ok_and(|end| end.what == EndFrom::Guessed);
        Claim {
            column,
            end: end.map_err(ask),
            has_one_end: matches!(head.end(), Some(Ends::Lower | Ends::Upper)),
            guess: is_guess.then(|| end::question_of_guess(head).into()),
            not_lines: number::not_lines(&case).map(ask),
            family: by_row.clone().and_then(|_| number::decide(&case)).map_err(ask),
            family_columns: by_row.unwrap_or(None),
        }
    };
    group.bounds.iter().map(claim).collect()
}

impl Claim {
    /// The other columns on which this one depends, with what they hold.
    pub fn columns_consulted(&self) -> impl Iterator<Item = (usize, &'static str)> {
        let family = match self.family_columns {
            None => vec![],
            Some(FamilyColumns::Angle(i) | FamilyColumns::Pair(i)) => {
                vec![(i, "each row's angle or products")]
            }
            Some(FamilyColumns::Reciprocal(i)) => vec![(i, "the reciprocal of each row's angle")],
            Some(FamilyColumns::Products(i, j)) => {
                vec![(i, "one product of each row"), (j, "one product of each row")]
            }
        };
        let end = match self.end {
            Ok(Decided { what: EndFrom::Row(i), .. }) => Some((i, "each row's end, lower or upper")),
            _ => None,
        };
        family.into_iter().chain(end)
    }
}

/// "upper bounds (from `upper`) on N(r, 1/5) (as given)".
impl Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.end {
            Ok(Decided { what: EndFrom::Fixed(End::Upper) | EndFrom::Guessed, why }) => {
                write!(f, "upper bounds ({why})")
            }
            Ok(Decided { what: EndFrom::Fixed(End::Lower), why }) => write!(f, "lower bounds ({why})"),
            Ok(Decided { what: EndFrom::Both, why }) => write!(f, "lower and upper bounds at once ({why})"),
            Ok(Decided { what: EndFrom::Row(_), .. }) => write!(f, "bounds at each row's end"),
            Err(_) => write!(f, "bounds at the ends that the cells show"),
        }?;
        match (self.family_columns, &self.family) {
            (None, Ok(Decided { what: Family::AllLines, why })) => write!(f, " on all lines, N(r) ({why})"),
            (None, Ok(Decided { what: Family::Lines(angle), why })) => write!(f, " on N(r, {angle}) ({why})"),
            (None, Ok(Decided { what: Family::TwoDistance(t), why })) => write!(f, " on s(r, {t}) ({why})"),
            _ => write!(f, " for each row's angle or products"),
        }
    }
}
