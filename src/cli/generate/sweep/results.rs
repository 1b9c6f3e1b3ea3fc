//! A sweep's results: every row for scripts, and runs of equal bounds for people.

use serde_json::{Value, json};

use crate::certificate::{ClosedForm, Family, Rule};
use crate::check::rules::closed;
use crate::cli::generate::table::Table;
use crate::construct::largest_known;
use crate::explain::words;
use crate::prove::Options;
use crate::prove::rows::{Row, Summary};

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Csv,
    Json,
    Markdown,
    Latex,
}

pub fn render(summaries: &[Summary], options: &Options, format: Format) -> String {
    match format {
        Format::Text => folded(summaries, str::to_owned).text(),
        Format::Markdown => folded(summaries, str::to_owned).markdown(),
        Format::Latex => folded(summaries, in_words).latex(),
        Format::Csv => {
            let rows = summaries.iter().flat_map(|summary| summary.angles.iter().chain([&summary.overall]));
            ["dimension,angle,bound,rule\n".into()]
                .into_iter()
                .chain(rows.map(|row| row.cells().join(",") + "\n"))
                .collect()
        }
        Format::Json => {
            let (points, Options { method, pairs, degree, forbidden, .. }) =
                (options.stated_points(), options);
            let settings = format!(
                r#""method": "{method}", "points": {points}, "pairs": {pairs}, "degree": {degree}, "forbidden": {}"#,
                json!(forbidden)
            );
            // A line for each dimension, so that a long sweep is never one tree in memory.
            let lines: Vec<_> =
                summaries.iter().map(|summary| format!("\n  {}", dimension_json(summary))).collect();
            format!("{{{settings}, \"dimensions\": [{}\n]}}\n", lines.join(","))
        }
    }
}

fn dimension_json(summary: &Summary) -> Value {
    let mut json = summary.overall.json();
    json["lower_bound"] = json!(largest_known(summary.overall.question));
    json["exact"] = json!(is_exact(&summary.overall));
    if summary.overall.question.family() == Family::AllLines {
        json["deciding_angle"] = json!(summary.deciding_angle().map(|(angle, _)| angle.value()));
        json["angles"] = summary.angles.iter().map(Row::json).collect();
    }
    json
}

/// Whether a set that we can construct attains the bound.
fn is_exact(row: &Row) -> bool {
    row.bound.as_ref().is_ok_and(|bound| largest_known(row.question) == Some(bound.value))
}

/// For a paper. The reason for a missing bound stays as it is.
fn in_words(rule: &str) -> String {
    rule.parse().map_or(rule.into(), |rule| words::rule(rule, None))
}

fn folded(summaries: &[Summary], spell: fn(&str) -> String) -> Table {
    let (subject, general, name) = match summaries.first().map(|summary| summary.overall.question.family()) {
        Some(Family::TwoDistance(_)) => ("<products", Rule::Absolute, ">absolute"),
        // Under "angle", a bound on all lines would read as one at that angle.
        Some(Family::AllLines) => ("<deciding angle", Rule::Gerzon, ">Gerzon"),
        _ => ("<angle", Rule::Gerzon, ">Gerzon"),
    };
    let shared = |summary: &Summary| {
        let [_, angle, bound, rule] = summary.overall.cells();
        let (angle, rule) = summary
            .deciding_angle()
            .map_or((angle, rule), |(angle, rule)| (angle.to_string(), rule.to_string()));
        [bound, if is_exact(&summary.overall) { "yes" } else { "" }.into(), angle, rule]
    };
    let same_run = |left: &Summary, right: &Summary| {
        left.overall.question.dimension() + 1 == right.overall.question.dimension()
            && shared(left) == shared(right)
    };
    let rows = summaries.chunk_by(same_run).map(|run| {
        let ends = [&run[0], &run[run.len() - 1]].map(|summary| summary.overall.question);
        let [bound, exact, angle, rule] = shared(&run[0]);
        let general = span(ends.map(|end| closed::value(ClosedForm::of(general)?, end).ok()));
        vec![
            span(ends.map(|end| Some(end.dimension()))),
            span(ends.map(largest_known)),
            bound,
            exact,
            angle,
            spell(&rule),
            general,
        ]
    });
    Table::new([">dimension", ">lower", ">upper", "<exact", subject, "<rule", name], rows)
}

/// The values at the two ends of a run.
fn span(ends: [Option<u64>; 2]) -> String {
    match ends {
        [Some(first), Some(last)] if first != last => format!("{first}–{last}"),
        [Some(both), _] => both.to_string(),
        [None, _] => String::new(),
    }
}
