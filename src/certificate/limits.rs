//! What a certificate of any version may contain. `docs/format.md` states the same figures.

pub const FILE_BYTES: u64 = 16 << 20;
pub const NESTING: usize = 16;
/// Keys count too.
pub const VALUES: usize = 500_000;
pub const STEPS: usize = 10_000;
/// Below 2^53, so that every JSON reader keeps an integer exact.
pub const INTEGER: u64 = 1_000_000_000_000_000;
pub const DIMENSION: u64 = 1_000_000;
pub const RATIONAL_DIGITS: u32 = 18;
pub const LONG_DIGITS: usize = 200;
pub const POINTS_FOR_LINES: usize = 8;
pub const POINTS_FOR_TWO_DISTANCE: usize = 6;
pub const LEAST_POINTS_FOR_PAIRS: usize = 4;
pub const WEIGHT: i64 = 20;
pub const EQUATIONS: usize = 2_000;
pub const CUTS: usize = 2_000;
pub const DEGREE: usize = 40;
pub const VERTICES: usize = 2_000;
