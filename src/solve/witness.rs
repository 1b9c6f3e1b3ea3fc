//! Exact feasible points of an `sdp` program, which show what it cannot prove.

use dashu_ratio::RBig;

use super::face;
use super::flags::{Counts, Rows, Shape, Symmetry, decimal};
use super::guess::guess;
use super::numbers::{Real, Wide, over_one_denominator, to_long};
use super::program::Program;
use super::relaxation::{Relaxation, cold};
use super::sdp::{Block, Path};
use crate::certificate::{Body, Certificate, Claim, TypeValue, Witness, limits};
use crate::check::{Verified, verify};
use crate::progress::Progress;

/// Down to this gap, the path is followed in `f64`.
const NARROW_GAP: f64 = 1e-4;
/// A cone of rays whose iterates are still infeasible at this gap has no interior.
const THINNEST_CONE: f64 = 1e-14;
/// Past this gap, double-doubles show an optimal face no more clearly.
const FINAL_GAP: f64 = 1e-22;

/// A witness that the program cannot prove less than `floor`, the floor of its optimum, or failing that the best one found.
pub fn witness(program: Program, floor: u64, progress: &Progress) -> Option<Verified> {
    let frame = program.frame().ok()?;
    let counts = Counts::of(&frame, Rows::Points, floor.max(2) as f64);
    let relaxation = Relaxation::new(program, &frame, counts, Symmetry::Used, program.degree);
    let (counts, sdp, target) = (&relaxation.model.counts, relaxation.wide(), Wide::new(floor as f64));
    // Early points round to the shortest numbers, so `f64` stops before they are large enough.
    let narrow = Path::new(&relaxation.narrow, cold(&relaxation.narrow, None, false)).take_while(|iterate| {
        iterate.gap() > NARROW_GAP.max(floor as f64 / relaxation.scale() / 100.0) && !progress.is_cancelled()
    });
    let warm = narrow.last().map(|iterate| Path::new(&sdp, iterate.converted()));
    warm.into_iter().chain(std::iter::once_with(|| Path::new(&sdp, cold(&sdp, None, true)))).find_map(
        |path| {
            let (mut near, mut last) = (None, None);
            for iterate in path {
                if progress.is_cancelled() {
                    return None;
                }
                let size = relaxation.primal(&sdp, &iterate.y);
                if size > target - 1.0.into()
                    && (size > target || near.is_none())
                    && sdp.is_strictly_feasible(&iterate.y)
                {
                    let rounded = round(program, counts, &iterate.y, size.floor() as u64);
                    if size > target && rounded.is_some() {
                        return rounded;
                    }
                    near = near.or(rounded);
                }
                if last.insert(iterate).gap() < FINAL_GAP {
                    break;
                }
            }
            // The optimum is the integer itself, so only a point exactly on the optimal face will do.
            let y = last?.y;
            face::exact_points(&frame, &relaxation.model, &y, floor)
                .find_map(|y| confirm(program, counts, &y))
                .or(near)
        },
    )
}

/// The usual way for an `sdp` program to be unbounded: its kernels allow ever more points whose products are all `+`.
pub fn clique_ray(Relaxation { program, model, .. }: &Relaxation) -> Option<Verified> {
    (program.rows == Rows::Points).then_some(())?;
    let mut counts = model.counts.clone();
    counts.is_ray = true;
    let y = Vec::from_iter(counts.types.iter().map(|of| u8::from(of.bits == 0)));
    let floats = Vec::from_iter(y.iter().map(|&y| f64::from(y)));
    let is_met = |shape: &Shape| {
        let scale = shape.norms.iter().fold(0.0, |most, norm| norm.max(most)).powi(2);
        shape.block().reference.bits != 0
            || shape.at(&counts, &floats).entries.iter().all(|&a| a >= -1e-12 * scale)
    };
    model.shapes.iter().all(is_met).then_some(())?;
    confirm(*program, &counts, &Vec::from_iter(y.into_iter().map(RBig::from)))
}

/// A witness that the program is unbounded, from inside its cone of rays.
pub fn ray(program: Program, progress: &Progress) -> Option<Verified> {
    let frame = program.frame().ok()?;
    let mut counts = Counts::of(&frame, Rows::Points, guess(program));
    counts.is_ray = true;
    let relaxation = Relaxation::new(program, &frame, counts, Symmetry::Used, program.degree);
    let mut sdp = relaxation.wide();
    // The mean of y is at most 1, which makes the cone of rays compact.
    let n = sdp.objective.len();
    sdp.blocks
        .push(Block::linear((0..n).map(|i| Wide::new(if i == 0 { 1.0 } else { -1.0 / (n - 1) as f64 }))));
    let mut iterates = Path::new(&sdp, cold(&sdp, None, false))
        .take_while(|iterate| iterate.gap() > THINNEST_CONE && !progress.is_cancelled());
    let inside = iterates.find(|iterate| sdp.is_strictly_feasible(&iterate.y))?;
    round(program, &relaxation.model.counts, &inside.y, 0)
}

/// Rounds a strictly feasible point to as few digits as keep it feasible, with an objective of at least `least`.
fn round(program: Program, counts: &Counts, y: &[Wide], least: u64) -> Option<Verified> {
    let y = Vec::from_iter(y.iter().zip(&counts.units).map(|(&y, unit)| y * (unit / counts.units[0]).into()));
    let smallest = y[1..].iter().map(|y| y.float()).fold(f64::INFINITY, f64::min);
    [1e-3, 1e-7, 1e-15, 1e-31].into_iter().find_map(|share| {
        let denominator = decimal(share * smallest)?;
        let exact = Vec::from_iter(y.iter().map(|y| RBig::from(y.round(&denominator, 0)) / &denominator));
        confirm(program, counts, &exact).filter(|witness| witness.certificate().claim().bound >= least)
    })
}

/// `y` has a value for each count, of which the first is 1.
fn confirm(program: Program, counts: &Counts, y: &[RBig]) -> Option<Verified> {
    let (numerators, denominator) = over_one_denominator(y);
    let objective = (1..y.len()).filter(|&i| counts.is_counted(i)).fold(RBig::ONE, |sum, i| sum + &y[i]);
    // A ray excludes every bound, so it claims the largest.
    let bound = if counts.is_ray { limits::INTEGER } else { objective.floor().try_into().ok()? };
    let values = counts.types.iter().zip(&numerators).skip(1).filter(|(_, value)| !value.is_zero());
    let values =
        values.map(|(&of, value)| Some(TypeValue { of, value: to_long(value)? })).collect::<Option<_>>()?;
    let (Program { question, points, degree, .. }, denominator) = (program, to_long(&denominator)?);
    let witness = Witness { points, degree, ray: counts.is_ray, values, denominator };
    verify(Certificate::new(Claim { question, bound }, Body::Witness { witness })).ok()
}
