//! What each method tries, and how a rule with premises turns their bounds into its own.

use super::method::Method;
use super::options::Options;
use super::unproved::Inapplicable;
use crate::certificate::{AngleRule, ClosedForm, Family, PillarRule, Proof, Question, Rule, limits};
use crate::check::Fault;
use crate::check::rules::{angles, closed, pillar, split, transfer};
use crate::solve::{Program, Rows};

/// King and Tang use their finer analysis at 1/5 above this dimension.
const FINER_FIFTH_ABOVE: u64 = 60;
/// A decomposition with more base sizes than this is not attempted.
const MOST_BASES: u64 = 10_000;
/// Larger programs are too dear to solve again at a higher degree.
const MOST_POINTS_TO_RAISE: usize = 5;

/// Which rules compete for a question or a premise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Method(Method),
    /// The premise of the paper's analysis at 1/5: the program gives its theorem, and Glazyrin–Yu its corollary.
    FifthPremise,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Candidate {
    Closed(ClosedForm),
    Program(Program),
    /// Cuts, to get below this pair program.
    Size(Program),
    Composite(Composite),
}

/// A rule with premises that the search must prove in turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Composite {
    AsLines,
    Angles(AngleRule),
    Split,
    Pillars(PillarRule),
}

impl Candidate {
    pub fn rule(self) -> Rule {
        match self {
            Self::Closed(form) => form.rule(),
            Self::Program(program) => program.rows.rule(),
            Self::Size(_) => Rule::SizeSdp,
            Self::Composite(composite) => composite.rule(),
        }
    }
}

impl Composite {
    pub fn rule(self) -> Rule {
        match self {
            Self::AsLines => Rule::AsLines,
            Self::Angles(variant) => variant.rule(),
            Self::Split => Rule::Split,
            Self::Pillars(variant) => variant.rule(),
        }
    }
}

impl Scope {
    pub const BEST: Self = Self::Method(Method::Best);

    /// The allowed candidates, the cheap ones first, so that their bounds prune the others.
    pub fn candidates(self, question: Question, options: &Options) -> Vec<Candidate> {
        use Candidate::Closed;
        use ClosedForm as R;
        use Method::{Best, Paper, Pillar, Sdp, SharpPillar};

        let largest = options.program(question);
        let program = Candidate::Program(largest);
        // A pair program contains the other of its size, and there is none of 3 points.
        let rows = |points| if points == Options::POINTS { Rows::Points } else { largest.rows };
        let programs = (Options::POINTS..=largest.points)
            .map(|points| Candidate::Program(Program { points, rows: rows(points), ..largest }));
        let [as_lines, split] = [Composite::AsLines, Composite::Split].map(Candidate::Composite);
        let [lrs, neumann] = [AngleRule::AnglesLrs, AngleRule::AnglesNeumann]
            .map(|rule| Candidate::Composite(Composite::Angles(rule)));
        let [pillar, sharp, at_fifth] =
            [PillarRule::Pillar, PillarRule::SharpPillar, PillarRule::PillarFifth]
                .map(|rule| Candidate::Composite(Composite::Pillars(rule)));
        let either = |first: Candidate, second| if options.allows(first.rule()) { first } else { second };
        let fifth = matches!(question.family(), Family::Lines(angle) if angle.odd_reciprocal() == Some(5));
        let finer = fifth && question.dimension() > FINER_FIFTH_ABOVE;
        let as_printed = if finer { either(at_fifth, pillar) } else { pillar };

        let method = match self {
            Self::Method(method) => Some(method),
            Self::FifthPremise => None,
        };
        let mut candidates = match (question.family(), method) {
            (_, None) => vec![Closed(R::GlazyrinYu), program],
            (Family::AllLines, Some(Best)) => vec![Closed(R::Gerzon), either(neumann, lrs)],
            (Family::AllLines, Some(Paper)) => vec![either(lrs, neumann), Closed(R::Gerzon)],
            (Family::AllLines, _) => vec![either(lrs, neumann)],
            (Family::Lines(_), Some(Pillar)) => vec![as_printed],
            (Family::Lines(_), Some(Paper)) => vec![Closed(R::OneThird), program, as_printed],
            (Family::Lines(_), Some(SharpPillar)) => vec![sharp, at_fifth],
            (Family::Lines(_), Some(Best)) => {
                let closed = [R::Relative, R::Gerzon, R::Neumann, R::OneThird, R::OneFifth].map(Closed);
                let composite = [split, at_fifth, either(sharp, pillar)];
                closed.into_iter().chain(programs).chain(composite).collect()
            }
            (Family::TwoDistance(_), Some(SharpPillar | Best)) => {
                let closed = [R::Negative, R::Absolute, R::GlazyrinYu].map(Closed);
                closed.into_iter().chain([as_lines]).chain(programs).collect()
            }
            (_, Some(Sdp)) | (Family::TwoDistance(_), Some(Pillar | Paper)) => vec![program],
        };
        // Cuts go last, as they start from the least bound of all the others.
        if candidates.contains(&program) {
            candidates.push(Candidate::Size(Program { rows: Rows::Pairs, ..largest }));
        }
        candidates.retain(|candidate| options.allows(candidate.rule()));
        candidates
    }

    /// The scope of the premises of `rule`.
    pub fn beneath(self, rule: Rule) -> Self {
        match (self, rule) {
            (_, Rule::AnglesLrs | Rule::AnglesNeumann) => self,
            (Self::Method(Method::Pillar | Method::Paper), Rule::PillarFifth) => Self::FifthPremise,
            (Self::Method(Method::Pillar | Method::Paper), _) => Self::Method(Method::Sdp),
            _ => Self::BEST,
        }
    }

    /// The same program at the degrees to try, in turn, while it gives nothing of use.
    pub fn raised(self, program: Program) -> impl Iterator<Item = Program> {
        let doubled = |last: &Program| {
            (last.degree < limits::DEGREE)
                .then(|| Program { degree: limits::DEGREE.min(2 * last.degree), ..*last })
        };
        let attempts = match program.points {
            points if self != Self::BEST || points > MOST_POINTS_TO_RAISE => 0,
            Options::POINTS => usize::MAX,
            _ => 1,
        };
        std::iter::successors(Some(program), doubled).skip(1).take(attempts)
    }
}

pub fn closed(form: ClosedForm, question: Question) -> Result<u64, Inapplicable> {
    Ok(closed::value(form, question)?)
}

/// Whether a bound is no worse than the one that holds for any products.
pub fn is_of_use(bound: u64, question: Question) -> bool {
    closed(ClosedForm::Gerzon, question)
        .or_else(|_| closed(ClosedForm::Absolute, question))
        .is_ok_and(|general| bound <= general)
}

/// The value of a rule with premises, whose bounds `bound_of` gives. They are numbered in the order they are asked for.
///
/// A pillar decomposition stops at the first case above `cutoff`, and then only its value means anything.
pub fn combine<E: From<Inapplicable>>(
    rule: Composite,
    question: Question,
    cutoff: u64,
    bound_of: &mut dyn FnMut(Question) -> Result<u64, E>,
) -> Result<(u64, Proof), E> {
    let mut bounds_of = |premises: Result<Vec<Question>, Fault>| {
        premises
            .map_err(Inapplicable::Condition)?
            .into_iter()
            .map(&mut *bound_of)
            .collect::<Result<Vec<_>, E>>()
    };
    let listed = |bounds: &[u64]| (0..bounds.len()).collect();
    match rule {
        Composite::AsLines => {
            Ok((bounds_of(transfer::as_lines(question).map(|lines| vec![lines]))?[0], Proof::AsLines(0)))
        }
        Composite::Split => bounds_of(split::premises(question).map(Vec::from))
            .map(|bounds| (split::value(&bounds), Proof::Split(listed(&bounds)))),
        Composite::Angles(rule) => bounds_of(angles::premises(question))
            .map(|bounds| (angles::value(rule, question, &bounds), Proof::Angles(rule, listed(&bounds)))),
        Composite::Pillars(rule) => decompose(rule, question, cutoff, bound_of),
    }
}

fn decompose<E: From<Inapplicable>>(
    rule: PillarRule,
    question: Question,
    cutoff: u64,
    bound_of: &mut dyn FnMut(Question) -> Result<u64, E>,
) -> Result<(u64, Proof), E> {
    let decomposition = pillar::Decomposition::new(rule, question).map_err(Inapplicable::Condition)?;
    if *decomposition.bases().end() > MOST_BASES {
        return Err(Inapplicable::ManyBases(MOST_BASES).into());
    }
    let (mut cases, mut asked, mut unproved) = (vec![], 0.., None);
    // The full base needs no premise and has the most pillars, so it prunes best.
    for k in decomposition.bases().rev() {
        let mut lookup = |_, needed| match bound_of(needed) {
            Ok(bound) => Ok((asked.next().unwrap_or_default(), bound)),
            Err(cause) => {
                unproved = Some(cause);
                Err(Fault("a premise has no bound".into()))
            }
        };
        let case = decomposition.case(k, &mut lookup);
        let case =
            case.map_err(|fault| unproved.take().unwrap_or_else(|| Inapplicable::Condition(fault).into()))?;
        let lost = case.bound > cutoff;
        cases.push(case);
        if lost {
            break;
        }
    }
    cases.reverse();
    Ok((pillar::value(&cases), Proof::Pillars(rule, cases)))
}
