//! Reading the dual matrix out of a CSDP solution file or an SDPA output file.
//!
//! The file is recognised by its lines alone, and nothing is kept that the program has no place for.

mod csdp;
mod dual;
mod sdpa;

pub use dual::Dual;

/// The dual for a program with this block `structure`, whose last block is diagonal. An error names the cause.
pub fn read(text: &str, structure: &[usize]) -> Result<Dual, String> {
    let (&variables, sizes) = structure.split_last().ok_or("the program has no blocks")?;
    let first = text.trim_start().lines().next();
    let first = first.ok_or("the file is empty: the solver has not run, or was stopped before it wrote")?;
    if first.starts_with("CSDP") || first.starts_with("Iter:") {
        return Err("this is CSDP's screen log: give the file that `csdp PROGRAM FILE` writes".into());
    }
    if csdp::is_meant(first) {
        return csdp::read(text, sizes, variables);
    }
    sdpa::read(text, sizes, variables).unwrap_or_else(|| {
        Err(match first.starts_with("* equicert") {
            true => "this is the program, not a solution of it".into(),
            false => "neither a CSDP solution nor SDPA's output".into(),
        })
    })
}
