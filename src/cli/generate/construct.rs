//! `equicert construct`.

use std::path::PathBuf;

use rayon::prelude::*;
use serde_json::json;

use super::progress;
use super::search::Dimensions;
use crate::cli::output::{Failure, Format, Status, counted, describe, folder, note, print, print_json};
use crate::construct::catalogue;
use crate::files::escape;

const EXAMPLES: &str = "\
Examples:
  equicert construct --out out/lower
  equicert construct --dims 21..23 --out out/witt";

/// Each dimension has a file or two, so a mistyped range could fill a disk.
const MOST_DIMENSIONS: usize = 10_000;

/// Write large sets of lines as lower-bound certificates
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Write the sets that span one of these dimensions, both ends included
    #[arg(long, value_name = "A..B", default_value = "2..400")]
    dims: Dimensions,
    /// The folder for the certificates
    #[arg(long, value_name = "DIR", value_parser = folder())]
    out: PathBuf,
    /// How to print the list of sets
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    if arguments.dims.range().nth(MOST_DIMENSIONS).is_some() {
        return Err(Failure(format!(
            "--dims is beyond the limit of {MOST_DIMENSIONS} dimensions in one call"
        )));
    }
    let sets = catalogue(arguments.dims.range());
    let bar = progress::bar(sets.len() as u64);
    let written = sets.par_iter().map(|set| {
        let verified = set.verify()?;
        let claim = verified.certificate().claim();
        let path = arguments.out.join(format!("{}-lower.json", claim.question.file_stem()));
        verified.certificate().write(&path).map_err(|error| Failure::cannot_write(&path, error))?;
        bar.inc(1);
        let file = path.display().to_string();
        let line =
            format!("{}: {} ≥ {} ({})\n", escape::terminal(&file), claim.question, claim.bound, set.name());
        Ok((line, json!({ "file": file, "construction": set.name(), "proves": describe(&verified) })))
    });
    let (text, files): (String, Vec<_>) = written.collect::<Result<Vec<_>, Failure>>()?.into_iter().unzip();
    drop(bar);
    match arguments.format {
        Format::Json => print_json(&json!({ "written": files.len(), "files": files }))?,
        Format::Text => print(&format!("{text}{} written\n", counted(files.len(), "certificate")))?,
    }
    if sets.is_empty() {
        note("no set spans one of these dimensions; a set in a lower dimension counts in every higher one");
        return Ok(Status::NotProved);
    }
    Ok(Status::Proved)
}
