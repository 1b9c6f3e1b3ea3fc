//! Fuzzes the readers of matrices, of lists of graphs and of spreadsheets. From the root of the repository:
//!
//! ```text
//! mkdir -p .ci/fuzz/corpus/read
//! cargo fuzz run --fuzz-dir .ci/fuzz --sanitizer none --features generate read .ci/fuzz/corpus/read \
//!     tests/data/audit -- -max_total_time=300 -max_len=2048
//! ```
#![no_main]

use equicert::{GraphList, SetReader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The sets are not taken from the iterator, so none is checked.
    let _ = SetReader::new().read_bytes(bytes);
    let _ = String::from_utf8_lossy(bytes).parse::<GraphList>();
});
