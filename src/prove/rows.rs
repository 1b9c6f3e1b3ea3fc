//! A proof in summary: the bound, and for all lines the bound at each angle.

use serde::{Serialize, Serializer};

use super::outline::{Node, Outline};
use super::plateau::{Plateau, is_level};
use super::{Prover, Unproved};
use crate::certificate::{Angle, Family, Question, Rational, Rule};
use crate::check::Verified;
use crate::check::rules::angles;
use crate::construct::largest_known;

/// A checked bound, and the rule that does the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// No set is larger.
    pub value: u64,
    /// The last rule of the proof, other than `monotone`.
    pub rule: Rule,
}

/// A question with its answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// What is bounded.
    pub question: Question,
    /// The bound, or why there is none.
    pub bound: Result<Bound, Unproved>,
}

impl Row {
    /// The dimension, the angle, the bound and the rule. Without a bound, the last says why.
    pub(super) fn cells(&self) -> [String; 4] {
        let (bound, rule) = match &self.bound {
            Ok(bound) => (bound.value.to_string(), bound.rule.name()),
            Err(cause) => (String::new(), cause.status()),
        };
        [self.question.dimension().to_string(), family_cell(self.question.family()), bound, rule.into()]
    }
}

/// The angle or the products, for a table.
pub(crate) fn family_cell(family: Family) -> String {
    match family {
        Family::AllLines => "all".into(),
        Family::Lines(angle) => angle.to_string(),
        Family::TwoDistance(products) => format!("{} {}", products.beta(), products.gamma()),
    }
}

/// A question's keys in JSON.
#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum Subject {
    Lines { dimension: u64, angle: String },
    TwoDistance { dimension: u64, products: [Rational; 2] },
}

impl From<Question> for Subject {
    fn from(question: Question) -> Self {
        let dimension = question.dimension();
        match question.family() {
            Family::TwoDistance(t) => Self::TwoDistance { dimension, products: [t.beta(), t.gamma()] },
            lines => Self::Lines { dimension, angle: family_cell(lines) },
        }
    }
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(untagged)]
        enum Answer {
            Proved { status: &'static str, bound: u64, rule: Rule },
            Unproved { status: &'static str, reason: String },
        }
        #[derive(Serialize)]
        struct Keys {
            #[serde(flatten)]
            subject: Subject,
            #[serde(flatten)]
            answer: Answer,
        }
        let answer = match &self.bound {
            Ok(Bound { value, rule }) => Answer::Proved { status: "proved", bound: *value, rule: *rule },
            Err(cause) => Answer::Unproved { status: cause.status(), reason: cause.to_string() },
        };
        Keys { subject: self.question.into(), answer }.serialize(serializer)
    }
}

/// A proof in summary.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// The question that was asked.
    pub overall: Row,
    /// The bound at each angle. Empty unless the question is about all lines.
    pub angles: Vec<Row>,
}

impl Summary {
    /// Whether the pair program would probably give a better bound, or one where there is none.
    pub fn wants_pairs(&self) -> bool {
        let overall = match &self.overall.bound {
            Ok(bound) => bound.value,
            Err(cause) => return matches!(cause, Unproved::Unbounded { .. }),
        };
        let is_weak = |row: &Row| {
            row.bound.as_ref().is_ok_and(|bound| bound.value >= overall)
                && Plateau::of(row.question).is_some_and(|plateau| plateau.is_far_below(overall))
        };
        self.rows().any(is_weak)
    }

    /// Whether larger programs or cuts are likely to give a better bound: on N(r) off a plateau, at one angle beyond
    /// its plateau, and on a two-distance set that a program bounds.
    pub(crate) fn has_room(&self) -> bool {
        let (question, Ok(Bound { value, rule })) = (self.overall.question, &self.overall.bound) else {
            return true;
        };
        let is_likely = match question.family() {
            Family::AllLines => (self.angles.iter()).all(|row| {
                !row.bound.as_ref().is_ok_and(|own| own.value == *value && is_level(row.question, *value))
            }),
            Family::Lines(_) => Plateau::of(question).is_some_and(|plateau| *value > plateau.level),
            Family::TwoDistance(_) => [Rule::Sdp, Rule::PairSdp].contains(rule),
        };
        is_likely && largest_known(question) != Some(*value)
    }

    /// The angles, and then the question itself.
    pub(super) fn rows(&self) -> impl Iterator<Item = &Row> {
        self.angles.iter().chain([&self.overall])
    }

    /// The first angle whose bound is the overall one.
    pub fn deciding_angle(&self) -> Option<(Angle, Rule)> {
        let overall = self.overall.bound.as_ref().ok()?.value;
        self.angles.iter().find_map(|row| match (row.question.family(), &row.bound) {
            (Family::Lines(angle), Ok(bound)) if bound.value == overall => Some((angle, bound.rule)),
            _ => None,
        })
    }
}

impl Prover {
    /// Reads the angles off the proof. If it does not go through them, or there is none, proves each on its own.
    pub(crate) fn summarise(&self, question: Question, proof: &Result<Verified, Unproved>) -> Summary {
        let bound = |node: &Node| Bound { value: node.claim.bound, rule: node.working_rule };
        let row = |question, proof: &Result<Verified, Unproved>| {
            let last = proof.as_ref().map(|proof| bound(Outline::of(proof).conclusion()));
            Row { question, bound: last.map_err(Clone::clone) }
        };
        let outline = proof.as_ref().ok().map(Outline::of);
        let questions = angles::premises(question).unwrap_or_default().into_iter();
        let angles = match outline.as_ref().and_then(|outline| outline.angles(outline.conclusion())) {
            Some(nodes) => questions
                .zip(nodes)
                .map(|(question, node)| Row { question, bound: Ok(bound(node)) })
                .collect(),
            None => questions.map(|question| row(question, &self.prove(question))).collect(),
        };
        Summary { overall: row(question, proof), angles }
    }
}
