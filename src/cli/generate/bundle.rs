//! `equicert bundle`.

use std::path::PathBuf;

use crate::bundle::{Bundle, Bundler};
use crate::check::Checker;
use crate::cli::output::{Failure, Status, show, take_output};
use crate::cli::values::formats;
use crate::cli::verify::Forbid;
use crate::cli::watch::watch_checks;
use crate::render::Format;

const EXAMPLES: &str = "\
Examples:
  equicert bundle proofs --out proofs.zip
  equicert bundle upper.json lower.json --out supplement

The bundle holds the certificates, a checker in Python and one for the browser, the format,
the proofs in LaTeX, a paragraph for your paper, and checksums.
Nothing is written unless every certificate is accepted, and nothing is overwritten.";

/// Check certificates, and pack them for publication with all that a referee needs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Certificates, or folders to search for .json files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// A new or empty folder for the bundle, or a new file that ends in .zip
    #[arg(long, short, value_name = "DIR|FILE.zip")]
    out: PathBuf,
    #[command(flatten)]
    forbid: Forbid,
    /// How to print the summary
    #[arg(long, default_value = "text", value_parser = formats::<Bundle>())]
    format: Format,
}

pub fn run(Arguments { paths, out, forbid, format }: Arguments) -> Result<Status, Failure> {
    take_output(&out);
    let bundler = Bundler::new(paths).checker(Checker::new().forbid(forbid.rules));
    show(&watch_checks(|progress| bundler.progress(progress).write(out))?, format)
}
