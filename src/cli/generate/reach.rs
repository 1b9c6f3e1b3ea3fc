//! `equicert reach`.

use std::path::PathBuf;

use super::search::{Search, Subject, dimension, point_to_bound};
use crate::certificate::Question;
use crate::cli::output::{Failure, Status, probe, show};
use crate::cli::values::formats;
use crate::cli::watch::watch;
use crate::prove::{Outcome, Reach};
use crate::render::Format;

const EXAMPLES: &str = "\
Examples:
  equicert reach --angle 1/7 --bound 1128 --method sdp --points 5
  equicert reach --angle 1/7 --bound 1128 --method sdp --pairs --from 500 --out record.json";

/// Find the largest dimension in which a bound can be proved
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// The bound that must hold
    #[arg(long, value_name = "N")]
    bound: u64,
    #[command(flatten)]
    search: Search,
    /// Where to start searching. A good guess saves solves [default: the square root of twice the bound]
    #[arg(long, value_name = "R", value_parser = dimension)]
    from: Option<u64>,
    /// The file for the certificate in the largest dimension
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = formats::<Outcome>())]
    format: Format,
}

pub fn run(Arguments { subject, bound, search, from, out, format }: Arguments) -> Result<Status, Failure> {
    let prover = search.prover(Question::new(Reach::start(bound, from), subject.family())?)?;
    out.as_deref().map(probe).transpose()?;
    let (reach, above) = watch("proved", "bound", |progress| {
        let prover = prover.progress(progress);
        let reach = prover.reach(subject.family(), bound, from)?;
        let above = reach.as_ref().and_then(|reach| prover.just_above(reach));
        Ok::<_, Failure>((reach, above))
    })?;
    let status = show(&Outcome::of_reach(bound, reach).save(out.as_deref())?, format);
    above.iter().for_each(|above| point_to_bound(above, &search.options()));
    status
}
