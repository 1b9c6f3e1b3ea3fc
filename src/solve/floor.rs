//! The floor of a program's optimum. It is settled when a dual has it and a feasible point reaches it.
//!
//! Ever more expensive paths are tried until one settles it: Clarabel's answer, our own path in `f64`, that path
//! continued in double-doubles, and one from far away. A pair program starts without its blocks of high degree, which
//! seldom matter, and takes in those that the feasible point violates.

use super::flags::{Counts, Rows, Symmetry};
use super::guess::guess;
use super::numbers::{Real, Wide};
use super::program::{Program, Solution, Unsolved};
use super::relaxation::{Relaxation, cold_path};
use super::sdp::{Iterate, Path, Sdp, conic};
use super::witness;
use crate::progress::Progress;

/// A pair program starts with the blocks of up to this degree.
const FIRST_DEGREE: usize = 2;
/// What the margin on the dual's inequalities may add to Clarabel's bound.
const MARGIN_COST: f64 = 0.003;
/// In units of the precision: past this share of the objective, the gap is rounding noise.
const FINAL_GAP: f64 = 500.0;
/// A gap that has grown by this factor will not come back.
const LOST: f64 = 1e8;
/// Double-doubles take over from the last iterate whose gap was this many times the least.
const STEPS_BACK: f64 = 1e3;
/// A pair program that allows this many points is taken to be unbounded.
const DIVERGED: f64 = 1e12;

/// The floor of the program's optimum, with a dual that proves it.
pub fn solve(program: Program, progress: &Progress) -> Result<Solution, Unsolved> {
    program.check_size().map_err(|_| Unsolved::TooLarge)?;
    let frame = program.frame().ok().filter(|frame| frame.admit(0, 0).is_ok()).ok_or(Unsolved::Failed)?;
    let counts = Counts::of(&frame, program.rows, guess(program));
    let (counts, first) = match program.rows {
        Rows::Pairs => (counts.allowing_sparse(), FIRST_DEGREE),
        Rows::Points => (counts, program.degree),
    };
    let mut relaxation = Relaxation::new(program, &frame, counts, Symmetry::Used, first);
    loop {
        let mut bracket = Bracket {
            relaxation: &relaxation,
            progress,
            best: None,
            attained: Wide::ZERO,
            has_sought_ray: false,
        };
        match bracket.narrow_down() {
            Err(Stop::Violated(shapes)) => relaxation.add(shapes, Symmetry::Used),
            Err(Stop::Unsolved(unsolved)) => return Err(unsolved),
            Err(Stop::Settled(solution)) => return Ok(Solution { is_optimal: true, ..solution }),
            Ok(()) => return bracket.best.ok_or(Unsolved::Failed),
        }
    }
}

/// Why no further path is needed.
enum Stop {
    Settled(Solution),
    /// The program needs these blocks too.
    Violated(Vec<usize>),
    Unsolved(Unsolved),
}

/// What is known of the optimum from both sides.
struct Bracket<'a> {
    relaxation: &'a Relaxation,
    progress: &'a Progress,
    best: Option<Solution>,
    /// The objective at a feasible point.
    attained: Wide,
    has_sought_ray: bool,
}

impl Bracket<'_> {
    fn narrow_down(&mut self) -> Result<(), Stop> {
        let (relaxation, narrow) = (self.relaxation, &self.relaxation.narrow);
        let margin = MARGIN_COST / (relaxation.scale() * narrow.objective.len() as f64);
        let answer =
            (relaxation.program.rows == Rows::Points).then(|| conic::solve(narrow, margin)).flatten();
        let reached = match answer {
            Some(answer) => self.follow(narrow, Path::new(narrow, answer).take(1))?,
            None => self.follow(narrow, cold_path(narrow, false))?,
        };
        let wide = relaxation.wide();
        if let Some(reached) = reached {
            self.follow(&wide, Path::new(&wide, reached.converted()))?;
        }
        self.follow(&wide, cold_path(&wide, true)).map(drop)
    }

    /// Follows a path until the floor is settled or its precision gives out. Gives an iterate to go on from.
    fn follow<T: Real>(
        &mut self,
        sdp: &Sdp<T>,
        path: impl Iterator<Item = Iterate<T>>,
    ) -> Result<Option<Iterate<T>>, Stop> {
        let (relaxation, is_pairs) = (self.relaxation, self.relaxation.program.rows == Rows::Pairs);
        // Each dual is better than the one before.
        let (mut duals, mut iterates) = (Vec::<(u64, f64, Iterate<T>)>::new(), Vec::<Iterate<T>>::new());
        let (mut least, mut least_gap) = (self.best.as_ref().map(|best| best.bound), f64::INFINITY);
        let mut point = None;
        for (count, iterate) in path.enumerate() {
            let (slacks, primal, gap) =
                (relaxation.slacks(&iterate), relaxation.primal(sdp, &iterate.y), iterate.gap());
            let floor = relaxation.floor(&slacks);
            self.report(sdp, count, gap, floor)?;
            // The first dual with a floor has the most slack. A later one is better if it has much more room below the next integer.
            if let Some((floor, room)) = floor.map(|floor| (floor, relaxation.room(&slacks, floor)))
                && (least.is_none_or(|least| floor < least)
                    || duals.last().is_some_and(|last| floor == last.0 && room > 10.0 * last.1))
            {
                least = Some(floor);
                duals.push((floor, room, iterate.clone()));
            }
            // Counts that are only nearly feasible can lie whole integers above the optimum. Near it, a large pair program's
            // blocks are too thin for a test in `f64`, and it has to do that a whole step has made them feasible.
            let is_feasible = || {
                (is_pairs && floor.is_some() && iterate.infeasibility == 0.0)
                    || sdp.is_strictly_feasible(&iterate.y)
            };
            let enough = least.map_or(if is_pairs { DIVERGED } else { 1e3 * DIVERGED }, |least| least as f64);
            if primal > self.attained && self.reaches(primal, enough, true) && is_feasible() {
                (self.attained, point) = (primal, Some(iterate.y.clone()));
            }
            let is_lost = gap > LOST * least_gap && !duals.is_empty();
            least_gap = least_gap.min(gap);
            iterates.push(iterate);
            iterates.drain(
                ..iterates
                    .iter()
                    .rposition(|it| it.gap() > STEPS_BACK * least_gap && !is_lost)
                    .unwrap_or(0)
                    .min(iterates.len() - 1),
            );
            if self.reaches(self.attained, enough, false)
                || is_lost
                || gap * relaxation.scale() < FINAL_GAP * T::EPSILON * primal.high()
            {
                break;
            }
        }
        let violated = point.or_else(|| Some(iterates.last()?.y.clone())).map(|y| relaxation.violated(&y));
        if let Some(shapes) = violated.filter(|shapes| !shapes.is_empty()) {
            return Err(Stop::Violated(shapes));
        }
        let rounded = duals
            .iter()
            .rev()
            .take(4)
            .find_map(|(_, _, dual)| relaxation.round(sdp, dual.squares(), &relaxation.slacks(dual)));
        self.best = rounded.or(self.best.take());
        self.conclude().map(|()| iterates.into_iter().next())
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
        value >= Wide::new(integer) - tolerance.into()
    }

    fn conclude(&mut self) -> Result<(), Stop> {
        let program = self.relaxation.program;
        let is_settled =
            self.best.as_ref().is_some_and(|best| self.reaches(self.attained, best.bound as f64, true));
        if let Some(best) = self.best.take_if(|_| is_settled) {
            return Err(Stop::Settled(best));
        }
        let unsolved = match program.rows {
            _ if self.best.is_some() => None,
            Rows::Pairs => self.reaches(self.attained, DIVERGED, true).then_some(Unsolved::Diverged),
            Rows::Points if std::mem::replace(&mut self.has_sought_ray, true) => None,
            Rows::Points => {
                witness::ray(program, self.progress).map(|ray| Unsolved::Unbounded(Box::new(ray)))
            }
        };
        unsolved.map_or(Ok(()), |unsolved| Err(Stop::Unsolved(unsolved)))
    }

    fn report<T: Real>(&self, sdp: &Sdp<T>, count: usize, gap: f64, floor: Option<u64>) -> Result<(), Stop> {
        if sdp.is_large() {
            let reached = floor.map(|floor| format!(", bound {floor}")).unwrap_or_default();
            self.progress.doing(format_args!(
                "{}: iteration {count}, gap {gap:.0e}{reached}",
                self.relaxation.program
            ));
        }
        if self.progress.is_cancelled() { Err(Stop::Unsolved(Unsolved::Cancelled)) } else { Ok(()) }
    }
}
