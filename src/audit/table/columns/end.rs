//! Which readings the words over a column leave open, and which of them is audited.
//!
//! The user's word comes first, then the header, then the context: the section row, or else the caption.

use super::group::Group;
use super::heads::{Head, Named};
use crate::audit::table::fault::Cause;
use crate::audit::table::open::Open;
use crate::audit::table::value::{self, Bound};
use crate::audit::table::words::{Role, Said, Says, Sense};

pub struct Ends {
    /// For a number that does not show its end.
    pub audited: Open,
    /// The other readings that are open.
    pub others: Open,
    /// On whose word, as a phrase.
    pub why: String,
    /// Whether the user or the header names the one end, so that a row can only add that a bound is exact.
    pub is_stated: bool,
    /// Whether it is the user who names it.
    pub is_named: bool,
    /// Whether it has pairs such as 57–59, and no word says that they are at one end.
    pub has_ranges: bool,
    /// The column that gives each row its end.
    pub by_row: Option<usize>,
}

pub fn decide(head: &Head, context: &Says, group: &Group) -> Result<Ends, Cause> {
    let (has_lower, is_alone) = (group.accounted.has(Open::LOWER), group.bounds.len() == 1);
    let phrase = head.phrase();
    let (is_known, has_sets) = (phrase.is_known(), phrase.has(&[Sense::Set]));
    let is_method = phrase.has(&[Sense::Method]) && !has_sets;
    let has_pairs = head.cells().any(|cell| matches!(value::bound(&cell.text, None, 0), Ok(Bound::Pair(..))));
    let (own, context) = (head.says.end.as_ref(), context.end.as_ref());
    let from = |said: &Said<Open>| format!("from {}", said.by);
    let despite = |said: &Said<Open>| format!("by default, despite {}", said.by);

    // `bound`, `N(r)`, `max` and `1/5` mean upper bounds by custom. `size` and `max lines` may count what was found.
    let counts = phrase.has(&[Sense::Size, Sense::Set, Sense::Deciding]) && !phrase.has(&[Sense::Bound]);
    let is_customary = head.role == Role::Bound && is_known && !counts;
    let is_sure = is_known || (phrase.has(&[Sense::Upper, Sense::Lower]) && !phrase.has(&[Sense::Except]));

    let (audited, open, why) = match (head.named, own) {
        (Named::As(end), _) => (end, Open::default(), "as named".into()),
        (Named::Picked, _) => match own.or(context.filter(|_| !is_method)) {
            Some(said) if said.what == Open::LOWER && (said.is_plain || !has_lower) => {
                return Err(Cause::PickedLower(said.by.clone()));
            }
            Some(said @ Said { what: Open::EXACT, is_plain: true, .. }) => (said.what, said.what, from(said)),
            _ => (Open::UPPER, Open::default(), "as named".into()),
        },
        (_, Some(own)) if own.what.is_one() => {
            let against =
                context.filter(|said| said.is_plain && said.what.is_one()).map_or(own.what, |said| said.what);
            let against = against.within(Open::EITHER).without(group.accounted);
            (own.what, against | Open::EITHER.when(!(own.is_plain && is_sure)), from(own))
        }
        (_, None) if is_method => (Open::UPPER, Open::default(), "as a method gives".into()),
        _ => {
            let open = own.map_or(Open::EITHER.when(!is_customary), |own| own.what);
            // Beside other columns, a header that the reader does not know may depart from the caption.
            let left = open.when(own.is_some() || has_sets || !(is_known || is_alone));
            match context.map(|said| (said, said.what, said.is_plain && said.what.is_one())) {
                Some((said, Open::LOWER, true)) if has_lower => (Open::UPPER, Open::EITHER, despite(said)),
                Some((said, reading, true)) => (reading, left, from(said)),
                Some((said, Open::UPPER, _)) if is_alone => (Open::UPPER, left, from(said)),
                Some((said, readings, _)) if readings != Open::UPPER && !has_lower => {
                    (Open::UPPER, open | readings, despite(said))
                }
                _ => (Open::UPPER, open, "by default".into()),
            }
        }
    };
    let is_named = matches!(head.named, Named::As(_));
    let is_stated = is_named || own.map_or(is_method, |own| own.what.is_one());
    let by_row = group.ends.filter(|_| !head.ends().is_one());
    let has_ranges = has_pairs && !(is_stated && audited != Open::EXACT);
    // Among pairs such as 57–59, a lone number may be both ends.
    let open = (open | Open::EXACT.when(has_ranges && head.named != Named::Picked)).when(by_row.is_none());
    let is_called = head.named != Named::No || head.texts == ["N"] || (head.role == Role::Bound && is_known);
    let others = (open | Open::NO_BOUND.when(!is_called && !is_alone)).without(audited);
    Ok(Ends { audited, others, why, is_stated, is_named, has_ranges, by_row })
}
