//! `equicert bound`.

use std::path::PathBuf;

use clap::builder::PossibleValue;

use super::search::{Dimensions, Subject, exact};
use crate::bound::{BoundTable, Bounder};
use crate::certificate::{Family, InvalidValue, Question};
use crate::cli::output::{Failure, Status, note, probe, show, write};
use crate::cli::values::{among, folder, formats};
use crate::cli::verify::Forbid;
use crate::cli::watch::watch_until_interrupted;
use crate::prove::Effort;
use crate::render::Format;

const EXAMPLES: &str = "\
Examples:
  equicert bound 18
  equicert bound 400 1/7 --out proofs
  equicert bound 61 1/13,-5/13
  equicert bound 40..50 --format latex --chart bounds.svg

Ctrl-C stops the search and prints the best bound so far.";

/// How large can a set be? The best certified bounds from below and above, beside what is published
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The dimension, or a range with both ends included
    #[arg(value_name = "R|A..B", allow_negative_numbers = true)]
    dims: Dimensions,
    /// The lines' common inner product, or the two of a two-distance set [default: lines at any angle]
    #[arg(value_name = "ANGLE|B,C", allow_hyphen_values = true, value_parser = family, conflicts_with = "Subject")]
    family: Option<Family>,
    #[command(flatten)]
    subject: Subject,
    /// How much work to spend on the upper bound
    #[arg(long, default_value = "normal", value_parser = among(Effort::ALL, effort))]
    effort: Effort,
    #[command(flatten)]
    forbid: Forbid,
    /// The folder for the certificates of both ends
    #[arg(long, short, value_name = "DIR", value_parser = folder())]
    out: Option<PathBuf>,
    /// The file for a chart of the range, in SVG
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// How to print the answer
    #[arg(long, default_value = "text", value_parser = formats::<BoundTable>())]
    format: Format,
}

fn family(text: &str) -> Result<Family, InvalidValue> {
    if text.contains([',', ';']) {
        exact(text).map(Family::TwoDistance)
    } else {
        exact(text).map(Family::Lines)
    }
}

fn effort(effort: Effort) -> PossibleValue {
    PossibleValue::new(effort.name()).help(match effort {
        Effort::Quick => "Programs of up to 6 points, with cuts",
        Effort::Normal => "Also 7 points where they can help: some seconds for a question",
        Effort::Full => "Also 8 points: up to minutes, and a gigabyte of memory",
    })
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let Arguments { dims, family, subject, effort, forbid, out, chart, format } = arguments;
    let family = family.unwrap_or(subject.family());
    let questions = dims.range().map(|r| Question::new(r, family)).collect::<Result<Vec<_>, _>>()?;
    out.iter()
        .map(|folder| folder.join("bound.json"))
        .chain(chart.clone())
        .try_for_each(|file| probe(&file))?;
    let table = watch_until_interrupted("answered", "question", |progress| {
        Bounder::new(effort).forbid(forbid.rules).progress(progress).table(&questions, out.as_deref())
    })?;
    let status = if dims.is_range { show(&table, format) } else { show(&table.rows[0], format) };
    if let Some(file) = chart {
        write(&file, &table.chart())?;
        note(format_args!("wrote {}", file.display()));
    }
    status
}
