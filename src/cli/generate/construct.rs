//! `equicert construct`.

use std::path::PathBuf;

use super::search::Dimensions;
use crate::cli::output::{Failure, show};
use crate::cli::values::{folder, formats};
use crate::cli::watch::watch;
use crate::construct::{Constructed, write_catalogue};
use crate::render::{Format, Status};

const EXAMPLES: &str = "\
Examples:
  equicert construct --out out/lower
  equicert construct --dims 21..23 --out out/witt";

/// Write large sets of lines as lower-bound certificates
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Write the sets that span one of these dimensions, both ends included
    #[arg(long, value_name = "A..B", default_value = "2..400")]
    dims: Dimensions,
    /// The folder for the certificates
    #[arg(long, short, value_name = "DIR", value_parser = folder())]
    out: PathBuf,
    /// How to print the list of sets
    #[arg(long, default_value = "text", value_parser = formats::<Constructed>())]
    format: Format,
}

pub fn run(Arguments { dims, out, format }: Arguments) -> Result<Status, Failure> {
    show(&watch("wrote", "set", |progress| write_catalogue(dims.range(), &out, &progress))?, format)
}
