//! `equicert report`.

use std::path::PathBuf;

use serde_json::{Value, json};

use super::search::{Dimensions, exact};
use crate::certificate::{Angle, Family};
use crate::check::Checker;
use crate::cli::checking::check_with_progress;
use crate::cli::output::{self, Failure, Format, Status, counted, folder, note, print, print_json, spare};
use crate::cli::verify::{Forbid, Verdict, verdict};
use crate::explain::Entry;
use crate::files::{escape, find_certificates};
use crate::report::{Figure, Results, figures, latex, page};

const EXAMPLES: &str = "\
Examples:
  equicert report certificates/best certificates/lower --out report.html
  equicert sweep --method sdp --angle 1/7 --out out/sdp
  equicert report out/sdp certificates/best --figures figures
  equicert report certificates --angles 1/7,1/9 --dims 44..900 --latex paper";

/// Check certificates, and make a web page of their bounds, figures and proofs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Folders to search for .json files, or certificates
    #[arg(required = true, value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// Write the page to this file
    #[arg(long, short, value_name = "FILE", required_unless_present_any = ["figures", "latex"])]
    out: Option<PathBuf>,
    /// Write each figure as an SVG file in this folder
    #[arg(long, value_name = "DIR", value_parser = folder())]
    figures: Option<PathBuf>,
    /// Write each figure for pgfplots, and each table for LaTeX, in this folder
    #[arg(long, value_name = "DIR", value_parser = folder())]
    latex: Option<PathBuf>,
    /// Draw figures for these angles [default: 1/5, 1/7, and each that a certificate's upper bound is about]
    #[arg(long, value_name = "LIST", alias = "angle", value_delimiter = ',', value_parser = exact::<Angle>)]
    angles: Vec<Angle>,
    /// Show only these dimensions, both ends included [default: all that the files have]
    #[arg(long, value_name = "A..B")]
    dims: Option<Dimensions>,
    #[command(flatten)]
    forbid: Forbid,
    /// How to print the summary
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    if let Some(out) = &arguments.out {
        if out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
            return Err(Failure::at(out, "--out names the web page, and must not replace a certificate"));
        }
        find_certificates(&arguments.paths)
            .iter()
            .try_for_each(|(path, _)| spare(path, "certificate", out))?;
    }
    let (entries, failures) = check(&arguments.paths, &Checker::new().forbid(arguments.forbid.rules));
    let lines: Vec<_> = failures.iter().map(|failure| failure.text.trim_end().to_owned()).collect();
    lines.iter().for_each(note);

    let results = Results::new(entries, arguments.dims.map(Dimensions::range));
    let figures = figures(&results, &arguments.angles);
    let missing: Vec<_> =
        arguments.angles.iter().filter(|&&angle| results.span(Family::Lines(angle)).is_none()).collect();
    for angle in &missing {
        note(format_args!(
            "there is no figure for the angle {angle}: the files give no upper bound in the dimensions shown"
        ));
    }
    let mut written = vec![];
    let mut write = |path: PathBuf, contents: &str| {
        output::write(&path, contents)?;
        written.push(path.display().to_string());
        Ok::<_, Failure>(())
    };
    if results.entries.is_empty() {
        note("no certificate was accepted, so nothing is written");
    } else {
        if let Some(out) = arguments.out {
            write(out, &page(&results, &figures, &lines)?)?;
        }
        if figures.is_empty() && (arguments.figures.is_some() || arguments.latex.is_some()) {
            note(
                "there are no figures, since the files give no upper bound on lines in the dimensions shown",
            );
        }
        if let Some(folder) = arguments.figures {
            for figure in &figures {
                write(folder.join(format!("{}.svg", figure.name)), &figure.wide)?;
            }
        }
        if let Some(folder) = arguments.latex {
            for (name, contents) in latex(&results, &figures) {
                write(folder.join(format!("{name}.tex")), &contents)?;
            }
        }
    }

    let count = |status| failures.iter().filter(|failure| failure.status == status).count();
    let (accepted, rejected, unreadable) =
        (results.entries.len(), count(Status::NotProved), count(Status::Unusable));
    if arguments.format == Format::Json {
        let failures: Vec<_> = failures.iter().map(|failure| &failure.json).collect();
        print_json(&json!({
            "accepted": accepted, "rejected": rejected, "unreadable": unreadable, "failures": failures,
            "written": written, "bounds": bounds(&results), "curves": curves(&figures),
        }))?;
    } else {
        let files = counted(accepted + failures.len(), "file");
        let mut text =
            format!("{files}: {accepted} accepted, {rejected} rejected, {unreadable} unreadable\n");
        text.extend(written.iter().map(|path| format!("wrote {}\n", escape::terminal(path))));
        print(&text)?;
    }
    let statuses = failures.iter().map(|failure| failure.status);
    Ok(statuses.chain(missing.first().map(|_| Status::NotProved)).max().unwrap_or(Status::Proved))
}

fn check(paths: &[PathBuf], checker: &Checker) -> (Vec<Entry>, Vec<Verdict>) {
    let outcomes = check_with_progress(paths, checker, |path, outcome| {
        outcome.map_err(|fault| Box::new(verdict(path, Err(fault))))
    });
    let (mut entries, mut failures) = (vec![], vec![]);
    for outcome in outcomes {
        match outcome {
            Ok(entry) => entries.push(entry),
            Err(failure) => failures.push(*failure),
        }
    }
    (entries, failures)
}

/// What the files state about N(r).
fn bounds(results: &Results) -> Vec<Value> {
    let row = |&r| {
        let upper = results.upper(Family::AllLines, r);
        json!({
            "dimension": r,
            "lower_bound": results.lower(Family::AllLines, r).map(|lower| lower.bound),
            "bound": upper.map(|upper| upper.bound),
            "angle": upper.and_then(|upper| Some(upper.angle?.value())),
            "rule": upper.map(|upper| upper.origin.rule),
            "file": upper.map(|upper| &results.entries[upper.entry].file),
        })
    };
    results.dimensions.iter().map(row).collect()
}

/// The points of each chart, for those who draw their own.
fn curves(figures: &[Figure]) -> Value {
    let chart = |figure: &Figure| {
        let curves = figure.plot()?.curves.iter().filter(|curve| !curve.points.is_empty());
        Some((
            figure.name.clone(),
            curves.map(|curve| (curve.series.key(), json!(curve.points))).collect::<Value>(),
        ))
    };
    figures.iter().filter_map(chart).collect()
}
