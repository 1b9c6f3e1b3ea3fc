//! A program in, an exact dual or a witness out. Nothing here is trusted: the checker confirms every result.
//!
//! `flags` builds a program's blocks, and `sdp` solves it in the arithmetic of `numbers`. On those stand `floor` for a
//! bound, `witness` for what a program cannot prove, `refute` for one size or one graph, and `foreign` for other solvers.

mod bracket;
mod exact;
mod face;
mod flags;
mod floor;
mod foreign;
mod guess;
mod numbers;
mod program;
mod refute;
mod relaxation;
mod sdp;
mod witness;

pub use flags::Rows;
pub use floor::solve;
pub use foreign::Exported;
pub use program::{Program, Solution, Unsolved};
pub use refute::{GraphOutcome, refute_graph, refute_size};
pub use witness::witness;
