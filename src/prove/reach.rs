//! The largest dimension in which a bound holds.

use super::{Prover, Summary, Unproved};
use crate::certificate::{Family, Question, limits};
use crate::check::Verified;

/// After this many probes along a secant, the search only bisects.
const SECANT_PROBES: usize = 8;

/// How far a bound holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reach {
    /// The proof in the largest dimension. It holds in every lower one.
    pub last: Verified,
    /// What the method gives one dimension higher. Nothing at the format's largest dimension.
    pub next: Option<Result<u64, Unproved>>,
}

impl Reach {
    pub(crate) fn start(bound: u64, guess: Option<u64>) -> u64 {
        guess.unwrap_or(bound.saturating_mul(2).isqrt().min(limits::DIMENSION)).max(2)
    }
}

impl Prover {
    /// The first dimension in which the bound fails, from the programs that the search has solved.
    pub(crate) fn just_above(&self, reach: &Reach) -> Option<Summary> {
        let last = reach.last.certificate().claim().question;
        let above = Question::new(last.dimension() + 1, last.family()).ok()?;
        Some(self.summarise(above, &self.prove(above)))
    }

    /// The largest dimension in which the method gives `bound` or less. Nothing, if there is none.
    ///
    /// The search starts at `start`, or else at √(2·bound). A good guess saves solves.
    ///
    /// A probe can be an 8-point program, so the search extrapolates from the values that it has seen.
    pub fn reach(&self, family: Family, bound: u64, start: Option<u64>) -> Result<Option<Reach>, Unproved> {
        let start = Reach::start(bound, start);
        self.admit(Question::new(start, family)?)?;
        let mut holds = None::<Verified>;
        // From the highest dimension down.
        let mut failures: Vec<(u64, Result<u64, Unproved>)> = vec![];
        let (mut probe, mut stride) = (start, start / 16 + 1);
        for count in 0.. {
            match self.prove(Question::new(probe, family)?) {
                Ok(proof) if proof.certificate().claim().bound <= bound => holds = Some(proof),
                Err(Unproved::Cancelled) => return Err(Unproved::Cancelled),
                attempt => failures.push((probe, attempt.map(|proof| proof.certificate().claim().bound))),
            }
            let low = holds.as_ref().map_or(1, |proof| proof.certificate().claim().question.dimension());
            let high = failures.last().map_or(limits::DIMENSION + 1, |failure| failure.0);
            if low + 1 >= high {
                break;
            }
            let guess = match failures[..] {
                [] => low + stride,
                [.., (far, Ok(far_bound)), (near, Ok(near_bound))]
                    if far_bound > near_bound && count < SECANT_PROBES =>
                {
                    let slope = (far_bound - near_bound) as f64 / (far - near) as f64;
                    near.saturating_sub(((near_bound - bound) as f64 / slope).round() as u64)
                }
                _ => low.midpoint(high).max(high.saturating_sub(stride)),
            };
            (probe, stride) = (guess.clamp(low + 1, high - 1), stride.saturating_mul(2));
        }
        Ok(holds.map(|last| Reach { last, next: failures.pop().map(|failure| failure.1) }))
    }
}
