//! `equicert srg`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;
use serde_json::json;

use super::progress;
use super::shard::Shard;
use super::table::Table;
use crate::cli::output::{Failure, Status, counted, note, print, print_json, probe};
use crate::files::read_text;
use crate::prove::sweep::Found;
use crate::srg::list;
use crate::srg::{Argument, Decision, GraphProver, ParameterSet};

const EXAMPLES: &str = "\
Examples:
  equicert srg 1156,540,293,216 --out proofs
  equicert srg open-sets.csv --format csv > verdicts.csv
  equicert srg --up-to 1300 --out proofs --shard 1/4

The exit code is 0 only if every set is ruled out.";

/// Rule out strongly regular graphs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Parameter sets, or files that list them: CSV, or lines of four numbers
    #[arg(value_name = "V,K,L,M|LIST", required_unless_present = "up_to")]
    sets: Vec<PathBuf>,
    /// Take every feasible set with integer eigenvalues on up to V vertices, one of each complementary pair
    #[arg(long, value_name = "V", conflicts_with = "sets", value_parser = clap::value_parser!(u32).range(9..=100_000))]
    up_to: Option<u32>,
    /// The most points that the program may use: 3 to 6
    #[arg(long, value_name = "K", default_value_t = GraphProver::POINTS)]
    points: usize,
    /// The degree of the program
    #[arg(long, value_name = "D", default_value_t = GraphProver::DEGREE)]
    degree: usize,
    /// Write the certificates to this folder, and resume from what it holds
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Try again and overwrite, also where the folder has an answer
    #[arg(long, requires = "out")]
    force: bool,
    /// Do only the I-th of N interleaved parts of the sets, counting from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// How to print the verdicts
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Csv,
    Markdown,
    Json,
}

/// What is kept of a decision, so that memory does not grow with the certificates.
struct Row {
    set: ParameterSet,
    decision: Decision,
    file: Option<PathBuf>,
    resumed: bool,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let prover = GraphProver::new(arguments.points, arguments.degree)?;
    let all = match arguments.up_to {
        Some(vertices) => ParameterSet::feasible_up_to(vertices),
        None => arguments.sets.iter().map(|source| read(source)).collect::<Result<Vec<_>, _>>()?.concat(),
    };
    let sets: Vec<_> = arguments.shard.of(all.into_iter()).collect();
    if let (Some(folder), Some(first)) = (&arguments.out, sets.first()) {
        probe(&first.file_in(folder))?;
    }
    let bar = progress::bar(sets.len() as u64);
    let rows = sets.par_iter().with_max_len(1).map(|&set| decide(set, &prover, &arguments, &bar));
    let rows: Vec<_> = rows.collect::<Result<_, _>>()?;
    bar.finish_and_clear();

    show(&rows, arguments.format)?;
    summarise(&rows, &arguments);
    Ok(if rows.iter().all(|row| row.decision.ruled_out) { Status::Proved } else { Status::NotProved })
}

fn read(source: &Path) -> Result<Vec<ParameterSet>, Failure> {
    let name = source.to_string_lossy();
    if !source.exists() && name.chars().all(|c| c.is_ascii_digit() || "(),. -".contains(c)) {
        return Ok(vec![name.parse().map_err(|error| Failure::at(source, error))?]);
    }
    let text = read_text(source).map_err(|error| Failure::at(source, error))?;
    let list = list::read(&text).map_err(|error| Failure::at(source, error))?;
    note(format_args!("{name}: read {} {}", counted(list.sets.len(), "set"), list.reading));
    Ok(list.sets)
}

fn decide(
    set: ParameterSet,
    prover: &GraphProver,
    arguments: &Arguments,
    bar: &ProgressBar,
) -> Result<Row, Failure> {
    bar.set_message(set.to_string());
    let file = arguments.out.as_deref().map(|folder| set.file_in(folder));
    let (mut decision, found) = match &arguments.out {
        Some(folder) => prover
            .resume(set, folder, arguments.force)
            .map_err(|error| Failure::cannot_write(&set.file_in(folder), error))?,
        None => (prover.decide(set), Found::Nothing),
    };
    if let (Found::Faulty(reason), Some(file)) = (&found, &file) {
        bar.suspend(|| note(format_args!("{} does not count: {reason}", file.display())));
    }
    bar.inc(1);
    let file = decision.proof.take().and(file);
    Ok(Row { set, decision, file, resumed: matches!(found, Found::Reusable) })
}

impl Row {
    fn verdict(&self) -> &'static str {
        if self.decision.ruled_out { "ruled-out" } else { "not-ruled-out" }
    }

    fn cells(&self) -> Vec<String> {
        let reason = format!("{}: {}", self.decision.argument.name(), self.decision.reason);
        self.set.numbers().iter().map(u64::to_string).chain([self.verdict().into(), reason]).collect()
    }
}

fn show(rows: &[Row], format: Format) -> Result<(), Failure> {
    let headings = [">v", ">k", ">lambda", ">mu", "<verdict", "<reason"];
    let table = || Table::new(headings, rows.iter().map(Row::cells));
    match format {
        Format::Text => print(&table().text()),
        Format::Markdown => print(&table().markdown()),
        Format::Csv => {
            let mut writer = csv::Writer::from_writer(vec![]);
            writer.write_record(headings.map(|heading| &heading[1..]))?;
            rows.iter().try_for_each(|row| writer.write_record(row.cells()))?;
            print(&String::from_utf8(writer.into_inner()?)?)
        }
        Format::Json => {
            let object = |row: &Row| {
                let ([v, k, lambda, mu], Decision { argument, reason, .. }) =
                    (row.set.numbers(), &row.decision);
                json!({
                    "v": v, "k": k, "lambda": lambda, "mu": mu, "verdict": row.verdict(), "argument": argument.name(),
                    "reason": reason, "file": row.file.as_ref().map(|file| file.to_string_lossy()),
                })
            };
            print_json(&rows.iter().map(object).collect())
        }
    }
}

fn summarise(rows: &[Row], arguments: &Arguments) {
    let count = |test: fn(&Row) -> bool| rows.iter().filter(|row| test(row)).count();
    if rows.len() != 1 {
        let mut by = BTreeMap::<Argument, usize>::new();
        rows.iter()
            .filter(|row| row.decision.ruled_out)
            .for_each(|row| *by.entry(row.decision.argument).or_default() += 1);
        let by: String =
            by.iter().map(|(argument, count)| format!("; {}: {count}", argument.name())).collect();
        note(format_args!(
            "{} of {} ruled out{by}",
            count(|row| row.decision.ruled_out),
            counted(rows.len(), "set")
        ));
    }
    match &arguments.out {
        Some(folder) => note(format_args!(
            "{} in {}; {} resumed from there",
            counted(count(|row| row.file.is_some()), "certificate"),
            folder.display(),
            counted(count(|row| row.resumed), "set"),
        )),
        None if count(|row| row.decision.ruled_out && row.decision.argument == Argument::Program) > 0 => {
            note("note: --out DIR keeps the certificates");
        }
        None => {}
    }
}
