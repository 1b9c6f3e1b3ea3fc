//! Reading the dual matrix out of a CSDP solution file or an SDPA output file.
//!
//! The file is recognised by its lines alone, and nothing is kept that the program has no place for.

mod csdp;
mod dual;
mod fault;
mod sdpa;

pub use dual::{Dual, Structure};
pub use fault::{Shortfall, UnreadableSolution};

pub fn read(text: &str, structure: &Structure) -> Result<Dual, UnreadableSolution> {
    let first = text.trim_start().lines().next().ok_or(UnreadableSolution::Empty)?;
    if first.starts_with("CSDP") || first.starts_with("Iter:") {
        return Err(UnreadableSolution::CsdpLog);
    }
    if csdp::is_meant(first) {
        return csdp::read(text, structure);
    }
    match sdpa::read(text, structure) {
        Err(UnreadableSolution::Unknown) if first.starts_with("* equicert") => {
            Err(UnreadableSolution::Program)
        }
        read => read,
    }
}
