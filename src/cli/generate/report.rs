//! `equicert report`.

use std::path::PathBuf;

use super::search::{Dimensions, exact};
use crate::certificate::Angle;
use crate::check::Checker;
use crate::cli::output::{Failure, Status, show, take_output};
use crate::cli::values::{folder, formats};
use crate::cli::verify::Forbid;
use crate::cli::watch::watch_checks;
use crate::render::Format;
use crate::report::{Report, Reporter};

const EXAMPLES: &str = "\
Examples:
  equicert report certificates/best certificates/lower --out report.html
  equicert sweep --method sdp --angle 1/7 --out out/sdp
  equicert report out/sdp certificates/best --figures figures
  equicert report certificates --angles 1/7,1/9 --dims 44..900 --latex paper";

/// Check certificates, and make a web page of their bounds, figures and proofs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Folders to search for .json files, or certificates
    #[arg(required = true, value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// The file for the web page
    #[arg(long, short, value_name = "FILE", required_unless_present_any = ["figures", "latex"])]
    out: Option<PathBuf>,
    /// Write each figure as an SVG file in this folder
    #[arg(long, value_name = "DIR", value_parser = folder())]
    figures: Option<PathBuf>,
    /// Write each figure for pgfplots, and each table for LaTeX, in this folder
    #[arg(long, value_name = "DIR", value_parser = folder())]
    latex: Option<PathBuf>,
    /// Draw figures for these angles [default: 1/5, 1/7, and each that a certificate's upper bound is about]
    #[arg(long, value_name = "LIST", alias = "angle", value_delimiter = ',', value_parser = exact::<Angle>)]
    angles: Vec<Angle>,
    /// Show only these dimensions, both ends included [default: all that the files have]
    #[arg(long, value_name = "A..B")]
    dims: Option<Dimensions>,
    #[command(flatten)]
    forbid: Forbid,
    /// How to print the summary
    #[arg(long, default_value = "text", value_parser = formats::<Report>())]
    format: Format,
}

pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let Arguments { paths, out, figures, latex, angles, dims, forbid, format } = arguments;
    out.as_deref().into_iter().for_each(take_output);
    let reporter = Reporter::new(paths).checker(Checker::new().forbid(forbid.rules)).angles(angles);
    let reporter = dims.map(Dimensions::range).into_iter().fold(reporter, Reporter::dimensions);
    let reporter = out.into_iter().fold(reporter, Reporter::page);
    let reporter = figures.into_iter().fold(reporter, Reporter::figures);
    let reporter = latex.into_iter().fold(reporter, Reporter::latex);
    show(&watch_checks(|progress| reporter.progress(progress).run())?, format)
}
