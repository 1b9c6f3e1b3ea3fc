//! All that bears on one column of bounds.

use std::collections::HashMap;

use crate::audit::table::columns::heads::{Head, Named};
use crate::audit::table::columns::roles::Group;
use crate::audit::table::hints::Hints;
use crate::audit::table::layout::Block;
use crate::audit::table::words::{self, Ends, Role, Said, Says, Subject};

pub struct Case<'a> {
    pub head: &'a Head<'a>,
    pub context: &'a Says,
    pub siblings: &'a Siblings,
    pub group: &'a Group,
    pub heads: &'a [Head<'a>],
    pub hints: &'a Hints,
}

impl Case<'_> {
    /// The start of a question: the column, and the text that raises the question if that is not its header.
    pub fn because_of<T>(&self, said: &Said<T>) -> String {
        let name = self.head.name();
        if *said.by == name { name } else { format!("given {}, {name}", said.by) }
    }
}

/// What is decided, or the question to ask.
pub type Decision<T> = Result<Decided<T>, String>;

pub struct Decided<T> {
    pub what: T,
    /// On whose word, as a phrase.
    pub why: String,
}

pub fn by<T, U>(what: T, said: &Said<U>) -> Decision<T> {
    because(what, &format!("from {}", said.by))
}

pub fn because<T>(what: T, why: &str) -> Decision<T> {
    Ok(Decided { what, why: why.into() })
}

/// What the columns of a group show together. A caption that is true of one of them is accounted for.
pub struct Siblings {
    pub has_lower: bool,
    pub has_upper: bool,
    /// Some header gives an angle or products.
    pub has_family: bool,
    /// Some header asks for an angle.
    pub has_some_angle: bool,
    /// A header that has no angle: N(r).
    pub no_angle: Option<Said<Subject>>,
    /// The headers name different subjects.
    pub differ: bool,
    /// A dimension stands twice with different bounds, so the rows are about different numbers.
    pub has_repeats: bool,
    /// The column of angles has the word "all", so its other rows are about one angle.
    pub has_all: bool,
    /// A remark in some row that speaks of lower bounds.
    pub remark: Option<Said<Ends>>,
}

impl Siblings {
    pub fn of(group: &Group, heads: &[Head], block: &Block) -> Self {
        let columns = &heads[group.span.clone()];
        let bounds = || group.bounds.iter().map(|&i| &heads[i]);
        let subjects = || bounds().filter_map(|head| head.says.subject.as_ref());
        let cells_of = |roles: &'static [Role]| {
            columns
                .iter()
                .filter(|head| roles.contains(&head.role) && head.named == Named::No)
                .flat_map(Head::cells)
        };
        let mut first_bounds = HashMap::new();
        let mut pairs =
            block.rows.iter().filter_map(|row| row.get(group.dimension).zip(row.get(group.bounds[0])));
        Self {
            has_lower: columns.iter().any(|head| head.end() == Some(Ends::Lower) && head.has_numbers()),
            has_upper: bounds().any(|head| head.end() != Some(Ends::Lower)),
            has_family: subjects().any(|said| matches!(said.what, Subject::Exactly(_))),
            has_some_angle: subjects().any(|said| said.what == Subject::SomeAngle),
            no_angle: subjects().find(|said| said.what == Subject::NoAngle).cloned(),
            differ: subjects().zip(subjects().skip(1)).any(|(left, right)| left.what != right.what),
            has_repeats: group.family.is_some()
                && pairs.any(|(r, bound)| *first_bounds.entry(&r.text).or_insert(&bound.text) != &bound.text),
            has_all: cells_of(&[Role::Angle]).any(|cell| cell.text.eq_ignore_ascii_case("all")),
            remark: cells_of(&[Role::Other, Role::Unknown])
                .filter(|cell| ["ower", "OWER", "≥"].iter().any(|part| cell.text.contains(part)))
                .find_map(|cell| words::prose(&cell.text).end.filter(|end| end.what == Ends::Lower)),
        }
    }
}
