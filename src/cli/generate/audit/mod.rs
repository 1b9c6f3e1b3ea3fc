//! `equicert audit`.

mod github;
mod json;
mod junit;
mod markdown;
mod reading;
mod text;
mod words;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use reading::Reading;

use super::progress;
use crate::audit::table::Hints;
use crate::audit::{Audit, Progress, Settings, WarningKind};
use crate::cli::output::{Failure, Status, note, print, probe, spare, write};
use crate::cli::verify::{Forbid, one_of};
use crate::prove::Method;

const AFTER_HELP: &str = "\
Verdicts:
  certified    exactly this bound is proved
  improvable   a stronger bound is proved
  unsupported  the method provably cannot give it
  false        a verified set, or a proved upper bound, contradicts it
  unproved     none of these

Examples:
  equicert audit bounds.csv --method sdp --out evidence
  equicert audit bounds.csv --certificates evidence
  equicert audit paper.tex --label table:rb5 --column Theorem --angle 1/5 --method pillar
  equicert audit audit.toml --format github";

/// Give every entry of a table of bounds a verdict
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Arguments {
    /// A table in CSV, aligned text, Markdown, LaTeX or JSON, or a manifest (.toml) that lists tables
    #[arg(value_name = "TABLE")]
    path: PathBuf,
    /// Which rules compete [default: best]
    #[arg(long, value_name = "M", value_parser = one_of(Method::ALL, Method::name))]
    method: Option<Method>,
    /// The most points that a program may use: 3 to 8 for lines, 3 to 6 for two-distance sets [default: 3; with --pairs, 6 for lines and 5 for two-distance sets]
    #[arg(long, value_name = "K")]
    points: Option<usize>,
    /// Allow the pair program, which proves far more
    #[arg(long)]
    pairs: bool,
    /// The degree of the programs [default: 5]
    #[arg(long, value_name = "D")]
    degree: Option<usize>,
    #[command(flatten)]
    forbid: Forbid,
    /// Count only the certificates in this folder, and solve nothing
    #[arg(long, value_name = "DIR")]
    certificates: Option<PathBuf>,
    /// Save the proofs, witnesses and sets behind the verdicts in this folder
    #[arg(long, value_name = "DIR", conflicts_with = "certificates", value_parser = crate::cli::output::folder())]
    out: Option<PathBuf>,
    /// Also fail on an improvable entry and on a stale exception
    #[arg(long)]
    strict: bool,
    /// Leave the entries that pass out of the text and the Markdown
    #[arg(long, short)]
    quiet: bool,
    /// How to print the verdicts
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Also write the verdicts to this file, in Markdown
    #[arg(long, value_name = "FILE")]
    summary: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Junit,
    Markdown,
    Github,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let Arguments { method, points, pairs, degree, forbid, format, quiet, .. } = arguments;
    if let Some(summary) = &arguments.summary {
        spare_table(&arguments.path, summary).and_then(|()| probe(summary))?;
    }
    let mut audit = Audit::new(arguments.path).strict(arguments.strict);
    audit.hints = arguments.reading.hints();
    audit.settings = Settings { method, points, pairs: pairs.then_some(true), degree, forbid: forbid.rules };
    (audit.certificates, audit.out) = (arguments.certificates, arguments.out);
    audit.settings.options().validate()?;
    if audit.has_manifest() && audit.hints != Hints::default() {
        let options = "--label, --column, --angle and the other options for reading";
        return Err(Failure(format!(
            "{options} describe one table; with a manifest, put them under its [[table]]"
        )));
    }

    let bar = progress::bar(0);
    let shown = bar.clone();
    audit.listener = Arc::new(move |progress| match progress {
        Progress::Read(entries) => shown.set_length(entries as u64),
        Progress::Judged(entries) => shown.inc(entries as u64),
        Progress::Solving(line) => shown.set_message(line.to_owned()),
    });
    let report = audit.run();
    bar.finish_and_clear();
    if let (Err(error), Format::Github) = (&report, format) {
        print(&github::error(error))?;
    }

    let report = report?;
    if let Some(summary) = &arguments.summary {
        report.tables.iter().try_for_each(|table| spare_table(&table.file, summary))?;
        write(summary, &markdown::render(&report, quiet))?;
    }
    match format {
        Format::Text => print(&text::render(&report, quiet)),
        Format::Json => print_pieces(json::render(&report)),
        Format::Junit => print_pieces(junit::render(&report)),
        Format::Markdown => print(&markdown::render(&report, quiet)),
        Format::Github => print(&github::render(&report)),
    }?;
    if report.wants_pairs() {
        note("--pairs, or `pairs = true` in a manifest, may prove entries that are left unproved");
    }
    Ok(match report.passed() {
        true => Status::Proved,
        false if report.warnings.iter().any(|warning| warning.kind == WarningKind::Unreadable) => {
            Status::Unusable
        }
        false => Status::NotProved,
    })
}

fn spare_table(table: &Path, summary: &Path) -> Result<(), Failure> {
    spare(table, "table", summary).map_err(|_| Failure::at(summary, "--summary would overwrite the table"))
}

fn print_pieces(pieces: impl Iterator<Item = String>) -> Result<(), Failure> {
    let mut text = String::new();
    for piece in pieces {
        text += &piece;
        if text.len() > 1 << 16 {
            print(&std::mem::take(&mut text))?;
        }
    }
    print(&text)
}
