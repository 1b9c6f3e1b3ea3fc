//! Semidefinite programs in floating point: maximise b·y subject to S = A₀ + Σ yᵢAᵢ ⪰ 0 in every block.
//!
//! The dual is to minimise Σ⟨A₀, Z⟩ subject to bᵢ + Σ⟨Aᵢ, Z⟩ = 0 and Z ⪰ 0. Every vector over the variables has an
//! entry 0 for the constant: y₀ = 1 and b₀ = 0. [`Path`] solves any program in `f64` or in double-doubles, and
//! [`conic`] has Clarabel solve the smallest. Nothing here knows what the variables mean.

mod block;
mod cone;
pub mod conic;
#[cfg(feature = "lapack-shim")]
mod lapack;
mod path;
mod schur;
mod squares;
#[cfg(test)]
mod tests;

pub use block::{Block, Sdp, map};
pub use path::{Iterate, Path};
pub use schur::{orthonormalising, substitute};
pub use squares::{Square, few_squares, traces};
