//! `equicert sweep`.

use std::path::PathBuf;

use super::search::{Dimensions, Search, Subject, advise_force, point_to_bound};
use crate::certificate::Question;
use crate::cli::output::{Failure, Status, probe, show};
use crate::cli::values::{folder, formats};
use crate::cli::watch::watch;
use crate::prove::{Shard, SweepError, SweepTable};
use crate::render::Format;

const EXAMPLES: &str = "\
Examples:
  equicert sweep --method paper --dims 44..400
  equicert sweep --dims 2..2000 --format csv > bounds.csv
  equicert sweep --dims 2..400 --cuts --shard 1/4 --out shard-1
  equicert sweep --method sdp --angle 1/7 --dims 44-400";

/// Prove a bound by one method in each dimension of a range, and write the certificates
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The dimensions, both ends included
    #[arg(long, value_name = "A..B", default_value = "44..400", allow_hyphen_values = true)]
    dims: Dimensions,
    #[command(flatten)]
    subject: Subject,
    #[command(flatten)]
    search: Search,
    /// The folder for the certificates. Those already in it are rechecked and kept [default: out/METHOD]
    #[arg(long, short, value_name = "DIR", value_parser = folder())]
    out: Option<PathBuf>,
    /// Prove again and overwrite, also where a valid certificate is there
    #[arg(long)]
    force: bool,
    /// Do only the I-th of N interleaved parts of the range, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// How to print the table
    #[arg(long, default_value = "text", value_parser = formats::<SweepTable>())]
    format: Format,
}

pub fn run(
    Arguments { dims, subject, search, out, force, shard, format }: Arguments,
) -> Result<Status, Failure> {
    let question = |dimension| Question::new(dimension, subject.family());
    let prover = search.prover(question(*dims.range().end())?)?;
    let questions = shard.of(dims.range()).map(question).collect::<Result<Vec<_>, _>>()?;
    let folder = out.unwrap_or_else(|| ["out", prover.options().chosen_method().name()].iter().collect());
    // A folder that is complete is only rechecked, and may well be read-only.
    let mut files = questions.iter().map(|&question| prover.file_for(question, &folder));
    files.find(|file| force || !file.is_file()).as_deref().map(probe).transpose()?;
    let table = watch("proved", "dimension", |progress| {
        prover.progress(progress).sweep(questions).folder(folder).force(force).table()
    });
    let table = table.map_err(|error| match &error {
        SweepError::Write(_, cause) => Failure(format!("{error}{}", advise_force(cause))),
        SweepError::Cancelled => error.into(),
    })?;
    let status = show(&table, format);
    if let Some(weak) = table.summaries().find(|summary| summary.wants_pairs()) {
        point_to_bound(weak, &search.options());
    }
    status
}
