//! `equicert export` and `equicert import`: our programs with other solvers.

use std::path::PathBuf;

use super::search::{Size, Subject, dimension};
use crate::certificate::Question;
use crate::cli::output::{Failure, Status, probe, show, spare};
use crate::cli::values::formats;
use crate::exchange::{self, ExchangeError, ExternalProgram};
use crate::render::Format;

const EXAMPLES: &str = "\
Example:
  equicert export --dim 61 --angle 1/5 --out program.dat-s
  csdp program.dat-s solution.txt
  equicert import --dim 61 --angle 1/5 solution.txt --out bound.json";

/// Write a program in SDPA's sparse format, for another solver
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Export {
    #[command(flatten)]
    shared: Shared,
    /// The file for the program, usually with the ending .dat-s
    #[arg(long, short, value_name = "FILE")]
    out: PathBuf,
}

/// Round another solver's solution of an exported program into a certificate
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Import {
    #[command(flatten)]
    shared: Shared,
    /// A CSDP solution file, or SDPA's output
    solution: PathBuf,
    /// The file for the certificate
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

#[derive(clap::Args)]
struct Shared {
    /// The dimension
    #[arg(long, value_name = "R", value_parser = dimension, allow_negative_numbers = true)]
    dim: u64,
    #[command(flatten)]
    subject: Subject,
    #[command(flatten)]
    size: Size,
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = formats::<exchange::Export>())]
    format: Format,
}

impl Shared {
    fn program(&self) -> Result<ExternalProgram, Failure> {
        match ExternalProgram::new(Question::new(self.dim, self.subject.family())?, &self.size.options()) {
            Err(ExchangeError::NoProgram(_)) => {
                Err(Failure("a program needs --angle or --products, and a dimension of at least 2".into()))
            }
            program => Ok(program?),
        }
    }
}

pub fn export(Export { shared, out }: Export) -> Result<Status, Failure> {
    let program = shared.program()?;
    probe(&out)?;
    show(&program.export().save(out)?, shared.format)
}

pub fn import(Import { shared, solution, out }: Import) -> Result<Status, Failure> {
    let program = shared.program()?;
    if let Some(out) = &out {
        spare(&solution, "solution", out).and_then(|()| probe(out))?;
    }
    show(&program.import_file(solution)?.save(out.as_deref())?, shared.format)
}
