//! A sweep's results: every row for scripts, and runs of equal bounds for people.

use serde::Serialize;
use serde_json::json;

use crate::certificate::{ClosedForm, Family, Question, Rational, Rule};
use crate::check::rules::closed;
use crate::construct::largest_known;
use crate::explain::document::Table;
use crate::explain::words;
use crate::prove::{Found, Method, Options, Row, Summary, Swept};
use crate::render::{Format, Render, Status, counted};

/// The results of a sweep, as `sweep` prints them. [`Sweep::table`](crate::Sweep::table) makes one.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SweepTable {
    #[serde(flatten)]
    settings: Stated,
    /// In the order of the questions.
    #[serde(rename = "dimensions", serialize_with = "each_dimension")]
    pub swept: Vec<Swept>,
}

#[derive(Clone, Debug, Serialize)]
struct Stated {
    method: Method,
    points: usize,
    pairs: bool,
    degree: usize,
    forbidden: Vec<Rule>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    cuts: bool,
}

#[derive(Serialize)]
struct Dimension<'a> {
    #[serde(flatten)]
    overall: &'a Row,
    lower_bound: Option<u64>,
    exact: bool,
    #[serde(flatten)]
    angles: Option<Angles<'a>>,
}

#[derive(Serialize)]
struct Angles<'a> {
    deciding_angle: Option<Rational>,
    angles: &'a [Row],
}

impl<'a> Dimension<'a> {
    fn of(Swept { summary, .. }: &'a Swept) -> Self {
        let Summary { overall, angles } = summary;
        let deciding_angle = summary.deciding_angle().map(|(angle, _)| angle.value());
        let angles =
            (overall.question.family() == Family::AllLines).then_some(Angles { deciding_angle, angles });
        Self { overall, lower_bound: largest_known(overall.question), exact: is_exact(overall), angles }
    }
}

fn each_dimension<S: serde::Serializer>(swept: &[Swept], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(swept.iter().map(Dimension::of))
}

/// Whether a set that we can construct attains the bound.
fn is_exact(row: &Row) -> bool {
    row.bound.as_ref().is_ok_and(|bound| largest_known(row.question) == Some(bound.value))
}

impl SweepTable {
    pub(in crate::prove) fn new(options: &Options, swept: Vec<Swept>) -> Self {
        let settings = Stated {
            method: options.chosen_method(),
            points: options.stated_points(),
            pairs: options.has_pairs(),
            degree: options.stated_degree(),
            forbidden: options.forbidden().into(),
            cuts: options.has_cuts(),
        };
        Self { settings, swept }
    }

    pub(crate) fn summaries(&self) -> impl Iterator<Item = &Summary> {
        self.swept.iter().map(|swept| &swept.summary)
    }

    fn folded(&self, format: Format) -> Table {
        let (subject, general, name) =
            match self.summaries().next().map(|first| first.overall.question.family()) {
                Some(Family::TwoDistance(_)) => ("<products", ClosedForm::Absolute, ">absolute"),
                // Under "angle", a bound on all lines would read as one at that angle.
                Some(Family::AllLines) => ("<deciding angle", ClosedForm::Gerzon, ">Gerzon"),
                _ => ("<angle", ClosedForm::Gerzon, ">Gerzon"),
            };
        let shared = self.summaries().map(|summary| {
            let [_, angle, bound, rule] = summary.overall.cells();
            let (angle, rule) = summary
                .deciding_angle()
                .map_or((angle, rule), |(angle, rule)| (angle.to_string(), rule.to_string()));
            let exact = if is_exact(&summary.overall) { "yes" } else { "" };
            (summary.overall.question, [bound, exact.into(), angle, in_words(rule, format)])
        });
        let rows = runs(shared).into_iter().map(|(ends, shared)| {
            let first = [span(ends.map(|end| Some(end.dimension()))), span(ends.map(largest_known))];
            let general = span(ends.map(|end| closed::value(general, end).ok()));
            first.into_iter().chain(shared).chain([general]).collect()
        });
        Table::new([">dimension", ">lower", ">upper", "<exact", subject, "<rule", name], rows)
    }
}

impl Render for SweepTable {
    const FORMATS: &[Format] =
        &[Format::Text, Format::Csv, Format::Json, Format::Markdown, Format::Latex, Format::Html];

    /// In JSON, a dimension has one line: with its angles indented, it would have hundreds.
    fn render(&self, format: Format) -> String {
        if format != Format::Json {
            return self.write(format);
        }
        let lines: Vec<_> =
            self.swept.iter().map(|swept| format!("\n  {}", json!(Dimension::of(swept)))).collect();
        let settings = json!(self.settings).to_string();
        format!("{},\"dimensions\":[{}\n]}}\n", settings.trim_end_matches('}'), lines.join(","))
    }

    fn write(&self, format: Format) -> String {
        if format != Format::Csv {
            return self.folded(format).write(format);
        }
        let rows = self.summaries().flat_map(Summary::rows).map(|row| row.cells().join(",") + "\n");
        ["dimension,angle,bound,rule\n".into()].into_iter().chain(rows).collect()
    }

    fn status(&self) -> Status {
        Status::proved_if(self.summaries().all(|summary| summary.overall.bound.is_ok()))
    }

    fn notes(&self) -> Vec<String> {
        let causes: Vec<_> =
            self.summaries().filter_map(|summary| summary.overall.bound.as_ref().err()).collect();
        let files: Vec<_> = self.swept.iter().filter_map(|swept| swept.file.as_deref()).collect();
        let kept = self.swept.iter().filter(|swept| swept.found == Found::Reusable).count();
        let written = files.first().and_then(|file| file.parent()).map(|folder| {
            let (all, new) = (counted(files.len(), "certificate"), files.len() - kept);
            format!("{all} in {}: {new} new, {kept} rechecked and kept", folder.display())
        });
        let failed = causes.first().map(|first| {
            format!("{} not proved; the first because {first}", counted(causes.len(), "dimension"))
        });
        written.into_iter().chain(failed).collect()
    }
}

/// A rule's name as `format` has it: in words for a paper. The reason for a missing bound stays as it is.
pub fn in_words(rule: String, format: Format) -> String {
    rule.parse().ok().filter(|_| format == Format::Latex).map_or(rule, |rule| words::rule(rule, None))
}

/// Joins consecutive dimensions with the same cells, and gives the first and the last question of each run.
pub fn runs<Cells: PartialEq>(rows: impl Iterator<Item = (Question, Cells)>) -> Vec<([Question; 2], Cells)> {
    let mut runs: Vec<([Question; 2], Cells)> = vec![];
    for (question, cells) in rows {
        match runs.last_mut() {
            Some(([_, last], shared)) if last.dimension() + 1 == question.dimension() && *shared == cells => {
                *last = question;
            }
            _ => runs.push(([question; 2], cells)),
        }
    }
    runs
}

/// The values at the two ends of a run.
pub fn span(ends: [Option<u64>; 2]) -> String {
    match ends {
        [Some(first), Some(last)] if first != last => format!("{first}–{last}"),
        [Some(both), _] => both.to_string(),
        [None, _] => String::new(),
    }
}
