//! What paths show of a program's optimum: duals from above, and feasible points from below.

use std::collections::VecDeque;

use super::flags::Rows;
use super::numbers::{Real, Wide};
use super::program::{Program, Solution, Unsolved};
use super::relaxation::Relaxation;
use super::sdp::{Iterate, Sdp};
use crate::progress::Progress;

/// In units of the precision: past this share of the objective, the gap is rounding noise.
const FINAL_GAP: f64 = 500.0;
/// A gap that has grown by this factor will not come back.
const LOST: f64 = 1e8;
/// An iterate is trusted if the path went on to a gap this many times smaller.
const TRUSTED: f64 = 1e3;
/// While the gap is above this share of the objective, an iterate is far enough inside to take in more blocks.
const MIDWAY: f64 = 0.1;
/// By this share of itself, a count may be lost in rounding errors.
const DRIFT: f64 = 1e-4;
/// A pair program that allows this many points is taken to be unbounded.
const DIVERGED: f64 = 1e12;
/// How many of a path's last duals are tried, should rounding fail.
const DUALS_TRIED: usize = 4;

pub struct Bracket<'a> {
    pub relaxation: &'a Relaxation,
    progress: &'a Progress,
    pub best: Option<Solution>,
    /// The objective at a feasible point.
    attained: Wide,
}

/// What one path has left behind.
pub struct Trail<'a, T> {
    sdp: &'a Sdp<T>,
    /// Each with its floor and its room below the next integer, and each better than the one before.
    duals: Vec<(u64, f64, Iterate<T>)>,
    /// The feasible point that came nearest to those.
    pub feasible: Option<Vec<T>>,
    /// The iterates from the last that is trusted on.
    latest: VecDeque<Iterate<T>>,
    /// The last iterate that was far inside.
    pub midway: Option<Iterate<T>>,
}

impl<T> Trail<'_, T> {
    /// Where more digits can take over.
    pub fn trusted(&self) -> Option<&Iterate<T>> {
        self.latest.front()
    }

    pub fn best_dual(&self) -> Option<&Iterate<T>> {
        self.duals.last().map(|(_, _, dual)| dual)
    }
}

impl<'a> Bracket<'a> {
    pub fn new(relaxation: &'a Relaxation, progress: &'a Progress) -> Self {
        Self { relaxation, progress, best: None, attained: Wide::ZERO }
    }

    /// Follows a path until it shows the floor, or its precision gives out.
    pub fn follow<'b, T: Real>(
        &mut self,
        sdp: &'b Sdp<T>,
        path: impl Iterator<Item = Iterate<T>>,
    ) -> Result<Trail<'b, T>, Unsolved> {
        let (relaxation, is_pairs) = (self.relaxation, self.relaxation.program.rows == Rows::Pairs);
        let mut trail = Trail { sdp, duals: vec![], feasible: None, latest: VecDeque::new(), midway: None };
        let (mut least, mut least_gap) = (self.best.as_ref().map(|best| best.bound), f64::INFINITY);
        for (count, iterate) in path.enumerate() {
            let (slacks, primal, gap) =
                (relaxation.slacks(&iterate), relaxation.primal(sdp, &iterate.y), iterate.gap());
            let floor = relaxation.floor(&slacks);
            self.report(sdp, count, gap, floor)?;
            // The first dual with a floor has the most slack. A later one is better if it has much more room below the next integer.
            if let Some((floor, room)) = floor.map(|floor| (floor, relaxation.room(&slacks, floor)))
                && (least.is_none_or(|least| floor < least)
                    || trail.duals.last().is_some_and(|last| floor == last.0 && room > 10.0 * last.1))
            {
                least = Some(floor);
                trail.duals.push((floor, room, iterate.clone()));
                trail.duals.drain(..trail.duals.len().saturating_sub(DUALS_TRIED));
            }
            // Counts that are only nearly feasible can lie whole integers above the optimum. Near it, a large pair program's
            // blocks are too thin for a test in `f64`, and it has to do that a whole step has made them feasible.
            let is_feasible = || {
                (is_pairs
                    && floor.is_some()
                    && iterate.infeasibility[0] == 0.0
                    && is_true_to_scale(relaxation, &iterate))
                    || sdp.is_strictly_feasible(&iterate.y)
            };
            let enough = least.map_or(if is_pairs { DIVERGED } else { f64::INFINITY }, |least| least as f64);
            if primal > self.attained && self.reaches(primal, enough, true) && is_feasible() {
                (self.attained, trail.feasible) = (primal, Some(iterate.y.clone()));
            }
            let share = gap * relaxation.scale() / primal.high().abs();
            if self.reaches(self.attained, enough, false) || (gap > LOST * least_gap && least.is_some()) {
                break;
            } else if share > MIDWAY && is_pairs {
                trail.midway = Some(iterate.clone());
            }
            least_gap = least_gap.min(gap);
            trail.latest.push_back(iterate);
            while trail.latest.get(1).is_some_and(|next| least.is_none() || next.gap() > TRUSTED * least_gap)
            {
                trail.latest.pop_front();
            }
            if share < FINAL_GAP * T::EPSILON {
                break;
            }
        }
        Ok(trail)
    }

    /// Makes the best of a path's duals a proof.
    pub fn round<T: Real>(&mut self, trail: &Trail<T>) {
        let round = |(_, _, dual): &(_, _, Iterate<T>)| {
            self.relaxation.round(trail.sdp, dual.squares(), &self.relaxation.slacks(dual))
        };
        self.best = trail.duals.iter().rev().find_map(round).or(self.best.take());
    }

    pub fn take_settled(&mut self) -> Option<Solution> {
        let is_settled = self.reaches(self.attained, self.best.as_ref()?.bound as f64, true);
        self.best.take_if(|_| is_settled).map(|best| Solution { is_optimal: true, ..best })
    }

    pub fn has_diverged(&self) -> bool {
        self.best.is_none()
            && self.relaxation.program.rows == Rows::Pairs
            && self.relaxation.model.left_out().is_empty()
            && self.reaches(self.attained, DIVERGED, true)
    }

    /// Whether a feasible point of this value shows that the optimum is at least `integer`.
    ///
    /// An optimum just below an integer is taken to be that integer. That can weaken a bound, never falsify it.
    /// The larger a program, the dearer are more digits. `at_last` is for a path that gets no nearer.
    fn reaches(&self, value: Wide, integer: f64, at_last: bool) -> bool {
        let Program { rows, points, .. } = self.relaxation.program;
        let tolerance = match rows {
            Rows::Points if points < 6 => 1e-10,
            Rows::Pairs if at_last => 2e-5 + 1e-7 * integer,
            _ => 2e-5,
        };
        integer.is_finite() && value >= Wide::new(integer) - tolerance.into()
    }

    fn report<T: Real>(
        &self,
        sdp: &Sdp<T>,
        count: usize,
        gap: f64,
        floor: Option<u64>,
    ) -> Result<(), Unsolved> {
        if sdp.is_large() {
            let reached = floor.map(|floor| format!(", bound {floor}")).unwrap_or_default();
            self.progress.doing(format_args!(
                "{}: iteration {count}, gap {gap:.0e}{reached}",
                self.relaxation.program
            ));
        }
        if self.progress.is_cancelled() { Err(Unsolved::Cancelled) } else { Ok(()) }
    }
}

/// Whether each count agrees with the S of its own sign. One that is far below its unit is lost in rounding errors, and
/// then a whole step has met another program than ours.
fn is_true_to_scale<T: Real>(relaxation: &Relaxation, iterate: &Iterate<T>) -> bool {
    relaxation.counts_at(iterate).iter().zip(&iterate.y).all(|(s, y)| (y.float() - s).abs() < DRIFT * s)
}
