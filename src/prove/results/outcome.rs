//! One proof, or the reason for none.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};

use crate::certificate::{Case, Proof, Question, Rational, Rule};
use crate::check::Verified;
use crate::explain::Proves;
use crate::explain::document::Table;
use crate::files::{WriteError, save};
use crate::prove::outline::most_points;
use crate::prove::unproved::Inapplicable;
use crate::prove::{Competitor, Prover, Reach, Row, Summary, Unproved};
use crate::render::{Format, Render, Status};

/// One proof or the reason for none, as `prove` and `reach` print it.
///
/// ```
/// use equicert::{Family, Format, Options, Prover, Question, Render};
///
/// let (prover, question) = (Prover::new(Options::new())?, Question::new(23, Family::AllLines)?);
/// let outcome = prover.outcome(question, prover.prove(question));
/// assert!(outcome.render(Format::Text).starts_with("N(23) ≤ 276"));
/// # Ok::<(), equicert::InvalidValue>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The certificate, or why there is none.
    pub proof: Result<Verified, Unproved>,
    /// The bound at each angle, if the search made the proof.
    pub summary: Option<Summary>,
    /// Where it was saved.
    pub file: Option<PathBuf>,
    pub(crate) status: &'static str,
    competitors: Option<Vec<(Question, Competitor)>>,
    /// After `reach`, what the method gives one dimension higher.
    next: Option<Result<u64, Unproved>>,
}

impl Outcome {
    /// The proof alone.
    pub fn of(proof: Result<Verified, Unproved>) -> Self {
        let status = proof.as_ref().map_or_else(Unproved::status, |_| "proved");
        Self { proof, summary: None, file: None, status, competitors: None, next: None }
    }

    /// What [`Prover::reach`] has found for `bound`.
    pub fn of_reach(bound: u64, reach: Option<Reach>) -> Self {
        match reach {
            Some(Reach { last, next }) => Self { next, ..Self::of(Ok(last)) },
            None => Self::of(Err(Inapplicable::Nowhere(bound).into())),
        }
    }

    /// Adds what each rule of the prover's method gives on its own.
    #[must_use]
    pub fn compared(self, prover: &Prover) -> Self {
        let rows = self.summary.iter().flat_map(Summary::rows);
        let of =
            |&Row { question, .. }| prover.compare(question).into_iter().map(move |each| (question, each));
        Self { competitors: Some(rows.flat_map(of).collect()), ..self }
    }

    /// Writes the certificate, if there is one and a file for it.
    pub fn save(self, file: Option<&Path>) -> Result<Self, WriteError> {
        let (Ok(proof), Some(file)) = (&self.proof, file) else { return Ok(self) };
        save(file, proof.certificate().to_json())?;
        Ok(Self { file: Some(file.into()), ..self })
    }

    fn upper_bound(&self) -> Option<&Verified> {
        self.proof.as_ref().ok().filter(|proof| proof.upper_bound().is_some())
    }

    fn angles(&self) -> &[Row] {
        self.summary.as_ref().map_or(&[], |summary| &summary.angles)
    }

    fn cases(&self) -> &[Case] {
        let last = self.upper_bound().and_then(|proof| proof.certificate().steps().last());
        match last.map(|step| &step.proof) {
            Some(Proof::Pillars(_, cases)) if self.summary.is_some() => cases,
            _ => &[],
        }
    }

    fn tables(&self) -> [Table; 3] {
        let angles = self.angles().iter().map(|row| row.cells()[1..].to_vec());
        let cases = self.cases().iter().map(|case| {
            let pillars = case.pillars.iter().map(|pillar| format!("{}×{}", pillar.count, pillar.size));
            vec![case.base.to_string(), case.bound.to_string(), pillars.collect::<Vec<_>>().join(" + ")]
        });
        let competitors = self.competitors.iter().flatten().map(|(question, each)| {
            let (bound, reason) = match &each.bound {
                Ok(bound) => (bound.to_string(), String::new()),
                Err(cause) => ("-".into(), cause.to_string()),
            };
            vec![question.to_string(), name(each.rule, each.points), bound, reason]
        });
        [
            Table::new(["<angle", ">bound", "<rule"], angles),
            Table::new([">K", ">bound", "<pillars (count×size)"], cases),
            Table::new(["<question", "<rule", ">bound", "<"], competitors),
        ]
    }
}

impl Prover {
    /// A result of this prover for `question`, with a row for each angle.
    pub fn outcome(&self, question: Question, proof: Result<Verified, Unproved>) -> Outcome {
        let question = proof.as_ref().map_or(question, |proof| proof.certificate().claim().question);
        Outcome { summary: Some(self.summarise(question, &proof)), ..Outcome::of(proof) }
    }
}

fn name(rule: Rule, points: Option<usize>) -> String {
    points.map_or(rule.to_string(), |points| format!("{rule} ({points} points)"))
}

impl Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.proof.as_ref().map(|proof| (proof, proof.certificate())) {
            Err(cause) => writeln!(f, "not proved: {cause}")?,
            Ok((proof, certificate)) => {
                let Some(last) = certificate.steps().last() else {
                    return writeln!(f, "{}", certificate.statement());
                };
                let (claim, named) = (last.claim, |rule| name(rule, most_points(proof, &[rule])));
                writeln!(f, "{} ≤ {}\n{}", claim.question, claim.bound, certificate.statement())?;
                let others: Vec<_> =
                    proof.rules().into_iter().filter(|&rule| rule != last.rule()).map(named).collect();
                let using = if others.is_empty() { "" } else { ", using " };
                writeln!(f, "  by {}{using}{}", named(last.rule()), others.join(", "))?;
                writeln!(f, "  rests on {}", proof.rests_on())?;
                let above = claim.question.dimension() + 1;
                match &self.next {
                    Some(Ok(bound)) => writeln!(f, "In dimension {above}, the method gives {bound}.")?,
                    Some(Err(cause)) => writeln!(f, "In dimension {above}, {cause}.")?,
                    None => {}
                }
            }
        }
        let mut tables = self.tables().into_iter().filter(|table| !table.rows.is_empty());
        tables.try_for_each(|table| write!(f, "\n{}", table.text()))
    }
}

impl Render for Outcome {
    fn write(&self, _: Format) -> String {
        self.to_string()
    }

    /// A bound on a graph's vertices counts only if it rules the graph out.
    fn status(&self) -> Status {
        let graph = self.proof.as_ref().map(|proof| proof.certificate().strongly_regular());
        Status::proved_if(graph.is_ok_and(|graph| graph.is_none_or(|graph| graph.ruled_out)))
    }

    fn notes(&self) -> Vec<String> {
        self.file.iter().map(|file| format!("wrote {}", file.display())).collect()
    }
}

/// The keys of the JSON. One that is `None` is left out, and `Some(None)` is null.
#[derive(Serialize)]
struct Keys<'a> {
    #[serde(flatten)]
    proof: Option<Proves>,
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    points: Option<Option<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<Rule>,
    #[serde(skip_serializing_if = "Option::is_none")]
    deciding_angle: Option<Option<Rational>>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    angles: &'a [Row],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    cases: &'a [Case],
    #[serde(skip_serializing_if = "Option::is_none")]
    competitors: Option<Vec<CompetitorKeys>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    next_bound: Option<Option<u64>>,
}

#[derive(Serialize)]
struct CompetitorKeys {
    question: String,
    rule: Rule,
    points: Option<usize>,
    bound: Option<u64>,
    reason: Option<String>,
}

impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let summary = self.summary.as_ref();
        let competitor = |(question, each): &(Question, Competitor)| CompetitorKeys {
            question: question.to_string(),
            rule: each.rule,
            points: each.points,
            bound: each.bound.as_ref().ok().copied(),
            reason: each.bound.as_ref().err().map(Unproved::to_string),
        };
        let keys = Keys {
            proof: self.proof.as_ref().ok().map(Verified::proves),
            status: self.status,
            reason: self.proof.as_ref().err().map(Unproved::to_string),
            file: self.file.as_ref().map(|file| file.display().to_string()),
            points: self.upper_bound().map(|proof| most_points(proof, Rule::ALL)),
            rule: summary.and_then(|summary| Some(summary.overall.bound.as_ref().ok()?.rule)),
            deciding_angle: summary
                .filter(|summary| !summary.angles.is_empty())
                .map(|summary| summary.deciding_angle().map(|(angle, _)| angle.value())),
            angles: self.angles(),
            cases: self.cases(),
            competitors: self.competitors.as_ref().map(|all| all.iter().map(competitor).collect()),
            next_bound: self.next.as_ref().map(|next| next.as_ref().ok().copied()),
        };
        keys.serialize(serializer)
    }
}
