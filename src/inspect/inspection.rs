//! A set beside its base, its pillars and the upper bounds.

use std::time::{Duration, Instant};

use super::base::{self, Base};
use super::pillars::{self, Pillar};
use super::set::LineSet;
use crate::certificate::{Family, Question};
use crate::check::Verified;
use crate::prove::{Prover, Unproved};

/// What [`Prover::inspect`] finds.
#[derive(Debug)]
#[non_exhaustive]
pub struct Inspection {
    /// The set itself.
    pub set: LineSet,
    /// The largest base that was found.
    pub base: Base,
    /// The pillars over it. Empty unless the base is a largest one.
    pub pillars: Vec<Pillar>,
    /// A bound for each pillar, or why there are none.
    pub pillar_bounds: Result<Vec<u64>, Unproved>,
    /// The bounds in the set's dimension: at its angle, and at any angle.
    pub upper_bounds: Vec<(Question, Result<Verified, Unproved>)>,
}

/// How far an inspection has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Stage {
    /// It searches for a base.
    Searching {
        /// How many lines have been tried as the first.
        done: usize,
        /// The size of the best base so far.
        best: usize,
    },
    /// It proves a bound.
    Bounding(Question),
}

impl Inspection {
    /// Whether the base is a largest one, and both upper bounds are proved and allow the set.
    pub fn is_complete(&self) -> bool {
        let holds = |proof: &Verified| proof.certificate().claim().bound >= self.set.size() as u64;
        self.base.is_largest && self.upper_bounds.iter().all(|(_, proof)| proof.as_ref().is_ok_and(holds))
    }
}

impl Prover {
    /// Decomposes a set into pillars, and bounds them and it. The search for a base ends after `time_limit`.
    ///
    /// This fails only if it is cancelled.
    ///
    /// ```
    /// use std::time::Duration;
    /// use equicert::{Options, Prover, SetReader};
    ///
    /// let set = SetReader::new().read("0 -1 -1\n-1 0 -1\n-1 -1 0\n")?.next().unwrap()?;
    /// assert_eq!((set.size(), set.dimension(), set.angle()), (3, 2, "1/2".parse()?));
    /// let found = Prover::new(Options::new())?.inspect(set, Duration::from_secs(60), |_| ())?;
    /// assert_eq!(found.base.lines, [0, 1, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn inspect(
        &self,
        set: LineSet,
        time_limit: Duration,
        mut listener: impl FnMut(Stage),
    ) -> Result<Inspection, Unproved> {
        let start = Instant::now();
        let base = base::find(&set.lines, |base::Headway { done, best }| {
            listener(Stage::Searching { done, best });
            start.elapsed() < time_limit && self.go_on().is_ok()
        });
        let mut prove = |question| {
            listener(Stage::Bounding(question));
            self.prove(question)
        };
        let pillars = if base.is_largest { pillars::decompose(&set, &base.lines) } else { vec![] };
        let pillar_bounds = match pillars.is_empty() {
            true => Ok(vec![]),
            false => pillars::bounds(&set, base.lines.len(), &pillars, |question| {
                Ok(prove(question)?.certificate().claim().bound)
            }),
        };
        let mut upper_bounds = vec![];
        for family in [Family::Lines(set.angle()), Family::AllLines] {
            let question = Question::new(set.dimension(), family)?;
            upper_bounds.push((question, prove(question)));
        }
        self.go_on()?;
        Ok(Inspection { set, base, pillars, pillar_bounds, upper_bounds })
    }
}
