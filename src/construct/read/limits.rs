//! What a file of lines may hold. `docs/configurations.md` states the same figures.

pub use crate::certificate::limits::VERTICES;

/// Entries, words and lists in the whole file. The largest matrix has 4,000,000.
pub const ENTRIES: usize = 5_000_000;
/// Lines of text, blank ones too.
pub const LINES: usize = 10_000_000;
/// Rows of a table, or lists, in the whole file.
pub const ROWS: usize = 1_000_000;
/// Numbers of one matrix that are spelled differently. Each is kept exactly.
pub const SPELLINGS: usize = 1_000_000;
pub const NESTING: usize = 32;
/// Matrices or graphs in a file.
pub const SETS: usize = 100_000;
/// Those of them that get a verdict in one call.
pub const VERDICTS: usize = 10_000;
/// The common denominator of a vector whose products are taken exactly.
pub const DENOMINATOR_BITS: u64 = 4096;
/// Roughly the multiplications of machine words in those products.
pub const PRODUCT_WORK: u64 = 1_000_000_000;

/// Fails if there are more than `limit` of `what`.
pub fn admit(count: usize, limit: usize, what: &str) -> Result<(), String> {
    if count > limit { Err(format!("it is beyond the limit of {limit} {what}")) } else { Ok(()) }
}

pub fn admit_entries(count: usize) -> Result<(), String> {
    admit(count, ENTRIES, "entries").map_err(|cause| format!("{cause}; a matrix has at most {VERTICES} rows"))
}

pub fn admit_shape(rows: usize, columns: usize) -> Result<(), String> {
    match rows.max(columns) > VERTICES {
        true => Err(format!("a {rows}×{columns} matrix is beyond the limit of {VERTICES} rows and columns")),
        false => Ok(()),
    }
}
