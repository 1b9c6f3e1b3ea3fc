//! `equicert export` and `equicert import`: our programs with other solvers.

use std::path::PathBuf;

use serde_json::json;

use super::result::Report;
use super::search::{Size, Subject, dimension};
use crate::certificate::{Family, Question};
use crate::cli::output::{Failure, Format, Status, note, print_json, probe, spare, write};
use crate::exchange::{self, ImportError};
use crate::files::read_text;
use crate::prove::{Unproved, certify};
use crate::solve::Program;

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
    /// The .dat-s file to write
    #[arg(long, value_name = "FILE")]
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
    /// Write the certificate here
    #[arg(long, value_name = "FILE")]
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
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Shared {
    fn program(&self) -> Result<Program, Failure> {
        let (question, options) = (Question::new(self.dim, self.subject.family())?, self.size.options());
        if question.family() == Family::AllLines || self.dim < 2 {
            return Err(Failure(
                "a program needs --angle or --products, and a dimension of at least 2".into(),
            ));
        }
        options.validate()?;
        options.admit(question)?;
        Ok(options.program(question))
    }
}

pub fn export(Export { shared, out }: Export) -> Result<Status, Failure> {
    let program = shared.program()?;
    write(&out, &exchange::export(program)?)?;
    note(format_args!("wrote {}", out.display()));
    if shared.format == Format::Json {
        let Program { question, points, degree, .. } = program;
        print_json(
            &json!({ "file": out.display().to_string(), "question": question.to_string(), "points": points, "degree": degree }),
        )?;
    }
    Ok(Status::Proved)
}

pub fn import(Import { shared, solution, out }: Import) -> Result<Status, Failure> {
    let program = shared.program()?;
    if let Some(out) = &out {
        spare(&solution, "solution", out).and_then(|()| probe(out))?;
    }
    let text = read_text(&solution).map_err(|error| Failure::at(&solution, error))?;
    let proof = match exchange::import(program, &text) {
        Ok(imported) => {
            imported.warning.into_iter().for_each(note);
            certify(program.question, imported.solution)
        }
        Err(ImportError::Unreadable(cause)) => return Err(Failure::at(&solution, cause)),
        Err(infeasible) => Err(Unproved::Inapplicable(infeasible.to_string())),
    };
    Report::new(&proof, out.as_deref())?.print(shared.format)?;
    Ok(if proof.is_ok() { Status::Proved } else { Status::NotProved })
}
