//! Solving, recentring and cutting, until the margin is negative or no cut is violated.

use super::cuts::violated_cuts;
use super::equations::Subject;
use super::margin::{Margin, Source, models};
use super::polytope::Polytope;
use super::round::{Refutation, round, without_squares};
use crate::check::blocks::Frame;
use crate::progress::Progress;
use crate::solve::sdp::{Iterate, Path};

/// A margin is needed only to this share of itself.
const ACCURACY: f64 = 0.2;
/// `f64` tells a margin of this size from 0, and double-doubles one of that size in the first coordinates.
const RESOLUTIONS: [f64; 2] = [1e-8, 1e-21];
/// Below this margin, the coordinates no longer fit the region.
const OFF_CENTRE: f64 = 0.01;
const MOST_ROUNDS: usize = 60;

pub enum Outcome {
    Refuted(Refutation),
    /// The margin is in the first coordinates. It is 0 on the boundary.
    Stands {
        margin: Option<f64>,
    },
}

pub fn search(subject: Subject, frames: &[Frame], with_cuts: bool, progress: &Progress) -> Outcome {
    let polytope = Polytope::new(subject, frames);
    let Some(parametrised) = polytope.parametrised() else {
        return without_squares(&polytope).map_or(Outcome::Stands { margin: None }, Outcome::Refuted);
    };
    let models = models(subject, frames, &parametrised);
    let mut margin = Margin::new(subject, &models, parametrised);
    // By how much recentring has magnified the region's thinnest side.
    let (mut magnified, mut found) = (1.0, None);
    for count in 1..=MOST_ROUNDS {
        if models[0].is_large() {
            progress.doing(format_args!("a set of {} points: round {count}", subject.size()));
        }
        let resolution = RESOLUTIONS[0].max(RESOLUTIONS[1] * magnified).min(OFF_CENTRE);
        let Some((t, iterate)) = optimum(&margin, resolution, progress) else {
            return Outcome::Stands { margin: None };
        };
        found = Some(t / magnified);
        if t < 0.0 {
            let with_squares = || match with_fewer_cuts(&margin, &iterate, resolution, progress) {
                Some((fewer, dual)) => round(&polytope, frames, &fewer, &dual),
                None => round(&polytope, frames, &margin, &iterate),
            };
            if let Some(refutation) = without_squares(&polytope).or_else(with_squares) {
                return Outcome::Refuted(refutation);
            }
        }
        let is_unresolved = t == 0.0 && resolution == RESOLUTIONS[0];
        let cuts = if with_cuts && !is_unresolved {
            violated_cuts(&frames[0], &models[0].counts, &margin.counts_at(&iterate))
        } else {
            vec![]
        };
        if cuts.is_empty() && !is_unresolved {
            break;
        }
        if is_unresolved || (0.0 < t && t < OFF_CENTRE) {
            margin.centre(&iterate, t);
            magnified /= t.max(iterate.gap());
        }
        cuts.into_iter().for_each(|found| margin.add(Source::Cut(found.cut), &found.form, found.scale));
    }
    Outcome::Stands { margin: found }
}

/// The greatest margin, which is 0 if it is within the resolution, and an iterate near it. Nothing, if cancelled.
fn optimum(margin: &Margin, resolution: f64, progress: &Progress) -> Option<(f64, Iterate<f64>)> {
    let sdp = margin.sdp::<f64>();
    let mut nearest: Option<(f64, Iterate<f64>)> = None;
    for iterate in Path::new(&sdp, Iterate::cold(&sdp, 3.0, 1.0 / sdp.order() as f64, |_, _| 1.0)).skip(1) {
        (!progress.is_cancelled()).then_some(())?;
        let (dual, primal) = (iterate.dual[0], iterate.y[iterate.y.len() - 1]);
        let error = iterate.gap().max((dual - primal).abs())
            + 100.0 * iterate.dual[1..].iter().map(|r| r.abs()).sum::<f64>()
            + 3.0 * iterate.infeasibility[0];
        if error < ACCURACY * dual.abs() {
            return Some((dual, iterate));
        } else if error < resolution {
            return Some((0.0, iterate));
        } else if nearest.as_ref().is_none_or(|(least, _)| error < *least) {
            nearest = Some((error, iterate));
        }
    }
    nearest.map(|(_, iterate)| (0.0, iterate))
}

/// The same program with only the few cuts that weigh most in a dual, if those keep the margin negative.
fn with_fewer_cuts<'a>(
    margin: &Margin<'a>,
    dual: &Iterate<f64>,
    resolution: f64,
    progress: &Progress,
) -> Option<(Margin<'a>, Iterate<f64>)> {
    let first = margin.conditions.iter().position(|condition| matches!(condition.source, Source::Cut(_)))?;
    let mut cuts = Vec::from_iter(first..margin.conditions.len());
    cuts.sort_by(|&a, &b| dual.multiplier(b).total_cmp(&dual.multiplier(a)));
    [1, 3, 10].into_iter().filter(|&count| count < cuts.len() && !margin.models[0].is_large()).find_map(
        |count| {
            let kept = (0..first).chain(cuts[..count].iter().copied()).map(|i| margin.conditions[i].clone());
            let fewer =
                Margin { models: margin.models, counts: margin.counts.clone(), conditions: kept.collect() };
            let (t, iterate) = optimum(&fewer, resolution, progress)?;
            (t < dual.dual[0] / 100.0).then_some((fewer, iterate))
        },
    )
}
