//! The search's one door to the solver, and its memory of what came of each program.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use super::derivation::Derivation;
use super::unproved::{Inapplicable, Unproved};
use crate::progress::Progress;
use crate::solve::{self, Program, Rows, Solution, Unsolved};

/// A memory starts afresh at this many programs, which bounds what a long sweep takes.
const CAPACITY: usize = 4096;

/// Its clones share their memory.
#[derive(Clone, Default)]
pub struct Programs {
    optima: Memory<Program, Solution>,
    sizes: Memory<(Program, u64), Option<Solution>>,
    pub progress: Progress,
}

type Memory<Key, Value> = Arc<Mutex<HashMap<Key, Result<Value, Unsolved>>>>;

impl Programs {
    pub fn solve(&self, program: Program) -> Result<Solution, Unsolved> {
        remember(&self.optima, program, || solve::solve(program, &self.progress))
    }

    /// The floor of the optimum, by the program's own dual.
    pub fn derive(&self, program: Program) -> Result<Derivation, Unproved> {
        self.solve(program).map(Derivation::by_dual).map_err(|unsolved| unproved(program, &unsolved))
    }

    /// The bound `size` − 1, unless the size stands or the solver cannot tell.
    pub fn refute(&self, program: Program, size: u64) -> Option<Derivation> {
        let refute = || solve::refute_size(program, size, &self.progress);
        remember(&self.sizes, (program, size), refute).ok()?.map(Derivation::by_dual)
    }
}

/// Two threads may solve the same program. Waiting instead could deadlock, as a solve runs other jobs while it waits for its own.
fn remember<Key: Eq + Hash, Value: Clone>(
    memory: &Memory<Key, Value>,
    key: Key,
    solve: impl FnOnce() -> Result<Value, Unsolved>,
) -> Result<Value, Unsolved> {
    let lock = || memory.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = lock().get(&key) {
        return known.clone();
    }
    let solved = solve();
    if !matches!(solved, Err(Unsolved::Cancelled)) {
        let mut memory = lock();
        if memory.len() == CAPACITY {
            memory.clear();
        }
        memory.insert(key, solved.clone());
    }
    solved
}

/// The solver's reason, as the search gives it out.
pub fn unproved(program: Program, unsolved: &Unsolved) -> Unproved {
    let Program { question, points, degree, rows } = program;
    match unsolved {
        Unsolved::Unbounded(_) => Unproved::Unbounded { question, points, degree },
        Unsolved::Diverged => Unproved::PairProgramFailed(format!("{program} seems to be unbounded")),
        Unsolved::Cancelled => Unproved::Cancelled,
        Unsolved::TooLarge => Inapplicable::TooLarge(program).into(),
        _ if rows == Rows::Pairs => Unproved::PairProgramFailed(format!("the solver failed on {program}")),
        _ => Unproved::SolverFailed { question, points, degree },
    }
}
