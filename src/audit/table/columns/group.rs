//! A column of dimensions with the columns that belong to it, and what they show together.

use std::collections::{HashMap, HashSet};

use super::heads::{Head, Named, names};
use crate::audit::table::fault::Cause;
use crate::audit::table::hints::Hints;
use crate::audit::table::open::Open;
use crate::audit::table::value;
use crate::audit::table::words::{Role, Said, Subject};
use crate::certificate::Family;

pub struct Group<'a> {
    pub heads: &'a [Head<'a>],
    pub dimension: usize,
    /// The columns that hold bounds, or may.
    pub bounds: Vec<&'a Head<'a>>,
    /// The column of angles, or those of the products.
    pub family: Vec<&'a Head<'a>>,
    /// The column that gives each row its end.
    pub ends: Option<usize>,
    /// The ends that its headers name or imply. A caption that is true of one column says nothing of the others.
    pub accounted: Open,
    /// What its headers are about, each subject once.
    pub subjects: Vec<&'a Said<Subject>>,
    /// Whether a dimension stands twice with different bounds, so that the rows are about different numbers.
    pub has_repeats: bool,
    /// Whether the column of angles has the word "all", so that its other rows are about one angle.
    pub has_all: bool,
}

impl<'a> Group<'a> {
    pub fn new(heads: &'a [Head<'a>], hints: &Hints) -> Result<Self, Cause> {
        let with = |roles: &'static [Role]| heads.iter().filter(|head| roles.contains(&head.role));
        let dimension = with(&[Role::Dimension]).next().ok_or(Cause::NoDimension)?;
        let bounds: Vec<_> = heads.iter().filter(|head| head.has_bounds).collect();
        let first = bounds.first().ok_or_else(|| Cause::NoBounds(dimension.name()))?;
        let mut family: Vec<_> = with(&[Role::Angle, Role::Reciprocal, Role::Product]).collect();
        let mut subjects: Vec<_> = bounds.iter().filter_map(|head| head.says.subject.as_ref()).collect();
        let mut seen = HashSet::new();
        subjects.retain(|said| seen.insert(said.what));

        let is_open = hints.family != Some(Family::AllLines)
            && !subjects.iter().any(|said| matches!(said.what, Subject::Exactly(_) | Subject::NoAngle));
        // Beside an angle, only a negative fraction matters: it may be the second product.
        let is_suspect = |text: &str| {
            let is_fraction = text.contains('/') && value::family(text.trim_start_matches('-')).is_ok();
            is_fraction && (family.is_empty() || text.starts_with('-'))
        };
        let suspects = with(&[Role::Unknown]).filter(|head| head.cells().any(|cell| is_suspect(&cell.text)));
        if is_open && (hints.family.is_none() || !hints.columns.names_upper()) && suspects.clone().count() > 0
        {
            return Err(Cause::MayBeAngles(names(suspects)));
        }
        if !matches!(family[..], [] | [_] | [_, Head { role: Role::Product, .. }]) {
            if is_open {
                return Err(Cause::SeveralAngles(names(family)));
            }
            family.clear();
        }
        // Release 1.0 of `sweep` headed the deciding angle "angle". A sweep at one angle has the same in every row.
        let sweep = ["dimension", "lower", "upper", "exact", "angle", "rule", "Gerzon"];
        let angles = || family.iter().flat_map(|head| head.cells()).map(|cell| &cell.text);
        let has_all = angles().any(|angle| angle.eq_ignore_ascii_case("all"));
        let is_sweep =
            heads.iter().map(|head| &head.texts[..]).eq(sweep.chunks(1)) && heads[4].named == Named::No;
        if is_sweep && angles().zip(angles().skip(1)).any(|(above, below)| above != below) {
            family.clear();
        }

        let mut firsts = HashMap::new();
        let mut pairs =
            first.rows.iter().filter_map(|row| row.get(dimension.index).zip(row.get(first.index)));
        let has_repeats =
            pairs.any(|(r, bound)| *firsts.entry(&r.text).or_insert(&bound.text) != &bound.text);
        let accounted = Open::LOWER
            .when(heads.iter().any(|head| head.ends() == Open::LOWER && head.has_numbers))
            | Open::UPPER.when(bounds.iter().any(|head| !head.ends().has(Open::LOWER)));
        let (dimension, ends) = (dimension.index, with(&[Role::Ends]).next().map(|head| head.index));
        Ok(Self { heads, dimension, bounds, family, ends, accounted, subjects, has_repeats, has_all })
    }
}
