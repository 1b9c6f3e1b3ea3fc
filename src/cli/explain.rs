//! `equicert explain`.

use std::path::PathBuf;

use clap::ValueEnum;

use super::output::{Failure, note, print, probe, spare, write};
use super::verify::Forbid;
use super::watch::watch_checks;
use crate::check::Checker;
use crate::explain::{Explanation, FileVerdict, Markup};
use crate::render::{Render, Status, json};

const EXAMPLES: &str = "\
Examples:
  equicert prove --dim 236 --angle 1/7 --method pillar --out bound.json
  equicert explain bound.json
  equicert explain bound.json --matrices --out proof.tex";

/// Check a certificate, and write out its proof for a reader
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The certificate
    file: PathBuf,
    /// Write the proof to this file
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to write the proof [default: as --out ends in .tex, .md or .json, and otherwise text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Append the certificate's exact data: its matrices, squares, multipliers or set of lines
    #[arg(long)]
    matrices: bool,
    #[command(flatten)]
    forbid: Forbid,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
    Json,
}

pub fn run(Arguments { file, out, format, matrices, forbid }: Arguments) -> Result<Status, Failure> {
    if file.is_dir() {
        return Err(Failure::at(
            &file,
            "this is a folder; `explain` takes one file, and `report` takes folders",
        ));
    }
    out.iter().try_for_each(|out| spare(&file, "certificate", out).and_then(|()| probe(out)))?;
    let format = format.or_else(|| Format::from_str(out.as_ref()?.extension()?.to_str()?, true).ok());
    let checker = Checker::new().forbid(forbid.rules);
    let explanation = match watch_checks(|_| Explanation::of_file(&file, &checker)) {
        Ok(explanation) => explanation.matrices(matrices),
        Err(fault) => {
            let verdict = FileVerdict::new(file.display(), Err(&fault));
            note(&verdict);
            if format == Some(Format::Json) {
                print(&json(&verdict))?;
            }
            return Ok(verdict.status());
        }
    };
    let text = match format {
        None | Some(Format::Text) => explanation.render(Markup::Text)?,
        Some(Format::Markdown) => explanation.render(Markup::Markdown)?,
        Some(Format::Latex) => explanation.render(Markup::Latex)?,
        Some(Format::Json) => json(&explanation.json()?),
    };
    out.map_or_else(|| print(&text), |out| write(&out, &text))?;
    Ok(Status::Proved)
}
