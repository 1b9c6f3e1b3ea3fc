//! `equicert verify`.

use std::path::PathBuf;

use super::output::{Failure, show};
use super::values::{formats, one_of};
use super::watch::watch_checks;
use crate::certificate::{Kind, Rule};
use crate::check::Checker;
use crate::explain::Verification;
use crate::render::{Format, Status};

const EXAMPLES: &str = "\
Examples:
  equicert verify certificates/king-tang
  equicert verify --kind upper-bound --forbid one-fifth bound.json";

/// Check certificates in exact arithmetic
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Certificates, or folders to search for .json files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    forbid: Forbid,
    /// Reject certificates of any other kind
    #[arg(long, value_parser = one_of(&Kind::ALL, Kind::name))]
    kind: Option<Kind>,
    /// Print only the files that fail, and the summary
    #[arg(long, short)]
    quiet: bool,
    /// How to print the verdicts
    #[arg(long, default_value = "text", value_parser = formats::<Verification>())]
    format: Format,
}

/// The rules that a reader does not accept.
#[derive(clap::Args)]
pub struct Forbid {
    /// Do without this rule, and any other that rests on the same cited theorem (may be repeated)
    #[arg(long = "forbid", value_name = "RULE", value_delimiter = ',', value_parser = one_of(Rule::ALL, Rule::name))]
    pub rules: Vec<Rule>,
}

pub fn run(Arguments { paths, forbid, kind, quiet, format }: Arguments) -> Result<Status, Failure> {
    let checker = kind.into_iter().fold(Checker::new().forbid(forbid.rules), Checker::only);
    show(&watch_checks(|progress| Verification::of(&paths, &checker, &progress)).quiet(quiet), format)
}
