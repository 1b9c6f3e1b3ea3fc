//! The flags over each reference, their placements and their symmetries.
//!
//! None of this depends on the dimension or the products, so it is listed once for all programs of a size.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use crate::certificate::{Pattern, Rule, Type, limits};
use crate::check::blocks::placement;
use crate::check::types;

/// How many further points a row may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rows {
    Points = 1,
    Pairs = 2,
}

pub struct Layout {
    pub references: Vec<Reference>,
}

pub struct Reference {
    pub of: Type,
    /// The patterns that a further point can have.
    pub patterns: Vec<Pattern>,
    /// The smaller first, and one of each two that differ by swapping the further points.
    pub flags: Vec<Type>,
    /// For each flag, its placements with each flag up to itself.
    pub placements: Vec<Vec<Vec<Placement>>>,
    /// Every type that a placement gives.
    pub types: BTreeSet<Type>,
    /// For each automorphism of the reference, the image of each flag.
    pub symmetries: Vec<Vec<Image>>,
}

pub struct Placement {
    /// It starts with the first flag.
    pub labelled: Type,
    pub canonical: Type,
    /// The labels of the second flag's further points, as many as it has.
    pub places: [usize; 2],
}

/// A flag's further points, `negated` and then perhaps `swapped`, are those of `flag`.
pub struct Image {
    pub flag: usize,
    pub negated: [bool; 2],
    pub swapped: bool,
}

impl Rows {
    pub fn rule(self) -> Rule {
        match self {
            Self::Points => Rule::Sdp,
            Self::Pairs => Rule::PairSdp,
        }
    }
}

impl Layout {
    pub fn of(lines: bool, points: usize, rows: Rows) -> &'static Self {
        const SIZES: usize = limits::POINTS_FOR_LINES + 1;
        static LAYOUTS: [[OnceLock<Layout>; SIZES]; 4] = [const { [const { OnceLock::new() }; SIZES] }; 4];
        LAYOUTS[2 * usize::from(lines) + usize::from(rows == Rows::Pairs)][points].get_or_init(|| {
            let references = (0..=points - 2).flat_map(|m| types::all(m, lines));
            Self { references: references.map(|of| Reference::new(of, lines, points, rows)).collect() }
        })
    }
}

impl Reference {
    fn new(of: Type, lines: bool, points: usize, rows: Rows) -> Self {
        let m = of.points;
        let patterns = |len: usize| {
            (0..1_u32 << len).map(move |bits| Pattern { len, bits }).filter(|u| !(lines && u.is_minus(0)))
        };
        let singles: Vec<_> = patterns(m).map(|u| of.with(u)).collect();
        // The counts of `sdp` are divided by N, so the empty type has none.
        let mut flags = Vec::from_iter((m > 0 || rows == Rows::Pairs).then_some(of));
        flags.extend(&singles);
        if rows == Rows::Pairs && m + 4 <= points {
            let pairs = singles.iter().flat_map(|single| patterns(m + 1).map(|v| single.with(v)));
            flags.extend(pairs.filter(|flag| flag.pattern(m, m) <= flag.pattern(m + 1, m)));
        }
        let placed = |f, g| {
            let named = |placement::Placement { of: labelled, places }| {
                let places = [m, m + 1].map(|i| places.get(i).copied().unwrap_or_default());
                Placement { labelled, canonical: types::canonical(labelled, lines), places }
            };
            placement::all(m, f, g, lines).into_iter().map(named).collect()
        };
        let placements: Vec<Vec<Vec<Placement>>> =
            (0..flags.len()).map(|f| (0..=f).map(|g| placed(flags[f], flags[g])).collect()).collect();
        let images = |moved: Vec<(usize, bool)>| {
            flags.iter().map(|&flag| image(flag, &moved, lines, &flags)).collect()
        };
        let symmetries = automorphisms(of, lines).into_iter().map(images).collect();
        let types = placements.iter().flatten().flatten().map(|placement| placement.canonical).collect();
        Self { of, patterns: patterns(m).collect(), flags, placements, types, symmetries }
    }
}

/// Each lists, for every label, the point that takes it and whether that is negated. The first one never is.
fn automorphisms(of: Type, lines: bool) -> Vec<Vec<(usize, bool)>> {
    (0..of.points).fold(vec![vec![]], |starts: Vec<Vec<(usize, bool)>>, i| {
        let longer = starts.iter().flat_map(|start| {
            (0..of.points).filter_map(move |point| {
                let differs = |j: usize| of.is_minus(point, start[j].0) ^ start[j].1 ^ of.is_minus(i, j);
                let negated = lines && i > 0 && differs(0);
                let fits = (0..i).all(|j| start[j].0 != point && differs(j) == negated);
                fits.then(|| [start, &[(point, negated)][..]].concat())
            })
        });
        longer.collect()
    })
}

fn image(flag: Type, moved: &[(usize, bool)], lines: bool, flags: &[Type]) -> Image {
    let m = moved.len();
    let negated = [m, m + 1].map(|x| lines && m > 0 && x < flag.points && flag.is_minus(x, moved[0].0));
    let attempt = |swapped: bool| {
        let source = |i: usize| match i.checked_sub(m).map(|j| j ^ usize::from(swapped)) {
            Some(j) => (m + j, negated[j]),
            None => moved[i],
        };
        let sign =
            |(x, first): (usize, bool), (y, second): (usize, bool)| flag.is_minus(x, y) ^ first ^ second;
        let relabelled = Type::from_fn(flag.points, |i, j| sign(source(i), source(j)));
        Some(Image { flag: flags.iter().position(|&listed| listed == relabelled)?, negated, swapped })
    };
    attempt(false).or_else(|| attempt(true)).expect("one order of the further points is listed")
}
