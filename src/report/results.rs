//! What a set of verified certificates proves together. Every step of a verified proof is a proved claim.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::RangeInclusive;

use super::series::Series;
use super::steps::{as_in_the_paper, sources};
use crate::certificate::{Angle, Claim, ClosedForm, Family, Kind, Question, Rule};
use crate::check::rules::closed;
use crate::explain::words;
use crate::files::Entry;

/// The rule behind a bound. A program also has its number of points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    pub rule: Rule,
    pub points: Option<usize>,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&words::rule(self.rule, self.points))
    }
}

/// The best upper bound on one question.
#[derive(Clone, Copy)]
pub struct Upper {
    pub bound: u64,
    /// The dimension of the step that states it, which may be higher than the question's.
    pub dimension: u64,
    pub origin: Origin,
    /// The angle at which `origin` gave the bound. A bound on all lines may have none.
    pub angle: Option<Angle>,
    pub entry: usize,
}

/// A set of lines, and the dimension of its certificate.
#[derive(Clone, Copy)]
pub struct Lower {
    pub bound: u64,
    pub dimension: u64,
    pub entry: usize,
}

/// Bounds by family and dimension.
type Bounds<T> = BTreeMap<Family, BTreeMap<u64, T>>;

/// What the steps of one method state about one family.
#[derive(Clone, Default)]
pub struct Stated {
    /// The least bound in each dimension that has a step.
    pub bounds: BTreeMap<u64, u64>,
    /// The most points of a program among them.
    pub points: usize,
}

#[derive(Default)]
pub struct Results {
    pub entries: Vec<Entry>,
    shown: Option<RangeInclusive<u64>>,
    /// The dimensions that some certificate about lines claims a bound for.
    pub claimed: BTreeSet<u64>,
    /// Those of them that are shown, and that have a lower bound or an upper one at 1/3, 1/5, … or at all angles.
    pub dimensions: BTreeSet<u64>,
    best: Bounds<Upper>,
    methods: BTreeMap<(Series, Family), Stated>,
    /// Only the sets that are larger than any in a lower dimension.
    lower: Bounds<Lower>,
}

impl Results {
    /// With `shown`, the tables and figures of lines keep to those dimensions.
    pub fn new(entries: Vec<Entry>, shown: Option<RangeInclusive<u64>>) -> Self {
        let mut results = Self::default();
        // The first certificate to reach a bound keeps it. In this order that is, if possible, the best one for
        // the whole dimension, so that a row of the table mostly leads to one proof.
        let mut order: Vec<_> = entries.iter().enumerate().collect();
        order.sort_by_cached_key(|(_, entry)| {
            let Claim { question, bound } = entry.claim();
            let claims = entry.verified.certificate().steps().iter().map(|step| step.claim);
            let row = claims.filter(|claim| claim.question.dimension() == question.dimension());
            let at_angles = row.filter(|claim| angle(claim.question).is_some()).map(|claim| claim.bound);
            (question.family(), question.dimension(), bound, at_angles.sum::<u64>())
        });
        for own_dimension in [true, false] {
            for &(index, entry) in &order {
                results.add_steps(index, entry, own_dimension);
            }
        }
        results.best.values_mut().for_each(pass_down);
        order.sort_by_key(|(_, entry)| {
            (entry.claim().question.dimension(), std::cmp::Reverse(entry.claim().bound))
        });
        for (index, entry) in order {
            results.add_lower(index, entry);
        }
        let in_rows =
            entries.iter().filter(|entry| entry.verified.lower_bound().is_some() || has_cell(entry));
        results.dimensions = in_rows.map(|entry| entry.claim().question.dimension()).collect();
        results.dimensions.retain(|r| shown.as_ref().is_none_or(|shown| shown.contains(r)));
        let about_lines = entries.iter().filter(|entry| !is_other(entry));
        results.claimed = about_lines.map(|entry| entry.claim().question.dimension()).collect();
        Self { entries, shown, ..results }
    }

    fn add_steps(&mut self, index: usize, entry: &Entry, own_dimension: bool) {
        let steps = entry.verified.certificate().steps();
        for ((step, source), is_papers) in steps.iter().zip(sources(steps)).zip(as_in_the_paper(steps)) {
            let Claim { question, bound } = step.claim;
            let (family, r) = (question.family(), question.dimension());
            if own_dimension != (r == entry.claim().question.dimension()) {
                continue;
            }
            let origin = Origin { rule: source.proof.rule(), points: source.proof.points() };
            let upper =
                Upper { bound, dimension: r, origin, angle: angle(source.claim.question), entry: index };
            let best = self.best.entry(family).or_default().entry(r).or_insert(upper);
            // At an angle, a tie goes to the closed form, so that the map does not flicker between two rules.
            let is_plainer =
                family != Family::AllLines && origin.rule == Rule::Relative && best.origin.points.is_some();
            if bound < best.bound || (bound == best.bound && is_plainer) {
                *best = upper;
            }
            let methods = [
                (Series::ThreePoints, origin == Origin { rule: Rule::Sdp, points: Some(3) }),
                (Series::Pillar, matches!(origin.rule, Rule::Pillar | Rule::PillarFifth)),
                (Series::Paper, is_papers),
                (Series::Programs, origin.rule == Rule::Sdp),
                (Series::Pairs, origin.rule == Rule::PairSdp),
                (Series::Cuts, origin.rule == Rule::SizeSdp),
            ];
            for (series, _) in methods.into_iter().filter(|&(_, belongs)| belongs) {
                let stated = self.methods.entry((series, family)).or_default();
                stated.points = stated.points.max(origin.points.unwrap_or(0));
                let least = stated.bounds.entry(r).or_insert(bound);
                *least = bound.min(*least);
            }
        }
    }

    /// The entries must come in increasing dimension.
    fn add_lower(&mut self, index: usize, entry: &Entry) {
        let Some(Claim { question, bound }) = entry.verified.lower_bound() else { return };
        let dimension = question.dimension();
        for family in [Family::AllLines, question.family()] {
            if self.lower(family, dimension).is_none_or(|known| known.bound < bound) {
                let lower = Lower { bound, dimension, entry: index };
                self.lower.entry(family).or_default().insert(dimension, lower);
            }
        }
    }

    pub fn upper(&self, family: Family, r: u64) -> Option<Upper> {
        self.best.get(&family)?.get(&r).copied()
    }

    /// The best bound in dimension `r` or above, since it holds in dimension `r` too.
    pub fn upper_from(&self, family: Family, r: u64) -> Option<Upper> {
        self.best.get(&family)?.range(r..).next().map(|(_, &upper)| upper)
    }

    pub fn stated(&self, series: Series, family: Family) -> Stated {
        if series != Series::Best {
            return self.methods.get(&(series, family)).cloned().unwrap_or_default();
        }
        let best = self.best.get(&family).into_iter().flatten();
        Stated { bounds: best.map(|(&r, upper)| (r, upper.bound)).collect(), points: 0 }
    }

    /// The largest set in dimension `r` or below, since it is a set in dimension `r` too.
    pub fn lower(&self, family: Family, r: u64) -> Option<Lower> {
        self.lower.get(&family)?.range(..=r).next_back().map(|(_, &lower)| lower)
    }

    /// The angles with an upper bound in the dimensions shown, from the largest.
    pub fn angles(&self) -> Vec<Angle> {
        let present = self.best.keys().filter(|&&family| self.span(family).is_some());
        let mut angles: Vec<_> = present
            .filter_map(|&family| if let Family::Lines(angle) = family { Some(angle) } else { None })
            .collect();
        angles.sort_by_key(|angle| std::cmp::Reverse(angle.value().big()));
        angles
    }

    /// Whether some certificate's own claim is an upper bound at this angle.
    pub fn is_claimed(&self, wanted: Angle) -> bool {
        let mut claims = self.entries.iter().filter_map(|entry| entry.verified.upper_bound());
        claims.any(|claim| angle(claim.question) == Some(wanted))
    }

    /// Up to the last `claimed` dimension in which the family has an upper bound, and from the first.
    ///
    /// Where some dimensions were asked for, it starts with them, as an upper bound holds below its dimension too.
    pub fn span(&self, family: Family) -> Option<RangeInclusive<u64>> {
        let bounded = self.best.get(&family)?.keys().copied().filter(|r| self.claimed.contains(r));
        let (first, last) = (bounded.clone().next()?, bounded.clone().next_back()?);
        let span = self.shown.as_ref().map_or(first..=last, |shown| *shown.start()..=last.min(*shown.end()));
        (!span.is_empty()).then_some(span)
    }

    /// The certificates that bound no set of lines.
    pub fn others(&self) -> impl Iterator<Item = (usize, &Entry)> {
        self.entries.iter().enumerate().filter(|(_, entry)| is_other(entry))
    }
}

/// Gerzon's bound, as the checker has it.
pub fn gerzon(r: u64) -> Option<u64> {
    closed::value(ClosedForm::Gerzon, Question::new(r, Family::AllLines).ok()?).ok()
}

fn is_other(entry: &Entry) -> bool {
    !matches!(entry.verified.certificate().kind(), Kind::UpperBound | Kind::LowerBound)
        || matches!(entry.claim().question.family(), Family::TwoDistance(_))
}

/// Where a higher dimension has a smaller bound, that one holds too. A gap stays a gap.
fn pass_down(cells: &mut BTreeMap<u64, Upper>) {
    let mut least: Option<Upper> = None;
    for cell in cells.values_mut().rev() {
        *cell = least.filter(|least| least.bound < cell.bound).unwrap_or(*cell);
        least = Some(*cell);
    }
}

/// Whether this is an upper bound on all lines, or at one of the angles 1/3, 1/5, ….
fn has_cell(entry: &Entry) -> bool {
    entry.verified.upper_bound().is_some_and(|claim| match claim.question.family() {
        Family::AllLines => true,
        Family::Lines(angle) => angle.odd_reciprocal().is_some(),
        Family::TwoDistance(_) => false,
    })
}

fn angle(question: Question) -> Option<Angle> {
    if let Family::Lines(angle) = question.family() { Some(angle) } else { None }
}
