//! `equicert inspect`.

mod findings;
mod verdict;

use std::iter;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use findings::Findings;
use serde_json::{Value, json};
use verdict::Verdict;

use super::progress;
use super::search::{Search, exact};
use crate::certificate::Angle;
use crate::cli::output::{Failure, Format, Status, note, print, print_json, probe, spare, write};
use crate::cli::verify::one_of;
use crate::construct::Problem;
use crate::construct::read::MatrixKind;
use crate::inspect::{LineSet, SetReader, Stage};
use crate::prove::Prover;

const EXAMPLES: &str = "\
Examples:
  equicert inspect seidel.csv --out lower.json
  equicert inspect graph.g6 --angle 1/5
  equicert inspect frame.txt --kind columns
  equicert inspect graphs.g6 --pick 3 --out lower.json
  equicert inspect certificates/lower/lines-0023-1_5-lower.json";

/// Where no bar can be drawn, a long search writes a line this often.
const BETWEEN_NOTES: Duration = Duration::from_secs(5);

/// Check a set of lines exactly, and show its pillar decomposition
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A Seidel, Gram or adjacency matrix or vectors, as a table, in brackets or in MatrixMarket; graph6; or a lower bound
    #[arg(value_name = "CONFIGURATION")]
    file: PathBuf,
    /// What the matrix is; `vectors` are its rows [default: the only kind that fits]
    #[arg(long, value_parser = one_of(MatrixKind::ALL, MatrixKind::name))]
    kind: Option<MatrixKind>,
    /// Which of several matrices or graphs: a position, a name, or `all` [default: all graphs]
    #[arg(long, value_name = "WHICH")]
    pick: Option<String>,
    /// The entries are one vector after another, each with this many coordinates
    #[arg(long, value_name = "D")]
    dim: Option<NonZeroUsize>,
    /// The angle, as in 1/5 [default: that of the file, or the one at which its lines are dependent]
    #[arg(long, allow_hyphen_values = true, value_parser = exact::<Angle>)]
    angle: Option<Angle>,
    /// The signs of a Seidel matrix or a graph [default: those that give the lower dimension]
    #[arg(long, value_enum)]
    signs: Option<Signs>,
    /// How far floating-point cosines may be from their median [default: 1e-4, or more for few digits]
    #[arg(long, value_name = "T", value_parser = tolerance)]
    tolerance: Option<f64>,
    /// Cut the search for a base short after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    time_limit: u64,
    /// Write the set as a lower-bound certificate
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to print the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten, next_help_heading = "Upper bounds")]
    search: Search,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Signs {
    /// The Gram matrix is I + αS, and an edge is a product −α
    Standard,
    /// The Gram matrix is I − αS, and an edge is a product +α
    Opposite,
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|value| (0.0..1.0).contains(value))
        .ok_or("a tolerance is at least 0 and below 1")
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let Arguments { file, out, format, .. } = &arguments;
    let prover = Prover::new(arguments.search.options())?;
    if let Some(out) = out {
        spare(file, "configuration", out).and_then(|()| probe(out))?;
    }
    let reader = SetReader {
        kind: arguments.kind,
        angle: arguments.angle,
        opposite_signs: arguments.signs.map(|signs| signs == Signs::Opposite),
        tolerance: arguments.tolerance,
        coordinates: arguments.dim,
        pick: arguments.pick.clone(),
    };
    let mut sets = spinning("reading the set", || reader.read_file(file));
    let inspection = Inspector { arguments: &arguments, prover };
    let set = match &mut sets {
        Ok(sets) if sets.len() != 1 => return inspection.of_each(sets),
        Ok(sets) => spinning("checking the set", || sets.next()).expect("there is one"),
        Err(problem) => Err(problem.clone()),
    };
    let name = file.display().to_string();
    let verdict = match inspection.of(set)? {
        Verdict::Refused(Problem::Unreadable(cause)) => return Err(Failure::at(file, cause)),
        verdict => verdict,
    };
    match format {
        Format::Json => print_json(&verdict.json(&name))?,
        Format::Text => print(&verdict.text(&name))?,
    }
    Ok(verdict.status())
}

fn spinning<T>(message: &'static str, work: impl FnOnce() -> T) -> T {
    let _spinner = progress::spinner().with_message(message);
    work()
}

struct Inspector<'a> {
    arguments: &'a Arguments,
    prover: Prover,
}

impl Inspector<'_> {
    fn of(&self, set: Result<LineSet, Problem>) -> Result<Verdict, Failure> {
        let Arguments { out, time_limit, .. } = self.arguments;
        let set = match set {
            Ok(set) => set,
            Err(problem) => return Ok(Verdict::Refused(problem)),
        };
        // The certificate needs neither the base nor a solve, so an interruption of those does not lose it.
        if let Some(out) = out {
            write(out, &set.proof().certificate().to_json())?;
        }
        let listener = show_stages(set.size());
        let inspection = self.prover.inspect(set, Duration::from_secs(*time_limit), listener)?;
        let out = out.as_ref().map(|out| out.display().to_string());
        Ok(Verdict::Accepted(Box::new(Findings { out, inspection })))
    }

    /// The exit code is that of the worst.
    fn of_each(
        &self,
        found: &mut impl ExactSizeIterator<Item = Result<LineSet, Problem>>,
    ) -> Result<Status, Failure> {
        let Arguments { file, out, format, .. } = self.arguments;
        let (name, count) = (file.display().to_string(), found.len());
        if out.is_some() {
            return Err(Failure::at(
                file,
                format_args!("it holds {count} sets, and --out takes one: give --pick"),
            ));
        }
        let (mut worst, mut words, mut sets) = (Status::Proved, vec![], vec![]);
        for (position, set) in (1..).zip(iter::from_fn(|| spinning("checking the set", || found.next()))) {
            let verdict = self.of(set)?;
            worst = worst.max(verdict.status());
            words.push(verdict.word());
            match format {
                Format::Text => print(&(verdict.text(&format!("{name}, set {position} of {count}")) + "\n"))?,
                Format::Json => {
                    let mut set = verdict.json(&name);
                    set["position"] = json!(position);
                    sets.push(set);
                }
            }
        }
        let [accepted, rejected, unreadable] = ["accepted", "rejected", "unreadable"]
            .map(|word| words.iter().filter(|&&found| found == word).count());
        match format {
            Format::Text => print(&format!(
                "{count} sets: {accepted} accepted, {rejected} rejected, {unreadable} unreadable\n"
            ))?,
            Format::Json => {
                let mut all = json!({ "file": name, "accepted": accepted, "rejected": rejected, "unreadable": unreadable });
                all["sets"] = Value::Array(sets);
                print_json(&all)?
            }
        }
        Ok(worst)
    }
}

fn show_stages(lines: usize) -> impl FnMut(Stage) {
    let (bar, start, mut next_note) = (progress::bar(lines as u64), Instant::now(), BETWEEN_NOTES);
    move |stage| match stage {
        Stage::Searching { done, best } => {
            let message = format!("searching for a base: K ≥ {best}");
            if bar.is_hidden() && start.elapsed() >= next_note {
                note(format_args!("{message}, after {done} of {lines} first lines"));
                next_note += BETWEEN_NOTES;
            }
            bar.set_position(done as u64);
            bar.set_message(message);
        }
        Stage::Bounding(question) => {
            bar.set_position(lines as u64);
            bar.set_message(format!("bounding {question}"));
        }
    }
}
