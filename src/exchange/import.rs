//! From another solver's dual to an exact one.

use super::export::title;
use super::exported::Exported;
use super::repair;
use super::solution::{self, Dual};
use crate::solve::program::{Program, Solution};

pub struct Imported {
    pub solution: Solution,
    /// Why the bound may be weaker than the program's optimum.
    pub warning: Option<String>,
}

/// Why a solution gives no certificate.
#[derive(Debug, thiserror::Error)]
pub enum ImportError {
    #[error("{0}")]
    Unreadable(String),
    #[error("the solution is too far from feasible to repair: {0}")]
    Infeasible(String),
}

/// Reads a solution of the exported program, and repairs its small violations.
pub fn import(program: Program, text: &str) -> Result<Imported, ImportError> {
    let exported = Exported::new(program).map_err(|fault| ImportError::Unreadable(fault.0))?;
    let Dual { blocks, run } =
        solution::read(text, &exported.structure()).map_err(ImportError::Unreadable)?;
    let title = title(program);
    let repaired = match &exported.pairs {
        Some(scaled) => repair::pairs(&exported, scaled, &blocks),
        None => repair::points(&exported, &blocks),
    };
    let (solution, unrepaired) = repaired.ok_or_else(|| ImportError::Infeasible(run.cause(&title)))?;
    let warning = match solution.bound as f64 > unrepaired + 0.5 {
        true => Some(format!("the repair raised the bound from {unrepaired:.2}; {}", run.cause(&title))),
        false => run.fault(&title).map(|fault| format!("the bound may not be the program's best; {fault}")),
    };
    Ok(Imported { solution, warning })
}
