//! `equicert prove`.

use std::path::PathBuf;

use super::search::{Search, Subject, dimension, point_to_bound};
use crate::certificate::Question;
use crate::cli::output::{Failure, Status, note, probe, show};
use crate::cli::values::formats;
use crate::cli::watch::watch;
use crate::prove::Outcome;
use crate::render::Format;
use crate::srg::Parameters;

const EXAMPLES: &str = "\
Examples:
  equicert prove --dim 44 --cuts
  equicert prove --dim 400 --angle 1/7 --pairs
  equicert prove --dim 236 --angle 1/7 --method pillar --out bound.json
  equicert prove --dim 61 --products 1/13,-5/13 --compare
  equicert prove --dim 174 --angle 1/7 --method sdp --points 7
  equicert prove --srg 351,140,73,44 --points 6";

/// Prove one upper bound by a method of your choice
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The dimension
    #[arg(long, value_name = "R", value_parser = dimension, allow_negative_numbers = true, required_unless_present = "srg")]
    dim: Option<u64>,
    #[command(flatten)]
    subject: Subject,
    /// Try to rule out a strongly regular graph with these parameters; the exit code is 0 only if it is ruled out
    #[arg(long, value_name = "V,K,L,M", conflicts_with_all = ["dim", "angle", "products", "witness"])]
    srg: Option<Parameters>,
    #[command(flatten)]
    search: Search,
    /// Also show what each competing rule gives
    #[arg(long)]
    compare: bool,
    /// Instead of a bound, prove that the program cannot give less than it does, or is unbounded
    #[arg(long, conflicts_with_all = ["compare", "method", "pairs", "cuts"], requires = "Subject")]
    witness: bool,
    /// The file for the certificate
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = formats::<Outcome>())]
    format: Format,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let Arguments { dim, subject, srg, search, compare, witness, out, format } = arguments;
    let question = match &srg {
        Some(parameters) => parameters.question(),
        None => Question::new(dim.unwrap_or_default(), subject.family())?,
    };
    let prover = search.prover(question)?;
    out.as_deref().map(probe).transpose()?;
    let outcome = watch("proved", "bound", |progress| {
        let prover = prover.progress(progress);
        let outcome = match &srg {
            Some(parameters) => prover.outcome(question, prover.prove_strongly_regular(parameters)),
            None if witness => Outcome::of(prover.witness(question)),
            None => prover.outcome(question, prover.prove(question)),
        };
        if compare { outcome.compared(&prover) } else { outcome }
    });
    let outcome = outcome.save(out.as_deref())?;
    let status = show(&outcome, format)?;
    match (srg, &outcome.summary) {
        (None, Some(summary)) => point_to_bound(summary, &search.options()),
        (Some(_), _) if status != Status::Proved => {
            note("note: `equicert srg` uses both eigenspaces and the graph's equations, and rules out more");
        }
        _ => {}
    }
    Ok(status)
}
