//! The blocks of a program in floating point, from their flags: without dependent rows, split by symmetry, and scaled.

mod counts;
mod kernel;
mod layout;
mod model;
mod round;
mod shape;
mod span;
mod symmetry;

pub use counts::Counts;
pub use layout::{Layout, Reference, Rows};
pub use model::Model;
pub use round::decimal;
pub use shape::Shape;
pub use symmetry::{Symmetry, generic};
