//! The generator's arithmetic: two floating-point types, matrices of either, and the way to and from exact integers.

mod integers;
mod matrix;
mod real;
mod wide;

pub use integers::{from_checker, over_one_denominator, to_long};
pub use matrix::Matrix;
pub use real::{Real, add_multiple, convert, dot};
pub use wide::Wide;
