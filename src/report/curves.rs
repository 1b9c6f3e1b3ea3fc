//! The curves of a figure: bounds against the dimension.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use super::results::{Results, Stated, gerzon};
use super::series::Series;
use crate::certificate::{Family, Question};
use crate::construct::largest_known;

/// A curve with a value in every dimension is drawn through about this many, and through its corners.
const SAMPLES: u64 = 1000;

/// A dimension and a number of lines.
pub type Point = (u64, u64);

pub struct Curve {
    pub series: Series,
    pub label: String,
    /// Its values in the dimensions where a file states one.
    pub points: Vec<Point>,
    /// The unbroken pieces that are drawn. A curve that would show nothing of its own has none.
    runs: Vec<Vec<Point>>,
}

impl Curve {
    /// It is drawn through its points, with a gap where a dimension has none.
    pub fn through(series: Series, points: Vec<Point>) -> Self {
        let runs = points.chunk_by(|left, right| left.0 + 1 == right.0).map(<[_]>::to_vec).collect();
        Self { series, label: series.label(0), runs, points }
    }
}

/// The curves of one family over some dimensions.
pub struct Plot {
    pub family: Family,
    pub span: RangeInclusive<u64>,
    pub curves: Vec<Curve>,
}

/// What is drawn of one curve.
pub struct Trace {
    pub series: Series,
    pub label: String,
    pub lines: Vec<Vec<Point>>,
    pub marks: Vec<Point>,
}

impl Plot {
    /// Nothing if the family has no upper bound in the dimensions shown.
    pub fn new(results: &Results, family: Family) -> Option<Self> {
        let span = results.span(family)?;
        let stated = |series| results.stated(series, family);
        let within =
            |bounds: &BTreeMap<u64, u64>| Vec::from_iter(bounds.range(span.clone()).map(|(&r, &n)| (r, n)));
        let everywhere = |series, value: &dyn Fn(u64) -> Option<u64>| {
            let points: Vec<_> = samples(&span).filter_map(|r| Some((r, value(r)?))).collect();
            Curve { series, label: series.label(0), runs: vec![points.clone()], points }
        };
        let certified = |r| Some(results.lower(family, r)?.bound);
        let mut curves = vec![
            everywhere(Series::Gerzon, &gerzon),
            Curve { runs: vec![], ..everywhere(Series::Lower, &certified) },
            everywhere(Series::Known, &|r| largest_known(Question::new(r, family).ok()?).max(certified(r))),
        ];
        // A bound on all lines mixes the rules of its angles, so it belongs to no one program.
        let at_angle = family != Family::AllLines;
        let programs = [Series::Programs, Series::Pairs, Series::Cuts].into_iter().filter(|_| at_angle);
        curves.extend([Series::Best, Series::Paper].into_iter().chain(programs).map(|series| {
            let Stated { bounds, points } = stated(series);
            let bounds = passed_down(bounds);
            let mut line = stairs(&bounds, &span);
            // Nothing is put in King and Tang's name below their first bound.
            line.retain(|&(r, _)| series != Series::Paper || bounds.range(..=r).next().is_some());
            Curve { series, label: series.label(points), points: within(&bounds), runs: vec![line] }
        }));
        // King and Tang's bound is the smaller of these two, so they show only where one of them loses.
        let paper = stated(Series::Paper).bounds;
        curves.extend([Series::ThreePoints, Series::Pillar].into_iter().filter(|_| at_angle).map(|series| {
            let curve = Curve::through(series, within(&stated(series).bounds));
            let loses = curve.points.iter().any(|(r, n)| paper.get(r).is_some_and(|least| least < n));
            if loses { curve } else { Curve { runs: vec![], ..curve } }
        }));
        curves.iter_mut().for_each(|curve| curve.runs.retain(|run| !run.is_empty()));
        curves.sort_by_key(|curve| curve.series);
        Some(Self { family, span, curves })
    }

    /// Each curve that is drawn, with all its points.
    pub fn drawn(&self) -> impl Iterator<Item = (&str, Vec<Point>)> {
        let drawn = self.curves.iter().filter(|curve| !curve.runs.is_empty());
        drawn.map(|curve| (curve.label.as_str(), curve.runs.concat()))
    }

    /// What the vertical axis counts.
    pub fn counts(&self) -> &'static str {
        if let Family::TwoDistance(_) = self.family { "number of vectors" } else { "number of lines" }
    }

    /// Where the best bound stays level for a third of the chart: the end of that stretch, and words for it.
    pub fn plateau(&self) -> Option<(Point, String)> {
        let best = self.curves.iter().find(|curve| curve.series == Series::Best)?;
        let levels = best.runs.iter().flat_map(|run| run.chunk_by(|left, right| left.1 == right.1));
        let (length, (r, n)) =
            levels.map(|run| (run[run.len() - 1].0 - run[0].0, run[run.len() - 1])).max()?;
        let is_long = length > (self.span.end() - self.span.start()) / 3 && n <= self.scale().1;
        is_long.then(|| ((r, n), format!("{n} up to r = {r}")))
    }

    /// The powers of ten at the bottom and the top. A program outgrows any scale, so it cannot lift the top far.
    pub fn scale(&self) -> (u64, u64) {
        let values = || self.drawn().flat_map(|(_, points)| points).map(|(_, n)| n);
        let highest = values().max().unwrap_or(1).min(10 * gerzon(*self.span.end()).unwrap_or(1));
        (10_u64.pow(values().min().unwrap_or(1).max(1).ilog10()), 10_u64.pow(highest.max(1).ilog10() + 1))
    }

    /// The curves as far as they are within the scale, each with about this many `marks`.
    pub fn traces(&self, marks: u64) -> Vec<Trace> {
        let (top, spacing) = (self.scale().1, ((self.span.end() - self.span.start()) / marks).max(1));
        let drawn: Vec<_> = self.curves.iter().filter(|curve| !curve.runs.is_empty()).collect();
        let trace = |(i, curve): (u64, &&Curve)| {
            let mut trace =
                Trace { series: curve.series, label: curve.label.clone(), lines: vec![], marks: vec![] };
            // Each curve has its marks in other dimensions, so that they show where curves coincide.
            let mut next_mark = self.span.start() + spacing * i / drawn.len() as u64;
            let visible = curve.runs.iter().flat_map(|run| run.split(|&(_, n)| n > top));
            for run in visible.filter(|run| !run.is_empty()) {
                for &(r, n) in run {
                    // A point that stands alone needs a mark to show at all.
                    if run.len() < 3 || (r >= next_mark && curve.series.look().mark.is_some()) {
                        trace.marks.push((r, n));
                        next_mark += spacing * (1 + r.saturating_sub(next_mark) / spacing);
                    }
                }
                let levels = run.chunk_by(|left, right| left.1 == right.1);
                let mut corners: Vec<_> =
                    levels.flat_map(|level| [level[0], level[level.len() - 1]]).collect();
                corners.dedup();
                trace.lines.push(corners);
            }
            trace
        };
        (0..).zip(&drawn).map(trace).collect()
    }
}

fn samples(span: &RangeInclusive<u64>) -> impl Iterator<Item = u64> + use<> {
    let stride = (span.end() - span.start()) / SAMPLES + 1;
    (*span.start()..*span.end()).step_by(stride as usize).chain([*span.end()])
}

/// An upper bound holds in every lower dimension.
fn passed_down(mut bounds: BTreeMap<u64, u64>) -> BTreeMap<u64, u64> {
    let mut least = u64::MAX;
    for bound in bounds.values_mut().rev() {
        least = least.min(*bound);
        *bound = least;
    }
    bounds
}

/// Each bound reaches down to the one before it, and the first as far as it is no worse than Gerzon's.
fn stairs(bounds: &BTreeMap<u64, u64>, span: &RangeInclusive<u64>) -> Vec<Point> {
    let corners = bounds.keys().flat_map(|&r| [r, r + 1]).filter(|r| span.contains(r));
    let dimensions: BTreeSet<_> = samples(span).chain(corners).collect();
    let points = dimensions.into_iter().filter_map(|r| Some((r, *bounds.range(r..).next()?.1)));
    points.skip_while(|&(r, n)| bounds.range(..=r).next().is_none() && Some(n) > gerzon(r)).collect()
}
