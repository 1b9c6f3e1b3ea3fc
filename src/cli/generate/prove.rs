//! `equicert prove`.

use std::path::PathBuf;

use super::progress;
use super::result::{Report, cases};
use super::search::{Search, Subject, dimension};
use crate::certificate::Question;
use crate::cli::output::{Failure, Format, Status, note, probe};
use crate::srg::Parameters;

const EXAMPLES: &str = "\
Examples:
  equicert prove --dim 44
  equicert prove --dim 400 --angle 1/7 --pairs
  equicert prove --dim 236 --angle 1/7 --method pillar --out bound.json
  equicert prove --dim 61 --products 1/13,-5/13 --compare
  equicert prove --dim 174 --angle 1/7 --method sdp --points 7
  equicert prove --srg 351,140,73,44 --points 6";

/// Prove one upper bound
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
    #[arg(long, conflicts_with_all = ["compare", "method", "pairs"], requires = "Subject")]
    witness: bool,
    /// Write the certificate here
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let question = match &arguments.srg {
        Some(parameters) => parameters.question(),
        None => Question::new(arguments.dim.unwrap_or_default(), arguments.subject.family())?,
    };
    let spinner = progress::spinner();
    let prover = arguments.search.prover(question, &spinner)?;
    arguments.out.as_deref().map(probe).transpose()?;
    let proof = match &arguments.srg {
        Some(parameters) => prover.prove_strongly_regular(parameters),
        None if arguments.witness => prover.witness(question),
        None => prover.prove(question),
    };
    let question = proof.as_ref().map_or(question, |proof| proof.certificate().claim().question);

    let mut report = Report::new(&proof, arguments.out.as_deref())?;
    let summary = (!arguments.witness).then(|| prover.summarise(question, &proof));
    if let Some(summary) = &summary {
        report.add_summary(summary);
        report.add_cases(proof.as_ref().map_or(&[], cases));
        if arguments.compare {
            report.add_competitors(&prover, summary);
        }
    }
    spinner.finish_and_clear();
    report.print(arguments.format)?;
    let graph = proof.as_ref().map(|proof| proof.certificate().strongly_regular());
    let is_proved = graph.is_ok_and(|graph| graph.is_none_or(|graph| graph.ruled_out));
    if arguments.srg.is_some() && !is_proved {
        note("note: `equicert srg` uses both eigenspaces and the graph's equations, and rules out more");
    } else {
        arguments.search.suggest_pairs(&summary);
    }
    Ok(if is_proved { Status::Proved } else { Status::NotProved })
}
