//! From files to sets, and from sets to their pillars.

mod decomposition;
mod graphs;
mod layouts;
mod mutated;
mod reading;
