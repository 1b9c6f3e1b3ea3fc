//! `equicert inspect`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use super::search::{Search, exact};
use crate::certificate::Angle;
use crate::cli::output::{Failure, probe, show, spare};
use crate::cli::values::{formats, one_of};
use crate::cli::watch::watch;
use crate::inspect::{InspectError, MatrixKind, SetReader, SetReport};
use crate::prove::Prover;
use crate::render::{Format, Status};

const EXAMPLES: &str = "\
Examples:
  equicert inspect seidel.csv --out lower.json
  equicert inspect graph.g6 --angle 1/5
  equicert inspect frame.txt --kind columns
  equicert inspect graphs.g6 --pick 3 --out lower.json
  equicert inspect certificates/lower/lines-0023-1_5-lower.json";

/// Check a set of lines exactly, and show its pillar decomposition
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A Seidel, Gram or adjacency matrix or vectors, as a table, a spreadsheet, in brackets or in MatrixMarket; lists of neighbours; graph6; or a lower bound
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
    #[arg(long, value_name = "T")]
    tolerance: Option<f64>,
    /// Cut the search for a base short after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    time_limit: u64,
    /// The file for the set as a lower-bound certificate; - is standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to print the findings
    #[arg(long, default_value = "text", value_parser = formats::<SetReport>())]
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
    let time_limit = Duration::from_secs(arguments.time_limit);
    let inspect =
        |progress| prover.progress(progress).inspect_file(file, &reader, time_limit, out.as_deref());
    match watch("inspected", "set", inspect) {
        Err(error @ InspectError::SeveralSets(..)) => Err(Failure(format!("{error}: give --pick"))),
        report => show(&report?, *format),
    }
}
