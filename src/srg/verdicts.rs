//! The answers for a list of sets, beside what is published, and their renderings.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::PathBuf;

use serde::{Serialize, Serializer};
use serde_json::json;

use super::decision::{Argument, Decision};
use super::parameters::ParameterSet;
use crate::explain::document::Table;
use crate::published::{GraphStatus, PublishedGraph};
use crate::render::{Format, Render, Status, counted};

const MARGIN: &str = "note: a margin is the room that the program's inequalities leave for a graph. It would have to be \
    negative to rule a set out, and a margin of 0 or more does not show that a graph exists";

/// The answer for one set, beside what is published about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GraphVerdict {
    /// What was asked about.
    pub set: ParameterSet,
    /// What we can prove.
    pub decision: Decision,
    /// It has no part in the decision.
    pub published: Option<PublishedGraph>,
    /// Where the certificate is.
    pub file: Option<PathBuf>,
    /// Whether a folder had the answer already.
    pub resumed: bool,
}

impl GraphVerdict {
    /// Looks up what is published.
    pub fn new(set: ParameterSet, decision: Decision) -> Self {
        Self { set, decision, published: PublishedGraph::about(set.numbers()), file: None, resumed: false }
    }

    /// Whether a stronger program could rule the set out, for all that is known.
    pub fn may_yet_fall(&self) -> bool {
        self.decision.stands_the_program() && self.published.is_none_or(|it| it.status != GraphStatus::Exists)
    }

    fn verdict(&self) -> &'static str {
        if self.decision.ruled_out { "ruled-out" } else { "not-ruled-out" }
    }

    fn cells(&self) -> Vec<String> {
        let reason = format!("{}: {}", self.decision.argument.name(), self.decision.reason);
        let published = self.published.map_or_else(String::new, |PublishedGraph { status, source }| {
            format!("{}{}", status.name(), if source.preprint { " (preprint)" } else { "" })
        });
        self.set
            .numbers()
            .iter()
            .map(u64::to_string)
            .chain([self.verdict().into(), reason, published])
            .collect()
    }
}

/// A sentence, and on a second line what is published.
impl fmt::Display for GraphVerdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (verdict, Decision { argument, reason, .. }) = (self.verdict().replace('-', " "), &self.decision);
        write!(f, "srg{} is {verdict} ({}: {reason})", self.set, argument.name())?;
        self.published.map_or(Ok(()), |published| write!(f, "\npublished: {published}"))
    }
}

impl Serialize for GraphVerdict {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let ([v, k, lambda, mu], Decision { argument, reason, .. }) = (self.set.numbers(), &self.decision);
        let object = json!({
            "v": v, "k": k, "lambda": lambda, "mu": mu, "verdict": self.verdict(), "argument": argument.name(),
            "reason": reason, "file": self.file.as_ref().map(|file| file.to_string_lossy()), "published": self.published,
        });
        object.serialize(serializer)
    }
}

/// The answers for a list of sets. They hold no certificates: those are in the folder.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct GraphVerdicts {
    /// In the order of the list.
    pub verdicts: Vec<GraphVerdict>,
    /// How many sets were left when the run was cancelled.
    #[serde(skip)]
    pub undecided: usize,
    #[serde(skip)]
    pub(super) folder: Option<PathBuf>,
}

impl GraphVerdicts {
    /// How many of the verdicts pass a test.
    pub fn count(&self, test: impl Fn(&GraphVerdict) -> bool) -> usize {
        self.verdicts.iter().filter(|verdict| test(verdict)).count()
    }

    fn tally(&self) -> String {
        let mut by = BTreeMap::<Argument, usize>::new();
        for decision in self.verdicts.iter().map(|it| &it.decision).filter(|decision| decision.ruled_out) {
            *by.entry(decision.argument).or_default() += 1;
        }
        let each: String =
            by.iter().map(|(argument, count)| format!("; {}: {count}", argument.name())).collect();
        let all = counted(self.verdicts.len() + self.undecided, "set");
        format!("{} of {all} ruled out{each}", by.values().sum::<usize>())
    }
}

impl Render for GraphVerdicts {
    const FORMATS: &[Format] =
        &[Format::Text, Format::Csv, Format::Markdown, Format::Json, Format::Latex, Format::Html];

    fn write(&self, format: Format) -> String {
        let headings = [">v", ">k", ">lambda", ">mu", "<verdict", "<reason", "<published"];
        Table::new(headings, self.verdicts.iter().map(GraphVerdict::cells)).write(format)
    }

    fn status(&self) -> Status {
        Status::proved_if(self.undecided == 0 && self.verdicts.iter().all(|it| it.decision.ruled_out))
    }

    fn notes(&self) -> Vec<String> {
        let mut notes = Vec::from_iter((self.verdicts.len() + self.undecided != 1).then(|| self.tally()));
        let sources = self.verdicts.iter().filter_map(|it| Some(it.published?.source.to_string()));
        let sources = Vec::from_iter(sources.collect::<BTreeSet<_>>()).join("; ");
        notes.extend((!sources.is_empty()).then(|| format!("published, and not checked here: {sources}")));
        notes.extend((self.count(|it| it.decision.stands_the_program()) > 0).then(|| MARGIN.into()));
        notes.extend(self.folder.as_ref().map(|folder| {
            let certificates = counted(self.count(|it| it.file.is_some()), "certificate");
            let resumed = counted(self.count(|it| it.resumed), "set");
            format!("{certificates} in {}; {resumed} resumed from there", folder.display())
        }));
        notes
    }
}
