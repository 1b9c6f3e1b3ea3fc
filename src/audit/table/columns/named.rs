//! The columns that the user names.

use super::heads::{Head, Named, names};
use crate::audit::table::fault::{Cause, Fault};
use crate::audit::table::hints::{Column, Hints};
use crate::audit::table::open::Open;
use crate::audit::table::value;
use crate::audit::table::words::{self, Role};
use crate::read::{Budget, Limit, plain, quoted};

/// Gives the named columns their roles. Naming a column for a role takes that role from the others.
pub fn assign(heads: &mut [Head], hints: &Hints, budget: &mut Budget) -> Result<(), Fault> {
    let (columns, line) = (&hints.columns, heads[0].line);
    let names_family = !(columns.angle.is_empty() && columns.products.is_empty());
    let own: Vec<_> = heads.iter().map(|head| head.role).collect();
    for head in heads.iter_mut() {
        head.role = match head.role {
            Role::Dimension if !columns.dimension.is_empty() => Role::Unknown,
            Role::Angle | Role::Reciprocal | Role::Product if names_family => Role::Other,
            role => role,
        };
    }
    let parts = [
        (&columns.dimension, Role::Dimension, Named::Yes),
        (&columns.angle, Role::Angle, Named::Yes),
        (&columns.products, Role::Product, Named::Yes),
        (&columns.ends, Role::Ends, Named::Yes),
        (&columns.bounds, Role::Bound, Named::Yes),
        (&columns.picked, Role::Bound, Named::Picked),
        (&columns.upper, Role::Bound, Named::As(Open::UPPER)),
        (&columns.lower, Role::Bound, Named::As(Open::LOWER)),
        (&columns.ignore, Role::Other, Named::Yes),
    ];
    let searched =
        heads.len() + heads.iter().flat_map(|head| &head.texts).map(|text| text.len()).sum::<usize>();
    for (list, role, named) in parts {
        for column in list {
            let found = match *column {
                Column::Number(number) if number <= heads.len() => Ok(vec![number - 1]),
                Column::Number(number) => Err(Cause::NoSuchColumn { number, width: heads.len() }),
                Column::Header(ref name) => {
                    budget.spend(Limit::Bytes, name.len() + searched)?;
                    find(heads, name, hints.pinned)
                }
            };
            for i in found.map_err(|cause| cause.at(line))? {
                let is_reciprocal = (role, own[i]) == (Role::Angle, Role::Reciprocal);
                (heads[i].role, heads[i].named) = (if is_reciprocal { own[i] } else { role }, named);
            }
        }
    }
    // A header that looks like an angle must be one, or its bounds would pass for another's.
    for text in heads.iter().filter(|head| head.role != Role::Other).flat_map(|head| &head.texts) {
        let angle = text.rsplit('=').next().unwrap_or(text).trim();
        if angle.starts_with("0.") || angle.starts_with("0,") {
            value::family(angle).map_err(|flaw| Cause::Cell(quoted(text), flaw).at(line))?;
        }
    }
    let is_new = |head: &&Head| head.named == Named::No && (head.is_used || !head.texts.is_empty());
    match heads.iter().filter(|_| hints.pinned).find(is_new) {
        Some(head) => Err(Cause::NotPinned(head.name()).at(head.line)),
        None => Ok(()),
    }
}

/// The columns with this header, or else with the one header of which it is a part.
fn find(heads: &[Head], name: &str, is_pinned: bool) -> Result<Vec<usize>, Cause> {
    let wanted = words::key(&plain(name));
    let any_text =
        |head: &Head, fits: &dyn Fn(String) -> bool| head.texts.iter().any(|text| fits(words::key(text)));
    let tests: [&dyn Fn(&Head) -> bool; 4] = [
        // `n` and `N` are told apart if both are there.
        &|head| name.len() == 1 && head.texts.contains(&name),
        &|head| is_pinned && words::key(&head.texts.concat()) == wanted,
        &|head| any_text(head, &|key| key == wanted),
        &|head| !is_pinned && any_text(head, &|key| key.contains(&wanted)),
    ];
    let matches = tests.iter().map(|fits| Vec::from_iter((0..heads.len()).filter(|&i| fits(&heads[i]))));
    match matches.enumerate().find(|(_, found)| !found.is_empty()) {
        None => Err(Cause::NoSuchHeader { name: quoted(name), headers: names(heads) }),
        Some((3, parts)) if parts.iter().any(|&i| heads[i].texts != heads[parts[0]].texts) => {
            Err(Cause::SeveralHeaders {
                name: quoted(name),
                headers: names(parts.iter().map(|&i| &heads[i])),
            })
        }
        Some((_, found)) => Ok(found),
    }
}
