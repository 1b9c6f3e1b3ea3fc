//! The search's one door to the solver, and its memory of what came of each program.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::derivation::Derivation;
use super::unproved::{Inapplicable, Unproved};
use crate::certificate::Claim;
use crate::progress::Progress;
use crate::solve::{self, Program, Rows, Solution, Unsolved};

/// A memory starts afresh at this many programs, which bounds what a long sweep takes.
const CAPACITY: usize = 4096;

/// A solution, which is checked when a proof first needs it. Many serve only to prune.
pub struct Solved {
    pub solution: Solution,
    checked: OnceLock<Option<Derivation>>,
}

/// Its clones share their memory.
#[derive(Clone, Default)]
pub struct Programs {
    optima: Memory<Program, Arc<Solved>>,
    sizes: Memory<(Program, u64), Option<Derivation>>,
    pub progress: Progress,
}

type Memory<Key, Value> = Arc<Mutex<HashMap<Key, Result<Value, Unsolved>>>>;

impl Programs {
    pub fn solve(&self, program: Program) -> Result<Arc<Solved>, Unsolved> {
        remember(&self.optima, program, || {
            let solution = solve::solve(
                program,
                solve::Progress {
                    listener: &|line| self.progress.doing(line),
                    cancel: self.progress.cancel(),
                },
            )?;
            Ok(Arc::new(Solved { solution, checked: OnceLock::new() }))
        })
    }

    /// The floor of the optimum, by the program's own dual.
    pub fn derive(&self, program: Program) -> Result<Derivation, Unproved> {
        let solved = self.solve(program).map_err(|unsolved| unproved(program, &unsolved))?;
        let Solution { bound, proof, .. } = &solved.solution;
        let check =
            || Derivation::by_dual(Claim { question: program.question, bound: *bound }, proof.clone()).ok();
        // Two threads may both check it, for the reason that `remember` gives.
        let checked = solved.checked.get().cloned().unwrap_or_else(check);
        solved.checked.get_or_init(|| checked).clone().ok_or_else(|| unproved(program, &Unsolved::Failed))
    }

    /// The bound `size` − 1, unless the size stands or the solver cannot tell.
    pub fn refute(&self, program: Program, size: u64) -> Option<Derivation> {
        let question = program.question;
        let refuted = remember(&self.sizes, (program, size), || {
            let proof = None; // ALIAS: solve::refute_size;
            Ok(proof.and_then(|proof| Derivation::by_dual(Claim { question, bound: size - 1 }, proof).ok()))
        });
        refuted.ok().flatten()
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
