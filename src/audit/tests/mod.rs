//! The two rules of the reader, as properties of tables that seeded dice put together.

mod dice;
mod ordinary;
mod planted;
