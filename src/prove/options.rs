//! What a proof may use.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::method::Method;
use super::settings::Settings;
use super::unproved::BadOptions;
use crate::certificate::{Family, InvalidValue, Question, Rule, limits};
use crate::check::rules::angles;
use crate::solve::{Program, Rows};

/// What a [`Prover`](super::Prover) may use: [`Settings`] with a default for all that they leave unsaid.
#[derive(Clone, Debug, Default, Eq)]
pub struct Options(Settings);

impl From<Settings> for Options {
    fn from(settings: Settings) -> Self {
        Self(settings.over(&Settings::default()))
    }
}

/// States every setting, but for the points of a pair program, whose default depends on the question.
impl From<Options> for Settings {
    fn from(options: Options) -> Self {
        Self {
            method: Some(options.chosen_method()),
            points: options.0.points.or((!options.has_pairs()).then_some(Options::POINTS)),
            pairs: Some(options.has_pairs()),
            cuts: Some(options.has_cuts()),
            degree: Some(options.stated_degree()),
            forbid: options.forbidden().into(),
        }
    }
}

/// As a phrase: "method best, the pair program, 6 points, degree 5, no split".
impl fmt::Display for Options {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let pairs = if self.has_pairs() { ", the pair program" } else { "" };
        let cuts = if self.has_cuts() { ", cuts" } else { "" };
        let (method, points, degree) = (self.chosen_method(), self.stated_points(), self.stated_degree());
        write!(f, "method {method}{pairs}{cuts}, {points} points, degree {degree}")?;
        self.forbidden().iter().try_for_each(|rule| write!(f, ", no {rule}"))
    }
}

/// Options are the same if they allow the same, whether by default or not.
impl PartialEq for Options {
    fn eq(&self, other: &Self) -> bool {
        self.meaning() == other.meaning()
    }
}

impl Hash for Options {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.meaning().hash(state);
    }
}

impl Options {
    pub(crate) const POINTS: usize = 3;
    pub(crate) const DEGREE: usize = 5;
    const DEGREE_FOR_CUTS: usize = 3;
    /// With `pairs`: for lines, and for two-distance sets.
    pub(crate) const PAIR_POINTS: [usize; 2] = [6, 5];

    /// The method `best`, at 3 points and degree 5, with every rule allowed.
    pub fn new() -> Self {
        Self::default()
    }

    /// Which rules compete.
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self(Settings { method: Some(method), ..self.0 })
    }

    /// The most points that any program may use: 3 to 8. A program for a two-distance set uses at most 6.
    #[must_use]
    pub fn points(self, points: usize) -> Self {
        Self(Settings { points: Some(points), ..self.0 })
    }

    /// Whether to use the pair program, which proves far more. It has at least 4 points, and unless [`points`](Self::points)
    /// says otherwise, 6 for lines and 5 for two-distance sets. Its certificates are in format version 2.
    #[must_use]
    pub fn pairs(self, pairs: bool) -> Self {
        Self(Settings { pairs: Some(pairs), ..self.0 })
    }

    /// Whether to use the rule `size-sdp`, which refutes one size at a time by cuts that say that a count is a whole
    /// number. It brings [`pairs`](Self::pairs) with it. Its certificates are in format version 3.
    #[must_use]
    pub fn cuts(self, cuts: bool) -> Self {
        Self(Settings { cuts: Some(cuts), ..self.0 })
    }

    /// The degree of the programs: 1 to 40. The method `best` raises it where a program gives nothing of use.
    #[must_use]
    pub fn degree(self, degree: usize) -> Self {
        Self(Settings { degree: Some(degree), ..self.0 })
    }

    /// Does without these rules, and without any other that rests on the same cited theorem.
    #[must_use]
    pub fn forbid(mut self, rules: impl IntoIterator<Item = Rule>) -> Self {
        self.0.forbid.extend(rules);
        self.0.into()
    }

    pub(crate) fn chosen_method(&self) -> Method {
        self.0.method.unwrap_or_default()
    }

    pub(crate) fn has_pairs(&self) -> bool {
        self.0.pairs == Some(true) || self.has_cuts()
    }

    pub(crate) fn has_cuts(&self) -> bool {
        self.0.cuts == Some(true)
    }

    /// The points that the options state or imply for lines.
    pub(crate) fn stated_points(&self) -> usize {
        self.0.points.unwrap_or(if self.has_pairs() { Self::PAIR_POINTS[0] } else { Self::POINTS })
    }

    pub(crate) fn stated_degree(&self) -> usize {
        self.0.degree.unwrap_or(Self::DEGREE)
    }

    /// Cuts solve a program many times, so where the other programs have the default degree they have a lower one.
    pub(super) fn degree_for_cuts(&self) -> usize {
        if self.stated_degree() == Self::DEGREE { Self::DEGREE_FOR_CUTS } else { self.stated_degree() }
    }

    pub(crate) fn forbidden(&self) -> &[Rule] {
        &self.0.forbid
    }

    pub(crate) fn allows(&self, rule: Rule) -> bool {
        let is_asked_for = match rule {
            Rule::PairSdp => self.has_pairs(),
            Rule::SizeSdp => self.has_cuts(),
            _ => true,
        };
        is_asked_for && !rule.is_among(self.forbidden())
    }

    /// The largest program that the options allow for a question.
    pub(crate) fn program(&self, question: Question) -> Program {
        let points = match question.family() {
            Family::TwoDistance(_) if self.has_pairs() && self.0.points.is_none() => Self::PAIR_POINTS[1],
            _ => self.stated_points().min(most_points(question)),
        };
        let rows = if self.allows(Rule::PairSdp) { Rows::Pairs } else { Rows::Points };
        Program { question, rows, points, degree: self.stated_degree() }
    }

    /// For the names of files: the method, and what is not as by default.
    pub(super) fn file_suffix(&self) -> String {
        let mut name = format!("-{}", self.chosen_method());
        name.extend(self.has_pairs().then_some(if self.has_cuts() { "-cuts" } else { "-pairs" }));
        name.extend(
            self.0.points.filter(|&points| points != Self::POINTS).map(|points| format!("-{points}pt")),
        );
        name.extend(Some(self.stated_degree()).filter(|&d| d != Self::DEGREE).map(|d| format!("-degree{d}")));
        name.extend(self.forbidden().iter().map(|rule| format!("-no-{rule}")));
        name
    }

    fn meaning(&self) -> Settings {
        self.clone().into()
    }

    fn least_points(&self) -> usize {
        if self.has_pairs() { limits::LEAST_POINTS_FOR_PAIRS } else { Self::POINTS }
    }

    pub(crate) fn validate(&self) -> Result<(), InvalidValue> {
        let (points, degree) = (self.stated_points(), self.stated_degree());
        if self.has_pairs() && points < self.least_points() {
            Err(BadOptions::FewPointsForPairs(points).into())
        } else if !(Self::POINTS..=limits::POINTS_FOR_LINES).contains(&points) {
            Err(BadOptions::Points(points).into())
        } else if !(1..=limits::DEGREE).contains(&degree) {
            Err(BadOptions::Degree(degree).into())
        } else {
            Ok(())
        }
    }

    /// Refuses more points than the question's own program can have, and a program whose proof no file could hold.
    pub(crate) fn admit(&self, question: Question) -> Result<(), InvalidValue> {
        if let Some(points) = self.0.points.filter(|&points| points > most_points(question)) {
            return Err(BadOptions::PointsForTwoDistance { least: self.least_points(), points }.into());
        }
        // Without the pair program, the other methods go on with the rules that do fit.
        if self.has_pairs() || self.chosen_method() == Method::Sdp {
            let own =
                angles::premises(question).map_or(Some(question), |at_angles| at_angles.last().copied());
            own.map(|own| self.program(own).check_size()).transpose().map_err(BadOptions::TooLarge)?;
        }
        Ok(())
    }
}

fn most_points(question: Question) -> usize {
    match question.family() {
        Family::TwoDistance(_) => limits::POINTS_FOR_TWO_DISTANCE,
        _ => limits::POINTS_FOR_LINES,
    }
}
