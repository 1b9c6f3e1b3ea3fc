//! The library's calls: a program out, and a solution in.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::results::{Export, Import};
use super::solution::{self, Dual, Structure, UnreadableSolution};
use crate::certificate::{Family, InvalidValue, Question};
use crate::files::read_text;
use crate::prove::Options;
use crate::solve::{Exported, Program};

/// One of our semidefinite programs, as another solver gets it.
///
/// ```no_run
/// use equicert::{ExternalProgram, Family, Options, Question};
///
/// let program = ExternalProgram::new(Question::new(61, Family::Lines("1/5".parse()?))?, &Options::new())?;
/// program.export().save("program.dat-s")?;
/// std::process::Command::new("csdp").args(["program.dat-s", "solution.txt"]).status()?;
/// let import = program.import_file("solution.txt")?;
/// assert_eq!(import.proof()?.certificate().claim().bound, 279);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct ExternalProgram {
    program: Program,
    exported: Exported,
}

/// Why there is no program, or nothing to import.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExchangeError {
    /// The question is about all angles, or its dimension is 1.
    #[error("a program needs an angle or two products, and a dimension of at least 2, unlike {0}")]
    NoProgram(Question),
    /// The options ask for cuts, which only our own solver adds.
    #[error("a program with cuts cannot be exported")]
    Cuts,
    /// The question has no program of this size.
    #[error(transparent)]
    Options(#[from] InvalidValue),
    /// This file cannot be read as text.
    #[error("{}: {}", .0.display(), .1)]
    File(PathBuf, io::Error),
    /// This file holds no dual of the program.
    #[error("{}: {}", .0.display(), .1)]
    Solution(PathBuf, UnreadableSolution),
}

impl ExternalProgram {
    /// The program with the points and the degree of `options`, and the pair program if they allow it.
    ///
    /// It depends on those alone, so an import need not be in the same process as its export.
    pub fn new(question: Question, options: &Options) -> Result<Self, ExchangeError> {
        if question.family() == Family::AllLines || question.dimension() < 2 {
            return Err(ExchangeError::NoProgram(question));
        }
        if options.has_cuts() {
            return Err(ExchangeError::Cuts);
        }
        options.validate()?;
        options.admit(question)?;
        let program = options.program(question);
        let exported = Exported::new(program).map_err(|fault| InvalidValue(fault.to_string()))?;
        Ok(Self { program, exported })
    }

    /// The program in SDPA's sparse format.
    pub fn export(&self) -> Export {
        Export::new(self.program, self.exported.sparse())
    }

    /// Reads CSDP's solution or SDPA's output, repairs its small violations, rounds it, and checks the result.
    pub fn import(&self, text: &str) -> Result<Import, UnreadableSolution> {
        let Self { program, exported } = self;
        let structure = Structure { sizes: exported.sizes(), objective: exported.objective() };
        let (Dual { blocks, run }, title) = (solution::read(text, &structure)?, program.to_string());
        let Some((solution, unrepaired)) = exported.repair(&blocks) else {
            return Ok(Import::infeasible(run.cause(&title)));
        };
        let warning = match solution.bound as f64 > unrepaired + 0.5 {
            true => Some(format!("the repair raised the bound from {unrepaired:.2}; {}", run.cause(&title))),
            false => {
                run.fault(&title).map(|fault| format!("the bound may not be the program's best; {fault}"))
            }
        };
        Ok(Import::repaired(Arc::unwrap_or_clone(solution.verified), warning))
    }

    /// The same for a file, of at most 256 MiB. `-` is standard input.
    pub fn import_file(&self, file: impl AsRef<Path>) -> Result<Import, ExchangeError> {
        let file = file.as_ref();
        let text = read_text(file).map_err(|error| ExchangeError::File(file.into(), error))?;
        self.import(&text).map_err(|fault| ExchangeError::Solution(file.into(), fault))
    }
}
