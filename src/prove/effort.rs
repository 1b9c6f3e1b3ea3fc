//! A search that chooses its own options: it climbs from cheap programs to dear ones, and only where a bound decides.

use std::collections::HashMap;

use serde::Serialize;

use super::candidate::{Candidate, Scope};
use super::deciding::tighten;
use super::derivation::Derivation;
use super::plateau::is_level;
use super::{Options, Prover, Unproved};
use crate::certificate::{Family, Question, Rule};
use crate::check::Verified;
use crate::construct::largest_known;
use crate::solve::{Program, Rows};

/// How much work a question is given. It is counted in the sizes of programs, so the answer is the same on any machine.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, strum::IntoStaticStr,
)]
#[serde(into = "&str")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Effort {
    /// Every rule, with cuts, on up to 6 points for lines and 5 for two-distance sets.
    Quick,
    /// Also one point more, with cuts, wherever that can lower the bound.
    #[default]
    Normal,
    /// Also the pair program on 8 points, for lines.
    Full,
}

impl Effort {
    /// Every effort, the least first.
    pub const ALL: &[Effort] = &[Effort::Quick, Effort::Normal, Effort::Full];

    /// The name that the command line uses.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// What an effort has come to.
#[derive(Clone, Debug)]
pub(crate) struct Attempt {
    /// The best bound. After a cancel it is the best so far.
    pub proof: Result<Verified, Unproved>,
    /// The least greater effort that has something more to try.
    pub more: Option<Effort>,
}

/// One thing to try for a bound at one angle, or on a two-distance set.
#[derive(Clone, Copy)]
enum Rung {
    /// The method `best` with `pairs`, and perhaps with `cuts`.
    Best { cuts: bool },
    /// One program of so many points, at this degree.
    Pairs(usize, usize),
    /// Cuts on so many points.
    Cuts(usize),
}

/// What may lower a bound that `best` has given with its defaults, in the order of cost.
fn ladder(question: Question) -> Vec<(Effort, Rung)> {
    use Effort::{Full, Normal, Quick};
    let is_lines = !matches!(question.family(), Family::TwoDistance(_));
    let points = if is_lines { 7 } else { 6 };
    let mut ladder = vec![
        (Quick, Rung::Best { cuts: false }),
        (Quick, Rung::Best { cuts: true }),
        (Normal, Rung::Pairs(points, Options::DEGREE)),
        (Normal, Rung::Cuts(points)),
    ];
    // Degree 3 has given the bound of degree 5 wherever the two were compared.
    ladder.extend(is_lines.then_some((Full, Rung::Pairs(8, 3))));
    ladder
}

struct Climb<'a> {
    /// With the default options, but for the forbidden rules.
    prover: &'a Prover,
    effort: Effort,
    /// A bound that is not worth improving on.
    enough: u64,
    /// How many rungs each question has behind it.
    climbed: HashMap<Question, usize>,
    /// What the last question that could not be lowered has left to try.
    more: Option<Effort>,
}

impl Climb<'_> {
    /// A lower bound than `known`, from the first rung that has one.
    fn lower(&mut self, known: &Derivation) -> Option<Derivation> {
        let (question, bound) = (known.claim.question, known.claim.bound);
        self.more = None;
        if bound <= self.enough.max(largest_known(question).unwrap_or_default()) {
            return None;
        }
        for (effort, rung) in ladder(question).into_iter().skip(*self.climbed.entry(question).or_default()) {
            // More points have never been seen to get below a plateau.
            if effort > Effort::Quick && is_level(question, bound) {
                break;
            } else if effort > self.effort {
                self.more = Some(effort);
                break;
            }
            *self.climbed.entry(question).or_default() += 1;
            if let Some(found) =
                self.try_rung(rung, question, bound).filter(|found| found.claim.bound < bound)
            {
                return Some(found);
            }
        }
        None
    }

    fn try_rung(&self, rung: Rung, question: Question, bound: u64) -> Option<Derivation> {
        let Prover { options, programs } = self.prover;
        let program = |points, degree| Program { question, rows: Rows::Pairs, points, degree };
        match rung {
            Rung::Best { cuts } => {
                self.prover.with(options.clone().pairs(true).cuts(cuts)).derive(question, Scope::BEST).ok()
            }
            Rung::Pairs(points, degree) if !Rule::PairSdp.is_among(options.forbidden()) => {
                programs.derive(program(points, degree)).ok()
            }
            Rung::Cuts(points) if !Rule::SizeSdp.is_among(options.forbidden()) => {
                programs.lower_by_cuts(program(points, options.degree_for_cuts()), bound)
            }
            Rung::Pairs(..) | Rung::Cuts(_) => None,
        }
    }

    fn run(&mut self, question: Question) -> Result<Derivation, Unproved> {
        let prover = self.prover;
        let plain = |question| prover.derive(question, Scope::BEST);
        let candidates = Scope::BEST.candidates(question, &prover.options);
        let found = match (question.family(), candidates.last()) {
            (Family::AllLines, Some(&Candidate::Composite(angles))) => {
                tighten(angles, question, u64::MAX, plain, |angle, _| self.lower(angle))
            }
            (Family::AllLines, _) => plain(question),
            _ => plain(question).map(|mut best| {
                while let Some(lower) = self.lower(&best) {
                    best = lower;
                }
                best
            }),
        };
        // These need no solve, so there is a bound however early a cancel comes.
        let closed = candidates.into_iter().filter(|candidate| matches!(candidate, Candidate::Closed(_)));
        let closed = closed.filter_map(|form| prover.evaluate(form, question, Scope::BEST, u64::MAX).ok());
        closed.chain(found.iter().cloned()).min_by_key(Derivation::merit).map_or(found, Ok)
    }
}

impl Prover {
    /// The least bound that `effort` reaches, or the first that is `target` or less. Of the options, only the forbidden rules count.
    pub(crate) fn strive(&self, question: Question, effort: Effort, target: Option<u64>) -> Attempt {
        let prover = &self.with(Options::new().forbid(self.options.forbidden().iter().copied()));
        let enough = target.max(largest_known(question)).unwrap_or_default();
        let mut climb = Climb { prover, effort, enough, climbed: HashMap::new(), more: None };
        let proof = climb.run(question).and_then(|best| self.confirm(&best));
        Attempt { proof, more: climb.more }
    }
}
