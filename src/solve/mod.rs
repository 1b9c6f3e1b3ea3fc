//! An exact program in, a rounded dual or a witness out. Nothing here is trusted: the checker confirms every result.

pub mod conic;
pub mod dense;
pub mod face;
pub mod flags;
pub mod graphs;
pub mod integers;
pub mod interior;
#[cfg(feature = "lapack-shim")]
pub mod lapack;
pub mod model;
pub mod nt;
pub mod precise;
pub mod problem;
pub mod program;
pub mod rounding;
pub mod scaled;
pub mod scaling;
pub mod settle;
pub mod wide;
pub mod witness;

pub use flags::Rows;
pub use program::{Program, Progress, Solution, Unsolved};
pub use witness::witness;

/// Below this many points, an `sdp` program is too small for the dense method to pay.
const LEAST_DENSE: usize = 6;

/// The floor of the program's optimum, with a dual that proves it.
pub fn solve(program: Program, progress: Progress) -> Result<Solution, Unsolved> {
    let go_on = || if progress.cancel.is_cancelled() { Err(Unsolved::Cancelled) } else { Ok(()) };
    go_on()?;
    let solved = by_size(program, progress);
    // What a path had reached when it was cut short is not the floor.
    go_on().and(solved)
}

fn by_size(program: Program, progress: Progress) -> Result<Solution, Unsolved> {
    if program.check_size().is_err() {
        return Err(Unsolved::TooLarge);
    }
    let dense = || settle::solve(program, progress);
    match program.rows {
        Rows::Pairs => dense(),
        Rows::Points => {
            let settled = (program.points >= LEAST_DENSE)
                .then(dense)
                .and_then(Result::ok)
                .filter(|found| found.is_optimal);
            settled.map_or_else(|| precise::solve(program, progress), Ok)
        }
    }
}
