//! The floor of a program's optimum. It is settled when a dual has it and a feasible point reaches it.
//!
//! Ever dearer paths are tried until one settles it: one in `f64`, from Clarabel's answer if there is one, then others from
//! better starts, the last of those continued in double-doubles, and one from far away. A large pair program starts without
//! its blocks of high degree, which seldom matter, and takes in those that the feasible point violates.

use super::bracket::{Bracket, Trail};
use super::flags::{Counts, Rows, Symmetry};
use super::guess::guess;
use super::numbers::Real;
use super::program::{Program, Solution, Unsolved};
use super::relaxation::{Relaxation, cold};
use super::sdp::{Iterate, Path, conic};
use super::witness;
use crate::progress::Progress;

/// A pair program of at least so many points starts with the blocks of up to this degree.
const LARGE_POINTS: usize = 6;
const FIRST_DEGREE: usize = 2;
/// How often `f64` starts again, from the sizes that the counts have shown.
const MORE_STARTS: usize = 2;
/// What the margin on the dual's inequalities may add to Clarabel's bound.
const MARGIN_COST: f64 = 0.003;

/// The floor of the program's optimum, with a dual that proves it.
pub fn solve(program: Program, progress: &Progress) -> Result<Solution, Unsolved> {
    program.check_size().map_err(|_| Unsolved::TooLarge)?;
    let frame = program.frame().ok().filter(|frame| frame.admit(0, 0).is_ok()).ok_or(Unsolved::Failed)?;
    let first = if program.rows == Rows::Pairs && program.points >= LARGE_POINTS {
        FIRST_DEGREE
    } else {
        program.degree
    };
    let counts = Counts::of(&frame, program.rows, guess(program)).allowing_sparse();
    let (mut relaxation, mut start) = (Relaxation::new(program, &frame, counts, Symmetry::Used, first), None);
    if let Some(ray) = witness::clique_ray(&relaxation) {
        return Err(Unsolved::Unbounded(Box::new(ray)));
    }
    loop {
        match settle(&relaxation, start, progress) {
            Err(Stop::Violated(shapes, midway)) => {
                let added = relaxation.add(shapes, Symmetry::Used);
                start = midway.and_then(|midway| midway.with_blocks(&relaxation.narrow, added));
            }
            Err(Stop::Incomplete(sizes)) => {
                relaxation.add(relaxation.model.left_out(), Symmetry::Used);
                start = Some(cold(&relaxation.narrow, sizes.as_deref(), false));
            }
            Err(Stop::Unsolved(unsolved)) => return Err(unsolved),
            Err(Stop::Settled(solution)) | Ok(solution) => return Ok(solution),
        }
    }
}

/// Why no further path is needed.
enum Stop {
    Settled(Solution),
    /// The program needs these blocks too, and can take them in at this iterate.
    Violated(Vec<usize>, Option<Iterate<f64>>),
    /// It needs all its blocks, and a new start from these sizes of the counts.
    Incomplete(Option<Vec<f64>>),
    Unsolved(Unsolved),
}

impl From<Unsolved> for Stop {
    fn from(unsolved: Unsolved) -> Self {
        Self::Unsolved(unsolved)
    }
}

/// The best bound, if no path settles the floor.
fn settle(
    relaxation: &Relaxation,
    start: Option<Iterate<f64>>,
    progress: &Progress,
) -> Result<Solution, Stop> {
    let (narrow, mut bracket) = (&relaxation.narrow, Bracket::new(relaxation, progress));
    let margin = MARGIN_COST / (relaxation.scale() * narrow.objective.len() as f64);
    let answer = (relaxation.program.rows == Rows::Points).then(|| conic::solve(narrow, margin)).flatten();
    let start = answer.or(start).unwrap_or_else(|| cold(narrow, None, false));
    let mut trail = bracket.follow(narrow, Path::new(narrow, start))?;
    // Only a path that has shown the floor can tell which of the missing blocks matter.
    let violated =
        trail.feasible.as_ref().filter(|_| trail.best_dual().is_some()).map(|y| relaxation.violated(y));
    if let Some(shapes) = violated.filter(|shapes| !shapes.is_empty()) {
        return Err(Stop::Violated(shapes, trail.midway));
    }
    conclude(&mut bracket, &trail)?;
    if !relaxation.model.left_out().is_empty() {
        return Err(Stop::Incomplete(trail.best_dual().map(|dual| relaxation.counts_at(dual))));
    } else if bracket.best.is_none()
        && relaxation.program.rows == Rows::Points
        && let Some(ray) = witness::ray(relaxation.program, progress)
    {
        return Err(Unsolved::Unbounded(Box::new(ray)).into());
    }
    // Some counts may be far below their units. Only a small program that is feasible surely lacks nothing but digits.
    for _ in 0..MORE_STARTS {
        let may_help =
            |it: &&Iterate<f64>| relaxation.program.rows == Rows::Pairs || it.infeasibility[0] > 0.0;
        let Some(reached) = trail.best_dual().or(trail.trusted()).filter(may_help) else { break };
        let start = cold(narrow, Some(&relaxation.counts_at(reached)), false);
        trail = bracket.follow(narrow, Path::new(narrow, start))?;
        conclude(&mut bracket, &trail)?;
    }
    let wide = relaxation.wide();
    let warm = trail.trusted().map(|reached| Path::new(&wide, reached.converted()));
    for path in warm.into_iter().chain(std::iter::once_with(|| Path::new(&wide, cold(&wide, None, true)))) {
        let trail = bracket.follow(&wide, path)?;
        conclude(&mut bracket, &trail)?;
    }
    Ok(bracket.best.ok_or(Unsolved::Failed)?)
}

/// Stops if a path has shown enough.
fn conclude<T: Real>(bracket: &mut Bracket, trail: &Trail<T>) -> Result<(), Stop> {
    bracket.round(trail);
    match bracket.take_settled() {
        Some(solution) => Err(Stop::Settled(solution)),
        None if bracket.has_diverged() => Err(Unsolved::Diverged.into()),
        None => Ok(()),
    }
}
