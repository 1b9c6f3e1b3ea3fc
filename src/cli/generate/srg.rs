//! `equicert srg`.

use std::path::{Path, PathBuf};

use super::search::advise_force;
use crate::cli::output::{Failure, note, show};
use crate::cli::values::{folder, formats};
use crate::cli::watch::watch;
use crate::prove::folder::Shard;
use crate::render::{Format, Status, counted};
use crate::srg::{Argument, GraphList, GraphProver, GraphSurvey, GraphVerdict, GraphVerdicts, ParameterSet};

const EXAMPLES: &str = "\
Examples:
  equicert srg 1156,540,293,216 --out proofs
  equicert srg open-sets.xlsx --cuts --format csv > verdicts.csv
  equicert srg --up-to 1300 --out proofs --shard 1/4

The exit code is 0 only if every set is ruled out. What is published is shown, and decides nothing.";

/// Rule out strongly regular graphs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Parameter sets, or files that list them: text, CSV, JSON, Markdown, LaTeX, HTML or a spreadsheet
    #[arg(value_name = "V,K,L,M|LIST", required_unless_present = "up_to")]
    sets: Vec<PathBuf>,
    /// Take every feasible set with integer eigenvalues on up to V vertices, one of each complementary pair
    #[arg(long, value_name = "V", conflicts_with = "sets", value_parser = clap::value_parser!(u32).range(9..=100_000))]
    up_to: Option<u32>,
    /// The most vertices in the subgraphs that the program counts: 3 to 6
    #[arg(long, value_name = "K", default_value_t = GraphProver::POINTS)]
    points: usize,
    /// The degree of the program
    #[arg(long, value_name = "D", default_value_t = GraphProver::DEGREE)]
    degree: usize,
    /// Use also that counts are whole numbers: stronger, and slower
    #[arg(long)]
    cuts: bool,
    /// Write the certificates to this folder, and resume from what it holds
    #[arg(short, long, value_name = "DIR", value_parser = folder())]
    out: Option<PathBuf>,
    /// Try again and overwrite, also where the folder has an answer
    #[arg(long, requires = "out")]
    force: bool,
    /// Do only the I-th of N interleaved parts of the sets, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// How to print the verdicts
    #[arg(long, default_value = "text", value_parser = formats::<GraphVerdicts>())]
    format: Format,
}

pub fn run(
    Arguments { sets, up_to, points, degree, cuts, out, force, shard, format }: Arguments,
) -> Result<Status, Failure> {
    let prover = GraphProver::new(points, degree)?.cuts(cuts);
    let all = match up_to {
        Some(vertices) => ParameterSet::feasible_up_to(vertices),
        None => sets.iter().map(|source| read(source)).collect::<Result<Vec<_>, _>>()?.concat(),
    };
    let (sets, survey) =
        (Vec::from_iter(shard.of(all.into_iter())), GraphSurvey::new(prover).folder(out, force));
    let verdicts = watch("decided", "set", |progress| survey.progress(progress).run(&sets))
        .map_err(|error| Failure(format!("{error}{}", advise_force(&error.cause))))?;
    let status = show(&verdicts, format)?;

    let stronger = [(!cuts).then_some("--cuts"), (points < GraphProver::MOST_POINTS).then_some("--points 6")];
    let (stronger, standing) =
        (Vec::from_iter(stronger.into_iter().flatten()), verdicts.count(GraphVerdict::may_yet_fall));
    if standing > 0 && !stronger.is_empty() {
        note(format_args!(
            "note: {} might settle {} that stood",
            stronger.join(" or "),
            counted(standing, "set")
        ));
    }
    if verdicts
        .count(|it| it.decision.ruled_out && it.decision.argument == Argument::Program && it.file.is_none())
        > 0
    {
        note("note: --out DIR keeps the certificates");
    }
    Ok(status)
}

fn read(source: &Path) -> Result<Vec<ParameterSet>, Failure> {
    let name = source.to_string_lossy();
    if name != "-" && !source.exists() && name.chars().all(|c| c.is_ascii_digit() || "(),. -".contains(c)) {
        return Ok(vec![name.parse().map_err(|error| Failure::at(source, error))?]);
    }
    let list = GraphList::read(source).map_err(|error| Failure::at(source, error))?;
    note(format_args!("{name}: read {} {}", counted(list.sets.len(), "set"), list.reading));
    Ok(list.sets)
}
